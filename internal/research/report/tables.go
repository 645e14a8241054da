package report

import (
	"fmt"
	"io"
	"math"
	"slices"
	"strings"
	"time"

	"basiskeeper/internal/research/chart"
	"basiskeeper/market"
)

// missing stands in a cell that has too few trades behind it.
const missing = "–"

// WriteText writes the report as tables for a terminal.
func (r *Report) WriteText(w io.Writer) error {
	if _, err := fmt.Fprintln(w, strings.TrimSuffix(r.title()+"\n"+r.subtitle(), "\n")); err != nil {
		return err
	}
	if len(r.Notes) > 0 {
		fmt.Fprintf(w, "\n%s\n", strings.Join(r.Notes, "\n"))
	}
	for _, table := range slices.Concat(r.Profit.tables(), r.Execution.tables(), r.Liquidity.tables()) {
		fmt.Fprintln(w)
		if err := table.WriteText(w); err != nil {
			return err
		}
		if table.Note != "" {
			fmt.Fprintln(w, " ", table.Note)
		}
	}
	return nil
}

func (r *Report) title() string {
	switch {
	case r.Coin == "":
		return "Report"
	case r.DryRun:
		return fmt.Sprintf("Report on a dry run of %s on %s", r.Coin, r.Place())
	}
	return fmt.Sprintf("Report on %s on %s", r.Coin, r.Place())
}

func (r *Report) subtitle() string {
	if r.From.IsZero() {
		return ""
	}
	text := span(r.From, r.To)
	if r.Vault != "" {
		text += "; vault " + r.Vault
	}
	return text
}

func (p *Profit) tables() []chart.Table {
	if p == nil {
		return nil
	}
	tables := []chart.Table{{
		Title: "Profit, USD", Note: "From " + span(p.From, p.To) + ". Basis includes the spot routes' fees. The keeper's key pays the gas.",
		Rows: [][]string{
			{"Equity at the start", dollars(p.StartEquity)},
			{"Deposits less redemptions", dollars(p.Flows)},
			{"Funding", dollars(p.Funding)},
			{"Basis", dollars(p.Basis)},
			{"Fill fees", dollars(-p.FillFees)},
			{"Transfer fees", dollars(-p.TransferFees)},
			{"Equity at the end", dollars(p.EndEquity)},
			{"Profit", dollars(p.Total)},
			{"Gas", dollars(-p.Gas)},
			{"Profit after gas", dollars(p.AfterGas)},
			{"Yearly rate", percentIfKnown(p.APY)},
		},
	}}
	if p.FundingCapture != nil {
		tables = append(tables, p.captureTable())
	}
	return tables
}

func (p *Profit) captureTable() chart.Table {
	o := &p.Offer
	row := func(label string, amount market.USD) []string {
		return []string{label, dollars(amount), percentIfKnown(o.share(amount))}
	}
	return chart.Table{
		Title: "Funding capture", Header: []string{"", "USD", "Share"}, Note: "On offer is what a short as large as the whole equity would have earned.",
		Rows: [][]string{
			row("Funding on offer", o.Total), row("Lost to margin", o.Margin), row("Lost to idle cash", o.IdleCash),
			row("Lost to trading", o.Trading), row("Kept as profit", p.Total),
		},
	}
}

func (e *Execution) tables() []chart.Table {
	if e == nil {
		return nil
	}
	if both := e.Sides[len(e.Sides)-1]; both.Stats == nil {
		return []chart.Table{e.costTable()}
	}
	return []chart.Table{e.costTable(), e.bufferTable(), e.sizeTable(), e.neededTable()}
}

// bySide returns a table with a column for each side, and a function that adds a row to it.
func (e *Execution) bySide(title, corner, note string) (*chart.Table, func(label string, cell func(*Side) string)) {
	table := &chart.Table{Title: title, Note: note, Header: []string{corner}}
	for i := range e.Sides {
		table.Header = append(table.Header, e.Sides[i].name())
	}
	return table, func(label string, cell func(*Side) string) {
		row := []string{label}
		for i := range e.Sides {
			row = append(row, cell(&e.Sides[i]))
		}
		table.Rows = append(table.Rows, row)
	}
}

// measured is a cell that needs the side's statistics.
func measured(cell func(*Side) string) func(*Side) string {
	return func(s *Side) string {
		if s.Stats == nil {
			return missing
		}
		return cell(s)
	}
}

