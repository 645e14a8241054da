package vault

import (
	"flag"
	"math/big"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"pgregory.net/rapid"

	"basiskeeper/market"
)

// rounding covers the millionths lost in a few conversions.
const rounding market.USD = 20

var holders = []common.Address{alice, bob, carol}

// A longer search: go test ./vault -run RandomLife -rapid.seed=7 -rapid.checks=1000
func TestRandomLife(t *testing.T) {
	given := map[string]bool{}
	flag.Visit(func(f *flag.Flag) { given[f.Name] = true })
	for name, value := range map[string]string{"rapid.seed": "1", "rapid.checks": "20"} {
		if !given[name] {
			if err := flag.Set(name, value); err != nil {
				t.Fatal(err)
			}
		}
	}
	rapid.Check(t, func(t *rapid.T) {
		l := life{newOpenWorld(t, rapid.SampledFrom([]uint8{6, 8, 18}).Draw(t, "decimals")), &feeBook{}}
		if rapid.Bool().Draw(t, "fees from the start") {
			l.setsFees(t)
			l.weekPasses(t)
			l.paysFees(t)
		}
		t.Repeat(map[string]func(*rapid.T){
			"deposit": l.deposits, "mint": l.mints, "withdraw": l.withdraws, "redeem": l.redeems,
			"request": l.requests, "fulfil": l.fulfils, "claim": l.claims, "round trip": l.roundTrip,
			"price": l.priceMoves, "report": l.reports, "trade": l.trades,
			"enter and invest": l.entersAndInvests, "queue and unwind": l.queuesAndUnwinds, "leave and refill": l.leavesAndRefills,
			"cancel": l.cancels, "set fees": l.setsFees, "pay fees": l.paysFees, "week": l.weekPasses,
			"shut": l.shuts, "scheme": l.schemes,
			"": l.booksHold,
		})
		l.aside(func() { l.everyoneLeavesInKind(t) })
		l.everyoneLeaves()
	})
}

// life is a world in which holders, the market and an honest keeper act at random.
type life struct {
	*world
	fees *feeBook
}

// feeBook is the test's own record of what the fees may be.
type feeBook struct {
	// paidAt is no later than the last payment.
	paidAt, askedAt time.Time
	asked, rates    Fees
	highest         market.Price
}

func drawHolder(t *rapid.T) common.Address { return rapid.SampledFrom(holders).Draw(t, "holder") }

func drawCost(t *rapid.T, name string) market.Bps {
	return market.Bps(rapid.IntRange(0, 50).Draw(t, name))
}

func drawAmount(t *rapid.T) market.USD {
	scale := rapid.SampledFrom([]market.USD{1, dollar, thousand}).Draw(t, "scale")
	return market.USD(rapid.Int64Range(10, 2000).Draw(t, "amount"))*scale + market.USD(rapid.Int64Range(0, 99).Draw(t, "odd"))
}

// drawPart favours the whole, since the max views must be honoured to the unit.
func drawPart(t *rapid.T, whole *big.Int) *big.Int {
	n := part(whole, min(rapid.Int64Range(1, 150).Draw(t, "percent"), 100))
	if n.Sign() == 0 {
		t.Skip("nothing to take")
	}
	return n
}

// fairly runs a call, and checks to 30 digits that the others' shares lost nothing, and that it minted no fee that was not due.
func (l life) fairly(act func()) {
	price := func() *big.Int { return l.number(contract.PackConvertToAssets(new(big.Int).Lsh(common.Big1, 140))) }
	before, due, held := price(), l.look().Fees.DueShares, l.shares(manager)
	act()
	if minted := wholeShares(held.Sub(l.shares(manager), held)); minted != 0 {
		if minted != due {
			l.t.Fatalf("%v shares were minted as fees, and %v were due", minted, due)
		}
		l.fees.paidAt = l.clock.Now()
	}
	if after := price(); after.Cmp(before) < 0 {
		l.t.Fatalf("the share price fell from %s to %s", before, after)
	}
}

