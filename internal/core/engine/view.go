package engine

import (
	"math"
	"slices"
	"sync"
	"time"

	"basiskeeper/controller"
	"basiskeeper/internal/core/books"
	"basiskeeper/internal/core/costs"
	"basiskeeper/internal/core/facts"
	"basiskeeper/internal/core/journal"
	"basiskeeper/internal/core/trade"
	"basiskeeper/market"
	"basiskeeper/risk"
)

const (
	// shownTrades is how many finished trades the status keeps.
	shownTrades = 50
	// never is the age of data that has not come yet.
	never = time.Duration(math.MaxInt64)
)

// view is all that one turn knew and concluded. What it points to is replaced and never changed, so copies can share it.
type view struct {
	at       time.Time
	policy   controller.Policy
	band     bandInForce
	course   courseInForce
	state    controller.State
	guards   risk.Guards
	decision controller.Decision
	// silence is how long the stream may be silent before the mark is polled.
	silence time.Duration

	control  Control
	stopping bool

	mark      market.Mark
	account   market.Account
	chain     market.ChainState
	heard     heard
	health    Health
	buy, sell costs.Measured
	funding   fundingTrend
	// flows is depositors' net money since the journal began.
	flows market.USD
	// settled says that no work is in hand and the books are up to date. exact adds that the venues have confirmed our last step.
	settled, exact bool
	earnings       earnings

	troubles
	stall stall
	// ceiling is the reason for which cash lies idle at a limit of the position, or empty.
	ceiling controller.Reason
	open    *openWork
	trades  []journal.Trade
}

// heard has the time that each fact tells of. price is that of the price in use, from whichever source.
type heard struct{ price, stream, book, account, vault time.Time }

// Health is how far each source can be relied on.
type Health struct {
	Stream  facts.Health `json:"stream"`
	Account facts.Health `json:"account"`
	Vault   facts.Health `json:"vault"`
}

// troubles are what the alerts are raised from, beside the state.
type troubles struct {
	incidents  books.Incidents
	hindrances trade.Hindrances
	// unusable says why the account cannot be believed, and loop what tripped the breaker. Each may be empty.
	unusable, loop                                    string
	inSpot                                            market.USD
	transferLate, txStuck, nodeFrozen, journalFailing bool
	accountUnreachable, agentLapsed                   bool
}

type openWork struct {
	trades    []journal.Trade
	transfers []journal.Transfer
}

// board is where each turn leaves its view for the status.
type board struct {
	mu   sync.Mutex
	view view
}

func (b *board) post(v *view) {
	b.mu.Lock()
	defer b.mu.Unlock()
	b.view = *v
}

func (b *board) read() view {
	b.mu.Lock()
	defer b.mu.Unlock()
	return b.view
}

func (v *view) addTrade(trade journal.Trade) {
	kept := slices.DeleteFunc(slices.Clone(v.trades), func(t journal.Trade) bool { return t.ID == trade.ID })
	v.trades = append(kept[max(len(kept)+1-shownTrades, 0):], trade)
}

// known reports whether the price, the listing and the account have each been read.
func (v *view) known() bool { return v.state.Mark > 0 && v.state.Lot > 0 }

// depositorCosts returns what entry and exit cost the vault: each side's wedge on the share of the money that is traded.
func (v *view) depositorCosts() (entry, exit market.Bps) {
	cost := func(side *costs.Measured, budget market.Bps) market.Bps {
		if wedge, ok := side.Wedge(v.policy.Slice); ok {
			return wedge
		}
		return budget
	}
	traded := market.Bps(1 - v.policy.Band.Target)
	if s := &v.state; v.policy.SellTo > 0 && s.Equity() > 0 {
		// A corridor may hold far more spot than it would buy today.
		traded = max(traded, market.Bps(float64(s.Spot.At(s.Mark))/float64(s.Equity())))
	}
	return cost(&v.buy, v.policy.BuyBudget) * traded, cost(&v.sell, v.policy.SellBudget) * traded
}

func age(now, at time.Time) time.Duration {
	if at.IsZero() {
		return never
	}
	return now.Sub(at)
}
