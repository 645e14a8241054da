package simulation

import (
	"encoding/json"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

// TestTheSimulationCanFail takes one safeguard at a time out of the shipped code, and demands that some seed notices.
func TestTheSimulationCanFail(t *testing.T) {
	if os.Getenv("SLOW_TESTS") == "" {
		t.Skip("compiles the keeper several times: set SLOW_TESTS=1 to run it")
	}
	for name, m := range map[string]struct{ file, safeguard, without, caughtAs string }{
		"the write before an order or a withdrawal": {
			"internal/core/lanes/jobs.go", "terms{limit: perpRequest, sends: true}", "terms{limit: perpRequest}", "sent before they were journalled",
		},
		"the write before a transaction": {
			"internal/core/lanes/jobs.go", "terms{limit: nodeRequest, sends: true}", "terms{limit: nodeRequest}", "sent before they were journalled",
		},
		"the wait for an unknown outcome": {
			"internal/core/trade/order.go", "case call == nil || call.Err != nil:",
			"case call == nil:\ncase call.Err != nil:\no.denial = &market.Reply{Verdict: market.Refused}", "while the last one could still run",
		},
		"the wait for an unknown order's expiry": {
			"internal/core/trade/trace.go", "return at.After(", "return true || at.After(", "while the last one could still run",
		},
		"the distrust of a lagging account": {
			"internal/core/facts/answers.go", " && (order != nil || !a.lags(turn, answer)):", ":", "past the spot",
		},
		"the ageing of answers by the venue's clock": {
			"internal/core/facts/clock.go", "c.lag = c.clock.lag(asked, stamp)", "c.lag = 0", "liquidated",
		},
		"the list of refusals": {
			"venues/hyperliquid/refusal.go", "return unknownSigner.MatchString(text) ||", `return text != "" ||`, "while the last one could still run",
		},
		"the void of a withdrawal's nonce": {
			"internal/core/transfer/withdrawer.go", "w.void.begin(turn, w.action)", "w.void.found(account.Time)", "a withdrawal was signed while the last one",
		},
		"the look at the open-interest cap": {
			"internal/core/engine/work.go", "d.Side == market.BuyBasis && !w.facts.Cap.Clear(turn)", "false", "the venue would not hedge",
		},
		"the carry gate": {"internal/policy/policy.go", "case !(c.Funding > 0):", "case false:", "although funding has turned"},
		"the orders' own lane": {
			"internal/core/engine/work.go", "w.hedger.Act(turn, d, s)",
			"if w.chainFree() && v.health.Vault != facts.Slow { w.hedger.Act(turn, d, s) }", "liquidated",
		},
		"the distrust of a price that has collapsed": {
			"controller/leave.go", "case r.neededAtTheHigh(d.Withdraw):", "case false:", "withdrawn after a collapse",
		},
	} {
		t.Run(name, func(t *testing.T) {
			overlay := mutate(t, m.file, m.safeguard, m.without)
			output, err := exec.CommandContext(t.Context(), "go", "test", "-vet=off", "-overlay", overlay, "-run", "^TestSeeds$", ".", "-seeds", "500", "-until", m.caughtAs).CombinedOutput()
			if err == nil || !strings.Contains(string(output), m.caughtAs) {
				t.Errorf("no seed failed with %q:\n%s", m.caughtAs, output)
			}
		})
	}
}

// mutate returns an overlay for the go command in which one of the module's files is changed.
func mutate(t *testing.T, file, old, replacement string) string {
	t.Helper()
	path, err := filepath.Abs(filepath.Join("..", "..", "..", file))
	if err != nil {
		t.Fatal(err)
	}
	source, err := os.ReadFile(path)
	if err != nil || strings.Count(string(source), old) != 1 {
		t.Fatalf("%s should hold %q exactly once (%v)", file, old, err)
	}
	changed, overlay := filepath.Join(t.TempDir(), "changed.go"), filepath.Join(t.TempDir(), "overlay.json")
	spec, _ := json.Marshal(map[string]map[string]string{"Replace": {path: changed}})
	for name, contents := range map[string]string{changed: strings.Replace(string(source), old, replacement, 1), overlay: string(spec)} {
		if err := os.WriteFile(name, []byte(contents), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	return overlay
}
