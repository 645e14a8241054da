package report

import (
	"encoding/csv"
	"io"
	"strconv"
	"time"

	"basiskeeper/internal/core/journal"
	"basiskeeper/market"
)

var csvHeader = []string{
	"id", "started", "ended", "dry_run", "state", "side", "reason", "route", "usd", "mark", "alpha",
	"spot_qty", "spot_usd", "perp_qty", "perp_usd", "target_cost_bps", "realized_cost_bps", "buffer_bps", "won",
	"taker_fee_usd", "gas_usd", "transfer_fee_usd", "swap_tx",
}

// WriteCSV writes every trade in the range, oldest first. One that did not complete has no realised cost and neither wins nor loses.
func (r *Report) WriteCSV(w io.Writer) error {
	rows := csv.NewWriter(w)
	_ = rows.Write(csvHeader) // Error reports it below
	for i := range r.trades {
		t := &r.trades[i]
		var cost, won string
		if t.State == journal.Completed {
			cost, won = csvBps(t.RealizedCost), strconv.FormatBool(t.Won())
		}
		_ = rows.Write([]string{
			strconv.FormatInt(t.ID, 10), csvTime(t.Started), csvTime(t.Ended), strconv.FormatBool(r.DryRun),
			string(t.State), string(t.Side), string(t.Purpose), t.Route, t.Size.String(), t.Mark.String(), strconv.FormatFloat(t.Alpha, 'f', 6, 64),
			t.Spot.Qty.String(), t.Spot.USD.String(), t.Hedged.String(), t.HedgedValue.String(), csvBps(t.TargetCost), cost, csvBps(t.Buffer), won,
			t.TakerFee.String(), t.Gas.String(), t.TransferFee.String(), t.SwapTx,
		})
	}
	rows.Flush()
	return rows.Error()
}

func csvBps(b market.Bps) string { return strconv.FormatFloat(float64(b), 'f', 4, 64) }

func csvTime(t time.Time) string {
	if t.IsZero() {
		return ""
	}
	return t.UTC().Format("2006-01-02T15:04:05.000Z")
}
