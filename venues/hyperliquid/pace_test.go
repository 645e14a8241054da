package hyperliquid

import (
	"fmt"
	"net/http"
	"testing"
	"time"
)

func TestAKeepersDownloadLeavesRoomInAQuarterOfTheLimit(t *testing.T) {
	const hour, hours = 3_600_000, 180 * 24
	venue := &tap{next: pages(hours, 1, 500, hour, func(ms int64, _ int) string {
		return fmt.Sprintf(`{"time":%d,"fundingRate":"0.0000125"}`, ms)
	})}
	var c *Client
	busiest := 0
	c = newClient(t, http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		c.limiter.mu.Lock()
		busiest = max(busiest, c.limiter.used+500/20)
		c.limiter.mu.Unlock()
		venue.ServeHTTP(w, r)
	}), func(o *Options) { o.Ration = new(Ration) })
	c.limiter.surcharge(250)
	equal(t, len(must(c.FundingRates(t.Context(), fromMillis(hour), fromMillis(hours*hour)))), hours)
	equal(t, busiest, 5*45)
	equal(t, c.clock.Now().Sub(start), 2*(time.Minute+time.Second))
}

func TestCandlesThatReachTheEndOfTheRangeTakeOneRequest(t *testing.T) {
	const hour, hours = 3_600_000, 180 * 24
	for pageRows, requests := range map[int]int{5000: 1, 3000: 2} {
		venue := &tap{next: pages(hours, 1, pageRows, hour, func(ms int64, _ int) string {
			return fmt.Sprintf(`{"t":%d,"o":"2.0","h":"4.0","l":"1.0","c":"3.0"}`, ms)
		})}
		equal(t, len(must(newClient(t, venue).Candles(t.Context(), fromMillis(hour), fromMillis(hours*hour+5)))), hours-1)
		equal(t, len(venue.seen()), requests)
	}
}

func TestAnAnswerToTheChecksServesTheKeeperOnceAndOnlyWhileItIsNew(t *testing.T) {
	venue, ration, hand := &tap{next: healthy(nil)}, new(Ration), &dial{now: start}
	share := func(o *Options) { o.Ration, o.Clock = ration, hand }
	checker, keeper := newClient(t, venue, share), newClient(t, venue, share)
	requests := func(c *Client, read func(*Client) error) int {
		before := len(venue.seen())
		equal(t, read(c), nil)
		return len(venue.seen()) - before
	}
	leverage := func(c *Client) error { return errOf(c.Leverage(t.Context())) }
	account := func(c *Client) error { return errOf(c.Account(t.Context())) }
	listing := func(c *Client) error { return errOf(c.Instrument(t.Context())) }
	equal(t, []int{requests(checker, leverage), requests(keeper, leverage), requests(keeper, leverage), requests(keeper, leverage)}, []int{1, 0, 1, 1})
	equal(t, keeper.limiter.used, 60)
	equal(t, []int{requests(checker, account), requests(keeper, account), requests(checker, listing)}, []int{1, 1, 1})
	hand.now = start.Add(time.Minute)
	equal(t, requests(keeper, listing), 1)
}
