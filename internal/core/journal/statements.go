package journal

import "database/sql"

// The statements that a keeper runs over and over.
const (
	putTrade    = `REPLACE INTO trades VALUES (?, ?, ?, ?)`
	putTransfer = `REPLACE INTO transfers VALUES (?, ?, ?, ?)`
	putAction   = `REPLACE INTO actions VALUES (?, ?, ?, ?)`
	putEntry    = `INSERT OR IGNORE INTO entries VALUES (?, ?, ?, ?)`
	putSample   = `REPLACE INTO samples VALUES (?, ?)`
	putNote     = `REPLACE INTO notes VALUES (?, ?)`
	putBar      = `REPLACE INTO bars VALUES (?, ?, ?, ?, ?)`
	putRate     = `REPLACE INTO rates VALUES (?, ?)`
)

// statements are parsed once, since an order waits for its commit. They close with their database.
type statements map[string]*sql.Stmt

// prepare cannot wait for a statement's first use: the transaction then holds the only connection.
func prepare(db *sql.DB) (prepared statements, err error) {
	prepared = statements{}
	for _, query := range []string{putTrade, putTransfer, putAction, putEntry, putSample, putNote, putBar, putRate} {
		if prepared[query], err = db.Prepare(query); err != nil {
			return nil, err
		}
	}
	return prepared, nil
}

// transaction is one commit in the making.
type transaction struct {
	tx       *sql.Tx
	prepared statements
	// bound keeps a long history from leaving tx a statement to close for each row.
	bound statements
}

func (t *transaction) exec(query string, args ...any) (err error) {
	if t.bound[query] == nil && t.prepared[query] != nil {
		t.bound[query] = t.tx.Stmt(t.prepared[query])
	}
	if statement := t.bound[query]; statement != nil {
		_, err = statement.Exec(args...)
	} else {
		_, err = t.tx.Exec(query, args...)
	}
	return err
}
