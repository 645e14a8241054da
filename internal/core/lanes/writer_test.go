package lanes

import (
	"errors"
	"testing"
	"time"

	"basiskeeper/internal/core/command"
	mt "basiskeeper/internal/core/machine/machinetest"
	"basiskeeper/market"
)

func send() command.Send { return command.Send{Call: fresh[market.Reply]()} }

func (r *rig) wantJournal(pending bool, err error) {
	r.Helper()
	if gotPending, got := r.lanes.Journal(r.clock.Now()); gotPending != pending || !errors.Is(got, err) {
		r.Errorf("pending is %t with %v, want %t with %v", gotPending, got, pending, err)
	}
}

func TestRecordsAreCommittedInOrderAndASendWaitsOnlyForThoseBeforeIt(t *testing.T) {
	r := newRig(t)
	r.takes["commit"] = time.Second
	r.submit([]int64{1, 2}, send())
	r.pass(moment)
	r.submit([]int64{3}, command.ReadAccount{Call: fresh[market.Account]()})
	r.submit([]int64{4}, command.Broadcast{Call: fresh[command.None]()})
	r.pass(moment)
	r.wantLog("account")
	r.wantJournal(true, nil)
	r.pass(3 * time.Second)
	r.wantLog("account", "commit[1 2]", "send", "commit[3 4]", "chain broadcast")
	r.wantJournal(false, nil)
}

func TestAResendWithoutRecordsWaitsForTheCommitUnderWay(t *testing.T) {
	r := newRig(t)
	r.takes["commit"] = time.Second
	r.submit([]int64{1})
	r.pass(moment)
	r.submit(nil, send())
	r.pass(2 * time.Second)
	r.wantLog("commit[1]", "send")
}

func TestNothingIsSentWhileTheDiskFailsAndNothingIsLostWhenItRecovers(t *testing.T) {
	r := newRig(t)
	r.takes["commit"], r.fails["commit"] = 10*moment, mt.ErrDown
	r.submit([]int64{1}, send())
	r.pass(moment)
	r.submit([]int64{2}, command.Broadcast{Call: fresh[command.None]()})
	r.pass(2 * time.Second)
	r.wantLog()
	r.wantJournal(true, mt.ErrDown)
	mt.Want(t, "times that the engine was woken", r.wakes, 1)
	r.fails["commit"] = nil
	r.pass(3 * time.Second)
	r.wantLog("commit[1 2]", "send", "chain broadcast")
	r.wantJournal(false, nil)
}

func TestASendThatEndedWhileItWaitedForTheDiskNeverLeaves(t *testing.T) {
	for name, end := range map[string]func(*rig, *command.Slot[market.Reply]){
		"deadline": func(r *rig, _ *command.Slot[market.Reply]) { r.pass(perpRequest) },
		"dropped":  func(r *rig, slot *command.Slot[market.Reply]) { slot.Drop(); r.submit(nil) },
		"crash":    func(r *rig, _ *command.Slot[market.Reply]) { r.crash() },
	} {
		t.Run(name, func(t *testing.T) {
			r := newRig(t)
			r.deaf, r.takes["commit"] = true, time.Minute
			var slot command.Slot[market.Reply]
			r.submit([]int64{1}, command.Send{Call: slot.Open(mt.Start)})
			r.pass(moment)
			end(r, &slot)
			r.pass(2 * time.Minute)
			r.wantLog("commit[1]")
		})
	}
}

func TestADiskThatHangsCountsAsFailing(t *testing.T) {
	r := newRig(t)
	r.takes["commit"] = forEver
	r.submit([]int64{1})
	r.pass(diskPatience + moment)
	r.wantJournal(true, errDiskHangs)
}

func TestAnOrderCostsOneCommitAndNotTwo(t *testing.T) {
	r := newRig(t)
	r.submit([]int64{1}, command.SignOrder{Call: fresh[command.SignedOrder]()})
	r.pass(moment)
	r.submit([]int64{2}, send())
	r.pass(moment)
	r.wantLog("commit[1 2]", "send")
}
