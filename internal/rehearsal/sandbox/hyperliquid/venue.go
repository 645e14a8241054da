// Package hyperliquid stands in for the Hyperliquid venue, on its wire
// protocol: /info, /exchange and /ws. One coin has a market, whose price the
// owner of the Venue moves. Signatures, nonces, ticks, margin and rate limits
// are checked as the venue's documentation describes them.
//
// It judges the keeper, so it shares no signing, rounding or margin code with it.
package hyperliquid

import (
	"cmp"
	"encoding/json"
	"io"
	"math/big"
	"mime"
	"net/http"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"

	"basiskeeper/clock"
	"basiskeeper/market"
)

const maxRequestBytes = 1 << 20

// Config describes a venue.
type Config struct {
	Clock   clock.Clock
	Network market.Network
	Coin    string
	// MaxLeverage replaces the coin's own when it is not 0.
	MaxLeverage int
	// Price is the first mark.
	Price float64
	// MarginRoute is what usdcRouting answers. Both routes always work.
	MarginRoute market.MarginRoute
	// ActivationFromDeposit takes the activation fee out of an account's first deposit, and not on top of its first withdrawal.
	ActivationFromDeposit bool
	// Refill is how long an emptied side of the book takes to grow back. The default is 10 s.
	Refill time.Duration
	// HoldFrames moves websocket messages, both ways, only during Flush, so that a simulated run repeats exactly.
	HoldFrames bool
	// FrameDelay, if set, says how long the frames sent now take to arrive. They then need CarryFrames to be running.
	FrameDelay func() time.Duration
	// PastBars and PastFunding are history from before the start, on the clock's dates.
	PastBars    []market.Bar
	PastFunding []market.FundingRate
	// OnAction runs after an action was accepted and before it is answered, with no lock held.
	OnAction func(Effect) (dropReply bool)
	// OnOrder is told of each order as it arrives, whatever becomes of it, with no lock held.
	OnOrder func(Arrival)
	// Later runs work after a time on the clock. It is called with no lock held, and must hold none during the work.
	Later func(d time.Duration, work func())
}

// Effect is what an accepted action did.
type Effect struct {
	User       common.Address
	Executions []Execution
	Withdrawal *Withdrawal
}

// Arrival is an order as it was sent.
type Arrival struct {
	// Cloid is empty for an order that was sent without one.
	Cloid string
	// Size is in coins, and negative for a sale.
	Size float64
}

// Faults are the venue's present troubles. The zero value has none.
type Faults struct {
	// Down fails every request and closes every socket. Liquidation and funding go on.
	Down bool
	// Silent keeps sockets open and sends nothing on them.
	Silent bool
	// PostOnly refuses every IOC.
	PostOnly bool
	// Unfilled is the share of each IOC that finds no counterparty.
	Unfilled float64
	// InfoDown fails /info alone.
	InfoDown bool
	// Frozen answers /info as of the moment when it began, silences the sockets and fails every action.
	Frozen bool
	// OrdersLateBy answers each order with an error, and runs it that much later all the same. It needs Config.Later.
	OrdersLateBy time.Duration
	// WithdrawalsLateBy does the same to each withdrawal. One whose nonce has been used up meanwhile does not run.
	WithdrawalsLateBy time.Duration
	// RefusedOrdersRunAfter does the same to each order, in words that the venue uses for an order that has not run.
	RefusedOrdersRunAfter time.Duration
	// AccountChannelsRefused closes the sockets that follow an account, and refuses such subscriptions as the limit of users does.
	AccountChannelsRefused bool
	// AtOpenInterestCap lists the coin as capped, and refuses the orders that add to a position.
	AtOpenInterestCap bool
	// ImpactTimes multiplies the distance of the book's levels from the mark, unless it is 0.
	ImpactTimes float64
}

// Usage counts what clients have asked for.
type Usage struct {
	// Actions counts every request to /exchange, refused ones included.
	Actions int
	Weight  int
	// Messages counts what clients sent over websockets.
	Messages int
	// Throttled counts the answers with status 429.
	Throttled int
	// Watched is set once a client has subscribed to anything.
	Watched bool
}

// Venue is the stand-in. Its methods may be called from any goroutine.
type Venue struct {
	Config

	// flushing is held while sockets are settled or one is added. It is taken before mu.
	flushing sync.Mutex
	// frameSent wakes CarryFrames.
	frameSent clock.Signal

	mu          sync.Mutex
	universe    universe
	index       int // of the coin that has a market
	tiers       []tier
	mark        dec
	book        book
	fundingRate float64
	faults      Faults
	// frozen is the copy that answers /info during that fault.
	frozen   *Venue
	accounts []*account
	nonces   map[common.Address][]int64 // by signer, rising
	lastID   int64
	candles  []candle
	fundings []fundingRecord
	sockets  []*socket
	// strays were under way to sockets that have closed.
	strays []travellingFrame
	closed bool
	usage  Usage

	weights, connections, messages minuteLimit
}

// object is a JSON answer whose shape is written out where it is built.
type object map[string]any

