package hyperliquid

import (
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"
)

type accountMode string

const (
	modeDefault   accountMode = "default"
	modeStandard  accountMode = "disabled"
	modeUnified   accountMode = "unifiedAccount"
	modePortfolio accountMode = "portfolioMargin"
)

// pooled modes keep the money in the spot balance.
func (m accountMode) pooled() bool { return m == modeUnified || m == modePortfolio }

type leverage struct {
	Type  string `json:"type"`
	Value int    `json:"value"`
}

const cross, isolated = "cross", "isolated"

type agent struct {
	Name       string         `json:"name"`
	Address    common.Address `json:"address"`
	ValidUntil int64          `json:"validUntil"`
}

type account struct {
	address  common.Address
	mode     accountMode
	keyless  KeylessRole
	agents   []agent
	leverage map[int]leverage // by asset

	// rawUSD includes what a short was sold for, so equity is rawUSD + position × mark.
	rawUSD, spotUSD   dec
	position, entryPx dec
	fundingPaid       cumFunding
	costs, volume     dec

	// activated is set once the activation fee is paid.
	activated bool

	liquidations int
	liquidatedAt time.Time

	requestsUsed, reservedRequests int64
	lastAction                     time.Time

	orders   []*orderRecord
	fills    []fill
	payments []payment
	ledger   []ledgerRow
}

type cumFunding struct {
	AllTime     dec `json:"allTime"`
	SinceOpen   dec `json:"sinceOpen"`
	SinceChange dec `json:"sinceChange"`
}

// Account is an account as the venue's own books have it.
type Account struct {
	// MarginUSD is the perp balance at the mark. SpotUSD backs nothing.
	MarginUSD, SpotUSD float64
	// Short is in coins, and negative for a long.
	Short float64
	// FundingUSD is what it has earned.
	FundingUSD float64
	// CostUSD is fees, fills' distance from the mark, and margin lost to the backstop.
	CostUSD      float64
	Liquidations int
}

// Account returns a user's books.
func (v *Venue) Account(user common.Address) Account {
	v.mu.Lock()
	defer v.mu.Unlock()
	a := v.read(user)
	return Account{
		MarginUSD: v.equity(a).float(), SpotUSD: a.spotUSD.float(), Short: (-a.position).float(),
		FundingUSD: (-a.fundingPaid.AllTime).float(), CostUSD: a.costs.float(), Liquidations: a.liquidations,
	}
}

// Knows reports whether a user has an account, as it does from its first deposit.
func (v *Venue) Knows(user common.Address) bool {
	v.mu.Lock()
	defer v.mu.Unlock()
	return v.find(user) != nil
}

// Prepare makes an empty account ready to trade: the agent approved, the standard mode, cross margin at the highest leverage.
func (v *Venue) Prepare(user, agentAddress common.Address) {
	v.mu.Lock()
	defer v.mu.Unlock()
	a := v.open(user)
	a.mode = modeStandard
	a.agents = []agent{{"keeper", agentAddress, v.nowMs() + longestAgentMs}}
	a.leverage[v.index] = leverage{cross, v.asset().MaxLeverage}
}

// KeylessRole is the role of an account that another one acts for.
type KeylessRole string

// The roles.
const (
	SubAccount  KeylessRole = "subAccount"
	NativeVault KeylessRole = "vault"
)

// SetRole opens an account in such a role, or with "" makes it an ordinary one.
func (v *Venue) SetRole(user common.Address, role KeylessRole) {
	v.mu.Lock()
	defer v.mu.Unlock()
	v.open(user).keyless = role
}

func (v *Venue) find(user common.Address) *account {
	if i := slices.IndexFunc(v.accounts, func(a *account) bool { return a.address == user }); i >= 0 {
		return v.accounts[i]
	}
	return nil
}

// read returns an empty account for an address that the venue does not know, an agent's included.
func (v *Venue) read(user common.Address) *account {
	if a := v.find(user); a != nil {
		return a
	}
	return &account{address: user, mode: modeDefault, leverage: map[int]leverage{}}
}

func (v *Venue) open(user common.Address) *account {
	if v.find(user) == nil {
		v.accounts = append(v.accounts, v.read(user))
	}
	return v.find(user)
}

// masterOf returns the account for which an address is an agent today.
func (v *Venue) masterOf(address common.Address) *account {
	now := v.nowMs()
	for _, a := range v.accounts {
		if slices.ContainsFunc(a.agents, func(g agent) bool { return g.Address == address && now < g.ValidUntil }) {
			return a
		}
	}
	return nil
}

