package engine

import (
	"slices"
	"time"

	"basiskeeper/internal/core/command"
	"basiskeeper/internal/core/journal"
	"basiskeeper/internal/core/machine"
	"basiskeeper/internal/policy"
	"basiskeeper/market"
	"basiskeeper/risk"
)

const (
	// The journal's fitness is asked for often at first, while the whole file is being checked for damage.
	firstReserveGap, reserveEvery = time.Second, time.Minute
	// firstThinning keeps a long write out of the way of what a start has to finish.
	firstThinning = 10 * time.Minute
	// interimGap is the least time between two writes of the profit.
	interimGap = time.Second
)

// recorder looks after the journal: it samples the position, thins the old samples daily, and keeps the reserve.
type recorder struct {
	every                   time.Duration
	nextSample, nextReserve machine.Timer
	thinAt                  time.Time
	store                   command.Slot[command.None]
	reserve                 command.Slot[bool]

	reserveChecks int

	// unfit says that the reserve is spent, or the file damaged.
	writeFailing, unfit bool
}

func (r *recorder) failing() bool { return r.writeFailing || r.unfit }

// absorb takes the finished chores. writeErr is why the machines' records cannot be written, if they cannot.
func (r *recorder) absorb(turn *machine.Turn, writeErr error) {
	if writeErr != nil && !r.writeFailing {
		turn.Say(machine.Remark{Severity: machine.Error, Text: "The journal cannot be written, so nothing is sent until it can: free some disk space", Err: writeErr})
	}
	r.writeFailing = writeErr != nil
	if call := r.reserve.Take(); call != nil {
		r.unfit = !call.Answer
	}
	if call := r.store.Take(); call != nil && call.Err != nil && !r.failing() {
		turn.Warn("A sample could not be stored", call.Err)
	}
}

// begin takes a journal's first sample, which profit counts from. It goes with the turn's records, so it is on disk before the opening is sent.
func (r *recorder) begin(turn *machine.Turn, v *view) {
	if v.exact && v.earnings.awaitsFirstSample() {
		for _, record := range r.sample(turn, v) {
			turn.Save(record)
		}
	}
}

func (r *recorder) advance(turn *machine.Turn, v *view) {
	if !r.reserve.Running() && r.nextReserve.Due(turn) {
		r.nextReserve.Set(turn, machine.Doubled(firstReserveGap, r.reserveChecks, reserveEvery))
		r.reserveChecks++
		turn.Issue(command.KeepReserve{Call: r.reserve.Open(turn.Now)})
	}
	// A sample taken while the books are in flux would show as profit or loss.
	if r.store.Running() || !v.exact {
		return
	}
	if !r.nextSample.Due(turn) {
		r.storeInterim(turn, v)
		return
	}
	records := r.sample(turn, v)
	if !v.at.Before(r.thinAt) {
		records, r.thinAt = append(records, journal.Thin{Now: v.at}), v.at.Add(risk.Day)
	}
	turn.Issue(command.Store{Call: r.store.Open(turn.Now), Records: records})
}

// storeInterim keeps the journal up with the profit between samples. On one leg that moves with every price, and is left to the samples.
func (r *recorder) storeInterim(turn *machine.Turn, v *view) {
	if e := &v.earnings; e.moved() && !v.state.OneLegged() && turn.Reached(e.stored.Time.Add(interimGap)) {
		e.stored = e.latest
		turn.Issue(command.Store{Call: r.store.Open(turn.Now), Records: []journal.Record{journal.InterimNote.Set(new(v.sample()))}})
	}
}

func (r *recorder) sample(turn *machine.Turn, v *view) []journal.Record {
	if r.nextSample.Set(turn, r.every); r.thinAt.IsZero() {
		r.thinAt = v.at.Add(firstThinning)
	}
	return append(v.earnings.sample(), v.sample(), trendNote.Set(new(v.funding)))
}

// cash returns the equity that is neither spot nor the margin of an open short.
func (v *view) cash() market.USD {
	s := &v.state
	cash := s.Equity() - s.Spot.At(s.Mark)
	if s.Short > 0 {
		cash -= s.Margin
	}
	return cash
}

func (v *view) sample() journal.Sample {
	buyMost, sellMost := v.buy.Curve.MaxSize(v.policy.BuyBudget), v.sell.Curve.MaxSize(v.policy.SellBudget)
	return journal.Sample{
		Time: v.at.UTC(), Mark: v.state.Mark, Alpha: v.state.Alpha(), Band: v.policy.Band, SellTo: v.policy.SellTo,
		Equity: v.state.Equity(), Flows: v.flows, Funding: v.earnings.funding(), Cash: new(v.cash()), FundingRate: v.mark.FundingRate,
		BuyCost: slices.Clone(v.buy.Curve.Points[:v.buy.Curve.Count]), SellCost: slices.Clone(v.sell.Curve.Points[:v.sell.Curve.Count]),
		BuyMaxSize: buyMost, SellMaxSize: sellMost, Capacity: risk.Capacity(policy.LargestTrades(v.policy.Band, v.policy.SellTo, v.state.Theta), sellMost, buyMost),
	}
}
