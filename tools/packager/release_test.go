package main

import (
	"bytes"
	"encoding/json"
	"errors"
	"io/fs"
	"log"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"
	"strings"
	"testing"
	"time"
)

// These tests run tools/release on the commit that is checked out, so commit a change before you test it.
var (
	checkout, head string
	// built holds the release for this machine.
	built string
)

const host = runtime.GOOS + "/" + runtime.GOARCH

func TestMain(m *testing.M) {
	log.SetFlags(0)
	var err error
	if checkout, err = filepath.Abs("../.."); err != nil {
		log.Fatal(err)
	}
	printed, err := output(exec.Command("git", "rev-parse", "HEAD"))
	if err != nil {
		log.Fatal(err)
	}
	head = strings.TrimSpace(string(printed))
	if built, err = os.MkdirTemp("", "keeper-release-"); err != nil {
		log.Fatal(err)
	}
	status := 1
	if _, err := output(exec.Command("../release", built, host)); err != nil {
		log.Print(err)
	} else {
		status = m.Run()
	}
	os.RemoveAll(built)
	os.Exit(status)
}

// try returns all that a command prints, and its exit status. It skips the test if the tool is not installed.
func try(t *testing.T, dir string, args ...string) (string, int) {
	t.Helper()
	command := exec.CommandContext(t.Context(), args[0], args[1:]...)
	command.Dir = dir
	printed, err := command.CombinedOutput()
	switch {
	case errors.Is(err, exec.ErrNotFound):
		t.Skip(args[0] + " is not installed")
	case command.ProcessState == nil:
		t.Fatal(err)
	}
	return strings.TrimSpace(string(printed)), command.ProcessState.ExitCode()
}

func run(t *testing.T, dir string, args ...string) string {
	t.Helper()
	printed, status := try(t, dir, args...)
	if status != 0 {
		t.Fatalf("%q exited with %d:\n%s", args, status, printed)
	}
	return printed
}

