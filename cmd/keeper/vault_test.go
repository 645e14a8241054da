//go:build !nosandbox

package main

import (
	"bytes"
	"context"
	"crypto/ecdsa"
	"encoding/json"
	"fmt"
	"math"
	"os"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"

	"basiskeeper/clock"
	"basiskeeper/config"
	"basiskeeper/internal/operator/keys"
	"basiskeeper/internal/rehearsal/sandbox"
	"basiskeeper/market"
)

// The flags that name a site's keys.
const asOwner, asGuardian, asDepositor = " --key-file owner.key", " --key-file guardian.key", " --key-file depositor.key"

// site is an operator's folder, with a sandbox in real time whose transfers take a moment.
type site struct {
	*testing.T
	box    *sandbox.Sandbox
	access sandbox.Access
}

func newSite(t *testing.T, options sandbox.Options) *site {
	inEmptyFolder(t)
	start := time.Date(2026, 1, 5, 0, 0, 0, 0, time.UTC)
	options.BarEvery, options.Bars = time.Second, []market.Bar{
		{Time: start, Open: 2000, High: 2090, Low: 2000, Close: 2090},
		{Time: start.Add(time.Hour), Open: 2090, High: 2090, Low: 2090, Close: 2090},
	}
	options.LatencyTimes = 0.05 // these tests make hundreds of calls in turn, in real time
	box, err := sandbox.Start(options)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { box.Close() })
	for name, value := range map[string]string{"LISTEN": "127.0.0.1:0", "PACE_VAULT": "500ms", "PACE_ACCOUNT": "1s", "TRADE_SLICE_GAP": "0s", "LOG_FORMAT": "text"} {
		t.Setenv("KEEPER_"+name, value)
	}
	s := &site{t, box, box.Access()}
	k := s.access.Keys
	for name, key := range map[string]*ecdsa.PrivateKey{"owner": k.Owner, "keeper": k.Keeper, "guardian": k.Guardian, "depositor": k.Depositor, "master": k.Master, "agent": s.access.Agent} {
		saveFile(t, name+".key", fmt.Sprintf("%x\n", crypto.FromECDSA(key)))
	}
	return s
}

// newLiveSite has a mainnet vault with 30,000 USDC of the depositor's, and the settings to keep it.
func newLiveSite(t *testing.T) *site { return liveSite(t, sandbox.Options{}) }

// newQuickSite is a live site whose venues answer at once.
func newQuickSite(t *testing.T, options sandbox.Options) *site {
	options.Ideal = true
	return liveSite(t, options)
}

func liveSite(t *testing.T, options sandbox.Options) *site {
	options.CapitalUSD = 30_000
	s := newSite(t, options)
	saveFile(t, "keeper.yaml", fmt.Sprintf(`
mode: live
allow_mainnet: true
coin: %s
vault: %s
hyperliquid.url: %s
arbitrum.rpc_url: %s
keys: {keeper: {file: keeper.key}, agent: {file: agent.key}, master: {file: master.key}}
band: {lower: 0.106, target: 0.176, upper: 0.6}
`, s.access.Coin, s.access.Addresses.Vault, s.access.HyperliquidURL, s.access.RPCURL))
	return s
}

func (s *site) books() sandbox.Books {
	books, err := s.box.Books()
	if err != nil {
		s.Fatal(err)
	}
	return books
}

func (s *site) settings() config.Config {
	c, err := config.LoadPartial("keeper.yaml")
	if err != nil {
		s.Fatal(err)
	}
	return c
}

func (s *site) fund(address common.Address, dollars market.USD) {
	s.box.FundGas(address)
	if err := s.box.FundUSDC(address, dollars*market.Dollar); err != nil {
		s.Fatal(err)
	}
}

func decodeJSON[T any](t *testing.T, text string) (value T) {
	t.Helper()
	if err := json.Unmarshal([]byte(text), &value); err != nil {
		t.Fatalf("%v in %s", err, text)
	}
	return value
}

func (s *site) status(holder common.Address) vaultStatus {
	return decodeJSON[vaultStatus](s.T, expect(s.T, 0, "", "vault status --json --holder "+holder.Hex()))
}

func (s *site) await(what string, done func() bool) {
	s.Helper()
	ctx, cancel := context.WithTimeout(s.Context(), 90*time.Second)
	defer cancel()
	for !done() {
		if (clock.System{}).Sleep(ctx, 100*time.Millisecond) != nil {
			s.Fatalf("gave up waiting for %s: %+v\n%s", what, s.books(), expect(s.T, 0, "", "vault status"))
		}
	}
}

