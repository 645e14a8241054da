package hyperliquid

import (
	"encoding/json"
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"basiskeeper/internal/rehearsal/shareddata"
	"basiskeeper/market"
)

func recorded[T any](t *testing.T, name string) T {
	return decoded[T](t, string(shareddata.Read(t, "hyperliquid/"+name)))
}

func TestSigningVectors(t *testing.T) {
	type vector struct {
		envelope
		Name    string
		Network market.Network
		Signer  common.Address
	}
	file := recorded[struct{ Official, Generated []vector }](t, "signing-vectors.json")
	matched := 0
	for _, v := range append(file.Official, file.Generated...) {
		e, act, err := decodeAction(encode(v.envelope))
		if err != nil {
			continue // an action that the venue's stand-in does not offer
		}
		if signer, err := e.signer(act, v.Network); err != nil || signer != v.Signer {
			t.Errorf("%s: recovered %s, %v", v.Name, signer, err)
		}
		matched++
	}
	// All but the dummy and sub-account actions.
	if matched != 52 {
		t.Errorf("%d vectors were checked", matched)
	}
}

func TestHashIsOfTheVenuesOwnSpelling(t *testing.T) {
	r := newRig(t, 0)
	digest := func(action string) common.Hash {
		e, act, err := decodeAction([]byte(`{"signature":{},"action":` + action + `}`))
		check(t, err)
		hash, err := e.digest(act, market.Mainnet)
		check(t, err)
		return hash
	}
	sloppy := strings.Replace(r.ioc("-1.0", "2450.50", false), testCloid, strings.ToUpper(testCloid[2:]), 1)
	if digest(sloppy) != digest(r.ioc("-1", "2450.5", false)) || digest(sloppy) == digest(r.ioc("-1", "2450.6", false)) {
		t.Error("the hash follows the client's spelling")
	}
}

func TestRoundingVectors(t *testing.T) {
	type vector struct {
		Px, Sz     string
		SzDecimals int
		Valid      bool
	}
	file := recorded[struct{ Prices, Sizes []vector }](t, "rounding-vectors.json")
	for _, v := range append(file.Prices, file.Sizes...) {
		a := asset{SzDecimals: v.SzDecimals}
		value, err := parseDec(v.Px + v.Sz)
		step := a.lot()
		if v.Px != "" {
			step = a.tick(value)
		}
		if valid := err == nil && value%step == 0; valid != v.Valid {
			t.Errorf("%+v: valid is %t", v, valid)
		}
	}
}

// missing lists where ours lacks a key of the recording, or has another JSON type. Nulls and empty lists match anything.
func missing(path string, theirs, ours any) (faults []string) {
	if theirs == nil || ours == nil {
		return nil
	}
	if a, b := fmt.Sprintf("%T", theirs), fmt.Sprintf("%T", ours); a != b {
		return []string{path + " is " + b + ", not " + a}
	}
	switch theirs := theirs.(type) {
	case map[string]any:
		for key, value := range theirs {
			mine, ok := ours.(map[string]any)[key]
			if !ok {
				faults = append(faults, path+"."+key+" is absent")
			}
			faults = append(faults, missing(path+"."+key, value, mine)...)
		}
	case []any:
		mine := ours.([]any)
		if len(theirs) == 2 && len(mine) == 2 { // perhaps a pair of unlike things
			faults = missing(path+"[1]", theirs[1], mine[1])
		}
		if len(theirs) > 0 && len(mine) > 0 {
			faults = append(faults, missing(path+"[0]", theirs[0], mine[0])...)
		}
	}
	return faults
}

func TestAnswersHaveTheRecordedShapes(t *testing.T) {
	r := newRig(t, 5000)
	r.trade("-1", "2490")
	r.PayFunding(1e-5)
	r.Credit(Deposit{User: master, Route: market.CCTP, MicroUSD: 10e6, FeeMicroUSD: 200_000, ToSpot: true})
	fields := `"coin":"ETH","startTime":0,"oid":"` + testCloid + `","req":{"coin":"ETH","interval":"1h","startTime":0}`
	for _, name := range []string{
		"meta", "metaAndAssetCtxs", "l2Book", "clearinghouseState", "orderStatus", "historicalOrders", "userFillsByTime",
		"userFunding", "userNonFundingLedgerUpdates", "fundingHistory", "candleSnapshot", "account-misc",
	} {
		type entry struct {
			Date     string
			Request  struct{ Type string }
			Response any
		}
		for _, e := range recorded[[]entry](t, "recorded/info-"+name+".json") {
			if name == "clearinghouseState" && strings.Contains(e.Date, "2023") {
				continue // the venue has since changed this answer
			}
			r.wait(time.Minute)
			ours := r.ask(e.Request.Type, fields)
			if ours == "[]" {
				t.Errorf("%s is empty", e.Request.Type)
			}
			for _, fault := range missing(e.Request.Type, e.Response, decoded[any](t, ours)) {
				t.Error(fault)
			}
		}
	}
}

func TestFramesHaveTheRecordedShapes(t *testing.T) {
	r := newRig(t, 5000)
	l := r.listen(allTopics...)
	l.write(`{"method":"ping"}`)
	l.heard()
	r.trade("-1", "2490")
	l.write(`{"method":"ping"}`)
	l.subscribe("activeAssetData")
	ours := map[string]any{}
	for line := range strings.Lines(l.heard()) {
		f := decoded[frame](t, line)
		ours[f.Channel] = f.Data
	}
	for _, e := range recorded[[]struct{ Frame json.RawMessage }](t, "recorded/ws-frames.json") {
		f := decoded[frame](t, string(e.Frame))
		mine, sent := ours[f.Channel]
		if !sent && f.Channel != "trades" {
			t.Errorf("nothing came on %s", f.Channel)
		}
		for _, fault := range missing(f.Channel, f.Data, mine) {
			if !strings.Contains(fault, "liquidation") { // the recorded fill is against someone else's
				t.Error(fault)
			}
		}
	}
}
