package controller

import (
	"testing"
	"time"

	"basiskeeper/market"
)

func TestEmergencyStep1PostsAllIdleCash(t *testing.T) {
	check(t, []example{
		{"enough by itself", at(0.06).with(cash(300_000)), outcome{reason: Emergency, post: 300_000}},
		{"buffer and queue included", at(0.06).with(cash(60_000)).with(queue(0.5)).with(func(s *scene) { s.CashBuffer = 0.01 }), outcome{reason: Emergency, post: 60_000}},
		{"not enough", at(0.06).with(cash(10_000)), outcome{reason: Emergency, post: 10_000, side: sell, size: 107_760, forward: 107_760}},
	})
}

func TestEmergencyStep2SellsTheBasis(t *testing.T) {
	whole := outcome{reason: Emergency, side: sell, size: 116_000, forward: 116_000}
	check(t, []example{
		{"just over the level", at(emergencyLevel + 0.0001).with(liquid(30_000)), outcome{reason: BelowLower, side: sell, size: 30_000, forward: 30_000}},
		{"for q*, whatever Q_max is", at(0.06).with(liquid(30_000)), whole},
		{"whatever else holds", at(0.06).with(func(s *scene) { s.ReduceOnly, s.Unsure, s.Recovering, s.HourRange = true, true, true, 1 }), whole},
		{"q_min waived", sized(50_000, 0.06), outcome{reason: Emergency, side: sell, size: 5_800, forward: 5_800}},
		{"margin that will be in time", at(0.06).with(func(s *scene) { s.ToAccount, s.ArrivesIn = 140_000*usd, time.Minute }), outcome{reason: TransferUnderWay}},
	})
}

func TestMarginThatIsLateOrSlowIsMadeUpForByShrinking(t *testing.T) {
	for name, change := range map[string]func(*scene){
		"overdue":        func(s *scene) { s.Overdue = 140_000 * usd },
		"too slow":       func(s *scene) { s.ToAccount, s.ArrivesIn = 140_000*usd, 6*time.Hour },
		"cannot be sent": func(s *scene) { s.Blocked.Post = true },
	} {
		s := at(0.06).with(change)
		d := s.decide()
		if d.Reason != Rescue || d.Side != sell {
			t.Errorf("%s: got %+v", name, outcomeOf(d))
		}
		s.carryOut(d)
		near(t, name+": actual alpha", s.Alpha(), rescueLevel)
		if again := s.decide(); again.Side != "" {
			t.Errorf("%s: it goes on to %+v", name, outcomeOf(again))
		}
	}
}

func TestEmergencyStep3BuysBackOnlyEnoughAndIsNotUndone(t *testing.T) {
	s := at(0.06).with(func(s *scene) { s.Blocked.Sell, s.Blocked.Post = true, true })
	d := s.decide()
	if d.Reason != RescuePerpOnly || d.Side != market.PerpOnly || d.Qty%s.Lot != 0 {
		t.Fatalf("got %+v", d)
	}
	s.carryOut(d)
	near(t, "alpha", s.Alpha(), rescueLevel)
	check(t, []example{{"while spot cannot be sold", s, outcome{reason: SpotUnsellable}}})

	s.Blocked = Blocked{}
	if sale := s.decide(); sale.Reason != SellUncovered || sale.Side != market.SpotOnly || sale.Qty != -d.Qty {
		t.Errorf("once it can be sold: %+v", sale)
	}
	if reason, _ := s.settle(t); reason != InBand || s.Spot != s.Short {
		t.Errorf("it ends in %s with %+v", reason, s.Position)
	}
}

func TestTheShortIsNotCutWhileAnEarlierStepCanWork(t *testing.T) {
	noSale := func(s *scene) { s.Blocked.Sell = true }
	check(t, []example{
		{"cash will do", at(0.06).with(cash(100_000)).with(noSale), outcome{reason: Emergency, post: 100_000}},
		{"alpha is over the level", at(0.064).with(noSale), outcome{reason: SpotUnsellable}},
	})
}

func TestEmergencyBuysBackAShortThatHasNoSpot(t *testing.T) {
	s := State{
		Position: Position{Mark: market.PriceOf(2000), Margin: market.Dollars(50_000), Short: market.Coins(475)},
		Theta:    0.02, Lot: market.Coins(0.0001), Leverage: 25,
	}
	d := Decide(&s, &Policy{Band: market.Band{Lower: 0.106, Target: 0.176, Upper: 0.6}})
	if d.Side != market.PerpOnly || d.Qty != -s.Short {
		t.Errorf("decided %+v, want the whole short bought back", d)
	}
}
