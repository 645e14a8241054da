package sandbox

import (
	"basiskeeper/internal/rehearsal/sandbox/arbitrum"
	"basiskeeper/internal/rehearsal/sandbox/circle"
	"basiskeeper/internal/rehearsal/sandbox/scenario"
)

func (s *Sandbox) applyCircleFaults() {
	s.circle.SetFaults(circle.Faults{
		Down:          s.during(scenario.CircleDown),
		ForwardingFee: usdOf(s.worst(scenario.CircleFee, func(e *scenario.Event) float64 { return e.USD })),
	})
}

// carryBurn takes a deposit through Circle, which never forwards one that allowed less than its fee. Anyone may relay it instead.
func (s *Sandbox) carryBurn(t arbitrum.Transfer) {
	delay := cctpDelay
	if t.Slow {
		delay = slowCCTPDelay
	}
	fee, held := s.circle.ForwardingFee(), s.during(scenario.DepositStuck)
	switch {
	case t.MaxFee < fee:
		s.tell("STUCK %.2f USDC in transaction %s: it allows a fee of %.2f, and Circle asks %.2f", dollars(t.Amount), t.Tx, dollars(t.MaxFee), dollars(fee))
	case held:
		s.tell("STUCK %.2f USDC in transaction %s: Circle is not forwarding", dollars(t.Amount), t.Tx)
	}
	message := s.circle.Observe(circle.Burn{Tx: t.Tx, Sender: t.Sender, Recipient: t.Recipient, Amount: t.Amount, MaxFee: t.MaxFee, ToSpot: t.ToSpot})
	s.burns = append(s.burns, t.Tx)
	s.carry(t.Amount, delay, func() bool {
		message.Attest()
		switch {
		case message.Received():
			s.tell("someone relayed the deposit of %.2f USDC", dollars(t.Amount))
		case t.MaxFee < fee || held && s.during(scenario.DepositStuck):
			return false
		default:
			message.Forward()
		}
		s.land(t)
		return true
	})
}
