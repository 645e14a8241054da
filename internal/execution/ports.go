package execution

import (
	"context"
	"errors"
	"time"

	"basiskeeper/internal/core/journal"
	"basiskeeper/market"
)

// ErrAccountUnusable marks an account whose perp balances cannot be believed, such as one in unified mode.
var ErrAccountUnusable = errors.New("the account cannot be used")

// Perp is the account at the perp venue.
type Perp interface {
	Instrument(ctx context.Context) (market.Instrument, error)
	Book(ctx context.Context) (market.Book, error)
	Account(ctx context.Context) (market.Account, error)
	// Standing wraps ErrAccountUnusable when that is why it fails.
	Standing(ctx context.Context) (market.Standing, error)
	OrderStatus(ctx context.Context, orderID string) (market.OrderStatus, error)
	Fills(ctx context.Context, since time.Time) ([]market.Fill, error)
	Funding(ctx context.Context, since time.Time) ([]market.FundingPayment, error)
	Ledger(ctx context.Context, since time.Time) ([]market.LedgerEntry, error)

	// SignOrder also returns the order as it was rounded.
	SignOrder(order market.Order) (market.Order, market.SignedAction, error)
	// SignWithdrawal pays the vault.
	SignWithdrawal(route market.MarginRoute, amount market.USD) (market.SignedAction, error)
	SignSweep(amount market.USD) (market.SignedAction, error)
	ResumeNonce(last uint64)
	// Send makes one attempt. An error leaves the outcome unknown.
	Send(ctx context.Context, action market.SignedAction) (market.Reply, error)
}

// Chain is the vault, as the keeper's key can read and call it.
type Chain interface {
	Observe(ctx context.Context) (market.ChainState, error)
	Events(ctx context.Context, fromBlock, toBlock uint64) ([]market.VaultEvent, error)
	Sign(ctx context.Context, call market.Call, nonce uint64) (market.SignedTx, error)
	Reprice(ctx context.Context, tx market.SignedTx) (market.SignedTx, error)
	// Broadcast makes one attempt. Only Result tells whether the transaction was mined.
	Broadcast(ctx context.Context, tx market.SignedTx) error
	Result(ctx context.Context, hash string) (market.TxResult, error)
}

// Route is a place to swap spot.
type Route interface {
	Name() string
	Swap(ctx context.Context, request market.SwapRequest) (market.Swap, error)
}

// Journal is the part of the journal that execution uses.
type Journal interface {
	Commit(ctx context.Context, records ...journal.Record) error
	Booked(kind journal.EntryKind, key string) (bool, error)
	KeepReserve() bool
}

// Settings are the operator's choices for carrying decisions out.
type Settings struct {
	// Buffer is b: how far a trade's cost may exceed its target.
	Buffer market.Bps
	// MaxSlice is the most that is swapped before it is hedged.
	MaxSlice market.USD
	// SliceGap lets the pool refill between slices of a trade that can wait.
	SliceGap time.Duration
	// RoutesInOrder asks a route only when those before it do not serve.
	RoutesInOrder bool
	// AccountEvery and VaultEvery pace the reads while nothing is under way.
	AccountEvery, VaultEvery time.Duration
	ReportEvery              time.Duration

	// Route is empty to follow the venue's preference.
	Route market.MarginRoute
	// CCTPTime and BridgeTime are each route's usual time. A transfer is overdue at twice that.
	CCTPTime, BridgeTime time.Duration
	// HasMasterKey allows withdrawals, sweeps and Bridge2.
	HasMasterKey bool
}
