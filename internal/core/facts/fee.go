package facts

import (
	"cmp"
	"time"

	"basiskeeper/internal/core/command"
	"basiskeeper/internal/core/machine"
	"basiskeeper/market"
)

const (
	feeFreshFor = time.Minute
	// usualFee is CCTP's forwarding fee, for want of a quote or a deposit.
	usualFee = market.Dollar / 5
)

// FeeMemory is what the last deposit lost on its way, or 0.
type FeeMemory struct {
	DepositFee market.USD `json:"deposit_fee_usd,omitzero"`
}

// Fee is what it costs to send margin. It is quoted only when margin is about to be sent.
type Fee struct {
	Memory FeeMemory

	source Source[market.TransferFee]
	// quoted says that there is anyone to ask.
	quoted   bool
	quote    market.TransferFee
	unquoted market.USD
}

// Ready asks for a quote unless there is a fresh one, and reports whether there is no more reason to wait for it.
func (f *Fee) Ready(turn *machine.Turn) bool {
	if !f.quoted || f.fresh(turn.Now) {
		return true
	}
	if f.source.Due(turn) {
		turn.Issue(command.ReadFee{Call: f.source.Ask(turn, 0)})
	}
	health := f.source.Health(turn, feeFreshFor)
	return health == Slow || health == Down
}

func (f *Fee) fresh(now time.Time) bool { return now.Sub(f.source.heardAt) <= feeFreshFor }

// Most returns the fee to allow on a deposit over CCTP. All of it may be taken, and with too little the deposit sticks.
func (f *Fee) Most(now time.Time, amount market.USD) market.USD {
	if f.fresh(now) {
		return max(f.quote.Of(amount), 1)
	}
	return max(f.quote.Of(amount), f.unquoted)
}

// Usual returns what a deposit is taken to cost.
func (f *Fee) Usual() market.USD { return cmp.Or(f.Memory.DepositFee, f.quote.Fixed, usualFee) }

// Took notes what a deposit really lost.
func (f *Fee) Took(turn *machine.Turn, fee market.USD) {
	// A route without a fee is not one whose fee is unknown.
	f.Memory.DepositFee = max(fee, 1)
	turn.Remember()
}

func (f *Fee) absorb(turn *machine.Turn) {
	if quote, ok := f.source.Answer(turn, "Circle's fee"); ok {
		f.quote = quote
	}
}
