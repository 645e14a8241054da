//go:build !nosandbox

package main

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"

	"basiskeeper/internal/rehearsal/sandbox"
	"basiskeeper/market"
)

// newKeysSite has a sandbox as keeper sandbox starts it, and settings and an owner's key that it has never heard of.
func newKeysSite(t *testing.T, network market.Network) *site {
	s := newSite(t, sandbox.Options{Network: network, Ideal: true, AdoptVault: true})
	expect(t, 0, "", fmt.Sprintf("init --network %s --password-file password --hyperliquid-url %s --rpc-url %s", network, s.access.HyperliquidURL, s.access.RPCURL))
	expect(t, 0, "", "init key me.json --password-file password")
	return s
}

const asMe = " --keystore me.json --password-file password --allow-mainnet"

func TestTheFaucetTakesNewKeysToADeposit(t *testing.T) {
	s := newKeysSite(t, market.Mainnet)
	expect(t, 0, "This is a sandbox posing as mainnet", "init")
	expect(t, 0, "got 10 USDC on Hyperliquid", "sandbox faucet")
	expect(t, 0, "has had its first deposit", "sandbox faucet")
	expect(t, 0, "got 500 USDC on Arbitrum, gas", "sandbox faucet me.json --usdc 500")
	expect(t, 2, "this is a sandbox posing as mainnet", "init account")
	expect(t, 0, "is approved", "init account --allow-mainnet")
	expect(t, 0, "Written to keeper.yaml", "vault deploy"+asMe)
	expect(t, 0, "Done: deposit", "vault deposit 500"+asMe)
	expect(t, 0, "got gas", "sandbox faucet --hyperliquid-usdc 5 "+s.settings().Account.Hex())
	if b := s.books(); b.StartEquityUSD != 10 || b.FlowsUSD != 505 || b.EndEquityUSD != 515 {
		t.Errorf("the books do not follow the new vault: %+v", b)
	}

	for line, words := range map[string]string{
		"--usdc 5": "needs someone to get it", "me.json --usdc 1,5": "not an amount", "me.json --usdc 2000000000": "more than the faucet gives",
		"missing.json": "no keystore file", "password": "no keystore file", "0x12": "argument 1",
	} {
		expect(t, 2, words, "sandbox faucet "+line)
	}
}

func TestTheFaucetRefusesWhatIsNoSandbox(t *testing.T) {
	inEmptyFolder(t)
	node := httptest.NewServer(http.HandlerFunc(func(_ http.ResponseWriter, r *http.Request) {
		if r.Method != http.MethodGet || strings.Contains(r.URL.String(), "s3cret") {
			t.Errorf("a node was sent %s %s", r.Method, r.URL)
		}
	}))
	defer node.Close()
	line := "sandbox faucet 0x" + strings.Repeat("1", 40)
	expect(t, 2, "no node is set", line)
	t.Setenv("KEEPER_SANDBOX", "true") // the settings' word is not enough
	expect(t, 2, "is something else", line+" --rpc-url "+node.URL+"/s3cret")
	expect(t, 2, "not a plain http address on this machine", line+" --rpc-url "+strings.Replace(node.URL, "http", "https", 1))
	expect(t, 2, "no keeper key and no account", "sandbox faucet --rpc-url "+node.URL)
}

func TestEveryCommandSaysThatItIsInASandbox(t *testing.T) {
	const place = "a sandbox posing as mainnet"
	s := newQuickSite(t, sandbox.Options{})
	s.runKeeper("run")
	for _, line := range []string{"vault status", "doctor", "status", "status --socket keeper.db.sock", "pause", "report", "vault deploy --no-write --preview"} {
		s.box.PassAMinute()
		if said := expect(t, 0, place, line); strings.Contains(said, "on mainnet") {
			t.Errorf("%s says:\n%s", line, said)
		}
	}

	t.Setenv("KEEPER_JOURNAL", "second.db")
	expect(t, 1, "another live keeper on this machine keeps the vault", "run")

	t.Chdir(t.TempDir())
	expect(t, 0, place, fmt.Sprintf("vault status --vault %s --rpc-url %s", s.access.Addresses.Vault, s.access.RPCURL))
}
