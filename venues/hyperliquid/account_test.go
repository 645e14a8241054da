package hyperliquid

import (
	"errors"
	"maps"
	"net/http"
	"strings"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"basiskeeper/internal/input"
	"basiskeeper/market"
)

const (
	shortPosition = `{"position":{"coin":"ETH","szi":"-4.0"}}`
	shortAccount  = `{"marginSummary":{"totalRawUsd":"12495.5000000002","totalNtlPos":"10000.0"},"withdrawable":"495.5",` +
		`"assetPositions":[` + shortPosition + `],"time":1790000000500}`
	meta = `{"universe":[{"name":"OLD","szDecimals":0,"maxLeverage":3,"marginTableId":3,"isDelisted":true},
		{"name":"ETH","szDecimals":4,"maxLeverage":25,"marginTableId":55}],
		"marginTables":[[55,{"marginTiers":[{"lowerBound":"0.0","maxLeverage":25},{"lowerBound":"100000000.0","maxLeverage":15}]}]]}`
)

// healthy returns a venue with a working account, but for the given changes.
func healthy(changes answers) answers {
	venue := answers{
		"meta":                   meta,
		"metaAndAssetCtxs":       `[` + meta + `,[{"funding":"odd"},{"funding":"-0.00001","markPx":"2500.1","oraclePx":"2501.0"}]]`,
		"l2Book":                 `{"coin":"ETH","time":77,"levels":[[{"px":"2499.9","sz":"1.0"}],[{"px":"2500.1","sz":"2.0"}]]}`,
		"clearinghouseState":     shortAccount,
		"orderStatus":            `{"status":"unknownOid"}`,
		"userRole":               `{"role":"user"}`,
		"userAbstraction":        `"disabled"`,
		"userRateLimit":          `{"nRequestsUsed":100,"nRequestsCap":10000,"nRequestsSurplus":0}`,
		"extraAgents":            `[{"address":"$STRANGER","validUntil":1},{"address":"$AGENT","validUntil":1790003600000}]`,
		"userFees":               `{"userCrossRate":"0.00045"}`,
		"activeAssetData":        `{"leverage":{"type":"cross","value":10}}`,
		"spotClearinghouseState": `{"balances":[{"coin":"BIG","total":"999999999999999.0"},{"coin":"USDC","total":"19.9969999"}]}`,
		"usdcRouting":            `{"depositRoute":"cctp","withdrawalRoute":"bridge"}`,
		"preTransferCheck":       `{"fee":"0.0","isSanctioned":false,"userExists":true,"userHasSentTx":true}`,
		"userFillsByTime":        `[]`,
	}
	maps.Copy(venue, changes)
	return venue
}

func TestWrongOptionsAreRefusedByName(t *testing.T) {
	for words, change := range map[string]func(*Options){
		"URL is missing":      func(o *Options) { o.URL = "" },
		"http:// or https://": func(o *Options) { o.URL = "http://hunter2 /" },
		"ws:// or wss://":     func(o *Options) { o.StreamURL = "http://127.0.0.1:0/hunter2" },
		"not a Hyperliquid":   func(o *Options) { o.Network = "" },
		"no Hyperliquid coin": func(o *Options) { o.Coin = "" },
		"positive duration":   func(o *Options) { o.StaleAfter = -1 },
		"account's own key":   func(o *Options) { o.Account = stranger },
		"an agent's address":  func(o *Options) { o.Account = addressOf(agentKey) },
	} {
		o := Options{URL: "http://127.0.0.1:0", Network: market.Mainnet, Coin: "ETH", Agent: agentKey, Master: masterKey}
		change(&o)
		_, err := New(o)
		failsWith(t, err, words)
		equal(t, input.IsError(err) && !strings.Contains(err.Error(), "hunter2"), true)
	}
}

