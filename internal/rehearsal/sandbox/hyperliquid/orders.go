package hyperliquid

import (
	"fmt"
	"time"

	"github.com/ethereum/go-ethereum/common"
)

const (
	takerFee     dec = 45_000 // 0.045%
	makerFee     dec = 15_000
	minimumOrder     = 10 * one
	fillsKept        = 10_000
)

// Execution is the filled part of one order.
type Execution struct {
	// Cloid is empty for an order that was sent without one.
	Cloid string
	OID   int64
	// Size is in coins, and negative for a sale.
	Size float64
	USD  float64
}

type orderDetail struct {
	Coin             string     `json:"coin"`
	Side             string     `json:"side"`
	LimitPx          dec        `json:"limitPx"`
	Sz               dec        `json:"sz"`
	OID              int64      `json:"oid"`
	Timestamp        int64      `json:"timestamp"`
	TriggerCondition string     `json:"triggerCondition"`
	IsTrigger        bool       `json:"isTrigger"`
	TriggerPx        dec        `json:"triggerPx"`
	Children         []struct{} `json:"children"`
	IsPositionTpsl   bool       `json:"isPositionTpsl"`
	ReduceOnly       bool       `json:"reduceOnly"`
	OrderType        string     `json:"orderType"`
	OrigSz           dec        `json:"origSz"`
	Tif              string     `json:"tif"`
	Cloid            *cloid     `json:"cloid"`
}

type orderRecord struct {
	Order           orderDetail `json:"order"`
	Status          string      `json:"status"`
	StatusTimestamp int64       `json:"statusTimestamp"`
	// hiddenUntil makes orderStatus lag behind an order whose reply was lost.
	hiddenUntil time.Time
}

type fill struct {
	Coin          string           `json:"coin"`
	Px            dec              `json:"px"`
	Sz            dec              `json:"sz"`
	Side          string           `json:"side"`
	Time          int64            `json:"time"`
	StartPosition dec              `json:"startPosition"`
	Dir           string           `json:"dir"`
	ClosedPnl     dec              `json:"closedPnl"`
	Hash          common.Hash      `json:"hash"`
	OID           int64            `json:"oid"`
	Crossed       bool             `json:"crossed"`
	Fee           dec              `json:"fee"`
	TID           int64            `json:"tid"`
	Cloid         *cloid           `json:"cloid,omitempty"`
	Liquidation   *liquidationNote `json:"liquidation,omitempty"`
	FeeToken      string           `json:"feeToken"`
	TwapID        *int64           `json:"twapId"`
}

func sideOf(buy bool) string {
	if buy {
		return "B"
	}
	return "A"
}

func signed(size dec, buy bool) dec {
	if buy {
		return size
	}
	return -size
}

// rejection is why one order of a batch failed. Without a status it leaves no record.
type rejection struct{ status, text string }

var noMatch = &rejection{"iocCancelRejected", "Order could not immediately match against any resting orders."}

func (o *orderAction) apply(v *Venue, a *account, effect *Effect) (object, error) {
	if len(o.Orders) == 0 {
		return nil, refusal("Orders are empty.")
	}
	for _, order := range o.Orders {
		// One malformed order fails the whole batch, with one error.
		if why := v.malformed(order); why != nil {
			return orderAnswer("order", []object{v.reject(a, order, why)}), nil
		}
	}
	statuses := make([]object, len(o.Orders))
	for i, order := range o.Orders {
		statuses[i] = v.place(a, order, effect)
	}
	v.publishMarket()
	return orderAnswer("order", statuses), nil
}

func orderAnswer(kind string, statuses []object) object {
	return object{"type": kind, "data": object{"statuses": statuses}}
}

