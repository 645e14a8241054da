package evm_test

import (
	"bytes"
	"context"
	"crypto/ecdsa"
	"errors"
	"math/big"
	"net/http/httptest"
	"strings"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum"
	"github.com/ethereum/go-ethereum/accounts/abi/bind/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/ethereum/go-ethereum/ethclient"
	"github.com/ethereum/go-ethereum/rpc"

	"basiskeeper/internal/rehearsal/sandbox/contracts"
	"basiskeeper/internal/rehearsal/sandbox/evm"
	"basiskeeper/internal/rehearsal/simclock"
)

const chainID = 42161

var (
	ctx      = context.Background()
	start    = time.Date(2025, 5, 8, 0, 0, 0, 0, time.UTC)
	erc20    = contracts.NewToken()
	stranger = common.HexToAddress("0xbeef")
	// returnTime is runtime code that returns block.timestamp.
	returnTime = common.FromHex("0x425f5260205ff3")
)

type node struct {
	*evm.Chain
	clock  *simclock.Clock
	url    string
	client *ethclient.Client
	key    *ecdsa.PrivateKey
	sender common.Address
	token  common.Address
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func check(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// newNode gives the sender one ETH and 1,000 units of a token.
func newNode(t testing.TB, hooks evm.Hooks) *node {
	n := &node{clock: simclock.New(start), key: must(crypto.ToECDSA(crypto.Keccak256([]byte("sender"))))}
	n.Chain, n.sender = evm.New(chainID, n.clock), crypto.PubkeyToAddress(n.key.PublicKey)
	n.SetBalance(n.sender, big.NewInt(1e18))
	n.token = must(n.Deploy(stranger, contracts.Code(&contracts.TokenMetaData, erc20.PackConstructor("USD Coin", "USDC", "2", 6))))
	must(n.Transact(stranger, n.token, erc20.PackMint(n.sender, big.NewInt(1000))))
	server := httptest.NewServer(n.Handler(hooks))
	t.Cleanup(server.Close)
	n.url, n.client = server.URL, must(ethclient.Dial(server.URL))
	return n
}

// transfer signs a valid transfer of 10 units, after change has had its way with it.
func (n *node) transfer(change func(*types.DynamicFeeTx)) *types.Transaction {
	tx := &types.DynamicFeeTx{
		ChainID: big.NewInt(chainID), Nonce: must(n.client.PendingNonceAt(ctx, n.sender)), Gas: 100_000,
		GasFeeCap: big.NewInt(2 * evm.DefaultBaseFeeWei), To: &n.token, Data: erc20.PackTransfer(stranger, big.NewInt(10)),
	}
	if change != nil {
		change(tx)
	}
	return types.MustSignNewTx(n.key, types.LatestSignerForChainID(tx.ChainID), tx)
}

func (n *node) held(owner common.Address) int64 {
	return must(erc20.UnpackBalanceOf(must(n.Call(owner, n.token, erc20.PackBalanceOf(owner))))).Int64()
}

func wantError(t *testing.T, err error, text string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), text) {
		t.Errorf("got %v, want an error with %q", err, text)
	}
}

