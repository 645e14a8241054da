package demo

import (
	"slices"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"basiskeeper/config"
	"basiskeeper/internal/rehearsal/shareddata"
	"basiskeeper/internal/research/history"
	"basiskeeper/market"
)

// recorded returns a violent day as it was, for a million dollars.
func recorded(t *testing.T, coin, file string) Market {
	t.Helper()
	t.Parallel()
	prices, err := history.ReadPrices(shareddata.Path(t, "market/stress/"+file))
	if err != nil {
		t.Fatal(err)
	}
	funding, err := history.ReadFunding(shareddata.Path(t, "market/hyperliquid-"+coin+"-funding.csv"))
	if err != nil {
		t.Fatal(err)
	}
	m := tape(prices.Bars)
	preset, _ := config.MarketPreset(coin)
	m.Coin, m.CapitalUSD, m.Funding, m.Band = coin, 1_000_000, funding.Rates, &preset.Band
	return m
}

const ethRally = "hyperliquid-ETH-5m-2025-05-08.csv"

func TestRecordedRally(t *testing.T) {
	for _, coin := range []string{"ETH", "BTC", "LINK"} {
		t.Run(coin, func(t *testing.T) {
			m := recorded(t, coin, "hyperliquid-"+coin+"-5m-2025-05-08.csv")
			if r := play(t, m, "").wantSound().wantTrades("sell_basis lower"); r.MinAlpha < m.Band.Lower-0.003 {
				t.Errorf("alpha fell to %.4f", r.MinAlpha)
			}
		})
	}
}

func TestRecordedCrashAndReboundIsSatOut(t *testing.T) {
	play(t, recorded(t, "LINK", "binance-LINK-15m-2025-10-10.csv"), "").wantSound().wantTrades()
}

func TestRecordedRallyWithDepositors(t *testing.T) {
	r := play(t, recorded(t, "ETH", ethRally), "{at: 30h, do: deposit, usd: 250000}, {at: 44h, do: redeem, share: 0.5}").wantSound()
	if kinds := r.kinds(); !slices.Contains(kinds, "buy_basis deposit") || !slices.Contains(kinds, "sell_basis redeem") || r.FlowsUSD > -240_000 {
		t.Errorf("traded %v for flows of %.0f", kinds, r.FlowsUSD)
	}
}

func TestRecordedRallyWithoutASequencer(t *testing.T) {
	m := recorded(t, "ETH", ethRally)
	m.Bars = slices.DeleteFunc(m.Bars, func(b market.Bar) bool { return b.Time.Before(tapeStart) })
	// Left alone, the short would be liquidated by a rise of 19%, and the outage holds more.
	high := slices.MaxFunc(m.Bars[:25*time.Hour/(5*time.Minute)], func(a, b market.Bar) int { return int(a.High - b.High) }).High
	if barrier := m.Bars[0].Open / (1.02 * (1 - ethBand.Target)); high < barrier {
		t.Fatalf("the high of %v stays under the barrier at %v, so waiting would do", high, barrier)
	}
	r := play(t, m, "{at: 1h, do: sequencer_down, for: 24h}").wantSound()
	if kinds := r.kinds(); len(kinds) < 2 || !slices.Equal(kinds[:2], []string{"perp_only emergency", "spot_only rehedge"}) {
		t.Errorf("traded %v", kinds)
	}
}

func TestRecordedRallyOnPaper(t *testing.T) {
	for network, route := range map[market.Network]string{market.Mainnet: "1inch", market.Testnet: "modelled"} {
		t.Run(string(network), func(t *testing.T) {
			m := recorded(t, "ETH", ethRally)
			m.Network = network
			play(t, m, "", func(c *config.Config) {
				if c.Mode, c.Keys = config.DryRun, (config.Keys{}); network == market.Testnet {
					c.Vault, c.Account, c.Arbitrum.RPCURL = common.Address{}, common.Address{}, ""
				}
			}).wantPaperRebalance(route)
		})
	}
}
