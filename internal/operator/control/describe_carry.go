package control

import (
	"fmt"

	"basiskeeper/internal/core/engine"
	"basiskeeper/market"
)

// DescribeWalls says where the keeper trades on each side, and where that lands.
func DescribeWalls(b engine.Bounds) string {
	sale := fmt.Sprintf("under %.3f sell to %.3f", b.Lower, b.SellTo)
	if b.BuyTo >= 1 {
		return sale + "; buy nothing"
	}
	return fmt.Sprintf("%s; over %.3f buy to %.3f", sale, b.Upper, b.BuyTo)
}

// DescribeGate says whether the carry gate lets spot be bought, and by what figures. It is empty for a keeper of an earlier release.
func DescribeGate(c engine.CarryStatus) string {
	text, known := map[engine.Gate]string{
		engine.GateOpen:    "open",
		engine.GateShut:    "SHUT, so nothing is bought",
		engine.GateWaiting: "waiting for the market's figures, so nothing is bought",
	}[c.Gate]
	if !known {
		return ""
	}
	if c.Expected != nil {
		text += fmt.Sprintf("; funding is expected at %.1f%% a year", 100**c.Expected)
	}
	if c.Recent != nil && c.Long != nil {
		text += fmt.Sprintf(" (%.1f%% lately, %.1f%% in the long run)", 100**c.Recent, 100**c.Long)
	}
	return text
}

func (out *lines) carry(c *engine.CarryStatus) {
	if gate := DescribeGate(*c); gate != "" {
		out.add("Carry gate", "%s", gate)
	}
	if c.Sigma != nil && c.RoundTrip != nil {
		out.add("Walls", "set hourly, now by a volatility of %.0f%% and a round trip of %.0f bps", 100**c.Sigma, *c.RoundTrip)
	}
	if c.Idle >= market.Dollar {
		out.add("Idle", "%s USD is kept out of spot on purpose", c.Idle.Whole())
	}
}
