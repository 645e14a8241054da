package contracts_test

import (
	"math/big"
	"strings"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/accounts/abi"
	"github.com/ethereum/go-ethereum/common"

	"basiskeeper/internal/rehearsal/sandbox/contracts"
	"basiskeeper/internal/rehearsal/sandbox/evm"
	"basiskeeper/internal/rehearsal/simclock"
)

var (
	alice, bob, weth = common.Address{0xa}, common.Address{0xb}, common.Address{0xe}
	erc20            = contracts.NewToken()
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func newChain() *evm.Chain { return evm.New(42161, simclock.New(time.Unix(1e9, 0))) }

func newToken(chain *evm.Chain, decimals uint8) common.Address {
	return must(chain.Deploy(alice, contracts.Code(&contracts.TokenMetaData, erc20.PackConstructor("T", "T", "1", decimals))))
}

func TestSelectorsAreThePublishedOnes(t *testing.T) {
	uniswap, oneInch := contracts.NewUniswapRouter().GetABI(), contracts.NewOneInchRouter().GetABI()
	for want, method := range map[string]abi.Method{
		"04e45aaf": uniswap.Methods["exactInputSingle"],
		"b858183f": uniswap.Methods["exactInput"],
		"5ae401dc": uniswap.Methods["multicall"],
		"c6a5026a": uniswap.Methods["quoteExactInputSingle"],
		"07ed2379": oneInch.Methods["swap"],
		"feaf968c": contracts.NewFeed().GetABI().Methods["latestRoundData"],
	} {
		if got := common.Bytes2Hex(method.ID); got != want {
			t.Errorf("%s is %s, want %s", method.Sig, got, want)
		}
	}
}

func TestBlockedAddressNeitherSendsNorReceives(t *testing.T) {
	chain := newChain()
	token := newToken(chain, 6)
	must(chain.Transact(alice, token, erc20.PackMint(alice, common.Big3)))
	for _, blocked := range []common.Address{alice, bob} {
		must(chain.Transact(alice, token, erc20.PackSetBlocked(blocked, true)))
		if _, err := chain.Transact(alice, token, erc20.PackTransfer(bob, common.Big1)); err == nil || !strings.Contains(err.Error(), "blacklisted") {
			t.Errorf("with %s blocked: %v", blocked, err)
		}
		must(chain.Transact(alice, token, erc20.PackSetBlocked(blocked, false)))
		must(chain.Transact(alice, token, erc20.PackTransfer(bob, common.Big1)))
	}
}

func TestBrokenFeedReverts(t *testing.T) {
	chain, feed := newChain(), contracts.NewFeed()
	address := must(chain.Deploy(alice, contracts.Code(&contracts.FeedMetaData, feed.PackConstructor("ETH / USD", 8))))
	for _, broken := range []bool{true, false} {
		must(chain.Transact(alice, address, feed.PackSetBroken(broken)))
		if _, err := chain.Call(alice, address, feed.PackLatestRoundData()); (err != nil) != broken {
			t.Errorf("broken %v: %v", broken, err)
		}
	}
}

func TestUniswapServesOnlyPathsThatHavePools(t *testing.T) {
	chain, pool, router := newChain(), contracts.NewPool(), contracts.NewUniswapRouter()
	usdc, link := newToken(chain, 6), newToken(chain, 18)
	poolAt := must(chain.Deploy(alice, contracts.Code(&contracts.PoolMetaData, pool.PackConstructor(usdc, link, big.NewInt(3000), big.NewInt(1e14)))))
	routerAt := must(chain.Deploy(alice, contracts.Code(&contracts.UniswapRouterMetaData, router.PackConstructor(poolAt, weth))))
	must(chain.Transact(alice, poolAt, pool.PackSetPrice(big.NewInt(2e18))))
	const low, high = "0001f4", "000bb8"
	u, l, w := usdc.Hex()[2:], link.Hex()[2:], weth.Hex()[2:]
	for path, served := range map[string]bool{
		u + high + l: true, l + high + u: true, u + low + w + high + l: true, l + high + w + low + u: true,
		u + low + l: false, u + high + w + low + l: false, u + low + w: false,
	} {
		if _, err := chain.Call(alice, routerAt, router.PackQuoteExactInput(common.FromHex(path), big.NewInt(1e6))); (err == nil) != served {
			t.Errorf("%s: %v", path, err)
		}
	}
}
