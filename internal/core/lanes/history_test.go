package lanes

import (
	"context"
	"errors"
	"slices"
	"testing"
	"time"

	"basiskeeper/internal/core/command"
	"basiskeeper/internal/core/journal"
	mt "basiskeeper/internal/core/machine/machinetest"
	"basiskeeper/internal/policy"
	"basiskeeper/market"
)

// hourlyRates has a rate for every hour, and notes from when it is asked.
type hourlyRates struct {
	Market
	asked []time.Time
	err   error
	// listed is when the market began.
	listed time.Time
}

func (m *hourlyRates) FundingRates(_ context.Context, from, to time.Time) (rates []market.FundingRate, err error) {
	m.asked = append(m.asked, from.UTC())
	for at := from; !at.After(to); at = at.Add(time.Hour) {
		if !at.Before(m.listed) {
			rates = append(rates, market.FundingRate{Time: at})
		}
	}
	return rates, m.err
}

func TestOnlyTheHistoryThatTheJournalLacksIsFetched(t *testing.T) {
	j, err := journal.OpenMemory()
	if err != nil {
		t.Fatal(err)
	}
	defer j.Close()
	r, venue, from := newRig(t), &hourlyRates{}, mt.Start.Add(-48*time.Hour)
	r.lanes.ports.Disk, r.lanes.ports.Market = j, venue
	for _, c := range []struct {
		after time.Duration
		err   error
		// newest is how long after the start the last rate is that the outlook has.
		newest time.Duration
	}{{0, nil, 0}, {time.Minute, nil, 0}, {3 * time.Hour, mt.ErrDown, 0}, {0, nil, 3 * time.Hour}} {
		r.pass(c.after)
		venue.err = c.err
		call := outcome(r, func(c *command.Call[policy.Outlook]) command.Command {
			return command.Survey{Call: c, AsOf: mt.Start, Lookback: 46 * time.Hour}
		})
		if !errors.Is(call.Err, c.err) || c.err == nil && !call.Answer.FundingExpires.Equal(mt.Start.Add(c.newest+3*time.Hour)) {
			t.Errorf("read %+v with %v, want %+v", call.Answer, call.Err, c)
		}
	}
	if want := []time.Time{from, mt.Start, mt.Start}; !slices.Equal(venue.asked, want) {
		t.Errorf("asked from %v, want %v", venue.asked, want)
	}
}

func (m *hourlyRates) Candles(context.Context, time.Time, time.Time) ([]market.Bar, error) {
	return nil, mt.ErrDown
}

func TestRatesAreKeptWhenTheBarsAfterThemFail(t *testing.T) {
	j, err := journal.OpenMemory()
	if err != nil {
		t.Fatal(err)
	}
	defer j.Close()
	ports, venue := newRig(t).lanes.ports, &hourlyRates{}
	ports.Disk, ports.Market = j, venue
	for range 2 {
		if _, err := ports.history(t.Context(), mt.Start.Add(-48*time.Hour), true); !errors.Is(err, mt.ErrDown) {
			t.Errorf("got %v", err)
		}
	}
	if len(venue.asked) != 1 {
		t.Errorf("the rates were asked for from %v", venue.asked)
	}
}

func TestAMarketYoungerThanTheLookbackIsDownloadedOnce(t *testing.T) {
	j, err := journal.OpenMemory()
	if err != nil {
		t.Fatal(err)
	}
	defer j.Close()
	r, venue := newRig(t), &hourlyRates{listed: mt.Start.AddDate(0, 0, -5)}
	r.lanes.ports.Disk, r.lanes.ports.Market = j, venue
	short, long := mt.Start.AddDate(0, 0, -10), mt.Start.AddDate(0, 0, -20)
	for _, from := range []time.Time{short, short.Add(time.Hour), long} {
		if _, err := r.lanes.ports.history(t.Context(), from, false); err != nil {
			t.Fatal(err)
		}
		r.pass(time.Hour)
	}
	if want := []time.Time{short, mt.Start, long}; !slices.Equal(venue.asked, want) {
		t.Errorf("asked from %v, want %v", venue.asked, want)
	}
}
