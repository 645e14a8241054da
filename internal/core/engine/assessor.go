package engine

import (
	"time"

	"basiskeeper/controller"
	"basiskeeper/internal/core/journal"
	"basiskeeper/internal/core/machine"
	"basiskeeper/market"
	"basiskeeper/risk"
)

const (
	// carryHours is the 14 days over which carry must repay a trade.
	carryHours = 14 * 24
	// fastRise is the rise in a minute that the keeper is built to follow.
	fastRise = 0.05
	// leastSilence is longer than a healthy stream's gap between marks.
	leastSilence = 3 * time.Second
	// standingPatience is how long the history waits for the account's standing, which would otherwise come on top of it in the minute's weight.
	standingPatience = 10 * time.Second
)

// assessor turns the facts and the machines' states into the rule's state, the guards and the rest of the view.
type assessor struct {
	settings *Settings
	work     *work
	band     bandKeeper
	helm     helm
	tracker  controller.Tracker
	peak     peak
	funding  fundingTrend
	// markAtFeeds is the mark when the vault's feeds were read, at feedsAt.
	markAtFeeds market.Price
	feedsAt     time.Time
	// knownAt is when the view was first known.
	knownAt time.Time
}

func (a *assessor) restore(turn *machine.Turn, j *journal.Journal, settings *Settings, w *work) (err error) {
	a.settings, a.work = settings, w
	if err = a.band.restore(j, settings); err != nil {
		return err
	}
	if err = a.helm.restore(turn, j, settings); err != nil {
		return err
	}
	if a.funding, _, err = trendNote.Get(j); err != nil {
		return err
	}
	if a.peak.stored, _, err = peakNote.Get(j); err != nil {
		return err
	}
	a.peak.inherited = a.peak.stored
	// A restart in a wild hour must not take it for a calm one.
	lastHour, err := j.Samples(turn.Now.Add(-time.Hour))
	for _, sample := range lastHour {
		a.tracker.Observe(sample.Time, &controller.State{Position: controller.Position{Mark: sample.Mark}}, sample.Band)
	}
	return err
}

func (a *assessor) assess(turn *machine.Turn, v *view) {
	w, f := a.work, a.work.facts
	v.at, v.mark, v.account, v.chain = turn.Now, f.Prices.Mark, f.Account.Account, f.Vault.ChainState
	v.heard = heard{f.Prices.MarkAt, f.Prices.StreamAt, f.Prices.BookAt, f.Account.ToldAt(turn.Now), f.Vault.At}
	v.buy, v.sell, v.flows = w.sampler.Buy.Measured, w.sampler.Sell.Measured, w.flows.Memory.Flows
	v.incidents, v.hindrances, v.unusable, v.inSpot = w.ledger.Memory.Incidents, w.swapper.Hindrances(turn.Now), f.Standing.Unusable, f.Standing.SpotUSD
	v.txStuck, v.settled = w.sender.Stuck(turn), !w.rebuilder.Recovering() && w.flows.Current() && !w.inHand() && w.reconciler.Agree()
	v.loop, v.nodeFrozen = w.trades.Memory.Breaker.Cause, f.Vault.Head.Frozen(turn)
	limits := &a.settings.Limits
	v.accountUnreachable = f.Account.Unreachable(turn.Now, limits.PriceAge)
	v.agentLapsed = !f.Standing.AgentExpiry.IsZero() && !turn.Now.Before(f.Standing.AgentExpiry)
	v.health = Health{
		Stream:  f.Prices.StreamHealth(turn.Now, limits.PriceAge),
		Account: f.Account.Source.Health(turn, limits.AccountAge), Vault: f.Vault.Health(turn, limits.VaultAge),
	}

	price := a.price(v)
	v.policy.Band = a.band.current(turn, price)
	v.band = a.band.bandInForce
	a.describePosition(turn, v, price)
	a.helm.steer(turn, v)
	s, vault := &v.state, &v.chain.Vault
	w.sampler.Exit.Describe(turn.Now, s, &v.policy)
	a.describeWork(turn, v)
	a.tracker.Observe(turn.Now, s, v.policy.Band)
	s.HourHigh = max(s.HourHigh, a.peak.observe(turn, price, &f.Vault))
	v.silence = silenceAllowed(s, limits.PriceAge/2)

	if !f.Prices.MarkAt.IsZero() {
		a.funding.observe(turn.Now, v.mark.FundingRate)
	}
	v.funding, v.guards = a.funding, a.checkGuards(v)
	s.Halted, s.Stopping, s.Unsure = v.control.Halted || v.stopping, v.stopping && !v.control.Halted, v.guards.InDoubt() || w.reconciler.Unsure()
	// The vault would refuse a purchase now, so no margin is moved for one.
	s.ReduceOnly = v.control.Paused || v.guards != 0 || v.incidents.Fault != "" || vault.Paused || vault.UnderReview || !vault.PricesFresh
	s.Unwind = v.control.Unwind || a.settings.UnwindOnNegativeFunding && v.guards.Has(risk.NegativeFunding)
}

