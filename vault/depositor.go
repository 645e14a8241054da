package vault

import (
	"context"
	"fmt"
	"math/big"

	"github.com/ethereum/go-ethereum/common"

	"basiskeeper/internal/input"
	"basiskeeper/market"
)

// Tx is an unsigned call.
type Tx struct {
	To   common.Address
	Data []byte
}

func (c *Client) tx(data []byte) Tx { return Tx{To: c.address, Data: data} }

// Approve lets the vault take exactly that much of the sender's USDC.
func (c *Client) Approve(amount market.USD) (Tx, error) {
	// The ABI would wrap a negative amount into an unlimited allowance.
	if amount < 0 {
		return Tx{}, input.Errorf("cannot approve %s USDC: give zero or more", amount)
	}
	return Tx{To: c.terms.USDC, Data: contract.PackApprove(c.address, amount.Units())}, nil
}

// Deposit pays in the sender's USDC, which must be approved, for shares.
func (c *Client) Deposit(amount market.USD, receiver common.Address) Tx {
	return c.tx(contract.PackDeposit(amount.Units(), receiver))
}

// Redeem leaves at once. The holder, who is usually the sender, can do so up to Holdings.MaxRedeem.
func (c *Client) Redeem(shares *big.Int, receiver, holder common.Address) Tx {
	return c.tx(contract.PackRedeem(shares, receiver, holder))
}

// RequestRedemption puts the sender's shares in the queue.
func (c *Client) RequestRedemption(shares *big.Int) Tx {
	return c.tx(contract.PackRequestRedemption(shares))
}

// CancelRedemption takes all the sender's waiting shares out of the queue. Outside a recovery they lose the exit and the entry cost.
func (c *Client) CancelRedemption() (Tx, error) {
	return c.sinceVersion2("way to cancel a request", contract.PackCancelRedemption())
}

// Forgo names what a holder who leaves in kind leaves to the others, because it will not move.
type Forgo struct{ Cash, Spot bool }

// RedeemInKind pays the sender's part of the USDC and the token that lie in a vault in recovery. Their part of what is outside is lost.
func (c *Client) RedeemInKind(shares *big.Int, receiver common.Address, forgo Forgo) (Tx, error) {
	return c.sinceVersion2("exit in kind", contract.PackRedeemInKind(shares, receiver, forgo.Cash, forgo.Spot))
}

// Claim pays out all that has been set aside for the sender's requests.
func (c *Client) Claim(receiver common.Address) Tx { return c.tx(contract.PackClaim(receiver)) }

// Holdings is one address's stake in the vault at one block. Shares have ShareDecimals.
type Holdings struct {
	// Shares are in the holder's wallet, and QueuedShares await fulfilment.
	Shares, QueuedShares *big.Int
	// Value and QueuedValue are their worth before the exit cost.
	Value, QueuedValue market.USD
	// Claimable is set aside for the holder.
	Claimable market.USD
	// MaxRedeem is how many shares can leave at once, and MaxWithdraw what they would be paid.
	MaxRedeem   *big.Int
	MaxWithdraw market.USD
	// MaxDeposit is what the vault would take now.
	MaxDeposit market.USD
	// Barred says that the allow-list is on, and lacks the holder.
	Barred bool
	// USDC is the holder's balance, and Allowance what the vault may take of it.
	USDC, Allowance market.USD
}

// Holdings reads an address's stake at the node's head.
func (c *Client) Holdings(ctx context.Context, holder common.Address) (Holdings, error) {
	r := c.atHead(ctx)
	shares := read(r, c.address, contract.PackBalanceOf(holder), contract.UnpackBalanceOf)
	queue := read(r, c.address, contract.PackRedemptionOf(holder), contract.UnpackRedemptionOf)
	if r.err != nil {
		return Holdings{}, fmt.Errorf("read the holdings: %w", r.err)
	}
	h := Holdings{
		Shares:       shares,
		QueuedShares: queue.QueuedShares,
		Value:        readUSD(r, c.address, contract.PackConvertToAssets(shares)),
		QueuedValue:  readUSD(r, c.address, contract.PackConvertToAssets(queue.QueuedShares)),
		Claimable:    usd(queue.Claimable),
		MaxRedeem:    read(r, c.address, contract.PackMaxRedeem(holder), contract.UnpackMaxRedeem),
		MaxWithdraw:  readUSD(r, c.address, contract.PackMaxWithdraw(holder)),
		MaxDeposit:   readUSD(r, c.address, contract.PackMaxDeposit(holder)),
		USDC:         readUSD(r, c.terms.USDC, contract.PackBalanceOf(holder)),
		Allowance:    readUSD(r, c.terms.USDC, contract.PackAllowance(holder, c.address)),
		Barred:       c.version >= 2 && !read(r, c.address, contract.PackMayDeposit(holder), contract.UnpackMayDeposit),
	}
	if r.err != nil {
		return Holdings{}, fmt.Errorf("read the holdings: %w", r.err)
	}
	return h, nil
}

// PreviewDeposit returns the shares that a deposit would buy now, after the entry cost.
func (c *Client) PreviewDeposit(ctx context.Context, amount market.USD) (*big.Int, error) {
	r := reader{ctx: ctx, backend: c.backend}
	shares := read(&r, c.address, contract.PackPreviewDeposit(amount.Units()), contract.UnpackPreviewDeposit)
	return shares, r.err
}

// PreviewRedeem returns what shares would be paid now, after the exit cost.
func (c *Client) PreviewRedeem(ctx context.Context, shares *big.Int) (market.USD, error) {
	r := reader{ctx: ctx, backend: c.backend}
	amount := readUSD(&r, c.address, contract.PackPreviewRedeem(shares))
	return amount, r.err
}

// PreviewWithdraw returns the shares that it takes now to be paid an amount, after the exit cost.
func (c *Client) PreviewWithdraw(ctx context.Context, amount market.USD) (*big.Int, error) {
	r := reader{ctx: ctx, backend: c.backend}
	shares := read(&r, c.address, contract.PackPreviewWithdraw(amount.Units()), contract.UnpackPreviewWithdraw)
	return shares, r.err
}

// readUSD makes any call that returns one amount of USDC.
func readUSD(r *reader, to common.Address, data []byte) market.USD {
	units := read(r, to, data, contract.UnpackBalanceOf)
	if r.err != nil {
		return 0
	}
	return usd(units)
}