func TestMarketReads(t *testing.T) {
	c, ctx := newClient(t, healthy(nil)), t.Context()
	equal(t, must(c.Instrument(ctx)), market.Instrument{
		Coin: "ETH", Asset: 1, Lot: qty("0.0001"), MaxLeverage: 25,
		Tiers: []market.MarginTier{{MaxLeverage: 25}, {From: usd("100000000"), MaxLeverage: 15}},
	})
	equal(t, decoded[envelope[leverageAction]](must(c.SignLeverage(5)).Body).Action, leverageAction{"updateLeverage", 1, true, 5})
	equal(t, must(c.Mark(ctx)), market.Mark{Price: price("2500.1"), Oracle: price("2501"), FundingRate: -0.00001})
	equal(t, new(must(c.Book(ctx))).Mid(), price("2500"))
	equal(t, must(c.VenueTime(ctx)), fromMillis(1790000000500))

	old := newClient(t, healthy(nil), watching(common.Address{}, "OLD"))
	equal(t, must(old.Instrument(ctx)), market.Instrument{Coin: "OLD", Lot: market.Coin, MaxLeverage: 3, Tiers: []market.MarginTier{{MaxLeverage: 3}}, Delisted: true})
	failsWith(t, errOf(old.Book(ctx)), "book for OLD")
	failsWith(t, errOf(old.Mark(ctx)), "context for OLD")
	equal(t, errOf(old.Account(ctx)), errNoAccount)
	equal(t, must(newClient(t, healthy(nil), watching(common.Address{}, "ETH")).VenueTime(ctx)), fromMillis(77))

	failsWith(t, errOf(newClient(t, healthy(nil), watching(us, "eth")).Instrument(ctx)), "write it as ETH")
	for _, change := range [][2]string{{`"szDecimals":4,`, ""}, {`"szDecimals":4`, `"szDecimals":9`}, {"[[55", "[[56"}, {`"0.0"`, `"5.0"`}, {":15", ":0"}} {
		failsWith(t, errOf(newClient(t, answers{"meta": strings.Replace(meta, change[0], change[1], 1)}).Instrument(ctx)), "incomplete")
	}
}

func TestAccount(t *testing.T) {
	withOther := strings.Replace(shortAccount, shortPosition, `{"position":{"coin":"BTC","szi":"1.0"}},`+shortPosition, 1)
	venue := &tap{next: answers{"clearinghouseState": withOther}}
	equal(t, must(newClient(t, venue).Account(t.Context())), market.Account{
		Time: fromMillis(1790000000500), RawUSD: usd("12495.5"), Short: qty("4"), Withdrawable: usd("495.5"), OtherCoins: 1,
	})
	equal(t, venue.seen(), []string{spell(`{"type":"clearinghouseState","user":"$US"}`)})
}

func TestIncompleteAccountIsNeverAZero(t *testing.T) {
	bodies := []string{"", "null", "{}", "[]", "<html>", shortAccount[:60]}
	for _, change := range [][2]string{
		{"totalRawUsd", "other"}, {`"12495.5000000002"`, "null"}, {`"12495.5000000002"`, `""`}, {`"12495.5000000002"`, `"NaN"`},
		{"withdrawable", "other"}, {"assetPositions", "other"}, {shortPosition, ""}, {shortPosition, "{}"},
		{"szi", "other"}, {"coin", "other"}, {"time", "other"},
	} {
		bodies = append(bodies, strings.Replace(shortAccount, change[0], change[1], 1))
	}
	for _, body := range bodies {
		if account, err := newClient(t, always(http.StatusOK, body)).Account(t.Context()); err == nil {
			t.Errorf("%s gave %+v", body, account)
		}
	}
}

func TestOrderStatus(t *testing.T) {
	for body, want := range map[string]market.OrderStatus{
		`{"status":"unknownOid"}`:                                   market.OrderUnknown,
		`{"status":"order","order":{"status":"open"}}`:              market.OrderOpen,
		`{"status":"order","order":{"status":"filled"}}`:            market.OrderEnded,
		`{"status":"order","order":{"status":"iocCancelRejected"}}`: market.OrderEnded,
		`{"status":"order"}`:                                        "",
		`{}`:                                                        "",
	} {
		venue := &tap{next: answers{"orderStatus": body}}
		got, err := newClient(t, venue).OrderStatus(t.Context(), orderID)
		equal(t, got, want)
		equal(t, err != nil, want == "")
		equal(t, venue.seen(), []string{spell(`{"type":"orderStatus","user":"$US","oid":"` + orderID + `"}`)})
	}
}

