package paper

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"time"

	"basiskeeper/market"
)

// paperAllowance stands for the address's allowance of actions, which paper orders do not use up.
const paperAllowance = 1_000_000

// perp is the paper account.
type perp struct{ *Books }

// action is what stands in for a signed request: an order, or else a withdrawal.
type action struct {
	Order  *market.Order      `json:"order,omitempty"`
	Route  market.MarginRoute `json:"route,omitempty"`
	Amount market.USD         `json:"usd,omitempty"`
}

// Instrument reads the real listing. A delisting settles the short at the last mark, as the venue does.
func (p perp) Instrument(ctx context.Context) (market.Instrument, error) {
	listing, err := p.options.Market.Instrument(ctx)
	if err != nil {
		return listing, err
	}
	p.listing.Store(&listing)
	if !listing.Delisted || p.read().Account.Short <= 0 {
		return listing, nil
	}
	mark, err := p.LatestMark(ctx)
	if err != nil {
		if mark, _ = p.marks.latest(p.now()); mark.Price == 0 {
			mark.Price = p.read().Vault.Report.Price
		}
	}
	_, err = p.update(ctx, func(s *state, now time.Time) {
		if s.Account.Short > 0 && mark.Price > 0 {
			s.fill(market.Fill{Time: now, Buy: true, Size: s.Account.Short, Price: mark.Price, Cause: market.BySettlement})
		}
	})
	return listing, err
}

func (p perp) listed(ctx context.Context) (*market.Instrument, error) {
	if listing := p.listing.Load(); listing != nil {
		return listing, nil
	}
	listing, err := p.Instrument(ctx)
	return &listing, err
}

// terms returns the listing, and the mark if it is wanted or a position depends on it.
func (p perp) terms(ctx context.Context, wantMark bool) (*market.Instrument, market.Price, error) {
	listing, err := p.listed(ctx)
	if err != nil || !wantMark && p.read().Account.Short == 0 {
		return listing, 0, err
	}
	mark, err := p.LatestMark(ctx)
	return listing, mark.Price, err
}

func (p perp) Book(ctx context.Context) (market.Book, error) { return p.options.Market.Book(ctx) }

func (p perp) Account(ctx context.Context) (market.Account, error) {
	listing, mark, err := p.terms(ctx, false)
	if err != nil {
		return market.Account{}, err
	}
	s, err := p.update(ctx, nil)
	if err == nil {
		err = p.payFunding(ctx, s)
	}
	if err != nil {
		return market.Account{}, err
	}
	// The stamp is taken with the state, since other calls may have changed it meanwhile.
	p.mu.Lock()
	defer p.mu.Unlock()
	a := &p.state.Account
	return market.Account{Time: p.now(), RawUSD: a.Raw, Short: a.Short, Withdrawable: a.withdrawable(mark, listing)}, nil
}

func (p perp) Standing(ctx context.Context) (market.Standing, error) {
	listing, err := p.listed(ctx)
	if err != nil {
		return market.Standing{}, err
	}
	a := p.read().Account
	return market.Standing{
		RequestsLeft: paperAllowance, TakerFee: a.TakerFee, Leverage: a.leverage(listing),
		DepositRoute: a.DepositRoute, WithdrawalRoute: a.WithdrawalRoute,
	}, nil
}

func (p perp) OrderStatus(_ context.Context, orderID string) (market.OrderStatus, error) {
	if slices.ContainsFunc(p.read().Account.Ran, func(r ranAction) bool { return r.OrderID == orderID }) {
		return market.OrderEnded, nil
	}
	return market.OrderUnknown, nil
}

func (p perp) Fills(_ context.Context, since time.Time) ([]market.Fill, error) {
	return slices.DeleteFunc(slices.Clone(p.read().Account.Fills), func(f market.Fill) bool { return f.Time.Before(since) }), nil
}

func (p perp) Funding(_ context.Context, since time.Time) ([]market.FundingPayment, error) {
	return slices.DeleteFunc(slices.Clone(p.read().Account.Funding), func(f market.FundingPayment) bool { return f.Time.Before(since) }), nil
}

func (p perp) Ledger(_ context.Context, since time.Time) ([]market.LedgerEntry, error) {
	return slices.DeleteFunc(slices.Clone(p.read().Account.Ledger), func(e market.LedgerEntry) bool { return e.Time.Before(since) }), nil
}

