package vault

import (
	"math/big"
	"strings"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"basiskeeper/market"
)

func free(p *Params) { p.Limits.MinCost, p.Limits.MaxCost = 0, 0 }

func TestQueuePaysInOrderAndInPartAtThePriceThen(t *testing.T) {
	w := newWorld(t, 18, free)
	w.deposit(alice, 100*thousand)
	w.deposit(bob, 100*thousand)
	w.send(bob, w.RequestRedemption(w.shares(bob)))
	first := w.clock.Now()
	w.wait(time.Hour)
	w.send(alice, w.RequestRedemption(part(w.shares(alice), 50)))
	w.reverts(bob, w.Claim(bob), "NothingToClaim")

	w.send(keeper, w.fulfilTx(60*thousand))
	if s := w.look(); !s.OldestRequest.Equal(first) || s.Owed != 60*thousand || s.QueuedShares != 90_000 || s.Shares != 140_000 {
		t.Errorf("the vault is %+v", s)
	}
	w.near("Alice's claim behind Bob's", w.holds(alice).Claimable, 0, 0)
	w.near("Bob's first claim", returned(w.send(bob, w.Claim(bob))), 60*thousand, 0)
	w.reverts(bob, w.Claim(bob), "NothingToClaim")

	w.mint(w.address, 1400*dollar)
	w.report(counting(1400 * dollar))
	w.send(keeper, w.fulfilTx(50_500*dollar))
	w.near("Bob's rest, up 1%", w.holds(bob).Claimable, 40_400*dollar, 1)
	h := w.holds(alice)
	w.near("Alice's part", h.Claimable, 10_100*dollar, 1)
	w.near("what Alice still waits for", h.QueuedValue, 40_400*dollar, 1)
	if at := w.look().OldestRequest; !at.Equal(first.Add(time.Hour)) {
		t.Errorf("the oldest request is from %v", at)
	}

	w.send(keeper, w.fulfilTx(million))
	w.reverts(keeper, w.fulfilTx(million), "NothingToFulfil")
	w.send(guardian, w.Pause())
	w.send(alice, w.Claim(carol))
	w.send(bob, w.Claim(bob))
	w.near("what Alice's receiver got", w.usdc(carol), 50_500*dollar, 1)
	if s := w.look(); s.Owed != 0 || !s.OldestRequest.IsZero() {
		t.Errorf("the vault is %+v", s)
	}
}

func TestInstantExitCannotJumpTheQueue(t *testing.T) {
	w := newOpenWorld(t, 18)
	w.deposit(bob, 10*thousand)
	w.near("the free cash", w.holds(alice).MaxWithdraw, 20*thousand, 1)
	w.send(bob, w.RequestRedemption(w.shares(bob)))
	w.near("the cash beyond the queue's", w.holds(alice).MaxWithdraw, 20*thousand-w.holds(bob).QueuedValue, 2)
	w.send(alice, w.RequestRedemption(part(w.shares(alice), 2)))
	w.near("the cash behind a longer queue", w.holds(alice).MaxWithdraw, 0, 0)
	w.reverts(alice, w.Redeem(big.NewInt(1e18), alice, alice), "ERC4626ExceededMaxRedeem")
	w.reverts(alice, w.tx(contract.PackWithdraw(common.Big1, alice, alice)), "ERC4626ExceededMaxWithdraw")
}

func TestLastLeaversStrandNothing(t *testing.T) {
	eachToken(t, func(t *testing.T, decimals uint8) {
		w := newOpenWorld(t, decimals)
		w.send(alice, w.tx(contract.PackTransfer(bob, part(w.shares(alice), 50))))
		w.send(alice, w.RequestRedemption(w.shares(alice)))
		w.send(bob, w.RequestRedemption(w.shares(bob)))
		w.sellBasis(w.short, 30, 10)
		w.recall(w.margin())
		total := w.look().TotalAssets
		w.send(keeper, w.fulfilTx(total))
		for _, who := range []common.Address{alice, bob} {
			w.near("a half", returned(w.send(who, w.Claim(who))), total/2, 1)
		}
		w.near("what is stranded", w.usdc(w.address), 0, 1)

		// The vault can start again, and a sole holder leaves at once for free.
		w.deposit(carol, thousand)
		w.near("what the next holder gets back", w.redeem(carol), thousand, 2)
	})
}

