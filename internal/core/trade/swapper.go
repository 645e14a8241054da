package trade

import (
	"errors"
	"fmt"
	"slices"
	"time"

	"basiskeeper/controller"
	"basiskeeper/internal/core/command"
	"basiskeeper/internal/core/machine"
	"basiskeeper/internal/core/tx"
	"basiskeeper/market"
)

// quotePatience is how long after the first quote a better one is waited for, by urgency. In an emergency, one that fits is taken at once.
var quotePatience = [...]time.Duration{
	controller.Routine: 5 * time.Second, controller.Prompt: 1500 * time.Millisecond, controller.Urgent: 250 * time.Millisecond,
}

const (
	// promptRefusal is shorter than any route's timeout. A failure within it may be about the size.
	promptRefusal = 5 * time.Second
	// bookPatience is how long a sale waits for the full book. The stream's has only five levels.
	bookPatience = 2 * time.Second
)

// SwapState is how far the search for the next swap has come.
type SwapState string

const (
	noSwap      SwapState = "idle"
	quoting     SwapState = "quoting"
	signingSwap SwapState = "signing"
)

const (
	swapAsked  machine.Event = "the rule asks for a swap"
	tooLarge   machine.Event = "too dear or too deep at this size"
	offerFits  machine.Event = "a quote fits the budget"
	noOffer    machine.Event = "no route or size serves"
	notWanted  machine.Event = "no longer wanted"
	swapSigned machine.Event = "launched as a trade"
)

// SwapTable is the search for a swap. Nothing of it is recorded, since nothing has been sent.
var SwapTable = machine.Table[SwapState]{Name: "swap", Rows: []machine.Row[SwapState]{
	{From: noSwap, On: swapAsked, To: quoting},
	{From: noSwap, On: machine.Restart, To: noSwap},
	{From: quoting, On: tooLarge, To: quoting},
	{From: quoting, On: offerFits, To: signingSwap},
	{From: quoting, On: noOffer, To: noSwap},
	{From: quoting, On: notWanted, To: noSwap},
	{From: quoting, On: machine.Restart, To: noSwap},
	{From: signingSwap, On: swapSigned, To: noSwap},
	{From: signingSwap, On: noOffer, To: noSwap},
	{From: signingSwap, On: notWanted, To: noSwap},
	{From: signingSwap, On: machine.Restart, To: noSwap},
}}

// SwapSettings are the operator's choices for swapping.
type SwapSettings struct {
	Routes []string
	// InOrder prefers an earlier route whatever the later ones pay.
	InOrder bool
	// Slice is the usual size of a swap, and SliceGap lets the pool refill between those that can wait.
	Slice    market.USD
	SliceGap time.Duration
}

// Swapper finds the largest slice of a decision that fits its budget on fresh quotes and fresh depth, and launches it.
type Swapper struct {
	settings SwapSettings
	hedger   *Hedger
	trades   *Trades
	sender   *tx.Sender

	state    SwapState
	offer    offer
	deadline time.Time
	routes   routes
	book     command.Slot[market.Book]
	// depth is the read of the book once it has ended. Its error is also that of an answer that is too old.
	depth *command.Call[market.Book]
	draft tx.Draft

	setbacks setbacks
	refill   machine.Timer
	targets  targets
}

// NewSwapper returns an idle swapper.
func NewSwapper(settings SwapSettings, hedger *Hedger, sender *tx.Sender) *Swapper {
	w := &Swapper{settings: settings, hedger: hedger, trades: hedger.trades, sender: sender, state: noSwap}
	w.routes.inOrder = settings.InOrder
	for _, name := range settings.Routes {
		w.routes.all = append(w.routes.all, route{name: name})
	}
	return w
}

// Busy reports whether a swap is being looked for.
func (w *Swapper) Busy() bool { return w.state != noSwap }

// Hindrances are what has lately stood in the way of swaps, for people to read.
type Hindrances struct {
	// Last is the latest failure, or nil after a success.
	Last error
	// DearCost is that of the smallest sale that was last found too dear.
	DearCost market.Bps
	// RefusedRoute has had all its calldata refused since RefusedSince.
	RefusedRoute string
	RefusedSince time.Time
}

// Hindrances returns them as they stand.
func (w *Swapper) Hindrances(now time.Time) Hindrances {
	h := Hindrances{Last: w.setbacks.last, DearCost: w.setbacks.dearCost}
	h.RefusedRoute, h.RefusedSince = w.routes.refused(now)
	return h
}

// Acknowledge forgets refused calldata, and lets a swap that was backing off be tried at once.
func (w *Swapper) Acknowledge(turn *machine.Turn) {
	for i := range w.routes.all {
		w.routes.all[i].refusedSince = time.Time{}
	}
	w.setbacks.buy.NoLaterThan(turn, turn.Now)
	w.setbacks.tooDear.NoLaterThan(turn, turn.Now)
}

