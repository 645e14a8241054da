//go:build !nosandbox && unix

package main

import (
	"bytes"
	"os"
	"os/exec"
	"strings"
	"sync"
	"syscall"
	"testing"
	"time"
)

// asKeeper makes the test binary act as the keeper itself, so that tests can send it real signals.
const asKeeper = "TEST_BINARY_IS_KEEPER"

func TestMain(m *testing.M) {
	if os.Getenv(asKeeper) != "" {
		main()
	}
	m.Run()
}

// patience bounds the wait for another process, which runs on the wall clock.
const patience = 3 * time.Minute

// process is a keeper command running on its own.
type process struct {
	t       *testing.T
	command *exec.Cmd
	stdout  bytes.Buffer
	ended   chan struct{}

	mu     sync.Mutex
	stderr bytes.Buffer
	wrote  chan struct{}
}

func spawn(t *testing.T, env []string, args ...string) *process {
	t.Helper()
	command := exec.Command(os.Args[0], args...)
	command.Env = append(append(os.Environ(), asKeeper+"=1"), env...)
	return launch(t, command)
}

func launch(t *testing.T, command *exec.Cmd) *process {
	t.Helper()
	p := &process{t: t, command: command, ended: make(chan struct{}), wrote: make(chan struct{}, 1)}
	p.command.Stdout, p.command.Stderr = &p.stdout, p
	if err := p.command.Start(); err != nil {
		t.Fatal(err)
	}
	go func() {
		_ = p.command.Wait() // the status is read from ProcessState
		close(p.ended)
	}()
	t.Cleanup(func() { p.signal(syscall.SIGKILL) })
	return p
}

func (p *process) Write(data []byte) (int, error) {
	p.mu.Lock()
	defer p.mu.Unlock()
	select {
	case p.wrote <- struct{}{}:
	default:
	}
	return p.stderr.Write(data)
}

func (p *process) said() string {
	p.mu.Lock()
	defer p.mu.Unlock()
	return p.stderr.String()
}

// await waits for the process to say something, and returns all that it said after that.
func (p *process) await(words string) string {
	p.t.Helper()
	return p.awaitNth(words, 1)
}

func (p *process) awaitNth(words string, nth int) string {
	p.t.Helper()
	for deadline, alive := time.After(patience), true; ; {
		if parts := strings.SplitN(p.said(), words, nth+1); len(parts) > nth {
			return parts[nth]
		}
		if !alive {
			p.t.Fatalf("keeper %s never said %q:\n%s", p.command.Args[1], words, p.said())
		}
		select {
		case <-p.wrote:
		case <-p.ended:
			alive = false
		case <-deadline:
			alive = false
		}
	}
}

// signal sends a signal, and returns the exit status that follows.
func (p *process) signal(s syscall.Signal) int {
	_ = p.command.Process.Signal(s) // it may have ended already
	<-p.ended
	return p.command.ProcessState.ExitCode()
}
