package vault

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"net/http"
	"regexp"

	"github.com/ethereum/go-ethereum"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/rpc"

	"basiskeeper/market"
	"basiskeeper/vault/internal/bindings"
)

// maxPageBlocks is about three days of Arbitrum.
const maxPageBlocks = 1 << 20

var (
	depositTopic   = topic(bindings.BasisVaultDepositEventName)
	withdrawTopic  = topic(bindings.BasisVaultWithdrawEventName)
	fulfilledTopic = topic(bindings.BasisVaultFulfilledEventName)
	swappedTopic   = topic(bindings.BasisVaultSwappedEventName)
	marginTopic    = topic(bindings.BasisVaultMarginSentEventName)
	reportedTopic  = topic(bindings.BasisVaultReportedEventName)
	claimedTopic   = topic(bindings.BasisVaultClaimedEventName)
	feesTopic      = topic(bindings.BasisVaultFeesPaidEventName)
	cancelledTopic = topic(bindings.BasisVaultRedemptionCancelledEventName)
	inKindTopic    = topic(bindings.BasisVaultRedeemedInKindEventName)

	followedTopics = []common.Hash{
		depositTopic, withdrawTopic, fulfilledTopic, swappedTopic, marginTopic, reportedTopic, claimedTopic, feesTopic, cancelledTopic, inKindTopic,
	}
)

func topic(event string) common.Hash { return contract.GetABI().Events[event].ID }

// Decode returns the events that the keeper follows, in order. It skips other
// contracts' logs and those that a reorganisation removed. A fulfilment is a
// withdrawal; its later claim is none, as that money had already left the assets.
func (c *Client) Decode(logs []*types.Log) []market.VaultEvent {
	var events []market.VaultEvent
	for i, log := range logs {
		if event, ok := c.decode(log); ok && (i+1 == len(logs) || !c.isClaim(log, logs[i+1])) {
			events = append(events, event)
		}
	}
	return events
}

// isClaim reports whether a log is the Withdraw that a claim emits for indexers, just before its own event.
func (c *Client) isClaim(log, next *types.Log) bool {
	return log.Topics[0] == withdrawTopic && next != nil && next.Address == c.address && len(next.Topics) > 0 && next.Topics[0] == claimedTopic &&
		next.TxHash == log.TxHash && next.Index == log.Index+1
}

func (c *Client) decode(log *types.Log) (market.VaultEvent, bool) {
	if log == nil || log.Address != c.address || log.Removed || len(log.Topics) == 0 || len(log.Data) == 0 {
		return market.VaultEvent{}, false
	}
	event := market.VaultEvent{Block: log.BlockNumber, Tx: log.TxHash.Hex(), Index: log.Index}
	switch log.Topics[0] {
	case depositTopic:
		if e, err := contract.UnpackDepositEvent(log); err == nil {
			event.Kind, event.USD, event.Shares = market.Deposited, usd(e.Assets), wholeShares(e.Shares)
		}
	case withdrawTopic:
		if e, err := contract.UnpackWithdrawEvent(log); err == nil {
			event.Kind, event.USD, event.Shares = market.Withdrawn, usd(e.Assets), wholeShares(e.Shares)
		}
	case fulfilledTopic:
		if e, err := contract.UnpackFulfilledEvent(log); err == nil {
			event.Kind, event.USD, event.Shares = market.Withdrawn, usd(e.Assets), wholeShares(e.Shares)
		}
	case inKindTopic:
		if e, err := contract.UnpackRedeemedInKindEvent(log); err == nil {
			event.Kind, event.USD, event.Shares = market.Withdrawn, usd(e.Worth), wholeShares(e.Shares)
			event.Swap = market.Exchange{Qty: c.qty(e.Spot), USD: usd(e.Worth) - usd(e.Cash)}
		}
	case feesTopic:
		if e, err := contract.UnpackFeesPaidEvent(log); err == nil {
			event.Kind, event.Shares = market.FeesMinted, wholeShares(e.Shares)
		}
	case cancelledTopic:
		if e, err := contract.UnpackRedemptionCancelledEvent(log); err == nil {
			event.Kind, event.Shares = market.CostBurnt, wholeShares(e.Burnt)
		}
	case marginTopic:
		if e, err := contract.UnpackMarginSentEvent(log); err == nil {
			event.Kind, event.USD = market.MarginSent, usd(e.Amount)
		}
	case swappedTopic:
		if e, err := contract.UnpackSwappedEvent(log); err == nil {
			event.Kind, event.Swap = market.Swapped, c.exchange(e)
		}
	case reportedTopic:
		event.Kind = market.Reported
	}
	return event, event.Kind != ""
}

