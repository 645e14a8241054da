package calibration

import (
	"fmt"

	"basiskeeper/internal/research/chart"
	"basiskeeper/risk"
)

const bandConfigNote = "For keeper.yaml: the band to trade."

// tradedTable sets the calibrated band beside the one to paste, with the reason for each difference.
func (s *Study) tradedTable() chart.Table {
	table := chart.Table{Title: "From the calibrated band to the band to trade", Header: []string{"Level", "Calibrated", "To trade", "Why"}}
	add := func(level string, calibrated, traded float64, why string) {
		if alpha(calibrated) == alpha(traded) {
			why = "unchanged"
		}
		table.Rows = append(table.Rows, []string{level, alpha(calibrated), alpha(traded), why})
	}
	noRoom := fmt.Sprintf("lowered, so that the band fits under the highest alpha, %g", risk.MaxAlpha)
	add("Lower", s.Lower, s.Band.Lower, noRoom)
	if s.Band.Target < s.Target {
		add("Target", s.Target, s.Band.Target, noRoom)
	} else {
		add("Target", s.Target, s.Band.Target, s.whyTargetRose())
	}
	add("Upper", s.Boundary, s.Band.Upper, s.whyUpperMoved())
	return table
}

func (s *Study) whyTargetRose() string {
	// With nothing calibrated, only the venue's limit holds the target up.
	if floor := (risk.Calibration{}).Tradable(s.MaxLeverage).Target; s.Band.Target <= floor {
		return fmt.Sprintf("raised clear of the alpha under which the venue releases no margin at %dx", s.MaxLeverage)
	}
	return fmt.Sprintf("raised to %.2f above the lower boundary, so that a reset is worth its fixed costs", s.Band.Target-s.Band.Lower)
}

func (s *Study) whyUpperMoved() string {
	switch fromTarget := risk.UpperBoundary(s.Band.Target, s.RebalanceCostBps.Fraction(), s.calibration.Carry14d); {
	case s.Band.Upper > fromTarget:
		return fmt.Sprintf("set %.2f above the target to trade, the least distance allowed", s.Band.Upper-s.Band.Target)
	case s.Band.Upper == risk.MaxAlpha:
		return fmt.Sprintf("moved up with the target, as far as the highest alpha, %g", risk.MaxAlpha)
	}
	return fmt.Sprintf("moved up with the target, to stay the %s above it at which a reset pays", alpha(s.Band.Upper-s.Band.Target))
}
