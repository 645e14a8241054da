package sandbox

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"math/big"
	"net/http"
	"strings"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"basiskeeper/config"
	"basiskeeper/internal/input"
	"basiskeeper/internal/operator/standin"
	"basiskeeper/internal/rehearsal/sandbox/hyperliquid"
	"basiskeeper/market"
)

const (
	faucetPath     = standin.Path + "/faucet"
	faucetPatience = 15 * time.Second
	maxGrantBytes  = 4 << 10

	// MostGrantUSD keeps the sandbox's books far from overflow.
	MostGrantUSD = 1e9 * market.Dollar
	// grantedGas is what the guides tell an operator to send.
	grantedGas = market.Coin / 50
	weiPerQty  = 1e10
)

// faucetWallet is the Hyperliquid account that a first deposit comes from.
var faucetWallet = common.HexToAddress("0xfa0ce70000000000000000000000000000000001")

// Grant is play money for one address. The testnet's faucets' limits do not apply to it.
type Grant struct {
	To common.Address `json:"to"`
	// Gas tops up its ETH on Arbitrum, and its HYPE on HyperEVM.
	Gas bool `json:"gas"`
	// USDC is paid on Arbitrum, and PerpUSDC into its perp balance on Hyperliquid.
	USDC     market.USD `json:"usdc"`
	PerpUSDC market.USD `json:"perp_usdc"`
	// OnlyFirst leaves PerpUSDC out if Hyperliquid knows the account already.
	OnlyFirst bool `json:"only_first"`
}

// AskFaucet has the sandbox behind a node's URL make a grant, and returns what it gave, in words. It sends nothing to any other server.
func AskFaucet(ctx context.Context, node config.Secret, g Grant) (string, error) {
	if err := standin.Greet(ctx, node); err != nil {
		return "", input.Errorf("the faucet serves only a sandbox, and the node is none: %w: start keeper sandbox, and give its node with --rpc-url", err)
	}
	body, err := json.Marshal(g)
	if err != nil {
		return "", err
	}
	ctx, cancel := context.WithTimeout(ctx, faucetPatience)
	defer cancel()
	host, _ := standin.Locate(node)
	request, err := http.NewRequestWithContext(ctx, http.MethodPost, "http://"+host+faucetPath, bytes.NewReader(body))
	if err != nil {
		return "", err
	}
	response, err := standin.Client.Do(request)
	if err != nil {
		return "", fmt.Errorf("the faucet did not answer: %w: the sandbox's terminal shows whether it paid", err)
	}
	defer response.Body.Close()
	answer, err := io.ReadAll(io.LimitReader(response.Body, maxGrantBytes))
	if words := strings.TrimSpace(string(answer)); err != nil || response.StatusCode == http.StatusOK {
		return words, err
	}
	return "", fmt.Errorf("the faucet gave nothing: %s", bytes.TrimSpace(answer))
}

// ownPaths serves the greeting and the faucet ahead of a stand-in, so that no latency or outage touches them and no count includes them.
func (s *Sandbox) ownPaths(next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		switch {
		case r.URL.Path == standin.Path:
			fmt.Fprint(w, standin.Greeting)
		case r.URL.Path == faucetPath && r.Method == http.MethodPost:
			s.serveFaucet(w, r)
		default:
			next.ServeHTTP(w, r)
		}
	})
}

func (s *Sandbox) serveFaucet(w http.ResponseWriter, r *http.Request) {
	var g Grant
	var given string
	err := json.NewDecoder(http.MaxBytesReader(w, r.Body, maxGrantBytes)).Decode(&g)
	if err == nil {
		s.locked(func() { given, err = s.grant(g) })
	}
	if err != nil {
		http.Error(w, err.Error(), http.StatusUnprocessableEntity)
		return
	}
	fmt.Fprintln(w, given)
}

func (s *Sandbox) grant(g Grant) (string, error) {
	if min(g.USDC, g.PerpUSDC) < 0 || max(g.USDC, g.PerpUSDC) > MostGrantUSD {
		return "", errors.New("an amount is out of range: give 0 to " + MostGrantUSD.String())
	}
	var given []string
	// This alone can fail, so it comes first.
	if g.USDC > 0 {
		if err := s.world.PayUSDC(g.To, g.USDC, market.CCTP); err != nil {
			return "", fmt.Errorf("%w: try again later", err)
		}
		given = append(given, fmt.Sprintf("%s USDC on Arbitrum", g.USDC))
	}
	if g.Gas {
		if wei := big.NewInt(int64(grantedGas) * weiPerQty); s.world.Chain().Balance(g.To).Cmp(wei) < 0 {
			s.world.Chain().SetBalance(g.To, wei)
		}
		s.FundHyperEVM(g.To)
		given = append(given, fmt.Sprintf("gas (at least %s ETH, and 1 HYPE)", grantedGas))
	}
	if g.PerpUSDC > 0 {
		given = append(given, s.grantOnHyperliquid(g))
	}
	words := strings.Join(given, ", ")
	s.tell("the faucet to %s: %s", g.To, words)
	return words, nil
}

func (s *Sandbox) grantOnHyperliquid(g Grant) string {
	s.tester(g.To).onMainnet = true
	if g.OnlyFirst && s.venue.Knows(g.To) {
		return "nothing on Hyperliquid, where it has had its first deposit"
	}
	s.venue.Credit(hyperliquid.Deposit{User: g.To, From: faucetWallet, MicroUSD: int64(g.PerpUSDC)})
	if g.To == s.world.Addresses().Account {
		s.flowsUSD += g.PerpUSDC
	}
	return fmt.Sprintf("%s USDC on Hyperliquid", g.PerpUSDC)
}
