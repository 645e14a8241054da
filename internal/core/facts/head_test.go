package facts_test

import (
	"testing"
	"time"

	"basiskeeper/internal/core/command"
	mt "basiskeeper/internal/core/machine/machinetest"
)

// showHead has the node show its block with a stamp.
func showHead(r *mt.Rig, stamp time.Time) {
	r.Chain.Vault.Time = stamp
	r.Facts.Vault.Source.Ask(r.Turn, time.Minute).Finish(r.Chain, nil)
	r.Facts.Vault.Absorb(r.Turn, nil)
}

func TestAnOldHeadIsFrozenOnlyOnceATransactionHasFailedToMoveIt(t *testing.T) {
	r := mt.New(t).Informed()
	head := &r.Facts.Vault.Head
	r.Pass(30 * time.Second)
	showHead(r, mt.Start)
	head.Tried(r.Turn.Now)
	r.Pass(15 * time.Second)
	read(r, false)
	mt.Take[command.ReadVault](r) // sooner than the usual minute
	showHead(r, mt.Start)
	r.Pass(time.Hour)
	mt.Want(t, "doubted", head.Doubted(), true)
	mt.Want(t, "frozen, untried", head.Frozen(r.Turn), false)
	head.Tried(r.Turn.Now)
	r.Pass(20 * time.Second)
	mt.Want(t, "frozen", head.Frozen(r.Turn), true)
	r.ShowVault()
	mt.Want(t, "thawed", head.Frozen(r.Turn) || head.Doubted(), false)
}

func TestAQuietChainIsTestedLessAndLessOftenUntilItIsBusyAgain(t *testing.T) {
	r := mt.New(t).Informed()
	v, stamp, tests := &r.Facts.Vault, mt.Start, 0
	for range 6 * 60 * 4 {
		r.Pass(15 * time.Second)
		if showHead(r, stamp); v.Head.Doubted() {
			report := post()
			r.Chain.Vault.Block++
			report.Created, report.Result.Block, stamp = r.Turn.Now, r.Chain.Vault.Block, r.Turn.Now
			v.Head.Tried(r.Turn.Now)
			v.Settled(r.Turn, report)
			tests++
		}
		mt.Want(t, "frozen", v.Head.Frozen(r.Turn), false)
	}
	mt.Want(t, "transactions in six hours", tests, 11)
	for range 2 {
		r.Chain.Vault.Block++
		r.ShowVault()
	}
	stamp = r.Turn.Now
	r.Pass(time.Minute)
	showHead(r, stamp)
	mt.Want(t, "doubted a minute after the chain was busy", v.Head.Doubted(), true)
}
