package facts

import (
	"slices"
	"time"

	"basiskeeper/internal/core/command"
	"basiskeeper/internal/core/journal"
	"basiskeeper/internal/core/machine"
	"basiskeeper/market"
)

const (
	// ExpiryGrace lets an order that ran at its last moment show in the venue's answers.
	ExpiryGrace = 5 * time.Second
	// accountFreshFor is how long after it came an answer is good for adding risk or moving money out.
	accountFreshFor = 2 * time.Second
	// unseenAfter is how long an account that cannot be read is still taken to be as it was.
	unseenAfter = 5 * time.Second
	// unstreamedEvery paces the reads while the stream does not carry the account, so that a forced close is still seen soon.
	unstreamedEvery = 3 * time.Second
)

// StreamedAccount is the account that the stream last showed, and the latest order's fills that have been told.
type StreamedAccount struct {
	Account market.Account
	Fills   []market.Fill
}

// Account is the perp account as it is believed to be. The books have the last word on its balance.
type Account struct {
	market.Account
	// At is when it was last heard from, and zero before the first time.
	At time.Time
	// Projected says that we have changed it since the venue last showed it.
	Projected bool
	// Uncertain says that a fill of ours could not be placed in it, so that its short may be wrong.
	Uncertain bool
	Memory    AccountMemory
	Source    Source[market.Account]
	// Stream is the stream's own last word, whether or not it is believed.
	Stream StreamedAccount
	// ForcedAt is the venue's time of the last fill that no order made.
	ForcedAt time.Time

	clock *SourceClock
	reads *channel
	every time.Duration
	// streamIsNews says that the stream's last word has not been weighed, and unstreamed that no more is coming.
	streamIsNews, unstreamed bool
	// late says that the answer in use was old when it was taken.
	late bool
	// changedAt is when we last changed the account.
	changedAt time.Time
	// taken is the answer in use as it came, and held one that waits for the outcome of an order.
	taken Balance
	held  *market.Account
	// forced are the fills that the venue has made since the last answer.
	forced []market.Fill
}

// Known reports whether the account has been heard from.
func (a *Account) Known() bool { return !a.At.IsZero() }

func (a *Account) memory() AccountMemory {
	m := a.Memory
	if a.Known() {
		m.Believed = Balance{a.Time, a.Short, a.RawUSD}
	}
	return m
}

// ToldAt returns the time of ours that its stamp tells of, and zero before it is known.
func (a *Account) ToldAt(now time.Time) time.Time {
	if !a.Known() {
		return time.Time{}
	}
	return now.Add(-a.clock.lag(now, a.Time))
}

// Confirmed reports whether the venue has just shown the account as it is believed to be. If not, it is asked.
func (a *Account) Confirmed(turn *machine.Turn) bool {
	if a.Known() && !a.Projected && !a.late && turn.Now.Sub(a.At) <= accountFreshFor {
		return true
	}
	a.Source.Refresh(turn)
	return false
}

// Unseen reports whether the account may have changed without our being able to tell.
func (a *Account) Unseen(now time.Time) bool {
	return a.Source.Failing() && now.Sub(a.ToldAt(now)) > unseenAfter
}

// Unreachable reports whether reads fail, and the stream has not shown the account since or within some time.
func (a *Account) Unreachable(now time.Time, oldest time.Duration) bool {
	streamed := a.Stream.Account.Time
	return a.Source.Failing() && (!streamed.After(a.clock.At(a.Source.failingSince)) || a.clock.lag(now, streamed) > oldest)
}

// Lateness returns an error while reads are answered from the past. The history has no stamp, and is as late as they are.
func (a *Account) Lateness() error { return a.reads.lateness() }

func (a *Account) read(turn *machine.Turn) {
	if a.unstreamed {
		a.Source.Every(turn, unstreamedEvery)
	}
	if a.Source.Due(turn) {
		turn.Issue(command.ReadAccount{Call: a.Source.Ask(turn, a.every)})
	}
}