// runKeeper starts keeper run, and returns once all the cash but the buffer is at work and reported.
func (s *site) runKeeper(args ...string) (stop func()) {
	return s.runKeeperUntil("the position to open", func(books sandbox.Books) bool {
		return s.box.Opened() && books.VaultCashUSD < 0.05*books.EndEquityUSD
	}, args...)
}

// runKeeperUntil starts keeper run, and returns once it has done something and the vault is open.
func (s *site) runKeeperUntil(what string, done func(sandbox.Books) bool, args ...string) (stop func()) {
	ctx, cancel := context.WithCancel(context.Background())
	var log bytes.Buffer
	var status int
	ended := make(chan struct{})
	go func() {
		defer close(ended)
		status = execute(ctx, args, &log, &log)
	}()
	stop = func() { cancel(); <-ended }
	s.Cleanup(func() {
		if stop(); status != 0 || s.Failed() {
			s.Errorf("the keeper ended with status %d:\n%s", status, &log)
		}
	})
	s.await(what, func() bool {
		select {
		case <-ended:
			s.FailNow()
		default:
		}
		return done(s.books()) && s.status(common.MaxAddress).Status == "open"
	})
	return stop
}

func TestADepositorNeedsNoSettings(t *testing.T) {
	s := newSite(t, sandbox.Options{CapitalUSD: 1000})
	me := common.HexToAddress(expect(t, 0, "", "init key me.json --password-file password")[:42])
	place := fmt.Sprintf(" --vault %s --rpc-url %s", s.access.Addresses.Vault, s.access.RPCURL)
	mine := place + " --keystore me.json --password-file password"
	expect(t, 2, "give --allow-mainnet", "vault deposit 100"+mine)
	mine += " --allow-mainnet"
	if err := s.box.FundUSDC(me, 500*market.Dollar); err != nil {
		t.Fatal(err)
	}
	expect(t, 1, "too little ETH for gas", "vault deposit 100"+mine)
	s.box.FundGas(me)
	sent := s.books().Transactions
	for line, words := range map[string]string{
		"deposit 501" + mine: "has 500 USDC, not 501", "deposit 1,5" + mine: "not an amount", "deposit 0" + mine: "the amount is 0",
		"redeem all" + mine: "holds no shares", "redeem 150%" + mine: "up to 100%", "deposit 5" + place: "no key to sign with",
		"deposit 5 --unsigned" + place: "give --from", "fund-router 5" + mine: "would be lost", "status": "give --rpc-url",
		"claim --allow-mainnet --key-file keeper.key" + place: "is the vault's keeper",
		"status" + place + " --vault " + me.Hex():             "not a basis vault",
	} {
		expect(t, 2, words, "vault "+line)
	}
	expect(t, 1, "nothing is set aside", "vault claim"+mine)
	unsigned := decodeJSON[vaultReceipt](t, expect(t, 0, "", "vault deposit 100 --json --unsigned --from "+me.Hex()+place))
	if steps := unsigned.Transactions; len(steps) != 2 || *steps[0].To != s.access.Addresses.USDC || steps[1].Data.String()[:10] != "0x6e553f65" || s.books().Transactions != sent {
		t.Errorf("got %+v after %d transactions, from %d", unsigned, s.books().Transactions, sent)
	}

	holding := func() *holderStatus {
		return decodeJSON[vaultStatus](t, expect(t, 0, "", "vault status --json --holder "+me.Hex()+place)).Holder
	}
	expect(t, 0, "deposit 400 USDC", "vault deposit 400"+mine)
	expect(t, 0, "Done: redeem", "vault redeem 150"+mine)
	if h := holding(); h.USDC != 250*market.Dollar {
		t.Errorf("after taking 150 out: %+v", h)
	}
	expect(t, 2, "does not pay 300", "vault redeem 300"+mine)
	expect(t, 0, "Done: redeem", "vault redeem 50%"+mine)
	if h := holding(); math.Abs(h.Value.Float()-125) > 0.2 {
		t.Errorf("after taking half: %+v", h)
	}
	expect(t, 0, "", "vault pause --allow-mainnet --key-file guardian.key"+place)
	expect(t, 1, "the vault is paused", "vault deposit 1"+mine)
	expect(t, 1, "the vault is paused", "vault redeem all --no-queue"+mine)
	expect(t, 0, "through the queue", "vault redeem all"+mine)
	expect(t, 1, "still wait in the queue", "vault claim"+mine)
	expect(t, 0, "Holds      0 shares", "vault status --holder "+me.Hex()+place)
}

