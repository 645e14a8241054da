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
			"order.go", "if !x.commit(ctx) {", "if false {", "sent before they were journalled",
		},
		"the write before a transaction": {
			"tx.go", "if !x.commit(ctx) {", "if false {", "sent before they were journalled",
		},
		"the wait for an unknown outcome": {
			"order.go", "if err != nil || reply.Verdict == market.NonceUsed {", "if false {", "while the last one could still run",
		},
		"the wait for an unknown order's expiry": {
			"order.go", "expired := account.Time.After(action.Order.Expires.Add(expiryGrace))", "expired := true", "while the last one could still run",
		},
		"the distrust of a lagging account": {
			"observe.go", "case x.lags(account):", "case false:", "past the spot",
		},
	} {
		t.Run(name, func(t *testing.T) {
			overlay := mutate(t, m.file, m.safeguard, m.without)
			output, err := exec.CommandContext(t.Context(), "go", "test", "-vet=off", "-overlay", overlay, "-run", "^TestSeeds$", ".", "-seeds", "200").CombinedOutput()
			if err == nil || !strings.Contains(string(output), m.caughtAs) {
				t.Errorf("no seed failed with %q:\n%s", m.caughtAs, output)
			}
		})
	}
}

// mutate returns an overlay for the go command in which one of execution's files is changed.
func mutate(t *testing.T, file, old, replacement string) string {
	t.Helper()
	path, err := filepath.Abs(filepath.Join("..", "..", "execution", file))
	if err != nil {
		t.Fatal(err)
	}
	source, err := os.ReadFile(path)
	if err != nil || strings.Count(string(source), old) != 1 {
		t.Fatalf("%s should hold %q exactly once (%v)", file, old, err)
	}
	changed, overlay := filepath.Join(t.TempDir(), file), filepath.Join(t.TempDir(), "overlay.json")
	spec, _ := json.Marshal(map[string]map[string]string{"Replace": {path: changed}})
	for name, contents := range map[string]string{changed: strings.Replace(string(source), old, replacement, 1), overlay: string(spec)} {
		if err := os.WriteFile(name, []byte(contents), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	return overlay
}
