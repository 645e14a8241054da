package chain

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"math/big"
	"net/http"
	"strings"
	"testing"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"

	"basiskeeper/internal/rehearsal/shareddata"
	"basiskeeper/market"
)

var someCall = Request{To: &common.Address{0xaa}, Data: []byte("swap"), Value: big.NewInt(7)}

func decodeTx(t *testing.T, signed market.SignedTx) *types.Transaction {
	t.Helper()
	tx := new(types.Transaction)
	if err := tx.UnmarshalBinary(signed.Raw); err != nil || tx.Hash().Hex() != signed.Hash || tx.Nonce() != signed.Nonce {
		t.Fatalf("%+v does not describe its bytes: %v", signed, err)
	}
	return tx
}

func signSome(t *testing.T, sender *Sender) market.SignedTx {
	t.Helper()
	signed, err := sender.Sign(t.Context(), someCall, 0)
	if err != nil {
		t.Fatal(err)
	}
	return signed
}

func TestSignPadsTheGasAndDoublesTheBaseFee(t *testing.T) {
	node, sender := newSequencer(t, func(o *SenderOptions) { o.TipWei = 1_000_000 })
	tx := decodeTx(t, signSome(t, sender))
	if tx.Type() != types.DynamicFeeTxType || tx.ChainId().Uint64() != arbitrumOne ||
		tx.Gas() != 650_000 || tx.GasFeeCap().Int64() != 41_000_000 || tx.GasTipCap().Int64() != 1_000_000 {
		t.Errorf("type %d, chain %s, gas %d, cap %s, tip %s", tx.Type(), tx.ChainId(), tx.Gas(), tx.GasFeeCap(), tx.GasTipCap())
	}
	if cost, err := sender.Simulate(t.Context(), someCall); err != nil || cost.String() != "0.0000105" {
		t.Errorf("costs %s ETH, %v", cost, err)
	}
	if sent, _ := node.counts(); sent != 0 {
		t.Errorf("signing sent %d transactions", sent)
	}
}

func TestFeesJumpBetweenEstimateAndSend(t *testing.T) {
	for name, jump := range map[string]func(*sequencer){
		"the base fee triples": func(s *sequencer) { s.baseFee *= 3 },
		"the L1 share doubles": func(s *sequencer) { s.gas *= 2 },
		"the node's head lags": func(s *sequencer) {
			s.baseFee, s.header = 3*baseFeeWei, fmt.Appendf(nil, `{"baseFeePerGas":"%#x"}`, baseFeeWei)
		},
		"and the call reverts": func(s *sequencer) { s.baseFee, s.estimateErr = 3*baseFeeWei, errors.New("execution reverted") },
	} {
		t.Run(name, func(t *testing.T) {
			node, sender := newSequencer(t)
			first := signSome(t, sender)
			node.with(func() { jump(node) })
			if err := sender.Broadcast(t.Context(), first); !errors.Is(err, market.ErrUnderpriced) {
				t.Fatalf("got %v", err)
			}
			second, err := sender.Reprice(t.Context(), first)
			if err != nil {
				t.Fatal(err)
			}
			tx := decodeTx(t, second)
			if tx.Nonce() != 0 || *tx.To() != *someCall.To || !bytes.Equal(tx.Data(), someCall.Data) || tx.Value().Cmp(someCall.Value) != 0 {
				t.Errorf("repricing changed the transaction: %+v", tx)
			}
			if err := sender.Broadcast(t.Context(), second); err != nil {
				t.Fatal(err)
			}
			if err := sender.Broadcast(t.Context(), first); !errors.Is(err, market.ErrNonceUsed) {
				t.Errorf("the first form got %v", err)
			}
		})
	}
}

func TestRepricingForEverStaysAffordable(t *testing.T) {
	node, sender := newSequencer(t)
	signed := signSome(t, sender)
	node.with(func() { node.estimateErr = errors.New("execution reverted") })
	for range 40 {
		var err error
		if signed, err = sender.Reprice(t.Context(), signed); err != nil {
			t.Fatal(err)
		}
	}
	if tx := decodeTx(t, signed); tx.GasFeeCap().Int64() != 8*baseFeeWei || tx.Gas() > 32_000_000 {
		t.Errorf("cap %s, gas %d", tx.GasFeeCap(), tx.Gas())
	}
}

func TestRepriceRefusesWhatItDidNotSign(t *testing.T) {
	_, sender := newSequencer(t)
	_, stranger := newSequencer(t, func(o *SenderOptions) { o.Key = keyOf("stranger") })
	_, testnet := newSequencer(t, func(o *SenderOptions) { o.ChainID = 421614 })
	for _, signed := range []market.SignedTx{signSome(t, stranger), signSome(t, testnet), {Raw: []byte("damaged")}} {
		if _, err := sender.Reprice(t.Context(), signed); err == nil {
			t.Errorf("repriced %+v", signed)
		}
	}
}

