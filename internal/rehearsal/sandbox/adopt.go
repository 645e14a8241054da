package sandbox

import "github.com/ethereum/go-ethereum/common"

// adopt moves the books to a vault that a client has deployed, unless a keeper has begun to work with the present one.
func (s *Sandbox) adopt(contract common.Address) {
	if !s.options.AdoptVault || !s.world.IsVault(contract) {
		return
	}
	if len(s.judge.trades) > 0 || s.marginMoved {
		s.tell("a vault was deployed at %s, but the summary stays with %s, which is in use: to rehearse the new one, start the sandbox again", contract, s.world.Addresses().Vault)
		return
	}
	if s.finished("following the new vault", s.world.Follow(contract)) {
		// Whatever the account holds by now is what the new books start with.
		account := s.account()
		s.adopted, s.flowsUSD, s.startEquityUSD = true, 0, account.MarginUSD+account.SpotUSD
		s.tell("the summary now follows the vault at %s", contract)
	}
}
