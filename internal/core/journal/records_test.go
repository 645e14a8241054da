package journal

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"basiskeeper/market"
)

func inMemory(t *testing.T) *Journal { return closing(t, must(OpenMemory())) }

func TestOpenWorkIsWhatIsUnfinished(t *testing.T) {
	j := inMemory(t)
	hedging, forwarding := &Trade{ID: 1, State: Hedging, Started: noon}, &Trade{ID: 2, State: Completed, Forward: 5, Started: noon}
	swept, signed := &Transfer{ID: 4, State: InSpot}, &Action{ID: 8}
	commit(t, j, forwarding, hedging, &Trade{ID: 3, State: Abandoned, Started: noon}, swept, signed, &Action{ID: 9, Settled: true},
		&Transfer{ID: 5, State: Arrived}, &Transfer{ID: 6, State: NotSent}, &Transfer{ID: 7, State: WrittenOff})
	same(t, "work", must(j.OpenWork()), Work{[]*Trade{hedging, forwarding}, []*Transfer{swept}, []*Action{signed}, 9})

	hedging.State, forwarding.Forward, swept.State, signed.Settled = Completed, 0, Arrived, true
	commit(t, j, hedging, forwarding, swept, signed)
	same(t, "work when all is done", must(j.OpenWork()), Work{LastID: 9})
	same(t, "the last two trades", must(j.LastTrades(2)), must(j.Trades(noon))[1:])
	same(t, "later trades", len(must(j.Trades(noon.Add(time.Millisecond)))), 0)
}

func TestAnEntryCountsOnce(t *testing.T) {
	j, first := inMemory(t), Entry{Kind: FundingEntry, Key: "1", Time: noon, USD: 5}
	commit(t, j, first, Entry{Kind: FundingEntry, Key: "1", Time: noon, USD: 6})
	same(t, "entries", must(j.Entries(FundingEntry, noon)), []Entry{first})
	same(t, "entries of another list", len(must(j.Entries(GasEntry, noon))), 0)
}

func TestANoteIsStoredAsItIsAtTheCommit(t *testing.T) {
	const note Note[int] = "count"
	j, count := inMemory(t), 1
	if _, found, err := note.Get(j); found || err != nil {
		t.Errorf("before it is set: %v, %v", found, err)
	}
	record := note.Set(&count)
	count = 2
	commit(t, j, record)
	if got, found, err := note.Get(j); got != 2 || !found || err != nil {
		t.Errorf("got %v, %v, %v", got, found, err)
	}
}

func TestThinningKeepsTheMoneyAndWhatIsOpen(t *testing.T) {
	j, now := inMemory(t), noon.Truncate(day)
	ancient := now.Add(-401 * day)
	var records []Record
	for age := 40 * day; age > 0; age -= 30 * time.Minute {
		records = append(records, Sample{Time: now.Add(-age)})
	}
	commit(t, j, append(records,
		&Trade{ID: 1, State: Completed, Started: ancient}, &Transfer{ID: 2, State: Arrived, Sent: ancient}, Entry{Kind: FlowEntry, Time: ancient},
		&Action{ID: 3, Created: ancient}, &Action{ID: 4, Created: ancient, Settled: true},
		&Action{ID: 5, Created: now.Add(-13 * day), Settled: true}, &Action{ID: 6, Created: ancient, Settled: true},
		History{Bars: []market.Bar{{Time: ancient}, {Time: now.Add(-399 * day)}}, Rates: []market.FundingRate{{Time: ancient}, {Time: now}}},
	)...)

	for range 2 {
		commit(t, j, Thin{Now: now})
		for age, count := range map[time.Duration]int{2 * day: 96, 30 * day: 96 + 28*24, 40 * day: 96 + 28*24 + 10} {
			same(t, fmt.Sprint("samples within ", age), len(must(j.Samples(now.Add(-age)))), count)
		}
	}
	var ids []int64
	for _, action := range must(bodies[Action](j.db, `SELECT body FROM actions ORDER BY id`)) {
		ids = append(ids, action.ID)
	}
	same(t, "the open, the recent and the newest action", ids, []int64{3, 5, 6})
	history := must(j.History(ancient))
	same(t, "trades, transfers, flows, bars and rates",
		[]int{len(must(j.Trades(ancient))), len(must(j.Transfers(ancient))), len(must(j.Entries(FlowEntry, ancient))), len(history.Bars), len(history.Rates)},
		[]int{1, 1, 1, 1, 1})
}

// smallDisk makes SQLite itself find the disk full, unless the reserve has been given up.
type smallDisk struct {
	reserve string
	pages   int
}

func (d smallDisk) write(tx *transaction) error {
	pages := d.pages
	if _, err := os.Stat(d.reserve); err != nil {
		pages += reserveBytes / 4096
	}
	return tx.exec(fmt.Sprintf("PRAGMA max_page_count = %d", pages))
}

func TestAFullDiskSpendsTheReserveAndThenLosesNothing(t *testing.T) {
	j := open(t, newPath(t))
	disk := smallDisk{reserve: j.reserve}
	same(t, "pages", j.db.QueryRow(`PRAGMA page_count`).Scan(&disk.pages), nil)
	same(t, "reserve", must(os.Stat(j.reserve)).Size(), reserveBytes)

	commit(t, j, disk, &Action{ID: 1, Message: strings.Repeat("x", 100_000)})
	if _, err := os.Stat(j.reserve); err == nil {
		t.Error("the commit went through with the reserve still there")
	}
	err := j.Commit(t.Context(), disk, &Action{ID: 2}, &Action{ID: 3, Message: strings.Repeat("x", reserveBytes)})
	if err == nil || !strings.Contains(err.Error(), "full") {
		t.Errorf("with the reserve used up: %v", err)
	}
	same(t, "last id", must(j.OpenWork()).LastID, 1)
	same(t, "the reserve is back once there is room", j.KeepReserve(), true)
	same(t, "its size", must(os.Stat(j.reserve)).Size(), reserveBytes)
}

func TestAReserveThatCannotBeWrittenIsReported(t *testing.T) {
	path := newPath(t)
	same(t, "mkdir", os.MkdirAll(filepath.Join(path+"-reserve", "in the way"), 0o700), nil)
	j := open(t, path)
	same(t, "reserve", j.KeepReserve(), false)
	commit(t, j, Sample{Time: noon})
}
