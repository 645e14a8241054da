package chain

import (
	"crypto/ecdsa"
	"encoding/json"
	"errors"
	"fmt"
	"math/big"
	"net/http"
	"net/http/httptest"
	"sync"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/ethereum/go-ethereum/rpc"

	"basiskeeper/internal/rehearsal/simclock"
)

const (
	arbitrumOne = 42161
	baseFeeWei  = 20_000_000
	gasNeeded   = 500_000
)

var start = time.Date(2026, time.April, 1, 0, 0, 0, 0, time.UTC)

func keyOf(name string) *ecdsa.PrivateKey {
	return crypto.ToECDSAUnsafe(crypto.Keccak256([]byte(name)))
}

// sequencer is a node with Arbitrum's manners and no EVM: it mines at once or refuses.
type sequencer struct {
	mu          sync.Mutex
	baseFee     int64
	gas         uint64
	estimateErr error
	reverts     bool
	// header and receipt replace the node's own answers.
	header, receipt json.RawMessage
	// onSend stages a mishap. It may call mine, and what it returns is the node's answer.
	onSend func(mine func() error) error
	// hangUp loses the next reply to a send.
	hangUp, dropReply bool
	// receiptsLate is how many reads of a receipt find none yet.
	receiptsLate int
	sent, mined  []*types.Transaction
}

func newSequencer(t *testing.T, adjust ...func(*SenderOptions)) (*sequencer, *Sender) {
	t.Helper()
	s := &sequencer{baseFee: baseFeeWei, gas: gasNeeded}
	server := rpc.NewServer()
	if err := server.RegisterName("eth", s); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(server.Stop)
	endpoint := serve(t, func(w http.ResponseWriter, r *http.Request) {
		reply := httptest.NewRecorder()
		server.ServeHTTP(reply, r)
		s.mu.Lock()
		defer s.mu.Unlock()
		if s.dropReply {
			s.dropReply = false
			panic(http.ErrAbortHandler)
		}
		_, _ = w.Write(reply.Body.Bytes())
	})
	options := SenderOptions{ChainID: arbitrumOne, Key: keyOf("keeper"), Clock: simclock.New(start)}
	for _, change := range adjust {
		change(&options)
	}
	sender, err := NewSender(dial(t, endpoint), options)
	if err != nil {
		t.Fatal(err)
	}
	return s, sender
}

// with reads or changes the node between calls.
func (s *sequencer) with(f func()) {
	s.mu.Lock()
	defer s.mu.Unlock()
	f()
}

func (s *sequencer) counts() (sent, mined int) {
	s.with(func() { sent, mined = len(s.sent), len(s.mined) })
	return sent, mined
}

func (s *sequencer) GetTransactionCount(common.Address, string) hexutil.Uint64 {
	_, mined := s.counts()
	return hexutil.Uint64(mined)
}

func (s *sequencer) EstimateGas(json.RawMessage) (gas hexutil.Uint64, err error) {
	s.with(func() { gas, err = hexutil.Uint64(s.gas), s.estimateErr })
	return gas, err
}

// GetBlockByNumber lists Arbitrum's internal transaction in full, as no Ethereum decoder could read it.
func (s *sequencer) GetBlockByNumber(string, bool) (header json.RawMessage) {
	s.with(func() {
		if header = s.header; header == nil {
			header = fmt.Appendf(nil, `{"baseFeePerGas":"%#x","transactions":[{"type":"0x6a"}]}`, s.baseFee)
		}
	})
	return header
}

func (s *sequencer) SendRawTransaction(raw hexutil.Bytes) (common.Hash, error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	tx := new(types.Transaction)
	if err := tx.UnmarshalBinary(raw); err != nil {
		return common.Hash{}, err
	}
	s.sent = append(s.sent, tx)
	s.dropReply, s.hangUp = s.hangUp, false
	if s.onSend != nil {
		return tx.Hash(), s.onSend(func() error { return s.mine(tx) })
	}
	return tx.Hash(), s.mine(tx)
}

func (s *sequencer) mine(tx *types.Transaction) error {
	switch {
	case tx.Nonce() < uint64(len(s.mined)):
		return errors.New("nonce too low")
	case tx.GasFeeCap().Cmp(big.NewInt(s.baseFee)) < 0:
		return errors.New("max fee per gas less than block base fee")
	case tx.Gas() < s.gas:
		return errors.New("intrinsic gas too low")
	}
	s.mined = append(s.mined, tx)
	return nil
}

func (s *sequencer) GetTransactionReceipt(hash common.Hash) json.RawMessage {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.receiptsLate--; s.receiptsLate >= 0 {
		return nil
	}
	status := 1
	if s.reverts {
		status = 0
	}
	for i, tx := range s.mined {
		if tx.Hash() == hash {
			return fmt.Appendf(nil, `{"type":"0x68","status":"%#x","blockNumber":"%#x","gasUsed":"%#x","effectiveGasPrice":"%#x","logs":[]}`,
				status, i+1, s.gas, s.baseFee)
		}
	}
	return s.receipt
}

// nodeError is a JSON-RPC error with data.
type nodeError struct {
	code          int
	message, data string
}

func (e nodeError) Error() string  { return e.message }
func (e nodeError) ErrorCode() int { return e.code }
func (e nodeError) ErrorData() any { return e.data }
