package facts_test

import (
	"testing"
	"time"

	"basiskeeper/internal/core/facts"
	"basiskeeper/internal/core/journal"
	mt "basiskeeper/internal/core/machine/machinetest"
	"basiskeeper/market"
)

const (
	usd  = market.Dollar
	coin = market.Coin
)

func order() *journal.Action {
	return &journal.Action{ShortBefore: 100 * coin, Order: market.Order{Expires: mt.Start.Add(15 * time.Second)}}
}

// boughtBack has just had 10 of its 100 coins filled, which the venue does not show yet.
func boughtBack(t *testing.T) *mt.Rig {
	r := mt.New(t).Informed()
	r.Pass(time.Second)
	r.Facts.Account.Filled(r.Turn, order(), 90*coin, -20_000*usd)
	return r
}

func TestOurFillCountsAtOnceAndIsConfirmedOnlyByTheVenue(t *testing.T) {
	r := boughtBack(t)
	a := &r.Facts.Account
	if a.Short != 90*coin || a.RawUSD != 230_000*usd || a.Confirmed(r.Turn) || !a.Source.Due(r.Turn) {
		t.Errorf("believed %+v", a)
	}
	r.Account.Short = 90 * coin
	mt.Want(t, "confirmed by an answer", r.ShowAccount() && a.Confirmed(r.Turn), true)
	r.Pass(3 * time.Second)
	mt.Want(t, "confirmed by an old answer", a.Confirmed(r.Turn), false)
}

func TestAnAnswerThatMayPredateOurFillNeverUndoesIt(t *testing.T) {
	for name, c := range map[string]struct {
		before          func(*mt.Rig)
		shown, believed market.Qty
	}{
		"lagging":                 {func(*mt.Rig) {}, 100, 90},
		"lagging after a restart": {func(r *mt.Rig) { r.Restart(r.Facts.Memory()) }, 100, 90},
		"unexplained":             {func(*mt.Rig) {}, 60, 90},
		"past the order's expiry": {func(r *mt.Rig) { r.Pass(15*time.Second + facts.ExpiryGrace) }, 100, 100},
		"explained by a liquidation that was told twice": {func(r *mt.Rig) {
			fill := market.Fill{Time: r.Turn.Now, Size: 30 * coin, Cause: market.ByLiquidation}
			r.Facts.Account.Heard([]market.Fill{fill, fill})
		}, 60, 60},
	} {
		r := boughtBack(t)
		c.before(r)
		r.Account.Short = c.shown * coin
		r.ShowAccount()
		mt.Want(t, name, r.Facts.Account.Short, c.believed*coin)
		mt.Want(t, name+": confirmed", r.Facts.Account.Confirmed(r.Turn), c.shown == c.believed)
		mt.Want(t, name+": the source is blamed", r.Facts.Account.Source.Failing(), false)
	}
}

func TestMarginThatAnAnswerFromBetweenOurFillsShowsIsCounted(t *testing.T) {
	r := boughtBack(t)
	a, second := &r.Facts.Account, order()
	second.ShortBefore = 90 * coin
	a.Filled(r.Turn, second, 85*coin, -10_000*usd)
	r.Account.Short, r.Account.RawUSD = 90*coin, 237_000*usd
	r.ShowAccount()
	mt.Want(t, "short", a.Short, 85*coin)
	mt.Want(t, "balance", a.RawUSD, 227_000*usd)
}

func TestAnAnswerThatWaitedForAnOrderServesAsSoonAsThatIsSettled(t *testing.T) {
	r := mt.New(t).Informed()
	a := &r.Facts.Account
	r.Pass(time.Second)
	r.Account.Short, r.Account.RawUSD = 90*coin, 237_000*usd
	r.AnswerAccount()
	a.Next(r.Turn, order())
	r.Pass(time.Second)
	a.Filled(r.Turn, order(), 90*coin, -20_000*usd)
	answer, ok := a.Next(r.Turn, nil)
	mt.Want(t, "taken", ok, true)
	a.Believe(answer, r.Turn.Now)
	mt.Want(t, "balance", a.RawUSD, 237_000*usd)
}

