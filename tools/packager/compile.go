package main

import (
	"bytes"
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
)

const (
	keeperPackage = "./cmd/keeper"
	stampPackage  = "basiskeeper/internal/operator/telemetry"
)

type target struct{ os, arch string }

func (t target) String() string { return t.os + "/" + t.arch }

func output(command *exec.Cmd) ([]byte, error) {
	command.Stderr = os.Stderr
	printed, err := command.Output()
	if err != nil {
		return nil, fmt.Errorf("%s: %w", command, err)
	}
	return printed, nil
}

func (r release) runGo(t target, args ...string) ([]byte, error) {
	command := exec.Command("go", args...)
	command.Dir = r.source
	// The Go that compresses the files also compiles the keeper, so `keeper version` names the only one that matters.
	command.Env = append(command.Environ(), "GOOS="+t.os, "GOARCH="+t.arch)
	if goVersion := runtime.Version(); !strings.ContainsAny(goVersion, " -") {
		command.Env = append(command.Env, "GOTOOLCHAIN="+goVersion)
	}
	return output(command)
}

// compile returns the path of the keeper for a target, and builds it the first time.
func (r release) compile(t target) (string, error) {
	path := filepath.Join(r.scratch, "keeper-"+t.os+"-"+t.arch)
	if _, err := os.Stat(path); err == nil {
		return path, nil
	}
	log.Printf("compiling %s for %s", r.version(), t)
	trim, err := trimFlags()
	if err != nil {
		return "", err
	}
	stamp := fmt.Sprintf("-ldflags=-s -w -X %[1]s.version=%[2]s -X %[1]s.revision=%[3]s", stampPackage, r.version(), r.commit)
	_, err = r.runGo(t, slices.Concat([]string{"build", "-o", path, stamp}, trim, []string{keeperPackage})...)
	return path, err
}

type completions struct{ bash, zsh, fish []byte }

// completions asks the keeper itself for its scripts, so this machine's is built even when it is not a target.
func (r release) completions() (completions, error) {
	var c completions
	keeper, err := r.compile(target{runtime.GOOS, runtime.GOARCH})
	if err != nil {
		return c, err
	}
	// The linker ignores a -X that names no variable.
	version, err := output(exec.Command(keeper, "version"))
	if err != nil {
		return c, err
	}
	if !bytes.Contains(version, []byte(r.version())) || !bytes.Contains(version, []byte(r.commit)) {
		return c, fmt.Errorf("the build calls itself %q: %s must have the variables version and revision", version, stampPackage)
	}
	for shell, script := range map[string]*[]byte{"bash": &c.bash, "zsh": &c.zsh, "fish": &c.fish} {
		if *script, err = output(exec.Command(keeper, "completion", shell)); err != nil {
			return c, err
		}
	}
	return c, nil
}
