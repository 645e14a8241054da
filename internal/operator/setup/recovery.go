package setup

import (
	"context"
	"crypto/ecdsa"
	"crypto/rand"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"basiskeeper/controller"
	"basiskeeper/internal/adapters/chain"
	"basiskeeper/internal/input"
	"basiskeeper/market"
	"basiskeeper/vault"
)

// recovering reads the vault, and refuses while a keeper may be at work on it.
func (s *Session) recovering(ctx context.Context) (vault.Snapshot, error) {
	state, err := s.Vault.Snapshot(ctx)
	if err == nil && !state.Recovering {
		err = errors.New("the vault is not in recovery: have the owner run keeper vault recover begin")
	}
	return state, err
}

func (s *Session) call(ctx context.Context, what string, call market.Call) error {
	data, err := s.Vault.Pack(call, 0)
	if err != nil {
		return err
	}
	return s.Do(ctx, what, vault.Tx{To: s.Vault.Address(), Data: data})
}

// SellSpot sells up to most of the vault's spot, or all of it when most is 0, in slices of trade.slice_usd
// through the best allowed route. Unsigned, it makes the first slice alone, since each moves the price of the next.
func (s *Session) SellSpot(ctx context.Context, most market.Qty, tolerance market.Bps, validFor time.Duration) error {
	state, err := s.recovering(ctx)
	if err != nil {
		return err
	}
	routes, err := s.allowedRoutes(ctx)
	if err != nil {
		return err
	}
	defer CloseRoutes(routes)
	left := state.Spot
	if most > 0 {
		left = min(left, most)
	}
	if left == 0 {
		s.say("The vault holds no spot.")
		return nil
	}
	if refusal := s.transferRefusal(ctx, s.Vault.Terms().Token, routes[0].Router); refusal != nil {
		return fmt.Errorf("cannot sell the spot: the token will not move from the vault (%.200q): wait, or bring the margin home with keeper vault recover close --whole-short", refusal.Reason)
	}
	for left > 0 {
		slice := min(left, max(s.Config.Trade.Slice.Buys(state.TokenPrice), 1))
		if (left - slice).At(state.TokenPrice) < market.Dollar {
			slice = left
		}
		request := market.SwapRequest{Pay: market.Exchange{Qty: slice}, Tolerance: tolerance, Deadline: s.clock.Now().Add(validFor)}
		swap, err := bestSwap(ctx, routes, request)
		if err == nil {
			what := fmt.Sprintf("sell %s of spot through %s for at least %s USDC", slice, swap.Route, swap.Floor.USD)
			err = s.call(ctx, what, market.Call{Kind: market.CallSwap, Swap: swap, Deadline: request.Deadline})
		}
		if err != nil || !s.signs {
			return err
		}
		if left -= slice; left > 0 {
			if err := s.clock.Sleep(ctx, s.Config.Trade.SliceGap); err != nil {
				return err
			}
		}
	}
	return nil
}

// transferRefusal simulates the vault's own transfer of one unit, since the revert of a swap or an exit does not say which token refused.
// Any other failure is left to the call itself.
func (s *Session) transferRefusal(ctx context.Context, token, receiver common.Address) *chain.RevertError {
	asVault, err := chain.NewSender(s.node, chain.SenderOptions{ChainID: s.Config.Network.ChainID(), From: s.Vault.Address(), Clock: s.clock})
	if err == nil {
		_, err = asVault.Simulate(ctx, chain.Request{To: &token, Data: transferData(receiver, common.Big1)})
	}
	refusal, _ := errors.AsType[*chain.RevertError](err)
	return refusal
}

func (s *Session) allowedRoutes(ctx context.Context) ([]Route, error) {
	allowed, err := s.Vault.Routers(ctx)
	if err != nil {
		return nil, err
	}
	routes, err := Routes(&s.Config, s.node, s.Vault.Terms(), s.From(), s.clock, nil)
	if routes = slices.DeleteFunc(routes, func(r Route) bool { return !slices.Contains(allowed, r.Router) }); err == nil && len(routes) == 0 {
		err = input.Errorf("the settings have no route that the vault allows: give the keeper's file with --config, or run keeper vault allow-router")
	}
	return routes, err
}

