package simulation

import (
	"bytes"
	"context"
	"database/sql"
	"encoding/json"
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"go.uber.org/zap"
	"go.uber.org/zap/zaptest"

	"basiskeeper/internal/core/journal"
	"basiskeeper/market"
)

const releasedDir = "testdata/released"

// The fixtures are never edited. If this fails, an upgrade would drop or repeat the work of a keeper that is running now.
func TestWorkThatAReleaseLeftIsFinishedOnce(t *testing.T) {
	dumps, err := filepath.Glob(filepath.Join(releasedDir, "*", "*.sql"))
	if err != nil || len(dumps) == 0 {
		t.Fatalf("%s holds no journals (%v)", releasedDir, err)
	}
	for _, dump := range dumps {
		fixture := strings.TrimSuffix(dump, ".sql")
		// After the short stop the signed bytes can still run. After the long one they have expired, and the money has landed.
		for _, down := range []time.Duration{2 * time.Second, 15 * time.Minute} {
			t.Run(filepath.Base(fixture)+" after "+down.String(), func(t *testing.T) {
				if failures := takeOver(t, readStill(t, fixture), openDump(t, fixture), down); len(failures) > 0 {
					t.Error(strings.Join(failures, "\n"))
				}
			})
		}
	}
}

func TestATakeOverCanFail(t *testing.T) {
	for name, c := range map[string]struct {
		fixture, caughtAs string
		tamper            func(*still)
	}{
		"a transfer that stays open": {
			fixture: "post-in-transit", tamper: func(s *still) { s.InFlight = nil }, caughtAs: "has not arrived",
		},
		"bytes that were never journalled": {
			fixture: "sale-swap-signed", tamper: func(s *still) { s.Journalled = nil }, caughtAs: "before they were journalled",
		},
		"a withdrawal too many": {
			fixture: "withdrawal-ran", tamper: func(s *still) { s.Undisturbed.Withdrawn /= 2 }, caughtAs: "it withdrew",
		},
	} {
		t.Run(name, func(t *testing.T) {
			fixture := filepath.Join(releasedDir, "1", c.fixture)
			s := readStill(t, fixture)
			c.tamper(s)
			if failures := strings.Join(takeOver(t, s, openDump(t, fixture), 2*time.Second), "\n"); !strings.Contains(failures, c.caughtAs) {
				t.Errorf("want a failure with %q, got:\n%s", c.caughtAs, failures)
			}
		})
	}
}

// takeOver starts this tree's keeper some time after a release stopped, and returns what went wrong.
// It does not call simulate, whose keeper starts before the clock could be set.
func takeOver(t *testing.T, s *still, j *journal.Journal, down time.Duration) []string {
	t.Helper()
	left, err := j.OpenWork()
	if err != nil || len(left.Trades)+len(left.Transfers) == 0 {
		t.Fatalf("the journal shows no work under way (%v)", errors.Join(err, j.Close()))
	}
	ctx, stop := context.WithCancel(t.Context())
	w := newWorld(ctx, 1, 0)
	w.logf, w.keeper.log = t.Logf, zaptest.NewLogger(t, zaptest.WrapOptions(zap.WithClock(logClock{w})))
	w.keeper.journal = j
	s.restore(w)
	_ = w.clock.Sleep(ctx, down)
	w.judge.disturbedUntil(w.now())
	w.tasks.Go(w.keeper.run)

	// This comes first, since calm plays an operator, and an upgrade must not need one.
	w.wait(10 * time.Minute)
	wantEnded(w, left, s.Chain.swapPending())
	if guards := w.keeper.engine.Status().Guards; len(guards) > 0 {
		w.judge.fail("guards are tripped: %v", guards)
	}
	w.calm()
	wantTotals(w, s.Undisturbed)
	stop()
	w.tasks.Wait()
	return w.judge.failures
}

// wantEnded demands that the release's own records are closed, and say what happened.
// Only a swap that was not yet mined may fail, and leave its work to a later trade.
func wantEnded(w *world, left journal.Work, mayFail bool) {
	trades, tradesErr := w.keeper.journal.Trades(time.Time{})
	transfers, transfersErr := w.keeper.journal.Transfers(time.Time{})
	if err := errors.Join(tradesErr, transfersErr); err != nil {
		w.judge.fail("the journal cannot be read: %v", err)
	}
	for _, was := range left.Trades {
		if !slices.ContainsFunc(trades, func(t journal.Trade) bool {
			return t.ID == was.ID && (t.State == journal.Completed || t.State == journal.Failed && mayFail)
		}) {
			w.judge.fail("trade %d was left %s, and is not finished", was.ID, was.State)
		}
	}
	for _, was := range left.Transfers {
		if !slices.ContainsFunc(transfers, func(t journal.Transfer) bool { return t.ID == was.ID && t.State == journal.Arrived }) {
			w.judge.fail("transfer %d was left %s, and has not arrived", was.ID, was.State)
		}
	}
}

func wantTotals(w *world, want totals) {
	check := func(did string, got, want market.USD) {
		if (got - want).Abs() > want/100 {
			w.judge.fail("it %s %s USD, and without the stop %s", did, got, want)
		}
	}
	got := totalsOf(w)
	check("bought", got.Bought, want.Bought)
	check("sold", got.Sold, want.Sold)
	check("posted", got.Posted, want.Posted)
	check("withdrew", got.Withdrawn, want.Withdrawn)
}

func readStill(t *testing.T, fixture string) *still {
	t.Helper()
	text, err := os.ReadFile(fixture + ".json")
	if err != nil {
		t.Fatal(err)
	}
	decoder, s := json.NewDecoder(bytes.NewReader(text)), new(still)
	decoder.DisallowUnknownFields()
	if err := decoder.Decode(s); err != nil {
		t.Fatal(err)
	}
	return s
}

// openDump loads a dump into a file, and opens it as a start does, migrations included.
func openDump(t *testing.T, fixture string) *journal.Journal {
	t.Helper()
	dump, err := os.ReadFile(fixture + ".sql")
	if err != nil {
		t.Fatal(err)
	}
	path := filepath.Join(t.TempDir(), "keeper.db")
	db, err := sql.Open("sqlite", path)
	if err != nil {
		t.Fatal(err)
	}
	_, err = db.Exec(string(dump))
	if err := errors.Join(err, db.Close()); err != nil {
		t.Fatal(err)
	}
	j, err := journal.Open(path)
	if err != nil {
		t.Fatal(err)
	}
	return j
}
