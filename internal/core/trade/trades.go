// Package trade carries out one slice of a decision at a time: a swap and its hedge, or one of them alone.
//
// Trades is the life of each, Swapper finds and launches the swap, Hedger says which order comes next, and an order's
// own machine learns what became of it. What must always hold:
//
//   - A hedge is sized from the spot that really moved, and never takes the short past the spot.
//   - One order is unsettled at a time, and none waits for the chain or a quote.
//   - Until a swap is launched it is held against the present decision, and dropped if that no longer asks for it.
package trade

import (
	"fmt"
	"slices"
	"time"

	"basiskeeper/controller"
	"basiskeeper/internal/core/facts"
	"basiskeeper/internal/core/journal"
	"basiskeeper/internal/core/machine"
	"basiskeeper/market"
)

const (
	day             = 24 * time.Hour
	forwardPatience = 2 * time.Minute
	// usualSwapGas stands in until a swap has been measured.
	usualSwapGas = market.Coin / 50_000
)

const (
	swapLaunched machine.Event = "swap launched"
	perpOnly     machine.Event = "the short alone is to change"
	swapMined    machine.Event = "swap mined"
	swapFailed   machine.Event = "swap reverted or was never mined"
	hedged       machine.Event = "the short has followed"
	notNeeded    machine.Event = "no order was needed after all"
	gaveUp       machine.Event = "the rule gave the hedge up"
)

// Table is the life of a trade.
var Table = machine.Table[journal.TradeState]{Name: "trade", Rows: []machine.Row[journal.TradeState]{
	{On: swapLaunched, To: journal.Swapping},
	{On: perpOnly, To: journal.Hedging},
	{From: journal.Swapping, On: swapMined, To: journal.Hedging},
	{From: journal.Swapping, On: swapFailed, To: journal.Failed},
	{From: journal.Swapping, On: machine.Restart, To: journal.Swapping},
	{From: journal.Hedging, On: hedged, To: journal.Completed},
	{From: journal.Hedging, On: notNeeded, To: journal.Failed},
	{From: journal.Hedging, On: gaveUp, To: journal.Abandoned},
	{From: journal.Hedging, On: machine.Restart, To: journal.Hedging},
}}

// Memory is what trading keeps across a restart.
type Memory struct {
	// SwapGas is the ETH that the last swap cost.
	SwapGas market.Qty `json:"swap_gas_eth"`
	// NoShortUntil keeps purchases off after a hedge was given up. Abandons counts those in a row.
	NoShortUntil time.Time `json:"no_short_until"`
	Abandons     int       `json:"abandons"`
	Breaker      Breaker   `json:"breaker,omitzero"`
}

// Day sums the trades of the last 24 hours. PeakEquity is the most that any of them began with.
type Day struct{ Turnover, Cost, PeakEquity market.USD }

// Trades are those that are open, and those that ended within a day.
type Trades struct {
	Memory Memory
	// Finished are the trades that have ended since the engine last emptied it.
	Finished []journal.Trade

	facts  *facts.Facts
	buffer market.Bps
	// open also has trades that have ended and whose proceeds are still to be sent as margin.
	open   []*journal.Trade
	recent []journal.Trade
	day    Day
}

// NewTrades resumes the open trades. recent may include them.
func NewTrades(turn *machine.Turn, f *facts.Facts, buffer market.Bps, memory Memory, open []*journal.Trade, recent []journal.Trade) *Trades {
	ts := &Trades{Memory: memory, facts: f, buffer: buffer, open: open}
	for _, t := range open {
		if t.UnderWay() {
			Table.Fire(turn, &t.State, machine.Restart)
		}
	}
	ts.recent = slices.DeleteFunc(recent, func(t journal.Trade) bool { return t.UnderWay() })
	ts.sumDay()
	return ts
}

// Open returns the open trades, oldest first. The caller must not change them.
func (ts *Trades) Open() []*journal.Trade { return ts.open }

// Day returns the sums of the last 24 hours.
func (ts *Trades) Day(now time.Time) Day {
	if len(ts.recent) > 0 && now.Sub(ts.recent[0].Started) > day {
		ts.recent = slices.DeleteFunc(ts.recent, func(t journal.Trade) bool { return now.Sub(t.Started) > day })
		ts.sumDay()
	}
	return ts.day
}

func (ts *Trades) sumDay() {
	ts.day = Day{}
	for i := range ts.recent {
		t := &ts.recent[i]
		ts.day = Day{ts.day.Turnover + t.Size, ts.day.Cost + t.Cost(), max(ts.day.PeakEquity, t.Equity)}
	}
}

// Fees returns what a basis trade costs beyond its prices.
func (ts *Trades) Fees() market.Fees {
	gas := ts.Memory.SwapGas
	if gas == 0 {
		gas = usualSwapGas
	}
	return market.Fees{Taker: ts.facts.Standing.TakerFee, Fixed: ts.facts.GasValue(gas) + ts.facts.Fee.Usual()}
}

