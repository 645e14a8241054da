package sandbox

import (
	"math/big"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/ethereum/go-ethereum/params"

	"basiskeeper/internal/rehearsal/sandbox/hyperliquid"
	"basiskeeper/market"
)

func (s *Sandbox) deposit(usd float64) {
	s.depositors++
	s.persist(func() bool {
		err := s.world.Deposit(usdOf(usd))
		if err == nil {
			s.flowsUSD += usdOf(usd)
			s.tell("a depositor put in %.2f USDC", usd)
		}
		return s.finished("the deposit", err)
	}, func() { s.depositors-- })
}

func (s *Sandbox) redeem(share float64) {
	s.depositors++
	request := func() bool { return s.finished("the request to redeem", s.world.RequestRedemption(share)) }
	s.persist(request, func() { s.persist(s.claim, func() { s.depositors-- }) })
}

func (s *Sandbox) claim() (done bool) {
	paid, waiting, err := s.world.Claim()
	if err != nil {
		return s.finished("the claim", err)
	}
	if paid > 0 {
		s.flowsUSD -= paid
		s.tell("the first depositor claimed %.2f USDC", dollars(paid))
	}
	return !waiting
}

var transferTopic = crypto.Keccak256Hash([]byte("Transfer(address,address,uint256)"))

// flowIn returns what a client's transaction paid into the vault, or out of it, other than a swap or margin.
func (s *Sandbox) flowIn(logs []*types.Log) (flow market.USD) {
	a := s.world.Addresses()
	for _, log := range logs {
		if log.Address == a.Token || log.Address == a.Messenger {
			return 0
		}
		if log.Address != a.USDC || len(log.Topics) != 3 || log.Topics[0] != transferTopic || a.Vault == (common.Address{}) {
			continue
		}
		from, to := common.BytesToAddress(log.Topics[1][:]), common.BytesToAddress(log.Topics[2][:])
		switch amount := market.USD(new(big.Int).SetBytes(log.Data).Int64()); {
		case to == a.Vault && from != a.Account:
			flow += amount
		case from == a.Vault && to != a.Account:
			flow -= amount
		}
	}
	return flow
}

// FundGas gives an address one ETH, for keys that the sandbox did not make.
func (s *Sandbox) FundGas(address common.Address) {
	s.world.Chain().SetBalance(address, big.NewInt(params.Ether))
}

// FundHyperEVM gives an address one HYPE, for gas on HyperEVM.
func (s *Sandbox) FundHyperEVM(address common.Address) {
	s.circle.HyperEVM.SetBalance(address, big.NewInt(params.Ether))
}

// SetRole makes an address one of Hyperliquid's accounts that have no key.
func (s *Sandbox) SetRole(address common.Address, role hyperliquid.KeylessRole) {
	s.venue.SetRole(address, role)
}

// FundUSDC gives an address USDC on Arbitrum. On the testnet it is Circle's faucet, with that one's limits.
func (s *Sandbox) FundUSDC(address common.Address, amount market.USD) error {
	if s.options.Network == market.Testnet {
		if err := s.claimFromCircle(address, amount); err != nil {
			return err
		}
	}
	return s.world.PayUSDC(address, amount, market.CCTP)
}

// FundAccount opens a Hyperliquid account with the 10 USDC that let it act, for a master key that the sandbox did not make.
func (s *Sandbox) FundAccount(address common.Address) {
	s.venue.Credit(hyperliquid.Deposit{User: address, Route: market.Bridge2, MicroUSD: bareMicroUSD})
}
