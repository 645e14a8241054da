package main

import (
	"fmt"
	"io"

	"basiskeeper/config"
	"basiskeeper/internal/core/journal"
	"basiskeeper/internal/operator/doctor"
	"basiskeeper/internal/operator/setup"
)

// placeOf names the settings' network, and says so when a sandbox poses as it.
func placeOf(c *config.Config) string {
	return journal.Owner{Sandbox: c.Sandbox, Network: c.Network}.Place()
}

// printAddresses groups the addresses by what it takes to change them.
func printAddresses(w io.Writer, c *config.Config, addresses []doctor.Address) {
	headings := map[doctor.Keeping]string{
		doctor.Permanent:  fmt.Sprintf("Fixed for good when the vault is deployed, on %s (chain %d):", placeOf(c), c.Network.ChainID()),
		doctor.ByOwner:    "Allowed at deployment, and only the vault's owner can change them:",
		doctor.BySettings: "Used by the keeper alone, so the settings can change them:",
	}
	for i, a := range addresses {
		if i == 0 || a.Keeping != addresses[i-1].Keeping {
			fmt.Fprintln(w, headings[a.Keeping])
		}
		fmt.Fprintf(w, "  %-23s  %-42s  %s\n", a.Setting, setup.OrNone(a.Address), a.Purpose)
	}
}
