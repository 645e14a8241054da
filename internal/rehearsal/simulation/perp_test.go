package simulation

import (
	"context"
	"encoding/json"
	"fmt"
	"slices"
	"time"

	"basiskeeper/internal/core/command"
	"basiskeeper/internal/core/engine"
	"basiskeeper/market"
)

const (
	lot      = market.Coin / 10_000
	leverage = 25
	takerFee = 0.00045
)

// perp is the perp venue.
type perp struct {
	*world
	raw, spotUSD market.USD
	short        market.Qty
	route        market.MarginRoute
	// hourlyMove is how far each bar of the history moves. At 0 there is no history.
	hourlyMove float64
	// rate is the funding that the mark announces.
	rate float64
	// rowsLost leaves deposits out of the ledger, and otherNonces gives withdrawals' rows a nonce of the venue's own.
	rowsLost, otherNonces bool
	// unified makes the account's value read as nothing.
	unified bool
	// skew is the venue's clock less the keeper's.
	skew time.Duration

	nonce uint64
	used  map[uint64]bool
	// known says from when each order's status can be asked.
	known   map[string]time.Time
	past    []market.Account
	fills   []row[market.Fill]
	ledger  []row[market.LedgerEntry]
	funding []row[market.FundingPayment]
	// heldOrders and heldTransfers count requests that are held up on the way.
	heldOrders, heldTransfers int
	paidHour                  time.Time
}

// row is a line of history, which may take a while to show.
type row[T any] struct {
	at, visible time.Time
	value       T
}

type perpAction struct {
	Order    market.Order
	Withdraw market.USD
	Sweep    market.USD
	Route    market.MarginRoute
	Nonce    uint64
}

func (p *perp) time() time.Time { return p.now().Add(p.skew) }

func (p *perp) mark() market.Mark {
	return market.Mark{Price: p.price, Oracle: p.price, FundingRate: p.rate}
}

func (p *perp) account() market.Account {
	free := p.margin() - 0.1*p.short.Float()*p.price.Float()
	return market.Account{Time: p.time(), RawUSD: p.raw, Short: p.short, Withdrawable: market.Dollars(max(free, 0))}
}

// record adds a row for a change of the account, and streams it, now and then twice.
func record[T any](p *perp, rows *[]row[T], value T, batch func([]T) market.Activity) {
	var lag time.Duration
	if p.has(laggingVenue) || p.has(lateRows) {
		lag = p.within(20 * time.Second)
	}
	*rows = append(*rows, row[T]{p.time(), p.now().Add(lag), value})
	p.past = append(p.past, p.account())
	p.after(lag, func() {
		for again := true; again; again = p.chance(0.1) {
			p.stream.publish(func(inbox *engine.Inbox) { inbox.Activity(batch([]T{value})) })
		}
	})
}

func history[T any](ctx context.Context, p *perp, rows *[]row[T], since time.Time) ([]T, error) {
	if p.has(historyFails) {
		return nil, errNetwork
	}
	return ask(ctx, p.world, venueDoor, func() (shown []T) {
		for _, r := range *rows {
			if !r.at.Before(since) && !r.visible.After(p.now()) {
				shown = append(shown, r.value)
			}
		}
		return shown
	})
}

func (p *perp) Fills(ctx context.Context, since time.Time) ([]market.Fill, error) {
	return history(ctx, p, &p.fills, since)
}

func (p *perp) Ledger(ctx context.Context, since time.Time) ([]market.LedgerEntry, error) {
	return history(ctx, p, &p.ledger, since)
}

func (p *perp) Funding(ctx context.Context, since time.Time) ([]market.FundingPayment, error) {
	return history(ctx, p, &p.funding, since)
}

func (p *perp) Instrument(ctx context.Context) (market.Instrument, error) {
	return ask(ctx, p.world, venueDoor, func() market.Instrument { return market.Instrument{Coin: "ETH", Lot: lot, MaxLeverage: leverage} })
}

func (p *perp) Standing(ctx context.Context) (market.Standing, error) {
	standing, err := ask(ctx, p.world, venueDoor, func() market.Standing {
		return market.Standing{
			RequestsLeft: 10_000, TakerFee: takerFee * 1e4, Leverage: leverage, SpotUSD: p.spotUSD, DepositRoute: p.route, WithdrawalRoute: p.route,
		}
	})
	if p.has(lookupsFail) {
		err = errNetwork
	} else if p.unified {
		err = command.ErrAccountUnusable
	}
	return standing, err
}

