package chain

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/crypto"

	"basiskeeper/market"
	"basiskeeper/venues/hyperliquid"
)

var (
	failedDepositTopic = crypto.Keccak256Hash([]byte("FailedPermitDeposit(address,uint64,uint32)"))
	domainTypeHash     = crypto.Keccak256([]byte("EIP712Domain(string name,string version,uint256 chainId,address verifyingContract)"))
)

// Bridge is Hyperliquid's Bridge2. USDC goes to it from the account's own
// address under the master key's permit, while the keeper's key pays the gas.
type Bridge struct {
	Address common.Address
	// TokenName and TokenVersion are those of USDC's EIP-712 domain.
	TokenName, TokenVersion string
	// Account is the client of the vault's Hyperliquid account, with its master key. A dry run needs none.
	Account *hyperliquid.Client
}

func (b *Bridge) check() error {
	if b != nil && (b.Address == common.Address{} || b.TokenName == "" || b.TokenVersion == "") {
		return errors.New("deposits over Bridge2 need its address, and USDC's permit name and version")
	}
	return nil
}

func (k *Keeper) deposit(ctx context.Context, call market.Call) (Request, error) {
	permit, _, err := k.checkDeposit(ctx, call)
	if err != nil {
		return Request{}, err
	}
	if k.options.Bridge.Account == nil {
		return Request{}, fmt.Errorf("%w: a Bridge2 deposit needs the account's master key", ErrNoKey)
	}
	data, err := k.options.Bridge.Account.BridgeDeposit(permit)
	return Request{To: &permit.Bridge, Data: data}, err
}

// checkDeposit looks for whatever would make a deposit fail, since the bridge
// would only log it and so pass a simulation. It returns the permit to sign and the transfer's cost.
func (k *Keeper) checkDeposit(ctx context.Context, call market.Call) (hyperliquid.BridgePermit, market.Qty, error) {
	permit, err := k.permit(ctx, call)
	if err != nil {
		return permit, 0, err
	}
	transfer, err := views.Pack("transfer", permit.Bridge, call.USD.Units())
	if err != nil {
		return permit, 0, err
	}
	account, err := NewSender(k.node, SenderOptions{
		ChainID: permit.ChainID, From: k.vault.Terms().Account, Explain: k.sender.options.Explain, Clock: k.options.Clock,
	})
	if err != nil {
		return permit, 0, err
	}
	gas, err := account.Simulate(ctx, Request{To: &permit.Token, Data: transfer})
	if err != nil {
		return permit, 0, fmt.Errorf("move %s USDC from %s to Bridge2: %w", call.USD, account.Address(), err)
	}
	return permit, gas, nil
}

func (k *Keeper) permit(ctx context.Context, call market.Call) (hyperliquid.BridgePermit, error) {
	bridge, terms := k.options.Bridge, k.vault.Terms()
	refuse := func(format string, args ...any) (hyperliquid.BridgePermit, error) {
		return hyperliquid.BridgePermit{}, &RevertError{Reason: fmt.Sprintf(format, args...)}
	}
	switch {
	case bridge == nil:
		return refuse("Bridge2 is not set up: give the account's master key, or use CCTP")
	case call.USD < hyperliquid.MinBridgeDeposit:
		return refuse("Bridge2 would keep %s USDC and credit nothing: send at least %s", call.USD, hyperliquid.MinBridgeDeposit)
	case call.Deadline.Before(k.options.Clock.Now()):
		return refuse("the deposit's deadline has passed")
	}
	var (
		token  common.Address
		domain [common.HashLength]byte
		nonce  *big.Int
	)
	err := read(ctx, k.node,
		&view{contract: bridge.Address, method: "usdcToken", into: &token},
		&view{contract: terms.USDC, method: "DOMAIN_SEPARATOR", into: &domain},
		&view{contract: terms.USDC, method: "nonces", args: []common.Address{terms.Account}, into: &nonce})
	if err != nil {
		return hyperliquid.BridgePermit{}, err
	}
	permit := hyperliquid.BridgePermit{
		ChainID: k.options.ChainID, Token: terms.USDC, Bridge: bridge.Address,
		TokenName: bridge.TokenName, TokenVersion: bridge.TokenVersion,
		Nonce: nonce.Uint64(), Amount: call.USD, Deadline: call.Deadline,
	}
	switch {
	case token != terms.USDC:
		return refuse("Bridge2 takes the token %s, not the vault's %s: use CCTP", token, terms.USDC)
	case domain != domainOf(permit):
		return refuse("USDC's permits are not named %q, version %q: correct the setting", bridge.TokenName, bridge.TokenVersion)
	}
	return permit, nil
}

func domainOf(p hyperliquid.BridgePermit) common.Hash {
	return crypto.Keccak256Hash(domainTypeHash,
		crypto.Keccak256([]byte(p.TokenName)),
		crypto.Keccak256([]byte(p.TokenVersion)),
		common.BigToHash(new(big.Int).SetUint64(p.ChainID)).Bytes(),
		common.BytesToHash(p.Token.Bytes()).Bytes())
}

// depositFailed needs no setting, so it still holds after a restart without the master key.
// Only the contract that was called counts: a swap's route can log whatever it likes.
func depositFailed(receipt Receipt) bool {
	return slices.ContainsFunc(receipt.Logs, func(log *types.Log) bool {
		return log.Address == receipt.Contract && len(log.Topics) > 0 && log.Topics[0] == failedDepositTopic
	})
}
