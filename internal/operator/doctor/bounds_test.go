package doctor

import (
	"io"
	"testing"

	"basiskeeper/internal/operator/setup"
	"basiskeeper/internal/rehearsal/sandbox"
	"basiskeeper/market"
	"basiskeeper/vault"
)

func TestAVaultOfVersion1GetsOneWarning(t *testing.T) {
	_, o := start(t, sandbox.Options{FirstVault: true})
	wantFindings(t, o, "warn vault version", `"Vaults of version 1" in docs/vault.md`)
}

func TestTheMarginBoundMustLieBetweenLiquidationAndTheBand(t *testing.T) {
	box, o := start(t, sandbox.Options{})
	o.Quick = true
	owner := asOwner(t, box, &o)

	// ETH's maintenance margin is 200 bps, and the preset's lower boundary leaves 1,185.68.
	for _, test := range []struct {
		minMargin   market.Bps
		want, words string
	}{
		{219, "warn vault bounds", "after a liquidation have the owner run keeper vault set-bounds --min-margin-bps 702}"},
		{220, "", "it shuts at a margin of 220 bps"},
		{702, "", ""},
		{1185, "", ""},
		{1186, "warn vault bounds", "inside the band have the owner run keeper vault set-bounds --min-margin-bps 702}"},
	} {
		tx, err := owner.Vault.SetBounds(vault.Bounds{MaxPriceMove: 400, MinMargin: test.minMargin})
		must(t, err)
		must(t, owner.Do(t.Context(), "set the bounds", tx))
		wantFindings(t, o, test.want, test.words)
	}
}

func TestTheFixOfABoundIsOneThatTheContractTakes(t *testing.T) {
	const setBounds = "have the owner run keeper vault set-bounds --min-margin-bps "
	for _, test := range []struct {
		least, atLower market.Bps
		want           string
	}{
		{220, 4285, setBounds + "2000"},
		{550, 500, "raise band.lower above 0.053, and " + setBounds + "550"},
		{2750, 4285, setBounds + "2000, the highest, and keep the vault within a lower margin tier"},
	} {
		if got := boundsFix(test.least, test.atLower, "band.lower"); got != test.want {
			t.Errorf("from %g to %g: got %q, want %q", test.least, test.atLower, got, test.want)
		}
	}
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// asOwner returns the way to the vault of whoever may change its limits.
func asOwner(t *testing.T, box *sandbox.Sandbox, o *Options) *setup.Session {
	t.Helper()
	owner, err := setup.Connect(t.Context(), o.Config, false, o.Clock, io.Discard)
	must(t, err)
	t.Cleanup(owner.Close)
	must(t, owner.OpenVault(t.Context()))
	must(t, owner.ActAs(box.Access().Keys.Owner, none))
	return owner
}
