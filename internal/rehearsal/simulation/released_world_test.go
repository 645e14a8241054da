package simulation

import (
	"time"

	"basiskeeper/market"
)

// still is the world at the instant when a released keeper stopped. Its JSON is in testdata, so a name here never changes.
type still struct {
	Time     time.Time    `json:"time"`
	Price    market.Price `json:"price"`
	Perp     stillPerp    `json:"perp"`
	Chain    stillChain   `json:"chain"`
	InFlight []stillMoney `json:"in_flight"`
	// Journalled are the signed bytes on disk, and LastOrder is the latest order among them.
	Journalled []string     `json:"journalled"`
	LastOrder  market.Order `json:"last_order"`
	// Undisturbed is what the release had done when it came to rest, in the same run without the stop.
	Undisturbed totals `json:"undisturbed"`
}

type stillPerp struct {
	Raw        market.USD              `json:"raw_usd"`
	Short      market.Qty              `json:"short"`
	Route      market.MarginRoute      `json:"route"`
	Nonce      uint64                  `json:"nonce"`
	UsedNonces []uint64                `json:"used_nonces"`
	Orders     map[string]time.Time    `json:"orders"`
	Fills      []market.Fill           `json:"fills"`
	Ledger     []market.LedgerEntry    `json:"ledger"`
	Funding    []market.FundingPayment `json:"funding"`
}

type stillChain struct {
	Cash        market.USD                 `json:"cash_usd"`
	Uncounted   market.USD                 `json:"uncounted_usd"`
	AtAccount   market.USD                 `json:"at_account_usd"`
	Spot        market.Qty                 `json:"spot"`
	Shares      float64                    `json:"shares"`
	Queued      float64                    `json:"queued_shares"`
	Requested   time.Time                  `json:"requested"`
	Report      market.VaultReport         `json:"report"`
	ReportedAt  time.Time                  `json:"reported_at"`
	NeedsReport bool                       `json:"needs_report"`
	Block       uint64                     `json:"block"`
	Nonce       uint64                     `json:"nonce"`
	Signed      []stillTx                  `json:"signed"`
	Receipts    map[string]market.TxResult `json:"receipts"`
	Events      []market.VaultEvent        `json:"events"`
	Bought      market.USD                 `json:"bought_usd"`
	Sold        market.USD                 `json:"sold_usd"`
	Posted      market.USD                 `json:"posted_usd"`
}

type stillTx struct {
	Call   market.Call `json:"call"`
	Nonce  uint64      `json:"nonce"`
	FeeCap int         `json:"fee_cap"`
}

type stillMoney struct {
	Amount  market.USD `json:"usd"`
	ToVault bool       `json:"to_vault"`
	Arrives time.Time  `json:"arrives"`
}

type totals struct {
	Bought    market.USD `json:"bought_usd"`
	Sold      market.USD `json:"sold_usd"`
	Posted    market.USD `json:"posted_usd"`
	Withdrawn market.USD `json:"withdrawn_usd"`
}

func totalsOf(w *world) totals {
	sum := totals{Bought: w.chain.bought, Sold: w.chain.sold, Posted: w.chain.posted}
	for _, entry := range w.perp.ledger {
		sum.Withdrawn += max(-entry.value.Amount, 0)
	}
	return sum
}

// restore brings a new world, in which nothing runs yet, to the instant.
func (s *still) restore(w *world) {
	_ = w.clock.Sleep(w.ctx, s.Time.Sub(w.now()))
	w.price, w.judge.order = s.Price, s.LastOrder
	s.Perp.restore(&w.perp)
	s.Chain.restore(&w.chain)
	for _, signed := range s.Journalled {
		w.judge.journalled[signed] = true
	}
	for _, money := range s.InFlight {
		w.inFlight += money.Amount
		w.after(money.Arrives.Sub(s.Time), func() {
			if w.inFlight -= money.Amount; money.ToVault {
				w.chain.receive(money.Amount)
			} else {
				w.perp.transfer(market.LedgerEntry{Amount: money.Amount, Route: s.Perp.Route})
			}
		})
	}
}

func (s *stillPerp) restore(p *perp) {
	p.raw, p.short, p.route, p.nonce, p.known = s.Raw, s.Short, s.Route, s.Nonce, s.Orders
	p.paidHour = p.time().Truncate(time.Hour)
	for _, nonce := range s.UsedNonces {
		p.used[nonce] = true
	}
	p.fills = visibleRows(s.Fills, func(f market.Fill) time.Time { return f.Time })
	p.ledger = visibleRows(s.Ledger, func(e market.LedgerEntry) time.Time { return e.Time })
	p.funding = visibleRows(s.Funding, func(f market.FundingPayment) time.Time { return f.Time })
}

func visibleRows[T any](values []T, at func(T) time.Time) (rows []row[T]) {
	for _, value := range values {
		rows = append(rows, row[T]{at: at(value), visible: at(value), value: value})
	}
	return rows
}

func (s *stillChain) restore(c *chain) {
	c.cash, c.uncounted, c.atAccount, c.spot = s.Cash, s.Uncounted, s.AtAccount, s.Spot
	c.shares, c.queued, c.requested = s.Shares, s.Queued, s.Requested
	c.report, c.reportedAt, c.needsReport = s.Report, s.ReportedAt, s.NeedsReport
	c.block, c.nonce, c.receipts, c.events = s.Block, s.Nonce, s.Receipts, s.Events
	c.bought, c.sold, c.posted = s.Bought, s.Sold, s.Posted
	for _, tx := range s.Signed {
		c.signed = append(c.signed, transaction{call: tx.Call, nonce: tx.Nonce, feeCap: tx.FeeCap})
	}
}

func (s *stillChain) swapPending() bool {
	last := s.Signed[len(s.Signed)-1]
	return last.Call.Kind == market.CallSwap && last.Nonce == s.Nonce
}
