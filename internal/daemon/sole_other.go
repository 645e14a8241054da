//go:build !linux

package daemon

import (
	"io"

	"github.com/gofrs/flock"
)

// hold locks a file that every user can open. It ignores TMPDIR, in which a service and a shell may differ.
func hold(name string) (io.Closer, error) {
	lock := flock.New("/tmp/"+name+".lock", flock.SetPermissions(0o444))
	locked, err := lock.TryLock()
	if err == nil && !locked {
		err = errHeld
	}
	return lock, err
}
