package chain

import (
	"errors"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"

	"basiskeeper/internal/rehearsal/sandbox/contracts"
	"basiskeeper/market"
)

func TestMarginTravelsToBridge2FromAnAccountWithoutETH(t *testing.T) {
	w := newWorld(t)
	k := w.keeper()
	for _, amount := range []market.USD{grand, 5 * market.Dollar} { // the second needs the permit's next nonce
		before := w.usdcOf(w.bridge)
		w.mine(k, w.sign(k, w.margin(market.Bridge2, amount)))
		if gas, err := w.keeper(dryRun).Simulate(t.Context(), w.bridging(amount)); err != nil || gas == 0 {
			t.Errorf("simulated %s ETH, %v", gas, err)
		}
		result := w.mine(k, w.sign(k, w.bridging(amount)))
		if !result.Succeeded || w.usdcOf(w.bridge)-before != amount || w.usdcOf(account) != 0 {
			t.Errorf("%+v: the bridge got %s of %s", result, w.usdcOf(w.bridge)-before, amount)
		}
	}
}

func TestADepositThatWouldFailOrBeLostIsNeverSigned(t *testing.T) {
	w := newWorld(t)
	w.call(w.usdc, erc20.PackMint(account, grand.Units()))
	otherBridge := w.deploy(&contracts.Bridge2MetaData, contracts.NewBridge2().PackConstructor(w.vault.Terms().Token))
	late := w.bridging(grand)
	late.Deadline = start.Add(-time.Second)
	asIs := func(*KeeperOptions) {}
	for cause, c := range map[string]struct {
		call   market.Call
		adjust func(*KeeperOptions)
	}{
		"at least 5":       {w.bridging(5*market.Dollar - 1), asIs},
		"move 1000.000001": {w.bridging(grand + 1), asIs},
		"deadline":         {late, asIs},
		"not set up":       {w.bridging(grand), func(o *KeeperOptions) { o.Bridge = nil }},
		`version "1"`:      {w.bridging(grand), func(o *KeeperOptions) { o.Bridge.TokenVersion = "1" }},
		"takes the token":  {w.bridging(grand), func(o *KeeperOptions) { o.Bridge.Address = otherBridge }},
	} {
		k := w.keeper(c.adjust)
		_, err := k.Sign(t.Context(), c.call, 0)
		wantRevert(t, err, cause)
		_, err = k.Simulate(t.Context(), c.call)
		wantRevert(t, err, cause)
	}
	if _, err := w.keeper(func(o *KeeperOptions) { o.Bridge.Address = owner }).Sign(t.Context(), w.bridging(grand), 0); err == nil {
		t.Error("signed a deposit to an address without code")
	}
	if _, err := w.keeper(func(o *KeeperOptions) { o.Bridge.Account = nil }).Sign(t.Context(), w.bridging(grand), 0); !errors.Is(err, ErrNoKey) {
		t.Errorf("without the master key: %v", err)
	}
}

func TestAPermitExpiresOnTheWay(t *testing.T) {
	w := newWorld(t)
	w.call(w.usdc, erc20.PackMint(account, grand.Units()))
	signed := w.sign(w.keeper(), w.bridging(grand))
	w.pass(time.Hour)
	restarted := w.keeper(func(o *KeeperOptions) { o.Bridge = nil })
	result := w.mine(restarted, signed)
	receipt, _, err := restarted.sender.Receipt(t.Context(), signed.Hash)
	if err != nil || !receipt.Succeeded || !result.Mined || result.Succeeded || w.usdcOf(account) != grand {
		t.Errorf("got %+v from a receipt with success %v, %v", result, receipt.Succeeded, err)
	}
}

func TestARouteCannotDisguiseASwapAsAFailedDeposit(t *testing.T) {
	forged := &types.Log{Address: common.Address{2}, Topics: []common.Hash{failedDepositTopic}}
	if depositFailed(Receipt{Contract: common.Address{1}, Logs: []*types.Log{forged, {Address: common.Address{1}}}}) {
		t.Error("another contract's log counted")
	}
}
