//go:build !nosandbox

package main

import (
	"math"
	"os"
	"regexp"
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
	aim := strings.NewReplacer(public.Hyperliquid, access.HyperliquidURL, public.Node, access.RPCURL, public.Circle, access.CircleURL,
		setup.PublicOn(market.Mainnet).Hyperliquid, access.MainnetURL, "\\\n", "")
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
	// What the guide leaves to faucets and patience.
	before := map[string]func(){
		"keeper init account": func() {
			owner = s.addressOf(config.Key{Keystore: "owner.json"})
			s.fund(owner, 20)
			for range 2 {
				s.await("Circle's faucet", func() bool { return s.box.FundUSDC(owner, 20*market.Dollar) == nil })
			}
			s.box.FundGas(s.addressOf(s.settings().Keys.Keeper))
			wallet, account := common.Address{1}, s.settings().Account
			s.box.OpenOnMainnet(wallet)
			s.box.OpenOnMainnet(account)
			if err := s.box.SendFromFaucet(wallet, account, 5*market.Dollar); err != nil {
				t.Fatal(err)
			}
		},
		"keeper vault deposit": s.box.PassAMinute,
		"KEEPER_BAND_LOWER":    s.box.PassAMinute,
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
	stopKeeper, runs := func() {}, 0
	for _, command := range guideCommands(t, string(page), s.access) {
		for start, prepare := range before {
			if strings.HasPrefix(command, start) {
				prepare()
				delete(before, start)
			}
		}
		variables, isRun := strings.CutSuffix(command, "keeper run")
		if !isRun {
			s.follow(command)
			continue
		}
		stopKeeper()
		for variable := range strings.FieldsSeq(variables) {
			name, value, _ := strings.Cut(variable, "=")
			t.Setenv(name, value)
		}
		// The first run opens the position, and the second sells it for margin.
		runs++
		stopKeeper = s.runKeeperUntil("a trade and its margin", func(b sandbox.Books) bool {
			return len(b.Trades) == runs && len(b.Burns) == runs && b.InTransitUSD == 0 && math.Abs(b.FinalDeltaUSD) < 1
		}, "run")
	}

	books, held := s.books(), s.status(owner).Holder
	if len(before) > 0 || runs != 2 || books.Liquidations > 0 || books.Short != 0 || books.Spot != 0 || held.Shares != "0" ||
		math.Abs(45-books.CostUSD+books.FundingUSD-books.EndEquityUSD-held.USDC.Float()) > 0.1 || books.EndEquityUSD > 3 {
		t.Errorf("with %d steps not reached, the owner has %+v: %+v", len(before), held, books)
	}
}

func (s *site) follow(command string) {
	line, isOurs := strings.CutPrefix(command, "keeper ")
	addition, isAddition := strings.CutPrefix(command, "cat >> keeper.yaml <<'END'\n")
	switch {
	case line == "doctor":
		report := expect(s.T, 0, " 1 warn, 0 fail", line)
		if s.Log(report); !regexp.MustCompile(`warn +testnet credit`).MatchString(report) {
			s.Error("that is not the warning that the guide announces")
		}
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
