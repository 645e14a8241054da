package doctor

import (
	"cmp"
	"context"
	"fmt"
	"time"

	"basiskeeper/controller"
	"basiskeeper/internal/operator/keys"
	"basiskeeper/internal/operator/setup"
	"basiskeeper/market"
	"basiskeeper/venues/hyperliquid"
)

const (
	// baseTakerFee stands in where there is no account to ask about.
	baseTakerFee   market.Bps = 4.5
	prepareAccount            = "run keeper init account, once the account has had a deposit"
	// thinRise is too little room between the lower boundary and liquidation.
	thinRise = 0.03
)

func (e *exam) checkHyperliquid(ctx context.Context) {
	c := e.c
	e.checkCircle(ctx)
	if e.terms.Account = cmp.Or(e.terms.Account, keys.Address(e.Keys.Master)); e.terms.Account == none && !e.Quick {
		// A dry run opens no key, but a deployment would bind this one's account. A key that cannot be read stops that anyway.
		e.terms.Account, _ = keys.AccountOf(c)
	}
	account, master := e.terms.Account, e.Keys.Master
	if keys.Address(master) != account {
		master = nil
	}
	if agent := keys.Address(e.Keys.Agent); agent != none && agent == account {
		e.add("account", Fail, fmt.Sprintf("the account, %s, is the agent key's own address", account), "the account is the master key's address: check account and keys.agent")
		return
	}
	if master == nil && e.Keys.Master != nil && e.vault == nil {
		e.add("account", Fail, fmt.Sprintf("account is %s, and the master key is that of %s", account, keys.Address(e.Keys.Master)), "correct account or keys.master")
	}
	venue, err := hyperliquid.New(hyperliquid.Options{
		URL: c.Hyperliquid.URL.Reveal(), StreamURL: c.Hyperliquid.StreamURL.Reveal(), Network: c.Network, Coin: c.Coin,
		Account: account, Agent: e.Keys.Agent, Master: master, Clock: e.Clock, Ration: e.Ration,
	})
	if e.venue = venue; !e.fromVenue("market", err) || !e.checkMarket(ctx) {
		return
	}
	e.checkClock(ctx)
	if account == none {
		e.skip("account", "none is known, so nothing about one is checked")
	} else if !e.venueDown && e.checkAccount(ctx) {
		if e.checkLeverage(ctx) && !e.Quick {
			e.checkStanding(ctx)
			e.checkTestnetCredit(ctx)
		}
		e.checkAgent(ctx)
	}
	if !e.Quick && !e.venueDown {
		e.checkOpenInterest(ctx)
	}
	if !e.Quick && !e.venueDown && e.book != nil {
		e.checkStream(ctx, account != none)
	}
	e.checkBand()
	e.checkBounds()
}

func (e *exam) checkMarket(ctx context.Context) bool {
	const name = "market"
	instrument, err := e.venue.Instrument(ctx)
	if !e.fromVenue(name, err) {
		return false
	}
	e.instrument = &instrument
	if instrument.Delisted {
		e.add(name, Warn, instrument.Coin+" is delisted", "run keeper unwind")
		return true
	}
	book, err := e.venue.Book(ctx)
	if !e.fromVenue(name, err) {
		return false
	}
	e.book = &book
	e.ok(name, "%s is listed at up to %dx, in lots of %s", instrument.Coin, instrument.MaxLeverage, instrument.Lot)
	return true
}

