package main

import (
	"bytes"
	"strings"
	"testing"

	"basiskeeper/clock"
	"basiskeeper/internal/rehearsal/chat"
)

func startChat(t *testing.T) *chat.Server {
	server := chat.Start(clock.System{})
	t.Cleanup(server.Close)
	return server
}

func chatVariables(server *chat.Server) (variables []string) {
	n := server.Settings()
	for name, value := range map[string]string{
		"TELEGRAM_TOKEN": n.Telegram.Token.Reveal(), "TELEGRAM_CHAT_ID": n.Telegram.ChatID, "TELEGRAM_URL": n.Telegram.URL.Reveal(),
		"SLACK_URL": n.SlackURL.Reveal(), "WEBHOOK_URL": n.WebhookURL.Reveal(), "HEARTBEAT_URL": n.HeartbeatURL.Reveal(),
	} {
		variables = append(variables, "KEEPER_NOTIFY_"+name+"="+value)
	}
	return variables
}

func TestATestMessageReachesEveryChannelOrSaysWhyNot(t *testing.T) {
	t.Chdir(t.TempDir())
	want := func(status int, words string, args ...string) {
		t.Helper()
		var out bytes.Buffer
		if got := execute(t.Context(), args, &out, &out); got != status || !strings.Contains(out.String(), words) || strings.Contains(out.String(), chat.Planted) {
			t.Errorf("%v gave %d, want %d and %q:\n%s", args, got, status, words, &out)
		}
	}
	use := func(server *chat.Server) *chat.Server {
		for _, variable := range chatVariables(server) {
			name, value, _ := strings.Cut(variable, "=")
			t.Setenv(name, value)
		}
		return server
	}
	want(2, "there is no channel", "notify", "test")
	want(2, "set notify.heartbeat_url", "notify", "test", "--heartbeat")

	server := use(startChat(t))
	want(0, "Sent to Telegram.\nSent to Slack.\nSent to the webhook.\n", "notify", "test")
	if posts := server.Posts(chat.Webhook); len(posts) != 1 || posts[0].Event != "test" || len(server.Posts(chat.Heartbeat)) > 0 {
		t.Errorf("the webhook has %+v, and a heartbeat may have been sent unasked", posts)
	}
	use(startChat(t))
	t.Setenv("KEEPER_NOTIFY_TELEGRAM_CHAT_ID", "7")
	want(1, "Not sent to Telegram: HTTP 400 (Bad Request: chat not found)", "notify", "test", "--heartbeat")

	// A start that fails is told too.
	server = use(startChat(t))
	t.Setenv("KEEPER_NETWORK", "testnet")
	t.Setenv("KEEPER_HYPERLIQUID_URL", server.URL)
	saveFile(t, "keeper.dry-run.db", "not a journal, but long enough to be taken for a damaged one")
	want(2, "damaged", "run")
	if posts := server.Posts(chat.Webhook); len(posts) != 1 || posts[0].Severity != "critical" || !strings.Contains(posts[0].Text, "could not start") {
		t.Errorf("the webhook has %+v", posts)
	}
}
