package circle

import (
	"net/http"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"

	"basiskeeper/clock"
	"basiskeeper/internal/rehearsal/sandbox/contracts"
	"basiskeeper/internal/rehearsal/sandbox/evm"
	"basiskeeper/market"
)

var (
	forwarderABI   = contracts.NewCctpForwarder()
	transmitterABI = contracts.NewMessageTransmitter()

	attesterKey = crypto.ToECDSAUnsafe(crypto.Keccak256([]byte("basis keeper sandbox: attester")))
	attester    = crypto.PubkeyToAddress(attesterKey.PublicKey)
)

// HyperEVM is a chain of a block a second, with nothing on it but the forwarder and its transmitter.
type HyperEVM struct {
	*evm.Chain
	http.Handler

	clock                  clock.Clock
	began                  time.Time
	forwarder, transmitter common.Address
}

func newHyperEVM(c Config) (h *HyperEVM, err error) {
	chainID := uint64(999)
	if c.Network == market.Testnet {
		chainID = 998
	}
	h = &HyperEVM{Chain: evm.New(chainID, c.Clock), clock: c.Clock, began: c.Clock.Now(), forwarder: c.Forwarder}
	h.Handler = h.Chain.Handler(evm.Hooks{Request: h.catchUp})
	h.transmitter, err = h.Deploy(attester, contracts.Code(&contracts.MessageTransmitterMetaData, transmitterABI.PackConstructor(attester)))
	if err != nil {
		return nil, err
	}
	return h, h.DeployAt(h.forwarder, contracts.Code(&contracts.CctpForwarderMetaData, forwarderABI.PackConstructor(h.transmitter)))
}

func (h *HyperEVM) catchUp() {
	if due, head := uint64(max(h.clock.Now().Sub(h.began), 0)/time.Second), h.BlockNumber(); due > head {
		h.SkipBlocks(due - head)
	}
}

func (h *HyperEVM) used(nonce common.Hash) bool {
	answer, err := h.Call(attester, h.transmitter, transmitterABI.PackUsedNonces(nonce))
	return err == nil && common.BytesToHash(answer) != common.Hash{}
}
