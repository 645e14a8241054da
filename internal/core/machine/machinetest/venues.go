package machinetest

import (
	"time"

	"basiskeeper/internal/core/command"
	"basiskeeper/internal/core/journal"
	"basiskeeper/internal/core/tx"
	"basiskeeper/market"
)

// The market of every rig.
const (
	Mark = 2000 * market.OnePrice
	Lot  = market.Coin / 10_000
)

// Venues are what the venues say when they are next shown to the facts.
type Venues struct {
	Chain   market.ChainState
	Account market.Account
}

// usualVenues hold 100 coins of hedged spot, with 50,000 USD each of cash and margin.
func usualVenues() Venues {
	return Venues{
		Chain: market.ChainState{NextNonce: 7, ETHPrice: Mark, Vault: market.VaultState{
			Block: 100, Cash: 50_000 * market.Dollar, Spot: 100 * market.Coin, Shares: 1000, MarginRoom: 100_000 * market.Dollar, MaxCost: 150,
		}},
		Account: market.Account{RawUSD: 250_000 * market.Dollar, Short: 100 * market.Coin, Withdrawable: 30_000 * market.Dollar},
	}
}

// Informed returns a rig whose facts have just read everything.
func (r *Rig) Informed() *Rig {
	r.Facts.Listing.Instrument = market.Instrument{Coin: "ETH", Lot: Lot}
	r.Facts.Standing.Standing = market.Standing{Leverage: 10, TakerFee: 4}
	r.Facts.Prices.StreamedMark(market.Mark{Price: Mark}, r.Turn.Now)
	r.ShowVault()
	r.ShowAccount()
	return r
}

// ShowVault has the facts read the chain as it is now.
func (r *Rig) ShowVault() {
	r.Chain.Vault.Time = r.Turn.Now
	r.Facts.Vault.Source.Ask(r.Turn, time.Minute).Finish(r.Chain, nil)
	r.Facts.Vault.Absorb(r.Turn, nil)
}

// AnswerAccount finishes a read of the account as it is now, and leaves it to be taken.
func (r *Rig) AnswerAccount() {
	r.Account.Time = r.Turn.Now
	r.Facts.Account.Source.Ask(r.Turn, time.Minute).Finish(r.Account, nil)
}

// ShowAccount has the facts read the account as it is now, and reports whether they believe it.
func (r *Rig) ShowAccount() bool {
	r.AnswerAccount()
	answer, ok := r.Facts.Account.Next(r.Turn, nil)
	if ok {
		r.Facts.Account.Believe(answer, r.Turn.Now)
	}
	return ok
}

// Book returns one with a single level of some depth a dollar either side of the mark.
func Book(depth market.Qty) (book market.Book) {
	book.Bids.Add(market.Level{Price: Mark - market.OnePrice, Size: depth})
	book.Asks.Add(market.Level{Price: Mark + market.OnePrice, Size: depth})
	return book
}

// Sender returns one that knows the key's nonce, and resumes a transaction unless that is nil.
func (r *Rig) Sender(open *journal.Action) *tx.Sender {
	return tx.New(r.Turn, &r.Facts.Vault, tx.Memory{ChainRead: true, TxNonce: r.Chain.NextNonce}, open)
}

// SignTx signs the transaction that has been asked for, and returns what it calls.
func (r *Rig) SignTx() market.Call {
	r.Helper()
	c := Take[command.SignTx](r)
	c.Finish(market.SignedTx{Nonce: c.Nonce, Hash: "0x1"}, nil)
	return c.Intent
}

// Mine puts the transaction being broadcast in the next block.
func (r *Rig) Mine(sender *tx.Sender, succeeded bool, events ...market.VaultEvent) *tx.Outcome {
	r.Helper()
	broadcast := Take[command.Broadcast](r)
	broadcast.Finish(command.None{}, nil)
	sender.Advance(r.Turn)
	r.Chain.Vault.Block++
	r.Chain.NextNonce++
	result := market.TxResult{Mined: true, Succeeded: succeeded, Block: r.Chain.Vault.Block, Gas: market.Coin / 10_000, Events: events}
	Take[command.FindReceipt](r).Finish(command.Receipt{Hash: broadcast.Tx.Hash, TxResult: result}, nil)
	outcome := sender.Advance(r.Turn)
	if outcome == nil {
		r.Fatal("a receipt did not settle the transaction")
	}
	return outcome
}
