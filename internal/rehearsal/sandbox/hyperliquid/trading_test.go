package hyperliquid

import (
	"fmt"
	"net/http"
	"strings"
	"testing"
	"time"

	"basiskeeper/internal/input"
	"basiskeeper/internal/rehearsal/simclock"
	"basiskeeper/market"
)

func TestShortIsBookedAsTheVenueWould(t *testing.T) {
	r := newRig(t, 2500)
	r.has(r.act(agentKey, `{"type":"updateLeverage","asset":1,"isCross":true,"leverage":5}`), `"type":"default"`)
	r.has(r.trade("-4", "2490"), `"totalSz":"4.0"`, `"avgPx":"2499.9"`, testCloid)

	// 9999.6 of proceeds, less 0.045%. Liquidation is at rawUsd / (4 × 1.02).
	r.has(r.ask("clearinghouseState"), `"accountValue":"2495.10018"`, `"totalRawUsd":"12495.10018"`, `"szi":"-4.0"`,
		`"totalMarginUsed":"2000.0"`, `"crossMaintenanceMarginUsed":"200.0"`, `"withdrawable":"495.10018"`, `"liquidationPx":"3062.52455`)
	r.near("cost", r.Account(master).CostUSD, 0.4+4.49982)

	r.SetMark(2000)
	r.PayFunding(0.0001)
	r.has(r.ask("userFunding", `"startTime":0`), `"usdc":"0.8"`, `"fundingRate":"0.0001"`)
	r.has(r.ask("clearinghouseState"), `"allTime":"-0.8"`, `"unrealizedPnl":"1999.6"`)

	r.has(r.act(agentKey, r.ioc("9", "2010", true)), `"totalSz":"4.0"`)
	r.has(r.ask("userFillsByTime", `"startTime":0`), `"dir":"Open Short"`, `"dir":"Close Short"`, `"closedPnl":"1999.2"`)
	r.has(r.ask("clearinghouseState"), `"assetPositions":[]`)
	books := r.Account(master)
	r.near("margin", books.MarginUSD, 2500+4*500+books.FundingUSD-books.CostUSD)
}

func TestOrdersThatAreRefused(t *testing.T) {
	for _, c := range []struct {
		size, px   string
		reduceOnly bool
		want       string
	}{
		{"-1", "2490.05", false, "divisible by tick size"},
		{"-1.00001", "2490", false, "invalid size"},
		{"-0", "2490", false, "zero size"},
		{"-1", "0", false, "invalid price"},
		{"-0.004", "2490", false, "minimum value of $10. asset=1"},
		{"-1", "2510", false, "could not immediately match"},
		{"-1", "400", false, "80% away"},
		{"-10.1", "2490", false, "Insufficient margin"},
		{"-9999999999", "2490", false, "too large"},
		{"1", "2510", true, "Reduce only"},
	} {
		r := newRig(t, 1000)
		r.has(r.act(agentKey, r.ioc(c.size, c.px, c.reduceOnly)), `"status":"ok"`, c.want)
		r.near(c.want+": short", r.Account(master).Short, 0)
	}
}

func TestDustCanBeClosedOnlyWhole(t *testing.T) {
	r := newRig(t, 1000)
	r.trade("-0.005", "2490")
	r.SetMark(1000)
	r.has(r.act(agentKey, r.ioc("0.004", "1010", true)), "minimum value")
	r.has(r.act(agentKey, r.ioc("0.005", "1010", true)), "filled")
}

func TestRepeatedCloidFillsTwiceButRepeatedBodyOnce(t *testing.T) {
	r := newRig(t, 10_000)
	body := r.body(agentKey, r.ioc("-1", "2490", false), r.nextNonce(), nil)
	r.has(r.submit(body), "filled")
	r.has(r.submit(body), "duplicate nonce")
	r.near("short", r.Account(master).Short, 1)
	r.trade("-1", "2490")
	r.near("short", r.Account(master).Short, 2)
}

func TestBookIsFiniteAndRefills(t *testing.T) {
	for coin, c := range map[string]struct{ price, depthUSD, withinBps float64 }{
		"ETH": {2500, 5e6, 11}, "BTC": {100_000, 5e6, 11}, "LINK": {15, 600e3, 30},
	} {
		r := newRig(t, 5e6, func(config *Config) { config.Coin, config.Price = coin, c.price })
		levels := r.l2Book(coin, bookView{}).Levels[bids]
		last := levels[len(levels)-1].Px
		if away := 1e4 * (1 - last.float()/c.price); len(levels) != 20 || away > c.withinBps {
			t.Errorf("%s: %d levels reach %.1f bps", coin, len(levels), away)
		}
		r.trade(fmt.Sprintf("-%.0f", 2*c.depthUSD/c.price), fmt.Sprint(c.price*0.9))
		if got := r.effects[0].Executions[0].USD; got > c.depthUSD || got < 0.999*c.depthUSD {
			t.Errorf("%s: the whole side came to %.0f", coin, got)
		}
		r.wait(5 * time.Second)
		if half := r.l2Book(coin, bookView{}).Levels[bids]; len(half) < 10 || len(half) > 11 || half[0].Px >= levels[0].Px {
			t.Errorf("%s: half refilled, it has %d levels from %v", coin, len(half), half[0].Px)
		}
	}
}

