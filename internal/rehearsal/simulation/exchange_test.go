package simulation

import (
	"context"
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"slices"
	"strings"
	"time"

	"basiskeeper/clock"
	"basiskeeper/market"
	"basiskeeper/venues/hyperliquid"
)

func (p *perp) ResumeNonce(last uint64) { p.nonce = max(p.nonce, last) }

func (p *perp) ResumeInstrument(market.Instrument) {}

func (p *perp) sign(action perpAction) (market.SignedAction, error) {
	p.nonce++
	action.Nonce = p.nonce
	body, err := json.Marshal(action)
	return market.SignedAction{Nonce: p.nonce, Body: body}, err
}

func (p *perp) SignOrder(order market.Order) (market.Order, market.SignedAction, error) {
	p.judge.checkNewOrder()
	order.Size -= order.Size % lot
	signed, err := p.sign(perpAction{Order: order})
	return order, signed, err
}

func (p *perp) SignWithdrawal(route market.MarginRoute, amount market.USD) (market.SignedAction, error) {
	p.judge.checkNewWithdrawal(amount)
	return p.sign(perpAction{Withdraw: amount, Route: route})
}

func (p *perp) SignSweep(amount market.USD) (market.SignedAction, error) {
	return p.sign(perpAction{Sweep: amount})
}

func (p *perp) withdrawalMayRun() bool { return p.lastWithdrawal != 0 && !p.used[p.lastWithdrawal] }

func (p *perp) SignVoid(nonce uint64) (market.SignedAction, error) {
	body, err := json.Marshal(perpAction{Nonce: nonce, Void: true})
	return market.SignedAction{Nonce: nonce, Body: body}, err
}

// wire puts the venue's errors through the shipped client, which decides what each text proves.
type wire struct {
	client *hyperliquid.Client
	text   string
}

func newWire(c clock.Clock) *wire {
	client, err := hyperliquid.New(hyperliquid.Options{URL: "http://127.0.0.1", Network: market.Mainnet, Coin: "ETH", Clock: c})
	if err != nil {
		panic(err)
	}
	w := &wire{client: client}
	client.AdjustHTTP(func(h *http.Client) { h.Transport, h.Timeout = w, 0 })
	return w
}

// RoundTrip answers in memory.
func (w *wire) RoundTrip(*http.Request) (*http.Response, error) {
	return &http.Response{StatusCode: http.StatusOK, Body: io.NopCloser(strings.NewReader(fmt.Sprintf(`{"status":"err","response":%q}`, w.text)))}, nil
}

func (w *wire) answer(ctx context.Context, text string) (market.Reply, error) {
	w.text = text
	return w.client.Send(ctx, market.SignedAction{})
}

// misleads returns the error that an action is answered with although it runs, and how much later it does.
func (p *perp) misleads(a perpAction) (text string, late time.Duration) {
	const unlisted = "Something went wrong upstream."
	switch {
	case a.Order.ID != "" && p.lies:
		return "Insufficient margin to place order.", 5 * time.Second
	case a.Order.ID != "" && p.has(lateOrders):
		return unlisted, p.within(20 * time.Second)
	case a.Withdraw > 0 && p.has(lateWithdrawals):
		return unlisted, p.within(40 * time.Minute)
	}
	return "", 0
}

func (p *perp) Send(ctx context.Context, signed market.SignedAction) (market.Reply, error) {
	p.judge.checkJournalled(signed.Body)
	var action perpAction
	if err := json.Unmarshal(signed.Body, &action); err != nil {
		return market.Reply{}, err
	}
	held := &p.heldTransfers
	if action.Order.ID != "" {
		held = &p.heldOrders
	}
	var reply market.Reply
	var errorText string
	err := p.send(ctx, venueDoor, held, func() {
		var late time.Duration
		if errorText, late = p.misleads(action); errorText == "" {
			reply = p.run(action)
			return
		}
		p.judge.seen = append(p.judge.seen, "misleading error")
		if *held++; action.Withdraw > 0 {
			p.lastWithdrawal = action.Nonce
		}
		p.after(late, func() {
			*held--
			p.run(action)
		})
	})
	if err != nil {
		return market.Reply{}, err
	}
	if errorText != "" {
		return p.wire.answer(ctx, errorText)
	}
	if p.has(slowReplies) {
		return reply, p.clock.Sleep(ctx, p.within(10*time.Second))
	}
	return reply, nil
}

func (p *perp) run(a perpAction) market.Reply {
	switch {
	case a.Order.ID != "" && p.time().After(a.Order.Expires):
		return market.Reply{Verdict: market.Refused, Message: "expired", Expired: true}
	case p.used[a.Nonce]:
		return market.Reply{Verdict: market.NonceUsed}
	}
	p.used[a.Nonce] = true
	switch {
	case a.Order.ID != "":
		return p.match(a.Order)
	case a.Void:
		p.judge.seen = append(p.judge.seen, "void")
	case a.Withdraw > 0 && a.Withdraw+p.activation > p.account().Withdrawable || a.Sweep > p.spotUSD:
		return market.Reply{Verdict: market.Refused, Message: "insufficient balance"}
	case a.Sweep > 0:
		p.spotUSD -= a.Sweep
		p.transfer(market.LedgerEntry{Amount: a.Sweep, Internal: true})
	default:
		p.transfer(market.LedgerEntry{Amount: -a.Withdraw - p.activation, Nonce: a.Nonce, Route: a.Route})
		p.activation = 0
		p.travel(a.Withdraw, a.Route, 0, p.chain.receive)
	}
	return market.Reply{Verdict: market.Executed}
}

