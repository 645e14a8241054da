package evm

import (
	"context"
	"errors"
	"net/http"
	"sync/atomic"

	"github.com/ethereum/go-ethereum/rpc"
)

var errNoHeader = errors.New("header not found")

type rpcError struct {
	code    int
	message string
}

func (e *rpcError) Error() string  { return e.message }
func (e *rpcError) ErrorCode() int { return e.code }

// Hooks let the sandbox follow what clients do. Each is optional, and may use the chain.
type Hooks struct {
	// Request runs before each HTTP request is served.
	Request func()
	// Received runs for every raw transaction, valid or not, before it is judged.
	Received func()
	// Mined runs once a client's transaction is mined, before the client is
	// answered. If it returns true the connection closes with no answer.
	Mined func(*Receipt) (dropReply bool)
}

// SparePath is where a second provider's node shows the same chain. It is never frozen, and has none of Provider's limits.
const SparePath = "/spare"

// endpoint is the chain as one node shows it.
type endpoint struct {
	*Chain
	spare bool
}

func (e endpoint) visible() *Chain {
	if e.spare {
		return e.Chain
	}
	return e.Chain.visible()
}

func (e endpoint) terms() Provider {
	if e.spare {
		return Provider{}
	}
	return e.Provider()
}

// Handler serves the chain's eth_ methods as JSON-RPC over HTTP.
func (c *Chain) Handler(hooks Hooks) http.Handler {
	usual, spare := endpoint{Chain: c}.handler(hooks), endpoint{Chain: c, spare: true}.handler(hooks)
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if r.URL.Path == SparePath {
			spare.ServeHTTP(w, r)
		} else {
			usual.ServeHTTP(w, r)
		}
	})
}

func (e endpoint) handler(hooks Hooks) http.Handler {
	server := rpc.NewServer()
	if err := server.RegisterName("eth", &ethAPI{chain: e, hooks: hooks}); err != nil {
		panic(err) // Only a service without methods is refused.
	}
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if hooks.Request != nil {
			hooks.Request()
		}
		if e.terms().refuseBatch(w, r) {
			return
		}
		answer := &reply{ResponseWriter: w}
		server.ServeHTTP(answer, r.WithContext(context.WithValue(r.Context(), replyKey{}, answer)))
		if answer.dropped.Load() {
			panic(http.ErrAbortHandler)
		}
	})
}

type replyKey struct{}

// reply is an answer that a method may decide to lose.
type reply struct {
	http.ResponseWriter
	dropped atomic.Bool
}

func (r *reply) Write(body []byte) (int, error) {
	if r.dropped.Load() {
		return len(body), nil
	}
	return r.ResponseWriter.Write(body)
}

func dropReply(ctx context.Context) { ctx.Value(replyKey{}).(*reply).dropped.Store(true) }
