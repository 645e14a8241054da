package oneinch

import (
	"cmp"
	"encoding/json"
	"errors"
	"math/big"
	"strings"
	"testing"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"

	"basiskeeper/internal/rehearsal/shareddata"
)

func recorded[T any](t *testing.T, name string, count int) []T {
	t.Helper()
	var entries []T
	if err := json.Unmarshal(shareddata.Read(t, "oneinch/"+name), &entries); err != nil || len(entries) != count {
		t.Fatalf("%s: %d entries, %v", name, len(entries), err)
	}
	return entries
}

type sample struct {
	ID       string
	To       common.Address
	Value    string
	Calldata hexutil.Bytes
	Decoded  struct {
		Function, Selector              string
		SrcToken, DstToken, DstReceiver common.Address
		Amount, MinReturn               decimal
		TrailingBytes                   hexutil.Bytes
	}
}

func TestRealCalldata(t *testing.T) {
	accepted := 0
	for _, s := range recorded[sample](t, "calldata.json", 19) {
		d := s.Decoded
		value, _ := new(big.Int).SetString(cmp.Or(s.Value, "0"), 10)
		want := terms{
			router: common.HexToAddress(RouterV6), vault: d.DstReceiver, src: d.SrcToken, dst: d.DstToken,
			amount: d.Amount.Int, minReturn: d.MinReturn.Int, quoted: d.MinReturn.Int,
		}
		for _, data := range [][]byte{s.Calldata, s.Calldata[:len(s.Calldata)-len(d.TrailingBytes)]} {
			tx := &transaction{From: want.vault, To: s.To, Data: data}
			err := want.check(tx)
			switch {
			case d.Function != "swap":
				if err == nil || !strings.Contains(err.Error(), d.Selector) {
					t.Errorf("%s: got %v, want %s refused", s.ID, err, d.Function)
				}
			case err != nil:
				t.Errorf("%s: %v", s.ID, err)
			default:
				accepted++
				if tx.Value.Int = value; (want.check(tx) == nil) != (value.Sign() == 0) {
					t.Errorf("%s: with a value of %s, got %v", s.ID, value, want.check(tx))
				}
			}
		}
	}
	if accepted != 2*5 {
		t.Errorf("%d forms decoded, want five swaps with and without their tag", accepted)
	}
}

func TestRecordedResponses(t *testing.T) {
	type response struct {
		ID, Endpoint string
		Status       int
		Body         json.RawMessage
	}
	want := map[string]string{
		"quote-arb-minimal":     "246.061367",
		"quote-v60-protocols":   "0.000013",
		"quote-v61-protocols":   "246.061367",
		"swap-arb-unoswapTo":    "calldata refused: it calls 0xe2c95c82",
		"swap-v60-pmm":          "calldata refused: it carries a value of 10000000 wei",
		"error-allowance":       "HTTP 400: Not enough allowance",
		"error-rate-limit-text": "HTTP 429: The limit of requests per second",
		"error-liquidity":       "HTTP 400: INSUFFICIENT_LIQUIDITY",
	}
	for _, r := range recorded[response](t, "responses.json", len(want)) {
		body := string(r.Body)
		var reply answer
		if json.Unmarshal(r.Body, &reply) != nil {
			body = strings.Trim(body, `"`)
		}
		api, client := newAPI(t, func(o *Options) {
			if reply.Tx != nil {
				o.Vault = reply.Tx.From
			}
		})
		api.answer(r.Status, body)
		if r.Endpoint == "swap" {
			_, err := client.Swap(t.Context(), sale)
			wantNoQuote(t, err, want[r.ID])
			if errors.Is(err, ErrBadCalldata) != (r.Status == 200) {
				t.Errorf("%s: %v", r.ID, err)
			}
		} else if quote, err := client.Quote(t.Context(), sellOne); r.Status != 200 {
			wantNoQuote(t, err, want[r.ID])
		} else if err != nil || quote.USD.String() != want[r.ID] {
			t.Errorf("%s: %+v, %v", r.ID, quote, err)
		}
	}
}
