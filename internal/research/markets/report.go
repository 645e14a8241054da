package markets

import (
	"time"

	"basiskeeper/config"
	"basiskeeper/market"
)

// Report is the answer. Its JSON is part of the interface. Rates and yields are yearly fractions, and what is not known is null.
type Report struct {
	AsOf         time.Time         `json:"as_of"`
	Network      market.Network    `json:"network"`
	Sandbox      bool              `json:"sandbox"`
	Policy       config.BandPolicy `json:"policy"`
	Capital      market.USD        `json:"capital_usd"`
	LookbackDays float64           `json:"lookback_days"`
	// Markets has the best yield first, then the coins that cannot be traded, and then those with an error.
	Markets []Row `json:"markets"`
}

// CostSource says where a round trip's cost came from.
type CostSource string

// The sources of a cost.
const (
	Quoted CostSource = "quoted"
	// Modelled is the realistic backtest's cost for the coin, whatever the size.
	Modelled CostSource = "modelled"
)

// Row is one market.
type Row struct {
	Coin string `json:"coin"`
	// Error is why there is no yield. What was read before it stands.
	Error *string `json:"error"`
	// Tradable is false for a coin with no token for a vault to hold.
	Tradable bool `json:"tradable"`

	RecentFunding   *float64 `json:"recent_funding"`
	LongFunding     *float64 `json:"long_funding"`
	ExpectedFunding *float64 `json:"expected_funding"`
	Sigma           *float64 `json:"sigma"`

	Routes     []RouteCost `json:"routes"`
	CostSource *CostSource `json:"cost_source"`
	// Route is the one whose RoundTripBps the estimate uses.
	Route        *string     `json:"route"`
	RoundTripBps *market.Bps `json:"round_trip_bps"`
	Capacity     *market.USD `json:"capacity_usd"`
	// CapacityIsFloor says that the largest size quoted was still within budget, so the capacity may be higher.
	CapacityIsFloor bool `json:"capacity_is_floor"`

	Band   *market.Band `json:"band"`
	SellTo *float64     `json:"alpha_sell_to"`

	// Position is the spot that an opening would buy.
	Position *market.USD `json:"position_usd"`
	// NetYield is FundingYield less the two drags. All are shares of the capital.
	FundingYield    *float64 `json:"funding_yield"`
	RebalancingDrag *float64 `json:"rebalancing_drag"`
	RoundTripDrag   *float64 `json:"round_trip_drag"`
	NetYield        *float64 `json:"net_yield"`
	// BreakEvenDays is also null where funding does not pay for the rebalancing.
	BreakEvenDays *float64 `json:"break_even_days"`

	Notes []string `json:"notes"`
}

// RouteCost is what a round trip costs on one spot route, with the hedge and all fees.
type RouteCost struct {
	Route string `json:"route"`
	// Error is why the route has no figures.
	Error *string `json:"error"`
	// Trade is the size of the slices that the keeper would trade in, which the three costs are for.
	Trade        *market.USD `json:"trade_usd"`
	BuyBps       *market.Bps `json:"buy_basis_bps"`
	SellBps      *market.Bps `json:"sell_basis_bps"`
	RoundTripBps *market.Bps `json:"round_trip_bps"`
	// RoundTripUSD is for the whole position, in those slices.
	RoundTripUSD *market.USD `json:"round_trip_usd"`
	// AtOnceBps is for the whole position in one trade each way, and null beyond the sizes that could be quoted and hedged.
	AtOnceBps *market.Bps `json:"at_once_bps"`
}

// AnyRead reports whether the funding of any market is known.
func (r *Report) AnyRead() bool {
	for i := range r.Markets {
		if r.Markets[i].ExpectedFunding != nil {
			return true
		}
	}
	return false
}
