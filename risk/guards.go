package risk

import (
	"math"
	"math/bits"
	"time"

	"basiskeeper/market"
)

// Guard is a condition under which no risk is added. No guard blocks reducing risk.
type Guard uint8

// The guards. Their names are part of the JSON and metrics interface.
const (
	StalePrice Guard = iota
	StaleAccount
	StaleVault
	MarkDiverges
	USDCDepeg
	TokenDepeg
	LowGas
	AgentExpiring
	FewRequests
	DailyTurnover
	DailyCost
	NegativeFunding
	AccountUnusable
	BooksDisagree
	ForeignActivity
	Liquidated
	JournalFailing
	NoBand
	HedgeLoop
	NodeFrozen
	StaleFeed
	guardCount
)

var guardNames = [guardCount]string{
	"stale_price", "stale_account", "stale_vault", "mark_diverges", "usdc_depeg", "token_depeg", "low_gas",
	"agent_expiring", "few_requests", "daily_turnover", "daily_cost", "negative_funding", "account_unusable",
	"books_disagree", "foreign_activity", "liquidated", "journal_failing", "no_band", "hedge_loop", "node_frozen", "stale_feed",
}

// String returns the guard's name.
func (g Guard) String() string { return guardNames[g] }

// MarshalText writes the guard's name.
func (g Guard) MarshalText() ([]byte, error) { return []byte(g.String()), nil }

// Guards is a set of tripped guards.
type Guards uint32

// AllGuards has the guards up to NoBand. It is a constant that programs may have compiled in, so it does not grow: see EveryGuard.
const AllGuards Guards = 1<<(NoBand+1) - 1

// EveryGuard returns the set of all guards.
func EveryGuard() Guards { return 1<<guardCount - 1 }

// doubts are the guards under which the keeper's picture of the money may be wrong.
const doubts Guards = 1<<StalePrice | 1<<StaleAccount | 1<<StaleVault | 1<<MarkDiverges |
	1<<AccountUnusable | 1<<BooksDisagree | 1<<ForeignActivity | 1<<JournalFailing | 1<<NodeFrozen

// Has reports whether g is in the set.
func (s Guards) Has(g Guard) bool { return s&(1<<g) != 0 }

// With returns the set with g added, if tripped.
func (s Guards) With(g Guard, tripped bool) Guards {
	if tripped {
		return s | 1<<g
	}
	return s
}

// InDoubt reports whether the picture of the money may be wrong, so that none should be paid out or withdrawn.
func (s Guards) InDoubt() bool { return s&doubts != 0 }

// List returns the set's guards in order.
func (s Guards) List() []Guard {
	list := make([]Guard, 0, bits.OnesCount32(uint32(s)))
	for g := range guardCount {
		if s.Has(g) {
			list = append(list, g)
		}
	}
	return list
}

// Limits are the guards' thresholds.
type Limits struct {
	PriceAge, AccountAge, VaultAge time.Duration
	// MarkDivergence is the most that the mark may differ from either oracle.
	MarkDivergence market.Bps
	// Depeg is the most that USDC may differ from a dollar, and the token from the perp's asset.
	Depeg market.Bps
	// MinGas is in ETH.
	MinGas      market.Qty
	AgentNotice time.Duration
	// ReservedRequests are kept for closing the position.
	ReservedRequests int64
	// DailyTurnover and DailyCost are shares of equity over the last 24 hours.
	DailyTurnover      float64
	DailyCost          market.Bps
	NegativeFundingFor time.Duration
}

// Vitals are what the guards look at. A zero price is one that is not known.
type Vitals struct {
	PriceAge, AccountAge, VaultAge time.Duration
	Mark                           market.Mark
	// TokenFeed, PerpFeed and USDCFeed are fresh Chainlink prices.
	TokenFeed, PerpFeed, USDCFeed market.Price
	Gas                           market.Qty
	AgentLeft                     time.Duration
	RequestsLeft                  int64
	Equity, Turnover, Cost        market.USD
	NegativeFundingFor            time.Duration
}

// Check returns the guards that the vitals trip. It does not allocate.
func (l *Limits) Check(v *Vitals) Guards {
	return Guards(0).
		With(StalePrice, v.PriceAge > l.PriceAge).
		With(StaleAccount, v.AccountAge > l.AccountAge).
		With(StaleVault, v.VaultAge > l.VaultAge).
		With(MarkDiverges, apart(v.Mark.Price, v.Mark.Oracle, l.MarkDivergence) || apart(v.Mark.Price, v.PerpFeed, l.MarkDivergence)).
		With(USDCDepeg, apart(v.USDCFeed, market.OnePrice, l.Depeg)).
		With(TokenDepeg, apart(v.TokenFeed, v.PerpFeed, l.Depeg)).
		With(LowGas, v.Gas < l.MinGas).
		With(AgentExpiring, v.AgentLeft < l.AgentNotice).
		With(FewRequests, v.RequestsLeft < l.ReservedRequests).
		With(DailyTurnover, v.Turnover > v.Equity.Times(l.DailyTurnover)).
		With(DailyCost, v.Cost > v.Equity.Times(l.DailyCost.Fraction())).
		With(NegativeFunding, v.NegativeFundingFor > 0 && v.NegativeFundingFor >= l.NegativeFundingFor)
}

func apart(a, b market.Price, limit market.Bps) bool {
	return a > 0 && b > 0 && math.Abs(float64(a)/float64(b)-1) > limit.Fraction()
}
