// Package scenario reads the lists of events that the sandbox stages: depositors, outages, crashes and the like.
package scenario

import (
	"fmt"
	"strings"
	"time"
)

// Scenario is a list of events, in the order in which they were written.
type Scenario struct {
	Events []Event
}

// Event is one thing that happens. Only the fields that its action takes are set.
type Event struct {
	// Line is where the event starts in its file.
	Line int
	// At is the offset from the tape's start at which the event fires or, with After, from which it counts.
	At time.Duration
	// After fires the event on the Nth such happening, before the keeper learns of it.
	After Trigger
	Nth   int

	Do                Action
	USD, Share, Times float64
	Count             int
	For, By           time.Duration
	Asset             Asset
}

// Trigger is something that the keeper does.
type Trigger string

// The triggers.
const (
	SwapMined   Trigger = "swap_mined"
	OrderFilled Trigger = "order_filled"
	// TransferSent is margin sent in either direction.
	TransferSent Trigger = "transfer_sent"
)

// Action is what an event does.
type Action string

// The actions. docs/sandbox.md describes them.
const (
	Deposit         Action = "deposit"
	Redeem          Action = "redeem"
	Crash           Action = "crash"
	DropReply       Action = "drop_reply"
	PartialFill     Action = "partial_fill"
	PostOnly        Action = "post_only"
	SequencerDown   Action = "sequencer_down"
	HyperliquidDown Action = "hyperliquid_down"
	OneInchDown     Action = "oneinch_down"
	StreamSilent    Action = "stream_silent"
	BadCalldata     Action = "bad_calldata"
	TransferDelay   Action = "transfer_delay"
	ADL             Action = "adl"
	Delist          Action = "delist"
	Depeg           Action = "depeg"
	BaseFee         Action = "base_fee"
	SlowNode        Action = "slow_node"
	SlowHyperliquid Action = "slow_hyperliquid"
	SlowOneInch     Action = "slow_oneinch"
	StreamLate      Action = "stream_late"
	FeedLate        Action = "feed_late"
	Basis           Action = "basis"
	InfoDown        Action = "info_down"
	ReadsFrozen     Action = "reads_frozen"
	NodeFrozen      Action = "node_frozen"
	LateOrders      Action = "late_orders"
	OICap           Action = "oi_cap"
	ThinPool        Action = "thin_pool"
	ThinBook        Action = "thin_book"

	LateWithdrawals        Action = "late_withdrawals"
	FalseRefusals          Action = "false_refusals"
	AccountChannelsRefused Action = "account_channels_refused"
	QuietChain             Action = "quiet_chain"
	BatchLimit             Action = "batch_limit"
	ReceiptsLate           Action = "receipts_late"
	LogsLate               Action = "logs_late"
	LogLimit               Action = "log_limit"
	FeedStopped            Action = "feed_stopped"
	CircleDown             Action = "circle_down"
	CircleFee              Action = "circle_fee"
	DepositStuck           Action = "deposit_stuck"
)

// Asset is what loses its peg.
type Asset string

// The assets.
const (
	// Token is the vault's spot token, which falls against the perp.
	Token Asset = "token"
	USDC  Asset = "usdc"
)

// needs lists each action's own keys. All of them are required.
var needs = map[Action][]string{
	Deposit: {"usd"}, Redeem: {"share"}, Crash: {}, DropReply: {},
	PartialFill: {"share", "for"}, PostOnly: {"for"},
	SequencerDown: {"for"}, HyperliquidDown: {"for"}, OneInchDown: {"for"}, StreamSilent: {"for"},
	BadCalldata: {"for"}, TransferDelay: {"by", "for"}, ADL: {"share"},
	Delist: {}, Depeg: {"asset", "share", "for"}, BaseFee: {"times", "for"},
	SlowNode: {"by", "for"}, SlowHyperliquid: {"by", "for"}, SlowOneInch: {"by", "for"},
	StreamLate: {"by", "for"}, FeedLate: {"by", "for"}, Basis: {"share", "for"},
	InfoDown: {"for"}, ReadsFrozen: {"for"}, NodeFrozen: {"for"}, LateOrders: {"by", "for"},
	OICap: {"for"}, ThinPool: {"times", "for"}, ThinBook: {"times", "for"},
	LateWithdrawals: {"by", "for"}, FalseRefusals: {"by", "for"}, AccountChannelsRefused: {"for"},
	QuietChain: {"for"}, BatchLimit: {"count", "for"}, ReceiptsLate: {"by", "for"}, LogsLate: {"by", "for"}, LogLimit: {"count", "for"},
	FeedStopped: {"for"}, CircleDown: {"for"}, CircleFee: {"usd", "for"}, DepositStuck: {"for"},
}

// String gives the action and its keys, as in "partial_fill (share 0.3, for 10m)".
func (e Event) String() string {
	values := map[string]string{
		"usd": fmt.Sprintf("%.2f", e.USD), "share": fmt.Sprint(e.Share), "times": fmt.Sprint(e.Times),
		"for": short(e.For), "by": short(e.By), "asset": string(e.Asset), "count": fmt.Sprint(e.Count),
	}
	var parts []string
	for _, key := range needs[e.Do] {
		parts = append(parts, key+" "+values[key])
	}
	if len(parts) == 0 {
		return string(e.Do)
	}
	return fmt.Sprintf("%s (%s)", e.Do, strings.Join(parts, ", "))
}

func short(d time.Duration) string {
	return strings.NewReplacer("h0m0s", "h", "m0s", "m").Replace(d.String())
}
