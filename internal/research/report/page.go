package report

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"basiskeeper/internal/core/journal"
	"basiskeeper/internal/research/chart"
	"basiskeeper/market"
)

// Page returns the report with its charts.
func (r *Report) Page() chart.Page {
	page := chart.Page{Title: r.title(), Subtitle: r.subtitle()}
	add := func(tables []chart.Table, charts ...chart.Block) {
		for _, table := range tables {
			page.Blocks = append(page.Blocks, table)
		}
		page.Blocks = append(page.Blocks, charts...)
	}
	if p := r.Profit; p != nil {
		add(nil, chart.Figures{
			{Label: "Profit, USD", Value: dollars(p.Total), Note: dollars(p.AfterGas) + " after gas"},
			{Label: "Funding, USD", Value: dollars(p.Funding), Note: "against " + dollars(p.Cost) + " of costs"},
			{Label: "Yearly rate", Value: percentIfKnown(p.APY)},
			{Label: "Funding capture", Value: percentIfKnown(p.FundingCapture)},
			{Label: "Trades", Value: fmt.Sprint(len(r.trades))},
			{Label: "Safe capacity, USD", Value: r.Liquidity.safeText(), Note: "equity is " + p.EndEquity.Whole()},
		})
	}
	add(nil, chart.Warnings(r.Notes))
	if r.Profit != nil {
		add(r.Profit.tables(), r.Profit.splitChart(), r.profitChart(), r.alphaChart())
	}
	if e := r.Execution; e != nil {
		add(e.tables(), e.charts()...)
	}
	if l := r.Liquidity; l != nil {
		add(l.tables(), l.curveChart(), r.capacityChart())
	}
	return page
}

func (p *Profit) splitChart() chart.Bars {
	part := func(label string, amount market.USD) chart.Group {
		return chart.Group{Label: label, Values: []float64{amount.Float()}}
	}
	return chart.Bars{
		Title: "Where the profit came from, USD", Format: func(usd float64) string { return dollars(market.Dollars(usd)) },
		Groups: []chart.Group{part("Funding", p.Funding), part("Basis", p.Basis), part("Fees", -p.FillFees-p.TransferFees), part("Gas", -p.Gas)},
	}
}

// overTime draws a value of the samples, broken where the keeper was away.
func (r *Report) overTime(name string, style chart.Style, value func(*journal.Sample) float64) chart.Series {
	series := chart.Series{Name: name, Style: style}
	for i := range r.samples {
		s := &r.samples[i]
		if i > 0 && s.Time.Sub(r.samples[i-1].Time) > sampleReach {
			series.Points = append(series.Points, chart.At(s.Time, math.NaN()))
		}
		series.Points = append(series.Points, chart.At(s.Time, value(s)))
	}
	return series
}

func (r *Report) profitChart() chart.Lines {
	first := &r.samples[0]
	profit := r.overTime("Profit", chart.Solid, func(s *journal.Sample) float64 { return (s.Equity - first.Equity - s.Flows + first.Flows).Float() })
	funding := r.overTime("Funding", chart.Solid, func(s *journal.Sample) float64 { return (*s.Funding - *first.Funding).Float() })
	return chart.Lines{Title: "Profit over time, USD", X: chart.Axis{Time: true}, Series: []chart.Series{profit, funding}}
}

func (r *Report) alphaChart() chart.Lines {
	if slices.ContainsFunc(r.samples, func(s journal.Sample) bool { return s.SellTo > 0 }) {
		return r.corridorChart()
	}
	return chart.Lines{Title: "Alpha and its band", X: chart.Axis{Time: true}, Series: []chart.Series{
		r.overTime("Alpha", chart.Solid, func(s *journal.Sample) float64 { return onlyIf(s.Alpha < 1, s.Alpha) }),
		r.overTime("Upper", chart.Dashed, func(s *journal.Sample) float64 { return s.Band.Upper }),
		r.overTime("Target", chart.Dashed, func(s *journal.Sample) float64 { return s.Band.Target }),
		r.overTime("Lower", chart.Dashed, func(s *journal.Sample) float64 { return s.Band.Lower }),
	}}
}

