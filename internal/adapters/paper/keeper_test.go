package paper

import (
	"context"
	"fmt"
	"math"
	"testing"
	"time"

	"go.uber.org/zap"

	"basiskeeper/clock"
	"basiskeeper/config"
	"basiskeeper/controller"
	"basiskeeper/internal/core/engine"
	"basiskeeper/internal/core/facts"
	"basiskeeper/internal/core/journal"
	"basiskeeper/internal/core/lanes"
	"basiskeeper/internal/core/transfer"
	"basiskeeper/market"
)

// keeper is the real engine on paper books. It starts again whenever it has crashed.
type keeper struct {
	*world
	books  *Books
	engine *engine.Engine
	tasks  *clock.Group
	alive  context.Context
	crash  context.CancelFunc
	// crashAt is the moment to crash at. There is one before each send, and one between its effect and its answer.
	moments, crashAt int
	reasons          map[controller.Reason]bool
}

func (w *world) keep(crashAt int) *keeper {
	k := &keeper{world: w, crashAt: crashAt, tasks: clock.NewGroup(w.clock), reasons: map[controller.Reason]bool{}}
	k.start()
	return k
}

func (k *keeper) start() {
	c := config.Default(market.Mainnet, "ETH", 0)
	k.books = k.open()
	route := ModelledRoute(k.books.LatestMark)
	policy := c.Policy()
	policy.Slice = 300_000 * usd
	k.engine = must(engine.New(engine.Ports{Log: k.log, Journal: k.journal, Observer: k, Ports: lanes.Ports{
		Clock: k.clock, Market: k.world, Perp: crashingPerp{k.books.Perp(), k}, Chain: crashingChain{k.books.Chain(), k}, Routes: []lanes.Route{route},
	}}, engine.Settings{
		Policy: policy, Sigma: 1, Limits: c.Limits(), Margin: transfer.Settings{CCTPTime: time.Minute, BridgeTime: 5 * time.Minute, HasMasterKey: true},
		Reads:       facts.Settings{AccountEvery: c.Pace.Account, VaultEvery: c.Pace.Vault},
		ReportEvery: time.Hour, QuoteEvery: c.Pace.Quote, SampleEvery: c.Pace.Sample, DrainFor: c.Pace.Drain,
	}))
	k.alive, k.crash = context.WithCancel(context.Background())
	k.stream()
	k.tasks.Go(func() { _ = k.engine.Run(k.alive) })
}

func (k *keeper) stop() {
	k.crash()
	k.tasks.Wait()
}

func (k *keeper) stream() {
	k.books.Mark(k.mark())
	k.engine.Inbox().Mark(k.mark())
}

// run streams a mark every five seconds while the price moves evenly by a factor.
func (k *keeper) run(d time.Duration, factor float64) {
	steps := int(d / (5 * time.Second))
	for range steps {
		k.price = k.price.Times(math.Pow(factor, 1/float64(steps)))
		k.stream()
		if k.wait(5 * time.Second); k.alive.Err() != nil {
			k.stop()
			k.start()
		}
		for _, guard := range k.engine.Status().Guards {
			if guard == "books_disagree" || guard == "foreign_activity" || guard == "liquidated" {
				k.t.Errorf("at %s: %s", k.clock.Now(), guard)
			}
		}
	}
}

func (k *keeper) Decided(reason controller.Reason, _ time.Duration) { k.reasons[reason] = true }
func (*keeper) Traded(journal.Trade)                                {}

func (k *keeper) moment(ctx context.Context) error {
	if k.moments++; k.moments == k.crashAt {
		k.crash()
	}
	return ctx.Err()
}

type crashingPerp struct {
	lanes.Perp
	k *keeper
}

func (p crashingPerp) Send(ctx context.Context, action market.SignedAction) (market.Reply, error) {
	_ = p.k.moment(ctx)
	reply, err := p.Perp.Send(ctx, action)
	if crashed := p.k.moment(ctx); crashed != nil {
		return market.Reply{}, crashed
	}
	return reply, err
}

type crashingChain struct {
	lanes.Chain
	k *keeper
}

func (c crashingChain) Broadcast(ctx context.Context, tx market.SignedTx) error {
	_ = c.k.moment(ctx)
	err := c.Chain.Broadcast(ctx, tx)
	_ = c.k.moment(ctx)
	return err
}

