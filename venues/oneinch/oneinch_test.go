package oneinch

import (
	"bytes"
	"errors"
	"io"
	"math"
	"math/big"
	"net/http"
	"net/url"
	"strings"
	"testing"

	"github.com/ethereum/go-ethereum/common"

	"basiskeeper/market"
)

func wantNoQuote(t *testing.T, err error, cause string) {
	t.Helper()
	if !errors.Is(err, market.ErrNoQuote) || !strings.Contains(err.Error(), cause) {
		t.Fatalf("got %v, want ErrNoQuote because of %q", err, cause)
	}
}

func TestSwapAsksAsAContractAndForwardsTheBytes(t *testing.T) {
	api, client := newAPI(t, func(o *Options) { o.ExcludedProtocols = []string{"PMM1", "PMM2"} })
	swap, err := client.Swap(t.Context(), sale)
	if err != nil {
		t.Fatal(err)
	}
	if want := honestOffer(weth, usdc, big.NewInt(1e18), 0.5).calldata(); !bytes.Equal(swap.Calldata, want) {
		t.Errorf("calldata %x, want %x", swap.Calldata, want)
	}
	if swap.Route != "1inch" || swap.Router != RouterV6 ||
		swap.Quote != (market.Exchange{Qty: market.Coin, USD: 2000 * market.Dollar}) ||
		swap.Floor != (market.Exchange{Qty: market.Coin, USD: 1990 * market.Dollar}) {
		t.Errorf("got %+v", swap)
	}
	want := url.Values{
		"src": {weth.Hex()}, "dst": {usdc.Hex()}, "amount": {"1000000000000000000"}, "slippage": {"0.5"},
		"from": {vaultAddress.Hex()}, "receiver": {vaultAddress.Hex()}, "origin": {keeper.Hex()}, "excludedProtocols": {"PMM1,PMM2"},
		"compatibility": {"true"}, "allowPartialFill": {"false"}, "disableEstimate": {"true"},
	}
	requests, _ := api.seen()
	if len(requests) != 1 || requests[0].RequestURI != "/swap/v6.1/42161/swap?"+want.Encode() {
		t.Errorf("%d calls, the first to %s", len(requests), requests[0].RequestURI)
	}
	if got := requests[0].Header.Get("Authorization"); got != "Bearer "+testKey {
		t.Errorf("Authorization is %q", got)
	}
}

func TestQuoteScalesByTheTokensDecimals(t *testing.T) {
	for _, c := range []struct {
		decimals       uint8
		pay, want      market.Exchange
		sent, received string
	}{
		{8, sellOne, market.Exchange{Qty: market.Coin, USD: 90_000 * market.Dollar}, "100000000", "90000000000"},
		{8, market.Exchange{BuySpot: true, USD: 9e6}, market.Exchange{BuySpot: true, USD: 9e6, Qty: 10_000}, "9000000", "10000"},
		{18, market.Exchange{BuySpot: true, USD: 9e6, Qty: 7}, market.Exchange{BuySpot: true, USD: 9e6, Qty: 4500e8}, "9000000", "4500000000009999999999"},
	} {
		api, client := newAPI(t, func(o *Options) { o.TokenDecimals, o.Version, o.URL = c.decimals, "v6.0", o.URL+"/proxy/" })
		api.answer(http.StatusOK, `{"dstAmount":"`+c.received+`","feePercent":0.3}`)
		got, err := client.Quote(t.Context(), c.pay)
		requests, _ := api.seen()
		asked := requests[0].URL
		if err != nil || got != c.want || asked.Query().Get("amount") != c.sent || asked.Path != "/proxy/swap/v6.0/42161/quote" {
			t.Errorf("%+v: got %+v, %v from %s", c, got, err, asked)
		}
	}
}

func TestHonestAnswersPassAtAnyToleranceAndSize(t *testing.T) {
	_, client := newAPI(t)
	for _, pay := range []market.Exchange{sellOne, {Qty: 1}, {Qty: 123_456_789_012}, {BuySpot: true, USD: 1001}, {BuySpot: true, USD: 987_654_321_987}} {
		for _, tolerance := range []market.Bps{0, 0.4, 7, 12.99, 300, 5000} {
			swap, err := client.Swap(t.Context(), market.SwapRequest{Pay: pay, Tolerance: tolerance})
			if err != nil || swap.Floor != swap.Quote.Less(tolerance) {
				t.Fatalf("%+v at %g bps: %+v, %v", pay, tolerance, swap.Floor, err)
			}
		}
	}
}

