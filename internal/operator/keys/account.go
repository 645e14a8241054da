package keys

import (
	"fmt"

	"github.com/ethereum/go-ethereum/common"

	"basiskeeper/config"
)

// AccountOf returns the Hyperliquid account that the settings name, or else the master key's, or else zero.
func AccountOf(c *config.Config) (common.Address, error) {
	if c.Account != (common.Address{}) {
		return c.Account, nil
	}
	master, err := AddressOf(c.Keys.Master)
	if err != nil {
		return master, fmt.Errorf("keys.master: %w", err)
	}
	return master, nil
}
