package journal

import (
	"errors"
	"os"

	"modernc.org/sqlite"
	sqlite3 "modernc.org/sqlite/lib"
)

// reserveBytes is set aside in a file beside the journal. When the disk fills,
// the file is given up, so that trades which reduce risk can still be recorded.
const reserveBytes = 8 << 20

// KeepReserve makes sure that the reserve is there, and reports whether it is.
// While it is not, the disk is as good as full and no risk should be added.
func (j *Journal) KeepReserve() bool {
	if j.reserve == "" {
		return true
	}
	if info, err := os.Stat(j.reserve); err == nil && info.Size() == reserveBytes {
		return true
	}
	// Twice the size must fit, or the reserve would take back the room that it just gave.
	if err := os.WriteFile(j.reserve, make([]byte, 2*reserveBytes), 0o600); err != nil {
		j.spendReserve()
		return false
	}
	return os.Truncate(j.reserve, reserveBytes) == nil
}

func (j *Journal) spendReserve() bool { return j.reserve != "" && os.Remove(j.reserve) == nil }

func isFull(err error) bool {
	var failure *sqlite.Error
	if !errors.As(err, &failure) {
		return false
	}
	primary := failure.Code() & 0xff
	return primary == sqlite3.SQLITE_FULL || primary == sqlite3.SQLITE_IOERR
}
