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
// Nor should it once Check has found damage, so that gives false too.
func (j *Journal) KeepReserve() bool { return j.keepReserve() && !j.damaged.Load() }

func (j *Journal) keepReserve() bool {
	if j.reserve == "" {
		return true
	}
	if info, err := os.Stat(j.reserve); err == nil && info.Size() == reserveBytes {
		return true
	}
	// Twice the size must fit, or the reserve would take back the room that it just gave.
	if err := writeZeros(j.reserve, 2*reserveBytes); err != nil {
		j.spendReserve()
		return false
	}
	return os.Truncate(j.reserve, reserveBytes) == nil
}

// writeZeros writes in small pieces, since one buffer of that size would stay in the process's memory for minutes.
func writeZeros(path string, size int) error {
	file, err := os.OpenFile(path, os.O_CREATE|os.O_WRONLY|os.O_TRUNC, 0o600)
	if err != nil {
		return err
	}
	piece := make([]byte, 64<<10)
	for written := 0; written < size && err == nil; written += len(piece) {
		_, err = file.Write(piece)
	}
	return errors.Join(err, file.Close())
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