func TestTheOwnerGovernsTheVault(t *testing.T) {
	s := newLiveSite(t)
	next, router := keys.Address(s.access.Keys.Guardian), s.access.Addresses.OneInchRouter
	before := s.status(next)

	expect(t, 0, "data: 0x8456cb59", "vault pause --unsigned")
	expect(t, 1, "is not the vault's owner", "vault unpause --unsigned --from "+next.Hex())
	expect(t, 1, "is not the vault's owner", "vault set-keeper none"+asGuardian)
	expect(t, 1, "no report is under review", "vault accept-report 1"+asOwner)
	expect(t, 1, "not in recovery", "vault recover sell"+asOwner)
	expect(t, 2, "no limit was given", "vault set-limits"+asOwner)
	expect(t, 2, "--sale-loss-bps", "vault set-limits --sale-loss-bps 0.05"+asOwner)
	expect(t, 2, "maximum cost", "vault set-limits --max-cost-bps 600"+asOwner)
	expect(t, 2, "is not an address", "vault allow-router none"+asOwner)
	expect(t, 2, "name a vault already", "vault deploy"+asOwner)
	if sent := s.books().Transactions; sent != 0 {
		t.Fatalf("%d transactions were sent for nothing", sent)
	}

	for _, line := range []string{
		"pause", "unpause", "set-limits --deposit-cap 30100 --report-age 1d", "remove-router " + router.Hex(),
		"set-guardian none", "set-keeper " + common.MaxAddress.Hex(), "transfer-ownership " + next.Hex(),
	} {
		expect(t, 0, "Done", "vault "+line+asOwner)
	}
	expect(t, 0, "Done", "vault accept-ownership"+asGuardian)
	after := s.status(next)
	before.Limits["deposit-cap"], before.Limits["report-age"] = "30100", "1d"
	if r := after.Roles; r.Owner != next || r.Keeper != common.MaxAddress || r.Guardian != (common.Address{}) || after.Status != "open" ||
		len(after.Routers) != 1 || fmt.Sprint(after.Limits) != fmt.Sprint(before.Limits) {
		t.Errorf("got %+v", after)
	}
	expect(t, 0, "Done", "vault allow-router "+router.Hex()+asGuardian)
	s.fund(next, 500)
	expect(t, 2, "leaves room for 100 USDC", "vault deposit 101"+asGuardian)

	report := decodeJSON[doctorReport](t, expect(t, 1, "keeper vault set-keeper", "doctor --json"))
	if report.OK || len(s.status(next).Routers) != 2 {
		t.Errorf("got %+v", report)
	}
	expect(t, 2, "the setup is wrong", "run")
}

func TestTheOwnerBringsEverythingHomeWithoutTheKeeper(t *testing.T) {
	t.Run("version 1", func(t *testing.T) { recoverToTheEnd(newQuickSite(t, sandbox.Options{FirstVault: true})) })
	t.Run("version 2", func(t *testing.T) { recoverToTheEnd(newLiveSite(t)) })
}

func recoverToTheEnd(s *site) {
	t := s.T
	holder := keys.Address(s.access.Keys.Depositor)
	wallet := s.status(holder).Holder.USDC
	s.runKeeper("run")()

	expect(t, 0, "through the queue", "vault redeem all"+asDepositor)
	expect(t, 1, "revoke the keeper first", "vault recover begin"+asOwner)
	expect(t, 0, "", "vault set-keeper none"+asOwner)
	expect(t, 0, "", "vault recover begin"+asOwner)
	if s.status(holder).Version >= 2 {
		expect(t, 1, "not all that it has is cash yet", "vault recover fulfil"+asGuardian)
		expect(t, 1, "keeper vault redeem-in-kind", "vault claim"+asDepositor)
	}
	expect(t, 0, "sell 5 of spot", "vault recover sell --amount 5"+asOwner)
	expect(t, 0, "stays to cover", "vault recover close")
	if books := s.books(); books.Short == 0 || math.Abs(books.FinalDeltaUSD) > 1 {
		t.Fatalf("a partial step is not hedged: %+v", books)
	}
	t.Setenv("KEEPER_TRADE_SLICE_USD", "10000")
	expect(t, 0, "Done", "vault recover sell"+asOwner)
	expect(t, 0, "wait for the owner to accept it", "vault recover report --write-off"+asOwner)
	expect(t, 1, "outside the range", "vault accept-report 1"+asOwner)
	expect(t, 0, "Done", fmt.Sprintf("vault accept-report %s%s", s.status(holder).SharePrice, asOwner))
	expect(t, 2, "give the account's master key", "vault recover close"+asOwner)
	expect(t, 0, "It has landed", "vault recover close")
	expect(t, 0, "Done", "vault recover report"+asOwner)
	expect(t, 0, "Done", fmt.Sprintf("vault accept-report %s%s", s.status(holder).SharePrice, asOwner))
	expect(t, 0, "Done", "vault recover fulfil"+asGuardian)
	expect(t, 0, "Done", "vault claim"+asDepositor)

	books, paid := s.books(), (s.status(holder).Holder.USDC - wallet).Float()
	if books.Spot != 0 || books.Short != 0 || books.EndEquityUSD > 1 || math.Abs(30_000-books.CostUSD+books.FundingUSD-paid) > 1 {
		t.Errorf("the depositor got %.2f: %+v", paid, books)
	}
}

