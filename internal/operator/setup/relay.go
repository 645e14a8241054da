package setup

import (
	"context"
	"crypto/ecdsa"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/ethclient"

	"basiskeeper/internal/adapters/chain"
	"basiskeeper/internal/adapters/circle"
	"basiskeeper/internal/input"
	"basiskeeper/market"
)

// HyperEVMChainID returns the id of the chain on which a network's CCTP deposits are delivered.
func HyperEVMChainID(network market.Network) uint64 {
	if network == market.Testnet {
		return 998
	}
	return 999
}

// Relayed is a deposit that a relay looked into.
type Relayed struct {
	Nonce  common.Hash `json:"nonce"`
	Amount market.USD  `json:"usd"`
	Fee    market.USD  `json:"fee_usd"`
	// Delivered is false only while the transaction is left for someone else to sign.
	Delivered bool `json:"delivered"`
}

// relay is one burn's way across.
type relay struct {
	*Session
	burn     common.Hash
	circle   *circle.Client
	hyperEVM *ethclient.Client
	// courier is nil without a key.
	courier *chain.Sender
}

// Relay delivers on HyperEVM the margin that the vault burnt in a transaction, unless that has been done.
// Without a key it sends nothing, and prints the transaction.
func (s *Session) Relay(ctx context.Context, burn common.Hash, hyperEVMURL string, key *ecdsa.PrivateKey) (relayed []Relayed, err error) {
	if s.Config.Margin.CircleURL == "" {
		return nil, input.Errorf("margin.circle_url is missing: set it, or KEEPER_MARGIN_CIRCLE_URL; Circle's public API is %s", PublicOn(s.Config.Network).Circle)
	}
	r := relay{Session: s, burn: burn}
	if r.circle, err = circle.New(circle.Options{URL: s.Config.Margin.CircleURL.Reveal()}); err != nil {
		return nil, err
	}
	defer r.circle.Close()
	if r.hyperEVM, err = chain.Dial(hyperEVMURL); err != nil {
		return nil, fmt.Errorf("the HyperEVM node: %w", err)
	}
	defer r.hyperEVM.Close()
	if err := r.connect(ctx, key); err != nil {
		return nil, err
	}
	deposits, err := r.deposits(ctx)
	if err != nil {
		return nil, err
	}
	for _, m := range deposits {
		delivered, err := r.deliver(ctx, m)
		if err != nil {
			return nil, err
		}
		relayed = append(relayed, Relayed{m.Nonce, m.Amount, m.Fee, delivered})
	}
	return relayed, nil
}

func (r *relay) connect(ctx context.Context, key *ecdsa.PrivateKey) error {
	network := r.Config.Network
	id, err := r.hyperEVM.ChainID(ctx)
	switch {
	case err != nil:
		return fmt.Errorf("the HyperEVM node does not answer: %w", err)
	case id.Uint64() != HyperEVMChainID(network):
		return input.Errorf("the HyperEVM node serves chain %s, and HyperEVM's %s is %d: correct --hyperevm-url", id, network, HyperEVMChainID(network))
	case key != nil:
		r.courier, err = chain.NewSender(r.hyperEVM, chain.SenderOptions{ChainID: id.Uint64(), Key: key, Clock: r.clock})
	}
	return err
}

// deposits returns the burn's messages that are the vault's margin. Circle's answer is not trusted to hold no others.
func (r *relay) deposits(ctx context.Context) ([]circle.Message, error) {
	all, err := r.circle.Deposits(ctx, r.burn)
	terms := r.Vault.Terms()
	ours := slices.DeleteFunc(all, func(m circle.Message) bool {
		return m.Sender != r.Vault.Address() || m.Token != terms.USDC || m.Forwarder != terms.Forwarder || m.Account != terms.Account
	})
	switch {
	case errors.Is(err, circle.ErrNoBurn):
		return nil, fmt.Errorf("%w: check the hash, and that margin.circle_url serves %s; a new burn shows within a minute", err, r.Config.Network)
	case errors.Is(err, circle.ErrUnattested):
		return nil, fmt.Errorf("%w: run this again later; one that waits for Ethereum's finality takes about 20 minutes", err)
	case err != nil:
		return nil, fmt.Errorf("%w: check margin.circle_url, and run this again", err)
	case len(ours) == 0:
		return nil, input.Errorf("that transaction sent no margin from the vault %s to its account %s: give the hash of one that did", r.Vault.Address(), terms.Account)
	}
	return ours, nil
}

