package arbitrum

import (
	"context"
	"errors"
	"fmt"
	"math/big"

	"github.com/ethereum/go-ethereum/common"

	"basiskeeper/internal/rehearsal/sandbox/evm"
	"basiskeeper/market"
	"basiskeeper/vault"
)

// ErrNotNow marks an action that had no effect and may succeed later: the
// sequencer is down, or the vault is closed or not yet deployed.
var ErrNotNow = errors.New("not possible now")

// PayUSDC lands a withdrawal from Hyperliquid, as a bare transfer of what the route pays in.
func (w *World) PayUSDC(to common.Address, amount market.USD, route market.MarginRoute) error {
	w.mu.Lock()
	defer w.mu.Unlock()
	if err := w.ready(); err != nil {
		return err
	}
	if route == market.Bridge2 {
		return w.mint(w.addresses.BridgeToken, to, amount)
	}
	return w.mint(w.addresses.USDC, to, amount)
}

// Deposit has a new depositor enter the vault.
func (w *World) Deposit(amount market.USD) error {
	w.mu.Lock()
	defer w.mu.Unlock()
	if err := w.vaultReady(); err != nil {
		return err
	}
	w.entrants++
	return w.deposit(invented(fmt.Sprint("depositor ", w.entrants)), amount)
}

// RequestRedemption queues a share, above 0 and up to 1, of what is in the first depositor's wallet.
func (w *World) RequestRedemption(share float64) error {
	if !(share > 0 && share <= 1) {
		return fmt.Errorf("a share of %g cannot be redeemed: give above 0 and up to 1", share)
	}
	w.mu.Lock()
	defer w.mu.Unlock()
	if err := w.vaultReady(); err != nil {
		return err
	}
	depositor := AddressOf(w.keys.Depositor)
	held, err := w.balanceOf(w.addresses.Vault, depositor)
	if err != nil {
		return err
	}
	exact := new(big.Rat).SetFloat64(share)
	held.Mul(held, exact.Num()).Quo(held, exact.Denom())
	_, err = w.transact(depositor, w.vault.RequestRedemption(held))
	return err
}

// Claim collects what has been set aside for the first depositor, which may be
// nothing yet, and says whether more of their shares still wait in the queue.
func (w *World) Claim() (paid market.USD, waiting bool, err error) {
	w.mu.Lock()
	defer w.mu.Unlock()
	if err := w.vaultReady(); err != nil {
		return 0, true, err
	}
	depositor := AddressOf(w.keys.Depositor)
	holdings, err := w.vault.Holdings(context.Background(), depositor)
	if err != nil {
		return 0, true, err
	}
	if holdings.Claimable > 0 {
		receipt, err := w.transact(depositor, w.vault.Claim(depositor))
		if err != nil {
			return 0, true, err
		}
		paid = usd(netFlow(receipt, w.addresses.USDC, depositor))
	}
	return paid, holdings.QueuedShares.Sign() > 0, nil
}

func (w *World) deposit(depositor common.Address, amount market.USD) error {
	if amount <= 0 {
		return errors.New("a deposit must be above zero")
	}
	state, err := w.vault.State(context.Background())
	if err != nil {
		return err
	}
	if !state.Open {
		return fmt.Errorf("%w: the vault is closed", ErrNotNow)
	}
	approval, err := w.vault.Approve(amount)
	if err != nil {
		return err
	}
	if err := w.mint(w.addresses.USDC, depositor, amount); err != nil {
		return err
	}
	if _, err := w.transact(depositor, approval); err != nil {
		return err
	}
	_, err = w.transact(depositor, w.vault.Deposit(amount, depositor))
	return err
}

func (w *World) ready() error {
	if w.down {
		return fmt.Errorf("%w: the sequencer is down", ErrNotNow)
	}
	w.sync()
	return nil
}

func (w *World) vaultReady() error {
	if w.vault == nil {
		return fmt.Errorf("%w: no vault is deployed", ErrNotNow)
	}
	return w.ready()
}

func (w *World) mint(token, to common.Address, amount market.USD) error {
	if amount < 0 {
		return errors.New("a payment cannot be below zero")
	}
	_, err := w.transact(nobody, vault.Tx{To: token, Data: erc20ABI.PackMint(to, big.NewInt(int64(amount)))})
	return err
}

func (w *World) transact(from common.Address, tx vault.Tx) (*evm.Receipt, error) {
	receipt, err := w.chain.Transact(from, tx.To, tx.Data)
	return receipt, explained(err)
}
