package simulation

import (
	"context"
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

	// tier is the size past which the short cannot grow, or 0. activation is owed on top of the first withdrawal.
	tier, activation market.USD
	// lies has orders turned down in the venue's known words, and run 5 s later.
	lies bool
	wire *wire
	// stuck, unless nil, is what the account goes on showing under fresh stamps.
	stuck *market.Account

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
	// lastWithdrawal is the nonce of the last one that was sent.
	lastWithdrawal uint64
	paidHour       time.Time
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
	Void     bool
}

func (p *perp) time() time.Time { return p.now().Add(p.skew) }

// readLag returns how old an answer to a read is now.
func (p *perp) readLag() time.Duration {
	switch {
	case p.has(readsFrozen):
		return p.now().Sub(p.began[readsFrozen])
	case p.has(readsLate):
		return p.slowness[readsLate]
	}
	return 0
}

func (p *perp) Redial() { p.stream.redial() }

func (p *perp) AtOpenInterestCap(ctx context.Context) (bool, error) {
	return ask(ctx, p.world, readsDoor, func() bool { return p.hasHad(openInterestCap, p.readLag()) })
}

func (p *perp) mark(price market.Price) market.Mark {
	return market.Mark{Price: price, Oracle: price, FundingRate: p.rate}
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
			if !p.has(accountUnstreamed) {
				p.stream.publish(func(inbox *engine.Inbox) { inbox.Activity(batch([]T{value})) })
			}
		}
	})
}

func history[T any](ctx context.Context, p *perp, rows *[]row[T], since time.Time) ([]T, error) {
	if p.has(historyFails) {
		return nil, errNetwork
	}
	return ask(ctx, p.world, readsDoor, func() (shown []T) {
		for _, r := range *rows {
			if !r.at.Before(since) && !r.visible.After(p.now().Add(-p.readLag())) {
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
	return ask(ctx, p.world, readsDoor, func() market.Instrument {
		listed := market.Instrument{Coin: "ETH", Lot: lot, MaxLeverage: leverage}
		if p.tier > 0 {
			listed.Tiers = []market.MarginTier{{MaxLeverage: leverage}, {From: p.tier, MaxLeverage: leverage - 1}}
		}
		return listed
	})
}

func (p *perp) Standing(ctx context.Context) (market.Standing, error) {
	standing, err := ask(ctx, p.world, readsDoor, func() market.Standing {
		return market.Standing{
			RequestsLeft: 10_000, TakerFee: takerFee * 1e4, Leverage: leverage, SpotUSD: p.spotUSD, DepositRoute: p.route, WithdrawalRoute: p.route,
			ActivationFee: p.activation,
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
	var told time.Time
	mark, err := ask(ctx, p.world, readsDoor, func() market.Mark {
		told = p.now().Add(-p.readLag())
		return p.mark(p.priceAgo(p.readLag()))
	})
	if err == nil {
		p.judge.shown(told, mark.Price)
	}
	return mark, err
}

func (p *perp) Book(ctx context.Context) (market.Book, error) {
	return ask(ctx, p.world, readsDoor, func() market.Book {
		book := p.book(p.priceAgo(p.readLag()))
		book.Time = book.Time.Add(-p.readLag())
		return book
	})
}

func (p *perp) book(price market.Price) (b market.Book) {
	b.Time = p.time()
	for i := 1.0; i <= 10; i++ {
		size := market.Coins(200_000 / price.Float())
		b.Bids.Add(market.Level{Price: price.Times(1 - i/2e4), Size: size})
		b.Asks.Add(market.Level{Price: price.Times(1 + i/2e4), Size: size})
	}
	return b
}

func (p *perp) Account(ctx context.Context) (market.Account, error) {
	account, err := ask(ctx, p.world, readsDoor, func() market.Account { return p.shownAccount(p.readLag()) })
	if p.has(accountFails) {
		return market.Account{}, errNetwork
	}
	return account, err
}

func (p *perp) shownAccount(lag time.Duration) market.Account {
	if p.stuck != nil {
		p.stuck.Time = p.time()
		return *p.stuck
	}
	if p.unified {
		return market.Account{Time: p.time(), RawUSD: p.short.At(p.price), Short: p.short}
	}
	if p.has(laggingVenue) && lag == 0 {
		lag = p.within(4 * time.Second)
	}
	if lag == 0 {
		return p.account()
	}
	then, old := p.time().Add(-lag), market.Account{}
	for _, account := range p.past {
		if !account.Time.After(then) {
			old = account
		}
	}
	old.Time = then
	return old
}

func (p *perp) OrderStatus(ctx context.Context, id string) (market.OrderStatus, error) {
	status, err := ask(ctx, p.world, readsDoor, func() market.OrderStatus {
		if from, ran := p.known[id]; ran && !p.now().Add(-p.readLag()).Before(from) {
			return market.OrderEnded
		}
		return market.OrderUnknown
	})
	if p.has(lookupsFail) {
		return "", errNetwork
	}
	return status, err
}
