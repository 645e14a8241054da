package hyperliquid

import (
	"cmp"
	"encoding/json"
	"net/http"
	"slices"

	"github.com/ethereum/go-ethereum/common"

	"basiskeeper/market"
)

const (
	rowsPerPage  = 500
	fillsPerPage = 2000
)

type infoRequest struct {
	Type            string          `json:"type"`
	User            *common.Address `json:"user"`
	Source          *common.Address `json:"source"`
	Coin            string          `json:"coin"`
	OID             json.RawMessage `json:"oid"`
	AggregateByTime bool            `json:"aggregateByTime"`
	span
	bookView
	Req struct {
		Coin     string `json:"coin"`
		Interval string `json:"interval"`
		span
	} `json:"req"`
}

// unknownCoin is the venue's unhelpful answer to a name that it does not list.
var unknownCoin = reply{status: http.StatusInternalServerError, body: []byte("null")}

func infoWeight(kind string) int {
	switch kind {
	case "l2Book", "allMids", "clearinghouseState", "orderStatus", "spotClearinghouseState", "exchangeStatus":
		return 2
	case "userRole":
		return 60
	}
	return 20
}

func (v *Venue) info(body []byte) reply {
	var r infoRequest
	if json.Unmarshal(body, &r) != nil {
		return unreadable
	}
	v.mu.Lock()
	defer v.mu.Unlock()
	switch {
	case v.faults.InfoDown:
		return badGateway
	case !v.admit(infoWeight(r.Type)):
		return throttled
	}
	return cmp.Or(v.frozen, v).lookUp(r)
}

func (v *Venue) lookUp(r infoRequest) reply {
	switch r.Type {
	case "perpsAtOpenInterestCap":
		if v.faults.AtOpenInterestCap {
			return answer([]string{v.Coin})
		}
		return answer([]string{})
	case "meta":
		return answer(v.universe)
	case "metaAndAssetCtxs":
		contexts := make([]assetCtx, len(v.universe.Assets))
		for i, listed := range v.universe.Assets {
			contexts[i] = v.assetCtx(listed.Name)
		}
		return answer([]any{v.universe, contexts})
	case "allMids":
		return answer(v.allMids())
	case "exchangeStatus":
		return answer(object{"specialStatuses": nil, "time": v.nowMs()})
	case "usdcRouting":
		route := "cctp"
		if v.MarginRoute == market.Bridge2 {
			route = "bridge"
		}
		return answer(object{"depositRoute": route, "withdrawalRoute": route})
	case "l2Book", "fundingHistory", "candleSnapshot":
		return v.coinInfo(r)
	}
	if r.User == nil {
		return unreadable
	}
	return v.accountInfo(r, v.read(*r.User))
}

func (v *Venue) allMids() map[string]dec {
	if mid := v.assetCtx(v.Coin).MidPx; mid != nil {
		return map[string]dec{v.Coin: *mid}
	}
	return map[string]dec{v.Coin: v.mark}
}

func (v *Venue) coinInfo(r infoRequest) reply {
	if r.Type == "candleSnapshot" {
		r.Coin, r.span = r.Req.Coin, r.Req.span
	}
	switch {
	case r.Coin == "", !r.valid(), r.Type != "l2Book" && r.StartTime == nil,
		r.Type == "candleSnapshot" && intervalsMs[r.Req.Interval] == 0:
		return unreadable
	case v.universe.index(r.Coin) < 0:
		return unknownCoin
	case r.Type == "l2Book":
		r.Fast = false
		return answer(v.l2Book(r.Coin, r.bookView))
	case r.Coin != v.Coin:
		return answer([]object{})
	case r.Type == "fundingHistory":
		return answer(surcharged(v, page(v.fundings, r.span, rowsPerPage, func(f fundingRecord) int64 { return f.Time }), 20))
	}
	return answer(surcharged(v, v.candleSnapshot(r.Req.Interval, r.span), 60))
}

