package sandbox

import (
	"errors"
	"fmt"
	"net/http"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum"

	"basiskeeper/internal/rehearsal/sandbox/arbitrum"
	"basiskeeper/market"
)

// info asks about the coin and the account.
func (h *hand) info(kind string) (string, error) {
	query := fmt.Sprintf(`{"type":%q,"coin":"ETH","user":"%s"}`, kind, h.Access().Addresses.Account)
	return h.call(http.MethodPost, h.Access().HyperliquidURL+"/info", []byte(query))
}

func failsWith(err error, text string) bool { return err != nil && strings.Contains(err.Error(), text) }

// opened returns a hand with a position in an ideal market, whose scenario has begun.
func opened(t *testing.T, bars []market.Bar, lines ...string) *hand {
	h := start(t, Options{Ideal: true, Bars: bars, Scenario: events(lines...)})
	h.open()
	h.play()
	return h
}

func TestInfoDownLeavesTheStreamAndOrders(t *testing.T) {
	h := opened(t, hourlyBars(2500, 2500), "{at: 0s, do: info_down, for: 1m}")
	heard := h.subscribe()
	_, err := h.info("l2Book")
	h.expect("/info fails", failsWith(err, "502"))
	h.expect("the rest works", h.order(1) == nil && len(heard()) > 0)
	h.wait(61 * time.Second)
	must(h.info("l2Book"))
}

func TestFrozenReadsStayAtOneMoment(t *testing.T) {
	h := opened(t, hourlyBars(2500, 2600), "{at: 0s, do: reads_frozen, for: 30m}", "{at: 5m, do: adl, share: 0.5}")
	heard := h.subscribe()
	read := func() string { return must(h.info("l2Book")) + must(h.info("clearinghouseState")) }
	first := read()
	h.wait(29 * time.Minute)
	h.expect("the world has moved and the answers have not", h.books().Mark > 2510 && read() == first)
	h.expect("a new question is answered from then", strings.Contains(must(h.info("metaAndAssetCtxs")), `"markPx":"2500.0"`))
	short := h.books().Short
	h.expect("orders fail", failsWith(h.order(1), "502") && h.books().Short == short)
	h.expect("the stream is silent", len(heard()) == 0)
	h.wait(2 * time.Minute)
	h.expect("all three come back", read() != first && h.order(1) == nil && len(heard()) > 0)
}

func TestAFrozenNodeMinesWhatItDoesNotShow(t *testing.T) {
	h := opened(t, hourlyBars(2500, 2600), "{at: 0s, do: node_frozen, for: 30m}")
	keeper := arbitrum.AddressOf(h.Access().Keys.Keeper)
	head, nonce := must(h.node.HeaderByNumber(ctx, nil)), must(h.node.NonceAt(ctx, keeper, nil))
	// More blocks pass than the node keeps states for.
	for range 300 {
		h.wait(5 * time.Second)
		h.expect("the head stands still", must(h.node.BlockNumber(ctx)) == head.Number.Uint64())
	}
	h.expect("a send has no receipt, and is mined", errors.Is(h.sendMargin(100, market.CCTP), ethereum.NotFound) && h.books().InTransitUSD == 100)
	h.expect("the state is old", must(h.node.NonceAt(ctx, keeper, nil)) == nonce && h.feedPrice() == 2500)
	h.wait(6 * time.Minute)
	h.expect("it catches up", must(h.node.NonceAt(ctx, keeper, nil)) == nonce+1 && h.feedPrice() == h.books().Mark)
}

func TestALateOrderIsRefusedAndRunsAllTheSame(t *testing.T) {
	h := opened(t, hourlyBars(2500, 2500), "{at: 0s, do: late_orders, by: 5s, for: 2s}")
	h.wait(1500 * time.Millisecond)
	before, sent := h.books(), h.time.Now()
	h.expect("it is answered with an error", failsWith(h.order(1), `"status":"err"`))
	h.wait(5*time.Second - time.Millisecond)
	h.expect("it has yet to run", h.books().Short == before.Short && !h.Settled())
	h.wait(2 * time.Millisecond)
	b := h.books()
	h.near("the short", b.Short, before.Short-1, 1e-9)
	h.expect("it counts once", b.ExchangeActions == before.ExchangeActions+1 && h.Settled())
	cloid := fmt.Sprintf("0x%032x", h.nonce)
	h.expect("the timeline has both times", slices.Equal(b.Timeline[len(before.Timeline):],
		[]Moment{{sent, OrderArrived, cloid, 1}, {sent.Add(5 * time.Second), OrderFilled, cloid, 1}}))
	h.expect("and the opening swap", b.Timeline[0].Step == SwapMined && b.Timeline[0].ID == b.Trades[0].SwapTx)
}

func TestALateOrderThatHasExpiredNeverRuns(t *testing.T) {
	for lifetime, bought := range map[time.Duration]float64{4 * time.Second: 0, 6 * time.Second: 1} {
		h := opened(t, hourlyBars(2500, 2500), "{at: 0s, do: late_orders, by: 5s, for: 1m}")
		short := h.books().Short
		h.expiresAfterMs = h.time.Now().Add(lifetime).UnixMilli()
		h.expect("it is answered with an error", h.order(1) != nil)
		h.wait(time.Minute)
		h.near("the short", h.books().Short, short-bought, 1e-9)
	}
}

func TestAtTheOpenInterestCapAPositionCanOnlyShrink(t *testing.T) {
	h := opened(t, hourlyBars(2500, 2500), "{at: 0s, do: oi_cap, for: 1m}")
	h.expect("it is listed", must(h.info("perpsAtOpenInterestCap")) == `["ETH"]`)
	h.expect("only adding is refused", failsWith(h.order(-1), "open interest is capped") && h.order(1) == nil)
	h.wait(61 * time.Second)
	h.expect("the cap lifts", must(h.info("perpsAtOpenInterestCap")) == `[]` && h.order(-1) == nil)
}
