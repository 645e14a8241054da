package setup

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"basiskeeper/config"
	"basiskeeper/internal/input"
)

// The systemd unit keeper@NAME reads its settings in the first folder's NAME, and can write only in the second's.
const serviceSettings, serviceState = "/etc/keeper", "/var/lib/keeper"

// Folder says where a config's other files belong. It is the config's path.
type Folder string

// named returns the name of one of the config's files. Several configs may share a folder, and must share neither a journal nor keys.
func (f Folder) named(name string) string {
	if stem := f.stem(); stem != "keeper" {
		return stem + "-" + name
	}
	return name
}

func (f Folder) stem() string {
	return strings.TrimSuffix(filepath.Base(string(f)), filepath.Ext(string(f)))
}

// at turns a path as the config names it into one from the working folder.
func (f Folder) at(path string) string { return filepath.Join(filepath.Dir(string(f)), path) }

// Answers is the file of an interview that has not ended.
func (f Folder) Answers() string { return string(f) + ".answers" }

// OwnerKey is the keystore that deploys, owns and deposits. The config does not name it.
func (f Folder) OwnerKey() string { return f.at(f.named("owner.json")) }

func (f Folder) keystore(role string) string { return f.named("keys") + "/" + role + ".json" }

// Service returns the name of the systemd instance that would read the config, or nothing.
func (f Folder) Service() string {
	whole, err := filepath.Abs(string(f))
	if dir := filepath.Dir(whole); err == nil && filepath.Dir(dir) == serviceSettings && filepath.Base(whole) == "keeper.yaml" {
		return filepath.Base(dir)
	}
	return ""
}

// Journal returns the journal's path for a new config.
func (f Folder) Journal() string {
	if service := f.Service(); service != "" {
		return filepath.Join(serviceState, service, "keeper.db")
	}
	return f.stem() + ".db"
}

// Relative rewrites a path from the working folder as the config must name it: relative only if it lies under the config's folder.
func (f Folder) Relative(path string) string {
	dir, dirErr := filepath.Abs(filepath.Dir(string(f)))
	whole, err := filepath.Abs(path)
	if path == "" || err != nil || dirErr != nil {
		return path
	}
	if inside, err := filepath.Rel(dir, whole); err == nil && filepath.IsLocal(inside) {
		return inside
	}
	return whole
}

type newFile struct {
	path string
	data []byte
}

// batch is files that are written together, in order.
type batch struct {
	Folder
	files []newFile
}

// keep gives a secret a file, and returns its path as the config names it. A file that holds another secret is left as it is.
func (b *batch) keep(name string, secret config.Secret) string {
	first := b.named("secrets") + "/" + name
	for n, path := 2, first; ; n, path = n+1, fmt.Sprintf("%s-%d", first, n) {
		if !Exists(b.at(path)) {
			b.files = append(b.files, newFile{b.at(path), []byte(secret.Reveal() + "\n")})
			return path
		}
		if held, err := config.ReadSecret(b.at(path)); err == nil && held == secret {
			return path
		}
	}
}

// Exists reports whether a path is taken, even by a link that leads nowhere.
func Exists(path string) bool {
	_, err := os.Lstat(path)
	return err == nil
}

func checkFree(path string) error {
	if Exists(path) {
		return input.Errorf("%s exists, and is never overwritten: choose another name, or move it away", path)
	}
	return nil
}

func createAll(files ...newFile) error {
	for i, file := range files {
		if err := create(file.path, file.data); err != nil {
			for _, made := range files[:i] {
				err = errors.Join(err, os.Remove(made.path))
			}
			return input.Errorf("nothing was written: %w: choose a folder that this user can write", err)
		}
	}
	return nil
}

// create returns once the file is on disk, since an address may be funded as soon as it is shown.
func create(path string, data []byte) error {
	const private fs.FileMode = 0o600
	if err := os.MkdirAll(filepath.Dir(path), private|0o100); err != nil {
		return err
	}
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, private)
	if err != nil {
		return err
	}
	_, err = file.Write(data)
	if err = errors.Join(err, file.Sync(), file.Close()); err != nil {
		return errors.Join(fmt.Errorf("write %s: %w", path, err), os.Remove(path))
	}
	return nil
}
