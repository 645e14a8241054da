package transfer

import (
	"cmp"
	"errors"
	"time"

	"basiskeeper/internal/core/command"
	"basiskeeper/internal/core/journal"
	"basiskeeper/internal/core/machine"
	"basiskeeper/market"
)

// voider uses up the nonce of a withdrawal that has left no trace. That stays valid for two days, and could run beside the next one.
type voider struct {
	// usedBy is a time of the venue's by which the nonce had gone to the withdrawal or to an earlier void, or zero.
	usedBy time.Time

	sign   command.Slot[market.SignedAction]
	send   command.Slot[market.Reply]
	signed market.SignedAction
	// retry is slow, since each attempt counts against the address's allowance.
	retry machine.Timer
}

func (v *voider) begun() bool { return v.sign.Running() || v.signed.Body != nil }

// found notes that the venue has called the nonce used.
func (v *voider) found(venueTime time.Time) { v.usedBy = cmp.Or(v.usedBy, venueTime) }

// begin makes an attempt, if one is due.
func (v *voider) begin(turn *machine.Turn, withdrawal *journal.Action) {
	switch {
	case !v.usedBy.IsZero() || v.sign.Running() || v.send.Running() || !v.retry.Due(turn):
	case v.begun():
		turn.Issue(command.Send{Call: v.send.Open(turn.Now), Action: v.signed})
	default:
		turn.Issue(command.SignVoid{Call: v.sign.Open(turn.Now), Nonce: withdrawal.Signed.Nonce})
	}
}

// advance takes the answers that have come, and reports whether the void has run, so that the withdrawal never has and never will.
func (v *voider) advance(turn *machine.Turn, withdrawal *journal.Action, venueTime time.Time) bool {
	if call := v.sign.Take(); call != nil && call.Err != nil {
		v.failed(turn, call.Err)
	} else if call != nil {
		v.signed = call.Answer
		// The withdrawal is the open record. After a restart the void is signed again, to the same bytes.
		turn.SaveAction(&journal.Action{
			ID: turn.NextID(), Kind: journal.Void, Created: turn.Now.UTC(), Settled: true, TransferID: withdrawal.TransferID, Signed: v.signed,
		})
		v.begin(turn, withdrawal)
	}
	switch call := v.send.Take(); {
	case call == nil:
	case call.Err != nil:
		v.failed(turn, call.Err)
	case call.Answer.Verdict == market.Executed:
		return true
	case call.Answer.Verdict == market.NonceUsed:
		v.found(venueTime)
	default:
		v.failed(turn, errors.New(call.Answer.Message))
	}
	return false
}

func (v *voider) failed(turn *machine.Turn, err error) {
	v.retry.Fail(turn, 2*time.Second, 5*time.Minute)
	turn.WarnAttempt("The nonce of a withdrawal could not be used up", v.retry.Failures(turn.Now), err)
}

func (v *voider) drop() {
	v.sign.Drop()
	v.send.Drop()
	*v = voider{}
}
