package doctor

import (
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/ethereum/go-ethereum/common"

	"basiskeeper/config"
	"basiskeeper/internal/operator/keys"
	"basiskeeper/internal/rehearsal/sandbox"
	"basiskeeper/vault"
)

func TestEveryTermOfAVaultIsListedAsPermanent(t *testing.T) {
	var terms vault.Terms
	var want []common.Address
	for _, field := range reflect.ValueOf(&terms).Elem().Fields() {
		if address, is := field.Addr().Interface().(*common.Address); is {
			*address = common.Address{byte(len(want) + 1)}
			want = append(want, *address)
		}
	}
	listed := Addresses(new(config.Config), terms)
	for _, address := range want {
		if !slices.ContainsFunc(listed, func(a Address) bool { return a.Address == address && a.Keeping == Permanent }) {
			t.Errorf("%s is not in %+v", address, listed)
		}
	}
}

func TestADeployedVaultsOwnTermsAreListed(t *testing.T) {
	box, o := start(t, sandbox.Options{})
	o.Quick, o.Config.Arbitrum.PerpFeed = true, o.Config.Arbitrum.USDCFeed
	_, listed := Examine(t.Context(), o)
	a := box.Access().Addresses
	for setting, want := range map[string]common.Address{
		"account": a.Account, "arbitrum.perp_feed": a.PerpFeed, "oneinch.router": a.OneInchRouter, "uniswap.router": a.UniswapRouter, "margin.bridge": a.Bridge,
	} {
		if !slices.ContainsFunc(listed, func(a Address) bool { return a.Setting == setting && a.Address == want }) {
			t.Errorf("%s is not %s in %+v", setting, want, listed)
		}
	}
}

func TestAnAccountThatHyperliquidDoesNotKnowIsNeverOK(t *testing.T) {
	_, sound := start(t, sandbox.Options{Bare: true})
	master := stranger("unfunded")
	for _, test := range []struct {
		want  string
		spoil func(o *Options, c *config.Config)
	}{
		{"fail account", func(o *Options, _ *config.Config) { o.Keys.Master = master }},
		{"warn account", func(o *Options, c *config.Config) {
			c.Mode, c.Account, o.Keys = config.DryRun, keys.Address(master), keys.Set{}
		}},
		{"warn account", func(o *Options, c *config.Config) {
			c.Mode, c.Keys.Master.Hex, o.Keys = config.DryRun, config.Secret(strings.Repeat("7", 64)), keys.Set{}
		}},
	} {
		o := sound
		test.spoil(&o, &o.Config)
		found, checks := findings(t, o)
		if found != test.want || slices.ContainsFunc(checks, func(c Check) bool { return c.Name == "leverage" }) {
			t.Errorf("found %q, want %q: %+v", found, test.want, checks)
		}
	}
}
