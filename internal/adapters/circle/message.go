package circle

import (
	"bytes"
	"context"
	"encoding/binary"
	"errors"
	"fmt"
	"math/big"
	"net/http"
	"net/url"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"

	"basiskeeper/market"
)

// Why a transaction has no message to deliver.
var (
	ErrNoBurn     = errors.New("it knows of no burn in that transaction")
	ErrUnattested = errors.New("the burn is not attested yet")
)

// Message is an attested burn. Its fields are read from the signed bytes.
type Message struct {
	Raw, Attestation []byte

	Nonce common.Hash
	// Sender burnt Token on Arbitrum. Forwarder is minted the Amount less the Fee, and passes it on to Account.
	Sender, Token, Forwarder, Account common.Address
	Amount, Fee                       market.USD
	// ExpiryBlock is the block of HyperEVM from which the attestation is refused, or 0 for none.
	ExpiryBlock uint64
}

// Deposits returns the burns of an Arbitrum transaction that are bound for a Hyperliquid account.
func (c *Client) Deposits(ctx context.Context, tx common.Hash) ([]Message, error) {
	answer, err := ask[wireMessages](ctx, c, http.MethodGet, fmt.Sprintf("v2/messages/%d", arbitrumDomain), url.Values{"transactionHash": {tx.Hex()}})
	var deposits []Message
	if err == nil {
		deposits, err = answer.deposits()
	} else if errors.Is(err, statusError(http.StatusNotFound)) {
		err = ErrNoBurn
	}
	if err != nil {
		return nil, fmt.Errorf("circle messages: %w", err)
	}
	return deposits, nil
}

// Reattest asks for a message whose attestation has expired to be signed again. Deposits gives the new one soon after.
func (c *Client) Reattest(ctx context.Context, m Message) error {
	if _, err := ask[struct{}](ctx, c, http.MethodPost, "v2/reattest/"+m.Nonce.Hex(), nil); err != nil {
		return fmt.Errorf("circle reattest: %w", err)
	}
	return nil
}

type wireMessages struct {
	// Message and Attestation are not hex until the status is complete.
	Rows []struct{ Status, Message, Attestation string } `json:"messages"`
}

func (w wireMessages) deposits() (deposits []Message, err error) {
	if len(w.Rows) == 0 {
		return nil, ErrNoBurn
	}
	for _, row := range w.Rows {
		if row.Status != "complete" {
			return nil, ErrUnattested
		}
		raw, rawErr := hexutil.Decode(row.Message)
		attestation, err := hexutil.Decode(row.Attestation)
		if rawErr != nil || err != nil || len(raw) == 0 || len(attestation) == 0 {
			return nil, errors.New("incomplete answer: no valid message and attestation")
		}
		if m, isDeposit := parseDeposit(raw); isDeposit {
			m.Attestation = attestation
			deposits = append(deposits, m)
		}
	}
	return deposits, nil
}

// depositLayout is a message of CCTP's version 2: its header, a burn, and the forwarder's hook.
type depositLayout struct {
	Version, SourceDomain, DestinationDomain uint32
	Nonce                                    common.Hash
	// The two messengers, the caller, and the finality asked for and reached.
	_ [3*32 + 2*4]byte

	BurnVersion                                                    uint32
	Token, MintRecipient, Amount, Sender, MaxFee, Fee, ExpiryBlock common.Hash

	// The hook's tag, version and length.
	_       [24 + 2*4]byte
	Account common.Address
}

func parseDeposit(raw []byte) (m Message, ok bool) {
	const version2 = 1 // they count from 0
	var l depositLayout
	if binary.Read(bytes.NewReader(raw), binary.BigEndian, &l) != nil {
		return m, false
	}
	ok = l.Version == version2 && l.BurnVersion == version2 && l.SourceDomain == arbitrumDomain && l.DestinationDomain == hyperEVMDomain
	number := func(word common.Hash) int64 {
		n := new(big.Int).SetBytes(word[:])
		ok = ok && n.IsInt64()
		return n.Int64()
	}
	address := func(word common.Hash) common.Address { return common.BytesToAddress(word[:]) }
	m = Message{
		Raw: raw, Nonce: l.Nonce, Sender: address(l.Sender), Token: address(l.Token), Forwarder: address(l.MintRecipient), Account: l.Account,
		Amount: market.USD(number(l.Amount)), Fee: market.USD(number(l.Fee)), ExpiryBlock: uint64(number(l.ExpiryBlock)),
	}
	return m, ok
}
