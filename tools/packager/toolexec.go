package main

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"syscall"
)

// gnark-crypto's assembly includes files from outside its package, and go build -trimpath leaves their whole paths in the binary.
// The assembler can be told to trim the module cache's path, but Go writes -asmflags into the binary too.
// So the flag holds a placeholder, and the packager fills it in as Go starts the assembler.
const (
	toolexecCommand = "toolexec"
	trimPlaceholder = "-trimpath=GOMODCACHE"
)

// trimFlags returns the flags of go build that do this.
func trimFlags() ([]string, error) {
	self, err := os.Executable()
	return []string{"-asmflags=github.com/consensys/gnark-crypto/...=" + trimPlaceholder, fmt.Sprintf(`-toolexec="%s" %s`, self, toolexecCommand)}, err
}

// runTool becomes one of Go's tools. It returns only if it cannot.
func runTool(args []string) error {
	if i := slices.Index(args, trimPlaceholder); i >= 0 {
		args[i] = "-trimpath=" + filepath.Clean(os.Getenv("GOMODCACHE"))
	}
	return fmt.Errorf("%s: %w", args[0], syscall.Exec(args[0], args, os.Environ()))
}
