package markets

import (
	"context"
	"errors"
	"fmt"

	"basiskeeper/config"
	"basiskeeper/controller"
	"basiskeeper/internal/operator/setup"
	"basiskeeper/internal/policy"
	"basiskeeper/market"
	"basiskeeper/risk"
)

// estimate finds the band and the position as a starting keeper would, and what they should yield.
func (m *study) estimate(ctx context.Context, o *policy.Outlook) error {
	c, row := &m.c, &m.row
	short := setup.LargestShort(c, m.Capital)
	// The pool's basis can make a quoted round trip look free, and no yield should rest on that.
	terms := policy.Terms{
		Theta: m.instrument.Theta(short), Leverage: setup.LeverageFor(&m.instrument, short),
		RoundTrip: max(*row.RoundTripBps, policy.LeastRoundTrip), CanWithdraw: true,
	}
	rules, lookback := setup.Rules(c)
	course := rules.Steer(policy.Walls{}, &policy.Inputs{Now: m.history.at, Outlook: new(m.history.outlook(lookback)), LiveRate: m.history.liveRate, Terms: terms})
	walls, err := m.walls(&course, &terms, o)
	if err != nil {
		return err
	}
	row.Band, row.SellTo = new(walls.Band()), &walls.SellTo
	resets := walls.Band()
	if rules.Corridor != nil {
		resets = policy.LargestTrades(resets, walls.SellTo, terms.Theta)
	}
	m.describeCapacity(resets)

	position := m.position(ctx, &course, walls)
	m.describePosition(position)
	var y yield
	if position > 0 {
		y = yieldOf(walls, position.Float()/m.Capital.Float(), *row.ExpectedFunding, m.sigma(o), terms.RoundTrip)
	}
	row.FundingYield, row.RebalancingDrag, row.RoundTripDrag = &y.funding, &y.rebalancing, &y.roundTrip
	row.NetYield, row.BreakEvenDays = new(y.net()), y.breakEvenDays()
	return nil
}

// walls returns either policy's band. Under the paper's, sales and purchases both land on the target.
func (m *study) walls(course *policy.Course, terms *policy.Terms, o *policy.Outlook) (policy.Walls, error) {
	c, h := &m.c, &m.history
	band := c.Policy().Band
	switch corridor := c.Band.Policy == config.CorridorPolicy; {
	case corridor && o.SigmaLong == 0:
		return policy.Walls{}, fmt.Errorf("the corridor has no walls, since the venue's prices cover under half of %s: give a shorter --lookback", risk.Span(c.Band.Lookback))
	case corridor && course.Bar == controller.AwaitingHistory:
		return policy.Walls{}, errors.New("the corridor has no walls, since the venue's prices are stale: check this machine's clock, or try again later")
	case corridor:
		return course.Walls, nil
	case c.Band.IsFixed():
		m.note("The band is the config's fixed one.")
	default:
		settings := c.Calibration(terms.Theta)
		settings.AsOf = h.at
		calibration, err := risk.Calibrate(h.bars, h.rates, settings)
		if errors.Is(err, risk.ErrThinHistory) {
			err = fmt.Errorf("%w: give a shorter --lookback", err)
		}
		if err != nil {
			return policy.Walls{}, fmt.Errorf("the band cannot be calibrated: %w", err)
		}
		if band = calibration.Tradable(terms.Leverage); c.Band.Adaptive {
			band = calibration.Adapt(band, calibration.Recent.Sigma())
		}
	}
	return policy.Walls{Lower: band.Lower, SellTo: band.Target, BuyTo: band.Target, Upper: band.Upper}, nil
}

// position returns the spot that an opening would buy, and notes why if that is none.
func (m *study) position(ctx context.Context, course *policy.Course, walls policy.Walls) market.USD {
	if course.Bar == controller.NoCarry {
		m.note("The carry gate is shut, with funding expected at %.1f%% a year, so nothing would be bought. To buy all the same, set guards.ignore_carry.", 100*course.Funding)
		return 0
	}
	t := &m.c.Trade
	position := m.exitLimit(ctx, m.Capital.Times((1-t.CashBuffer)*(1-walls.BuyTo)))
	if position < t.BuyMinSize {
		m.note("It would buy %s USD, and trade.buy_basis_min_usd is %s, so no position would be opened.", position.Whole(), t.BuyMinSize.Whole())
		return 0
	}
	return position
}

// sigma is the long-run volatility. Only a fixed band gets here without one.
func (m *study) sigma(o *policy.Outlook) float64 {
	if o.SigmaLong > 0 {
		return o.SigmaLong
	}
	preset, _ := config.MarketPreset(m.c.Coin)
	sigma := preset.Sigma / risk.DefaultSettings(0).Stress
	m.note("The venue has too few prices, so the preset's volatility of %.0f%% stands in.", 100*sigma)
	return sigma
}
