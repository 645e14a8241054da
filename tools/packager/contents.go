package main

import (
	"bytes"
	"compress/gzip"
	"io/fs"
	"os"
	"path"
)

// tree maps slash-separated paths to what the files hold.
type tree map[string][]byte

func (t tree) add(folder string, files tree) {
	for name, data := range files {
		t[path.Join(folder, name)] = data
	}
}

// contents is what an archive and a .deb both hold, each in its own places.
type contents struct {
	keeper, manual, unit []byte
	completions          completions
	docs, examples       tree
}

func (r release) gather(t target, scripts completions) (contents, error) {
	c := contents{completions: scripts}
	keeper, err := r.compile(t)
	if err != nil {
		return c, err
	}
	if c.keeper, err = os.ReadFile(keeper); err != nil {
		return c, err
	}
	if c.manual, err = r.readFile("deploy/keeper.1"); err != nil {
		return c, err
	}
	if c.unit, err = r.readFile("deploy/systemd/keeper@.service"); err != nil {
		return c, err
	}
	// The Compose files are left out: they build from the source.
	if c.examples, err = r.readTree("scenarios", "deploy/alertmanager", "deploy/grafana", "deploy/kubernetes", "deploy/prometheus"); err != nil {
		return c, err
	}
	if c.docs, err = r.readTree("README.md", "LICENSE", "docs"); err != nil {
		return c, err
	}
	c.docs[noticesName], err = r.notices(t)
	return c, err
}

func (r release) readFile(name string) ([]byte, error) { return fs.ReadFile(os.DirFS(r.source), name) }

// readTree returns the named files of the source, and all that is in the named folders.
func (r release) readTree(roots ...string) (tree, error) {
	files := tree{}
	for _, root := range roots {
		err := fs.WalkDir(os.DirFS(r.source), root, func(name string, entry fs.DirEntry, err error) error {
			if err == nil && !entry.IsDir() {
				files[name], err = r.readFile(name)
			}
			return err
		})
		if err != nil {
			return nil, err
		}
	}
	return files, nil
}

// compress returns a gzip file with no name and no time in its header.
func compress(data []byte, level int) ([]byte, error) {
	var packed bytes.Buffer
	w, err := gzip.NewWriterLevel(&packed, level)
	if err != nil {
		return nil, err
	}
	if _, err := w.Write(data); err != nil {
		return nil, err
	}
	err = w.Close()
	return packed.Bytes(), err
}
