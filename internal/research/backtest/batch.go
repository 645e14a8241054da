package backtest

import (
	"context"
	"fmt"
	"runtime"
	"strings"
	"sync"

	"golang.org/x/sync/errgroup"
)

// Label tells one run from the others of a batch.
type Label struct {
	// FundingFile is the path that the funding was read from.
	FundingFile string  `json:"funding_file"`
	Swept       []Value `json:"swept,omitempty"`
}

// Value is what a sweep set one flag to.
type Value struct {
	Flag  string `json:"flag"`
	Value string `json:"value"`
}

func (l Label) String() string {
	parts := []string{l.FundingFile}
	for _, v := range l.Swept {
		parts = append(parts, v.Flag+"="+v.Value)
	}
	return strings.Join(parts, " ")
}

// Job is one run to make.
type Job struct {
	Label
	Tape     *Tape
	Settings Settings
}

// Outcome is one run that was made.
type Outcome struct {
	Label
	*Result
}

// Batch is the runs of one command, in the order of their jobs.
type Batch struct {
	Runs []Outcome `json:"runs"`
	// Notes concern all the runs.
	Notes []string `json:"notes,omitempty"`
}

// RunAll makes the runs on all cores. Progress is told of each that ends, one call at a time.
func RunAll(ctx context.Context, jobs []Job, progress func(done int)) (Batch, error) {
	group, ctx := errgroup.WithContext(ctx)
	group.SetLimit(runtime.GOMAXPROCS(0))
	runs, done := make([]Outcome, len(jobs)), 0
	var telling sync.Mutex
	for i := range jobs {
		group.Go(func() error {
			job := &jobs[i]
			if err := ctx.Err(); err != nil {
				return err
			}
			result, err := Run(ctx, job.Tape, job.Settings)
			if err != nil && len(jobs) > 1 {
				return fmt.Errorf("%s: %w", job.Label, err)
			} else if err != nil {
				return err
			}
			telling.Lock()
			defer telling.Unlock()
			runs[i], done = Outcome{job.Label, result}, done+1
			progress(done)
			return nil
		})
	}
	return Batch{Runs: runs}, group.Wait()
}
