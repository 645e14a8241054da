package transfer

import (
	"math/rand/v2"
	"testing"
	"time"

	"basiskeeper/internal/core/command"
	"basiskeeper/internal/core/journal"
	mt "basiskeeper/internal/core/machine/machinetest"
	"basiskeeper/market"
)

// posting has broadcast a post of 1,000 USD.
func posting(t *testing.T, route market.MarginRoute) *rig {
	r := newRig(t, route)
	r.poster.Post(r.Turn, grand, market.ForLower)
	r.SignTx()
	r.poster.Absorb(r.Turn)
	return r
}

func (r *rig) mine(succeeded bool) {
	r.Helper()
	r.poster.Settled(r.Turn, r.Mine(r.sender, succeeded))
}

func (r *rig) bridge() {
	r.Helper()
	r.poster.Bridge(r.Turn)
	if call := r.SignTx(); call.Kind != market.CallBridge || call.USD != grand {
		r.Errorf("signed %+v", call)
	}
	r.poster.Absorb(r.Turn)
}

func TestAPostCountsFromItsReceiptUntilItLands(t *testing.T) {
	r := posting(t, market.CCTP)
	r.want(journal.Sending, 0)
	mt.Want(t, "the transaction's transfer", mt.Last[*journal.Action](r.Rig).TransferID, mt.Last[*journal.Transfer](r.Rig).ID)
	r.mine(true)
	r.want(journal.InTransit, grand)
	r.poster.Landed(r.Turn, market.LedgerEntry{Amount: grand - usd})
	r.want(journal.Arrived, 0)
	mt.Want(t, "fee", mt.Last[*journal.Transfer](r.Rig).Fee, usd)
}

func TestAPostStaysWithinWhatTheVaultWouldSend(t *testing.T) {
	for _, c := range []struct{ owed, room, want market.USD }{{45 * grand, 99 * grand, 5 * grand}, {0, grand, grand}, {0, 9 * usd, 0}} {
		r := newRig(t, "")
		r.Facts.Vault.Vault.Owed, r.Facts.Vault.Vault.MarginRoom = c.owed, c.room
		var sent market.USD
		if _, begun := r.poster.Post(r.Turn, 20*grand, market.ForLower); begun {
			sent = r.SignTx().USD
		}
		mt.Want(t, "sent", sent, c.want)
	}
}

func TestAPostThatFailsMovesNothingAndBacksOff(t *testing.T) {
	r := posting(t, market.CCTP)
	r.mine(false)
	r.want(journal.NotSent, 0)
	mt.Want(t, "backing off after a revert", r.poster.BackingOff(r.Turn), true)

	r = newRig(t, "")
	r.poster.Post(r.Turn, grand, market.ForLower)
	mt.Take[command.SignTx](r.Rig).Fail(market.ErrReverted)
	if !r.poster.Absorb(r.Turn) || len(r.Turn.Records) > 0 || !r.poster.BackingOff(r.Turn) {
		t.Errorf("a post that was not signed left %+v", r.Turn.Records)
	}
}

func TestABridge2DepositRepeatsOnlyItsSecondLeg(t *testing.T) {
	r := posting(t, market.Bridge2)
	r.mine(true)
	r.want(journal.AtAccount, grand)
	r.bridge()
	r.mine(false)
	r.want(journal.AtAccount, grand)
	r.poster.Bridge(r.Turn)
	mt.None[command.SignTx](r.Rig, "without a pause")
	r.Pass(2 * time.Second)
	r.bridge()
	r.mine(true)
	r.want(journal.InTransit, grand)
}

func TestMoneyThatLandsBeforeItsReceiptCountsOnce(t *testing.T) {
	for _, route := range []market.MarginRoute{market.CCTP, market.Bridge2} {
		for _, toSpot := range []bool{false, true} {
			r := posting(t, route)
			if route == market.Bridge2 {
				r.mine(true)
				r.bridge()
			}
			r.poster.Landed(r.Turn, market.LedgerEntry{Amount: grand, ToSpot: toSpot})
			if r.mine(true); toSpot {
				r.want(journal.InSpot, grand)
			} else {
				r.want(journal.Arrived, 0)
			}
		}
	}
}

func TestAnArrivalEndsOnlyWhatCanHaveCausedIt(t *testing.T) {
	type open = []*journal.Transfer
	transit := func(id int64, amount market.USD) *journal.Transfer { return deposit(id, journal.InTransit, amount) }
	for name, c := range map[string]struct {
		open  open
		row   market.LedgerEntry
		state journal.TransferState
		left  market.USD
	}{
		"the one of its size":  {open{transit(1, 5*grand), transit(2, grand)}, market.LedgerEntry{Amount: grand}, journal.Arrived, 5 * grand},
		"a part":               {open{transit(1, 5*grand)}, market.LedgerEntry{Amount: grand}, journal.InTransit, 4 * grand},
		"several at once":      {open{transit(1, grand), transit(2, grand)}, market.LedgerEntry{Amount: 2 * grand}, journal.Arrived, 0},
		"in the spot balance":  {open{transit(1, grand)}, market.LedgerEntry{Amount: 999 * usd, ToSpot: true}, journal.InSpot, 999 * usd},
		"a sweep of two":       {open{transit(1, 2*grand), deposit(2, journal.InSpot, grand), deposit(3, journal.InSpot, grand)}, market.LedgerEntry{Amount: 2 * grand, Internal: true}, journal.Arrived, 2 * grand},
		"not one yet to leave": {open{deposit(1, journal.AtAccount, grand), transit(2, 3*grand)}, market.LedgerEntry{Amount: grand}, journal.InTransit, 3 * grand},
	} {
		t.Run(name, func(t *testing.T) {
			r := newRig(t, "", c.open...)
			r.poster.Landed(r.Turn, c.row)
			r.want(c.state, c.left)
		})
	}
}

