package main

import (
	"context"
	"errors"
	"fmt"
	"net/url"
	"regexp"
	"slices"
	"strings"

	"basiskeeper/config"
	"basiskeeper/internal/operator/dialogue"
	"basiskeeper/internal/operator/keys"
	"basiskeeper/internal/operator/setup"
	"basiskeeper/market"
	"basiskeeper/venues/oneinch"
)

const yes, no, nothing = "yes", "no", "none"

// interview is one pass through the questions. Each answer is checked as a part of the settings that it will be in.
type interview struct {
	*dialogue.Dialogue
	answers
	ctx context.Context
	run *initRun
	// had is nil for new settings.
	had *config.Config
}

// interview asks for what neither the flags nor the settings say.
func (r *initRun) interview(had *config.Config) error {
	var i interview
	greeted := false
	err := r.talk.Hold(func() {
		i = interview{Dialogue: r.talk, answers: r.answers, ctx: r.command.Context(), run: r, had: had}
		if !greeted {
			i.greet()
		}
		if greeted = true; had == nil {
			i.askAll()
		} else {
			i.askLacking()
		}
	})
	r.answers = i.answers
	return err
}

func (i *interview) greet() {
	switch {
	case i.Resumed():
		i.Say("Going on from the answers in %s. Type %s to change the last one, or delete that file to start afresh.", i.run.folder.Answers(), dialogue.Back)
	case i.had == nil:
		i.Say("This writes %s. Enter takes the answer in brackets, %s changes the last answer, and Ctrl-C stops without losing any.", i.run.file(), dialogue.Back)
	}
}

func (i *interview) flagged(names ...string) bool {
	return slices.ContainsFunc(names, func(name string) bool { return slices.Contains(i.run.given, name) })
}

func (i *interview) askAll() {
	if !i.flagged("live", "no-keys") {
		i.live = i.Choose(i.ctx, dialogue.Question{
			Name: "mode", Prompt: "Mode", Help: "A dry run follows the real markets and trades on paper. It needs no keys and no money. Live trades for a vault.",
		}, string(config.DryRun), string(config.Live)) == string(config.Live)
	}
	i.withoutKeys = i.withoutKeys || !i.live && !i.flagged(keyMakingFlags...)
	if !i.flagged("network", "oneinch-url") {
		i.network = i.Choose(i.ctx, dialogue.Question{Name: "network", Prompt: "Network", Help: "Mainnet is Arbitrum One with Hyperliquid. The testnet has play money."},
			string(market.Mainnet), string(market.Testnet))
	}
	if !i.flagged("coin") {
		i.coin = i.Choose(i.ctx, dialogue.Question{Name: "coin", Prompt: "Coin", Help: "These coins have presets. keeper markets estimates which pays at your size."}, i.coins()...)
	}
	if !i.flagged("policy") {
		i.policy = i.Choose(i.ctx, dialogue.Question{
			Name: "policy", Prompt: "Policy", Help: "paper makes a few large trades, back to one target. corridor makes many small ones, at two moving walls.",
		}, string(config.PaperPolicy), string(config.CorridorPolicy))
	}
	if !i.flagged("capital") {
		i.askCapital()
	}
	i.askVenues(i.live)
	i.askCircle()
	if i.network == string(market.Mainnet) && !i.flagged("oneinch-url", "oneinch-key-file") {
		i.askOneInch()
	}
	if !i.flagged(chatFlags...) {
		i.askChat()
	}
	if !i.withoutKeys {
		i.askHeartbeat()
		i.askKeys()
	}
}

func (i *interview) askLacking() {
	c := i.had
	i.network = string(c.Network)
	if c.Keys == (config.Keys{}) && c.Vault == noAddress {
		i.withoutKeys = i.Choose(i.ctx, dialogue.Question{
			Name: "keys", Prompt: "Make keys, to prepare for live trading?", Help: i.run.file() + " has no keys, and a dry run needs none.",
		}, no, yes) == no
	}
	i.askVenues(!i.withoutKeys || tradesLive(c))
	if !hasChat(c) && (!i.withoutKeys || !tradesLive(c)) {
		i.askChat()
	}
	if !i.withoutKeys {
		i.askCircle()
		i.askHeartbeat()
		i.askKeys()
	}
}

