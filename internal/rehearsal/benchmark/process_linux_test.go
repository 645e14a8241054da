package benchmark

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"syscall"
	"testing"
	"time"

	"basiskeeper/config"
	"basiskeeper/internal/rehearsal/demo"
	"basiskeeper/internal/rehearsal/sandbox"
)

const (
	// watchedFor is one whole round of the reads that come every minute.
	watchedFor = time.Minute
	// procTick is the unit of the CPU times in /proc on every Linux.
	procTick = 10 * time.Millisecond
)

// BenchmarkProductionBinary watches `keeper run`, built without the sandbox, as it streams
// with a position open, a calibrated band and the default pace. This process is its `keeper sandbox`.
func BenchmarkProductionBinary(b *testing.B) {
	binary := filepath.Join(b.TempDir(), "keeper")
	build := exec.CommandContext(b.Context(), "go", "build", "-tags", "nosandbox", "-o", binary, "basiskeeper/cmd/keeper")
	build.Env = append(os.Environ(), "CGO_ENABLED=0")
	if output, err := build.CombinedOutput(); err != nil {
		b.Fatalf("%v: %s", err, output)
	}
	experiment(b, "streaming", func(b *testing.B) { watchProcess(b, binary) })
}

func watchProcess(b *testing.B, binary string) {
	m, dir := flatMarket(2), b.TempDir()
	m.CapitalUSD, m.Bars = 1e5, sandbox.Synthetic(m.Coin, 1, epoch) // one slice, and then the tape's calm first hours
	addHistory(&m)
	box, err := demo.StartStandalone(m, dir)
	check(b, err)
	defer box.Close()
	restoreDefaults(&box.Config)
	text, err := config.Marshal(box.Config)
	check(b, err)
	path := filepath.Join(dir, demo.ConfigName)
	check(b, os.WriteFile(path, text, 0o600))

	var log bytes.Buffer
	keeper := exec.CommandContext(b.Context(), binary, "run", "--config", path)
	keeper.Env, keeper.Stderr = []string{}, &log // no setting of the caller's may reach it
	check(b, keeper.Start())
	defer func() {
		if err := errors.Join(keeper.Process.Signal(syscall.SIGTERM), keeper.Wait()); err != nil || b.Failed() {
			b.Errorf("the keeper ended with %v:\n%s", err, &log)
		}
	}()
	for deadline := time.Now().Add(5 * time.Minute); !box.Sandbox.Opened(); time.Sleep(time.Second) {
		if time.Now().After(deadline) {
			b.Fatal("the position did not open")
		}
	}

	proc := fmt.Sprintf("/proc/%d/", keeper.Process.Pid)
	before := cpuTime(b, proc)
	watching, stop := context.WithTimeout(b.Context(), watchedFor)
	defer stop()
	if err := box.Sandbox.Play(watching); !errors.Is(err, context.DeadlineExceeded) {
		b.Fatalf("the tape ended early: %v", err)
	}
	b.ReportMetric(100*(cpuTime(b, proc)-before).Seconds()/watchedFor.Seconds(), "%-of-a-core")
	for unit, field := range map[string]string{"resident-MB": "VmRSS:", "peak-resident-MB": "VmHWM:", "resident-code-MB": "RssFile:"} {
		b.ReportMetric(procNumber(b, proc+"status", field, 0)*1024/1e6, unit)
	}
}

func cpuTime(b *testing.B, proc string) time.Duration {
	const userTicks, systemTicks = 11, 12 // counted from the end of the command's name
	return time.Duration(procNumber(b, proc+"stat", ") ", userTicks)+procNumber(b, proc+"stat", ") ", systemTicks)) * procTick
}

// procNumber returns one of the fields that follow a label.
func procNumber(b *testing.B, path, label string, field int) float64 {
	text, err := os.ReadFile(path)
	check(b, err)
	_, rest, found := strings.Cut(string(text), label)
	if !found {
		b.Fatalf("%s has no %q", path, label)
	}
	number, err := strconv.ParseFloat(strings.Fields(rest)[field], 64)
	check(b, err)
	return number
}
