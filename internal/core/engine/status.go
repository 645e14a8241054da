package engine

import (
	"time"

	"basiskeeper/controller"
	"basiskeeper/internal/core/costs"
	"basiskeeper/internal/core/journal"
	"basiskeeper/internal/core/machine"
	"basiskeeper/internal/core/profit"
	"basiskeeper/market"
	"basiskeeper/risk"
)

// State is how freely the keeper may act.
type State string

// The states.
const (
	Active     State = "active"
	ReduceOnly State = "reduce_only"
	Halted     State = "halted"
)

// Status is the keeper as of its last turn. Its JSON is served at /api/status, and its field names are a promise.
type Status struct {
	Time    time.Time      `json:"time"`
	Started time.Time      `json:"started"`
	Mode    string         `json:"mode"`
	Network market.Network `json:"network"`
	Coin    string         `json:"coin"`
	Vault   string         `json:"vault"`
	Account string         `json:"account"`
	// Known says that the price, the account and the vault have been read, so the figures mean something. Ready adds that none is stale.
	Known bool `json:"known"`
	Ready bool `json:"ready"`
	// Sandbox says that a sandbox poses as the network.
	Sandbox bool `json:"sandbox,omitempty"`

	State   State             `json:"state"`
	Control Control           `json:"control"`
	Reason  controller.Reason `json:"reason"`
	// Acting says that the decision does something. Explanation is it and its reason in a sentence.
	Acting      bool     `json:"acting"`
	Explanation string   `json:"explanation"`
	Guards      []string `json:"guards"`
	Alerts      []Alert  `json:"alerts"`
	// Details are the causes behind some guards and alerts, in words.
	Details []string `json:"details"`
	// Causes are the same, by the name of the guard or the alert.
	Causes map[string]string `json:"-"`
	// Unguarded says why the keeper could not defend a short against a rally now, and is empty if it could.
	Unguarded string `json:"unguarded"`

	Mark           market.Price `json:"mark"`
	FundingRate    float64      `json:"funding_rate"`
	Alpha          float64      `json:"alpha"`
	ProjectedAlpha float64      `json:"projected_alpha"`
	Bounds         Bounds       `json:"bounds"`
	BandSource     BandSource   `json:"band_source"`
	// Policy is paper or corridor.
	Policy string      `json:"policy"`
	Carry  CarryStatus `json:"carry"`
	// LiquidationMove is the rise of the price that would liquidate the short, and 0 without one.
	LiquidationMove float64 `json:"liquidation_move"`
	// LiquidationProbability is over the next 24 hours, if the keeper did nothing.
	LiquidationProbability float64 `json:"liquidation_probability"`

	Spot   market.Qty `json:"spot"`
	Short  market.Qty `json:"short"`
	Delta  market.USD `json:"delta_usd"`
	Equity market.USD `json:"equity_usd"`
	Places Places     `json:"places_usd"`
	Owed   market.USD `json:"owed_usd"`
	Queued market.USD `json:"queued_redemptions_usd"`
	GasETH market.Qty `json:"gas_eth"`
	// Profit comes from the journal, so it may be known before the rest is.
	Profit profit.Figures `json:"profit"`

	BuyBasis  SideStatus `json:"buy_basis"`
	SellBasis SideStatus `json:"sell_basis"`
	Capacity  market.USD `json:"capacity_usd"`
	// ModelledQuotes says that spot costs are worked out from the mark, and come from no venue.
	ModelledQuotes bool `json:"modelled_quotes"`

	// DataAge has the sources that have been heard from: price, stream, book, account, vault and quote.
	DataAge map[string]float64 `json:"data_age_seconds"`
	Health  Health             `json:"health"`
	// Nodes are Arbitrum's, in the config's order. The engine sees them as one, so the daemon fills this in.
	Nodes []NodeStatus `json:"nodes"`

	TradesUnderWay    []journal.Trade    `json:"trades_under_way"`
	TransfersUnderWay []journal.Transfer `json:"transfers_under_way"`
	// RecentTrades is oldest first.
	RecentTrades []journal.Trade `json:"recent_trades"`
}

// NodeStatus is how one of Arbitrum's nodes stands.
type NodeStatus struct {
	Index int `json:"index"`
	// Host has no subdomain, since that may be a key.
	Host    string `json:"host"`
	Healthy bool   `json:"healthy"`
	// Health is healthy, unasked, behind, failing or wrong_chain.
	Health string `json:"health"`
	// Head and LatencySeconds are from its last answers, and 0 before any.
	Head           uint64  `json:"head"`
	LatencySeconds float64 `json:"latency_seconds"`
	Problem        string  `json:"problem"`
}

// Bounds are the levels of alpha.
type Bounds struct {
	Liquidation float64 `json:"liquidation"`
	Emergency   float64 `json:"emergency"`
	market.Band
	// SellTo and BuyTo are where a sale for solvency and a purchase land. Under the paper's policy both are the target.
	SellTo float64 `json:"sell_to"`
	BuyTo  float64 `json:"buy_to"`
}

func (v *view) bounds() Bounds {
	p, theta := &v.policy, v.state.Theta
	return Bounds{market.LiquidationAlpha(theta), p.Band.Emergency(theta), p.Band, p.SaleLanding(), p.Band.Target}
}

// Places sum to the equity.
type Places struct {
	Spot      market.USD `json:"spot"`
	Margin    market.USD `json:"margin"`
	Cash      market.USD `json:"cash"`
	InTransit market.USD `json:"in_transit"`
}