func TestHarmlessVariantsOfCalldataPass(t *testing.T) {
	for name, change := range map[string]func(*offer){
		"no trailing tag":        func(o *offer) { o.tail = o.tail[:len(o.tail)-4] },
		"the caller as receiver": func(o *offer) { o.words[dstReceiverWord] = new(big.Int) },
		"a floor at the quote":   func(o *offer) { o.words[minReturnWord] = o.dstAmount },
		"a floor rounded down":   func(o *offer) { o.words[minReturnWord] = big.NewInt(1_989_999_999) },
	} {
		api, client := newAPI(t)
		api.stage(change, nil)
		if _, err := client.Swap(t.Context(), sale); err != nil {
			t.Errorf("%s: %v", name, err)
		}
	}
}

func TestSpoiledCalldataIsRefused(t *testing.T) {
	word := func(n int, value *big.Int) func(*offer) { return func(o *offer) { o.words[n] = value } }
	huge := new(big.Int).Lsh(big.NewInt(1), 255)
	for name, c := range map[string]struct {
		spoil func(*offer)
		cause string
	}{
		"a floor of 1 wei":        {word(minReturnWord, big.NewInt(1)), "floor of 1 "},
		"a floor of zero":         {word(minReturnWord, new(big.Int)), "floor of 0 "},
		"a floor 2 bps too low":   {word(minReturnWord, big.NewInt(1_989_600_000)), "floor"},
		"a floor above the quote": {word(minReturnWord, big.NewInt(2_000_000_001)), "floor"},
		"a stranger as receiver":  {word(dstReceiverWord, stranger.Big()), "receiver"},
		"a dirty receiver":        {word(dstReceiverWord, new(big.Int).Add(huge, vaultAddress.Big())), "not an address"},
		"another input token":     {word(srcTokenWord, usdc.Big()), "sells the token"},
		"another output token":    {word(dstTokenWord, stranger.Big()), "buys the token"},
		"one wei more":            {word(amountWord, big.NewInt(1e18+1)), "amount"},
		"one wei less":            {word(amountWord, big.NewInt(1e18-1)), "amount"},
		"partial fill":            {word(flagsWord, big.NewInt(1)), "flags"},
		"Permit2":                 {word(flagsWord, big.NewInt(4)), "flags"},
		"an unknown flag":         {word(flagsWord, huge), "flags"},
		"data inside the head":    {word(dataOffsetWord, big.NewInt(224)), "misplaced"},
		"data beyond the end":     {word(dataOffsetWord, huge), "misplaced"},
		"data cut short":          {func(o *offer) { o.tail = o.tail[:wordSize+4] }, "cut short"},
		"oversized data":          {func(o *offer) { o.tail = append(o.tail, make([]byte, maxCalldataBytes)...) }, "size"},
		"unoswap":                 {func(o *offer) { o.selector = []byte{0x83, 0x80, 0x0a, 0x8e} }, "0x83800a8e"},
		"the V5 router":           {func(o *offer) { o.to = common.HexToAddress("0x1111111254EEB25477B68fb85Ed929f73A960582") }, "not to the router"},
		"another caller":          {func(o *offer) { o.from = keeper }, "caller"},
		"ETH attached":            {func(o *offer) { o.value = "1" }, "value"},
	} {
		t.Run(name, func(t *testing.T) {
			api, client := newAPI(t)
			api.stage(c.spoil, nil)
			swap, err := client.Swap(t.Context(), sale)
			wantNoQuote(t, err, c.cause)
			if !errors.Is(err, ErrBadCalldata) || swap.Calldata != nil {
				t.Errorf("got %+v, %v", swap, err)
			}
		})
	}
}

func TestARouteThatNeedsStateOverridesIsDeclinedWithoutAlarm(t *testing.T) {
	api, client := newAPI(t)
	api.stage(func(o *offer) { o.overridesAccount = true }, nil)
	_, err := client.Swap(t.Context(), sale)
	wantNoQuote(t, err, "state overrides")
	if errors.Is(err, ErrBadCalldata) {
		t.Errorf("%v counts as bad calldata", err)
	}
}

