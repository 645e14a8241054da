package engine

import (
	"math"
	"slices"
	"sync"
	"time"

	"basiskeeper/controller"
	"basiskeeper/internal/core/journal"
	"basiskeeper/market"
	"basiskeeper/risk"
)

const (
	// shownTrades is how many finished trades the status keeps.
	shownTrades = 50
	// never is the age of data that has not come yet.
	never = time.Duration(math.MaxInt64)
	// carryHours is the 14 days over which carry must repay a trade.
	carryHours = 14 * 24
)

// view is all that the loop knew and concluded at one tick.
type view struct {
	news
	at       time.Time
	policy   controller.Policy
	adapted  market.Band
	state    controller.State
	guards   risk.Guards
	decision controller.Decision
	funding  fundingTrend
	// priceAt is when the price in state was read, from whichever source.
	priceAt time.Time
	// trades is replaced and never changed, so copies of the view can share it.
	trades []journal.Trade
}

// board is where the loop leaves its view for the other tasks and for the status.
type board struct {
	mu   sync.Mutex
	view view
}

func (b *board) post(v *view) {
	b.mu.Lock()
	defer b.mu.Unlock()
	b.view = *v
}

func (b *board) read() view {
	b.mu.Lock()
	defer b.mu.Unlock()
	return b.view
}

func (v *view) addTrade(trade journal.Trade) {
	kept := slices.DeleteFunc(slices.Clone(v.trades), func(t journal.Trade) bool { return t.ID == trade.ID })
	v.trades = append(kept[max(len(kept)+1-shownTrades, 0):], trade)
}

// known reports whether the price, the listing and the account have each been read.
func (v *view) known() bool { return v.state.Mark > 0 && v.state.Lot > 0 }

// assess turns the news into the controller's state and the guards.
func (e *Engine) assess(now time.Time) {
	v := &e.view
	work, vault := v.work, &v.work.Chain.Vault
	v.at = now
	price := e.price(now)
	if work.AccountAt.IsZero() {
		price = 0
	}
	e.adapt(now, price)

	v.state = controller.State{
		Position: controller.Position{
			Mark: price, Spot: vault.Spot, Short: work.Account.Short, Margin: work.Account.Margin(price),
			Cash: vault.Cash - vault.Owed, ToAccount: work.ToAccount, Overdue: work.Overdue, ToVault: work.ToVault,
		},
		Lot: work.Instrument.Lot, Leverage: work.Standing.Leverage, Delisted: work.Instrument.Delisted,
		Withdrawable: work.Account.Withdrawable, MarginRoom: vault.MarginRoom, ArrivesIn: work.ArrivesIn,
		Sigma: v.band.sigma, Carry14d: v.band.carry14d,
		BuyCost: v.buy.curve, SellCost: v.sell.curve, SellTooDear: work.SellTooDear,
		TradeUnderWay: work.TradeUnderWay, HedgeRefused: work.HedgeRefused, Settling: work.Settling, Refilling: work.Refilling, Rest: work.Rest, Origin: work.Origin, Blocked: work.Blocked,
		Halted: v.halted(), Recovering: work.Recovering, CanWithdraw: e.settings.HasMasterKey,
	}
	s := &v.state
	if s.Lot > 0 {
		s.Theta = work.Instrument.Theta(s.Notional())
	}
	if s.Leverage == 0 {
		s.Leverage = work.Instrument.MaxLeverage
	}
	if !v.band.carryKnown {
		s.Carry14d = v.mark.FundingRate * carryHours
	}
	if vault.QueuedShares > 0 {
		s.QueuedShare, s.QueuedFor = min(vault.QueuedShares/vault.Shares, 1), now.Sub(vault.OldestRequest)
	}
	e.tracker.Observe(now, s, v.policy.Band)

	if !v.markAt.IsZero() {
		v.funding.observe(now, v.mark.FundingRate)
	}
	v.guards = e.checkGuards(now)
	s.Unsure = v.guards.InDoubt()
	// The vault would refuse a purchase now, so no margin is moved for one.
	s.ReduceOnly = v.control.Paused || v.guards != 0 || vault.Paused || vault.UnderReview || !vault.PricesFresh
	s.Unwind = v.control.Unwind || e.settings.UnwindOnNegativeFunding && v.guards.Has(risk.NegativeFunding)
}

