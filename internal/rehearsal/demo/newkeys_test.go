package demo

import (
	"strings"
	"testing"

	"basiskeeper/config"
	"basiskeeper/internal/core/engine"
)

func TestTheInventedHistoryStartsACalibratedBandAndTheCorridor(t *testing.T) {
	t.Parallel()
	for policy, want := range map[config.BandPolicy]engine.BandSource{config.PaperPolicy: engine.Calibrated, config.CorridorPolicy: engine.Corridor} {
		m := tape(ramp(1))
		m.OpenToNewKeys()
		r := play(t, m, "", func(c *config.Config) {
			c.Band = config.Default(c.Network, c.Coin, 0).Band
			c.Band.Policy = policy
		}).wantSound()
		if notes := strings.Join(m.Notes(&r.Config), " "); r.FinalShort == 0 || r.status().BandSource != want || strings.Count(notes, "invented") != 2 {
			t.Errorf("%s: a short of %v under a %s band, and the notes %q", policy, r.FinalShort, r.status().BandSource, notes)
		}
	}
}

func TestAFilesFundingIsNotOutvotedByInventedRates(t *testing.T) {
	m := paying(flat(), -0.0001)
	if m.OpenToNewKeys(); m.PastAtBaseRate {
		t.Error("its past would be replaced")
	}
}
