package controller

import (
	"go/ast"
	"go/parser"
	"go/token"
	"slices"
	"strconv"
	"testing"
	"time"

	"basiskeeper/market"
)

const (
	buy  = market.BuyBasis
	sell = market.SellBasis
)

func liquid(size market.USD) func(*scene) {
	return func(s *scene) { s.BuyCost, s.SellCost = upTo(size), upTo(size) }
}

func cash(amount market.USD) func(*scene) { return func(s *scene) { s.Cash = amount * usd } }

func queue(share float64) func(*scene) { return func(s *scene) { s.QueuedShare = share } }

func flat(amount market.USD) *scene { return sized(0, 0).with(cash(amount)) }

func TestTheWorkedCases(t *testing.T) {
	check(t, []example{
		{"on the lower boundary", at(0.106), outcome{reason: InBand}},
		{"inside", at(0.30), outcome{reason: InBand}},
		{"just under upper", at(0.59), outcome{reason: InBand}},
		{"inside, with no liquidity", at(0.106).with(liquid(0)), outcome{reason: InBand}},
		{"low", at(0.1).with(liquid(200_000)), outcome{reason: BelowLower, side: sell, size: 76_000, forward: 76_000}},
		{"low and thin", at(0.1).with(liquid(30_000)), outcome{reason: BelowLower, side: sell, size: 30_000, forward: 30_000}},
		{"low and dry", at(0.1).with(liquid(9_000)), outcome{reason: Emergency, side: sell, size: 76_000, forward: 76_000}},
		{"high", at(0.6).with(liquid(500_000)), outcome{reason: AboveUpper, side: buy, size: 424_000, withdraw: 424_000}},
		{"high and dry", at(0.6).with(liquid(9_000)), outcome{reason: TooLittleDepth}},
		{"low and small", sized(50_000, 0.1).with(liquid(200_000)), outcome{reason: BelowLower, side: sell, size: 3_800, forward: 3_800}},
	})
}

func TestAPartialSaleThatLandsInsideTheBandIsTheLast(t *testing.T) {
	s := at(0.1).with(liquid(30_000))
	s.carryOut(s.decide())
	check(t, []example{{"while its proceeds travel", s, outcome{reason: TransferUnderWay}}})
	s.land()
	near(t, "alpha", s.Alpha(), 0.13)
	check(t, []example{{"after they land", s, outcome{reason: InBand}}})
}

func TestEachTradeHasItsSidesBudget(t *testing.T) {
	for budget, s := range map[market.Bps]*scene{70: at(0.1), 40: at(0.6), 300: at(0.05)} {
		if d := s.decide(); d.Budget != budget {
			t.Errorf("%s has a budget of %v, want %v", d.Reason, d.Budget, budget)
		}
	}
	if d := sized(50_000, 0.1).decide(); d.MinSize > d.Size {
		t.Errorf("q_min is not waived: %+v", d)
	}
}

func TestRow2MendsTheHedge(t *testing.T) {
	shortBy := func(coins float64) *scene { return at(0.2).with(func(s *scene) { s.Short -= market.Coins(coins) }) }
	check(t, []example{
		{"too little short", shortBy(5), outcome{reason: Rehedge, side: market.PerpOnly, size: 10_000}},
		{"too much short", shortBy(-5), outcome{reason: Rehedge, side: market.PerpOnly, size: 10_000}},
		{"under the minimum order", shortBy(0.004), outcome{reason: InBand}},
		{"a trade explains it", shortBy(5).with(func(s *scene) { s.TradeUnderWay = true }), outcome{reason: TradeUnderWay}},
		{"delisted", shortBy(400).with(func(s *scene) { s.Delisted = true }), outcome{reason: SellUncovered, side: market.SpotOnly, size: 800_000}},
		{"the venue refuses orders", shortBy(5).with(func(s *scene) { s.Blocked.Short = true }), outcome{reason: SellUncovered, side: market.SpotOnly, size: 10_000}},
		{"before row 3, and without the margin for it", at(0.1).with(func(s *scene) { s.Short -= 5 * market.Coin }),
			outcome{reason: SellUncovered, side: market.SpotOnly, size: 10_000, forward: 10_000}},
	})
	if more, less := shortBy(5).decide().Qty, shortBy(-5).decide().Qty; more != 5*market.Coin || less != -5*market.Coin {
		t.Errorf("the short changes by %s and %s, want 5 and -5", more, less)
	}
}

