package uniswap

import (
	"context"
	"encoding/hex"
	"errors"
	"fmt"
	"math"
	"math/big"
	"strings"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum"
	"github.com/ethereum/go-ethereum/common"

	"basiskeeper/market"
)

func repeated(digits string) common.Address { return common.HexToAddress(strings.Repeat(digits, 20)) }

// throughWETH is an 8-decimal token, aa…, sold for USDC, cc…, by way of bb….
func throughWETH() Options {
	return Options{
		Quoter: repeated("01"), Router: repeated("02"), Vault: repeated("dd"),
		Token: repeated("aa"), USDC: repeated("cc"), TokenDecimals: 8,
		Path: []Hop{{Fee: 3000, To: repeated("bb")}, {Fee: 500, To: repeated("cc")}},
	}
}

// cannedNode gives one answer to every call.
type cannedNode struct {
	output []byte
	err    error
	calls  []ethereum.CallMsg
}

func (n *cannedNode) CallContract(_ context.Context, call ethereum.CallMsg, _ *big.Int) ([]byte, error) {
	n.calls = append(n.calls, call)
	return n.output, n.err
}

func words(values ...any) string {
	return fmt.Sprintf(strings.Repeat("%064x", len(values)), values...)
}

// quoterOutput is QuoterV2's answer for two pools.
func quoterOutput(amount, secondSqrtPrice *big.Int) []byte {
	return common.FromHex(words(amount, 0x80, 0xe0, 90_000, 2, 1<<60, secondSqrtPrice, 2, 1, 1))
}

var (
	fairSqrtPrice = big.NewInt(1 << 61)
	deadline      = time.Unix(1_800_000_000, 0)
)

func newClient(t *testing.T, node ethereum.ContractCaller, options Options) *Client {
	t.Helper()
	client, err := New(node, options)
	if err != nil {
		t.Fatal(err)
	}
	return client
}

func TestCalldataWordByWord(t *testing.T) {
	aa, bb, cc := strings.Repeat("aa", 20), strings.Repeat("bb", 20), strings.Repeat("cc", 20)
	for name, c := range map[string]struct {
		pay, floor      market.Exchange
		path            string
		in, out, minOut int64
	}{
		"sell": {market.Exchange{Qty: 1e8}, market.Exchange{Qty: 1e8, USD: 89_550e6}, aa + "000bb8" + bb + "0001f4" + cc, 1e8, 90_000e6, 89_550e6},
		"buy":  {market.Exchange{BuySpot: true, USD: 900e6}, market.Exchange{BuySpot: true, USD: 900e6, Qty: 995_000}, cc + "0001f4" + bb + "000bb8" + aa, 900e6, 1e6, 995_000},
	} {
		node := &cannedNode{output: quoterOutput(big.NewInt(c.out), fairSqrtPrice)}
		swap, err := newClient(t, node, throughWETH()).Swap(t.Context(), market.SwapRequest{Pay: c.pay, Tolerance: 50, Deadline: deadline})
		if err != nil || len(node.calls) != 1 {
			t.Fatalf("%s: %v after %d calls", name, err, len(node.calls))
		}
		path := words(66) + c.path + strings.Repeat("00", 30)
		if got := hex.EncodeToString(node.calls[0].Data); got != "cdca1753"+words(0x40, c.in)+path || *node.calls[0].To != repeated("01") {
			t.Errorf("%s: asked %s for %s", name, node.calls[0].To, got)
		}
		exactInput := "b858183f" + words(0x20, 0x80, repeated("dd").Big(), c.in, c.minOut) + path
		want := "5ae401dc" + words(deadline.Unix(), 0x40, 1, 0x20, len(exactInput)/2) + exactInput + strings.Repeat("00", 28)
		if got := hex.EncodeToString(swap.Calldata); got != want {
			t.Errorf("%s: calldata\n%s, want\n%s", name, got, want)
		}
		if swap.Floor != c.floor || swap.Quote.ReceivedUnits(8).Int64() != c.out || swap.Route != "uniswap" || swap.Router != repeated("02").Hex() {
			t.Errorf("%s: got %+v", name, swap)
		}
	}
}

func TestWhatCannotBeServed(t *testing.T) {
	fair := cannedNode{output: quoterOutput(big.NewInt(1e9), fairSqrtPrice)}
	sale := market.SwapRequest{Pay: market.Exchange{Qty: market.Coin}, Deadline: deadline}
	for name, c := range map[string]struct {
		node    cannedNode
		request market.SwapRequest
		cause   string
	}{
		"node down":       {cannedNode{err: errors.New("connection refused")}, sale, "connection refused"},
		"no quoter there": {cannedNode{}, sale, "check the quoter's address"},
		"answer cut":      {cannedNode{output: fair.output[:170]}, sale, "check the quoter's address"},
		"drained down":    {cannedNode{output: quoterOutput(big.NewInt(1e9), lowestSqrtPrice)}, sale, "more than a pool"},
		"drained up":      {cannedNode{output: quoterOutput(big.NewInt(1e9), highestSqrtPrice)}, sale, "more than a pool"},
		"nothing out":     {cannedNode{output: quoterOutput(new(big.Int), fairSqrtPrice)}, sale, "too small"},
		"absurd output":   {cannedNode{output: quoterOutput(highestSqrtPrice, fairSqrtPrice)}, sale, "out of range"},
		"nothing in":      {fair, market.SwapRequest{Deadline: deadline}, "not above zero"},
		"no deadline":     {fair, market.SwapRequest{Pay: sale.Pay}, "deadline"},
		"no floor":        {fair, market.SwapRequest{Pay: sale.Pay, Deadline: deadline, Tolerance: 10_000}, "tolerance"},
		"NaN tolerance":   {fair, market.SwapRequest{Pay: sale.Pay, Deadline: deadline, Tolerance: market.Bps(math.NaN())}, "tolerance"},
	} {
		_, err := newClient(t, &c.node, throughWETH()).Swap(t.Context(), c.request)
		if !errors.Is(err, market.ErrNoQuote) || !strings.Contains(err.Error(), c.cause) {
			t.Errorf("%s: got %v, want ErrNoQuote because of %q", name, err, c.cause)
		}
	}
}

func TestNewRefusesBadOptions(t *testing.T) {
	for cause, spoil := range map[string]func(*Options){
		"required":        func(o *Options) { o.Vault = common.Address{} },
		"must lead":       func(o *Options) { o.Path = nil },
		"to USDC":         func(o *Options) { o.Path = o.Path[:1] },
		"fee of 0":        func(o *Options) { o.Path[0].Fee = 0 },
		"fee of 16777716": func(o *Options) { o.Path[1].Fee = 1<<24 + 500 },
		"each token once": func(o *Options) { o.Path[0].To = o.Token },
		"none as zero":    func(o *Options) { o.Path[0].To = common.Address{} },
	} {
		options := throughWETH()
		spoil(&options)
		if _, err := New(&cannedNode{}, options); err == nil || !strings.Contains(err.Error(), cause) {
			t.Errorf("want %q, got %v", cause, err)
		}
	}
}
