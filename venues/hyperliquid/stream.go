package hyperliquid

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"net/http"
	"sync/atomic"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/gorilla/websocket"

	"basiskeeper/clock"
	"basiskeeper/internal/secret"
	"basiskeeper/market"
)

const (
	// The venue hangs up after 60 quiet seconds. A ping goes by pingLatest,
	// or from pingEarliest on if the task is awake anyway.
	pingEarliest = 25 * time.Second
	pingLatest   = 50 * time.Second
	// Redials back off between these, which keeps them under the venue's 30 a minute.
	shortestRedial = time.Second
	longestRedial  = 30 * time.Second
	// steadyAfter is how long a connection must bring data before the backoff starts afresh.
	steadyAfter = 30 * time.Second
)

// errStreamStale is given to Dropped when an open connection stops bringing market data.
var errStreamStale = errors.New("no market data")

var errRedial = errors.New("given up for a new connection")

// Handler receives a stream's events, one call at a time and in order. Its methods
// must return promptly and never wait on the clock: the next frame is not read until they do.
type Handler interface {
	// Book gives the whole visible book, which is valid only during the call.
	Book(*market.Book)
	Mark(market.Mark)
	Account(market.Account)
	// Activity gives fills, funding and ledger entries. Each connection begins by replaying recent ones.
	Activity(market.Activity)
	// Connected follows each subscription and precedes its frames. What happened before it must be read over HTTP.
	Connected()
	// Dropped says why a connection ended, or could not be made. Another attempt follows.
	Dropped(error)
}

// AccountWatcher is a Handler that can do without the account's channels. For any other, trouble with them ends the connection.
type AccountWatcher interface {
	// AccountLost says that the venue refused a subscription, or sent a frame about the account that cannot be read.
	// The market's channels go on, and the account's are asked for again with each ping. Read the account over HTTP meanwhile.
	AccountLost(error)
}

// Redial ends the stream's present connection, such as one that runs late. Another follows.
func (c *Client) Redial() {
	if conn := c.connection.Load(); conn != nil {
		conn.unwanted.Store(true)
		conn.wake.Notify()
	}
}

// Stream feeds h until ctx ends, and returns the context's error. No call to h follows its return.
// It must run as a task of the client's clock. Without an account it carries market data only.
func (c *Client) Stream(ctx context.Context, h Handler) error {
	for delay := shortestRedial; ctx.Err() == nil; delay = min(2*delay, longestRedial) {
		fedFor, err := c.connect(ctx, h)
		if ctx.Err() != nil {
			break
		}
		h.Dropped(fmt.Errorf("hyperliquid stream: %w", secret.WithoutURL(err)))
		if fedFor >= steadyAfter {
			delay = shortestRedial
		}
		if err := c.clock.Sleep(ctx, delay); err != nil {
			return err
		}
	}
	return ctx.Err()
}

// connection is one websocket. The stream's task writes to it and watches it, and a plain goroutine reads it.
type connection struct {
	socket *websocket.Conn
	clock  clock.Clock
	opened time.Time
	// fedFor is the time.Duration from opening to the latest market data.
	fedFor atomic.Int64
	// accountLost asks for the account's subscriptions to be sent again.
	accountLost, unwanted atomic.Bool
	// readErr is set before ended is closed and wake is notified.
	readErr error
	ended   chan struct{}
	wake    clock.Signal
}

// connect runs one connection to its end, and tells for how long it brought market data.
func (c *Client) connect(ctx context.Context, h Handler) (time.Duration, error) {
	socket, err := c.dial(ctx)
	if err != nil {
		return 0, err
	}
	conn := &connection{socket: socket, clock: c.clock, opened: c.clock.Now(), ended: make(chan struct{}), wake: c.clock.NewSignal()}
	if err := conn.subscribe(append(c.marketChannels(), c.accountChannels()...)); err != nil {
		socket.Close()
		return 0, err
	}
	c.connection.Store(conn)
	h.Connected()
	go func() {
		conn.readErr = conn.read(&dispatcher{client: c, handler: h})
		close(conn.ended)
		conn.wake.Notify()
	}()
	err = conn.watch(ctx, c.staleAfter, c.accountChannels())
	socket.Close()
	<-conn.ended // not a wait for another task: closing the socket ends the reader at once
	return time.Duration(conn.fedFor.Load()), err
}

