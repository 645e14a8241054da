package backtest

import (
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"basiskeeper/config"
	"basiskeeper/internal/research/chart"
	"basiskeeper/market"
)

// figure is one line of the results. Those that are swept also make the columns of a sweep.
type figure struct {
	name  string
	swept bool
	text  func(*Result) string
}

var figures = []figure{
	{"Return", true, func(r *Result) string { return percent(r.Return) }},
	{"APY", true, func(r *Result) string { return orDash(r.APY, percent) }},
	{"Funding capture", true, func(r *Result) string { return orDash(r.FundingCapture, share) }},
	{"Funding, USD", false, func(r *Result) string { return r.Funding.Whole() }},
	{"Cost, USD", true, func(r *Result) string { return r.Cost.Whole() }},
	{"Max drawdown", true, func(r *Result) string { return percent(r.MaxDrawdown) }},
	{"Rebalances", true, func(r *Result) string { return fmt.Sprint(r.Rebalances) }},
	{"Turnover, USD", false, func(r *Result) string { return r.Turnover.Whole() }},
	{"Average alpha", false, func(r *Result) string { return share(r.AvgAlpha) }},
	{"Least alpha", true, func(r *Result) string { return share(r.MinAlpha) }},
	{"Average leverage", false, func(r *Result) string { return fmt.Sprintf("%.2fx", r.AvgLeverage) }},
	{"Bars past barrier", true, func(r *Result) string { return fmt.Sprint(r.BarsPastBarrier) }},
	{"Liquidations", true, func(r *Result) string { return fmt.Sprint(r.Liquidations) }},
	{"Funding known for", false, func(r *Result) string { return percent(r.FundingCoverage) }},
	{"Band at the start", false, func(r *Result) string { return bandText(r.StartBand) }},
	{"Band at the end", false, func(r *Result) string { return bandText(r.EndBand) }},
}

// WriteText writes the results as a table for a terminal.
func (b Batch) WriteText(w io.Writer) error {
	fmt.Fprintf(w, "%s\n\n", b.subtitle())
	return b.table().WriteText(w)
}

// Warnings returns the notes and what the runs warn of, each once.
func (b Batch) Warnings() []string {
	all := slices.Clone(b.Notes)
	for _, run := range b.Runs {
		for _, warning := range run.Warnings {
			if warning = run.FundingFile + ": " + warning; !slices.Contains(all, warning) {
				all = append(all, warning)
			}
		}
	}
	return all
}

func (b Batch) isSweep() bool { return len(b.Runs[0].Swept) > 0 }

func (b Batch) subtitle() string {
	r := b.Runs[0]
	text := fmt.Sprintf("%s at up to %dx, %s to %s UTC; %s engine, %s band", r.Coin, r.MaxLeverage, stamp(r.From), stamp(r.To), r.Engine, r.BandMode)
	if r.Policy == config.CorridorPolicy {
		text = strings.TrimSuffix(text, string(r.BandMode)+" band") + "the corridor, whose purchases land at the band's middle figure"
	}
	if r.Adaptive {
		text += " with the adaptive lower boundary"
	}
	if !slices.ContainsFunc(b.Runs, func(o Outcome) bool { return o.BuyCostBps != r.BuyCostBps || o.SellCostBps != r.SellCostBps }) {
		text += fmt.Sprintf("; costs of %g bps buy-basis and %g sell-basis", r.BuyCostBps, r.SellCostBps)
	}
	return text
}

// streamName is the run's funding file, without its folder unless that is needed to tell it from another.
func (b Batch) streamName(run Outcome) string {
	name := filepath.Base(run.FundingFile)
	if slices.ContainsFunc(b.Runs, func(o Outcome) bool { return o.FundingFile != run.FundingFile && filepath.Base(o.FundingFile) == name }) {
		return run.FundingFile
	}
	return name
}

func (b Batch) severalStreams() bool {
	return slices.ContainsFunc(b.Runs, func(o Outcome) bool { return o.FundingFile != b.Runs[0].FundingFile })
}

func (b Batch) table() chart.Table {
	if b.isSweep() {
		return b.sweepTable()
	}
	table := chart.Table{Title: "Results", Header: []string{"Funding"}}
	for _, run := range b.Runs {
		table.Header = append(table.Header, b.streamName(run))
	}
	for _, f := range figures {
		row := []string{f.name}
		for _, run := range b.Runs {
			row = append(row, f.text(run.Result))
		}
		table.Rows = append(table.Rows, row)
	}
	return table
}

func (b Batch) sweepTable() chart.Table {
	table, several := chart.Table{Title: "Sweep"}, b.severalStreams()
	for _, run := range b.Runs {
		var header, row []string
		if several {
			header, row = []string{"Funding"}, []string{b.streamName(run)}
		}
		for _, v := range run.Swept {
			header, row = append(header, v.Flag), append(row, v.Value)
		}
		for _, f := range figures {
			if f.swept {
				header, row = append(header, f.name), append(row, f.text(run.Result))
			}
		}
		table.Header, table.Rows = header, append(table.Rows, row)
	}
	return table
}

func orDash(v *float64, format chart.Format) string {
	if v == nil {
		return "–"
	}
	return format(*v)
}

func bandText(b market.Band) string {
	return fmt.Sprintf("%.3f, %.3f, %.3f", b.Lower, b.Target, b.Upper)
}
func share(v float64) string   { return fmt.Sprintf("%.3f", v) }
func percent(v float64) string { return fmt.Sprintf("%.2f%%", 100*v) }
