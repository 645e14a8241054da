package calibration

import (
	"fmt"
	"io"
	"math"
	"time"

	"basiskeeper/internal/policy"
	"basiskeeper/internal/research/chart"
)

const corridorConfigNote = "For keeper.yaml. The keeper sets the walls itself, every hour and by the costs that it measures."

// WriteText writes the walls and their inputs for a terminal, ending with the block for the configuration file.
func (c *Corridor) WriteText(w io.Writer) error {
	return writeText(w, c.subtitle(), []chart.Table{c.inputTable(), c.wallTable()}, corridorConfigNote, c.Config)
}

// Page returns the walls with charts of how they and their inputs moved. Subject names the market or its file.
func (c *Corridor) Page(subject string) chart.Page {
	walls, volatility, funding := c.charts()
	return chart.Page{
		Title:    "Corridor of " + subject,
		Subtitle: c.subtitle(),
		Blocks: []chart.Block{
			chart.Figures{
				{Label: "Lower wall", Value: alpha(c.Lower), Note: "a sale lands at " + alpha(c.SellTo)},
				{Label: "Upper wall", Value: alpha(c.Upper), Note: "a purchase lands at " + alpha(c.BuyTo)},
				{Label: "Funding, expected", Value: percent(c.ExpectedFunding), Note: "of notional a year"},
				{Label: "Round trip", Value: fmt.Sprintf("%g bps", c.RoundTripBps), Note: "a buy-basis and a sell-basis"},
			},
			chart.Warnings(c.Warnings),
			c.wallTable(), walls, c.inputTable(), volatility, funding,
			chart.Code{Title: "The policy", Note: corridorConfigNote, Text: c.Config},
		},
	}
}

func (c *Corridor) subtitle() string {
	return fmt.Sprintf("The %g days to %s UTC; the corridor, %s margin rule at %dx", c.LookbackDays, stamp(c.AsOf), c.Rule, c.MaxLeverage)
}

func (c *Corridor) inputTable() chart.Table {
	known := func(rate *float64) string {
		if rate == nil {
			return "–"
		}
		return percent(*rate)
	}
	return chart.Table{Title: "Market", Rows: [][]string{
		{"Maintenance share (theta)", alpha(c.Theta)},
		{"Volatility, long-run", percent(c.Sigma)},
		{"Volatility, recent", percent(c.RecentSigma)},
		{"Funding, long-run", known(c.LongFunding)},
		{"Funding, recent", known(c.RecentFunding)},
		{"Funding, expected", percent(c.ExpectedFunding)},
		{"Round trip", fmt.Sprintf("%g bps", c.RoundTripBps)},
	}}
}

func (c *Corridor) wallTable() chart.Table {
	return levelTable("Walls", c.Theta, []boundary{
		{"Liquidation", c.Liquidation}, {"Emergency", c.Emergency},
		{"Lower", c.Lower}, {"Sell to", c.SellTo}, {"Buy to", c.BuyTo}, {"Upper", c.Upper},
	})
}

// charts follow the lookback, each point by what was known then. A line breaks where that was too little.
func (c *Corridor) charts() (walls, volatility, funding chart.Lines) {
	const points = 720
	lines := func(title string, format chart.Format, first, second string) chart.Lines {
		return chart.Lines{Title: title, X: chart.Axis{Time: true}, Y: chart.Axis{Format: format}, Series: []chart.Series{{Name: first}, {Name: second}}}
	}
	add := func(to *chart.Lines, at time.Time, known bool, values ...float64) {
		for i, value := range values {
			if !known {
				value = math.NaN()
			}
			to.Series[i].Points = append(to.Series[i].Points, chart.At(at, value))
		}
	}
	walls = lines("The walls, as alpha", chart.Plain, "Lower", "Upper")
	volatility = lines("Volatility", chart.Percent, "Recent, with a half-life of a day", "Long-run")
	funding = lines("Funding, as a yearly rate", chart.Percent, "Recent, with a half-life of three days", "Long-run")

	r := &c.request
	step := r.Settings.Lookback / points
	start := c.AsOf.Add(-points * step)
	averages := r.averagesFrom(start)
	for at := start; !at.After(c.AsOf); at = at.Add(step) {
		o := averages.At(at)
		w := r.steer(at, &o).Walls
		add(&walls, at, w != policy.Walls{}, w.Lower, w.Upper)
		add(&volatility, at, o.SigmaLong > 0 && at.Before(o.PricesExpire), o.SigmaRecent, o.SigmaLong)
		add(&funding, at, at.Before(o.FundingExpires), o.FundingRecent, o.FundingLong)
	}
	return walls, volatility, funding
}