func (c *Client) exchange(e *bindings.BasisVaultSwapped) market.Exchange {
	if e.BuySpot {
		return market.Exchange{BuySpot: true, USD: usd(e.Paid), Qty: c.qty(e.Received)}
	}
	return market.Exchange{USD: usd(e.Received), Qty: c.qty(e.Paid)}
}

// Events returns the vault's events from one block to another, both included.
// It asks for fewer blocks at a time until the node serves them.
func (c *Client) Events(ctx context.Context, fromBlock, toBlock uint64) ([]market.VaultEvent, error) {
	var events []market.VaultEvent
	// span is a page's last block less its first.
	for span := uint64(maxPageBlocks - 1); fromBlock <= toBlock; {
		span = min(span, toBlock-fromBlock)
		last := fromBlock + span
		page, err := c.EventsAtOnce(ctx, fromBlock, last)
		if span > 0 && errors.Is(err, ErrTooManyBlocks) {
			span /= 2
			continue
		}
		if err != nil {
			return nil, err
		}
		events = append(events, page...)
		if last == toBlock {
			break
		}
		fromBlock = last + 1
	}
	return events, nil
}

// ErrTooManyBlocks marks a node's refusal to serve the logs of so wide a range.
var ErrTooManyBlocks = errors.New("too many blocks for this node")

// EventsAtOnce is Events in one request. A node may answer for blocks that it
// does not have yet with no logs and no error, so hold the flows against the shares.
func (c *Client) EventsAtOnce(ctx context.Context, fromBlock, toBlock uint64) ([]market.VaultEvent, error) {
	logs, err := c.backend.FilterLogs(ctx, ethereum.FilterQuery{
		FromBlock: new(big.Int).SetUint64(fromBlock),
		ToBlock:   new(big.Int).SetUint64(toBlock),
		Addresses: []common.Address{c.address},
		Topics:    [][]common.Hash{followedTopics},
	})
	if isRangeError(err) {
		err = fmt.Errorf("%w: %w", ErrTooManyBlocks, err)
	}
	if err != nil {
		return nil, fmt.Errorf("read the vault's logs in blocks %d to %d: %w", fromBlock, toBlock, err)
	}
	pointers := make([]*types.Log, len(logs))
	for i := range logs {
		pointers[i] = &logs[i]
	}
	return c.Decode(pointers), nil
}

// Providers share no code for a query that is too large, and some use the same one for a rate limit or a replica that lags.
var (
	tooLarge = regexp.MustCompile(`(?i)range|limit|too (many|large|big|wide)|more than|exceed|response size|timeout|timed out`)
	tooOften = regexp.MustCompile(`(?i)\brate\b|too many requests|quota|per second|credits|request count`)
	tooNew   = regexp.MustCompile(`(?i)\bhead\b|unknown block`)
)

// isRangeError is true only for the node's own refusal: halving would not mend a dead connection.
func isRangeError(err error) bool {
	var refusal rpc.Error
	var status rpc.HTTPError
	switch {
	case errors.As(err, &status):
		if status.StatusCode != http.StatusBadRequest {
			return status.StatusCode == http.StatusRequestEntityTooLarge
		}
	case !errors.As(err, &refusal):
		return false
	}
	return tooLarge.MatchString(err.Error()) && !tooOften.MatchString(err.Error()) && !tooNew.MatchString(err.Error())
}