func bestSwap(ctx context.Context, routes []Route, request market.SwapRequest) (best market.Swap, failures error) {
	for _, route := range routes {
		swap, err := route.Swap(ctx, request)
		if failures = errors.Join(failures, err); err == nil && swap.Quote.Beats(best.Quote) {
			best = swap
		}
	}
	if best.Route != "" {
		return best, nil
	}
	return best, fmt.Errorf("no route can sell the spot: %w", failures)
}

func (s *Session) openAccount(master *ecdsa.PrivateKey) (*Account, error) {
	c := s.Config
	c.Account = s.Vault.Terms().Account
	return OpenAccount(&c, master, nil, s.clock, s.out)
}

// CloseAccount buys back the short that the vault's spot no longer covers, or else the whole short. Once none is left,
// it withdraws the margin to the vault and waits for it to land.
func (s *Session) CloseAccount(ctx context.Context, master *ecdsa.PrivateKey, tolerance market.Bps, wholeShort bool) error {
	state, err := s.recovering(ctx)
	if err != nil {
		return err
	}
	account, err := s.openAccount(master)
	if err != nil {
		return err
	}
	defer account.Close()
	keep := state.Spot
	if wholeShort {
		keep = 0
	}
	left, err := account.buyBack(ctx, keep, tolerance)
	switch {
	case err != nil:
		return err
	case left.Short != 0:
		s.say("A short of %s stays to cover the vault's spot, and so does the margin. Run keeper vault recover sell, then this again.\n"+
			"If the spot cannot be sold, --whole-short brings the margin home and leaves the spot unhedged.", left.Short)
		return nil
	}
	activation, err := account.venue.ActivationFee(ctx)
	switch {
	case err != nil:
		return err
	case left.Withdrawable-activation < controller.Unwithdrawable:
		s.say("There is no short, and no margin worth withdrawing.")
		return nil
	}
	route, usual := market.CCTP, s.Config.Margin.CCTPTime
	if s.Config.Margin.Route == market.Bridge2 {
		route, usual = market.Bridge2, s.Config.Margin.BridgeTime
	}
	// CCTP charges a small fee for gas besides what it takes out of the amount.
	amount := left.Withdrawable - activation - market.Dollar/10
	sign := func() (market.SignedAction, error) {
		return account.venue.SignWithdrawal(route, amount, s.Vault.Address())
	}
	if err = account.send(ctx, "withdraw the margin", sign); errors.Is(err, errBalance) && activation == 0 {
		// The venue may charge for activation though it told of no fee.
		amount -= market.Dollar
		err = account.send(ctx, "withdraw the margin", sign)
	}
	if err != nil {
		return err
	}
	s.say("Withdrew %s USDC to the vault over %s. Waiting for it to land.", amount, route)
	return s.awaitCash(ctx, state.UncountedCash+amount/2, 2*usual)
}

// buyBack reduces the short to keep, and returns the account as it then is. Its orders are reduce-only, so repeating one is safe.
func (a *Account) buyBack(ctx context.Context, keep market.Qty, tolerance market.Bps) (market.Account, error) {
	const attempts, pause = 20, time.Second
	instrument, err := a.venue.Instrument(ctx)
	if err != nil {
		return market.Account{}, err
	}
	for range attempts {
		account, accountErr := a.venue.Account(ctx)
		mark, markErr := a.venue.Mark(ctx)
		size := account.Short
		if keep >= instrument.Lot {
			size = market.Hedgeable(max(account.Short-keep, 0), instrument.Lot, mark.Price)
		}
		if err := errors.Join(accountErr, markErr); err != nil || size <= 0 {
			return account, err
		}
		var id [16]byte
		_, _ = rand.Read(id[:]) // it never fails
		order, action, err := a.venue.SignOrder(market.Order{
			ID: fmt.Sprintf("%#x", id), Buy: true, Size: size, Limit: mark.Price.Times(1 + tolerance.Fraction()), ReduceOnly: true, Expires: a.clock.Now().Add(time.Minute),
		})
		if err != nil {
			return account, err
		}
		reply, err := a.venue.Send(ctx, action)
		if err != nil {
			return account, fmt.Errorf("buy back the short: %w: run the command again, which looks first", err)
		}
		// An order can expire while it waits for the rate limit.
		if reply.Verdict == market.Refused && !reply.Expired {
			return account, fmt.Errorf("buy back the short: Hyperliquid refused: %q", reply.Message)
		}
		fmt.Fprintf(a.out, "Bought back %s of %s %s, at a limit of %s.\n", reply.Filled, order.Size, instrument.Coin, order.Limit)
		if reply.Filled < order.Size {
			if err := a.clock.Sleep(ctx, pause); err != nil {
				return account, err
			}
		}
	}
	return market.Account{}, errors.New("part of the short is still open and not covered by spot: run this again, with a higher --tolerance-bps")
}

