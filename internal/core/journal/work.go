package journal

import (
	"database/sql"
	"encoding/json"
	"slices"
	"time"

	"basiskeeper/market"
)

// TradeState is a step in a trade's life.
type TradeState string

// The states of a trade. The last three are final, and are the outcomes in the metrics.
const (
	// Swapping waits for the swap's transaction to be settled.
	Swapping TradeState = "swapping"
	// Hedging sends orders until the short has followed the spot.
	Hedging TradeState = "hedging"
	// Completed has both its legs done.
	Completed TradeState = "completed"
	// Failed moved nothing: its swap reverted or was never mined.
	Failed TradeState = "failed"
	// Abandoned could not add to the short in time. Its spot is sold by a later trade.
	Abandoned TradeState = "abandoned"
)

// Trade is one slice of a decision: a swap and its hedge, or one of them alone. Trades are kept for ever.
type Trade struct {
	ID      int64          `json:"id"`
	State   TradeState     `json:"state"`
	Side    market.Side    `json:"side"`
	Purpose market.Purpose `json:"reason"`
	Started time.Time      `json:"started"`
	// Swapped is when the keeper learnt of the swap, and the hedge began.
	Swapped time.Time `json:"swapped,omitzero"`
	Ended   time.Time `json:"ended,omitzero"`
	// Equity, Mark and Alpha are as they were at the start.
	Equity market.USD   `json:"equity_usd"`
	Mark   market.Price `json:"mark"`
	Alpha  float64      `json:"alpha"`
	// Size is the trade's value: as planned until the swap is mined, and then as it was.
	Size market.USD `json:"usd"`

	Route  string          `json:"route,omitempty"`
	Quote  market.Exchange `json:"quote,omitzero"`
	Spot   market.Exchange `json:"spot,omitzero"`
	SwapTx string          `json:"swap_tx,omitempty"`
	// SpotBefore is what the vault held when the swap was launched, or a trade of the short alone began. It is 0 in the trades of an earlier release.
	SpotBefore market.Qty `json:"spot_before,omitzero"`

	// Goal is the most that the short may change, negative to buy back. Hedged is how much it has, without the sign.
	Goal        market.Qty `json:"goal"`
	Hedged      market.Qty `json:"hedged"`
	HedgedValue market.USD `json:"hedged_usd"`
	// BookPrice is the worst price that the hedge would have touched when the trade began.
	BookPrice market.Price `json:"book_price,omitzero"`
	// OrderIDs are those of the orders that filled.
	OrderIDs []string `json:"order_ids,omitempty"`
	// CutTo is the alpha that a cut of the short aims for.
	CutTo float64 `json:"cut_to,omitzero"`
	// Misses counts the orders that filled nothing.
	Misses int `json:"misses,omitzero"`

	// Forward is the part of a sale's proceeds that is still to be sent as margin.
	Forward market.USD `json:"forward_usd,omitzero"`

	Gas         market.USD `json:"gas_usd"`
	TakerFee    market.USD `json:"taker_fee_usd"`
	TransferFee market.USD `json:"transfer_fee_usd"`
	// A trade wins when RealizedCost is at most TargetCost plus Buffer. A single leg's costs are against the mark.
	TargetCost   market.Bps `json:"target_cost_bps"`
	RealizedCost market.Bps `json:"realized_cost_bps"`
	Buffer       market.Bps `json:"buffer_bps"`
}

// Clone returns a copy that shares nothing.
func (t *Trade) Clone() Trade {
	clone := *t
	clone.OrderIDs = slices.Clone(t.OrderIDs)
	return clone
}

// UnderWay reports whether a leg is still to be done.
func (t *Trade) UnderWay() bool { return t.State == Swapping || t.State == Hedging }

// Won reports whether the trade cost no more than its target and buffer.
func (t *Trade) Won() bool { return t.RealizedCost <= t.TargetCost+t.Buffer }

// Cost returns the realised cost in dollars.
func (t *Trade) Cost() market.USD { return t.Size.Times(t.RealizedCost.Fraction()) }

func (t *Trade) write(tx *transaction) error {
	return writeWork(tx, putTrade, t.ID, t.UnderWay() || t.Forward > 0, t.Started, t)
}

// TransferState is a step in a transfer's life.
type TransferState string

// The states of a transfer.
const (
	// Sending has been signed, and it is not yet known whether the money left.
	Sending TransferState = "sending"
	// AtAccount has left the vault for the account's own address, and must go on to Bridge2.
	AtAccount TransferState = "at_account"
	// InTransit has left one side and not reached the other.
	InTransit TransferState = "in_transit"
	// InSpot reached the account's spot balance, and must be swept to perps.
	InSpot  TransferState = "in_spot"
	Arrived TransferState = "arrived"
	// NotSent never left.
	NotSent TransferState = "not_sent"
	// WrittenOff was given up as lost by an operator.
	WrittenOff TransferState = "written_off"
)

// Transfer is USDC moving between the vault and the account.
type Transfer struct {
	ID      int64              `json:"id"`
	State   TransferState      `json:"state"`
	ToVault bool               `json:"to_vault"`
	Route   market.MarginRoute `json:"route"`
	Purpose market.Purpose     `json:"reason,omitempty"`
	Amount  market.USD         `json:"usd"`
	// Fee is what did not arrive.
	Fee market.USD `json:"fee_usd"`
	// MaxFee is the most that was offered for it, where the fee is not fixed.
	MaxFee market.USD `json:"max_fee_usd,omitzero"`
	// Nonce is a withdrawal's, and is 0 for one that the keeper did not sign.
	Nonce uint64 `json:"nonce,omitzero"`
	// Tx is the transaction by which a deposit left.
	Tx string `json:"tx,omitempty"`
	// Sent is when the money left, or while that is unknown, when it was signed for.
	Sent  time.Time `json:"sent"`
	Ended time.Time `json:"ended,omitzero"`
}