// as checks that a call returns what its preview said, and moves the holder's balances by just that.
func (l life) as(who common.Address, call []byte, preview, assets, shares *big.Int) {
	l.fairly(func() {
		cash, held := l.usdc(who), l.shares(who)
		if got := new(big.Int).SetBytes(l.send(who, l.tx(call)).Return); got.Cmp(preview) != 0 {
			l.t.Fatalf("the call gave %s and its preview %s", got, preview)
		}
		if (l.usdc(who)-cash).Abs() != usd(assets) || held.Sub(held, l.shares(who)).CmpAbs(shares) != 0 {
			l.t.Fatalf("the balances did not move by %s and %s shares", assets, shares)
		}
	})
}

func (l life) atMost(what string, low, high *big.Int) {
	l.t.Helper()
	if low.Cmp(high) > 0 {
		l.t.Fatalf("%s: %s is over %s", what, low, high)
	}
}

func (l life) deposits(t *rapid.T) {
	who, assets := drawHolder(t), drawAmount(t).Units()
	shares := l.number(contract.PackPreviewDeposit(assets))
	l.atMost("a deposit beats the plain rate", shares, l.number(contract.PackConvertToShares(assets)))
	l.atMost("a deposit is dearer as a mint", l.number(contract.PackPreviewMint(shares)), assets)
	l.fund(who, usd(assets))
	l.as(who, contract.PackDeposit(assets, who), shares, assets, shares)
}

func (l life) mints(t *rapid.T) {
	who, shares := drawHolder(t), l.number(contract.PackConvertToShares(drawAmount(t).Units()))
	shares.Add(shares, big.NewInt(rapid.Int64Range(1, 1e12).Draw(t, "odd shares")))
	assets := l.number(contract.PackPreviewMint(shares))
	l.atMost("a mint beats a deposit", shares, l.number(contract.PackPreviewDeposit(assets)))
	l.fund(who, usd(assets))
	l.as(who, contract.PackMint(shares, who), assets, assets, shares)
}

func (l life) withdraws(t *rapid.T) {
	who := drawHolder(t)
	most := l.number(contract.PackMaxWithdraw(who))
	assets := drawPart(t, most)
	l.reverts(who, l.tx(contract.PackWithdraw(most.Add(most, common.Big1), who, who)), "ERC4626ExceededMaxWithdraw")
	shares := l.number(contract.PackPreviewWithdraw(assets))
	l.atMost("a withdrawal beats a redemption", assets, l.number(contract.PackPreviewRedeem(shares)))
	l.as(who, contract.PackWithdraw(assets, who, who), shares, assets, shares)
}

func (l life) redeems(t *rapid.T) {
	who := drawHolder(t)
	most := l.number(contract.PackMaxRedeem(who))
	shares := drawPart(t, most)
	l.reverts(who, l.Redeem(most.Add(most, common.Big1), who, who), "ERC4626ExceededMaxRedeem")
	assets := l.number(contract.PackPreviewRedeem(shares))
	l.atMost("a redemption beats the plain rate", assets, l.worth(shares).Units())
	l.atMost("a redemption is dearer as a withdrawal", l.number(contract.PackPreviewWithdraw(assets)), shares)
	l.as(who, contract.PackRedeem(shares, who, who), assets, assets, shares)
}

func (l life) requests(t *rapid.T) {
	who := drawHolder(t)
	shares := part(drawPart(t, l.shares(who)), 20)
	if !l.tries(who, l.RequestRedemption(shares)) {
		t.Skip("too few shares, or too many requests")
	}
}

func (l life) fulfils(t *rapid.T) {
	most, before := drawAmount(t), l.look()
	if before.QueuedShares == 0 || before.Cash-before.Owed < rounding {
		t.Skip("nothing to fulfil")
	}
	l.fairly(func() { l.send(keeper, l.fulfilTx(most)) })
	after := l.look()
	paid, could := after.Owed-before.Owed, min(most, before.Cash-before.Owed)
	if paid > could || after.QueuedShares > 0 && paid < could-3 {
		t.Fatalf("set aside %s of a possible %s, and %v shares still wait", paid, could, after.QueuedShares)
	}
}

