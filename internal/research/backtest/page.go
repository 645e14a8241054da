package backtest

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"basiskeeper/config"
	"basiskeeper/internal/research/chart"
	"basiskeeper/market"
)

// Page returns the batch with its charts. Unless it is a sweep, its runs must have been traced.
func (b Batch) Page() chart.Page {
	page := chart.Page{Title: "Backtest of " + b.Runs[0].Coin, Subtitle: b.subtitle()}
	warnings := chart.Warnings(b.Warnings())
	if b.isSweep() {
		page.Blocks = slices.Concat([]chart.Block{warnings}, b.sweepCharts(), []chart.Block{b.table()})
		return page
	}
	if r := b.Runs[0]; len(b.Runs) == 1 {
		page.Blocks = append(page.Blocks, chart.Figures{
			{Label: "Return", Value: percent(r.Return), Note: orDash(r.APY, percent) + " a year"},
			{Label: "Funding capture", Value: orDash(r.FundingCapture, share), Note: "of the sum of the rates"},
			{Label: "Rebalances", Value: fmt.Sprint(r.Rebalances), Note: r.Turnover.Whole() + " USD traded"},
			{Label: "Liquidations", Value: fmt.Sprint(r.Liquidations), Note: "least alpha " + share(r.MinAlpha)},
		})
	}
	page.Blocks = append(page.Blocks, warnings, b.table(), b.profitChart(), b.returnChart())
	for _, run := range b.Runs {
		page.Blocks = append(page.Blocks, run.alphaChart(b.titled("Alpha and its band", run)))
	}
	price := b.Runs[0].series("Close", chart.Solid, func(c *closing) float64 { return c.price })
	page.Blocks = append(page.Blocks, chart.Lines{Title: "Price", X: chart.Axis{Time: true}, Series: []chart.Series{price}})
	for _, run := range b.Runs {
		page.Blocks = append(page.Blocks, run.tradeTable(b.titled("Trades", run)))
	}
	return page
}

func (b Batch) titled(title string, run Outcome) string {
	if len(b.Runs) == 1 {
		return title
	}
	return title + ", with " + b.streamName(run)
}

func (r *Result) series(name string, style chart.Style, value func(*closing) float64) chart.Series {
	series := chart.Series{Name: name, Style: style, Points: make([]chart.Point, len(r.closes))}
	for i := range r.closes {
		series.Points[i] = chart.At(r.closes[i].at, value(&r.closes[i]))
	}
	return series
}

func (b Batch) returnChart() chart.Lines {
	lines := chart.Lines{Title: "Return", X: chart.Axis{Time: true}, Y: chart.Axis{Format: chart.Percent}}
	for _, run := range b.Runs {
		lines.Series = append(lines.Series, run.series(b.streamName(run), chart.Solid, func(c *closing) float64 { return c.equity/run.StartEquity.Float() - 1 }))
	}
	return lines
}

func (b Batch) profitChart() chart.Bars {
	bars := chart.Bars{
		Title: "Profit, USD", Note: "Price counts only while spot and short differ, as after a liquidation.",
		Format: func(usd float64) string { return market.Dollars(usd).Whole() },
		Groups: []chart.Group{{Label: "Funding"}, {Label: "Cost"}, {Label: "Price"}, {Label: "Profit"}},
	}
	for _, run := range b.Runs {
		bars.Legend = append(bars.Legend, b.streamName(run))
		profit := run.EndEquity - run.StartEquity
		for i, part := range []market.USD{run.Funding, -run.Cost, profit - run.Funding + run.Cost, profit} {
			bars.Groups[i].Values = append(bars.Groups[i].Values, math.Round(part.Float()))
		}
	}
	return bars
}

func (r *Result) alphaChart(title string) chart.Lines {
	trades := chart.Series{Name: "Trades", Style: chart.Dots}
	for _, t := range r.Trades {
		if t.Alpha < 1 {
			trades.Points = append(trades.Points, chart.At(t.Time, t.Alpha))
		}
	}
	target := "Target"
	if r.Policy == config.CorridorPolicy {
		target = "Buys to"
	}
	return chart.Lines{Title: title, X: chart.Axis{Time: true}, Series: []chart.Series{
		r.series("Alpha at the close", chart.Solid, func(c *closing) float64 { return c.alpha }),
		r.series("Upper", chart.Dashed, func(c *closing) float64 { return c.band.Upper }),
		r.series(target, chart.Dashed, func(c *closing) float64 { return c.band.Target }),
		r.series("Lower", chart.Dashed, func(c *closing) float64 { return c.band.Lower }),
		r.series("Liquidation", chart.Dashed, func(*closing) float64 { return market.LiquidationAlpha(r.theta) }),
		trades,
	}}
}

func (r *Result) tradeTable(title string) chart.Table {
	const mostRows = 100
	table := chart.Table{Title: title, Header: []string{"UTC", "Side", "Reason", "Alpha", "USD", "Cost"}}
	if len(r.Trades) > mostRows {
		table.Note = fmt.Sprintf("The first %d of %d. --json lists them all.", mostRows, len(r.Trades))
	}
	for _, t := range r.Trades[:min(len(r.Trades), mostRows)] {
		side := strings.ReplaceAll(string(t.Side), "_", "-")
		table.Rows = append(table.Rows, []string{stamp(t.Time), side, string(t.Reason), share(t.Alpha), t.Size.Whole(), t.Cost.Whole()})
	}
	return table
}

// sweepCharts sets return against safety for every run, and shows what each swept flag does to the return.
func (b Batch) sweepCharts() []chart.Block {
	safety := chart.Lines{
		Title: "Return against the least alpha", Note: "Each dot is a run. Further right is further from liquidation.",
		X: chart.Axis{Label: "least alpha"}, Y: chart.Axis{Format: chart.Percent},
		Series: []chart.Series{{Name: "Stayed clear of liquidation", Style: chart.Dots}, {Name: "Passed the barrier", Style: chart.Dots}},
	}
	for _, run := range b.Runs {
		series := &safety.Series[min(run.BarsPastBarrier, 1)]
		series.Points = append(series.Points, chart.Point{X: run.MinAlpha, Y: run.Return})
	}
	blocks := []chart.Block{safety}
	for i := range b.Runs[0].Swept {
		blocks = append(blocks, b.effectChart(i))
	}
	return blocks
}

func (b Batch) effectChart(swept int) chart.Bars {
	bars := chart.Bars{Title: "Mean return by " + b.Runs[0].Swept[swept].Flag, Format: percent}
	sums, counts := map[string]float64{}, map[string]float64{}
	for _, run := range b.Runs {
		value := run.Swept[swept].Value
		if counts[value] == 0 {
			bars.Groups = append(bars.Groups, chart.Group{Label: value})
		}
		sums[value], counts[value] = sums[value]+run.Return, counts[value]+1
	}
	for i, group := range bars.Groups {
		bars.Groups[i].Values = []float64{sums[group.Label] / counts[group.Label]}
	}
	return bars
}