// Describe tells the rule of the swap in flight and of those that failed.
func (w *Swapper) Describe(turn *machine.Turn, s *controller.State) {
	w.setbacks.describe(turn, s)
	s.Refilling = !w.refill.Due(turn)
	action := w.sender.InFlight()
	if action == nil || action.Call.Kind != market.CallSwap {
		return
	}
	// A swap that the chain will not settle must not keep the short from being mended.
	s.TradeUnderWay = s.TradeUnderWay || !w.sender.Stuck(turn)
	if quote := action.Call.Swap.Quote; !quote.BuySpot && w.trades.facts.Vault.NextNonce <= action.Txs[0].Nonce {
		s.Selling = quote.Qty
	}
}

// Wants reports whether a decision asks for a swap that could be looked for now.
func (w *Swapper) Wants(turn *machine.Turn, d *controller.Decision) bool {
	return w.state == noSwap && asksForSwap(d) && (!isSale(d) || w.setbacks.sell.Due(turn))
}

// Begin looks for the decision's next slice.
func (w *Swapper) Begin(turn *machine.Turn, d *controller.Decision) {
	SwapTable.Fire(turn, &w.state, swapAsked)
	w.offer = offer{decision: *d}
	w.quote(turn, firstSlice(d))
}

func (w *Swapper) quote(turn *machine.Turn, size market.USD) {
	o := &w.offer
	o.resize(size, &w.trades.facts.Vault.Vault)
	w.deadline, w.depth = w.sender.Deadline(turn.Now), nil
	w.routes.ask(turn, market.SwapRequest{Pay: o.pay, Tolerance: o.decision.Tolerance, Deadline: w.deadline})
	if o.decision.Side != market.SpotOnly {
		turn.Issue(command.ReadBook{Call: w.book.Open(turn.Now)})
	}
}

// Act takes the search a step further, as long as the present decision still asks for it.
func (w *Swapper) Act(turn *machine.Turn, d *controller.Decision, s *controller.State) {
	w.routes.hear(turn)
	// A keeper that is stopping still sells uncovered spot.
	barred := s.Halted && (!s.Stopping || w.offer.decision.Side != market.SpotOnly)
	switch {
	case w.state == noSwap:
	// Quotes on gentler terms are not worth waiting for. A swap that is being signed is nearly there.
	case barred || !w.offer.stillWanted(d) || w.state == quoting && asksForSwap(d) && d.Urgency > w.offer.decision.Urgency:
		w.stop(turn, notWanted)
	case w.state == quoting:
		w.weigh(turn, d.Urgency, s)
	default:
		w.launch(turn, d, s)
	}
}

func (w *Swapper) stop(turn *machine.Turn, event machine.Event) {
	SwapTable.Fire(turn, &w.state, event)
	w.routes.drop()
	w.book.Drop()
	w.draft.Drop()
}

func (w *Swapper) fail(turn *machine.Turn, err error) {
	w.stop(turn, noOffer)
	w.setbacks.failed(turn, w.offer.decision.Side, w.offer.decision.Purpose, w.isLarge(w.offer.size), err)
}

func (w *Swapper) isLarge(size market.USD) bool {
	return w.settings.Slice > 0 && size > 2*w.settings.Slice
}

// weigh prices the best quote against the book, and has it signed or asks for a smaller one.
func (w *Swapper) weigh(turn *machine.Turn, urgency controller.Urgency, s *controller.State) {
	o := &w.offer
	if call := w.book.Take(); call != nil {
		w.depth, call.Err = call, w.trades.facts.Prices.ReadBook(turn.Now, call)
	}
	// An emergency's proceeds help as margin even if the hedge must wait.
	needsBook := o.decision.Side != market.SpotOnly && o.decision.Purpose != market.ForEmergency
	book := w.hedgeBook(turn, needsBook)
	if needsBook && book == nil {
		if w.depth != nil {
			w.fail(turn, fmt.Errorf("%w: %w", errNoBook, w.depth.Err))
		}
		return
	}
	// A trade that can wait gives a route that reverted a second chance, since the price may just have moved.
	shun := urgency > controller.Routine || max(w.setbacks.buy.Failures(turn.Now), w.setbacks.sell.Failures(turn.Now)) >= 2
	enough := func(swap market.Swap) bool {
		trial := *o
		trial.swap = swap
		_, fits := w.price(&trial, book, s, needsBook)
		return fits && urgency == controller.Urgent
	}
	swap, decided, err := w.routes.choose(turn, quotePatience[urgency], shun, enough)
	switch {
	case !decided:
	case err != nil && o.size > w.settings.Slice && w.settings.Slice > 0 && turn.Now.Sub(w.routes.askedAt) < promptRefusal:
		// It may be the size that no route will quote.
		SwapTable.Fire(turn, &w.state, tooLarge)
		w.quote(turn, max(o.size/4, w.settings.Slice))
	case err != nil:
		w.fail(turn, err)
	default:
		o.swap = swap
		w.fit(turn, book, s, needsBook)
	}
}

