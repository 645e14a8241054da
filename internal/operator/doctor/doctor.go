// Package doctor checks a setup against the venues before money moves. It only reads.
//
// The keeper runs these checks at every start and refuses to start on Fail. A keeper
// with an open short is safer running than stopped, so Fail is kept for a setup
// that makes acting unsafe or impossible. A venue that does not answer is
// Unreachable, and a condition that can pass by itself is Warn.
package doctor

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/ethclient"

	"basiskeeper/clock"
	"basiskeeper/config"
	"basiskeeper/internal/adapters/chain"
	"basiskeeper/internal/core/journal"
	"basiskeeper/internal/input"
	"basiskeeper/internal/limitwait"
	"basiskeeper/internal/operator/keys"
	"basiskeeper/internal/operator/setup"
	"basiskeeper/internal/policy"
	"basiskeeper/market"
	"basiskeeper/vault"
	"basiskeeper/venues/hyperliquid"
)

// Status is a check's verdict.
type Status string

// The verdicts.
const (
	OK          Status = "ok"
	Warn        Status = "warn"
	Fail        Status = "fail"
	Unreachable Status = "unreachable"
	Skipped     Status = "skipped"
)

// Check is one finding. Fix is empty when there is nothing to do.
type Check struct {
	Name   string `json:"name"`
	Status Status `json:"status"`
	Detail string `json:"detail"`
	Fix    string `json:"fix,omitempty"`
}

// Options say what to examine.
type Options struct {
	Config config.Config
	// Keys is empty in a dry run.
	Keys  keys.Set
	Clock clock.Clock
	// Quick leaves out what a starting keeper reads for itself, to spare the venues' rate limits: spot quotes, the market's history, the account's allowance and the nodes' limits.
	Quick bool
	// Ration is that of the keeper that is about to start, if one is.
	Ration *hyperliquid.Ration
}

// Refusal returns an input error that lists the failed checks, or nil if none failed.
func Refusal(checks []Check) error {
	var lines []string
	for _, check := range checks {
		if check.Status == Fail {
			lines = append(lines, fmt.Sprintf("\n  %s: %s: %s", check.Name, check.Detail, check.Fix))
		}
	}
	if lines == nil {
		return nil
	}
	return input.Errorf("the setup is wrong:%s", strings.Join(lines, ""))
}

var none common.Address

// exam is what has been learnt so far. A pointer is nil while its subject is absent or could not be read.
type exam struct {
	Options
	c      *config.Config
	checks []Check
	// lenient are the checks whose failure must not keep a keeper from an open position.
	lenient []int

	nodes  *chain.Nodes
	node   *ethclient.Client
	vault  *vault.Client
	state  *vault.Snapshot
	limits *vault.Limits
	// terms are the vault's, or failing that the settings'.
	terms  vault.Terms
	routes []setup.Route

	venue      *hyperliquid.Client
	instrument *market.Instrument
	book       *market.Book
	account    *market.Account
	takerFee   market.Bps
	// leverage is the account's setting, or 0.
	leverage int
	// roundTrip counts each side at its budget until it has been quoted.
	roundTrip market.Bps
	course    policy.Course

	nodeDown, venueDown bool
}

// Run makes every check that applies. Once a venue has failed to answer, it is not asked again.
func Run(ctx context.Context, o Options) []Check {
	checks, _ := Examine(ctx, o)
	return checks
}

// Examine is Run, and also lists the addresses in use: the vault's own if it could be read, and otherwise those that a deployment would fix.
func Examine(ctx context.Context, o Options) ([]Check, []Address) {
	e := &exam{Options: o, c: &o.Config, terms: setup.TermsOf(&o.Config), takerFee: baseTakerFee}
	e.roundTrip = e.c.Trade.BuyBudget + e.c.Trade.SellBudget
	defer e.close()
	e.checkKeys()
	e.checkChain(ctx)
	if e.Quick && e.live() && (e.state == nil || e.holdsPosition()) {
		// Nothing guards the short until the keeper has started.
		ctx = limitwait.Without(ctx)
	}
	e.checkHyperliquid(ctx)
	e.checkSpot(ctx)
	e.checkCarry(ctx)
	e.checkCapital()
	e.checkJournal()

	if e.mayHoldPosition() {
		for _, i := range e.lenient {
			e.checks[i].Status = Warn
		}
	}
	return e.checks, Addresses(e.c, e.terms)
}