func (p *perp) Mark(ctx context.Context) (market.Mark, error) {
	asked := p.now()
	mark, err := ask(ctx, p.world, venueDoor, p.mark)
	if err == nil {
		p.judge.shown(asked, mark.Price)
	}
	return mark, err
}

func (p *perp) Book(ctx context.Context) (market.Book, error) {
	return ask(ctx, p.world, venueDoor, p.book)
}

func (p *perp) book() (b market.Book) {
	b.Time = p.time()
	for i := 1.0; i <= 10; i++ {
		size := market.Coins(200_000 / p.price.Float())
		b.Bids.Add(market.Level{Price: p.price.Times(1 - i/2e4), Size: size})
		b.Asks.Add(market.Level{Price: p.price.Times(1 + i/2e4), Size: size})
	}
	return b
}

// hours returns each whole hour between two times, if the venue has a history.
func (p *perp) hours(from, to time.Time) (hours []time.Time) {
	for at := from.Truncate(time.Hour); p.hourlyMove > 0 && !at.Add(time.Hour).After(to); at = at.Add(time.Hour) {
		hours = append(hours, at)
	}
	return hours
}

func (p *perp) Candles(_ context.Context, from, to time.Time) (bars []market.Bar, _ error) {
	for _, at := range p.hours(from, to) {
		price := 2000 * (1 + p.hourlyMove*float64(at.Hour()%2))
		bars = append(bars, market.Bar{Time: at, Open: price, High: price, Low: price, Close: price})
	}
	return bars, nil
}

func (p *perp) FundingRates(_ context.Context, from, to time.Time) (rates []market.FundingRate, _ error) {
	for _, at := range p.hours(from, to) {
		rates = append(rates, market.FundingRate{Time: at, Rate: market.BaseFundingRate})
	}
	return rates, nil
}

func (p *perp) Account(ctx context.Context) (market.Account, error) {
	account, err := ask(ctx, p.world, venueDoor, p.shownAccount)
	if p.has(accountFails) {
		return market.Account{}, errNetwork
	}
	return account, err
}

func (p *perp) shownAccount() market.Account {
	if p.unified {
		return market.Account{Time: p.time(), RawUSD: p.short.At(p.price), Short: p.short}
	}
	if !p.has(laggingVenue) {
		return p.account()
	}
	then, old := p.time().Add(-p.within(4*time.Second)), market.Account{}
	for _, account := range p.past {
		if !account.Time.After(then) {
			old = account
		}
	}
	old.Time = then
	return old
}

func (p *perp) OrderStatus(ctx context.Context, id string) (market.OrderStatus, error) {
	status, err := ask(ctx, p.world, venueDoor, func() market.OrderStatus {
		if from, ran := p.known[id]; ran && !p.now().Before(from) {
			return market.OrderEnded
		}
		return market.OrderUnknown
	})
	if p.has(lookupsFail) {
		return "", errNetwork
	}
	return status, err
}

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
	if err := p.send(ctx, venueDoor, held, func() { reply = p.run(action) }); err != nil {
		return market.Reply{}, err
	}
	if p.has(slowReplies) {
		return reply, p.clock.Sleep(ctx, p.within(10*time.Second))
	}
	return reply, nil
}

func (p *perp) run(a perpAction) market.Reply {
	switch {
	case a.Order.ID != "" && p.time().After(a.Order.Expires):
		return market.Reply{Verdict: market.Refused, Message: "expired"}
	case p.used[a.Nonce]:
		return market.Reply{Verdict: market.NonceUsed}
	}
	p.used[a.Nonce] = true
	switch {
	case a.Order.ID != "":
		return p.match(a.Order)
	case a.Withdraw > p.account().Withdrawable || a.Sweep > p.spotUSD:
		return market.Reply{Verdict: market.Refused, Message: "insufficient balance"}
	case a.Sweep > 0:
		p.spotUSD -= a.Sweep
		p.transfer(market.LedgerEntry{Amount: a.Sweep, Internal: true})
	default:
		p.transfer(market.LedgerEntry{Amount: -a.Withdraw, Nonce: a.Nonce, Route: a.Route})
		p.travel(a.Withdraw, a.Route, p.chain.receive)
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
	book := p.book()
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
