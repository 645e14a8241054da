package hyperliquid

import (
	"errors"
	"fmt"
	"math/big"
	"strings"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/accounts/abi"
	"github.com/ethereum/go-ethereum/common"

	"basiskeeper/market"
)

// MinBridgeDeposit is the least that Bridge2 credits. It keeps anything smaller.
const MinBridgeDeposit = 5 * market.Dollar

var bridgeABI = sync.OnceValues(func() (abi.ABI, error) {
	return abi.JSON(strings.NewReader(`[
	{"type":"function","name":"batchedDepositWithPermit","inputs":[{"name":"deposits","type":"tuple[]","components":[
		{"name":"user","type":"address"},{"name":"usd","type":"uint64"},{"name":"deadline","type":"uint64"},
		{"name":"signature","type":"tuple","components":[
			{"name":"r","type":"uint256"},{"name":"s","type":"uint256"},{"name":"v","type":"uint8"}]}]}]}]`))
})

type permitDeposit struct {
	User          common.Address
	Usd, Deadline uint64
	Signature     permitSignature
}

type permitSignature struct {
	R, S *big.Int
	V    uint8
}

// BridgePermit describes a deposit of USDC that the account's own address holds on Arbitrum.
type BridgePermit struct {
	ChainID       uint64
	Token, Bridge common.Address
	// TokenName and TokenVersion are those of the token's EIP-712 domain.
	TokenName, TokenVersion string
	// Nonce is what the token's nonces function returns for the account.
	Nonce    uint64
	Amount   market.USD
	Deadline time.Time
}

// BridgeDeposit returns calldata for Bridge2's batchedDepositWithPermit, signed with the master key.
// Anyone may send it, and it credits the account. A bad permit does not revert:
// look for the bridge's FailedPermitDeposit in the receipt.
func (c *Client) BridgeDeposit(p BridgePermit) ([]byte, error) {
	switch {
	case c.master == nil:
		return nil, fmt.Errorf("%w: a Bridge2 deposit needs the account's master key", ErrNoKey)
	case p.Amount < MinBridgeDeposit:
		return nil, fmt.Errorf("a Bridge2 deposit of %s USDC would be lost: send at least %s", p.Amount, MinBridgeDeposit)
	case p.ChainID == 0 || p.Token == common.Address{} || p.Bridge == common.Address{} || p.TokenName == "" || p.TokenVersion == "":
		return nil, errors.New("a Bridge2 deposit needs the chain id, the bridge, and the token with its permit name and version")
	case p.Deadline.Unix() <= 0:
		return nil, errors.New("a Bridge2 deposit needs a deadline")
	}
	deposit := permitDeposit{User: c.account, Usd: uint64(p.Amount), Deadline: uint64(p.Deadline.Unix())}
	signed, err := signTyped(c.master, hashDomain(p.TokenName, p.TokenVersion, p.ChainID, p.Token), hashStruct("Permit",
		addressField("owner", deposit.User),
		addressField("spender", p.Bridge),
		uintField("uint256", "value", deposit.Usd),
		uintField("uint256", "nonce", p.Nonce),
		uintField("uint256", "deadline", deposit.Deadline),
	))
	if err != nil {
		return nil, err
	}
	deposit.Signature = permitSignature{R: new(big.Int).SetBytes(signed.R), S: new(big.Int).SetBytes(signed.S), V: signed.V}
	bridge, err := bridgeABI()
	if err != nil {
		return nil, err
	}
	return bridge.Pack("batchedDepositWithPermit", []permitDeposit{deposit})
}