// Streamed takes the stream's word. It stands in while reads fail, hang or lag, and otherwise a change is worth a read.
func (a *Account) Streamed(turn *machine.Turn, account market.Account) {
	a.clock.observe(turn.Now, account.Time)
	a.Stream.Account, a.streamIsNews, a.unstreamed = account, true, false
	if !a.before(turn.Now, account) && (account.Short != a.Short || account.RawUSD != a.RawUSD) {
		a.Source.Hurry(turn, turn.Now)
	}
}

// Unstreamed takes note that the stream no longer carries the account.
func (a *Account) Unstreamed(turn *machine.Turn, err error) {
	if !a.unstreamed {
		turn.Warn("The stream does not carry the account, so it is polled", err)
	}
	a.unstreamed = true
}

// Heard takes note of fills. Those that no order made explain a short that is not our own.
func (a *Account) Heard(fills []market.Fill) {
	a.Memory.Stuck.hear(fills)
	for _, f := range fills {
		switch told := a.Stream.Fills; {
		case f.OrderID == "" || slices.Contains(told, f):
		case len(told) > 0 && told[0].OrderID == f.OrderID:
			a.Stream.Fills = append(told, f)
		case len(told) == 0 || !f.Time.Before(told[0].Time):
			a.Stream.Fills = []market.Fill{f}
		}
		if f.Cause == market.ByOrder {
			continue
		}
		if a.ForcedAt = machine.Later(a.ForcedAt, f.Time); a.Known() && f.Time.After(a.Time) && !slices.Contains(a.forced, f) {
			a.forced = append(a.forced, f)
		}
	}
}

// Believe takes an answer whole, with our own fills since.
func (a *Account) Believe(answer market.Account, at time.Time) {
	a.Account, a.At = a.Memory.forward(answer), at
}

// Doubt takes an answer's position and not its balance. The position is real, and must be followed so that it is not traded twice.
func (a *Account) Doubt(answer market.Account, at time.Time, mark market.Price) {
	if answer = a.Memory.forward(answer); a.Known() {
		a.RawUSD += (answer.Short - a.Short).At(mark)
		a.Time, a.Short, a.Withdrawable, a.At = answer.Time, answer.Short, 0, at
	}
}

// Filled applies an order's fill: the short that it left, and what it added to the raw balance.
func (a *Account) Filled(turn *machine.Turn, order *journal.Action, short market.Qty, proceeds market.USD) {
	m := &a.Memory
	fill, shown := OwnFill{order.ShortBefore, proceeds, order.Order.Expires.Add(ExpiryGrace)}, true
	switch {
	case !a.Known():
		if shown = false; m.Believed.Short == order.ShortBefore {
			m.Believed.Short, m.Believed.RawUSD = short, m.Believed.RawUSD+proceeds
		}
	case a.Short == short || a.Time.After(fill.ShownBy):
	case a.Short == order.ShortBefore:
		a.Short, a.RawUSD, shown = short, a.RawUSD+proceeds, false
	default:
		a.Uncertain = true
	}
	if m.add(fill, short, shown); !shown && !m.Stuck.Listed && a.taken.Short == order.ShortBefore && !a.taken.Time.IsZero() {
		m.Stuck = Stuck{Before: a.taken, OrderID: order.Order.ID}
		m.Stuck.hear(a.Stream.Fills)
	}
	turn.Remember()
	a.changed(turn)
}

// Withdrew applies a withdrawal that the venue has said it ran. An answer may have shown it
// already, which the margin tells: before is the account as it was at the send, when the price was mark.
func (a *Account) Withdrew(turn *machine.Turn, amount market.USD, before market.Account, mark market.Price) {
	if before.Margin(mark)-a.Margin(mark) < amount/2 {
		a.RawUSD, a.Withdrawable = a.RawUSD-amount, a.Withdrawable-amount
	}
	a.Memory.WithdrewAt = a.clock.At(turn.Now).UTC()
	turn.Remember()
	a.changed(turn)
}

func (a *Account) changed(turn *machine.Turn) {
	a.changedAt, a.Projected = turn.Now, true
	a.Source.Hurry(turn, turn.Now)
}