func TestReadsThatNeverShowAListedFillAreNotBelievedOverTheStream(t *testing.T) {
	r := mt.New(t).Informed()
	a, filled := &r.Facts.Account, order()
	filled.Order.ID = "ours"
	a.Filled(r.Turn, filled, 90*coin, -20_000*usd)
	a.Heard([]market.Fill{{OrderID: "ours", Cause: market.ByOrder}})
	for range 2 {
		r.Pass(time.Minute)
		mt.Want(t, "a read is taken", r.ShowAccount(), false)
		a.Streamed(r.Turn, market.Account{Time: r.Turn.Now, Short: 90 * coin})
		answer, ok := a.Next(r.Turn, nil)
		mt.Want(t, "the stream is taken", ok, true)
		a.Believe(answer, r.Turn.Now)
	}
	r.Account.Short = 90 * coin
	mt.Want(t, "a read that has moved is taken", r.ShowAccount(), true)
}

func TestAnAccountThatShowedTheFillBeforeARestartedKeeperSettledItIsNotStuck(t *testing.T) {
	r := mt.New(t)
	a, filled := &r.Facts.Account, order()
	filled.Order.ID, r.Account.Short = "ours", 90*coin
	r.Pass(time.Minute)
	r.AnswerAccount()
	a.Next(r.Turn, filled)
	a.Heard([]market.Fill{{OrderID: "ours", Cause: market.ByOrder}})
	a.Filled(r.Turn, filled, 90*coin, -20_000*usd)
	r.Pass(time.Second)
	mt.Want(t, "believed", r.ShowAccount(), true)
}

func TestAReadFromBeforeOurWithdrawalDoesNotBringTheMoneyBack(t *testing.T) {
	r := mt.New(t).Informed()
	a := &r.Facts.Account
	r.AnswerAccount()
	r.Pass(time.Second)
	a.Withdrew(r.Turn, 10_000*usd, a.Account, mt.Mark)
	if _, ok := a.Next(r.Turn, nil); ok || a.RawUSD != 240_000*usd || a.Withdrawable != 20_000*usd {
		t.Errorf("the answer was taken (%t), leaving %+v", ok, a.Account)
	}
}

func TestAShortThatMovesBesideAnUnsettledOrderWaitsForItsOutcome(t *testing.T) {
	for wait, want := range map[time.Duration]bool{time.Second: false, 21 * time.Second: true} {
		r := mt.New(t).Informed()
		r.Pass(wait)
		r.Account.Short = 90 * coin
		r.AnswerAccount()
		_, ok := r.Facts.Account.Next(r.Turn, order())
		mt.Want(t, "taken after "+wait.String(), ok, want)
	}
}

func TestAFillIsNotAppliedToAShortThatItWasNotSizedAgainst(t *testing.T) {
	for short, uncertain := range map[market.Qty]bool{90 * coin: false, 50 * coin: true} {
		r := mt.New(t)
		r.Account.Short = short
		a := &r.Informed().Facts.Account
		a.Filled(r.Turn, order(), 90*coin, -20_000*usd)
		mt.Want(t, "account", a.Account, r.Account)
		mt.Want(t, "uncertain", a.Uncertain, uncertain)
	}
}

func TestTheStreamStandsInOnlyWhileReadsHang(t *testing.T) {
	for _, hangs := range []bool{false, true} {
		r := mt.New(t).Informed()
		a := &r.Facts.Account
		if hangs {
			a.Source.Ask(r.Turn, time.Minute)
		}
		r.Pass(2 * time.Second)
		a.Streamed(r.Turn, market.Account{Time: r.Turn.Now, Short: 50 * coin})
		_, ok := a.Next(r.Turn, nil)
		mt.Want(t, "the stream's word is taken", ok, hangs)
		mt.Want(t, "a read is due", a.Source.Due(r.Turn), !hangs)
	}
}

