package execution

import (
	"time"

	"basiskeeper/internal/core/journal"
	"basiskeeper/market"
)

const memoryNote journal.Note[memory] = "execution"

// memory is what must survive a restart besides the open work. It is committed with the records that change it.
type memory struct {
	// Began is the perp venue's time when this journal first saw the account. Earlier activity is not its business.
	Began time.Time `json:"began"`
	// Rebuilt is set once whatever an earlier keeper left in flight has been waited out and adopted.
	Rebuilt bool `json:"rebuilt"`

	// BookRaw and BookShort are what the account should show, by the activity booked so far.
	BookShort   market.Qty `json:"book_short"`
	BookRaw     market.USD `json:"book_raw_usd"`
	HistoryRead time.Time  `json:"history_read"`
	// OwnShort is the short that our last order left. Until OwnShortUntil, an account that differs is taken to lag.
	OwnShort      market.Qty `json:"own_short"`
	OwnShortUntil time.Time  `json:"own_short_until"`
	PerpNonce     uint64     `json:"perp_nonce"`
	// LastWithdrawal is the last one signed, which may still run after it has been given up.
	LastWithdrawal signedWithdrawal `json:"last_withdrawal"`

	// TxNonce is the key's next nonce, once the chain has been read. MinedBlock holds our last transaction.
	ChainRead  bool   `json:"chain_read"`
	TxNonce    uint64 `json:"tx_nonce"`
	MinedBlock uint64 `json:"mined_block"`
	// LandedBlock is where a withdrawal was last seen to have landed. An older block would show the money nowhere.
	LandedBlock uint64 `json:"landed_block"`
	// Flows sums depositors' money up to FlowBlock, where the vault had FlowShares.
	Flows      market.USD `json:"flows_usd"`
	FlowBlock  uint64     `json:"flow_block"`
	FlowShares float64    `json:"flow_shares"`
	// ReportedAt is by our own clock. The chain's may differ by more than the time between reports.
	ReportedAt time.Time `json:"reported_at"`
	// SwapGas is the ETH that the last swap cost.
	SwapGas market.Qty `json:"swap_gas_eth"`

	// The standing is dear to read, so a quick restart, or one in mid-trade, reuses it. A crash loop would otherwise spend the rate limit.
	Standing   market.Standing `json:"standing"`
	StandingAt time.Time       `json:"standing_at"`

	Origin market.Purpose `json:"origin"`
	// NoShortUntil keeps purchases off after a hedge was abandoned. Abandons counts those in a row.
	NoShortUntil time.Time `json:"no_short_until"`
	Abandons     int       `json:"abandons"`
	// AskedAt is when the operator was last being asked for a withdrawal.
	AskedAt   time.Time `json:"asked_at"`
	Incidents Incidents `json:"incidents"`
}

type signedWithdrawal struct {
	Nonce  uint64     `json:"nonce"`
	Amount market.USD `json:"usd"`
	At     time.Time  `json:"at"`
	// Resembled is set once a row without the nonce has been taken for it.
	Resembled bool `json:"resembled"`
}

// resembles recognises the withdrawal's ledger row by its size, in case the venue gives the row another nonce.
func (w signedWithdrawal) resembles(e market.LedgerEntry) bool {
	return !w.Resembled && e.Amount < 0 && e.Route != "" && (e.Amount+w.Amount).Abs() <= driftTolerance && e.Time.Sub(w.At).Abs() < withdrawalPatience
}

// Incidents are things that a person must look at. They stay until an operator acknowledges them.
type Incidents struct {
	// Foreign describes activity on our key or account that this keeper did not cause.
	Foreign     string `json:"foreign,omitempty"`
	Liquidated  bool   `json:"liquidated,omitempty"`
	Deleveraged bool   `json:"deleveraged,omitempty"`
}

// remember returns the memory for a change that the next commit must carry.
func (x *Executor) remember() *memory {
	x.memoryChanged = true
	return &x.memory
}

// foreign records activity that is not ours. While recovering it is an earlier keeper's, and expected.
func (x *Executor) foreign(what string) {
	if !x.memory.Rebuilt {
		return
	}
	x.remember().Incidents.Foreign = what
	x.Log.Error("Foreign activity, so no risk is added until an operator resumes: " + what)
}
