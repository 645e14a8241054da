package fund

import (
	"errors"
	"time"

	"basiskeeper/internal/core/facts"
	"basiskeeper/internal/core/journal"
	"basiskeeper/internal/core/machine"
	"basiskeeper/internal/core/tx"
	"basiskeeper/market"
)

// wrongShort is the share of the assets by which the short may differ from the reported one, before that is known to be wrong.
const wrongShort = 0.01

// Stopper shuts the vault's entry and exit while its last report is wrong or in doubt, and opens them after the next true one.
type Stopper struct {
	facts    *facts.Facts
	sender   *tx.Sender
	reporter *Reporter

	draft   tx.Draft
	lifting bool
	retry   machine.Timer
	// cause says why a stop is wanted, or is empty. reportsThen is how many reports had been made when it last was.
	cause       string
	reportsThen int
}

// NewStopper returns an idle stopper.
func NewStopper(f *facts.Facts, sender *tx.Sender, reporter *Reporter) *Stopper {
	return &Stopper{facts: f, sender: sender, reporter: reporter}
}

// Judge works out whether a stop is wanted. doubted says that the keeper's own books are.
func (s *Stopper) Judge(mark market.Price, doubted bool) {
	vault, account := &s.facts.Vault.Vault, &s.facts.Account
	switch last := &vault.Report; {
	case !vault.CanStop || vault.Shares == 0:
		s.cause = ""
	case doubted:
		s.cause = "the books are in doubt"
	case account.ForcedAt.After(last.ObservedAt):
		s.cause = "the venue has cut the short since the last report"
	case account.Known() && (last.Short-max(account.Short, 0)).Abs().At(mark) > max(vault.TotalAssets.Times(wrongShort), shutDust):
		s.cause = "the short is no longer the one that was reported"
	default:
		s.cause = ""
	}
	if s.cause != "" {
		s.reportsThen = s.reporter.made
	}
}

// AwaitsReport reports whether a report is all that the stop waits for.
func (s *Stopper) AwaitsReport() bool {
	vault := &s.facts.Vault.Vault
	return vault.Stopped && s.cause == "" && vault.Shares > 0 && s.reporter.made == s.reportsThen
}

// Act sets or lifts the stop. It gives way to all other work: idle says that none has the chain or is about to.
func (s *Stopper) Act(turn *machine.Turn, idle bool) {
	vault := &s.facts.Vault.Vault
	// After a swap only a report opens the vault, which is as good as a stop.
	stop := s.cause != "" && !vault.Stopped && !vault.NeedsReport
	lift := s.cause == "" && vault.Stopped && !s.AwaitsReport()
	if !idle || !stop && !lift || s.draft.Running() && s.lifting != lift {
		s.draft.Drop()
		return
	}
	switch action, err := s.draft.Take(turn); {
	case err != nil:
		s.failed(turn, err)
	case action != nil:
		if s.sender.Launch(turn, action) && stop {
			turn.Warn("Shutting the vault's entry and exit until the next report: "+s.cause, nil)
		}
	case s.draft.Running() || !s.retry.Due(turn):
	case lift:
		s.lifting = true
		s.draft.Begin(turn, s.sender, market.Call{Kind: market.CallLiftStop})
	default:
		s.lifting = false
		s.draft.Begin(turn, s.sender, market.Call{Kind: market.CallStop})
	}
}

// Settled applies the outcome of a stop, or of its lifting.
func (s *Stopper) Settled(turn *machine.Turn, action *journal.Action) {
	if !action.Result.Succeeded {
		s.failed(turn, errors.New("its transaction reverted"))
		return
	}
	if s.retry.Set(turn, 0); action.Call.Kind == market.CallLiftStop {
		turn.Say(machine.Remark{Text: "Lifted the stop on the vault's entry and exit"})
	}
}

func (s *Stopper) failed(turn *machine.Turn, err error) {
	s.retry.Fail(turn, 2*time.Second, 5*time.Minute)
	turn.WarnAttempt("The vault's stop could not be changed", s.retry.Failures(turn.Now), err)
}
