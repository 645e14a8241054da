package config

import (
	"bytes"
	"errors"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"

	"go.yaml.in/yaml/v3"

	"basiskeeper/internal/input"
)

// Record sets keys in a file and keeps the rest. It adds lines at the end where it can, and otherwise lays the
// file out afresh, comments included. The values must need no quotes. The file is replaced whole or not at all.
func Record(path string, values map[string]string) error {
	text, err := input.ReadText(path, maxFileBytes)
	if err != nil {
		return err
	}
	top, err := parseDocument(path, text)
	if err != nil {
		return err
	}
	longer := append(bytes.TrimRight(text, "\n"), "\n\n"...)
	for _, key := range slices.Sorted(maps.Keys(values)) {
		longer = fmt.Appendf(longer, "%s: %s\n", key, values[key])
		if top != nil {
			node := place(top, key)
			*node = yaml.Node{Kind: yaml.ScalarNode, Value: values[key], LineComment: node.LineComment}
		}
	}
	if !isSound(longer) && top != nil {
		if longer, err = encode(top); err != nil {
			return err
		}
	}
	if !isSound(longer) {
		return fmt.Errorf("%s is laid out in a way that cannot be added to", path)
	}
	return replaceFile(path, longer)
}

func isSound(text []byte) bool {
	top, err := parseDocument("", text)
	if top == nil || err != nil {
		return false
	}
	file := fileReader{known: knownKeys(), values: map[string]string{}, faults: &faults{origin: map[string]string{}}}
	file.section("", top)
	return len(file.faults.lines) == 0
}

// replaceFile keeps the file's permissions, and a link to it.
func replaceFile(path string, data []byte) error {
	path, err := filepath.EvalSymlinks(path)
	if err != nil {
		return err
	}
	info, err := os.Stat(path)
	if err != nil {
		return err
	}
	if info.Mode().Perm()&0o200 == 0 {
		return fmt.Errorf("%s is read-only", path)
	}
	next, err := os.CreateTemp(filepath.Dir(path), ".keeper-")
	if err != nil {
		return err
	}
	defer os.Remove(next.Name())
	_, err = next.Write(data)
	if err = errors.Join(err, next.Chmod(info.Mode().Perm()), next.Sync(), next.Close()); err != nil {
		return err
	}
	return os.Rename(next.Name(), path)
}