// SignOrder rounds the size to the lot. The limit is left as it is, since the real book's prices are all on the tick.
func (p perp) SignOrder(order market.Order) (market.Order, market.SignedAction, error) {
	listing := p.listing.Load()
	if listing == nil {
		return order, market.SignedAction{}, errors.New("the perp's listing has not been read yet")
	}
	if order.Size = order.Size.Floor(listing.Lot); order.Size <= 0 || order.Limit <= 0 {
		return order, market.SignedAction{}, fmt.Errorf("an order needs a limit and a size of at least one lot, %s", listing.Lot)
	}
	signed, err := p.wrap(action{Order: &order})
	return order, signed, err
}

func (p perp) SignWithdrawal(route market.MarginRoute, amount market.USD) (market.SignedAction, error) {
	return p.wrap(action{Route: route, Amount: amount})
}

func (perp) SignSweep(market.USD) (market.SignedAction, error) {
	return market.SignedAction{}, errors.New("a paper account has no spot balance")
}

// SignVoid returns an action with nothing in it.
func (perp) SignVoid(nonce uint64) (market.SignedAction, error) {
	return market.SignedAction{Nonce: nonce, Body: []byte("{}")}, nil
}

func (p perp) wrap(a action) (market.SignedAction, error) {
	body, err := json.Marshal(a)
	p.mu.Lock()
	defer p.mu.Unlock()
	p.signedNonce = max(p.signedNonce+1, uint64(p.now().UnixMilli()))
	return market.SignedAction{Nonce: p.signedNonce, Body: body}, err
}

func (p perp) ResumeNonce(last uint64) {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.signedNonce = max(p.signedNonce, last)
}

func (p perp) ResumeInstrument(listed market.Instrument) { p.listing.CompareAndSwap(nil, &listed) }

// Send runs an action on the books. If the market cannot be read, the action has not run, and the reply says so.
func (p perp) Send(ctx context.Context, signed market.SignedAction) (market.Reply, error) {
	var a action
	if err := json.Unmarshal(signed.Body, &a); err != nil {
		return market.Reply{}, fmt.Errorf("action %d is not a paper one: %w", signed.Nonce, err)
	}
	var book market.Book
	listing, mark, err := p.terms(ctx, a.Order != nil)
	if err == nil && a.Order != nil {
		book, err = p.Book(ctx)
	}
	if err != nil {
		return refused("the market could not be read: " + err.Error()), ctx.Err()
	}

	var reply market.Reply
	_, err = p.update(ctx, func(s *state, now time.Time) {
		ran := ranAction{Nonce: signed.Nonce}
		switch {
		case s.Account.used(signed.Nonce):
			reply = market.Reply{Verdict: market.NonceUsed}
		case a.Order != nil:
			reply, ran.OrderID = s.trade(now, *a.Order, &book, mark, listing), a.Order.ID
		case a == action{}:
			reply = market.Reply{Verdict: market.Executed}
		default:
			reply = s.withdraw(now, signed.Nonce, a.Amount, p.options.dispatch(now, a.Route, a.Amount, true), s.Account.withdrawable(mark, listing))
		}
		if reply.Verdict == market.Executed || reply.Verdict == market.Unfilled {
			s.Account.Ran = keep(s.Account.Ran, ran)
		}
	})
	if err != nil {
		return market.Reply{}, err
	}
	return reply, nil
}

// used also refuses a nonce older than all that are remembered, as the venue does.
func (a *accountState) used(nonce uint64) bool {
	forgotten := len(a.Ran) == keptRows && !slices.ContainsFunc(a.Ran, func(r ranAction) bool { return r.Nonce < nonce })
	return forgotten || slices.ContainsFunc(a.Ran, func(r ranAction) bool { return r.Nonce == nonce })
}

func refused(why string) market.Reply { return market.Reply{Verdict: market.Refused, Message: why} }

func (s *state) withdraw(now time.Time, nonce uint64, amount market.USD, t transit, withdrawable market.USD) market.Reply {
	switch {
	case amount > withdrawable:
		return refused(fmt.Sprintf("only %s USD can be withdrawn", withdrawable))
	case t.Amount <= 0:
		return refused("the route's fee would take the whole amount")
	}
	s.post(market.LedgerEntry{Time: now, Amount: -amount, Nonce: nonce, Route: t.Route})
	s.Transit = append(s.Transit, t)
	return market.Reply{Verdict: market.Executed}
}
