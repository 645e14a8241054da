package main

import (
	"cmp"
	"crypto/ecdsa"
	"fmt"
	"os"

	"github.com/ethereum/go-ethereum/common"
	"github.com/spf13/cobra"

	"basiskeeper/config"
	"basiskeeper/internal/input"
	"basiskeeper/internal/operator/setup"
	"basiskeeper/market"
)

// hyperEVMVariable keeps a URL that holds a key off the command line. It is no setting, so it lacks their prefix.
const hyperEVMVariable = "HYPEREVM_RPC_URL"

type relayFlags struct {
	vaultFlags
	key         keyFlags
	hyperEVMURL string
	unsigned    bool
}

type relayReceipt struct {
	// ChainID is HyperEVM's.
	ChainID      uint64          `json:"chain_id"`
	Vault        common.Address  `json:"vault"`
	Transactions []setup.Step    `json:"transactions"`
	Deposits     []setup.Relayed `json:"deposits"`
}

func newRelayCommand() *cobra.Command {
	var f relayFlags
	command := &cobra.Command{
		Use:   "relay HASH",
		Short: "Deliver margin that Circle has not forwarded to the account",
		Long: fmt.Sprintf(`Deliver margin that left the vault over CCTP and that Circle has not forwarded.
HASH is the Arbitrum transaction in which the vault sent it.

It needs margin.circle_url, a node of HyperEVM, and any key with a little HYPE there for gas.
The money can go only to the vault's account, and only once, so this is safe to repeat,
and to run beside the keeper. No URL has a default. The public nodes are:

  mainnet  %s
  testnet  %s`, setup.PublicOn(market.Mainnet).HyperEVM, setup.PublicOn(market.Testnet).HyperEVM),
		Args: cobra.ExactArgs(1),
		RunE: func(c *cobra.Command, args []string) error { return f.run(c, args[0]) },
	}
	f.register(command)
	f.key.register(command, "whoever pays the gas")
	command.Flags().StringVar(&f.hyperEVMURL, "hyperevm-url", "", "the `URL` of a HyperEVM node (default: $"+hyperEVMVariable+")")
	command.Flags().BoolVar(&f.unsigned, "unsigned", false, "send nothing, and print the calldata for a wallet")
	command.MarkFlagsMutuallyExclusive("unsigned", "keystore", "key-file")
	return command
}

func (f *relayFlags) run(command *cobra.Command, hash string) error {
	var burn common.Hash
	if burn.UnmarshalText([]byte(hash)) != nil {
		return input.Errorf("that is not a transaction hash: give 0x and 64 hex digits")
	}
	hyperEVMURL := cmp.Or(f.hyperEVMURL, os.Getenv(hyperEVMVariable))
	if hyperEVMURL == "" {
		return input.Errorf("no HyperEVM node is set: give --hyperevm-url, or set %s", hyperEVMVariable)
	}
	s, err := f.connect(command)
	if err != nil {
		return err
	}
	defer s.Close()
	if err := s.OpenVault(command.Context()); err != nil {
		return err
	}
	key, err := f.payer(command, &s.Config)
	if err != nil {
		return err
	}
	deposits, err := s.Relay(command.Context(), burn, hyperEVMURL, key)
	if err != nil || !f.asJSON {
		return err
	}
	return printJSON(command.OutOrStdout(), relayReceipt{setup.HyperEVMChainID(s.Config.Network), s.Config.Vault, append([]setup.Step{}, s.Steps...), deposits})
}

// payer is nil with --unsigned. The keeper's own key will do, since the keeper does not watch HyperEVM.
func (f *relayFlags) payer(command *cobra.Command, c *config.Config) (*ecdsa.PrivateKey, error) {
	if f.unsigned {
		return nil, nil
	}
	if !f.key.source.IsSet() {
		return nil, input.Errorf("there is no key to pay the gas with: give one that has HYPE on HyperEVM with --keystore or --key-file, or print the calldata with --unsigned")
	}
	if err := f.key.checkNetwork(c); err != nil {
		return nil, err
	}
	return f.key.open(command, config.Key{})
}
