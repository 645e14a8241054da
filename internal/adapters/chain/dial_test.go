package chain

import (
	"bytes"
	"context"
	"encoding/json"
	"fmt"
	"io"
	"net"
	"net/http"
	"net/http/httptest"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/ethclient"

	"basiskeeper/clock"
	"basiskeeper/internal/input"
)

var urlSecrets = []string{"us3r-name", "pa55word", "path-s3cret", "query-s3cret"}

func secretURL(base string) string {
	return strings.Replace(base, "//", "//us3r-name:pa55word@", 1) + "/v2/path-s3cret?network=base&key=query-s3cret"
}

func dial(t *testing.T, endpoint string) *ethclient.Client {
	t.Helper()
	node, err := Dial(endpoint)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(node.Close)
	return node
}

func serve(t *testing.T, handler http.HandlerFunc) string {
	server := httptest.NewServer(handler)
	t.Cleanup(server.Close)
	return server.URL
}

func wantNoSecret(t *testing.T, err error, cause string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), cause) {
		t.Fatalf("got %v, want %q", err, cause)
	}
	for _, secret := range urlSecrets {
		if text := fmt.Sprintf("%v %+v %#v", err, err, err); strings.Contains(text, secret) {
			t.Errorf("%q is in: %s", secret, text)
		}
	}
}

func TestASecretInTheRPCURLNeverAppearsInAnError(t *testing.T) {
	// echo answers with a template in which ECHO is all that the request gave away.
	echo := func(status int, template string) http.HandlerFunc {
		return func(w http.ResponseWriter, r *http.Request) {
			user, password, _ := r.BasicAuth()
			request, _ := io.ReadAll(r.Body)
			reply := strings.ReplaceAll(template, "ECHO", strings.Join([]string{r.RequestURI, r.URL.Query().Get("key"), user, password}, " "))
			var batch []struct{ ID json.RawMessage }
			if status == http.StatusOK && json.Unmarshal(request, &batch) == nil {
				reply = "[" + strings.Replace(reply, `"id":1`, `"id":`+string(batch[0].ID), 1) + "]"
			}
			w.Header().Set("Location", "%"+r.RequestURI)
			w.WriteHeader(status)
			_, _ = io.WriteString(w, reply)
		}
	}
	raw := func(prefix string) http.HandlerFunc {
		return func(w http.ResponseWriter, r *http.Request) {
			conn, _, _ := http.NewResponseController(w).Hijack()
			defer conn.Close()
			_, _ = io.WriteString(conn, prefix+r.RequestURI+"\r\n\r\n")
		}
	}
	for name, c := range map[string]struct {
		handler http.HandlerFunc
		cause   string
	}{
		"the line goes dead":   {func(http.ResponseWriter, *http.Request) { panic(http.ErrAbortHandler) }, "EOF"},
		"an error page":        {echo(http.StatusNotFound, "Cannot POST ECHO"), "404 Not Found: Cannot POST"},
		"a broken redirect":    {echo(http.StatusTemporaryRedirect, ""), "307"},
		"a JSON-RPC error":     {echo(http.StatusOK, `{"id":1,"error":{"code":-1,"message":"base fee: ECHO","data":"ECHO"}}`), "base fee: "},
		"a gateway's string":   {echo(http.StatusOK, `{"id":1,"error":"bad key ECHO"}`), "bad key"},
		"a status that echoes": {raw("HTTP/1.1 403 "), "403 Forbidden"},
		"not HTTP at all":      {raw("garbage"), "malformed"},
	} {
		t.Run(name, func(t *testing.T) {
			node := dial(t, secretURL(serve(t, c.handler)))
			_, err := node.ChainID(t.Context())
			wantNoSecret(t, err, c.cause)
			_, err = ReadToken(t.Context(), node, common.Address{1})
			wantNoSecret(t, err, c.cause)
		})
	}
	t.Run("the node is down", func(t *testing.T) {
		server := httptest.NewServer(nil)
		server.Close()
		_, err := dial(t, secretURL(server.URL)).ChainID(t.Context())
		wantNoSecret(t, err, "refused")
	})
	t.Run("the URL is wrong", func(t *testing.T) {
		for _, base := range []string{"ws://127.0.0.1:1", "http://127.0.0.1:port", " http://127.0.0.1:1", "127.0.0.1", "http://"} {
			_, err := Dial(secretURL(base))
			wantNoSecret(t, err, "https://")
			if !input.IsError(err) {
				t.Errorf("%v is not an input error", err)
			}
		}
	})
}

func TestTheNodeGetsTheWholeURLOverOneConnection(t *testing.T) {
	var connections atomic.Int32
	server := httptest.NewUnstartedServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if user, password, _ := r.BasicAuth(); user != "us3r-name" || password != "pa55word" || r.RequestURI != "/v2/path-s3cret?network=base&key=query-s3cret" {
			w.WriteHeader(http.StatusUnauthorized)
		}
		_, _ = io.WriteString(w, `{"id":1,"result":"0xa4b1"}`)
	}))
	server.Config.ConnState = func(_ net.Conn, state http.ConnState) {
		if state == http.StateNew {
			connections.Add(1)
		}
	}
	server.Start()
	defer server.Close()
	node := dial(t, secretURL(server.URL))
	for range 20 {
		if id, err := node.ChainID(t.Context()); err != nil || id.Uint64() != 42161 {
			t.Fatalf("got %v, %v", id, err)
		}
	}
	if n := connections.Load(); n != 1 {
		t.Errorf("%d connections", n)
	}
}

func TestAnOversizedAnswerIsRefused(t *testing.T) {
	node := dial(t, serve(t, func(w http.ResponseWriter, _ *http.Request) {
		_, _ = w.Write(bytes.Repeat([]byte(" "), maxResponseBytes))
		_, _ = io.WriteString(w, `{"id":1,"result":"0x1"}`)
	}))
	_, err := node.ChainID(t.Context())
	wantNoSecret(t, err, "over the limit of 16 MiB")
}

func TestAKeyInTheHostNameIsNeverShown(t *testing.T) {
	const key = "Host-S3cret-0001"
	nodes := must(DialNodes(NodeOptions{
		URLs: []string{"https://" + key + ".arb.provider.example:8443/v2", "https://" + key + ".other.example"}, ChainID: arbitrumOne, Clock: clock.System{},
		AdjustHTTP: func(client *http.Client) {
			transport := client.Transport.(*privateTransport).next
			transport.Proxy, transport.DialContext = nil, func(_ context.Context, _, address string) (net.Conn, error) {
				return nil, &net.OpError{Op: "dial", Err: &net.DNSError{Err: "no such host", Name: address}}
			}
		},
	}))
	defer nodes.Close()
	_, err := nodes.Client().ChainID(t.Context())
	wantNoSecret(t, err, "node 0 (provider.example:8443): dial: lookup")
	if shown := strings.ToLower(fmt.Sprint(err, nodes.States())); strings.Contains(shown, strings.ToLower(key)) {
		t.Errorf("the key is in: %s", shown)
	}
}
