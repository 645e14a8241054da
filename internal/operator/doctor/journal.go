package doctor

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"basiskeeper/internal/core/journal"
)

// JournalCheck names the one check that is about this machine and not the venues.
const JournalCheck = "journal"

func (e *exam) checkJournal() {
	const name = JournalCheck
	path := e.c.JournalPath()
	if err := canWriteIn(filepath.Dir(path)); err != nil {
		e.failUnlessHolding(name, fmt.Sprintf("%s cannot be written: %v", path, err), "set journal to a path that the keeper's user can write")
		return
	}
	if info, err := os.Stat(path); err != nil || info.Size() == 0 {
		e.ok(name, "%s will be created", path)
		return
	}
	if e.Quick {
		e.ok(name, "%s", path) // a starting keeper claims it, and checks it without waiting
		return
	}
	owner, err := ownerOf(path)
	vault := ""
	if e.c.Vault != none {
		vault = strings.ToLower(e.c.Vault.Hex())
	}
	switch {
	case err != nil:
		e.add(name, Fail, err.Error(), "set journal to the keeper's own file, or move this one away")
	case owner.Coin != "" && (owner.Coin != e.c.Coin || owner.Network != e.c.Network || owner.Vault != vault):
		e.add(name, Fail, fmt.Sprintf("%s belongs to %s", path, owner), "set journal to another path, or move this one away if its keeper is finished")
	default:
		e.ok(name, "%s", path)
	}
}

func ownerOf(path string) (journal.Owner, error) {
	j, err := journal.OpenReadOnly(path)
	if err != nil {
		return journal.Owner{}, err
	}
	defer j.Close()
	return j.Owner()
}

// canWriteIn tries the nearest folder that exists, since the keeper makes the rest.
func canWriteIn(dir string) error {
	probe, err := os.CreateTemp(dir, ".doctor-")
	if parent := filepath.Dir(dir); errors.Is(err, fs.ErrNotExist) && parent != dir {
		return canWriteIn(parent)
	}
	if err != nil {
		return errors.Unwrap(err)
	}
	return errors.Join(probe.Close(), os.Remove(probe.Name()))
}
