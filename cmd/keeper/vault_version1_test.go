//go:build !nosandbox

package main

import (
	"math"
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/ethereum/go-ethereum/common"

	"basiskeeper/internal/operator/keys"
	"basiskeeper/internal/rehearsal/sandbox"
	"basiskeeper/market"
)

func TestAVaultOfVersion1IsServedAndSaysWhatItLacks(t *testing.T) {
	s := newQuickSite(t, sandbox.Options{FirstVault: true})
	anyone := common.MaxAddress.Hex()
	for line, words := range map[string]string{
		"set-fees --management-bps 100 --recipient " + anyone: "no fees", "set-fees": "no fees", "pay-fees": "no fees",
		"allow-list on": "no allow-list", "allow-depositor " + anyone: "no allow-list", "remove-depositor " + anyone: "no allow-list",
		"cancel": "no way to cancel", "redeem-in-kind all": "no exit in kind", "set-bounds --min-margin-bps 700": "no bounds",
	} {
		s.refuses(2, "is of version 1, which has "+words, line+asOwner)
	}
	s.refuses(2, "keeper vault set-keeper none", "revoke-keeper"+asGuardian)
	s.refuses(2, "has no stop to lift", "lift-stop"+asOwner)
	s.shows("of version 1", "has no bounds", "Deposits may deposit")
	if status := s.status(s.holder()); status.Version != 1 || status.Pricing != nil || status.Bounds != nil || status.Fees != nil {
		t.Errorf("got %+v", status)
	}
	expect(t, 0, `"Vaults of version 1"`, "doctor")

	s.fund(s.holder(), 100)
	s.depositorSends("deposit 100 USDC", "deposit 100")
	s.depositorSends("Done: redeem", "redeem 50")
	for _, line := range []string{"pause", "set-guardian " + anyone, "set-limits --report-age 1d"} {
		s.ownerSends("Done", line)
	}
	s.depositorSends("through the queue", "redeem 100")
	s.ownerSends("Done", "unpause")
	s.keeperCall(market.Call{Kind: market.CallFulfil, USD: 1000 * market.Dollar}, 0)
	wallet := s.status(s.holder()).Holder.USDC
	s.depositorSends("Done: claim", "claim")
	if status := s.status(s.holder()); (status.Holder.USDC-wallet-100*market.Dollar).Abs() > 10 || status.Roles.Guardian != common.MaxAddress || status.Limits["report-age"] != "1d" {
		t.Errorf("got %+v for %+v", status, status.Holder)
	}
}

func TestTheGuideMovesADepositorToANewVault(t *testing.T) {
	page, err := os.ReadFile("../../docs/vault-version-1.md")
	if err != nil {
		t.Fatal(err)
	}
	guide := regexp.MustCompile("(?s)### Moving the depositors.*?\n## ").FindString(string(page))
	s := newQuickSite(t, sandbox.Options{FirstVault: true})
	old, wallet := s.access.Addresses.Vault, s.status(s.holder()).Holder.USDC
	guide = strings.NewReplacer(" --keystore owner.json", asOwner, " --keystore me.json", asDepositor, "https://your-node.example", s.access.RPCURL,
		"0xYourGuardian", keys.Address(s.access.Keys.Guardian).Hex(), "0xOldVault", old.Hex()).Replace(guide)

	stopKeeper := s.runKeeper("run")
	// What the guide leaves to patience and an editor.
	before := map[string]func(){
		"keeper vault set-keeper": func() {
			s.await("the unwind", func() bool {
				b := s.books()
				return b.Spot == 0 && b.Short == 0 && b.InTransitUSD == 0 && b.MarginUSD < 10
			})
			stopKeeper()
			s.box.PassAMinute()
		},
		"keeper vault deploy": func() {
			if status := s.status(s.holder()); status.Status != "open" || status.TotalAssets-status.Cash > market.Dollar {
				t.Fatalf("the old vault is not all cash: %+v", status)
			}
			text, err := os.ReadFile("keeper.yaml")
			s.check(err)
			saveFile(t, "keeper.yaml", strings.Replace(string(text), "vault: "+old.Hex(), "journal: keeper-2.db", 1))
		},
		"keeper run": s.box.PassAMinute,
	}
	for _, command := range guideCommands(t, guide) {
		for start, prepare := range before {
			if strings.HasPrefix(command, start) {
				prepare()
				delete(before, start)
			}
		}
		if command != "keeper run" {
			expect(t, 0, "", strings.ReplaceAll(strings.TrimPrefix(command, "keeper "), "0xNewVault", s.settings().Vault.Hex()))
			continue
		}
		// The sandbox's books know only its first vault.
		s.runKeeperUntil("the new vault's position", func(b sandbox.Books) bool {
			status := s.status(s.holder())
			return status.Report.Short > 0 && status.Cash < status.TotalAssets/20
		}, "run")()
	}

	left := decodeJSON[vaultStatus](t, expect(t, 0, "", "vault status --json --vault "+old.Hex()))
	now := s.status(s.holder())
	if kept := (now.Holder.USDC - wallet + now.Holder.Value).Float(); len(before) > 0 || left.Shares != 0 || left.Cash > market.Dollar ||
		now.Version != 2 || now.Vault == old || now.Terms.Account != left.Terms.Account || now.Holder.Shares != "25000" || math.Abs(kept-30_000) > 300 {
		t.Errorf("with %d steps not reached, %.2f USDC went from %+v to %+v", len(before), kept, left, now)
	}
}

// guideCommands returns the shell commands of a page whose URLs have been replaced with the sandbox's.
func guideCommands(t *testing.T, page string) (commands []string) {
	for _, block := range regexp.MustCompile("(?s)```sh\n(.*?)```").FindAllStringSubmatch(page, -1) {
		script := strings.ReplaceAll(block[1], "\\\n", "")
		if strings.Count(script, "://") != strings.Count(script, "http://127.0.0.1:") {
			t.Fatalf("this would reach beyond the sandbox:\n%s", script)
		}
		commands = append(commands, strings.Split(strings.TrimSpace(script), "\n")...)
	}
	return commands
}
