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
	"basiskeeper/market"
)

// hourlyRates has a rate for every hour, and notes from when it is asked.
type hourlyRates struct {
	Market
	asked []time.Time
	err   error
}

func (m *hourlyRates) FundingRates(_ context.Context, from, to time.Time) (rates []market.FundingRate, err error) {
	m.asked = append(m.asked, from.UTC())
	for at := from; !at.After(to); at = at.Add(time.Hour) {
		rates = append(rates, market.FundingRate{Time: at})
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
		rates int
	}{{0, nil, 49}, {time.Minute, nil, 49}, {3 * time.Hour, mt.ErrDown, 49}, {0, nil, 52}} {
		r.pass(c.after)
		venue.err = c.err
		call := outcome(r, func(c *command.Call[[]market.FundingRate]) command.Command {
			return command.ReadRates{Call: c, From: from}
		})
		if len(call.Answer) != c.rates || !errors.Is(call.Err, c.err) {
			t.Errorf("read %d rates with %v, want %+v", len(call.Answer), call.Err, c)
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
