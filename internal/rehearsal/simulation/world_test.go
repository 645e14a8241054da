package simulation

import (
	"context"
	"errors"
	"fmt"
	"hash"
	"hash/fnv"
	"math/rand/v2"
	"sort"
	"time"

	"basiskeeper/clock"
	"basiskeeper/internal/core/engine"
	"basiskeeper/internal/rehearsal/simclock"
	"basiskeeper/market"
)

var (
	epoch      = time.Date(2025, 5, 8, 0, 0, 0, 0, time.UTC)
	errNetwork = errors.New("no answer")
)

// fault is a condition of the world that lasts for a while.
type fault int

const (
	flakyNetwork fault = iota // requests and replies are lost, and requests arrive late
	flakyNode                 // the same for the node alone
	slowNode                  // each slow door takes what world.slowness says
	slowVenue
	slowRoutes
	slowStream
	feedLate     // the vault's feed is the price of a minute ago
	laggingVenue // the account and its history are seconds behind
	partialFills
	postOnly
	venueDown
	streamSilent
	sequencerDown
	nodeDown
	nodeHangs // as nodeDown, but each call waits for its timeout
	nodeLags  // now and then an answer is up to two minutes old
	routesDown
	cheapRouteReverts
	lateRows // the history alone is seconds behind
	historyFails
	accountFails // reads of the account fail, and the stream does not carry it
	slowReplies  // an action runs at once, and its reply takes seconds
	dearRouteHangs
	lookupsFail // the status of an order and the standing of the account cannot be read
	slowTransfers
	depositsToSpot
	journalFails
	crashes
	streamLate  // frames come in order, as late as world.slowness says
	readsLate   // the venue's reads tell of that long ago
	readsFrozen // they tell of when the fault began, the stream is silent, and nothing can be sent
	readsDown
	accountUnstreamed
	lateOrders      // an order gets an error that no list has, and runs up to 20 s later
	lateWithdrawals // the same for a withdrawal, up to 40 minutes later
	openInterestCap
	thinPool
	nodeFrozen
	quietChain
	lateReceipts
	logsBehind  // the logs come from a replica that is two minutes behind
	feedStopped // and the vault refuses swaps once it has been for a minute
	feeUnquoted
	faultCount
)

// world is both venues and the market, with their own books. It is the judge.
type world struct {
	clock *simclock.Clock
	// ctx outlives every keeper.
	ctx    context.Context
	tasks  *clock.Group
	random *rand.Rand
	logf   func(format string, args ...any)
	trace  hash.Hash64

	price market.Price
	feed  feed
	basis market.Bps
	until [faultCount]time.Time
	// slowness is how long a request takes at most while each slow fault lasts.
	slowness [faultCount]time.Duration
	// began is when each fault was last staged after a time without it.
	began   [faultCount]time.Time
	stream  stream
	perp    perp
	chain   chain
	judge   judge
	keeper  keeper
	outlook outlook
	// inFlight is money that has left one side and not reached the other.
	inFlight market.USD
	// atPoint, if set, decides whether the keeper crashes at a journal write or a send.
	atPoint func() bool
	// replyLost loses the reply of the send that is under way, or else of the next.
	replyLost bool
	// quotedFee is Circle's fee while that is over the usual.
	quotedFee market.USD
	// feesInFlight is what the transfers under way have lost, which the keeper learns only when they land.
	// One that lands in the spot balance is under way until it is swept.
	feesInFlight, feesInSpot market.USD
}

func newWorld(ctx context.Context, seed uint64, capital market.USD) *world {
	w := &world{
		clock: simclock.New(epoch), ctx: ctx, random: rand.New(rand.NewPCG(seed, 0)),
		logf: func(string, ...any) {}, trace: fnv.New64a(), price: 2000 * market.OnePrice, basis: -2,
	}
	w.tasks = clock.NewGroup(w.clock)
	w.perp = perp{world: w, used: map[uint64]bool{}, known: map[string]time.Time{}, route: market.CCTP, rate: market.BaseFundingRate}
	w.chain = chain{world: w, feeLimit: 5 * market.Dollar, cash: capital, shares: capital.Float(), baseFee: 1, block: 1, receipts: map[string]market.TxResult{}, blocks: map[uint64]time.Time{}}
	w.judge = judge{world: w, journalled: map[string]bool{}}
	w.perp.wire = newWire(w.clock)
	w.stream = stream{world: w, wake: w.clock.NewSignal()}
	w.tasks.Go(w.stream.run)
	w.keeper.world, w.keeper.settings = w, settings()
	return w
}

func (w *world) now() time.Time { return w.clock.Now() }

// setClock puts the keeper's clock ahead of the venue's and the chain's.
func (w *world) setClock(ahead time.Duration) { w.perp.skew, w.chain.behind = -ahead, ahead }

// note records something that happened. Two runs are the same if their notes are.
func (w *world) note(format string, args ...any) {
	line := fmt.Sprintf("%s %s", w.now().Format("15:04:05.000"), fmt.Sprintf(format, args...))
	w.trace.Write([]byte(line))
	w.logf("%s", line)
}

func (w *world) has(f fault) bool { return w.now().Before(w.until[f]) }

// hasHad reports whether a fault has lasted for some time.
func (w *world) hasHad(f fault, d time.Duration) bool {
	return w.has(f) && w.now().Sub(w.began[f]) >= d
}

func (w *world) chance(p float64) bool { return w.random.Float64() < p }

func (w *world) within(d time.Duration) time.Duration {
	return time.Duration(w.random.Int64N(int64(d/time.Millisecond))+1) * time.Millisecond
}

