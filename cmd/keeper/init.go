package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"basiskeeper/config"
	"basiskeeper/internal/input"
	"basiskeeper/internal/operator/dialogue"
	"basiskeeper/internal/operator/setup"
	"basiskeeper/market"
)

func init() { commands = append(commands, newInitCommand) }

type initFlags struct {
	configFlags
	answers
	password newPassword
	// secretFiles are the files that flags name, each for one of the answers.
	secretFiles []*secretFile
}

type secretFile struct {
	flag, path string
	answer     *string
}

// chatFlags can add to settings that exist, and keyMakingFlags to those that have no keys.
var (
	chatFlags = []string{
		"telegram-token-file", "telegram-chat-id", "telegram-url", "slack-url", "slack-url-file", "webhook-url", "webhook-url-file", "heartbeat-url", "heartbeat-url-file",
	}
	keyMakingFlags = []string{"password-file", "account"}
)

func newInitCommand() *cobra.Command {
	var f initFlags
	mainnet, testnet := setup.PublicOn(market.Mainnet), setup.PublicOn(market.Testnet)
	command := &cobra.Command{
		Use:   "init",
		Short: "Set up a keeper: its settings, keys and chat, and what to do next",
		Long: fmt.Sprintf(`Write a short commented config, and for live trading the keeper, agent and master keys.
Then list the funding that is needed, and name the next step.

On a terminal it asks for what it needs, unless the flags give the URLs. Without one it never asks.
Run again with no flags, it goes on where it stopped. It overwrites nothing.
It contacts nobody but the URLs in the settings, to see which steps are done.

No URL has a default. The public ones are:

                     mainnet                        testnet
  --hyperliquid-url  %-30s %s
  --rpc-url          %-30s %s
  --circle-url       %-30s %s
  --oneinch-url      %-30s none
  --telegram-url     %s`, mainnet.Hyperliquid, testnet.Hyperliquid, mainnet.Node, testnet.Node, mainnet.Circle, testnet.Circle, setup.PublicOneInch, setup.PublicTelegram),
		Args: cobra.NoArgs,
		RunE: func(c *cobra.Command, _ []string) error { return f.run(c) },
	}
	f.registerPath(command)
	flags := command.Flags()
	flags.StringVar(&f.network, "network", string(market.Mainnet), "mainnet or testnet")
	flags.StringVar(&f.coin, "coin", "ETH", "the perp, by Hyperliquid's name for it")
	flags.StringVar(&f.capital, "capital", "", "the `USDC` that a dry run trades on paper, and that the first deposit is planned for")
	flags.StringVar(&f.venueURL, "hyperliquid-url", "", "the `URL` of Hyperliquid's API")
	flags.StringVar(&f.nodeURL, "rpc-url", "", "the `URL` of an Arbitrum node")
	flags.StringVar(&f.circleURL, "circle-url", "", "the `URL` of Circle's API, which quotes the fee of a deposit")
	flags.StringVar(&f.oneInchURL, "oneinch-url", "", "the `URL` of 1inch's API, on mainnet")
	flags.StringVar(&f.plan, "oneinch-plan", config.Default(market.Mainnet, "ETH", 0).OneInch.Plan, "your 1inch `plan`")
	flags.StringVar(&f.policy, "policy", string(config.PaperPolicy), "the band's `policy`: paper resets to one target, and corridor trades a little at two moving walls")
	flags.BoolVar(&f.live, "live", false, "write mode: live instead of dry-run")
	flags.BoolVar(&f.withoutKeys, "no-keys", false, "make no keys: a dry run needs none")
	flags.StringVar(&f.account, "account", "", "the `address` of a Hyperliquid account that you have; no master key is made")
	flags.StringVar(&f.chatID, "telegram-chat-id", "", "the `id` of the Telegram chat that gets the messages")
	flags.StringVar(&f.telegramURL, "telegram-url", "", "the `URL` of Telegram's Bot API")
	f.registerSecretFile(flags, "telegram-token-file", "the Telegram bot's token", &f.telegramToken)
	f.registerSecretFile(flags, "oneinch-key-file", "your 1inch API key", &f.oneInchKey)
	for _, hook := range []struct {
		flag, what string
		answer     *string
	}{
		{"slack-url", "a Slack incoming webhook", &f.slackURL},
		{"webhook-url", "a webhook that gets each message as JSON", &f.webhookURL},
		{"heartbeat-url", "a dead-man service's check", &f.heartbeatURL},
	} {
		flags.StringVar(hook.answer, hook.flag, "", "the `URL` of "+hook.what)
		f.registerSecretFile(flags, hook.flag+"-file", "that URL, so that it stays out of the shell's history", hook.answer)
		command.MarkFlagsMutuallyExclusive(hook.flag, hook.flag+"-file")
	}
	f.password.register(command)
	command.MarkFlagsMutuallyExclusive("no-keys", "password-file")
	command.AddCommand(newInitKeyCommand(), newInitAccountCommand())
	return command
}

func (f *initFlags) registerSecretFile(flags *pflag.FlagSet, flag, what string, answer *string) {
	file := &secretFile{flag: flag, answer: answer}
	flags.StringVar(&file.path, flag, "", "a `file` that holds "+what)
	f.secretFiles = append(f.secretFiles, file)
}