// SideStatus is what one side of the trade costs. A wedge is null until it has been measured.
type SideStatus struct {
	// Instant is the last sample, and Operational the rolling median at the size of a slice.
	Instant     *market.Bps `json:"instant_bps"`
	Operational *market.Bps `json:"operational_bps"`
	// Target and Realized are those of the side's last completed trade.
	Target   *market.Bps        `json:"target_bps"`
	Realized *market.Bps        `json:"realized_bps"`
	Budget   market.Bps         `json:"budget_bps"`
	MinSize  market.USD         `json:"min_size_usd"`
	MaxSize  market.USD         `json:"max_size_usd"`
	Curve    []market.CostPoint `json:"curve"`
}

// Status returns the keeper as of its last turn. It may be called from any goroutine.
func (e *Engine) Status() Status {
	v, now := e.board.read(), e.ports.Clock.Now()
	s, owner, sample := &v.state, e.settings.Owner, v.sample()
	status := Status{
		Time: machine.Later(v.at, e.started).UTC(), Started: e.started.UTC(),
		Mode: "live", Network: owner.Network, Sandbox: owner.Sandbox, Coin: owner.Coin, Vault: owner.Vault, Account: owner.Account,
		Known: v.known() && !v.heard.vault.IsZero(),
		State: Active, Control: v.control, Reason: v.decision.Reason, Acting: v.decision.Acts(), Explanation: v.explain(),
		Mark: s.Mark, FundingRate: v.mark.FundingRate, Alpha: s.Alpha(), ProjectedAlpha: s.ProjectedAlpha(),
		Bounds: v.bounds(), BandSource: v.band.source, Policy: "paper", Carry: v.carry(),
		Spot: s.Spot, Short: s.Short, Delta: (s.Spot - s.Short).At(s.Mark), Equity: s.Equity(),
		Places: Places{s.Spot.At(s.Mark), s.Margin, s.Cash, s.ToAccount + s.Overdue + s.ToVault},
		Owed:   v.chain.Vault.Owed, Queued: s.Equity().Times(s.QueuedShare), GasETH: v.chain.Gas, Profit: v.profit(now),
		BuyBasis:  v.side(market.BuyBasis, &v.buy, SideStatus{Budget: v.policy.BuyBudget, MinSize: v.policy.BuyMinSize}),
		SellBasis: v.side(market.SellBasis, &v.sell, SideStatus{Budget: v.policy.SellBudget, MinSize: v.policy.SellMinSize}),
		Capacity:  sample.Capacity, ModelledQuotes: e.settings.ModelledQuotes, DataAge: v.ages(now), Health: v.health,
		TradesUnderWay: v.open.trades, TransfersUnderWay: v.open.transfers, RecentTrades: notNil(v.trades),
	}
	status.Ready = status.Known && !v.guards.Has(risk.StalePrice) && !v.guards.Has(risk.StaleAccount) && !v.guards.Has(risk.StaleVault)
	if owner.DryRun {
		status.Mode = "dry-run"
	}
	if e.settings.Course.Corridor != nil {
		status.Policy = "corridor"
	}
	if s.Halted {
		status.State = Halted
	} else if s.ReduceOnly || s.Unwind || !status.Known {
		status.State = ReduceOnly
	}
	if v.known() && s.Short > 0 {
		status.LiquidationMove = liquidationMove(s)
		status.LiquidationProbability = risk.LiquidationProbability(status.Alpha, s.Theta, s.Sigma, 0, risk.Day)
	}
	v.describeTroubles(&status)
	return status
}

func (v *view) describeTroubles(status *Status) {
	status.Guards, status.Alerts, status.Details, status.Causes = []string{}, []Alert{}, []string{}, map[string]string{}
	detail := func(name, cause string) {
		if cause != "" {
			status.Details, status.Causes[name] = append(status.Details, cause), cause
		}
	}
	detail(risk.AccountUnusable.String(), v.unusable)
	detail(risk.ForeignActivity.String(), v.incidents.Foreign)
	detail(risk.HedgeLoop.String(), v.loop)
	for _, guard := range v.guards.List() {
		status.Guards = append(status.Guards, guard.String())
	}
	for _, alert := range alerts {
		if v.raised(alert) {
			status.Alerts = append(status.Alerts, alert)
			detail(string(alert), v.cause(alert))
		}
	}
	status.Unguarded = v.unguarded()
}

func (v *view) side(side market.Side, measured *costs.Measured, status SideStatus) SideStatus {
	status.MaxSize, status.Curve = measured.Curve.MaxSize(status.Budget), measured.Curve.Points[:measured.Curve.Count]
	if !measured.At.IsZero() {
		status.Instant = &measured.Instant
	}
	if wedge, ok := measured.Wedge(v.policy.Slice); ok {
		status.Operational = &wedge
	}
	for _, t := range v.trades {
		if t.Side == side && t.State == journal.Completed {
			status.Target, status.Realized = &t.TargetCost, &t.RealizedCost
		}
	}
	return status
}

func (v *view) ages(now time.Time) map[string]float64 {
	ages := map[string]float64{}
	for source, at := range map[string]time.Time{
		"price": v.heard.price, "stream": v.heard.stream, "book": v.heard.book,
		"account": v.heard.account, "vault": v.heard.vault, "quote": machine.Later(v.buy.At, v.sell.At),
	} {
		if !at.IsZero() {
			ages[source] = now.Sub(at).Seconds()
		}
	}
	return ages
}

// notNil makes an empty list show in JSON as [] and not as null.
func notNil[T any](list []T) []T {
	if list == nil {
		return []T{}
	}
	return list
}
