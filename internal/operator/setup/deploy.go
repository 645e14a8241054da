package setup

import (
	"context"
	"fmt"
	"math/big"
	"slices"
	"strconv"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"

	"basiskeeper/config"
	"basiskeeper/internal/adapters/chain"
	"basiskeeper/internal/input"
	"basiskeeper/market"
	"basiskeeper/vault"
	"basiskeeper/vault/testnet"
)

// StartingLimits returns the limits that a new vault gets unless others are asked for.
func StartingLimits(c *config.Config) vault.Limits {
	limits, ages := vault.DefaultLimits(), c.Arbitrum.FeedAges()
	limits.MaxTokenFeedAge, limits.MaxPerpFeedAge = ages.Token, ages.Perp
	if c.Network == market.Testnet {
		// On a faucet's sums, fixed fees and a book that strays from the feeds would put most reports under review.
		limits.DailyReportMove = 2000
	}
	return limits
}

// Deploy creates a vault for the settings. On the testnet, unless a token is set, it first creates a play token and its router.
// Each contract's settings go to record as soon as it exists, so that a second run does not repeat it.
func (s *Session) Deploy(ctx context.Context, p vault.Params, record func(settings map[string]string)) error {
	c := &s.Config
	if c.Network == market.Testnet && c.Arbitrum.Token == none {
		// Whatever would stop the vault should do so before anything is paid for.
		p.Terms = TermsOf(c)
		p.Terms.Token = common.MaxAddress
		if _, err := vault.DeployData(p); err != nil {
			return err
		}
		if err := s.deployPlayMarket(ctx, record); err != nil {
			return err
		}
	}
	p.Terms = TermsOf(c)
	if c.OneInch.URL != "" {
		p.Routers = append(p.Routers, c.OneInch.Router)
	}
	if c.Uniswap.Enabled && c.Uniswap.Router != none {
		p.Routers = append(p.Routers, c.Uniswap.Router)
	}
	if len(p.Routers) == 0 {
		return input.Errorf("the vault would have no router to trade through: set oneinch.url, or uniswap.router and uniswap.quoter")
	}
	code, err := vault.DeployData(p)
	if err != nil {
		return err
	}
	s.say("Owner %s, keeper %s, guardian %s.\nMargin can only ever go to %s.", p.Owner, OrNone(p.Keeper), OrNone(p.Guardian), c.Account)
	receipt, err := s.transact(ctx, "deploy the vault", chain.Request{Data: code})
	if err != nil || !s.signs {
		return err
	}
	c.Vault = receipt.Contract
	record(map[string]string{"vault": c.Vault.Hex()})
	return nil
}

func (s *Session) deployPlayMarket(ctx context.Context, record func(map[string]string)) error {
	c := &s.Config
	if !s.signs {
		return input.Errorf("the vault's data depends on where its play token lands: deploy with a key, and name the multisig with --owner")
	}
	code := testnet.DeployData(c.Arbitrum.USDC, c.Arbitrum.TokenFeed, c.Coin)
	receipt, err := s.transact(ctx, "deploy the play token and its router", chain.Request{Data: code})
	if err != nil {
		return err
	}
	router := receipt.Contract
	c.Arbitrum.Token, c.Arbitrum.TokenDecimals = testnet.TokenOf(router), testnet.TokenDecimals
	c.Uniswap.Router, c.Uniswap.Quoter = router, router
	record(map[string]string{
		"arbitrum.token": c.Arbitrum.Token.Hex(), "arbitrum.token_decimals": strconv.Itoa(testnet.TokenDecimals),
		"uniswap.router": router.Hex(), "uniswap.quoter": router.Hex(),
	})
	return nil
}

// FundRouter gives the play router USDC, which it needs to buy the token back after a rise.
func (s *Session) FundRouter(ctx context.Context, amount market.USD) error {
	if s.Config.Network != market.Testnet {
		return input.Errorf("only the testnet's play router takes gifts: on mainnet the USDC would be lost")
	}
	routers, err := s.Vault.Routers(ctx)
	if err != nil {
		return err
	}
	terms := s.Vault.Terms()
	play := slices.IndexFunc(routers, func(router common.Address) bool { return testnet.TokenOf(router) == terms.Token })
	if play < 0 {
		return input.Errorf("this vault does not trade through a play router: there is nothing to fund")
	}
	return s.Do(ctx, fmt.Sprintf("give the play router %s USDC", amount), vault.Tx{To: terms.USDC, Data: transferData(routers[play], amount.Units())})
}

func transferData(to common.Address, units *big.Int) []byte {
	return slices.Concat(crypto.Keccak256([]byte("transfer(address,uint256)"))[:4], common.BytesToHash(to[:]).Bytes(), common.BigToHash(units).Bytes())
}

// OrNone writes an address that may be unset.
func OrNone(address common.Address) string {
	if address == none {
		return "none"
	}
	return address.Hex()
}
