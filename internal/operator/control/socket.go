// Package control carries an operator's orders to a running keeper, as HTTP over a unix socket.
//
// The socket's file mode is the whole of the access control: whoever may open the journal may give orders.
package control

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"io/fs"
	"net"
	"os"
	"path/filepath"
	"time"

	"basiskeeper/config"
	"basiskeeper/internal/input"
)

const (
	// maxPathBytes is macOS's limit on a socket's path. Linux allows four more.
	maxPathBytes = 103
	// shortPrefix ignores TMPDIR, in which a daemon and an operator's shell may differ.
	shortPrefix = "/tmp/keeper-control-"
)

// SocketPath returns where the keeper with these settings takes orders.
func SocketPath(c config.Config) string {
	if c.ControlSocket != "" {
		return c.ControlSocket
	}
	path := canonical(c.JournalPath()) + ".sock"
	if len(path) > maxPathBytes {
		sum := sha256.Sum256([]byte(path))
		return fmt.Sprintf("%s%x/control.sock", shortPrefix, sum[:10])
	}
	return path
}

// canonical spells a path one way from any directory and through any link, whether or not it exists yet.
func canonical(path string) string {
	if absolute, err := filepath.Abs(path); err == nil {
		path = absolute
	}
	if target, err := filepath.EvalSymlinks(path); err == nil {
		return target
	}
	if parent := filepath.Dir(path); parent != path {
		return filepath.Join(canonical(parent), filepath.Base(path))
	}
	return path
}

// isShort reports whether SocketPath made the path up, directory and all.
func isShort(path string) bool {
	matched, _ := filepath.Match(shortPrefix+"*/control.sock", path) // the pattern is well formed
	return matched
}

func listenPrivately(path string) (net.Listener, error) {
	refuse := func(cause error) (net.Listener, error) {
		return nil, input.Errorf("control socket %s: %w: set control_socket to a short, unused path that the keeper can write", path, cause)
	}
	if len(path) > maxPathBytes {
		return refuse(fmt.Errorf("a socket's path may have at most %d bytes", maxPathBytes))
	}
	if err := prepare(path); err != nil {
		return refuse(err)
	}
	listener, err := net.Listen("unix", path)
	if err != nil {
		return refuse(err)
	}
	if err := os.Chmod(path, 0o600); err != nil {
		return refuse(errors.Join(err, listener.Close()))
	}
	return listener, nil
}

// prepare makes the directory, and removes the socket that a killed keeper left. It removes nothing else.
func prepare(path string) error {
	dir := filepath.Dir(path)
	if err := os.MkdirAll(dir, 0o700); err != nil {
		return err
	}
	if isShort(path) {
		if info, err := os.Lstat(dir); err != nil || !info.IsDir() || info.Mode().Perm() != 0o700 {
			return errors.New("its directory is not private")
		}
	}
	info, err := os.Lstat(path)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return nil
	case err != nil:
		return err
	case info.Mode().Type() != fs.ModeSocket:
		return errors.New("a file of that name exists")
	}
	conn, err := net.DialTimeout("unix", path, time.Second)
	if err == nil {
		return errors.Join(errors.New("another process is listening there"), conn.Close())
	}
	if !nobodyListens(err) {
		return err
	}
	return os.Remove(path)
}