// hedgeBook returns the book to price the hedge on, or nil. The stream's serves a sale whose read fails or hangs.
func (w *Swapper) hedgeBook(turn *machine.Turn, needsBook bool) *market.Book {
	switch {
	case w.depth != nil && w.depth.Err == nil:
		return &w.depth.Answer
	case !needsBook, !w.offer.pay.BuySpot && (w.depth != nil || turn.Reached(w.routes.askedAt.Add(bookPatience))):
		return w.trades.facts.Prices.Current(turn.Now)
	}
	return nil
}

// price fills in an offer's cost, and returns the share of it that the book can hedge and whether it can be taken as it is.
func (w *Swapper) price(o *offer, book *market.Book, s *controller.State, needsBook bool) (hedgeable float64, fits bool) {
	hedgeable = o.price(book, s, w.trades.Fees(), w.trades.facts.Fee.Usual())
	deepEnough := hedgeable == 1 || !needsBook && o.size <= max(w.settings.Slice, o.decision.MinSize)
	return hedgeable, deepEnough && o.heldCost <= o.decision.Budget
}

func (w *Swapper) fit(turn *machine.Turn, book *market.Book, s *controller.State, needsBook bool) {
	o := &w.offer
	switch hedgeable, fits := w.price(o, book, s, needsBook); {
	case fits:
		SwapTable.Fire(turn, &w.state, offerFits)
		w.draft.Begin(turn, w.sender, market.Call{Kind: market.CallSwap, Deadline: w.deadline, Swap: o.swap})
	case o.size > o.decision.MinSize:
		SwapTable.Fire(turn, &w.state, tooLarge)
		w.quote(turn, o.smaller(hedgeable))
	default:
		if !o.pay.BuySpot {
			w.setbacks.dearCost = o.cost
		}
		w.fail(turn, fmt.Errorf("%w of %.0f bps: %s USD would cost %.1f, or is more than the book shows", errTooDear, o.decision.Budget, o.size.Whole(), o.cost))
	}
}

func (w *Swapper) launch(turn *machine.Turn, d *controller.Decision, s *controller.State) {
	o := &w.offer
	action, err := w.draft.Take(turn)
	if errors.Is(err, market.ErrReverted) {
		w.routes.reverted(turn.Now, o.swap.Route)
	}
	if err != nil {
		w.fail(turn, err)
	}
	if action == nil {
		return
	}
	if !w.sender.Launch(turn, action) {
		w.stop(turn, notWanted)
		return
	}
	SwapTable.Fire(turn, &w.state, swapSigned)
	if !asksForSwap(d) {
		d = &o.decision
	}
	if d.Purpose != market.ForEmergency {
		w.setbacks.tooDear.Set(turn, 0)
		w.setbacks.book.Set(turn, 0)
	}
	t := w.trades.begin(turn, swapLaunched, d, s)
	t.Route, t.Quote, t.Size, t.Forward = o.swap.Route, o.swap.Quote, o.swap.Quote.USD, min(d.Forward, o.swap.Quote.USD)
	t.BookPrice, t.TargetCost = o.bookPrice, w.targets.add(turn.Now, d.Side, o.cost)
	t.SpotBefore, action.TradeID = w.trades.facts.Vault.Vault.Spot, t.ID
	turn.SaveTrade(t)
	turn.SaveAction(action)
}

// Settled applies the outcome of a swap's transaction to its trade, and reports whether that was the last slice of a sale.
func (w *Swapper) Settled(turn *machine.Turn, outcome *tx.Outcome) (soldAll bool) {
	t, result := w.trades.byID(outcome.Action.TradeID), &outcome.Action.Result
	t.SwapTx, t.Gas = outcome.Hash, w.trades.facts.GasValue(result.Gas)
	at := slices.IndexFunc(result.Events, func(e market.VaultEvent) bool { return e.Kind == market.Swapped })
	if !result.Succeeded || at < 0 {
		t.Size, t.Forward = 0, 0
		w.routes.reverted(turn.Now, t.Route)
		w.trades.finish(turn, t, swapFailed)
		w.setbacks.failed(turn, t.Side, t.Purpose, w.isLarge(t.Quote.USD), errSwapReverted)
		return false
	}
	w.hedger.hurry(turn)
	w.trades.swapped(turn, t, result.Events[at].Swap, result.Gas)
	w.setbacks.succeeded(turn, t.Side)
	w.refill.Set(turn, w.settings.SliceGap)
	return w.offer.decision.Side == market.SellBasis && w.offer.size >= w.offer.decision.Size
}
