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
	// backwardsFor is how long answers from before the last are refused. After that the venue's clock may have been set back.
	backwardsFor = 15 * time.Second
	lagPause     = 250 * time.Millisecond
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

	clock *VenueClock
	every time.Duration
	// streamed is the stream's answer, while it stands in.
	streamed *market.Account
	// changedAt is when we last changed the account.
	changedAt time.Time
	// forced are the fills that the venue has made since the last answer.
	forced []market.Fill
}

// Known reports whether the account has been heard from.
func (a *Account) Known() bool { return !a.At.IsZero() }

// Confirmed reports whether the venue has just shown the account as it is believed to be. If not, it is asked.
func (a *Account) Confirmed(turn *machine.Turn) bool {
	if a.Known() && !a.Projected && !a.Source.Failing() && turn.Now.Sub(a.At) <= accountFreshFor {
		return true
	}
	a.Source.Refresh(turn)
	return false
}

// Unseen reports whether the account may have changed without our being able to tell.
func (a *Account) Unseen(now time.Time) bool {
	return a.Source.Failing() && now.Sub(a.At) > unseenAfter
}

func (a *Account) read(turn *machine.Turn) {
	if a.Source.Due(turn) {
		turn.Issue(command.ReadAccount{Call: a.Source.Ask(turn, a.every)})
	}
}

// Streamed takes the stream's word. It stands in while reads fail or hang, and otherwise a change is worth a read.
func (a *Account) Streamed(turn *machine.Turn, account market.Account) {
	if a.Stream.Account = account; account.Time.Before(a.Time) {
		return
	}
	if health := a.Source.Health(turn, a.every); health == Down || health == Slow {
		a.streamed = new(account)
	} else if account.Short != a.Short || account.RawUSD != a.RawUSD {
		a.Source.Hurry(turn, turn.Now)
	}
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
	if streamed := a.streamed; streamed != nil {
		if a.streamed, turn.Changed = nil, true; a.usable(turn, *streamed, a.clock.At(a.changedAt).Before(streamed.Time), order) {
			return *streamed, true
		}
	}
	switch call := a.Source.Take(); {
	case call == nil:
	case call.Err != nil:
		a.Source.Failed(turn, "the account", call.Err)
	default:
		a.clock.observe(turn.Now, call.Answer.Time)
		if a.usable(turn, call.Answer, !call.Asked.Before(a.changedAt), order) {
			a.Source.Succeeded(turn)
			return call.Answer, true
		}
		if a.Source.Rejected(turn, lagPause); call.Asked.Before(a.changedAt) {
			a.Source.RetryWithin(turn, 0) // it was only overtaken
		}
	}
	return market.Account{}, false
}

func (a *Account) usable(turn *machine.Turn, answer market.Account, afterOurChange bool, order *journal.Action) bool {
	switch {
	case !afterOurChange && a.Projected:
		return false
	case answer.Time.Before(a.Time) && turn.Now.Sub(a.At) < backwardsFor:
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
