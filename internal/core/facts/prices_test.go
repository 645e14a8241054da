package facts_test

import (
	"testing"
	"time"

	"basiskeeper/internal/core/command"
	"basiskeeper/internal/core/facts"
	mt "basiskeeper/internal/core/machine/machinetest"
	"basiskeeper/market"
)

func TestASilentStreamIsPolledForAndTheNewerMarkServes(t *testing.T) {
	const polled, streamed = 2100 * market.OnePrice, 2200 * market.OnePrice
	for name, c := range map[string]struct {
		answer, stream, want market.Price
	}{
		"the poll alone":       {polled, 0, polled},
		"a poll without price": {0, 0, mt.Mark},
		"the stream meanwhile": {polled, streamed, streamed},
	} {
		r := mt.New(t).Informed()
		p := &r.Facts.Prices
		read(r, false)
		mt.None[command.ReadMark](r, "while the stream speaks")
		r.Pass(5 * time.Second)
		read(r, false)
		if r.Pass(time.Second); c.stream > 0 {
			p.StreamedMark(market.Mark{Price: c.stream}, r.Turn.Now)
		}
		mt.Take[command.ReadMark](r).Finish(market.Mark{Price: c.answer}, nil)
		mt.Take[command.ReadBook](r).Finish(market.Book{Time: r.Turn.Now}, nil)
		p.Absorb(r.Turn)
		mt.Want(t, name, p.Mark.Price, c.want)
	}
}

func TestAStreamThatLagsIsLateAndDoesNotOverruleAPoll(t *testing.T) {
	r := mt.New(t).Informed()
	p := &r.Facts.Prices
	r.Pass(time.Minute)
	mt.Want(t, "silent", p.StreamHealth(r.Turn.Now, 10*time.Second), facts.Down)
	read(r, false)
	mt.Take[command.ReadMark](r).Finish(market.Mark{Price: 2 * mt.Mark}, nil)
	mt.Take[command.ReadBook](r).Finish(market.Book{Time: r.Turn.Now}, nil)
	p.Absorb(r.Turn)
	p.StreamedBook(&market.Book{Time: r.Turn.Now.Add(-30 * time.Second)}, r.Turn.Now)
	p.StreamedMark(market.Mark{Price: mt.Mark}, r.Turn.Now)
	mt.Want(t, "mark", p.Mark.Price, 2*mt.Mark)
	mt.Want(t, "lagging", p.StreamHealth(r.Turn.Now, 10*time.Second), facts.Late)
}

func TestABookOlderThanTheMarkPricesNoOrder(t *testing.T) {
	r := mt.New(t).Informed()
	p := &r.Facts.Prices
	p.TakeBook(new(mt.Book(coin)), r.Turn.Now)
	p.TakeBook(&market.Book{}, r.Turn.Now.Add(-time.Second))
	mt.Want(t, "from the newest book", p.Sweep(r.Turn.Now, true, coin).Worst, mt.Mark+market.OnePrice)
	r.Pass(3 * time.Second)
	p.StreamedMark(market.Mark{Price: mt.Mark}, r.Turn.Now)
	mt.Want(t, "from an old book", p.Sweep(r.Turn.Now, true, coin), market.Sweep{})
	p.RefreshBook(r.Turn)
	mt.Take[command.ReadBook](r).Finish(mt.Book(coin), nil)
	p.Absorb(r.Turn)
	mt.Want(t, "once it is read again", p.Sweep(r.Turn.Now, false, coin).Worst, mt.Mark-market.OnePrice)
}

func TestOnlyAnETHPerpStandsInForTheFeedThatValuesGas(t *testing.T) {
	r := mt.New(t)
	r.Chain.ETHPrice = 0
	mt.Want(t, "ETH", r.Informed().Facts.GasValue(coin), 2000*usd)
	r.Facts.Listing.Coin = "BTC"
	mt.Want(t, "BTC", r.Facts.GasValue(coin), 0)
}

func TestAPollThatIsSlowerThanTheGapBetweenPollsStillServes(t *testing.T) {
	r := mt.New(t).Informed()
	for range 3 {
		r.Pass(5 * time.Second)
		read(r, false)
	}
	first := mt.TakeAll[command.ReadMark](r)[0]
	mt.Want(t, "dropped", first.Dropped(), false)
	first.Finish(market.Mark{Price: 2 * mt.Mark}, nil)
	r.Facts.Prices.Absorb(r.Turn)
	mt.Want(t, "mark", r.Facts.Prices.Mark.Price, 2*mt.Mark)
}
