package circle

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"slices"

	"basiskeeper/market"
)

const (
	// fastFinality is the threshold at which the vault burns.
	fastFinality = 1000
	// A quote beyond these is taken for a change of unit, or a fault. Circle may keep all that it is offered.
	mostForwardingFee            = 100 * market.Dollar
	mostShare         market.Bps = 50
)

type wireFee struct {
	Finality int      `json:"finalityThreshold"`
	ShareBps *float64 `json:"minimumFee"`
	// Forward has three levels, and only the highest outlasts a rise in HyperEVM's gas price.
	Forward struct {
		HighMicroUSD int64 `json:"high"`
	} `json:"forwardFee"`
}

// DepositFee quotes what a fast burn on Arbitrum must allow, to be forwarded to a Hyperliquid account.
func (c *Client) DepositFee(ctx context.Context) (market.TransferFee, error) {
	path := fmt.Sprintf("v2/burn/USDC/fees/%d/%d", arbitrumDomain, hyperEVMDomain)
	rows, err := ask[[]wireFee](ctx, c, http.MethodGet, path, url.Values{"forward": {"true"}, "hyperCoreDeposit": {"true"}})
	var fee market.TransferFee
	if err == nil {
		fee, err = fastFee(rows)
	}
	if err != nil {
		return market.TransferFee{}, fmt.Errorf("circle fees: %w", err)
	}
	return fee, nil
}

func fastFee(rows []wireFee) (market.TransferFee, error) {
	at := slices.IndexFunc(rows, func(row wireFee) bool { return row.Finality == fastFinality })
	if at < 0 || rows[at].ShareBps == nil || rows[at].Forward.HighMicroUSD == 0 {
		return market.TransferFee{}, errors.New("incomplete answer: no minimumFee and forwardFee for a fast transfer")
	}
	fee := market.TransferFee{Fixed: market.USD(rows[at].Forward.HighMicroUSD), Share: market.Bps(*rows[at].ShareBps)}
	if fee.Fixed < 0 || fee.Fixed > mostForwardingFee || fee.Share < 0 || fee.Share > mostShare {
		return market.TransferFee{}, fmt.Errorf("a quote of %s USDC and %g bps is not believable", fee.Fixed, float64(fee.Share))
	}
	if fee.Share > 0 {
		fee.Fixed++ // so that rounding the share down never leaves the offer short
	}
	return fee, nil
}
