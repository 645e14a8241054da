package main

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"basiskeeper/internal/input"
	"basiskeeper/internal/research/backtest"
)

const mostSweepPoints = 10_000

var sweepableFlags = slices.Concat([]string{
	"lower", "target", "upper", "capital", "cost-bps", "buy-basis-cost-bps", "sell-basis-cost-bps", "rebalance-cost-bps",
}, calibrationFlags, realisticFlags)

// sweepPoint is one combination of the swept values.
type sweepPoint struct {
	values   []backtest.Value
	settings backtest.Settings
}

// sweep returns every combination's settings, or without --sweep the only one. Each value goes through
// its own flag, so it is read and checked as if typed there. The flags are left at a valid combination.
func (f *backtestFlags) sweep(command *cobra.Command) (points []sweepPoint, notes []string, err error) {
	grid, err := sweepGrid(f.sweeps, command.Flags().Changed)
	if err != nil {
		return nil, nil, err
	}
	var disorder error
	for _, values := range grid {
		if err := setFlags(command, values); err != nil {
			return nil, nil, err
		}
		settings, err := f.settings(command)
		switch band := f.market.band; {
		case err == nil:
			points = append(points, sweepPoint{values, settings})
		case band.Lower >= band.Target && band.Target > 0 || band.Target >= band.Upper && band.Upper > 0 && band.Target < 1:
			// Ranges that overlap are a natural way to ask for a grid of bands.
			disorder = cmp.Or(disorder, err)
		default:
			return nil, nil, err
		}
	}
	if len(points) == 0 {
		return nil, nil, disorder
	}
	if skipped := len(grid) - len(points); skipped > 0 {
		notes = append(notes, fmt.Sprintf("%d of the %d combinations are left out, since their band is out of order", skipped, len(grid)))
	}
	return points, notes, setFlags(command, points[0].values)
}

func setFlags(command *cobra.Command, values []backtest.Value) error {
	for _, v := range values {
		if err := command.Flags().Set(v.Flag, v.Value); err != nil {
			return input.Errorf("--sweep: %w", err)
		}
	}
	return nil
}

// sweepGrid returns every combination of the sweeps' values, the last sweep changing fastest.
func sweepGrid(sweeps []string, given func(flag string) bool) ([][]backtest.Value, error) {
	grid := [][]backtest.Value{nil}
	for _, sweep := range sweeps {
		flag, list, _ := strings.Cut(sweep, "=")
		flag = strings.TrimPrefix(strings.TrimSpace(flag), "--")
		switch {
		case !slices.Contains(sweepableFlags, flag):
			return nil, input.Errorf("--sweep %s: write flag=values, where the flag is one of %s", sweep, strings.Join(sweepableFlags, ", "))
		case given(flag) || slices.ContainsFunc(grid[0], func(v backtest.Value) bool { return v.Flag == flag }):
			return nil, input.Errorf("--sweep %s: %s is given twice: list all its values in one --sweep", sweep, flag)
		}
		values, err := sweepValues(list)
		if err != nil {
			return nil, input.Errorf("--sweep %s: %w", sweep, err)
		}
		if len(grid)*len(values) > mostSweepPoints {
			return nil, input.Errorf("the sweep has over %d combinations: give fewer values", mostSweepPoints)
		}
		var wider [][]backtest.Value
		for _, point := range grid {
			for _, value := range values {
				wider = append(wider, append(slices.Clone(point), backtest.Value{Flag: flag, Value: value}))
			}
		}
		grid = wider
	}
	return grid, nil
}

// sweepValues reads a,b,c or first:last:step.
func sweepValues(list string) ([]string, error) {
	if !strings.Contains(list, ":") {
		values := strings.Split(strings.ReplaceAll(list, " ", ""), ",")
		if slices.Contains(values, "") {
			return nil, input.Errorf("a value is missing: write them as a,b,c or first:last:step")
		}
		return values, nil
	}
	var bounds []float64
	for part := range strings.SplitSeq(list, ":") {
		number, err := strconv.ParseFloat(strings.TrimSpace(part), 64)
		if err != nil {
			return nil, input.Errorf("%q is not a number: write first:last:step, or list the values as a,b,c", part)
		}
		bounds = append(bounds, number)
	}
	if len(bounds) != 3 || !(bounds[0] <= bounds[1] && bounds[2] > 0) {
		return nil, input.Errorf("write a range as first:last:step, rising by a positive step")
	}
	const roundingNoise, digits = 1e-9, 12
	steps := math.Floor((bounds[1]-bounds[0])/bounds[2] + roundingNoise)
	if !(steps < mostSweepPoints) {
		return nil, input.Errorf("the range has over %d values: give a larger step", mostSweepPoints)
	}
	values := make([]string, int(steps)+1)
	for i := range values {
		values[i] = strconv.FormatFloat(bounds[0]+float64(i)*bounds[2], 'g', digits, 64)
	}
	return values, nil
}
