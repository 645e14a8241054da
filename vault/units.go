package vault

import (
	"math"
	"math/big"
	"time"

	"basiskeeper/market"
)

const (
	ppmPerBps = 100
	wholeBps  = 10_000
)

// saturate narrows a figure. Anyone can send the vault tokens, so an absurd balance must not stop a read.
func saturate[N ~int64](units *big.Int) N {
	if !units.IsInt64() {
		return math.MaxInt64
	}
	return N(units.Int64())
}

func usd(units *big.Int) market.USD { return saturate[market.USD](units) }

func (c *Client) qty(units *big.Int) market.Qty {
	q, err := market.QtyFromUnits(units, c.terms.TokenDecimals)
	if err != nil {
		return math.MaxInt64
	}
	return q
}

func wholeShares(units *big.Int) float64 {
	f, _ := new(big.Rat).SetFrac(units, big.NewInt(1e18)).Float64()
	return f
}

func bps[N uint32 | uint64](ppm N) market.Bps { return market.Bps(ppm) / ppmPerBps }

// ppm rounds a ratio into the range from none to the whole.
func ppm(b market.Bps) uint32 {
	return uint32(math.Round(float64(min(max(b, 0), wholeBps)) * ppmPerBps))
}

// instant reads a count of units since 1970, where 0 means never.
func instant(count uint64, unit time.Duration) time.Time {
	if count == 0 {
		return time.Time{}
	}
	return time.UnixMilli(int64(count) * unit.Milliseconds()).UTC()
}
