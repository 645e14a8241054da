//go:build !nosandbox

package main

import (
	"math"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/ethereum/go-ethereum/common"

	"basiskeeper/config"
	"basiskeeper/internal/operator/keys"
	"basiskeeper/internal/operator/setup"
	"basiskeeper/internal/rehearsal/sandbox"
	"basiskeeper/market"
)

// guideCommands returns the page's shell commands, a here-document counting as one, aimed at the sandbox.
func guideCommands(t *testing.T, page string, access sandbox.Access) (commands []string) {
	public := setup.PublicOn(market.Testnet)
	aim := strings.NewReplacer(public.Hyperliquid, access.HyperliquidURL, public.Node, access.RPCURL, "\\\n", "")
	for _, block := range regexp.MustCompile("(?s)```sh\n(.*?)```").FindAllStringSubmatch(page, -1) {
		script := aim.Replace(block[1])
		if strings.Count(script, "://") != strings.Count(script, "http://127.0.0.1:") {
			t.Fatalf("this would reach beyond the sandbox:\n%s", script)
		}
		commands = append(commands, regexp.MustCompile(`cat (?s:.*?)\nEND|.+`).FindAllString(script, -1)...)
	}
	return commands
}

func (s *site) addressOf(key config.Key) common.Address {
	address, err := keys.AddressOf(key)
	if err != nil {
		s.Fatal(err)
	}
	return address
}

func TestTheTestnetGuideFromInitToUnwind(t *testing.T) {
	page, err := os.ReadFile("../../docs/testnet.md")
	if err != nil {
		t.Fatal(err)
	}
	s := newSite(t, sandbox.Options{Network: market.Testnet, Bare: true})
	var owner common.Address
	// What the guide leaves to faucets, the market and patience.
	before := map[string]func(){
		"keeper init account": func() {
			owner = s.addressOf(config.Key{Keystore: "owner.json"})
			s.fund(owner, 1200)
			s.box.FundGas(s.addressOf(s.settings().Keys.Keeper))
			s.box.FundAccount(s.settings().Account)
		},
		"keeper unwind": func() {
			if err := s.box.Play(t.Context()); err != nil {
				t.Fatal(err)
			}
			s.await("a rebalance", func() bool {
				books := s.books()
				sold := slices.ContainsFunc(books.Trades, func(trade sandbox.Trade) bool { return trade.Side == market.SellBasis })
				return sold && books.MinAlpha < 0.17 && books.FinalAlpha > 0.19 && s.box.Settled()
			})
		},
		"keeper vault redeem": func() {
			s.await("the unwind", func() bool {
				status := s.status(owner)
				return status.Status == "open" && status.Spot == 0 && status.TotalAssets-status.Cash < market.Dollar
			})
		},
		"keeper vault claim": func() {
			s.await("the queue", func() bool { return s.status(owner).Holder.QueuedShares == "0" })
		},
	}
	for _, command := range guideCommands(t, string(page), s.access) {
		for start, prepare := range before {
			if strings.HasPrefix(command, start) {
				prepare()
				delete(before, start)
			}
		}
		s.follow(command)
	}

	books, held := s.books(), s.status(owner).Holder
	if len(before) > 0 || books.Liquidations > 0 || books.Short != 0 || books.Spot != 0 || held.Shares != "0" ||
		math.Abs(1010-books.CostUSD+books.FundingUSD-books.EndEquityUSD-held.USDC.Float()) > 1 || books.EndEquityUSD > 3 {
		t.Errorf("with %d steps not reached, the owner has %+v: %+v", len(before), held, books)
	}
}

func (s *site) follow(command string) {
	line, isOurs := strings.CutPrefix(command, "keeper ")
	addition, isAddition := strings.CutPrefix(command, "cat >> keeper.yaml <<'END'\n")
	switch {
	case line == "run":
		s.runKeeper(line)
	case strings.HasPrefix(line, "doctor"):
		s.Log(expect(s.T, 0, " 0 warn, 0 fail", line))
	case isOurs:
		s.Log(expect(s.T, 0, "", line))
	case isAddition:
		text, _ := os.ReadFile("keeper.yaml")
		saveFile(s.T, "keeper.yaml", string(text)+strings.TrimSuffix(addition, "END"))
	case strings.HasPrefix(command, "openssl rand -hex 24 > "):
		saveFile(s.T, strings.Fields(command)[5], strings.Repeat("5e", 24)+"\n")
	default:
		s.Fatalf("the test cannot follow %q", command)
	}
}
