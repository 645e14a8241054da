// Package vault is the client of the BasisVault contract, whose source is in
// contracts/: an ERC-4626 vault over USDC that holds spot against a short on
// Hyperliquid. The package reads the vault and builds calldata for the keeper,
// depositors and the owner. It holds no key and sends nothing.
package vault

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"strings"

	"github.com/ethereum/go-ethereum"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/rpc"

	"basiskeeper/internal/input"
	"basiskeeper/vault/internal/bindings"
)

// ShareDecimals is the scale of every amount of shares.
const ShareDecimals = 18

// Version is that of the contract which DeployData creates. The client serves every version up to it.
const Version = 2

// ErrNotVault marks an address that does not answer as a vault does.
var ErrNotVault = errors.New("not a basis vault")

// contract also serves for USDC and the token, whose calls are among those of the vault's own ERC-20.
var contract = bindings.NewBasisVault()

// Backend is the part of a node that the client needs. *ethclient.Client satisfies it.
type Backend interface {
	BlockNumber(ctx context.Context) (uint64, error)
	CallContract(ctx context.Context, call ethereum.CallMsg, block *big.Int) ([]byte, error)
	FilterLogs(ctx context.Context, query ethereum.FilterQuery) ([]types.Log, error)
}

// Terms is what a vault fixes at deployment.
type Terms struct {
	USDC  common.Address `json:"usdc"`
	Token common.Address `json:"token"`
	// TokenDecimals is read from the token; deployment ignores it.
	TokenDecimals uint8 `json:"token_decimals"`
	// TokenFeed and PerpFeed are Chainlink USD feeds, and may be the same. SequencerFeed may be zero.
	TokenFeed     common.Address `json:"token_feed"`
	PerpFeed      common.Address `json:"perp_feed"`
	SequencerFeed common.Address `json:"sequencer_feed"`
	// Account is the Hyperliquid account: the only place that margin can go.
	Account common.Address `json:"account"`
	// Messenger and Forwarder are CCTP's contracts, here and on HyperEVM. Both zero turn CCTP off.
	Messenger common.Address `json:"messenger"`
	Forwarder common.Address `json:"forwarder"`
}

// Client reads one vault and packs its calls. It is safe for concurrent use.
type Client struct {
	backend Backend
	address common.Address
	terms   Terms
	version int
}

// Open reads a vault's terms. An address that holds anything else gives ErrNotVault.
func Open(ctx context.Context, backend Backend, address common.Address) (*Client, error) {
	c := &Client{backend: backend, address: address}
	r := reader{ctx: ctx, backend: backend}
	t := read(&r, address, contract.PackTerms(), contract.UnpackTerms)
	if errors.Is(r.err, errBadAnswer) || isRevert(r.err) {
		return nil, fmt.Errorf("%s is %w: check the address and the network", address, ErrNotVault)
	}
	c.terms = Terms{
		USDC: t.Usdc, Token: t.Token,
		TokenFeed: t.TokenFeed, PerpFeed: t.PerpFeed, SequencerFeed: t.SequencerFeed,
		Account: t.Account, Messenger: t.Messenger, Forwarder: t.Forwarder,
	}
	if r.err == nil {
		c.version, r.err = readVersion(r, address)
	}
	if c.version < 2 {
		c.terms.TokenDecimals = read(&r, t.Token, contract.PackDecimals(), contract.UnpackDecimals)
	} else if full := read(&r, address, contract.PackFullSnapshot(), contract.UnpackFullSnapshot); r.err == nil {
		// A token that has broken must not keep holders from their way out.
		c.terms.TokenDecimals = uint8(len(full.E.TokenUnit.String()) - 1)
	}
	if r.err != nil {
		return nil, fmt.Errorf("open the vault: %w", r.err)
	}
	return c, nil
}

// readVersion takes only a revert for the first version. Any other failure must not pass a newer vault off as one.
func readVersion(r reader, address common.Address) (int, error) {
	version := read(&r, address, contract.PackVersion(), contract.UnpackVersion)
	switch {
	case isRevert(r.err):
		return 1, nil
	case r.err != nil:
		return 0, r.err
	}
	return int(saturate[int64](version)), nil
}

// Version returns the contract's. A vault keeps the one that it was deployed with.
func (c *Client) Version() int { return c.version }

// sinceVersion2 packs a call that the first version lacks.
func (c *Client) sinceVersion2(what string, data []byte) (Tx, error) {
	if c.version < 2 {
		return Tx{}, input.Errorf("the vault %s is of version 1, which has no %s: deploy a new one and move the depositors, as docs/vault.md says", c.address, what)
	}
	return c.tx(data), nil
}

// Address returns the vault's address.
func (c *Client) Address() common.Address { return c.address }

// Terms returns what was fixed at deployment.
func (c *Client) Terms() Terms { return c.terms }

var errBadAnswer = errors.New("malformed answer")

// reader makes a run of calls at one block, and keeps the first error.
type reader struct {
	ctx     context.Context
	backend Backend
	block   *big.Int
	err     error
}

// atHead pins a reader to the node's head. Solidity's block.number would be Ethereum's, not Arbitrum's.
func (c *Client) atHead(ctx context.Context) *reader {
	head, err := c.backend.BlockNumber(ctx)
	return &reader{ctx: ctx, backend: c.backend, block: new(big.Int).SetUint64(head), err: err}
}

func read[T any](r *reader, to common.Address, data []byte, unpack func([]byte) (T, error)) (value T) {
	if r.err != nil {
		return value
	}
	answer, err := r.backend.CallContract(r.ctx, ethereum.CallMsg{To: &to, Data: data}, r.block)
	if err != nil {
		r.err = err
		return value
	}
	if value, err = unpack(answer); err != nil {
		r.err = fmt.Errorf("%w of %d bytes from %s", errBadAnswer, len(answer), to)
	}
	return value
}

// isRevert goes by the code that nodes give a revert with data, and the text that they give one without.
func isRevert(err error) bool {
	var refusal rpc.Error
	return errors.As(err, &refusal) && (refusal.ErrorCode() == 3 || strings.Contains(strings.ToLower(refusal.Error()), "revert"))
}
