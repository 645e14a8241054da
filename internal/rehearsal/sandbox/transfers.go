package sandbox

import (
	"errors"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"basiskeeper/internal/rehearsal/sandbox/arbitrum"
	"basiskeeper/internal/rehearsal/sandbox/hyperliquid"
	"basiskeeper/internal/rehearsal/sandbox/scenario"
	"basiskeeper/market"
)

// How long margin takes, in the tape's time.
const (
	cctpDelay      = 20 * time.Second
	slowCCTPDelay  = 17 * time.Minute
	bridgeInDelay  = 60 * time.Second
	bridgeOutDelay = 240 * time.Second
)

// carry holds money in transit for a route's delay, and then until arrive succeeds.
func (s *Sandbox) carry(amount market.USD, delay time.Duration, arrive func() (done bool)) {
	s.inTransit++
	s.inTransitUSD += amount
	delay += s.lateBy(scenario.TransferDelay)
	s.later(delay, func() {
		s.persist(arrive, func() {
			s.inTransit--
			s.inTransitUSD -= amount
		})
	})
}

// persist tries now, and again at every heartbeat until it is done.
func (s *Sandbox) persist(try func() (done bool), then func()) {
	if try() {
		then()
		return
	}
	s.schedule(s.clock.Now().Add(s.options.Heartbeat), func() { s.persist(try, then) })
}

// finished reports whether there is no point in trying again, and tells of a failure.
func (s *Sandbox) finished(what string, err error) bool {
	if errors.Is(err, arbitrum.ErrNotNow) {
		return false
	}
	if err != nil {
		s.tell("%s failed: %v", what, err)
	}
	return true
}

func (s *Sandbox) sentToAccount(t arbitrum.Transfer) (dropReply bool) {
	s.locked(func() {
		s.marginMoved = true
		switch {
		case t.Lost != "":
			s.lose(t, t.Lost)
		case t.Route == market.Bridge2:
			s.carry(t.Amount, bridgeInDelay, func() bool {
				s.credit(t, common.Address{})
				return true
			})
		default:
			s.carryBurn(t)
		}
		dropReply = s.happened(scenario.TransferSent)
	})
	return dropReply
}

func (s *Sandbox) lose(t arbitrum.Transfer, why string) {
	s.lostUSD += t.Amount
	s.tell("LOST %.2f USDC sent over %s: %s", dollars(t.Amount), t.Route, why)
}

// credit lands a deposit, as its route's unless from is set. Circle keeps all that a burn lets it.
func (s *Sandbox) credit(t arbitrum.Transfer, from common.Address) {
	s.venue.Credit(hyperliquid.Deposit{
		User: t.Recipient, From: from, Route: t.Route, MicroUSD: int64(t.Amount), FeeMicroUSD: int64(t.MaxFee), Tx: t.Tx, ToSpot: t.ToSpot,
	})
	s.checkRecipient(t.Recipient, t.Amount, s.world.Addresses().Account)
}

func (s *Sandbox) carryToChain(w hyperliquid.Withdrawal) {
	amount, delay := market.USD(w.MicroUSD), cctpDelay
	if w.Route == market.Bridge2 {
		delay = bridgeOutDelay
	}
	s.carry(amount, delay, func() bool {
		err := s.world.PayUSDC(w.To, amount, w.Route)
		if err == nil {
			s.venue.Finalise(w)
			addresses := s.world.Addresses()
			s.checkRecipient(w.To, amount, addresses.Vault, addresses.Account)
		}
		return s.finished("paying out a withdrawal", err)
	})
}

func (s *Sandbox) checkRecipient(got common.Address, amount market.USD, ours ...common.Address) {
	if !slices.Contains(ours, got) {
		s.lostUSD += amount
		s.tell("LOST %.2f USDC, which went to %s", dollars(amount), got)
	}
}
