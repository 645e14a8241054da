package setup

import (
	"bytes"
	"crypto/ecdsa"
	"io"
	"math"
	"net/http"
	"net/http/httptest"
	"net/http/httputil"
	"net/url"
	"strings"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"basiskeeper/config"
	"basiskeeper/internal/operator/keys"
	"basiskeeper/internal/rehearsal/sandbox"
	"basiskeeper/internal/rehearsal/simclock"
	"basiskeeper/market"
)

// rig is a session with the keeper's key, on a sandbox with no keeper.
type rig struct {
	*Session
	t      *testing.T
	box    *sandbox.Sandbox
	access sandbox.Access
	said   bytes.Buffer
}

func newRig(t *testing.T, options sandbox.Options) *rig {
	now := simclock.New(time.Date(2026, 1, 5, 0, 0, 0, 0, time.UTC))
	options.Clock, options.Simulated, options.Heartbeat = now, true, 10*time.Minute
	r := &rig{t: t}
	var err error
	r.box, err = sandbox.Start(options)
	r.check(err)
	t.Cleanup(func() { r.box.Close() })
	r.access = r.box.Access()
	a := &r.access
	c := config.Default(a.Network, a.Coin, 0)
	c.Vault, c.Account = a.Addresses.Vault, a.Addresses.Account
	c.Arbitrum.RPCURL, c.Hyperliquid.URL, c.Margin.CircleURL = config.Secret(a.RPCURL), config.Secret(a.HyperliquidURL), config.Secret(a.CircleURL)
	r.Session, err = Connect(t.Context(), c, false, now, &r.said)
	r.check(err)
	t.Cleanup(r.Close)
	r.check(r.OpenVault(t.Context()))
	r.check(r.ActAs(a.Keys.Keeper, none))
	return r
}

func (r *rig) check(err error) {
	r.t.Helper()
	if err != nil {
		r.t.Fatal(err)
	}
}

func (r *rig) wait(d time.Duration) { r.check(r.clock.Sleep(r.t.Context(), d)) }

// stick sends margin that offers Circle no fee, and returns the transaction.
func (r *rig) stick() common.Hash {
	r.check(r.call(r.t.Context(), "send margin", market.Call{
		Kind: market.CallSendMargin, Route: market.CCTP, USD: 500 * market.Dollar, Deadline: r.clock.Now().Add(time.Minute),
	}))
	return *r.Steps[len(r.Steps)-1].Hash
}

func (r *rig) relay(burn common.Hash, key *ecdsa.PrivateKey, words string) []Relayed {
	r.t.Helper()
	r.said.Reset()
	relayed, err := r.Relay(r.t.Context(), burn, r.access.HyperEVMURL, key)
	if err != nil {
		r.said.WriteString(err.Error())
	}
	if !strings.Contains(r.said.String(), words) {
		r.t.Fatalf("no %q in %s", words, &r.said)
	}
	return relayed
}

func (r *rig) wantMargin(usd float64) {
	r.t.Helper()
	r.wait(10 * time.Minute)
	books, err := r.box.Books()
	if r.check(err); math.Abs(books.MarginUSD-usd) > 1e-6 {
		r.t.Fatalf("the margin is %f, want %f", books.MarginUSD, usd)
	}
}

func TestARelayDeliversAStuckDepositOnce(t *testing.T) {
	for _, network := range []market.Network{market.Mainnet, market.Testnet} {
		r := newRig(t, sandbox.Options{Network: network})
		burn, payer := r.stick(), r.access.Keys.Guardian
		r.relay(burn, payer, "not attested yet")
		r.wantMargin(0)
		r.relay(common.Hash{1}, payer, "check the hash")
		r.relay(burn, payer, "too little HYPE for gas")
		if relayed := r.relay(burn, nil, "Unsigned, on HyperEVM"); relayed[0].Delivered {
			t.Errorf("without a key: %+v", relayed)
		}
		r.wantMargin(0)

		r.box.FundHyperEVM(keys.Address(payer))
		for _, words := range []string{"Done: deliver 500 USDC", "delivered already"} {
			if relayed := r.relay(burn, payer, words); len(relayed) != 1 || !relayed[0].Delivered || relayed[0].Amount != 500*market.Dollar {
				t.Errorf("got %+v", relayed)
			}
			r.wantMargin(500)
		}
	}
}

func TestARelayRenewsAnExpiredAttestation(t *testing.T) {
	r := newRig(t, sandbox.Options{})
	burn := r.stick()
	r.wait(25 * time.Hour)
	r.relay(burn, r.access.Keys.Owner, "has expired")
	r.wantMargin(500)
}

// through returns a URL that leads to a stand-in, whose answers are changed on the way.
func (r *rig) through(to string, change func(body []byte) []byte) string {
	target, err := url.Parse(to)
	r.check(err)
	proxy := httputil.NewSingleHostReverseProxy(target)
	proxy.ModifyResponse = func(response *http.Response) error {
		body, err := io.ReadAll(response.Body)
		response.Body = io.NopCloser(bytes.NewReader(change(body)))
		response.Header.Del("Content-Length")
		return err
	}
	server := httptest.NewServer(proxy)
	r.t.Cleanup(server.Close)
	return server.URL
}

func TestARelaySendsNothingThatIsNotOurs(t *testing.T) {
	r := newRig(t, sandbox.Options{})
	burn, a := r.stick(), r.access
	r.wantMargin(0)
	digits := func(address common.Address) string { return strings.ToLower(address.Hex()[2:]) }
	const other, notOurs = "00000000000000000000000000000000000000aa", "sent no margin from the vault"
	for _, test := range [][3]string{
		{digits(a.Addresses.Vault), other, notOurs}, {digits(a.Addresses.Account), other, notOurs},
		{digits(a.Addresses.Forwarder), other, notOurs}, {digits(a.Addresses.USDC), other, notOurs},
		{"0x000000010000000300000013", "0x000000010000000300000006", notOurs},
		{`"message":"0x`, `"message":"0x00","cut":"`, notOurs},
		{`"attestation"`, `"other"`, "incomplete answer"},
		{`"attestation":"0x`, `"attestation":"0x00`, "Invalid attestation"},
	} {
		r.Config.Margin.CircleURL = config.Secret(r.through(a.CircleURL, func(body []byte) []byte {
			return bytes.ReplaceAll(body, []byte(test[0]), []byte(test[1]))
		}))
		r.relay(burn, a.Keys.Owner, test[2])
	}
	r.Config.Margin.CircleURL, r.access.HyperEVMURL = config.Secret(a.CircleURL), a.RPCURL
	r.relay(burn, a.Keys.Owner, "serves chain 42161, and HyperEVM's mainnet is 999")
	r.Config.Margin.CircleURL = ""
	r.relay(burn, a.Keys.Owner, "margin.circle_url is missing")
	r.wantMargin(0)
}
