package journal

import (
	"bytes"
	"context"
	"errors"
	"os"
	"slices"
	"strings"
	"testing"
	"time"
)

const pageBytes = 4096

// checkedFile returns the bytes of a journal with many old samples, which its last writer found sound.
func checkedFile(t *testing.T, path string) []byte {
	j, c := open(t, path), format1()
	records := c.records()
	for i := range 200 {
		records = append(records, Sample{Time: noon.Add(-time.Duration(1+i) * time.Hour), Alpha: 0.4242 + float64(i)})
	}
	commit(t, j, records...)
	same(t, "check", j.Check(t.Context()), nil)
	same(t, "close", j.Close(), nil)
	return must(os.ReadFile(path))
}

// ruin overwrites the page that holds some text.
func ruin(file []byte, text string) []byte {
	ruined, at := slices.Clone(file), bytes.Index(file, []byte(text))/pageBytes*pageBytes
	copy(ruined[at:], bytes.Repeat([]byte{0xff}, pageBytes))
	return ruined
}

const oldSample = `"alpha":100.4242`

func TestDamageThatAStartDoesNotReadIsFoundBesideIt(t *testing.T) {
	path := newPath(t)
	sound := checkedFile(t, path)
	write(t, path, ruin(sound, oldSample))
	j := open(t, path)
	same(t, "fit before the check", j.KeepReserve(), true)
	if err := j.Check(t.Context()); !errors.Is(err, ErrDamaged) || !strings.Contains(err.Error(), "restore a backup") {
		t.Errorf("the check gave %v", err)
	}
	same(t, "fit after it", j.KeepReserve(), false)
	commit(t, j, &Action{ID: 4, Kind: Order})
	same(t, "close", j.Close(), nil)
	if _, err := Open(path); !errors.Is(err, ErrDamaged) {
		t.Errorf("the next start gave %v", err)
	}
	write(t, path, sound)
	same(t, "fit once restored", open(t, path).KeepReserve(), true)
}

func TestAStartChecksTheWholeFileUnlessTheLastWriterDid(t *testing.T) {
	path := newPath(t)
	write(t, path, ruin(checkedFile(t, path), oldSample))
	j := open(t, path)
	ended, end := context.WithCancel(t.Context())
	end()
	same(t, "a check that was cut short", j.Check(ended), context.Canceled)
	same(t, "fit", j.KeepReserve(), true)
	same(t, "close", j.Close(), nil)
	for _, opener := range []func(string) (*Journal, error){Open, OpenReadOnly} {
		if _, err := opener(path); !errors.Is(err, ErrDamaged) {
			t.Errorf("got %v", err)
		}
	}
}

func TestAQuickStartStillRefusesWhatItDependsOn(t *testing.T) {
	path := newPath(t)
	sound := checkedFile(t, path)
	for name, file := range map[string][]byte{
		"the notes": ruin(sound, `"dry_run"`), "an open trade": ruin(sound, `"swap_tx"`), "an open transfer": ruin(sound, `"to_vault":`),
		"an open action": ruin(sound, `"short_before"`), "the books": ruin(sound, `"key":"1/37"`), "the last sample": ruin(sound, `"buy_cost"`),
		"cut short": sound[:len(sound)/2], "text": []byte("coin: ETH\n"),
	} {
		write(t, path, file)
		write(t, path+"-checked", nil)
		j, err := Open(path)
		if !errors.Is(err, ErrDamaged) {
			t.Errorf("%s: got %v", name, errors.Join(err, j.Close()))
		}
		same(t, name+" unchanged", bytes.Equal(must(os.ReadFile(path)), file), true)
	}
}

func TestACheckSharesNoConnectionOrLockWithACommit(t *testing.T) {
	j := open(t, newPath(t))
	writing := must(j.db.Begin())
	must(writing.Exec(putNote, "key", "{}"))
	same(t, "check", j.Check(t.Context()), nil)
	same(t, "commit", writing.Commit(), nil)
}

func TestAStartScansNothingThatGrows(t *testing.T) {
	j := open(t, newPath(t))
	for query, index := range map[string]string{string(whatAStartReads): "open_actions", entriesSince: "entries_by_time"} {
		plan := must(j.db.Query("EXPLAIN QUERY PLAN "+query, "fill", 0))
		var steps []string
		for plan.Next() {
			var unused int
			var step string
			same(t, "scan", plan.Scan(&unused, &unused, &unused, &step), nil)
			steps = append(steps, step)
		}
		grows := func(step string) bool {
			table, scans := strings.CutPrefix(step, "SCAN ")
			return scans && !strings.Contains(table, "INDEX open_") && !strings.Contains(table, "pragma_") && !strings.Contains(table, "subquery")
		}
		if plan.Close(); slices.ContainsFunc(steps, grows) || !strings.Contains(strings.Join(steps, "\n"), index) {
			t.Errorf("%s goes by %q", query, steps)
		}
	}
}
