// Package lanes is the core's only I/O. It runs each command as a task of its own, under a deadline.
//
// What must always hold:
//
//   - No command waits for another, so a slow node holds up no order.
//   - Records are committed in the order in which they were made, and nothing is sent before those made ahead of it are on disk.
//   - Every command is finished exactly once, by its deadline at the latest, unless its machine has dropped it.
package lanes

import (
	"context"
	"slices"
	"sync/atomic"
	"time"

	"basiskeeper/clock"
	"basiskeeper/internal/core/command"
	"basiskeeper/internal/core/machine"
)

// Lanes runs commands. Only the engine may call its methods, one at a time.
type Lanes struct {
	ports  Ports
	tasks  *clock.Group
	writer *writer
	// wake is called from any task when there is something to collect.
	wake    func()
	running []*job
}

// job is one command that has not been collected.
type job struct {
	command command.Command
	terms
	// work does the I/O, and returns the function that finishes the command.
	work func(ctx context.Context) (finish func())

	deadline time.Time
	cancel   context.CancelFunc
	finish   atomic.Pointer[func()]
}

// terms are what a kind of command is held to.
type terms struct {
	limit time.Duration
	// sends marks what may leave the process only after the records before it.
	sends bool
	// signs marks what ends at once and leads to a send. Records wait for it, so that the send costs one commit and not two.
	signs bool
}

// New returns lanes that have nothing to do.
func New(ports Ports, wake func()) *Lanes {
	ports.whole = new(wholeReads)
	return &Lanes{ports: ports, tasks: clock.NewGroup(ports.Clock), writer: newWriter(ports.Clock, ports.Disk, wake), wake: wake}
}

// Start begins to write records. Ending ctx is a crash: nothing more is written or sent.
func (l *Lanes) Start(ctx context.Context) { l.tasks.Go(func() { l.writer.run(ctx) }) }

// Wait returns when every task has seen its context end.
func (l *Lanes) Wait() { l.tasks.Wait() }

// Submit takes a turn's records and commands, and gives up the commands that have been dropped.
func (l *Lanes) Submit(ctx context.Context, turn *machine.Turn) {
	l.writer.add(turn.Records)
	for _, c := range turn.Commands {
		if !c.Dropped() {
			l.begin(ctx, turn.Now, l.ports.jobFor(c))
		}
	}
	signing := false
	l.running = slices.DeleteFunc(l.running, func(j *job) bool {
		if j.command.Dropped() {
			j.cancel()
			return true
		}
		signing = signing || j.signs
		turn.Reached(j.deadline)
		return false
	})
	l.writer.release(signing)
}

func (l *Lanes) begin(ctx context.Context, now time.Time, j *job) {
	ctx, j.cancel = context.WithCancel(ctx)
	j.deadline = now.Add(j.limit)
	l.running = append(l.running, j)
	start := func() {
		l.tasks.Go(func() {
			if ctx.Err() == nil {
				j.finish.Store(new(j.work(ctx)))
				l.wake()
			}
		})
	}
	if j.sends {
		l.writer.then(start)
	} else {
		start()
	}
}

// Collect finishes the commands that have ended or have run out of time.
func (l *Lanes) Collect(now time.Time) {
	l.running = slices.DeleteFunc(l.running, func(j *job) bool {
		switch finish := j.finish.Load(); {
		case finish != nil:
			(*finish)()
		case !now.Before(j.deadline):
			j.command.Fail(command.ErrDeadline)
		default:
			return false
		}
		j.cancel()
		return true
	})
}

// Journal says how the writing of records stands: whether any is not on disk yet, and why, if the disk fails or hangs.
func (l *Lanes) Journal(now time.Time) (pending bool, err error) { return l.writer.state(now) }
