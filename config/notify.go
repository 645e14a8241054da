package config

import (
	"regexp"
	"time"
)

// Notify says where the keeper sends its messages and its heartbeat. Each is off while it is empty.
type Notify struct {
	Telegram   Telegram `mapstructure:"telegram"`
	SlackURL   Secret   `mapstructure:"slack_url"`
	WebhookURL Secret   `mapstructure:"webhook_url"`
	// HeartbeatURL gets a GET every HeartbeatEvery, while the keeper could guard the short.
	HeartbeatURL   Secret        `mapstructure:"heartbeat_url"`
	HeartbeatEvery time.Duration `mapstructure:"heartbeat_every"`
}

// Telegram is a bot, the chat that it writes to, and the Bot API's URL.
type Telegram struct {
	Token  Secret `mapstructure:"token"`
	ChatID string `mapstructure:"chat_id"`
	URL    Secret `mapstructure:"url"`
}

var (
	// A token becomes a part of a URL's path.
	botToken = regexp.MustCompile(`^[\w:.~-]+$`)
	// The API's paths have "bot" before the token, and people copy that too.
	withPrefix = regexp.MustCompile(`^bot\d+:`)
	chatID     = regexp.MustCompile(`^[@-]?\w[\w-]*$`)
)

func (n *Notify) check(f *faults) {
	checkURL(f, "notify.slack_url", n.SlackURL, "https", "http")
	checkURL(f, "notify.webhook_url", n.WebhookURL, "https", "http")
	checkURL(f, "notify.heartbeat_url", n.HeartbeatURL, "https", "http")

	const section = "notify.telegram."
	t := &n.Telegram
	checkURL(f, section+"url", t.URL, "https", "http")
	switch token := t.Token.Reveal(); {
	case token == "" && t.ChatID != "" && !f.has(section+"token_file"):
		f.add(section+"token", "is needed with %schat_id: give the token that @BotFather made for the bot", section)
	case token == "":
	case !botToken.MatchString(token) || withPrefix.MatchString(token):
		f.add(section+"token", `is not a bot's token: give it alone, as digits, a colon and letters, without "bot", a URL or ${…}`)
	case t.URL == "" && !f.has(section+"url_file"):
		f.add(section+"url", "is needed with a token, since no URL has a default: Telegram's own is https://api.telegram.org")
	}
	switch {
	case t.ChatID == "" && t.Token != "":
		f.add(section+"chat_id", "is needed with a token: give the chat's number, such as 123456789 or -1001234567890")
	case t.ChatID != "" && !chatID.MatchString(t.ChatID):
		f.add(section+"chat_id", `is not a chat's id: give its number, such as -1001234567890, or a public channel's name in quotes, such as "@mychannel"`)
	}
}
