// Package circle stands in for Circle's CCTP service, on its wire protocol, and for the contracts on HyperEVM
// that take its attestations. It shares no code for messages with the keeper.
package circle

import (
	"cmp"
	"encoding/json"
	"fmt"
	"net/http"
	"sync"

	"github.com/ethereum/go-ethereum/common"

	"basiskeeper/clock"
	"basiskeeper/market"
)

const usualForwardingFee market.USD = 200_000

// Faults are the service's present troubles. The zero value has none.
type Faults struct {
	// Down fails every request. Deposits are forwarded all the same.
	Down bool
	// ForwardingFee replaces the usual 0.20 USDC, unless it is 0.
	ForwardingFee market.USD
}

// Config describes a service.
type Config struct {
	Clock   clock.Clock
	Network market.Network
	// USDC and Messenger are on Arbitrum, and Forwarder on HyperEVM.
	USDC, Messenger, Forwarder common.Address
}

// Service is the stand-in. Its methods may be called from any goroutine.
type Service struct {
	Config
	HyperEVM *HyperEVM
	routes   *http.ServeMux

	mu       sync.Mutex
	faults   Faults
	messages []*Message
}

// object is a JSON answer whose shape is written out where it is built.
type object map[string]any

// New returns a service that has seen no burn.
func New(config Config) (*Service, error) {
	chain, err := newHyperEVM(config)
	if err != nil {
		return nil, fmt.Errorf("sandbox HyperEVM: %w", err)
	}
	s := &Service{Config: config, HyperEVM: chain, routes: http.NewServeMux()}
	s.routes.HandleFunc("GET /v2/burn/USDC/fees/3/19", s.serveFees)
	s.routes.HandleFunc("GET /v2/messages/3", s.serveMessages)
	s.routes.HandleFunc("POST /v2/reattest/{nonce}", s.serveReattest)
	return s, nil
}

// SetFaults replaces the service's troubles.
func (s *Service) SetFaults(faults Faults) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.faults = faults
}

// ForwardingFee returns the least that a burn must allow to be forwarded.
func (s *Service) ForwardingFee() market.USD {
	s.mu.Lock()
	defer s.mu.Unlock()
	return cmp.Or(s.faults.ForwardingFee, usualForwardingFee)
}

// ServeHTTP serves the API.
func (s *Service) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	s.mu.Lock()
	down := s.faults.Down
	s.mu.Unlock()
	if down {
		http.Error(w, "503 Service Unavailable", http.StatusServiceUnavailable)
		return
	}
	s.routes.ServeHTTP(w, r)
}

// serveFees tells of the forwarding fee only when asked, and of less than a deposit needs unless that is named.
func (s *Service) serveFees(w http.ResponseWriter, r *http.Request) {
	forward, deposit := r.FormValue("forward") == "true", r.FormValue("hyperCoreDeposit") == "true"
	if deposit && !forward {
		answer(w, http.StatusBadRequest, object{"error": "hyperCoreDeposit needs forward"})
		return
	}
	fee := int64(s.ForwardingFee())
	if !deposit {
		fee /= 2
	}
	rows := []object{{"finalityThreshold": 1000, "minimumFee": 0}, {"finalityThreshold": 2000, "minimumFee": 0}}
	for _, row := range rows {
		if forward {
			row["forwardFee"] = object{"low": fee, "med": fee, "high": fee}
		}
	}
	answer(w, http.StatusOK, rows)
}

func answer[T object | []object](w http.ResponseWriter, status int, body T) {
	w.Header().Set("Content-Type", "application/json")
	w.WriteHeader(status)
	_ = json.NewEncoder(w).Encode(body) // a client that has left needs no answer
}