func (f *initFlags) run(command *cobra.Command) error {
	for _, file := range f.secretFiles {
		if file.path == "" {
			continue
		}
		secret, err := config.ReadSecret(file.path)
		if err != nil {
			return input.Errorf("--%s: %w", file.flag, err)
		}
		*file.answer = strings.TrimSpace(secret.Reveal())
	}
	r := &initRun{initFlags: f, command: command, folder: setup.Folder(f.file()), out: command.OutOrStdout()}
	command.Flags().Visit(func(flag *pflag.Flag) {
		if flag.Name != "config" {
			r.given = append(r.given, flag.Name)
		}
	})
	err := r.run()
	if errors.Is(err, dialogue.ErrStopped) && r.talk != nil {
		return fmt.Errorf("%w: nothing is lost, and %s goes on from here", err, r.again())
	}
	return err
}

// initRun is one run of keeper init.
type initRun struct {
	*initFlags
	command *cobra.Command
	folder  setup.Folder
	out     io.Writer
	// given are the names of the flags that answer something.
	given []string
	// talk is nil when nothing is asked.
	talk   *dialogue.Dialogue
	spoken bool
}

func (r *initRun) run() (err error) {
	exists := setup.Exists(r.file())
	if asks := exists && len(r.given) == 0 || !exists && !r.hasURLs(); asks && onTerminal() {
		if r.talk, err = dialogue.Open(os.Stdin, r.command.ErrOrStderr(), r.folder.Answers()); err != nil {
			return err
		}
	}
	isNew := !exists && (r.talk == nil || r.folder.LeftKeystore() == "")
	if exists {
		err = r.extend()
	} else {
		err = r.create()
	}
	if err != nil {
		return err
	}
	return r.guide(isNew)
}

func (r *initRun) create() error {
	// A wrong flag is refused before anyone has answered a question.
	start, err := r.start(nil)
	if err == nil && r.talk != nil {
		if err = r.interview(nil); err == nil {
			start, err = r.start(nil)
		}
	}
	if err != nil {
		return err
	}
	if !r.withoutKeys {
		r.wantKeys(&start, ", or --no-keys for a dry run")
	}
	made, err := setup.Init(r.file(), start)
	if err != nil {
		return err
	}
	r.say("Wrote %s.", r.file())
	r.tellKeys(made)
	return r.forget()
}

// extend adds what settings that exist lack. It changes nothing that they have.
func (r *initRun) extend() error {
	had, err := config.LoadPartial(r.file())
	allowed := chatFlags
	if err == nil && had.Keys == (config.Keys{}) && r.password.file != "" {
		allowed = slices.Concat(chatFlags, keyMakingFlags)
	}
	if at := slices.IndexFunc(r.given, func(flag string) bool { return !slices.Contains(allowed, flag) }); at >= 0 {
		return input.Errorf("%s exists, and is never overwritten, so --%s cannot change it: edit it, choose another name with --config, or run keeper init%s alone for the next step",
			r.file(), r.given[at], r.configFlag())
	}
	if err != nil {
		return err
	}
	r.withoutKeys = r.password.file == ""
	if r.talk != nil {
		if err := r.interview(&had); err != nil {
			return err
		}
	}
	start, err := r.start(&had)
	if err != nil {
		return err
	}
	if !r.withoutKeys {
		r.wantKeys(&start, "")
	}
	made, added, err := setup.Extend(r.file(), &had, start)
	if err != nil {
		return err
	}
	if len(added) > 0 {
		r.say("Added to %s: %s.", r.file(), strings.Join(added, ", "))
		r.tellKeys(made)
	}
	return r.forget()
}

func (r *initRun) forget() error {
	if r.talk == nil {
		return nil
	}
	return r.talk.Forget()
}

func (r *initRun) wantKeys(start *setup.Start, alternative string) {
	start.PasswordFile = r.password.file
	start.Password = func() (config.Secret, error) {
		if r.typedPassword != "" {
			return r.typedPassword, nil
		}
		return r.password.read(r.command, alternative)
	}
}

func (r *initRun) start(had *config.Config) (setup.Start, error) {
	start, err := r.answers.start(had)
	start.Guided = r.talk != nil
	return start, err
}

// say writes a paragraph.
func (r *initRun) say(format string, args ...any) {
	if r.spoken || r.talk != nil {
		fmt.Fprintln(r.out)
	}
	r.spoken = true
	fmt.Fprintf(r.out, format+"\n", args...)
}

func (r *initRun) tellKeys(made []setup.Keystore) {
	for _, k := range made {
		fmt.Fprintf(r.out, "  %-16s  %s  %s\n", k.Path, k.Address, k.Duty)
	}
	if len(made) > 0 {
		fmt.Fprintln(r.out, "Back up the keystores and their password before you fund them. Nothing can recover either.")
	}
}

// again is the command that goes on after a stop. Flags are not among the kept answers.
func (r *initRun) again() string {
	if len(r.given) > 0 && !setup.Exists(r.file()) {
		return "the same command"
	}
	return "keeper init" + r.configFlag()
}

// configFlag is what a command needs to find these settings.
func (r *initRun) configFlag() string {
	if r.path == "" {
		return ""
	}
	return " --config " + shellWord(r.path)
}
