package config

import (
	"errors"
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"basiskeeper/internal/input"
	"basiskeeper/market"
	"basiskeeper/risk"
)

// set reads text into the setting's field. The error does not name the key.
func (s setting) set(text string) error {
	switch field := s.field.Addr().Interface().(type) {
	case *bool:
		return assign(field, parseBool, text)
	case *common.Address:
		return assign(field, ParseAddress, text)
	case *time.Duration:
		return assign(field, parseDuration, text)
	case *market.USD:
		return assign(field, ParseDollars, text)
	case *market.Qty:
		return assign(field, parseCoins, text)
	case *market.Bps:
		return assign(field, parseBps, text)
	case *float64:
		return assign(field, parseRatio, text)
	}
	if s.field.CanInt() || s.field.CanUint() {
		return s.setWhole(text)
	}
	s.field.SetString(text)
	return nil
}

// text writes the setting as set reads it, secrets included.
func (s setting) text() string {
	switch value := s.field.Interface().(type) {
	case Secret:
		return value.Reveal()
	case time.Duration:
		return risk.Span(value)
	}
	if s.field.CanFloat() {
		return strconv.FormatFloat(s.field.Float(), 'f', -1, 64)
	}
	return fmt.Sprint(s.field.Interface())
}

func assign[T any](field *T, parse func(string) (T, error), text string) error {
	value, err := parse(text)
	if err == nil {
		*field = value
	}
	return err
}

func (s setting) setWhole(text string) error {
	n, err := strconv.ParseUint(strings.TrimSuffix(ungrouped(text), ".0"), 10, 63)
	switch {
	case err != nil:
		return fmt.Errorf("%s is not a whole number from 0 up: write digits alone", quoted(text))
	case s.field.CanInt():
		s.field.SetInt(int64(n))
	case s.field.OverflowUint(n):
		return fmt.Errorf("%d is far too large: check the unit", n)
	default:
		s.field.SetUint(n)
	}
	return nil
}

var (
	grouped     = regexp.MustCompile(`^\d{1,3}(_\d{3})+(\.\d+)?$`)
	plainNumber = regexp.MustCompile(`^[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d{1,2})?$`)
	hexAddress  = regexp.MustCompile(`^0x[0-9a-fA-F]{40}$`)
)

// ungrouped drops the underscores of 10_000. Commas stay, and are refused, since half the world means a decimal point.
func ungrouped(text string) string {
	if grouped.MatchString(text) {
		return strings.ReplaceAll(text, "_", "")
	}
	return text
}

// parseNumber admits decimals alone: no NaN, infinity or hex.
func parseNumber(text string) (float64, bool) {
	n, err := strconv.ParseFloat(ungrouped(text), 64)
	return n, err == nil && plainNumber.MatchString(ungrouped(text))
}

func parsePercent(text string) (float64, bool) {
	number, isPercent := strings.CutSuffix(text, "%")
	n, ok := parseNumber(strings.TrimSpace(number))
	return n, ok && isPercent
}

func parseRatio(text string) (float64, error) {
	if n, ok := parseNumber(text); ok {
		return n, nil
	}
	if percent, ok := parsePercent(text); ok {
		return 0, fmt.Errorf("%s is a percentage: write the fraction %.6g", quoted(text), percent/100)
	}
	return 0, fmt.Errorf("%s is not a number: write a plain decimal with a point, such as 0.25", quoted(text))
}

func parseBps(text string) (market.Bps, error) {
	if n, ok := parseNumber(text); ok {
		return market.Bps(n), nil
	}
	if percent, ok := parsePercent(text); ok {
		return 0, fmt.Errorf("%s is a percentage: write %.6g, in basis points", quoted(text), percent*100)
	}
	return 0, fmt.Errorf("%s is not a number: write basis points with no unit, such as 40", quoted(text))
}

// parseAmount reads a decimal exactly, and through a float only if it has an exponent.
func parseAmount[N ~int64](text string, exact func(string) (N, error)) (N, bool) {
	n, ok := parseNumber(text)
	if !ok || math.Signbit(n) {
		return 0, false
	}
	digits := ungrouped(text)
	if strings.ContainsAny(digits, "eE+") {
		digits = strconv.FormatFloat(n, 'f', -1, 64)
	}
	amount, err := exact(digits)
	return amount, err == nil
}

// ParseDollars reads an amount of USDC that a person typed.
func ParseDollars(text string) (market.USD, error) {
	if usd, ok := parseAmount(text, market.ParseUSD[string]); ok {
		return usd, nil
	}
	return 0, fmt.Errorf("%s is not an amount in dollars: write a plain number with no sign, comma or suffix, such as 10000", quoted(text))
}

func parseCoins(text string) (market.Qty, error) {
	if qty, ok := parseAmount(text, market.ParseQty[string]); ok {
		return qty, nil
	}
	return 0, fmt.Errorf("%s is not an amount in whole coins: write a plain number, such as 0.002", quoted(text))
}

func parseDuration(text string) (time.Duration, error) {
	d, err := input.ParseDuration(text)
	if err != nil {
		return 0, fmt.Errorf("%s is not a duration: write a number with a unit, such as 90s, 6h or 14d", quoted(text))
	}
	return d, nil
}

func parseBool(text string) (bool, error) {
	switch strings.ToLower(text) {
	case "true", "yes", "on", "1":
		return true, nil
	case "false", "no", "off", "0":
		return false, nil
	}
	return false, fmt.Errorf("%s is not a switch: write true or false", quoted(text))
}

// ParseAddress reads an address, and checks its checksum if it has one. The error never repeats the text, which may be a key.
func ParseAddress(text string) (common.Address, error) {
	if !hexAddress.MatchString(text) {
		return common.Address{}, fmt.Errorf("the value, of %d characters, is not an address: write 0x and 40 hex digits", len(text))
	}
	address, digits := common.HexToAddress(text), text[2:]
	if digits != strings.ToLower(digits) && digits != strings.ToUpper(digits) && text != address.Hex() {
		return common.Address{}, errors.New("the address fails its checksum, so a character is mistyped: copy it again from its source")
	}
	return address, nil
}
