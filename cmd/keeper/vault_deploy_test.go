//go:build !nosandbox

package main

import (
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"

	"github.com/ethereum/go-ethereum/common"

	"basiskeeper/internal/rehearsal/sandbox"
	"basiskeeper/market"
)

func TestNoVaultIsBoundToAnUnknownAccountUnlessTheOperatorInsists(t *testing.T) {
	down := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) { http.Error(w, "down", http.StatusBadGateway) }))
	defer down.Close()
	for _, network := range []market.Network{market.Mainnet, market.Testnet} {
		t.Run(string(network), func(t *testing.T) {
			s := newKeysSite(t, network)
			expect(t, 0, "", "sandbox faucet me.json")
			expect(t, 0, "warn         account         Hyperliquid does not know", "doctor")
			for _, how := range []string{asMe, " --preview", " --unsigned --owner " + common.MaxAddress.Hex(), " --no-write" + asMe} {
				s.refuses(2, "Hyperliquid does not know the account", "deploy"+how)
			}
			const insisting = "deploy --allow-unknown-account" + asMe
			t.Setenv("KEEPER_HYPERLIQUID_URL", down.URL)
			s.refuses(1, "could not be checked", "deploy"+asMe)
			s.refuses(1, "could not be checked", insisting)
			t.Setenv("KEEPER_HYPERLIQUID_URL", "")
			if expect(t, 0, "Warning: Hyperliquid does not know", "vault "+insisting); s.settings().Vault == (common.Address{}) {
				t.Error("nothing was deployed")
			}
		})
	}
}

func TestAllThatDeploymentFixesIsShownFirst(t *testing.T) {
	s := newSite(t, sandbox.Options{Coin: "BTC", Ideal: true})
	t.Setenv("KEEPER_ONEINCH_API_KEY", s.access.OneInchKey)
	expect(t, 0, "", "init --coin BTC --password-file password --hyperliquid-url "+s.access.HyperliquidURL+" --rpc-url "+s.access.RPCURL+" --oneinch-url "+s.access.OneInchURL)
	expect(t, 0, "", "sandbox faucet")
	shown := map[string]string{"the doctor": expect(t, 0, "", "doctor"), "the preview": expect(t, 0, "nothing was sent", "vault deploy --preview")}
	if sent := s.books().Transactions; sent > 0 {
		t.Fatalf("%d transactions were sent", sent)
	}
	shown["the deployment"], _, _ = strings.Cut(expect(t, 0, `their symbol "basisBTC"`, "vault deploy --allow-mainnet"+asOwner), "Done:")

	made := s.status(common.MaxAddress)
	for who, text := range shown {
		permanent, rest, _ := strings.Cut(text, "only the vault's owner can change")
		terms := made.Terms
		for _, address := range []common.Address{terms.Account, terms.USDC, terms.Token, terms.TokenFeed, terms.PerpFeed, terms.SequencerFeed, terms.Messenger, terms.Forwarder} {
			if !strings.Contains(permanent, address.Hex()) {
				t.Errorf("%s does not show %s as permanent:\n%s", who, address, text)
			}
		}
		for _, address := range append(made.Routers, s.access.Addresses.Bridge) {
			if !strings.Contains(rest, address.Hex()) {
				t.Errorf("%s does not show %s:\n%s", who, address, text)
			}
		}
	}
}
