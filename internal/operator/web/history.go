package web

import (
	"cmp"
	"net/http"
	"slices"
	"time"

	"basiskeeper/internal/core/journal"
	"basiskeeper/internal/core/profit"
	"basiskeeper/internal/input"
	"basiskeeper/market"
)

// maxPoints is about as many as a chart has pixels across.
const maxPoints = 1000

type history struct {
	Samples []point `json:"samples"`
}

type point struct {
	Time        time.Time    `json:"time"`
	Mark        market.Price `json:"mark"`
	Alpha       float64      `json:"alpha"`
	Band        market.Band  `json:"band"`
	Equity      market.USD   `json:"equity_usd"`
	FundingRate float64      `json:"funding_rate"`
	// SellTo is where a sale for solvency lands. A purchase lands at the band's target.
	SellTo float64 `json:"sell_to"`
	// Profit and Funding count from where the status's do, and are null where they are not known.
	Profit  *market.USD `json:"profit_usd"`
	Funding *market.USD `json:"funding_usd"`
}

func pointOf(s *journal.Sample, earned *profit.Figures) point {
	p := point{Time: s.Time, Mark: s.Mark, Alpha: s.Alpha, Band: s.Band, Equity: s.Equity, FundingRate: s.FundingRate, SellTo: cmp.Or(s.SellTo, s.Band.Target)}
	if earned.Total == nil {
		return p
	}
	p.Profit = new(profit.ReadingOf(s).Since(earned.Start))
	if s.Funding != nil {
		p.Funding = new(*s.Funding - earned.Start.Funding)
	}
	return p
}

func (s Sources) serveHistory(w http.ResponseWriter, r *http.Request) {
	last, err := input.ParseDuration(cmp.Or(r.URL.Query().Get("last"), "7d"))
	if err != nil {
		http.Error(w, "last: "+err.Error(), http.StatusBadRequest)
		return
	}
	samples, err := s.Samples(s.Now().Add(-last))
	if err != nil {
		http.Error(w, "the journal cannot be read", http.StatusServiceUnavailable)
		return
	}
	earned := s.Status().Profit
	points := make([]point, 0, min(len(samples), maxPoints))
	// Of the samples that share a point the lowest alpha is kept, so thinning hides no close call.
	for group := range slices.Chunk(samples, max((len(samples)+maxPoints-1)/maxPoints, 1)) {
		low := slices.MinFunc(group, func(a, b journal.Sample) int { return cmp.Compare(a.Alpha, b.Alpha) })
		points = append(points, pointOf(&low, &earned))
	}
	writeJSON(w, history{points})
}
