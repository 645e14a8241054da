package sandbox

import (
	"cmp"
	"slices"
	"time"

	"basiskeeper/internal/rehearsal/sandbox/arbitrum"
	"basiskeeper/internal/rehearsal/sandbox/evm"
	"basiskeeper/internal/rehearsal/sandbox/hyperliquid"
	"basiskeeper/internal/rehearsal/sandbox/scenario"
	"basiskeeper/market"
)

// trigger is an event that waits for the keeper to do something so many more times.
type trigger struct {
	event scenario.Event
	left  int
}

func (s *Sandbox) stageScenario() {
	for _, e := range s.options.Scenario.Events {
		if e.At > s.tape.length() {
			s.tell("%s: %s is set for after the tape's end, which comes at %s", where(e), e.Do, s.tape.length())
		}
		s.schedule(s.playedFrom.Add(s.tape.onClock(e.At)), func() {
			if e.After != "" {
				s.armed = append(s.armed, &trigger{e, max(e.Nth, 1)})
			} else if s.fire(e) {
				s.repliesDue++
			}
		})
	}
	s.runDue()
}

// happened fires the events that waited for this.
func (s *Sandbox) happened(what scenario.Trigger) (dropReply bool) {
	s.observe()
	for _, t := range s.armed {
		if t.event.After == what {
			if t.left--; t.left == 0 {
				dropReply = s.fire(t.event) || dropReply
			}
		}
	}
	return dropReply
}

func (s *Sandbox) fire(e scenario.Event) (dropReply bool) {
	s.eventsFired++
	s.tell("scenario: %s", e)
	switch e.Do {
	case scenario.DropReply:
		return true
	case scenario.Crash:
		s.afterwards = append(s.afterwards, s.options.OnCrash)
	case scenario.Deposit:
		s.deposit(e.USD)
	case scenario.Redeem:
		s.redeem(e.Share)
	case scenario.ADL:
		s.venue.Deleverage(e.Share)
	case scenario.Delist:
		s.venue.Delist()
	default:
		s.running = append(s.running, &e)
		s.applyFaults()
		s.later(e.For, func() {
			s.running = slices.DeleteFunc(s.running, func(other *scenario.Event) bool { return other == &e })
			s.applyFaults()
			s.tell("scenario: %s is over", e.Do)
		})
	}
	return false
}

// worst returns the largest value among the running events of one kind, and 0 without any.
func (s *Sandbox) worst(kind scenario.Action, value func(*scenario.Event) float64) (largest float64) {
	for _, e := range s.running {
		if e.Do == kind {
			largest = max(largest, value(e))
		}
	}
	return largest
}

// lateBy returns the longest delay among the running events of one kind.
func (s *Sandbox) lateBy(kind scenario.Action) time.Duration {
	return time.Duration(s.worst(kind, func(e *scenario.Event) float64 { return float64(e.By) }))
}

// times returns the largest factor among the running events of one kind, and 1 without any.
func (s *Sandbox) times(kind scenario.Action) float64 {
	return cmp.Or(s.worst(kind, func(e *scenario.Event) float64 { return e.Times }), 1)
}

// limit returns the smallest count among the running events of one kind, and 0 without any.
func (s *Sandbox) limit(kind scenario.Action) (least int) {
	for _, e := range s.running {
		if e.Do == kind {
			least = min(cmp.Or(least, e.Count), e.Count)
		}
	}
	return least
}

func (s *Sandbox) during(kind scenario.Action) bool {
	return slices.ContainsFunc(s.running, func(e *scenario.Event) bool { return e.Do == kind })
}

