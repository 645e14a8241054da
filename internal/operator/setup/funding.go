package setup

import (
	"fmt"
	"math"

	"github.com/ethereum/go-ethereum/common"

	"basiskeeper/config"
	"basiskeeper/market"
)

// Arrival is whether a payment has been made.
type Arrival string

// The arrivals.
const (
	ToSend  Arrival = "to send"
	Arrived Arrival = "done"
	// Unchecked could not be looked for.
	Unchecked Arrival = "not checked"
)

// Payment is money that someone must send before a keeper can trade.
type Payment struct {
	To string
	// Address is zero for an owner who has no keystore beside the config.
	Address            common.Address
	Network, What, Why string
	Arrival            Arrival
}

const enoughGas = "0.02 ETH"

// Funding lists every payment that a setup needs. capital is 0 if it is not known.
func (p *Progress) Funding(c *config.Config, capital market.USD) []Payment {
	arrival := func(read, arrived bool) Arrival {
		switch {
		case arrived:
			return Arrived
		case read:
			return ToSend
		}
		return Unchecked
	}
	hasGas := func(gas market.Qty) bool { return gas > 0 && gas >= c.Guards.MinGas }
	chain, venue, first, deposit := "Arbitrum One", "Hyperliquid", "10 USDC", "your capital in USDC"
	why, ownerRead := "the vault's first deposit", p.ChainRead && p.Owner != none
	if c.Network == market.Testnet {
		chain, venue, first, why = "Arbitrum Sepolia", "Hyperliquid testnet", "5 USDC", "the deposit, and a gift to the play router"
	}
	if capital > 0 {
		deposit = fmt.Sprintf("%s USDC", (capital + RouterGift(c, capital)).Whole())
	}
	payments := []Payment{
		{"keeper", p.Keeper, chain, enoughGas, "gas for swaps and reports", arrival(p.ChainRead, hasGas(p.KeeperGas))},
		{"account", p.Account, venue, first, "a first deposit opens it: send to the perp balance", arrival(p.VenueRead, p.AccountExists)},
		{"owner", p.Owner, chain, enoughGas, "gas to deploy and deposit", arrival(ownerRead, p.HasShares || hasGas(p.OwnerGas))},
		{"owner", p.Owner, chain, deposit, why, arrival(ownerRead, p.HasShares || p.Deposit(c, capital) >= max(capital, market.Dollar))},
	}
	if c.Network == market.Testnet {
		payments = append(payments, Payment{"account", p.Account, "Hyperliquid mainnet", "2 real USDC", "or Circle drops the testnet's margin", Unchecked})
	}
	return payments
}

// RouterGift returns what the testnet's play router needs to buy back over half of a capital's spot, and 0 on mainnet.
func RouterGift(c *config.Config, capital market.USD) market.USD {
	if c.Network != market.Testnet {
		return 0
	}
	return market.Dollars(math.Ceil(capital.Float() / 2))
}

// Deposit returns how much of a capital the owner holds, after a gift that the router has yet to get.
func (p *Progress) Deposit(c *config.Config, capital market.USD) market.USD {
	held := p.OwnerUSDC
	if p.RouterUSDC == 0 {
		held = max(held-RouterGift(c, capital), 0)
	}
	if capital > 0 {
		return min(held, capital)
	}
	return held
}

// LeastCapital returns about the smallest capital that opens a position with the preset's band.
func LeastCapital(c *config.Config) market.USD { return LeastCapitalAt(c, c.Policy().Band.Target) }

// LeastCapitalAt does so for an opening that lands at an alpha. The hundredth more allows for fees, and for the price's moves.
func LeastCapitalAt(c *config.Config, alpha float64) market.USD {
	return market.Dollars(math.Ceil(1.01 * c.Trade.BuyMinSize.Float() / ((1 - c.Trade.CashBuffer) * (1 - alpha))))
}