func (v *Venue) accountInfo(r infoRequest, a *account) reply {
	switch r.Type {
	case "clearinghouseState":
		return answer(v.clearinghouseState(a))
	case "spotClearinghouseState":
		return answer(v.spotState(a))
	case "orderStatus":
		return v.orderStatus(a, r.OID)
	case "openOrders", "frontendOpenOrders":
		return answer([]object{})
	case "userFees":
		return answer(userFees)
	case "userRateLimit":
		return answer(object{"cumVlm": a.volume, "nRequestsUsed": a.requestsUsed, "nRequestsCap": a.requestCap(), "nRequestsSurplus": 0})
	case "extraAgents":
		now := v.nowMs()
		return answer(slices.DeleteFunc(latest(a.agents, len(a.agents)), func(g agent) bool { return g.Name == "" || g.ValidUntil <= now }))
	case "userRole":
		return answer(v.role(a.address))
	case "preTransferCheck":
		if r.Source == nil {
			return unreadable
		}
		return answer(v.preTransferCheck(a, v.read(*r.Source)))
	case "userAbstraction":
		return answer(a.mode)
	case "activeAssetData":
		if index := v.universe.index(r.Coin); index >= 0 {
			return answer(v.activeAssetData(a, index))
		}
		return unknownCoin
	}
	return v.accountHistory(r, a)
}

func (v *Venue) accountHistory(r infoRequest, a *account) reply {
	fills := a.fills
	if r.AggregateByTime {
		fills = aggregated(fills)
	}
	switch {
	case r.Type == "historicalOrders":
		return answer(surcharged(v, newestFirst(a.orders), 20))
	case r.Type == "userFills":
		return answer(surcharged(v, newestFirst(fills), 20))
	case r.StartTime == nil:
		return unreadable
	case r.Type == "userFillsByTime":
		return answer(surcharged(v, page(fills, r.span, fillsPerPage, func(f fill) int64 { return f.Time }), 20))
	case r.Type == "userNonFundingLedgerUpdates":
		return answer(page(a.ledger, r.span, rowsPerPage, func(row ledgerRow) int64 { return row.Time }))
	case r.Type == "userFunding":
		rows := []ledgerRow{}
		for _, p := range page(a.payments, r.span, rowsPerPage, func(p payment) int64 { return p.time }) {
			rows = append(rows, ledgerRow{Time: p.time, Delta: p.fields(v.Coin, "type", "funding")})
		}
		return answer(surcharged(v, rows, 20))
	}
	return unreadable
}

func newestFirst[T any](rows []T) []T {
	rows = latest(rows, fillsPerPage)
	slices.Reverse(rows)
	return rows
}

// orderStatus finds an order by its id, or the latest with a cloid.
func (v *Venue) orderStatus(a *account, id json.RawMessage) reply {
	var (
		oid    int64
		client cloid
	)
	if json.Unmarshal(id, &oid) != nil && json.Unmarshal(id, &client) != nil {
		return unreadable
	}
	now := v.Clock.Now()
	for _, record := range slices.Backward(a.orders) {
		o := record.Order
		if (o.OID == oid || o.Cloid != nil && *o.Cloid == client) && !now.Before(record.hiddenUntil) {
			return answer(object{"status": "order", "order": record})
		}
	}
	return answer(object{"status": "unknownOid"})
}

func (v *Venue) role(address common.Address) object {
	if master := v.masterOf(address); master != nil {
		return object{"role": "agent", "data": object{"user": master.address}}
	}
	switch a := v.find(address); {
	case a == nil:
		return object{"role": "missing"}
	case a.keyless == SubAccount:
		return object{"role": SubAccount, "data": object{"master": common.Address{0x11}}}
	case a.keyless != "":
		return object{"role": a.keyless}
	}
	return object{"role": "user"}
}

// userFees is the base tier, which every account stays in.
var userFees = object{
	"userCrossRate": takerFee, "userAddRate": makerFee, "userSpotCrossRate": "0.0007", "userSpotAddRate": "0.0004",
	"feeSchedule": object{
		"cross": takerFee, "add": makerFee, "spotCross": "0.0007", "spotAdd": "0.0004",
		"tiers": object{"vip": []object{}, "mm": []object{}},
	},
}
