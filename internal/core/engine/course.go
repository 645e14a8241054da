package engine

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"time"

	"basiskeeper/controller"
	"basiskeeper/internal/core/command"
	"basiskeeper/internal/core/costs"
	"basiskeeper/internal/core/journal"
	"basiskeeper/internal/core/machine"
	"basiskeeper/internal/policy"
	"basiskeeper/market"
	"basiskeeper/risk"
)

// CourseSettings say how the history steers the keeper.
type CourseSettings struct {
	policy.Rules
	Lookback time.Duration
	// Stress multiplies the corridor's sigma where a chance of liquidation is worked out.
	Stress float64
}

const (
	courseNote journal.Note[courseMemory] = "course"
	// surveyLag gives the venue time to close the hour's bar and settle its funding.
	surveyLag = 30 * time.Second
	// outlookLife is how long an outlook serves while the history cannot be read.
	outlookLife = risk.Day
	// wallStep is the least move of the wall between surveys that is worth a write. In a higher margin tier it moves with every price.
	wallStep = 0.001
	// costHours is the window of each side's slow median.
	costHours = 72
	// costPatience is how long a corridor's opening waits for the cost of selling. By the budget alone it would post too much margin.
	costPatience = 30 * time.Second
)

// courseMemory is what a restart cannot rebuild from the venue's history.
type courseMemory struct {
	// Walls are those in force, and SetBy the settings behind them.
	Walls policy.Walls    `json:"walls"`
	SetBy policy.Corridor `json:"set_by"`
	Buy   slowCost        `json:"buy_cost"`
	Sell  slowCost        `json:"sell_cost"`
}

// slowCost is one side's cost, sampled hourly.
type slowCost struct {
	Hourly []market.Bps `json:"hourly_bps"`
	Median market.Bps   `json:"median_bps"`
	At     time.Time    `json:"at"`
}

// observe reports whether it took a sample. Hourly is replaced, since the journal may still be writing the old one.
func (c *slowCost) observe(now time.Time, side *costs.Measured, size market.USD) bool {
	cost, measured := side.Wedge(size)
	if !measured || now.Sub(c.At).Abs() < time.Hour {
		return false
	}
	c.Hourly, c.At = append(slices.Clone(c.Hourly[max(len(c.Hourly)+1-costHours, 0):]), cost), now.UTC()
	sorted := slices.Sorted(slices.Values(c.Hourly))
	c.Median = (sorted[len(sorted)/2] + sorted[(len(sorted)-1)/2]) / 2
	return true
}

func (c *slowCost) or(budget market.Bps) market.Bps {
	if len(c.Hourly) == 0 {
		return budget
	}
	return c.Median
}

// courseInForce is the course with what it was worked out from.
type courseInForce struct {
	policy.Course
	// outlook is nil until the history has been read.
	outlook   *policy.Outlook
	roundTrip market.Bps
	// failure says why the history cannot be read or used.
	failure string
}

// helm reads the history every hour, and steers by it on every turn.
type helm struct {
	courseInForce
	settings *CourseSettings
	memory   courseMemory

	next   machine.Timer
	survey command.Slot[policy.Outlook]
	readAt time.Time
}

func (h *helm) restore(turn *machine.Turn, j *journal.Journal, settings *Settings) (err error) {
	h.settings = &settings.Course
	h.memory, _, err = courseNote.Get(j)
	var corridor policy.Corridor
	if h.settings.Corridor != nil {
		corridor = *h.settings.Corridor
	}
	// Walls of other settings would be traded on until the history has been read.
	if err == nil && (h.memory.SetBy != corridor || h.settings.Corridor == nil && h.memory.Walls != policy.Walls{}) {
		h.memory.Walls, h.memory.SetBy = policy.Walls{}, corridor
		turn.Save(courseNote.Set(new(h.memory)))
	}
	h.Walls = h.memory.Walls
	return err
}

