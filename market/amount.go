// Package market holds the words that every other package shares: exact
// amounts, books, sides, cost curves, and what the two venues say about the
// position. It knows no network, clock or disk.
package market

import (
	"math"
	"math/big"
	"math/bits"
)

// USD is an amount of USDC in millionths, the token's own base unit.
type USD int64

// Qty is an amount of the coin in units of 1e-8, finer than any venue's lot.
type Qty int64

// Price is USD per coin in units of 1e-8.
type Price int64

// Bps is a ratio in basis points.
type Bps float64

// One whole unit of each amount.
const (
	Dollar   USD   = 1e6
	Coin     Qty   = 1e8
	OnePrice Price = 1e8
)

const (
	usdDecimals   = 6
	qtyDecimals   = 8
	priceDecimals = 8
	// valueScale turns Qty × Price into USD.
	valueScale = 1e10
)

// Dollars rounds a float to the nearest USD.
func Dollars(f float64) USD { return USD(rounded(f * float64(Dollar))) }

// Coins rounds a float to the nearest Qty.
func Coins(f float64) Qty { return Qty(rounded(f * float64(Coin))) }

// PriceOf rounds a float to the nearest Price.
func PriceOf(f float64) Price { return Price(rounded(f * float64(OnePrice))) }

// Float returns whole dollars, for statistics and ratios.
func (u USD) Float() float64 { return float64(u) / float64(Dollar) }

// Float returns whole coins, for statistics and ratios.
func (q Qty) Float() float64 { return float64(q) / float64(Coin) }

// Float returns dollars per coin, for statistics and ratios.
func (p Price) Float() float64 { return float64(p) / float64(OnePrice) }

// Fraction returns b as a share: 10 bps is 0.001.
func (b Bps) Fraction() float64 { return float64(b) / 1e4 }

// BpsOf returns part as a share of whole, or 0 when whole is 0.
func BpsOf(part, whole USD) Bps {
	if whole == 0 {
		return 0
	}
	return Bps(float64(part) / float64(whole) * 1e4)
}

// Times scales u by a ratio.
func (u USD) Times(ratio float64) USD { return USD(rounded(float64(u) * ratio)) }

// Times scales q by a ratio.
func (q Qty) Times(ratio float64) Qty { return Qty(rounded(float64(q) * ratio)) }

// Times scales p by a ratio.
func (p Price) Times(ratio float64) Price { return Price(rounded(float64(p) * ratio)) }

// Abs returns the amount without its sign.
func (u USD) Abs() USD { return max(u, -u) }

// Abs returns the amount without its sign.
func (q Qty) Abs() Qty { return max(q, -q) }

// At values q at a price, rounded toward zero.
func (q Qty) At(p Price) USD { return USD(mulDiv(int64(q), int64(p), valueScale)) }

// Buys returns the quantity worth u at a price, rounded toward zero; 0 at a price of 0.
func (u USD) Buys(p Price) Qty { return Qty(mulDiv(int64(u), valueScale, int64(p))) }

// Per returns the price at which q is worth u; 0 when q is 0.
func (u USD) Per(q Qty) Price { return Price(mulDiv(int64(u), valueScale, int64(q))) }

// Floor rounds q toward zero to a multiple of lot.
func (q Qty) Floor(lot Qty) Qty { return q - q%lot }

// Units returns q in the base units of a token with that many decimals, rounded toward zero.
func (q Qty) Units(decimals uint8) *big.Int {
	return rescale(big.NewInt(int64(q)), int(decimals)-qtyDecimals)
}

// QtyFromUnits converts a token's base units, dropping what is finer than a Qty.
func QtyFromUnits(units *big.Int, decimals uint8) (Qty, error) {
	n, err := narrow(rescale(units, qtyDecimals-int(decimals)))
	return Qty(n), err
}

// Units returns u in USDC's base units.
func (u USD) Units() *big.Int { return big.NewInt(int64(u)) }

// usdFromUnits converts USDC's base units.
func usdFromUnits(units *big.Int) (USD, error) {
	n, err := narrow(units)
	return USD(n), err
}

// rounded saturates where a conversion would flip the sign, and gives 0 for NaN.
func rounded(f float64) int64 {
	switch {
	case f >= math.MaxInt64:
		return math.MaxInt64
	case f <= -math.MaxInt64:
		return -math.MaxInt64
	case math.IsNaN(f):
		return 0
	}
	return int64(math.Round(f))
}

func narrow(n *big.Int) (int64, error) {
	if !n.IsInt64() {
		return 0, ErrOutOfRange
	}
	return n.Int64(), nil
}

func rescale(n *big.Int, powerOfTen int) *big.Int {
	factor := new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(max(powerOfTen, -powerOfTen))), nil)
	if powerOfTen < 0 {
		return factor.Quo(n, factor)
	}
	return factor.Mul(n, factor)
}

// mulDiv computes a × b ÷ c in 128 bits. It saturates where a wrapped result would flip a sign.
func mulDiv(a, b, c int64) int64 {
	if c == 0 {
		return 0
	}
	result := uint64(math.MaxInt64)
	if hi, lo := bits.Mul64(magnitude(a), magnitude(b)); hi < magnitude(c) {
		quotient, _ := bits.Div64(hi, lo, magnitude(c))
		result = min(quotient, result)
	}
	if (a < 0) != (b < 0) != (c < 0) {
		return -int64(result)
	}
	return int64(result)
}

func magnitude(n int64) uint64 {
	if n < 0 {
		return -uint64(n)
	}
	return uint64(n)
}