func TestRowsThatComeOutOfOrderLeaveNoDollarInTransitTwice(t *testing.T) {
	const overdue, small = 50 * grand, 2 * grand
	inSpot, swept := market.LedgerEntry{Amount: small, ToSpot: true}, market.LedgerEntry{Amount: small + grand, Internal: true}
	early, late := market.LedgerEntry{Amount: grand, ToSpot: true}, market.LedgerEntry{Amount: overdue}
	rows := []market.LedgerEntry{inSpot, early, swept, late}
	draws := rand.New(rand.NewPCG(1, 1))
	for range 200 {
		draws.Shuffle(len(rows), func(i, j int) { rows[i], rows[j] = rows[j], rows[i] })
		// The last of the three has no receipt yet.
		r := newRig(t, market.CCTP, deposit(1, journal.InTransit, overdue), deposit(2, journal.InTransit, small))
		r.poster.Post(r.Turn, grand, market.ForLower)
		r.SignTx()
		r.poster.Absorb(r.Turn)
		for _, row := range rows {
			r.poster.Landed(r.Turn, row)
		}
		if r.mine(true); len(r.transfers.Open()) > 0 {
			t.Fatalf("after %+v, %+v is still on its way", rows, *r.transfers.Open()[0])
		}
	}
}

func TestASweepOfMoneyNotSeenToLandIsTakenFromTheMarginThatIsCountedOn(t *testing.T) {
	old := deposit(1, journal.InTransit, 50*grand)
	old.Sent = mt.Start.Add(-time.Hour)
	r := newRig(t, "", old, deposit(2, journal.InTransit, 2*grand), deposit(3, journal.InSpot, grand))
	r.poster.Landed(r.Turn, market.LedgerEntry{Amount: 3 * grand, Internal: true})
	mt.Want(t, "in transit", r.transfers.Transit(r.Turn), Transit{Overdue: 50 * grand, Late: true})
}

func TestTheFeesOfArrivalsThatWereMatchedWronglyDoNotStayInTransit(t *testing.T) {
	r := newRig(t, "", deposit(1, journal.InTransit, 50*grand), deposit(2, journal.InTransit, 2*grand))
	r.poster.Landed(r.Turn, market.LedgerEntry{Amount: 50*grand - 7*usd, Internal: true})
	r.poster.Landed(r.Turn, market.LedgerEntry{Amount: 2*grand - usd})
	r.want(journal.Arrived, 0)
}

func TestAGiftTakenForASecondLegThatThenFailsStrandsNothing(t *testing.T) {
	for _, gift := range []market.USD{100 * usd, grand, 5 * grand} {
		r := posting(t, market.Bridge2)
		r.mine(true)
		r.bridge()
		r.poster.Landed(r.Turn, market.LedgerEntry{Amount: gift})
		r.mine(false)
		r.want(journal.AtAccount, grand)
		r.Pass(2 * time.Second)
		r.bridge()
	}
}

func TestADepositOverCirclesLimitGoesInEqualParts(t *testing.T) {
	const million = 1000 * grand
	for _, c := range []struct {
		route        market.MarginRoute
		amount, want market.USD
	}{{market.CCTP, 10 * million, 10 * million}, {market.CCTP, 10*million + 2, 5*million + 1}, {market.CCTP, 27 * million, 9 * million}, {market.Bridge2, 27 * million, 27 * million}} {
		r := newRig(t, c.route)
		r.Facts.Vault.Vault.Cash, r.Facts.Vault.Vault.MarginRoom = 99*million, 99*million
		rest, _ := r.poster.Post(r.Turn, c.amount, market.ForLower)
		mt.Want(t, "sent", r.SignTx().USD, c.want)
		mt.Want(t, "rest", rest, c.amount-c.want)
	}
}

func TestADepositOffersAFreshQuoteAndOtherwiseNoLessThanTheSetting(t *testing.T) {
	for _, c := range []struct {
		quoted market.USD
		age    time.Duration
		want   market.USD
	}{{usd / 5, 0, usd / 5}, {3 * usd, 0, 3 * usd}, {usd / 5, time.Hour, usd}, {3 * usd, time.Hour, 3 * usd}} {
		r := newRig(t, market.CCTP)
		mt.Want(t, "ready without a quote", r.Facts.Fee.Ready(r.Turn), false)
		mt.Take[command.ReadFee](r.Rig).Finish(market.TransferFee{Fixed: c.quoted}, nil)
		r.Facts.Absorb(r.Turn)
		r.Pass(c.age)
		r.poster.Post(r.Turn, grand, market.ForLower)
		mt.Want(t, "offered", r.SignTx().MaxFee, c.want)
	}
}
