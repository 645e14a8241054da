package vault

import (
	"context"
	"fmt"
	"math/big"

	"github.com/ethereum/go-ethereum/common"

	"basiskeeper/market"
)

// Roles says who may act. Any but Owner may be zero.
type Roles struct {
	Owner common.Address `json:"owner"`
	// PendingOwner has been offered the vault and has yet to accept.
	PendingOwner common.Address `json:"pending_owner"`
	Keeper       common.Address `json:"keeper"`
	Guardian     common.Address `json:"guardian"`
}

// Roles reads the roles at the node's head.
func (c *Client) Roles(ctx context.Context) (Roles, error) {
	r := c.atHead(ctx)
	roles := Roles{
		Owner:        read(r, c.address, contract.PackOwner(), contract.UnpackOwner),
		PendingOwner: read(r, c.address, contract.PackPendingOwner(), contract.UnpackPendingOwner),
		Keeper:       read(r, c.address, contract.PackKeeper(), contract.UnpackKeeper),
		Guardian:     read(r, c.address, contract.PackGuardian(), contract.UnpackGuardian),
	}
	if r.err != nil {
		return Roles{}, fmt.Errorf("read the vault's roles: %w", r.err)
	}
	return roles, nil
}

// Limits reads the limits in force.
func (c *Client) Limits(ctx context.Context) (Limits, error) {
	r := reader{ctx: ctx, backend: c.backend}
	limits := read(&r, c.address, contract.PackLimits(), contract.UnpackLimits)
	if r.err != nil {
		return Limits{}, fmt.Errorf("read the vault's limits: %w", r.err)
	}
	return decodeLimits(limits), nil
}

// Routers reads the contracts that the keeper may swap through.
func (c *Client) Routers(ctx context.Context) ([]common.Address, error) {
	r := reader{ctx: ctx, backend: c.backend}
	routers := read(&r, c.address, contract.PackRouters(), contract.UnpackRouters)
	if r.err != nil {
		return nil, fmt.Errorf("read the vault's routers: %w", r.err)
	}
	return routers, nil
}

// Pause stops entry, exit, fulfilment and purchases. The guardian may send it too.
func (c *Client) Pause() Tx { return c.tx(contract.PackPause()) }

// Unpause ends a pause.
func (c *Client) Unpause() Tx { return c.tx(contract.PackUnpause()) }

// SetKeeper replaces the keeper and ends a recovery. The zero address only revokes the role.
func (c *Client) SetKeeper(keeper common.Address) Tx { return c.tx(contract.PackSetKeeper(keeper)) }

// RevokeKeeper takes the keeper's role away, and shuts the vault until the next report. The guardian may send it too.
func (c *Client) RevokeKeeper() (Tx, error) {
	return c.sinceVersion2("revocation by the guardian", contract.PackRevokeKeeper())
}

// SetAllowList turns the allow-list for deposits on or off.
func (c *Client) SetAllowList(on bool) (Tx, error) {
	return c.sinceVersion2("allow-list", contract.PackSetAllowList(on))
}

// SetAllowed puts addresses on the allow-list, or takes them off.
func (c *Client) SetAllowed(depositors []common.Address, allowed bool) (Tx, error) {
	return c.sinceVersion2("allow-list", contract.PackSetAllowed(depositors, allowed))
}

// SetGuardian replaces the guardian.
func (c *Client) SetGuardian(guardian common.Address) Tx {
	return c.tx(contract.PackSetGuardian(guardian))
}

// SetRouter allows or removes a router.
func (c *Client) SetRouter(router common.Address, allowed bool) Tx {
	return c.tx(contract.PackSetRouter(router, allowed))
}

// SetLimits replaces all the limits: read them first to change one.
func (c *Client) SetLimits(limits Limits) (Tx, error) {
	if err := limits.Validate(); err != nil {
		return Tx{}, err
	}
	return c.tx(contract.PackSetLimits(limits.encode())), nil
}

// AcceptReport ends a review, if the share price is still between the two given when it is mined.
func (c *Client) AcceptReport(lowest, highest market.Price) Tx {
	return c.tx(contract.PackAcceptReport(big.NewInt(int64(max(lowest, 0))), big.NewInt(int64(max(highest, 0)))))
}

// BeginRecovery winds the vault down once the keeper is revoked or its report is
// overdue. The owner may then send the sales and reports that Pack builds, and anyone its fulfilments.
func (c *Client) BeginRecovery() Tx { return c.tx(contract.PackBeginRecovery()) }

// TransferOwnership offers the vault to another owner. The zero address withdraws the offer.
func (c *Client) TransferOwnership(next common.Address) Tx {
	return c.tx(contract.PackTransferOwnership(next))
}

// AcceptOwnership is sent by the pending owner.
func (c *Client) AcceptOwnership() Tx { return c.tx(contract.PackAcceptOwnership()) }