func (l life) claimable(who common.Address) market.USD {
	_, due := l.redemption(who)
	return due
}

func (l life) claims(t *rapid.T) {
	who := drawHolder(t)
	due, cash := l.claimable(who), l.usdc(who)
	if due == 0 {
		t.Skip("nothing to claim")
	}
	l.fairly(func() { l.send(who, l.Claim(who)) })
	l.near("the claim", l.usdc(who)-cash, due, 0)
}

func (l life) roundTrip(t *rapid.T) {
	amount := drawAmount(t)
	defer l.chain.Revert(l.chain.Snapshot())
	shares := l.deposit(stranger, amount)
	l.atMost("a round trip profits", l.number(contract.PackPreviewRedeem(shares)), amount.Units())
	if l.number(contract.PackMaxRedeem(stranger)).Cmp(shares) == 0 {
		// In two steps, the second gets some of the first one's cost back.
		first := returned(l.send(stranger, l.Redeem(part(shares, 60), stranger, stranger)))
		l.atMost("a round trip in two steps profits", (first + must(l.PreviewRedeem(ctx, l.shares(stranger)))).Units(), amount.Units())
	}
}

func (l life) priceMoves(t *rapid.T) {
	price := l.price.Times(1 + float64(rapid.IntRange(-2000, 2000).Draw(t, "move"))/1e4)
	if l.short.At(price) > l.collateral.Times(0.92) {
		t.Skip("the account would need a rescue")
	}
	before := l.look()
	l.setPrice(price)
	l.near("total assets after a price move", l.look().TotalAssets, before.TotalAssets, 2)
	if moved := price.Float() / before.Report.Price.Float(); (moved < 0.9599 || moved > 1.0401) && l.short.At(price) > 26*dollar {
		l.wantStatus(StatusPriceMoved)
	}
	l.report()
}

// newDay refills the budgets, which other tests exhaust.
func (l life) newDay() Snapshot {
	l.wait(day)
	l.report()
	return l.look()
}

func (l life) reports(t *rapid.T) {
	l.collateral += l.short.At(l.price).Times(float64(rapid.IntRange(-5, 20).Draw(t, "funding")) / 1e4)
	l.entryCost, l.exitCost = 2*drawCost(t, "entry"), 2*drawCost(t, "exit")
	l.newDay()
}

// invest puts cash to work, a fifth as margin, and returns what that cost.
func (l life) invest(t *rapid.T, amount market.USD) market.USD {
	before := l.look()
	amount = min(amount, before.Cash-before.Owed) - rounding
	if amount < 10*dollar || before.MarginRoom < amount/5 {
		return 0
	}
	l.post(amount / 5)
	l.buyBasis(amount-amount/5, drawCost(t, "spot cost"), drawCost(t, "perp cost"))
	return before.TotalAssets - l.look().TotalAssets
}

// divest unwinds a share of the position, margin included, and returns what that cost.
func (l life) divest(t *rapid.T, share float64) market.USD {
	qty := min(l.short, l.short.Times(share))
	if qty.At(l.price) < 10*dollar {
		return 0
	}
	before := l.look().TotalAssets
	l.sellBasis(qty, drawCost(t, "spot cost"), drawCost(t, "perp cost"))
	l.recall(l.margin().Times(min(share, 1)))
	return before - l.look().TotalAssets
}

func (l life) trades(t *rapid.T) {
	l.newDay()
	if rapid.Bool().Draw(t, "invest") {
		l.invest(t, drawAmount(t))
	} else {
		l.divest(t, float64(rapid.IntRange(1, 90).Draw(t, "percent"))/100)
	}
}