func TestRow3RaisesAlpha(t *testing.T) {
	low := outcome{reason: BelowLower, side: sell, size: 76_000, forward: 76_000}
	check(t, []example{
		{"idle cash goes first", at(0.1).with(cash(50_000)), outcome{reason: BelowLower, side: sell, post: 50_000, size: 34_800, forward: 34_800}},
		{"cash only up to the target alpha", at(0.1).with(cash(200_000)), outcome{reason: BelowLower, post: 92_233}},
		{"margin in transit has mended it", at(0.1).with(func(s *scene) { s.ToAccount = 20_000 * usd }), outcome{reason: TransferUnderWay}},
		{"overdue margin has not", at(0.1).with(func(s *scene) { s.Overdue = 20_000 * usd }), outcome{reason: BelowLower, side: sell, size: 59_520, forward: 59_520}},
		{"missing samples mean ask now", at(0.1).with(func(s *scene) { s.SellCost = market.CostCurve{} }), low},
		{"a guard does not block it", at(0.1).with(func(s *scene) { s.ReduceOnly, s.Unsure = true, true }), low},
		{"nor a wild hour", at(0.1).with(func(s *scene) { s.HourRange = 0.5 }), low},
		{"it pre-empts redemptions", at(0.1).with(queue(0.3)), low},
		{"and the slices of a purchase", at(0.1).with(func(s *scene) { s.Rest = at(0.6).decide() }), low},
		{"executable quotes were too dear", at(0.1).with(func(s *scene) { s.SellTooDear = true }), outcome{reason: Emergency, side: sell, size: 76_000, forward: 76_000}},
	})
}

// settle follows the rule until it holds, with each transfer landing before the next decision.
func (s *scene) settle(t *testing.T) (last Reason, paid market.USD) {
	t.Helper()
	for range 30 {
		d := s.decide()
		if !d.Acts() {
			return d.Reason, paid
		}
		if d.Fulfil > 0 {
			equity := s.Equity()
			queued := equity.Times(s.QueuedShare)
			now := min(d.Fulfil, queued)
			s.Cash, paid, s.QueuedShare = s.Cash-now, paid+now, (queued-now).Float()/max((equity-now).Float(), 1)
		}
		s.carryOut(d)
		s.land()
	}
	t.Fatalf("the rule is still acting: %+v", s.decide())
	return "", 0
}

func TestRow4RaisesCash(t *testing.T) {
	check(t, []example{
		{"a redemption", at(0.176).with(queue(0.1)), outcome{reason: Redemption, side: sell, size: 82_400}},
		{"within Q_max", at(0.176).with(queue(0.1)).with(liquid(30_000)), outcome{reason: Redemption, side: sell, size: 30_000}},
		{"cash covers it", at(0.176).with(cash(10_000)).with(queue(0.005)), outcome{reason: PayRedemption, fulfil: 10_000}},
		{"a small one waits", at(0.176).with(queue(0.005)), outcome{reason: SmallRedemption}},
		{"but only a day", at(0.176).with(queue(0.005)).with(func(s *scene) { s.QueuedFor = 24 * time.Hour }), outcome{reason: Redemption, side: sell, size: 4_120}},
		{"an unwind", at(0.176).with(func(s *scene) { s.Unwind = true }), outcome{reason: Unwinding, side: sell, size: 824_000}},
		{"a wild hour does not stop it", at(0.176).with(queue(0.1)).with(func(s *scene) { s.HourRange = 0.5 }), outcome{reason: Redemption, side: sell, size: 82_400}},
	})

	s := at(0.176).with(queue(0.1))
	if reason, paid := s.settle(t); reason != InBand || (paid-100_000*usd).Abs() > usd/100 {
		t.Errorf("a redemption ends in %s with %s paid", reason, paid)
	}
	if alpha := s.Alpha(); alpha < 0.175 || alpha > 0.177 {
		t.Errorf("a redemption leaves alpha at %.4f", alpha)
	}
	s = at(0.176).with(liquid(200_000)).with(func(s *scene) { s.Unwind = true })
	if reason, _ := s.settle(t); reason != Unwound || s.Spot != 0 || s.Short != 0 || s.Cash < 999_999*usd {
		t.Errorf("an unwind ends in %s with %+v", reason, s.Position)
	}
}

