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
	lagPause        = 250 * time.Millisecond
)

// AccountMemory is the short that our last order left. Until OwnShortUntil, an answer that differs is taken to lag.
type AccountMemory struct {
	OwnShort      market.Qty `json:"own_short"`
	OwnShortUntil time.Time  `json:"own_short_until"`
}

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

	clock *SourceClock
	reads *channel
	every time.Duration
	// streamIsNews says that the stream's last word has not been weighed, and unstreamed that no more is coming.
	streamIsNews, unstreamed bool
	// late says that the answer in use was old when it was taken.
	late bool
	// changedAt is when we last changed the account.
	changedAt time.Time
	// forced are the fills that the venue has made since the last answer.
	forced []market.Fill
}

// Known reports whether the account has been heard from.
func (a *Account) Known() bool { return !a.At.IsZero() }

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
	for _, f := range fills {
		switch told := a.Stream.Fills; {
		case f.OrderID == "" || slices.Contains(told, f):
		case len(told) > 0 && told[0].OrderID == f.OrderID:
			a.Stream.Fills = append(told, f)
		case len(told) == 0 || !f.Time.Before(told[0].Time):
			a.Stream.Fills = []market.Fill{f}
		}
		if f.Cause != market.ByOrder && a.Known() && f.Time.After(a.Time) && !slices.Contains(a.forced, f) {
			a.forced = append(a.forced, f)
		}
	}
}

// Next returns a new answer, if there is one that is no older than what we have done. order is the one unsettled, or nil.
func (a *Account) Next(turn *machine.Turn, order *journal.Action) (market.Account, bool) {
	if call := a.Source.Take(); call != nil && a.takeRead(turn, call, order) {
		return call.Answer, true
	}
	if !a.streamIsNews || !a.Source.Failing() && a.Source.Health(turn, a.every) != Slow {
		return market.Account{}, false
	}
	streamed := a.Stream.Account
	if a.streamIsNews, turn.Changed = false, true; !a.usable(turn, streamed, a.clock.At(a.changedAt).Before(streamed.Time), order) {
		return market.Account{}, false
	}
	a.late = a.clock.lag(turn.Now, streamed.Time) > lateAfter
	return streamed, true
}

// takeRead reports whether a read's answer is to be used. A late one is a failure of the source, and still serves if nothing newer is known.
func (a *Account) takeRead(turn *machine.Turn, call *command.Call[market.Account], order *journal.Action) bool {
	if call.Err != nil {
		a.Source.Failed(turn, "the account", call.Err)
		return false
	}
	overtaken := call.Asked.Before(a.changedAt)
	told := a.reads.date(call.Asked, turn.Now, call.Answer.Time)
	usable := a.usable(turn, call.Answer, !overtaken && a.changedAt.Sub(told) < ExpiryGrace, order)
	switch {
	case a.reads.late():
		a.Source.Lagging(turn, "the account", a.reads.lateness())
	case usable:
		a.Source.Succeeded(turn)
	case overtaken:
		a.Source.Rejected(turn, 0)
	default:
		a.Source.Rejected(turn, lagPause)
	}
	if usable {
		a.late = a.reads.late()
	}
	return usable
}

// before reports whether an answer is older than the one in use, unless that one's stamp has proved to lie in the future.
func (a *Account) before(now time.Time, answer market.Account) bool {
	return answer.Time.Before(a.Time) && !a.Time.After(a.clock.At(now).Add(inStep))
}

func (a *Account) usable(turn *machine.Turn, answer market.Account, afterOurChange bool, order *journal.Action) bool {
	switch {
	case !afterOurChange && a.Projected, a.before(turn.Now, answer):
		return false
	case order != nil && a.Known() && answer.Short != a.Short && !answer.Time.After(order.Order.Expires.Add(ExpiryGrace)):
		// Only the order's own outcome can tell how much of the difference is its doing.
		return false
	case order == nil && a.lags(turn, answer):
		return false
	}
	a.Projected, a.Uncertain = false, false
	a.forced = slices.DeleteFunc(a.forced, func(f market.Fill) bool { return !f.Time.After(answer.Time) })
	return true
}

// lags reports whether an answer may predate our own last fill.
func (a *Account) lags(turn *machine.Turn, answer market.Account) bool {
	m := &a.Memory
	if answer.Short == m.OwnShort || answer.Time.After(m.OwnShortUntil) {
		return false
	}
	expected := m.OwnShort
	for _, f := range a.forced {
		expected -= f.Size
	}
	if answer.Short != max(expected, 0) {
		return true
	}
	m.OwnShort = answer.Short
	turn.Remember()
	return false
}

// Believe takes an answer whole.
func (a *Account) Believe(answer market.Account, at time.Time) { a.Account, a.At = answer, at }

// Doubt takes an answer's position and not its balance. The position is real, and must be followed so that it is not traded twice.
func (a *Account) Doubt(answer market.Account, at time.Time, mark market.Price) {
	if a.Known() {
		a.RawUSD += (answer.Short - a.Short).At(mark)
		a.Time, a.Short, a.Withdrawable, a.At = answer.Time, answer.Short, 0, at
	}
}

// Filled applies an order's fill: the short that it left, and what it added to the raw balance.
func (a *Account) Filled(turn *machine.Turn, order *journal.Action, short market.Qty, proceeds market.USD) {
	a.Memory = AccountMemory{short, order.Order.Expires.Add(ExpiryGrace)}
	turn.Remember()
	switch {
	case !a.Known() || a.Short == short || a.Time.After(a.Memory.OwnShortUntil):
	case a.Short == order.ShortBefore:
		a.Short, a.RawUSD = short, a.RawUSD+proceeds
	default:
		a.Uncertain = true
	}
	a.changed(turn)
}

// Withdrew applies a withdrawal that the venue has said it ran. An answer may have shown it
// already, which the margin tells: before is the account as it was at the send, when the price was mark.
func (a *Account) Withdrew(turn *machine.Turn, amount market.USD, before market.Account, mark market.Price) {
	if before.Margin(mark)-a.Margin(mark) < amount/2 {
		a.RawUSD, a.Withdrawable = a.RawUSD-amount, a.Withdrawable-amount
	}
	a.changed(turn)
}

func (a *Account) changed(turn *machine.Turn) {
	a.changedAt, a.Projected = turn.Now, true
	a.Source.Hurry(turn, turn.Now)
}
