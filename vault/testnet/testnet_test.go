package testnet_test

import (
	"bytes"
	"math/big"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"basiskeeper/internal/rehearsal/sandbox/contracts"
	"basiskeeper/internal/rehearsal/sandbox/evm"
	"basiskeeper/internal/rehearsal/simclock"
	"basiskeeper/vault/internal/playmarket"
	"basiskeeper/vault/testnet"
)

var (
	now       = time.Date(2025, 5, 8, 0, 0, 0, 0, time.UTC)
	trader    = common.HexToAddress("0x7ade")
	erc20     = contracts.NewToken()
	routerABI = playmarket.NewPlayRouter()
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

type rig struct {
	*evm.Chain
	usdc, feed, router, token common.Address
}

// newRig prices the token at 2,000 USD, and gives the trader 2,000 USDC.
func newRig() rig {
	r := rig{Chain: evm.New(421614, simclock.New(now))}
	r.usdc = must(r.Deploy(trader, contracts.Code(&contracts.TokenMetaData, erc20.PackConstructor("USDC", "USDC", "2", 6))))
	r.feed = must(r.Deploy(trader, contracts.Code(&contracts.FeedMetaData, contracts.NewFeed().PackConstructor("ETH / USD", 8))))
	r.router = must(r.Deploy(trader, testnet.DeployData(r.usdc, r.feed, "ETH")))
	r.token = testnet.TokenOf(r.router)
	r.setPrice(2000e8)
	must(r.Transact(trader, r.usdc, erc20.PackMint(trader, big.NewInt(2000e6))))
	must(r.Transact(trader, r.usdc, erc20.PackApprove(r.router, big.NewInt(2000e6))))
	return r
}

func (r rig) setPrice(answer int64) {
	must(r.Transact(trader, r.feed, contracts.NewFeed().PackSet(big.NewInt(answer), 1, 1)))
}

func (r rig) held(token common.Address) int64 {
	return must(erc20.UnpackBalanceOf(must(r.Call(trader, token, erc20.PackBalanceOf(trader))))).Int64()
}

func path(from, to common.Address) []byte { return append(append(from[:], 0, 1, 0xf4), to[:]...) }

func swap(path []byte, amount, least int64) []byte {
	return routerABI.PackExactInput(playmarket.UniswapFacadeExactInputParams{Path: path, Recipient: trader, AmountIn: big.NewInt(amount), AmountOutMinimum: big.NewInt(least)})
}

func TestTradesAtTheFeedAndPaysSalesFromWhatItHolds(t *testing.T) {
	const bought = 0.9995e18
	r := newRig()
	if got := must(erc20.UnpackDecimals(must(r.Call(trader, r.token, erc20.PackDecimals())))); got != testnet.TokenDecimals {
		t.Errorf("%d decimals", got)
	}
	quote := must(routerABI.UnpackQuoteExactInput(must(r.Call(trader, r.router, routerABI.PackQuoteExactInput(path(r.usdc, r.token), big.NewInt(2000e6))))))
	must(r.Transact(trader, r.router, routerABI.PackMulticall(big.NewInt(now.Unix()), [][]byte{swap(path(r.usdc, r.token), 2000e6, bought)})))
	if quote.AmountOut.Int64() != bought || r.held(r.token) != bought || r.held(r.usdc) != 0 {
		t.Fatalf("quoted %s, holds %d and %d USDC", quote.AmountOut, r.held(r.token), r.held(r.usdc))
	}

	sale := swap(path(r.token, r.usdc), bought, 1)
	r.refuses(t, r.router, sale, playmarket.PlayTokenERC20InsufficientAllowanceErrorID().Bytes()[:4])
	must(r.Transact(trader, r.token, erc20.PackApprove(r.router, big.NewInt(bought))))
	r.setPrice(4000e8)
	r.refuses(t, r.router, sale, playmarket.PlayRouterNotEnoughUSDCErrorID().Bytes()[:4])
	must(r.Transact(trader, r.usdc, erc20.PackMint(r.router, big.NewInt(2000e6))))
	must(r.Transact(trader, r.router, sale))
	if r.held(r.token) != 0 || r.held(r.usdc) != 3996.001e6 {
		t.Errorf("holds %d and %d USDC", r.held(r.token), r.held(r.usdc))
	}
}

func (r rig) refuses(t *testing.T, to common.Address, data, reason []byte) {
	t.Helper()
	if receipt, err := r.Transact(trader, to, data); err == nil || !bytes.Contains(receipt.Return, reason) {
		t.Errorf("got %v with %q, want %q", err, receipt.Return, reason)
	}
}

func TestRefusals(t *testing.T) {
	r := newRig()
	buy := path(r.usdc, r.token)
	r.refuses(t, r.router, swap(buy, 2000e6, 0.9995e18+1), []byte("Too little received"))
	r.refuses(t, r.router, routerABI.PackMulticall(big.NewInt(now.Unix()-1), [][]byte{swap(buy, 1e6, 1)}), []byte("Transaction too old"))
	r.refuses(t, r.router, swap(path(r.usdc, r.usdc), 1e6, 1), playmarket.PlayRouterUnknownPairErrorID().Bytes()[:4])
	r.refuses(t, r.router, swap(buy[:42], 1e6, 1), playmarket.PlayRouterMalformedPathErrorID().Bytes()[:4])
	r.refuses(t, r.router, swap(buy[:20], 1e6, 1), playmarket.PlayRouterMalformedPathErrorID().Bytes()[:4])
	r.refuses(t, r.token, erc20.PackMint(trader, common.Big1), playmarket.PlayTokenNotRouterErrorID().Bytes()[:4])
	r.refuses(t, r.token, playmarket.NewPlayToken().PackBurnFrom(trader, common.Big0), playmarket.PlayTokenNotRouterErrorID().Bytes()[:4])
	r.setPrice(0)
	r.refuses(t, r.router, swap(buy, 1e6, 0), playmarket.PlayRouterNoPriceErrorID().Bytes()[:4])
}
