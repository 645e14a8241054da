package facts

import (
	"time"

	"basiskeeper/internal/core/machine"
)

const (
	// oldHead is the age at which the node's newest block is doubted. It doubles each time that the chain proves merely quiet.
	oldHead, oldestHead = 45 * time.Second, time.Hour
	// busyHead is the age of a newest block that needs no watching.
	busyHead = 10 * time.Second
	// proofPatience is how long a transaction gets to show that the node still follows the chain.
	proofPatience = 20 * time.Second
)

// Head tells a node that has stopped from a chain that is quiet. Both show an old block, and only a transaction tells them apart.
type Head struct {
	clock SourceClock
	// at is the time of ours that the last read's block tells of, and lag how old it was when it was asked for.
	at  time.Time
	lag time.Duration
	// quiet counts the doubts in a row that a transaction has laid to rest.
	quiet int
	// busy says that the last read showed a new block of someone else's. Two such in a row end the quiet.
	busy bool
	// triedAt is when a transaction was first tried during this doubt, or zero.
	triedAt time.Time
}

// Doubted reports whether the newest block is so old that a transaction should be sent to test the node.
func (h *Head) Doubted() bool { return h.lag >= h.allowed() }

func (h *Head) allowed() time.Duration { return machine.Doubled(oldHead, h.quiet, oldestHead) }

// Frozen reports whether the newest block has stayed old although a transaction was tried.
func (h *Head) Frozen(turn *machine.Turn) bool {
	return !h.triedAt.IsZero() && turn.Reached(h.triedAt.Add(proofPatience))
}

// Tried notes that a transaction is on its way.
func (h *Head) Tried(now time.Time) {
	if h.Doubted() && h.triedAt.IsZero() {
		h.triedAt = now
	}
}

// observe takes a read. othersMined says that it shows a new block, and not one of ours.
func (h *Head) observe(asked, arrived, stamp time.Time, othersMined bool) {
	reads := channel{clock: &h.clock}
	h.at = reads.date(asked, arrived, stamp)
	h.lag = reads.lag
	busy := othersMined && h.lag < busyHead
	if busy && h.busy {
		h.quiet = 0
	}
	h.busy = busy
	if !h.Doubted() {
		h.triedAt = time.Time{}
	}
}

// mined takes a receipt that came some time after the send. If that was short, whatever the next block's stamp says is the present.
func (h *Head) mined(took time.Duration) {
	if h.Doubted() && took < proofPatience {
		*h = Head{at: h.at, quiet: h.quiet + 1}
	}
}

// nextLook returns when the node should be read again, if that may be sooner than usual.
func (h *Head) nextLook(lastAsked time.Time) (time.Time, bool) {
	return machine.Later(h.at.Add(h.allowed()), lastAsked.Add(busyHead)), h.lag >= busyHead
}