func TestAgentGivenAsTheAccountIsRefused(t *testing.T) {
	for role, fix := range map[string]string{`{"role":"agent","data":{"user":"$US"}}`: us.Hex(), `{"role":"missing"}`: "master key's address"} {
		err := newClient(t, healthy(answers{"userRole": role}), watching(addressOf(agentKey), "ETH")).CheckAccount(t.Context())
		equal(t, errors.Is(err, errAgentAsAccount) && input.IsError(err), true)
		failsWith(t, err, fix)
	}
}

func TestOnlyStandardModePasses(t *testing.T) {
	for _, mode := range []string{"unifiedAccount", "portfolioMargin", "dexAbstraction", "default", "somethingNew"} {
		c := newClient(t, healthy(answers{"userAbstraction": `"` + mode + `"`}))
		for _, err := range []error{c.CheckAccount(t.Context()), errOf(c.Standing(t.Context()))} {
			equal(t, errors.Is(err, ErrAccountMode), true)
			failsWith(t, err, mode)
			failsWith(t, err, "switch it to standard mode")
		}
	}
	for _, venue := range []answers{nil, {"userRole": `{"role":"missing"}`, "userAbstraction": `"default"`}} {
		c := newClient(t, healthy(venue))
		equal(t, errors.Join(c.CheckAccount(t.Context()), errOf(c.Standing(t.Context()))), nil)
	}
	_, err := newClient(t, healthy(answers{"activeAssetData": `{"leverage":{"type":"isolated","value":3}}`})).Standing(t.Context())
	equal(t, errors.Is(err, ErrAccountMode), true)
	failsWith(t, err, "switch it to cross")
}

func TestStanding(t *testing.T) {
	want := market.Standing{
		RequestsLeft: 9900, AgentExpiry: start.Add(time.Hour), TakerFee: 4.5, Leverage: 10, SpotUSD: usd("19.996999"),
		DepositRoute: market.CCTP, WithdrawalRoute: market.Bridge2,
	}
	equal(t, must(newClient(t, healthy(nil)).Standing(t.Context())), want)

	want.DepositRoute, want.WithdrawalRoute, want.AgentExpiry = "", "", time.Time{}
	equal(t, must(newClient(t, healthy(answers{"usdcRouting": "", "extraAgents": "[]"})).Standing(t.Context())), want)

	for _, kind := range []string{"userAbstraction", "userRateLimit", "userFees", "activeAssetData", "spotClearinghouseState", "extraAgents"} {
		failsWith(t, errOf(newClient(t, healthy(answers{kind: "{}"})).Standing(t.Context())), kind)
	}
}

func TestAgentApproval(t *testing.T) {
	agent := addressOf(agentKey)
	for _, test := range []struct {
		venue answers
		want  Approval
	}{
		{nil, Approval{agent, true, start.Add(time.Hour)}},
		{answers{"extraAgents": `[{"address":"$AGENT","validUntil":5}]`}, Approval{agent, false, fromMillis(5)}},
		{answers{"extraAgents": "[]", "userRole": `{"role":"agent","data":{"user":"$US"}}`}, Approval{Agent: agent, Approved: true}},
		{answers{"extraAgents": "[]", "userRole": `{"role":"agent","data":{"user":"$STRANGER"}}`}, Approval{Agent: agent}},
		{answers{"extraAgents": "[]", "userRole": `{"role":"missing"}`}, Approval{Agent: agent}},
	} {
		equal(t, must(newClient(t, healthy(test.venue)).AgentApproval(t.Context())), test.want)
	}
}