func read(t *testing.T, path ...string) string {
	t.Helper()
	data, err := os.ReadFile(filepath.Join(path...))
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func write(t *testing.T, root string, files map[string]string) {
	t.Helper()
	for name, text := range files {
		path := filepath.Join(root, name)
		if err := errors.Join(os.MkdirAll(filepath.Dir(path), 0o755), os.WriteFile(path, []byte(text), 0o755)); err != nil {
			t.Fatal(err)
		}
	}
}

func exists(path ...string) bool {
	_, err := os.Lstat(filepath.Join(path...))
	return !errors.Is(err, fs.ErrNotExist)
}

func only(t *testing.T, dir, pattern string) string {
	t.Helper()
	found, _ := fs.Glob(os.DirFS(dir), pattern)
	if len(found) != 1 {
		t.Fatalf("%s in %s is %q, want one file", pattern, dir, found)
	}
	return filepath.Join(dir, found[0])
}

// checkKeeper runs an unpacked keeper in an empty folder with an empty environment, and returns its version.
func checkKeeper(t *testing.T, keeper string) string {
	t.Helper()
	ask := func(subcommand string) []byte {
		var story bytes.Buffer
		command := exec.CommandContext(t.Context(), keeper, subcommand, "--json")
		command.Dir, command.Env, command.Stderr = t.TempDir(), []string{}, &story
		printed, err := command.Output()
		if err != nil {
			t.Fatalf("keeper %s: %v\n%s", subcommand, err, &story)
		}
		return printed
	}
	var build struct{ Version, Revision, Platform string }
	if err := json.Unmarshal(ask("version"), &build); err != nil || build.Revision != head || build.Platform != host {
		t.Errorf("the keeper calls itself %+v, want commit %s on %s: %v", build, head, host, err)
	}
	var summary struct {
		Liquidations int
		Trades       []struct{ Reason string }
		FinalSpot    float64 `json:"final_spot"`
		FinalShort   float64 `json:"final_short"`
		BooksGapUSD  float64 `json:"books_gap_usd"`
	}
	if err := json.Unmarshal(ask("demo"), &summary); err != nil {
		t.Fatal(err)
	}
	hedged := summary.FinalSpot > 0 && math.Abs(summary.FinalShort/summary.FinalSpot-1) < 0.01
	if summary.Liquidations != 0 || len(summary.Trades) < 3 || !hedged || math.Abs(summary.BooksGapUSD) > 1 {
		t.Errorf("the demo must open, rebalance both ways and end hedged with true books: %+v", summary)
	}
	return build.Version
}

// checkHolds fails unless dir has each of the commit's files under these paths.
func checkHolds(t *testing.T, dir string, paths ...string) {
	t.Helper()
	for name := range strings.Lines(run(t, checkout, append([]string{"git", "ls-tree", "-r", "--name-only", head}, paths...)...)) {
		if name = strings.TrimSpace(name); !exists(dir, name) {
			t.Errorf("%s lacks %s", dir, name)
		}
	}
}

func TestTheArchiveRunsTheDemo(t *testing.T) {
	t.Parallel()
	archive, dir := only(t, built, "*.tar.gz"), t.TempDir()
	run(t, dir, "tar", "-xzf", archive)
	top := only(t, dir, "*")
	version := checkKeeper(t, filepath.Join(top, "keeper"))
	if want := "basis-keeper_" + version + "_" + runtime.GOOS + "_" + runtime.GOARCH; filepath.Base(top) != want || filepath.Base(archive) != want+".tar.gz" {
		t.Errorf("%s unpacks to %s, want both named %s", archive, top, want)
	}
	checkHolds(t, top, "README.md", "LICENSE", "docs", "scenarios")
	if !strings.Contains(read(t, top, noticesName), "GNU LESSER GENERAL PUBLIC LICENSE") {
		t.Error("go-ethereum's licence does not go with the binary")
	}
}

func TestTheChecksumsCoverEveryFile(t *testing.T) {
	entries, err := os.ReadDir(built)
	if checked := run(t, built, "sha256sum", "--strict", "-c", checksumsName); err != nil || strings.Count(checked, ": OK") != len(entries)-1 {
		t.Errorf("of %v, these were checked: %s: %v", entries, checked, err)
	}
}

func TestTheSameCommitGivesTheSameBytes(t *testing.T) {
	t.Parallel()
	dir := t.TempDir()
	clone, tree := filepath.Join(dir, "a shallow clone"), filepath.Join(dir, "a work tree")
	run(t, dir, "git", "init", "--quiet", clone)
	run(t, clone, "git", "fetch", "--quiet", "--depth=1", checkout, "HEAD")
	run(t, clone, "git", "tag", "v9.9.9", head)
	run(t, clone, "git", "worktree", "add", "--quiet", "--detach", tree, head)
	const broken = "package main\n\nfunc init() { panic(0) }\n"
	write(t, tree, map[string]string{
		"cmd/keeper/version.go": broken, "cmd/keeper/stray.go": broken, "tools/packager/stray.go": broken,
		"docs/stray.md": "untracked", "scenarios/keeper.db": "ignored", "internal/operator/web/page/stray.js": "embedded",
	})
	write(t, dir, map[string]string{
		"a shallow clone/.git/info/attributes": "*.md text eol=crlf\n",
		"gitconfig":                            "[core]\nautocrlf = true\n",
		"goenv":                                read(t, goEnvFile(t)) + "\nGOAMD64=v3\nGOARM64=v9.0\n",
		"my dist/notes.txt":                    "mine", "my dist/basis-keeper_0.0.1_amd64.deb": "older", "my dist/" + checksumsName: "older",
		"tmp [1]/.keep": "",
	})
	run(t, dir, "ln", "-s", run(t, dir, "go", "env", "GOMODCACHE"), "my modules")

	printed := run(t, dir, "env", "GOMODCACHE="+dir+"/my modules", "TZ=Pacific/Kiritimati", "LC_ALL=C", "USER=other", "SOURCE_DATE_EPOCH=1", "TMPDIR="+dir+"/tmp [1]",
		"GIT_CONFIG_GLOBAL="+dir+"/gitconfig", "GOENV="+dir+"/goenv", "GOFLAGS=-tags=nosandbox", "CGO_ENABLED=1", "GOOS=windows",
		"sh", "-c", `umask 077 && exec "$@"`, "sh", "a work tree/tools/release", "my dist", host, host)

	out := filepath.Join(dir, "my dist")
	if first, second := read(t, built, checksumsName), read(t, out, checksumsName); first != second {
		t.Errorf("two builds differ:\n%s\n%s", first, second)
	}
	run(t, out, "sha256sum", "-c", checksumsName)
	for _, want := range []string{"NOT in the release:\n M cmd/keeper/version.go", "basis-keeper_0.0.1_amd64.deb is left from another run"} {
		if !strings.Contains(printed, want) {
			t.Errorf("it did not say %q:\n%s", want, printed)
		}
	}
	if read(t, out, "notes.txt") != "mine" || read(t, out, "basis-keeper_0.0.1_amd64.deb") != "older" || read(t, tree, "cmd/keeper/version.go") != broken {
		t.Error("it changed a file that is not its own")
	}
	only(t, filepath.Join(dir, "tmp [1]"), "*")
}

// Two builds that share Go's build cache can agree on a path that a third machine would not have.
func TestTheKeeperHoldsNoPathOfThisMachine(t *testing.T) {
	dir := t.TempDir()
	run(t, dir, "tar", "-xzf", only(t, built, "*.tar.gz"))
	keeper := read(t, only(t, dir, "*/keeper"))
	for folder := range strings.Lines(run(t, dir, "go", "env", "GOMODCACHE", "GOROOT")) {
		if path := regexp.MustCompile(regexp.QuoteMeta(strings.TrimSpace(folder)) + `/[[:graph:]]+\.(go|s|h)\x00`).FindString(keeper); path != "" {
			t.Errorf("the binary holds %q", path)
		}
	}
}

// goEnvFile returns the file of this machine's own Go settings, which may say where modules come from.
func goEnvFile(t *testing.T) string {
	t.Helper()
	if path := run(t, checkout, "go", "env", "GOENV"); exists(path) {
		return path
	}
	return os.DevNull
}

func TestRefusalsNameTheCause(t *testing.T) {
	// A source tree that was unpacked inside another repository must not take that one's commit.
	dir := t.TempDir()
	write(t, dir, map[string]string{"unpacked/tools/release": read(t, "../release"), "tools/release": read(t, "../release"), "file": ""})
	run(t, dir, "git", "init", "--quiet")
	script := filepath.Join(checkout, "tools/release")
	for want, args := range map[string][]string{
		"name the folder to write to first": {script},
		"linux/arm64 is a target":           {script, "linux/arm64"},
		"'windows/amd64' is not a target":   {script, "dist", "windows/amd64"},
		"cannot write to":                   {script, "file"},
		"is not a git checkout":             {"unpacked/tools/release", "dist"},
		"git finds no commit":               {"tools/release", "dist"},
	} {
		if printed, status := try(t, dir, args...); status != 2 || !strings.Contains(printed, want) || exists(dir, "dist") {
			t.Errorf("%q exited with %d, want 2, no new folder and %q:\n%s", args, status, want, printed)
		}
	}
}

func TestALaterCommitIsAnUpgrade(t *testing.T) {
	at := time.Date(2026, 12, 31, 23, 59, 59, 0, time.UTC)
	versions := []string{
		release{commit: strings.Repeat("f", 40), committed: at.In(time.FixedZone("", 14*3600))}.version(),
		release{commit: strings.Repeat("9", 40), committed: at.Add(time.Second)}.version(),
		release{commit: strings.Repeat("0", 40), committed: at.Add(10 * time.Hour)}.version(),
		"0.1.0",
	}
	for i, later := range versions[1:] {
		run(t, checkout, "dpkg", "--compare-versions", versions[i], "lt", later)
	}
}
