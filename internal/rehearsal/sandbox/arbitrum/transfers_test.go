package arbitrum

import (
	"math/big"
	"strings"
	"testing"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/math"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/ethereum/go-ethereum/signer/core/apitypes"

	"basiskeeper/internal/rehearsal/sandbox/contracts"
	"basiskeeper/market"
)

const margin = 1000 * market.Dollar

func TestVaultSendsMarginOverCCTP(t *testing.T) {
	r := newRig(t, nil)
	receipt := must(r.keep(market.Call{Kind: market.CallSendMargin, Route: market.CCTP, USD: margin}))
	want := Transfer{Route: market.CCTP, Tx: receipt.TxHash, Amount: margin, Sender: r.Addresses().Vault, MaxFee: market.Dollar, Recipient: r.Addresses().Account}
	if len(r.transfers) != 1 || r.transfers[0] != want || len(r.swaps) != 0 || must(r.Balances()).USDC != capital-margin {
		t.Errorf("transfers %+v, swaps %+v", r.transfers, r.swaps)
	}
	check(t, r.PayUSDC(r.Addresses().Vault, margin, market.CCTP))
	if held := must(r.Balances()); held.USDC != capital {
		t.Errorf("balances %+v", held)
	}
}

func TestWrongBurnsLoseTheMoney(t *testing.T) {
	type burn struct {
		domain, finality  uint32
		recipient, caller common.Hash
		maxFee            int64
		hook              []byte
	}
	r := newRig(t, nil)
	a, key := r.Addresses(), r.keys.Depositor
	check(t, r.PayUSDC(AddressOf(key), capital, market.CCTP))
	must(r.send(key, &a.USDC, erc20ABI.PackApprove(a.Messenger, capital.Units())))
	try := func(change func(*burn)) Transfer {
		forwarder := common.BytesToHash(a.Forwarder[:])
		hook := "636374702d666f7277617264" + strings.Repeat("00", 12) + "00000000" + "00000018" + a.Account.Hex()[2:] + "00000000"
		b := burn{19, 1000, forwarder, forwarder, 200_000, common.FromHex(hook)}
		change(&b)
		r.transfers = nil
		must(r.send(key, &a.Messenger, messengerABI.PackDepositForBurnWithHook(margin.Units(), b.domain, b.recipient, a.USDC, b.caller, big.NewInt(b.maxFee), b.finality, b.hook)))
		return r.transfers[0]
	}
	if got := try(func(b *burn) { b.finality = 2000; copy(b.hook[52:], "\xff\xff\xff\xff") }); got.Lost != "" || !got.ToSpot || !got.Slow || got.Recipient != a.Account {
		t.Errorf("a slow burn to the spot balance: %+v", got)
	}
	for name, change := range map[string]func(*burn){
		"domain":         func(b *burn) { b.domain = 6 },
		"mint recipient": func(b *burn) { b.recipient = common.BytesToHash(a.Account[:]) },
		"caller":         func(b *burn) { b.caller = common.Hash{} },
		"tag":            func(b *burn) { b.hook[0] = 'C' },
		"version":        func(b *burn) { b.hook[27] = 1 },
		"stated length":  func(b *burn) { b.hook[31] = 20 },
		"short hook":     func(b *burn) { b.hook = b.hook[:55] },
		"long hook":      func(b *burn) { b.hook = append(b.hook, 0) },
		"no recipient":   func(b *burn) { clear(b.hook[32:52]) },
		"destination":    func(b *burn) { b.hook[55] = 1 },
	} {
		if got := try(change); got.Lost == "" || got.Amount != margin || got.Recipient != (common.Address{}) {
			t.Errorf("wrong %s: %+v", name, got)
		}
	}
}

