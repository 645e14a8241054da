package sandbox

import (
	"math"
	"time"

	"basiskeeper/internal/rehearsal/sandbox/hyperliquid"
	"basiskeeper/market"
)

const (
	// hedgedWithinUSD allows for a remainder under the venue's minimum order, and for its price to more than double.
	hedgedWithinUSD = 25
	minimumOrderUSD = 10
)

// Trade is a swap with the orders that hedged it, or either alone.
type Trade struct {
	// Time is the clock's.
	Time time.Time
	Side market.Side
	// USD is the swap's USDC, or for perp_only the value of the fills.
	USD float64
	// SwapTx is the swap's hash in lower-case hex, and empty for perp_only.
	SwapTx string
	// OrderIDs are the cloids of the orders that filled.
	OrderIDs []string
}

// judge follows the two legs and says what the keeper did, without asking it.
type judge struct {
	spot, short, mark float64

	minAlpha      float64
	unhedgedSince time.Time // zero while hedged
	maxUnhedged   time.Duration
	swapCostUSD   float64

	trades []Trade
	// hedging is the trade whose gap is still open, or -1.
	hedging int
	// hedgingAtLastMove is what hedging was when the short was last seen to move.
	hedgingAtLastMove int
}

func newJudge(mark float64) judge {
	return judge{mark: mark, minAlpha: 1, hedging: -1, hedgingAtLastMove: -1}
}

func (j *judge) deltaUSD() float64 { return (j.spot - j.short) * j.mark }

func (j *judge) hedged() bool { return math.Abs(j.deltaUSD()) < hedgedWithinUSD }

func alpha(marginUSD, short, mark float64) float64 {
	if short <= 0 {
		return 1
	}
	marginUSD = max(marginUSD, 0)
	return marginUSD / (marginUSD + short*mark)
}

// repriced takes a new mark, and judges the account as it stood before any liquidation at that mark.
func (j *judge) repriced(before hyperliquid.Account, mark float64) {
	j.minAlpha = min(j.minAlpha, alpha(before.MarginUSD-before.Short*(mark-j.mark), before.Short, mark))
	j.mark = mark
}

// observe is called after anything that may have moved a leg or the margin.
func (j *judge) observe(now time.Time, account hyperliquid.Account) {
	if account.Short != j.short {
		j.short, j.hedgingAtLastMove = account.Short, j.hedging
	}
	j.minAlpha = min(j.minAlpha, alpha(account.MarginUSD, j.short, j.mark))
	if !j.unhedgedSince.IsZero() {
		j.maxUnhedged = max(j.maxUnhedged, now.Sub(j.unhedgedSince))
	}
	switch {
	case j.hedged():
		j.unhedgedSince = time.Time{}
	case j.unhedgedSince.IsZero():
		j.unhedgedSince = now
	}
	if j.hedging >= 0 && j.deltaUSD()*j.gapSign(j.hedging) < minimumOrderUSD {
		j.hedging = -1
	}
}

// gapSign is the sign that a trade gave to spot − short.
func (j *judge) gapSign(trade int) float64 {
	if j.trades[trade].Side == market.BuyBasis {
		return 1
	}
	return -1
}

// swapped takes a swap that changed the spot by so many coins, for so much USDC.
func (j *judge) swapped(now time.Time, tx string, coins, usd float64) {
	gap := j.spot - j.short
	j.spot += coins
	j.swapCostUSD += math.Copysign(usd, coins) - coins*j.mark
	side := market.SellBasis
	switch {
	case math.Abs(gap+coins) < math.Abs(gap):
		side = market.SpotOnly
	case coins > 0:
		side = market.BuyBasis
	}
	if side != market.SpotOnly {
		j.hedging = len(j.trades)
	}
	j.trades = append(j.trades, Trade{Time: now, Side: side, USD: usd, SwapTx: tx})
}

// filled takes an order's fills, and the short as it is now.
func (j *judge) filled(now time.Time, order hyperliquid.Execution, short float64) {
	hedging := j.hedging
	if short == j.short {
		// The venue tells of a fill with no lock held, so another event has shown it first.
		hedging = j.hedgingAtLastMove
	}
	if hedging >= 0 && order.Size*j.gapSign(hedging) < 0 {
		trade := &j.trades[hedging]
		trade.OrderIDs = append(trade.OrderIDs, order.Cloid)
		return
	}
	j.trades = append(j.trades, Trade{Time: now, Side: market.PerpOnly, USD: order.USD, OrderIDs: []string{order.Cloid}})
}
