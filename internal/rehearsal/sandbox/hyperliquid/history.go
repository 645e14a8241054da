package hyperliquid

import (
	"cmp"
	"math"
	"slices"
	"time"
)

const (
	candlesServed = 5000
	minuteMs      = 60_000
	hourMs        = 60 * minuteMs
)

// intervalsMs holds the candle lengths. The venue's month is thirty days.
var intervalsMs = map[string]int64{
	"1m": minuteMs, "3m": 3 * minuteMs, "5m": 5 * minuteMs, "15m": 15 * minuteMs, "30m": 30 * minuteMs,
	"1h": hourMs, "2h": 2 * hourMs, "4h": 4 * hourMs, "8h": 8 * hourMs, "12h": 12 * hourMs,
	"1d": dayMs, "3d": 3 * dayMs, "1w": 7 * dayMs, "1M": 30 * dayMs,
}

type candle struct {
	Start    int64  `json:"t"`
	End      int64  `json:"T"`
	Coin     string `json:"s"`
	Interval string `json:"i"`
	Open     dec    `json:"o"`
	Close    dec    `json:"c"`
	High     dec    `json:"h"`
	Low      dec    `json:"l"`
	Volume   dec    `json:"v"`
	Trades   int    `json:"n"`
}

type fundingRecord struct {
	Coin        string   `json:"coin"`
	FundingRate floating `json:"fundingRate"`
	Premium     dec      `json:"premium"`
	Time        int64    `json:"time"`
}

func (v *Venue) loadPast() {
	now := v.nowMs()
	length := int64(math.MaxInt64)
	for i := 1; i < len(v.PastBars); i++ {
		length = min(length, v.PastBars[i].Time.Sub(v.PastBars[i-1].Time).Milliseconds())
	}
	for _, bar := range v.PastBars {
		if start := bar.Time.UnixMilli(); length <= now-start {
			v.candles = append(v.candles, candle{
				Start: start, End: start + length - 1,
				Open: fromFloat(bar.Open), High: fromFloat(bar.High), Low: fromFloat(bar.Low), Close: fromFloat(bar.Close),
			})
		}
	}
	for _, f := range v.PastFunding {
		if at := f.Time.UnixMilli(); at <= now {
			v.fundings = append(v.fundings, fundingRecord{Coin: v.Coin, FundingRate: floating(f.Rate), Time: at})
		}
	}
}

// recordMark keeps the mark's history in candles of a minute.
func (v *Venue) recordMark() {
	start := v.nowMs() / minuteMs * minuteMs
	v.candles = extend(v.candles, candle{Start: start, End: start + minuteMs - 1, Open: v.mark, High: v.mark, Low: v.mark, Close: v.mark})
}

// extend adds a candle, or merges it into the last if that covers its start.
func extend(candles []candle, c candle) []candle {
	if len(candles) == 0 || candles[len(candles)-1].End < c.Start {
		return append(candles, c)
	}
	last := &candles[len(candles)-1]
	last.High, last.Low, last.Close = max(last.High, c.High), min(last.Low, c.Low), c.Close
	return candles
}

func (v *Venue) firstCandleFrom(ms int64) int {
	i, _ := slices.BinarySearchFunc(v.candles, ms, func(c candle, ms int64) int { return cmp.Compare(c.Start, ms) })
	return i
}

// priceAt returns the close of the candle that covers t, or the first price known.
func (v *Venue) priceAt(t time.Time) dec {
	if after := v.firstCandleFrom(t.UnixMilli() + 1); after > 0 {
		return v.candles[after-1].Close
	}
	return v.candles[0].Open
}

// candleSnapshot includes the candle that is still forming. History that is coarser than the interval is left out.
func (v *Venue) candleSnapshot(interval string, within span) []candle {
	length, rows := intervalsMs[interval], []candle{}
	from := max(within.from()/length, v.nowMs()/length-candlesServed+1) * length
	for _, c := range v.candles[v.firstCandleFrom(from):] {
		if c.End-c.Start >= length {
			continue
		}
		c.Start = c.Start / length * length
		if c.Start > within.to() {
			break
		}
		c.End, c.Coin, c.Interval = c.Start+length-1, v.Coin, interval
		rows = extend(rows, c)
	}
	return rows
}

// span is a range of time that includes both ends.
type span struct {
	StartTime *uint64 `json:"startTime"`
	EndTime   *uint64 `json:"endTime"`
}

func (s span) from() int64 { return msOr(s.StartTime, 0) }

func (s span) to() int64 { return msOr(s.EndTime, math.MaxInt64) }

func msOr(ms *uint64, absent int64) int64 {
	if ms == nil {
		return absent
	}
	return int64(min(*ms, math.MaxInt64))
}

// page returns the oldest rows in a span, up to a limit.
func page[T any](rows []T, within span, limit int, timeOf func(T) int64) []T {
	found := []T{}
	for _, row := range rows {
		if at := timeOf(row); at >= within.from() && at <= within.to() && len(found) < limit {
			found = append(found, row)
		}
	}
	return found
}

// latest returns a copy of the last rows, which encodes as a list even when empty.
func latest[T any](rows []T, limit int) []T { return append([]T{}, rows[max(len(rows)-limit, 0):]...) }
