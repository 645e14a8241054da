package journal

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"os"

	"modernc.org/sqlite"
	sqlite3 "modernc.org/sqlite/lib"
)

// extent is a query that gives "ok" if some part of the file is sound.
type extent string

const (
	wholeFile extent = `SELECT quick_check FROM pragma_quick_check`
	// whatAStartReads takes no longer as the journal grows: the notes, the open work, and one path through each table.
	whatAStartReads extent = `SELECT quick_check FROM pragma_quick_check('notes') WHERE (SELECT count(body) FROM (
		SELECT length(body) AS body FROM trades WHERE open
		UNION ALL SELECT length(body) FROM transfers WHERE open
		UNION ALL SELECT length(body) FROM actions WHERE open
		UNION ALL SELECT max(id) FROM trades UNION ALL SELECT max(time_ms) FROM trades
		UNION ALL SELECT max(id) FROM transfers UNION ALL SELECT max(id) FROM actions
		UNION ALL SELECT max(length(body)) FROM entries WHERE kind = 'ledger' AND key = ''
		UNION ALL SELECT max(time_ms) FROM samples
		UNION ALL SELECT max(time_ms) FROM bars UNION ALL SELECT max(time_ms) FROM rates)) >= 0`
)

const adviceForDamage = "restore a backup, or move the file aside and the keeper will rebuild its state from the venues"

// inspect refuses a file that this keeper must not write to.
func inspect(ctx context.Context, db *sql.DB, check extent) error {
	var id, version, tables int
	err := db.QueryRowContext(ctx, `SELECT application_id, user_version, (SELECT count(*) FROM sqlite_schema)
		FROM pragma_application_id, pragma_user_version`).Scan(&id, &version, &tables)
	if err == nil && id == applicationID && version > len(migrations) {
		return fmt.Errorf("%w (format %d, and this one reads up to %d): upgrade the keeper", ErrNewer, version, len(migrations))
	}
	if id != applicationID || version < len(migrations) {
		check = wholeFile // it lacks the tables, or is about to be migrated
	}
	var verdict string
	if err == nil {
		err = db.QueryRowContext(ctx, string(check)).Scan(&verdict)
	}
	switch {
	case err != nil:
		return fmt.Errorf("%w (%w): %s", ErrDamaged, err, adviceForDamage)
	case verdict != "ok" || id != applicationID && tables > 0:
		return fmt.Errorf("%w: %s", ErrDamaged, adviceForDamage)
	}
	return nil
}

// Check reads the whole file on a connection of its own, so no commit waits for it. If the file is sound,
// the next Open is quick. If it is not, Check wraps ErrDamaged, KeepReserve gives false from then on,
// and the next Open refuses the file. Commits are still tried, since reducing risk needs them.
func (j *Journal) Check(ctx context.Context) error {
	if j.path == "" {
		return nil
	}
	reader, err := openReadOnly(ctx, j.path, wholeFile)
	switch {
	case err == nil:
		_ = os.WriteFile(j.soundMark(), nil, 0o600) // without it the next start is only slower
		return reader.Close()
	case ctx.Err() != nil:
		return ctx.Err()
	case isBusy(err):
		return fmt.Errorf("check the journal %s: it could not be opened a second time", j.path)
	case errors.Is(err, ErrDamaged):
		j.damaged.Store(true)
	}
	return err
}

// soundMark is an empty file that says that the last writer found the whole journal sound.
// Since each writer must earn it anew, no crash and no full disk can leave the file unchecked.
func (j *Journal) soundMark() string { return j.path + "-checked" }

func (j *Journal) takeSoundMark() bool { return os.Remove(j.soundMark()) == nil }

// isBusy reports a failure that says nothing about the file.
func isBusy(err error) bool {
	failure, ok := errors.AsType[*sqlite.Error](err)
	if !ok {
		return false
	}
	primary := failure.Code() & 0xff
	return primary == sqlite3.SQLITE_BUSY || primary == sqlite3.SQLITE_NOMEM || primary == sqlite3.SQLITE_CANTOPEN
}
