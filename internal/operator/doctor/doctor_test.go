package doctor

import (
	"context"
	"crypto/ecdsa"
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"

	"basiskeeper/clock"
	"basiskeeper/config"
	"basiskeeper/internal/core/journal"
	"basiskeeper/internal/operator/keys"
	"basiskeeper/internal/rehearsal/sandbox"
	"basiskeeper/internal/rehearsal/simclock"
	"basiskeeper/market"
	"basiskeeper/risk"
	"basiskeeper/venues/hyperliquid"
)

func stranger(name string) *ecdsa.PrivateKey {
	return crypto.ToECDSAUnsafe(crypto.Keccak256([]byte(name)))
}

// start returns a sandbox and a sound live setup for it.
func start(t *testing.T, options sandbox.Options) (*sandbox.Sandbox, Options) {
	t.Helper()
	now := simclock.New(time.Date(2026, 1, 5, 0, 0, 0, 0, time.UTC))
	options.Clock, options.Simulated = now, true
	box, err := sandbox.Start(options)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { box.Close() })
	now.OnSwitch(box.Flush)
	a := box.Access()
	c := config.Default(a.Network, a.Coin, 30)
	c.Mode, c.Vault, c.Journal = config.Live, a.Addresses.Vault, filepath.Join(t.TempDir(), "data", "keeper.db")
	c.Arbitrum.RPCURL, c.Hyperliquid.URL = config.Secret(a.RPCURL), config.Secret(a.HyperliquidURL)
	c.Margin.CircleURL = config.Secret(a.CircleURL)
	c.OneInch.URL, c.OneInch.APIKey = config.Secret(a.OneInchURL), config.Secret(a.OneInchKey)
	return box, Options{Config: c, Keys: keys.Set{Keeper: a.Keys.Keeper, Agent: a.Agent, Master: a.Keys.Master}, Clock: now}
}

// findings lists the checks that are neither ok nor skipped. Each must have a fix.
func findings(t *testing.T, o Options) (string, []Check) {
	t.Helper()
	// A minute restores the venues' rate limits.
	if err := o.Clock.Sleep(t.Context(), time.Minute); err != nil {
		t.Fatal(err)
	}
	checks := Run(t.Context(), o)
	var found []string
	for _, check := range checks {
		if check.Status != OK && check.Status != Skipped {
			found = append(found, fmt.Sprintf("%s %s", check.Status, check.Name))
			if check.Fix == "" {
				t.Errorf("%+v has no fix", check)
			}
		}
	}
	return strings.Join(slices.Compact(found), ", "), checks
}

func TestEveryPresetPassesWithoutSendingAnything(t *testing.T) {
	for _, coin := range []string{"ETH", "BTC", "LINK"} {
		box, o := start(t, sandbox.Options{Coin: coin})
		if found, checks := findings(t, o); found != "" || slices.ContainsFunc(checks, func(c Check) bool { return c.Status == Skipped }) {
			t.Errorf("%s: %+v", coin, checks)
		}
		o.Quick = true
		findings(t, o)
		books, err := box.Books()
		if _, statErr := os.Stat(filepath.Dir(o.Config.Journal)); err != nil || statErr == nil || books.Transactions+books.ExchangeActions != 0 || books.OneInchCalls != 2 {
			t.Errorf("%s: the doctor left a trace: %+v, %v, %v", coin, books, err, statErr)
		}
	}
}

type skewed struct {
	clock.Clock
	by time.Duration
}

func (s skewed) Now() time.Time { return s.Clock.Now().Add(s.by) }

