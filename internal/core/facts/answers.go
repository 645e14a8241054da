package facts

import (
	"errors"
	"slices"
	"time"

	"basiskeeper/internal/core/command"
	"basiskeeper/internal/core/journal"
	"basiskeeper/internal/core/machine"
	"basiskeeper/market"
)

// lagPause lets an account that is a moment behind our fill catch up.
const lagPause = 250 * time.Millisecond

var errStuck = errors.New("it is shown as it was before an order that has filled")

// worth is what an answer about the account is good for.
type worth int

const (
	useless worth = iota
	// partial may predate a change of ours. It tells of what else has happened, such as margin that has come, and confirms nothing.
	partial
	whole
)

// Next returns a new answer as it came, if there is one that undoes nothing that we have done. order is the one unsettled, or nil.
func (a *Account) Next(turn *machine.Turn, order *journal.Action) (market.Account, bool) {
	if call := a.Source.Take(); call != nil && a.takeRead(turn, call, order) {
		return call.Answer, true
	}
	var answer market.Account
	afterOurChange := false
	switch {
	case a.streamIsNews && (a.Source.Failing() || a.Source.Health(turn, a.every) == Slow):
		answer, a.streamIsNews = a.Stream.Account, false
		afterOurChange = a.clock.At(a.changedAt).Before(answer.Time)
	case a.held != nil && order == nil:
		answer, a.held = *a.held, nil
	default:
		return answer, false
	}
	if turn.Changed = true; a.weigh(turn, answer, afterOurChange, order) == useless {
		return market.Account{}, false
	}
	a.late = a.clock.lag(turn.Now, answer.Time) > lateAfter
	return answer, true
}

// takeRead reports whether a read's answer is to be used. A late one is a failure of the source, and still serves if nothing newer is known.
func (a *Account) takeRead(turn *machine.Turn, call *command.Call[market.Account], order *journal.Action) bool {
	if call.Err != nil {
		a.Source.Failed(turn, "the account", call.Err)
		return false
	}
	overtaken := call.Asked.Before(a.changedAt)
	told := a.reads.date(call.Asked, turn.Now, call.Answer.Time)
	weighed := a.weigh(turn, call.Answer, !overtaken && a.changedAt.Sub(told) < ExpiryGrace, order)
	switch {
	case a.reads.late():
		a.Source.Lagging(turn, "the account", a.reads.lateness())
	case weighed == whole:
		a.Source.Succeeded(turn)
		a.Memory.Stuck = Stuck{}
	case a.Memory.stuck(call.Answer):
		a.Source.Lagging(turn, "the account", errStuck)
	case overtaken:
		a.Source.Rejected(turn, 0)
	default:
		a.Source.Rejected(turn, lagPause)
	}
	if weighed != useless {
		a.late = a.reads.late()
	}
	return weighed != useless
}

// before reports whether an answer is older than the one in use, unless that one's stamp has proved to lie in the future.
func (a *Account) before(now time.Time, answer market.Account) bool {
	return answer.Time.Before(a.Time) && !a.Time.After(a.clock.At(now).Add(inStep))
}

// weigh judges an answer. Unless it is useless, it becomes the one in use.
func (a *Account) weigh(turn *machine.Turn, answer market.Account, afterOurChange bool, order *journal.Action) worth {
	if m := &a.Memory; !a.Known() && !m.Believed.Time.IsZero() && m.predates(answer) {
		// From here on it is as if the keeper had never stopped.
		a.Account = market.Account{Time: m.Believed.Time, Short: m.Believed.Short, RawUSD: m.Believed.RawUSD}
		a.At, a.Projected, turn.Changed = turn.Now, true, true
		afterOurChange = afterOurChange && m.showsWithdrawal(answer)
		if !m.WithdrewAt.IsZero() {
			a.changedAt = machine.Later(a.changedAt, turn.Now.Add(-a.clock.lag(turn.Now, m.WithdrewAt)))
		}
	}
	if a.before(turn.Now, answer) || a.Memory.stuck(answer) {
		return useless
	}
	// Only the order's own outcome can tell how much of a difference is its doing.
	waits := order != nil && a.Known() && answer.Short != a.Short && !answer.Time.After(order.Order.Expires.Add(ExpiryGrace))
	weighed := partial
	switch {
	case (afterOurChange || !a.Projected) && !waits && (order != nil || !a.lags(turn, answer)):
		weighed, a.Projected, a.Uncertain, a.Memory.Unshown = whole, false, false, nil
	case a.Memory.showsWithdrawal(answer) && a.Memory.place(answer):
		a.Projected = true
	case waits:
		a.held = new(answer)
		return useless
	default:
		return useless
	}
	a.taken = Balance{answer.Time, answer.Short, answer.RawUSD}
	a.forced = slices.DeleteFunc(a.forced, func(f market.Fill) bool { return !f.Time.After(answer.Time) })
	return weighed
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
