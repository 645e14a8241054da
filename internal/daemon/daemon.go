// Package daemon wires a config into a running keeper: the clients, the
// journal and the engine. A live keeper, a dry run and the demo
// differ only in the adapters that they are given here.
package daemon

import (
	"context"
	"errors"
	"net/http"
	"strings"

	"github.com/ethereum/go-ethereum/common"
	"go.uber.org/zap"

	"basiskeeper/clock"
	"basiskeeper/config"
	"basiskeeper/internal/core/engine"
	"basiskeeper/internal/core/journal"
	"basiskeeper/internal/core/lanes"
	"basiskeeper/internal/limitwait"
	"basiskeeper/internal/operator/keys"
	"basiskeeper/venues/hyperliquid"
)

// Options are what a daemon is made from.
type Options struct {
	Config   config.Config
	Keys     keys.Set
	Clock    clock.Clock
	Log      *zap.Logger
	Journal  *journal.Journal
	Observer engine.Observer
	// AdjustHTTP, if set, is given each venue's HTTP client before its first use. The demo puts their waits on its clock.
	AdjustHTTP func(*http.Client)
	// Ration lets Preflight and the keeper spend one share of Hyperliquid's rate limit. Without it, the keeper has its own.
	Ration *hyperliquid.Ration
	// watchOnly reads the venues and decides, and carries nothing out, not even on paper.
	watchOnly bool
}

// Daemon is one keeper, ready to run.
type Daemon struct {
	*engine.Engine
	options Options
	venues  *venues
	stream  hyperliquid.Handler
}

// Open builds a keeper on a journal that the caller has opened, and closes after Run.
func Open(ctx context.Context, o Options) (*Daemon, error) {
	v, err := dial(ctx, o)
	if err != nil {
		return nil, err
	}
	d := &Daemon{options: o, venues: v}
	if err := d.assemble(ctx); err != nil {
		v.close()
		return nil, err
	}
	return d, nil
}

func (d *Daemon) assemble(ctx context.Context) error {
	o, c, v := &d.options, &d.options.Config, d.venues
	owner := journal.Owner{
		DryRun: c.Mode != config.Live, Sandbox: c.Sandbox, Network: c.Network, Coin: c.Coin, Vault: Label(c.Vault), Account: Label(v.terms.Account),
	}
	if err := o.Journal.Claim(ctx, owner); err != nil {
		return err
	}
	build, building := v.live, limitwait.Without(ctx)
	if owner.DryRun {
		build, building = v.paper, o.starting(ctx)
	}
	a, err := build(building)
	if err != nil {
		return err
	}

	ports := lanes.Ports{Clock: o.Clock, Market: v.market, Perp: a.perp, Chain: a.chain, Fees: a.fees}
	for _, r := range a.routes {
		ports.Routes = append(ports.Routes, route{r})
	}
	settings := EngineSettings(c, a.canWithdraw)
	settings.Owner, settings.ModelledQuotes, settings.WatchOnly = owner, a.modelled, o.watchOnly
	d.Engine, err = engine.New(engine.Ports{Ports: ports, Log: o.Log, Journal: o.Journal, Observer: o.Observer}, settings)
	if err == nil {
		d.stream = a.listen(d.Inbox())
	}
	return err
}

// Run keeps the position until Stop has been called and spot and short are together, or until ctx ends.
func (d *Daemon) Run(ctx context.Context) error {
	if !d.options.watchOnly {
		// An order must not sit out a rate limit: the engine decides afresh after each refusal.
		ctx = limitwait.Without(ctx)
	}
	helpers, stopHelpers := context.WithCancel(ctx)
	tasks := clock.NewGroup(d.options.Clock)
	tasks.Go(func() { _ = d.venues.market.Stream(helpers, d.stream) }) // it returns only the context's error
	tasks.Go(func() { d.venues.keepUsage(helpers) })

	err := d.Engine.Run(ctx)
	stopHelpers()
	tasks.Wait()
	if ctx.Err() == nil {
		err = errors.Join(err, d.venues.saveUsage(ctx))
	}
	return err
}

// Close releases the clients' connections.
func (d *Daemon) Close() { d.venues.close() }

// Label returns an address as the journal and the metrics name it: in lower case, and empty for none.
func Label(address common.Address) string {
	if address == (common.Address{}) {
		return ""
	}
	return strings.ToLower(address.Hex())
}
