package lanes

import (
	"context"
	"time"

	"basiskeeper/clock"
	"basiskeeper/internal/core/journal"
	"basiskeeper/market"
)

// Ports are the keeper's adapters. Live, dry run and simulation differ only in these.
// Each is called from several tasks at once, and must return when its context ends.
type Ports struct {
	Clock  clock.Clock
	Disk   Disk
	Market Market
	Perp   Perp
	Chain  Chain
	Routes []Route
	// Fees is nil if no fee can be quoted.
	Fees Fees

	whole *wholeReads
}

// Fees quotes what a deposit over CCTP costs.
type Fees interface {
	DepositFee(ctx context.Context) (market.TransferFee, error)
}

// Market is the perp venue's public data.
type Market interface {
	Mark(ctx context.Context) (market.Mark, error)
	AtOpenInterestCap(ctx context.Context) (bool, error)
	// Redial ends the stream's connection without waiting, so that another follows.
	Redial()
	Candles(ctx context.Context, from, to time.Time) ([]market.Bar, error)
	FundingRates(ctx context.Context, from, to time.Time) ([]market.FundingRate, error)
}

// Perp is the account at the perp venue.
type Perp interface {
	Instrument(ctx context.Context) (market.Instrument, error)
	Book(ctx context.Context) (market.Book, error)
	Account(ctx context.Context) (market.Account, error)
	// Standing wraps command.ErrAccountUnusable when that is why it fails.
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
	// SignVoid signs an action that only uses up a withdrawal's nonce.
	SignVoid(nonce uint64) (market.SignedAction, error)
	// ResumeNonce and ResumeInstrument hand over what signing needs of an earlier run.
	ResumeNonce(last uint64)
	ResumeInstrument(listed market.Instrument)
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
	// Quote is indicative.
	Quote(ctx context.Context, pay market.Exchange) (market.Exchange, error)
	Swap(ctx context.Context, request market.SwapRequest) (market.Swap, error)
}

// Disk is the part of the journal that a running keeper uses.
type Disk interface {
	Commit(ctx context.Context, records ...journal.Record) error
	KeepReserve() bool
	History(from time.Time) (journal.History, error)
}
