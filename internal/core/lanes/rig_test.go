package lanes

import (
	"context"
	"fmt"
	"slices"
	"testing"
	"time"

	"basiskeeper/internal/core/command"
	"basiskeeper/internal/core/journal"
	"basiskeeper/internal/core/machine"
	mt "basiskeeper/internal/core/machine/machinetest"
	"basiskeeper/internal/rehearsal/simclock"
	"basiskeeper/market"
)

const forEver = 1000 * time.Hour

// rig plays the engine. The simulated clock runs one task at a time, so its fields need no lock.
type rig struct {
	*testing.T
	ctx   context.Context
	crash context.CancelFunc
	clock *simclock.Clock
	lanes *Lanes
	turn  machine.Turn
	wakes int

	// takes and fails say how each port's method behaves, and log has each that has returned.
	takes map[string]time.Duration
	fails map[string]error
	log   []string
	// deaf ports do not see their context end.
	deaf bool
}

func newRig(t *testing.T) *rig {
	r := &rig{T: t, clock: simclock.New(mt.Start), takes: map[string]time.Duration{}, fails: map[string]error{}}
	r.ctx, r.crash = context.WithCancel(t.Context())
	r.lanes = New(Ports{Clock: r.clock, Disk: disk{r: r}, Perp: perp{r: r}, Chain: chain{r: r}, Routes: []Route{route{r: r}}}, func() { r.wakes++ })
	r.lanes.Start(r.ctx)
	t.Cleanup(func() {
		r.crash()
		r.lanes.Wait()
	})
	return r
}

// submit hands over a turn with some trades' records and some commands.
func (r *rig) submit(trades []int64, commands ...command.Command) {
	r.turn.Now, r.turn.Wake, r.turn.Commands = r.clock.Now(), r.clock.Now().Add(forEver), commands
	for _, id := range trades {
		r.turn.SaveTrade(&journal.Trade{ID: id})
	}
	r.lanes.Submit(r.ctx, &r.turn)
	r.turn.Clear()
}

// pass lets simulated time go by, and collects.
func (r *rig) pass(d time.Duration) {
	if err := r.clock.Sleep(r.Context(), d); err != nil {
		r.Fatal(err)
	}
	r.lanes.Collect(r.clock.Now())
}

func (r *rig) wantLog(want ...string) {
	r.Helper()
	if !slices.Equal(r.log, want) {
		r.Errorf("the ports saw %q, want %q", r.log, want)
	}
}

func (r *rig) serve(ctx context.Context, method, detail string) error {
	if r.deaf {
		ctx = context.WithoutCancel(ctx)
	}
	if err := r.clock.Sleep(ctx, r.takes[method]); err != nil {
		r.log = append(r.log, method+" cancelled")
		return err
	}
	if r.fails[method] == nil {
		r.log = append(r.log, method+detail)
	}
	return r.fails[method]
}

// The ports have only the methods that the tests reach.
type (
	disk struct {
		Disk
		r *rig
	}
	perp struct {
		Perp
		r *rig
	}
	chain struct {
		Chain
		r *rig
	}
	route struct {
		Route
		r *rig
	}
)

func (d disk) Commit(ctx context.Context, records ...journal.Record) error {
	var ids []int64
	for _, record := range records {
		ids = append(ids, record.(*journal.Trade).ID)
	}
	return d.r.serve(ctx, "commit", fmt.Sprint(ids))
}

func (p perp) SignOrder(order market.Order) (market.Order, market.SignedAction, error) {
	return order, market.SignedAction{Nonce: 1}, nil
}

func (p perp) Send(ctx context.Context, _ market.SignedAction) (market.Reply, error) {
	return market.Reply{Verdict: market.Executed}, p.r.serve(ctx, "send", "")
}

func (p perp) Account(ctx context.Context) (market.Account, error) {
	return market.Account{Short: market.Coin}, p.r.serve(ctx, "account", "")
}

func (p perp) OrderStatus(ctx context.Context, _ string) (market.OrderStatus, error) {
	return market.OrderEnded, p.r.serve(ctx, "status", "")
}

func (p perp) Fills(ctx context.Context, _ time.Time) ([]market.Fill, error) {
	return make([]market.Fill, 1), p.r.serve(ctx, "fills", "")
}

func (p perp) Ledger(ctx context.Context, _ time.Time) ([]market.LedgerEntry, error) {
	return nil, p.r.serve(ctx, "ledger", "")
}

func (c chain) Observe(ctx context.Context) (market.ChainState, error) {
	return market.ChainState{}, c.r.serve(ctx, "chain", " read")
}

func (c chain) Sign(ctx context.Context, _ market.Call, _ uint64) (market.SignedTx, error) {
	return market.SignedTx{}, c.r.serve(ctx, "chain", " sign")
}

func (c chain) Broadcast(ctx context.Context, _ market.SignedTx) error {
	return c.r.serve(ctx, "chain", " broadcast")
}

func (c chain) Result(ctx context.Context, hash string) (market.TxResult, error) {
	return market.TxResult{Mined: hash == "mined"}, c.r.serve(ctx, hash, "")
}

func (q route) Swap(ctx context.Context, _ market.SwapRequest) (market.Swap, error) {
	return market.Swap{}, q.r.serve(ctx, "route", "")
}