func TestUnusableBodies(t *testing.T) {
	for body, cause := range map[string]string{
		``:                     "unreadable",
		`<html>hello</html>`:   "unreadable",
		`{}`:                   "no dstAmount",
		`{"dstAmount":null}`:   "whole number",
		`{"dstAmount":"-5"}`:   "whole number",
		`{"dstAmount":"1e9"}`:  "whole number",
		`{"dstAmount":"0"}`:    "too small",
		`{"dstAmount":"2000"}`: "no transaction",
		`{"dstAmount":"1` + strings.Repeat("0", 40) + `"}`:                    "out of range",
		`{"dstAmount":"5","pad":"` + strings.Repeat("x", maxBodyBytes) + `"}`: "over the limit of 1024 KiB",
	} {
		api, client := newAPI(t)
		api.answer(http.StatusOK, body)
		_, err := client.Swap(t.Context(), sale)
		wantNoQuote(t, err, cause)
	}
}

func TestSenselessRequestsCostNoCall(t *testing.T) {
	api, client := newAPI(t)
	for _, pay := range []market.Exchange{{}, {Qty: -1}, {BuySpot: true, Qty: market.Coin}} {
		_, err := client.Quote(t.Context(), pay)
		wantNoQuote(t, err, "not above zero")
	}
	for _, tolerance := range []market.Bps{-1, 5001, market.Bps(math.NaN())} {
		_, err := client.Swap(t.Context(), market.SwapRequest{Pay: sellOne, Tolerance: tolerance})
		wantNoQuote(t, err, "tolerance")
	}
	if api.calls() != 0 || client.Usage().Calls != 0 {
		t.Errorf("made %d calls and counted %d", api.calls(), client.Usage().Calls)
	}
}

func TestSecretsNeverReachAnError(t *testing.T) {
	const proxySecret = "pr0xy-s3cret"
	echo := func(status int, prefix, suffix string) http.HandlerFunc {
		return func(w http.ResponseWriter, r *http.Request) {
			w.Header().Set("Location", r.URL.Path)
			w.WriteHeader(status)
			_, _ = io.WriteString(w, prefix+r.Header.Get("Authorization")+" "+r.URL.Path+suffix)
		}
	}
	for name, fault := range map[string]http.HandlerFunc{
		"echoed in text":     echo(http.StatusUnauthorized, "bad key ", ""),
		"echoed in JSON":     echo(http.StatusForbidden, `{"description":"`, `"}`),
		"echoed at the cut":  echo(http.StatusBadGateway, strings.Repeat("x", maxQuotedRunes-15), ""),
		"a redirect":         echo(http.StatusFound, "", ""),
		"the line goes dead": func(http.ResponseWriter, *http.Request) { panic(http.ErrAbortHandler) },
	} {
		api, client := newAPI(t, func(o *Options) { o.URL += "/" + proxySecret })
		api.stage(nil, fault)
		for range 2 { // the second is refused by the backoff, which repeats the cause
			_, err := client.Quote(t.Context(), sellOne)
			if err == nil || strings.Contains(err.Error(), testKey[:6]) || strings.Contains(err.Error(), proxySecret) {
				t.Errorf("%s: %v", name, err)
			}
		}
		if api.calls() != 1 {
			t.Errorf("%s: %d calls", name, api.calls())
		}
	}
}

func TestNewRefusesBadOptions(t *testing.T) {
	api, _ := newAPI(t)
	for cause, spoil := range map[string]func(*Options){
		"URL":       func(o *Options) { o.URL = "" },
		"https://":  func(o *Options) { o.URL = "://" + testKey },
		"API key":   func(o *Options) { o.APIKey += "\n" },
		"plan":      func(o *Options) { o.Plan = Plan{} },
		"addresses": func(o *Options) { o.Keeper = common.Address{} },
		"different": func(o *Options) { o.Token = usdc },
		"chain id":  func(o *Options) { o.ChainID = 0 },
	} {
		options := api.options()
		spoil(&options)
		if _, err := New(options); err == nil || !strings.Contains(err.Error(), cause) || strings.Contains(err.Error(), testKey) {
			t.Errorf("want %q, got %v", cause, err)
		}
	}
}

func TestPlanNamed(t *testing.T) {
	if plan, err := PlanNamed("Startup"); err != nil || plan.Fee != 20 {
		t.Errorf("got %+v, %v", plan, err)
	}
	if _, err := PlanNamed("gold"); err == nil || !strings.Contains(err.Error(), "dev, startup, professional, business") {
		t.Errorf("got %v", err)
	}
}
