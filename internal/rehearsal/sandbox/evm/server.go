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

// Handler serves the chain's eth_ methods as JSON-RPC over HTTP.
func (c *Chain) Handler(hooks Hooks) http.Handler {
	server := rpc.NewServer()
	if err := server.RegisterName("eth", &ethAPI{chain: c, hooks: hooks}); err != nil {
		panic(err) // Only a service without methods is refused.
	}
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if hooks.Request != nil {
			hooks.Request()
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