func TestBookStaysOnTheTickAcrossPowersOfTen(t *testing.T) {
	r := newRig(t, 0)
	for _, price := range []float64{0.5, 9.9999, 999.98, 1000.1, 9999.9, 10_000, 100_001} {
		r.SetMark(price)
		for side, levels := range r.l2Book("ETH", bookView{}).Levels {
			previous := r.mark
			for _, l := range levels {
				if l.Px%r.asset().tick(l.Px) != 0 || l.Px == previous || l.Px > previous != (side == asks) {
					t.Fatalf("at %v, side %d has %v after %v", price, side, l.Px, previous)
				}
				previous = l.Px
			}
		}
	}
}

func TestTiers(t *testing.T) {
	r := newRig(t, 50_000, func(c *Config) { c.Network = market.Testnet })
	r.has(r.trade("-12", "2490"), "margin tier limit", "asset=4")
	r.act(agentKey, `{"type":"updateLeverage","asset":4,"isCross":true,"leverage":10}`)
	r.has(r.trade("-12", "2490"), "filled")
	// 2% of the first 20,000 and 5% of the next 10,000.
	r.has(r.ask("clearinghouseState"), `"crossMaintenanceMarginUsed":"900.0"`)
}

func TestLiquidation(t *testing.T) {
	open := func() *rig {
		r := newRig(t, 25_000)
		r.trade("-100", "2490")
		return r // rawUsd is 274,877.5045, so maintenance fails at 2694.88
	}
	t.Run("a fifth first, then the rest", func(t *testing.T) {
		r := open()
		r.SetMark(2694.8)
		r.near("short above maintenance", r.Account(master).Short, 100)
		r.SetMark(2694.9)
		r.near("short", r.Account(master).Short, 80)
		r.wait(10 * time.Second)
		r.SetMark(2710)
		if a := r.Account(master); a.Short != 0 || a.Liquidations != 2 || a.MarginUSD < 4000 {
			t.Errorf("left %+v", a)
		}
		r.has(r.ask("userFills"), `"method":"market"`, `"liquidatedUser":"`+strings.ToLower(master.Hex()))
	})
	t.Run("the backstop takes all", func(t *testing.T) {
		r := open()
		r.SetMark(2720)
		if a := r.Account(master); a.Short != 0 || a.MarginUSD != 0 || a.Liquidations != 1 {
			t.Errorf("left %+v", a)
		}
		r.has(r.ask("userNonFundingLedgerUpdates", `"startTime":0`), `"type":"liquidation"`)
	})
}

func TestDeleveragingAndDelisting(t *testing.T) {
	r := newRig(t, 25_000)
	r.trade("-10", "2490")
	r.Deleverage(0.3)
	r.near("short", r.Account(master).Short, 7)
	r.has(r.ask("userFills"), `"dir":"Auto-Deleveraging"`)

	r.wait(time.Hour)
	r.SetMark(3100) // one minute in sixty
	r.Delist()
	r.near("short", r.Account(master).Short, 0)
	r.has(r.ask("userFills"), `"px":"2510.0"`)
	r.has(r.ask("meta"), `"marginTableId":55,"isDelisted":true`)
	r.has(r.trade("-1", "3000"), "halted")
}

func TestFaults(t *testing.T) {
	r := newRig(t, 25_000)
	r.SetFaults(Faults{Unfilled: 0.7})
	r.has(r.trade("-10", "2490"), `"totalSz":"3.0"`)
	r.SetFaults(Faults{PostOnly: true})
	r.has(r.trade("-10", "2490"), "Only post-only")
	r.SetFaults(Faults{Down: true})
	r.has(r.trade("-10", "2490"), "502")
	r.near("short", r.Account(master).Short, 3)
}

func TestLostReplyTakesEffectAndItsStatusLags(t *testing.T) {
	r := newRig(t, 25_000)
	r.drop = true
	if status, text := r.request("/exchange", r.body(agentKey, r.ioc("-1", "2490", false), r.nextNonce(), nil)); status != 0 {
		t.Fatalf("answered %d %s", status, text)
	}
	r.near("short", r.Account(master).Short, 1)
	r.has(r.ask("orderStatus", `"oid":"`+testCloid+`"`), "unknownOid")
	r.wait(statusLag)
	r.has(r.ask("orderStatus", `"oid":"`+testCloid+`"`), `"status":"filled"`)
}

