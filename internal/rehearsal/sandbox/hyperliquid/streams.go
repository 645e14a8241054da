package hyperliquid

import (
	"encoding/json"
	"net/http"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"
)

const (
	idleHangUp = 60 * time.Second
	maxUsers   = 10
)

// topic is what a subscription asks for. Equal topics are the same subscription.
type topic struct {
	Type            string         `json:"type"`
	Coin            string         `json:"coin"`
	User            common.Address `json:"user"`
	AggregateByTime bool           `json:"aggregateByTime"`
	bookView
}

type subscription struct {
	topic
	lastTop string // a bbo is sent only when it has changed
}

type frame struct {
	Channel string `json:"channel"`
	Data    any    `json:"data,omitempty"`
}

type clientMessage struct {
	Verb         string          `json:"method"`
	Subscription json.RawMessage `json:"subscription"`
	ID           int64           `json:"id"`
	Request      struct {
		Type    string          `json:"type"`
		Payload json.RawMessage `json:"payload"`
	} `json:"request"`
}

// send queues a frame that is not the state of one subscription.
func (v *Venue) send(s *socket, channel string, data any) { v.sendOn(s, topic{Type: channel}, data) }

// sendOn queues a frame. While the stream is silent, frames are lost, not delayed.
func (v *Venue) sendOn(s *socket, t topic, data any) {
	s.lastSent = v.Clock.Now()
	channel := t.Type
	if channel == "userEvents" {
		channel = "user"
	}
	if !v.faults.Silent {
		v.dispatch(s, t, encode(frame{channel, data}))
	}
}

func (v *Venue) handleMessage(s *socket, text []byte) {
	var m clientMessage
	if json.Unmarshal(text, &m) != nil {
		m.Verb = ""
	}
	v.mu.Lock()
	v.usage.Messages++
	allowed := !v.faults.Down && v.messages.allow(v.Clock.Now(), 1)
	switch {
	case !allowed:
		s.hangUp()
	case m.Verb == "ping":
		v.send(s, "pong", nil)
	case m.Verb == "subscribe" || m.Verb == "unsubscribe":
		v.subscribe(s, m)
	case m.Verb != "post":
		v.send(s, "error", "Error parsing JSON into valid websocket request: "+string(text))
	}
	v.mu.Unlock()
	if allowed && m.Verb == "post" {
		v.post(s, m)
	}
}

func (v *Venue) post(s *socket, m clientMessage) {
	result := unreadable
	switch m.Request.Type {
	case "info":
		var head struct{ Type string }
		if result = v.info(m.Request.Payload); result.status == http.StatusOK && json.Unmarshal(m.Request.Payload, &head) == nil {
			result = answer(object{"type": head.Type, "data": json.RawMessage(result.body)})
		}
	case "action":
		result = v.exchange(m.Request.Payload)
	}
	response := object{"type": m.Request.Type, "payload": json.RawMessage(result.body)}
	if result.status != http.StatusOK {
		response = object{"type": "error", "payload": string(result.body)}
	}
	v.mu.Lock()
	defer v.mu.Unlock()
	if result.lost {
		s.hangUp()
		return
	}
	v.send(s, "post", object{"id": m.ID, "response": response})
}

func (v *Venue) subscribe(s *socket, m clientMessage) {
	var t topic
	if json.Unmarshal(m.Subscription, &t) != nil || !v.offers(t) {
		v.send(s, "error", "Invalid subscription "+string(m.Subscription))
		return
	}
	at := slices.IndexFunc(s.subscriptions, func(held *subscription) bool { return held.topic == t })
	ack := object{"method": m.Verb, "subscription": m.Subscription}
	switch {
	case m.Verb == "unsubscribe" && at < 0:
		v.send(s, "error", "Already unsubscribed: "+string(m.Subscription))
	case m.Verb == "unsubscribe":
		s.subscriptions = slices.Delete(s.subscriptions, at, at+1)
		v.send(s, "subscriptionResponse", ack)
	case at >= 0:
		v.send(s, "error", "Already subscribed: "+string(m.Subscription))
	case v.usersWith(t.User) > maxUsers, v.faults.AccountChannelsRefused && t.User != common.Address{}:
		v.send(s, "error", "Cannot track more than 10 total users.")
	default:
		added := &subscription{topic: t}
		s.subscriptions = append(s.subscriptions, added)
		v.usage.Watched = true
		v.send(s, "subscriptionResponse", ack)
		v.adoptStrays(s, t)
		v.sendSnapshot(s, t)
		v.sendState(s, added)
	}
}

