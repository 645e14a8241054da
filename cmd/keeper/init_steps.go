package main

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"text/tabwriter"

	"github.com/ethereum/go-ethereum/common"

	"basiskeeper/clock"
	"basiskeeper/config"
	"basiskeeper/internal/operator/control"
	"basiskeeper/internal/operator/dialogue"
	"basiskeeper/internal/operator/setup"
	"basiskeeper/internal/operator/standin"
	"basiskeeper/market"
)

var noAddress common.Address

func hasChat(c *config.Config) bool {
	return c.Notify.Telegram.Token+c.Notify.SlackURL+c.Notify.WebhookURL != ""
}

// tradesLive reports whether settings are meant to, now or later.
func tradesLive(c *config.Config) bool { return c.Mode == config.Live || c.Keys != config.Keys{} }

func maySend(c *config.Config) bool { return c.AllowMainnet || c.Network != market.Mainnet }

var plainWord = regexp.MustCompile(`^[\w@%+=:,./-]+$`)

// shellWord quotes a path for a command that is to be pasted.
func shellWord(text string) string {
	if plainWord.MatchString(text) {
		return text
	}
	return "'" + strings.ReplaceAll(text, "'", `'\''`) + "'"
}

// guide says where a setup stands, and what comes next. No venue is asked about keys that are new.
func (r *initRun) guide(isNew bool) error {
	c, err := config.LoadPartial(r.file())
	if err != nil {
		// The file has been checked, so this is the environment's doing.
		r.say("Still to put right, %v", err)
		return nil
	}
	r.warnOfPlaces(&c)
	if _, err := config.Load(r.file(), config.Overrides{DryRun: true}); err != nil {
		r.say("Still to fill in, %v", err)
	}
	if !tradesLive(&c) {
		r.say("A dry run needs no keys and no funding. To trade later, run keeper init%s again on a terminal.", r.configFlag())
		r.say("Next: %s", r.howToStart(&c))
		return nil
	}
	if !hasChat(&c) {
		r.say("No chat is set, so the keeper will tell you nothing. keeper init%s --slack-url URL adds one, and --help lists the others.", r.configFlag())
	}
	if err := r.offerOwnerKey(&c); err != nil {
		return err
	}
	progress, err := setup.Identify(r.folder, &c)
	if err != nil {
		return err
	}
	var unread error
	if isNew {
		// Keys that have just been made have nothing. An account that was named may.
		progress.ChainRead, progress.VenueRead = true, r.account == ""
	} else if unread = progress.Read(r.command.Context(), &c, clock.System{}); r.command.Context().Err() != nil {
		return dialogue.ErrStopped
	}
	if !isNew || r.talk != nil {
		if standin.Recognise(r.command.Context(), &c); c.Sandbox {
			r.say("This is %s: send no real money.", placeOf(&c))
		}
	}
	way := newWay(r, &c, &progress)
	way.printFunding()
	if unread == nil {
		if err := way.offerToGoLive(); err != nil {
			return err
		}
	}
	if way.printSteps(); unread != nil {
		return fmt.Errorf("some steps could not be checked, and may be done: %w", unread)
	}
	way.printNext()
	return nil
}

// warnOfPlaces tells of paths that will not do where the keeper is going to run.
func (r *initRun) warnOfPlaces(c *config.Config) {
	if file := r.folder.Relative(r.password.file); filepath.IsAbs(file) {
		r.say("The password's file lies outside the settings' folder, so a container or a service needs it at %s too.", file)
	}
	service := r.folder.Service()
	if service == "" {
		return
	}
	if want := r.folder.Journal(); filepath.Dir(c.Journal) != filepath.Dir(want) {
		r.say("The service keeper@%s cannot write the journal where it is. Set journal: %s, and move any journal there.", service, want)
	}
	if os.Geteuid() == 0 {
		r.say("The service runs as the user keeper, who must own these files: chown -R keeper: %s", shellWord(filepath.Dir(r.file())))
	}
}

