package circle

import (
	"encoding/binary"
	"math/big"
	"net/http"
	"slices"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/crypto"

	"basiskeeper/market"
)

// attestationBlocks is how long an attestation made before finality is good for: a day.
const attestationBlocks = 86_400

// Burn is a well-formed deposit that has left Arbitrum.
type Burn struct {
	Tx                common.Hash
	Sender, Recipient common.Address
	Amount, MaxFee    market.USD
	ToSpot            bool
}

// Message is a burn in Circle's hands.
type Message struct {
	Burn
	service *Service
	nonce   common.Hash

	// Guarded by the service's lock. An expiry of 0 is none.
	attested    bool
	expiryBlock uint64
}

// Observe takes note of a burn, which is pending until it is attested.
func (s *Service) Observe(burn Burn) *Message {
	s.mu.Lock()
	defer s.mu.Unlock()
	m := &Message{Burn: burn, service: s, nonce: crypto.Keccak256Hash(burn.Tx[:], word(int64(len(s.messages))))}
	s.messages = append(s.messages, m)
	return m
}

// Attest makes the message's attestation available, if it is not yet.
func (m *Message) Attest() {
	s := m.service
	s.mu.Lock()
	defer s.mu.Unlock()
	if !m.attested {
		s.HyperEVM.catchUp()
		m.attested, m.expiryBlock = true, s.HyperEVM.BlockNumber()+attestationBlocks
	}
}

// Received reports whether anyone has delivered the message on HyperEVM.
func (m *Message) Received() bool { return m.service.HyperEVM.used(m.nonce) }

// Forward has Circle deliver the message itself. That fails only if someone else has.
func (m *Message) Forward() {
	s := m.service
	s.mu.Lock()
	defer s.mu.Unlock()
	m.expiryBlock = 0
	_, _ = s.HyperEVM.Transact(attester, s.Forwarder, forwarderABI.PackMintAndForward(m.signed()))
}

func word(n int64) []byte { return common.BigToHash(big.NewInt(n)).Bytes() }

// signed lays the message out as CCTP's version 2 does: a header, a burn and the forwarder's hook.
func (m *Message) signed() (message, attestation []byte) {
	short := func(n uint32) []byte { return binary.BigEndian.AppendUint32(nil, n) }
	padded := func(address common.Address) []byte { return common.LeftPadBytes(address[:], 32) }
	s, finality, destination := m.service, uint32(1000), uint32(0)
	if m.expiryBlock == 0 {
		finality = 2000
	}
	if m.ToSpot {
		destination = 0xffffffff
	}
	message = slices.Concat(
		short(1), short(3), short(19), m.nonce[:], padded(s.Messenger), padded(s.Messenger), padded(s.Forwarder), short(1000), short(finality),
		short(1), padded(s.USDC), padded(s.Forwarder), word(int64(m.Amount)), padded(m.Sender),
		word(int64(m.MaxFee)), word(int64(m.MaxFee)), word(int64(m.expiryBlock)),
		common.RightPadBytes([]byte("cctp-forward"), 24), short(0), short(24), m.Recipient[:], short(destination),
	)
	attestation, _ = crypto.Sign(crypto.Keccak256(message), attesterKey) // the key and the digest are sound
	attestation[64] += 27
	return message, attestation
}

func (s *Service) serveMessages(w http.ResponseWriter, r *http.Request) {
	s.mu.Lock()
	var rows []object
	for _, m := range s.messages {
		if m.Tx != common.HexToHash(r.FormValue("transactionHash")) {
			continue
		}
		row := object{"cctpVersion": 2, "eventNonce": m.nonce, "status": "pending_confirmations", "message": "0x", "attestation": "PENDING"}
		if m.attested {
			message, attestation := m.signed()
			row["status"], row["message"], row["attestation"] = "complete", hexutil.Bytes(message), hexutil.Bytes(attestation)
		}
		rows = append(rows, row)
	}
	s.mu.Unlock()
	if rows == nil {
		answer(w, http.StatusNotFound, object{"error": "Message not found for provided parameters"})
		return
	}
	answer(w, http.StatusOK, object{"messages": rows})
}

// serveReattest signs a message again as final, which never expires.
func (s *Service) serveReattest(w http.ResponseWriter, r *http.Request) {
	nonce := common.HexToHash(r.PathValue("nonce"))
	s.mu.Lock()
	at := slices.IndexFunc(s.messages, func(m *Message) bool { return m.nonce == nonce && m.expiryBlock != 0 })
	if at >= 0 {
		s.messages[at].expiryBlock = 0
	}
	s.mu.Unlock()
	if at < 0 {
		answer(w, http.StatusBadRequest, object{"error": "No message before finality has this nonce"})
		return
	}
	answer(w, http.StatusOK, object{"message": "Re-attestation successfully requested for nonce.", "nonce": nonce})
}
