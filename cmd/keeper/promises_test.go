//go:build !nosandbox

package main

import (
	"errors"
	"flag"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

var promise = flag.Bool("promise", false, "add what this tree offers to the lists of promises, as a release does")

// optional ends the promise of a value that may be absent or null. One that is always there keeps it too.
const optional = ", optional"

// surfaces read what this tree offers to other programs, one line for each thing that they can rely on.
var surfaces = map[string]func(*testing.T) []string{
	"abi":      offeredABI,
	"commands": func(t *testing.T) []string { return offeredCommands(t, allCommands()) },
	"json":     offeredJSON,
	"metrics":  offeredMetrics,
	"routes":   offeredRoutes,
	"settings": offeredSettings,
}

func TestTheReleasesPromisesAreKept(t *testing.T) {
	for name, read := range surfaces {
		t.Run(name, func(t *testing.T) {
			// A reader may change the working folder.
			path, err := filepath.Abs(filepath.Join("testdata", "promises", name+".txt"))
			if err != nil {
				t.Fatal(err)
			}
			text, err := os.ReadFile(path)
			if isNew := *promise && errors.Is(err, fs.ErrNotExist); len(text) == 0 && !isNew {
				t.Fatalf("%s holds no promises (%v)", path, err)
			}
			offered := read(t)
			if broken := brokenPromises(linesOf(string(text)), offered); len(broken) > 0 {
				t.Fatalf("The release promised these, and they are gone or changed (see docs/releases.md):\n%s", strings.Join(broken, "\n"))
			}
			if *promise && !t.Failed() {
				slices.Sort(offered)
				saveFile(t, path, strings.Join(slices.Compact(offered), "\n")+"\n")
			}
		})
	}
}

func linesOf(text string) []string {
	return strings.FieldsFunc(text, func(r rune) bool { return r == '\n' || r == '\r' })
}

// brokenPromises takes lines of the form "subject" or "subject: terms", and says what became of each that is not offered.
func brokenPromises(promised, offered []string) (broken []string) {
	terms := map[string][]string{}
	for _, line := range offered {
		subject, now, _ := strings.Cut(line, ": ")
		terms[subject] = append(terms[subject], now)
	}
	for _, line := range promised {
		subject, was, _ := strings.Cut(line, ": ")
		switch now := terms[subject]; {
		case now == nil:
			broken = append(broken, line+" (gone)")
		case !slices.Contains(now, was) && !slices.Contains(now, strings.TrimSuffix(was, optional)):
			broken = append(broken, line+" (now "+now[0]+")")
		}
	}
	return broken
}

func TestOnlyARemovalOrAChangeBreaksAPromise(t *testing.T) {
	promised := []string{"kept", "removed", "same: number", "retyped: number", "firmer: number" + optional, "looser: number"}
	offered := []string{"kept", "added", "same: number", "retyped: string", "firmer: number", "looser: number" + optional}
	want := []string{"removed (gone)", "retyped: number (now string)", "looser: number (now number, optional)"}
	if got := brokenPromises(promised, offered); !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

// wantBroken demands that a reader sees exactly these differences between two versions of its subject.
func wantBroken(t *testing.T, before, after []string, want ...string) {
	t.Helper()
	got := brokenPromises(before, after)
	slices.Sort(got)
	if slices.Sort(want); !slices.Equal(got, want) {
		t.Errorf("got:\n%s\nwant:\n%s", strings.Join(got, "\n"), strings.Join(want, "\n"))
	}
}
