package simulation

import (
	"context"
	"time"

	"basiskeeper/config"
	"basiskeeper/internal/core/engine"
	"basiskeeper/market"
)

// outlook is the market's history, and what the judge knows of it.
type outlook struct {
	// From turnsAt on, if that is set, funding loses so much that one hour shuts the carry gate. toldAt is when the keeper was first given such an hour.
	turnsAt, toldAt time.Time
	// The history has no hour after frozenAt, if that is set. The close of the hour at freakAt is freakBy times what it should be.
	frozenAt, freakAt time.Time
	freakBy           float64
}

// drawPolicy is called before the keeper's first start.
func (w *world) drawPolicy() {
	if w.chance(0.08) {
		w.outlook.turnsAt, w.perp.hourlyMove = epoch.Add(time.Duration(w.random.IntN(3))*time.Hour), 0.007
	}
	if w.chance(0.4) {
		w.walled(0.004+0.004*w.random.Float64(), 0.1+1.2*w.random.Float64())
	}
}

// walled chooses the corridor. Its floor is the judge's lower boundary, and an hourly move over 0.66% lifts the wall a little above that.
func (w *world) walled(hourlyMove, widen float64) {
	b := &w.keeper.settings.Band
	b.Fix(market.Band{})
	b.Policy, b.Lookback, b.Corridor.Floor, b.Corridor.Widen = config.CorridorPolicy, 48*time.Hour, 0.0923, widen
	w.perp.hourlyMove = hourlyMove
}

func (w *world) inCorridor() bool { return w.keeper.settings.Band.Policy == config.CorridorPolicy }

func (w *world) fundingHasTurned(at time.Time) bool {
	return !w.outlook.turnsAt.IsZero() && !at.Before(w.outlook.turnsAt)
}

// hours returns each whole hour between two times, if the venue has a history.
func (p *perp) hours(from, to time.Time) (hours []time.Time) {
	for at := from.Truncate(time.Hour); p.hourlyMove > 0 && !at.Add(time.Hour).After(to); at = at.Add(time.Hour) {
		if frozen := p.outlook.frozenAt; frozen.IsZero() || !at.After(frozen) {
			hours = append(hours, at)
		}
	}
	return hours
}

func (p *perp) Candles(_ context.Context, from, to time.Time) (bars []market.Bar, _ error) {
	for _, at := range p.hours(from, to) {
		price := 2000 * (1 + p.hourlyMove*float64(at.Hour()%2))
		if at.Equal(p.outlook.freakAt) {
			price *= p.outlook.freakBy
		}
		bars = append(bars, market.Bar{Time: at, Open: price, High: price, Low: price, Close: price})
	}
	return bars, nil
}

func (p *perp) FundingRates(ctx context.Context, from, to time.Time) ([]market.FundingRate, error) {
	rates, err := ask(ctx, p.world, readsDoor, func() (rates []market.FundingRate) {
		for _, at := range p.hours(from, to.Add(time.Hour)) {
			if rates = append(rates, market.FundingRate{Time: at, Rate: market.BaseFundingRate}); p.fundingHasTurned(at) {
				rates[len(rates)-1].Rate = -0.01
			}
		}
		return rates
	})
	if p.has(historyFails) {
		return nil, errNetwork
	}
	if err == nil && p.fundingHasTurned(to) && p.outlook.toldAt.IsZero() && !p.has(journalFails) {
		p.outlook.toldAt = p.now()
	}
	return rates, err
}

// checkCarry allows for a purchase that was already being signed.
func (j *judge) checkCarry() {
	if told := j.outlook.toldAt; !told.IsZero() && j.now().Sub(told) > time.Minute {
		j.fail("spot was bought although funding has turned")
	}
}

// restingBand returns where alpha must come to rest. A corridor's walls are the keeper's word, within what the history allows at an ordinary cost.
func (j *judge) restingBand(s *engine.Status) market.Band {
	if !j.inCorridor() {
		return band
	}
	if b := s.Bounds; s.BandSource == engine.Corridor && (b.Lower < band.Lower || b.Lower > 0.125 || b.Upper > 0.5 && s.Carry.Gate == engine.GateOpen && *s.Carry.RoundTrip < 300) {
		j.fail("the walls are %+v", b)
	}
	return s.Bounds.Band
}