func (w *world) after(d time.Duration, happen func()) {
	w.tasks.Go(func() {
		if w.clock.Sleep(w.ctx, d) == nil {
			happen()
		}
	})
}

const circleFee = market.Dollar / 5

// DepositFee is Circle's quote.
func (w *world) DepositFee(ctx context.Context) (market.TransferFee, error) {
	return ask(ctx, w, circleDoor, func() market.TransferFee { return market.TransferFee{Fixed: max(circleFee, w.quotedFee)} })
}

// travel moves money between the venues. Circle takes all that it is offered.
func (w *world) travel(amount market.USD, route market.MarginRoute, maxFee market.USD, arrive func(market.USD)) {
	delay, fee := 20*time.Second, max(maxFee, circleFee)
	if route == market.Bridge2 {
		delay, fee = 90*time.Second, market.Dollar
	}
	if w.has(slowTransfers) {
		delay += w.within(30 * time.Minute)
		w.judge.disturbedUntil(w.now().Add(delay))
	}
	w.inFlight, w.feesInFlight = w.inFlight+amount-fee, w.feesInFlight+fee
	w.after(delay, func() {
		w.inFlight, w.feesInFlight = w.inFlight-amount+fee, w.feesInFlight-fee
		inSpot := w.perp.spotUSD
		if inSpot == 0 {
			w.feesInSpot = 0
		}
		if arrive(amount - fee); w.perp.spotUSD > inSpot {
			w.feesInSpot += fee
		}
	})
}

func (w *world) margin() float64 { return w.perp.raw.Float() - w.perp.short.Float()*w.price.Float() }

func (w *world) alpha() float64 {
	if w.perp.short <= 0 {
		return 1
	}
	return w.margin() / w.perp.raw.Float()
}

// outside is the value of all that the vault does not hold and count.
func (w *world) outside() float64 {
	return w.margin() + (w.inFlight + w.perp.spotUSD + w.chain.atAccount + w.chain.uncounted).Float()
}

func (w *world) equity() float64 {
	return w.outside() + (w.chain.cash - w.chain.owed).Float() + w.chain.spot.Float()*w.price.Float()
}

func (w *world) delta() float64 { return (w.chain.spot - w.perp.short).Float() * w.price.Float() }

// move takes one step of the price, and streams it.
func (w *world) move(share float64) {
	w.feed.record(w.now(), w.price)
	w.price = market.PriceOf(w.price.Float() * (1 + share))
	w.perp.payFunding()
	w.judge.checkStep()
	at, mark, book, account := w.now(), w.perp.mark(w.price), w.perp.book(w.price), w.perp.shownAccount(0)
	w.stream.publish(func(inbox *engine.Inbox) {
		w.judge.shown(at, mark.Price)
		inbox.Book(&book)
		inbox.Mark(mark)
		if w.has(accountUnstreamed) {
			inbox.AccountLost(errNetwork)
		} else if !w.has(accountFails) {
			inbox.Account(account)
		}
	})
}

// feed is the prices that have stood lately, each until a time.
type feed []struct {
	until time.Time
	price market.Price
}

func (f *feed) record(now time.Time, price market.Price) {
	for len(*f) > 0 && now.Sub((*f)[0].until) > longestFault {
		*f = (*f)[1:]
	}
	*f = append(*f, feed{{now, price}}...)
}

// feedPrice is what Chainlink says, which is always a little behind.
func (w *world) feedPrice() market.Price {
	lag := 2 * time.Second
	if w.has(feedLate) {
		lag = time.Minute
	}
	if w.has(feedStopped) {
		lag = w.now().Sub(w.began[feedStopped])
	}
	return w.priceAgo(lag)
}

func (w *world) priceAgo(lag time.Duration) market.Price {
	if at := sort.Search(len(w.feed), func(i int) bool { return w.now().Sub(w.feed[i].until) < lag }); at < len(w.feed) {
		return w.feed[at].price
	}
	return w.price
}

// route is a spot venue with a fee and a little impact. Its pool stands a little off the mark.
type route struct {
	*world
	name   string
	feeBps float64
}

func (r route) Name() string { return r.name }

func (r route) Quote(ctx context.Context, pay market.Exchange) (market.Exchange, error) {
	if r.has(dearRouteHangs) && r.name == "dear" {
		_ = r.clock.Sleep(ctx, mostLatency)
		return pay, errors.Join(market.ErrNoQuote, errNetwork)
	}
	quote, err := ask(ctx, r.world, routesDoor, func() market.Exchange { return r.fill(pay) })
	if err != nil {
		return pay, errors.Join(market.ErrNoQuote, err)
	}
	return quote, nil
}

func (r route) costBps(usd float64) float64 {
	if r.has(thinPool) {
		usd *= 30
	}
	return r.feeBps + usd/30_000
}

func (r route) fill(pay market.Exchange) market.Exchange {
	price := r.price.Float() * (1 + r.basis.Fraction())
	kept := func(usd float64) float64 { return 1 - r.costBps(usd)/1e4 }
	if pay.BuySpot {
		pay.Qty = market.Coins(pay.USD.Float() / price * kept(pay.USD.Float()))
	} else {
		pay.USD = market.Dollars(pay.Qty.Float() * price * kept(pay.Qty.Float()*price))
	}
	return pay
}

func (r route) Swap(ctx context.Context, request market.SwapRequest) (market.Swap, error) {
	quote, err := r.Quote(ctx, request.Pay)
	return market.Swap{Route: r.name, Quote: quote, Floor: quote.Less(request.Tolerance)}, err
}

func (w *world) routes() []route { return []route{{w, "dear", 35}, {w, "cheap", 20}} }