func TestBindDeploysTransactsAndReads(t *testing.T) {
	n := newNode(t, evm.Hooks{})
	n.SetL1Gas(7000)
	auth := bind.NewKeyedTransactor(n.key, must(n.client.ChainID(ctx)))
	address, creation, err := bind.DeployContract(auth, common.FromHex(contracts.TokenMetaData.Bin), n.client, erc20.PackConstructor("A", "A", "1", 8))
	check(t, err)
	if got := must(bind.WaitDeployed(ctx, n.client, creation.Hash())); got != address {
		t.Fatalf("deployed at %s, want %s", got, address)
	}
	before := n.Balance(n.sender)
	token := erc20.Instance(n.client, address)
	tx := must(bind.Transact(token, auth, erc20.PackMint(stranger, big.NewInt(5))))
	receipt := must(n.client.TransactionReceipt(ctx, tx.Hash()))
	if event := must(erc20.UnpackTransferEvent(receipt.Logs[0])); receipt.Status != 1 || event.To != stranger {
		t.Errorf("receipt %+v, event %+v", receipt, event)
	}
	if paid := before.Sub(before, must(n.client.BalanceAt(ctx, n.sender, nil))); paid.Uint64() != receipt.GasUsed*evm.DefaultBaseFeeWei {
		t.Errorf("paid %s wei for %d gas", paid, receipt.GasUsed)
	}
	if got := must(bind.Call(token, nil, erc20.PackBalanceOf(stranger), erc20.UnpackBalanceOf)); got.Int64() != 5 {
		t.Errorf("balance %s", got)
	}
	block := must(n.client.BlockByNumber(ctx, receipt.BlockNumber))
	if block.Hash() != receipt.BlockHash || block.Transactions()[0].Hash() != tx.Hash() || block.Time() != uint64(start.Unix()) {
		t.Errorf("block %+v does not match receipt %+v", block.Header(), receipt)
	}
	if found, pending, err := n.client.TransactionByHash(ctx, tx.Hash()); err != nil || pending || found.Hash() != tx.Hash() {
		t.Errorf("by hash: %v, pending %v, %v", found, pending, err)
	}
	if _, err := n.client.TransactionReceipt(ctx, common.Hash{1}); !errors.Is(err, ethereum.NotFound) {
		t.Errorf("unknown receipt: %v", err)
	}
}

func TestRefusedTransactionsChangeNothing(t *testing.T) {
	n := newNode(t, evm.Hooks{})
	n.SetL1Gas(50_000)
	check(t, n.client.SendTransaction(ctx, n.transfer(func(tx *types.DynamicFeeTx) { tx.Gas = 200_000 })))
	head, balance := n.BlockNumber(), n.Balance(n.sender)
	for _, c := range []struct {
		want   string
		change func(*types.DynamicFeeTx)
	}{
		{"nonce too low", func(tx *types.DynamicFeeTx) { tx.Nonce-- }},
		{"nonce too high", func(tx *types.DynamicFeeTx) { tx.Nonce++ }},
		{"max fee per gas less than block base fee", func(tx *types.DynamicFeeTx) { tx.GasFeeCap = big.NewInt(evm.DefaultBaseFeeWei - 1) }},
		{"max fee per gas less than block base fee", func(tx *types.DynamicFeeTx) { tx.GasFeeCap = nil }},
		{"intrinsic gas too low", func(tx *types.DynamicFeeTx) { tx.Gas = 60_000 }},
		{"insufficient funds", func(tx *types.DynamicFeeTx) { tx.GasFeeCap = big.NewInt(1e14) }},
		{"insufficient funds", func(tx *types.DynamicFeeTx) { tx.GasFeeCap = big.NewInt(1.5e13) }}, // Short only by the L1 share.
		{"oversized data", func(tx *types.DynamicFeeTx) { tx.Data = make([]byte, 95_001) }},
		{"invalid chain id", func(tx *types.DynamicFeeTx) { tx.ChainID = big.NewInt(1) }},
	} {
		wantError(t, n.client.SendTransaction(ctx, n.transfer(c.change)), c.want)
	}
	unsigned := types.NewTx(&types.DynamicFeeTx{ChainID: big.NewInt(chainID), Gas: 100_000})
	wantError(t, n.client.SendTransaction(ctx, unsigned), "invalid sender")
	if n.BlockNumber() != head || n.Balance(n.sender).Cmp(balance) != 0 || n.held(stranger) != 10 {
		t.Error("a refused transaction had an effect")
	}
}

func TestBaseFeeRisesBetweenSigningAndSending(t *testing.T) {
	n := newNode(t, evm.Hooks{})
	tx := n.transfer(nil)
	n.SetBaseFee(3 * evm.DefaultBaseFeeWei)
	wantError(t, n.client.SendTransaction(ctx, tx), "max fee per gas less than block base fee")
	if got := must(n.client.HeaderByNumber(ctx, nil)).BaseFee; got.Cmp(must(n.client.SuggestGasPrice(ctx))) != 0 || got.Uint64() != 3*evm.DefaultBaseFeeWei {
		t.Errorf("base fee %s", got)
	}
}

