package demo

import (
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"
	"text/tabwriter"
	"time"

	"basiskeeper/internal/core/journal"
	"basiskeeper/internal/rehearsal/sandbox"
	"basiskeeper/market"
)

// Score is a run as the sandbox measured it. Its JSON field names are a promise.
type Score struct {
	Liquidations          int     `json:"liquidations"`
	MinAlpha              float64 `json:"min_alpha"`
	FinalAlpha            float64 `json:"final_alpha"`
	FinalDeltaUSD         float64 `json:"final_delta_usd"`
	MaxUnhedgedSeconds    float64 `json:"max_unhedged_seconds"`
	StartEquityUSD        float64 `json:"start_equity_usd"`
	EndEquityUSD          float64 `json:"end_equity_usd"`
	FlowsUSD              float64 `json:"flows_usd"`
	FundingUSD            float64 `json:"funding_usd"`
	CostUSD               float64 `json:"cost_usd"`
	PendingRedemptionsUSD float64 `json:"pending_redemptions_usd"`
	FinalSpot             float64 `json:"final_spot"`
	FinalShort            float64 `json:"final_short"`
	EventsFired           int     `json:"events_fired"`
	Transactions          int     `json:"transactions"`
	ExchangeActions       int     `json:"exchange_actions"`
	Trades                []Trade `json:"trades"`
}

// Trade is one trade that the sandbox saw. Only its reason is the keeper's word.
type Trade struct {
	// Time is the tape's.
	Time   time.Time      `json:"time"`
	Side   market.Side    `json:"side"`
	Reason market.Purpose `json:"reason"`
	USD    float64        `json:"usd"`
}

// Summary is the score, and how far the keeper's books are from it.
type Summary struct {
	Score
	// BooksGapUSD is the keeper's equity less the sandbox's.
	BooksGapUSD float64 `json:"books_gap_usd"`
}

// Measure scores a sandbox's run so far. The journalled trades lend their reasons.
func Measure(box *sandbox.Sandbox, journalled []journal.Trade) (Score, error) {
	b, err := box.Books()
	if err != nil {
		return Score{}, err
	}
	reasons := map[string]market.Purpose{}
	for _, t := range journalled {
		for _, id := range append(t.OrderIDs, t.SwapTx) {
			reasons[strings.ToLower(id)] = t.Purpose
		}
	}
	score := Score{
		Liquidations: b.Liquidations, MinAlpha: b.MinAlpha, FinalAlpha: b.FinalAlpha, FinalDeltaUSD: b.FinalDeltaUSD,
		MaxUnhedgedSeconds: b.MaxUnhedgedSeconds, StartEquityUSD: b.StartEquityUSD, EndEquityUSD: b.EndEquityUSD,
		FlowsUSD: b.FlowsUSD, FundingUSD: b.FundingUSD, CostUSD: b.CostUSD, PendingRedemptionsUSD: b.PendingRedemptionsUSD,
		FinalSpot: b.Spot, FinalShort: b.Short, EventsFired: b.EventsFired,
		Transactions: b.Transactions, ExchangeActions: b.ExchangeActions, Trades: []Trade{},
	}
	for _, t := range b.Trades {
		id := t.SwapTx
		if id == "" && len(t.OrderIDs) > 0 {
			id = t.OrderIDs[0]
		}
		score.Trades = append(score.Trades, Trade{box.TapeTime(t.Time).UTC().Truncate(time.Second), t.Side, reasons[id], t.USD})
	}
	return score, nil
}

func (d *Demo) summarize() (Summary, error) {
	journalled, err := d.Journal.Trades(time.Time{})
	if err != nil {
		return Summary{}, err
	}
	score, err := Measure(d.Sandbox, journalled)
	return Summary{score, d.Keeper().Status().Equity.Float() - score.EndEquityUSD}, err
}

// Cents writes an amount to the cent, with no sign if that rounds it to nothing.
func Cents(usd float64) string {
	return strings.Replace(fmt.Sprintf("%.2f USD", usd), "-0.00 ", "0.00 ", 1)
}

// Print writes the score for people. Each extra row is a label and its value.
func (s *Score) Print(w io.Writer, extra ...[2]string) error {
	usd := func(amount float64) string { return market.Dollars(amount).Whole() + " USD" }
	rows := [][2]string{
		{"Liquidations", fmt.Sprint(s.Liquidations)},
		{"Alpha", fmt.Sprintf("%.3f at the least, %.3f at the end", s.MinAlpha, s.FinalAlpha)},
		{"Equity", fmt.Sprintf("%s at the start, %s at the end", usd(s.StartEquityUSD), usd(s.EndEquityUSD))},
		{"Deposits less redemptions", usd(s.FlowsUSD)},
		{"Funding earned", usd(s.FundingUSD)},
		{"Trading costs", usd(s.CostUSD)},
		{"Spot less short at the end", Cents(s.FinalDeltaUSD)},
		{"Longest time on one leg", fmt.Sprintf("%.0f simulated seconds", s.MaxUnhedgedSeconds)},
		{"Redemptions still waiting", usd(s.PendingRedemptionsUSD)},
	}
	counts, sums := map[string]int{}, map[string]float64{}
	for _, t := range s.Trades {
		kind := strings.TrimSuffix(fmt.Sprintf("Trades: %s, %s", t.Side, t.Reason), ", ")
		counts[kind]++
		sums[kind] += t.USD
	}
	for _, kind := range slices.Sorted(maps.Keys(counts)) {
		rows = append(rows, [2]string{kind, fmt.Sprintf("%d, for %s", counts[kind], usd(sums[kind]))})
	}
	fmt.Fprintln(w, "\nSummary, as the sandbox measured it")
	table := tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)
	for _, row := range append(rows, extra...) {
		fmt.Fprintf(table, "  %s\t%s\n", row[0], row[1])
	}
	return table.Flush()
}