func (e *Execution) costTable() chart.Table {
	table, row := e.bySide("Target against realised cost", "Side",
		fmt.Sprintf("Left out: %d with a single leg, %d failed, %d abandoned, %d under way.", e.SingleLeg, e.Failed, e.Abandoned, e.UnderWay))
	ofVolume := func(cost, volume market.USD) string {
		if volume == 0 {
			return missing
		}
		return bps(market.BpsOf(cost, volume))
	}
	row("Trades", func(s *Side) string { return fmt.Sprint(s.Trades) })
	row("Volume, USD", func(s *Side) string { return s.Volume.Whole() })
	row("Realised cost, USD", func(s *Side) string { return s.RealizedCost.Whole() })
	row("Target, bps of volume", func(s *Side) string { return ofVolume(s.TargetCost, s.Volume) })
	row("Realised, bps of volume", func(s *Side) string { return ofVolume(s.RealizedCost, s.Volume) })
	row("Median target, bps", measured(func(s *Side) string { return bps(s.Stats.MedianTarget) }))
	row("Median realised, bps", measured(func(s *Side) string { return bps(s.Stats.MedianRealized) }))
	row("Its 95% interval", measured(func(s *Side) string { return bps(s.MedianInterval[0]) + " to " + bps(s.MedianInterval[1]) }))
	return *table
}

func (e *Execution) bufferTable() chart.Table {
	table, row := e.bySide("Win rate by buffer: plain / capital-weighted", "Buffer", "A trade wins when it costs no more than its target and the buffer.")
	row("As traded", measured(func(s *Side) string { return s.Stats.text() }))
	for i, buffer := range buffers {
		row(fmt.Sprintf("%g bps", buffer), measured(func(s *Side) string { return s.Stats.ByBuffer[i].text() }))
	}
	return *table
}

func (e *Execution) sizeTable() chart.Table {
	table, row := e.bySide("Win rate by minimum size: plain / capital-weighted", "From USD", "At the buffer as traded, with the number of trades.")
	for i, size := range minSizes {
		row(size.Whole(), func(s *Side) string {
			cohort, rate := s.ByMinSize[i], missing
			if cohort.Stats != nil {
				rate = cohort.Stats.text()
			}
			return fmt.Sprintf("%s (%d)", rate, cohort.Trades)
		})
	}
	return *table
}

func (e *Execution) neededTable() chart.Table {
	table, row := e.bySide("Buffer needed, bps: plain / capital-weighted", "Win rate", "These rates take 10, 20 and 50 trades.")
	for i, wanted := range wantedPercents {
		row(fmt.Sprintf("%d%%", wanted), measured(func(s *Side) string {
			if i >= len(s.Stats.Needed) {
				return missing
			}
			return bpsAtLeast(s.Stats.Needed[i].Plain) + " / " + bpsAtLeast(s.Stats.Needed[i].Weighted)
		}))
	}
	return *table
}

func (l *Liquidity) tables() []chart.Table {
	if l == nil {
		return nil
	}
	curves := chart.Table{Title: "Quoted cost by size, bps", Header: []string{"Side", "USD", "10%", "Median", "90%"}}
	add := func(side string, points []CurvePoint) {
		for _, p := range points {
			curves.Rows = append(curves.Rows, []string{side, p.Size.Whole(), bps(p.Low), bps(p.Median), bps(p.High)})
		}
	}
	add("buy-basis", l.BuyCurve)
	add("sell-basis", l.SellCurve)
	least, most := l.LatestCapacity, l.LatestCapacity
	for _, p := range l.Capacity {
		least, most = min(least, p.Capacity), max(most, p.Capacity)
	}
	return []chart.Table{curves, {
		Title: "Capacity, USD", Note: "The equity whose reset fits one trade within budget. Costs were known " + percent(l.Measured) + " of the time.",
		Rows: [][]string{
			{"Safe (25% quantile)", l.safeText()}, {"Least", least.Whole()}, {"Most", most.Whole()}, {"Latest", l.LatestCapacity.Whole()},
		},
	}}
}

func (l *Liquidity) safeText() string {
	if l == nil || l.SafeCapacity == nil {
		return missing
	}
	return l.SafeCapacity.Whole()
}

func (w WinRate) text() string { return percent(w.Plain) + " / " + percent(w.Weighted) }

// dollars keeps the cents of an amount too small to show without them.
func dollars(u market.USD) string {
	if u.Abs() < 100*market.Dollar {
		return fmt.Sprintf("%.2f", u.Float())
	}
	return u.Whole()
}

func span(from, to time.Time) string {
	const layout = "2006-01-02 15:04"
	return from.UTC().Format(layout) + " to " + to.UTC().Format(layout) + " UTC"
}

// bpsAtLeast rounds up, so that the buffer shown is enough.
func bpsAtLeast(b market.Bps) string { return bps(market.Bps(math.Ceil(float64(b)*10) / 10)) }

func percentIfKnown(v *float64) string {
	if v == nil {
		return missing
	}
	return percent(*v)
}

func bps(b market.Bps) string  { return fmt.Sprintf("%.1f", b) }
func percent(v float64) string { return fmt.Sprintf("%.1f%%", 100*v) }
