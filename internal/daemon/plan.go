package daemon

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"time"

	"go.uber.org/zap"

	"basiskeeper/clock"
	"basiskeeper/config"
	"basiskeeper/controller"
	"basiskeeper/internal/core/engine"
	"basiskeeper/internal/core/journal"
	"basiskeeper/internal/limitwait"
)

// planPatience covers a full round of quotes on the free 1inch plan, and a first calibration.
const planPatience = 45 * time.Second

// PlanOnce reads the venues as a dry run would, and returns the decision after a move of the price. It carries nothing out.
func PlanOnce(ctx context.Context, c config.Config, move float64) (engine.Plan, error) {
	return planOn(ctx, Options{Config: c, Clock: clock.System{}}, move)
}

func planOn(ctx context.Context, o Options, move float64) (engine.Plan, error) {
	scratch, err := journal.OpenMemory()
	if err != nil {
		return engine.Plan{}, err
	}
	defer scratch.Close()
	o.Config.Mode, o.Log, o.Journal, o.Observer, o.watchOnly = config.DryRun, zap.NewNop(), scratch, unobserved{}, true
	keeper, err := Open(ctx, o)
	if err != nil {
		return engine.Plan{}, err
	}
	defer keeper.Close()

	tasks := clock.NewGroup(o.Clock)
	defer tasks.Wait()
	reading, stop := within(ctx, o.Clock, planPatience+limitwait.Longest)
	defer stop()
	tasks.Go(func() { _ = keeper.Run(reading) }) // it ends with the context
	began, status := o.Clock.Now(), keeper.Status()
	// The time that a rate limit takes is not the venues' to answer in.
	inTime := func() bool {
		return min(o.Clock.Now().Sub(began), o.Clock.Now().Sub(limitwait.LastRefusal(ctx))) < planPatience
	}
	for !informed(&status) && inTime() && o.Clock.Sleep(reading, 50*time.Millisecond) == nil {
		status = keeper.Status()
	}
	switch {
	case ctx.Err() != nil:
		return engine.Plan{}, fmt.Errorf("stopped while reading the venues: %w", ctx.Err())
	case !informed(&status) && inTime():
		return engine.Plan{}, errors.New("a rate limit (HTTP 429) left too little time to read the venues: stop other keepers and commands that are not needed, and try again")
	case !status.Known:
		return engine.Plan{}, fmt.Errorf("the venues could not be read (%s): run keeper doctor", strings.Join(status.Guards, ", "))
	}
	return keeper.Plan(move), nil
}

func informed(s *engine.Status) bool {
	banded := s.BandSource != engine.Fallback || len(s.Details) > 0
	steered := s.Carry.Gate != engine.GateWaiting || s.Carry.Expected != nil
	return s.Ready && banded && steered && len(s.BuyBasis.Curve) > 0 && len(s.SellBasis.Curve) > 0
}

type unobserved struct{}

func (unobserved) Decided(controller.Reason, time.Duration) {}

func (unobserved) Traded(journal.Trade) {}