// readHistory keeps the band and the outlook current. They share one cache, so only one reads at a time.
func (a *assessor) readHistory(turn *machine.Turn, v *view) {
	if v.known() && a.knownAt.IsZero() {
		a.knownAt = turn.Now
	}
	may := v.known() && (!v.guards.Has(risk.StaleAccount) || turn.Reached(a.knownAt.Add(standingPatience)))
	a.band.advance(turn, &v.state, may && !a.helm.survey.Running())
	a.helm.advance(turn, may && !a.band.calibrating.Running())
}

// price returns the mark. While that is behind, the vault's feed stands in, so that a rally is still seen.
func (a *assessor) price(v *view) market.Price {
	f := a.work.facts
	switch {
	case !f.Account.Known():
		return 0
	case !f.FollowsFeed(v.at):
		return v.mark.Price
	case f.Listing.Delisted:
		v.heard.price = v.at // there will be no other price, and depositors must still be let out
	}
	return f.Vault.Vault.PerpPrice
}

func (a *assessor) describePosition(turn *machine.Turn, v *view, price market.Price) {
	f, vault, transit := a.work.facts, &v.chain.Vault, a.work.transfers.Transit(turn)
	v.transferLate = transit.Late || a.work.withdrawer.Overdue(turn)
	v.state = controller.State{
		Position: controller.Position{
			Mark: price, Spot: vault.Spot, Short: v.account.Short, Margin: v.account.Margin(price), Cash: vault.Cash - vault.Owed,
			ToAccount: transit.ToAccount, Overdue: transit.Overdue, ToVault: transit.ToVault + vault.UncountedCash,
		},
		Lot: f.Listing.Lot, Leverage: f.Standing.Leverage, Delisted: f.Listing.Delisted,
		Withdrawable: v.account.Withdrawable - a.work.withdrawer.Surcharge(turn.Now), MarginRoom: vault.MarginRoom, ArrivesIn: transit.ArrivesIn, Uncounted: vault.UncountedCash,
		Sigma: v.band.sigma, Carry14d: v.band.carry14d, BuyCost: v.buy.Curve, SellCost: v.sell.Curve,
		CanWithdraw: a.settings.Margin.HasMasterKey,
	}
	s := &v.state
	if !f.Vault.Known() {
		// Until the chain answers, the best guess is a hedged position. It lets an emergency be met all the same.
		s.Spot, s.MarginRoom = max(s.Short, 0), s.Notional()
	}
	if s.Lot > 0 {
		s.Theta = f.Listing.Theta(s.Notional())
	}
	if s.Leverage == 0 {
		s.Leverage = f.Listing.MaxLeverage
	}
	s.Ceilings = controller.Ceilings{Tier: f.Listing.MostNotional(s.Leverage), Capped: f.Cap.Reached}
	if !v.band.carryKnown {
		s.Carry14d = v.mark.FundingRate * carryHours
	}
	if vault.QueuedShares > 0 {
		s.QueuedShare, s.QueuedFor = min(vault.QueuedShares/vault.Shares, 1), turn.Now.Sub(vault.OldestRequest)
	}
}

