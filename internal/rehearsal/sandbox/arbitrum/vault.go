package arbitrum

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"

	"github.com/ethereum/go-ethereum"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"

	"basiskeeper/config"
	"basiskeeper/internal/rehearsal/released"
	"basiskeeper/internal/rehearsal/sandbox/evm"
	"basiskeeper/market"
	"basiskeeper/vault"
)

// Balances is where the money on Arbitrum truly is.
type Balances struct {
	// USDC and Spot are the vault's token balances, whether it has counted them or not. USDC includes Owed.
	USDC market.USD
	Spot market.Qty
	// Owed is set aside for redemptions that are fulfilled and not yet claimed.
	Owed market.USD
	// Queued is the fraction of all shares that awaits fulfilment.
	Queued float64
	// AtAccount is USDC at the account's own address, on its way to Bridge2.
	AtAccount market.USD
}

// Balances is cheap enough for every step of the price: it reads the chain only when there is a new block.
func (w *World) Balances() (Balances, error) {
	w.mu.Lock()
	defer w.mu.Unlock()
	head := w.chain.BlockNumber()
	if w.vault == nil || head == w.balancesBlock {
		return w.balances, nil
	}
	a := w.addresses
	usdc, usdcErr := w.balanceOf(a.USDC, a.Vault)
	spot, spotErr := w.balanceOf(a.Token, a.Vault)
	atAccount, accountErr := w.balanceOf(a.USDC, a.Account)
	state, stateErr := w.vault.State(context.Background())
	if err := errors.Join(usdcErr, spotErr, accountErr, stateErr); err != nil {
		return Balances{}, fmt.Errorf("sandbox chain: reading balances: %w", err)
	}
	w.balances = Balances{USDC: usd(usdc), Spot: coins(spot, w.tokenDecimals), Owed: state.Owed, AtAccount: usd(atAccount)}
	if state.Shares > 0 {
		w.balances.Queued = state.QueuedShares / state.Shares
	}
	w.balancesBlock = head
	return w.balances, nil
}

func (w *World) balanceOf(token, holder common.Address) (*big.Int, error) {
	return read(w, token, erc20ABI.PackBalanceOf(holder), erc20ABI.UnpackBalanceOf)
}

func (w *World) deployVault(firstVersion bool) error {
	a, owner := w.addresses, AddressOf(w.keys.Owner)
	code, err := vault.DeployData(vault.Params{
		Name: "Sandbox basis " + w.coin.perpFeed.asset, Symbol: "basis" + w.coin.perpFeed.asset,
		Terms: vault.Terms{
			USDC: a.USDC, Token: a.Token, TokenFeed: a.TokenFeed, PerpFeed: a.PerpFeed, SequencerFeed: a.SequencerFeed,
			Account: a.Account, Messenger: a.Messenger, Forwarder: a.Forwarder,
		},
		Owner: owner, Keeper: AddressOf(w.keys.Keeper), Guardian: AddressOf(w.keys.Guardian),
		Limits:  w.vaultLimits(),
		Routers: slices.DeleteFunc([]common.Address{a.OneInchRouter, a.UniswapRouter}, func(r common.Address) bool { return r == common.Address{} }),
	})
	if err != nil {
		return err
	}
	if firstVersion {
		code = released.Vault1(code)
	}
	address, err := w.chain.Deploy(owner, code)
	if err != nil {
		return fmt.Errorf("deploying the vault: %w", explained(err))
	}
	return w.follow(address)
}

// vaultLimits trusts each feed for as long as keeper vault deploy would.
func (w *World) vaultLimits() vault.Limits {
	feeds := config.Arbitrum{TokenFeed: w.addresses.TokenFeed, PerpFeed: w.addresses.PerpFeed}
	limits, ages := vault.DefaultLimits(), feeds.FeedAges()
	limits.MaxTokenFeedAge, limits.MaxPerpFeedAge = ages.Token, ages.Perp
	return limits
}

// IsVault reports whether a contract is a basis vault.
func (w *World) IsVault(address common.Address) bool {
	_, err := vault.Open(context.Background(), directBackend{w.chain}, address)
	return err == nil
}

// Follow makes a vault that a client has deployed the world's.
func (w *World) Follow(address common.Address) error {
	w.mu.Lock()
	defer w.mu.Unlock()
	return w.follow(address)
}

// follow makes a contract the world's vault, or fails if it is none.
func (w *World) follow(address common.Address) error {
	client, err := vault.Open(context.Background(), directBackend{w.chain}, address)
	if err != nil {
		return err
	}
	terms := client.Terms()
	w.vault, w.tokenDecimals, w.balancesBlock = client, terms.TokenDecimals, 0
	w.addresses.Vault, w.addresses.Account = address, terms.Account
	w.addresses.USDC, w.addresses.Token = terms.USDC, terms.Token
	return nil
}

// explained puts a revert into words.
func explained(err error) error {
	if revert, ok := errors.AsType[*evm.RevertError](err); ok {
		return errors.New(vault.Explain(revert.Data))
	}
	return err
}

// directBackend reads the head with no RPC between.
type directBackend struct{ chain *evm.Chain }

func (b directBackend) BlockNumber(context.Context) (uint64, error) {
	return b.chain.BlockNumber(), nil
}

func (b directBackend) CallContract(_ context.Context, call ethereum.CallMsg, _ *big.Int) ([]byte, error) {
	return b.chain.Call(call.From, *call.To, call.Data)
}

func (directBackend) FilterLogs(context.Context, ethereum.FilterQuery) ([]types.Log, error) {
	return nil, errors.ErrUnsupported
}
