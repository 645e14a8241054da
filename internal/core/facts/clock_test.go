package facts_test

import (
	"testing"
	"time"

	"basiskeeper/internal/core/command"
	"basiskeeper/internal/core/facts"
	mt "basiskeeper/internal/core/machine/machinetest"
	"basiskeeper/market"
)

// answerAt has a read of the account answered with a stamp, and reports whether it is taken.
func answerAt(r *mt.Rig, stamp time.Time) bool {
	a := &r.Facts.Account
	a.Source.Ask(r.Turn, 0).Finish(market.Account{Time: stamp}, nil)
	answer, ok := a.Next(r.Turn, nil)
	if ok {
		a.Believe(answer, r.Turn.Now)
	}
	return ok
}

func skew(r *mt.Rig) time.Duration { return r.Facts.Clock.At(r.Turn.Now).Sub(r.Turn.Now) }

func TestALagIsNotTakenForSkewHoweverLongItLasts(t *testing.T) {
	for _, ours := range []time.Duration{-40 * time.Second, 0, 3 * time.Second} {
		r := mt.New(t)
		answerAt(r, r.Turn.Now.Add(ours))
		for range 6 * 60 {
			r.Pass(time.Minute)
			answerAt(r, r.Turn.Now.Add(ours-30*time.Second))
		}
		a := &r.Facts.Account
		mt.Want(t, "skew", skew(r), ours)
		mt.Want(t, "age", r.Turn.Now.Sub(a.ToldAt(r.Turn.Now)), 30*time.Second)
		mt.Want(t, "health", a.Source.Health(r.Turn, time.Minute), facts.Late)
		mt.Want(t, "confirmed", a.Confirmed(r.Turn), false)
	}
}

func TestAClockThatDriftsIsFollowed(t *testing.T) {
	r := mt.New(t)
	var drift time.Duration
	for range 30 * 24 {
		r.Pass(time.Hour)
		drift -= 360 * time.Millisecond
		answerAt(r, r.Turn.Now.Add(drift))
	}
	mt.Want(t, "skew", skew(r), drift)
}

func TestAnAnswerThatIsRepeatedGrowsOldEvenIfItWasTheFirst(t *testing.T) {
	r, stamp := mt.New(t), mt.Start.Add(-time.Hour)
	for range 3 {
		answerAt(r, stamp)
		r.Pass(10 * time.Second)
	}
	mt.Want(t, "told at", r.Facts.Account.ToldAt(r.Turn.Now), mt.Start)
	mt.Want(t, "unreachable", r.Facts.Account.Unreachable(r.Turn.Now, time.Minute), true)
}

func TestAnOlderAnswerIsNeverTaken(t *testing.T) {
	r := mt.New(t).Informed()
	r.Pass(time.Hour)
	mt.Want(t, "taken", answerAt(r, mt.Start.Add(-time.Minute)), false)
}

func TestAStampFromTheFutureIsGivenUpOnceTheVenueSidesWithOurClock(t *testing.T) {
	r := mt.New(t).Informed()
	answerAt(r, mt.Start.Add(time.Hour))
	for _, want := range []bool{false, false, true} {
		r.Pass(10 * time.Second)
		mt.Want(t, "taken", answerAt(r, r.Turn.Now.Add(4*time.Second)), want)
	}
	mt.Want(t, "skew", skew(r), 4*time.Second)
}

func TestARestartKnowsTheVenuesClockForAnHour(t *testing.T) {
	for stopped, want := range map[time.Duration]time.Duration{time.Minute: 2 * time.Second, 2 * time.Hour: -4 * time.Minute} {
		r := mt.New(t)
		answerAt(r, mt.Start.Add(2*time.Second))
		r.Pass(stopped)
		r.Restart(r.Facts.Memory())
		answerAt(r, r.Turn.Now.Add(-4*time.Minute))
		mt.Want(t, "skew", skew(r), want)
	}
}

func TestALateAnswerDoesNotUndoAWithdrawal(t *testing.T) {
	r := mt.New(t).Informed()
	r.Pass(time.Minute)
	r.Facts.Account.Withdrew(r.Turn, 10_000*usd, r.Facts.Account.Account, mt.Mark)
	r.Pass(time.Second)
	mt.Want(t, "taken", answerAt(r, r.Turn.Now.Add(-8*time.Second)), false)
}

