package evm

import (
	"bytes"
	"encoding/json"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/core/types"
)

// joined is one JSON object with the fields of two. It adds what a node says
// about a header or a transaction to go-ethereum's own encoding of it.
type joined[Base json.Marshaler, Extra any] struct {
	base  Base
	extra Extra
}

func (j *joined[Base, Extra]) MarshalJSON() ([]byte, error) {
	base, err := j.base.MarshalJSON()
	if err != nil {
		return nil, err
	}
	extra, err := json.Marshal(j.extra)
	if err != nil {
		return nil, err
	}
	base[len(base)-1] = ','
	return append(base, extra[1:]...), nil
}

type (
	wireBlock = joined[*types.Header, blockBody]
	wireTx    = joined[*types.Transaction, txPlace]
)

type blockBody struct {
	// Transactions holds hashes or whole transactions, as the client asked.
	Transactions []any         `json:"transactions"`
	Uncles       []common.Hash `json:"uncles"`
}

type txPlace struct {
	From             common.Address `json:"from"`
	BlockHash        common.Hash    `json:"blockHash"`
	BlockNumber      *hexutil.Big   `json:"blockNumber"`
	TransactionIndex hexutil.Uint   `json:"transactionIndex"`
}

type wireReceipt struct {
	txPlace
	Type              hexutil.Uint64  `json:"type"`
	TransactionHash   common.Hash     `json:"transactionHash"`
	To                *common.Address `json:"to"`
	ContractAddress   *common.Address `json:"contractAddress"`
	Status            hexutil.Uint64  `json:"status"`
	GasUsed           hexutil.Uint64  `json:"gasUsed"`
	GasUsedForL1      hexutil.Uint64  `json:"gasUsedForL1"`
	CumulativeGasUsed hexutil.Uint64  `json:"cumulativeGasUsed"`
	EffectiveGasPrice *hexutil.Big    `json:"effectiveGasPrice"`
	Logs              []*types.Log    `json:"logs"`
	LogsBloom         types.Bloom     `json:"logsBloom"`
}

func encodeBlock(b *block, fullTx bool) *wireBlock {
	if b == nil {
		return nil
	}
	body := blockBody{Transactions: []any{}, Uncles: []common.Hash{}}
	switch {
	case b.receipt == nil:
	case fullTx:
		body.Transactions = []any{encodeTx(b.receipt)}
	default:
		body.Transactions = []any{b.receipt.TxHash}
	}
	return &wireBlock{b.header, body}
}

func placeOf(r *Receipt) txPlace {
	return txPlace{From: r.From, BlockHash: r.BlockHash, BlockNumber: (*hexutil.Big)(r.BlockNumber)}
}

func encodeTx(r *Receipt) *wireTx {
	if r == nil {
		return nil
	}
	return &wireTx{r.Tx, placeOf(r)}
}

func encodeReceipt(r *Receipt) *wireReceipt {
	if r == nil {
		return nil
	}
	wire := &wireReceipt{
		txPlace:           placeOf(r),
		Type:              hexutil.Uint64(r.Type),
		TransactionHash:   r.TxHash,
		To:                r.Tx.To(),
		Status:            hexutil.Uint64(r.Status),
		GasUsed:           hexutil.Uint64(r.GasUsed),
		GasUsedForL1:      hexutil.Uint64(r.l1Gas),
		CumulativeGasUsed: hexutil.Uint64(r.CumulativeGasUsed),
		EffectiveGasPrice: (*hexutil.Big)(r.EffectiveGasPrice),
		Logs:              r.Logs,
		LogsBloom:         r.Bloom,
	}
	if wire.To == nil {
		wire.ContractAddress = &r.ContractAddress
	}
	return wire
}

// oneOrMany reads a value, a list of them, or null.
type oneOrMany[T any] []T

func (o *oneOrMany[T]) UnmarshalJSON(text []byte) error {
	if bytes.HasPrefix(text, []byte(`"`)) {
		*o = make([]T, 1)
		return json.Unmarshal(text, &(*o)[0])
	}
	return json.Unmarshal(text, (*[]T)(o))
}
