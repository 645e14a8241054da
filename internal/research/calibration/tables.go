package calibration

import (
	"fmt"
	"io"

	"basiskeeper/internal/research/chart"
	"basiskeeper/risk"
)

// WriteText writes the study as tables for a terminal, ending with the block for the configuration file.
func (s *Study) WriteText(w io.Writer) error {
	tables := []chart.Table{s.marketTable(), s.boundaryTable(), s.gridTable(), s.upperTable(), s.fundingTable(), s.tradedTable()}
	return writeText(w, s.subtitle(), tables, bandConfigNote, s.Config)
}

func writeText(w io.Writer, subtitle string, tables []chart.Table, configNote, config string) error {
	fmt.Fprintf(w, "%s\n\n", subtitle)
	for _, table := range tables {
		if err := table.WriteText(w); err != nil {
			return err
		}
		fmt.Fprintln(w)
	}
	_, err := fmt.Fprintf(w, "# %s\n%s", configNote, config)
	return err
}

func (s *Study) subtitle() string {
	return fmt.Sprintf("The %g days to %s UTC; stress %g, %s drift, %s margin rule at %dx",
		s.LookbackDays, s.AsOf.Format("2006-01-02 15:04"), s.Stress, s.Drift, s.Rule, s.MaxLeverage)
}

func (s *Study) marketTable() chart.Table {
	return chart.Table{Title: "Market", Rows: [][]string{
		{"Maintenance share (theta)", alpha(s.Theta)},
		{"Volatility, yearly", percent(s.Sigma)},
		{"Volatility, stressed", percent(s.calibration.StressedSigma())},
		{"Volatility, recent", percent(s.RecentSigma)},
		{"Sample drift, yearly", percent(s.SampleMu)},
		{"Carry over 1 day", fmt.Sprintf("%.2f bps", s.Carry1dBps)},
		{"Carry over 14 days", fmt.Sprintf("%.2f bps", s.Carry14dBps)},
		{"Hourly returns", fmt.Sprint(s.Returns)},
	}}
}

type boundary struct {
	name  string
	alpha float64
}

func (s *Study) boundaries() []boundary {
	return []boundary{
		{"Liquidation", s.Liquidation}, {"Emergency", s.Emergency},
		{"Lower, formula", s.LowerFormula}, {"Lower, bootstrap", s.LowerBootstrap}, {"Lower", s.Lower}, {"Lower, adaptive", s.LowerAdaptive},
		{"Target", s.Target}, {"Economic optimum", s.Economic}, {"Upper", s.Boundary},
	}
}

func (s *Study) boundaryTable() chart.Table {
	return levelTable("Boundaries, as calibrated", s.Theta, s.boundaries())
}

func levelTable(title string, theta float64, levels []boundary) chart.Table {
	table := chart.Table{Title: title, Header: []string{"Level", "Alpha", "Leverage", "Rise to liquidation"}}
	for _, b := range levels {
		rise := "–" // at an alpha of 1 there is no short
		if b.alpha < 1 {
			rise = percent(max(0, 1/((1+theta)*(1-b.alpha))-1))
		}
		table.Rows = append(table.Rows, []string{b.name, alpha(b.alpha), fmt.Sprintf("%.2fx", (1-b.alpha)/b.alpha), rise})
	}
	return table
}

func (s *Study) gridTable() chart.Table {
	table := chart.Table{
		Title:  "Other lookbacks and stresses",
		Header: []string{"Lookback", "Stress", "Volatility", "Carry 1d", "Lower", "Target", "Economic"},
	}
	for _, c := range s.Grid {
		table.Rows = append(table.Rows, []string{
			fmt.Sprintf("%gd", c.LookbackDays), fmt.Sprint(c.Stress), percent(c.Sigma), fmt.Sprintf("%.2f bps", c.Carry1dBps),
			alpha(c.Lower), alpha(c.Target), alpha(c.Economic),
		})
	}
	return table
}

func (s *Study) upperTable() chart.Table {
	table := chart.Table{
		Title:  "Upper boundary by the cost of a rebalance",
		Header: []string{"Cost", "Upper", "Hit in " + risk.Span(hitHorizon), "Median time"},
	}
	for _, u := range s.UpperByCost {
		median := "–"
		if u.MedianHitDays != nil {
			median = fmt.Sprintf("%.1f days", *u.MedianHitDays)
		}
		table.Rows = append(table.Rows, []string{fmt.Sprintf("%g bps", u.CostBps), alpha(u.Boundary), percent(u.HitRate), median})
	}
	return table
}

func (s *Study) fundingTable() chart.Table {
	table := chart.Table{Title: "A day's funding, as a yearly rate", Header: []string{"Lookback", "Mean", "Median", "5%", "95%", "Positive"}}
	rate := func(v float64) string { return fmt.Sprintf("%.2f%%", 100*v) }
	for _, f := range s.FundingWindows {
		table.Rows = append(table.Rows, []string{
			fmt.Sprintf("%gd", f.LookbackDays), rate(f.Mean), rate(f.Median), rate(f.Q05), rate(f.Q95), percent(f.PositiveShare),
		})
	}
	return table
}

func alpha(v float64) string   { return fmt.Sprintf("%.4f", v) }
func percent(v float64) string { return fmt.Sprintf("%.1f%%", 100*v) }
