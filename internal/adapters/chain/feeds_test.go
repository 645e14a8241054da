package chain

import (
	"bytes"
	"encoding/json"
	"io"
	"net/http"
	"net/http/httptest"
	"sync/atomic"
	"testing"
	"time"

	"basiskeeper/clock"
	"basiskeeper/internal/rehearsal/sandbox/contracts"
	"basiskeeper/internal/rehearsal/sandbox/evm"
	"basiskeeper/market"
	"basiskeeper/vault"
)

func watchVaultFeeds(o *KeeperOptions) {
	o.TokenFeedAge, o.PerpFeedAge = 35*time.Minute, 45*time.Minute
}

func (w *world) wantStale(k *Keeper, when string, want market.StaleFeeds) market.ChainState {
	w.t.Helper()
	state, err := k.Observe(w.t.Context())
	if err != nil || state.StaleFeeds != want {
		w.t.Errorf("%s: stale are %+v (%v), want %+v", when, state.StaleFeeds, err, want)
	}
	return state
}

func TestEachFeedIsStaleAtItsOwnAgeThoughTheVaultStillTrustsIt(t *testing.T) {
	w := newWorld(t, func(w *world, terms *vault.Terms) {
		terms.PerpFeed = w.deploy(&contracts.FeedMetaData, chainlink.PackConstructor("ETH / USD", 8))
		w.setFeed(terms.PerpFeed, 2000e8)
	})
	k, perpFeed := w.keeper(watchVaultFeeds), w.vault.Terms().PerpFeed
	w.pass(35 * time.Minute)
	w.wantStale(k, "at the limit", market.StaleFeeds{})
	w.pass(time.Second)
	if state := w.wantStale(k, "past it", market.StaleFeeds{Token: true}); !state.Vault.PricesFresh || state.ETHPrice == 0 {
		t.Errorf("the vault and the ETH feed's role have longer limits: %+v", state)
	}
	w.pass(24 * time.Hour)
	w.wantStale(k, "a day later", market.StaleFeeds{Token: true, Perp: true, ETH: true, USDC: true})
	w.setFeed(w.ethFeed, 2000e8)
	w.setFeed(perpFeed, 0)
	w.wantStale(k, "with an answer of 0", market.StaleFeeds{Perp: true, USDC: true})
	w.setFeed(perpFeed, 2000e8)
	w.call(w.ethFeed, chainlink.PackSetBroken(true))
	w.wantStale(k, "with a revert", market.StaleFeeds{Token: true, ETH: true, USDC: true})
	w.wantStale(w.keeper(func(o *KeeperOptions) { o.ETHFeed, o.USDCFeed = PriceFeed{}, PriceFeed{} }), "with none watched", market.StaleFeeds{})
}

type offsetClock struct {
	clock.Clock
	by time.Duration
}

func (c offsetClock) Now() time.Time { return c.Clock.Now().Add(c.by) }

func TestAFeedsAgeDoesNotDependOnOurClockOrOnAMovingHead(t *testing.T) {
	for _, offset := range []time.Duration{-48 * time.Hour, 48 * time.Hour} {
		for _, frozen := range []bool{false, true} {
			w := newWorld(t)
			k := w.keeper(watchVaultFeeds, func(o *KeeperOptions) { o.Clock = offsetClock{w.clock, offset} })
			w.chain.SetFrozen(frozen)
			w.wantStale(k, "at first", market.StaleFeeds{})
			w.pass(30 * time.Minute)
			w.wantStale(k, "within the limit", market.StaleFeeds{})
			w.pass(10 * time.Minute)
			w.wantStale(k, "past it", market.StaleFeeds{Token: true})
		}
	}
}

func TestASharedFeedIsReadOnceAndARefusedCallIsNoStoppedFeed(t *testing.T) {
	w := newWorld(t)
	var rounds atomic.Int64
	var refuse atomic.Bool
	node := w.chain.Handler(evm.Hooks{})
	w.node = dial(t, serve(t, func(out http.ResponseWriter, r *http.Request) {
		body := must(io.ReadAll(r.Body))
		r.Body = io.NopCloser(bytes.NewReader(body))
		rounds.Add(int64(bytes.Count(body, []byte("0xfeaf968c"))))
		answer := httptest.NewRecorder()
		node.ServeHTTP(answer, r)
		var batch []map[string]json.RawMessage
		if !refuse.Load() || json.Unmarshal(answer.Body.Bytes(), &batch) != nil {
			_, _ = out.Write(answer.Body.Bytes())
			return
		}
		const roundHexLength = 5 * 64
		for _, reply := range batch {
			if len(reply["result"]) == len(`"0x"`)+roundHexLength {
				delete(reply, "result")
				reply["error"] = json.RawMessage(`{"code":429,"message":"too many requests"}`)
			}
		}
		_, _ = out.Write(must(json.Marshal(batch)))
	}))
	k := w.keeper(watchVaultFeeds)
	if w.wantStale(k, "at first", market.StaleFeeds{}); rounds.Load() != 2 {
		t.Errorf("four roles on two feeds took %d calls", rounds.Load())
	}
	refuse.Store(true)
	if state := w.wantStale(k, "once refused", market.StaleFeeds{}); state.ETHPrice != 2000e8 {
		t.Errorf("the last round does not stand: ETH is at %s", state.ETHPrice)
	}
	w.pass(40 * time.Minute)
	w.setFeed(w.ethFeed, 2000e8)
	w.wantStale(k, "refused for long", market.StaleFeeds{Token: true})
}