func (e *exam) checkClock(ctx context.Context) {
	const name, fix = "clock", "set this machine's clock, with NTP"
	asked := e.Clock.Now()
	theirs, err := e.venue.VenueTime(ctx)
	if !e.fromVenue(name, err) {
		return
	}
	// The round trip's own time is no fault of the clock.
	behind, ahead := theirs.Sub(e.Clock.Now()).Round(time.Second), asked.Sub(theirs).Round(time.Second)
	const notable = 5 * time.Second
	switch {
	case behind >= time.Minute:
		e.failLive(name, fmt.Sprintf("this machine is %s behind Hyperliquid, so orders would expire before they arrive", behind), fix)
	case behind >= notable:
		e.add(name, Warn, fmt.Sprintf("this machine is %s behind Hyperliquid", behind), fix)
	case ahead >= notable:
		e.add(name, Warn, fmt.Sprintf("this machine is %s ahead of Hyperliquid, or its answers are that late", ahead), fix)
	default:
		e.ok(name, "within %s of Hyperliquid's", notable)
	}
}

func (e *exam) checkAccount(ctx context.Context) bool {
	const name = "account"
	account, err := e.venue.Account(ctx)
	if !e.fromVenue(name, err) {
		return false
	}
	e.account = &account
	known, err := e.venue.CheckRole(ctx)
	if err == nil && !known {
		e.unknownAccount(name)
		return false
	}
	if !e.fromVenue(name, err) || !e.fromVenue(name, e.venue.CheckMode(ctx)) {
		return false
	}
	switch unreported := e.state != nil && e.state.ReportedAt.IsZero() && e.state.Report.ToAccount == 0; {
	case account.OtherCoins > 0:
		e.add(name, Warn, fmt.Sprintf("it has positions in %d other coins, which share its margin", account.OtherCoins), "close them: the account must serve this vault alone")
	case account.Short < 0:
		e.add(name, Warn, fmt.Sprintf("it is long %s %s", -account.Short, e.c.Coin), "close that: the account must serve this vault alone")
	case unreported && e.limits != nil && e.state.Shares > 0 && market.BpsOf(account.Withdrawable, e.state.TotalAssets) > e.limits.DailyReportMove:
		e.add(name, Warn, fmt.Sprintf("it holds %s USDC that did not come from the vault, which the first report gives to the depositors and puts under review", account.Withdrawable.Whole()),
			"withdraw it first, or have the owner run keeper vault accept-report afterwards")
	case e.state != nil && e.state.Shares == 0 && e.state.TotalAssets == 0 && account.Withdrawable >= controller.Unwithdrawable:
		e.add(name, Warn, fmt.Sprintf("it holds %s USDC and the vault has no shares, so a report now would leave that money to nobody", account.Withdrawable.Whole()),
			"make the first deposit before the keeper starts")
	default:
		e.ok(name, "short %s %s, with %s USDC withdrawable", account.Short, e.c.Coin, account.Withdrawable.Whole())
	}
	return true
}

// unknownAccount ends the account's checks, since the venue answers them for any address with defaults that look sound.
func (e *exam) unknownAccount(name string) {
	detail := fmt.Sprintf("Hyperliquid does not know %s: it has had no deposit there, or the address is wrong", e.terms.Account)
	fix := "check account, send its perp balance a first deposit, and run keeper init account"
	if e.live() {
		e.failUnlessHolding(name, detail, fix)
	} else {
		e.add(name, Warn, detail, fix)
	}
}

func (e *exam) checkLeverage(ctx context.Context) bool {
	const name = "leverage"
	leverage, err := e.venue.Leverage(ctx)
	if !e.fromVenue(name, err) {
		return false
	}
	e.leverage = leverage.Times
	switch least, target := leastAlpha(leverage.Times), e.c.Policy().Band.Target; {
	case !leverage.Cross:
		e.failLive(name, e.c.Coin+" is on isolated margin, where deposits do not protect the position", prepareAccount)
	case e.corridor() && least >= target && leverage.Times < setup.LeverageFor(e.instrument, e.largestShort()):
		e.add(name, Warn, fmt.Sprintf("at %dx a short needs an alpha of %.3f, so the corridor keeps at least that share of the capital out of spot", leverage.Times, least), prepareAccount)
	case !e.corridor() && least >= target:
		e.add(name, Warn, fmt.Sprintf("at %dx a short needs an alpha of %.3f, and the target is %g", leverage.Times, least, target), prepareAccount)
	default:
		e.ok(name, "cross margin at %dx, in standard mode", leverage.Times)
	}
	e.checkTier(leverage.Times)
	return leverage.Cross
}