func (r *initRun) howToStart(c *config.Config) string {
	flag := r.configFlag()
	if _, err := control.Connect(r.command.Context(), *c); err == nil {
		return "keeper status" + flag + ", since the keeper is running"
	}
	start := "keeper run" + flag
	if service := r.folder.Service(); service != "" {
		start = "sudo systemctl enable --now " + shellWord("keeper@"+service)
	}
	steps := "keeper doctor" + flag + ", then " + start
	if hasChat(c) {
		return "keeper notify test" + flag + ", then " + steps
	}
	return steps
}

func (r *initRun) offerOwnerKey(c *config.Config) error {
	path, ctx := r.folder.OwnerKey(), r.command.Context()
	if r.talk == nil || c.Vault != noAddress || setup.Exists(path) {
		return nil
	}
	var password config.Secret
	err := r.talk.Hold(func() {
		q := dialogue.Question{Prompt: "Make " + path + " for that?", Help: "One more key deploys the vault, owns it and makes the first deposit. The keeper never uses it."}
		if r.talk.Choose(ctx, q, yes, no) == yes {
			password = askNewPassword(ctx, r.talk, "Give it a password of its own. That one is kept nowhere, so note it down.")
		}
	})
	if err != nil || password == "" {
		return err
	}
	if _, err := setup.NewKey(path, func() (config.Secret, error) { return password, nil }); err != nil {
		return err
	}
	r.say("Wrote %s. Back it up, and take it off this machine once the keeper is running.", path)
	return nil
}

// way is the steps from settings to a live keeper.
type way struct {
	*initRun
	c        *config.Config
	progress *setup.Progress
	// capital is 0 if the settings do not give it.
	capital market.USD
	funding []setup.Payment
}

type step struct {
	what string
	done bool
}

// statesCapital tells settings that give a capital from those that leave it at a default, which nobody has planned to deposit.
var statesCapital = regexp.MustCompile(`(?m)^[^#\n]*capital_usd`)

func newWay(r *initRun, c *config.Config, progress *setup.Progress) *way {
	w := &way{initRun: r, c: c, progress: progress}
	if text, err := os.ReadFile(r.file()); err == nil && statesCapital.Match(text) {
		w.capital = c.Paper.Capital
	}
	w.funding = progress.Funding(c, w.capital)
	return w
}

func (w *way) printFunding() {
	w.say("Funding:")
	table := tabwriter.NewWriter(w.out, 0, 0, 2, ' ', 0)
	fmt.Fprintln(table, "  State\tTo\tAddress\tNetwork\tAmount\tWhy")
	for _, p := range w.funding {
		address := p.Address.Hex()
		if p.Address == noAddress {
			address = "(no keystore here)"
		}
		fmt.Fprintf(table, "  %s\t%s\t%s\t%s\t%s\t%s\n", p.Arrival, p.To, address, p.Network, p.What, p.Why)
	}
	_ = table.Flush() // as for every other line of the output
	if least := setup.LeastCapital(w.c); w.capital > 0 && w.capital < least && !w.progress.HasShares {
		fmt.Fprintf(w.out, "Under about %s USDC no position is opened, until you lower trade.buy_basis_min_usd.\n", least.Whole())
	}
}

func (w *way) howToFund() string {
	if !w.c.Sandbox {
		return "send what the table lists"
	}
	faucet, amount := "keeper sandbox faucet"+w.configFlag(), "AMOUNT"
	if w.progress.Owner == noAddress {
		return faucet
	}
	if w.capital > 0 {
		amount = (w.capital + setup.RouterGift(w.c, w.capital)).String()
	}
	return fmt.Sprintf("%s, then %[1]s %s --usdc %s", faucet, shellWord(w.folder.OwnerKey()), amount)
}

