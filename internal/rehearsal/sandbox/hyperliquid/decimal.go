package hyperliquid

import (
	"fmt"
	"math"
	"math/bits"
	"regexp"
	"strconv"
	"strings"
)

// dec is a price, a size or an amount of USDC, exact to eight decimals.
type dec int64

const (
	decimals     = 8
	one      dec = 1e8
	microUSD dec = 100
)

var plainNumber = regexp.MustCompile(`^(\d{1,10})(?:\.(\d{0,8})0*)?$`)

func parseDec(text string) (dec, error) {
	match := plainNumber.FindStringSubmatch(text)
	if match == nil {
		return 0, fmt.Errorf("%q is not a plain decimal", text)
	}
	units, err := strconv.ParseInt(match[1]+match[2]+strings.Repeat("0", decimals-len(match[2])), 10, 64)
	return dec(units), err
}

func fromFloat(f float64) dec { return dec(math.Round(f * float64(one))) }

func (d dec) float() float64 { return float64(d) / float64(one) }

func (d dec) abs() dec { return max(d, -d) }

func (d dec) sign() dec { return min(max(d, -1), 1) }

// cut drops what is finer than step.
func (d dec) cut(step dec) dec { return d - d%step }

func (d dec) mul(by dec) dec { return scale(d, by, one) }

func (d dec) div(by dec) dec { return scale(d, one, by) }

// scale returns a×b/c, cut toward zero. It saturates, so that an absurd order is refused for its size.
func scale(a, b, c dec) dec {
	sign := a.sign() * b.sign() * c.sign()
	hi, lo := bits.Mul64(uint64(a.abs()), uint64(b.abs()))
	if hi >= uint64(c.abs()) {
		return sign * math.MaxInt64
	}
	quotient, _ := bits.Div64(hi, lo, uint64(c.abs()))
	return sign * dec(min(quotient, math.MaxInt64))
}

// MarshalText writes the number as the venue's answers do, with at least one decimal.
func (d dec) MarshalText() ([]byte, error) {
	text := make([]byte, 0, 24)
	if d < 0 {
		text = append(text, '-')
	}
	text = strconv.AppendInt(text, int64(d.abs()/one), 10)
	point := len(text)
	text = strconv.AppendInt(text, int64(one+d.abs()%one), 10)
	text[point] = '.'
	return trimZeros(text), nil
}

// signedForm is the spelling that the venue hashes: no trailing zeros and no bare point.
func (d dec) signedForm() string {
	text, _ := d.MarshalText() // never fails
	return strings.TrimSuffix(string(text), ".0")
}

// floating is a number that the venue prints from a float, noise included: 2703997.4500000002.
type floating float64

func (f floating) MarshalText() ([]byte, error) {
	return trimZeros(strconv.AppendFloat(nil, float64(f), 'f', 10, 64)), nil
}

func (d dec) noisy() floating { return floating(d.float()) }

func trimZeros(text []byte) []byte {
	for text[len(text)-1] == '0' && text[len(text)-2] != '.' {
		text = text[:len(text)-1]
	}
	return text
}

func pow10(n int) dec { return dec(math.Pow10(n)) }
