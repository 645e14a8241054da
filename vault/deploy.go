package vault

import (
	"github.com/ethereum/go-ethereum/common"

	"basiskeeper/internal/input"
	"basiskeeper/vault/internal/bindings"
)

// Params describes a vault to deploy. It starts empty and open, and needs no report before its first deposit.
type Params struct {
	// Name and Symbol are those of the shares.
	Name, Symbol string
	// Terms names contracts that must exist already, and price feeds that must have an answer.
	Terms Terms
	// Keeper and Guardian may be zero.
	Owner, Keeper, Guardian common.Address
	// Limits is usually DefaultLimits, adjusted.
	Limits  Limits
	Routers []common.Address
}

// DeployData returns the data of the transaction that creates the vault.
func DeployData(p Params) ([]byte, error) {
	if err := p.validate(); err != nil {
		return nil, err
	}
	t := p.Terms
	arguments := contract.PackConstructor(p.Name, p.Symbol,
		bindings.Terms{
			Usdc: t.USDC, Token: t.Token, TokenFeed: t.TokenFeed, PerpFeed: t.PerpFeed, SequencerFeed: t.SequencerFeed,
			Account: t.Account, Messenger: t.Messenger, Forwarder: t.Forwarder,
		},
		bindings.Roles{Owner: p.Owner, Keeper: p.Keeper, Guardian: p.Guardian},
		p.Limits.encode(), p.Routers)
	return append(common.FromHex(bindings.BasisVaultMetaData.Bin), arguments...), nil
}

func (p Params) validate() error {
	var none common.Address
	t := p.Terms
	for _, required := range []struct {
		name    string
		address common.Address
	}{
		{"owner", p.Owner}, {"USDC", t.USDC}, {"token", t.Token},
		{"token feed", t.TokenFeed}, {"perp feed", t.PerpFeed}, {"Hyperliquid account", t.Account},
	} {
		if required.address == none {
			return input.Errorf("the vault has no %s: give its address", required.name)
		}
	}
	switch {
	case p.Name == "" || p.Symbol == "":
		return input.Errorf("the vault's shares have no name or no symbol: give both")
	case t.Token == t.USDC:
		return input.Errorf("the vault's token is USDC itself: give the token that it is to hold as spot")
	case (t.Messenger == none) != (t.Forwarder == none):
		return input.Errorf("CCTP needs a messenger and a forwarder: give both, or neither to use Bridge2 alone")
	}
	return p.Limits.Validate()
}
