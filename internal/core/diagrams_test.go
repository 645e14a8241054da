// Package core holds the tests that span the core's packages.
package core

import (
	"flag"
	"os"
	"regexp"
	"strings"
	"testing"

	"basiskeeper/internal/core/trade"
	"basiskeeper/internal/core/transfer"
	"basiskeeper/internal/core/tx"
)

const page = "../../docs/machines.md"

var (
	update = flag.Bool("update", false, "redraw the diagrams in "+page)
	fence  = regexp.MustCompile("(?s)```mermaid\n.*?```")
)

func TestThePageDrawsEveryMachineAsItsTableHasIt(t *testing.T) {
	undrawn := map[string]string{
		tx.Table.Name:                 tx.Table.Diagram(),
		trade.Table.Name:              trade.Table.Diagram(),
		trade.SwapTable.Name:          trade.SwapTable.Diagram(),
		trade.OrderTable.Name:         trade.OrderTable.Diagram(),
		transfer.Table.Name:           transfer.Table.Diagram(),
		transfer.WithdrawalTable.Name: transfer.WithdrawalTable.Diagram(),
	}
	text, err := os.ReadFile(page)
	if err != nil {
		t.Fatal(err)
	}
	sections := strings.Split(string(text), "\n## ")
	for i := 1; i < len(sections); i++ {
		heading, _, _ := strings.Cut(sections[i], "\n")
		name := strings.ToLower(heading)
		if undrawn[name] == "" || !fence.MatchString(sections[i]) {
			t.Fatalf("the section %q needs a machine of its own, and a mermaid block", heading)
		}
		drawn := fence.ReplaceAllLiteralString(sections[i], "```mermaid\n"+undrawn[name]+"```")
		if drawn != sections[i] && !*update {
			t.Errorf("the diagram under %q differs from its table: run go test ./internal/core -update", heading)
		}
		sections[i] = drawn
		delete(undrawn, name)
	}
	for name := range undrawn {
		t.Errorf("the %s machine has no section", name)
	}
	if *update {
		if err := os.WriteFile(page, []byte(strings.Join(sections, "\n## ")), 0o644); err != nil {
			t.Fatal(err)
		}
	}
}