// bounded checks that those who stayed lost no more than the realised cost exceeded the quoted one.
func (l life) bounded(stayers *big.Int, before, realised, quoted market.USD) {
	l.t.Helper()
	if lost := before - l.worth(stayers); lost > max(realised-quoted, 0)+rounding {
		l.t.Fatalf("the holders who stayed lost %s, with %s quoted and %s realised", lost, quoted, realised)
	}
}

func (l life) entersAndInvests(t *rapid.T) {
	s, amount := l.newDay(), drawAmount(t)
	stayers := l.number(contract.PackTotalSupply())
	before := l.worth(stayers)
	l.deposit(drawHolder(t), amount)
	l.bounded(stayers, before, l.invest(t, amount), amount.Times(s.EntryCost.Fraction()))
}

func (l life) queuesAndUnwinds(t *rapid.T) {
	l.requests(t)
	s, queued := l.newDay(), l.shares(l.address)
	stayers := new(big.Int).Sub(l.number(contract.PackTotalSupply()), queued)
	before := l.worth(stayers)
	realised := l.divest(t, s.QueuedShares/s.Shares)
	leaving := l.worth(queued)
	if now := l.look(); now.Cash-now.Owed < must(l.PreviewRedeem(ctx, queued)) {
		return // a position too small to trade, or margin too thin to free enough
	}
	l.send(keeper, l.fulfilTx(leaving))
	l.bounded(stayers, before, realised, leaving.Times(s.ExitCost.Fraction()))
}

func (l life) leavesAndRefills(t *rapid.T) {
	who := drawHolder(t)
	shares := drawPart(t, l.number(contract.PackMaxRedeem(who)))
	s := l.newDay()
	shares = part(shares, 99)
	stayers := new(big.Int).Sub(l.number(contract.PackTotalSupply()), shares)
	before, leaving := l.worth(stayers), l.worth(shares)
	l.send(who, l.Redeem(shares, who, who))
	// The keeper restores the split, and the quote applies to what that trades.
	share := leaving.Float() / max(s.TotalAssets, 1).Float()
	traded := l.short.At(l.price).Times(share)
	l.bounded(stayers, before, l.divest(t, share), traded.Times(s.ExitCost.Fraction()))
}

func (l life) booksHold(*rapid.T) {
	s := l.look()
	l.wantStatus(StatusOpen)
	var claims market.USD
	queued, all := new(big.Int), new(big.Int).Add(l.shares(manager), l.shares(l.address))
	for _, who := range holders {
		waiting, due := l.redemption(who)
		claims += due
		queued.Add(queued, waiting)
		all.Add(all, l.shares(who))
	}
	if queued.Cmp(l.shares(l.address)) != 0 || all.Cmp(l.number(contract.PackTotalSupply())) != 0 {
		l.t.Fatalf("the holders have %s shares, of which %s wait, and the vault is %+v", all, queued, s)
	}
	l.feesKeepToTheirRates(s)
	l.near("what is owed", s.Owed, claims, 0)
	l.near("the cash", s.Cash, l.usdc(l.address), 0)
	l.near("total assets", s.TotalAssets, s.Cash-s.Owed+s.Spot.At(l.price)+l.margin(), 3)
	if s.Owed > s.Cash {
		l.t.Fatalf("the vault owes %s and has %s", s.Owed, s.Cash)
	}
}

func (l life) everyoneLeaves() {
	l.newDay()
	l.send(owner, must(l.SetFees(Fees{}, manager)))
	everyone := append([]common.Address{manager}, holders...)
	for _, who := range everyone {
		if shares := l.shares(who); shares.Sign() > 0 {
			l.send(who, l.RequestRedemption(shares))
		}
	}
	if l.short > 0 {
		l.sellBasis(l.short, 30, 10)
	}
	l.recall(l.margin())
	if l.look().QueuedShares > 0 {
		l.send(keeper, l.fulfilTx(NoDepositCap))
	}
	for _, who := range everyone {
		if l.claimable(who) > 0 {
			l.send(who, l.Claim(who))
		}
	}
	if s := l.look(); s.Shares != 0 || s.Spot != 0 || s.Owed != 0 || l.usdc(l.address) > cent {
		l.t.Fatalf("after everyone left the vault is %+v", s)
	}
}