func TestSpotTooSmallToSellDoesNotKeepTheLastLeaverWaiting(t *testing.T) {
	eachToken(t, func(t *testing.T, decimals uint8) {
		for left, wantServed := range map[market.USD]bool{market.Dollar / 2: true, 2 * market.Dollar: false} {
			w := newOpenWorld(t, decimals)
			w.send(alice, w.RequestRedemption(w.shares(alice)))
			w.sellBasis(w.short-left.Buys(w.price), 30, 10)
			w.hedge(-w.short, 0)
			w.recall(w.margin())
			cash := w.look().Cash
			w.send(keeper, w.fulfilTx(cash))
			if served := w.look().QueuedShares == 0; served != wantServed {
				t.Errorf("with %s USD of spot left, the queue ended: %v, want %v", left, served, wantServed)
			}
			w.near("what is paid", returned(w.send(alice, w.Claim(alice))), cash, 1)
		}
	})
}

func TestDustRequestsAndABlockedReceiverStarveNobody(t *testing.T) {
	gas := func(dust int) (fulfil, claim uint64) {
		w := newOpenWorld(t, 6)
		w.deposit(bob, 3*thousand)
		w.deposit(carol, 3*thousand)
		w.send(carol, w.RequestRedemption(w.shares(carol)))
		w.send(stranger, Tx{w.terms.USDC, tokenABI.PackSetBlocked(carol, true)})
		for i := range dust {
			pest := person(1000 + i/25)
			if i%25 == 0 {
				w.deposit(pest, dollar)
			}
			w.send(pest, w.RequestRedemption(common.Big1))
		}
		due := must(w.PreviewRedeem(ctx, w.shares(bob)))
		w.send(bob, w.RequestRedemption(w.shares(bob)))

		fulfil = w.send(keeper, w.fulfilTx(million)).GasUsed
		if words := w.reverts(carol, w.Claim(carol), "another contract's error"); !strings.Contains(words, "use another address") {
			t.Errorf("a blocked receiver is told %q", words)
		}
		claim = w.send(bob, w.Claim(bob)).GasUsed
		w.near("what Bob was paid", w.usdc(bob), due, 10*cent)
		w.near("what waits for Carol", w.holds(carol).Claimable, due, 10*cent)
		return fulfil, claim
	}
	fulfil, claim := gas(0)
	crowdedFulfil, crowdedClaim := gas(1000)
	// A claim finds its place in a tree: two walks, of a cold slot for each of the ten levels at most.
	const walks = 2 * 10 * 2500
	if crowdedFulfil > fulfil+1000 || crowdedClaim > claim+walks {
		t.Errorf("a thousand requests take fulfil from %d gas to %d, and claim from %d to %d", fulfil, crowdedFulfil, claim, crowdedClaim)
	}
}

func TestOpenRequestsAreBoundedPerHolder(t *testing.T) {
	w := newOpenWorld(t, 18)
	for range 32 {
		w.send(alice, w.RequestRedemption(common.Big1))
	}
	w.reverts(alice, w.RequestRedemption(common.Big1), "TooManyRequests")
	w.send(keeper, w.fulfilTx(0))
	w.send(alice, w.Claim(alice))
	w.send(alice, w.RequestRedemption(common.Big1))
}

func TestMistakesThatWouldLoseMoneyAreRefused(t *testing.T) {
	w := newOpenWorld(t, 18)
	w.fund(bob, thousand)
	share := big.NewInt(1e18)
	w.reverts(alice, w.tx(contract.PackTransfer(w.address, share)), "ERC20InvalidReceiver")
	w.reverts(bob, w.Deposit(thousand, w.address), "ERC20InvalidReceiver")
	w.reverts(alice, w.Redeem(share, w.address, alice), "ERC20InvalidReceiver")
	w.reverts(alice, w.RequestRedemption(zero), "ZeroAmount")
	w.reverts(bob, w.RequestRedemption(share), "ERC20InsufficientBalance")
	w.reverts(bob, w.Redeem(share, bob, alice), "ERC20InsufficientAllowance")
	w.send(alice, w.RequestRedemption(share))
	w.reverts(keeper, w.call(market.Call{Kind: market.CallFulfil}), "NothingToFulfil")
	w.send(keeper, w.fulfilTx(million))
	w.reverts(alice, w.Claim(w.address), "ERC20InvalidReceiver")
}