// price returns the mark. While that is stale, the vault's feed stands in, so that a rally is still seen.
func (e *Engine) price(now time.Time) market.Price {
	v := &e.view
	vault := &v.work.Chain.Vault
	v.priceAt = v.markAt
	if age(now, v.markAt) <= e.settings.Limits.PriceAge || !vault.PricesFresh || !v.work.ChainAt.After(v.markAt) {
		return v.mark.Price
	}
	if v.work.Instrument.Delisted {
		v.priceAt = now // there will be no other price, and depositors must still be let out
	}
	return vault.PerpPrice
}

// adapt sets the band for this tick.
func (e *Engine) adapt(now time.Time, price market.Price) {
	v := &e.view
	v.policy.Band = v.band.Band
	if c := v.band.calibration; c != nil && e.settings.Calibration.Adaptive {
		if price > 0 && e.recent.Observe(now, price.Float()) || v.adapted == (market.Band{}) {
			v.adapted = c.Adapt(v.band.Band, e.recent.Sigma())
		}
		v.policy.Band = v.adapted
	}
}

func (e *Engine) checkGuards(now time.Time) risk.Guards {
	v := &e.view
	work, vault := v.work, &v.work.Chain.Vault
	vitals := risk.Vitals{
		PriceAge: age(now, v.priceAt), AccountAge: age(now, work.AccountAt), VaultAge: age(now, work.ChainAt),
		Mark: market.Mark{Price: v.state.Mark, Oracle: v.mark.Oracle}, USDCFeed: work.Chain.USDCPrice,
		Gas: work.Chain.Gas, AgentLeft: never, RequestsLeft: work.Standing.RequestsLeft,
		Equity: max(v.state.Equity(), work.PeakEquity), Turnover: work.Turnover, Cost: work.Cost,
		NegativeFundingFor: v.funding.negativeFor(),
	}
	// What has not been read is stale, which is not to say that it has run out.
	if work.ChainAt.IsZero() {
		vitals.Gas = e.settings.Limits.MinGas
	}
	if !work.StandingKnown {
		vitals.AccountAge, vitals.RequestsLeft = never, e.settings.Limits.ReservedRequests
	}
	if v.state.Mark != v.mark.Price {
		vitals.Mark.Oracle = 0
	}
	if vault.PricesFresh {
		// The feeds were read a while ago, and the market's move since then is no divergence.
		if !work.ChainAt.Equal(e.feedsAt) || e.markAtFeeds == 0 {
			e.feedsAt, e.markAtFeeds = work.ChainAt, v.state.Mark
		}
		moved := 1.0
		if e.markAtFeeds > 0 {
			moved = float64(v.state.Mark) / float64(e.markAtFeeds)
		}
		vitals.TokenFeed, vitals.PerpFeed = vault.TokenPrice.Times(moved), vault.PerpPrice.Times(moved)
	}
	if expiry := work.Standing.AgentExpiry; !expiry.IsZero() {
		vitals.AgentLeft = expiry.Sub(now)
	}
	return e.settings.Limits.Check(&vitals).
		With(risk.AccountUnusable, work.Unusable != "").
		With(risk.BooksDisagree, work.BooksDisagree).
		With(risk.ForeignActivity, work.Incidents.Foreign != "").
		With(risk.Liquidated, work.Incidents.Liquidated).
		With(risk.JournalFailing, work.JournalFailing).
		With(risk.NoBand, v.band.source == Fallback)
}

func age(now, at time.Time) time.Duration {
	if at.IsZero() {
		return never
	}
	return now.Sub(at)
}

// depositorCosts returns what entry and exit cost the vault: each side's wedge on the share of the money that is traded.
func (v *view) depositorCosts(slice market.USD) (entry, exit market.Bps) {
	cost := func(curve *market.CostCurve, budget market.Bps) market.Bps {
		if wedge, ok := wedgeAt(curve, slice); ok {
			return wedge
		}
		return budget
	}
	traded := market.Bps(1 - v.policy.Band.Target)
	entry, exit = cost(&v.buy.curve, v.policy.BuyBudget)*traded, cost(&v.sell.curve, v.policy.SellBudget)*traded
	return entry, exit
}

// wedgeAt returns the curve's cost for a size, or for the largest size that it knows.
func wedgeAt(curve *market.CostCurve, size market.USD) (market.Bps, bool) {
	if !curve.Measured || curve.Count == 0 {
		return 0, false
	}
	return curve.At(min(size, curve.Points[curve.Count-1].Size)), true
}
