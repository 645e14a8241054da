// Package markets is the survey behind `keeper markets`: what each coin would pay a vault of a given size.
// It only reads, with no key and no vault. One market's or route's failure never hides another's figures.
package markets

import (
	"cmp"
	"context"
	"fmt"
	"net/http"
	"slices"
	"time"

	"basiskeeper/clock"
	"basiskeeper/config"
	"basiskeeper/internal/adapters/chain"
	"basiskeeper/internal/operator/setup"
	"basiskeeper/market"
	"basiskeeper/risk"
	"basiskeeper/venues/hyperliquid"
)

// Options say what to survey.
type Options struct {
	// Config gives the URLs, the policy and the sizes of trades. Its token, pool, budgets and fixed band are for its own coin alone.
	Config config.Config
	// Coins defaults to the presets and the config's own.
	Coins   []string
	Capital market.USD
	Clock   clock.Clock
	// Progress is told of each step before it is taken.
	Progress func(line string)
	// AdjustHTTP, if set, is given each HTTP client before its first use.
	AdjustHTTP func(*http.Client)
}

// survey is what the coins share, since the venues limit the caller and not the coin.
type survey struct {
	Options
	perp *hyperliquid.Client
	// nodes is nil without a URL.
	nodes *chain.Nodes
	// oneInchFreeAt is when the plan allows the next call.
	oneInchFreeAt time.Time
}

// Run surveys the coins one after another. It fails only on unusable options, or when ctx ends.
func Run(ctx context.Context, o Options) (*Report, error) {
	c := &o.Config
	if len(o.Coins) == 0 {
		o.Coins = append(config.PresetCoins(), c.Coin)
	}
	coins := slices.Compact(slices.Sorted(slices.Values(o.Coins)))
	// The config's own coin goes first, while the minute's weight is whole: its history only just fits.
	if own := slices.Index(coins, c.Coin); own > 0 {
		coins = slices.Insert(slices.Delete(coins, own, own+1), 0, c.Coin)
	}
	s, err := dial(o)
	if err != nil {
		return nil, err
	}
	defer s.close()

	report := &Report{
		AsOf: o.Clock.Now().UTC().Truncate(time.Second), Network: c.Network, Sandbox: c.Sandbox, Policy: cmp.Or(c.Band.Policy, config.PaperPolicy),
		Capital: o.Capital, LookbackDays: float64(c.Band.Lookback) / float64(risk.Day),
	}
	for i, coin := range coins {
		m := s.study(coin, fmt.Sprintf("%s (%d of %d)", coin, i+1, len(coins)))
		err := m.run(ctx)
		if ctx.Err() != nil {
			return nil, fmt.Errorf("stopped while reading %s: %w", coin, context.Cause(ctx))
		}
		if err != nil {
			m.row.Error = new(err.Error())
			m.tell("%v", err)
		}
		report.Markets = append(report.Markets, m.row)
	}
	slices.SortStableFunc(report.Markets, byPromise)
	return report, nil
}

func dial(o Options) (s *survey, err error) {
	c := &o.Config
	s = &survey{Options: o}
	if s.perp, err = hyperliquid.New(hyperliquid.Options{URL: c.Hyperliquid.URL.Reveal(), Network: c.Network, Coin: c.Coin, Clock: o.Clock}); err != nil {
		return nil, err
	}
	if o.AdjustHTTP != nil {
		s.perp.AdjustHTTP(o.AdjustHTTP)
	}
	if nodes := setup.NodeOptions(c, o.Clock); len(nodes.URLs) > 0 {
		nodes.AdjustHTTP = o.AdjustHTTP
		s.nodes, err = chain.DialNodes(nodes)
	}
	return s, err
}

func (s *survey) close() {
	s.perp.Close()
	if s.nodes != nil {
		s.nodes.Close()
	}
}

func byPromise(a, b Row) int {
	rank := func(r *Row) (class int, yield float64) {
		switch {
		case r.ExpectedFunding == nil:
			return 3, 0
		case r.NetYield == nil:
			return 2, 0
		case !r.Tradable:
			return 1, *r.NetYield
		}
		return 0, *r.NetYield
	}
	classA, yieldA := rank(&a)
	classB, yieldB := rank(&b)
	return cmp.Or(cmp.Compare(classA, classB), cmp.Compare(yieldB, yieldA))
}
