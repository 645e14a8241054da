package journal

import (
	"bytes"
	"database/sql"
	"errors"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"basiskeeper/internal/input"
)

func execute(t *testing.T, path, statements string) {
	db := must(sql.Open("sqlite", path))
	must(db.Exec(statements))
	same(t, "close", db.Close(), nil)
}

func write(t *testing.T, path string, data []byte) {
	same(t, "write", os.WriteFile(path, data, 0o600), nil)
}

func TestACommitSurvivesACrash(t *testing.T) {
	path, copied, c := newPath(t), newPath(t), format1()
	commit(t, open(t, path), c.records()...)
	// The files as they are while the journal is open are what a killed process leaves.
	for _, suffix := range []string{"", "-wal"} {
		write(t, copied+suffix, must(os.ReadFile(path+suffix)))
	}
	wantContents(t, open(t, copied), c)
}

func TestOnlyOneWriterAtATime(t *testing.T) {
	path := newPath(t)
	first := open(t, path)
	names := []string{path}
	if link := newPath(t); os.Symlink(path, link) == nil {
		names = append(names, link)
	}
	for _, name := range names {
		if _, err := Open(name); !errors.Is(err, ErrInUse) || !strings.Contains(err.Error(), "stop that one") {
			t.Errorf("%s: got %v", name, err)
		}
	}
	if err := closing(t, must(OpenReadOnly(path))).Commit(t.Context(), Sample{}); err == nil {
		t.Error("a reader wrote")
	}
	commit(t, first, Sample{})
	same(t, "close", first.Close(), nil)
	open(t, path)
}

func TestAFileThatMustNotBeWrittenIsRefusedAndLeftAlone(t *testing.T) {
	sound := func() []byte {
		path, c := newPath(t), format1()
		j := open(t, path)
		commit(t, j, c.records()...)
		same(t, "close", j.Close(), nil)
		return must(os.ReadFile(path))
	}()
	const page = 4096
	for name, c := range map[string]struct {
		data        []byte
		sql, advice string
		cause       error
	}{
		"text":            {data: []byte("coin: ETH\n"), cause: ErrDamaged, advice: "move the file aside"},
		"cut short":       {data: sound[:len(sound)/2], cause: ErrDamaged, advice: "restore a backup"},
		"a ruined page":   {data: bytes.Join([][]byte{sound[:page], bytes.Repeat([]byte{0xff}, page), sound[2*page:]}, nil), cause: ErrDamaged, advice: "restore a backup"},
		"another program": {sql: "CREATE TABLE recipes (name TEXT)", cause: ErrDamaged, advice: "move the file aside"},
		"a newer keeper":  {data: sound, sql: "PRAGMA user_version = 999", cause: ErrNewer, advice: "upgrade"},
	} {
		t.Run(name, func(t *testing.T) {
			path := newPath(t)
			if write(t, path, c.data); c.sql != "" {
				execute(t, path, c.sql)
			}
			before := must(os.ReadFile(path))
			// The second Open shows that a refusal gives the lock back.
			for _, opener := range []func(string) (*Journal, error){Open, Open, OpenReadOnly} {
				_, err := opener(path)
				if !errors.Is(err, c.cause) || !input.IsError(err) || !strings.Contains(err.Error(), c.advice) || !strings.Contains(err.Error(), "keeper.db") {
					t.Errorf("got %v", err)
				}
			}
			same(t, "unchanged", bytes.Equal(must(os.ReadFile(path)), before), true)
		})
	}
}

func TestPaths(t *testing.T) {
	path := filepath.Join(t.TempDir(), "new folder", "100% é#1.db")
	if _, err := OpenReadOnly(path); !input.IsError(err) {
		t.Errorf("reading a missing journal: %v", err)
	}
	commit(t, open(t, path), Sample{Time: noon})
	same(t, "samples", len(must(closing(t, must(OpenReadOnly(path))).Samples(noon))), 1)
	for _, suffix := range []string{"", "-wal"} {
		if mode := must(os.Stat(path + suffix)).Mode().Perm(); mode != 0o600 && runtime.GOOS != "windows" {
			t.Errorf("signed actions are in a file%s of mode %o", suffix, mode)
		}
	}
	for _, bad := range []string{filepath.Join(path, "under a file.db"), filepath.Dir(path)} {
		if _, err := Open(bad); !input.IsError(err) {
			t.Errorf("%s: got %v", bad, err)
		}
	}
}