// coins are those whose preset can trade, with the default first.
func (i *interview) coins() []string {
	coins := []string{i.coin}
	for _, coin := range config.PresetCoins() {
		if coin != i.coin && config.Default(market.Network(i.network), coin, 0).Arbitrum.TokenFeed != noAddress {
			coins = append(coins, coin)
		}
	}
	return coins
}

// settings are those that the answers make so far.
func (i *interview) settings() config.Config {
	start, _ := i.start(i.had) // each answer has been checked
	return start.Config
}

// A complaint about the settings starts with a key or a flag, and may go on with the value.
var faultsKey, faultsValue = regexp.MustCompile(`^(the configuration: )?[-\w.]+: `), regexp.MustCompile(`^("(\\.|[^"\\])*" |the value )?(is|holds) `)

// plainFault words a complaint about one answer without either.
func plainFault(err error) error {
	return errors.New(faultsValue.ReplaceAllString(faultsKey.ReplaceAllString(err.Error(), ""), "it $3 "))
}

// ask takes an answer into a field if the settings are then right. fillers stand in meanwhile for answers that must come with it.
func (i *interview) ask(q dialogue.Question, field *string, optional bool, fillers ...func(*answers)) {
	q.Accept = func(answer string) error {
		switch {
		case optional && strings.HasPrefix(nothing, strings.ToLower(answer)):
			return nil
		case answer == "":
			return fmt.Errorf("this needs an answer; %s goes to the question before", dialogue.Back)
		}
		*field = answer
		trial := i.answers
		for _, fill := range fillers {
			fill(&trial)
		}
		_, err := trial.start(i.had)
		if err == nil {
			return nil
		}
		*field = ""
		return plainFault(err)
	}
	i.Ask(i.ctx, q)
}

// askURL hides what is typed, since a provider's URL holds its key, and then shows the host alone.
func (i *interview) askURL(q dialogue.Question, field *string, optional bool) {
	q.Hidden = true
	typed := i.Pending(q.Name)
	i.ask(q, field, optional)
	if u, err := url.Parse(*field); typed && err == nil && u.Host != "" {
		i.Say("That is at %s.", u.Host)
	}
}

func (i *interview) askCapital() {
	c, usual := i.settings(), "25000"
	if c.Network == market.Testnet {
		usual = "100"
	}
	i.ask(dialogue.Question{
		Name: "capital", Prompt: "Capital in USDC", Default: usual,
		Help: fmt.Sprintf("A dry run trades this on paper, and a vault starts with it. A position takes about %s or more.", setup.LeastCapital(&c).Whole()),
	}, &i.capital, false)
}

func (i *interview) askVenues(forVault bool) {
	c := i.settings()
	public := setup.PublicOn(c.Network)
	if c.Hyperliquid.URL == "" {
		i.askURL(dialogue.Question{Name: "hyperliquid-url", Prompt: "Hyperliquid's API", Default: public.Hyperliquid, Help: "The keeper reaches only the URLs that you choose. Those in brackets are public."},
			&i.venueURL, false)
	}
	if c.Arbitrum.RPCURL == "" && (forVault || c.Network == market.Mainnet && c.OneInch.URL == "") {
		i.askURL(dialogue.Question{Name: "rpc-url", Prompt: "Arbitrum node", Default: public.Node, Help: "The public node will do for a dry run. It is rate-limited, so to trade, use your own or a provider's."},
			&i.nodeURL, false)
	}
}

func (i *interview) askCircle() {
	if c := i.settings(); c.Margin.CircleURL == "" {
		i.askURL(dialogue.Question{
			Name: "circle-url", Prompt: "Circle's API, or none", Default: setup.PublicOn(c.Network).Circle,
			Help: "Circle carries margin to Hyperliquid, and quotes its fee. With none, each transfer offers 1 USDC.",
		}, &i.circleURL, true)
	}
}

