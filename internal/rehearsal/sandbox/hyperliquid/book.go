package hyperliquid

import "time"

const (
	bookLevels = 20
	fastLevels = 5
	bids, asks = 0, 1
)

type level struct {
	Px dec `json:"px"`
	Sz dec `json:"sz"`
	N  int `json:"n"`
}

// book is a ladder of equal levels on each side of the mark. What orders take from its top grows back at a steady rate.
type book struct {
	asset       asset
	spacing     float64 // between levels, as a share of the mark
	impactTimes float64
	levelUSD    dec
	refill      time.Duration // for a whole side
	takenUSD    [2]dec
	asOf        time.Time
}

func newBook(a asset, refill time.Duration) book {
	if a.Name == "BTC" || a.Name == "ETH" {
		return book{asset: a, spacing: 0.5e-4, impactTimes: 1, levelUSD: 250e3 * one, refill: refill}
	}
	return book{asset: a, spacing: 1.5e-4, impactTimes: 1, levelUSD: 30e3 * one, refill: refill}
}

func (b *book) regrow(now time.Time) {
	grown := scale(b.levelUSD*bookLevels, dec(min(max(now.Sub(b.asOf), 0), b.refill)), dec(b.refill))
	b.takenUSD = [2]dec{max(b.takenUSD[bids]-grown, 0), max(b.takenUSD[asks]-grown, 0)}
	b.asOf = now
}

// side returns what rests on one side, best first.
func (b *book) side(side int, mark dec, now time.Time) []level {
	b.regrow(now)
	levels := make([]level, 0, bookLevels)
	taken, px := b.takenUSD[side], mark
	for i := range bookLevels {
		away := fromFloat(mark.float() * b.spacing * b.impactTimes * (float64(i) + 0.5))
		if side == bids {
			px = min(mark-away, px-1)
			px = px.cut(b.asset.tick(px))
		} else {
			px = max(mark+away, px+1)
			step := b.asset.tick(px)
			px = (px + step - 1).cut(step)
		}
		if px <= 0 {
			break
		}
		gone := min(taken, b.levelUSD)
		taken -= gone
		if size := (b.levelUSD - gone).div(px).cut(b.asset.lot()); size > 0 {
			levels = append(levels, level{px, size, 1 + i%7})
		}
	}
	return levels
}

// take walks the book up to a limit price and returns what it met at each level.
func (b *book) take(buy bool, size, limit, mark dec, now time.Time) []level {
	side := bids
	if buy {
		side = asks
	}
	var met []level
	for _, l := range b.side(side, mark, now) {
		if size == 0 || buy && l.Px > limit || !buy && l.Px < limit {
			break
		}
		l.Sz = min(l.Sz, size)
		size -= l.Sz
		b.takenUSD[side] += l.Sz.mul(l.Px)
		met = append(met, l)
	}
	return met
}

// bookView is how a client asked to see the book.
type bookView struct {
	Fast     bool `json:"fast"`
	NSigFigs int  `json:"nSigFigs"`
	Mantissa int  `json:"mantissa"`
}

func (w bookView) valid() bool {
	return (w.NSigFigs == 0 || w.NSigFigs >= 2 && w.NSigFigs <= 5) &&
		(w.Mantissa == 0 || w.NSigFigs == 5 && (w.Mantissa == 2 || w.Mantissa == 5))
}

func (w bookView) show(side int, levels []level) []level {
	if w.NSigFigs > 0 {
		merged := levels[:0]
		for _, l := range levels {
			step := significantStep(l.Px, w.NSigFigs) * dec(max(w.Mantissa, 1))
			if side == asks {
				l.Px += step - 1
			}
			l.Px = l.Px.cut(step)
			if last := len(merged) - 1; last >= 0 && merged[last].Px == l.Px {
				merged[last].Sz += l.Sz
				merged[last].N += l.N
			} else {
				merged = append(merged, l)
			}
		}
		levels = merged
	}
	if w.Fast {
		return levels[:min(len(levels), fastLevels)]
	}
	return levels
}

type bookAnswer struct {
	Coin   string     `json:"coin"`
	Time   int64      `json:"time"`
	Levels [2][]level `json:"levels"`
}

func (v *Venue) l2Book(coin string, view bookView) bookAnswer {
	now := v.Clock.Now()
	answer := bookAnswer{coin, now.UnixMilli(), [2][]level{{}, {}}}
	if v.trades(coin) {
		for side := range answer.Levels {
			answer.Levels[side] = view.show(side, v.book.side(side, v.mark, now))
		}
	}
	return answer
}

// top returns the best bid and ask, nil where a side is empty.
func (v *Venue) top(coin string) (best [2]*level) {
	for side, levels := range v.l2Book(coin, bookView{}).Levels {
		if len(levels) > 0 {
			best[side] = &levels[0]
		}
	}
	return best
}

type assetCtx struct {
	Funding      floating `json:"funding"`
	OpenInterest dec      `json:"openInterest"`
	PrevDayPx    dec      `json:"prevDayPx"`
	DayNtlVlm    dec      `json:"dayNtlVlm"`
	Premium      *dec     `json:"premium"`
	OraclePx     dec      `json:"oraclePx"`
	MarkPx       dec      `json:"markPx"`
	MidPx        *dec     `json:"midPx"`
	ImpactPxs    *[2]dec  `json:"impactPxs"`
	DayBaseVlm   dec      `json:"dayBaseVlm"`
}

// assetCtx describes a coin. Those without a market here stand at 1, with no book.
func (v *Venue) assetCtx(coin string) assetCtx {
	if coin != v.Coin {
		return assetCtx{PrevDayPx: one, OraclePx: one, MarkPx: one}
	}
	ctx := assetCtx{
		Funding: floating(v.fundingRate), OraclePx: v.mark, MarkPx: v.mark,
		PrevDayPx: v.priceAt(v.Clock.Now().Add(-24 * time.Hour)),
	}
	for _, a := range v.accounts {
		ctx.OpenInterest += a.position.abs()
	}
	if best := v.top(coin); best[bids] != nil && best[asks] != nil {
		ctx.Premium, ctx.MidPx = new(dec), new((best[bids].Px+best[asks].Px)/2)
		ctx.ImpactPxs = &[2]dec{best[bids].Px, best[asks].Px}
	}
	return ctx
}
