package setup

import (
	"cmp"
	"context"
	"crypto/ecdsa"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/ethclient"

	"basiskeeper/clock"
	"basiskeeper/config"
	"basiskeeper/internal/adapters/chain"
	"basiskeeper/internal/input"
	"basiskeeper/market"
	"basiskeeper/vault"
)

// Step is a transaction that was sent, or that is left for someone else to sign.
type Step struct {
	What string `json:"what"`
	// To is nil for a deployment.
	To   *common.Address `json:"to"`
	Data hexutil.Bytes   `json:"data,omitempty"`
	Hash *common.Hash    `json:"hash,omitempty"`
}

// Session is one command's dealings with the chain. Without a key it sends nothing, and prints each transaction unsigned.
type Session struct {
	Config config.Config
	// Vault is nil until OpenVault or Deploy.
	Vault *vault.Client
	Steps []Step

	nodes  *chain.Nodes
	node   *ethclient.Client
	clock  clock.Clock
	out    io.Writer
	sender *chain.Sender
	signs  bool
}

// Connect reaches the nodes. Unless the network is to be taken from the first, it refuses one that serves another.
func Connect(ctx context.Context, c config.Config, adoptNetwork bool, now clock.Clock, out io.Writer) (*Session, error) {
	if c.Arbitrum.RPCURL == "" {
		return nil, input.Errorf("no node is set: give --rpc-url, or arbitrum.rpc_url in the file that --config names")
	}
	nodes, err := chain.DialNodes(NodeOptions(&c, now))
	if err != nil {
		return nil, err
	}
	reports := nodes.Examine(ctx, false)
	if adoptNetwork && reports[0].OtherChain == market.Testnet.ChainID() {
		nodes.Close()
		c.Network = market.Testnet
		return Connect(ctx, c, false, now, out)
	}
	if err := unusable(reports, c.Network); err != nil {
		nodes.Close()
		return nil, cmp.Or(ctx.Err(), err)
	}
	s := &Session{Config: c, nodes: nodes, node: nodes.Client(), clock: now, out: out}
	for _, report := range reports {
		if report.Problem != "" {
			s.say("Passing over %s: %s", report.Name(), report.Problem)
		}
	}
	return s, nil
}

func unusable(reports []chain.NodeReport, network market.Network) error {
	switch first := reports[0]; {
	case first.Health == chain.WrongChain:
		return input.Errorf("the node serves chain %d, and %s is %d: correct the node's URL or network", first.OtherChain, network, network.ChainID())
	case slices.ContainsFunc(reports, chain.NodeReport.Answers):
		return nil
	case len(reports) == 1:
		return fmt.Errorf("the node does not answer: %s", first.Problem)
	}
	var causes []string
	for _, report := range reports {
		causes = append(causes, report.Name()+": "+report.Problem)
	}
	return fmt.Errorf("no node answers: %s", strings.Join(causes, "; "))
}

// Close drops the connections.
func (s *Session) Close() { s.nodes.Close() }

// OpenVault reads the terms of the configured vault.
func (s *Session) OpenVault(ctx context.Context) (err error) {
	if s.Config.Vault == none {
		return input.Errorf("no vault is set: give --vault, or make one with keeper vault deploy")
	}
	if s.Vault, err = vault.Open(ctx, s.node, s.Config.Vault); errors.Is(err, vault.ErrNotVault) {
		return input.Errorf("%w", err)
	}
	return err
}

// ActAs sets who sends. With an address and no key, transactions are simulated from it and printed.
func (s *Session) ActAs(key *ecdsa.PrivateKey, from common.Address) (err error) {
	s.signs = key != nil
	s.sender, err = chain.NewSender(s.node, chain.SenderOptions{
		ChainID: s.Config.Network.ChainID(), Key: key, From: from, TipWei: s.Config.Arbitrum.TipWei, Explain: vault.Explain, Clock: s.clock,
	})
	return err
}

// From returns who sends, or zero when that is not known.
func (s *Session) From() common.Address {
	if s.sender == nil {
		return none
	}
	return s.sender.Address()
}

func (s *Session) say(format string, args ...any) { fmt.Fprintf(s.out, format+"\n", args...) }

// Do sends a call and waits for it to be mined, or prints it. What is an imperative: "pause the vault".
func (s *Session) Do(ctx context.Context, what string, tx vault.Tx) error {
	_, err := s.transact(ctx, what, chain.Request{To: &tx.To, Data: tx.Data})
	return err
}

func (s *Session) transact(ctx context.Context, what string, request chain.Request) (chain.Receipt, error) {
	if !s.signs {
		return chain.Receipt{}, s.printUnsigned(ctx, what, request)
	}
	receipt, err := s.sender.Send(ctx, request)
	if err != nil {
		return receipt, s.failed(what, err)
	}
	s.Steps = append(s.Steps, Step{What: what, To: request.To, Hash: &receipt.Hash})
	s.say("Done: %s (transaction %s)", what, receipt.Hash)
	return receipt, nil
}

func (s *Session) failed(what string, err error) error {
	if revert, ok := errors.AsType[*chain.RevertError](err); ok {
		return fmt.Errorf("cannot %s: %s", what, revert.Reason)
	}
	if errors.Is(err, market.ErrNoGas) {
		return fmt.Errorf("cannot %s: %s has too little ETH for gas: send it some on Arbitrum", what, s.From())
	}
	return fmt.Errorf("%s: %w", what, err)
}

// printUnsigned simulates only a command's first transaction, since later ones depend on it.
func (s *Session) printUnsigned(ctx context.Context, what string, request chain.Request) error {
	if s.sender != nil && len(s.Steps) == 0 {
		// A multisig's own address often holds no ETH, and needs none.
		if _, err := s.sender.Simulate(ctx, request); err != nil && !errors.Is(err, market.ErrNoGas) {
			return s.failed(what, err)
		}
	}
	s.Steps = append(s.Steps, Step{What: what, To: request.To, Data: request.Data})
	to := "none (it creates a contract)"
	if request.To != nil {
		to = request.To.Hex()
	}
	s.say("Unsigned, to %s:\n  chain id: %d\n  to: %s\n  value: 0\n  data: %#x", what, s.Config.Network.ChainID(), to, request.Data)
	return nil
}
