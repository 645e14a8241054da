package sandbox

import (
	"bytes"
	"context"
	"crypto/ecdsa"
	"encoding/binary"
	"encoding/json"
	"fmt"
	"io"
	"math"
	"math/big"
	"net/http"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	ethmath "github.com/ethereum/go-ethereum/common/math"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/ethereum/go-ethereum/ethclient"
	"github.com/ethereum/go-ethereum/signer/core/apitypes"
	"github.com/vmihailenco/msgpack/v5"

	"basiskeeper/clock"
	"basiskeeper/internal/rehearsal/sandbox/arbitrum"
	"basiskeeper/internal/rehearsal/sandbox/scenario"
	"basiskeeper/internal/rehearsal/simclock"
	"basiskeeper/market"
	"basiskeeper/vault"
)

var (
	ctx       = context.Background()
	epoch     = time.Date(2026, 1, 5, 0, 0, 0, 0, time.UTC)
	tapeStart = time.Date(2025, 5, 8, 0, 0, 0, 0, time.UTC)
)

// must panics, which fails a test with the line that went wrong.
func must[T any](value T, err error) T {
	check(err)
	return value
}

func check(err error) {
	if err != nil {
		panic(err)
	}
}

// hourlyBars runs from each price to the next in an hour.
func hourlyBars(prices ...float64) (bars []market.Bar) {
	for i, to := range prices[1:] {
		from := prices[i]
		bars = append(bars, market.Bar{Time: tapeStart.Add(time.Duration(i) * time.Hour), Open: from, Close: to, High: max(from, to), Low: min(from, to)})
	}
	return bars
}

func events(lines ...string) scenario.Scenario {
	return must(scenario.Parse([]byte("events: [" + strings.Join(lines, ",") + "]")))
}

// hand does a keeper's work step by step, over the wire, with none of the keeper's Hyperliquid code.
type hand struct {
	*Sandbox
	t       testing.TB
	time    *simclock.Clock
	node    *ethclient.Client
	vault   *vault.Client
	playing *clock.Group
	nonce   int64
	// expiresAfterMs goes with each order, unless it is 0.
	expiresAfterMs int64
	// hangUp closes the latest socket.
	hangUp func()
	// Events come on a request's goroutine, which a lost reply leaves unordered with the test's.
	telling sync.Mutex
	told    []string
	crashes atomic.Int32
}

func start(t testing.TB, options Options) *hand {
	h := &hand{t: t, time: simclock.New(epoch)}
	options.Clock, options.Simulated, options.CapitalUSD = h.time, true, 100_000
	options.OnEvent = func(_ time.Time, text string) {
		h.telling.Lock()
		defer h.telling.Unlock()
		h.told = append(h.told, text)
	}
	options.OnCrash = func() { h.crashes.Add(1) }
	h.Sandbox, h.playing = must(Start(options)), clock.NewGroup(h.time)
	h.time.OnSwitch(h.Flush)
	h.node = must(ethclient.Dial(h.Access().RPCURL))
	if !options.Bare {
		h.vault = must(vault.Open(ctx, h.node, h.Access().Addresses.Vault))
	}
	t.Cleanup(func() {
		h.playing.Wait()
		h.node.Close()
		check(h.Close())
	})
	return h
}

func (h *hand) wait(d time.Duration) { check(h.time.Sleep(ctx, d)) }

// play starts the tape beside the test.
func (h *hand) play() {
	h.playing.Go(func() { check(h.Play(ctx)) })
	h.wait(0)
}

func (h *hand) books() Books { return must(h.Books()) }

func (h *hand) near(what string, got, want, within float64) {
	h.t.Helper()
	if !(math.Abs(got-want) <= within) {
		h.t.Errorf("%s is %.6f, want %.6f", what, got, want)
	}
}

func (h *hand) expect(what string, ok bool) {
	h.t.Helper()
	if !ok {
		h.t.Errorf("not so: %s; the sandbox said %q", what, h.story())
	}
}

func (h *hand) said(text string) bool { return strings.Contains(h.story(), text) }

