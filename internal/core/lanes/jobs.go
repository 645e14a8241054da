package lanes

import (
	"context"
	"fmt"
	"time"

	"basiskeeper/internal/core/command"
	"basiskeeper/internal/policy"
	"basiskeeper/market"
	"basiskeeper/risk"
)

// Each deadline is a little over what the client's own timeouts allow for the requests that the command makes.
const (
	perpRequest = 12 * time.Second
	nodeRequest = 16 * time.Second
)

var (
	signing   = terms{limit: 2 * time.Second, signs: true}
	perpSend  = terms{limit: perpRequest, sends: true}
	chainSend = terms{limit: nodeRequest, sends: true}
	chore     = terms{limit: 15 * time.Minute}
)

func perpRead(requests int) terms { return terms{limit: time.Duration(requests) * perpRequest} }

func nodeRead(requests int) terms { return terms{limit: time.Duration(requests) * nodeRequest} }

func newJob[A any](call *command.Call[A], t terms, work func(context.Context) (A, error)) *job {
	return &job{command: call, terms: t, work: func(ctx context.Context) func() {
		answer, err := work(ctx)
		return func() { call.Finish(answer, err) }
	}}
}

// jobFor says how each command is carried out.
func (p *Ports) jobFor(c command.Command) *job {
	switch c := c.(type) {
	case command.SignOrder:
		return newJob(c.Call, signing, func(context.Context) (command.SignedOrder, error) {
			order, signed, err := p.Perp.SignOrder(c.Order)
			return command.SignedOrder{Order: order, Signed: signed}, err
		})
	case command.SignWithdrawal:
		return newJob(c.Call, signing, func(context.Context) (market.SignedAction, error) { return p.Perp.SignWithdrawal(c.Route, c.Amount) })
	case command.SignSweep:
		return newJob(c.Call, signing, func(context.Context) (market.SignedAction, error) { return p.Perp.SignSweep(c.Amount) })
	case command.SignVoid:
		return newJob(c.Call, signing, func(context.Context) (market.SignedAction, error) { return p.Perp.SignVoid(c.Nonce) })
	case command.Send:
		return newJob(c.Call, perpSend, func(ctx context.Context) (market.Reply, error) { return p.Perp.Send(ctx, c.Action) })

	case command.SignTx:
		return newJob(c.Call, nodeRead(3), func(ctx context.Context) (market.SignedTx, error) { return p.Chain.Sign(ctx, c.Intent, c.Nonce) })
	case command.Reprice:
		return newJob(c.Call, nodeRead(1), func(ctx context.Context) (market.SignedTx, error) { return p.Chain.Reprice(ctx, c.Tx) })
	case command.Broadcast:
		return newJob(c.Call, chainSend, func(ctx context.Context) (command.None, error) { return command.None{}, p.Chain.Broadcast(ctx, c.Tx) })
	case command.FindReceipt:
		return newJob(c.Call, nodeRead(len(c.Txs)), func(ctx context.Context) (command.Receipt, error) { return p.findReceipt(ctx, c.Txs) })

	case command.Quote:
		return newJob(c.Call, nodeRead(1), func(ctx context.Context) (market.Exchange, error) { return p.Routes[c.Route].Quote(ctx, c.Pay) })
	case command.QuoteSwap:
		return newJob(c.Call, nodeRead(1), func(ctx context.Context) (market.Swap, error) { return p.Routes[c.Route].Swap(ctx, c.Request) })

	case command.ReadMark:
		return newJob(c.Call, perpRead(1), p.Market.Mark)
	case command.ReadCap:
		return newJob(c.Call, terms{limit: time.Minute + perpRequest}, p.Market.AtOpenInterestCap) // it may wait for the rate limit
	case command.ReadFee:
		return newJob(c.Call, nodeRead(1), func(ctx context.Context) (market.TransferFee, error) { return p.Fees.DepositFee(ctx) })
	case command.Redial:
		return newJob(c.Call, perpRead(1), func(context.Context) (none command.None, _ error) {
			p.Market.Redial()
			return none, nil
		})
	case command.ReadBook:
		return newJob(c.Call, perpRead(1), p.Perp.Book)
	case command.ReadListing:
		return newJob(c.Call, perpRead(1), p.Perp.Instrument)
	case command.ReadAccount:
		return newJob(c.Call, perpRead(1), p.Perp.Account)
	case command.ReadStanding:
		return newJob(c.Call, perpRead(8), p.Perp.Standing)
	case command.ReadOrder:
		return newJob(c.Call, perpRead(2), func(ctx context.Context) (command.OrderTrace, error) { return p.trace(ctx, c.OrderID) })
	case command.ReadFills:
		return newJob(c.Call, perpRead(1), func(ctx context.Context) ([]market.Fill, error) { return p.Perp.Fills(ctx, c.Since) })
	case command.ReadLedger:
		return newJob(c.Call, perpRead(5), func(ctx context.Context) ([]market.LedgerEntry, error) { return p.Perp.Ledger(ctx, c.Since) })
	case command.ReadHistory:
		return newJob(c.Call, perpRead(10), func(ctx context.Context) (market.Activity, error) { return p.activity(ctx, c.Since) })
	case command.ReadVault:
		return newJob(c.Call, nodeRead(8), p.Chain.Observe)
	case command.ReadLogs:
		return newJob(c.Call, nodeRead(3), func(ctx context.Context) ([]market.VaultEvent, error) {
			return p.Chain.Events(ctx, c.FromBlock, c.ToBlock)
		})

	case command.KeepReserve:
		return newJob(c.Call, chore, func(context.Context) (bool, error) { return p.Disk.KeepReserve(), nil })
	case command.Store:
		return newJob(c.Call, chore, func(ctx context.Context) (command.None, error) {
			return command.None{}, p.Disk.Commit(ctx, c.Records...)
		})
	case command.Survey:
		return newJob(c.Call, chore, func(ctx context.Context) (policy.Outlook, error) { return p.survey(ctx, c) })
	case command.Calibrate:
		return newJob(c.Call, chore, func(ctx context.Context) (risk.Calibration, error) { return p.calibrate(ctx, c.Settings) })
	}
	return &job{command: c, terms: chore, work: func(context.Context) func() {
		return func() { c.Fail(fmt.Errorf("no lane runs a %T", c)) }
	}}
}

// findReceipt asks for the newest version first.
func (p *Ports) findReceipt(ctx context.Context, versions []market.SignedTx) (command.Receipt, error) {
	for i := len(versions) - 1; i >= 0; i-- {
		if result, err := p.Chain.Result(ctx, versions[i].Hash); err != nil || result.Mined {
			return command.Receipt{Hash: versions[i].Hash, TxResult: result}, err
		}
	}
	return command.Receipt{}, nil
}

func (p *Ports) trace(ctx context.Context, orderID string) (trace command.OrderTrace, err error) {
	if trace.Account, err = p.Perp.Account(ctx); err != nil {
		return trace, err
	}
	// Once the order has expired the account alone settles it, so a status that fails is no failure.
	if status, err := p.Perp.OrderStatus(ctx, orderID); err == nil {
		trace.Status = status
	}
	return trace, nil
}

func (p *Ports) activity(ctx context.Context, since time.Time) (read market.Activity, err error) {
	if read.Fills, err = p.Perp.Fills(ctx, since); err != nil {
		return read, err
	}
	if read.Ledger, err = p.Perp.Ledger(ctx, since); err != nil {
		return read, err
	}
	read.Funding, err = p.Perp.Funding(ctx, since)
	return read, err
}
