package main

import (
	"archive/tar"
	"bytes"
	"compress/gzip"
	"fmt"
	"maps"
	"path"
	"slices"
	"strings"
)

// archive returns a .tar.gz that unpacks into one folder of the same name.
func (r release) archive(t target, c contents) (artifact, error) {
	top := fmt.Sprintf("%s_%s_%s_%s", packageName, r.version(), t.os, t.arch)
	files := tree{}
	files.add(top, c.docs)
	files.add(top, c.examples)
	files.add(top, tree{
		"keeper":                  c.keeper,
		"keeper.1":                c.manual,
		"completions/keeper.bash": c.completions.bash,
		"completions/_keeper":     c.completions.zsh,
		"completions/keeper.fish": c.completions.fish,
	})
	if t.os == "linux" {
		files[top+"/deploy/systemd/keeper@.service"] = c.unit
	}
	for _, name := range slices.Collect(maps.Keys(files)) {
		for folder := path.Dir(name); folder != "."; folder = path.Dir(folder) {
			files[folder+"/"] = nil
		}
	}

	var plain bytes.Buffer
	w := tar.NewWriter(&plain)
	for _, name := range slices.Sorted(maps.Keys(files)) {
		// Given no type, the writer makes a folder of a name that ends in a slash.
		header := tar.Header{Name: name, Size: int64(len(files[name])), Mode: 0o644, ModTime: r.committed, Uname: "root", Gname: "root"}
		if name == top+"/keeper" || strings.HasSuffix(name, "/") {
			header.Mode = 0o755
		}
		if err := w.WriteHeader(&header); err != nil {
			return artifact{}, err
		}
		if _, err := w.Write(files[name]); err != nil {
			return artifact{}, err
		}
	}
	if err := w.Close(); err != nil {
		return artifact{}, err
	}
	packed, err := compress(plain.Bytes(), gzip.DefaultCompression)
	return artifact{top + ".tar.gz", packed}, err
}
