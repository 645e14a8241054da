package chain

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"basiskeeper/market"
)

const (
	sendPatience = 2 * time.Minute
	sendPoll     = time.Second
	// receiptLag is how long a node may know that a nonce is used before it has the receipt.
	receiptLag = 15 * time.Second
)

// ErrFailed marks a transaction that was mined and reverted. It used its nonce and paid for gas.
var ErrFailed = errors.New("mined, but reverted")

// Send signs a request under the key's next nonce, and waits up to two minutes for it to be mined.
// It journals nothing, so it suits an operator's command. An error says whether the
// transaction may still be mined; with ErrFailed the receipt is returned too.
func (s *Sender) Send(ctx context.Context, request Request) (Receipt, error) {
	if s.options.Key == nil {
		return Receipt{}, ErrNoKey
	}
	nonce, err := s.Nonce(ctx)
	if err != nil {
		return Receipt{}, err
	}
	signed, err := s.Sign(ctx, request, nonce)
	if err != nil {
		return Receipt{}, err
	}
	flight := flight{sender: s, current: signed}
	receipt, err := flight.land(ctx)
	if err == nil && !receipt.Succeeded {
		err = fmt.Errorf("transaction %s: %w", receipt.Hash, ErrFailed)
	}
	return receipt, err
}

// flight is one nonce on its way to a block, in however many signed forms.
type flight struct {
	sender  *Sender
	current market.SignedTx
	// doubtful are the hashes that were sent and not plainly refused.
	doubtful  []string
	nonceUsed time.Time // when the node first said so
}

func (f *flight) land(ctx context.Context) (Receipt, error) {
	clock := f.sender.options.Clock
	for giveUp := clock.Now().Add(sendPatience); ; {
		sendErr := f.broadcast(ctx)
		receipt, mined, readErr := f.find(ctx)
		switch {
		case mined:
			return receipt, nil
		case errors.Is(sendErr, market.ErrNoGas) && len(f.doubtful) == 0:
			return Receipt{}, fmt.Errorf("%w: send ETH to %s", sendErr, f.sender.Address())
		case readErr == nil && !f.nonceUsed.IsZero() && clock.Now().Sub(f.nonceUsed) >= receiptLag:
			return Receipt{}, fmt.Errorf("%w, and %v has no receipt: is another program using the key of %s?",
				market.ErrNonceUsed, f.doubtful, f.sender.Address())
		case errors.Is(sendErr, market.ErrUnderpriced):
			if repriced, err := f.sender.Reprice(ctx, f.current); err == nil { // else the next round tries again
				f.current = repriced
			}
		}
		if err := clock.Sleep(ctx, sendPoll); err != nil || clock.Now().After(giveUp) {
			return Receipt{}, f.unsettled(err, sendErr, readErr)
		}
	}
}

func (f *flight) broadcast(ctx context.Context) error {
	err := f.sender.Broadcast(ctx, f.current)
	if errors.Is(err, market.ErrNonceUsed) && f.nonceUsed.IsZero() {
		f.nonceUsed = f.sender.options.Clock.Now()
	}
	if !neverMined(err) && !slices.Contains(f.doubtful, f.current.Hash) {
		f.doubtful = append(f.doubtful, f.current.Hash)
	}
	return err
}

func (f *flight) find(ctx context.Context) (Receipt, bool, error) {
	for _, hash := range f.doubtful {
		if receipt, mined, err := f.sender.Receipt(ctx, hash); mined || err != nil {
			return receipt, mined, err
		}
	}
	return Receipt{}, false, nil
}

func (f *flight) unsettled(causes ...error) error {
	cause := cmp.Or(cmp.Or(causes...), errors.New("no receipt in time"))
	if len(f.doubtful) == 0 {
		return fmt.Errorf("the transaction was refused: %w", cause)
	}
	return fmt.Errorf("%w; it may still be mined, so look up %v before trying again", cause, f.doubtful)
}
