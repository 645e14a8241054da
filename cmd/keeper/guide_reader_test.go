//go:build !nosandbox && unix

package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"syscall"
	"testing"
	"time"

	"basiskeeper/clock"
)

// stopStep is the step that a page gives in words: stop the keeper.
const stopStep = "Ctrl-C"

// stepsOf returns a guide's shell commands and its Ctrl-Cs in order. It leaves out the one block that names the real venues.
func stepsOf(t *testing.T, name string) (page string, steps []string) {
	text, err := os.ReadFile("../../docs/" + name)
	if err != nil {
		t.Fatal(err)
	}
	for _, found := range regexp.MustCompile("(?s)```sh\n(.*?)```|"+stopStep).FindAllStringSubmatch(string(text), -1) {
		switch script := strings.ReplaceAll(found[1], "\\\n", ""); {
		case found[0] == stopStep:
			steps = append(steps, stopStep)
		case regexp.MustCompile(`\A(export \w+_URL=https://\S+\n)+\z`).MatchString(script):
		case strings.Contains(script, "://"):
			t.Fatalf("this would reach beyond the sandbox:\n%s", script)
		default:
			steps = append(steps, regexp.MustCompile(`cat (?s:.*?)\nEND|.+`).FindAllString(script, -1)...)
		}
	}
	return string(text), steps
}

func startsKeeper(step string) bool {
	return regexp.MustCompile(`^(\w+=\S+ )*keeper run\b`).MatchString(step)
}

// sight is what a reader looks for, in the output of a command that the page prints.
type sight struct{ command, pattern string }

// reader follows a guide with a shell, an empty folder and the keeper on its PATH. It has no other way into the sandbox.
type reader struct {
	*testing.T
	page, dir string
	env       []string
	// loaded are the steps so far that set the shell's variables.
	loaded          string
	sandbox, keeper *process
	// burnHash is the last that a status showed.
	burnHash string
	// printed is each step's output.
	printed map[string]string
}

// follow takes every step. After one that is a key of waits, it waits for each of that key's sights.
func follow(t *testing.T, name string, waits map[string][]sight) *reader {
	if os.Getenv("SLOW_TESTS") == "" {
		t.Skip("takes minutes of real time: set SLOW_TESTS=1 to run it")
	}
	t.Parallel()
	self, err := os.Executable()
	bin := t.TempDir()
	if err == nil {
		err = os.Symlink(self, filepath.Join(bin, "keeper"))
	}
	if err != nil {
		t.Fatal(err)
	}
	// Only the status page's port differs from a reader's, since tests run side by side.
	r := &reader{T: t, dir: t.TempDir(), printed: map[string]string{}, env: []string{"PATH=" + bin + ":" + os.Getenv("PATH"), asKeeper + "=1", "KEEPER_LISTEN=127.0.0.1:0"}}
	var steps []string
	r.page, steps = stepsOf(t, name)
	began := time.Now()
	for _, step := range steps {
		t.Logf("%4.0fs $ %s", time.Since(began).Seconds(), step)
		r.take(step)
		for _, s := range waits[step] {
			r.await(s)
		}
		delete(waits, step)
	}
	if len(waits) > 0 {
		t.Fatalf("the page lacks the steps of %v", waits)
	}
	return r
}

func (r *reader) shell(line string) *exec.Cmd {
	command := exec.Command("sh", "-ec", r.loaded+line)
	command.Dir, command.Env = r.dir, r.env
	return command
}

func (r *reader) take(step string) {
	switch {
	case step == stopStep:
		if status := r.keeper.signal(syscall.SIGINT); status != 0 {
			r.Fatalf("the keeper ended with %d:\n%s", status, r.keeper.said())
		}
	case strings.HasPrefix(step, ". "), strings.HasPrefix(step, "export "):
		r.loaded += step + "\n"
	case strings.HasPrefix(step, "keeper sandbox --dir"):
		// With --json the story goes to where a process is listened to, and the summary can be read.
		r.sandbox = launch(r.T, r.shell("exec "+step+" --json"))
		r.sandbox.await("Ready")
	case startsKeeper(step):
		r.keeper = launch(r.T, r.shell("exec env "+step))
		r.keeper.await("on a sandbox posing as")
	default:
		output, err := r.shell(strings.ReplaceAll(step, "0xBurnHash", r.burnHash)).CombinedOutput()
		if r.printed[step] = string(output); err != nil {
			r.Fatalf("%v:\n%s", err, output)
		}
	}
}

func (r *reader) await(s sight) {
	if !strings.Contains(r.page, s.command+"\n") && !strings.Contains(r.page, "`"+s.command+"`") {
		r.Fatalf("the page does not print %q", s.command)
	}
	for deadline := time.Now().Add(2 * patience); ; {
		output, _ := r.shell(s.command).CombinedOutput() // a failure shows as a sight that never comes
		if hash := regexp.MustCompile(`Sent in +transaction (0x\w+)`).FindSubmatch(output); hash != nil {
			r.burnHash = string(hash[1])
		}
		if regexp.MustCompile(s.pattern).Match(output) {
			return
		}
		if isClosed(r.keeper.ended) || time.Now().After(deadline) || (clock.System{}).Sleep(r.Context(), time.Second) != nil {
			r.Fatalf("%s never showed %q:\n%s\nThe keeper said:\n%s\nThe sandbox said:\n%s", s.command, s.pattern, output, r.keeper.said(), r.sandbox.said())
		}
	}
}

// saw wants a step to have printed something.
func (r *reader) saw(step, pattern string) {
	r.Helper()
	if !regexp.MustCompile(pattern).MatchString(r.printed[step]) {
		r.Errorf("%s did not print %q:\n%s", step, pattern, r.printed[step])
	}
}