// audit rebuilds the position from the keeper's own records, and compares it with the paper books.
func (k *keeper) audit(money market.USD, spot, short market.Qty) (purposes map[market.Purpose]int) {
	t := k.t
	t.Helper()
	purposes = map[market.Purpose]int{}
	for _, trade := range must(k.journal.Trades(dawn)) {
		want(t, "trade's state", trade.State, journal.Completed)
		purposes[trade.Purpose]++
		if trade.Spot.BuySpot {
			money, spot = money-trade.Spot.USD, spot+trade.Spot.Qty
		} else {
			money, spot = money+trade.Spot.USD, spot-trade.Spot.Qty
		}
	}
	for _, e := range must(k.journal.Entries(journal.FillEntry, dawn)) {
		size := e.Fill.Size
		if e.Fill.Buy {
			size = -size
		}
		money, short = money+size.At(e.Fill.Price)-e.Fill.Fee, short+size
	}
	for _, e := range must(k.journal.Entries(journal.FundingEntry, dawn)) {
		money += e.USD
	}
	for _, e := range must(k.journal.Entries(journal.FlowEntry, dawn)) {
		money += e.USD
	}
	for _, transfer := range must(k.journal.Transfers(dawn)) {
		want(t, "transfer's state", transfer.State, journal.Arrived)
		money -= transfer.Fee
	}
	account, vault := k.account(k.books), k.vault(k.books)
	want(t, "money", account.RawUSD+vault.Cash-vault.Owed, money)
	want(t, "spot", vault.Spot, spot)
	want(t, "short", account.Short, short)
	want(t, "hedged to a lot", (spot-short).Abs() < eth/10_000, true)
	if equity := k.engine.Status().Equity; (vault.TotalAssets - equity).Abs() > 50*usd {
		t.Errorf("the vault says %s, and the keeper %s", vault.TotalAssets, equity)
	}
	return purposes
}

func (k *keeper) wantQuiet() {
	k.t.Helper()
	for _, entry := range k.logs.All() {
		if entry.Level >= zap.WarnLevel && entry.Message != "An operator ordered: unwind" {
			k.t.Errorf("%s: %s %v", entry.Level, entry.Message, entry.ContextMap())
		}
	}
}

func TestADryRunOpensRebalancesAndUnwinds(t *testing.T) {
	k := newWorld(t).keep(0)
	defer k.stop()
	k.run(10*time.Minute, 1)
	if s := k.engine.Status(); s.Reason != controller.InBand || math.Abs(s.Alpha-0.176) > 0.01 {
		t.Fatalf("after opening: %s at alpha %.4f", s.Reason, s.Alpha)
	}
	k.run(3*time.Hour, 1.12)
	if s := k.engine.Status(); s.Reason != controller.InBand || s.Alpha < 0.13 {
		t.Errorf("after the rally: %s at alpha %.4f", s.Reason, s.Alpha)
	}
	if purposes := k.audit(1_000_000*usd, 0, 0); purposes[market.ForOpen] == 0 || purposes[market.ForLower] != 1 {
		t.Errorf("the trades were for %v", purposes)
	}
	want(t, "funding payments", len(must(k.journal.Entries(journal.FundingEntry, dawn))), 3)

	// A stop of some hours loses no funding, and makes no drift.
	k.stop()
	k.wait(5 * time.Hour)
	k.start()
	want(t, "order", k.engine.Order(t.Context(), engine.Unwind), nil)
	k.run(20*time.Minute, 1)
	want(t, "reason", k.engine.Status().Reason, controller.Unwound)
	k.audit(1_000_000*usd, 0, 0)
	want(t, "funding payments", len(must(k.journal.Entries(journal.FundingEntry, dawn))), 4)
	want(t, "reads of the mark beside the stream", k.markReads, 0)
	k.wantQuiet()
}

func TestACrashAtAnySendDoesNothingTwice(t *testing.T) {
	live := func(t *testing.T, crashAt int) (moments int, equity market.USD) {
		k := newWorld(t).keep(crashAt)
		defer k.stop()
		k.run(4*time.Minute, 1)
		k.price = k.price.Times(1.1)
		k.run(4*time.Minute, 1)
		want(t, "order", k.engine.Order(t.Context(), engine.Unwind), nil)
		k.run(4*time.Minute, 1)
		want(t, "reason", k.engine.Status().Reason, controller.Unwound)
		want(t, "rebalances", k.audit(1_000_000*usd, 0, 0)[market.ForLower], 1)
		return k.moments, k.engine.Status().Equity
	}
	moments, unbroken := live(t, 0)
	if moments < 40 {
		t.Fatalf("the run has only %d moments to crash at", moments)
	}
	for at := 1; at <= moments; at++ {
		t.Run(fmt.Sprint(at), func(t *testing.T) {
			// Slices may be cut differently after a restart. One made twice would cost some hundreds more.
			if _, equity := live(t, at); (equity - unbroken).Abs() > 100*usd {
				t.Errorf("it ends with %s USD, and without a crash %s", equity, unbroken)
			}
		})
	}
}

func TestADryRunTakesOverARealPositionAndItsQueueAtOnce(t *testing.T) {
	w := newWorld(t)
	p := w.withPosition()
	p.vault.QueuedShares, p.vault.OldestRequest = 100_000, dawn.Add(-time.Hour)
	k := w.keep(0)
	defer k.stop()
	k.run(10*time.Second, 1)
	if len(must(k.journal.Trades(dawn))) == 0 {
		t.Errorf("no trade has begun: %s", k.engine.Status().Reason)
	}
	k.run(15*time.Minute, 1)
	v := k.vault(k.books)
	if v.QueuedShares != 0 || v.Shares != 400_000 || v.Owed > 200_000*usd || v.Owed < 199_000*usd {
		t.Errorf("a fifth of a million should have been paid: %+v", v)
	}
	k.audit(1_000_000*usd, 400*eth, 400*eth)
	k.wantQuiet()
}
