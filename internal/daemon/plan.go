package daemon

import (
	"context"
	"fmt"
	"strings"
	"time"

	"go.uber.org/zap"

	"basiskeeper/clock"
	"basiskeeper/config"
	"basiskeeper/controller"
	"basiskeeper/internal/core/engine"
	"basiskeeper/internal/core/journal"
)

// planPatience covers a full round of quotes on the free 1inch plan, and a first calibration.
const planPatience = 45 * time.Second

// PlanOnce reads the venues as a dry run would, and returns the decision after a move of the price. It carries nothing out.
func PlanOnce(ctx context.Context, c config.Config, move float64) (engine.Plan, error) {
	scratch, err := journal.OpenMemory()
	if err != nil {
		return engine.Plan{}, err
	}
	defer scratch.Close()
	c.Mode = config.DryRun
	o := Options{Config: c, Clock: clock.System{}, Log: zap.NewNop(), Journal: scratch, Observer: unobserved{}, watchOnly: true}
	keeper, err := Open(ctx, o)
	if err != nil {
		return engine.Plan{}, err
	}
	defer keeper.Close()

	tasks := clock.NewGroup(o.Clock)
	defer tasks.Wait()
	reading, stop := context.WithTimeout(ctx, planPatience)
	defer stop()
	tasks.Go(func() { _ = keeper.Run(reading) }) // it ends with the context
	status := keeper.Status()
	for !informed(&status) && o.Clock.Sleep(reading, 50*time.Millisecond) == nil {
		status = keeper.Status()
	}
	if !status.Known {
		return engine.Plan{}, fmt.Errorf("the venues could not be read (%s): run keeper doctor", strings.Join(status.Guards, ", "))
	}
	return keeper.Plan(move), ctx.Err()
}

func informed(s *engine.Status) bool {
	banded := s.BandSource != engine.Fallback || len(s.Details) > 0
	steered := s.Carry.Gate != engine.GateWaiting || s.Carry.Expected != nil
	return s.Ready && banded && steered && len(s.BuyBasis.Curve) > 0 && len(s.SellBasis.Curve) > 0
}

type unobserved struct{}

func (unobserved) Decided(controller.Reason, time.Duration) {}

func (unobserved) Traded(journal.Trade) {}
