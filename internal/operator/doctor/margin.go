package doctor

import (
	"context"
	"fmt"
	"time"

	"basiskeeper/internal/adapters/circle"
	"basiskeeper/internal/core/transfer"
	"basiskeeper/internal/operator/setup"
	"basiskeeper/market"
)

// capital is what the keeper would put to work, or 0 if that could not be read.
func (e *exam) capital() market.USD {
	switch {
	case e.state != nil:
		return e.state.TotalAssets
	case e.c.Vault != none:
		return 0
	}
	return e.c.Paper.Capital
}

func (e *exam) largestShort() market.USD { return setup.LargestShort(e.c, e.capital()) }

// openingMargin is what an opening posts. The corridor's depends on funding, so it is the most that the vault would send.
func (e *exam) openingMargin() market.USD {
	switch {
	case !e.corridor():
		return e.capital().Times(e.c.Policy().Band.Target)
	case e.limits != nil:
		return e.capital().Times(min(e.limits.MarginCap.Fraction(), 1))
	}
	return e.capital()
}

func (e *exam) checkTier(leverage int) {
	const name = "margin tier"
	short, most := e.largestShort(), e.instrument.MostNotional(leverage)
	if most == 0 || short < most {
		e.ok(name, "at %dx there is room for a short of %s USD", leverage, short.Whole())
		return
	}
	fitting := setup.LeverageFor(e.instrument, short)
	fix := fmt.Sprintf("run keeper init account --leverage %d", fitting)
	if least := leastAlpha(fitting); !e.corridor() && least >= e.c.Policy().Band.Target {
		fix += fmt.Sprintf(" and raise band.target above %.3f, or keep the vault smaller", least)
	}
	e.add(name, Warn, fmt.Sprintf("at %dx no short may grow past %s USD, and the capital makes one of up to %s, so the rest would lie idle", leverage, most.Whole(), short.Whole()), fix)
}

// leastAlpha is the share of equity that the venue asks as margin to open a short.
func leastAlpha(leverage int) float64 { return 1 / (1 + float64(leverage)) }

func (e *exam) checkOpenInterest(ctx context.Context) {
	const name = "open interest"
	switch capped, err := e.venue.AtOpenInterestCap(ctx); {
	case !e.fromVenue(name, err):
	case capped:
		e.add(name, Warn, e.c.Coin+" is at its cap, so no short can be opened or added to", "wait: the keeper buys nothing until the cap lifts")
	default:
		e.ok(name, "%s is under its cap", e.c.Coin)
	}
}

func (e *exam) checkActivation(fee market.USD) {
	const name = "activation fee"
	if fee == 0 {
		e.ok(name, "it has been paid")
		return
	}
	e.ok(name, "the first withdrawal will leave %s USDC in the account to pay it", fee)
}

func (e *exam) checkCircle(ctx context.Context) {
	const name = "circle fee"
	m := &e.c.Margin
	switch {
	case m.Route == market.Bridge2:
		e.skip(name, "margin goes over Bridge2")
		return
	case m.CircleURL == "":
		e.add(name, Warn, fmt.Sprintf("it is not quoted, so each deposit pays margin.cctp_max_fee_usd, %s USDC, and sticks if Circle asks more", m.CCTPMaxFee),
			"set margin.circle_url; the public API is "+setup.PublicOn(e.c.Network).Circle)
		return
	case e.Quick:
		e.skip(name, "keeper doctor asks for it")
		return
	}
	client, err := circle.New(circle.Options{URL: m.CircleURL.Reveal()})
	var quote market.TransferFee
	if err == nil {
		defer client.Close()
		quote, err = client.DepositFee(ctx)
	}
	deposit := min(e.openingMargin(), transfer.MostBurn)
	fee := quote.Of(deposit)
	detail := fmt.Sprintf("Circle asks %s USDC for a deposit of %s", fee, deposit.Whole())
	switch {
	case err != nil:
		e.add(name, Unreachable, err.Error(), "check margin.circle_url; without a quote each deposit pays margin.cctp_max_fee_usd")
	case e.limits != nil && fee > e.limits.MaxTransferFee:
		e.failLive(name, fmt.Sprintf("%s, and the vault offers at most %s", detail, e.limits.MaxTransferFee), "have the owner run keeper vault set-limits --transfer-fee")
	case fee > m.CCTPMaxFee:
		e.add(name, Warn, fmt.Sprintf("%s, so one sent with no quote would stick: margin.cctp_max_fee_usd is %s", detail, m.CCTPMaxFee), "raise margin.cctp_max_fee_usd")
	default:
		e.ok(name, "%s; with no quote the keeper offers %s", detail, m.CCTPMaxFee)
	}
}

// checkTestnetCredit goes by the account's ledger, since the settings name no way to ask mainnet.
func (e *exam) checkTestnetCredit(ctx context.Context) {
	const name = "testnet credit"
	if e.c.Network != market.Testnet || e.venueDown || e.c.Vault == none {
		return
	}
	entries, err := e.venue.Ledger(ctx, time.Time{})
	if !e.fromVenue(name, err) {
		return
	}
	var credited market.USD
	for _, entry := range entries {
		if entry.Route == market.CCTP && entry.Amount > 0 {
			credited += entry.Amount
		}
	}
	left, needed := max(setup.MostTestnetCredit-credited, 0), e.openingMargin()
	if e.book != nil {
		needed -= e.account.Margin(e.book.Mid())
	}
	needs := "the target needs"
	if e.corridor() {
		needs = "the corridor may post up to"
	}
	switch {
	case needed > left:
		e.add(name, Warn, fmt.Sprintf("%s %s USDC more margin, and Circle will credit this account only %s more: what is sent beyond that is lost", needs, needed.Whole(), left.Whole()),
			"keep the vault smaller, or start again with a new account")
	case credited == 0:
		e.add(name, Warn, "Circle has never credited this account, and drops its margin unless it exists on Hyperliquid's mainnet",
			"unless that has been checked, run keeper init account --mainnet-url "+setup.PublicOn(market.Mainnet).Hyperliquid)
	default:
		e.ok(name, "Circle has credited %s USDC, and will credit %s more", credited.Whole(), left.Whole())
	}
}
