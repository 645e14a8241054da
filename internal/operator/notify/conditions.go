package notify

import (
	"slices"
	"time"

	"basiskeeper/internal/core/engine"
	"basiskeeper/internal/core/journal"
	"basiskeeper/market"
)

// brief lets a start, a reconnection or a trade pass without waking anyone.
const brief = 10 * time.Second

// condition is a state that a person should hear of. Its name is a heading of docs/runbook.md.
type condition struct {
	name     string
	severity Severity
	// after is how long it must last before it is told.
	after        time.Duration
	text, advice string
}

var conditions = []condition{
	{"stalled", Critical, 0, "The keeper's loop has stopped, so nothing protects the short.", "Restart the keeper. A restart is always safe."},
	{"halted", Critical, 0, "An operator has halted the keeper, so nothing protects the short.", "Watch the position yourself, and end this with keeper resume or keeper unwind."},
	{"paused", Warning, 0, "An operator has paused the keeper. It defends the position, and buys nothing.", "End this with keeper resume."},
	{"emergency", Critical, 0, "The short is near liquidation, and the keeper is reducing it.", "Do not halt or restart it. Check with keeper status that it is acting, and mend any other alert."},
	{"below_band", Critical, 5 * time.Minute, "The margin has stayed under its lower boundary.", "Run keeper status: its reason names what holds the sale up."},
	{"unhedged", Critical, brief, "Spot and short differ, so the vault gains or loses with the price.", "The keeper keeps trying. If this lasts, read the venue's refusal in the log."},
	{"hedge_loop", Critical, 0, "Hedges keep undoing or repeating each other, so the keeper has slowed them down.", "Compare the position on Hyperliquid with keeper status, look for a second keeper, and then run keeper resume."},
	{"trades_failing", Warning, 0, "Three or more trades have failed in 15 minutes.", "The keeper tries again. The log has the cause."},
	{"over_capacity", Warning, 6 * time.Hour, "The vault is larger than the market can rebalance in one trade.", "Lower the vault's deposit cap, or raise the cost budgets."},
	{"at_capacity", Warning, 15 * time.Minute, "Cash lies idle, because a larger position could not be hedged or sold.", "Lower the account's leverage setting or the vault's deposit cap, as keeper status says."},
	{"liquidated", Critical, 0, "Hyperliquid has liquidated some or all of the short.", "Check with keeper status that spot and short are together again. Find the cause before you run keeper resume."},
	{"deleveraged", Critical, 0, "Hyperliquid has closed part of the short to cover other traders' losses.", "The keeper restores the hedge. Run keeper pause if the market is still wild, and keeper resume to clear this."},
	{"delisted", Critical, 0, "Hyperliquid has delisted the perp.", "Run keeper unwind to bring the margin home, and tell the depositors."},
	{"negative_funding", Warning, 0, "Funding has stayed negative, so the position is losing money.", "Run keeper unwind if that will cost more than closing and reopening."},
	{"daily_turnover", Warning, 0, "The last 24 hours' trading is over its limit, so nothing more is bought.", "Look at the trades in keeper status. Buying and selling in turn means that the band is too narrow."},
	{"daily_cost", Warning, 0, "The last 24 hours' trading cost is over its limit, so nothing more is bought.", "Compare the realised costs with their targets in keeper report."},
	{"no_band", Warning, 15 * time.Minute, "The keeper has no band yet, so it buys nothing.", "Run keeper status for the cause. A young coin needs a shorter band.lookback."},
	{"calibration_failed", Warning, 2 * time.Hour, "The band cannot be renewed, so the last one stands.", "If the market has become wilder since, fix a more careful band by hand."},
	{"cannot_act", Warning, 0, "The keeper has wanted to act for 15 minutes, and cannot.", "It keeps trying. Mend what keeper status names."},
	{"exit_too_dear", Warning, 0, "An unwind or a redemption waits, because selling costs more than the budget.", "Wait for a better price, or raise trade.sell_basis_budget_bps and restart."},
	{"calldata_refused", Warning, 0, "A spot route's swaps fail the keeper's checks, and none of them was signed.", "The log says which check. If this lasts, turn 1inch off."},
	{"internal_fault", Critical, 0, "The keeper has found a fault in itself. It defends the short, and buys nothing.", "Compare keeper status with the venues, keep the log and the journal, and then run keeper resume."},

	{"stale_price", Critical, brief, "Hyperliquid's price has stopped coming.", "Check this machine's network and clock, hyperliquid.url, and the venue's own status."},
	{"stale_account", Critical, brief, "The Hyperliquid account cannot be read, so the short is poorly defended.", "Check this machine's network, hyperliquid.url, and the venue's own status."},
	{"stale_vault", Critical, brief, "The vault cannot be read, so the keeper can neither swap nor send margin.", "Check the nodes in keeper status, and restart with another if need be."},
	{"node_frozen", Critical, 0, "Arbitrum's newest block stands still: the node is stuck, or the sequencer is down.", "If a block explorer shows the chain moving, restart with another provider's node."},
	{"node_unhealthy", Warning, 15 * time.Minute, "One of the Arbitrum nodes fails, lags or serves another chain.", "Run keeper status to see which, and check that provider and its quota."},
	{"stale_feed", Critical, time.Minute, "One of the vault's Chainlink feeds has stopped, and the vault may soon refuse swaps.", "Look at Chainlink's page for the feed."},
	{"mark_diverges", Warning, 10 * time.Minute, "Hyperliquid's mark price is far from an oracle's.", "Compare the prices. If Chainlink's is the odd one, have the guardian pause the vault."},
	{"usdc_depeg", Critical, time.Minute, "USDC is off its peg, and the vault still counts it as a dollar.", "Have the guardian pause the vault, and decide whether to unwind."},
	{"token_depeg", Critical, time.Minute, "The spot token has parted from the perp's asset, and the short does not cover that gap.", "Decide whether to run keeper unwind."},

	{"low_gas", Critical, brief, "The keeper's key is low on ETH for gas.", "Send ETH on Arbitrum to the keeper's address, which keeper doctor shows."},
	{"agent_expiring", Critical, brief, "The agent key's approval has ended or soon will. Without it no order is accepted.", "Approve a new agent key, set keys.agent to it, and restart."},
	{"few_requests", Warning, 2 * time.Minute, "The account has few of Hyperliquid's requests left, and the keeper saves them for closing.", "Look in the log for orders that fill nothing."},
	{"account_unusable", Critical, 0, "The account has left standard mode or cross margin, so its balances cannot be believed.", "Switch it back with the master key."},
	{"books_disagree", Warning, 3 * time.Minute, "The account's balance differs from what its trades and transfers explain.", "Look for the difference in Hyperliquid's history. A loss that you cannot explain may be theft."},
	{"foreign_activity", Critical, 0, "Something other than this keeper has used its key or its account.", "If it was you, run keeper resume. If it was a second keeper, stop one. Otherwise a key is stolen: pause the vault."},
	{"journal_failing", Critical, 0, "The journal cannot be written, or its disk is full. Nothing is sent before it is on disk.", "Free some space, and do not delete the journal. No restart is needed."},

	{"transaction_stuck", Critical, time.Minute, "A transaction is not being mined.", "Check the sequencer, the node and the key's ETH. Do not replace it by hand."},
	{"transfer_overdue", Critical, brief, "Money between the vault and the account is overdue.", "Delays usually end by themselves. If this one lasts, follow keeper status."},
	{"deposit_in_spot", Critical, time.Minute, "USDC lies in the account's spot balance, where it does not protect the short.", "Move it from spot to perps on Hyperliquid, and run keeper resume."},
	{"withdrawal_needed", Warning, brief, "Margin must come back to the vault, and the keeper has no master key.", "Withdraw the amount in keeper status from Hyperliquid to the vault's address."},
	{"vault_under_review", Critical, 0, "A report moved the share price beyond its bound, so nobody can enter or leave.", "Have the owner compare it with the account on Hyperliquid, and accept it if it is true."},
	{"vault_shut", Warning, 30 * time.Minute, "Depositors can neither enter nor leave.", "Run keeper vault status for the cause."},
	{"redemption_late", Warning, 5 * time.Minute, "A redemption has waited longer than it should.", "Run keeper status: its reason names the obstacle."},
}