func (r *relay) deliver(ctx context.Context, m circle.Message) (delivered bool, err error) {
	if delivered, err = r.isDelivered(ctx, m); err != nil || delivered {
		return delivered, err
	}
	if m, err = r.unexpired(ctx, m); err != nil {
		return false, err
	}
	data, err := m.Delivery()
	if err != nil {
		return false, err
	}
	step := Step{What: fmt.Sprintf("deliver %s USDC to the account %s", m.Amount-m.Fee, m.Account), To: &m.Forwarder}
	if r.courier == nil {
		step.Data = data
		r.Steps = append(r.Steps, step)
		r.say("Unsigned, on HyperEVM, to %s:\n  chain id: %d\n  to: %s\n  value: 0\n  data: %#x", step.What, HyperEVMChainID(r.Config.Network), step.To, data)
		return false, nil
	}
	receipt, err := r.courier.Send(ctx, chain.Request{To: step.To, Data: data})
	if err != nil {
		// Circle may have got there first, or the answer alone may have been lost.
		if delivered, _ = r.isDelivered(ctx, m); delivered {
			return true, nil
		}
		return false, r.undelivered(step.What, err)
	}
	step.Hash = &receipt.Hash
	r.Steps = append(r.Steps, step)
	r.say("Done: %s (transaction %s on HyperEVM). A running keeper books it by itself.", step.What, receipt.Hash)
	return true, nil
}

func (r *relay) isDelivered(ctx context.Context, m circle.Message) (bool, error) {
	delivered, err := m.Delivered(ctx, r.hyperEVM)
	if !delivered {
		return false, err
	}
	r.say("The deposit of %s USDC has been delivered already. If the account's perp balance lacks it, look in its spot balance.", m.Amount)
	if r.Config.Network == market.Testnet {
		r.say("The testnet also drops one to an account that is not on mainnet, or that has had %s USDC: see docs/testnet.md.", MostTestnetCredit)
	}
	return true, nil
}

func (r *relay) undelivered(what string, err error) error {
	if errors.Is(err, market.ErrNoGas) {
		return fmt.Errorf("cannot %s: %s has too little HYPE for gas: send it some on HyperEVM", what, r.courier.Address())
	}
	return fmt.Errorf("%w; it is safe to run this again", r.failed(what, err))
}

// unexpired returns the message with an attestation that is still good, since a fast one lasts only about a day.
func (r *relay) unexpired(ctx context.Context, m circle.Message) (circle.Message, error) {
	const spareBlocks, attempts, pause = 60, 12, 5 * time.Second
	head, err := r.hyperEVM.BlockNumber(ctx)
	if err != nil {
		return m, fmt.Errorf("read HyperEVM's latest block: %w", err)
	}
	good := func(candidate circle.Message) bool {
		return candidate.Nonce == m.Nonce && (candidate.ExpiryBlock == 0 || candidate.ExpiryBlock > head+spareBlocks)
	}
	if good(m) {
		return m, nil
	}
	r.say("The attestation has expired. Asking Circle for another.")
	// A refusal may mean only that an earlier run has asked.
	refusal := r.circle.Reattest(ctx, m)
	for range attempts {
		deposits, _ := r.deposits(ctx) // it is pending again meanwhile
		if at := slices.IndexFunc(deposits, good); at >= 0 {
			return deposits[at], nil
		}
		if err := r.clock.Sleep(ctx, pause); err != nil {
			return m, err
		}
	}
	return m, errors.Join(refusal, errors.New("the expired attestation has not been renewed yet: run this again in some minutes"))
}
