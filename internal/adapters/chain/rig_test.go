package chain

import (
	"bytes"
	"context"
	"encoding/json"
	"io"
	"net/http"
	"net/http/httptest"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"basiskeeper/internal/rehearsal/sandbox/evm"
	"basiskeeper/vault"
)

// provider is one node of a world's chain, with faults of its own.
type provider struct {
	w      *world
	server *httptest.Server
	// delay is the time of each request on the world's clock.
	delay time.Duration

	mu sync.Mutex
	// fault may answer a request itself, or else call serve.
	fault    fault
	requests [][]message
}

type fault = func(w http.ResponseWriter, calls []message, serve func(...message) []message)

const hangs = time.Hour

// spread puts the world's node behind so many providers.
func (w *world) spread(count int) (*Nodes, []*provider) {
	providers, urls := make([]*provider, count), make([]string, count)
	handler := w.chain.Handler(evm.Hooks{})
	for i := range providers {
		p := &provider{w: w, delay: 20 * time.Millisecond}
		p.server = httptest.NewServer(p.handler(handler))
		w.t.Cleanup(p.server.Close)
		providers[i], urls[i] = p, secretURL(p.server.URL)
	}
	adjusted := 0
	nodes := must(DialNodes(NodeOptions{URLs: urls, ChainID: arbitrumOne, Clock: w.clock, AdjustHTTP: func(client *http.Client) {
		client.Transport, client.Timeout = slowTransport{providers[adjusted], client.Transport}, 0
		adjusted++
	}}))
	w.t.Cleanup(nodes.Close)
	w.chain.SetPace(evm.Busy)
	w.node = nodes.Client()
	return nodes, providers
}

// reopen returns a keeper all of whose calls go through the providers.
func (w *world) reopen() *Keeper {
	w.vault = must(vault.Open(w.t.Context(), w.node, w.vault.Address()))
	return w.keeper()
}

// busy lets time pass on a chain that others use.
func (w *world) busy(d time.Duration) {
	w.pass(d)
	if err := w.chain.Mine(); err != nil {
		w.t.Fatal(err)
	}
}

func (w *world) timed(work func()) time.Duration {
	began := w.clock.Now()
	work()
	return w.clock.Now().Sub(began)
}

type slowTransport struct {
	provider *provider
	next     http.RoundTripper
}

func (t slowTransport) RoundTrip(request *http.Request) (*http.Response, error) {
	delay := t.provider.delay
	if err := t.provider.w.clock.Sleep(request.Context(), min(delay, requestTimeout)); err != nil {
		return nil, err
	}
	if delay > requestTimeout {
		return nil, context.DeadlineExceeded
	}
	return t.next.RoundTrip(request)
}

func (p *provider) handler(chain http.Handler) http.HandlerFunc {
	serve := func(calls ...message) []message {
		request := httptest.NewRequest(http.MethodPost, "/", bytes.NewReader(must(json.Marshal(calls))))
		request.Header.Set("Content-Type", "application/json")
		answer := httptest.NewRecorder()
		chain.ServeHTTP(answer, request)
		answers, _, _ := decode(answer.Body.Bytes())
		return answers
	}
	return func(w http.ResponseWriter, r *http.Request) {
		calls, _, _ := decode(must(io.ReadAll(r.Body)))
		p.mu.Lock()
		defer p.mu.Unlock()
		if p.requests = append(p.requests, calls); p.fault != nil {
			p.fault(w, calls, serve)
		} else {
			write(w, serve(calls...))
		}
	}
}

func write(w http.ResponseWriter, answers []message) {
	_, _ = w.Write(must(encode(answers, len(answers) != 1)))
}

func (p *provider) set(f fault) {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.fault, p.requests = f, nil
}

// asked returns the first method of each request since it was last called, without "eth_".
func (p *provider) asked() (methods []string) {
	p.mu.Lock()
	defer p.mu.Unlock()
	for _, calls := range p.requests {
		methods = append(methods, strings.TrimPrefix(calls[0].Method, "eth_"))
	}
	p.requests = nil
	return methods
}

func (p *provider) servedACall() bool { return slices.Contains(p.asked(), "call") }

// answering gives its own answer to each call for which it has one.
func answering(own func(call message) *message) fault {
	return func(w http.ResponseWriter, calls []message, serve func(...message) []message) {
		var answers []message
		for _, call := range calls {
			if answer := own(call); answer != nil {
				answers = append(answers, message{ID: call.ID, Result: answer.Result, Error: answer.Error})
			} else {
				answers = append(answers, serve(call)...)
			}
		}
		write(w, answers)
	}
}

// answers gives one answer to the methods that begin so.
func answers(prefix string, answer *message) fault {
	return answering(func(call message) *message {
		if strings.HasPrefix(call.Method, prefix) {
			return answer
		}
		return nil
	})
}

func refusal(code int, text string) *message {
	return &message{Error: &rpcFailure{Code: code, Message: text}}
}

func result(text string) *message { return &message{Result: json.RawMessage(text)} }

func httpError(status int, text string) fault {
	return func(w http.ResponseWriter, _ []message, _ func(...message) []message) { http.Error(w, text, status) }
}

func healthOf(nodes *Nodes) string {
	var each []string
	for _, state := range nodes.States() {
		each = append(each, string(state.Health))
	}
	return strings.Join(each, " ")
}

func wantHealth(t *testing.T, nodes *Nodes, want string) {
	t.Helper()
	if got := healthOf(nodes); got != want {
		t.Errorf("the nodes are %s, want %s: %+v", got, want, nodes.States())
	}
}
