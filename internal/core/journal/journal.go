// Package journal is the keeper's memory, in SQLite: what it meant to do, the
// bytes that it signed, what came of them, and samples of the position.
//
// Commit returns only when its records are on disk, and a caller sends nothing
// that it has not committed. One process at a time may write a journal.
package journal

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"net/url"
	"os"
	"path/filepath"
	"sync/atomic"

	"github.com/gofrs/flock"
	_ "modernc.org/sqlite" // the driver, in pure Go

	"basiskeeper/internal/input"
)

// Why a journal was refused. It is left as it was found.
var (
	ErrInUse   = errors.New("another keeper is using it")
	ErrDamaged = errors.New("it is damaged, or is not a keeper's journal")
	ErrNewer   = errors.New("a newer keeper wrote it")
)

// Journal is an open journal. Its methods may be called from several goroutines.
type Journal struct {
	db       *sql.DB
	prepared statements
	lock     *flock.Flock
	// path and reserve are empty unless the journal is a file that is open for writing.
	path, reserve string
	damaged       atomic.Bool
}

// Open opens or creates the journal at path and locks it against other writers.
// It checks the whole file, unless the last writer did so with Check.
func Open(path string) (*Journal, error) {
	if err := os.MkdirAll(filepath.Dir(path), 0o700); err != nil {
		return nil, input.Errorf("journal %s: %w: set journal to a path that the keeper can write", path, err)
	}
	// A link to the same file must meet the same lock.
	if target, err := filepath.EvalSymlinks(path); err == nil {
		path = target
	}
	lock := flock.New(path + ".lock")
	switch locked, err := lock.TryLock(); {
	case err != nil:
		return nil, input.Errorf("journal %s: %w: set journal to a path that the keeper can write", path, err)
	case !locked:
		return nil, fmt.Errorf("journal %s: %w: stop that one first, since only one may act for an account", path, ErrInUse)
	}
	j := &Journal{lock: lock, path: path, reserve: path + "-reserve"}
	if err := j.open(path); err != nil {
		return nil, errors.Join(err, j.Close())
	}
	return j, nil
}

func (j *Journal) open(path string) error {
	check := wholeFile
	if j.takeSoundMark() {
		check = whatAStartReads
	}
	if info, err := os.Stat(path); err == nil && info.Size() > 0 {
		// A read-only look comes first, since even closing a writer can rewrite the file.
		existing, err := openReadOnly(context.Background(), path, check)
		if err != nil {
			return err
		}
		if err := existing.Close(); err != nil {
			return err
		}
	}
	// Signed actions can be replayed by whoever reads them, and SQLite's other files copy this one's mode.
	file, err := os.OpenFile(path, os.O_CREATE|os.O_RDWR, 0o600)
	if err != nil {
		return input.Errorf("journal: %w: set journal to a path that the keeper can write", err)
	}
	if err := file.Close(); err != nil {
		return err
	}
	if j.db, err = connect(path, "_pragma=journal_mode(WAL)&_pragma=synchronous(FULL)"); err != nil {
		return err
	}
	if err := j.makeWritable(); err != nil {
		return fmt.Errorf("journal %s: %w", path, err)
	}
	j.KeepReserve()
	return nil
}

// OpenReadOnly opens an existing journal without its lock, so a running keeper is not disturbed. It checks the whole file.
func OpenReadOnly(path string) (*Journal, error) {
	return openReadOnly(context.Background(), path, wholeFile)
}

func openReadOnly(ctx context.Context, path string, check extent) (*Journal, error) {
	if _, err := os.Stat(path); err != nil {
		return nil, input.Errorf("journal: %w: give the path of a journal that a keeper wrote", err)
	}
	db, err := connect(path, "mode=ro")
	if err != nil {
		return nil, err
	}
	if err := inspect(ctx, db, check); err != nil {
		return nil, errors.Join(input.Errorf("journal %s: %w", path, err), db.Close())
	}
	return &Journal{db: db}, nil
}

// OpenMemory returns a journal that lives until it is closed.
func OpenMemory() (*Journal, error) {
	db, err := sql.Open("sqlite", ":memory:")
	if err != nil {
		return nil, err
	}
	db.SetMaxOpenConns(1)
	j := &Journal{db: db}
	return j, j.makeWritable()
}

func (j *Journal) makeWritable() (err error) {
	if err = migrate(j.db); err != nil {
		return err
	}
	// A full disk must not stop a start for the sake of its speed.
	if _, err = j.db.Exec(indexes); err != nil && !isFull(err) {
		return err
	}
	j.prepared, err = prepare(j.db)
	return err
}

func connect(path, options string) (*sql.DB, error) {
	absolute, err := filepath.Abs(path)
	if err != nil {
		return nil, err
	}
	source := url.URL{Scheme: "file", Path: filepath.ToSlash(absolute), RawQuery: "_pragma=busy_timeout(5000)&" + options}
	db, err := sql.Open("sqlite", source.String())
	if err != nil {
		return nil, err
	}
	db.SetMaxOpenConns(1)
	return db, nil
}

// Close releases the file and its lock.
func (j *Journal) Close() error {
	var err error
	if j.db != nil {
		err = j.db.Close()
	}
	if j.lock != nil {
		err = errors.Join(err, j.lock.Unlock())
	}
	return err
}

// Record is something that can be committed. Committing it again replaces it.
type Record interface {
	write(tx *transaction) error
}

// Commit writes all the records or none. After ctx has ended it writes nothing.
func (j *Journal) Commit(ctx context.Context, records ...Record) error {
	if err := ctx.Err(); err != nil {
		return err
	}
	err := j.commit(records)
	if isFull(err) && j.spendReserve() {
		err = j.commit(records)
	}
	if err != nil {
		return fmt.Errorf("write the journal: %w", err)
	}
	return nil
}

func (j *Journal) commit(records []Record) error {
	tx, err := j.db.Begin()
	if err != nil {
		return err
	}
	t := &transaction{tx: tx, prepared: j.prepared, bound: statements{}}
	for _, record := range records {
		if err := record.write(t); err != nil {
			_ = tx.Rollback() // SQLite may have rolled back already; err is the cause
			return err
		}
	}
	return tx.Commit()
}
