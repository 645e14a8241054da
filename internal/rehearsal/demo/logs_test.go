package demo

import (
	"testing"
	"time"

	"basiskeeper/market"
)

func TestADepositIsNoProfitWhileItsLogIsLate(t *testing.T) {
	t.Parallel()
	r := play(t, tape(ramp(1)), "{at: 5m, do: logs_late, by: 10m, for: 1h}, {at: 11m, do: deposit, usd: 50000}").wantSound()
	samples, err := r.Journal.Samples(time.Time{})
	r.check(err)
	for _, sample := range samples {
		if profit := sample.Equity - sample.Flows - 200_000*market.Dollar; profit.Abs() > 2000*market.Dollar {
			t.Fatalf("at %s the profit is %s", sample.Time, profit)
		}
	}
	if last := samples[len(samples)-1]; last.Flows != 50_000*market.Dollar {
		t.Errorf("the flows end at %s", last.Flows)
	}
	r.wantSaid("will be read again").wantTrades("buy_basis deposit")
}
