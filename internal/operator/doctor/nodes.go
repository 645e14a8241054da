package doctor

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"basiskeeper/internal/adapters/chain"
	"basiskeeper/internal/operator/keys"
	"basiskeeper/internal/operator/setup"
	"basiskeeper/market"
	"basiskeeper/risk"
)

const (
	// oldHead is far longer than Arbitrum One goes without a block. The testnet can be quiet for longer.
	oldHead        = time.Minute
	oldTestnetHead = 15 * time.Minute
)

// checkNodes reports whether there is a node to make the other checks through.
func (e *exam) checkNodes(ctx context.Context) bool {
	const name = "chain id"
	if e.c.Arbitrum.RPCURL == "" {
		e.skip(name, "no node is set, so nothing on Arbitrum is checked")
		return false
	}
	nodes, err := chain.DialNodes(setup.NodeOptions(e.c, e.Clock))
	if err != nil {
		e.add(name, Fail, err.Error(), "correct arbitrum.rpc_url or arbitrum.fallback_rpc_urls")
		return false
	}
	e.nodes, e.node = nodes, nodes.Client()
	reports := nodes.Examine(ctx, !e.Quick)
	usable, before := slices.ContainsFunc(reports, chain.NodeReport.Answers), len(e.checks)
	var silent []string
	for _, r := range reports {
		if r.Health != chain.WrongChain {
			silent = append(silent, r.Name()+": "+r.Problem)
			continue
		}
		detail := fmt.Sprintf("%s serves chain %d, and %s is %d", r.Name(), r.OtherChain, e.c.Network, e.c.Network.ChainID())
		if fix := "correct " + r.Setting() + " or network"; usable || slices.ContainsFunc(reports, isFailing) {
			e.failUnlessHolding(name, detail, fix) // the keeper would never use it
		} else {
			e.add(name, Fail, detail, fix)
		}
	}
	if !usable {
		if len(silent) > 0 {
			e.fromNode(name, errors.New(strings.Join(silent, "; ")))
		}
		return false
	}
	if len(e.checks) == before {
		e.ok(name, "%d, as %s has", e.c.Network.ChainID(), e.place())
	}
	for _, r := range reports {
		e.checkNode(r)
	}
	return true
}

func isFailing(r chain.NodeReport) bool { return r.Health == chain.Failing }

func (e *exam) checkNode(r chain.NodeReport) {
	name, age, limit := fmt.Sprintf("node %d", r.Index), e.Clock.Now().Sub(r.HeadTime), oldHead
	if e.c.Network == market.Testnet {
		limit = oldTestnetHead
	}
	fix := "check it with its provider, or replace it in " + r.Setting()
	switch {
	case r.Health == chain.WrongChain:
	case r.Health != chain.Healthy:
		e.add(name, Warn, fmt.Sprintf("%s is passed over: %s", r.Host, r.Problem), fix)
	case e.Quick:
		e.ok(name, "%s, at block %d", r.Host, r.Head)
	case age > limit:
		e.add(name, Warn, fmt.Sprintf("the newest block of %s is %s old: it is stuck, or the chain stands still", r.Host, risk.Span(age.Round(time.Second))), fix)
	default:
		batches, sends := "whole batches", "receipts are polled for"
		if r.BatchLimit == 1 {
			batches = "no batches"
		} else if r.BatchLimit > 1 {
			batches = fmt.Sprintf("batches of %d", r.BatchLimit)
		}
		if r.SyncSend {
			sends = "a send returns its receipt"
		}
		e.ok(name, "%s, at block %d, answers in %d ms; it takes %s, and %s", r.Host, r.Head, r.Latency.Milliseconds(), batches, sends)
	}
}

// checkKeeperCalls asks the nodes what a running keeper cannot do without, through the keeper's own adapter.
func (e *exam) checkKeeperCalls(ctx context.Context) {
	const name = "keeper's calls"
	if e.vault == nil {
		return
	}
	options := setup.KeeperOptions(e.c, e.Clock)
	options.Address = cmp.Or(keys.Address(e.Keys.Keeper), e.vault.Address()) // a refusal shows the node's work as well as a pass
	keeper, err := chain.NewKeeper(e.node, e.vault, options)
	if err != nil {
		e.skip(name, err.Error()) // loading the settings refuses all that this does
		return
	}
	state, err := keeper.Observe(ctx)
	if err == nil {
		deadline := cmp.Or(state.Vault.Time, e.Clock.Now()).Add(time.Hour)
		if _, err = keeper.Simulate(ctx, market.Call{Kind: market.CallFulfil, Deadline: deadline}); errors.Is(err, market.ErrReverted) || errors.Is(err, market.ErrNoGas) {
			err = nil
		}
	}
	if err == nil {
		_, err = keeper.Events(ctx, state.Vault.Block, state.Vault.Block)
	}
	if err != nil {
		e.add(name, Unreachable, err.Error(), "use a node that serves eth_call at a block, eth_estimateGas and eth_getLogs, or after HTTP 429 run this again")
		return
	}
	e.ok(name, "the vault was read, a transaction simulated and the logs fetched, as the keeper does it")
}
