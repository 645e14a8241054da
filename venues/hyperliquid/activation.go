package hyperliquid

import (
	"context"
	"sync/atomic"

	"basiskeeper/market"
)

const (
	usualActivationFee = market.Dollar
	// mostActivationFee bounds what is believed, since so much would be left behind in the account.
	mostActivationFee = 20 * market.Dollar
)

// activation is what has been learnt of a fee that is paid only once.
type activation struct {
	// paid is the venue's word, and withdrew the ledger's.
	paid, withdrew atomic.Bool
}

// ActivationFee returns what the venue may charge on top of the account's next withdrawal, and asks no more once that is 0.
// Without a usable answer it is the usual 1 USDC, unless the ledger has shown a withdrawal. It fails only when ctx has ended.
func (c *Client) ActivationFee(ctx context.Context) (market.USD, error) {
	if c.activation.paid.Load() {
		return 0, nil
	}
	// Sources differ on which end of a transfer the fee is told for, so the account is named at both.
	q := c.aboutAccount("preTransferCheck")
	q.Source = q.User
	answer, err := ask[struct {
		Fee     *market.USD `json:"fee"`
		HasSent bool        `json:"userHasSentTx"`
	}](ctx, c, routineReadCost, q)
	usable := err == nil && answer.Fee != nil && *answer.Fee >= 0 && *answer.Fee <= mostActivationFee
	switch {
	case err != nil && ctx.Err() != nil:
		return 0, err
	case usable && *answer.Fee > 0:
		return *answer.Fee, nil
	case usable && answer.HasSent:
		c.activation.paid.Store(true)
		return 0, nil
	case c.activation.withdrew.Load():
		return 0, nil
	}
	return usualActivationFee, nil
}

func (c *Client) readActivationFee(ctx context.Context, into *market.Standing) (err error) {
	if c.ration.starting(c.clock.Now()) {
		into.ActivationFee = usualActivationFee // leaving room for a fee that has been paid costs nothing
		return nil
	}
	into.ActivationFee, err = c.ActivationFee(ctx)
	return err
}
