package engine

import (
	"testing"
	"time"

	"basiskeeper/internal/core/facts"
	"basiskeeper/internal/core/machine"
	"basiskeeper/market"
)

func TestAPeakIsStoredOnARiseAndWhenItIsOld(t *testing.T) {
	var p peak
	for _, step := range []struct {
		after         time.Duration
		price, stored market.Price
		writes        int
	}{
		{0, 3000, 3000, 1},
		{time.Minute, 3029, 3000, 0},
		{2 * time.Minute, 3031, 3031, 1},
		{32 * time.Minute, 2000, 3031, 0},
		{33 * time.Minute, 0, 3031, 0},
		{34 * time.Minute, 2000, 2000, 1},
	} {
		turn := machine.Turn{Now: noon.Add(step.after)}
		high := p.observe(&turn, step.price*market.OnePrice, new(facts.Vault))
		if p.stored.Price != step.stored*market.OnePrice || len(turn.Records) != step.writes || high != 0 {
			t.Errorf("after %v the peak is %s, with %d writes and an unseen high of %s", step.after, p.stored.Price, len(turn.Records), high)
		}
	}
}

func TestAPriceFromBeforeTheStartCountsForAnHour(t *testing.T) {
	p, vault := peak{inherited: pricedAt{4000, noon.Add(-50 * time.Minute)}}, new(facts.Vault)
	want := func(after time.Duration, high market.Price) {
		t.Helper()
		if got := p.observe(&machine.Turn{Now: noon.Add(after)}, 2000, vault); got != high {
			t.Errorf("after %v the high is %d, want %d", after, got, high)
		}
	}
	want(0, 4000)
	vault.At, vault.Vault.Report.Price = noon, 3000
	want(5*time.Minute, 4000)
	vault.Vault.Report.Price = 5000 // a later report is this process's own
	want(10*time.Minute, 3000)
	want(64*time.Minute, 3000)
	want(65*time.Minute, 0)
}
