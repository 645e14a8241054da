package setup

import (
	"context"
	"fmt"

	"basiskeeper/internal/input"
	"basiskeeper/market"
	"basiskeeper/venues/hyperliquid"
)

// MostTestnetCredit is all that one address gets over CCTP on the testnet. What is sent beyond it is lost.
const MostTestnetCredit = 1_000 * market.Dollar

// CheckOnMainnet refuses a testnet account that Circle would never credit. Without mainnet's URL it can only say so.
func (a *Account) CheckOnMainnet(ctx context.Context, mainnetURL, coin string) error {
	const loss = "margin sent over CCTP on the testnet is lost unless the account exists on Hyperliquid's mainnet"
	if mainnetURL == "" {
		fmt.Fprintf(a.out, "Not checked: %s. To check, give --mainnet-url %s\n", loss, PublicOn(market.Mainnet).Hyperliquid)
		return nil
	}
	mainnet, err := hyperliquid.New(hyperliquid.Options{URL: mainnetURL, Network: market.Mainnet, Coin: coin, Account: a.address, Clock: a.clock})
	if err != nil {
		return fmt.Errorf("--mainnet-url: %w", err)
	}
	defer mainnet.Close()
	switch exists, err := mainnet.CheckRole(ctx); {
	case err != nil:
		return fmt.Errorf("--mainnet-url: %w", err)
	case !exists:
		return input.Errorf("%s, and %s does not: send it 2 real USDC there, and run this again", loss, a.address)
	}
	fmt.Fprintf(a.out, "The account exists on mainnet, so Circle will credit it up to %s test USDC in all.\n", MostTestnetCredit)
	return nil
}
