package vault

import (
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"basiskeeper/market"
)

func (w *world) redemption(who common.Address) (waiting *big.Int, due market.USD) {
	r := must(contract.UnpackRedemptionOf(must(w.chain.Call(who, w.address, contract.PackRedemptionOf(who)))))
	return r.QueuedShares, usd(r.Claimable)
}

// sharesOf is what an amount buys at a share price of 1.
func sharesOf(amount market.USD) *big.Int { return new(big.Int).Mul(amount.Units(), big.NewInt(1e12)) }

func TestCancellingCostsAnExitAndAnEntry(t *testing.T) {
	w := newOpenWorld(t, 18)
	w.give(bob, 1)
	w.reverts(bob, must(w.CancelRedemption()), "NothingToCancel")
	w.send(bob, w.RequestRedemption(w.shares(bob)))
	w.send(guardian, w.Pause())
	receipt := w.send(bob, must(w.CancelRedemption()))
	back, events := new(big.Int).SetBytes(receipt.Return), w.Decode(receipt.Logs)
	if s := w.look(); back.Cmp(sharesOf(9940*dollar)) != 0 || back.Cmp(w.shares(bob)) != 0 || s.Shares != 999_940 || s.QueuedShares != 0 || !s.OldestRequest.IsZero() {
		t.Errorf("%s shares came back, and the vault is %+v", back, s)
	}
	if len(events) != 1 || events[0].Kind != market.CostBurnt || events[0].Shares != 60 {
		t.Errorf("the events are %+v", events)
	}
	w.reverts(bob, must(w.CancelRedemption()), "NothingToCancel")
}

func TestCancellingKeepsWhatWasFulfilledAndMovesOthersUp(t *testing.T) {
	w := newWorld(t, 18, free)
	for _, who := range holders {
		w.send(who, w.RequestRedemption(w.deposit(who, thousand)))
	}
	w.send(keeper, w.fulfilTx(400*dollar))
	w.send(bob, must(w.CancelRedemption()))
	w.send(alice, must(w.CancelRedemption()))
	w.near("the rest of the first request", w.holds(alice).Value, 600*dollar, 0)
	w.send(keeper, w.fulfilTx(700*dollar))
	w.near("the first one's claim", returned(w.send(alice, w.Claim(alice))), 400*dollar, 0)
	w.reverts(bob, w.Claim(bob), "NothingToClaim")
	w.near("the last one's claim", returned(w.send(carol, w.Claim(carol))), 700*dollar, 0)
}

func TestCancellingFreesTheHoldersRequests(t *testing.T) {
	w := newOpenWorld(t, 18)
	for range 2 {
		for range 32 {
			w.send(alice, w.RequestRedemption(common.Big1))
		}
		w.reverts(alice, w.RequestRedemption(common.Big1), "TooManyRequests")
		w.send(alice, must(w.CancelRedemption()))
	}
}

func TestQueueMatchesAPlainList(t *testing.T) {
	type request struct {
		who    common.Address
		amount market.USD
		at     time.Time
	}
	w, random := newWorld(t, 18, free), rand.New(rand.NewPCG(1, 2))
	people := append([]common.Address{stranger, manager}, holders...)
	for _, who := range people {
		w.deposit(who, million)
	}
	var list []request
	due := map[common.Address]market.USD{}
	for range 400 {
		w.wait(time.Second)
		who, amount := people[random.IntN(len(people))], market.USD(1+random.IntN(9))*dollar
		switch step := random.IntN(10); {
		case step < 6:
			w.send(who, w.RequestRedemption(sharesOf(amount)))
			list = append(list, request{who, amount, w.clock.Now()})
		case step == 6:
			before := len(list)
			list = slices.DeleteFunc(list, func(r request) bool { return r.who == who })
			if w.tries(who, must(w.CancelRedemption())) != (len(list) < before) {
				t.Fatalf("the vault and the list disagree on whether %s waits", who)
			}
		case step == 7 && len(list) > 0:
			w.send(keeper, w.fulfilTx(2*amount))
			for cash := 2 * amount; cash > 0 && len(list) > 0; {
				paid := min(cash, list[0].amount)
				cash -= paid
				due[list[0].who] += paid
				if list[0].amount -= paid; list[0].amount == 0 {
					list = list[1:]
				}
			}
		case due[who] > 0:
			w.near("a claim", returned(w.send(who, w.Claim(who))), due[who], 0)
			due[who] = 0
		}
		waits, oldest := map[common.Address]market.USD{}, time.Time{}
		for _, r := range slices.Backward(list) {
			waits[r.who] += r.amount
			oldest = r.at
		}
		for _, who := range people {
			if waiting, claimable := w.redemption(who); waiting.Cmp(sharesOf(waits[who])) != 0 || claimable != due[who] {
				t.Fatalf("%s waits with %s and is due %s, want %s and %s", who, waiting, claimable, waits[who], due[who])
			}
		}
		if got := w.look().OldestRequest; !got.Equal(oldest) {
			t.Fatalf("the oldest request is from %v, want %v", got, oldest)
		}
	}
}
