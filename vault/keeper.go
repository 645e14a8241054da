package vault

import (
	"errors"
	"fmt"
	"math"
	"math/big"

	"github.com/ethereum/go-ethereum/common"

	"basiskeeper/market"
	"basiskeeper/vault/internal/bindings"
)

// The contract's Route enum.
const (
	routeCCTP uint8 = iota
	routeBridge2
)

// Pack returns the calldata of one of the keeper's calls to the vault.
// maxTransferFee is the most that CCTP may keep of margin sent that way.
func (c *Client) Pack(call market.Call, maxTransferFee market.USD) ([]byte, error) {
	data, err := c.pack(call, maxTransferFee)
	if err != nil {
		return nil, fmt.Errorf("pack the %s call: %w", call.Kind, err)
	}
	return data, nil
}

func (c *Client) pack(call market.Call, maxTransferFee market.USD) ([]byte, error) {
	if call.Deadline.Unix() <= 0 {
		return nil, errors.New("it has no deadline")
	}
	// The ABI would wrap a negative number into a huge one.
	if call.USD < 0 || maxTransferFee < 0 {
		return nil, errors.New("an amount is negative")
	}
	deadline := big.NewInt(call.Deadline.Unix())
	switch call.Kind {
	case market.CallSwap:
		return c.packSwap(call.Swap, deadline)
	case market.CallSendMargin:
		return packMargin(call, maxTransferFee, deadline)
	case market.CallReport:
		return c.packReport(call.Report, deadline)
	case market.CallFulfil:
		return contract.PackFulfil(call.USD.Units(), deadline), nil
	case market.CallStop, market.CallLiftStop:
		tx, err := c.sinceVersion2("stop", contract.PackSetStopped(call.Kind == market.CallStop, deadline))
		return tx.Data, err
	default:
		return nil, errors.New("it is not a call of the vault")
	}
}

func (c *Client) packSwap(s market.Swap, deadline *big.Int) ([]byte, error) {
	if !common.IsHexAddress(s.Router) {
		return nil, fmt.Errorf("the router %q is not an address", s.Router)
	}
	amountIn, minOut := s.Floor.PaidUnits(c.terms.TokenDecimals), s.Floor.ReceivedUnits(c.terms.TokenDecimals)
	if amountIn.Sign() <= 0 || minOut.Sign() < 0 {
		return nil, errors.New("its floor pays nothing, or receives less than nothing")
	}
	return contract.PackSwap(common.HexToAddress(s.Router), s.Floor.BuySpot, amountIn, minOut, deadline, s.Calldata), nil
}

func packMargin(call market.Call, maxFee market.USD, deadline *big.Int) ([]byte, error) {
	switch call.Route {
	case market.CCTP:
		return contract.PackSendMargin(routeCCTP, call.USD.Units(), maxFee.Units(), deadline), nil
	case market.Bridge2:
		return contract.PackSendMargin(routeBridge2, call.USD.Units(), common.Big0, deadline), nil
	default:
		return nil, fmt.Errorf("%q is not a margin route", call.Route)
	}
}

// packReport sends a cost below zero as none, and so too the margin of an
// account past bankruptcy: the venue cannot collect from the vault.
func (c *Client) packReport(r market.VaultReport, deadline *big.Int) ([]byte, error) {
	if min(r.Short, r.CountSpot) < 0 || min(r.ToAccount, r.ToVault, r.CountCash) < 0 || r.Price < 0 {
		return nil, errors.New("an amount is negative")
	}
	if math.IsNaN(float64(r.EntryCost)) || math.IsNaN(float64(r.ExitCost)) {
		return nil, errors.New("a cost is not a number")
	}
	return contract.PackReport(bindings.Report{
		ObservedAtMs: big.NewInt(max(r.ObservedAt.UnixMilli(), 0)),
		Margin:       max(r.Margin, 0).Units(),
		Short:        big.NewInt(int64(r.Short)),
		Price:        big.NewInt(int64(r.Price)),
		ToAccount:    r.ToAccount.Units(),
		ToVault:      r.ToVault.Units(),
		CountCash:    r.CountCash.Units(),
		CountSpot:    r.CountSpot.Units(c.terms.TokenDecimals),
		EntryCostPpm: big.NewInt(int64(ppm(r.EntryCost))),
		ExitCostPpm:  big.NewInt(int64(ppm(r.ExitCost))),
	}, deadline), nil
}