// UnderWay reports whether the money may still be between the two sides.
func (t *Transfer) UnderWay() bool {
	return t.State != Arrived && t.State != NotSent && t.State != WrittenOff
}

func (t *Transfer) write(tx *transaction) error {
	return writeWork(tx, putTransfer, t.ID, t.UnderWay(), t.Sent, t)
}

// ActionKind says what was signed.
type ActionKind string

// The kinds of action.
const (
	Transaction ActionKind = "transaction"
	Order       ActionKind = "order"
	Withdrawal  ActionKind = "withdrawal"
	Sweep       ActionKind = "sweep"
	// Void uses up a withdrawal's nonce.
	Void ActionKind = "void"
)

// Action is an intent with the bytes signed for it. It is committed before they
// are sent, and until it is settled those bytes are all that is ever sent for it.
type Action struct {
	ID      int64      `json:"id"`
	Kind    ActionKind `json:"kind"`
	Created time.Time  `json:"created"`
	Settled bool       `json:"settled"`
	// TradeID or TransferID names what the action serves, if anything.
	TradeID    int64 `json:"trade_id,omitzero"`
	TransferID int64 `json:"transfer_id,omitzero"`

	Call market.Call `json:"call,omitzero"`
	// Txs share one nonce, so at most one is mined. The last has the highest fee cap.
	Txs    []market.SignedTx `json:"txs,omitempty"`
	Result market.TxResult   `json:"result,omitzero"`

	Order  market.Order        `json:"order,omitzero"`
	Signed market.SignedAction `json:"signed,omitzero"`
	// ShortBefore is the short that the order was sized against.
	ShortBefore market.Qty `json:"short_before,omitzero"`
	Filled      market.Qty `json:"filled,omitzero"`
	// Message is the venue's text for a refusal.
	Message string `json:"message,omitempty"`
}

func (a *Action) write(tx *transaction) error {
	return writeWork(tx, putAction, a.ID, !a.Settled, a.Created, a)
}

func writeWork[T *Trade | *Transfer | *Action](tx *transaction, put string, id int64, open bool, at time.Time, record T) error {
	body, err := json.Marshal(record)
	if err != nil {
		return err
	}
	return tx.exec(put, id, open, at.UnixMilli(), string(body))
}

// Work is what was unfinished when the journal was last written, each list oldest first.
type Work struct {
	Trades    []*Trade
	Transfers []*Transfer
	Actions   []*Action
	// LastID is the highest id that a record has.
	LastID int64
}

// InHand reports whether a trade or a signed action is open, which a start must get to without delay.
func (w *Work) InHand() bool { return len(w.Trades)+len(w.Actions) > 0 }

// OpenWork returns what a start must finish.
func (j *Journal) OpenWork() (w Work, err error) {
	if w.Trades, err = bodies[*Trade](j.db, `SELECT body FROM trades WHERE open ORDER BY id`); err != nil {
		return w, err
	}
	if w.Transfers, err = bodies[*Transfer](j.db, `SELECT body FROM transfers WHERE open ORDER BY id`); err != nil {
		return w, err
	}
	if w.Actions, err = bodies[*Action](j.db, `SELECT body FROM actions WHERE open ORDER BY id`); err != nil {
		return w, err
	}
	err = j.db.QueryRow(`SELECT coalesce(max(id), 0) FROM (
		SELECT max(id) AS id FROM trades UNION ALL SELECT max(id) FROM transfers UNION ALL SELECT max(id) FROM actions)`).Scan(&w.LastID)
	return w, err
}

// Trades returns the trades started at or after a time, oldest first.
func (j *Journal) Trades(since time.Time) ([]Trade, error) {
	return bodies[Trade](j.db, `SELECT body FROM trades WHERE time_ms >= ? ORDER BY time_ms, id`, since.UnixMilli())
}

// LastTrades returns up to count of the latest trades, oldest first.
func (j *Journal) LastTrades(count int) ([]Trade, error) {
	return bodies[Trade](j.db, `SELECT body FROM (SELECT id, body FROM trades ORDER BY id DESC LIMIT ?) ORDER BY id`, int64(count))
}

// Transfers returns the transfers sent at or after a time, oldest first.
func (j *Journal) Transfers(since time.Time) ([]Transfer, error) {
	return bodies[Transfer](j.db, `SELECT body FROM transfers WHERE time_ms >= ? ORDER BY id`, since.UnixMilli())
}

// bodies decodes the JSON column that a query selects.
func bodies[T any](db *sql.DB, query string, args ...any) ([]T, error) {
	return collect(db, func(rows *sql.Rows) (record T, err error) {
		var body []byte
		if err = rows.Scan(&body); err == nil {
			err = json.Unmarshal(body, &record)
		}
		return record, err
	}, query, args...)
}

func collect[T any](db *sql.DB, scan func(*sql.Rows) (T, error), query string, args ...any) ([]T, error) {
	rows, err := db.Query(query, args...)
	if err != nil {
		return nil, err
	}
	defer rows.Close()
	var records []T
	for rows.Next() {
		record, err := scan(rows)
		if err != nil {
			return nil, err
		}
		records = append(records, record)
	}
	return records, rows.Err()
}