func TestRevertCarriesItsDataAndIsMined(t *testing.T) {
	n := newNode(t, evm.Hooks{})
	tooMuch := erc20.PackTransfer(stranger, big.NewInt(1001))
	msg := ethereum.CallMsg{From: n.sender, To: &n.token, Data: tooMuch}
	_, callErr := n.client.CallContract(ctx, msg, nil)
	_, estimateErr := n.client.EstimateGas(ctx, msg)
	for _, err := range []error{callErr, estimateErr} {
		if data, ok := ethclient.RevertErrorData(err); !ok || !bytes.HasPrefix(data, contracts.TokenERC20InsufficientBalanceErrorID().Bytes()[:4]) {
			t.Errorf("%v has data %x", err, data)
		}
	}
	tx := n.transfer(func(tx *types.DynamicFeeTx) { tx.Data = tooMuch })
	check(t, n.client.SendTransaction(ctx, tx))
	if receipt := must(n.client.TransactionReceipt(ctx, tx.Hash())); receipt.Status != 0 || must(n.client.NonceAt(ctx, n.sender, nil)) != 1 {
		t.Errorf("receipt %+v", receipt)
	}
}

func TestCodeSizeLimit(t *testing.T) {
	n := newNode(t, evm.Hooks{})
	returning := func(size int) []byte { return []byte{0x61, byte(size >> 8), byte(size), 0x5f, 0xf3} }
	must(n.Deploy(stranger, returning(24576)))
	_, err := n.Deploy(stranger, returning(24577))
	wantError(t, err, "max code size exceeded")
	wantError(t, n.DeployAt(common.Address{7}, returning(24577)), "max code size exceeded")
	wantError(t, n.DeployAt(n.token, returning(1)), "collision")
}

func TestCallsSeeTheClockUnlessTheSequencerIsDown(t *testing.T) {
	n := newNode(t, evm.Hooks{})
	seen := func(at string) time.Duration {
		var out hexutil.Bytes
		code := map[common.Address]map[string]hexutil.Bytes{stranger: {"code": returnTime}}
		check(t, n.client.Client().Call(&out, "eth_call", map[string]common.Address{"to": stranger}, at, code))
		return time.Unix(new(big.Int).SetBytes(out).Int64(), 0).Sub(start)
	}
	head := hexutil.EncodeUint64(n.BlockNumber())
	check(t, n.clock.Sleep(ctx, time.Hour))
	if seen("latest") != time.Hour || seen(head) != time.Hour {
		t.Errorf("the head is seen at %v", seen(head))
	}
	check(t, n.Mine())
	check(t, n.clock.Sleep(ctx, time.Hour))
	n.SetDown(true)
	if seen(head) != 0 || seen("latest") != time.Hour {
		t.Errorf("the old block is seen at %v and the frozen head at %v", seen(head), seen("latest"))
	}
	tx := n.transfer(nil)
	wantError(t, n.client.SendTransaction(ctx, tx), "sequencer temporarily not available")
	n.SetDown(false)
	check(t, n.client.SendTransaction(ctx, tx))
}

func TestEarlierStatesAndSnapshots(t *testing.T) {
	n := newNode(t, evm.Hooks{})
	snapshot, first := n.Snapshot(), int64(n.BlockNumber())
	for range 3 {
		check(t, n.client.SendTransaction(ctx, n.transfer(nil)))
	}
	msg := ethereum.CallMsg{To: &n.token, Data: erc20.PackBalanceOf(stranger)}
	for i := range int64(4) {
		at := big.NewInt(first + i)
		held, nonce := must(erc20.UnpackBalanceOf(must(n.client.CallContract(ctx, msg, at)))), must(n.client.NonceAt(ctx, n.sender, at))
		if held.Int64() != 10*i || nonce != uint64(i) {
			t.Errorf("after %d transfers: %s held, nonce %d", i, held, nonce)
		}
	}
	_, err := n.client.CallContract(ctx, msg, big.NewInt(first+4))
	wantError(t, err, "header not found")
	for range 2 {
		n.Revert(snapshot)
		if n.held(stranger) != 0 || n.BlockNumber() != uint64(first) {
			t.Error("the snapshot did not come back")
		}
		check(t, n.client.SendTransaction(ctx, n.transfer(nil)))
	}
}

