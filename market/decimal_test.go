package market

import (
	"encoding/json"
	"errors"
	"math/big"
	"regexp"
	"testing"
)

func want[T comparable](t *testing.T, what string, got, wanted T) {
	t.Helper()
	if got != wanted {
		t.Errorf("%s: got %v, want %v", what, got, wanted)
	}
}

func TestDecimalsAreReadExactly(t *testing.T) {
	for text, units := range map[string]USD{
		"0": 0, "-0.0": 0, "1": 1e6, "1.": 1e6, ".5": 5e5, "007.250": 7_250_000, "-0.000001": -1,
		"0.30000000000000004": 300_000, "0.0000005": 1, "0.00000049999": 0, "-0.9999995": -1e6,
		"9007199254.740993": 9_007_199_254_740_993, // no float64 holds it
	} {
		got, err := ParseUSD(text)
		if err != nil || got != units {
			t.Errorf("%q: got %d, %v; want %d", text, got, err, units)
		}
	}
	qty, _ := ParseQty([]byte("0.00000001"))
	price, _ := ParsePrice("2000.5")
	want(t, "a quantity", qty, 1)
	want(t, "a price", price, 200_050_000_000)
}

func TestWhatIsNotADecimalIsRefused(t *testing.T) {
	for cause, texts := range map[error][]string{
		ErrNotDecimal: {"", "-", ".", "+1", "--1", "1e3", "1,000", " 1", "1\n", "1.2.3", "NaN", "Inf", "0x10", "１", "0.1234567x"},
		ErrOutOfRange: {"9223372036855", "-9223372036855", "9223372036854.775808", "18446744073709.551617", "1000000000000000000000000"},
	} {
		for _, text := range texts {
			if got, err := ParseUSD(text); !errors.Is(err, cause) {
				t.Errorf("%q: got %s, %v; want %v", text, got, err, cause)
			}
		}
	}
}

func TestAmountsAreWrittenInTheirShortestForm(t *testing.T) {
	for got, wanted := range map[string]string{
		USD(0).String(): "0", (100 * Dollar).String(): "100", USD(-1).String(): "-0.000001", Qty(150_000_000).String(): "1.5",
		Price(1).String(): "0.00000001", USD(-1 << 63).String(): "-9223372036854.775808",
		Dollars(999.5).Whole(): "1,000", Dollars(-123_456.4).Whole(): "-123,456", Dollars(1_234_567).Whole(): "1,234,567",
	} {
		want(t, "text", got, wanted)
	}
	want(t, "a loss of under half a dollar", Dollars(-0.4).Whole(), "0")
}

func TestJSONTakesNumbersAndStrings(t *testing.T) {
	v := struct {
		U USD
		Q Qty
		P Price
	}{P: 7}
	want(t, "error", json.Unmarshal([]byte(`{"U": 9007199254.740993, "Q": "-1.5", "P": null}`), &v), nil)
	text, _ := json.Marshal(v)
	want(t, "written again", string(text), `{"U":9007199254.740993,"Q":-1.5,"P":0.00000007}`)
	for _, bad := range []string{`{"U": ""}`, `{"U": true}`, `{"U": "1e9"}`} {
		if err := json.Unmarshal([]byte(bad), &v); !errors.Is(err, ErrNotDecimal) || v.U != 9_007_199_254_740_993 {
			t.Errorf("%s: got %s, %v", bad, v.U, err)
		}
	}
}

var plainDecimal = regexp.MustCompile(`^-?([0-9]+\.?[0-9]*|\.[0-9]+)$`)

// FuzzParseQty compares the parser with exact rational arithmetic.
func FuzzParseQty(f *testing.F) {
	for _, seed := range []string{"0", "-1.5", ".000000005", "92233720367.99999999", "92233720369", "1e3", "1..", "-"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		got, err := ParseQty(text)
		if !plainDecimal.MatchString(text) {
			if err == nil {
				t.Fatalf("%q was read as %s", text, got)
			}
			return
		}
		exact, _ := new(big.Rat).SetString(text)
		units, _ := new(big.Int).SetString(exact.Mul(exact, big.NewRat(int64(Coin), 1)).FloatString(0), 10)
		switch {
		case !units.IsInt64():
			want(t, "out of range", errors.Is(err, ErrOutOfRange), true)
		case units.CmpAbs(big.NewInt(92_233_720_368*int64(Coin))) < 0:
			again, _ := ParseQty(got.String())
			if err != nil || int64(got) != units.Int64() || again != got {
				t.Fatalf("%q: got %d, %v, and %d from its own text; want %s", text, got, err, again, units)
			}
		}
	})
}