func (v *Venue) malformed(o order) *rejection {
	if o.Asset >= uint32(len(v.universe.Assets)) {
		return &rejection{text: "Invalid asset."}
	}
	listed, px, size := v.universe.Assets[o.Asset], dec(o.Price), dec(o.Size)
	switch {
	case px == 0:
		return &rejection{text: "Order has invalid price."}
	case px%listed.tick(px) != 0:
		return &rejection{"tickRejected", "Price must be divisible by tick size."}
	case size == 0:
		return &rejection{text: "Order has zero size."}
	case size%listed.lot() != 0:
		return &rejection{text: "Order has invalid size."}
	case o.Kind.Limit == nil || o.Kind.Limit.Tif != "Ioc":
		return &rejection{text: "The sandbox takes only IOC orders."}
	}
	return nil
}

func (v *Venue) unacceptable(a *account, o order) *rejection {
	listed, px, size := v.universe.Assets[o.Asset], dec(o.Price), dec(o.Size)
	after := a.position + signed(size, o.Buy)
	reduces := a.position != 0 && a.position < 0 == o.Buy
	adds := !o.ReduceOnly && (!reduces || size > a.position.abs())
	setting := v.leverageOf(a, v.index)
	switch {
	case listed.IsDelisted:
		return &rejection{text: "Trading is halted."}
	case v.faults.PostOnly:
		return &rejection{text: "Only post-only orders allowed immediately after a network upgrade."}
	case !v.trades(listed.Name):
		return noMatch
	case o.ReduceOnly && !reduces:
		return &rejection{"reduceOnlyRejected", "Reduce only order would increase position."}
	case size.mul(px) < minimumOrder && (!o.ReduceOnly || size < a.position.abs()):
		return &rejection{"minTradeNtlRejected", "Order must have minimum value of $10."}
	case (px - v.mark).abs() > v.mark/5*4:
		return &rejection{"oracleRejected", "Order price cannot be more than 80% away from the reference price"}
	case size.mul(px) > listed.largestOrder():
		return &rejection{text: "Order value too large."}
	case setting.Type != cross:
		return &rejection{text: "The sandbox trades only on cross margin."}
	case adds && v.faults.AtOpenInterestCap:
		return &rejection{"positionIncreaseAtOpenInterestCapRejected", "Order would increase open interest while open interest is capped."}
	case adds && !allowsLeverage(v.tiers, v.notional(after), setting.Value):
		return &rejection{"perpMaxPositionRejected", "Order would cause position to exceed margin tier limit at current leverage"}
	case adds && v.initialMargin(a, after) > v.equity(a):
		return &rejection{"perpMarginRejected", "Insufficient margin to place order."}
	}
	return nil
}

// place runs one IOC. It does not look at the cloid: the venue fills a repeated one again.
func (v *Venue) place(a *account, o order, effect *Effect) object {
	if why := v.unacceptable(a, o); why != nil {
		return v.reject(a, o, why)
	}
	size := dec(o.Size)
	if o.ReduceOnly {
		size = min(size, a.position.abs())
	}
	size = size.mul(fromFloat(1 - v.faults.Unfilled)).cut(v.asset().lot())
	met := v.book.take(o.Buy, size, dec(o.Price), v.mark, v.Clock.Now())
	if len(met) == 0 {
		return v.reject(a, o, noMatch)
	}

	var total, value dec
	for _, l := range met {
		total, value = total+l.Sz, value+l.Sz.mul(l.Px)
	}
	oid := v.record(a, o, "filled", dec(o.Size)-total)
	v.settle(a, o.Buy, met, fill{OID: oid, Cloid: o.Cloid, Crossed: true})

	filled := object{"totalSz": total, "avgPx": value.div(total), "oid": oid}
	execution := Execution{OID: oid, Size: signed(total, o.Buy).float(), USD: value.float()}
	if o.Cloid != nil {
		filled["cloid"], execution.Cloid = o.Cloid, string(*o.Cloid)
	}
	effect.Executions = append(effect.Executions, execution)
	return object{"filled": filled}
}

func (v *Venue) reject(a *account, o order, why *rejection) object {
	if why.status != "" {
		v.record(a, o, why.status, dec(o.Size))
	}
	return object{"error": fmt.Sprintf("%s asset=%d", why.text, o.Asset)}
}

