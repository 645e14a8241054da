package history

import (
	"errors"
	"fmt"
	"math"
	"regexp"
	"slices"
	"time"

	"basiskeeper/market"
	"basiskeeper/risk"
)

// rateUnit is what a file counts its rates in.
type rateUnit int

const (
	fraction rateUnit = iota
	percent
	signedPercent // each cell says so itself
	basisPoints
	yearly
)

var (
	yearlyName      = regexp.MustCompile(`(?i)annual|year|\bap[ry]\b|\bp\.a\.`)
	percentName     = regexp.MustCompile(`(?i)%|per ?cent|pct`)
	basisPointsName = regexp.MustCompile(`(?i)bps|\bbp\b|basis points`)
	eightHoursName  = regexp.MustCompile(`(?i)\b8[- ]?h`)
)

func unitIn(name string) rateUnit {
	switch {
	case yearlyName.MatchString(name):
		return yearly
	case percentName.MatchString(name):
		return percent
	case basisPointsName.MatchString(name):
		return basisPoints
	}
	return fraction
}

func (u rateUnit) exponent() int {
	switch u {
	case percent:
		return -2
	case basisPoints:
		return -4
	}
	return 0
}

var (
	// baseRates are what venues pay in a calm market, 0.01% in eight hours, on a schedule of 1, 4 and 8 hours.
	baseRates = []float64{0.0000125, 0.00005, 0.0001}
	// basePercents are the same rates as percentages.
	basePercents = map[time.Duration]float64{time.Hour: 0.00125, 4 * time.Hour: 0.005, 8 * time.Hour: 0.01}
)

// The median size of an hour's rate over which a file is doubted. On Hyperliquid and Binance from 2023 to 2025, that of
// BTC, ETH, LINK and DOGE stayed under 0.00044 in any day and 0.00014 in any month.
const doubtedInADay, doubtedInAMonth = 0.0005, 0.0002

const percentFix = `name the column "rate (%)", or end each rate with %`

// settleFunding checks a file's rows, and puts them in order on their hours.
func (s *sheet) settleFunding() error {
	if s.at.unit == yearly {
		return errors.New("its rates are yearly: give the fraction paid at each settlement, such as 0.0001 for 0.01%")
	}
	for i := range s.rows {
		r := &s.rows[i]
		if v := r.values; s.at.rateInOpen {
			if rate := v[openAt]; v != [4]float64{openAt: rate} && v != [4]float64{rate, rate, rate, rate} {
				return atLine(r.line, fmt.Errorf("it is a bar, and no single rate: give the columns %s", fundingLayout.wanted))
			}
			r.values, r.count = [4]float64{v[openAt]}, 1
		}
		r.micros = risk.SettlementHour(r.time()).UnixMicro()
		if err := checkRate(r.values[0]); err != nil {
			return atLine(r.line, err)
		}
	}
	if s.at.rateInOpen {
		s.at.values = s.at.values[openAt : openAt+1]
	}
	sortRows(s.rows)
	return s.dropRepeats()
}

func checkRate(rate float64) error {
	if !(math.Abs(rate) <= risk.MaxFundingRate) {
		return fmt.Errorf("%g is not a funding rate: give the fraction paid at one settlement, such as 0.0001 for 0.01%%; if it is a percentage, %s", rate, percentFix)
	}
	return nil
}

// checkUnit catches percentages that nothing marks as such, and rates for a longer time than their rows cover.
func (s *sheet) checkUnit(reading *Reading) error {
	period := min(periodOf(s.rows), 8*time.Hour)
	if period == 0 {
		return nil
	}
	if s.at.names != nil && period < 8*time.Hour && eightHoursName.MatchString(s.at.names[s.at.values[0]]) {
		return fmt.Errorf("its rates are for 8 hours, and its rows %s apart: give the fraction paid at each settlement", risk.Span(period))
	}
	if s.at.unit != fraction {
		return nil
	}
	sizes, atBase := make([]float64, len(s.rows)), 0
	for i, r := range s.rows {
		if sizes[i] = math.Abs(r.values[0]); r.values[0] == basePercents[period] && r.values[0] != 0 {
			atBase++
		}
	}
	slices.Sort(sizes)
	hourly, doubted := sizes[len(sizes)/2]/period.Hours(), doubtedInADay
	if time.Duration(len(s.rows))*period >= 28*risk.Day {
		doubted = doubtedInAMonth
	}
	yearlyPercent := 100 * hourly * risk.Year.Hours()
	switch {
	case hourly <= doubted:
	case atBase >= 3 && 20*atBase >= len(s.rows):
		return fmt.Errorf("its rates look like percentages: %d of them are %g, the usual rate in per cent, and as fractions they would pay about %.0f%% a year: %s",
			atBase, basePercents[period], yearlyPercent, percentFix)
	default:
		reading.warn("%s: its typical rate comes to %.0f%% a year, so the rates may be percentages: if they are, %s", s.name, yearlyPercent, percentFix)
	}
	return nil
}

func ratesOf(rows []row) []market.FundingRate {
	rates := make([]market.FundingRate, len(rows))
	for i, row := range rows {
		rates[i] = market.FundingRate{Time: row.time(), Rate: row.values[0]}
	}
	return rates
}
