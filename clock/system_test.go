package clock

import (
	"context"
	"testing"
	"testing/synctest"
	"time"
)

func TestEachWaitOfASignalHasItsOwnDeadline(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		signal := System{}.NewSignal()
		wait := func(ctx context.Context, d time.Duration, wantNotice bool, wantTook time.Duration) {
			t.Helper()
			began := time.Now()
			if notice := signal.Wait(ctx, d); notice != wantNotice || time.Since(began) != wantTook {
				t.Errorf("a wait of %v gave %v after %v, want %v after %v", d, notice, time.Since(began), wantNotice, wantTook)
			}
		}
		signal.Notify()
		signal.Notify()
		wait(t.Context(), time.Second, true, 0)
		if err := (System{}).Sleep(t.Context(), 2*time.Second); err != nil {
			t.Fatal(err)
		}
		wait(t.Context(), time.Minute, false, time.Minute)
		time.AfterFunc(time.Second, signal.Notify)
		wait(t.Context(), time.Hour, true, time.Second)
		brief, cancel := context.WithTimeout(t.Context(), time.Second)
		defer cancel()
		wait(brief, time.Hour, false, time.Second)
	})
}

func TestAWaitDoesNotAllocate(t *testing.T) {
	signal := System{}.NewSignal()
	if n := testing.AllocsPerRun(100, func() {
		signal.Notify()
		signal.Wait(t.Context(), time.Hour)
	}); n != 0 {
		t.Errorf("%v allocations", n)
	}
}
