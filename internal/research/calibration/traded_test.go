package calibration

import (
	"strings"
	"testing"

	"basiskeeper/market"
	"basiskeeper/risk"
)

func TestEveryDifferenceFromTheCalibratedBandHasItsReason(t *testing.T) {
	const same = "unchanged"
	for _, c := range []struct {
		lower, target, carry14d float64
		cost                    market.Bps
		leverage                int
		why                     [3]string
	}{
		{0.1, 0.2, 0.004, 10, 25, [3]string{same, same, same}},
		{0.1, 0.12, 0.004, 10, 25, [3]string{same, "0.05 above the lower boundary", "to stay the 0.2500 above it"}},
		{0.04, 0.1, 0.004, 10, 25, [3]string{same, "releases no margin at 25x", "moved up with the target"}},
		{0.2, 0.22, 0.004, 10, 3, [3]string{same, "releases no margin at 3x", "moved up with the target"}},
		{0.1, 0.2, 0.004, 0, 25, [3]string{same, same, "0.01 above the target"}},
		{0.1, 0.12, -0.001, 10, 25, [3]string{same, "above the lower boundary", same}},
		{0.1, 0.12, 0.001 / (risk.MaxAlpha - 0.13), 10, 25, [3]string{same, "above the lower boundary", "as far as the highest alpha"}},
		{risk.MaxAlpha - 0.02, risk.MaxAlpha, 0.004, 10, 25, [3]string{"lowered", "lowered", same}},
	} {
		calibrated := risk.Calibration{Settings: risk.DefaultSettings(0.02), Lower: c.lower, Target: c.target}
		calibrated.Settings.RebalanceCost, calibrated.Carry14d, calibrated.Sigma = c.cost, c.carry14d, 0.8
		s := newStudy(Request{MaxLeverage: c.leverage}, calibrated)
		var text strings.Builder
		if err := s.WriteText(&text); err != nil {
			t.Fatal(err)
		}
		for i, row := range s.tradedTable().Rows {
			pasted := strings.ToLower(row[0]) + ": " + row[2] + "\n"
			if !strings.Contains(row[3], c.why[i]) || (row[1] == row[2]) != (row[3] == same) || !strings.Contains(s.Config, pasted) || !strings.Contains(text.String(), row[3]) {
				t.Errorf("%+v: got %q, want %q, with\n%s", c, row, c.why[i], s.Config)
			}
		}
	}
}
