// Package testnet holds the contracts that stand in for a spot market on
// Arbitrum Sepolia, which 1inch does not serve and whose pools do not follow
// the market: a play token, and a router that trades it at a Chainlink feed's
// price through the ABI of Uniswap's SwapRouter02 and QuoterV2.
//
// The router cannot mint USDC. It pays sales out of what purchases paid in, so
// after a rise it needs a plain transfer of USDC before it can buy everything
// back. Nobody can take that USDC out except by selling the play token.
package testnet

import (
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"

	"basiskeeper/vault/internal/playmarket"
)

// TokenDecimals is the play token's precision, whatever the coin.
const TokenDecimals = 18

// DeployData returns the data of the one transaction that creates the router
// and its token. The router's address is also the quoter's.
func DeployData(usdc, feed common.Address, coin string) []byte {
	return append(common.FromHex(playmarket.PlayRouterMetaData.Bin), playmarket.NewPlayRouter().PackConstructor(usdc, feed, coin)...)
}

// TokenOf returns the address of the play token that a router created.
func TokenOf(router common.Address) common.Address {
	const firstContractNonce = 1
	return crypto.CreateAddress(router, firstContractNonce)
}
