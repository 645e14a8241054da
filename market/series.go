package market

import "time"

// Bar is one period of prices. Time is when it opens, so Close is known one period later.
type Bar struct {
	Time                   time.Time
	Open, High, Low, Close float64
}

// FundingRate is the share of notional that longs paid shorts at one settlement.
type FundingRate struct {
	Time time.Time
	Rate float64
}

// BaseFundingRate is the hourly rate that Hyperliquid pays while the premium is small.
const BaseFundingRate = 0.0000125