// Forwarding returns a trade whose proceeds are to be sent as margin, or nil. They do not wait for a slow hedge.
func (ts *Trades) Forwarding() *journal.Trade { return ts.find(isForwarding) }

func isForwarding(t *journal.Trade) bool { return t.State != journal.Swapping && t.Forward > 0 }

// Unforwarded returns the proceeds that are still to be sent as margin.
func (ts *Trades) Unforwarded() (sum market.USD) {
	for _, t := range ts.open {
		if isForwarding(t) {
			sum += t.Forward
		}
	}
	return sum
}

// RetriesForward reports whether a failure to send a trade's proceeds is worth another attempt.
func RetriesForward(now time.Time, t *journal.Trade) bool {
	return now.Sub(t.Swapped) < forwardPatience
}

// Forwarded notes that a trade's proceeds have been sent or given up, but for a rest. Cash that stays behind is posted by the rule when alpha needs it.
func (ts *Trades) Forwarded(turn *machine.Turn, t *journal.Trade, rest market.USD) {
	t.Forward = rest
	ts.save(turn, t)
}

func (ts *Trades) find(match func(*journal.Trade) bool) *journal.Trade {
	if at := slices.IndexFunc(ts.open, match); at >= 0 {
		return ts.open[at]
	}
	return nil
}

// byID returns an open trade. An unsettled action's trade is always open.
func (ts *Trades) byID(id int64) *journal.Trade {
	return ts.find(func(t *journal.Trade) bool { return t.ID == id })
}

func (ts *Trades) begin(turn *machine.Turn, event machine.Event, d *controller.Decision, s *controller.State) *journal.Trade {
	t := &journal.Trade{
		ID: turn.NextID(), Side: d.Side, Purpose: d.Purpose, Started: turn.Now.UTC(),
		Equity: s.Equity(), Mark: s.Mark, Alpha: s.Alpha(), Size: d.Size, Buffer: ts.buffer,
	}
	Table.Fire(turn, &t.State, event)
	ts.open = append(ts.open, t)
	return t
}

func (ts *Trades) save(turn *machine.Turn, t *journal.Trade) {
	turn.SaveTrade(t)
	if !t.UnderWay() && t.Forward == 0 {
		ts.open = slices.DeleteFunc(ts.open, func(open *journal.Trade) bool { return open == t })
	}
}

// swapped turns a mined swap into the size of its hedge.
func (ts *Trades) swapped(turn *machine.Turn, t *journal.Trade, spot market.Exchange, gas market.Qty) {
	if !Table.Fire(turn, &t.State, swapMined) {
		return
	}
	t.Spot, t.Size, t.Swapped, t.Forward = spot, spot.USD, turn.Now.UTC(), min(t.Forward, spot.USD)
	ts.Memory.SwapGas = gas
	turn.Remember()

	// The hedge may also take up what earlier ones left for being under a lot or the minimum order.
	reach, verb := spot.Qty+ts.facts.Listing.Lot+(2*market.MinOrder).Buys(t.Mark), "Sold"
	switch t.Side {
	case market.BuyBasis:
		t.Goal, verb = reach, "Bought"
	case market.SellBasis:
		t.Goal = -reach
	}
	ts.save(turn, t)
	turn.Say(machine.Remark{
		Text:  fmt.Sprintf("%s %.4f %s spot for %s USD on %s", verb, spot.Qty.Float(), ts.facts.Listing.Coin, spot.USD.Whole(), t.Route),
		Trade: t, Tx: t.SwapTx,
	})
	if t.Side == market.SpotOnly {
		ts.finish(turn, t, hedged)
	}
}

// finish ends a trade, and stores its realised cost.
func (ts *Trades) finish(turn *machine.Turn, t *journal.Trade, event machine.Event) {
	if event == hedged && t.Side == market.PerpOnly && t.Hedged == 0 {
		event = notNeeded
	}
	if !Table.Fire(turn, &t.State, event) {
		return
	}
	t.Ended = turn.Now.UTC()
	realise(t, ts.facts.Fee.Usual())
	if t.State == journal.Completed && t.Goal > 0 {
		ts.Memory.Abandons = 0
		turn.Remember()
	}
	ts.save(turn, t)
	ts.recent, ts.Finished = append(ts.recent, t.Clone()), append(ts.Finished, t.Clone())
	ts.sumDay()
	forcedAgo := ts.facts.Clock.At(turn.Now).Sub(ts.facts.Account.ForcedAt)
	ts.Memory.Breaker.ended(turn, ts.recent, turn.Now.Add(-forcedAgo))

	switch t.State {
	case journal.Completed:
		turn.Say(machine.Remark{Trade: t, Text: fmt.Sprintf("Completed a %s trade (%s) of %s USD at a cost of %.1f bps, against a target of %.1f",
			t.Side, t.Purpose, t.Size.Whole(), t.RealizedCost, t.TargetCost)})
	case journal.Abandoned:
		turn.Say(machine.Remark{Trade: t, Severity: machine.Error, Text: "Gave up adding to the short, so the spot that it leaves uncovered is sold"})
	}
}