func (h *hand) story() string {
	h.telling.Lock()
	defer h.telling.Unlock()
	return strings.Join(h.told, "\n")
}

func (h *hand) send(key *ecdsa.PrivateKey, to common.Address, data []byte) error {
	tx := types.MustSignNewTx(key, types.LatestSignerForChainID(new(big.Int).SetUint64(h.options.Network.ChainID())), &types.DynamicFeeTx{
		Nonce: must(h.node.NonceAt(ctx, arbitrum.AddressOf(key), nil)), To: &to, Data: data, Gas: 2e6, GasFeeCap: big.NewInt(1e8),
	})
	if err := h.node.SendTransaction(ctx, tx); err != nil {
		return err
	}
	receipt, err := h.node.TransactionReceipt(ctx, tx.Hash())
	if err == nil && receipt.Status == types.ReceiptStatusFailed {
		return market.ErrReverted
	}
	return err
}

func (h *hand) keep(call market.Call) error {
	call.Deadline = h.time.Now().Add(time.Minute)
	return h.send(h.Access().Keys.Keeper, h.vault.Address(), must(h.vault.Pack(call, usdOf(1))))
}

func (h *hand) sendMargin(usd float64, route market.MarginRoute) error {
	return h.keep(market.Call{Kind: market.CallSendMargin, USD: usdOf(usd), Route: route})
}

func (h *hand) report() {
	h.wait(time.Second)
	b := h.books()
	check(h.keep(market.Call{Kind: market.CallReport, Report: market.VaultReport{
		ObservedAt: h.time.Now(), Margin: usdOf(b.MarginUSD), Short: market.Coins(b.Short), Price: priceOf(b.Mark),
	}}))
}

func (h *hand) call(method, url string, body []byte) (string, error) {
	request := must(http.NewRequest(method, url, bytes.NewReader(body)))
	request.Header = http.Header{"Authorization": {"Bearer " + h.Access().OneInchKey}, "Content-Type": {"application/json"}}
	response, err := http.DefaultClient.Do(request)
	if err != nil {
		return "", err
	}
	defer response.Body.Close()
	text := string(must(io.ReadAll(response.Body)))
	if response.StatusCode != http.StatusOK || strings.Contains(text, `"err`) {
		return "", fmt.Errorf("%s: %s", response.Status, text)
	}
	return text, nil
}

// swap buys about so many coins through 1inch, or sells exactly that many if negative.
func (h *hand) swap(amount float64) error {
	h.wait(time.Second)
	a, value := h.Access().Addresses, math.Abs(amount)*h.books().Mark
	floor := market.Exchange{BuySpot: amount > 0, USD: usdOf(value), Qty: market.Coins(math.Abs(amount))}.Less(100)
	from, to, units := a.USDC, a.Token, floor.USD.Units()
	if amount < 0 {
		from, to, units = a.Token, a.USDC, floor.Qty.Units(18)
	}
	text, err := h.call(http.MethodGet, fmt.Sprintf("%s/swap/v6.1/42161/swap?src=%s&dst=%s&amount=%s&from=%s&origin=%[5]s&slippage=1&disableEstimate=true",
		h.Access().OneInchURL, from, to, units, a.Vault), nil)
	if err != nil {
		return err
	}
	var answer struct{ Tx struct{ Data hexutil.Bytes } }
	check(json.Unmarshal([]byte(text), &answer))
	return h.keep(market.Call{Kind: market.CallSwap, Swap: market.Swap{Router: a.OneInchRouter.Hex(), Calldata: answer.Tx.Data, Floor: floor}})
}

