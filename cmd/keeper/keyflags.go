package main

import (
	"context"
	"crypto/ecdsa"
	"errors"
	"fmt"
	"os"

	"github.com/ethereum/go-ethereum/common"
	"github.com/spf13/cobra"
	"golang.org/x/term"

	"basiskeeper/config"
	"basiskeeper/internal/input"
	"basiskeeper/internal/operator/keys"
	"basiskeeper/internal/operator/standin"
	"basiskeeper/market"
)

// keyFlags name the key of whoever runs a command that sends.
type keyFlags struct {
	source       config.Key
	allowMainnet bool
}

func (f *keyFlags) register(command *cobra.Command, whose string) {
	flags := command.Flags()
	flags.StringVar(&f.source.Keystore, "keystore", "", "the encrypted keystore `file` of "+whose)
	flags.StringVar(&f.source.PasswordFile, "password-file", "", "the `file` that holds its password (default: ask, on a terminal)")
	flags.StringVar(&f.source.File, "key-file", "", "instead of a keystore, a `file` that holds the key in hex")
	flags.BoolVar(&f.allowMainnet, "allow-mainnet", false, "send on mainnet, though the settings lack allow_mainnet")
	command.MarkFlagsMutuallyExclusive("keystore", "key-file")
}

func (f *keyFlags) checkNetwork(c *config.Config) error {
	if c.Network != market.Mainnet || c.AllowMainnet || f.allowMainnet {
		return nil
	}
	const fix = "give --allow-mainnet, or set allow_mainnet: true"
	if standin.Recognise(context.Background(), c); c.Sandbox {
		return input.Errorf("this is %s, and asks for the same consent as mainnet does: %s", placeOf(c), fix)
	}
	return input.Errorf("this is mainnet, where the money is real: %s", fix)
}

// open returns the key that the flags name, or else the fallback from the settings.
func (f *keyFlags) open(command *cobra.Command, fallback config.Key) (*ecdsa.PrivateKey, error) {
	if !f.source.IsSet() && !fallback.IsSet() {
		return nil, input.Errorf("there is no key to sign with: give --keystore or --key-file")
	}
	if f.source.IsSet() {
		return openKey(command, f.source)
	}
	return f.openConfigured(command, fallback)
}

// openConfigured lets --password-file serve a keystore that the settings give no password for.
func (f *keyFlags) openConfigured(command *cobra.Command, source config.Key) (*ecdsa.PrivateKey, error) {
	if source.PasswordFile == "" && source.Password == "" {
		source.PasswordFile = f.source.PasswordFile
	}
	return openKey(command, source)
}

func openKey(command *cobra.Command, source config.Key) (key *ecdsa.PrivateKey, err error) {
	if _, statErr := os.Stat(source.Keystore); statErr == nil && source.PasswordFile == "" && source.Password == "" {
		if !onTerminal() {
			return nil, input.Errorf("%s needs its password, and there is no terminal to ask on: give --password-file", source.Keystore)
		}
		if source.Password, err = askPassword(command, "Password of "+source.Keystore); err != nil {
			return nil, err
		}
	}
	return keys.Load(source)
}

func onTerminal() bool { return term.IsTerminal(int(os.Stdin.Fd())) }

func askPassword(command *cobra.Command, prompt string) (config.Secret, error) {
	terminal := int(os.Stdin.Fd())
	before, err := term.GetState(terminal)
	if err != nil {
		return "", err
	}
	fmt.Fprint(command.ErrOrStderr(), prompt, ": ")
	defer fmt.Fprintln(command.ErrOrStderr())
	var password []byte
	typed := make(chan error, 1)
	go func() {
		var err error
		password, err = term.ReadPassword(terminal)
		typed <- err
	}()
	select {
	case err := <-typed:
		return config.Secret(password), err
	case <-command.Context().Done():
		// Ctrl-C does not end the read, and would leave the terminal without its echo.
		return "", errors.Join(errors.New("interrupted"), term.Restore(terminal, before))
	}
}

// addressFlag is an address, zero until it is set. Cobra repeats a value that Set refuses, and this one may be
// a key pasted by mistake, so it is kept as text and read later.
type addressFlag struct{ name, text string }

func (f *addressFlag) register(command *cobra.Command, name, usage string) {
	f.name = "--" + name
	command.Flags().StringVar(&f.text, name, "", usage)
}

func (f *addressFlag) into(address *common.Address) (err error) {
	if f.text != "" {
		*address, err = parseAddress(f.name, f.text)
	}
	return err
}

func parseAddress(what, text string) (common.Address, error) {
	address, err := config.ParseAddress(text)
	if err == nil && address == (common.Address{}) {
		err = errors.New("the zero address is nobody's: give a real one")
	}
	if err != nil {
		return address, input.Errorf("%s: %w", what, err)
	}
	return address, nil
}
