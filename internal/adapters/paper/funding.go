package paper

import (
	"cmp"
	"context"
	"slices"
	"time"

	"go.uber.org/zap"

	"basiskeeper/market"
)

// ratesEvery paces the question for a rate that the venue has not published yet.
const ratesEvery = time.Minute

// unpaidHours are settlements, both ends included, at which the short was worth Notional at the oracle price.
type unpaidHours struct {
	First    time.Time  `json:"first"`
	Last     time.Time  `json:"last"`
	Notional market.USD `json:"notional_usd"`
}

// accrue notes the short at each whole hour that has passed. Hours spent stopped are valued at the first price after them.
func (a *accountState) accrue(now time.Time, mark market.Mark) {
	hour := now.Truncate(time.Hour)
	switch {
	case !hour.After(a.Hour), a.Short != 0 && mark.Price == 0:
		return
	case a.Short == 0:
	case len(a.Unpaid) == keptRows && a.Unpaid[keptRows-1].Last.Equal(a.Hour):
		a.Unpaid[keptRows-1].Last = hour // rates have long been missing, and the state must not grow
	default:
		a.Unpaid = keep(a.Unpaid, unpaidHours{a.Hour.Add(time.Hour), hour, a.Short.At(cmp.Or(mark.Oracle, mark.Price))})
	}
	a.Hour = hour
}

// pay settles the hours up to the last of the rates, in one row. An hour that the venue skipped pays nothing.
func (a *accountState) pay(now time.Time, rates []market.FundingRate) {
	payment, paid := market.FundingPayment{Time: now}, false
	for _, rate := range rates {
		hour := rate.Time.UTC().Truncate(time.Hour)
		a.Unpaid = slices.DeleteFunc(a.Unpaid, func(u unpaidHours) bool { return u.Last.Before(hour) })
		if len(a.Unpaid) == 0 || hour.Before(a.Unpaid[0].First) {
			continue
		}
		due := &a.Unpaid[0]
		payment.Amount, payment.Rate, paid = payment.Amount+due.Notional.Times(rate.Rate), payment.Rate+rate.Rate, true
		if due.First = hour.Add(time.Hour); due.First.After(due.Last) {
			a.Unpaid = a.Unpaid[1:]
		}
	}
	if paid {
		a.Raw, a.Funding = a.Raw+payment.Amount, keep(a.Funding, payment)
	}
}

// payFunding asks for the settled rates of the unpaid hours. If they cannot be had, the hours wait.
func (b *Books) payFunding(ctx context.Context, s state) error {
	if len(s.Account.Unpaid) == 0 || !b.mayAskRates() {
		return nil
	}
	rates, err := b.options.Market.FundingRates(ctx, s.Account.Unpaid[0].First, b.now())
	if err != nil {
		b.log.Debug("Paper funding waits for the venue's rates", zap.Error(err))
		return nil
	}
	_, err = b.update(ctx, func(s *state, now time.Time) { s.Account.pay(now, rates) })
	return err
}

func (b *Books) mayAskRates() bool {
	b.mu.Lock()
	defer b.mu.Unlock()
	if b.now().Sub(b.askedRates) < ratesEvery {
		return false
	}
	b.askedRates = b.now()
	return true
}
