//go:build !nosandbox

package main

import (
	"crypto/ecdsa"
	"io"
	"math/big"
	"strings"
	"sync/atomic"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"basiskeeper/clock"
	"basiskeeper/config"
	"basiskeeper/internal/operator/keys"
	"basiskeeper/internal/operator/setup"
	"basiskeeper/internal/rehearsal/sandbox/contracts"
	"basiskeeper/market"
	"basiskeeper/vault"
)

// leapingClock is the real one, which a test can put forward.
type leapingClock struct {
	clock.System
	ahead atomic.Int64
}

func (c *leapingClock) Now() time.Time { return time.Now().Add(time.Duration(c.ahead.Load())) }

func (c *leapingClock) leap(by time.Duration) { c.ahead.Add(int64(by)) }

func (s *site) check(err error) {
	s.Helper()
	if err != nil {
		s.Fatal(err)
	}
}

// sessionOf is for the calls that no command makes.
func (s *site) sessionOf(key *ecdsa.PrivateKey) *setup.Session {
	session, err := setup.Connect(s.Context(), s.settings(), false, clock.System{}, io.Discard)
	s.check(err)
	s.Cleanup(session.Close)
	s.check(session.OpenVault(s.Context()))
	s.check(session.ActAs(key, common.Address{}))
	return session
}

func (s *site) keeperCall(call market.Call, maxFee market.USD) common.Hash {
	s.Helper()
	session := s.sessionOf(s.access.Keys.Keeper)
	call.Deadline = time.Now().Add(time.Hour)
	data, err := session.Vault.Pack(call, maxFee)
	s.check(err)
	s.check(session.Do(s.Context(), string(call.Kind), vault.Tx{To: session.Vault.Address(), Data: data}))
	return *session.Steps[0].Hash
}

func (s *site) report(r market.VaultReport) {
	s.Helper()
	s.keeperCall(market.Call{Kind: market.CallReport, Report: r}, 0)
}

func (s *site) buySpot(amount market.USD) {
	session := s.sessionOf(s.access.Keys.Keeper)
	c := s.settings()
	c.OneInch.URL, c.OneInch.APIKey = config.Secret(s.access.OneInchURL), config.Secret(s.access.OneInchKey)
	routes, err := setup.Routes(&c, nil, session.Vault.Terms(), session.From(), clock.System{}, nil)
	s.check(err)
	defer setup.CloseRoutes(routes)
	swap, err := routes[0].Swap(s.Context(), market.SwapRequest{Pay: market.Exchange{BuySpot: true, USD: amount}, Tolerance: 50, Deadline: time.Now().Add(time.Hour)})
	s.check(err)
	s.keeperCall(market.Call{Kind: market.CallSwap, Swap: swap}, 0)
}

// callStandIn uses one of the levers that the sandbox's contracts give to anyone.
func (s *site) callStandIn(contract common.Address, data []byte) {
	s.check(s.sessionOf(s.access.Keys.Guardian).Do(s.Context(), "call a stand-in", vault.Tx{To: contract, Data: data}))
}

func (s *site) setFeed(feed common.Address, price market.Price) {
	now := uint64(time.Now().Unix())
	s.callStandIn(feed, contracts.NewFeed().PackSet(big.NewInt(int64(price)), now, now))
}

func (s *site) freezeVault(token common.Address, frozen bool) {
	s.callStandIn(token, contracts.NewToken().PackSetBlocked(s.access.Addresses.Vault, frozen))
}

// send runs a vault command unsigned, and then with a key. Both must make the same calls, and only the second may send.
func (s *site) send(words, line string, key *ecdsa.PrivateKey, keyFlag string) {
	s.Helper()
	sent := s.books().Transactions
	unsigned := decodeJSON[vaultReceipt](s.T, expect(s.T, 0, "", "vault "+line+" --json --unsigned --from "+keys.Address(key).Hex())).Transactions
	signed := decodeJSON[vaultReceipt](s.T, expect(s.T, 0, words, "vault "+line+" --json"+keyFlag)).Transactions
	if len(unsigned) == 0 || len(unsigned[0].Data) == 0 || len(signed) != len(unsigned) || s.books().Transactions != sent+len(signed) {
		s.Fatalf("%s: unsigned %+v, signed %+v, and %d were sent", line, unsigned, signed, s.books().Transactions-sent)
	}
}

func (s *site) ownerSends(words, line string) {
	s.Helper()
	s.send(words, line, s.access.Keys.Owner, asOwner)
}

func (s *site) depositorSends(words, line string) {
	s.Helper()
	s.send(words, line, s.access.Keys.Depositor, asDepositor)
}

// refuses wants a vault command to say why, and to send nothing.
func (s *site) refuses(status int, words, line string) {
	s.Helper()
	sent := s.books().Transactions
	if expect(s.T, status, words, "vault "+line); s.books().Transactions != sent {
		s.Errorf("%s was refused after sending a transaction", line)
	}
}

func (s *site) holder() common.Address { return keys.Address(s.access.Keys.Depositor) }

// shows wants each phrase in the depositor's status, however it is aligned.
func (s *site) shows(phrases ...string) {
	s.Helper()
	text := expect(s.T, 0, "", "vault status --holder "+s.holder().Hex())
	for _, phrase := range phrases {
		if !strings.Contains(strings.Join(strings.Fields(text), " "), phrase) {
			s.Errorf("no %q in:\n%s", phrase, text)
		}
	}
}