func TestAPolledMarkIsAsLateAsTheBookBesideIt(t *testing.T) {
	r := mt.New(t).Informed()
	r.Pass(time.Minute)
	read(r, false)
	mt.Take[command.ReadMark](r).Finish(market.Mark{Price: mt.Mark / 2}, nil)
	r.Facts.Prices.Absorb(r.Turn)
	mt.Take[command.ReadBook](r).Finish(market.Book{Time: mt.Start.Add(-time.Minute)}, nil)
	r.Facts.Prices.Absorb(r.Turn)
	mt.Want(t, "mark", r.Facts.Prices.Mark.Price, mt.Mark)
}

func TestANewConnectionsMarkWaitsForABookToDateIt(t *testing.T) {
	r := mt.New(t).Informed()
	p := &r.Facts.Prices
	p.StreamedBook(&market.Book{Time: mt.Start}, mt.Start)
	r.Pass(time.Second)
	p.Connected()
	p.StreamedMark(market.Mark{Price: mt.Mark / 2}, r.Turn.Now)
	mt.Want(t, "before a book", p.Mark.Price, mt.Mark)
	p.StreamedBook(&market.Book{Time: r.Turn.Now}, r.Turn.Now)
	p.StreamedMark(market.Mark{Price: 2 * mt.Mark}, r.Turn.Now)
	mt.Want(t, "after one", p.Mark.Price, 2*mt.Mark)
}

func TestALateStreamIsRedialledLessAndLessOften(t *testing.T) {
	r := mt.New(t).Informed()
	for range 20 * 60 {
		r.Pass(time.Second)
		r.Facts.Prices.StreamedBook(&market.Book{Time: r.Turn.Now.Add(-time.Minute)}, r.Turn.Now)
		read(r, false)
	}
	mt.Want(t, "redials in 20 minutes", len(mt.TakeAll[command.Redial](r)), 7)
}

func TestTheFeedStandsInOnlyIfItIsFreshAndNewerThanAStaleMark(t *testing.T) {
	for name, c := range map[string]struct {
		after                  time.Duration
		trusted, stopped, want bool
	}{
		"a fresh mark": {10 * time.Second, true, false, false}, "a stale mark": {time.Minute, true, false, true},
		"a feed that the vault distrusts": {time.Minute, false, false, false}, "a feed that has stopped": {time.Minute, true, true, false},
	} {
		r := mt.New(t).Informed()
		r.Pass(c.after)
		r.Chain.Vault.PricesFresh, r.Chain.StaleFeeds.Perp = c.trusted, c.stopped
		r.ShowVault()
		mt.Want(t, name, r.Facts.FollowsFeed(r.Turn.Now), c.want)
	}
}

func TestAPaperAccountSaysNothingOfTheVenuesClock(t *testing.T) {
	r := mt.New(t)
	r.Facts = facts.New(r.Turn, facts.Settings{PaperAccount: true, PriceAge: 15 * time.Second}, facts.Memory{}, false)
	r.Informed().Facts.Prices.StreamedBook(&market.Book{Time: mt.Start.Add(-time.Minute)}, mt.Start)
	mt.Want(t, "the book's time", r.Facts.Prices.BookAt, mt.Start)
}

func TestTheChainSaysWhetherOurClockIsWrongOrTheVenueIsLate(t *testing.T) {
	for chainBehind, want := range map[time.Duration]time.Duration{0: -2 * time.Second, 4 * time.Minute: -4 * time.Minute, time.Hour: -4 * time.Minute} {
		r := mt.New(t)
		showHead(r, mt.Start.Add(-chainBehind))
		answerAt(r, mt.Start.Add(-4*time.Minute))
		mt.Want(t, "skew", skew(r), want)
	}
}

func TestTheFeedStandsInForAMarkThatCameLateBeforeThatIsStale(t *testing.T) {
	for lag, want := range map[time.Duration]bool{5 * time.Second: false, 12 * time.Second: true} {
		r := mt.New(t).Informed()
		r.Pass(time.Minute)
		r.Chain.Vault.PricesFresh = true
		r.ShowVault()
		r.Facts.Prices.StreamedBook(&market.Book{Time: r.Turn.Now.Add(-lag)}, r.Turn.Now)
		r.Facts.Prices.StreamedMark(market.Mark{Price: mt.Mark}, r.Turn.Now)
		mt.Want(t, "follows at "+lag.String(), r.Facts.FollowsFeed(r.Turn.Now), want)
	}
}
