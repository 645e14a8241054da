package hyperliquid

import (
	"bytes"
	"context"
	"crypto/ecdsa"
	"encoding/json"
	"fmt"
	"io"
	"math"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/crypto"

	"basiskeeper/internal/rehearsal/simclock"
	"basiskeeper/market"
)

var (
	masterKey, agentKey, otherKey = testKey("master"), testKey("agent"), testKey("other")
	master                        = addressOf(masterKey)
	epoch                         = time.Date(2026, 1, 5, 0, 0, 0, 0, time.UTC)
)

func testKey(name string) *ecdsa.PrivateKey {
	return crypto.ToECDSAUnsafe(crypto.Keccak256([]byte(name)))
}

func addressOf(key *ecdsa.PrivateKey) common.Address { return crypto.PubkeyToAddress(key.PublicKey) }

// rig is a venue with ETH at 2500 and one account that is ready to trade.
type rig struct {
	*Venue
	t       testing.TB
	clock   *simclock.Clock
	url     string
	nonce   int64
	effects []Effect
	drop    bool
}

func newRig(t testing.TB, marginUSD int64, changes ...func(*Config)) *rig {
	t.Helper()
	r := &rig{t: t, clock: simclock.New(epoch)}
	config := Config{Clock: r.clock, Network: market.Mainnet, Coin: "ETH", Price: 2500, HoldFrames: true}
	config.OnAction = func(e Effect) bool {
		r.effects = append(r.effects, e)
		return r.drop
	}
	for _, change := range changes {
		change(&config)
	}
	var err error
	r.Venue, err = New(config)
	check(t, err)
	server := httptest.NewServer(r.Venue)
	t.Cleanup(func() { r.Close(); server.Close() })
	r.url = server.URL
	r.Prepare(master, addressOf(agentKey))
	r.Credit(Deposit{User: master, Route: market.Bridge2, MicroUSD: marginUSD * 1e6})
	return r
}

func check(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func (r *rig) wait(d time.Duration) { check(r.t, r.clock.Sleep(context.Background(), d)) }

func (r *rig) request(path, body string) (int, string) {
	r.t.Helper()
	response, err := http.Post(r.url+path, "application/json", strings.NewReader(body))
	if err != nil {
		return 0, err.Error()
	}
	defer response.Body.Close()
	text, err := io.ReadAll(response.Body)
	check(r.t, err)
	return response.StatusCode, string(text)
}

// ask sends an info request about the account, with any further fields.
func (r *rig) ask(kind string, fields ...string) string {
	r.t.Helper()
	status, text := r.request("/info", fmt.Sprintf(`{"type":%q,"user":%q%s}`, kind, master, strings.Join(append([]string{""}, fields...), ",")))
	if status != http.StatusOK {
		r.t.Fatalf("%s: status %d: %s", kind, status, text)
	}
	return text
}

func (r *rig) nextNonce() int64 {
	r.nonce = max(r.nonce+1, r.nowMs())
	return r.nonce
}

// body signs with the venue's own digest, which the published vectors and the independent client vouch for.
func (r *rig) body(key *ecdsa.PrivateKey, action string, nonce int64, expiresAfter *int64) string {
	r.t.Helper()
	e, act, err := decodeAction(encode(envelope{Action: json.RawMessage(action), Nonce: nonce, ExpiresAfter: expiresAfter, Signature: &signature{}}))
	check(r.t, err)
	digest, err := e.digest(act, r.Network)
	check(r.t, err)
	raw, err := crypto.Sign(digest[:], key)
	check(r.t, err)
	e.Signature = &signature{hexutil.Encode(raw[:32]), hexutil.Encode(raw[32:64]), raw[64] + 27}
	return string(encode(e))
}

func (r *rig) submit(body string) string {
	_, text := r.request("/exchange", body)
	return text
}

func (r *rig) act(key *ecdsa.PrivateKey, action string) string {
	r.t.Helper()
	return r.submit(r.body(key, action, r.nextNonce(), nil))
}

// userAct sends a user-signed action, adding its header and its nonce.
func (r *rig) userAct(key *ecdsa.PrivateKey, kind, fields string) string {
	r.t.Helper()
	nonce := r.nextNonce()
	action := fmt.Sprintf(`{"type":%q,"signatureChainId":"0xa4b1","hyperliquidChain":"Mainnet",%s,"nonce":%d,"time":%[3]d}`, kind, fields, nonce)
	return r.submit(r.body(key, action, nonce, nil))
}

const testCloid = "0x000102030405060708090a0b0c0d0e0f"

// ioc is an order for the coin that has a market. A negative size sells.
func (r *rig) ioc(size, px string, reduceOnly bool) string {
	amount, sells := strings.CutPrefix(size, "-")
	return fmt.Sprintf(`{"type":"order","orders":[{"a":%d,"b":%t,"p":%q,"s":%q,"r":%t,"t":{"limit":{"tif":"Ioc"}},"c":%q}],"grouping":"na"}`,
		r.index, !sells, px, amount, reduceOnly, testCloid)
}

func (r *rig) trade(size, px string) string { return r.act(agentKey, r.ioc(size, px, false)) }

func (r *rig) has(text string, parts ...string) {
	r.t.Helper()
	for _, part := range parts {
		if !strings.Contains(text, part) {
			r.t.Errorf("no %s in %s", part, text)
		}
	}
}

func (r *rig) near(what string, got, want float64) {
	r.t.Helper()
	if math.Abs(got-want) > 1e-5 {
		r.t.Errorf("%s is %.6f, want %.6f", what, got, want)
	}
}

func decoded[T any](t testing.TB, text string) (value T) {
	t.Helper()
	decoder := json.NewDecoder(bytes.NewReader([]byte(text)))
	decoder.UseNumber()
	check(t, decoder.Decode(&value))
	return value
}
