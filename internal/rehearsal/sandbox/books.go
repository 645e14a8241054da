package sandbox

import (
	"math/big"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/params"
)

// Books is the sandbox's own account of a run, up to now. Spot and short are valued at the mark.
type Books struct {
	// Liquidations counts each forced close, a partial one included.
	Liquidations int
	// MinAlpha is the least at any step of the price. With no short, alpha is 1.
	MinAlpha, FinalAlpha float64
	// FinalDeltaUSD is spot − short.
	FinalDeltaUSD float64
	// MaxUnhedgedSeconds is the longest stretch of the clock in which they were 25 USD or more apart.
	MaxUnhedgedSeconds float64

	// Equity is net of what is owed to redeemers.
	StartEquityUSD, EndEquityUSD float64
	// FlowsUSD is deposits since the start, less redemptions from when they are fulfilled.
	FlowsUSD   float64
	FundingUSD float64
	// CostUSD is what left equity: swaps and fills against the mark, fees, and money lost. Gas is not in it, as the keeper's key pays that.
	CostUSD float64
	GasETH  float64
	// PendingRedemptionsUSD is the queued shares' part of equity, and what is fulfilled but unclaimed.
	PendingRedemptionsUSD float64

	// Mark is in USD, Spot and Short in coins.
	Mark, Spot, Short float64
	// VaultCashUSD includes OwedUSD.
	VaultCashUSD, OwedUSD float64
	// MarginUSD is the account's perp balance, and AccountSpotUSD its spot balance.
	MarginUSD, AccountSpotUSD float64
	// InTransitUSD includes USDC that waits at the account's address on Arbitrum.
	InTransitUSD float64

	EventsFired int
	// FundingGapHours counts the tape's hours that paid the base rate because the funding given had none for them.
	FundingGapHours int

	// These count what clients sent, refused requests included. A JSON-RPC batch is one call.
	Transactions, ExchangeActions, RPCCalls, OneInchCalls int
	// HyperliquidWeight is what was used of the limit of 1200 a minute, and HyperliquidThrottled how many requests exceeded it.
	HyperliquidWeight, HyperliquidThrottled int
	// StreamMessages counts what clients sent over websockets.
	StreamMessages int

	Trades []Trade
	// Burns are the transactions that sent a deposit to Circle, oldest first.
	Burns []common.Hash
	// Timeline has each order and swap at the clock's exact time, oldest first.
	Timeline []Moment
}

// Moment is one step of an order or a swap, as the venue saw it.
type Moment struct {
	Time time.Time
	Step Step
	// ID is an order's cloid, or a swap's hash.
	ID string
	// Coins is what was asked for or traded, and is negative for a sale.
	Coins float64
}

// Step is what happened at a Moment.
type Step string

// The steps. An order arrives whether or not it is then accepted, unless the whole venue is down.
const (
	OrderArrived Step = "order_arrived"
	OrderFilled  Step = "order_filled"
	SwapMined    Step = "swap_mined"
)

func (s *Sandbox) note(step Step, id string, coins float64) {
	s.timeline = append(s.timeline, Moment{s.clock.Now(), step, id, coins})
}

// Books measures the run so far.
func (s *Sandbox) Books() (Books, error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.observe()
	chain, err := s.world.Balances()
	if err != nil {
		return Books{}, err
	}
	j, account, usage := &s.judge, s.account(), s.venue.Usage()
	gasWei, _ := new(big.Float).SetInt(s.world.GasSpentWei()).Float64()
	b := Books{
		Liquidations: account.Liquidations, MinAlpha: j.minAlpha, FinalAlpha: alpha(account.MarginUSD, account.Short, j.mark),
		FinalDeltaUSD: (coins(chain.Spot) - account.Short) * j.mark, MaxUnhedgedSeconds: j.maxUnhedged.Seconds(),

		StartEquityUSD: s.startEquityUSD, FlowsUSD: dollars(s.flowsUSD - chain.Owed), FundingUSD: account.FundingUSD,
		CostUSD: j.swapCostUSD + account.CostUSD + dollars(s.lostUSD), GasETH: gasWei / params.Ether,

		Mark: j.mark, Spot: coins(chain.Spot), Short: account.Short, VaultCashUSD: dollars(chain.USDC), OwedUSD: dollars(chain.Owed),
		MarginUSD: account.MarginUSD, AccountSpotUSD: account.SpotUSD, InTransitUSD: dollars(s.inTransitUSD + chain.AtAccount),

		EventsFired: s.eventsFired, FundingGapHours: s.fundingGaps,
		Transactions: s.world.TransactionsReceived(), ExchangeActions: usage.Actions, RPCCalls: int(s.rpcCalls.Load()),
		OneInchCalls: s.oneInch.Requests(), HyperliquidWeight: usage.Weight, HyperliquidThrottled: usage.Throttled,
		StreamMessages: usage.Messages, Burns: slices.Clone(s.burns), Trades: slices.Clone(j.trades), Timeline: slices.Clone(s.timeline),
	}
	for i := range b.Trades {
		b.Trades[i].OrderIDs = slices.Clone(b.Trades[i].OrderIDs)
	}
	b.EndEquityUSD = b.VaultCashUSD - b.OwedUSD + b.Spot*b.Mark + b.MarginUSD + b.AccountSpotUSD + b.InTransitUSD
	b.PendingRedemptionsUSD = chain.Queued*b.EndEquityUSD + b.OwedUSD
	return b, nil
}
