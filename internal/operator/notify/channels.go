package notify

import (
	"cmp"
	"context"
	"encoding/json"
	"fmt"
	"net/http"
	"regexp"
	"strings"
	"time"
	"unicode/utf16"

	"basiskeeper/config"
)

// channel is one place that messages go to.
type channel struct {
	name string
	// gap is the least time between two messages that the service allows.
	gap  time.Duration
	send func(context.Context, *message) *failure
}

func channelsOf(n *config.Notify, c *courier, from sender) (channels []channel) {
	if n.Telegram.Token != "" {
		channels = append(channels, telegram(n.Telegram, c, from))
	}
	if n.SlackURL != "" {
		channels = append(channels, slack(n.SlackURL, c, from))
	}
	if n.WebhookURL != "" {
		channels = append(channels, webhook(n.WebhookURL, c, from))
	}
	return channels
}

// telegram sends plain text, with no parse mode. The quote is marked as code, in which Telegram makes no links, mentions or commands.
func telegram(bot config.Telegram, c *courier, from sender) channel {
	type entity struct {
		Type   string `json:"type"`
		Offset int    `json:"offset"`
		Length int    `json:"length"`
	}
	type request struct {
		ChatID   string   `json:"chat_id"`
		Text     string   `json:"text"`
		Entities []entity `json:"entities,omitempty"`
		Preview  struct {
			Disabled bool `json:"is_disabled"`
		} `json:"link_preview_options"`
	}
	// A bot may send a chat one message a second, and a group or a channel 20 a minute.
	gap := time.Second
	if strings.ContainsAny(bot.ChatID, "-@") {
		gap = 3 * time.Second
	}
	url := config.Secret(strings.TrimRight(bot.URL.Reveal(), "/") + "/bot" + bot.Token.Reveal() + "/sendMessage")
	units := func(text string) int { return len(utf16.Encode([]rune(text))) }
	return channel{"Telegram", gap, func(ctx context.Context, m *message) *failure {
		before, after := m.parts(from.chatLead(m, c.clock.Now()))
		r := request{ChatID: bot.ChatID, Text: before + m.quote + after}
		if r.Preview.Disabled = true; m.quote != "" {
			r.Entities = []entity{{"code", units(before), units(m.quote)}}
		}
		return telegramFailure(post(ctx, c, url, r), c)
	}}
}

func telegramFailure(a answer, c *courier) *failure {
	var reply struct {
		OK          bool
		ErrorCode   int `json:"error_code"`
		Description string
		Parameters  struct {
			RetryAfter float64 `json:"retry_after"`
			MovedTo    int64   `json:"migrate_to_chat_id"`
		}
	}
	understood := json.Unmarshal(a.body, &reply) == nil
	f := a.failure
	switch {
	case f == nil && reply.OK:
		return nil
	case f == nil && !understood:
		return &failure{cause: "the answer is not the Bot API's: check notify.telegram.url", final: true}
	case f == nil:
		f = &failure{cause: "refused", final: reply.Parameters.RetryAfter == 0}
	}
	if f.wait = max(f.wait, seconds(reply.Parameters.RetryAfter)); reply.Description != "" {
		f.cause += " (" + c.clean(reply.Description) + ")"
	}
	switch status := cmp.Or(reply.ErrorCode, a.status); {
	case reply.Parameters.MovedTo != 0:
		f.cause += fmt.Sprintf(": the group has a new id, so set notify.telegram.chat_id to %d", reply.Parameters.MovedTo)
	case status == http.StatusBadRequest || status == http.StatusForbidden:
		f.cause += ": check notify.telegram.chat_id, and write to the bot first or add it to the group"
	case f.final || status == 0:
		f.cause += ": check notify.telegram.token and notify.telegram.url"
	}
	return f
}

var (
	slackEscapes = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;")
	// slackCode is how Slack names an error, as in channel_is_archived.
	slackCode = regexp.MustCompile(`^[a-z_]{1,40}$`)
)

// slack escapes the three characters that make mentions and links, and turns the rest of its markup off.
func slack(url config.Secret, c *courier, from sender) channel {
	type request struct {
		Text        string `json:"text"`
		Markup      bool   `json:"mrkdwn"`
		Parse       string `json:"parse"`
		UnfurlLinks bool   `json:"unfurl_links"`
		UnfurlMedia bool   `json:"unfurl_media"`
	}
	return channel{"Slack", time.Second, func(ctx context.Context, m *message) *failure {
		a := post(ctx, c, url, request{Text: slackEscapes.Replace(m.whole(from.chatLead(m, c.clock.Now()))), Parse: "none"})
		if a.failure != nil && slackCode.Match(a.body) {
			a.failure.cause += " (" + c.clean(string(a.body)) + ")"
		}
		return a.blaming("notify.slack_url")
	}}
}

func webhook(url config.Secret, c *courier, from sender) channel {
	type request struct {
		Time     time.Time `json:"time"`
		Severity Severity  `json:"severity"`
		Event    event     `json:"event"`
		Text     string    `json:"text"`
		Coin     string    `json:"coin"`
		Vault    string    `json:"vault"`
	}
	var lead string
	if from.rehearsal != "" {
		lead = "[" + from.rehearsal + "] "
	}
	return channel{"the webhook", 100 * time.Millisecond, func(ctx context.Context, m *message) *failure {
		return post(ctx, c, url, request{m.at.UTC(), m.severity, m.event, m.whole(lead), from.coin, from.vault}).blaming("notify.webhook_url")
	}}
}

// blaming returns the failure, and names the setting if that may be the cause.
func (a answer) blaming(key string) *failure {
	if a.failure != nil && (a.failure.final || a.status == 0) {
		a.failure.cause += ": check " + key
	}
	return a.failure
}
