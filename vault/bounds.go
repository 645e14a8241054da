package vault

import (
	"cmp"

	"basiskeeper/market"
	"basiskeeper/vault/internal/bindings"
)

// Bounds say how far the market may move before shares are no longer priced by the last report.
type Bounds struct {
	// MaxPriceMove is how far the perp's feed may be from the report's price.
	MaxPriceMove market.Bps
	// MinMargin is the least implied margin, as a share of the short's value. It should lie over the venue's maintenance margin.
	MinMargin market.Bps
	// MaxFeedGap is what a change in the ratio of the two feeds may be worth until it has lasted, as a share of assets.
	MaxFeedGap market.Bps
}

// Validate refuses what the contract would, naming the bound.
func (b Bounds) Validate() error {
	return cmp.Or(
		within("maximum price move", b.MaxPriceMove, 1, lossCeiling, " bps"),
		within("minimum margin", b.MinMargin, 0, lossCeiling, " bps"),
		within("maximum feed gap", b.MaxFeedGap, 0, costCeiling, " bps"),
	)
}

// SetBounds replaces all the bounds: take them from a Snapshot to change one.
func (c *Client) SetBounds(b Bounds) (Tx, error) {
	encoded := bindings.Bounds{MaxPriceMovePpm: ppm(b.MaxPriceMove), MinMarginPpm: ppm(b.MinMargin), MaxFeedGapPpm: ppm(b.MaxFeedGap)}
	tx, err := c.sinceVersion2("bounds on the price", contract.PackSetBounds(encoded))
	return tx, cmp.Or(err, b.Validate())
}

func decodeBounds(b bindings.Bounds) Bounds {
	return Bounds{MaxPriceMove: bps(b.MaxPriceMovePpm), MinMargin: bps(b.MinMarginPpm), MaxFeedGap: bps(b.MaxFeedGapPpm)}
}
