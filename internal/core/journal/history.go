package journal

import (
	"database/sql"
	"time"

	"basiskeeper/market"
)

// History is the venue's hourly prices and funding, cached so that a calibration fetches only what is new.
type History struct {
	Bars  []market.Bar
	Rates []market.FundingRate
}

func (h History) write(tx *transaction) error {
	for _, b := range h.Bars {
		if err := tx.exec(putBar, b.Time.UnixMilli(), b.Open, b.High, b.Low, b.Close); err != nil {
			return err
		}
	}
	for _, r := range h.Rates {
		if err := tx.exec(putRate, r.Time.UnixMilli(), r.Rate); err != nil {
			return err
		}
	}
	return nil
}

// History returns the cache from a time on, oldest first.
func (j *Journal) History(since time.Time) (h History, err error) {
	var ms int64
	h.Bars, err = collect(j.db, func(rows *sql.Rows) (b market.Bar, err error) {
		err = rows.Scan(&ms, &b.Open, &b.High, &b.Low, &b.Close)
		b.Time = time.UnixMilli(ms).UTC()
		return b, err
	}, `SELECT * FROM bars WHERE time_ms >= ? ORDER BY time_ms`, since.UnixMilli())
	if err != nil {
		return h, err
	}
	h.Rates, err = collect(j.db, func(rows *sql.Rows) (r market.FundingRate, err error) {
		err = rows.Scan(&ms, &r.Rate)
		r.Time = time.UnixMilli(ms).UTC()
		return r, err
	}, `SELECT * FROM rates WHERE time_ms >= ? ORDER BY time_ms`, since.UnixMilli())
	return h, err
}
