package command

import (
	"time"

	"basiskeeper/internal/core/journal"
	"basiskeeper/internal/policy"
	"basiskeeper/market"
	"basiskeeper/risk"
)

// None is the answer of a command that only succeeds or fails.
type None struct{}

// The orders lane: all that is signed for the perp venue.
type (
	SignOrder struct {
		*Call[SignedOrder]
		Order market.Order
	}
	// SignWithdrawal pays the vault.
	SignWithdrawal struct {
		*Call[market.SignedAction]
		Route  market.MarginRoute
		Amount market.USD
	}
	SignSweep struct {
		*Call[market.SignedAction]
		Amount market.USD
	}
	// SignVoid uses up a withdrawal's nonce.
	SignVoid struct {
		*Call[market.SignedAction]
		Nonce uint64
	}
	// Send makes one attempt, once every record made before it is on disk. An error leaves the outcome unknown.
	Send struct {
		*Call[market.Reply]
		Action market.SignedAction
	}
)

// SignedOrder has the order as it was rounded.
type SignedOrder struct {
	Order  market.Order
	Signed market.SignedAction
}

// The transactions lane.
type (
	// SignTx simulates first.
	SignTx struct {
		*Call[market.SignedTx]
		Intent market.Call
		Nonce  uint64
	}
	Reprice struct {
		*Call[market.SignedTx]
		Tx market.SignedTx
	}
	// Broadcast makes one attempt, once every record made before it is on disk. Only a receipt tells what came of it.
	Broadcast struct {
		*Call[None]
		Tx market.SignedTx
	}
	// FindReceipt looks for whichever version of a transaction was mined.
	FindReceipt struct {
		*Call[Receipt]
		Txs []market.SignedTx
	}
)

// Receipt is zero if no version is known to be mined.
type Receipt struct {
	Hash string
	market.TxResult
}

// The quotes lane. Route is an index into the keeper's routes.
type (
	// Quote is indicative.
	Quote struct {
		*Call[market.Exchange]
		Route int
		Pay   market.Exchange
	}
	QuoteSwap struct {
		*Call[market.Swap]
		Route   int
		Request market.SwapRequest
	}
)

// The reads, each source on its own.
type (
	ReadMark     struct{ *Call[market.Mark] }
	ReadBook     struct{ *Call[market.Book] }
	ReadListing  struct{ *Call[market.Instrument] }
	ReadAccount  struct{ *Call[market.Account] }
	ReadStanding struct{ *Call[market.Standing] }
	ReadVault    struct{ *Call[market.ChainState] }
	// ReadCap answers whether the coin's open interest is at its cap.
	ReadCap struct{ *Call[bool] }
	// ReadFee asks what a deposit over CCTP costs.
	ReadFee struct{ *Call[market.TransferFee] }
	// Redial gives the stream's connection up for a new one.
	Redial struct{ *Call[None] }
	// ReadOrder reads the account first: once that is past the order's expiry, the answers after it are final.
	ReadOrder struct {
		*Call[OrderTrace]
		OrderID string
	}
	ReadFills struct {
		*Call[[]market.Fill]
		Since time.Time
	}
	ReadLedger struct {
		*Call[[]market.LedgerEntry]
		Since time.Time
	}
	// ReadHistory answers with what it could read, even beside an error.
	ReadHistory struct {
		*Call[market.Activity]
		Since time.Time
	}
	ReadLogs struct {
		*Call[[]market.VaultEvent]
		FromBlock, ToBlock uint64
	}
)

// OrderTrace is what the venue shows of an order. Status is empty if it could not be read.
type OrderTrace struct {
	Account market.Account
	Status  market.OrderStatus
}

// The chores, on which no trade waits.
type (
	// KeepReserve answers whether the journal's reserve is there.
	KeepReserve struct{ *Call[bool] }
	// Store writes records that nothing depends on, outside the order of the others.
	Store struct {
		*Call[None]
		Records []journal.Record
	}
	// Survey fetches the market's history and averages it.
	Survey struct {
		*Call[policy.Outlook]
		AsOf       time.Time
		Lookback   time.Duration
		WithPrices bool
	}
	// Calibrate fetches the market's history and works a band out, which takes too long for a turn.
	Calibrate struct {
		*Call[risk.Calibration]
		Settings risk.Settings
	}
)