func TestBridgeCreditsThePermitsOwnerOnce(t *testing.T) {
	r := newRig(t, nil)
	a, bridge := r.Addresses(), contracts.NewBridge2()
	must(r.keep(market.Call{Kind: market.CallSendMargin, Route: market.Bridge2, USD: margin}))
	if held := must(r.Balances()); held.AtAccount != margin || len(r.transfers) != 0 {
		t.Fatalf("balances %+v, transfers %+v", held, r.transfers)
	}
	deadline := r.time.Now().Unix() + 60
	digest, _, err := apitypes.TypedDataAndHash(apitypes.TypedData{
		Types: apitypes.Types{
			"EIP712Domain": {{Name: "name", Type: "string"}, {Name: "version", Type: "string"}, {Name: "chainId", Type: "uint256"}, {Name: "verifyingContract", Type: "address"}},
			"Permit":       {{Name: "owner", Type: "address"}, {Name: "spender", Type: "address"}, {Name: "value", Type: "uint256"}, {Name: "nonce", Type: "uint256"}, {Name: "deadline", Type: "uint256"}},
		},
		PrimaryType: "Permit",
		Domain:      apitypes.TypedDataDomain{Name: "USD Coin", Version: "2", ChainId: math.NewHexOrDecimal256(42161), VerifyingContract: a.USDC.Hex()},
		Message:     apitypes.TypedDataMessage{"owner": a.Account.Hex(), "spender": a.Bridge.Hex(), "value": margin.Units(), "nonce": "0", "deadline": big.NewInt(deadline)},
	})
	check(t, err)
	signature := must(crypto.Sign(digest, r.keys.Master))
	data := bridge.PackBatchedDepositWithPermit([]contracts.Bridge2DepositWithPermit{{
		User: a.Account, Usd: uint64(margin), Deadline: uint64(deadline),
		Signature: contracts.Bridge2Signature{R: new(big.Int).SetBytes(signature[:32]), S: new(big.Int).SetBytes(signature[32:64]), V: signature[64] + 27},
	}})
	first, replay := must(r.send(r.keys.Keeper, &a.Bridge, data)), must(r.send(r.keys.Keeper, &a.Bridge, data))
	want := Transfer{Route: market.Bridge2, Tx: first.TxHash, Amount: margin, Recipient: a.Account}
	if len(r.transfers) != 1 || r.transfers[0] != want || must(r.Balances()).AtAccount != 0 {
		t.Errorf("transfers %+v", r.transfers)
	}
	if failed := must(bridge.UnpackFailedPermitDepositEvent(replay.Logs[0])); failed.User != a.Account {
		t.Errorf("the replay logged %+v", failed)
	}
}

func TestBridgeLosesDustAndTheWrongToken(t *testing.T) {
	r := newRig(t, func(o *Options) { o.Network = market.Testnet })
	a, key := r.Addresses(), r.keys.Depositor
	check(t, r.PayUSDC(AddressOf(key), margin, market.CCTP))
	check(t, r.PayUSDC(AddressOf(key), margin, market.Bridge2))
	for i, c := range []struct {
		token  common.Address
		amount market.USD
		lost   bool
	}{{a.BridgeToken, 5 * market.Dollar, false}, {a.BridgeToken, 5*market.Dollar - 1, true}, {a.USDC, margin, true}} {
		must(r.send(key, &c.token, erc20ABI.PackTransfer(a.Bridge, c.amount.Units())))
		if got := r.transfers[i]; (got.Lost != "") != c.lost || got.Recipient != AddressOf(key) || got.Amount != c.amount {
			t.Errorf("%+v gave %+v", c, got)
		}
	}
}

func TestOneBurnIsAtMostTenMillion(t *testing.T) {
	const most = 10_000_000 * market.Dollar
	r := newRig(t, func(o *Options) { o.Capital = 5 * most })
	burn := func(amount market.USD) {
		_, _ = r.keep(market.Call{Kind: market.CallSendMargin, Route: market.CCTP, USD: amount}) // what left is looked at below
	}
	burn(most + 1)
	burn(most)
	if len(r.transfers) != 1 || r.transfers[0].Amount != most {
		t.Errorf("transfers %+v", r.transfers)
	}
}
