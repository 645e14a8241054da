package notify

import (
	"fmt"
	"net/http"
	"slices"
	"strings"
	"testing"
	"time"

	"basiskeeper/config"
	"basiskeeper/internal/rehearsal/chat"
)

var services = []chat.Service{chat.Telegram, chat.Slack, chat.Webhook}

func TestPlantedMarkupStaysTextAndPlantedSecretsAreHidden(t *testing.T) {
	const markup = "😀 <!channel> <https://evil.example|see> *bold* `x` [a](tg://b) <b>&amp; @everyone /start evil.example"
	r := newRig(t)
	c := &r.options.Config
	c.Mode = config.DryRun
	r.start().status.Causes = map[string]string{
		"foreign_activity": markup + "\n[CRITICAL]\u202e\x00\xff " + fmt.Sprint(c.Arbitrum.RPCURL.Reveal(), " ", c.Notify.Telegram.Token.Reveal(), " key ", chat.Planted, "OfTheNode") + strings.Repeat("é", 5000),
	}
	r.raise(time.Minute, "foreign_activity")
	for _, service := range services {
		posts := r.chat.Posts(service)
		if len(posts) != 2 {
			t.Fatalf("%s has %+v", service, posts)
		}
		p := posts[1]
		if !strings.Contains(p.Text, "\n"+markup+" [CRITICAL] [secret] [secret] key [secret]é") || !strings.Contains(p.Text, "…\nWhat to do: ") || !strings.Contains(p.Text, "dry run]") {
			t.Errorf("%s shows %q", service, p.Text)
		}
		if strings.Contains(p.Live, "😀") || strings.Contains(p.Live, "evil") || strings.Contains(p.Live, "…") {
			t.Errorf("%s would act on %q", service, p.Live)
		}
	}
}

func TestABurstKeepsToEachServicesLimits(t *testing.T) {
	r := newRig(t).start()
	var names []string
	for _, c := range conditions[3:] {
		if c.after <= brief && c.name != "trades_failing" {
			names = append(names, c.name)
		}
	}
	r.raise(2*time.Minute, names...).pass(3 * time.Minute)
	for _, service := range services {
		if posts := r.chat.Posts(service); len(names) < 20 || len(posts) != 1+2*len(names) {
			t.Errorf("%s has %d messages of %d alerts", service, len(posts), len(names))
		}
	}
}

func TestAPauseThatAServiceAsksForIsKept(t *testing.T) {
	r := newRig(t).start()
	asked := map[chat.Service]int{}
	for service, tooMany := range map[chat.Service]func(http.ResponseWriter) string{
		chat.Telegram: func(http.ResponseWriter) string {
			return `{"ok":false,"error_code":429,"parameters":{"retry_after":200}}`
		},
		chat.Slack: func(w http.ResponseWriter) string { w.Header().Set("Retry-After", "200"); return "rate_limited" },
		chat.Webhook: func(w http.ResponseWriter) string {
			w.Header().Set("Retry-After", r.clock.Now().Add(200*time.Second).Format(http.TimeFormat))
			return ""
		},
	} {
		r.chat.Fail(service, func(w http.ResponseWriter, _ *http.Request) {
			asked[service]++
			body := tooMany(w)
			w.WriteHeader(http.StatusTooManyRequests)
			fmt.Fprint(w, body)
			r.chat.Fail(service, nil)
		})
	}
	began := r.clock.Now()
	r.raise(time.Minute, "daily_cost").raise(4*time.Minute, "liquidated")
	for _, service := range services {
		posts := r.chat.Posts(service)
		if asked[service] != 1 || len(posts) != 4 || posts[1].At.Sub(began) < 200*time.Second || posts[1].At.Sub(began) > 203*time.Second {
			t.Fatalf("%s has %+v", service, posts)
		}
		if !strings.Contains(posts[1].Text, "liquidated") || service != chat.Webhook && !strings.Contains(posts[2].Text, "as of Mar 2 12:00 UTC") {
			t.Errorf("%s has %+v, where the critical one goes first and a late one says so", service, posts)
		}
	}
}

