// Command packager turns a clean copy of one commit into a release's files. Run it through tools/release, which makes that copy.
//
// Its output may depend only on the commit and the version of Go: never on the clock, the user, a path or a file's mode on disk.
// It is a module of its own, so that nfpm stays out of the keeper's dependencies.
package main

import (
	"crypto/sha256"
	"flag"
	"fmt"
	"log"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"
)

const (
	packageName   = "basis-keeper"
	checksumsName = "SHA256SUMS"
)

type release struct {
	source, scratch string
	commit          string
	committed       time.Time
}

// version grows with the commit's time. Tags and the count of commits are no use: two clones of one commit can differ in both.
func (r release) version() string {
	return fmt.Sprintf("0.0.%s+%.12s", r.committed.UTC().Format("20060102150405"), r.commit)
}

type artifact struct {
	name string
	data []byte
}

func main() {
	log.SetFlags(0)
	log.SetPrefix("release: ")
	if len(os.Args) > 2 && os.Args[1] == toolexecCommand {
		log.Fatal(runTool(os.Args[2:]))
	}
	var r release
	flag.StringVar(&r.source, "source", "", "the `folder` that holds the commit's files, and no others")
	flag.StringVar(&r.scratch, "scratch", "", "a `folder` that the caller deletes afterwards")
	flag.StringVar(&r.commit, "commit", "", "the commit's full `hash`")
	commitUnix := flag.Int64("commit-unix", 0, "the commit's time, in `seconds` since 1970")
	out := flag.String("out", "", "the `folder` to write to")
	flag.Parse()
	if r.source == "" || r.scratch == "" || r.commit == "" || *commitUnix <= 0 || *out == "" || flag.NArg() == 0 {
		log.Fatal("an argument is missing: run tools/release")
	}
	r.committed = time.Unix(*commitUnix, 0).UTC()

	var targets []target
	for _, name := range slices.Compact(slices.Sorted(slices.Values(flag.Args()))) {
		goos, goarch, _ := strings.Cut(name, "/")
		targets = append(targets, target{goos, goarch})
	}
	artifacts, err := r.build(targets)
	if err == nil {
		err = publish(*out, artifacts)
	}
	if err != nil {
		log.Fatal(err)
	}
}

// build returns every file of the release, with the checksums last.
func (r release) build(targets []target) ([]artifact, error) {
	scripts, err := r.completions()
	if err != nil {
		return nil, err
	}
	var artifacts []artifact
	for _, t := range targets {
		c, err := r.gather(t, scripts)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", t, err)
		}
		packers := []func(target, contents) (artifact, error){r.archive}
		if t.os == "linux" {
			packers = append(packers, r.deb)
		}
		for _, pack := range packers {
			a, err := pack(t, c)
			if err != nil {
				return nil, fmt.Errorf("packing %s: %w", t, err)
			}
			artifacts = append(artifacts, a)
		}
	}
	var sums []byte
	for _, a := range artifacts {
		sums = fmt.Appendf(sums, "%x  %s\n", sha256.Sum256(a.data), a.name)
	}
	return append(artifacts, artifact{checksumsName, sums}), nil
}

// publish writes all the files before it moves any into place, so that a full disk leaves the folder as it was.
func publish(out string, artifacts []artifact) error {
	pending, err := os.MkdirTemp(out, ".release-")
	if err != nil {
		return err
	}
	defer os.RemoveAll(pending)
	for _, a := range artifacts {
		if err := os.WriteFile(filepath.Join(pending, a.name), a.data, 0o644); err != nil {
			return err
		}
	}
	for _, a := range artifacts {
		if err := os.Rename(filepath.Join(pending, a.name), filepath.Join(out, a.name)); err != nil {
			return err
		}
		fmt.Println(filepath.Join(out, a.name))
	}
	entries, err := os.ReadDir(out)
	for _, entry := range entries {
		name := entry.Name()
		if strings.HasPrefix(name, packageName+"_") && !slices.ContainsFunc(artifacts, func(a artifact) bool { return a.name == name }) {
			log.Printf("%s is left from another run, and %s does not list it", name, checksumsName)
		}
	}
	return err
}
