package market

import (
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"
)

// Why a number was refused.
var (
	ErrNotDecimal = errors.New("not a plain decimal number")
	ErrOutOfRange = errors.New("number out of range")
)

// ParseUSD reads a plain decimal. Digits beyond the unit are rounded, since venues send float noise.
func ParseUSD[T string | []byte](text T) (USD, error) { return parseFixed[USD](text, usdDecimals) }

// ParseQty reads a plain decimal, rounding as ParseUSD does.
func ParseQty[T string | []byte](text T) (Qty, error) { return parseFixed[Qty](text, qtyDecimals) }

// ParsePrice reads a plain decimal, rounding as ParseUSD does.
func ParsePrice[T string | []byte](text T) (Price, error) {
	return parseFixed[Price](text, priceDecimals)
}

func parseFixed[N ~int64, T string | []byte](text T, decimals int) (N, error) {
	digits := text
	negative := len(digits) > 0 && digits[0] == '-'
	if negative {
		digits = digits[1:]
	}
	var n, roundUp N
	seen, places := 0, -1 // places counts digits after the point, once there is one
	for i := range len(digits) {
		c := digits[i]
		switch {
		case c == '.' && places < 0:
			places = 0
			continue
		case c < '0' || c > '9':
			return 0, fmt.Errorf("%q: %w", string(text), ErrNotDecimal)
		case places == decimals && c >= '5':
			roundUp = 1
		case places >= decimals:
		case n > (math.MaxInt64-N(c-'0'))/10:
			return 0, fmt.Errorf("%q: %w", string(text), ErrOutOfRange)
		default:
			n = n*10 + N(c-'0')
		}
		seen++
		if places >= 0 {
			places++
		}
	}
	if seen == 0 {
		return 0, fmt.Errorf("%q: %w", string(text), ErrNotDecimal)
	}
	for places = max(places, 0); places < decimals; places++ {
		if n > math.MaxInt64/10 {
			return 0, fmt.Errorf("%q: %w", string(text), ErrOutOfRange)
		}
		n *= 10
	}
	if n > math.MaxInt64-roundUp {
		return 0, fmt.Errorf("%q: %w", string(text), ErrOutOfRange)
	}
	if negative {
		return -n - roundUp, nil
	}
	return n + roundUp, nil
}

// formatFixed writes the shortest exact form: no trailing zeros, bare point or exponent.
func formatFixed(n int64, decimals int) string {
	digits := strconv.FormatUint(magnitude(n), 10)
	if len(digits) <= decimals {
		digits = strings.Repeat("0", decimals+1-len(digits)) + digits
	}
	point := len(digits) - decimals
	text := digits[:point]
	if fraction := strings.TrimRight(digits[point:], "0"); fraction != "" {
		text += "." + fraction
	}
	if n < 0 {
		return "-" + text
	}
	return text
}

// String returns the shortest exact decimal.
func (u USD) String() string { return formatFixed(int64(u), usdDecimals) }

// String returns the shortest exact decimal.
func (q Qty) String() string { return formatFixed(int64(q), qtyDecimals) }

// String returns the shortest exact decimal.
func (p Price) String() string { return formatFixed(int64(p), priceDecimals) }

// Whole returns u for people: whole dollars with thousands separators.
func (u USD) Whole() string {
	dollars := int64(math.Round(u.Float()))
	text := strconv.FormatUint(magnitude(dollars), 10)
	for i := len(text) - 3; i > 0; i -= 3 {
		text = text[:i] + "," + text[i:]
	}
	if dollars < 0 {
		return "-" + text
	}
	return text
}

// MarshalJSON writes an exact JSON number of whole dollars.
func (u USD) MarshalJSON() ([]byte, error) { return []byte(u.String()), nil }

// MarshalJSON writes an exact JSON number of whole coins.
func (q Qty) MarshalJSON() ([]byte, error) { return []byte(q.String()), nil }

// MarshalJSON writes an exact JSON number of dollars per coin.
func (p Price) MarshalJSON() ([]byte, error) { return []byte(p.String()), nil }

// UnmarshalJSON reads a number or a decimal string; null leaves u as it is.
func (u *USD) UnmarshalJSON(data []byte) error { return unmarshalFixed(u, data, usdDecimals) }

// UnmarshalJSON reads a number or a decimal string; null leaves q as it is.
func (q *Qty) UnmarshalJSON(data []byte) error { return unmarshalFixed(q, data, qtyDecimals) }

// UnmarshalJSON reads a number or a decimal string; null leaves p as it is.
func (p *Price) UnmarshalJSON(data []byte) error { return unmarshalFixed(p, data, priceDecimals) }

func unmarshalFixed[N ~int64](into *N, data []byte, decimals int) error {
	if string(data) == "null" {
		return nil
	}
	if len(data) >= 2 && data[0] == '"' && data[len(data)-1] == '"' {
		data = data[1 : len(data)-1]
	}
	n, err := parseFixed[N](data, decimals)
	if err != nil {
		return err
	}
	*into = n
	return nil
}