// steer sets the walls and the carry gate of a view whose position is described.
func (h *helm) steer(turn *machine.Turn, v *view) {
	s, p := &v.state, &v.policy
	sampled := false
	if h.settings.Corridor != nil {
		sampled = h.memory.Buy.observe(turn.Now, &v.buy, p.Slice)
		sampled = h.memory.Sell.observe(turn.Now, &v.sell, p.Slice) || sampled
		h.roundTrip = max(h.memory.Buy.or(p.BuyBudget)+h.memory.Sell.or(p.SellBudget), policy.LeastRoundTrip)
	}
	if turn.Now.Sub(h.readAt) > outlookLife {
		h.outlook = nil
	}
	last := h.Walls
	h.Course = h.settings.Steer(last, &policy.Inputs{
		Now: turn.Now, Outlook: h.outlook, LiveRate: v.mark.FundingRate,
		Terms: policy.Terms{Theta: s.Theta, Leverage: s.Leverage, RoundTrip: h.roundTrip, CanWithdraw: s.CanWithdraw},
	})
	if h.Walls != last && v.known() {
		// The state's room is a guess until the vault has been read, and the vault's own is 0.
		h.Walls = h.settings.Corridor.Follow(h.Walls, cmp.Or(last.Lower, p.Band.Lower), &s.Position, s.Theta, v.chain.Vault.MarginRoom)
	} else {
		h.Walls = last
	}
	if h.settings.Corridor != nil && h.Bar == "" && len(h.memory.Sell.Hourly) == 0 && !turn.Reached(h.readAt.Add(costPatience)) {
		h.Bar = controller.AwaitingQuotes
	}
	if moved := math.Abs(h.Walls.Lower - h.memory.Walls.Lower); sampled || moved >= wallStep || moved > 0 && h.readAt.Equal(turn.Now) {
		h.memory.Walls = h.Walls
		turn.Save(courseNote.Set(new(h.memory)))
	}

	switch o := h.outlook; {
	case o == nil:
	case h.settings.Corridor != nil && o.SigmaLong > 0:
		s.Sigma = o.Sigma() * h.settings.Stress
	case !v.band.carryKnown && !o.FundingExpires.IsZero():
		s.Carry14d = o.FundingLong * float64(risk.CarryHorizon) / float64(risk.Year)
	}
	h.Apply(p, s)
	if v.course = h.courseInForce; h.Walls != (policy.Walls{}) {
		v.band.source = Corridor
	}
}

// advance takes a survey that has come, and begins the next when it is due and may.
func (h *helm) advance(turn *machine.Turn, may bool) {
	if call := h.survey.Take(); call != nil {
		h.take(turn, call)
	}
	if may && !h.survey.Running() && h.next.Due(turn) {
		turn.Issue(command.Survey{Call: h.survey.Open(turn.Now), AsOf: turn.Now, Lookback: h.settings.Lookback, WithPrices: h.settings.Corridor != nil})
	}
}

func (h *helm) take(turn *machine.Turn, call *command.Call[policy.Outlook]) {
	turn.Changed = true
	if call.Err != nil {
		h.failure = call.Err.Error()
		h.next.Fail(turn, 5*time.Second, 15*time.Minute)
		turn.WarnAttempt("The market's history could not be read", h.next.Failures(turn.Now), call.Err)
		return
	}
	o := new(call.Answer)
	h.outlook, h.readAt, h.failure = o, turn.Now, ""
	switch corridor := h.settings.Corridor != nil; {
	case corridor && o.SigmaLong == 0:
		h.failure = fmt.Sprintf("The venue's prices cover under half of the last %s: lower band.lookback, or wait", risk.Span(h.settings.Lookback))
	case corridor && !turn.Now.Before(o.PricesExpire):
		h.failure = overdue("candle", o.PricesExpire)
	case o.FundingStale(turn.Now):
		h.failure = overdue("funding rate", o.FundingExpires)
	}
	h.next.Set(turn, max(call.Asked.Truncate(time.Hour).Add(time.Hour+surveyLag).Sub(turn.Now), surveyLag))
}

func overdue(row string, expired time.Time) string {
	return fmt.Sprintf("The venue's next %s should have come by %s: check this machine's clock and hyperliquid.url, or wait", row, expired.UTC().Format("2006-01-02 15:04 UTC"))
}
