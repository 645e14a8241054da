package chain

import (
	"bytes"
	"errors"
	"fmt"
	"strings"

	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/ethereum/go-ethereum/rpc"

	"basiskeeper/internal/core/command"
	"basiskeeper/market"
)

// This file is the only place that matches what a node says about a transaction.

// RevertError is a call that fails in simulation. It wraps market.ErrReverted.
type RevertError struct {
	// Data is what the contract reverted with, if the node passed it on.
	Data []byte
	// Reason is that data in words, or else the node's message.
	Reason string
}

func (e *RevertError) Error() string { return market.ErrReverted.Error() + ": " + e.Reason }

// Unwrap adds the kind of refusal, if it is one of the vault's own.
func (e *RevertError) Unwrap() []error {
	if kind := vaultRefusal(e.Data); kind != nil {
		return []error{market.ErrReverted, kind}
	}
	return []error{market.ErrReverted}
}

// sequencerDown is that status's place in the contract's enum.
const sequencerDown = 6

// vaultRefusal tells the vault's own limits from a swap that merely failed.
func vaultRefusal(data []byte) error {
	is := func(signature string) bool { return bytes.HasPrefix(data, crypto.Keccak256([]byte(signature))[:4]) }
	switch closed := is("Closed(uint8)"); {
	case closed && data[len(data)-1] == sequencerDown:
		return command.ErrSequencerGrace
	case is("DailyBudgetSpent(uint256)"):
		return command.ErrBudgetSpent
	case is("TransferFeeTooHigh(uint256,uint256)"):
		return command.ErrFeeOverLimit
	case closed, is("Recovering()"), is("BelowOracleFloor(uint256,uint256)"), is("RouterNotAllowed(address)"), is("NotKeeper(address)"):
		return command.ErrVaultRefuses
	}
	return nil
}

// nodeSaid reports whether the node answered with one of the phrases. An error of our own side never matches.
func nodeSaid(err error, phrases ...string) bool {
	var text string
	if refusal, ok := errors.AsType[rpc.Error](err); ok {
		text = refusal.Error()
	} else if refusal, ok := errors.AsType[rpc.HTTPError](err); ok {
		text = string(refusal.Body)
	}
	text = strings.ToLower(text)
	for _, phrase := range phrases {
		if strings.Contains(text, phrase) {
			return true
		}
	}
	return false
}

// inDoubt goes with a refusal that is not the whole story.
const inDoubt = "another node may have taken it"

// sendOutcome reads the answer to eth_sendRawTransaction. What it does not name
// is unknown, the sequencer's own timeouts included: the same bytes may be sent again.
func sendOutcome(err error) error {
	var kind error
	switch {
	case err == nil, nodeSaid(err, "already known", "already imported"):
		return nil
	case nodeSaid(err, "nonce too low"):
		kind = market.ErrNonceUsed
	case nodeSaid(err, "max fee per gas less than block base fee", "intrinsic gas too low", "underpriced"):
		kind = market.ErrUnderpriced
	case nodeSaid(err, "insufficient funds"):
		kind = market.ErrNoGas
	default:
		return fmt.Errorf("send, outcome unknown: %w", err)
	}
	return fmt.Errorf("%w: %w", kind, err)
}

// neverMined reports whether every node that got a transaction has refused it for good.
func neverMined(outcome error) bool {
	return (errors.Is(outcome, market.ErrUnderpriced) || errors.Is(outcome, market.ErrNoGas)) && !nodeSaid(outcome, inDoubt)
}

// estimateFailure reads an error of eth_estimateGas. explain puts revert data in words.
func estimateFailure(err error, explain func(data []byte) string) error {
	if refusal, ok := errors.AsType[rpc.DataError](err); ok { // nodes differ in the code that they give a revert
		text, _ := refusal.ErrorData().(string)
		if data, err := hexutil.Decode(text); err == nil && len(data) > 0 {
			return &RevertError{Data: data, Reason: explain(data)}
		}
	}
	switch {
	case nodeSaid(err, "revert", "out of gas", "invalid opcode", "gas required exceeds"):
		return &RevertError{Reason: err.Error()}
	case nodeSaid(err, "insufficient funds"):
		return fmt.Errorf("%w: %w", market.ErrNoGas, err)
	}
	return fmt.Errorf("estimate gas: %w", err)
}
