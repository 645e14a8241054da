package arbitrum

import (
	"crypto/ecdsa"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"

	"basiskeeper/market"
)

// Addresses are where the contracts stand. Those that exist on the real
// network have its addresses, so that the keeper's presets work unchanged.
// What the network lacks is zero.
type Addresses struct {
	USDC, Token, WETH common.Address
	// TokenFeed and PerpFeed differ only for BTC, whose token is WBTC.
	TokenFeed, PerpFeed, ETHFeed, USDCFeed, SequencerFeed common.Address

	OneInchRouter, OneInchExecutor     common.Address
	UniswapRouter, UniswapQuoter, Pool common.Address

	// Forwarder is on HyperEVM, and has no code here.
	Messenger, Forwarder common.Address
	// BridgeToken is what Bridge2 accepts and pays. On the testnet it is not USDC.
	Bridge, BridgeToken common.Address

	// Vault is zero until one is deployed. Account is the Hyperliquid account that it funds.
	Vault, Account common.Address
}

// Keys are play keys, the same in every sandbox. Never send real money to them.
type Keys struct {
	Owner, Keeper, Guardian, Depositor *ecdsa.PrivateKey
	// Master controls Addresses.Account. It alone has no ETH.
	Master *ecdsa.PrivateKey
}

// AddressOf returns a key's address.
func AddressOf(key *ecdsa.PrivateKey) common.Address { return crypto.PubkeyToAddress(key.PublicKey) }

func playKeys() Keys {
	key := func(role string) *ecdsa.PrivateKey { return crypto.ToECDSAUnsafe(seed(role)) }
	return Keys{Owner: key("owner"), Keeper: key("keeper"), Guardian: key("guardian"), Depositor: key("depositor"), Master: key("master")}
}

func seed(name string) []byte { return crypto.Keccak256([]byte("basis keeper sandbox: " + name)) }

// published is a contract's address on Arbitrum One and on Sepolia.
type published struct{ mainnet, testnet string }

func (p published) on(network market.Network) common.Address {
	if network == market.Testnet {
		return common.HexToAddress(p.testnet)
	}
	return common.HexToAddress(p.mainnet)
}

// orInvented makes up an address where the network has none.
func (p published) orInvented(network market.Network, name string) common.Address {
	if address := p.on(network); address != (common.Address{}) {
		return address
	}
	return invented(name)
}

func invented(name string) common.Address { return common.BytesToAddress(seed(name)) }

// feedSpec is a Chainlink USD feed. It answers anew after its heartbeat, or when the price has moved by its deviation.
type feedSpec struct {
	asset        string
	address      published
	heartbeat    time.Duration
	deviationBps float64
}

func (f feedSpec) on(network market.Network) common.Address {
	return f.address.orInvented(network, f.asset+" feed")
}

const day = 24 * time.Hour

var (
	ethFeed  = feedSpec{"ETH", published{"0x639Fe6ab55C921f74e7fac1ee960C0B6293ba612", "0xd30e2101a97dcbAeBCBC04F14C3f624E67A35165"}, 1755 * time.Second, 5}
	btcFeed  = feedSpec{"BTC", published{"0x6ce185860a4963106506C203335A2910413708e9", "0x56a43EB56Da12C0dc1D972ACb089c06a5dEF8e69"}, day, 5}
	wbtcFeed = feedSpec{"WBTC", published{mainnet: "0xd0C7101eACbB49F3deCcCc166d238410D6D46d57"}, day, 5}
	linkFeed = feedSpec{"LINK", published{"0x86E53CF1B870786351Da77A57575e79CB55812CB", "0x0FB99723Aee6f420beAD13e6bBB79b7E6F034298"}, time.Hour, 20}
	usdcFeed = feedSpec{"USDC", published{"0x50834F3163758fcC1Df9973b6e91f0F0F0434aD3", "0x0153002d20B96532C639313c2d54c3dA09109309"}, 255 * time.Second, 10}

	weth = published{"0x82aF49447D8a07e3bd95BD0d56f35241523fBab1", "0x980B62Da83eFf3D4576C647993b0c1D7faf17c73"}
)

// coinSpec is a coin's token and its market.
type coinSpec struct {
	name, symbol        string
	decimals            uint8
	token               published
	tokenFeed, perpFeed feedSpec
	poolFee             uint32
	// impactBps is what a trade of 100,000 USD costs beyond the fee.
	impactBps int64
}

func specOf(coin string) coinSpec {
	switch coin {
	case "ETH":
		return coinSpec{"Wrapped Ether", "WETH", 18, weth, ethFeed, ethFeed, 500, 3}
	case "BTC":
		return coinSpec{"Wrapped BTC", "WBTC", 8, published{mainnet: "0x2f2a2543B76A4166549F7aaB2e75Bef0aefC5B0f"}, wbtcFeed, btcFeed, 500, 3}
	case "LINK":
		token := published{"0xf97f4df75117a78c1A5a0DBb814Af92458539FB4", "0xb1D4538B4571d411F07960EF2838Ce337FE1E80E"}
		return coinSpec{"ChainLink Token", "LINK", 18, token, linkFeed, linkFeed, 3000, 15}
	}
	feed := feedSpec{asset: coin, heartbeat: time.Hour, deviationBps: 20}
	return coinSpec{coin, coin, 18, published{}, feed, feed, 500, 15}
}

func addressesOf(network market.Network, coin coinSpec) Addresses {
	at := func(mainnet, testnet string) common.Address { return published{mainnet, testnet}.on(network) }
	const nativeUSDC = "0xaf88d065e77c8cC2239327C5EDb3A432268e5831"
	return Addresses{
		USDC:            at(nativeUSDC, "0x75faf114eafb1BDbe2F0316DF893fd58CE46AA4d"),
		Token:           coin.token.orInvented(network, coin.symbol+" token"),
		WETH:            weth.on(network),
		TokenFeed:       coin.tokenFeed.on(network),
		PerpFeed:        coin.perpFeed.on(network),
		ETHFeed:         ethFeed.on(network),
		USDCFeed:        usdcFeed.on(network),
		SequencerFeed:   at("0xFdB631F5EE196F0ed6FAa767959853A9F217697D", ""),
		OneInchRouter:   at("0x111111125421cA6dc452d289314280a0f8842A65", ""),
		OneInchExecutor: at(invented("executor").Hex(), ""),
		UniswapRouter:   at("0x68b3465833fb72A70ecDF485E0e4C7bD8665Fc45", "0x101F443B4d1b059569D643917553c771E1b9663E"),
		UniswapQuoter:   at("0x61fFE014bA17989E743c5F6cB21bF9697530B21e", "0x2779a0CC1c3e0E44D2542EC3e79e3864Ae93Ef0B"),
		Pool:            invented("pool"),
		Messenger:       at("0x28b5a0e9C621a5BadaA536219b3a228C8168cf5d", "0x8FE6B999Dc680CcFDD5Bf7EB0974218be2542DAA"),
		Forwarder:       at("0xb21D281DEdb17AE5B501F6AA8256fe38C4e45757", "0x02e39ECb8368b41bF68FF99ff351aC9864e5E2a2"),
		Bridge:          at("0x2df1c51e09aecf9cacb7bc98cb1742757f163df7", "0x08cfc1B6b2dCF36A1480b99353A354AA8AC56f89"),
		BridgeToken:     at(nativeUSDC, "0x1baAbB04529D43a73232B713C0FE471f7c7334d5"),
	}
}
