package main

import (
	"context"
	"io"
	"strings"

	"github.com/ethereum/go-ethereum/common"
	"github.com/spf13/cobra"

	"basiskeeper/clock"
	"basiskeeper/config"
	"basiskeeper/internal/input"
	"basiskeeper/internal/operator/setup"
	"basiskeeper/internal/operator/standin"
)

func init() { commands = append(commands, newVaultCommand) }

func newVaultCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "vault",
		Short: "Deploy, inspect, enter, leave and govern a vault",
		Long: `Deploy, inspect, enter, leave and govern a vault.

The vault and the node come from the keeper's settings, or from --vault and --rpc-url.
A command that sends takes your own key by flags, or prints calldata with --unsigned.`,
	}
	for _, group := range []struct {
		title    string
		commands []*cobra.Command
	}{
		{"For anyone:", []*cobra.Command{
			newVaultStatusCommand(), newDepositCommand(), newRedeemCommand(), newClaimCommand(), newCancelCommand(), newRedeemInKindCommand(), newPayFeesCommand(), newRelayCommand(),
		}},
		{"For the owner:", append([]*cobra.Command{newDeployCommand(), newRecoverCommand(), newFundRouterCommand()}, newOwnerCommands()...)},
	} {
		command.AddGroup(&cobra.Group{ID: group.title, Title: group.title})
		for _, child := range group.commands {
			child.GroupID = group.title
			command.AddCommand(child)
		}
	}
	return command
}

// vaultFlags find a vault.
type vaultFlags struct {
	configFlags
	vault   addressFlag
	nodeURL string
	asJSON  bool
}

func (f *vaultFlags) register(command *cobra.Command) {
	f.registerSource(command)
	command.Flags().BoolVar(&f.asJSON, "json", false, "print one JSON object")
}

func (f *vaultFlags) registerSource(command *cobra.Command) {
	f.registerPath(command)
	f.vault.register(command, "vault", "the vault's `address` (default: the settings')")
	command.Flags().StringVar(&f.nodeURL, "rpc-url", "", "the `URL` of an Arbitrum node (default: the settings')")
}

// story is where a command tells what it does.
func (f *vaultFlags) story(command *cobra.Command) io.Writer {
	if f.asJSON {
		return command.ErrOrStderr()
	}
	return command.OutOrStdout()
}

// connect needs no file, so that a depositor can do without the keeper's settings.
func (f *vaultFlags) connect(command *cobra.Command) (*setup.Session, error) {
	path := f.existingFile()
	c, err := config.LoadPartial(path)
	if err != nil {
		return nil, err
	}
	if f.nodeURL != "" {
		// What the settings say of their own node does not hold for this one.
		c.Arbitrum.RPCURL, c.Arbitrum.FallbackRPCURLs, c.Sandbox = config.Secret(f.nodeURL), "", false
	}
	if err := f.vault.into(&c.Vault); err != nil {
		return nil, err
	}
	standin.Recognise(command.Context(), &c)
	return setup.Connect(command.Context(), c, path == "", clock.System{}, f.story(command))
}

// sendFlags belong to every command that makes a transaction.
type sendFlags struct {
	vaultFlags
	key                     keyFlags
	from                    addressFlag
	unsigned, keeperStopped bool
}

func (f *sendFlags) register(command *cobra.Command) {
	f.vaultFlags.register(command)
	f.key.register(command, "the sender")
	f.from.register(command, "from", "with --unsigned, the `address` that will send; the call is simulated from it")
	command.Flags().BoolVar(&f.unsigned, "unsigned", false, "send nothing, and print the calldata for a multisig")
	command.Flags().BoolVar(&f.keeperStopped, "keeper-stopped", false, "send with the keeper's own key, vouching that no keeper runs")
	command.MarkFlagsMutuallyExclusive("unsigned", "keystore", "key-file")
}

// authorise tells the session who sends.
func (f *sendFlags) authorise(command *cobra.Command, s *setup.Session) error {
	var from common.Address
	if err := f.from.into(&from); err != nil || f.unsigned && from == (common.Address{}) {
		return err
	}
	if f.unsigned {
		return s.ActAs(nil, from)
	}
	if !f.key.source.IsSet() {
		return input.Errorf("there is no key to sign with: give your own with --keystore or --key-file, or print the calldata with --unsigned")
	}
	if err := f.key.checkNetwork(&s.Config); err != nil {
		return err
	}
	key, err := f.key.open(command, config.Key{})
	if err != nil {
		return err
	}
	if err := s.ActAs(key, from); err != nil {
		return input.Errorf("--from: %w", err)
	}
	if s.Vault == nil || f.keeperStopped {
		return nil
	}
	roles, err := s.Vault.Roles(command.Context())
	if err == nil && roles.Keeper == s.From() {
		err = input.Errorf("%s is the vault's keeper, which takes a transaction that it did not send for a stolen key and stops adding risk: "+
			"use a key of your own, or stop the keeper, give --keeper-stopped, and run keeper resume after its next start", s.From())
	}
	return err
}

type vaultReceipt struct {
	ChainID      uint64         `json:"chain_id"`
	Vault        common.Address `json:"vault,omitzero"`
	Transactions []setup.Step   `json:"transactions"`
}

func (f *sendFlags) finish(command *cobra.Command, s *setup.Session, err error) error {
	if err != nil || !f.asJSON {
		return err
	}
	return printJSON(command.OutOrStdout(), vaultReceipt{s.Config.Network.ChainID(), s.Config.Vault, append([]setup.Step{}, s.Steps...)})
}

type vaultAction func(ctx context.Context, s *setup.Session, args []string) error

// newSendCommand returns a command that acts on an existing vault. It takes as many arguments as use names, or more after "...".
func newSendCommand(use, short string, act vaultAction) *cobra.Command {
	var f sendFlags
	count := cobra.ExactArgs
	if strings.HasSuffix(use, "...") {
		count = cobra.MinimumNArgs
	}
	command := &cobra.Command{
		Use:   use,
		Short: short,
		Args:  count(strings.Count(use, " ")),
		RunE: func(c *cobra.Command, args []string) error {
			s, err := f.connect(c)
			if err != nil {
				return err
			}
			defer s.Close()
			if err = s.OpenVault(c.Context()); err == nil {
				err = f.authorise(c, s)
			}
			if err != nil {
				return err
			}
			return f.finish(c, s, act(c.Context(), s, args))
		},
	}
	f.register(command)
	return command
}
