package market

import "time"

// MinOrder is the least that a perp order may be worth, unless it closes the whole position.
const MinOrder = 10 * Dollar

// Instrument is the perp's listing.
type Instrument struct {
	Coin string
	// Asset is the index that actions name the coin by. It differs between networks.
	Asset int
	// Lot is the step of an order's size.
	Lot         Qty
	MaxLeverage int
	// Tiers ascend by notional, and the first starts at 0.
	Tiers    []MarginTier
	Delisted bool
}

// MarginTier is the leverage allowed from a position size upward.
type MarginTier struct {
	From        USD
	MaxLeverage int
}

// Theta returns the maintenance margin of a position as a share of its notional.
func (i *Instrument) Theta(notional USD) float64 {
	rate, deduction := 1/float64(2*i.MaxLeverage), 0.0
	for _, tier := range i.Tiers {
		if notional < tier.From {
			break
		}
		next := 1 / float64(2*tier.MaxLeverage)
		deduction += float64(tier.From) * (next - rate)
		rate = next
	}
	if notional <= 0 {
		return rate
	}
	return rate - deduction/float64(notional)
}

// MostNotional returns the size from which no order may add to a position at a leverage setting, or 0 if there is none.
func (i *Instrument) MostNotional(leverage int) USD {
	for _, tier := range i.Tiers {
		if tier.MaxLeverage < leverage {
			return max(tier.From, 1)
		}
	}
	return 0
}

// Mark is the venue's view of the coin's price.
type Mark struct {
	// Price drives margin and liquidation.
	Price Price
	// Oracle is the outside spot price that funding is paid on.
	Oracle Price
	// FundingRate is per hour; a positive rate pays shorts.
	FundingRate float64
}

// Account is the perp account at one instant.
type Account struct {
	// Time is the venue's own clock.
	Time time.Time `json:"time"`
	// RawUSD includes the short's sale proceeds, so it changes with fills and not with the price.
	RawUSD USD `json:"raw_usd"`
	// Short is positive for a short position and negative for a long one.
	Short        Qty `json:"short"`
	Withdrawable USD `json:"withdrawable_usd"`
	// OtherCoins counts positions in other coins, which a dedicated account never has.
	OtherCoins int `json:"other_coins"`
}

// Margin returns the account's value at a mark price.
func (a Account) Margin(mark Price) USD { return a.RawUSD - a.Short.At(mark) }

// Standing is what changes slowly about an account and decides whether it may trade.
type Standing struct {
	// RequestsLeft is what remains of the address's lifetime allowance of actions.
	RequestsLeft int64 `json:"requests_left"`
	// AgentExpiry is zero when the venue does not tell.
	AgentExpiry time.Time `json:"agent_expiry"`
	TakerFee    Bps       `json:"taker_fee_bps"`
	// Leverage is the account's setting for the coin.
	Leverage int `json:"leverage"`
	// SpotUSD is USDC in the account's spot balance, where it is no margin.
	SpotUSD USD `json:"spot_usd"`
	// ActivationFee is what the venue will charge on top of the account's first withdrawal, and 0 once it is paid.
	ActivationFee USD `json:"activation_fee_usd,omitzero"`
	// DepositRoute and WithdrawalRoute are the routes that the venue prefers.
	DepositRoute    MarginRoute `json:"deposit_route"`
	WithdrawalRoute MarginRoute `json:"withdrawal_route"`
}

// Order is an immediate-or-cancel limit order.
type Order struct {
	// ID is the client order id: 0x and 32 lowercase hex digits. It does not prevent duplicates.
	ID         string    `json:"id"`
	Buy        bool      `json:"buy"`
	Size       Qty       `json:"size"`
	Limit      Price     `json:"limit"`
	ReduceOnly bool      `json:"reduce_only"`
	Expires    time.Time `json:"expires"`
}

// SignedAction is a request to the perp venue. Sending the same body again runs it at most once.
type SignedAction struct {
	Nonce uint64 `json:"nonce"`
	Body  []byte `json:"body"`
}

// Verdict is what the perp venue said about one copy of an action.
type Verdict string

// The verdicts. A lost reply has none: it is an error, and the outcome is unknown.
const (
	// Executed means that this copy ran. An order may have filled in part.
	Executed Verdict = "executed"
	// Unfilled means that this copy ran and its order was turned down.
	Unfilled Verdict = "unfilled"
	// Refused means that this copy did not run. It says nothing about an earlier copy.
	Refused Verdict = "refused"
	// NonceUsed means that an earlier copy got there first, with a result that is not told.
	NonceUsed Verdict = "nonce_used"
)

// Reply is the perp venue's answer to an action.
type Reply struct {
	Verdict Verdict
	// Filled and AvgPrice are set for an executed order.
	Filled   Qty
	AvgPrice Price
	// Message is the venue's own text for a refusal.
	Message string
	// Expired marks a refusal because the venue's clock is past the order's expiry.
	Expired bool
}

// OrderStatus is what the venue remembers of an order.
type OrderStatus string

// The order statuses.
const (
	// OrderUnknown does not prove that the order will never land.
	OrderUnknown OrderStatus = "unknown"
	OrderOpen    OrderStatus = "open"
	// OrderEnded leaves the executed size to be read from fills.
	OrderEnded OrderStatus = "ended"
)

// FillCause says who brought a fill about.
type FillCause string

// The causes of a fill.
const (
	// ByOrder includes fills against someone else's liquidation.
	ByOrder        FillCause = "order"
	ByLiquidation  FillCause = "liquidation"
	ByDeleveraging FillCause = "deleveraging"
	BySettlement   FillCause = "settlement"
)

// Fill is one execution in the keeper's coin, identified by Time and TradeID.
type Fill struct {
	Time    time.Time `json:"time"`
	TradeID uint64    `json:"trade_id"`
	// OrderID is the client order id, or empty.
	OrderID string    `json:"order_id"`
	Buy     bool      `json:"buy"`
	Size    Qty       `json:"size"`
	Price   Price     `json:"price"`
	Fee     USD       `json:"fee_usd"`
	Cause   FillCause `json:"cause"`
}

// FundingPayment is one settlement, identified by Time. A positive amount is income.
type FundingPayment struct {
	Time   time.Time `json:"time"`
	Amount USD       `json:"usd"`
	Rate   float64   `json:"rate"`
}

// LedgerEntry is USDC entering or leaving the perp balance by anything but trading and funding.
type LedgerEntry struct {
	Time time.Time `json:"time"`
	// Key is the same each time that a row is read, and differs between rows.
	Key string `json:"key"`
	// Amount is positive into the perp balance. A negative amount includes the fee.
	Amount USD `json:"usd"`
	// Nonce is that of the action that caused an outflow, where the venue tells.
	Nonce uint64 `json:"nonce"`
	// Route is set when the money crossed to or from another chain.
	Route MarginRoute `json:"route"`
	// Internal marks a move between the account's own spot and perp balances.
	Internal bool `json:"internal"`
	// ToSpot marks a deposit of Amount that landed in the spot balance instead.
	ToSpot bool `json:"to_spot"`
}

// Activity is a batch of the account's history, each list oldest first. Batches may overlap.
type Activity struct {
	Fills   []Fill
	Funding []FundingPayment
	Ledger  []LedgerEntry
}
