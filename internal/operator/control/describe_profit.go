package control

import (
	"fmt"
	"math"
	"time"

	"basiskeeper/internal/core/profit"
	"basiskeeper/market"
)

func (out *lines) profit(p *profit.Figures) {
	if p.Total == nil || p.Since == nil {
		out.add("Profit", "not known yet")
		return
	}
	out.add("Profit", "%s USD since %s; today %s, this week %s", amount(p.Total), p.Since.Format(time.DateOnly), amount(p.Day), amount(p.Week))
	out.add("", "funding %s less costs %s USD; %s", amount(p.Funding), amount(p.Cost), breakEven(p.BreakEvenDays))
	if p.APY == nil {
		out.add("Yearly rate", "not known until the capital has worked for %.0f days", profit.LeastSpan.Hours()/24)
	} else {
		out.add("Yearly rate", "%.2f%%", 100**p.APY)
	}
}

// amount keeps the cents of a sum too small to show without them.
func amount(usd *market.USD) string {
	switch {
	case usd == nil:
		return "not known"
	case usd.Abs() < market.Dollar/200:
		return "0.00"
	case usd.Abs() < 100*market.Dollar:
		return fmt.Sprintf("%.2f", usd.Float())
	}
	return usd.Whole()
}

func breakEven(days *float64) string {
	switch {
	case days == nil:
		return "no funding is expected that would repay them"
	case *days == 0:
		return "nothing is left to repay"
	case *days <= 1:
		return "repaid within a day at the expected funding"
	}
	return fmt.Sprintf("repaid in %.0f days at the expected funding", math.Ceil(*days))
}