func TestRow5InvestsFreeCash(t *testing.T) {
	buffered := func(s *scene) { s.CashBuffer = 0.01 }
	check(t, []example{
		{"opening", flat(1_000_000), outcome{reason: FreeCash, side: buy, post: 176_000, size: 824_000}},
		{"the buffer stays", flat(1_000_000).with(buffered), outcome{reason: FreeCash, side: buy, post: 174_240, size: 815_760}},
		{"within Q_max", flat(1_000_000).with(liquid(50_000)), outcome{reason: FreeCash, side: buy, post: 176_000, size: 50_000}},
		{"a deposit", at(0.176).with(cash(100_000)), outcome{reason: FreeCash, side: buy, post: 17_600, size: 82_400}},
		{"high alpha needs no margin", at(0.4).with(cash(100_000)), outcome{reason: FreeCash, side: buy, size: 100_000}},
		{"low alpha takes it all", at(0.12).with(cash(20_000)), outcome{reason: FreeCash, post: 20_000}},
		{"under q_min", at(0.176).with(cash(9_999)), outcome{reason: InBand}},
		{"under q_min beyond the buffer", at(0.176).with(cash(19_000)).with(buffered), outcome{reason: InBand}},
		{"an empty buffer is not refilled", at(0.4).with(buffered), outcome{reason: InBand}},
	})
	s := flat(1_000_000).with(liquid(200_000))
	if reason, _ := s.settle(t); reason != InBand || s.Cash >= s.BuyMinSize {
		t.Errorf("opening ends in %s with %s USD idle", reason, s.Cash)
	}
	near(t, "alpha after opening", s.Alpha(), 0.176)
}

func TestRows6And7RaiseLeverage(t *testing.T) {
	free := func(cost market.Bps, on bool) func(*scene) {
		return func(s *scene) {
			s.Opportunistic, s.BuyCost = on, market.NewCostCurve(market.CostPoint{Size: 500_000 * usd, Cost: cost})
		}
	}
	check(t, []example{
		{"within Q_max", at(0.6).with(liquid(50_000)), outcome{reason: AboveUpper, side: buy, size: 50_000, withdraw: 50_000}},
		{"within what the venue releases", at(0.6).with(func(s *scene) { s.Withdrawable = 70_000 * usd }), outcome{reason: AboveUpper, side: buy, size: 70_000, withdraw: 70_000}},
		{"carry just repays K", at(0.6).with(func(s *scene) { s.Carry14d = 0.00236 }), outcome{reason: AboveUpper, side: buy, size: 424_000, withdraw: 424_000}},
		{"carry just fails to", at(0.6).with(func(s *scene) { s.Carry14d = 0.00235 }), outcome{reason: CarryTooLow}},
		{"K of 0 still wants positive carry", at(0.6).with(func(s *scene) { s.RebalanceCost, s.Carry14d = 0, 0 }), outcome{reason: CarryTooLow}},
		{"a free trade", at(0.3).with(free(0, true)), outcome{reason: Opportunity, side: buy, size: 124_000, withdraw: 124_000}},
		{"a free trade, not asked for", at(0.3).with(free(-5, false)), outcome{reason: InBand}},
		{"a cheap trade", at(0.3).with(free(0.1, true)), outcome{reason: InBand}},
		{"a free trade without carry", at(0.3).with(free(-5, true)).with(func(s *scene) { s.Carry14d = -0.001 }), outcome{reason: InBand}},
		{"a free trade before the dwell", at(0.3).with(free(-5, true)).with(func(s *scene) { s.AboveTargetFor = time.Hour }), outcome{reason: InBand}},
	})
	s := at(0.6)
	s.settle(t)
	near(t, "alpha after re-levering", s.Alpha(), 0.176)
}

