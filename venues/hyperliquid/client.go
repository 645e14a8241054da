// Package hyperliquid is the keeper's client for one perp and one account on
// Hyperliquid: reads over HTTP, a websocket stream, and signed actions.
//
// Signing and sending are separate steps, so that the signed bytes can be
// stored in between. The venue runs those bytes at most once however often they
// are sent, while a second signature of the same order is a second order, even
// under the same client order id.
//
// An answer that lacks a field the keeper depends on is an error, never a zero.
// Errors do not quote the URL, which may hold a secret.
package hyperliquid

import (
	"cmp"
	"crypto/ecdsa"
	"errors"
	"net/http"
	"net/url"
	"slices"
	"strings"
	"sync/atomic"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"

	"basiskeeper/clock"
	"basiskeeper/internal/input"
	"basiskeeper/market"
)

const defaultStaleAfter = 30 * time.Second

var errNoAccount = errors.New("no Hyperliquid account is set: give the account's address")

// Options configure a Client.
type Options struct {
	// URL is the API's base, without /info or /exchange. It has no default.
	URL string
	// StreamURL defaults to /ws under URL.
	StreamURL string
	Network   market.Network
	// Coin is the perp's name, which is case-sensitive.
	Coin string
	// Account is the master address, and defaults to that of Master. Without one, only market data can be read.
	Account common.Address
	// Agent signs orders and leverage changes. Without it, Master does.
	Agent *ecdsa.PrivateKey
	// Master signs whatever moves money or changes who may act.
	Master *ecdsa.PrivateKey
	// Clock defaults to the system's.
	Clock clock.Clock
	// StaleAfter is how long a stream may bring no market data before it is redialled. The default is 30 s.
	StaleAfter time.Duration
	// Ration is for the clients of a keeper, and otherwise nil.
	Ration *Ration
}

// Client is safe for concurrent use.
type Client struct {
	infoURL, exchangeURL string
	streamURL            *url.URL
	network              market.Network
	coin                 string
	account              common.Address
	agent, master        *ecdsa.PrivateKey
	clock                clock.Clock
	staleAfter           time.Duration
	ration               *Ration

	http      *http.Client
	limiter   *limiter
	listing   atomic.Pointer[listing]
	lastNonce atomic.Uint64
	// connection is the stream's latest.
	connection atomic.Pointer[connection]
	activation activation
}

// New checks the options and returns a client. It does no I/O.
func New(o Options) (*Client, error) {
	base, err := parseURL(o.URL, "http", "https")
	if err != nil {
		return nil, err
	}
	streamURL := base.JoinPath("ws")
	streamURL.Scheme = strings.Replace(base.Scheme, "http", "ws", 1)
	if o.StreamURL != "" {
		if streamURL, err = parseURL(o.StreamURL, "ws", "wss"); err != nil {
			return nil, err
		}
	}
	o.Account = cmp.Or(o.Account, addressOf(o.Master))
	if err := o.check(); err != nil {
		return nil, err
	}
	if o.Clock == nil {
		o.Clock = clock.System{}
	}
	return &Client{
		infoURL:     base.JoinPath("info").String(),
		exchangeURL: base.JoinPath("exchange").String(),
		streamURL:   streamURL,
		network:     o.Network,
		coin:        o.Coin,
		account:     o.Account,
		agent:       o.Agent,
		master:      o.Master,
		clock:       o.Clock,
		staleAfter:  cmp.Or(o.StaleAfter, defaultStaleAfter),
		http:        newHTTPClient(),
		limiter:     o.Ration.limiterOn(o.Clock),
		ration:      o.Ration,
	}, nil
}

// AdjustHTTP lets a caller change the HTTP client, such as to wrap its transport. It must come before any request.
func (c *Client) AdjustHTTP(adjust func(*http.Client)) { adjust(c.http) }

// Close releases idle connections. The client remains usable.
func (c *Client) Close() { c.http.CloseIdleConnections() }

func (o Options) check() error {
	switch master := addressOf(o.Master); {
	case o.Network != market.Mainnet && o.Network != market.Testnet:
		return input.Errorf("%q is not a Hyperliquid network: use %s or %s", o.Network, market.Mainnet, market.Testnet)
	case o.Coin == "":
		return input.Errorf("no Hyperliquid coin is set: give the perp's name, such as ETH")
	case o.StaleAfter < 0:
		return input.Errorf("the stream's staleness limit is %s: give a positive duration", o.StaleAfter)
	case o.Master == nil || master == o.Account:
		return nil
	case o.Account == addressOf(o.Agent):
		return agentAsAccount(o.Account, master)
	default:
		return input.Errorf("the master key belongs to %s, not to the account %s: give the account's own key", master, o.Account)
	}
}

func parseURL(text string, schemes ...string) (*url.URL, error) {
	parsed, err := url.Parse(text)
	if err != nil || parsed.Host == "" || !slices.Contains(schemes, parsed.Scheme) {
		return nil, input.Errorf("the Hyperliquid URL is missing or malformed: give one that starts with %s://", strings.Join(schemes, ":// or "))
	}
	return parsed, nil
}

func (c *Client) hasAccount() bool { return c.account != common.Address{} }

// addressOf returns the zero address for no key.
func addressOf(key *ecdsa.PrivateKey) common.Address {
	if key == nil {
		return common.Address{}
	}
	return crypto.PubkeyToAddress(key.PublicKey)
}

// lowercase spells an address as the venue does, which matters where it is hashed as text.
func lowercase(address common.Address) string { return strings.ToLower(address.Hex()) }

func fromMillis(ms int64) time.Time { return time.UnixMilli(ms).UTC() }

// toMillis maps the zero time to 0, since the venue takes no negative times.
func toMillis(t time.Time) int64 { return max(t.UnixMilli(), 0) }