// holds reports whether a condition is true now. Most are the engine's own guards and alerts.
func (s *sight) holds(name string) bool {
	switch name {
	case "stalled":
		return s.stalled
	case "halted":
		return s.Control.Halted
	case "paused":
		return s.Control.Paused
	case "below_band":
		return s.Known && s.Alpha < s.Bounds.Lower
	case "over_capacity":
		return s.Known && s.Capacity > 0 && s.Equity > s.Capacity
	case "node_unhealthy":
		return slices.ContainsFunc(s.Nodes, func(n engine.NodeStatus) bool { return !n.Healthy })
	case "trades_failing":
		return s.tradesWithin(15*time.Minute, func(t *journal.Trade) bool { return t.State != journal.Completed }) >= 3
	case "emergency":
		// A cut can end one between two looks.
		if s.tradesWithin(2*lookEvery, func(t *journal.Trade) bool { return t.Purpose == market.ForEmergency }) > 0 {
			return true
		}
	}
	return slices.Contains(s.Guards, name) || slices.Contains(s.Alerts, engine.Alert(name))
}

func (s *sight) tradesWithin(last time.Duration, counts func(*journal.Trade) bool) (n int) {
	for i := range s.RecentTrades {
		if t := &s.RecentTrades[i]; s.now.Sub(t.Ended) <= last && counts(t) {
			n++
		}
	}
	return n
}
