package daemon

import (
	"crypto/rand"
	"strings"
	"testing"

	"github.com/ethereum/go-ethereum/common"

	"basiskeeper/config"
	"basiskeeper/market"
)

func TestOneLiveKeeperToAVaultAndToAnAccount(t *testing.T) {
	fresh := func() common.Address { return common.BytesToAddress([]byte(rand.Text())) }
	first := config.Config{Mode: config.Live, Network: market.Mainnet, Vault: fresh(), Account: fresh()}
	release, err := BeSole(&first)
	if err != nil {
		t.Fatal(err)
	}
	other := fresh()
	for _, test := range []struct {
		name, refusal string
		change        func(*config.Config)
	}{
		{"another journal", "keeps the vault " + first.Vault.Hex(), func(c *config.Config) { c.Journal = "other.db" }},
		{"another vault", "keeps the account " + first.Account.Hex(), func(c *config.Config) { c.Vault = other }},
		{"the vault that was refused, with its own account", "", func(c *config.Config) { c.Vault, c.Account = other, fresh() }},
		{"a dry run", "", func(c *config.Config) { c.Mode = config.DryRun }},
		{"another network", "", func(c *config.Config) { c.Network = market.Testnet }},
		{"a sandbox", "", func(c *config.Config) { c.Sandbox = true }},
		{"after the first has stopped", "", func(*config.Config) { release() }},
	} {
		second := first
		test.change(&second)
		done, err := BeSole(&second)
		if err == nil {
			done()
		}
		if (err == nil) != (test.refusal == "") || err != nil && !strings.Contains(err.Error(), test.refusal) {
			t.Errorf("%s: %v", test.name, err)
		}
	}
}