func TestAnAccountIsUnseenOnceReadsHaveFailedForAWhile(t *testing.T) {
	r := mt.New(t).Informed()
	a, later := &r.Facts.Account, mt.Start.Add(6*time.Second)
	mt.Want(t, "merely old", a.Unseen(later), false)
	a.Source.Ask(r.Turn, 0).Fail(mt.ErrDown)
	a.Next(r.Turn, nil)
	mt.Want(t, "just failed", a.Unseen(mt.Start), false)
	mt.Want(t, "failing", a.Unseen(later), true)
}

func TestADoubtedAnswerMovesThePositionAndNotTheMargin(t *testing.T) {
	a := &mt.New(t).Informed().Facts.Account
	a.Doubt(market.Account{Short: 60 * coin}, mt.Start, mt.Mark)
	if a.Short != 60*coin || a.Margin(mt.Mark) != 50_000*usd || a.Withdrawable != 0 {
		t.Errorf("believed %+v", a.Account)
	}
}

func TestAWithdrawalThatAnAnswerHasShownIsNotSubtractedAgain(t *testing.T) {
	r := mt.New(t).Informed()
	atSend := r.Facts.Account.Account
	r.Account.RawUSD -= 10_000 * usd
	r.ShowAccount()
	r.Facts.Account.Withdrew(r.Turn, 10_000*usd, atSend, mt.Mark)
	mt.Want(t, "balance", r.Facts.Account.RawUSD, 240_000*usd)
}

func TestAStartWithAnOpenOrderKeepsTheFillsThatItsFirstAnswerPredates(t *testing.T) {
	r, second := boughtBack(t), order()
	second.ShortBefore = 90 * coin
	r.Restart(r.Facts.Memory())
	a := &r.Facts.Account
	r.AnswerAccount()
	if answer, ok := a.Next(r.Turn, second); ok {
		a.Believe(answer, r.Turn.Now)
	}
	a.Filled(r.Turn, second, 85*coin, -10_000*usd)
	if a.Short != 85*coin || a.RawUSD != 220_000*usd || a.Uncertain {
		t.Errorf("believed %+v, uncertain: %t", a.Account, a.Uncertain)
	}
}

func TestAStartDoesNotBringAWithdrawalBackByAnswersFromBeforeIt(t *testing.T) {
	r := mt.New(t).Informed()
	r.Pass(time.Minute)
	r.Facts.Account.Withdrew(r.Turn, 10_000*usd, r.Facts.Account.Account, mt.Mark)
	r.Restart(r.Facts.Memory())
	for _, stamp := range []time.Duration{-time.Minute, 30 * time.Second, 50 * time.Second} {
		r.Pass(time.Second)
		answerAt(r, mt.Start.Add(stamp))
		mt.Want(t, "balance", r.Facts.Account.RawUSD, 240_000*usd)
	}
}

func TestAStuckReadUndoesNoFillWhateverCameBetween(t *testing.T) {
	for name, between := range map[string]func(*mt.Rig){
		"a restart": func(r *mt.Rig) { r.Restart(r.Facts.Memory()) },
		"the stream's word": func(r *mt.Rig) {
			a := &r.Facts.Account
			a.Source.Ask(r.Turn, 0).Fail(mt.ErrDown)
			a.Streamed(r.Turn, market.Account{Time: r.Turn.Now, Short: 90 * coin})
			answer, _ := a.Next(r.Turn, nil)
			a.Believe(answer, r.Turn.Now)
		},
	} {
		r, filled := mt.New(t).Informed(), order()
		filled.Order.ID = "ours"
		r.Facts.Account.Filled(r.Turn, filled, 90*coin, -20_000*usd)
		r.Facts.Account.Heard([]market.Fill{{OrderID: "ours", Cause: market.ByOrder}})
		r.Pass(time.Second)
		between(r)
		r.Pass(time.Minute)
		r.ShowAccount()
		mt.Want(t, "the short after "+name, r.Facts.Account.Short, 90*coin)
	}
}
