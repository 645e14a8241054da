package main

import (
	"context"
	"fmt"
	"os"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/spf13/cobra"

	"basiskeeper/config"
	"basiskeeper/internal/input"
	"basiskeeper/internal/operator/dialogue"
	"basiskeeper/internal/operator/keys"
	"basiskeeper/internal/operator/setup"
)

// newPassword is the password of keystores that are about to be made.
type newPassword struct{ file string }

func (p *newPassword) register(command *cobra.Command) {
	command.Flags().StringVar(&p.file, "password-file", "", "the `file` that holds the password to encrypt with (default: ask, on a terminal)")
}

func (p *newPassword) read(command *cobra.Command, alternative string) (password config.Secret, err error) {
	switch {
	case p.file != "":
		password, err = keys.Password(config.Key{PasswordFile: p.file})
	case !onTerminal():
		err = input.Errorf("a keystore needs a password, and there is no terminal to ask on: give --password-file%s", alternative)
	default:
		password, err = askTwice(command)
	}
	if err != nil {
		return "", err
	}
	return password, checkPassword(password.Reveal())
}

const shortestPassword = 12

func checkPassword(text string) error {
	switch {
	case text != strings.TrimSpace(text) || strings.ContainsFunc(text, func(r rune) bool { return !unicode.IsPrint(r) }):
		return input.Errorf("the password has a space at one end or an invisible character, so it could not be typed again as it looks: remove that")
	case utf8.RuneCountInString(text) < shortestPassword:
		return input.Errorf("the password is too short to protect a key: give at least %d characters", shortestPassword)
	}
	return nil
}

func askTwice(command *cobra.Command) (password config.Secret, err error) {
	talk, err := dialogue.Open(os.Stdin, command.ErrOrStderr(), "")
	if err == nil {
		err = talk.Hold(func() { password = askNewPassword(command.Context(), talk, "") })
	}
	return password, err
}

// askNewPassword returns nothing if the pass has ended.
func askNewPassword(ctx context.Context, talk *dialogue.Dialogue, help string) config.Secret {
	for {
		var first, again *string
		talk.Ask(ctx, dialogue.Question{
			Prompt: fmt.Sprintf("Password to encrypt with, of %d characters or more", shortestPassword), Help: help, Hidden: true, Exact: true,
			Accept: func(answer string) error { first = &answer; return checkPassword(answer) },
		})
		talk.Ask(ctx, dialogue.Question{Prompt: "The same again", Hidden: true, Exact: true, Accept: func(answer string) error { again = &answer; return nil }})
		switch {
		case again == nil:
			return ""
		case *again == *first:
			return config.Secret(*first)
		}
		help = "The two passwords differ, so try again."
	}
}

func newInitKeyCommand() *cobra.Command {
	var password newPassword
	command := &cobra.Command{
		Use:   "key FILE",
		Short: "Make one keystore, for an owner, a depositor or a new agent, and print its address",
		Args:  cobra.ExactArgs(1),
		RunE: func(c *cobra.Command, args []string) error {
			address, err := setup.NewKey(args[0], func() (config.Secret, error) { return password.read(c, "") })
			if err == nil {
				fmt.Fprintln(c.OutOrStdout(), address)
			}
			return err
		},
	}
	password.register(command)
	return command
}
