package controller

import (
	"testing"
	"time"

	"basiskeeper/market"
)

const halfwayLevel = (0.02/1.02 + emergencyLevel) / 2

func chainSilent(s *scene) { s.Trouble.ChainSilentFor = ChainPatience }

// alphaAfterCut returns what a decision's cut alone would make of alpha.
func (s *scene) alphaAfterCut(d Decision) float64 {
	return market.Alpha(s.Margin, (s.Short - d.Cut.Qty).At(s.Mark))
}

func TestUnderHalfwayTheShortIsCutFirstAndOnlyToTheEmergencyLevel(t *testing.T) {
	for name, change := range map[string]func(*scene){
		"all is well":        func(*scene) {},
		"a sale is running":  func(s *scene) { s.TradeUnderWay, s.Selling = true, s.Spot/5 },
		"margin is near":     func(s *scene) { s.ToAccount, s.ArrivesIn = 200_000*usd, time.Second },
		"cash is posted":     cash(300_000),
		"cash is counted":    func(s *scene) { s.ToVault, s.Uncounted = 50_000*usd, 50_000*usd },
		"every guard is set": func(s *scene) { s.ReduceOnly, s.Unsure, s.Recovering, s.Settling = true, true, true, true },
	} {
		s := at(halfwayLevel - 0.0001).with(change)
		d := s.decide()
		if d.Reason != RescuePerpOnly || d.Side != market.PerpOnly || d.Qty != -d.Cut.Qty || d.Urgency != Urgent || d.Cut.Tolerance < 125 ||
			d.Post != s.Cash || d.Count != s.Uncounted {
			t.Errorf("%s: got %+v", name, d)
		}
		near(t, name+": alpha", s.alphaAfterCut(d), emergencyLevel)
	}
	if d := at(halfwayLevel + 0.0001).decide(); d.Side != sell || d.Cut != (Cut{}) {
		t.Errorf("over the level: %+v", d)
	}
}

func TestWithoutTheChainTheCutGoesOnToTheRescueLevel(t *testing.T) {
	for _, alpha := range []float64{0.03, 0.06} {
		s := at(alpha).with(cash(300_000)).with(chainSilent)
		d := s.decide()
		if d.Side != market.PerpOnly || d.Post > 0 {
			t.Errorf("at %v: %+v", alpha, d)
		}
		near(t, "alpha", s.alphaAfterCut(d), rescueLevel)
	}
}

func TestTheSaleGoesBesideACutThatMayNotFill(t *testing.T) {
	for name, change := range map[string]func(*scene){
		"orders are refused":       func(s *scene) { s.HedgeRefused = true },
		"the venue cannot be read": func(s *scene) { s.Blocked.Perp = true },
		"the cut has had its lead": func(s *scene) { s.Cutting = OpenCut{To: emergencyLevel, For: cutLead} },
	} {
		s := at(0.03).with(change)
		d := s.decide()
		if got, want := outcomeOf(d), (outcome{reason: Emergency, side: sell, size: 146_000, forward: 146_000}); got != want {
			t.Errorf("%s: got %+v", name, got)
		}
		near(t, name+": alpha", s.alphaAfterCut(d), emergencyLevel)
	}
}

func TestNoCutIsMadeForMarginThatMayHaveArrivedUnseen(t *testing.T) {
	s := at(0.03).with(func(s *scene) { s.ToAccount, s.Overdue = 20_000*usd, 20_000*usd })
	seen := s.decide().Cut
	s.Trouble.AccountUnseen = true
	if unseen := s.decide().Cut; seen.Qty == 0 || unseen.Qty > 0 {
		t.Errorf("cuts %s with the account seen, and %s without", seen.Qty, unseen.Qty)
	}
	s.ToAccount, s.Overdue = 5000*usd, 0
	d := s.decide()
	s.land()
	near(t, "alpha if too little has arrived", s.alphaAfterCut(d), emergencyLevel)
}

func TestACutUnderWayGoesOnToItsLevelAndEndsAfterAWick(t *testing.T) {
	cutting := func(s *scene) { s.Cutting, s.TradeUnderWay = OpenCut{To: emergencyLevel}, true }
	for _, halted := range []bool{false, true} {
		s := at(0.05).with(cutting).with(func(s *scene) { s.Halted = halted })
		near(t, "alpha", s.alphaAfterCut(s.decide()), emergencyLevel)
	}
	if d := at(0.15).with(cutting).decide(); d.Cut != (Cut{}) {
		t.Errorf("after a wick: %+v", d.Cut)
	}
	if d := at(0.03).with(func(s *scene) { s.Halted = true }).decide(); d.Acts() {
		t.Errorf("a halted keeper begins %+v", d)
	}
}

func TestWithoutAPriceACutAndAGoalAreKeptAndNothingIsDone(t *testing.T) {
	s := at(0.03).with(func(s *scene) { s.Mark, s.Goal, s.Cutting.To = 0, 0.17, 0.06 })
	if d := s.decide(); d != (Decision{Reason: NoData, Goal: 0.17, Cut: Cut{To: 0.06}}) {
		t.Errorf("got %+v", d)
	}
}

func TestACutIsNeverUnderTheVenuesMinimumOrder(t *testing.T) {
	s := sized(32, 0.062).with(chainSilent) // the rescue level is only 8 USD away
	s.Short = s.Short.Floor(s.Lot)
	if d := s.decide(); d.Cut.Qty == 0 || d.Cut.Qty == s.Short || market.Hedgeable(d.Cut.Qty, s.Lot, s.Mark) != d.Cut.Qty {
		t.Errorf("got %+v", d.Cut)
	}
}

func TestSpotThatACutUncoveredIsSoldWithoutAHedge(t *testing.T) {
	s := at(0.03)
	cut := s.decide()
	s.carryOut(cut)
	if d := s.decide(); d.Side != market.SpotOnly || d.Qty != cut.Cut.Qty || d.Cut.Qty > 0 || d.Tolerance != emergencyTolerance {
		t.Errorf("got %+v", d)
	}
}
