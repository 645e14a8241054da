package hyperliquid

import (
	"math"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"basiskeeper/market"
)

// This file holds what the venue does to a position unasked.

var backstopVault = common.HexToAddress("0x00000000000000000000000000000000000000ba")

type liquidationNote struct {
	LiquidatedUser common.Address `json:"liquidatedUser"`
	MarkPx         dec            `json:"markPx"`
	Method         string         `json:"method"`
}

func (v *Venue) liquidate(a *account) {
	equity, needed := v.equity(a), v.maintenanceMargin(a)
	if a.position == 0 || equity >= needed {
		return
	}
	now, buy, size := v.Clock.Now(), a.position < 0, a.position.abs()
	notional := v.notional(size)
	note := &liquidationNote{a.address, v.mark, "market"}
	if equity < needed/3*2 {
		note.Method = "backstop"
		v.addLedgerRow(a, v.nextHash(), object{
			"type": "liquidation", "liquidatedNtlPos": notional, "accountValue": equity, "leverageType": "Cross",
			"liquidatedPositions": []object{{"coin": v.Coin, "szi": a.position}},
		})
		v.settle(a, buy, []level{{Px: v.mark, Sz: size}}, fill{OID: v.nextID(), Liquidation: note})
	} else {
		if notional > v.partialLiquidationAbove() && now.Sub(a.liquidatedAt) > 30*time.Second {
			size = (size / 5).cut(v.asset().lot())
		}
		met := v.book.take(buy, size, signed(math.MaxInt64, buy), v.mark, now)
		if len(met) == 0 {
			return
		}
		v.settle(a, buy, met, fill{OID: v.nextID(), Crossed: true, Liquidation: note})
	}
	// The backstop keeps what margin is left, and nobody owes the venue.
	if a.position == 0 && (note.Method == "backstop" || a.rawUSD < 0) {
		a.costs, a.rawUSD = a.costs+a.rawUSD, 0
	}
	a.liquidations++
	a.liquidatedAt = now
	a.endAgentsIfEmpty()
	v.publishTo(a, "userEvents", object{"liquidation": object{
		"lid": v.nextID(), "liquidator": backstopVault, "liquidated_user": a.address,
		"liquidated_ntl_pos": notional, "liquidated_account_value": equity,
	}})
}

func (v *Venue) partialLiquidationAbove() dec {
	if v.Network == market.Testnet {
		return 10e3 * one
	}
	return 100e3 * one
}

// Deleverage closes a share of every position at the mark, as auto-deleveraging does.
func (v *Venue) Deleverage(share float64) {
	v.mu.Lock()
	defer v.mu.Unlock()
	v.closeAll(fromFloat(share), v.mark, "Auto-Deleveraging")
}

// Delist settles every position at the last hour's average price, and ends trading for good.
func (v *Venue) Delist() {
	v.mu.Lock()
	defer v.mu.Unlock()
	var sum dec
	for minutes := range 60 {
		sum += v.priceAt(v.Clock.Now().Add(-time.Duration(minutes) * time.Minute))
	}
	v.universe.Assets[v.index].IsDelisted = true
	v.closeAll(one, sum/60, "Settlement")
}

func (v *Venue) closeAll(share, px dec, dir string) {
	for _, a := range v.accounts {
		if size := a.position.abs().mul(share).cut(v.asset().lot()); size > 0 {
			v.settle(a, a.position < 0, []level{{Px: px, Sz: size}}, fill{OID: v.nextID(), Dir: dir})
		}
	}
	v.publishMarket()
}

type payment struct {
	time           int64
	usdc, position dec
	rate           float64
}

// fields returns what both forms of a payment share, with one more.
func (p payment) fields(coin, key string, value any) object {
	return object{key: value, "coin": coin, "usdc": p.usdc, "szi": p.position, "fundingRate": floating(p.rate), "nSamples": nil}
}

// PayFunding settles one hour's funding on the oracle price. The rate is shown as the current one until the next.
func (v *Venue) PayFunding(rate float64) {
	v.mu.Lock()
	defer v.mu.Unlock()
	const limit = 0.04
	v.fundingRate = min(max(rate, -limit), limit)
	now := v.nowMs()
	v.fundings = append(v.fundings, fundingRecord{Coin: v.Coin, FundingRate: floating(v.fundingRate), Time: now})
	for _, a := range v.accounts {
		if a.position == 0 {
			continue
		}
		p := payment{now, fromFloat(-a.position.float() * v.mark.float() * v.fundingRate).cut(microUSD), a.position, v.fundingRate}
		a.rawUSD += p.usdc
		paid := a.fundingPaid
		a.fundingPaid = cumFunding{paid.AllTime - p.usdc, paid.SinceOpen - p.usdc, paid.SinceChange - p.usdc}
		a.payments = append(a.payments, p)
		row := p.fields(v.Coin, "time", now)
		v.publishTo(a, "userFundings", object{"user": a.address, "fundings": []object{row}})
		v.publishTo(a, "userEvents", object{"funding": row})
	}
}
