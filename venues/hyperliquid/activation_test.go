package hyperliquid

import (
	"context"
	"errors"
	"testing"

	"basiskeeper/market"
)

func TestActivationFeeIsOwedUnlessKnownToBePaid(t *testing.T) {
	for answer, want := range map[string]string{
		`{"fee":"1.5","userHasSentTx":true}`:    "1.5",
		`{"fee":"0.0","userHasSentTx":true}`:    "0",
		`{"fee":"0.0","userHasSentTx":false}`:   "1",
		`{"fee":"-1.0","userHasSentTx":true}`:   "1",
		`{"fee":"5000.0","userHasSentTx":true}`: "1",
		`{"userHasSentTx":true}`:                "1",
		"null":                                  "1",
		"":                                      "1",
	} {
		if got := must(newClient(t, healthy(answers{"preTransferCheck": answer})).Standing(t.Context())).ActivationFee; got != usd(want) {
			t.Errorf("%q gave %s, want %s", answer, got, want)
		}
	}
	ended, end := context.WithCancel(t.Context())
	end()
	equal(t, errors.Is(errOf(newClient(t, healthy(nil)).ActivationFee(ended)), context.Canceled), true)
}

func TestAPaidActivationFeeIsAskedAboutOnce(t *testing.T) {
	venue := &tap{next: healthy(nil)}
	c := newClient(t, venue)
	equal(t, must(c.ActivationFee(t.Context()))+must(c.ActivationFee(t.Context())), 0)
	equal(t, venue.seen(), []string{spell(`{"type":"preTransferCheck","user":"$US","source":"$US"}`)})
}

func TestTheLedgerShowsTheActivationFeePaid(t *testing.T) {
	for delta, want := range map[string]market.USD{
		`"type":"withdraw","usdc":"99.0","fee":"2.0","nonce":42000`: usd("-101"),
		`"type":"send","token":"USDC","amount":"100.0","fee":"1.002","feeToken":"USDC","nonce":42,"user":"$US","sourceDex":"",` +
			`"destination":"0x2000000000000000000000000000000000000000","destinationDex":"spot"`: usd("-101.002"),
	} {
		c := newClient(t, answers{"userNonFundingLedgerUpdates": `[{"time":1790000000000,"delta":{` + delta + `}}]`})
		equal(t, must(c.ActivationFee(t.Context())), market.Dollar)
		row := must(c.Ledger(t.Context(), start))[0]
		equal(t, row.Amount, want)
		equal(t, row.Nonce, 42)
		equal(t, must(c.ActivationFee(t.Context())), 0)
	}
}
