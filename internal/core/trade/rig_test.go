package trade

import (
	"fmt"
	"testing"
	"time"

	"basiskeeper/controller"
	"basiskeeper/internal/core/command"
	"basiskeeper/internal/core/journal"
	mt "basiskeeper/internal/core/machine/machinetest"
	"basiskeeper/internal/core/tx"
	"basiskeeper/market"
)

const (
	usd  = market.Dollar
	coin = market.Coin
)

// rig holds the trading machines, and the decision that the test makes in the rule's place.
type rig struct {
	*mt.Rig
	sender   *tx.Sender
	trades   *Trades
	hedger   *Hedger
	swapper  *Swapper
	decision controller.Decision
	halted   bool
}

func newRig(t *testing.T) *rig {
	r := &rig{Rig: mt.New(t).Informed()}
	r.resume(nil, nil, nil)
	return r
}

func (r *rig) resume(open []*journal.Trade, order, swap *journal.Action) {
	r.sender = r.Sender(swap)
	r.trades = NewTrades(r.Turn, r.Facts, 10, Memory{}, open, nil)
	r.hedger = NewHedger(r.Turn, r.trades, func(id int64) string { return fmt.Sprint("order ", id) }, order)
	r.swapper = NewSwapper(SwapSettings{Routes: []string{"first", "second"}, Slice: 5000 * usd, SliceGap: time.Minute}, r.hedger, r.sender)
}

// restart begins again from the records, with the vault and the account unread.
func (r *rig) restart() {
	var order, swap *journal.Action
	switch last := mt.Last[*journal.Action](r.Rig); {
	case last.Settled:
	case last.Kind == journal.Order:
		order = new(*last)
	default:
		swap = new(*last)
	}
	listing := r.Facts.Listing.Instrument
	r.Restart(r.Facts.Memory())
	r.Facts.Listing.Instrument, r.decision = listing, controller.Decision{}
	r.resume([]*journal.Trade{new(r.trade().Clone())}, order, swap)
}

func (r *rig) state() *controller.State {
	s := &controller.State{Halted: r.halted, Position: controller.Position{Mark: mt.Mark, Spot: r.Facts.Vault.Vault.Spot, Short: r.Facts.Account.Short}}
	r.hedger.Describe(r.Turn, s, 0.08)
	r.swapper.Describe(r.Turn, s)
	return s
}

// after gives each machine its go, some time later.
func (r *rig) after(d time.Duration) {
	r.Pass(d)
	r.hedger.Absorb(r.Turn)
	s := r.state()
	r.hedger.Act(r.Turn, &r.decision, s)
	r.swapper.Act(r.Turn, &r.decision, s)
}

func (r *rig) trade() *journal.Trade { return mt.Last[*journal.Trade](r.Rig) }

func sale(qty market.Qty) controller.Decision {
	return controller.Decision{Side: market.SellBasis, Purpose: market.ForRedeem, Qty: qty, Size: qty.At(mt.Mark), MinSize: 2000 * usd, Budget: 50, Tolerance: 10}
}

func purchase(size market.USD) controller.Decision {
	return controller.Decision{Side: market.BuyBasis, Purpose: market.ForDeposit, Size: size, MinSize: 2000 * usd, Budget: 50, Tolerance: 10}
}

func cut(qty market.Qty) controller.Decision {
	return controller.Decision{Urgency: controller.Urgent, Cut: controller.Cut{Qty: qty, To: 0.06, Tolerance: 150}}
}

func (r *rig) begin(d controller.Decision) {
	r.decision = d
	r.swapper.Begin(r.Turn, &r.decision)
}

// A route answers at a price in whole dollars, or in one of these ways.
const (
	hangs = -iota
	fails
	badCalldata
)

// quote has the book show a depth and each route answer, and returns what they were asked to exchange.
func (r *rig) quote(depth market.Qty, prices ...market.Price) market.Exchange {
	r.Helper()
	for _, read := range mt.TakeAll[command.ReadBook](r.Rig) {
		read.Finish(mt.Book(depth), nil)
	}
	asked := mt.TakeAll[command.QuoteSwap](r.Rig)
	if len(asked) != len(prices) {
		r.Fatalf("%d routes were asked", len(asked))
	}
	for i, c := range asked {
		switch quote, price := c.Request.Pay, prices[i]*market.OnePrice; prices[i] {
		case hangs:
		case fails:
			c.Fail(mt.ErrDown)
		case badCalldata:
			c.Fail(command.ErrBadCalldata)
		default:
			if quote.BuySpot {
				quote.Qty = quote.USD.Buys(price)
			} else {
				quote.USD = quote.Qty.At(price)
			}
			c.Finish(market.Swap{Route: r.swapper.settings.Routes[c.Route], Quote: quote}, nil)
		}
	}
	r.after(0)
	return asked[0].Request.Pay
}

// launch takes a decision as far as the broadcast of its swap.
func (r *rig) launch(d controller.Decision) {
	r.Helper()
	r.begin(d)
	r.quote(1000*coin, 2000, 2000)
	r.SignTx()
	r.after(0)
	r.decision = controller.Decision{}
}

// mine settles the swap in flight as having moved some spot at the mark.
func (r *rig) mine(qty market.Qty) {
	r.Helper()
	swap := market.Exchange{BuySpot: r.trade().Quote.BuySpot, Qty: qty, USD: qty.At(mt.Mark)}
	r.swapper.Settled(r.Turn, r.Mine(r.sender, true, market.VaultEvent{Kind: market.Swapped, Swap: swap}))
	r.after(0)
}

// hedging has swapped 10 coins, and is signing the order that follows.
func hedging(t *testing.T, d controller.Decision) *rig {
	r := newRig(t)
	r.launch(d)
	r.mine(10 * coin)
	return r
}

// send signs the order that is due, and returns it with its first send.
func (r *rig) send() (market.Order, command.Send) {
	r.Helper()
	c := mt.Take[command.SignOrder](r.Rig)
	c.Finish(command.SignedOrder{Order: c.Order, Signed: market.SignedAction{Nonce: uint64(r.Turn.LastID), Body: []byte(c.Order.ID)}}, nil)
	r.after(0)
	return c.Order, mt.Take[command.Send](r.Rig)
}

func filled(qty market.Qty) market.Reply {
	if qty == 0 {
		return market.Reply{Verdict: market.Unfilled}
	}
	return market.Reply{Verdict: market.Executed, Filled: qty, AvgPrice: mt.Mark}
}

// fill has the order that is due fill some quantity at the mark.
func (r *rig) fill(qty market.Qty) market.Order {
	r.Helper()
	order, send := r.send()
	send.Finish(filled(qty), nil)
	r.hedger.Absorb(r.Turn)
	return order
}

func (r *rig) wantTrade(state journal.TradeState, hedged market.Qty) {
	r.Helper()
	if t := r.trade(); t.State != state || t.Hedged != hedged {
		r.Errorf("the trade is %s with %s hedged, want %s with %s", t.State, t.Hedged, state, hedged)
	}
}
