package journal

import (
	"slices"
	"time"

	"basiskeeper/market"
)

// InterimNote is the position when its profit last moved between two samples. It lets a report keep up with the status, and the journal stay small.
const InterimNote Note[Sample] = "interim"

// EarningSamples returns the samples from a time on, with what an earlier release left out of them and profit depends on:
// each has its Funding, and the first is from before the opening trade.
func (j *Journal) EarningSamples(since time.Time) ([]Sample, error) {
	samples, err := j.Samples(since)
	if err != nil || len(samples) == 0 {
		return nil, err
	}
	opening, err := j.missedOpening(since, &samples[0])
	if err != nil {
		return nil, err
	}
	if opening != nil {
		samples = slices.Insert(samples, 0, *opening)
	}
	return samples, j.fillFunding(samples)
}

// missedOpening returns the position as the first trade found it, if no sample has that.
func (j *Journal) missedOpening(since time.Time, next *Sample) (*Sample, error) {
	trades, err := bodies[Trade](j.db, `SELECT body FROM trades WHERE id = (SELECT min(id) FROM trades) AND time_ms < (SELECT min(time_ms) FROM samples)`)
	if err != nil || len(trades) == 0 {
		return nil, err
	}
	// Any other first trade may be from before the books were rebuilt.
	t := &trades[0]
	if t.Purpose != market.ForOpen || t.Equity <= 0 || t.Started.Before(since) {
		return nil, nil
	}
	// A flow is booked some time after it is in the equity, so it could be on either side of the trade.
	flows, err := j.Entries(FlowEntry, t.Started)
	if err != nil || len(flows) > 0 && !flows[0].Time.After(next.Time) {
		return nil, err
	}
	return &Sample{
		Time: t.Started, Mark: t.Mark, Alpha: t.Alpha, Band: next.Band, SellTo: next.SellTo, Equity: t.Equity, Flows: next.Flows, FundingRate: next.FundingRate,
	}, nil
}

func (j *Journal) fillFunding(samples []Sample) error {
	if !slices.ContainsFunc(samples, func(s Sample) bool { return s.Funding == nil }) {
		return nil
	}
	payments, err := j.Entries(FundingEntry, time.Time{})
	var sum market.USD
	for i := range samples {
		s := &samples[i]
		for ; len(payments) > 0 && !payments[0].Time.After(s.Time); payments = payments[1:] {
			sum += payments[0].USD
		}
		if s.Funding == nil {
			s.Funding = new(sum)
		}
	}
	return err
}
