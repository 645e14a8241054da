package facts_test

import (
	"reflect"
	"testing"
	"time"

	"basiskeeper/controller"
	"basiskeeper/internal/core/journal"
	mt "basiskeeper/internal/core/machine/machinetest"
	"basiskeeper/market"
)

func minedCall(call market.Call, events ...market.VaultEvent) *journal.Action {
	return &journal.Action{Call: call, Txs: []market.SignedTx{{Nonce: 7}}, Result: market.TxResult{Mined: true, Succeeded: true, Block: 101, Events: events}}
}

func post() *journal.Action {
	return minedCall(market.Call{Kind: market.CallSendMargin, USD: 1000 * usd})
}

func TestOurTransactionShowsInTheVaultBeforeAnyReadDoes(t *testing.T) {
	swap := func(buy bool) *journal.Action {
		return minedCall(market.Call{}, market.VaultEvent{Kind: market.Swapped, Swap: market.Exchange{BuySpot: buy, USD: 2000 * usd, Qty: coin}})
	}
	reverted, report := post(), market.VaultReport{CountCash: 300 * usd}
	reverted.Result.Succeeded = false
	type state = market.VaultState
	for name, c := range map[string]struct {
		action *journal.Action
		effect func(*state)
	}{
		"post":     {post(), func(v *state) { v.Cash, v.MarginRoom, v.Report.ToAccount = 49_000*usd, 99_000*usd, 1000*usd }},
		"purchase": {swap(true), func(v *state) { v.Cash, v.Spot, v.NeedsReport = 48_000*usd, 101*coin, true }},
		"sale":     {swap(false), func(v *state) { v.Cash, v.Spot, v.NeedsReport = 52_000*usd, 99*coin, true }},
		"report":   {minedCall(market.Call{Kind: market.CallReport, Report: report}), func(v *state) { v.Cash, v.UncountedCash, v.Report = 50_300*usd, 200*usd, report }},
		"payment":  {minedCall(market.Call{}, market.VaultEvent{Kind: market.Withdrawn, USD: 70 * usd}), func(v *state) { v.Owed, v.QueuedShares = 70*usd, 0 }},
		"revert":   {reverted, func(*state) {}},
	} {
		r := mt.New(t)
		r.Chain.Vault.UncountedCash, r.Chain.Vault.QueuedShares = 500*usd, 3
		r.Informed().Facts.Vault.Settled(r.Turn, c.action)
		if c.effect(&r.Chain.Vault); !reflect.DeepEqual(r.Facts.Vault.Vault, r.Chain.Vault) {
			t.Errorf("%s:\n got %+v\nwant %+v", name, r.Facts.Vault.Vault, r.Chain.Vault)
		}
	}
}

func TestOurTransactionCountsOnceWhicheverBlockAReadShows(t *testing.T) {
	r := mt.New(t).Informed()
	v := &r.Facts.Vault
	running := v.Source.Ask(r.Turn, 0)
	r.Pass(time.Second)
	v.Settled(r.Turn, post())
	running.Finish(r.Chain, nil)
	if !v.Absorb(r.Turn, nil) || v.Vault.Cash != 49_000*usd || v.Current() {
		t.Errorf("a read from before it left %s USD", v.Vault.Cash)
	}
	if r.ShowVault(); v.Vault.Cash != 49_000*usd || !v.Source.Failing() {
		t.Errorf("a node that lags left %s USD", v.Vault.Cash)
	}
	r.Chain.Vault.Block, r.Chain.Vault.Cash = 101, 49_000*usd
	if r.ShowVault(); v.Vault.Cash != 49_000*usd || !v.Current() {
		t.Errorf("a read that includes it left %s USD", v.Vault.Cash)
	}
}

func TestAReadThatIsAheadOfOurReceiptWaitsForIt(t *testing.T) {
	r := mt.New(t).Informed()
	v := &r.Facts.Vault
	r.Chain.NextNonce, r.Chain.Vault.Block, r.Chain.Vault.Cash = 8, 101, 49_000*usd
	v.Source.Ask(r.Turn, 0).Finish(r.Chain, nil)
	mt.Want(t, "taken before the receipt", v.Absorb(r.Turn, post()), false)
	v.Settled(r.Turn, post())
	mt.Want(t, "taken after it", v.Absorb(r.Turn, nil), true)
	mt.Want(t, "cash", v.Vault.Cash, 49_000*usd)
}

func TestARestartRefusesABlockFromBeforeWhatHasBeenSeen(t *testing.T) {
	for name, see := range map[string]func(*mt.Rig){
		"our transaction": func(r *mt.Rig) { r.Facts.Vault.Settled(r.Turn, post()) },
		"an arrival":      func(r *mt.Rig) { r.Facts.Vault.Landed(r.Turn) },
	} {
		r := mt.New(t).Informed()
		see(r)
		r.Restart(r.Facts.Memory())
		r.Chain.Vault.Block = 99
		r.ShowVault()
		mt.Want(t, "believed from before "+name, r.Facts.Vault.Known(), false)
	}
}

func TestTheMoreUrgentADecisionTheLessItWaitsForTheVault(t *testing.T) {
	fail := func(r *mt.Rig) {
		r.Facts.Vault.Source.Ask(r.Turn, 0).Fail(mt.ErrDown)
		r.Facts.Vault.Absorb(r.Turn, nil)
	}
	for name, c := range map[string]struct {
		stage  func(*mt.Rig)
		ready  [3]bool
		silent time.Duration
	}{
		"fresh":           {func(r *mt.Rig) { r.ShowVault() }, [3]bool{true, true, true}, 0},
		"old":             {func(r *mt.Rig) { r.ShowVault(); r.Pass(time.Minute) }, [3]bool{false, false, true}, 0},
		"just failed":     {func(r *mt.Rig) { r.ShowVault(); fail(r); r.Pass(time.Second) }, [3]bool{false, true, true}, time.Second},
		"old and failing": {func(r *mt.Rig) { r.ShowVault(); fail(r); r.Pass(time.Minute); fail(r) }, [3]bool{false, true, true}, time.Minute},
		"never answered":  {fail, [3]bool{}, controller.ChainPatience},
	} {
		r := mt.New(t)
		c.stage(r)
		v := &r.Facts.Vault
		mt.Want(t, name, [3]bool{v.Ready(r.Turn, controller.Routine), v.Ready(r.Turn, controller.Prompt), v.Ready(r.Turn, controller.Urgent)}, c.ready)
		mt.Want(t, name+": silent for", v.SilentFor(r.Turn), c.silent)
	}
}
