package main

import (
	"errors"
	"strings"

	"basiskeeper/config"
	"basiskeeper/internal/input"
	"basiskeeper/internal/operator/setup"
	"basiskeeper/market"
)

// answers describe a new keeper, as flags or a terminal gave them.
type answers struct {
	live, withoutKeys                       bool
	network, coin, policy, capital, account string
	venueURL, nodeURL, circleURL            string
	oneInchURL, oneInchKey, plan            string
	telegramURL, telegramToken, chatID      string
	slackURL, webhookURL, heartbeatURL      string
	typedPassword                           config.Secret
}

// hasURLs reports whether the answers are enough for a dry run.
func (a *answers) hasURLs() bool {
	return a.venueURL != "" && (a.nodeURL != "" || a.oneInchURL != "" || a.network == string(market.Testnet))
}

func (a *answers) defaults() (config.Config, error) {
	coin := a.coin
	if _, known := config.MarketPreset(strings.ToUpper(coin)); known {
		coin = strings.ToUpper(coin)
	}
	c := config.Default(market.Network(a.network), coin, 0)
	if c.OneInch.Plan, c.Band.Policy = a.plan, config.BandPolicy(a.policy); a.live {
		c.Mode = config.Live
	}
	return c, checkPolicy(c.Band.Policy)
}

// start lays the answers over the settings that exist, or over the defaults if had is nil.
func (a *answers) start(had *config.Config) (s setup.Start, err error) {
	if had != nil {
		s.Config = *had
	} else if s.Config, err = a.defaults(); err != nil {
		return s, err
	}
	n := &s.Notify
	err = errors.Join(
		supply("hyperliquid.url", &s.Hyperliquid.URL, a.venueURL), supply("arbitrum.rpc_url", &s.Arbitrum.RPCURL, a.nodeURL),
		supply("margin.circle_url", &s.Margin.CircleURL, a.circleURL),
		supply("oneinch.url", &s.OneInch.URL, a.oneInchURL), supply("oneinch.api_key", &s.OneInch.APIKey, a.oneInchKey),
		supply("notify.telegram.url", &n.Telegram.URL, a.telegramURL), supply("notify.telegram.token", &n.Telegram.Token, a.telegramToken),
		supply("notify.telegram.chat_id", &n.Telegram.ChatID, a.chatID), supply("notify.slack_url", &n.SlackURL, a.slackURL),
		supply("notify.webhook_url", &n.WebhookURL, a.webhookURL), supply("notify.heartbeat_url", &n.HeartbeatURL, a.heartbeatURL),
	)
	if err != nil {
		return s, err
	}
	if a.capital != "" {
		if s.Capital, err = config.ParseDollars(a.capital); err != nil {
			return s, input.Errorf("--capital: %w", err)
		}
		s.Paper.Capital = s.Capital
	}
	if a.account != "" {
		account, err := parseAddress("--account", a.account)
		if err != nil {
			return s, err
		}
		if had != nil && had.Account != noAddress && had.Account != account {
			return s, input.Errorf("account is set to %s, and is never overwritten: leave out --account, or edit the settings", had.Account)
		}
		s.Account = account
	}
	return s, s.ValidatePartial()
}

// supply gives a setting an answer, unless it has another.
func supply[T ~string](key string, setting *T, answer string) error {
	switch {
	case answer == "":
	case *setting != "" && *setting != T(answer):
		return input.Errorf("%s is set already, and is never overwritten: edit the settings to change it", key)
	default:
		*setting = T(answer)
	}
	return nil
}
