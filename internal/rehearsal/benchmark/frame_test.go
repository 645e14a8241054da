package benchmark

import (
	"math"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"basiskeeper/config"
	"basiskeeper/controller"
	"basiskeeper/internal/core/engine"
)

const (
	timedFrames = 5000
	framePause  = time.Millisecond
)

// BenchmarkFrameToDecision times each mark, from just before its frame is written until a decision has been made on it
// or on a later one. Marks are the frames that move alpha. The baseline is a bare read of the same frames on another socket.
func BenchmarkFrameToDecision(b *testing.B) {
	experiment(b, "idle", func(b *testing.B) { timeFrames(b, false) })
	experiment(b, "swap_waits_on_rpc", func(b *testing.B) { timeFrames(b, true) })
}

// readBare reads a feed's frames and does nothing with them. Its result waits for the last, and returns when each was read.
func readBare(b *testing.B, f *feed, count int) func() []time.Time {
	socket := dialSocket(b, f.url)
	b.Cleanup(func() { socket.Close() })
	read := make([]time.Time, 0, count)
	var reader sync.WaitGroup
	var err error
	reader.Go(func() {
		for err == nil && len(read) < count {
			_, _, err = socket.ReadMessage()
			read = append(read, time.Now())
		}
	})
	return func() []time.Time {
		reader.Wait()
		check(b, err)
		return read
	}
}

// decisions notes when each frame was first decided on, and passes every call on to the real metrics.
type decisions struct {
	engine.Observer
	status func() engine.Status

	mu   sync.Mutex
	last time.Time
	// at is indexed by a frame's number less one.
	at []time.Time
}

// Decided comes before its turn is published, so the status tells which frame the decision before it had seen.
func (d *decisions) Decided(reason controller.Reason, sinceFrame time.Duration) {
	now := time.Now()
	d.Observer.Decided(reason, sinceFrame)
	serial := int(math.Round((d.status().FundingRate - baseRate) / serialStep))
	d.mu.Lock()
	defer d.mu.Unlock()
	for len(d.at) < serial {
		d.at = append(d.at, d.last)
	}
	d.last = now
}

func (d *decisions) times() []time.Time {
	d.mu.Lock()
	defer d.mu.Unlock()
	return d.at
}

func timeFrames(b *testing.B, holdSwap bool) {
	m := flatMarket(2)
	m.CapitalUSD = 1e5 // one slice
	var swapHeld atomic.Bool
	f, bare, k := newFeed(b), newFeed(b), newLiveKeeper(b, m)
	defer k.close()
	k.config.Hyperliquid.StreamURL = config.Secret(f.url)
	k.config.Arbitrum.RPCURL = relay(b, k.config.Arbitrum.RPCURL, func(_ string, request []byte, forward func() []byte) []byte {
		if holdSwap && sendsSwap(request, k.journal) {
			swapHeld.Store(true)
			<-k.ctx.Done()
		}
		return forward()
	})
	seen := &decisions{Observer: k.observer, status: func() engine.Status { return k.Status() }}
	k.observer = seen
	k.start()
	f.holdUntil(b, firstPrice, "the position opens", func() bool { return swapHeld.Load() || k.inBand() })

	first, bareReads := f.serial, readBare(b, bare, timedFrames)
	written, bareWritten := make([]time.Time, timedFrames), make([]time.Time, timedFrames)
	// No frame waits for the one before it to be handled, and each follows the same pause.
	for i := range timedFrames {
		price := firstPrice + float64(i%2)/10
		time.Sleep(framePause)
		written[i] = f.mark(b, price)
		time.Sleep(framePause)
		bareWritten[i] = bare.mark(b, price)
	}
	f.holdUntil(b, firstPrice, "every frame is decided on", func() bool { return len(seen.times()) >= first+timedFrames })
	if k.box.Opened() == holdSwap {
		b.Fatalf("the position is open: %v, with the swap held: %v", k.box.Opened(), holdSwap)
	}
	reportAgainst(b, gaps(b, written, seen.times()[first:]), gaps(b, bareWritten, bareReads()))
}

func gaps(b *testing.B, written, handled []time.Time) []time.Duration {
	delays := make([]time.Duration, len(written))
	for i := range delays {
		if delays[i] = handled[i].Sub(written[i]); delays[i] <= 0 {
			b.Fatalf("frame %d was matched with something that came before it", i)
		}
	}
	return delays
}