// place names the network, and says so when a sandbox poses as it.
func (e *exam) place() string {
	return journal.Owner{Sandbox: e.c.Sandbox, Network: e.c.Network}.Place()
}

func (e *exam) close() {
	setup.CloseRoutes(e.routes)
	if e.nodes != nil {
		e.nodes.Close()
	}
	if e.venue != nil {
		e.venue.Close()
	}
}

func (e *exam) live() bool { return e.c.Mode == config.Live }

func (e *exam) holdsPosition() bool {
	return e.state != nil && (e.state.Spot > 0 || e.state.Report.Short > 0) || e.live() && e.account != nil && e.account.Short != 0
}

func (e *exam) mayHoldPosition() bool { return e.holdsPosition() || e.live() && e.account == nil }

func (e *exam) add(name string, status Status, detail, fix string) {
	e.checks = append(e.checks, Check{name, status, detail, fix})
}

func (e *exam) ok(name, format string, args ...any) {
	e.add(name, OK, fmt.Sprintf(format, args...), "")
}

func (e *exam) skip(name, why string) { e.add(name, Skipped, why, "") }

// failLive is for what would stop a live keeper and does a dry run no harm.
func (e *exam) failLive(name, detail, fix string) {
	status := Warn
	if e.live() {
		status = Fail
	}
	e.add(name, status, detail, fix)
}

// failUnlessHolding is for a fault that can also come about while a position is open, which the keeper must then still guard.
func (e *exam) failUnlessHolding(name, detail, fix string) {
	e.lenient = append(e.lenient, len(e.checks))
	e.add(name, Fail, detail, fix)
}

// advice splits a client's error, which ends with its fix, into the two.
func advice(err error) (detail, fix string) {
	text := err.Error()
	if at := strings.LastIndex(text, ": "); at >= 0 {
		return text[:at], text[at+2:]
	}
	return text, "check the settings"
}

// fromNode records a failed read of the chain, and reports whether the read succeeded.
func (e *exam) fromNode(name string, err error) bool {
	if err != nil {
		e.nodeDown = true
		e.add(name, Unreachable, err.Error(), "check arbitrum.rpc_url and the node; the other checks of the chain were not made")
	}
	return err == nil
}

// fromVenue does the same for Hyperliquid, whose client marks what is the setup's fault.
func (e *exam) fromVenue(name string, err error) bool {
	switch {
	case err == nil:
		return true
	case errors.Is(err, hyperliquid.ErrAccountMode):
		e.failLive(name, err.Error(), prepareAccount)
	case input.IsError(err):
		detail, fix := advice(err)
		e.add(name, Fail, detail, fix)
	default:
		e.venueDown = true
		e.add(name, Unreachable, err.Error(), "check hyperliquid.url, or after HTTP 429 wait a minute; the other checks of Hyperliquid were not made")
	}
	return false
}

func (e *exam) checkKeys() {
	const name = "keys"
	keeper, agent, master := keys.Address(e.Keys.Keeper), keys.Address(e.Keys.Agent), keys.Address(e.Keys.Master)
	switch {
	case !e.live():
		e.skip(name, "a dry run opens no key")
	case slices.Contains([]common.Address{keeper, agent}, none):
		e.add(name, Fail, "the keeper key or the agent key is missing", "set keys.keeper and keys.agent")
	case agent == master:
		e.add(name, Fail, "the agent key is the master key, and an account cannot be its own agent", "give keys.agent a key of its own")
	case keeper == master || keeper == agent:
		e.add(name, Warn, "the keeper key also serves Hyperliquid, so one theft takes both", "give each role a key of its own")
	case master == none:
		e.ok(name, "keeper %s, agent %s; with no master key, withdrawals of margin are left to you", keeper, agent)
	default:
		e.ok(name, "keeper %s, agent %s, master %s", keeper, agent, master)
	}
}