func TestGoingLiveFromAnEmptyFolder(t *testing.T) {
	s := newSite(t, sandbox.Options{Bare: true, Coin: "BTC"})
	t.Setenv("KEEPER_ONEINCH_API_KEY", s.access.OneInchKey)
	expect(t, 0, "", fmt.Sprintf("init --coin BTC --password-file password --hyperliquid-url %s --rpc-url %s --oneinch-url %s",
		s.access.HyperliquidURL, s.access.RPCURL, s.access.OneInchURL))
	expect(t, 2, "give --allow-mainnet", "init account")
	expect(t, 1, "send 10 USDC", "init account --allow-mainnet")
	s.box.FundAccount(s.settings().Account)
	expect(t, 2, "give from 1 to 40", "init account --allow-mainnet --leverage 41")
	expect(t, 0, "cross margin at 40x", "init account --allow-mainnet")
	actions := s.books().ExchangeActions
	if expect(t, 0, "is approved until", "init account --allow-mainnet"); s.books().ExchangeActions != actions {
		t.Error("a second run sent actions")
	}

	const deploy = "vault deploy --key-file owner.key --allow-mainnet --deposit-cap 50000"
	expect(t, 2, "the keeper's key would own", "vault deploy --keystore keys/keeper.json --password-file password --allow-mainnet")
	expect(t, 2, "give --password-file", "vault deploy --keystore keys/master.json --allow-mainnet")
	t.Setenv("KEEPER_ARBITRUM_PERP_FEED", s.access.Addresses.ETHFeed.Hex())
	expect(t, 2, "not BTC / USD", deploy)
	t.Setenv("KEEPER_ARBITRUM_PERP_FEED", "")
	expect(t, 0, "it creates a contract", "vault deploy --unsigned --owner "+common.MaxAddress.Hex())
	written, _ := os.ReadFile("keeper.yaml")
	if s.books().Transactions != 0 || bytes.Contains(written, []byte("vault:")) {
		t.Fatalf("something was deployed:\n%s", written)
	}
	made := decodeJSON[vaultReceipt](t, expect(t, 0, "Written to keeper.yaml", deploy+" --json --perp-feed-age 2h"))
	if status := s.status(common.MaxAddress); status.Vault != made.Vault || status.Limits["deposit-cap"] != "50000" || len(status.Routers) != 2 ||
		status.Limits["token-feed-age"] != "1445m" || status.Limits["perp-feed-age"] != "2h" {
		t.Errorf("got %+v", status)
	}

	s.box.PassAMinute() // the commands so far took seconds, and most of a minute's rate limit
	t.Setenv("KEEPER_MODE", "live")
	expect(t, 2, "allow_mainnet", "doctor")
	t.Setenv("KEEPER_ALLOW_MAINNET", "true")
	expect(t, 0, "Fix: make the first deposit", "doctor")
	s.fund(keys.Address(s.access.Keys.Depositor), 25_000)
	expect(t, 0, "Done", "vault deposit 25000 --key-file depositor.key")
	if expect(t, 0, "Its bounds are max-price-move-bps 400, min-margin-bps 600, max-feed-gap-bps 25.", deploy+" --no-write"); s.settings().Vault != made.Vault {
		t.Error("--no-write changed the settings")
	}
}