// endAgentsIfEmpty follows the venue in forgetting the agents of an account with no funds left.
func (a *account) endAgentsIfEmpty() {
	if a.position == 0 && a.rawUSD <= 0 && a.spotUSD == 0 {
		a.agents = nil
	}
}

func (v *Venue) leverageOf(a *account, index int) leverage {
	if setting, ok := a.leverage[index]; ok {
		return setting
	}
	return leverage{cross, min(20, v.universe.Assets[index].MaxLeverage)}
}

func (v *Venue) notional(size dec) dec { return size.abs().mul(v.mark).cut(microUSD) }

func (v *Venue) equity(a *account) dec { return a.rawUSD + a.position.sign()*v.notional(a.position) }

func (v *Venue) initialMargin(a *account, size dec) dec {
	return (v.notional(size) / dec(v.leverageOf(a, v.index).Value)).cut(microUSD)
}

func (v *Venue) maintenanceMargin(a *account) dec {
	notional := v.notional(a.position)
	rate, deduction := maintenance(v.tiers, notional)
	return (notional.mul(rate) - deduction).cut(microUSD)
}

func (v *Venue) withdrawable(a *account) dec {
	return max(v.equity(a)-max(v.initialMargin(a, a.position), v.notional(a.position)/10), 0).cut(microUSD)
}

// liquidationPx is nil for a position that no price can liquidate.
func (v *Venue) liquidationPx(a *account) *floating {
	rate, _ := maintenance(v.tiers, v.notional(a.position))
	side := float64(a.position.sign())
	spare := (v.equity(a) - v.maintenanceMargin(a)).float()
	if px := v.mark.float() - side*spare/a.position.abs().float()/(1-rate.float()*side); px > 0 {
		return new(floating(px))
	}
	return nil
}

type marginSummary struct {
	AccountValue    dec      `json:"accountValue"`
	TotalNtlPos     dec      `json:"totalNtlPos"`
	TotalRawUsd     floating `json:"totalRawUsd"`
	TotalMarginUsed dec      `json:"totalMarginUsed"`
}

func (v *Venue) clearinghouseState(a *account) object {
	notional, margin := v.notional(a.position), v.initialMargin(a, a.position)
	summary, withdrawable := marginSummary{v.equity(a), notional, a.rawUSD.noisy(), margin}, v.withdrawable(a)
	if a.mode.pooled() {
		summary.AccountValue, summary.TotalRawUsd, withdrawable = 0, 0, 0
	}
	positions := []object{}
	if a.position != 0 {
		setting, profit := v.leverageOf(a, v.index), a.position.mul(v.mark-a.entryPx).cut(microUSD)
		positions = append(positions, object{"type": "oneWay", "position": object{
			"coin": v.Coin, "szi": a.position, "leverage": setting, "entryPx": a.entryPx, "positionValue": notional,
			"unrealizedPnl": profit, "returnOnEquity": profit.div(a.position.abs().mul(a.entryPx) / dec(setting.Value)),
			"liquidationPx": v.liquidationPx(a), "marginUsed": margin, "maxLeverage": v.asset().MaxLeverage, "cumFunding": a.fundingPaid,
		}})
	}
	return object{
		"marginSummary": summary, "crossMarginSummary": summary, "crossMaintenanceMarginUsed": v.maintenanceMargin(a),
		"withdrawable": withdrawable, "assetPositions": positions, "time": v.nowMs(),
	}
}

func (v *Venue) spotState(a *account) object {
	total, balances := a.spotUSD, []object{}
	if a.mode.pooled() {
		total += v.equity(a)
	}
	if total != 0 {
		balances = append(balances, object{"coin": "USDC", "token": 0, "total": total, "hold": dec(0), "entryNtl": dec(0)})
	}
	return object{"balances": balances}
}

func (v *Venue) activeAssetData(a *account, index int) object {
	listed, setting := v.universe.Assets[index], v.leverageOf(a, index)
	mark, used := v.assetCtx(listed.Name).MarkPx, v.initialMargin(a, a.position)
	var available, sizes [2]dec // to buy, to sell
	for side, direction := range []dec{1, -1} {
		available[side] = max(v.equity(a)-used, 0)
		if index == v.index && a.position.sign() == -direction {
			available[side] = max(v.equity(a), 0) + used
		}
		sizes[side] = scale(available[side], dec(setting.Value)*one, mark).cut(listed.lot())
	}
	return object{
		"user": a.address, "coin": listed.Name, "leverage": setting,
		"maxTradeSzs": sizes, "availableToTrade": available, "markPx": mark,
	}
}
