package report

import (
	"time"

	"basiskeeper/internal/core/journal"
	"basiskeeper/market"
)

// Offer is the funding that a short as large as the whole equity would have earned, and where it went:
// Total = the profit + Margin + IdleCash + Trading.
type Offer struct {
	Total market.USD `json:"usd"`
	// Margin and IdleCash are what the equity in those places did not earn. Money in transit is idle.
	Margin   market.USD `json:"margin_usd"`
	IdleCash market.USD `json:"idle_cash_usd"`
	Trading  market.USD `json:"trading_usd"`
	// Estimated says that some samples did not have the cash.
	Estimated bool `json:"estimated"`
}

// measureOffer values each hour's settlement at the sample before it.
func measureOffer(samples []journal.Sample, settled []market.FundingRate, p *Profit) Offer {
	rates := map[int64]float64{}
	for _, r := range settled {
		rates[r.Time.Truncate(time.Hour).Unix()] += r.Rate
	}
	o := Offer{Trading: p.Cost}
	for i := range samples[1:] {
		s, next := &samples[i], &samples[i+1]
		rate := rateBetween(s, next, rates)
		o.Total += s.Equity.Times(rate)
		switch {
		case s.Cash != nil:
			o.IdleCash += s.Cash.Times(rate)
		case s.Alpha >= 1:
			o.IdleCash += s.Equity.Times(rate) - (*next.Funding - *s.Funding)
		default:
			// What was paid tells the size of the short, and alpha the margin behind it.
			o.IdleCash += s.Equity.Times(rate) - (*next.Funding - *s.Funding).Times(1/(1-s.Alpha))
			o.Estimated = true
		}
	}
	// Between samples the price moves value between spot and margin, and leaves the cash alone. So margin takes the remainder.
	o.Margin = o.Total - p.Funding - o.IdleCash
	return o
}

// rateBetween sums the rates of the hours that ended between two samples. The live rate stands in where the journal has no settled one.
func rateBetween(s, next *journal.Sample, settled map[int64]float64) (sum float64) {
	for hour := s.Time.Truncate(time.Hour).Add(time.Hour); !hour.After(next.Time); hour = hour.Add(time.Hour) {
		rate, found := settled[hour.Unix()]
		if !found {
			rate = s.FundingRate
		}
		sum += rate
	}
	return sum
}

// share returns an amount as a share of the offer, or nil unless that is positive.
func (o *Offer) share(amount market.USD) *float64 {
	if o.Total <= 0 {
		return nil
	}
	return new(amount.Float() / o.Total.Float())
}
