package hyperliquid

import (
	"fmt"

	"basiskeeper/market"
)

type noopAction struct {
	Type string `json:"type"`
}

// SignVoid signs an action that does nothing but use up the nonce of a withdrawal or a sweep. Once it has run,
// the other never can. If its nonce is found used, the other was admitted, and may have run or been refused.
func (c *Client) SignVoid(nonce uint64) (market.SignedAction, error) {
	// Nonces are kept by signer, so the agent's would void nothing.
	if c.master == nil {
		return market.SignedAction{}, fmt.Errorf("%w: voiding a withdrawal needs the account's master key", ErrNoKey)
	}
	return signL1(c.master, c.network, &envelope[noopAction]{Action: noopAction{Type: "noop"}, Nonce: nonce})
}
