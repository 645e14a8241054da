package fund

import (
	"testing"

	"basiskeeper/controller"
	"basiskeeper/internal/core/command"
	mt "basiskeeper/internal/core/machine/machinetest"
	"basiskeeper/market"
)

func TestAPaymentIsLaunchedOnlyIfItIsSignedAndStillWanted(t *testing.T) {
	for name, c := range map[string]struct {
		err                error
		wanted             market.USD
		launched, backsOff bool
	}{
		"wanted":   {nil, grand, true, false},
		"unwanted": {nil, 0, false, false},
		"refused":  {market.ErrReverted, grand, false, true},
	} {
		r := reported(t)
		payer := NewPayer(r.sender)
		payer.Pay(r.Turn, grand)
		sign := mt.Take[command.SignTx](r.Rig)
		mt.Want(t, "at most", sign.Intent.USD, grand)
		sign.Finish(market.SignedTx{Nonce: sign.Nonce}, c.err)
		payer.Act(r.Turn, &controller.Decision{Fulfil: c.wanted})
		mt.Want(t, name+": launched", r.sender.InFlight() != nil, c.launched)
		mt.Want(t, name+": backs off", payer.BackingOff(r.Turn), c.backsOff)
	}
}

func TestAPaymentThatServesNobodyIsNotRepeatedAtOnce(t *testing.T) {
	for _, events := range [][]market.VaultEvent{nil, {{Kind: market.Withdrawn}}} {
		r := reported(t)
		payer := NewPayer(r.sender)
		payer.Pay(r.Turn, grand)
		r.SignTx()
		payer.Act(r.Turn, &controller.Decision{Fulfil: grand})
		payer.Settled(r.Turn, r.Mine(r.sender, true, events...).Action)
		mt.Want(t, "backs off", payer.BackingOff(r.Turn), events == nil)
	}
}