func (p *perp) match(o market.Order) market.Reply {
	p.known[o.ID] = p.now()
	if p.has(flakyNetwork) || p.has(laggingVenue) {
		p.known[o.ID] = p.now().Add(p.within(4 * time.Second))
	}
	size := o.Size
	if o.ReduceOnly {
		size = min(size, p.short)
	}
	if p.has(partialFills) {
		size = size.Times(p.random.Float64()) / lot * lot
	}
	book := p.book(p.price)
	ladder := book.Taking(o.Buy)
	ladder.Depth = len(slices.DeleteFunc(slices.Clone(ladder.Levels[:ladder.Depth]), func(l market.Level) bool { return o.Buy == (l.Price > o.Limit) }))
	taken := ladder.Sweep(size)
	taken.Size -= taken.Size % lot

	refusal := ""
	switch {
	case p.has(postOnly):
		refusal = "only post-only orders"
	case o.Size.Float()*o.Limit.Float() < 10 && (!o.ReduceOnly || o.Size < p.short):
		p.judge.fail("an order of %s is under the minimum value", o.Size)
		refusal = "minimum value"
	case !o.Buy && p.margin() < (p.short+size).Float()*p.price.Float()/leverage:
		refusal = "insufficient margin"
	case !o.Buy && p.has(openInterestCap):
		refusal = "open interest is capped"
	case !o.Buy && p.tier > 0 && (p.short+size).At(p.price) > p.tier:
		refusal = "over the margin tier"
	case taken.Size <= 0:
		refusal = "could not match"
	}
	if refusal != "" {
		p.note("order turned down: %s", refusal)
		return market.Reply{Verdict: market.Unfilled, Message: refusal}
	}
	before := p.alpha()
	price := market.PriceOf(ladder.Sweep(taken.Size).Value.Float() / taken.Size.Float())
	p.execute(market.Fill{OrderID: o.ID, Buy: o.Buy, Size: taken.Size, Price: price, Cause: market.ByOrder})
	p.judge.checkFill(o.Buy, before)
	return market.Reply{Verdict: market.Executed, Filled: taken.Size, AvgPrice: price}
}

func (p *perp) execute(f market.Fill) {
	value := f.Size.Float() * f.Price.Float()
	if f.Cause == market.ByOrder {
		f.Fee = market.Dollars(value * takerFee)
	}
	if f.Buy {
		p.short, p.raw = p.short-f.Size, p.raw-market.Dollars(value)-f.Fee
	} else {
		p.short, p.raw = p.short+f.Size, p.raw+market.Dollars(value)-f.Fee
	}
	f.Time, f.TradeID = p.time(), uint64(len(p.fills))
	p.note("fill (%s): buy %v, %s at %.2f; short %s, spot %s", f.Cause, f.Buy, f.Size, f.Price.Float(), p.short, p.chain.spot)
	record(p, &p.fills, f, func(fills []market.Fill) market.Activity { return market.Activity{Fills: fills} })
}

func (p *perp) deleverage(share float64) {
	if size := p.short.Times(share) / lot * lot; size > 0 {
		p.judge.deleveraged = p.now()
		p.judge.disturbedUntil(p.now())
		p.execute(market.Fill{Buy: true, Size: size, Price: p.price, Cause: market.ByDeleveraging})
	}
}

func (p *perp) transfer(e market.LedgerEntry) {
	if e.ToSpot {
		p.spotUSD += e.Amount
	} else {
		p.raw += e.Amount
	}
	e.Time, e.Key = p.time(), fmt.Sprint(len(p.ledger))
	if p.otherNonces {
		e.Nonce += 1 << 40
	}
	if p.rowsLost && e.Amount > 0 {
		return
	}
	p.note("ledger: %s, to spot %v", e.Amount, e.ToSpot)
	record(p, &p.ledger, e, func(rows []market.LedgerEntry) market.Activity { return market.Activity{Ledger: rows} })
}

func (p *perp) payFunding() {
	hour := p.time().Truncate(time.Hour)
	if hour.Equal(p.paidHour) {
		return
	}
	if p.paidHour = hour; p.short > 0 {
		payment := market.FundingPayment{Time: p.time(), Amount: market.Dollars(p.short.Float() * p.price.Float() * market.BaseFundingRate)}
		p.raw += payment.Amount
		record(p, &p.funding, payment, func(rows []market.FundingPayment) market.Activity { return market.Activity{Funding: rows} })
	}
}
