package controller

import (
	"testing"

	"basiskeeper/market"
)

func TestTermsFollowUrgencyAndWidenWithRevertsUpToTheBudget(t *testing.T) {
	type terms struct {
		urgency   Urgency
		tolerance market.Bps
		slice     market.USD
	}
	uncovered := func() *scene {
		return at(0.2).with(liquid(80_000)).with(func(s *scene) { s.Short, s.Blocked.Short = s.Short/2, true })
	}
	for name, c := range map[string]struct {
		scene   *scene
		reverts int
		want    terms
	}{
		"a redemption":               {at(0.176).with(queue(0.1)), 3, terms{Routine, 10, 20_000}},
		"under lower":                {at(0.1), 0, terms{Prompt, 10, 20_000}},
		"under lower, two reverts":   {at(0.1), 2, terms{Prompt, 40, 20_000}},
		"under lower, many reverts":  {at(0.1), 99, terms{Prompt, 70, 20_000}},
		"an emergency":               {at(0.06), 0, terms{Urgent, 100, 0}},
		"an emergency, one revert":   {at(0.06), 1, terms{Urgent, 200, 58_000}},
		"an emergency, many reverts": {at(0.06), 99, terms{Urgent, 300, 20_000}},
		"uncovered spot":             {uncovered(), 0, terms{Prompt, 100, 80_000}},
		"uncovered spot, one revert": {uncovered(), 1, terms{Prompt, 200, 40_000}},
	} {
		c.scene.Buffer, c.scene.Slice, c.scene.Trouble.SaleReverts = 10, 20_000*usd, c.reverts
		d := c.scene.decide()
		if got := (terms{d.Urgency, d.Tolerance, (d.Slice + usd/2) / usd}); got != c.want {
			t.Errorf("%s: got %+v, want %+v", name, got, c.want)
		}
	}
}

func TestTroubleBlocksAStepOnlyOnceItIsAnOutage(t *testing.T) {
	for trouble, want := range map[Trouble]Blocked{
		{ChainSilentFor: ChainPatience - 1}: {},
		{ChainSilentFor: ChainPatience}:     {Post: true, Sell: true, Buy: true, Withdraw: true, Fulfil: true, Count: true},
		{SaleFailures: 1, SaleWaits: true}:  {},
		{SaleFailures: 2, SaleWaits: true}:  {Sell: true},
		{SaleFailures: 9}:                   {},
	} {
		if got := blocked(&State{Trouble: trouble}); got != want {
			t.Errorf("%+v blocks %+v", trouble, got)
		}
	}
}

func TestASwapThatIsRefusedIsHeldUnderTheRefusalsName(t *testing.T) {
	for _, reason := range []Reason{SequencerGrace, BudgetSpent, VaultRefuses, CalldataRefused} {
		refused := func(s *scene) {
			s.Blocked.Buy, s.Trouble = true, Trouble{SaleFailures: 2, SaleWaits: true, Purchase: reason, Sale: reason}
		}
		check(t, []example{
			{"a purchase", at(0.6).with(refused), outcome{reason: reason}},
			{"a sale for solvency", at(0.1).with(refused), outcome{reason: reason}},
			{"a sale for redeemers, who are not paid in part yet", at(0.176).with(queue(0.1)).with(cash(500)).with(refused), outcome{reason: reason}},
		})
	}
}
