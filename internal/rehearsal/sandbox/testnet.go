package sandbox

import (
	"encoding/json"
	"fmt"
	"net/http"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"basiskeeper/internal/rehearsal/sandbox/arbitrum"
	"basiskeeper/internal/rehearsal/sandbox/hyperliquid"
	"basiskeeper/market"
)

const (
	// mostCredited is all that one address ever gets over CCTP on the testnet.
	mostCredited market.USD = 1000e6

	circleFaucetUSD      market.USD = 20e6
	circleFaucetEvery               = 2 * time.Hour
	hyperliquidFaucetUSD market.USD = 1000e6
)

// sponsor is the testnet account that makes good what Circle drops.
var sponsor = common.HexToAddress("0x5905000000000000000000000000000000000001")

// tester is what the testnet's limits remember of an address.
type tester struct {
	onMainnet bool
	// credited came over CCTP, and passedOn left what Hyperliquid's faucet gave.
	credited, passedOn market.USD
	nextClaim          time.Time
}

func (s *Sandbox) tester(address common.Address) *tester {
	if s.testers[address] == nil {
		s.testers[address] = &tester{}
	}
	return s.testers[address]
}

// OpenOnMainnet gives an address an account on Hyperliquid's mainnet, which the testnet asks for.
func (s *Sandbox) OpenOnMainnet(address common.Address) {
	s.locked(func() { s.tester(address).onMainnet = true })
}

// serveMainnet is as much of Hyperliquid's mainnet as the testnet needs: whether an address exists there.
func (s *Sandbox) serveMainnet(w http.ResponseWriter, r *http.Request) {
	var q struct {
		Type string         `json:"type"`
		User common.Address `json:"user"`
	}
	if json.NewDecoder(http.MaxBytesReader(w, r.Body, maxHeldBytes)).Decode(&q) != nil || r.URL.Path != "/info" || q.Type != "userRole" {
		http.Error(w, "The sandbox's mainnet answers userRole alone", http.StatusUnprocessableEntity)
		return
	}
	role := "missing"
	s.locked(func() {
		if s.tester(q.User).onMainnet {
			role = "user"
		}
	})
	w.Header().Set("Content-Type", "application/json")
	fmt.Fprintf(w, `{"role":%q}`, role)
}

// dropped says why the testnet credits none of a burn, and otherwise counts it.
func (s *Sandbox) dropped(t arbitrum.Transfer) (why string) {
	if s.options.Network != market.Testnet {
		return ""
	}
	switch recipient, amount := s.tester(t.Recipient), t.Amount-t.MaxFee; {
	case !recipient.onMainnet:
		return "the testnet credits only an account that exists on mainnet"
	case recipient.credited+amount > mostCredited:
		return "the testnet credits an address 1,000 USDC in all"
	default:
		recipient.credited += amount
		return ""
	}
}

// land credits a burn that has been delivered on HyperEVM.
func (s *Sandbox) land(t arbitrum.Transfer) {
	switch why := s.dropped(t); {
	case why == "":
		s.credit(t, common.Address{})
	case s.options.Bare || s.adopted || s.options.NoSponsor:
		s.lose(t, why)
	default:
		s.tell("Circle dropped %.2f USDC: %s. A sponsor sends as much from another account, which nobody does on the real testnet", dollars(t.Amount), why)
		s.credit(t, sponsor)
	}
}

// PassAMinute restores Hyperliquid's rate limit, as a person's pause between two steps of a guide does.
func (s *Sandbox) PassAMinute() { s.venue.ForgetWeight() }

// claimFromCircle keeps the testnet's faucet to its rate, in the tape's time.
func (s *Sandbox) claimFromCircle(address common.Address, amount market.USD) (err error) {
	s.locked(func() {
		now, claimant := s.clock.Now(), s.tester(address)
		if amount > circleFaucetUSD || now.Before(claimant.nextClaim) {
			err = fmt.Errorf("the testnet's faucet gives an address %.0f USDC every %.0f hours", dollars(circleFaucetUSD), circleFaucetEvery.Hours())
			return
		}
		claimant.nextClaim = now.Add(s.tape.onClock(circleFaucetEvery))
	})
	return err
}

// SendFromFaucet has a wallet claim from Hyperliquid's testnet faucet, and send some of that on to an account.
func (s *Sandbox) SendFromFaucet(wallet, to common.Address, amount market.USD) (err error) {
	s.locked(func() {
		claimant := s.tester(wallet)
		if !claimant.onMainnet || claimant.passedOn+amount > hyperliquidFaucetUSD {
			err = fmt.Errorf("the venue's faucet gives %.0f USDC once, to an address that has deposited on mainnet", dollars(hyperliquidFaucetUSD))
			return
		}
		claimant.passedOn += amount
		s.venue.Credit(hyperliquid.Deposit{User: to, From: wallet, MicroUSD: int64(amount)})
	})
	return err
}
