package daemon_test

import (
	"bytes"
	"errors"
	"os"
	"slices"
	"testing"
	"time"

	"go.uber.org/zap"
	"go.uber.org/zap/zaptest/observer"

	"basiskeeper/internal/core/journal"
	"basiskeeper/internal/daemon"
)

func TestDamageFoundAfterTheStartStopsNewRiskAndTheNextStart(t *testing.T) {
	box, o := rig(t, nil)
	var samples []journal.Record
	for i := range 200 {
		samples = append(samples, journal.Sample{Time: o.Clock.Now().Add(-time.Duration(2+i) * time.Hour), Alpha: 0.4242 + float64(i)})
	}
	check(t, errors.Join(o.Journal.Commit(t.Context(), samples...), o.Journal.Check(t.Context()), o.Journal.Close()))
	file, err := os.ReadFile(o.Config.Journal)
	check(t, err)
	const pageBytes = 4096
	clear(file[bytes.Index(file, []byte(`"alpha":100.4242`))/pageBytes*pageBytes:][:pageBytes])
	check(t, os.WriteFile(o.Config.Journal, file, 0o600))

	o.Journal, err = journal.Open(o.Config.Journal)
	check(t, err)
	core, logged := observer.New(zap.ErrorLevel)
	o.Log = zap.New(core)
	status := keep(t, o, func() {
		check(t, o.Clock.Sleep(t.Context(), 300*time.Millisecond))
		defer daemon.CheckJournal(t.Context(), o)()
		check(t, o.Clock.Sleep(t.Context(), 5*time.Minute))
	})
	books, err := box.Books()
	if check(t, err); !slices.Contains(status.Guards, "journal_failing") || len(books.Trades) > 0 || logged.FilterMessageSnippet("journal is damaged").Len() != 1 {
		t.Errorf("the guards are %v after %d trades, and the log has %v", status.Guards, len(books.Trades), logged.All())
	}
	check(t, o.Journal.Close())
	if _, err := journal.Open(o.Config.Journal); !errors.Is(err, journal.ErrDamaged) {
		t.Errorf("the next start gave %v", err)
	}
}
