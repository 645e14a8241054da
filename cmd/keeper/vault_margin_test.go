//go:build !nosandbox

package main

import (
	"fmt"
	"io"
	"testing"

	"basiskeeper/internal/rehearsal/sandbox"
	"basiskeeper/internal/rehearsal/sandbox/hyperliquid"
	"basiskeeper/market"
)

// sendMargin has the vault burn 20 USDC, as its keeper would, and returns the transaction.
func (s *site) sendMargin(maxFee market.USD) string {
	return s.keeperCall(market.Call{Kind: market.CallSendMargin, Route: market.CCTP, USD: 20 * market.Dollar}, maxFee).Hex()
}

func TestAnyoneRelaysAStuckDeposit(t *testing.T) {
	s := newLiveSite(t)
	relay := "vault relay " + s.sendMargin(market.Dollar/10)
	expect(t, 2, "not a transaction hash", "vault relay 0x12")
	expect(t, 2, "give --hyperevm-url", relay)
	t.Setenv(hyperEVMVariable, s.access.HyperEVMURL)
	expect(t, 2, "no key to pay the gas with", relay)
	expect(t, 2, "margin.circle_url is missing", relay+" --unsigned")
	t.Setenv("KEEPER_MARGIN_CIRCLE_URL", s.access.CircleURL)
	t.Setenv("KEEPER_ALLOW_MAINNET", "false")
	expect(t, 2, "give --allow-mainnet", relay+" --key-file owner.key")
	s.await("the attestation", func() bool {
		return execute(t.Context(), []string{"vault", "relay", s.books().Burns[0].Hex(), "--unsigned"}, io.Discard, io.Discard) == 0
	})

	for _, sent := range []int{1, 0} {
		got := decodeJSON[relayReceipt](t, expect(t, 0, "", relay+" --key-file owner.key --allow-mainnet --json"))
		if got.ChainID != 999 || len(got.Transactions) != sent || !got.Deposits[0].Delivered || got.Deposits[0].Fee != market.Dollar/10 {
			t.Errorf("got %+v", got)
		}
	}
	s.await("the margin", func() bool { return s.books().MarginUSD == 19.9 })
}

// unboundSite has settings for a vault that is yet to be deployed, for the sandbox's own keys.
func unboundSite(t *testing.T, network market.Network) *site {
	s := newSite(t, sandbox.Options{Network: network, Bare: true})
	saveFile(t, "keeper.yaml", fmt.Sprintf(`
network: %s
allow_mainnet: true
hyperliquid.url: %s
arbitrum.rpc_url: %s
keys: {keeper: {file: keeper.key}, agent: {file: agent.key}, master: {file: master.key}}
`, network, s.access.HyperliquidURL, s.access.RPCURL))
	return s
}

func TestNoVaultIsBoundToAnAccountWithoutAKey(t *testing.T) {
	s := unboundSite(t, market.Mainnet)
	const deploy = "vault deploy --key-file owner.key"
	for role, words := range map[hyperliquid.KeylessRole]string{hyperliquid.SubAccount: "is a sub-account", hyperliquid.NativeVault: "Hyperliquid's own vaults"} {
		s.box.SetRole(s.access.Addresses.Account, role)
		expect(t, 2, words, deploy)
	}
	t.Setenv("KEEPER_HYPERLIQUID_URL", s.access.CircleURL)
	expect(t, 1, "its account could not be checked", deploy)
	if sent := s.books().Transactions; sent != 0 {
		t.Errorf("%d transactions were sent", sent)
	}
}

func TestTestnetMarginIsLostUnlessTheAccountIsOnMainnet(t *testing.T) {
	s := unboundSite(t, market.Testnet)
	check := "init account --mainnet-url " + s.access.MainnetURL
	expect(t, 2, "send it 2 real USDC", check)
	expect(t, 0, "Not checked", "init account")
	expect(t, 0, "Done", "vault deploy --key-file owner.key")
	expect(t, 0, "Done", "vault deposit 100 --key-file depositor.key")
	before := s.books().MarginUSD
	gain := func() float64 {
		s.sendMargin(market.Dollar)
		s.await("the deposit", s.box.Settled)
		return s.books().MarginUSD - before
	}
	lost := gain()
	s.box.OpenOnMainnet(s.access.Addresses.Account)
	if credited := gain(); lost != 0 || credited != 19 {
		t.Errorf("the account gained %g, and then %g", lost, credited)
	}
	expect(t, 0, "at 10x", check+" --capital 30000")
}