func (i *interview) askOneInch() {
	i.ask(dialogue.Question{Name: "oneinch-key", Prompt: "1inch API key", Default: nothing, Hidden: true, Help: "Spot trades on Uniswap. With a key, 1inch is asked too."}, &i.oneInchKey, true)
	if i.oneInchKey == "" {
		return
	}
	i.askURL(dialogue.Question{Name: "oneinch-url", Prompt: "1inch's API", Default: setup.PublicOneInch}, &i.oneInchURL, false)
	if !i.flagged("oneinch-plan") {
		var plans []string
		for _, plan := range oneinch.Plans() {
			plans = append(plans, plan.Name)
		}
		i.plan = i.Choose(i.ctx, dialogue.Question{Name: "oneinch-plan", Prompt: "Your 1inch plan"}, plans...)
	}
}

func (i *interview) askChat() {
	const telegram, slack, webhook = "telegram", "slack", "webhook"
	switch i.Choose(i.ctx, dialogue.Question{Name: "chat", Prompt: "Chat", Help: "The keeper can tell you of its trades, its alerts and each day's profit."}, nothing, telegram, slack, webhook) {
	case telegram:
		if i.settings().Notify.Telegram.URL == "" {
			i.askURL(dialogue.Question{Name: "telegram-url", Prompt: "Telegram's API", Default: setup.PublicTelegram}, &i.telegramURL, false)
		}
		i.ask(dialogue.Question{Name: "telegram-token", Prompt: "The bot's token", Hidden: true, Help: "In Telegram, send /newbot to @BotFather, which answers with a token."},
			&i.telegramToken, false, func(a *answers) { a.chatID = "1" })
		i.ask(dialogue.Question{Name: "telegram-chat-id", Prompt: "The chat's id", Help: "Send your bot a message, so that it may write to you. docs/messages.md says how to find the chat's id."},
			&i.chatID, false)
	case slack:
		i.askURL(dialogue.Question{Name: "slack-url", Prompt: "The URL of a Slack incoming webhook"}, &i.slackURL, false)
	case webhook:
		i.askURL(dialogue.Question{Name: "webhook-url", Prompt: "The URL that gets each message as JSON"}, &i.webhookURL, false)
	}
}

func (i *interview) askHeartbeat() {
	if i.settings().Notify.HeartbeatURL == "" {
		i.askURL(dialogue.Question{
			Name: "heartbeat-url", Prompt: "Heartbeat URL", Default: nothing,
			Help: "A dead keeper sends no message. A dead-man service pages you when the keeper stops calling its URL.",
		}, &i.heartbeatURL, true)
	}
}

func (i *interview) askKeys() {
	if i.settings().Account == noAddress {
		// A key may be pasted here by mistake.
		i.ask(dialogue.Question{
			Name: "account", Prompt: "The address of a Hyperliquid account that you have", Default: nothing, Hidden: true,
			Help: "The short needs a Hyperliquid account of its own. With none, one is made, and its master key stays here to withdraw margin.",
		}, &i.account, true)
	}
	if i.run.password.file != "" {
		return
	}
	// The password comes last and is never among the kept answers.
	if left := i.run.folder.LeftKeystore(); left != "" {
		i.Ask(i.ctx, dialogue.Question{
			Prompt: "Their password", Hidden: true, Exact: true, Help: "Keystores such as " + left + " are here already. They are kept, and used.",
			Accept: func(answer string) error {
				i.typedPassword = config.Secret(answer)
				_, err := keys.Load(config.Key{Keystore: left, Password: i.typedPassword})
				return err
			},
		})
		return
	}
	i.typedPassword = askNewPassword(i.ctx, i.Dialogue, "The keeper's keys are encrypted with a password. It is kept in a file that only you can read, since a daemon cannot ask.")
}
