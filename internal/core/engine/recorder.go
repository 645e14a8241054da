package engine

import (
	"context"
	"slices"
	"time"

	"go.uber.org/zap"

	"basiskeeper/internal/core/journal"
	"basiskeeper/risk"
)

// record samples the position into the journal, and thins the old samples daily.
func (e *Engine) record(ctx context.Context) {
	var thinned time.Time
	for wait := time.Duration(0); e.Clock.Sleep(ctx, wait) == nil; {
		v := e.board.read()
		// A sample taken while the books are in flux would show as profit or loss.
		if !v.known() || v.work.Recovering || !v.work.FlowsCurrent || v.work.InHand || v.work.BooksDisagree {
			wait = min(time.Second+wait/4, e.settings.SampleEvery)
			continue
		}
		wait = e.settings.SampleEvery
		records := []journal.Record{v.sample(), trendNote.Set(&v.funding)}
		if age(v.at, thinned) >= risk.Day {
			records, thinned = append(records, journal.Thin{Now: v.at}), v.at
		}
		if err := e.Journal.Commit(ctx, records...); err != nil && ctx.Err() == nil && !v.work.JournalFailing {
			e.Log.Warn("A sample could not be stored", zap.Error(err))
		}
	}
}

func (v *view) sample() journal.Sample {
	buyMost, sellMost := v.buy.curve.MaxSize(v.policy.BuyBudget), v.sell.curve.MaxSize(v.policy.SellBudget)
	return journal.Sample{
		Time: v.at.UTC(), Mark: v.state.Mark, Alpha: v.state.Alpha(), Band: v.policy.Band,
		Equity: v.state.Equity(), Flows: v.work.Flows, FundingRate: v.mark.FundingRate,
		BuyCost: slices.Clone(v.buy.curve.Points[:v.buy.curve.Count]), SellCost: slices.Clone(v.sell.curve.Points[:v.sell.curve.Count]),
		BuyMaxSize: buyMost, SellMaxSize: sellMost, Capacity: risk.Capacity(v.policy.Band, sellMost, buyMost),
	}
}
