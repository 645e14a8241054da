package dialogue

import (
	"encoding/json"
	"errors"
	"io/fs"
	"os"
	"path/filepath"

	"basiskeeper/internal/input"
)

// answers are kept in a file that only its owner can read, since some are secrets.
type answers struct {
	path   string
	byName map[string]string
}

func readAnswers(path string) (*answers, error) {
	a := &answers{path: path, byName: map[string]string{}}
	text, err := os.ReadFile(path)
	switch {
	case errors.Is(err, fs.ErrNotExist):
	case err != nil:
		return nil, input.Errorf("the earlier answers cannot be read: %w: delete that file, or choose another folder", err)
	case json.Unmarshal(text, &a.byName) != nil || a.byName == nil:
		return nil, input.Errorf("%s does not hold the answers of an earlier run: move it away", path)
	}
	return a, nil
}

// save replaces the file whole or not at all.
func (a *answers) save() error {
	if len(a.byName) == 0 {
		return a.remove()
	}
	if err := a.write(); err != nil {
		return input.Errorf("the answer cannot be kept: %w: choose a folder that this user can write", err)
	}
	return nil
}

func (a *answers) write() error {
	dir := filepath.Dir(a.path)
	if err := os.MkdirAll(dir, 0o700); err != nil {
		return err
	}
	next, err := os.CreateTemp(dir, ".keeper-")
	if err != nil {
		return err
	}
	defer os.Remove(next.Name())
	if err = errors.Join(json.NewEncoder(next).Encode(a.byName), next.Sync(), next.Close()); err != nil {
		return err
	}
	return os.Rename(next.Name(), a.path)
}

func (a *answers) remove() error {
	clear(a.byName)
	if err := os.Remove(a.path); !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	return nil
}