func (c *Client) dial(ctx context.Context) (*websocket.Conn, error) {
	// The dialer refuses credentials in a URL, where net/http makes them a header.
	target, login := *c.streamURL, http.Request{Header: http.Header{}}
	if target.User != nil {
		password, _ := target.User.Password()
		login.SetBasicAuth(target.User.Username(), password)
		target.User = nil
	}
	dialer := websocket.Dialer{Proxy: http.ProxyFromEnvironment, HandshakeTimeout: networkTimeout}
	socket, response, err := dialer.DialContext(ctx, target.String(), login.Header)
	if response != nil {
		response.Body.Close()
		if err != nil {
			err = fmt.Errorf("%w: %w", err, statusError(response.StatusCode))
		}
	}
	if err != nil {
		return nil, err
	}
	socket.SetReadLimit(maxMessageBytes)
	return socket, nil
}

type request struct {
	Method       string        `json:"method"`
	Subscription *subscription `json:"subscription,omitempty"`
}

type subscription struct {
	Type string          `json:"type"`
	Coin string          `json:"coin,omitempty"`
	Fast bool            `json:"fast,omitempty"`
	User *common.Address `json:"user,omitempty"`
	Dex  *string         `json:"dex,omitempty"`
}

func (c *Client) marketChannels() []subscription {
	// Without fast, a book comes only every five seconds.
	return []subscription{{Type: "l2Book", Coin: c.coin, Fast: true}, {Type: "activeAssetCtx", Coin: c.coin}}
}

func (c *Client) accountChannels() []subscription {
	if !c.hasAccount() {
		return nil
	}
	return []subscription{
		{Type: "clearinghouseState", User: &c.account, Dex: new(perpDex)},
		{Type: "userFills", User: &c.account},
		{Type: "userFundings", User: &c.account},
		{Type: "userNonFundingLedgerUpdates", User: &c.account},
	}
}

func (conn *connection) subscribe(channels []subscription) error {
	for _, s := range channels {
		if err := conn.write(request{Method: "subscribe", Subscription: &s}); err != nil {
			return err
		}
	}
	return nil
}

func (conn *connection) write(r request) error {
	if err := conn.socket.SetWriteDeadline(time.Now().Add(networkTimeout)); err != nil {
		return err
	}
	return conn.socket.WriteJSON(r)
}

// watch pings until the reader ends, the data goes stale or ctx ends. Frames do not wake it.
func (conn *connection) watch(ctx context.Context, staleAfter time.Duration, account []subscription) error {
	var pingedAt time.Duration
	for ctx.Err() == nil {
		age := conn.age()
		silence := max(age-time.Duration(conn.fedFor.Load()), 0)
		if silence >= staleAfter {
			return fmt.Errorf("%w for %s", errStreamStale, staleAfter)
		}
		if age-pingedAt >= pingEarliest || age < pingedAt {
			if err := conn.write(request{Method: "ping"}); err != nil {
				return err
			}
			pingedAt = age
			if conn.accountLost.Swap(false) {
				if err := conn.subscribe(account); err != nil {
					return err
				}
			}
		}
		if conn.wake.Wait(ctx, min(staleAfter-silence, pingedAt+pingLatest-age)) {
			if conn.unwanted.Load() {
				return errRedial
			}
			return conn.readErr
		}
	}
	return ctx.Err()
}

func (conn *connection) age() time.Duration { return conn.clock.Now().Sub(conn.opened) }

// read hands each frame over before it reads the next. A frame that cannot be
// understood ends the connection, so that the next one's replay makes up for it.
func (conn *connection) read(d *dispatcher) error {
	var frame bytes.Buffer
	for {
		frame.Reset()
		_, reader, err := conn.socket.NextReader()
		if err == nil {
			_, err = frame.ReadFrom(reader)
		}
		if errors.Is(err, websocket.ErrReadLimit) {
			return errTooLarge
		}
		if err != nil {
			return err
		}
		isMarketData, err := d.dispatch(frame.Bytes())
		if watcher, can := d.handler.(AccountWatcher); can && errors.Is(err, errAccountChannel) {
			conn.accountLost.Store(true)
			watcher.AccountLost(fmt.Errorf("hyperliquid stream: %w", err))
		} else if err != nil {
			return err
		}
		if isMarketData {
			conn.fedFor.Store(int64(conn.age()))
		}
	}
}
