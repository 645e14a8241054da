package markets

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"basiskeeper/config"
	"basiskeeper/internal/operator/setup"
	"basiskeeper/internal/policy"
	"basiskeeper/market"
	"basiskeeper/risk"
	"basiskeeper/venues/hyperliquid"
)

// study is one coin's part of the survey. It fills its row as it learns.
type study struct {
	*survey
	c     config.Config
	venue *hyperliquid.Client
	label string
	row   Row

	instrument market.Instrument
	history    history
	routes     []*route
}

// history is what the venue knew at a time.
type history struct {
	at    time.Time
	bars  []market.Bar
	rates []market.FundingRate
	// liveRate is read only for a market with no settled funding.
	liveRate float64
}

func (h *history) outlook(lookback time.Duration) policy.Outlook {
	return policy.NewAverages(h.bars, h.rates, h.at, lookback).At(h.at)
}

func (s *survey) study(coin, label string) *study {
	m := &study{survey: s, c: settingsFor(s.Config, coin), venue: s.perp.ForCoin(coin), label: label}
	m.row = Row{Coin: coin, Tradable: m.c.Arbitrum.Token != common.Address{}, Routes: []RouteCost{}, Notes: []string{}}
	return m
}

func (m *study) tell(format string, args ...any) {
	m.Progress(m.label + ": " + fmt.Sprintf(format, args...))
}

func (m *study) note(format string, args ...any) {
	m.row.Notes = append(m.row.Notes, fmt.Sprintf(format, args...))
}

// run returns why the row has no yield.
func (m *study) run(ctx context.Context) error {
	lookback := m.c.Band.Lookback
	m.tell("reading %s of funding and prices", risk.Span(lookback))
	if err := within(ctx, m.Clock, historyPatience(lookback), m.readMarket); err != nil {
		return fmt.Errorf("the market cannot be read: %w", err)
	}
	outlook := m.history.outlook(lookback)
	if err := m.describeFunding(&outlook); err != nil {
		return err
	}

	// The quotes come last, so that no wait for the rate limit leaves them old.
	routes, err := m.dialRoutes()
	if err != nil {
		return err
	}
	defer setup.CloseRoutes(routes)
	m.quoteRoutes(ctx, routes)
	m.describeCosts()
	return m.estimate(ctx, &outlook)
}

func (m *study) readMarket(ctx context.Context) (err error) {
	if m.instrument, err = m.venue.Instrument(ctx); err != nil {
		return err
	}
	if m.instrument.Delisted {
		return errors.New("it is delisted on Hyperliquid")
	}
	// A dead market is not worth a minute of the rate limit.
	if book, err := m.venue.Book(ctx); err != nil {
		return err
	} else if book.Mid() == 0 {
		return m.emptyBook()
	}

	// The two hours more give the oldest return and rate that count their predecessors.
	h := &m.history
	h.at = m.Clock.Now()
	from := h.at.Add(-m.c.Band.Lookback - 2*time.Hour)
	if h.rates, err = m.venue.FundingRates(ctx, from, h.at); err != nil {
		return err
	}
	if h.bars, err = m.venue.Candles(ctx, from, h.at); err != nil || !h.outlook(policy.FixedBandLookback).FundingExpires.IsZero() {
		return err
	}
	mark, err := m.venue.Mark(ctx)
	h.liveRate = mark.FundingRate
	return err
}

func (m *study) emptyBook() error {
	if m.c.Sandbox && m.c.Coin != m.Config.Coin {
		return fmt.Errorf("its book is empty, since the sandbox plays %s alone", m.Config.Coin)
	}
	return errors.New("its book on Hyperliquid lacks bids or asks")
}

func (m *study) describeFunding(o *policy.Outlook) error {
	h, r := &m.history, &m.row
	switch {
	case o.FundingExpires.IsZero():
		m.note("The venue has no settled funding, so the live rate stands in.")
	case o.FundingStale(h.at):
		return fmt.Errorf("the venue's funding ends at %s, too long ago: check this machine's clock and the URL, or try again later", stamp(h.rates[len(h.rates)-1].Time))
	default:
		r.RecentFunding, r.LongFunding = &o.FundingRecent, &o.FundingLong
		if known := h.at.Sub(h.rates[0].Time); known < m.c.Band.Lookback-risk.Day {
			m.note("The venue's funding goes back only %.1f days.", known.Hours()/24)
		}
	}
	r.ExpectedFunding = new(new(policy.Rules).Steer(policy.Walls{}, &policy.Inputs{Now: h.at, Outlook: o, LiveRate: h.liveRate}).Funding)
	if o.SigmaLong > 0 {
		r.Sigma = &o.SigmaLong
	}
	return nil
}

func stamp(t time.Time) string { return t.UTC().Format("2006-01-02 15:04 UTC") }
