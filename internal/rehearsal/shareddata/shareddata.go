// Package shareddata finds, for tests, the recorded market and venue data that
// belongs to others and is therefore kept outside the repository.
package shareddata

import (
	"os"
	"path/filepath"
	"testing"
)

// Path returns a file under the folder that KEEPER_TESTDATA names, and skips the test without one.
func Path(tb testing.TB, name string) string {
	tb.Helper()
	root := os.Getenv("KEEPER_TESTDATA")
	if root == "" {
		tb.Skipf("needs the recorded file %s: set KEEPER_TESTDATA to the folder that holds it", name)
	}
	return filepath.Join(root, filepath.FromSlash(name))
}

// Read returns the contents of the file that Path names.
func Read(tb testing.TB, name string) []byte {
	tb.Helper()
	data, err := os.ReadFile(Path(tb, name))
	if err != nil {
		tb.Fatal(err)
	}
	return data
}
