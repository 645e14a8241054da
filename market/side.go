package market

// Side says which legs a trade moves. The spellings are part of the JSON and metrics interface.
type Side string

// The sides of a trade.
const (
	// BuyBasis buys spot and sells the perp. It lowers alpha.
	BuyBasis Side = "buy_basis"
	// SellBasis sells spot and buys the perp back. It raises alpha.
	SellBasis Side = "sell_basis"
	// SpotOnly sells spot that no short covers.
	SpotOnly Side = "spot_only"
	// PerpOnly changes the short alone.
	PerpOnly Side = "perp_only"
)

// Purpose says why a trade or transfer was made. JSON and metrics call it the trade's reason.
type Purpose string

// The purposes of a trade.
const (
	ForOpen      Purpose = "open"
	ForLower     Purpose = "lower"
	ForUpper     Purpose = "upper"
	ForEmergency Purpose = "emergency"
	ForDeposit   Purpose = "deposit"
	ForRedeem    Purpose = "redeem"
	ForRehedge   Purpose = "rehedge"
	ForUnwind    Purpose = "unwind"
)

// Network is the pair of venues that the keeper faces.
type Network string

// The networks.
const (
	// Mainnet is Arbitrum One with Hyperliquid's mainnet.
	Mainnet Network = "mainnet"
	// Testnet is Arbitrum Sepolia with Hyperliquid's testnet.
	Testnet Network = "testnet"
)

// ChainID returns the id of the network's Arbitrum chain.
func (n Network) ChainID() uint64 {
	if n == Testnet {
		return 421614
	}
	return 42161
}

// MarginRoute is how USDC travels between the vault and the account.
type MarginRoute string

// The margin routes.
const (
	CCTP    MarginRoute = "cctp"
	Bridge2 MarginRoute = "bridge2"
)
