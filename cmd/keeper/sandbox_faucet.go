//go:build !nosandbox

package main

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/ethereum/go-ethereum/common"
	"github.com/spf13/cobra"

	"basiskeeper/config"
	"basiskeeper/internal/input"
	"basiskeeper/internal/operator/keys"
	"basiskeeper/internal/rehearsal/sandbox"
	"basiskeeper/market"
)

type faucetFlags struct {
	configFlags
	nodeURL, usdc, perpUSDC string
}

// payee is a grant, with what to call its address.
type payee struct {
	name string
	sandbox.Grant
}

func newFaucetCommand() *cobra.Command {
	var f faucetFlags
	command := &cobra.Command{
		Use:   "faucet [ADDRESS|KEYSTORE]...",
		Short: "Give play money in a running sandbox",
		Long: `Give play money in a running sandbox. Any other node is refused.

Each address or keystore file that is named gets gas, and the amounts that the flags give.
With none named, the settings' keeper key gets gas, and their Hyperliquid account its first deposit.`,
		Example: "  keeper sandbox faucet\n  keeper sandbox faucet owner.json --usdc 25000",
		RunE:    f.run,
	}
	f.registerPath(command)
	flags := command.Flags()
	flags.StringVar(&f.nodeURL, "rpc-url", "", "the `URL` of the sandbox's node (default: the settings')")
	flags.StringVar(&f.usdc, "usdc", "0", "the `USDC` that each gets on Arbitrum")
	flags.StringVar(&f.perpUSDC, "hyperliquid-usdc", "0", "the `USDC` that each gets in its perp balance on Hyperliquid")
	return command
}

func (f *faucetFlags) run(command *cobra.Command, args []string) error {
	c, err := config.LoadPartial(f.existingFile())
	if err != nil {
		return err
	}
	node := cmp.Or(config.Secret(f.nodeURL), c.Arbitrum.RPCURL)
	if node == "" {
		return input.Errorf("no node is set: give the sandbox's with --rpc-url, or name settings that have it with --config")
	}
	payees, err := f.payees(&c, args)
	if err != nil {
		return err
	}
	for _, p := range payees {
		given, err := sandbox.AskFaucet(command.Context(), node, p.Grant)
		if err != nil {
			return err
		}
		fmt.Fprintf(command.OutOrStdout(), "%s%s got %s.\n", p.name, p.To, given)
	}
	return nil
}

func (f *faucetFlags) payees(c *config.Config, args []string) (payees []payee, err error) {
	grant := sandbox.Grant{Gas: true}
	if grant.USDC, err = parseGrant("--usdc", f.usdc); err != nil {
		return nil, err
	}
	if grant.PerpUSDC, err = parseGrant("--hyperliquid-usdc", f.perpUSDC); err != nil {
		return nil, err
	}
	if len(args) == 0 {
		if grant.USDC+grant.PerpUSDC > 0 {
			return nil, input.Errorf("an amount needs someone to get it: name an address or a keystore, as in keeper sandbox faucet owner.json --usdc 100")
		}
		return identitiesOf(c)
	}
	for i, arg := range args {
		if grant.To, err = addressOrKeystore(fmt.Sprintf("argument %d", i+1), arg); err != nil {
			return nil, err
		}
		payees = append(payees, payee{Grant: grant})
	}
	return payees, nil
}

func parseGrant(flag, text string) (market.USD, error) {
	amount, err := config.ParseDollars(text)
	switch {
	case err != nil:
		return 0, input.Errorf("%s: %w", flag, err)
	case amount > sandbox.MostGrantUSD:
		return 0, input.Errorf("%s is more than the faucet gives at once: give up to %s", flag, sandbox.MostGrantUSD)
	}
	return amount, nil
}

// addressOrKeystore never repeats its text, which may be a key pasted by mistake.
func addressOrKeystore(what, text string) (common.Address, error) {
	if strings.HasPrefix(text, "0x") {
		return parseAddress(what, text)
	}
	address, err := keys.AddressOf(config.Key{Keystore: text})
	if err != nil || address == (common.Address{}) {
		return address, input.Errorf("%s is no keystore file: give one that keeper init key made, or an address that starts with 0x", what)
	}
	return address, nil
}

// identitiesOf gives what the guides have an operator send. The agent needs nothing.
func identitiesOf(c *config.Config) (payees []payee, err error) {
	keeper, err := keys.AddressOf(c.Keys.Keeper)
	if err != nil {
		return nil, fmt.Errorf("keys.keeper: %w", err)
	}
	if keeper != (common.Address{}) {
		payees = append(payees, payee{"The keeper ", sandbox.Grant{To: keeper, Gas: true}})
	}
	account, err := keys.AccountOf(c)
	if err != nil {
		return nil, err
	}
	if account != (common.Address{}) {
		first := 10 * market.Dollar
		if c.Network == market.Testnet {
			first = 5 * market.Dollar
		}
		payees = append(payees, payee{"The account ", sandbox.Grant{To: account, PerpUSDC: first, OnlyFirst: true}})
	}
	if len(payees) == 0 {
		return nil, input.Errorf("the settings have no keeper key and no account: make them with keeper init, or name an address or a keystore")
	}
	return payees, nil
}