func TestEachRefusalOfTheSequencer(t *testing.T) {
	unknown := errors.New("unknown")
	for text, want := range map[string]error{
		"already known": nil,
		"nonce too low: address 0xAa, tx: 4 state: 5": market.ErrNonceUsed,
		"Nonce too low": market.ErrNonceUsed,
		"max fee per gas less than block base fee: maxFeePerGas: 1": market.ErrUnderpriced,
		"intrinsic gas too low": market.ErrUnderpriced,
		"insufficient funds for gas * price + value: have 0 want 1": market.ErrNoGas,
		"nonce too high: address 0xAa, tx: 6 state: 5":              unknown,
		"oversized data":                      unknown,
		"context deadline exceeded":           unknown,
		"sequencer temporarily not available": unknown,
		"please retry transaction":            unknown,
		"sequencer internal error":            unknown,
		"failed to publish transaction to any of the forwarding targets": unknown,
	} {
		node, sender := newSequencer(t)
		node.with(func() { node.onSend = func(func() error) error { return errors.New(text) } })
		signed := signSome(t, sender)
		behindGateway, _ := NewSender(dial(t, serve(t, func(w http.ResponseWriter, _ *http.Request) {
			http.Error(w, fmt.Sprintf(`{"error":{"message":%q}}`, text), http.StatusBadRequest)
		})), sender.options)
		for _, err := range []error{sender.Broadcast(t.Context(), signed), behindGateway.Broadcast(t.Context(), signed)} {
			if (err == nil) != (want == nil) || err != nil && !strings.Contains(err.Error(), text) {
				t.Errorf("%q: got %v", text, err)
			}
			for _, sentinel := range []error{market.ErrNonceUsed, market.ErrUnderpriced, market.ErrNoGas, market.ErrReverted} {
				if errors.Is(err, sentinel) != errors.Is(want, sentinel) {
					t.Errorf("%q: got %v, want %v", text, err, want)
				}
			}
		}
		if sent, _ := node.counts(); sent != 1 {
			t.Errorf("%q: %d attempts", text, sent)
		}
	}
}

func TestASendTimesOutButIsMined(t *testing.T) {
	node, sender := newSequencer(t)
	signed := signSome(t, sender)
	ctx, timeOut := context.WithCancel(t.Context())
	gaveUp := make(chan struct{})
	node.with(func() {
		node.onSend = func(mine func() error) error {
			defer func() { timeOut(); <-gaveUp }()
			return mine()
		}
	})
	err := sender.Broadcast(ctx, signed)
	close(gaveUp)
	if err == nil || !strings.Contains(err.Error(), "outcome unknown") {
		t.Fatalf("got %v", err)
	}
	if err := sender.Broadcast(t.Context(), signed); !errors.Is(err, market.ErrNonceUsed) {
		t.Errorf("the resend got %v", err)
	}
	if receipt, mined, err := sender.Receipt(t.Context(), signed.Hash); err != nil || !mined || !receipt.Succeeded {
		t.Errorf("got %+v, %v, %v", receipt, mined, err)
	}
}

// once stages a mishap for the first send alone.
func (s *sequencer) once(mishap func(mine func() error) error) {
	s.onSend = func(mine func() error) error {
		s.onSend = nil
		return mishap(mine)
	}
}

func TestSendLandsOneTransactionThroughMishaps(t *testing.T) {
	for name, stage := range map[string]func(*sequencer){
		"nothing goes wrong":                 func(*sequencer) {},
		"the reply is lost":                  func(s *sequencer) { s.hangUp = true },
		"the reply is lost, receipts lag":    func(s *sequencer) { s.hangUp, s.receiptsLate = true, 5 },
		"the base fee triples":               func(s *sequencer) { s.once(func(mine func() error) error { s.baseFee *= 3; return mine() }) },
		"the sequencer asks for another try": func(s *sequencer) { s.once(func(func() error) error { return errors.New("please retry transaction") }) },
		"the first form is mined after a reprice": func(s *sequencer) {
			s.once(func(mineFirst func() error) error {
				s.once(func(func() error) error {
					return errors.Join(mineFirst(), errors.New("max fee per gas less than block base fee"))
				})
				s.receiptsLate = 2
				return errors.New("context deadline exceeded")
			})
		},
	} {
		node, sender := newSequencer(t)
		node.with(func() { stage(node) })
		receipt, err := sender.Send(t.Context(), someCall)
		node.with(func() {
			if err != nil || len(node.mined) != 1 || receipt.Hash != node.mined[0].Hash() {
				t.Errorf("%s: %d mined, %+v, %v", name, len(node.mined), receipt, err)
			}
		})
	}
}

func TestSendSaysWhyItStopped(t *testing.T) {
	always := func(text string) func(*sequencer) {
		return func(s *sequencer) { s.onSend = func(func() error) error { return errors.New(text) } }
	}
	for cause, stage := range map[string]func(*sequencer){
		"mined, but reverted":     func(s *sequencer) { s.reverts = true },
		"send ETH to 0x":          always("insufficient funds"),
		"another program":         always("nonce too low"),
		"may still be mined":      always("sequencer temporarily not available"),
		"transaction was refused": always("intrinsic gas too low"),
		"no receipt in time":      always("already known"),
	} {
		node, sender := newSequencer(t)
		node.with(func() { stage(node) })
		if _, err := sender.Send(t.Context(), someCall); err == nil || !strings.Contains(err.Error(), cause) {
			t.Errorf("want %q, got %v", cause, err)
		}
	}
}