func (e *exam) checkStanding(ctx context.Context) {
	standing, err := e.venue.Standing(ctx)
	if !e.fromVenue("requests", err) {
		return
	}
	e.takerFee = standing.TakerFee
	e.checkActivation(standing.ActivationFee)
	if reserve := e.c.Guards.ReservedRequests; standing.RequestsLeft < reserve {
		e.add("requests", Warn, fmt.Sprintf("%d actions are left, and %d are kept for closing the position", standing.RequestsLeft, reserve),
			"buy more from the venue (reserveRequestWeight); each USDC traded also earns one")
	} else {
		e.ok("requests", "%d actions are left of the account's allowance", standing.RequestsLeft)
	}
	if standing.SpotUSD >= market.Dollar && e.Keys.Master == nil {
		e.add("spot balance", Warn, fmt.Sprintf("%s USDC lies in the account's spot balance, where it is no margin", standing.SpotUSD.Whole()), "move it to the perp balance with the master key")
	}
}

func (e *exam) checkAgent(ctx context.Context) {
	const name, renew = "agent", "approve a new agent key: see docs/keys.md"
	if e.venueDown {
		return
	}
	if e.Keys.Agent == nil {
		e.skip(name, "a dry run signs no order")
		return
	}
	approval, err := e.venue.AgentApproval(ctx)
	switch until := approval.Expiry.Format(time.RFC3339); {
	case !e.fromVenue(name, err):
	case !approval.Approved && approval.Expiry.IsZero():
		// The venue may have dropped an expired agent from its list.
		e.failUnlessHolding(name, fmt.Sprintf("%s is not approved to trade for the account", approval.Agent), prepareAccount)
	case !approval.Approved:
		e.add(name, Warn, "its approval ended at "+until+", so no order can be placed", renew)
	case approval.Expiry.IsZero():
		e.ok(name, "%s is approved, for a term that the venue does not tell", approval.Agent)
	case approval.Expiry.Sub(e.Clock.Now()) < e.c.Guards.AgentNotice:
		e.add(name, Warn, "its approval ends at "+until+", so no risk is added", renew)
	default:
		e.ok(name, "%s is approved until %s", approval.Agent, until)
	}
}

// riseToLiquidation allows for notional rising with the price, and margin falling by as much.
func riseToLiquidation(theta, alpha float64) float64 { return (1/(1+theta))/(1-alpha) - 1 }

// checkBand uses the margin tier of the position that the capital makes.
func (e *exam) checkBand() {
	const name = "band"
	if e.corridor() {
		e.checkWalls()
		return
	}
	band, theta := e.c.Policy().Band, e.theta()
	liquidation, rise := market.LiquidationAlpha(theta), riseToLiquidation(theta, band.Lower)
	detail := fmt.Sprintf("liquidation is at %.4f, a rise of %.1f%% from the lower boundary of %g", liquidation, 100*rise, band.Lower)
	switch {
	case band.Lower > liquidation && rise < thinRise:
		e.add(name, Warn, detail, "raise band.lower: keeper calibrate gives one")
	case band.Lower > liquidation:
		e.ok(name, "%s", detail)
	case e.c.Band.IsFixed():
		e.add(name, Fail, fmt.Sprintf("the venue liquidates at %.4f, and band.lower is %g", liquidation, band.Lower), "raise the band, or remove it to have one calibrated")
	default:
		e.add(name, Warn, fmt.Sprintf("the venue liquidates at %.4f, and the preset's lower boundary is %g", liquidation, band.Lower), "wait for the keeper's calibration, or fix a band from keeper calibrate")
	}
}