// applyFaults sets every stand-in from the events that are running, so that these may overlap in any way.
func (s *Sandbox) applyFaults() {
	s.venue.SetFaults(hyperliquid.Faults{
		Down: s.during(scenario.HyperliquidDown), Silent: s.during(scenario.StreamSilent), PostOnly: s.during(scenario.PostOnly),
		Unfilled: s.worst(scenario.PartialFill, func(e *scenario.Event) float64 { return 1 - e.Share }),
		InfoDown: s.during(scenario.InfoDown), Frozen: s.during(scenario.ReadsFrozen), OrdersLateBy: s.lateBy(scenario.LateOrders),
		AtOpenInterestCap: s.during(scenario.OICap), ImpactTimes: s.times(scenario.ThinBook),
		RefusedOrdersRunAfter: s.lateBy(scenario.FalseRefusals),
		WithdrawalsLateBy:     s.lateBy(scenario.LateWithdrawals), AccountChannelsRefused: s.during(scenario.AccountChannelsRefused),
	})
	s.doors.node.slow(s.lateBy(scenario.SlowNode))
	s.doors.hyperliquid.slow(s.lateBy(scenario.SlowHyperliquid))
	s.doors.oneInch.slow(s.lateBy(scenario.SlowOneInch))
	s.doors.stream.slow(s.lateBy(scenario.StreamLate))
	s.world.SetBasis(s.poolBasis())
	s.oneInch.SetDown(s.during(scenario.OneInchDown))
	s.oneInch.SetBadCalldata(s.during(scenario.BadCalldata))
	s.world.SetSequencerDown(s.during(scenario.SequencerDown))
	s.world.SetTokenPeg(s.peg(scenario.Token))
	s.world.SetUSDCPeg(s.peg(scenario.USDC))
	s.world.SetPoolImpact(s.times(scenario.ThinPool))
	s.applyNodeFaults()
	s.applyReadFaults()
	s.applyCircleFaults()

	if times := s.times(scenario.BaseFee); times != cmp.Or(s.baseFeeTimes, 1) {
		s.baseFeeTimes = times
		s.world.Chain().SetBaseFee(uint64(times * usualBaseFeeWei(s.options.Network)))
	}
}

func usualBaseFeeWei(network market.Network) float64 {
	if network == market.Testnet {
		return 10 * evm.DefaultBaseFeeWei
	}
	return evm.DefaultBaseFeeWei
}

func (s *Sandbox) peg(asset scenario.Asset) float64 {
	return 1 - s.worst(scenario.Depeg, func(e *scenario.Event) float64 {
		if e.Asset != asset {
			return 0
		}
		return e.Share
	})
}

// loseReply uses up one of the drop_reply events that were set for a time.
func (s *Sandbox) loseReply() bool {
	if s.repliesDue == 0 {
		return false
	}
	s.repliesDue--
	return true
}

// The stand-ins call the rest before they answer the keeper.

func (s *Sandbox) orderArrived(order hyperliquid.Arrival) {
	s.locked(func() { s.note(OrderArrived, order.Cloid, order.Size) })
}

func (s *Sandbox) runOrderLater(d time.Duration, run func()) {
	s.locked(func() {
		s.lateOrders++
		s.schedule(s.clock.Now().Add(d), func() {
			s.afterwards = append(s.afterwards, run, func() { s.locked(func() { s.lateOrders-- }) })
		})
	})
}

func (s *Sandbox) swapped(swap arbitrum.Swap) (dropReply bool) {
	s.locked(func() {
		change := coins(swap.Qty)
		if !swap.BuySpot {
			change = -change
		}
		s.note(SwapMined, swap.Tx.Hex(), change)
		s.judge.swapped(s.clock.Now(), swap.Tx.Hex(), change, dollars(swap.USD))
		dropReply = s.happened(scenario.SwapMined)
	})
	return dropReply
}

func (s *Sandbox) mined(receipt *evm.Receipt) (dropReply bool) {
	s.locked(func() {
		if receipt.Tx.To() == nil {
			s.adopt(receipt.ContractAddress)
		}
		s.flowsUSD += s.flowIn(receipt.Logs)
		dropReply = s.loseReply()
	})
	return dropReply
}

func (s *Sandbox) acted(effect hyperliquid.Effect) (dropReply bool) {
	s.locked(func() {
		if effect.Withdrawal != nil {
			s.carryToChain(*effect.Withdrawal)
		}
		if effect.User != s.world.Addresses().Account {
			return
		}
		dropReply = s.loseReply()
		for _, order := range effect.Executions {
			s.note(OrderFilled, order.Cloid, order.Size)
			s.judge.filled(s.clock.Now(), order, s.account().Short)
			dropReply = s.happened(scenario.OrderFilled) || dropReply
		}
		if effect.Withdrawal != nil {
			dropReply = s.happened(scenario.TransferSent) || dropReply
		}
	})
	return dropReply
}