func (l life) cancels(t *rapid.T) {
	who := drawHolder(t)
	if waiting, _ := l.redemption(who); waiting.Sign() == 0 {
		l.reverts(who, must(l.CancelRedemption()), "NothingToCancel")
		return
	}
	before := l.holds(who)
	l.fairly(func() { l.send(who, must(l.CancelRedemption())) })
	after := l.holds(who)
	l.near("the claim after a cancellation", after.Claimable, before.Claimable, 0)
	l.atMost("shares still wait", after.QueuedShares, zero)
	l.atMost("a cancellation profits", after.Value.Units(), (before.Value + before.QueuedValue + rounding).Units())
}

func (l life) setsFees(t *rapid.T) {
	asked := Fees{market.Bps(rapid.IntRange(0, 500).Draw(t, "management")), market.Bps(rapid.IntRange(0, 3000).Draw(t, "performance"))}
	l.paysFees(t)
	l.feesKeepToTheirRates(l.look())
	l.fairly(func() { l.send(owner, must(l.SetFees(asked, manager))) })
	l.fees.asked, l.fees.askedAt = asked, l.clock.Now()
}

func (l life) paysFees(*rapid.T) {
	l.fairly(func() { l.send(stranger, must(l.PayFees())) })
	l.fees.paidAt = l.clock.Now()
	if s := l.look(); s.Fees.DueShares != 0 || s.Fees.HighWaterMark < s.SharePrice.Times(0.9999) {
		l.t.Fatalf("just after a payment the fees are %+v, at a share price of %s", s.Fees, s.SharePrice)
	}
}

func (l life) weekPasses(*rapid.T) {
	l.wait(6 * day)
	l.newDay()
}

func (l life) feesKeepToTheirRates(s Snapshot) {
	book, rates := l.fees, s.Fees.Rates
	rose := rates.Management > book.rates.Management || rates.Performance > book.rates.Performance
	if rose && l.clock.Now().Sub(book.askedAt) < 7*day || rates.Management > book.asked.Management || rates.Performance > book.asked.Performance {
		l.t.Fatalf("the rates are %+v, after %+v", rates, *book)
	}
	if s.Fees.HighWaterMark < book.highest {
		l.t.Fatalf("the high-water mark fell from %s to %s", book.highest, s.Fees.HighWaterMark)
	}
	book.rates, book.highest = rates, s.Fees.HighWaterMark
	assets := s.TotalAssets.Float()
	most := assets*rates.Management.Fraction()*l.clock.Now().Sub(book.paidAt).Hours()/year.Hours() +
		max(assets-book.highest.Float()*s.Shares, 0)*rates.Performance.Fraction()
	if due := assets * s.Fees.DueShares / (s.Shares + s.Fees.DueShares); due > most+rounding.Float() {
		l.t.Fatalf("fees of %v are due, and %+v allows %v", due, rates, most)
	}
}

// shuts checks that the stop and the allow-list move no money, and that the list keeps nobody in.
func (l life) shuts(t *rapid.T) {
	who := drawHolder(t)
	before := l.holds(who)
	l.fairly(func() {
		l.send(keeper, l.stopTx())
		l.near("what can leave in a stop", l.holds(who).MaxWithdraw, 0, 0)
		l.send(keeper, l.liftStopTx())
		l.send(owner, must(l.SetAllowList(true)))
		barred := l.holds(who)
		l.near("what a barred holder can put in", barred.MaxDeposit, 0, 0)
		l.near("what a barred holder can take out", barred.MaxWithdraw, before.MaxWithdraw, 0)
		l.send(owner, must(l.SetAllowList(false)))
	})
}

