package oneinch

import (
	"context"
	"encoding/json"
	"errors"
	"math/big"
	"net/http"
	"net/http/httptest"
	"net/url"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"basiskeeper/internal/rehearsal/sandbox/arbitrum"
	"basiskeeper/internal/rehearsal/simclock"
	"basiskeeper/market"
	client "basiskeeper/venues/oneinch"
)

const (
	apiKey = "play-key"
	base   = "/swap/v6.1/42161/"
)

var trader = common.HexToAddress("0x7ade")

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

type rig struct {
	*Server
	arbitrum.Addresses
	time *simclock.Clock
}

func newRig(network market.Network, plan Plan) rig {
	clk := simclock.New(time.Date(2025, 5, 31, 23, 0, 0, 0, time.UTC))
	world := must(arbitrum.New(arbitrum.Options{Clock: clk, Network: network, Coin: "ETH", Price: 2000 * market.OnePrice}))
	return rig{New(Options{Clock: clk, World: world, APIKey: apiKey, Plan: plan}), world.Addresses(), clk}
}

func (r rig) wait(d time.Duration) { _ = r.time.Sleep(context.Background(), d) }

func (r rig) get(target, key string) *httptest.ResponseRecorder {
	request, response := httptest.NewRequest(http.MethodGet, target, nil), httptest.NewRecorder()
	request.Header.Set("Authorization", "Bearer "+key)
	r.ServeHTTP(response, request)
	return response
}

// buy asks for a purchase of 100,000 USDC, a second after the last request. A change with no value drops its parameter.
func (r rig) buy(changes string) (body answer, code string) {
	values := url.Values{
		"src": {r.USDC.Hex()}, "dst": {r.Token.Hex()}, "amount": {"100000000000"},
		"from": {trader.Hex()}, "origin": {trader.Hex()}, "slippage": {"0.5"}, "disableEstimate": {"true"},
	}
	for name, value := range must(url.ParseQuery(changes)) {
		if values[name] = value; value[0] == "" {
			values.Del(name)
		}
	}
	r.wait(time.Second)
	text := r.get(base+"swap?"+values.Encode(), apiKey).Body.Bytes()
	var refused refusal
	if err := errors.Join(json.Unmarshal(text, &body), json.Unmarshal(text, &refused)); err != nil {
		panic(err)
	}
	return body, refused.Code
}

func (r rig) fund() {
	must(r.World.Chain().Transact(trader, r.USDC, erc20ABI.PackMint(trader, big.NewInt(1e12))))
}

func (r rig) approve() {
	must(r.World.Chain().Transact(trader, r.USDC, erc20ABI.PackApprove(r.OneInchRouter, big.NewInt(1e12))))
}

func (r rig) held(owner common.Address) *big.Int {
	return must(erc20ABI.UnpackBalanceOf(must(r.World.Chain().Call(owner, r.Token, erc20ABI.PackBalanceOf(owner)))))
}

func TestCalldataPaysWhatWasQuotedLessThePlansFee(t *testing.T) {
	for plan, wantBps := range map[Plan]float64{{}: 30 + 8, {FeeBps: 5, CallsPerSecond: 40, CallsPerMonth: 100}: 5 + 8} {
		r := newRig(market.Mainnet, plan)
		r.fund()
		r.approve()
		body, _ := r.buy("")
		must(r.World.Chain().Transact(trader, body.Tx.To, body.Tx.Data))
		got, _ := r.held(trader).Float64()
		if costBps := (1 - got/50e18) * 1e4; r.held(trader).String() != body.DstAmount || costBps > wantBps || costBps < wantBps-0.1 {
			t.Errorf("%+v: got %s of %s quoted, at a cost of %g bps", plan, r.held(trader), body.DstAmount, costBps)
		}
		if len(body.Tx.Data)%32 != 4+4 || body.Tx.Gas != 0 {
			t.Errorf("%d bytes of calldata and %d gas", len(body.Tx.Data), body.Tx.Gas)
		}
	}
}

func TestSlippageIsInPercent(t *testing.T) {
	for price, fills := range map[market.Price]bool{2010e8: true, 2011e8: false} {
		r := newRig(market.Mainnet, Plan{})
		r.fund()
		r.approve()
		body, _ := r.buy("")
		r.World.SetPrice(price)
		r.World.Sync()
		receipt, err := r.World.Chain().Transact(trader, body.Tx.To, body.Tx.Data)
		if (err == nil) != fills || !fills && common.Bytes2Hex(receipt.Return[:4]) != "064a4ec6" {
			t.Errorf("at %v: %v, %x", price, err, receipt.Return)
		}
	}
}

func TestBadCalldataPaysAStranger(t *testing.T) {
	r := newRig(market.Mainnet, Plan{})
	r.fund()
	r.approve()
	r.SetBadCalldata(true)
	body, _ := r.buy("receiver=" + trader.Hex())
	must(r.World.Chain().Transact(trader, body.Tx.To, body.Tx.Data))
	if r.held(trader).Sign() != 0 || r.held(stranger).String() != body.DstAmount {
		t.Errorf("the trader got %s and the stranger %s", r.held(trader), r.held(stranger))
	}
}

