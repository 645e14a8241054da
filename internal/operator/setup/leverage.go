package setup

import (
	"context"
	"fmt"

	"basiskeeper/internal/input"
	"basiskeeper/market"
)

// Gearing says how the leverage setting is chosen. The zero value is the highest at which the open short, if any, may grow.
type Gearing struct {
	// Times is the setting itself.
	Times int
	// Notional is the largest short that its margin tier must allow.
	Notional market.USD
}

// LeverageFor returns the highest setting whose margin tier allows a short of that size. The highest locks the least margin.
func LeverageFor(instrument *market.Instrument, notional market.USD) int {
	times := instrument.MaxLeverage
	for ; times > 1; times-- {
		if most := instrument.MostNotional(times); most == 0 || notional < most {
			break
		}
	}
	return times
}

func (a *Account) chooseLeverage(ctx context.Context, instrument *market.Instrument, g Gearing) (int, error) {
	switch {
	case g.Times < 0 || g.Times > instrument.MaxLeverage:
		return 0, input.Errorf("--leverage is %d: give from 1 to %d, the most for %s", g.Times, instrument.MaxLeverage, instrument.Coin)
	case g.Times > 0:
		return g.Times, nil
	}
	account, err := a.venue.Account(ctx)
	if err != nil || account.Short == 0 {
		return LeverageFor(instrument, g.Notional), err
	}
	mark, err := a.venue.Mark(ctx)
	return LeverageFor(instrument, max(g.Notional, account.Short.At(mark.Price))), err
}

func describeLeverage(instrument *market.Instrument, times int) string {
	text := fmt.Sprintf("%s is on cross margin at %dx", instrument.Coin, times)
	if most := instrument.MostNotional(times); most > 0 {
		text += fmt.Sprintf(", which allows a short of up to %s USD", most.Whole())
	}
	return text
}
