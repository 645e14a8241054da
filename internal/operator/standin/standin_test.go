package standin

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"strings"
	"sync/atomic"
	"testing"

	"basiskeeper/config"
)

func serve(t *testing.T, handler http.HandlerFunc) config.Secret {
	server := httptest.NewServer(handler)
	t.Cleanup(server.Close)
	return config.Secret(server.URL)
}

func TestOnlyASandboxAtEveryEndpointIsCalledOne(t *testing.T) {
	var greetings atomic.Int64
	box := serve(t, func(w http.ResponseWriter, r *http.Request) {
		if greetings.Add(1); r.URL.String() != Path || r.Header.Get("Authorization") != "" {
			t.Errorf("asked for %s with %v", r.URL, r.Header)
		}
		fmt.Fprint(w, Greeting)
	})
	node := serve(t, func(w http.ResponseWriter, _ *http.Request) { fmt.Fprint(w, `{"jsonrpc":"2.0"}`) })
	detour := serve(t, func(w http.ResponseWriter, r *http.Request) { http.Redirect(w, r, box.Reveal()+Path, http.StatusFound) })
	encrypted := config.Secret(strings.Replace(box.Reveal(), "http", "https", 1))
	withSecrets := config.Secret(strings.Replace(box.Reveal(), "//", "//me:pass@", 1) + "/v2/key?key=1")
	for name, test := range map[string]struct {
		node, spare, venue config.Secret
		want               bool
		greetings          int64
	}{
		"both":                   {node: box, venue: box, want: true, greetings: 2},
		"a node alone":           {node: withSecrets, want: true, greetings: 1},
		"a venue alone":          {venue: box, want: true, greetings: 1},
		"nothing":                {},
		"a real node here":       {node: node, venue: box},
		"a real spare":           {node: box, spare: node, venue: box, greetings: 1},
		"a redirect":             {node: detour},
		"a venue that is no box": {node: box, venue: encrypted},
	} {
		var c config.Config
		c.Arbitrum.RPCURL, c.Arbitrum.FallbackRPCURLs, c.Hyperliquid.URL = test.node, test.spare, test.venue
		greetings.Store(0)
		if Recognise(t.Context(), &c); c.Sandbox != test.want || greetings.Load() != test.greetings {
			t.Errorf("%s: %v after %d greetings", name, c.Sandbox, greetings.Load())
		}
	}
}

func TestOnlyLoopbackIsLocal(t *testing.T) {
	for url, want := range map[config.Secret]bool{
		"http://127.0.0.1:1/spare": true, "http://localhost:1": true, "http://[::1]:1": true,
		"http://node.example": false, "http://127.0.0.1.example": false, "https://127.0.0.1:1": false, "": false, "http://%": false,
	} {
		if _, local := Locate(url); local != want {
			t.Errorf("%s: %v", url.Reveal(), local)
		}
	}
}
