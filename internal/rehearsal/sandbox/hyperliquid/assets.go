package hyperliquid

import (
	"encoding/json"
	"slices"
	"strings"

	"basiskeeper/internal/input"
	"basiskeeper/market"
)

type asset struct {
	SzDecimals    int    `json:"szDecimals"`
	Name          string `json:"name"`
	MaxLeverage   int    `json:"maxLeverage"`
	MarginTableID int    `json:"marginTableId"`
	IsDelisted    bool   `json:"isDelisted,omitempty"`
}

type tier struct {
	LowerBound  dec `json:"lowerBound"`
	MaxLeverage int `json:"maxLeverage"`
}

type marginTable struct {
	id    int
	tiers []tier
}

func (t marginTable) MarshalJSON() ([]byte, error) {
	return json.Marshal([]any{t.id, object{"description": "", "marginTiers": t.tiers}})
}

// universe is the answer to meta: the start of the real list, so that the indexes are the real ones.
type universe struct {
	Assets          []asset       `json:"universe"`
	Tables          []marginTable `json:"marginTables"`
	CollateralToken int           `json:"collateralToken"`
}

// highestLeverage is the most that a margin table's id can stand for.
const highestLeverage = 50

func universeOf(network market.Network) universe {
	if network == market.Testnet {
		return universe{
			Assets: []asset{
				{2, "SOL", 10, 10, false}, {2, "APT", 3, 3, false}, {2, "ATOM", 10, 55, false}, {5, "BTC", 40, 54, false},
				{4, "ETH", 25, 53, false}, {1, "MATIC", 50, 50, true}, {3, "BNB", 10, 10, false}, {2, "AVAX", 10, 55, false},
				{0, "GMT", 2, 2, false}, {1, "DYDX", 20, 20, false}, {1, "APE", 5, 5, false}, {1, "OP", 50, 50, false},
				{0, "kPEPE", 10, 10, false}, {1, "ARB", 10, 55, false},
			},
			Tables: []marginTable{
				{50, []tier{{0, 50}}},
				{53, []tier{{0, 25}, {20e3 * one, 10}, {50e3 * one, 5}, {200e3 * one, 3}}},
				{54, []tier{{0, 40}, {10e3 * one, 25}, {50e3 * one, 10}, {100e3 * one, 5}, {300e3 * one, 3}}},
				{55, []tier{{0, 10}, {10e3 * one, 5}}},
			},
		}
	}
	return universe{
		Assets: []asset{
			{5, "BTC", 40, 56, false}, {4, "ETH", 25, 55, false}, {2, "ATOM", 5, 5, false}, {1, "MATIC", 20, 20, true},
			{1, "DYDX", 5, 5, false}, {2, "SOL", 20, 54, false}, {2, "AVAX", 10, 52, false}, {3, "BNB", 10, 51, false},
			{1, "APE", 5, 5, false}, {1, "OP", 10, 51, false}, {2, "LTC", 10, 52, false}, {1, "ARB", 10, 51, false},
			{0, "DOGE", 10, 52, false}, {1, "INJ", 10, 51, false}, {1, "SUI", 10, 52, false}, {0, "kPEPE", 10, 52, false},
			{1, "CRV", 10, 52, false}, {1, "LDO", 10, 51, false}, {1, "LINK", 10, 52, false},
		},
		Tables: []marginTable{
			{50, []tier{{0, 50}}},
			{51, []tier{{0, 10}, {3e6 * one, 5}}},
			{52, []tier{{0, 10}, {20e6 * one, 5}}},
			{54, []tier{{0, 20}, {70e6 * one, 10}}},
			{55, []tier{{0, 25}, {100e6 * one, 15}}},
			{56, []tier{{0, 40}, {150e6 * one, 20}}},
		},
	}
}

func (u universe) index(coin string) int {
	return slices.IndexFunc(u.Assets, func(a asset) bool { return a.Name == coin })
}

// choose finds the coin that has a market. A leverage other than its own replaces its tiers with a single one.
func (u universe) choose(coin string, maxLeverage int) (int, error) {
	index := u.index(coin)
	if index < 0 || u.Assets[index].IsDelisted {
		var names []string
		for _, a := range u.Assets {
			if !a.IsDelisted {
				names = append(names, a.Name)
			}
		}
		return 0, input.Errorf("the sandbox's Hyperliquid does not list %q on this network: choose from %s", coin, strings.Join(names, ", "))
	}
	if maxLeverage < 0 || maxLeverage > highestLeverage {
		return 0, input.Errorf("a maximum leverage of %d is out of range: give 1 to %d, or leave it out for the coin's own", maxLeverage, highestLeverage)
	}
	if a := &u.Assets[index]; maxLeverage != 0 && maxLeverage != a.MaxLeverage {
		a.MaxLeverage, a.MarginTableID = maxLeverage, maxLeverage
	}
	return index, nil
}

func (u universe) tiers(a asset) []tier {
	for _, table := range u.Tables {
		if table.id == a.MarginTableID {
			return table.tiers
		}
	}
	return []tier{{0, a.MarginTableID}}
}

// maintenance returns the rate and the deduction of the tier that a notional falls in.
func maintenance(tiers []tier, notional dec) (rate, deduction dec) {
	for _, t := range tiers {
		if notional < t.LowerBound {
			break
		}
		next := one / dec(2*t.MaxLeverage)
		rate, deduction = next, deduction+t.LowerBound.mul(next-rate)
	}
	return rate, deduction
}

// allowsLeverage reports whether a position of that notional may be held at that setting.
func allowsLeverage(tiers []tier, notional dec, leverage int) bool {
	return !slices.ContainsFunc(tiers, func(t tier) bool { return notional > t.LowerBound && leverage > t.MaxLeverage })
}

func (a asset) lot() dec { return pow10(decimals - a.SzDecimals) }

// tick returns the price step at px: five significant figures, few enough decimals, and never over 1.
func (a asset) tick(px dec) dec {
	return min(one, max(significantStep(px, 5), pow10(decimals-6+a.SzDecimals)))
}

func significantStep(px dec, figures int) dec {
	step := dec(1)
	for limit := pow10(figures); px/step >= limit; {
		step *= 10
	}
	return step
}

func (a asset) largestOrder() dec {
	switch {
	case a.MaxLeverage >= 25:
		return 300e6 * one
	case a.MaxLeverage >= 20:
		return 50e6 * one
	case a.MaxLeverage >= 10:
		return 20e6 * one
	}
	return 5e6 * one
}
