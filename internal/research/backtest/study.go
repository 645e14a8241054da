package backtest

import (
	"context"
	"math"
	"time"

	"basiskeeper/controller"
	"basiskeeper/market"
)

const (
	// unlimited is more than any position, and leaves room to add to it.
	unlimited market.USD = math.MaxInt64 / 4
	// nominalEquityUSD is the size at which the study engine shows its position to the controller.
	// The paper's rule has no scale, and the venue's least amounts must not give it one.
	nominalEquityUSD = 1e6
)

func flatCurve(cost market.Bps) market.CostCurve {
	return market.NewCostCurve(market.CostPoint{Size: unlimited, Cost: cost})
}

// study is the paper's position: coins held and shorted, and margin. Nothing is idle or in transit.
type study struct {
	settings *Settings
	books    *ledger
	policy   controller.Policy
	state    controller.State

	coins, marginUSD, price float64
}

func replayStudy(ctx context.Context, tape *Tape, s *Settings, bands *bands, books *ledger) error {
	// This policy has no dwell, carry test or buffer, its least size is a millionth of a dollar, and every trade fits its budgets.
	policy := controller.Policy{BuyMinSize: 1, SellMinSize: 1}
	e := &study{settings: s, books: books, policy: policy, marginUSD: s.Capital.Float(), price: tape.bars[0].Close, state: controller.State{
		Position: controller.Position{Mark: market.OnePrice}, Theta: s.theta(), Lot: 1, Leverage: s.MaxLeverage, Carry14d: 1,
		Withdrawable: unlimited, MarginRoom: unlimited, CanWithdraw: true, BuyCost: flatCurve(0), SellCost: flatCurve(0),
	}}
	e.decide(books.From, bands)
	books.closed(closing{books.From, e.price, e.equityUSD(), e.alpha(), bands.band})

	rates := tape.ratesAfter(books.From)
	for i := 1; i < len(tape.bars); i++ {
		if err := ctx.Err(); err != nil {
			return err
		}
		bar := &tape.bars[i]
		now := bar.Time.Add(tape.period)
		e.meetHigh(bar.High)
		e.marginUSD, e.price = e.marginUSD-e.coins*(bar.Close-e.price), bar.Close
		for ; len(rates) > 0 && !rates[0].Time.After(now); rates = rates[1:] {
			e.marginUSD += books.funded(rates[0].Rate, e.coins*e.price).Float()
		}
		bands.observe(now, e.price)
		e.decide(now, bands)
		books.closed(closing{now, e.price, e.equityUSD(), e.alpha(), bands.band})
	}
	return nil
}

func (e *study) equityUSD() float64 { return e.marginUSD + e.coins*e.price }
func (e *study) alpha() float64     { return e.marginUSD / e.equityUSD() }

func (e *study) meetHigh(high float64) {
	alpha := 1 - e.coins*high/e.equityUSD()
	e.books.MinAlpha = min(e.books.MinAlpha, max(alpha, 0))
	if alpha <= market.LiquidationAlpha(e.state.Theta) {
		e.books.BarsPastBarrier++
	}
}

func (e *study) decide(now time.Time, bands *bands) {
	s := &e.state
	e.policy.Band = bands.band
	if bands.course.Apply(&e.policy, s); !e.books.opened() {
		if s.CarryBar == "" {
			e.reset(now, bands.band.Target, market.ForOpen)
		}
		return
	}
	alpha := e.alpha()
	const roundingNoise = 1e-9
	if alpha > bands.band.Lower+roundingNoise && alpha < bands.band.Upper-roundingNoise {
		return // the rule would hold, and asking it is most of a run's time
	}
	s.Margin, s.Spot = market.Dollars(alpha*nominalEquityUSD), market.Coins((1-alpha)*nominalEquityUSD)
	s.Short = s.Spot
	switch d := controller.Decide(s, &e.policy); d.Side {
	case "":
	case market.BuyBasis:
		e.reset(now, bands.band.Target, d.Purpose)
	default:
		e.reset(now, e.policy.SaleLanding(), d.Purpose)
	}
}

// reset trades so that alpha is the target once the cost has been paid.
func (e *study) reset(now time.Time, target float64, reason market.Purpose) {
	equity, held := e.equityUSD(), e.coins*e.price
	side, cost := market.BuyBasis, e.settings.BuyCost.Fraction()
	if held > (1-target)*equity {
		// The amount bought is then negative, and so is its cost per dollar.
		side, cost = market.SellBasis, -e.settings.SellCost.Fraction()
	}
	bought := max(((1-target)*equity-held)/(1+(1-target)*cost), -held)
	e.books.traded(Trade{now, side, reason, market.Dollars(math.Abs(bought)), market.Dollars(bought * cost), e.alpha()})
	e.coins, e.marginUSD = (held+bought)/e.price, e.marginUSD-bought*(1+cost)
}