func TestOnlyTheNodesWordMakesARevert(t *testing.T) {
	reasonSTF := fmt.Sprintf("0x08c379a0%064x%064x535446%058x", 32, 3, 0)
	for cause, c := range map[string]struct {
		answer   error
		reverted bool
	}{
		"would revert: STF":              {nodeError{3, "execution reverted", reasonSTF}, true},
		"would revert: error 0x0262dde4": {nodeError{-32000, "VM error", "0x0262dde4"}, true},
		"would revert: execution":        {nodeError{3, "execution reverted", "0x"}, true},
		"gas required exceeds":           {errors.New("gas required exceeds allowance (50000000)"), true},
		"rate limited":                   {nodeError{-32005, "rate limited", "try later"}, false},
	} {
		node, sender := newSequencer(t)
		node.with(func() { node.estimateErr = c.answer })
		signed, err := sender.Sign(t.Context(), someCall, 0)
		if err == nil || !strings.Contains(err.Error(), cause) || errors.Is(err, market.ErrReverted) != c.reverted || signed.Raw != nil {
			t.Errorf("want %q, got %v", cause, err)
		}
	}
}

func TestOversizedDataIsNeverSigned(t *testing.T) {
	_, sender := newSequencer(t)
	signed, err := sender.Sign(t.Context(), Request{To: someCall.To, Data: make([]byte, maxTxDataBytes)}, 1<<40)
	if err != nil || len(signed.Raw) > 95_000 {
		t.Errorf("the largest transaction has %d bytes, %v", len(signed.Raw), err)
	}
	if _, err := sender.Sign(t.Context(), Request{Data: make([]byte, maxTxDataBytes+1)}, 0); err == nil {
		t.Error("signed one byte more")
	}
}

func TestWithoutAKeyNothingIsSigned(t *testing.T) {
	_, keyed := newSequencer(t)
	_, sender := newSequencer(t, func(o *SenderOptions) { o.Key, o.From = nil, keyed.Address() })
	_, signErr := sender.Sign(t.Context(), someCall, 0)
	_, repriceErr := sender.Reprice(t.Context(), signSome(t, keyed))
	_, sendErr := sender.Send(t.Context(), someCall)
	for _, err := range []error{signErr, repriceErr, sendErr} {
		if !errors.Is(err, ErrNoKey) {
			t.Errorf("got %v", err)
		}
	}
	if cost, err := sender.Simulate(t.Context(), someCall); err != nil || cost != 1000 {
		t.Errorf("simulated %s ETH, %v", cost, err)
	}
	options := keyed.options
	options.Key = keyOf("stranger")
	if _, err := NewSender(dial(t, "http://127.0.0.1:1"), options); err == nil || !strings.Contains(err.Error(), "the key belongs to") {
		t.Errorf("another address's key: %v", err)
	}
}

func TestAnIncompleteReceiptIsNoVerdict(t *testing.T) {
	hash := common.Hash{1}.Hex()
	for receipt, wantErr := range map[string]bool{
		`null`:                 false,
		`{"blockNumber":null}`: false,
		`{"blockNumber":"0x1","gasUsed":"0x1","effectiveGasPrice":"0x1","logs":[]}`:      true,
		`{"blockNumber":"0x1","gasUsed":"0x1","effectiveGasPrice":"0x1","status":"0x1"}`: true,
	} {
		node, sender := newSequencer(t)
		node.with(func() { node.receipt = json.RawMessage(receipt) })
		if _, mined, err := sender.Receipt(t.Context(), hash); mined || (err != nil) != wantErr {
			t.Errorf("%s: mined %v, %v", receipt, mined, err)
		}
		if _, _, err := sender.Receipt(t.Context(), hash[:20]); err == nil {
			t.Error("took half a hash")
		}
	}
}

func TestARealArbitrumReceiptAndHeader(t *testing.T) {
	var recorded struct {
		Transaction          struct{ Hash string }
		Receipt, BlockHeader json.RawMessage
	}
	if err := json.Unmarshal(shareddata.Read(t, "oneinch/arbitrum-swap-rpc.json"), &recorded); err != nil {
		t.Fatal(err)
	}
	node, sender := newSequencer(t)
	node.with(func() { node.receipt, node.header = recorded.Receipt, recorded.BlockHeader })
	receipt, mined, err := sender.Receipt(t.Context(), recorded.Transaction.Hash)
	// 207,044 gas at 19,011,000 wei.
	if err != nil || !mined || !receipt.Succeeded || receipt.Block != 0x157456b2 || receipt.Gas.String() != "0.00000393" ||
		len(receipt.Logs) != 6 || receipt.Logs[5].Index != 15 || !strings.HasPrefix(receipt.BlockHash.Hex(), "0x096b34be") {
		t.Errorf("got %+v, %v", receipt, err)
	}
	if feeCap := decodeTx(t, signSome(t, sender)).GasFeeCap(); feeCap.Int64() != 2*19_011_000 {
		t.Errorf("fee cap %s", feeCap)
	}
}
