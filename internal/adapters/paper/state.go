package paper

import (
	"cmp"
	"fmt"
	"slices"
	"time"

	"basiskeeper/internal/core/journal"
	"basiskeeper/market"
)

const stateNote journal.Note[state] = "paper"

// keptRows bounds each list of the past. The keeper books a row at its next read of the account, so it needs only the last few.
const keptRows = 32

// state is all that is stored.
type state struct {
	Account accountState `json:"account"`
	Vault   vaultState   `json:"vault"`
	Transit []transit    `json:"transit"`
	// Rows numbers the fills and the ledger's rows.
	Rows uint64 `json:"rows"`
}

type accountState struct {
	Raw      market.USD `json:"raw_usd"`
	Short    market.Qty `json:"short"`
	TakerFee market.Bps `json:"taker_fee_bps"`
	// Leverage is 0 for the market's highest.
	Leverage        int                `json:"leverage"`
	DepositRoute    market.MarginRoute `json:"deposit_route"`
	WithdrawalRoute market.MarginRoute `json:"withdrawal_route"`

	// Hour is the last whole hour that has been looked at for funding, and Unpaid what then waited for its rate.
	Hour   time.Time     `json:"hour"`
	Unpaid []unpaidHours `json:"unpaid"`

	Ran     []ranAction             `json:"ran"`
	Fills   []market.Fill           `json:"fills"`
	Funding []market.FundingPayment `json:"funding"`
	Ledger  []market.LedgerEntry    `json:"ledger"`
}

type ranAction struct {
	Nonce   uint64 `json:"nonce"`
	OrderID string `json:"order_id,omitempty"`
}

// transit is money on its way. Amount is what will arrive.
type transit struct {
	ToVault bool               `json:"to_vault"`
	Route   market.MarginRoute `json:"route"`
	Amount  market.USD         `json:"usd"`
	Arrives time.Time          `json:"arrives"`
}

func (s state) clone() state {
	a, v := &s.Account, &s.Vault
	s.Transit, a.Unpaid, a.Ran = slices.Clone(s.Transit), slices.Clone(a.Unpaid), slices.Clone(a.Ran)
	a.Fills, a.Funding, a.Ledger = slices.Clone(a.Fills), slices.Clone(a.Funding), slices.Clone(a.Ledger)
	v.Receipts, v.Exits = slices.Clone(v.Receipts), slices.Clone(v.Exits)
	return s
}

// keep appends a row, and drops the oldest beyond keptRows.
func keep[T any](rows []T, row T) []T { return append(rows[max(len(rows)+1-keptRows, 0):], row) }

// advance applies what time and the price have done. Margin that was due before the high is there to meet it.
func (s *state) advance(now time.Time, mark market.Mark, h high, listing *market.Instrument) {
	s.Account.accrue(now, mark)
	if h.price > 0 {
		s.land(h.at, now)
		s.liquidate(now, h.price, listing)
	}
	s.land(now, now)
}

func (s *state) land(dueBy, now time.Time) {
	s.Transit = slices.DeleteFunc(s.Transit, func(t transit) bool {
		switch {
		case t.Arrives.After(dueBy):
			return false
		case t.ToVault:
			s.Vault.UncountedCash += t.Amount
		default:
			s.post(market.LedgerEntry{Time: now, Amount: t.Amount, Route: t.Route})
		}
		return true
	})
}

// liquidate closes the short if its margin is under maintenance at a price.
func (s *state) liquidate(now time.Time, price market.Price, listing *market.Instrument) {
	a := &s.Account
	notional := a.Short.At(price)
	margin, maintenance := a.Raw-notional, notional.Times(listing.Theta(notional))
	if a.Short <= 0 || margin >= maintenance {
		return
	}
	if margin < maintenance*2/3 {
		price = a.Raw.Per(a.Short) // the venue's backstop takes the position and all its margin
	}
	s.fill(market.Fill{Time: now, Buy: true, Size: a.Short, Price: price, Cause: market.ByLiquidation})
}

func (s *state) fill(f market.Fill) {
	a := &s.Account
	s.Rows++
	f.TradeID = s.Rows
	size := f.Size
	if f.Buy {
		size = -size
	}
	a.Short, a.Raw, a.Fills = a.Short+size, a.Raw+size.At(f.Price)-f.Fee, keep(a.Fills, f)
}

func (s *state) post(entry market.LedgerEntry) {
	s.Rows++
	entry.Key = fmt.Sprintf("paper/%d", s.Rows)
	s.Account.Raw += entry.Amount
	s.Account.Ledger = keep(s.Account.Ledger, entry)
}

func (a *accountState) leverage(listing *market.Instrument) int {
	return max(cmp.Or(a.Leverage, listing.MaxLeverage), 1)
}

// withdrawable leaves the initial margin or a tenth of the notional, whichever is more.
func (a *accountState) withdrawable(mark market.Price, listing *market.Instrument) market.USD {
	notional := a.Short.At(mark)
	locked := notional.Abs() / market.USD(min(a.leverage(listing), 10))
	return max(a.Raw-notional-locked, 0)
}

// The routes' fees come out of the amount. A deposit over Bridge2 is free.
const (
	cctpFee             = market.Dollar / 5
	bridgeWithdrawalFee = market.Dollar
)

// dispatch returns the transit of an amount that leaves now.
func (o *Options) dispatch(now time.Time, route market.MarginRoute, amount market.USD, toVault bool) transit {
	t := transit{ToVault: toVault, Route: route, Amount: amount, Arrives: now.Add(o.BridgeTime)}
	if route == market.CCTP {
		t.Amount, t.Arrives = amount-cctpFee, now.Add(o.CCTPTime)
	} else if toVault {
		t.Amount -= bridgeWithdrawalFee
	}
	return t
}
