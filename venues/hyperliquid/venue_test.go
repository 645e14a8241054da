package hyperliquid

import (
	"crypto/ecdsa"
	"encoding/json"
	"io"
	"net/http"
	"net/http/httptest"
	"reflect"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"

	"basiskeeper/internal/rehearsal/simclock"
	"basiskeeper/market"
)

var (
	start     = time.UnixMilli(1790000000000).UTC()
	masterKey = keyOf("master")
	agentKey  = keyOf("agent")
	us        = addressOf(masterKey)
	stranger  = common.HexToAddress("0x00000000000000000000000000000000000000aa")
)

const orderID = "0x0123456789abcdef0123456789abcdef"

func keyOf(name string) *ecdsa.PrivateKey {
	return crypto.ToECDSAUnsafe(crypto.Keccak256([]byte(name)))
}

// spell fills in the addresses that test messages name by a word.
var spell = strings.NewReplacer("$US", lowercase(us), "$AGENT", lowercase(addressOf(agentKey)), "$STRANGER", lowercase(stranger)).Replace

// newClient returns a client for ETH on a simulated clock. With no handler it must do no I/O.
func newClient(tb testing.TB, handler http.Handler, changes ...func(*Options)) *Client {
	tb.Helper()
	o := Options{URL: "http://127.0.0.1:0", Network: market.Mainnet, Coin: "ETH", Agent: agentKey, Master: masterKey, Clock: simclock.New(start)}
	if handler != nil {
		server := httptest.NewServer(handler)
		tb.Cleanup(server.Close)
		o.URL = server.URL
	}
	for _, change := range changes {
		change(&o)
	}
	c, err := New(o)
	if err != nil {
		tb.Fatal(err)
	}
	tb.Cleanup(c.Close)
	return c
}

func watching(account common.Address, coin string) func(*Options) {
	return func(o *Options) { o.Account, o.Coin, o.Master = account, coin, nil }
}

// answers serves info requests by their type, and 422 for any other, as the venue does.
type answers map[string]string

func (a answers) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	var q struct{ Type string }
	if json.NewDecoder(r.Body).Decode(&q) != nil || r.URL.Path != "/info" || r.Header.Get("Content-Type") != "application/json" || a[q.Type] == "" {
		w.WriteHeader(http.StatusUnprocessableEntity)
		return
	}
	_, _ = io.WriteString(w, spell(a[q.Type]))
}

func always(status int, body string) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
		w.WriteHeader(status)
		_, _ = io.WriteString(w, spell(body))
	})
}

// tap remembers the bodies that reach a handler.
type tap struct {
	next   http.Handler
	mu     sync.Mutex
	bodies []string
}

func (t *tap) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	body, _ := io.ReadAll(r.Body)
	t.mu.Lock()
	t.bodies = append(t.bodies, string(body))
	t.mu.Unlock()
	r.Body = io.NopCloser(strings.NewReader(string(body)))
	t.next.ServeHTTP(w, r)
}

func (t *tap) seen() []string {
	t.mu.Lock()
	defer t.mu.Unlock()
	return t.bodies
}

// must fails the test by panic, which lets it wrap a call with two results.
func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func errOf[T any](_ T, err error) error { return err }

func equal[T any](tb testing.TB, got, want T) {
	tb.Helper()
	if !reflect.DeepEqual(got, want) {
		tb.Errorf("got  %+v\nwant %+v", got, want)
	}
}

func failsWith(tb testing.TB, err error, words string) {
	tb.Helper()
	if err == nil || !strings.Contains(err.Error(), words) {
		tb.Errorf("got error %v, want one with %q", err, words)
	}
}

func decoded[T any](data []byte) T {
	var value T
	if err := json.Unmarshal(data, &value); err != nil {
		panic(err)
	}
	return value
}

func usd(text string) market.USD     { return must(market.ParseUSD(text)) }
func qty(text string) market.Qty     { return must(market.ParseQty(text)) }
func price(text string) market.Price { return must(market.ParsePrice(text)) }