func TestLogsAreFilteredAndCapped(t *testing.T) {
	n := newNode(t, evm.Hooks{})
	check(t, n.client.SendTransaction(ctx, n.transfer(nil)))
	n.SkipBlocks(50_000)
	toStranger := [][]common.Hash{nil, nil, {common.BytesToHash(stranger[:])}}
	for want, query := range []ethereum.FilterQuery{{Addresses: []common.Address{stranger}}, {Topics: toStranger}, {Addresses: []common.Address{n.token}}} {
		query.ToBlock = big.NewInt(9999)
		if logs := must(n.client.FilterLogs(ctx, query)); len(logs) != want {
			t.Errorf("%+v found %d logs, want %d", query, len(logs), want)
		}
	}
	_, err := n.client.FilterLogs(ctx, ethereum.FilterQuery{ToBlock: big.NewInt(10_000)})
	wantError(t, err, "max block range 10000")
}

func TestOldHistoryIsForgottenAloud(t *testing.T) {
	n := newNode(t, evm.Hooks{})
	oldest := must(n.Transact(stranger, stranger, nil))
	for range 20_000 {
		must(n.Transact(stranger, stranger, nil))
	}
	if _, err := n.client.TransactionReceipt(ctx, oldest.TxHash); !errors.Is(err, ethereum.NotFound) {
		t.Errorf("the oldest receipt: %v", err)
	}
	_, err := n.client.FilterLogs(ctx, ethereum.FilterQuery{ToBlock: oldest.BlockNumber})
	wantError(t, err, "pruned")
	_, err = n.client.BalanceAt(ctx, n.sender, oldest.BlockNumber)
	wantError(t, err, "missing trie node")
}

func TestLostReplyIsStillMinedOnce(t *testing.T) {
	n := newNode(t, evm.Hooks{Mined: func(*evm.Receipt) bool { return true }})
	tx := n.transfer(nil)
	var answered rpc.Error
	if err := n.client.SendTransaction(ctx, tx); err == nil || errors.As(err, &answered) {
		t.Fatalf("got %v, want a broken connection", err)
	}
	wantError(t, n.client.SendTransaction(ctx, tx), "nonce too low")
	if must(n.client.TransactionReceipt(ctx, tx.Hash())).Status != 1 || n.held(stranger) != 10 {
		t.Error("the transfer was not mined once")
	}
}

func TestBatchAnswersEachCall(t *testing.T) {
	n := newNode(t, evm.Hooks{})
	var id hexutil.Uint64
	batch := []rpc.BatchElem{{Method: "eth_mine", Result: new(string)}, {Method: "eth_chainId", Result: &id}}
	check(t, n.client.Client().BatchCall(batch))
	if batch[0].Error == nil || batch[1].Error != nil || id != chainID {
		t.Errorf("%+v", batch)
	}
}

func BenchmarkCall(b *testing.B) {
	n, data := newNode(b, evm.Hooks{}), erc20.PackBalanceOf(stranger)
	for b.Loop() {
		must(n.Call(stranger, n.token, data))
	}
}

func BenchmarkTransact(b *testing.B) {
	n, data := newNode(b, evm.Hooks{}), erc20.PackMint(stranger, common.Big1)
	for b.Loop() {
		must(n.Transact(stranger, n.token, data))
	}
}

func BenchmarkCallOverHTTP(b *testing.B) {
	n := newNode(b, evm.Hooks{})
	msg := ethereum.CallMsg{To: &n.token, Data: erc20.PackBalanceOf(stranger)}
	for b.Loop() {
		must(n.client.CallContract(ctx, msg, nil))
	}
}