func (a *assessor) describeWork(turn *machine.Turn, v *view) {
	w, f, s := a.work, a.work.facts, &v.state
	s.Goal, s.Origin, s.Recovering = w.intent.Goal, w.intent.Origin, w.rebuilder.Recovering()
	s.Forwarding = w.trades.Unforwarded()
	s.Settling = w.sender.InFlight() != nil || w.poster.Busy() || s.Forwarding > 0 || w.withdrawer.Unsettled() || f.Account.Projected
	s.Blocked = controller.Blocked{
		Post: w.poster.BackingOff(turn), Withdraw: w.withdrawer.BackingOff(turn) || f.Account.Source.Failing(), Count: w.reporter.BackingOff(turn),
		Fulfil: !v.chain.Vault.Open || w.payer.BackingOff(turn), Perp: v.accountUnreachable,
	}
	s.Trouble = controller.Trouble{ChainSilentFor: max(w.sender.SilentFor(turn), f.Vault.SilentFor(turn))}
	s.Trouble.AccountUnseen = f.VenueIsAway(turn) && !w.transfers.OverdueAt(v.heard.account)
	w.hedger.Describe(turn, s, v.policy.Band.Rescue(s.Theta))
	s.Blocked.Buy = s.Blocked.Short || f.Account.Source.Failing() || f.Cap.Source.Failing()
	w.swapper.Describe(turn, s)
}

// silenceAllowed shortens the stream's usual allowance to a third of the time in which a fast rise would liquidate the short.
func silenceAllowed(s *controller.State, usual time.Duration) time.Duration {
	if s.Short <= 0 || s.Mark <= 0 {
		return usual
	}
	minutes := min(liquidationMove(s)/fastRise/3, usual.Minutes())
	return min(max(time.Duration(minutes*float64(time.Minute)), leastSilence), usual)
}

// liquidationMove returns the rise of the price that would liquidate a short.
func liquidationMove(s *controller.State) float64 { return max(1/((1+s.Theta)*(1-s.Alpha()))-1, 0) }

func (a *assessor) checkGuards(v *view) risk.Guards {
	w, f, limits := a.work, a.work.facts, &a.settings.Limits
	day := w.trades.Day(v.at)
	vitals := risk.Vitals{
		PriceAge: age(v.at, v.heard.price), AccountAge: age(v.at, v.heard.account), VaultAge: age(v.at, v.heard.vault),
		Mark: market.Mark{Price: v.state.Mark, Oracle: v.mark.Oracle}, USDCFeed: v.chain.USDCPrice,
		Gas: v.chain.Gas, AgentLeft: never, RequestsLeft: f.Standing.RequestsLeft,
		Equity: max(v.state.Equity(), day.PeakEquity), Turnover: day.Turnover, Cost: day.Cost,
		NegativeFundingFor: a.funding.negativeFor(),
	}
	// What has not been read is stale, which is not to say that it has run out.
	if !f.Vault.Known() {
		vitals.Gas = limits.MinGas
	}
	if !f.Standing.Known() {
		vitals.AccountAge, vitals.RequestsLeft = never, limits.ReservedRequests
	}
	if v.state.Mark != v.mark.Price {
		vitals.Mark.Oracle = 0
	}
	if vault := &v.chain.Vault; vault.PricesFresh {
		// The feeds were read a while ago, and the market's move since then is no divergence.
		if !f.Vault.At.Equal(a.feedsAt) || a.markAtFeeds == 0 {
			a.feedsAt, a.markAtFeeds = f.Vault.At, v.state.Mark
		}
		moved := 1.0
		if a.markAtFeeds > 0 {
			moved = float64(v.state.Mark) / float64(a.markAtFeeds)
		}
		vitals.TokenFeed, vitals.PerpFeed = vault.TokenPrice.Times(moved), vault.PerpPrice.Times(moved)
	}
	if expiry := f.Standing.AgentExpiry; !expiry.IsZero() {
		vitals.AgentLeft = expiry.Sub(v.at)
	}
	return limits.Check(&vitals).
		With(risk.AccountUnusable, v.unusable != "").
		With(risk.BooksDisagree, w.reconciler.Disagree()).
		With(risk.ForeignActivity, v.incidents.Foreign != "").
		With(risk.Liquidated, v.incidents.Liquidated).
		With(risk.JournalFailing, v.journalFailing).
		With(risk.NoBand, v.band.source == Fallback).
		With(risk.HedgeLoop, v.loop != "").
		With(risk.NodeFrozen, v.nodeFrozen).
		With(risk.StaleFeed, v.chain.StaleFeeds.Token || v.chain.StaleFeeds.Perp)
}