func TestNoncesAndExpiry(t *testing.T) {
	r := newRig(t, 100)
	now := r.nowMs()
	noop := func(nonce int64, expiresAfter *int64) string {
		return r.submit(r.body(agentKey, `{"type":"noop"}`, nonce, expiresAfter))
	}
	r.has(noop(now-2*dayMs, nil), "too low")
	r.has(noop(now+dayMs, nil), "too high")
	r.has(noop(now, new(now-1)), "already expired")
	r.has(r.ask("userRateLimit"), `"nRequestsUsed":5`)
	for i := range int64(noncesKept) {
		r.has(noop(now-2*i, &now), `"ok"`)
	}
	r.has(noop(now-2*noncesKept, nil), "too low")
	r.has(noop(now-1, nil), `"ok"`)
}

func TestRateLimits(t *testing.T) {
	r := newRig(t, 100)
	for range 20 {
		r.ask("userRole")
	}
	r.wait(59 * time.Second)
	if status, _ := r.request("/info", `{"type":"l2Book","coin":"ETH"}`); status != http.StatusTooManyRequests {
		t.Errorf("past 1200 weight the status is %d", status)
	}
	r.wait(time.Second)

	r.find(master).requestsUsed = 9999
	r.has(r.act(agentKey, `{"type":"noop"}`), `"ok"`)
	r.has(r.act(agentKey, `{"type":"noop"}`), "Too many cumulative requests")
	r.wait(10 * time.Second)
	r.has(r.trade("-0.01", "2490"), "filled")
	r.has(r.ask("userRateLimit"), `"nRequestsCap":10024`)
}

func TestUnreadableRequests(t *testing.T) {
	r := newRig(t, 100)
	for _, c := range [][2]string{
		{"/info", `{`}, {"/info", `{"type":"nothing"}`}, {"/info", `{"type":"clearinghouseState"}`},
		{"/info", `{"type":"fundingHistory","coin":"ETH"}`}, {"/info", `{"type":"fundingHistory","coin":"ETH","startTime":-1}`},
		{"/exchange", `{"action":{"type":"noop"},"nonce":1}`},
		{"/exchange", strings.Replace(r.body(agentKey, r.ioc("-1", "2490", false), 1, nil), "2490", "2.49e3", 1)},
	} {
		if status, text := r.request(c[0], c[1]); status != http.StatusUnprocessableEntity {
			t.Errorf("%s: %d %s", c[1], status, text)
		}
	}
}

func TestChoiceOfCoinAndLeverage(t *testing.T) {
	for _, config := range []Config{{Coin: "eth"}, {Coin: "MATIC"}, {Coin: "LINK", Network: market.Testnet}, {Coin: "ETH", MaxLeverage: 51}} {
		config.Clock, config.Price = simclock.New(epoch), 1
		if _, err := New(config); !input.IsError(err) {
			t.Errorf("%+v: %v", config, err)
		}
	}
	r := newRig(t, 5000, func(c *Config) { c.MaxLeverage = 10 })
	r.trade("-4", "2490")
	r.has(r.ask("clearinghouseState"), `"crossMaintenanceMarginUsed":"500.0"`)
	r.has(r.ask("meta"), `"name":"ETH","maxLeverage":10,"marginTableId":10`)
}

func TestHistoryServesOnlyThePast(t *testing.T) {
	r := newRig(t, 0, func(c *Config) {
		for hour := -600; hour < 5; hour++ {
			at := epoch.Add(time.Duration(hour) * time.Hour)
			c.PastBars = append(c.PastBars, market.Bar{Time: at, Open: 10, High: 12, Low: 9, Close: 11})
			c.PastFunding = append(c.PastFunding, market.FundingRate{Time: at, Rate: 1e-5})
		}
	})
	r.wait(30 * time.Minute)
	r.SetMark(2600)
	candles := func(interval string) []object {
		return decoded[[]object](t, r.ask("candleSnapshot", `"req":{"coin":"ETH","startTime":0,"interval":"`+interval+`"}`))
	}
	if hours := candles("1h"); len(hours) != 601 || hours[600]["o"] != "2500.0" || hours[600]["h"] != "2600.0" {
		t.Errorf("%d hours, the last %v", len(hours), hours[len(hours)-1])
	}
	if days, minutes := len(candles("1d")), len(candles("5m")); days != 26 || minutes != 2 {
		t.Errorf("%d days and %d five-minute candles", days, minutes)
	}
	first := decoded[[]object](t, r.ask("fundingHistory", `"coin":"ETH","startTime":0`))
	rest := decoded[[]object](t, r.ask("fundingHistory", fmt.Sprintf(`"coin":"ETH","startTime":%v`, first[len(first)-1]["time"])))
	if len(first) != 500 || len(rest) != 102 {
		t.Errorf("pages of %d and %d", len(first), len(rest))
	}
}