// corridorChart leaves out the upper walls while nothing may be bought, since they are 1 then.
func (r *Report) corridorChart() chart.Lines {
	return chart.Lines{Title: "Alpha in its corridor", X: chart.Axis{Time: true}, Series: []chart.Series{
		r.overTime("Alpha", chart.Solid, func(s *journal.Sample) float64 { return onlyIf(s.Alpha < 1, s.Alpha) }),
		r.overTime("Upper", chart.Solid, func(s *journal.Sample) float64 { return onlyIf(s.Band.Target < 1, s.Band.Upper) }),
		r.overTime("Buy to", chart.Dashed, func(s *journal.Sample) float64 { return onlyIf(s.Band.Target < 1, s.Band.Target) }),
		r.overTime("Sell to", chart.Dashed, func(s *journal.Sample) float64 { return cmp.Or(s.SellTo, s.Band.Target) }),
		r.overTime("Lower", chart.Solid, func(s *journal.Sample) float64 { return s.Band.Lower }),
	}}
}

func onlyIf(shown bool, value float64) float64 {
	if !shown {
		return math.NaN()
	}
	return value
}

func (e *Execution) charts() []chart.Block {
	sides, both := e.Sides[:len(e.Sides)-1], e.Sides[len(e.Sides)-1]
	if both.Trades == 0 {
		return nil
	}
	scatter := chart.Lines{Title: "Realised against target cost, bps", X: chart.Axis{Label: "target"}, Y: chart.Axis{Label: "realised"}}
	history := chart.Lines{Title: "Realised cost over time, bps", X: chart.Axis{Time: true}}
	for _, side := range sides {
		against, when := chart.Series{Name: side.name(), Style: chart.Dots}, chart.Series{Name: side.name(), Style: chart.Dots}
		for _, t := range side.trades {
			against.Points = append(against.Points, chart.Point{X: float64(t.TargetCost), Y: float64(t.RealizedCost)})
			when.Points = append(when.Points, chart.At(t.Started, float64(t.RealizedCost)))
		}
		scatter.Series, history.Series = append(scatter.Series, against), append(history.Series, when)
	}
	targets := sortedCosts(both.trades, target)
	low, high := targets[0]-1, targets[len(targets)-1]+1
	scatter.Series = append(scatter.Series, chart.Series{Name: "On target", Style: chart.Dashed, Points: []chart.Point{{X: low, Y: low}, {X: high, Y: high}}})
	if both.Stats == nil {
		return []chart.Block{scatter, history}
	}
	return []chart.Block{scatter, both.bufferChart(), history}
}

func (s *Side) bufferChart() chart.Lines {
	plain, weighted := chart.Series{Name: "Plain"}, chart.Series{Name: "Capital-weighted", Style: chart.Dashed}
	for buffer := market.Bps(0); buffer <= buffers[len(buffers)-1]; buffer += 0.5 {
		rate := winRateAt(s.trades, s.Volume, buffer)
		plain.Points = append(plain.Points, chart.Point{X: float64(buffer), Y: rate.Plain})
		weighted.Points = append(weighted.Points, chart.Point{X: float64(buffer), Y: rate.Weighted})
	}
	return chart.Lines{
		Title: "Win rate of both sides", X: chart.Axis{Label: "buffer, bps"}, Y: chart.Axis{Format: chart.Percent}, Series: []chart.Series{plain, weighted},
	}
}

func (l *Liquidity) curveChart() chart.Lines {
	lines := chart.Lines{Title: "Cost curves, bps", X: chart.Axis{Label: "USD", Log: true}}
	add := func(side string, points []CurvePoint) {
		median, high := chart.Series{Name: side + ", median"}, chart.Series{Name: side + ", 90%", Style: chart.Dashed}
		for _, p := range points {
			median.Points = append(median.Points, chart.Point{X: p.Size.Float(), Y: float64(p.Median)})
			high.Points = append(high.Points, chart.Point{X: p.Size.Float(), Y: float64(p.High)})
		}
		lines.Series = append(lines.Series, median, high)
	}
	add("buy-basis", l.BuyCurve)
	add("sell-basis", l.SellCurve)
	return lines
}

func (r *Report) capacityChart() chart.Lines {
	lines := chart.Lines{Title: "Capacity over time, USD", X: chart.Axis{Time: true}, Series: []chart.Series{
		r.overTime("Capacity", chart.Solid, func(s *journal.Sample) float64 { return onlyIf(hasCosts(s), s.Capacity.Float()) }),
		r.overTime("Equity", chart.Solid, func(s *journal.Sample) float64 { return s.Equity.Float() }),
	}}
	if safe := r.Liquidity.SafeCapacity; safe != nil {
		lines.Series = append(lines.Series, r.overTime("Safe capacity", chart.Dashed, func(*journal.Sample) float64 { return safe.Float() }))
	}
	return lines
}