func TestEachFaultGetsItsVerdict(t *testing.T) {
	box, sound := start(t, sandbox.Options{})
	a := box.Access()
	const secret = "s3cr3t-path"
	down := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) { http.Error(w, "down", http.StatusBadGateway) }))
	defer down.Close()
	outage, nowhere := config.Secret(down.URL+"/"+secret), common.HexToAddress("0x1234")
	paper := func(o *Options) { o.Config.Mode, o.Config.Vault, o.Keys = config.DryRun, none, keys.Set{} }

	for _, test := range []struct {
		want  string
		spoil func(o *Options, c *config.Config)
	}{
		{"", func(o *Options, _ *config.Config) { paper(o) }},
		{"", func(o *Options, _ *config.Config) { o.Keys.Master = nil }},
		{"", func(o *Options, c *config.Config) { c.Mode, o.Keys = config.DryRun, keys.Set{} }},
		{"unreachable chain id", func(_ *Options, c *config.Config) { c.Arbitrum.RPCURL = outage }},
		{"unreachable market", func(_ *Options, c *config.Config) { c.Hyperliquid.URL = outage }},
		{"unreachable 1inch", func(o *Options, c *config.Config) { c.OneInch.APIKey, o.Quick = secret, false }},
		{"fail chain id", func(_ *Options, c *config.Config) { c.Network = market.Testnet }},
		{"fail vault", func(_ *Options, c *config.Config) { c.Vault = a.Addresses.USDC }},
		{"fail vault terms", func(_ *Options, c *config.Config) { c.Account = keys.Address(a.Agent) }},
		{"fail vault terms", func(o *Options, _ *config.Config) { o.Keys.Master = stranger("master") }},
		{"fail vault terms", func(_ *Options, c *config.Config) { c.Arbitrum.Token = nowhere }},
		{"fail roles, warn gas", func(o *Options, _ *config.Config) { o.Keys.Keeper = stranger("keeper") }},
		{"fail keys, fail account", func(o *Options, _ *config.Config) { o.Keys.Agent = o.Keys.Master }},
		{"fail agent", func(o *Options, _ *config.Config) { o.Keys.Agent = stranger("agent") }},
		{"fail account", func(o *Options, c *config.Config) { paper(o); c.Account = keys.Address(a.Agent) }},
		{"warn routers, fail contracts", func(_ *Options, c *config.Config) { c.Uniswap.Router = nowhere }},
		{"fail routers", func(_ *Options, c *config.Config) { c.Uniswap.Router, c.OneInch = a.Addresses.Pool, config.OneInch{} }},
		{"fail token", func(_ *Options, c *config.Config) { c.Arbitrum.TokenDecimals = 8 }},
		{"fail usdc", func(o *Options, c *config.Config) { paper(o); c.Arbitrum.USDC = nowhere }},
		{"fail usdc feed", func(_ *Options, c *config.Config) { c.Arbitrum.USDCFeed = a.Addresses.ETHFeed }},
		{"fail eth feed", func(_ *Options, c *config.Config) { c.Arbitrum.ETHFeed = a.Addresses.USDC }},
		{"fail sequencer feed", func(o *Options, c *config.Config) { paper(o); c.Arbitrum.SequencerFeed = a.Addresses.ETHFeed }},
		{"warn token feed, warn perp feed, warn eth feed, warn usdc feed", func(o *Options, c *config.Config) { c.Arbitrum.FeedMaxAge = -1 }},
		{"fail market", func(_ *Options, c *config.Config) { c.Coin = "eth" }},
		{"warn vault limits", func(_ *Options, c *config.Config) { c.Pace.Report = 4 * time.Hour }},
		{"fail vault limits", func(_ *Options, c *config.Config) { c.Margin.CCTPMaxFee = 6 * market.Dollar }},
		{"warn gas", func(_ *Options, c *config.Config) { c.Guards.MinGas = 1e6 * market.Coin }},
		{"warn requests", func(o *Options, c *config.Config) { c.Guards.ReservedRequests, o.Quick = 1e9, false }},
		{"warn agent", func(_ *Options, c *config.Config) { c.Guards.AgentNotice = 200 * risk.Day }},
		{"fail clock", func(o *Options, _ *config.Config) { o.Clock = skewed{o.Clock, -2 * time.Minute} }},
		{"warn clock", func(o *Options, _ *config.Config) { o.Clock = skewed{o.Clock, 2 * time.Minute} }},
		{"fail band, warn vault bounds", func(_ *Options, c *config.Config) { c.Band.Fix(market.Band{Lower: 0.019, Target: 0.2, Upper: 0.5}) }},
		{"warn leverage, warn band, warn vault bounds", func(_ *Options, c *config.Config) { c.Band.Fix(market.Band{Lower: 0.025, Target: 0.03, Upper: 0.5}) }},
		{"warn 1inch plan", func(_ *Options, c *config.Config) { c.Pace.Quote = 10 * time.Second }},
		{"warn buy-basis, warn sell-basis", func(o *Options, c *config.Config) { c.Trade.BuyBudget, c.Trade.SellBudget, o.Quick = 1, 1, false }},
		{"fail journal", func(o *Options, c *config.Config) { c.Journal, o.Quick = "doctor.go", false }},
		{"fail journal", func(_ *Options, c *config.Config) { c.Journal = "doctor.go/keeper.db" }},
		{"fail journal", func(o *Options, c *config.Config) { c.Journal, o.Quick = journalOf(t, "BTC"), false }},
	} {
		o := sound
		o.Quick = true
		test.spoil(&o, &o.Config)
		found, checks := findings(t, o)
		if found != test.want || strings.Contains(fmt.Sprint(checks), secret) || (Refusal(checks) != nil) != strings.Contains(test.want, "fail") {
			t.Errorf("found %q, want %q: %+v", found, test.want, checks)
		}
	}
}

func journalOf(t *testing.T, coin string) string {
	path := filepath.Join(t.TempDir(), "keeper.db")
	j, err := journal.Open(path)
	if err == nil {
		defer j.Close()
		err = j.Claim(t.Context(), journal.Owner{Network: market.Mainnet, Coin: coin})
	}
	if err != nil {
		t.Fatal(err)
	}
	return path
}

func TestAnOpenShortTurnsALostAgentIntoAWarning(t *testing.T) {
	box, o := start(t, sandbox.Options{Bare: true})
	a := box.Access()
	o.Config.Account, o.Quick = a.Addresses.Account, true
	if found, _ := findings(t, o); found != "fail account" {
		t.Errorf("in the default mode: %s", found)
	}
	venue, err := hyperliquid.New(hyperliquid.Options{URL: a.HyperliquidURL, Network: a.Network, Coin: a.Coin, Master: a.Keys.Master, Clock: o.Clock})
	if err != nil {
		t.Fatal(err)
	}
	defer venue.Close()
	send := func(action market.SignedAction, err error) {
		t.Helper()
		if reply, sendErr := venue.Send(context.Background(), action); err != nil || sendErr != nil || reply.Verdict != market.Executed {
			t.Fatalf("%+v, %v, %v", reply, err, sendErr)
		}
	}
	send(venue.SignStandardMode())
	if found, _ := findings(t, o); found != "fail agent" {
		t.Errorf("while flat: %s", found)
	}
	instrument, _ := venue.Instrument(t.Context())
	mark, _ := venue.Mark(t.Context())
	_, order, err := venue.SignOrder(market.Order{ID: "0x" + strings.Repeat("1", 32), Size: (20 * market.Dollar).Buys(mark.Price).Floor(instrument.Lot), Limit: mark.Price.Times(0.99)})
	send(order, err)
	if found, _ := findings(t, o); found != "warn agent" {
		t.Errorf("with a short: %s", found)
	}
}
