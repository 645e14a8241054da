// Package history reads price and funding files in the layouts that people
// have them in, downloads them from the venues, and walks the inside of a bar.
package history

import (
	"math"
	"time"

	"basiskeeper/market"
	"basiskeeper/risk"
)

// maxStep is the log of the largest move between two prices of a walk, 0.25%.
var maxStep = math.Log(1.0025)

// Walk visits the path of a bar: open, low, high, close, or open, high, low, close if it fell, in steps
// of at most 0.25%. The four prices are met exactly, the open at fraction 0 and the close at fraction 1.
// Time passes in proportion to the distance moved. Prices must be positive.
func Walk(bar market.Bar, visit func(fractionOfBar, price float64)) {
	corners := [4]float64{bar.Open, bar.Low, bar.High, bar.Close}
	if bar.Close < bar.Open {
		corners[1], corners[2] = bar.High, bar.Low
	}
	var moves [3]float64
	total := 0.0
	for leg := range moves {
		moves[leg] = math.Log(corners[leg+1] / corners[leg])
		total += math.Abs(moves[leg])
	}
	visit(0, bar.Open)
	if !(total > 0) || math.IsInf(total, 0) {
		visit(1, bar.Close)
		return
	}
	covered := 0.0
	for leg, move := range moves {
		if move == 0 {
			continue
		}
		length := math.Abs(move)
		steps := math.Ceil(length / maxStep)
		price, ratio := corners[leg], math.Exp(move/steps)
		for step := 1.0; step < steps; step++ {
			price *= ratio
			visit((covered+length*step/steps)/total, price)
		}
		covered += length
		visit(covered/total, corners[leg+1])
	}
}

// Period returns how long each bar lasts: the commonest spacing, which gaps do not disturb.
// With fewer than two bars it is an hour.
func Period(bars []market.Bar) time.Duration { return risk.BarPeriod(bars) }
