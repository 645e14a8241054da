// Package chat stands in for Telegram, Slack, a webhook and a dead-man service, on one loopback server.
// Each keeps to what its service documents, and none has been compared with the real one.
package chat

import (
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"slices"
	"strings"
	"sync"
	"time"
	"unicode/utf16"

	"basiskeeper/clock"
	"basiskeeper/config"
)

// Service names a stand-in.
type Service string

// The services.
const (
	Telegram  Service = "telegram"
	Slack     Service = "slack"
	Webhook   Service = "webhook"
	Heartbeat Service = "heartbeat"
)

// Planted is in every token and URL, so that a test can look for it everywhere else.
const Planted = "PlantedSecret"

const (
	token   = "123456:" + Planted + "OfTheBot"
	groupID = "-1001234567890"
	// Both chat services take a message a second. Telegram's groups also take no more than 20 a minute.
	leastGap, mostAMinute = time.Second, 20
	longestTelegramText   = 4096
)

// Post is a message that a service has taken.
type Post struct {
	At time.Time
	// Text is as a reader sees it, and Live the part of it in which the service would make markup, links or mentions.
	Text, Live string
	// Only the webhook has these.
	Time                         time.Time
	Severity, Event, Coin, Vault string
}

// Server is all four services.
type Server struct {
	*httptest.Server
	clock clock.Clock

	mu        sync.Mutex
	posts     map[Service][]Post
	faults    map[Service]http.HandlerFunc
	throttled int
}

// Start returns a server that must be closed.
func Start(c clock.Clock) *Server {
	s := &Server{clock: c, posts: map[Service][]Post{}, faults: map[Service]http.HandlerFunc{}}
	mux := http.NewServeMux()
	mux.Handle("POST /{bot}/sendMessage", s.door(Telegram, s.telegram))
	mux.Handle("POST /services/T0/B0/{key}", s.door(Slack, s.slack))
	mux.Handle("POST /hook", s.door(Webhook, s.webhook))
	mux.Handle("GET /ping/{key}/beat", s.door(Heartbeat, func(http.ResponseWriter, *http.Request, []byte) *Post { return &Post{} }))
	s.Server = httptest.NewServer(mux)
	return s
}

// Settings returns those that reach all four.
func (s *Server) Settings() config.Notify {
	at := func(path string) config.Secret { return config.Secret(s.URL + path) }
	return config.Notify{
		Telegram: config.Telegram{Token: token, ChatID: groupID, URL: at("")},
		SlackURL: at("/services/T0/B0/" + Planted + "OfSlack"), WebhookURL: at("/hook?key=" + Planted + "OfTheHook"),
		HeartbeatURL: at("/ping/" + Planted + "OfTheBeat/beat"), HeartbeatEvery: time.Minute,
	}
}

// Posts returns what a service has taken, oldest first.
func (s *Server) Posts(of Service) []Post {
	s.mu.Lock()
	defer s.mu.Unlock()
	return slices.Clone(s.posts[of])
}

// Throttled returns how many requests came faster than their service allows.
func (s *Server) Throttled() int {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.throttled
}

// Fail has a handler answer in a service's place, until it is called with nil.
func (s *Server) Fail(service Service, fault http.HandlerFunc) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.faults[service] = fault
}

func (s *Server) door(service Service, take func(http.ResponseWriter, *http.Request, []byte) *Post) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		body, _ := io.ReadAll(r.Body) // a short one fails to parse
		s.mu.Lock()
		if fault := s.faults[service]; fault != nil {
			s.mu.Unlock()
			fault(w, r)
			return
		}
		defer s.mu.Unlock()
		if post := take(w, r, body); post != nil {
			post.At = s.clock.Now()
			s.posts[service] = append(s.posts[service], *post)
		}
	}
}

// tooSoon reports whether the service has taken so many messages within a time.
func (s *Server) tooSoon(service Service, most int, within time.Duration) bool {
	posts := s.posts[service]
	if len(posts) < most || s.clock.Now().Sub(posts[len(posts)-most].At) >= within {
		return false
	}
	s.throttled++
	return true
}

func (s *Server) telegram(w http.ResponseWriter, r *http.Request, body []byte) *Post {
	var m struct {
		ChatID    string `json:"chat_id"`
		Text      string
		ParseMode string `json:"parse_mode"`
		Entities  []struct {
			Type           string
			Offset, Length int
		}
	}
	refuse := func(status int, description, more string) *Post {
		w.WriteHeader(status)
		fmt.Fprintf(w, `{"ok":false,"error_code":%d,"description":%q%s}`, status, description, more)
		return nil
	}
	err := json.Unmarshal(body, &m)
	// Entities are measured in UTF-16.
	live := utf16.Encode([]rune(m.Text))
	switch {
	case r.PathValue("bot") != "bot"+token:
		return refuse(http.StatusUnauthorized, "Unauthorized", "")
	case err != nil || m.Text == "" || len(live) > longestTelegramText || m.ParseMode != "":
		return refuse(http.StatusBadRequest, "Bad Request: the text is empty, too long, or has a parse mode that this stand-in lacks", "")
	case m.ChatID != groupID:
		return refuse(http.StatusBadRequest, "Bad Request: chat not found", "")
	case s.tooSoon(Telegram, 1, leastGap) || s.tooSoon(Telegram, mostAMinute, time.Minute):
		return refuse(http.StatusTooManyRequests, "Too Many Requests: retry after 5", `,"parameters":{"retry_after":5}`)
	}
	for _, e := range slices.Backward(m.Entities) {
		if e.Offset < 0 || e.Offset+e.Length > len(live) {
			return refuse(http.StatusBadRequest, "Bad Request: an entity ends after the text", "")
		} else if e.Type == "code" {
			live = slices.Delete(live, e.Offset, e.Offset+e.Length)
		}
	}
	fmt.Fprint(w, `{"ok":true,"result":{"message_id":1}}`)
	return &Post{Text: m.Text, Live: string(utf16.Decode(live))}
}

func (s *Server) slack(w http.ResponseWriter, r *http.Request, body []byte) *Post {
	m := struct {
		Text, Parse string
		Mrkdwn      bool
	}{Mrkdwn: true}
	refuse := func(status int, code string) *Post {
		w.WriteHeader(status)
		fmt.Fprint(w, code)
		return nil
	}
	switch {
	case r.PathValue("key") != Planted+"OfSlack":
		return refuse(http.StatusNotFound, "no_service")
	case json.Unmarshal(body, &m) != nil || m.Text == "":
		return refuse(http.StatusBadRequest, "invalid_payload")
	case s.tooSoon(Slack, 1, leastGap):
		w.Header().Set("Retry-After", "1")
		return refuse(http.StatusTooManyRequests, "rate_limited")
	}
	post := &Post{Text: strings.NewReplacer("&lt;", "<", "&gt;", ">", "&amp;", "&").Replace(m.Text)}
	if m.Mrkdwn || m.Parse != "none" || strings.ContainsAny(m.Text, "<>") {
		post.Live = m.Text
	}
	fmt.Fprint(w, "ok")
	return post
}

func (*Server) webhook(w http.ResponseWriter, r *http.Request, body []byte) *Post {
	var post Post
	decoder := json.NewDecoder(strings.NewReader(string(body)))
	decoder.DisallowUnknownFields()
	if err := decoder.Decode(&post); err != nil || r.Header.Get("Content-Type") != "application/json" {
		http.Error(w, "not a message", http.StatusBadRequest)
		return nil
	}
	w.WriteHeader(http.StatusNoContent)
	return &post
}
