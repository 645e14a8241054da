package fund

import (
	"fmt"
	"math"
	"slices"

	"basiskeeper/market"
)

// shareRounding is the part of the shares in play that float64 may lose over thousands of flows.
const shareRounding = 1e-12

var flowKinds = []market.VaultEventKind{market.Deposited, market.Withdrawn, market.FeesMinted, market.CostBurnt}

// tally sums flows. Fees and cancellations are among them, since they mint and burn shares, though for no money.
type tally struct {
	USD    market.USD `json:"usd"`
	Minted float64    `json:"minted"`
	Burnt  float64    `json:"burnt"`
}

func (t tally) with(flow *market.VaultEvent) tally {
	if flow.Kind == market.Deposited || flow.Kind == market.FeesMinted {
		return tally{t.USD + flow.USD, t.Minted + flow.Shares, t.Burnt}
	}
	return tally{t.USD - flow.USD, t.Minted, t.Burnt + flow.Shares}
}

// unexplained returns how much of a move of the shares the flows leave over.
func (t tally) unexplained(before, after float64) float64 {
	rest := after - before - t.Minted + t.Burnt
	if math.Abs(rest) <= shareRounding*(before+after+t.Minted+t.Burnt) {
		return 0
	}
	return rest
}

// findings are the flows that any pass of a search has shown, each once.
type findings struct {
	// inherited is what the pass under way had found before a restart. Its flows are not known one by one.
	inherited tally
	flows     []market.VaultEvent
	keys      map[string]bool
}

// add reports whether an event is a flow, and a new one.
func (f *findings) add(event market.VaultEvent) bool {
	if !slices.Contains(flowKinds, event.Kind) || f.keys[keyOf(&event)] {
		return false
	}
	if f.keys == nil {
		f.keys = map[string]bool{}
	}
	f.flows, f.keys[keyOf(&event)] = append(f.flows, event), true
	return true
}

func (f *findings) upTo(block uint64) tally {
	sum := f.inherited
	for i := range f.flows {
		if f.flows[i].Block <= block {
			sum = sum.with(&f.flows[i])
		}
	}
	return sum
}

func keyOf(event *market.VaultEvent) string { return fmt.Sprintf("%s/%d", event.Tx, event.Index) }
