package vault

import (
	"math"
	"time"

	"basiskeeper/internal/input"
	"basiskeeper/market"
	"basiskeeper/vault/internal/bindings"
)

// NoDepositCap is the DepositCap that never binds.
const NoDepositCap market.USD = math.MaxInt64

// The contract's own ceilings.
const (
	costCeiling market.Bps = 500
	lossCeiling market.Bps = 2000
	ageCeiling             = math.MaxUint32 * time.Second
)

// Limits is what the owner may tune. Ages count in whole seconds, and ratios in hundredths of a basis point.
type Limits struct {
	// DepositCap is the most total assets that a deposit may lead to.
	DepositCap market.USD
	// MaxTransferFee is the most that the keeper may offer CCTP for one transfer.
	MaxTransferFee market.USD
	// Entry and exit stop when the report or a feed is older than these, and for SequencerGrace after an outage.
	MaxReportAge, MaxTokenFeedAge, MaxPerpFeedAge, SequencerGrace time.Duration
	// PurchaseLoss and SaleLoss are what one swap may lose against the feed, as a share of its size.
	PurchaseLoss, SaleLoss market.Bps
	// DailyPurchaseLoss and DailySaleLoss are what a day's swaps may lose, as a share of assets.
	DailyPurchaseLoss, DailySaleLoss market.Bps
	// DailyReportMove is how far a day's reports, up and down added together, may move the share price without review.
	DailyReportMove market.Bps
	// MarginCap is the share of assets that may be outside the vault after margin is sent.
	MarginCap market.Bps
	// MinCost and MaxCost bound the entry and exit costs that the keeper sets.
	MinCost, MaxCost market.Bps
}

// DefaultLimits suits any feed with a heartbeat of up to a day. Shorten the feeds' ages where they beat faster, as keeper vault deploy does.
func DefaultLimits() Limits {
	return Limits{
		DepositCap:        NoDepositCap,
		MaxTransferFee:    5 * market.Dollar,
		MaxReportAge:      6 * time.Hour,
		MaxTokenFeedAge:   25 * time.Hour,
		MaxPerpFeedAge:    25 * time.Hour,
		SequencerGrace:    time.Hour,
		PurchaseLoss:      150,
		SaleLoss:          500,
		DailyPurchaseLoss: 100,
		DailySaleLoss:     300,
		DailyReportMove:   250,
		MarginCap:         5000,
		MinCost:           2,
		MaxCost:           150,
	}
}

// Validate refuses what the contract would, naming the limit.
func (l Limits) Validate() error {
	for _, err := range []error{
		within("deposit cap", l.DepositCap, 0, NoDepositCap, " USDC"),
		within("maximum transfer fee", l.MaxTransferFee, 0, math.MaxInt64, " USDC"),
		within("maximum report age", l.MaxReportAge, time.Second, ageCeiling, ""),
		within("token feed's maximum age", l.MaxTokenFeedAge, time.Second, ageCeiling, ""),
		within("perp feed's maximum age", l.MaxPerpFeedAge, time.Second, ageCeiling, ""),
		within("sequencer grace", l.SequencerGrace, 0, ageCeiling, ""),
		within("purchase loss", l.PurchaseLoss, 0, lossCeiling, " bps"),
		within("sale loss", l.SaleLoss, 0, lossCeiling, " bps"),
		within("daily purchase loss", l.DailyPurchaseLoss, 0, lossCeiling, " bps"),
		within("daily sale loss", l.DailySaleLoss, 0, lossCeiling, " bps"),
		within("daily report move", l.DailyReportMove, 0, lossCeiling, " bps"),
		within("margin cap", l.MarginCap, 0, wholeBps, " bps"),
		within("maximum cost", l.MaxCost, 0, costCeiling, " bps"),
		within("minimum cost", l.MinCost, 0, l.MaxCost, " bps"),
	} {
		if err != nil {
			return err
		}
	}
	return nil
}

func within[N market.USD | market.Bps | time.Duration](name string, value, low, high N, unit string) error {
	if value >= low && value <= high {
		return nil
	}
	return input.Errorf("the %s is %v%s: give from %v to %v%[3]s", name, value, unit, low, high)
}

func (l Limits) encode() bindings.Limits {
	seconds := func(d time.Duration) uint32 { return uint32(d / time.Second) }
	return bindings.Limits{
		DepositCap:           uint64(l.DepositCap),
		MaxTransferFee:       uint64(l.MaxTransferFee),
		MaxReportAge:         seconds(l.MaxReportAge),
		MaxTokenFeedAge:      seconds(l.MaxTokenFeedAge),
		MaxPerpFeedAge:       seconds(l.MaxPerpFeedAge),
		SequencerGrace:       seconds(l.SequencerGrace),
		PurchaseLossPpm:      ppm(l.PurchaseLoss),
		SaleLossPpm:          ppm(l.SaleLoss),
		DailyPurchaseLossPpm: ppm(l.DailyPurchaseLoss),
		DailySaleLossPpm:     ppm(l.DailySaleLoss),
		DailyReportMovePpm:   ppm(l.DailyReportMove),
		MarginCapPpm:         ppm(l.MarginCap),
		MinCostPpm:           ppm(l.MinCost),
		MaxCostPpm:           ppm(l.MaxCost),
	}
}

func decodeLimits(l bindings.Limits) Limits {
	return Limits{
		DepositCap:        market.USD(min(l.DepositCap, math.MaxInt64)),
		MaxTransferFee:    market.USD(min(l.MaxTransferFee, math.MaxInt64)),
		MaxReportAge:      time.Duration(l.MaxReportAge) * time.Second,
		MaxTokenFeedAge:   time.Duration(l.MaxTokenFeedAge) * time.Second,
		MaxPerpFeedAge:    time.Duration(l.MaxPerpFeedAge) * time.Second,
		SequencerGrace:    time.Duration(l.SequencerGrace) * time.Second,
		PurchaseLoss:      bps(l.PurchaseLossPpm),
		SaleLoss:          bps(l.SaleLossPpm),
		DailyPurchaseLoss: bps(l.DailyPurchaseLossPpm),
		DailySaleLoss:     bps(l.DailySaleLossPpm),
		DailyReportMove:   bps(l.DailyReportMovePpm),
		MarginCap:         bps(l.MarginCapPpm),
		MinCost:           bps(l.MinCostPpm),
		MaxCost:           bps(l.MaxCostPpm),
	}
}