func TestAChannelThatHangsHoldsUpNoOtherAndCatchesUp(t *testing.T) {
	r := newRig(t).start()
	r.hanging = "sendMessage"
	r.raise(time.Minute, "liquidated").pass(time.Minute).status.Guards = []string{"liquidated"}
	r.pass(30*time.Minute).wantPosts("critical alert: ", "info cleared: ", "critical alert: ")
	r.hanging = ""
	r.pass(2 * time.Minute)
	// An all-clear that is no longer true is not sent.
	if posts := r.chat.Posts(chat.Telegram); len(posts) != 2 || !strings.Contains(posts[1].Text, "liquidated: ") || r.logged("Telegram failed") != 4 || r.logged("Telegram again") != 1 {
		t.Errorf("Telegram has %+v, and the log %v", posts, r.log.All())
	}

	r.hanging = "sendMessage"
	began := r.clock.Now()
	if r.Close(t.Context(), nil); r.clock.Now().Sub(began) > lastWords+time.Second || r.logged("1 message to Telegram could not be sent") != 1 {
		t.Errorf("the end took %s: %v", r.clock.Now().Sub(began), r.log.All())
	}
}

func TestAFullQueueKeepsWhatIsCriticalAndSaysWhatItDropped(t *testing.T) {
	r := newRig(t).start()
	r.chat.Fail(chat.Webhook, func(w http.ResponseWriter, request *http.Request) {
		http.Error(w, "cannot serve "+request.URL.String(), http.StatusBadGateway)
	})
	r.tell(&message{severity: Warning, event: stopEvent, text: "oldest"})
	for i := range 2 * queueSize {
		r.tell(&message{severity: Info, event: tradeEvent, text: fmt.Sprint("trade ", i)})
	}
	r.raise(2*time.Second, "liquidated").chat.Fail(chat.Webhook, nil)
	r.pass(time.Minute)
	posts := r.chat.Posts(chat.Webhook)[1:]
	if !strings.HasPrefix(posts[0].Text, "liquidated") || posts[1].Text != "oldest" || posts[2].Text != "trade 102" ||
		!slices.ContainsFunc(posts, func(p chat.Post) bool {
			return p.Event == "dropped" && strings.HasPrefix(p.Text, "102 messages could not")
		}) {
		t.Errorf("got %+v", posts)
	}
}

func TestATestNamesWhatIsWrongWithEachChannel(t *testing.T) {
	answering := func(status int, body string) http.HandlerFunc {
		return func(w http.ResponseWriter, request *http.Request) {
			w.Header().Set("Location", "/hook")
			w.WriteHeader(status)
			fmt.Fprint(w, strings.ReplaceAll(body, "URL", request.URL.String()))
		}
	}
	for want, spoil := range map[string]func(*rig, *config.Notify){
		"":                                  func(*rig, *config.Notify) {},
		"(Unauthorized): check notify.tele": func(_ *rig, n *config.Notify) { n.Telegram.Token += "x" },
		"chat not found): check notify.tel": func(_ *rig, n *config.Notify) { n.Telegram.ChatID = "7" },
		"chat_id to -100777": func(r *rig, _ *config.Notify) {
			r.chat.Fail(chat.Telegram, answering(400, `{"parameters":{"migrate_to_chat_id":-100777}}`))
		},
		"is not the Bot API's": func(r *rig, _ *config.Notify) { r.chat.Fail(chat.Telegram, answering(200, "<html>URL")) },
		"(no route to /bot[secret]": func(r *rig, _ *config.Notify) {
			r.chat.Fail(chat.Telegram, answering(404, `{"description":"no route to URL"}`))
		},
		"(no_service): check notify.slack": func(_ *rig, n *config.Notify) { n.SlackURL += "x" },
		"a redirect":                       func(r *rig, _ *config.Notify) { r.chat.Fail(chat.Webhook, answering(302, "URL")) },
		"timed out): check notify.webhook": func(r *rig, _ *config.Notify) { r.hanging = "/hook" },
		"404: check notify.heartbeat_url":  func(r *rig, _ *config.Notify) { r.chat.Fail(chat.Heartbeat, answering(404, "URL")) },
	} {
		r := newRig(t)
		spoil(r, &r.options.Config.Notify)
		trials := Try(t.Context(), r.options, true)
		failed := slices.DeleteFunc(slices.Clone(trials), func(trial Trial) bool { return trial.Problem == "" })
		if text := fmt.Sprint(failed); len(trials) != 4 || len(failed) != min(len(want), 1) || !strings.Contains(text, want) || strings.Contains(text, chat.Planted) {
			t.Errorf("got %v, want %q", trials, want)
		}
	}
}
