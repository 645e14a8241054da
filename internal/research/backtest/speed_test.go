package backtest

import (
	"testing"
	"time"

	"basiskeeper/config"
	"basiskeeper/market"
)

func BenchmarkYear(b *testing.B) {
	const pastHours = 180 * 24
	prices := through(wander(1, 2000, 0.8, pastHours+8760)...)
	walkForward, corridor := DefaultSettings(Realistic, "ETH"), DefaultSettings(Realistic, "ETH")
	walkForward.WalkForward, corridor.Config.Band.Policy = true, config.CorridorPolicy
	for _, c := range []struct {
		name string
		s    Settings
	}{
		{"study", fixed(Study)}, {"realistic", fixed(Realistic)}, {"realistic_frozen", DefaultSettings(Realistic, "ETH")},
		{"realistic_walk_forward", walkForward}, {"realistic_corridor", corridor},
	} {
		b.Run(c.name, func(b *testing.B) {
			tape, err := NewTape(prices, paying(market.BaseFundingRate, prices), hour(pastHours), time.Time{})
			c.s.Trace = false
			for b.Loop() && err == nil {
				_, err = Run(b.Context(), tape, c.s)
			}
			if err != nil {
				b.Fatal(err)
			}
		})
	}
}
