package doctor

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/ethereum/go-ethereum"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/ethereum/go-ethereum/rpc"

	"basiskeeper/internal/adapters/chain"
	"basiskeeper/internal/operator/keys"
	"basiskeeper/market"
)

func (e *exam) checkChain(ctx context.Context) {
	if !e.checkNodes(ctx) {
		e.nodeDown = true
		return
	}
	for _, check := range []func(context.Context){
		e.checkVault, e.checkRoles, e.checkLimits, e.checkTokens, e.checkFeeds, e.checkSequencer, e.checkCode, e.checkGas, e.checkKeeperCalls,
	} {
		if !e.nodeDown {
			check(ctx)
		}
	}
}

// lacks reports whether the node says that an address has no such function. That tells a wrong address from an outage.
func (e *exam) lacks(ctx context.Context, address common.Address, signatures ...string) bool {
	for _, signature := range signatures {
		answer, err := e.node.CallContract(ctx, ethereum.CallMsg{To: &address, Data: crypto.Keccak256([]byte(signature))[:4]}, nil)
		if refusal, refused := errors.AsType[rpc.Error](err); refused && strings.Contains(refusal.Error(), "revert") || err == nil && len(answer) == 0 {
			return true
		} else if err != nil {
			break
		}
	}
	return false
}

func (e *exam) checkTokens(ctx context.Context) {
	const usdcDecimals = 6
	e.checkToken(ctx, "usdc", e.terms.USDC, "USDC", usdcDecimals)
	e.checkToken(ctx, "token", e.terms.Token, e.c.Coin, e.c.Arbitrum.TokenDecimals)
}

func (e *exam) checkToken(ctx context.Context, name string, address common.Address, symbol string, decimals uint8) {
	if address == none {
		e.skip(name, "none is set; on the testnet, keeper vault deploy makes one")
		return
	}
	if e.nodeDown {
		return
	}
	fix := "correct arbitrum." + name
	switch token, err := chain.ReadToken(ctx, e.node, address); {
	case err != nil && e.lacks(ctx, address, "decimals()", "symbol()"):
		e.add(name, Fail, fmt.Sprintf("%s is not a token on this chain", address), fix)
	case !e.fromNode(name, err):
	case token.Decimals != decimals:
		e.add(name, Fail, fmt.Sprintf("%q has %d decimals, and %d are expected", token.Symbol, token.Decimals, decimals), fix+", or arbitrum.token_decimals")
	case !strings.Contains(strings.ToUpper(token.Symbol), strings.ToUpper(symbol)):
		e.add(name, Warn, fmt.Sprintf("%s calls itself %q, which does not look like %s", address, token.Symbol, symbol), fix+" if it is the wrong token")
	default:
		e.ok(name, "%q, %d decimals, at %s", token.Symbol, token.Decimals, address)
	}
}

// checkCode looks at the contracts that the settings put to use and that no other check calls.
func (e *exam) checkCode(ctx context.Context) {
	const name = "contracts"
	c := e.c
	var found []string
	faults := len(e.checks)
	for _, contract := range []struct {
		key     string
		address common.Address
		used    bool
	}{
		{"oneinch.router", c.OneInch.Router, c.OneInch.URL != ""},
		{"uniswap.router", c.Uniswap.Router, c.Uniswap.Enabled},
		{"uniswap.quoter", c.Uniswap.Quoter, c.Uniswap.Enabled},
		{"margin.cctp_messenger", e.terms.Messenger, c.Margin.Route != market.Bridge2},
		{"margin.bridge", c.Margin.Bridge, c.Margin.Route != market.CCTP},
	} {
		if !contract.used || contract.address == none {
			continue
		}
		code, err := e.node.CodeAt(ctx, contract.address, nil)
		if !e.fromNode(name, err) {
			return
		}
		if found = append(found, contract.key); len(code) == 0 {
			e.add(name, Fail, fmt.Sprintf("%s, %s, has no code on this chain", contract.key, contract.address), "correct "+contract.key)
		}
	}
	if len(found) > 0 && len(e.checks) == faults {
		e.ok(name, "there is code at %s", strings.Join(found, ", "))
	}
}

func (e *exam) checkGas(ctx context.Context) {
	const name, etherDecimals = "gas", 18
	keeper := keys.Address(e.Keys.Keeper)
	if keeper == none {
		e.skip(name, "a dry run pays none")
		return
	}
	wei, err := e.node.BalanceAt(ctx, keeper, nil)
	if !e.fromNode(name, err) {
		return
	}
	switch ether, err := market.QtyFromUnits(wei, etherDecimals); {
	case err != nil:
		e.ok(name, "the keeper key has more ETH than can be counted")
	case ether == 0 || ether < e.c.Guards.MinGas:
		e.add(name, Warn, fmt.Sprintf("the keeper key has %s ETH, and guards.min_gas_eth is %s", ether, e.c.Guards.MinGas), fmt.Sprintf("send ETH on Arbitrum to %s", keeper))
	default:
		e.ok(name, "the keeper key has %s ETH", ether)
	}
}
