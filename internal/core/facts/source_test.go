package facts_test

import (
	"testing"
	"time"

	"basiskeeper/internal/core/command"
	"basiskeeper/internal/core/facts"
	mt "basiskeeper/internal/core/machine/machinetest"
	"basiskeeper/market"
)

func read(r *mt.Rig, urgent bool) { r.Facts.Read(r.Turn, 5*time.Second, urgent) }

func TestHealthFollowsAgesAndRunningReads(t *testing.T) {
	r := mt.New(t)
	var s facts.Source[int]
	want := func(when string, health facts.Health) {
		t.Helper()
		mt.Want(t, when, s.Health(r.Turn, time.Minute), health)
	}
	want("unasked", facts.Late)
	call := s.Ask(r.Turn, 0)
	r.Pass(2 * time.Second)
	want("hanging", facts.Slow)
	call.Finish(1, nil)
	s.Take()
	s.Succeeded(r.Turn)
	want("answered", facts.Fresh)
	r.Pass(2 * time.Minute)
	want("old", facts.Late)
	s.Failed(r.Turn, "it", mt.ErrDown)
	s.Failed(r.Turn, "it", mt.ErrDown)
	want("failing", facts.Down)
	mt.Want(t, "warnings", len(r.Turn.Remarks), 1)
}

func TestASourceThatHangsHoldsUpNoOther(t *testing.T) {
	r := mt.New(t)
	read(r, false)
	mt.Take[command.ReadVault](r)
	for range 3 {
		mt.Take[command.ReadAccount](r).Finish(r.Account, nil)
		r.Facts.Account.Next(r.Turn, nil)
		r.Pass(10 * time.Second)
		read(r, false)
		mt.None[command.ReadVault](r, "beside the one that hangs")
	}
}

func TestAnEmergencyOrTheStreamsReturnEndsTheAccountsBackOff(t *testing.T) {
	for _, end := range []func(*mt.Rig){
		func(r *mt.Rig) { read(r, true); r.Pass(time.Second) },
		func(r *mt.Rig) { r.Facts.VenueIsBack(r.Turn) },
	} {
		r := mt.New(t)
		for range 10 {
			r.Facts.Account.Source.Ask(r.Turn, 0).Fail(mt.ErrDown)
			r.Facts.Account.Next(r.Turn, nil)
		}
		r.Pass(10 * time.Second)
		read(r, false)
		mt.None[command.ReadAccount](r, "while backing off")
		end(r)
		read(r, false)
		mt.Take[command.ReadAccount](r)
	}
}

func TestTheStreamsReturnReplacesAReadThatHangs(t *testing.T) {
	r := mt.New(t)
	read(r, false)
	hanging := mt.Take[command.ReadAccount](r)
	r.Pass(2 * time.Second)
	r.Facts.VenueIsBack(r.Turn)
	read(r, false)
	mt.Take[command.ReadAccount](r)
	mt.Want(t, "dropped", hanging.Dropped(), true)
}

func TestTheStandingIsReusedByAQuickRestartOrOneWithWorkInHand(t *testing.T) {
	for _, c := range []struct {
		age            time.Duration
		inHand, reused bool
	}{{time.Minute, false, true}, {5 * time.Minute, false, false}, {5 * time.Minute, true, true}} {
		r := mt.New(t)
		read(r, false)
		mt.Take[command.ReadStanding](r).Finish(market.Standing{Leverage: 10}, nil)
		r.Facts.Standing.Absorb(r.Turn)
		r.Pass(c.age)
		s := &facts.New(r.Turn, facts.Settings{}, r.Facts.Memory(), c.inHand).Standing
		if s.Known() != c.reused || s.Source.Due(r.Turn) == c.reused {
			t.Errorf("%+v: known is %t", c, s.Known())
		}
	}
}

func TestAnUnusableAccountAndADelistingAreEachToldOnce(t *testing.T) {
	r := mt.New(t).Informed()
	standing, listing := &r.Facts.Standing, &r.Facts.Listing
	for range 2 {
		standing.Source.Ask(r.Turn, 0).Fail(command.ErrAccountUnusable)
		standing.Absorb(r.Turn)
		listing.Source.Ask(r.Turn, 0).Finish(market.Instrument{Delisted: true}, nil)
		listing.Absorb(r.Turn)
	}
	if len(r.Turn.Remarks) != 2 || standing.Unusable == "" || standing.ReadSince(mt.Start) || !listing.Delisted {
		t.Errorf("said %+v", r.Turn.Remarks)
	}
	standing.Source.Ask(r.Turn, 0).Finish(market.Standing{Leverage: 10}, nil)
	standing.Absorb(r.Turn)
	mt.Want(t, "unusable after a good read", standing.Unusable, "")
}