// New returns a venue with no accounts.
func New(config Config) (*Venue, error) {
	v := &Venue{
		Config:      config,
		frameSent:   config.Clock.NewSignal(),
		universe:    universeOf(config.Network),
		fundingRate: market.BaseFundingRate,
		nonces:      map[common.Address][]int64{},
		lastID:      500e9, // past 32 bits, as the venue's ids are
		weights:     minuteLimit{limit: 1200},
		connections: minuteLimit{limit: 30},
		messages:    minuteLimit{limit: 2000},
	}
	var err error
	if v.index, err = v.universe.choose(config.Coin, config.MaxLeverage); err != nil {
		return nil, err
	}
	v.tiers = v.universe.tiers(v.asset())
	v.book = newBook(v.asset(), cmp.Or(config.Refill, 10*time.Second))
	v.loadPast()
	v.SetMark(config.Price)
	return v, nil
}

func (v *Venue) asset() asset { return v.universe.Assets[v.index] }

func (v *Venue) trades(coin string) bool { return coin == v.Coin && !v.asset().IsDelisted }

func (v *Venue) nowMs() int64 { return v.Clock.Now().UnixMilli() }

func (v *Venue) nextID() int64 {
	v.lastID++
	return v.lastID
}

func (v *Venue) nextHash() common.Hash { return crypto.Keccak256Hash(big.NewInt(v.nextID()).Bytes()) }

// SetMark moves the mark, the oracle and the book, liquidates whoever is under
// maintenance, and publishes the market. It returns the mark, which lies on the tick.
func (v *Venue) SetMark(price float64) float64 {
	v.mu.Lock()
	defer v.mu.Unlock()
	exact := fromFloat(price)
	step := v.asset().tick(exact)
	v.mark = max((exact + step/2).cut(step), step)
	v.recordMark()
	for _, a := range v.accounts {
		v.liquidate(a)
	}
	v.publishMarket()
	return v.mark.float()
}

// SetFaults replaces the venue's troubles.
func (v *Venue) SetFaults(faults Faults) {
	v.mu.Lock()
	defer v.mu.Unlock()
	faults.Silent = faults.Silent || faults.Frozen
	switch {
	case !faults.Frozen:
		v.frozen = nil
	case v.frozen == nil:
		v.frozen = v.freeze()
	}
	v.faults, v.book.impactTimes = faults, cmp.Or(faults.ImpactTimes, 1)
	for _, s := range v.sockets {
		if faults.Down || faults.AccountChannelsRefused && s.followsAccount() {
			s.hangUp()
		}
	}
}

// Usage returns the counts so far.
func (v *Venue) Usage() Usage {
	v.mu.Lock()
	defer v.mu.Unlock()
	return v.usage
}

// reply is the answer to a request, over HTTP or posted on a socket. Its body is encoded while the venue is locked.
type reply struct {
	status int
	body   []byte
	lost   bool
}

var (
	unreadable = reply{status: http.StatusUnprocessableEntity, body: []byte("Failed to deserialize the JSON body into the target type")}
	throttled  = reply{status: http.StatusTooManyRequests, body: []byte("Too Many Requests")}
	badGateway = reply{status: http.StatusBadGateway, body: []byte("502 Bad Gateway")}
)

func answer(body any) reply { return reply{status: http.StatusOK, body: encode(body)} }

func encode(value any) []byte {
	data, err := json.Marshal(value)
	if err != nil {
		panic(err) // only this package's own types come here
	}
	return data
}

// ServeHTTP serves /info, /exchange and /ws.
func (v *Venue) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	v.mu.Lock()
	down := v.faults.Down
	v.mu.Unlock()
	switch path := r.URL.Path; {
	case down:
		badGateway.write(w)
	case path == "/ws":
		v.serveSocket(w, r)
	case path == "/info":
		servePost(w, r, v.info)
	case path == "/exchange":
		servePost(w, r, v.exchange)
	default:
		http.NotFound(w, r)
	}
}

func servePost(w http.ResponseWriter, r *http.Request, handle func([]byte) reply) {
	if r.Method != http.MethodPost {
		http.Error(w, "Method Not Allowed", http.StatusMethodNotAllowed)
		return
	}
	if kind, _, _ := mime.ParseMediaType(r.Header.Get("Content-Type")); kind != "application/json" {
		http.Error(w, "Expected request with `Content-Type: application/json`", http.StatusUnsupportedMediaType)
		return
	}
	body, err := io.ReadAll(http.MaxBytesReader(w, r.Body, maxRequestBytes))
	if err != nil {
		http.Error(w, "Failed to buffer the request body", http.StatusRequestEntityTooLarge)
		return
	}
	handle(body).write(w)
}

func (r reply) write(w http.ResponseWriter) {
	if r.lost {
		panic(http.ErrAbortHandler)
	}
	if r.status == http.StatusOK {
		w.Header().Set("Content-Type", "application/json")
	}
	w.WriteHeader(r.status)
	_, _ = w.Write(r.body) // a client that has left needs no answer
}
