package hyperliquid

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"basiskeeper/internal/input"
	"basiskeeper/market"
)

// firstListedTable is the lowest margin table id that the venue lists. A lower id is itself the one tier's leverage.
const firstListedTable = 50

// listing is what signing needs to know of the coin.
type listing struct {
	asset        int
	sizeDecimals int
}

type wireMeta struct {
	Universe []struct {
		Name          string `json:"name"`
		SizeDecimals  *int   `json:"szDecimals"`
		MaxLeverage   int    `json:"maxLeverage"`
		MarginTableID int    `json:"marginTableId"`
		IsDelisted    bool   `json:"isDelisted"`
	} `json:"universe"`
	MarginTables []pair[int, wireMarginTable] `json:"marginTables"`
}

type wireMarginTable struct {
	Tiers []struct {
		LowerBound  market.USD `json:"lowerBound"`
		MaxLeverage int        `json:"maxLeverage"`
	} `json:"marginTiers"`
}

// pair is a JSON array of two values of different types.
type pair[A, B any] struct {
	first  A
	second B
}

func (p *pair[A, B]) UnmarshalJSON(data []byte) error {
	return json.Unmarshal(data, &[2]any{&p.first, &p.second})
}

// number is a float that arrives as a decimal string.
type number float64

func (n *number) UnmarshalJSON(data []byte) error {
	f, err := strconv.ParseFloat(strings.Trim(string(data), `"`), 64)
	if err != nil || math.IsNaN(f) || math.IsInf(f, 0) {
		return fmt.Errorf("%s is not a number", excerpt(string(data)))
	}
	*n = number(f)
	return nil
}

// Instrument reads the coin's listing, and remembers what signing needs of it.
func (c *Client) Instrument(ctx context.Context) (market.Instrument, error) {
	meta, err := ask[wireMeta](ctx, c, routineReadCost, query{Type: "meta"})
	if err != nil {
		return market.Instrument{}, err
	}
	asset, err := meta.find(c.coin)
	if err != nil {
		return market.Instrument{}, err
	}
	entry := meta.Universe[asset]
	if entry.SizeDecimals == nil || *entry.SizeDecimals < 0 || *entry.SizeDecimals > maxPriceDecimals || entry.MaxLeverage < 1 {
		return market.Instrument{}, incomplete("meta", "szDecimals or maxLeverage")
	}
	tiers, err := meta.tiers(entry.MarginTableID, entry.MaxLeverage)
	if err != nil {
		return market.Instrument{}, err
	}
	listed := &listing{asset: asset, sizeDecimals: *entry.SizeDecimals}
	c.listing.Store(listed)
	return market.Instrument{
		Coin: c.coin, Asset: asset, Lot: listed.lot(),
		MaxLeverage: entry.MaxLeverage, Tiers: tiers, Delisted: entry.IsDelisted,
	}, nil
}

// ResumeInstrument lets orders be signed by a listing that an earlier run read, until Instrument succeeds. One of another coin is ignored.
func (c *Client) ResumeInstrument(listed market.Instrument) {
	for decimals := range maxPriceDecimals + 1 {
		if resumed := (&listing{asset: listed.Asset, sizeDecimals: decimals}); listed.Coin == c.coin && resumed.lot() == listed.Lot {
			c.listing.CompareAndSwap(nil, resumed)
		}
	}
}

// find returns the coin's asset index, which counts delisted entries too.
func (m *wireMeta) find(coin string) (int, error) {
	if len(m.Universe) == 0 {
		return 0, incomplete("meta", "universe")
	}
	fix := "check the coin and the network"
	for asset, entry := range m.Universe {
		if entry.Name == coin {
			return asset, nil
		}
		if strings.EqualFold(entry.Name, coin) {
			fix = "write it as " + entry.Name
		}
	}
	return 0, input.Errorf("Hyperliquid lists no perp named %q: %s", coin, fix)
}

func (m *wireMeta) tiers(tableID, maxLeverage int) ([]market.MarginTier, error) {
	if tableID < firstListedTable {
		return []market.MarginTier{{MaxLeverage: maxLeverage}}, nil
	}
	broken := incomplete("meta", fmt.Sprintf("margin table %d", tableID))
	at := slices.IndexFunc(m.MarginTables, func(table pair[int, wireMarginTable]) bool { return table.first == tableID })
	if at < 0 {
		return nil, broken
	}
	var tiers []market.MarginTier
	for i, tier := range m.MarginTables[at].second.Tiers {
		if tier.MaxLeverage < 1 || i > 0 && tier.LowerBound <= tiers[i-1].From {
			return nil, broken
		}
		tiers = append(tiers, market.MarginTier{From: tier.LowerBound, MaxLeverage: tier.MaxLeverage})
	}
	if len(tiers) == 0 || tiers[0].From != 0 {
		return nil, broken
	}
	return tiers, nil
}

type wireAssetContext struct {
	Funding *number      `json:"funding"`
	Mark    market.Price `json:"markPx"`
	Oracle  market.Price `json:"oraclePx"`
}

func (w wireAssetContext) mark() (market.Mark, error) {
	if w.Mark <= 0 || w.Oracle <= 0 || w.Funding == nil {
		return market.Mark{}, incomplete("asset context", "markPx, oraclePx or funding")
	}
	return market.Mark{Price: w.Mark, Oracle: w.Oracle, FundingRate: float64(*w.Funding)}, nil
}

// AtOpenInterestCap reports whether the coin's open interest is at its cap, so that no order may add to a position.
func (c *Client) AtOpenInterestCap(ctx context.Context) (bool, error) {
	if c.ration.downloading(c.clock.Now()) {
		// Only a purchase depends on it, and that can wait.
		if err := c.limiter.awaitRoom(ctx, routineReadCost.weight, keepersStart); err != nil {
			return false, err
		}
	}
	coins, err := ask[[]string](ctx, c, routineReadCost, query{Type: "perpsAtOpenInterestCap"})
	if errors.Is(err, errNullAnswer) {
		return false, nil
	}
	return slices.Contains(coins, c.coin), err
}

// Mark reads the mark and oracle prices. It weighs ten times as much as Book or Account, so prefer the stream.
func (c *Client) Mark(ctx context.Context) (market.Mark, error) {
	// Contexts stay raw so that an oddity in another coin's cannot hide ours.
	answer, err := ask[pair[wireMeta, []json.RawMessage]](ctx, c, routineReadCost, query{Type: "metaAndAssetCtxs"})
	if err != nil {
		return market.Mark{}, err
	}
	asset, err := answer.first.find(c.coin)
	if err != nil {
		return market.Mark{}, err
	}
	var ours wireAssetContext
	if asset >= len(answer.second) || json.Unmarshal(answer.second[asset], &ours) != nil {
		return market.Mark{}, incomplete("metaAndAssetCtxs", "context for "+c.coin)
	}
	return ours.mark()
}
