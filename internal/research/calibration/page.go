package calibration

import (
	"fmt"
	"math"
	"time"

	"basiskeeper/internal/research/chart"
	"basiskeeper/risk"
)

// Page returns the study with its charts. Subject names the market or its file.
func (s *Study) Page(subject string) chart.Page {
	return chart.Page{
		Title:    "Calibration of " + subject,
		Subtitle: s.subtitle(),
		Blocks: []chart.Block{
			chart.Figures{
				{Label: "Lower, to trade", Value: alpha(s.Band.Lower), Note: "liquidation at " + alpha(s.Liquidation)},
				{Label: "Target, to trade", Value: alpha(s.Band.Target), Note: fmt.Sprintf("%.1fx on the short", (1-s.Band.Target)/s.Band.Target)},
				{Label: "Upper, to trade", Value: alpha(s.Band.Upper), Note: fmt.Sprintf("at %g bps a rebalance", s.RebalanceCostBps)},
				{Label: "Carry", Value: percent(s.calibration.Carry1d * daysPerYear), Note: "of notional a year"},
			},
			chart.Warnings(s.Warnings),
			s.boundaryTable(), s.tradedTable(), s.probabilityChart(),
			s.priceChart(), s.volatilityChart(), s.fundingChart(),
			s.gridTable(), s.targetChart(),
			s.upperTable(), s.fundingTable(),
			s.marketTable(), chart.Code{Title: "The band", Note: bandConfigNote, Text: s.Config},
		},
	}
}

func (s *Study) probabilityChart() chart.Lines {
	c := s.calibration
	at := func(alpha float64, budget risk.Budget) chart.Point {
		return chart.Point{X: alpha, Y: risk.LiquidationProbability(alpha, s.Theta, c.StressedSigma(), c.Mu, budget.Horizon)}
	}
	curve := func(budget risk.Budget) chart.Series {
		const points = 120
		series := chart.Series{Name: "Within " + risk.Span(budget.Horizon)}
		end := risk.LeastAlpha(min(c.Settings.Target.Eps, c.Settings.Lower.Eps)/100, s.Theta, c.StressedSigma(), c.Mu, budget.Horizon)
		for i := range points + 1 {
			series.Points = append(series.Points, at(s.Liquidation+(end-s.Liquidation)*float64(i)/points, budget))
		}
		return series
	}
	return chart.Lines{
		Title: "Chance of liquidation, at the stressed volatility",
		X:     chart.Axis{Label: "alpha"},
		Y:     chart.Axis{Log: true, Format: func(p float64) string { return "1 in " + chart.Plain(1/p) }},
		Series: []chart.Series{
			curve(c.Settings.Target), curve(c.Settings.Lower),
			{Name: "Target", Style: chart.Dots, Points: []chart.Point{at(s.Target, c.Settings.Target)}},
			{Name: "Lower, formula", Style: chart.Dots, Points: []chart.Point{at(s.LowerFormula, c.Settings.Lower)}},
		},
	}
}

func (s *Study) priceChart() chart.Lines {
	closes := chart.Series{Name: "Close"}
	for i, bar := range s.prices.Bars {
		if i > 0 && bar.Time.Sub(s.prices.Bars[i-1].Time) > s.prices.Period {
			closes.Points = append(closes.Points, chart.At(bar.Time, math.NaN()))
		}
		closes.Points = append(closes.Points, chart.At(bar.Time.Add(s.prices.Period), bar.Close))
	}
	return chart.Lines{Title: "Price", X: chart.Axis{Time: true}, Series: []chart.Series{closes}}
}

// volatilityChart shows how often the stress was outrun.
func (s *Study) volatilityChart() chart.Lines {
	recent := chart.Series{Name: "Recent, with a half-life of a day"}
	estimate := risk.NewRecentVolatility(s.Sigma)
	for _, bar := range s.prices.Bars {
		if closed := bar.Time.Add(s.prices.Period); estimate.Observe(closed, bar.Close) {
			recent.Points = append(recent.Points, chart.At(closed, estimate.Sigma()))
		}
	}
	return chart.Lines{
		Title: "Volatility", X: chart.Axis{Time: true}, Y: chart.Axis{Format: chart.Percent},
		Series: []chart.Series{recent, s.level("Over the lookback", s.Sigma), s.level("Stressed", s.calibration.StressedSigma())},
	}
}

func (s *Study) fundingChart() chart.Lines {
	daily := chart.Series{Name: "Each day"}
	for day := s.AsOf.Add(-s.calibration.Settings.Lookback); day.Before(s.AsOf); day = day.Add(risk.Day) {
		rate := math.NaN()
		if f := risk.SummarizeFunding(s.funding.Rates, day, day.Add(risk.Day), risk.Day); f.Windows > 0 {
			rate = f.Mean * daysPerYear
		}
		daily.Points = append(daily.Points, chart.At(day.Add(12*time.Hour), rate))
	}
	return chart.Lines{
		Title: "Funding, as a yearly rate", X: chart.Axis{Time: true}, Y: chart.Axis{Format: chart.Percent},
		Series: []chart.Series{daily, s.level("Mean", s.calibration.Carry1d*daysPerYear)},
	}
}

func (s *Study) level(name string, y float64) chart.Series {
	return chart.Series{Name: name, Style: chart.Dashed, Points: []chart.Point{chart.At(s.prices.Bars[0].Time, y), chart.At(s.AsOf, y)}}
}

func (s *Study) targetChart() chart.Bars {
	bars := chart.Bars{Title: "Target by lookback and stress", Format: alpha}
	for i, cell := range s.Grid {
		if i == 0 || cell.LookbackDays != s.Grid[i-1].LookbackDays {
			bars.Groups = append(bars.Groups, chart.Group{Label: fmt.Sprintf("%gd", cell.LookbackDays)})
		}
		if len(bars.Groups) == 1 {
			bars.Legend = append(bars.Legend, fmt.Sprintf("Stress %g", cell.Stress))
		}
		group := &bars.Groups[len(bars.Groups)-1]
		group.Values = append(group.Values, cell.Target)
	}
	return bars
}