func (v *Venue) offers(t topic) bool {
	hasCoin, hasUser := v.universe.index(t.Coin) >= 0, t.User != common.Address{}
	switch t.Type {
	case "allMids":
		return true
	case "l2Book", "bbo", "activeAssetCtx":
		return hasCoin && t.valid()
	case "activeAssetData":
		return hasCoin && hasUser
	case "userFills", "orderUpdates", "userEvents", "userFundings", "userNonFundingLedgerUpdates", "clearinghouseState":
		return hasUser
	}
	return false
}

func (s *socket) followsAccount() bool {
	return slices.ContainsFunc(s.subscriptions, func(held *subscription) bool { return held.User != common.Address{} })
}

// usersWith counts the users that sockets would follow with one more.
func (v *Venue) usersWith(user common.Address) int {
	users := map[common.Address]bool{user: true}
	for _, s := range v.sockets {
		for _, held := range s.subscriptions {
			users[held.User] = true
		}
	}
	delete(users, common.Address{})
	return len(users)
}

// sendSnapshot replays history on the channels that have one.
func (v *Venue) sendSnapshot(s *socket, t topic) {
	a, snapshot := v.read(t.User), object{"isSnapshot": true, "user": t.User}
	switch t.Type {
	case "userFills":
		snapshot["fills"] = t.shown(latest(a.fills, fillsPerPage))
	case "userNonFundingLedgerUpdates":
		snapshot["nonFundingLedgerUpdates"] = latest(a.ledger, rowsPerPage)
	case "userFundings":
		rows := []object{}
		for _, p := range latest(a.payments, rowsPerPage) {
			rows = append(rows, p.fields(v.Coin, "time", p.time))
		}
		snapshot["fundings"] = rows
	default:
		return
	}
	v.send(s, t.Type, snapshot)
}

func (t topic) shown(fills []fill) []fill {
	if t.AggregateByTime {
		return aggregated(fills)
	}
	return fills
}

// sendState serves the channels that carry a whole state each time.
func (v *Venue) sendState(s *socket, sub *subscription) {
	switch sub.Type {
	case "l2Book":
		v.sendOn(s, sub.topic, v.l2Book(sub.Coin, sub.bookView))
	case "bbo":
		if top := encode(v.top(sub.Coin)); string(top) != sub.lastTop {
			sub.lastTop = string(top)
			v.sendOn(s, sub.topic, object{"coin": sub.Coin, "time": v.nowMs(), "bbo": json.RawMessage(top)})
		}
	case "activeAssetCtx":
		v.sendOn(s, sub.topic, object{"coin": sub.Coin, "ctx": v.assetCtx(sub.Coin)})
	case "allMids":
		v.sendOn(s, sub.topic, object{"mids": v.allMids()})
	case "activeAssetData":
		v.sendOn(s, sub.topic, v.activeAssetData(v.read(sub.User), v.universe.index(sub.Coin)))
	case "clearinghouseState":
		v.sendOn(s, sub.topic, object{"dex": "", "user": sub.User, "clearinghouseState": v.clearinghouseState(v.read(sub.User))})
	}
}

func (v *Venue) eachSubscription(visit func(*socket, *subscription)) {
	for _, s := range v.sockets {
		for _, sub := range s.subscriptions {
			visit(s, sub)
		}
	}
}

// publishMarket sends every state, and hangs up on the sockets to which nothing has gone for too long.
func (v *Venue) publishMarket() {
	v.eachSubscription(v.sendState)
	for _, s := range v.sockets {
		if v.faults.Silent {
			s.lastSent = v.Clock.Now()
		} else if v.Clock.Now().Sub(s.lastSent) > idleHangUp {
			s.hangUp()
		}
	}
}

func (v *Venue) publishAccounts() {
	v.eachSubscription(func(s *socket, sub *subscription) {
		if sub.User != (common.Address{}) {
			v.sendState(s, sub)
		}
	})
}

func (v *Venue) publishTo(a *account, kind string, data any) {
	v.eachSubscription(func(s *socket, sub *subscription) {
		if sub.Type == kind && sub.User == a.address {
			v.send(s, kind, data)
		}
	})
}

func (v *Venue) publishFills(a *account, fills []fill) {
	v.publishTo(a, "userEvents", object{"fills": fills})
	v.eachSubscription(func(s *socket, sub *subscription) {
		if sub.Type == "userFills" && sub.User == a.address {
			v.send(s, sub.Type, object{"user": a.address, "fills": sub.shown(fills)})
		}
	})
}
