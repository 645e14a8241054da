package uniswap

import (
	"math/big"
	"strings"

	"github.com/ethereum/go-ethereum/accounts/abi"
	"github.com/ethereum/go-ethereum/common"
)

// contracts holds the one function of QuoterV2 and the two of SwapRouter02 that are used.
var contracts = mustParse(`[
 {"type":"function","name":"quoteExactInput",
  "inputs":[{"name":"path","type":"bytes"},{"name":"amountIn","type":"uint256"}],
  "outputs":[{"name":"amountOut","type":"uint256"},{"name":"sqrtPricesAfter","type":"uint160[]"},
             {"name":"ticksCrossed","type":"uint32[]"},{"name":"gas","type":"uint256"}]},
 {"type":"function","name":"exactInput",
  "inputs":[{"name":"params","type":"tuple","components":[
    {"name":"path","type":"bytes"},{"name":"recipient","type":"address"},
    {"name":"amountIn","type":"uint256"},{"name":"amountOutMinimum","type":"uint256"}]}]},
 {"type":"function","name":"multicall",
  "inputs":[{"name":"deadline","type":"uint256"},{"name":"calls","type":"bytes[]"}]}
]`)

func mustParse(definition string) abi.ABI {
	parsed, err := abi.JSON(strings.NewReader(definition))
	if err != nil {
		panic(err)
	}
	return parsed
}

type exactInputParams struct {
	Path             []byte
	Recipient        common.Address
	AmountIn         *big.Int
	AmountOutMinimum *big.Int
}

type quoterAnswer struct {
	AmountOut       *big.Int
	SqrtPricesAfter []*big.Int
	TicksCrossed    []uint32
	Gas             *big.Int
}

// A swap that drains a pool stops at exactly one of these prices, one step inside the protocol's range.
// The testnet's router has no pool and reports zero.
var (
	lowestSqrtPrice     = big.NewInt(4295128740)
	highestSqrtPrice, _ = new(big.Int).SetString("1461446703485210103287273052203988822378723970341", 10)
)

func drained(sqrtPrice *big.Int) bool {
	return sqrtPrice.Cmp(lowestSqrtPrice) == 0 || sqrtPrice.Cmp(highestSqrtPrice) == 0
}
