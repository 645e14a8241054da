package lanes

import (
	"errors"
	"testing"
	"time"

	"basiskeeper/internal/core/command"
	mt "basiskeeper/internal/core/machine/machinetest"
	"basiskeeper/market"
)

const moment = time.Millisecond

// fresh returns a call whose outcome the test does not look at.
func fresh[A any]() *command.Call[A] { return &command.Call[A]{} }

// outcome runs one command, and returns its finished call.
func outcome[A any](r *rig, issue func(*command.Call[A]) command.Command) *command.Call[A] {
	r.Helper()
	var slot command.Slot[A]
	r.submit(nil, issue(slot.Open(r.clock.Now())))
	r.pass(moment)
	call := slot.Take()
	if call == nil {
		r.Fatal("the command is not finished")
	}
	return call
}

func TestAHangingChainOrRouteDelaysNoOrder(t *testing.T) {
	r := newRig(t)
	r.takes["chain"], r.takes["route"] = forEver, forEver
	r.submit([]int64{1},
		command.ReadVault{Call: fresh[market.ChainState]()}, command.SignTx{Call: fresh[market.SignedTx]()},
		command.Broadcast{Call: fresh[command.None]()}, command.QuoteSwap{Call: fresh[market.Swap]()})
	r.pass(moment)
	signed := outcome(r, func(c *command.Call[command.SignedOrder]) command.Command { return command.SignOrder{Call: c} })
	reply := outcome(r, func(c *command.Call[market.Reply]) command.Command { return command.Send{Call: c} })
	mt.Want(t, "nonce", signed.Answer.Signed.Nonce, 1)
	mt.Want(t, "verdict", reply.Answer.Verdict, market.Executed)
	mt.Want(t, "times that the engine was woken", r.wakes, 2)
	r.wantLog("commit[1]", "send")
}

func TestADeadlineFinishesACommandOnceAndALateAnswerIsIgnored(t *testing.T) {
	for deaf, want := range map[bool]string{false: "send cancelled", true: "send"} {
		r := newRig(t)
		r.deaf, r.takes["send"] = deaf, perpRequest+time.Second
		var slot command.Slot[market.Reply]
		call := slot.Open(mt.Start)
		r.submit(nil, command.Send{Call: call})
		mt.Want(t, "the engine's next turn", r.turn.Wake, mt.Start.Add(perpRequest))
		r.pass(perpRequest - 1)
		mt.Want(t, "taken early", slot.Take(), nil)
		r.pass(1)
		mt.Want(t, "taken", slot.Take(), call)
		r.pass(time.Minute)
		r.wantLog(want)
		if !errors.Is(call.Err, command.ErrDeadline) || call.Answer != (market.Reply{}) {
			t.Errorf("the call ended as %+v", call)
		}
	}
}

func TestADroppedCommandIsCancelledAndNeverFinished(t *testing.T) {
	r := newRig(t)
	r.takes["route"] = time.Second
	var early, late command.Slot[market.Swap]
	neverBegun, running := early.Open(mt.Start), late.Open(mt.Start)
	early.Drop()
	r.submit(nil, command.QuoteSwap{Call: neverBegun}, command.QuoteSwap{Call: running})
	r.pass(moment)
	late.Drop()
	r.submit(nil)
	r.pass(time.Hour)
	r.wantLog("route cancelled")
	mt.Want(t, "outcome", running.Err, nil)
}

func TestACommandThatNoLaneRunsFails(t *testing.T) {
	call := outcome(newRig(t), func(c *command.Call[int]) command.Command { return c })
	mt.Want(t, "failed", call.Err != nil, true)
}

func TestAReceiptIsLookedForUnderEveryVersionAndAFailureIsNoAbsence(t *testing.T) {
	for failure, want := range map[error]string{nil: "mined", mt.ErrDown: "newest"} {
		r := newRig(t)
		r.fails["newest"] = failure
		call := outcome(r, func(c *command.Call[command.Receipt]) command.Command {
			return command.FindReceipt{Call: c, Txs: []market.SignedTx{{Hash: "mined"}, {Hash: "newest"}}}
		})
		if call.Answer.Hash != want || call.Answer.Mined != (failure == nil) || !errors.Is(call.Err, failure) {
			t.Errorf("found %+v", call)
		}
	}
}

func TestAnOrderIsTracedAfterTheAccountAndDoesWithoutItsStatus(t *testing.T) {
	r := newRig(t)
	read := func(c *command.Call[command.OrderTrace]) command.Command { return command.ReadOrder{Call: c} }
	mt.Want(t, "status", outcome(r, read).Answer.Status, market.OrderEnded)
	r.wantLog("account", "status")
	r.fails["status"] = mt.ErrDown
	if call := outcome(r, read); call.Err != nil || call.Answer != (command.OrderTrace{Account: market.Account{Short: market.Coin}}) {
		t.Errorf("without a status: %+v", call)
	}
	r.fails["account"] = mt.ErrDown
	mt.Want(t, "without an account", outcome(r, read).Err, mt.ErrDown)
}

func TestAHistoryThatFailsHalfwayKeepsWhatItRead(t *testing.T) {
	r := newRig(t)
	r.fails["ledger"] = mt.ErrDown
	call := outcome(r, func(c *command.Call[market.Activity]) command.Command { return command.ReadHistory{Call: c} })
	if len(call.Answer.Fills) != 1 || !errors.Is(call.Err, mt.ErrDown) {
		t.Errorf("read %+v", call)
	}
}