func (v *Venue) record(a *account, o order, status string, left dec) (oid int64) {
	now := v.nowMs()
	d := orderDetail{
		Coin: v.universe.Assets[o.Asset].Name, Side: sideOf(o.Buy), LimitPx: dec(o.Price), Sz: left, OID: v.nextID(),
		Timestamp: now, TriggerCondition: "N/A", Children: []struct{}{}, ReduceOnly: o.ReduceOnly,
		OrderType: "Limit", OrigSz: dec(o.Size), Tif: "Ioc", Cloid: o.Cloid,
	}
	a.orders = append(a.orders, &orderRecord{Order: d, Status: status, StatusTimestamp: now})

	brief := object{"coin": d.Coin, "side": d.Side, "limitPx": d.LimitPx, "sz": d.Sz, "oid": d.OID, "timestamp": now, "origSz": d.OrigSz}
	if o.Cloid != nil {
		brief["cloid"] = o.Cloid
	}
	v.publishTo(a, "orderUpdates", []object{{"order": brief, "status": status, "statusTimestamp": now}})
	return d.OID
}

// settle books one fill for each level met, filling in the rest of like, and tells the account's subscribers.
func (v *Venue) settle(a *account, buy bool, met []level, like fill) {
	like.Coin, like.Side, like.Time, like.Hash, like.FeeToken = v.Coin, sideOf(buy), v.nowMs(), v.nextHash(), "USDC"
	fills := make([]fill, len(met))
	for i, l := range met {
		f, change := like, signed(l.Sz, buy)
		f.Px, f.Sz, f.StartPosition, f.TID = l.Px, l.Sz, a.position, v.nextID()
		if f.Dir == "" {
			f.Dir = direction(a.position, change)
		}
		if f.Crossed {
			f.Fee = l.Sz.mul(l.Px).mul(takerFee).cut(microUSD)
		}
		f.ClosedPnl = a.move(change, l.Px)
		a.rawUSD -= f.Fee
		a.costs += f.Fee + change.mul(l.Px-v.mark)
		fills[i] = f
	}
	a.fills = append(a.fills, fills...)
	a.fills = a.fills[max(len(a.fills)-fillsKept, 0):]
	v.publishFills(a, fills)
}

// move changes the position at a price, and returns the profit on the part that was closed.
func (a *account) move(change, px dec) (closedPnl dec) {
	before, after := a.position, a.position+change
	if before.sign() == -change.sign() {
		closedPnl = (before.sign() * min(before.abs(), change.abs())).mul(px - a.entryPx).cut(microUSD)
	}
	switch {
	case before.sign() != after.sign():
		a.entryPx, a.fundingPaid.SinceOpen = px, 0
	case after.abs() > before.abs():
		a.entryPx += scale(px-a.entryPx, change, after)
	}
	a.position, a.fundingPaid.SinceChange = after, 0
	a.rawUSD -= change.mul(px).cut(microUSD)
	a.volume += change.abs().mul(px)
	return closedPnl
}

func direction(position, change dec) string {
	switch after := position + change; {
	case position < 0 && after > 0:
		return "Short > Long"
	case position > 0 && after < 0:
		return "Long > Short"
	case position < 0 && change > 0:
		return "Close Short"
	case position > 0 && change < 0:
		return "Close Long"
	case change < 0:
		return "Open Short"
	}
	return "Open Long"
}

// aggregated merges the fills that one order got at one time.
func aggregated(fills []fill) []fill {
	merged := []fill{}
	for _, f := range fills {
		if last := len(merged) - 1; last >= 0 && merged[last].OID == f.OID && merged[last].Time == f.Time {
			m := &merged[last]
			m.Px += scale(f.Px-m.Px, f.Sz, m.Sz+f.Sz)
			m.Sz, m.Fee, m.ClosedPnl = m.Sz+f.Sz, m.Fee+f.Fee, m.ClosedPnl+f.ClosedPnl
		} else {
			merged = append(merged, f)
		}
	}
	return merged
}