func TestEachReasonToHold(t *testing.T) {
	high := func(change func(*scene)) *scene { return at(0.6).with(change) }
	for want, s := range map[Reason]*scene{
		InBand:            at(0.2),
		Flat:              flat(5),
		Unwound:           flat(1_000_000).with(func(s *scene) { s.Unwind = true }),
		NoData:            high(func(s *scene) { s.Mark = 0 }),
		Halted:            at(0.03).with(func(s *scene) { s.Halted = true }),
		ReduceOnly:        high(func(s *scene) { s.ReduceOnly = true }),
		Recovering:        high(func(s *scene) { s.Recovering = true }),
		TradeUnderWay:     high(func(s *scene) { s.TradeUnderWay = true }),
		TransferUnderWay:  high(func(s *scene) { s.ToVault = 100 * usd }),
		Settling:          high(func(s *scene) { s.Settling = true }),
		MarginStuck:       at(0.1).with(func(s *scene) { s.Overdue = 100_000 * usd }),
		SpotUnsellable:    at(0.1).with(func(s *scene) { s.Blocked.Sell = true }),
		BackingOff:        high(func(s *scene) { s.Blocked.Buy = true }),
		AwaitingQuotes:    high(func(s *scene) { s.BuyCost = market.CostCurve{} }),
		TooLittleDepth:    high(liquid(9_999)),
		TooSmall:          sized(20_000, 0.6),
		CarryTooLow:       high(func(s *scene) { s.Carry14d = -0.01 }),
		Dwelling:          high(func(s *scene) { s.AboveUpperFor = 6*time.Hour - time.Second }),
		TooVolatile:       high(func(s *scene) { s.HourRange = 0.051 }),
		SmallRedemption:   at(0.2).with(queue(0.001)),
		VaultClosed:       at(0.2).with(cash(5_000)).with(queue(0.001)).with(func(s *scene) { s.Blocked.Fulfil = true }),
		OperatorWithdraws: high(func(s *scene) { s.CanWithdraw = false }),
	} {
		if d := s.decide(); d.Reason != want || d.Acts() {
			t.Errorf("want to hold for %s, got %+v", want, outcomeOf(d))
		}
	}
	check(t, []example{
		{"the operator is told how much", high(func(s *scene) { s.CanWithdraw = false }), outcome{reason: OperatorWithdraws, asked: 424_000}},
		{"a wild hour holds an opening too", flat(1_000_000).with(func(s *scene) { s.HourRange = 0.051 }), outcome{reason: TooVolatile}},
	})
}

// The constants are read from the source, so that a new one cannot be forgotten.
func TestEveryReasonIsListedAndExplained(t *testing.T) {
	file, err := parser.ParseFile(token.NewFileSet(), "reason.go", nil, 0)
	if err != nil {
		t.Fatal(err)
	}
	var declared []Reason
	for node := range ast.Preorder(file) {
		spec, ok := node.(*ast.ValueSpec)
		if !ok {
			continue
		}
		if kind, ok := spec.Type.(*ast.Ident); ok && kind.Name == "Reason" {
			spelling, _ := strconv.Unquote(spec.Values[0].(*ast.BasicLit).Value)
			declared = append(declared, Reason(spelling))
			if Reason(spelling).Explain() == "" {
				t.Errorf("%s has no explanation", spelling)
			}
		}
	}
	slices.Sort(declared)
	if listed := slices.Sorted(slices.Values(Reasons())); !slices.Equal(declared, listed) {
		t.Errorf("declared %v, listed %v", declared, listed)
	}
}

func TestAFlatAccountsMarginIsBroughtHomeToReopen(t *testing.T) {
	check(t, []example{
		{"all of the equity is margin", at(1), outcome{reason: FreeCash, withdraw: 824_000}},
		{"too little to open with", sized(5_000, 1), outcome{reason: VaultTooSmall}},
	})
}
