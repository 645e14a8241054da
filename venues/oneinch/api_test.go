package oneinch

import (
	"encoding/json"
	"math/big"
	"net/http"
	"net/http/httptest"
	"slices"
	"strconv"
	"sync"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"

	"basiskeeper/internal/rehearsal/simclock"
	"basiskeeper/market"
)

const testKey = "k3y-that-must-stay-secret"

var (
	vaultAddress = common.HexToAddress("0x00000000000000000000000000000000000000aa")
	keeper       = common.HexToAddress("0x00000000000000000000000000000000000000bb")
	usdc         = common.HexToAddress("0x00000000000000000000000000000000000000cc")
	weth         = common.HexToAddress("0x00000000000000000000000000000000000000dd")
	stranger     = common.HexToAddress("0x00000000000000000000000000000000000000ee")
	executor     = common.HexToAddress("0x00000000000000000000000000000000000000ff")

	april   = time.Date(2026, time.April, 1, 0, 0, 0, 0, time.UTC)
	sellOne = market.Exchange{Qty: market.Coin}
	sale    = market.SwapRequest{Pay: sellOne, Tolerance: 50}
)

// offer is an answer of /swap, in a form that a test can spoil.
type offer struct {
	from, to         common.Address
	value            string
	selector         []byte
	words            [headWords]*big.Int
	tail             []byte
	dstAmount        *big.Int
	overridesAccount bool
}

func (o *offer) calldata() []byte {
	data := slices.Clone(o.selector)
	for _, word := range o.words {
		data = append(data, common.BigToHash(word).Bytes()...)
	}
	return append(data, o.tail...)
}

// honestOffer trades an 18-decimal token at 2,000 USDC.
func honestOffer(src, dst common.Address, amount *big.Int, slippagePercent float64) *offer {
	const weiPerMicroDollar = 500_000_000
	out := new(big.Int).Div(amount, big.NewInt(weiPerMicroDollar))
	if src == usdc {
		out.Mul(amount, big.NewInt(weiPerMicroDollar))
	}
	floor := new(big.Int).Mul(out, big.NewInt(1e6-int64(slippagePercent*1e4+0.5)))
	floor.Div(floor, big.NewInt(1e6))
	program := common.RightPadBytes([]byte("route"), wordSize)
	return &offer{
		from: vaultAddress, to: common.HexToAddress(RouterV6), value: "0", dstAmount: out,
		selector: []byte{0x07, 0xed, 0x23, 0x79},
		words: [...]*big.Int{
			executor.Big(), src.Big(), dst.Big(), executor.Big(), vaultAddress.Big(), amount, floor, new(big.Int), big.NewInt(288),
		},
		tail: slices.Concat(common.BigToHash(big.NewInt(5)).Bytes(), program, []byte{0xd1, 0xf1, 0x15, 0xcb}),
	}
}

// api is a 1inch server that answers honestly until a test says otherwise.
type api struct {
	clock  *simclock.Clock
	server *httptest.Server

	mu       sync.Mutex
	spoil    func(*offer)
	fault    http.HandlerFunc
	requests []*http.Request
	times    []time.Time
}

func newAPI(t *testing.T, adjust ...func(*Options)) (*api, *Client) {
	t.Helper()
	a := &api{clock: simclock.New(april)}
	a.server = httptest.NewServer(a)
	t.Cleanup(a.server.Close)
	options := a.options()
	for _, change := range adjust {
		change(&options)
	}
	client, err := New(options)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(client.Close)
	return a, client
}

func (a *api) options() Options {
	return Options{
		URL: a.server.URL, ChainID: 42161, APIKey: testKey, Plan: Plans()[0], Clock: a.clock,
		Router: common.HexToAddress(RouterV6), Vault: vaultAddress, Keeper: keeper, USDC: usdc, Token: weth, TokenDecimals: 18,
	}
}

func (a *api) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	a.mu.Lock()
	defer a.mu.Unlock()
	a.requests, a.times = append(a.requests, r), append(a.times, a.clock.Now())
	if a.fault != nil {
		a.fault(w, r)
		return
	}
	query := r.URL.Query()
	amount, _ := new(big.Int).SetString(query.Get("amount"), 10)
	slippage, _ := strconv.ParseFloat(query.Get("slippage"), 64)
	o := honestOffer(common.HexToAddress(query.Get("src")), common.HexToAddress(query.Get("dst")), amount, slippage)
	if a.spoil != nil {
		a.spoil(o)
	}
	body := map[string]any{
		"dstAmount": o.dstAmount.String(),
		"tx":        map[string]any{"from": o.from, "to": o.to, "value": o.value, "gas": "0", "data": hexutil.Bytes(o.calldata())},
	}
	if o.overridesAccount {
		body["stateOverrides"] = map[string]any{executor.Hex(): map[string]any{}}
	}
	_ = json.NewEncoder(w).Encode(body)
}

func (a *api) stage(spoil func(*offer), fault http.HandlerFunc) {
	a.mu.Lock()
	defer a.mu.Unlock()
	a.spoil, a.fault = spoil, fault
}

// answer makes every call get one reply. header alternates names and values.
func (a *api) answer(status int, body string, header ...string) {
	a.stage(nil, func(w http.ResponseWriter, _ *http.Request) {
		for pair := range slices.Chunk(header, 2) {
			w.Header().Set(pair[0], pair[1])
		}
		w.WriteHeader(status)
		_, _ = w.Write([]byte(body))
	})
}

func (a *api) seen() ([]*http.Request, []time.Time) {
	a.mu.Lock()
	defer a.mu.Unlock()
	return slices.Clone(a.requests), slices.Clone(a.times)
}

func (a *api) calls() int {
	requests, _ := a.seen()
	return len(requests)
}

func (a *api) pass(t *testing.T, d time.Duration) {
	t.Helper()
	if err := a.clock.Sleep(t.Context(), d); err != nil {
		t.Fatal(err)
	}
}