// act signs with go-ethereum's EIP-712 code, which the stand-in does not use.
func (h *hand) act(key *ecdsa.PrivateKey, action any, domain, name string, fields []apitypes.Type, message map[string]any) error {
	digest, _, err := apitypes.TypedDataAndHash(apitypes.TypedData{
		Types: apitypes.Types{name: fields, "EIP712Domain": {
			{Name: "name", Type: "string"}, {Name: "version", Type: "string"}, {Name: "chainId", Type: "uint256"}, {Name: "verifyingContract", Type: "address"},
		}},
		Domain:      apitypes.TypedDataDomain{Name: domain, Version: "1", ChainId: ethmath.NewHexOrDecimal256(1337), VerifyingContract: common.Address{}.Hex()},
		PrimaryType: name, Message: message,
	})
	check(err)
	signature := must(crypto.Sign(digest, key))
	body := map[string]any{
		"action": action, "nonce": h.nonce,
		"signature": map[string]any{"r": hexutil.Encode(signature[:32]), "s": hexutil.Encode(signature[32:64]), "v": signature[64] + 27},
	}
	if h.expiresAfterMs != 0 {
		body["expiresAfter"] = h.expiresAfterMs
	}
	_, err = h.call(http.MethodPost, h.Access().HyperliquidURL+"/exchange", must(json.Marshal(body)))
	return err
}

// order buys so many ETH on the perp, or sells them if negative.
func (h *hand) order(size float64) error {
	type order struct {
		A int                          `json:"a"`
		B bool                         `json:"b"`
		P string                       `json:"p"`
		S string                       `json:"s"`
		R bool                         `json:"r"`
		T map[string]map[string]string `json:"t"`
		C string                       `json:"c"`
	}
	h.nonce = max(h.nonce+1, h.time.Now().UnixMilli())
	limit := math.Round(h.books().Mark * (1 + math.Copysign(0.01, size)))
	action := struct {
		Type     string  `json:"type"`
		Orders   []order `json:"orders"`
		Grouping string  `json:"grouping"`
	}{"order", []order{{
		1, size > 0, fmt.Sprint(limit), fmt.Sprint(math.Round(math.Abs(size)*1e4) / 1e4), false,
		map[string]map[string]string{"limit": {"tif": "Ioc"}}, fmt.Sprintf("0x%032x", h.nonce),
	}}, "na"}

	var packed bytes.Buffer
	encoder := msgpack.NewEncoder(&packed)
	encoder.SetCustomStructTag("json")
	check(encoder.Encode(action))
	signed := append(binary.BigEndian.AppendUint64(packed.Bytes(), uint64(h.nonce)), 0)
	if h.expiresAfterMs != 0 {
		signed = binary.BigEndian.AppendUint64(append(signed, 0), uint64(h.expiresAfterMs))
	}
	connection := crypto.Keccak256(signed)
	return h.act(h.Access().Agent, action, "Exchange", "Agent",
		[]apitypes.Type{{Name: "source", Type: "string"}, {Name: "connectionId", Type: "bytes32"}}, map[string]any{"source": "a", "connectionId": connection})
}

func (h *hand) hedge() error {
	b := h.books()
	return h.order(b.Short - b.Spot)
}

// withdraw sends margin over Bridge2.
func (h *hand) withdraw(amount string, to common.Address) error {
	h.nonce = max(h.nonce+1, h.time.Now().UnixMilli())
	message := map[string]any{"hyperliquidChain": "Mainnet", "destination": strings.ToLower(to.Hex()), "amount": amount, "time": big.NewInt(h.nonce)}
	action := map[string]any{"type": "withdraw3", "signatureChainId": "0x539"}
	for key, value := range message {
		action[key] = value
	}
	return h.act(h.Access().Keys.Master, action, "HyperliquidSignTransaction", "HyperliquidTransaction:Withdraw", []apitypes.Type{
		{Name: "hyperliquidChain", Type: "string"}, {Name: "destination", Type: "string"}, {Name: "amount", Type: "string"}, {Name: "time", Type: "uint64"},
	}, message)
}

// open posts 15,000 of margin and takes a position of about 75,000.
func (h *hand) open() {
	check(h.sendMargin(15_000, market.CCTP))
	h.wait(cctpDelay + time.Second)
	check(h.swap(75_000 / h.books().Mark))
	check(h.hedge())
	h.report()
}

// balanced checks that every dollar is accounted for, which holds when all positions were hedged while prices moved.
func (h *hand) balanced() {
	h.t.Helper()
	b := h.books()
	h.near("equity", b.EndEquityUSD, b.StartEquityUSD+b.FlowsUSD+b.FundingUSD-b.CostUSD, 0.05)
}