// schemes lets a stranger try any run of calls while the feeds update one at a time, also just after a rescue.
func (l life) schemes(t *rapid.T) {
	l.newDay()
	l.aside(func() {
		const purse = 20 * million
		l.entryCost, l.exitCost = 0, 0
		if rapid.Bool().Draw(t, "after a rescue") && l.short.At(l.price) > thousand {
			l.rescue(0.6, 1+float64(rapid.IntRange(-15, 1).Draw(t, "rescue move"))/100)
		}
		l.report()
		l.fund(stranger, purse)
		others, alone := l.number(contract.PackTotalSupply()), l.look().QueuedShares == 0
		before := l.worth(others)
		for range rapid.IntRange(2, 12).Draw(t, "steps") {
			switch rapid.IntRange(0, 8).Draw(t, "step") {
			case 0:
				l.setPrice(l.price)
				l.price = l.price.Times(1 + rapid.SampledFrom([]float64{-300, -30, -10, 10, 30}).Draw(t, "gap")/1e4)
				rapid.SampledFrom([]func(market.Price, time.Duration){l.setTokenFeed, l.setPerpFeed}).Draw(t, "first feed")(l.price, 0)
			case 1:
				l.setPrice(l.price)
			case 2:
				l.report()
			case 3, 4:
				l.tries(stranger, l.Deposit(drawAmount(t), stranger))
			case 5:
				l.tries(stranger, l.Redeem(l.number(contract.PackMaxRedeem(stranger)), stranger, stranger))
			case 6:
				l.tries(stranger, l.RequestRedemption(part(l.shares(stranger), 50)))
			case 7:
				l.tries(stranger, must(l.CancelRedemption()))
			case 8:
				// Another holder's exit cost would be a fair gain.
				if alone {
					l.tries(keeper, l.fulfilTx(drawAmount(t)))
				}
			}
		}
		l.setPrice(l.price)
		h := l.holds(stranger)
		l.atMost("the scheme profits", (h.USDC + h.Value + h.QueuedValue + h.Claimable).Units(), (purse + rounding).Units())
		l.atMost("the scheme costs the others", before.Units(), (l.worth(others) + rounding).Units())
	})
}

// everyoneLeavesInKind ends in a recovery with any mix of troubles. Each gets their part, and all that can move is paid.
func (l life) everyoneLeavesInKind(t *rapid.T) {
	frozen := rapid.Bool().Draw(t, "frozen token")
	l.send(stranger, Tx{l.terms.Token, tokenABI.PackSetBlocked(l.address, frozen)})
	l.send(stranger, Tx{l.terms.PerpFeed, feedABI.PackSetBroken(rapid.Bool().Draw(t, "broken feed"))})
	if rapid.Bool().Draw(t, "paused") {
		l.send(guardian, l.Pause())
	}
	if rapid.Bool().Draw(t, "false report") {
		l.report(marginOff(100 * million))
	}
	l.recover()
	l.mint(l.address, drawAmount(t))
	s := l.look()
	cash, spot := l.usdc(l.address)-s.Owed, s.Spot.At(l.price)
	for _, who := range rapid.Permutation(append([]common.Address{manager}, holders...)).Draw(t, "order") {
		before := l.holds(who)
		l.tries(who, must(l.CancelRedemption()))
		l.tries(who, l.Claim(who))
		l.tries(who, l.inKindTx(who, Forgo{Spot: frozen}))
		share := (wholeShares(before.Shares) + wholeShares(before.QueuedShares)) / s.Shares
		l.near("the cash paid", l.usdc(who)-before.USDC, before.Claimable+cash.Times(share), rounding)
		if !frozen {
			l.near("the spot paid", l.coins(who).At(l.price), spot.Times(share), 5*lot.At(l.price)+rounding)
		}
	}
	if s := l.look(); s.Shares != 0 || s.Owed != 0 || l.usdc(l.address) != 0 || !frozen && l.coins(l.address) != 0 {
		l.t.Fatalf("after everyone left in kind the vault is %+v", s)
	}
}
