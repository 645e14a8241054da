package journal

import (
	"database/sql"
	"fmt"
)

// applicationID marks the file as a keeper's journal: "BKJ1".
const applicationID = 0x424b4a31

// migrations bring a journal from each format version to the next. A released
// step is never edited, and a field of a record's JSON body is never renamed.
var migrations = []string{
	`CREATE TABLE trades    (id INTEGER PRIMARY KEY, open INTEGER NOT NULL, time_ms INTEGER NOT NULL, body TEXT NOT NULL);
	 CREATE TABLE transfers (id INTEGER PRIMARY KEY, open INTEGER NOT NULL, time_ms INTEGER NOT NULL, body TEXT NOT NULL);
	 CREATE TABLE actions   (id INTEGER PRIMARY KEY, open INTEGER NOT NULL, time_ms INTEGER NOT NULL, body TEXT NOT NULL);
	 CREATE INDEX open_trades    ON trades (id)    WHERE open;
	 CREATE INDEX open_transfers ON transfers (id) WHERE open;
	 CREATE INDEX open_actions   ON actions (id)   WHERE open;
	 CREATE INDEX trades_by_time ON trades (time_ms);
	 CREATE TABLE entries (kind TEXT NOT NULL, key TEXT NOT NULL, time_ms INTEGER NOT NULL, body TEXT NOT NULL, PRIMARY KEY (kind, key)) WITHOUT ROWID;
	 CREATE TABLE samples (time_ms INTEGER PRIMARY KEY, body TEXT NOT NULL);
	 CREATE TABLE notes   (key TEXT PRIMARY KEY, body TEXT NOT NULL) WITHOUT ROWID;
	 CREATE TABLE bars    (time_ms INTEGER PRIMARY KEY, open REAL NOT NULL, high REAL NOT NULL, low REAL NOT NULL, close REAL NOT NULL);
	 CREATE TABLE rates   (time_ms INTEGER PRIMARY KEY, rate REAL NOT NULL);`,
}

// indexes are no part of the format: a keeper that does not know them keeps them up all the same.
const indexes = `CREATE INDEX IF NOT EXISTS entries_by_time ON entries (kind, time_ms)`

func migrate(db *sql.DB) error {
	var version int
	if err := db.QueryRow(`PRAGMA user_version`).Scan(&version); err != nil {
		return err
	}
	for ; version < len(migrations); version++ {
		step := fmt.Sprintf("BEGIN; %s PRAGMA application_id = %d; PRAGMA user_version = %d; COMMIT;", migrations[version], applicationID, version+1)
		if _, err := db.Exec(step); err != nil {
			return fmt.Errorf("migrate to format %d: %w", version+1, err)
		}
	}
	return nil
}
