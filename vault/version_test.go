package vault

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/ethereum/go-ethereum"
	"github.com/ethereum/go-ethereum/accounts/abi"

	"basiskeeper/internal/input"
	"basiskeeper/market"
)

// signatures lists what a caller or an indexer depends on.
func signatures(parsed abi.ABI) []string {
	var lines []string
	for _, m := range parsed.Methods {
		var outputs []string
		for _, out := range m.Outputs {
			outputs = append(outputs, out.Type.String())
		}
		lines = append(lines, fmt.Sprintf("function %s %s (%s)", m.Sig, m.StateMutability, strings.Join(outputs, ",")))
	}
	for _, e := range parsed.Events {
		lines = append(lines, e.String())
	}
	for _, e := range parsed.Errors {
		lines = append(lines, "error "+e.Sig)
	}
	slices.Sort(lines)
	return lines
}

func TestABIKeepsAllOfTheFirstVersion(t *testing.T) {
	now := signatures(contract.GetABI())
	for line := range strings.SplitSeq(strings.TrimSpace(string(must(os.ReadFile("testdata/version1.txt")))), "\n") {
		if !slices.Contains(now, line) {
			t.Errorf("the ABI has lost %s", line)
		}
	}
}

func TestStatusesKeepTheirNumbers(t *testing.T) {
	for number, stage := range []func(*world){
		func(*world) {},
		func(w *world) { w.send(guardian, w.Pause()) },
		func(w *world) { w.report(marginOff(million)) },
		func(w *world) { w.send(keeper, w.swapTx(w.sale(market.Coin, 0))) },
		func(w *world) { w.wait(day) },
		func(w *world) { w.setTokenFeed(w.price, 2*day) },
		func(w *world) { w.setFeed(w.terms.SequencerFeed, zero, 0) },
		func(w *world) { w.report(shortOf(0)) },
		func(w *world) { w.report(shortOf(100 * w.short)); w.setPrice(2 * w.price) },
	} {
		eachVersion(t, func(t *testing.T, w *world) {
			stage(w)
			// The call and the layout are the first version's.
			if got := must(contract.UnpackSnapshot(must(w.chain.Call(stranger, w.address, contract.PackSnapshot())))).Status; int(got) != number {
				t.Errorf("status %d is now %d", number, got)
			}
		})
	}
}

func TestClientServesBothVersions(t *testing.T) {
	var seen [][]market.VaultEvent
	eachVersion(t, func(t *testing.T, w *world) {
		c := must(Open(ctx, w.serve(t), w.address))
		if c.Version() != len(seen)+1 {
			t.Errorf("the version is read as %d", c.Version())
		}
		w.deposit(bob, thousand)
		w.send(bob, w.Redeem(part(w.shares(bob), 50), bob, bob))
		w.send(bob, w.RequestRedemption(w.shares(bob)))
		w.send(keeper, w.fulfilTx(million))
		w.send(bob, w.Claim(bob))
		s, h := must(c.Snapshot(ctx)), must(c.Holdings(ctx, alice))
		if !s.Open || s.CanStop != (c.Version() > 1) || s.ExitAssets != s.TotalAssets || s.EntryAssets != s.TotalAssets || s.AcceptedSharePrice != s.SharePrice || h.Barred {
			t.Errorf("the vault is %+v, and the holder has %+v", s, h)
		}
		w.near("the holder's stake", h.Value, s.TotalAssets, 1)
		events := must(c.Events(ctx, 0, w.chain.BlockNumber()))
		for i := range events {
			events[i].Tx = ""
		}
		seen = append(seen, events)
	})
	if len(seen) != 2 || len(seen[0]) != 7 || !slices.Equal(seen[0], seen[1]) {
		t.Errorf("the same calls gave the events %+v", seen)
	}
}

func TestFirstVersionRefusesNewCallsInWords(t *testing.T) {
	w := setup{version: 1, decimals: 18}.build(t)
	why := func(_ any, err error) error { return err }
	for i, err := range []error{
		why(w.CancelRedemption()), why(w.RedeemInKind(zero, alice, Forgo{})), why(w.SetFees(Fees{}, manager)), why(w.PayFees()),
		why(w.SetBounds(Bounds{400, 600, 25})), why(w.SetAllowList(true)), why(w.SetAllowed(holders, true)), why(w.RevokeKeeper()),
		why(w.Pack(market.Call{Kind: market.CallStop, Deadline: w.clock.Now()}, 0)),
		why(w.Pack(market.Call{Kind: market.CallLiftStop, Deadline: w.clock.Now()}, 0)),
	} {
		if !input.IsError(err) || !strings.Contains(err.Error(), "version 1") {
			t.Errorf("call %d: %v", i, err)
		}
	}
}

// flaky fails one call with an error that is no revert.
type flaky struct {
	direct
	call []byte
}

func (f flaky) CallContract(ctx context.Context, call ethereum.CallMsg, block *big.Int) ([]byte, error) {
	if slices.Equal(call.Data, f.call) {
		return nil, refusal("rate limit exceeded")
	}
	return f.direct.CallContract(ctx, call, block)
}

func TestNodeFailureIsNotTakenForTheFirstVersion(t *testing.T) {
	w := newWorld(t, 18)
	if c, err := Open(ctx, flaky{direct{w.chain}, contract.PackVersion()}, w.address); err == nil || errors.Is(err, ErrNotVault) {
		t.Errorf("opened %+v with %v", c, err)
	}
}

func TestClaimEmitsAWithdrawThatIsNotCountedTwice(t *testing.T) {
	w := newOpenWorld(t, 18, free)
	w.give(w.router, 1)
	w.send(w.router, w.RequestRedemption(sharesOf(3*thousand)))
	w.send(keeper, w.fulfilTx(2*thousand))
	// A true exit on each side of the claim, in its transaction, must still count.
	exit := w.Redeem(sharesOf(dollar), carol, w.router)
	logs := w.send(stranger, Tx{w.router, script(exit, w.Claim(carol), exit)}).Logs
	var withdrawn []market.USD
	for _, log := range logs {
		if log.Topics[0] == withdrawTopic {
			e := must(contract.UnpackWithdrawEvent(log))
			if e.Sender != w.router || e.Owner != w.router || e.Receiver != carol || e.Shares.Cmp(sharesOf(usd(e.Assets))) != 0 {
				t.Errorf("the event is %+v", e)
			}
			withdrawn = append(withdrawn, usd(e.Assets))
		}
	}
	if !slices.Equal(withdrawn, []market.USD{dollar, 2 * thousand, dollar}) {
		t.Errorf("an indexer sees %v", withdrawn)
	}
	head := w.chain.BlockNumber()
	for _, events := range [][]market.VaultEvent{w.Decode(logs), must(must(Open(ctx, w.serve(t), w.address)).Events(ctx, head, head))} {
		if len(events) != 2 || events[0].USD != dollar || events[1].USD != dollar {
			t.Errorf("the keeper sees %+v", events)
		}
	}
}
