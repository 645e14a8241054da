package market

import "time"

// VaultState is the vault at one block.
type VaultState struct {
	Block uint64
	// Time is the block's stamp. On a quiet chain it lags the clock.
	Time time.Time

	// Cash is the USDC that the vault has counted. It includes Owed.
	Cash USD
	Spot Qty
	// UncountedCash and UncountedSpot arrived unannounced, and cannot be spent until a report counts them.
	UncountedCash USD
	UncountedSpot Qty
	// Owed is set aside for fulfilled redemptions that await their claim.
	Owed USD
	// Shares and QueuedShares are in whole shares; only their ratio matters to the keeper.
	Shares, QueuedShares float64
	// OldestRequest is when the head of the redemption queue was made, or zero.
	OldestRequest time.Time
	// TotalAssets is the vault's own valuation.
	TotalAssets USD

	// Report is the last report, with margin sent since then added to ToAccount.
	Report     VaultReport
	ReportedAt time.Time
	// NeedsReport is set from a swap until the next report.
	NeedsReport bool
	// UnderReview is set when a report moved the share price beyond the owner's bound.
	UnderReview bool
	Paused      bool
	// Open says that shares can be priced now, so entry, exit and fulfilment are possible.
	Open bool

	// CanStop says that the keeper may shut entry and exit, and Stopped that it has. The first version of the contract has no such stop.
	CanStop, Stopped bool
	// MaxPriceMove is how far from the report's price the vault shuts, or 0 if it never does.
	MaxPriceMove Bps
	// FeedsApart says that the vault is shut until reports have shown that a gap between its feeds lasts.
	FeedsApart bool

	// TokenPrice and PerpPrice are the feeds' last answers, and PricesFresh says whether the vault trusts them.
	TokenPrice, PerpPrice Price
	PricesFresh           bool
	// MarginRoom is the most margin that the vault would send now.
	MarginRoom USD
	// EntryCost and ExitCost are charged today, and MaxCost is the owner's cap on them.
	EntryCost, ExitCost, MaxCost Bps

	// CashAtAccount is USDC at the account's address on Arbitrum, on its way to Bridge2.
	CashAtAccount USD
}

// VaultReport tells the vault what lies outside it.
type VaultReport struct {
	// ObservedAt is the perp venue's clock when the account was read.
	ObservedAt time.Time `json:"observed_at"`
	// Margin is the account's value at Price.
	Margin USD   `json:"margin_usd"`
	Short  Qty   `json:"short"`
	Price  Price `json:"price"`
	// ToAccount and ToVault are in transit.
	ToAccount USD `json:"to_account_usd"`
	ToVault   USD `json:"to_vault_usd"`
	// CountCash and CountSpot are the uncounted amounts that the keeper saw. What lands later waits for the next report.
	CountCash USD `json:"count_cash_usd"`
	CountSpot Qty `json:"count_spot"`
	EntryCost Bps `json:"entry_cost_bps"`
	ExitCost  Bps `json:"exit_cost_bps"`
}

// VaultEventKind names something that the vault logged.
type VaultEventKind string

// The vault's events that the keeper follows.
const (
	Deposited  VaultEventKind = "deposit"
	Withdrawn  VaultEventKind = "withdrawal" // an instant exit, or a fulfilled request
	Swapped    VaultEventKind = "swap"
	MarginSent VaultEventKind = "margin"
	Reported   VaultEventKind = "report"
	// FeesMinted and CostBurnt change the number of shares, and move no money. The latter is a cancellation's.
	FeesMinted VaultEventKind = "fees"
	CostBurnt  VaultEventKind = "cancellation"
)

// VaultEvent is one log of the vault, identified by Tx and Index.
type VaultEvent struct {
	Kind  VaultEventKind `json:"kind"`
	Block uint64         `json:"block"`
	Tx    string         `json:"tx"`
	Index uint           `json:"index"`
	// USD is the amount of a deposit, a withdrawal or margin.
	USD USD `json:"usd"`
	// Shares, in whole shares, are those that the event minted or burnt.
	Shares float64 `json:"shares,omitzero"`
	// Swap holds a swap's measured amounts, or for an exit in kind the spot and its part of USD.
	Swap Exchange `json:"swap"`
}
