// Package chain is the keeper's way to Arbitrum: a client of one or more nodes
// that keeps their URLs secret, a sender of transactions for one key, and the
// adapter that turns the keeper's intents into calls of the vault.
//
// Arbitrum has no mempool. A send returns once the transaction is sequenced or
// refused, so nothing here bumps fees to replace a pending one. A send that
// fails in any way that the node did not spell out may still be mined: look for
// the receipt and resend the same bytes, and never repeat it under a new nonce.
//
// Reads decode only the fields that they use, since Arbitrum's headers and
// transaction types are not Ethereum's.
package chain

import (
	"context"
	"net/http"
	"net/url"

	"github.com/ethereum/go-ethereum/ethclient"
	"github.com/ethereum/go-ethereum/rpc"

	"basiskeeper/clock"
	"basiskeeper/internal/input"
)

// NodeOptions configure Nodes.
type NodeOptions struct {
	// URLs are HTTP endpoints, in order of preference.
	URLs []string
	// ChainID is what a node must serve to be used. At 0 nobody is asked.
	ChainID uint64
	Clock   clock.Clock
	// AdjustHTTP, if set, is given each node's HTTP client before its first use.
	AdjustHTTP func(*http.Client)
	// OnChange, if set, is told when a node's health changes. It must not use the nodes.
	OnChange func(was Health, now NodeState)
}

// Dial returns a client for one node on any chain, without connecting yet.
func Dial(endpoint string) (*ethclient.Client, error) {
	nodes, err := DialNodes(NodeOptions{URLs: []string{endpoint}, Clock: clock.System{}})
	if err != nil {
		return nil, err
	}
	return nodes.Client(), nil
}

// DialNodes returns the nodes as one, without connecting yet.
// No error from them holds a URL's path, query, userinfo or subdomain, even where a node echoes it.
func DialNodes(options NodeOptions) (*Nodes, error) {
	if len(options.URLs) == 0 {
		return nil, input.Errorf("no node is set: give arbitrum.rpc_url")
	}
	p := &Nodes{options: options, clock: options.Clock, tasks: clock.NewGroup(options.Clock)}
	for index, endpoint := range options.URLs {
		target, err := url.Parse(endpoint)
		if err != nil || target.Hostname() == "" || target.Scheme != "https" && target.Scheme != "http" {
			return nil, input.Errorf("the RPC URL of node %d is not usable: give its https:// or http:// endpoint, with no spaces", index)
		}
		n := &node{
			pool: p, index: index, host: publicHost(target), client: newHTTPClient(target),
			origin: (&url.URL{Scheme: target.Scheme, Host: target.Host, Path: target.Path}).String(), verified: options.ChainID == 0, told: Unasked,
		}
		if options.AdjustHTTP != nil {
			options.AdjustHTTP(n.client)
		}
		p.all = append(p.all, n)
	}
	// The layers above are given a name that is never dialled, so they have no secret to print.
	client, err := rpc.DialOptions(context.Background(), "https://node", rpc.WithHTTPClient(&http.Client{Transport: p}))
	if err != nil {
		return nil, err
	}
	p.client = ethclient.NewClient(client)
	p.life, p.end = context.WithCancel(context.Background())
	return p, nil
}