func (w *way) steps() []step {
	c, p, flags := w.c, w.progress, w.configFlag()
	if !maySend(c) {
		flags += " --allow-mainnet"
	}
	owner, account := shellWord(w.folder.OwnerKey()), "keeper init account"+flags
	deposit := "AMOUNT"
	if w.capital > 0 {
		account, deposit = account+" --capital "+w.capital.String(), w.capital.String()
	} else if held := p.Deposit(c, 0); held > 0 && c.Network == market.Mainnet {
		deposit = held.String()
	}
	if !c.Keys.Master.IsSet() {
		account += " --keystore MASTER_KEYSTORE"
	}
	if c.Network == market.Testnet && !c.Sandbox {
		account += " --mainnet-url " + setup.PublicOn(market.Mainnet).Hyperliquid
	}
	deployed, asOwner := c.Vault != noAddress, flags+" --keystore "+owner

	var steps []step
	if !c.Keys.Keeper.IsSet() || !c.Keys.Agent.IsSet() {
		steps = append(steps, step{"make keys with keeper init key FILE, and name them in keys.keeper and keys.agent: see docs/keys.md", false})
	}
	funded := p.ChainRead && p.VenueRead && !slices.ContainsFunc(w.funding, func(p setup.Payment) bool { return p.Arrival == setup.ToSend })
	steps = append(steps, step{w.howToFund(), funded}, step{account, p.AccountReady})
	if p.Owner == noAddress && !deployed {
		steps = append(steps, step{"keeper init key " + owner + ", and fund that; or deploy and deposit with a key of your own", false})
	}
	steps = append(steps, step{"keeper vault deploy" + asOwner, deployed})
	if gift := setup.RouterGift(c, w.capital); c.Network == market.Testnet {
		amount := "HALF_THE_DEPOSIT"
		if gift > 0 {
			amount = gift.String()
		}
		steps = append(steps, step{"keeper vault fund-router " + amount + asOwner, p.RouterUSDC > 0})
	}
	return append(steps, step{"keeper vault deposit " + deposit + asOwner, p.HasShares})
}

func (w *way) ready() bool {
	return !slices.ContainsFunc(w.steps(), func(s step) bool { return !s.done })
}

// consent returns the settings that a live keeper needs and these lack.
func (w *way) consent() map[string]string {
	lacking := map[string]string{}
	if w.c.Mode != config.Live {
		lacking["mode"] = string(config.Live)
	}
	if !maySend(w.c) {
		lacking["allow_mainnet"] = "true"
	}
	return lacking
}

func (w *way) consentStep() string {
	var settings []string
	for key, value := range w.consent() {
		settings = append(settings, key+": "+value)
	}
	slices.Sort(settings)
	return "set " + strings.Join(settings, " and ") + " in " + w.file()
}

// offerToGoLive is the one change to a setting that exists, and so it is asked for.
func (w *way) offerToGoLive() error {
	if w.talk == nil || !w.ready() || len(w.consent()) == 0 {
		return nil
	}
	answer := no
	err := w.talk.Hold(func() {
		answer = w.talk.Choose(w.command.Context(), dialogue.Question{
			Prompt: "Allow it?", Help: "All is in place. The last step is to " + w.consentStep() + ", after which keeper run trades the vault's money.",
		}, no, yes)
	})
	if err != nil || answer == no {
		return err
	}
	if err := config.Record(w.file(), w.consent()); err != nil {
		return fmt.Errorf("the settings were left as they are: %w: %s yourself", err, w.consentStep())
	}
	*w.c, err = config.LoadPartial(w.file())
	return err
}

func (w *way) allSteps() []step {
	if len(w.consent()) == 0 {
		return w.steps()
	}
	return append(w.steps(), step{w.consentStep() + ", which keeper init" + w.configFlag() + " then offers to do", false})
}

func (w *way) printSteps() {
	guide := "docs/going-live.md"
	if w.c.Network == market.Testnet {
		guide = "docs/testnet.md"
	}
	w.say("Steps, which %s explains:", guide)
	for _, s := range w.allSteps() {
		fmt.Fprintf(w.out, "  %-5s  %s\n", map[bool]string{true: "done", false: "to do"}[s.done], s.what)
	}
}

func (w *way) printNext() {
	steps := w.allSteps()
	next := slices.IndexFunc(steps, func(s step) bool { return !s.done })
	if next < 0 {
		if _, err := config.Load(w.file(), config.Overrides{}); err != nil {
			w.say("Next: fill in %v", err)
			return
		}
		w.say("Next: %s", w.howToStart(w.c))
		return
	}
	w.say("Next: %s", steps[next].what)
	fmt.Fprintf(w.out, "After any step, keeper init%s shows where you are.\n", w.configFlag())
	if w.c.Mode != config.Live && w.c.Vault == noAddress {
		fmt.Fprintf(w.out, "For a dry run meanwhile: %s\n", w.howToStart(w.c))
	}
}
