package vault

import (
	"cmp"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"basiskeeper/internal/input"
	"basiskeeper/market"
	"basiskeeper/vault/internal/bindings"
)

// The contract's own ceilings.
const (
	managementCeiling  market.Bps = 500
	performanceCeiling market.Bps = 3000
)

// Fees are the rates at which new shares go to the recipient.
type Fees struct {
	// Management is a share of assets a year, and Performance one of the share price's gain over its highest.
	Management, Performance market.Bps
}

// FeeState is the fees as they stand.
type FeeState struct {
	Rates Fees
	// Next is a rise that has been announced. It applies from the first payment after NextAt, which is zero without one.
	Next      Fees
	NextAt    time.Time
	Recipient common.Address
	// DueShares, in whole shares, are earned and not yet minted. Every price counts them.
	DueShares     float64
	HighWaterMark market.Price
}

// SetFees lowers a rate at once, and announces a rise for 7 days later. It withdraws any rise that was announced before.
func (c *Client) SetFees(fees Fees, recipient common.Address) (Tx, error) {
	tx, err := c.sinceVersion2("fees", contract.PackSetFees(bindings.Fees{ManagementPpm: ppm(fees.Management), PerformancePpm: ppm(fees.Performance)}, recipient))
	err = cmp.Or(err,
		within("management fee", fees.Management, 0, managementCeiling, " bps"),
		within("performance fee", fees.Performance, 0, performanceCeiling, " bps"))
	if err == nil && (recipient == c.address || recipient == common.Address{} && fees != Fees{}) {
		err = input.Errorf("the fees have no recipient that could hold their shares: name a wallet")
	}
	return tx, err
}

// PayFees mints the fees that are due, as every entry and exit does. Anyone may send it.
func (c *Client) PayFees() (Tx, error) { return c.sinceVersion2("fees", contract.PackPayFees()) }

func decodeFeeState(e *bindings.Extras) FeeState {
	rates := func(f bindings.Fees) Fees { return Fees{bps(f.ManagementPpm), bps(f.PerformancePpm)} }
	state := FeeState{
		Rates: rates(e.Fees), NextAt: instant(e.NextFeesAt.Uint64(), time.Second), Recipient: e.FeeRecipient,
		DueShares: wholeShares(e.FeeShares), HighWaterMark: saturate[market.Price](e.HighWaterMark),
	}
	if !state.NextAt.IsZero() {
		state.Next = rates(e.NextFees)
	}
	return state
}