func (s *Session) awaitCash(ctx context.Context, least market.USD, patience time.Duration) error {
	for giveUp := s.clock.Now().Add(patience); s.clock.Now().Before(giveUp); {
		if state, err := s.Vault.Snapshot(ctx); err == nil && state.UncountedCash >= least {
			s.say("It has landed. Count it with keeper vault recover report.")
			return nil
		}
		if err := s.clock.Sleep(ctx, min(patience/20, time.Second)); err != nil {
			break
		}
	}
	return errors.New("the withdrawal was accepted and has not landed yet: report only once keeper vault status shows it as uncounted cash")
}

// Outside says what a recovery's report takes to lie outside the vault.
type Outside struct {
	// WriteOff reports the account as empty without asking the venue.
	WriteOff  bool
	InTransit market.USD
}

// Report counts what has arrived and tells the vault what the account holds now.
func (s *Session) Report(ctx context.Context, outside Outside, validFor time.Duration) error {
	before, err := s.recovering(ctx)
	if err != nil {
		return err
	}
	report := market.VaultReport{ObservedAt: s.clock.Now(), ToVault: outside.InTransit, CountCash: before.UncountedCash, CountSpot: before.UncountedSpot}
	if !outside.WriteOff {
		if err := s.readAccount(ctx, &report); err != nil {
			return err
		}
	}
	what := fmt.Sprintf("report a margin of %s USDC, a short of %s and %s USDC in transit, and count %s USDC", report.Margin, report.Short, report.ToVault, report.CountCash)
	if err := s.call(ctx, what, market.Call{Kind: market.CallReport, Report: report, Deadline: s.clock.Now().Add(validFor)}); err != nil || !s.signs {
		return err
	}
	after, err := s.Vault.Snapshot(ctx)
	if err != nil {
		return err
	}
	s.say("The share price went from %s to %s, and %s.", before.SharePrice, after.SharePrice, ExplainStatus(after, s.Vault.Version()))
	return nil
}

func (s *Session) readAccount(ctx context.Context, into *market.VaultReport) error {
	account, err := s.openAccount(nil)
	if err != nil {
		return err
	}
	defer account.Close()
	// In another mode the venue answers with zeros, which would read as a total loss.
	if err := account.venue.CheckAccount(ctx); err != nil {
		return err
	}
	state, accountErr := account.venue.Account(ctx)
	mark, markErr := account.venue.Mark(ctx)
	into.ObservedAt, into.Margin, into.Short, into.Price = state.Time, max(state.Margin(mark.Price), 0), max(state.Short, 0), mark.Price
	activation, feeErr := account.venue.ActivationFee(ctx)
	if state.Short == 0 && into.Margin-activation < controller.Unwithdrawable {
		into.Margin = 0 // or the last redeemer would wait for it
	}
	return errors.Join(accountErr, markErr, feeErr)
}

// Fulfil sets the vault's free cash aside for the queue.
func (s *Session) Fulfil(ctx context.Context, validFor time.Duration) error {
	state, err := s.recovering(ctx)
	if err != nil {
		return err
	}
	// Unsigned, it may be meant to follow a report that has yet to be mined.
	if state.Status != vault.StatusOpen && s.signs {
		return fmt.Errorf("cannot pay the queue: %s", ExplainStatus(state, s.Vault.Version()))
	}
	free := state.Cash - state.Owed
	return s.call(ctx, fmt.Sprintf("pay the queue out of %s USDC of free cash", free), market.Call{Kind: market.CallFulfil, USD: free, Deadline: s.clock.Now().Add(validFor)})
}
