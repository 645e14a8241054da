package chain

import (
	"errors"
	"testing"

	"basiskeeper/internal/core/command"
)

func TestLogsTakeOneRequestAndSayWhenTheRangeIsTooWide(t *testing.T) {
	w := newWorld(t)
	k := w.keeper()
	w.chain.SkipBlocks(10_000)
	head, before := w.chain.BlockNumber(), w.requests.Load()
	if _, err := k.Events(t.Context(), 0, head); !errors.Is(err, command.ErrTooManyBlocks) || w.requests.Load() != before+1 {
		t.Errorf("got %v after %d requests", err, w.requests.Load()-before)
	}
	if _, err := k.Events(t.Context(), head, head+1); err == nil || errors.Is(err, command.ErrTooManyBlocks) {
		t.Errorf("past the head, got %v", err)
	}
	events, err := k.Events(t.Context(), 0, 9_999)
	if err != nil || len(events) != 1 || events[0].Shares != must(k.Observe(t.Context())).Vault.Shares {
		t.Errorf("the deposit reads %+v (%v)", events, err)
	}
}