func TestWrongParameters(t *testing.T) {
	r := newRig(market.Mainnet, Plan{})
	for changes, want := range map[string]string{
		"origin=":                           "REQUIRED_FIELD_MISSING",
		"amount=1.5":                        "INVALID_NUMBER",
		"amount=-1":                         "INVALID_NUMBER",
		"amount=0":                          "INVALID_NUMBER",
		"amount=1&amount=2":                 "INVALID_NUMBER",
		"amount=" + strings.Repeat("9", 78): "INVALID_NUMBER",
		"amount=" + strings.Repeat("9", 77): "INSUFFICIENT_LIQUIDITY",
		"amount=100000000000000":            "INSUFFICIENT_LIQUIDITY",
		"src=USDC":                          "VALIDATION_FAILED",
		"src=" + trader.Hex():               "UNKNOWN_TOKEN",
		"src=" + r.Token.Hex():              "VALIDATION_FAILED",
		"from=" + common.Address{}.Hex():    "FROM_ZERO_ADDRESS",
		"disableEstimate=True":              "VALIDATION_FAILED",
		"fromAddress=" + trader.Hex():       "VALIDATION_FAILED",
		"slippage=":                         "VALIDATION_FAILED",
		"minReturn=1":                       "VALIDATION_FAILED",
		"slippage=50.01":                    "SLIPPAGE_TOO_HIGH",
		"slippage=NaN":                      "INVALID_NUMBER",
		"excludedProtocols=A," + protocol:   "NO_PROTOCOLS",
		"excludedProtocols=PMM11":           "",
		"slippage=&minReturn=1":             "",

		"slippage=&minReturn=50000000000000000000": "INSUFFICIENT_RETURN",
	} {
		if _, code := r.buy(changes); code != want {
			t.Errorf("%s gave %q, want %q", changes, code, want)
		}
	}
}

func TestEstimationChecksBalanceThenAllowance(t *testing.T) {
	r := newRig(market.Mainnet, Plan{})
	for _, step := range []struct {
		want string
		fix  func()
	}{{"NOT_ENOUGH_BALANCE", r.fund}, {"NOT_ENOUGH_ALLOWANCE", r.approve}} {
		if _, code := r.buy("disableEstimate="); code != step.want {
			t.Errorf("got %q, want %q", code, step.want)
		}
		step.fix()
	}
	body, _ := r.buy("disableEstimate=")
	if used := must(r.World.Chain().Transact(trader, body.Tx.To, body.Tx.Data)).GasUsed; used > body.Tx.Gas {
		t.Errorf("used %d gas of %d", used, body.Tx.Gas)
	}
}

func TestGateway(t *testing.T) {
	r := newRig(market.Mainnet, Plan{CallsPerSecond: 1, CallsPerMonth: 2})
	expect := func(key string, status int, text string) http.Header {
		t.Helper()
		response := r.get(base+"approve/spender", key)
		if response.Code != status || !strings.HasPrefix(response.Body.String(), text) {
			t.Errorf("got %d %s, want %d %s", response.Code, response.Body, status, text)
		}
		return response.Header()
	}
	const spender = `{"address":"0x111111125421ca6dc452d289314280a0f8842a65"}`
	expect("other", 403, `{"error":"Forbidden"`)
	expect(apiKey, 200, spender)
	r.wait(999 * time.Millisecond)
	expect(apiKey, 429, "The limit of requests per second has been exceeded")
	r.wait(time.Millisecond)
	expect(apiKey, 200, spender)
	r.wait(time.Minute)
	june := strconv.FormatInt(time.Date(2025, 6, 1, 0, 0, 0, 0, time.UTC).Unix(), 10)
	if reset := expect(apiKey, 429, "{").Get("X-SubscriptionLimit-Reset"); reset != june {
		t.Errorf("the quota resets at %s", reset)
	}
	r.wait(time.Hour)
	r.SetDown(true)
	expect(apiKey, 500, "{")
	r.SetDown(false)
	expect(apiKey, 200, spender)
	if r.Requests() != 7 {
		t.Errorf("%d requests", r.Requests())
	}
}

func TestNoTestnet(t *testing.T) {
	for _, network := range []market.Network{market.Mainnet, market.Testnet} {
		if got := newRig(network, Plan{}).get("/swap/v6.1/421614/approve/spender", apiKey).Code; got != http.StatusNotFound {
			t.Errorf("posing as %s: status %d", network, got)
		}
	}
}

func TestKeepersClientIsServed(t *testing.T) {
	r := newRig(market.Mainnet, Plan{})
	server := httptest.NewServer(r.Server)
	defer server.Close()
	route := must(client.New(client.Options{
		URL: server.URL, ChainID: 42161, APIKey: apiKey, Plan: client.Plan{CallsPerSecond: 1, CallsPerMonth: 100_000}, Clock: r.time,
		Router: r.OneInchRouter, Vault: r.Vault, Keeper: trader, USDC: r.USDC, Token: r.Token, TokenDecimals: 18,
	}))
	ctx, sale := context.Background(), market.SwapRequest{Pay: market.Exchange{Qty: 50 * market.Coin}, Tolerance: 20}
	quote, swap := must(route.Quote(ctx, sale.Pay)), must(route.Swap(ctx, sale))
	if dollars := quote.USD.Float(); swap.Quote != quote || dollars < 99_620 || dollars > 99_621 {
		t.Errorf("quote %+v, swap %+v", quote, swap.Quote)
	}
	r.SetBadCalldata(true)
	if _, err := route.Swap(ctx, sale); !errors.Is(err, client.ErrBadCalldata) {
		t.Errorf("bad calldata gave %v", err)
	}
}
