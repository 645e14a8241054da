package engine

import (
	"time"

	"basiskeeper/internal/core/facts"
	"basiskeeper/internal/core/journal"
	"basiskeeper/internal/core/machine"
	"basiskeeper/market"
)

const (
	peakNote journal.Note[pricedAt] = "peak"
	// peakStep is the rise that is worth a write, and peakLife how long a peak stands before the present price replaces it.
	peakStep = 1.01
	peakLife = 30 * time.Minute
)

type pricedAt struct {
	Price market.Price `json:"price"`
	At    time.Time    `json:"at"`
}

// peak keeps a new process from taking a price that has just collapsed for the usual one. The samples are too sparse for that.
type peak struct {
	stored pricedAt
	// inherited is the peak that the last process stored, and reported the price of the vault's last report when this one first read it.
	inherited, reported pricedAt
}

// observe stores a new peak, and returns the highest price of the last hour that this process did not see itself.
func (p *peak) observe(turn *machine.Turn, price market.Price, vault *facts.Vault) (high market.Price) {
	if p.reported.At.IsZero() && vault.Known() {
		// What the price did while no keeper ran is not known, so a fall since that report counts as sudden.
		p.reported = pricedAt{vault.Vault.Report.Price, turn.Now}
	}
	if price > p.stored.Price.Times(peakStep) || price > 0 && turn.Now.Sub(p.stored.At) > peakLife {
		p.stored = pricedAt{price, turn.Now.UTC()}
		turn.Save(peakNote.Set(new(p.stored)))
	}
	for _, earlier := range [...]pricedAt{p.inherited, p.reported} {
		if turn.Now.Sub(earlier.At) < time.Hour {
			high = max(high, earlier.Price)
		}
	}
	return high
}
