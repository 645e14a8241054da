package daemon_test

import (
	"testing"
	"time"

	"basiskeeper/config"
	"basiskeeper/internal/research/report"
	"basiskeeper/market"
)

func TestADryRunHasAProfitThatOutlivesARestart(t *testing.T) {
	box, o := rig(t, nil)
	o.Config.Mode = config.DryRun
	before := keep(t, o, func() { check(t, o.Clock.Sleep(t.Context(), 65*time.Minute)) }).Profit
	after := keep(t, o, func() {}).Profit
	measured, err := report.Read(o.Journal, report.Options{})
	check(t, err)
	books, err := box.Books()
	if check(t, err); len(books.Trades) > 0 || before.Total == nil || *before.Funding <= 0 || *before.Cost < 100*market.Dollar {
		t.Fatalf("after %d real trades the funding is %v and the cost %v", len(books.Trades), before.Funding, before.Cost)
	}
	if after.Total == nil || (*after.Total-*before.Total).Abs() > market.Dollar/4 || *after.Funding != *before.Funding || measured.Profit.Total != *after.Total {
		t.Errorf("the profit was %v, is %v after a restart, and %v in the report", before.Total, after.Total, measured.Profit.Total)
	}
}
