package markets

import (
	"fmt"
	"io"
	"strings"
	"unicode/utf8"

	"basiskeeper/config"
	"basiskeeper/market"
)

const unknown = "–"

// WriteText writes the markets, the routes' costs and the notes, for a terminal.
func (r *Report) WriteText(w io.Writer) error {
	var text strings.Builder
	place := string(r.Network)
	if r.Sandbox {
		place = "a sandbox"
	}
	fmt.Fprintf(&text, "%s USD under the %s policy, on %s at %s. Funding and yields are yearly.\n\n", r.Capital.Whole(), r.Policy, place, stamp(r.AsOf))

	band := "Lower/target/upper"
	if r.Policy == config.CorridorPolicy {
		band = "Lower/buy to/upper"
	}
	markets := [][]string{{"Coin", "Net yield", "Break even", "Funding lately", fmt.Sprintf("Over %gd", r.LookbackDays), "Round trip", "Capacity USD", band}}
	routes := [][]string{{"Coin", "Route", "Slice USD", "Buy", "Sell", "Round trip", "In all, USD", "At once"}}
	var notes strings.Builder
	for i := range r.Markets {
		row := &r.Markets[i]
		markets = append(markets, row.cells())
		for _, c := range row.Routes {
			routes = append(routes, c.cells(row.Coin))
		}
		for _, note := range row.Notes {
			fmt.Fprintf(&notes, "%s: %s\n", row.Coin, note)
		}
	}
	writeColumns(&text, markets)
	if len(routes) > 1 {
		text.WriteString("\n")
		writeColumns(&text, routes)
	}
	if notes.Len() > 0 {
		text.WriteString("\n" + notes.String())
	}
	if r.AnyRead() {
		text.WriteString("\nThe yield is an estimate, for funding and costs that stay as they are and a position closed after a year. See docs/markets.md.\n")
	}
	_, err := io.WriteString(w, text.String())
	return err
}

func (r *Row) cells() []string {
	if r.ExpectedFunding == nil {
		return []string{r.Coin, or(r.Error, asIs)}
	}
	coin, breakEven := r.Coin, or(r.BreakEvenDays, func(days float64) string { return fmt.Sprintf("%.0f days", days) })
	if !r.Tradable {
		coin += " (no token)"
	}
	if r.BreakEvenDays == nil && r.Position != nil && *r.Position > 0 {
		breakEven = "never"
	}
	lately, cost, capacity := or(r.RecentFunding, percent), or(r.RoundTripBps, bps), or(r.Capacity, market.USD.Whole)
	if r.RecentFunding == nil {
		lately = percent(*r.ExpectedFunding) + " (live)"
	}
	if r.Route != nil {
		cost += " (" + *r.Route + ")"
	} else if r.CostSource != nil {
		cost += " (" + string(*r.CostSource) + ")"
	}
	if r.CapacityIsFloor {
		capacity += "+"
	}
	band := or(r.Error, asIs)
	if b := r.Band; b != nil {
		band = fmt.Sprintf("%.3f/%.3f/%.3f", b.Lower, b.Target, b.Upper)
	}
	return []string{coin, or(r.NetYield, percent), breakEven, lately, or(r.LongFunding, percent), cost, capacity, band}
}

func (c *RouteCost) cells(coin string) []string {
	if c.Error != nil {
		return []string{coin, c.Route, *c.Error}
	}
	return []string{
		coin, c.Route, or(c.Trade, market.USD.Whole), or(c.BuyBps, bps), or(c.SellBps, bps), or(c.RoundTripBps, bps),
		or(c.RoundTripUSD, market.USD.Whole), or(c.AtOnceBps, bps),
	}
}

// writeColumns lets a row's last cell run on, so that a cause widens no column. A tabwriter would align the rows after it afresh.
func writeColumns(text *strings.Builder, rows [][]string) {
	widths := make([]int, len(rows[0]))
	for _, row := range rows {
		for i, cell := range row[:len(row)-1] {
			widths[i] = max(widths[i], utf8.RuneCountInString(cell))
		}
	}
	for _, row := range rows {
		for i, cell := range row[:len(row)-1] {
			fmt.Fprintf(text, "%-*s  ", widths[i], cell)
		}
		fmt.Fprintln(text, row[len(row)-1])
	}
}

func or[T float64 | string | market.USD | market.Bps](value *T, format func(T) string) string {
	if value == nil {
		return unknown
	}
	return format(*value)
}

func asIs(text string) string     { return text }
func percent(rate float64) string { return fmt.Sprintf("%.1f%%", 100*rate) }
func bps(cost market.Bps) string  { return fmt.Sprintf("%.1f bps", cost) }
