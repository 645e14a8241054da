package config

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"
	"unicode/utf16"

	"github.com/ethereum/go-ethereum/common"

	"basiskeeper/internal/input"
	"basiskeeper/market"
)

const (
	minimal = "hyperliquid: {url: 'http://127.0.0.1:1'}\narbitrum: {rpc_url: 'http://127.0.0.1:2'}\n"
	secret  = "4c0883a69102937d6231471b5dbb6204fe5129617082792ae468d01a3f362318"
)

func write(t *testing.T, dir, name, text string) string {
	t.Helper()
	path := filepath.Join(dir, name)
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func mustLoad(t *testing.T, text string) Config {
	t.Helper()
	c, err := Load(write(t, t.TempDir(), "keeper.yaml", text), Overrides{})
	if err != nil {
		t.Fatal(err)
	}
	return c
}

func TestEachLayerOutranksTheOneBelow(t *testing.T) {
	dir := t.TempDir()
	path := write(t, dir, "keeper.yaml", minimal+"mode: live\nlisten: :1\nlog: {level: warn, format: text}\n")
	t.Setenv("KEEPER_LISTEN", ":2")
	t.Setenv("KEEPER_LOG_LEVEL", "debug")
	t.Setenv("KEEPER_LOG_FORMAT", "")
	t.Setenv("KEEPER_KEYS_AGENT_HEX", secret)
	for _, foreign := range []string{"TESTDATA", "PORT", "PORT_9464_TCP_ADDR", "SERVICE_HOST", "ETH_SERVICE_PORT_HTTP", "ETH_PORT"} {
		t.Setenv("KEEPER_"+foreign, "x")
	}
	c, err := Load(path, Overrides{DryRun: true, Listen: ":3"})
	if err != nil {
		t.Fatal(err)
	}
	if c.Mode != DryRun || c.Listen != ":3" || c.Log != (Log{"debug", "text"}) || c.Keys.Agent.Hex != secret || c.Journal != filepath.Join(dir, "keeper.db") {
		t.Errorf("got %+v", c)
	}
	t.Setenv("KEEPER_ARBITRUM_RPC", secret)
	if _, err := Load(path, Overrides{DryRun: true}); err == nil || !strings.Contains(err.Error(), "did you mean KEEPER_ARBITRUM_RPC_URL?") {
		t.Errorf("a mistyped variable gave %v", err)
	}
}

func TestDefaultsFollowTheCoinThePlanAndTheBand(t *testing.T) {
	for text, want := range map[string][2]market.Bps{
		"":                     {40, 10},
		"coin: link":           {65, 10},
		"network: testnet":     {200, 10},
		"oneinch: {plan: dev}": {40, 10},
		"oneinch: {url: 'http://127.0.0.1:3', api_key: k}":                                       {70, 10},
		"oneinch: {url: 'http://127.0.0.1:3', api_key: k, plan: Business}":                       {45, 10},
		"band: {lower: 0.1, target: 0.2, upper: 0.5}":                                            {40, 0},
		"band:\n  lower: 0.1060\n  target: 0.1760\n  upper: 0.9900\n  rebalance_cost_bps: 7.5\n": {40, 7.5},
	} {
		c := mustLoad(t, minimal+text)
		if got := [2]market.Bps{c.Trade.BuyBudget, c.Band.RebalanceCost}; got != want {
			t.Errorf("%q: budget and K are %v, want %v", text, got, want)
		}
	}
}

func TestEncodingsAndUnquotedAddresses(t *testing.T) {
	text := minimal + "# é\nvault: 0x0000000000000000000000000000000000001e10\ntrade:\n  slice_usd: 25_000\n  buy_basis_min_usd: 1e3\n"
	wide := []byte{0xff, 0xfe}
	for _, unit := range utf16.Encode([]rune(text)) {
		wide = append(wide, byte(unit), byte(unit>>8))
	}
	for _, saved := range []string{text, "\ufeff" + text, strings.ReplaceAll(text, "\n", "\r\n"), string(wide), "---\n" + text + "---\n"} {
		c := mustLoad(t, saved)
		if c.Vault != common.HexToAddress("1e10") || c.Trade.Slice != 25_000*market.Dollar || c.Trade.BuyMinSize != 1_000*market.Dollar {
			t.Errorf("%q gave %v and %+v", saved, c.Vault, c.Trade)
		}
	}
}

func TestSecretsComeFromFilesBesideTheConfig(t *testing.T) {
	dir := t.TempDir()
	write(t, dir, "rpc", "\ufeffhttp://127.0.0.1:2/abc\r\n")
	path := write(t, dir, "keeper.yaml", "hyperliquid.url: http://127.0.0.1:1\narbitrum: {rpc_url_file: rpc}\nkeys: {agent: {file: absent}}")
	c, err := Load(path, Overrides{})
	if err != nil || c.Arbitrum.RPCURL != "http://127.0.0.1:2/abc" || c.Keys.Agent.File != filepath.Join(dir, "absent") {
		t.Fatalf("got %s, %s, %v", c.Arbitrum.RPCURL.Reveal(), c.Keys.Agent.File, err)
	}
	t.Setenv("KEEPER_ARBITRUM_RPC_URL", "http://127.0.0.1:4")
	if c, err = Load(path, Overrides{}); err != nil || c.Arbitrum.RPCURL != "http://127.0.0.1:4" {
		t.Errorf("the environment did not outrank the file: %v", err)
	}
}

func TestRefusalsNameTheKeyAndTheFix(t *testing.T) {
	const live = "mode: live\nallow_mainnet: true\nvault: 0x0000000000000000000000000000000000000001\n"
	for text, want := range map[string]string{
		"band: {traget: 0.2}":   "band.traget (line 3): is not a setting: did you mean band.target?",
		"slice_usd: 5":          "did you mean trade.slice_usd?",
		"trade: {buffer: 5}":    "did you mean trade.buffer_bps?",
		"guard: {depeg_bps: 5}": "did you mean guards?",
		"band: {policy: wide}":  "paper",
		"band: {policy: corridor, lower: 0.1, target: 0.2, upper: 0.6}": "the corridor sets its own walls",
		"band: {policy: corridor, adaptive: true}":                      "follows recent volatility already",
		"band: {policy: corridor, corridor: {step: 0}}":                 "from 0.002 to 0.05",
		"notify: {telegram: {chat_id: -100}}":                           "notify.telegram.token: is needed",
		"notify: {telegram: {token: '1:a', chat_id: 5}}":                "notify.telegram.url: is needed",
		"notify: {telegram: {token: 'bot1:a'}}":                         `without "bot"`,
		"notify: {telegram: {token: '1:a'}}":                            "notify.telegram.chat_id: is needed",
		"notify: {telegram: {chat_id: t.me/chat}}":                      "is not a chat's id",
		"notify: {slack_url: hooks.example/T0}":                         "is not a usable URL",
		"Coin: BTC":                                                     "did you mean coin?",
		"coin: ETH\ncoin: BTC":                                          "coin (line 3): is given again at line 4",
		"log.level: info\nlog: {level: warn}":                           "log.level (line 3): is given again",
		"band: 0.2":                                                     "band (line 3): is a section",
		"coin: [ETH, BTC]":                                              "coin (line 3): takes one value",
		"pace: {vault: 60}":                                             `pace.vault (line 3): "60" is not a duration`,
		"pace: {vault: 0}":                                              "from 10ms to 1h",
		"band: {lower: 0.1, target: 17.6, upper: 0.6}":                  "band.target (line 3): 17.6 looks like a percentage: write the fraction 0.176",
		"band: {target: 17.6%}":                                         "write the fraction 0.176",
		"trade: {buy_basis_budget_bps: 0.004}":                          "write 40, in basis points",
		"trade: {buy_basis_budget_bps: 0.4%}":                           "write 40, in basis points",
		"trade: {slice_usd: 10k}":                                       `trade.slice_usd (line 3): "10k" is not an amount in dollars`,
		"trade: {slice_usd: '10,000'}":                                  "is not an amount in dollars",
		"trade: {slice_usd: 1e30}":                                      "is not an amount in dollars",
		"trade: {emergency_budget_bps: 20}":                             "is under trade.sell_basis_budget_bps",
		"trade: {buffer_bps: 40}":                                       "leaves nothing",
		"band: {stress: .nan}":                                          "is not a number",
		"band: {stress: NaN}":                                           "is not a number",
		"arbitrum.token_decimals: 256":                                  "too large",
		"band: {lower: 0.1, target: 0.2}":                               "band.upper: is missing",
		"band: {lower: 0, target: 0, upper: 0}":                         "is missing or 0",
		"band: {lower: 0.3, target: 0.2, upper: 0.6}":                   "band.lower (line 3): 0.3 is not under band.target",
		"band: {lower: 0.1, target: 0.2, upper: 0.2}":                   "band.upper (line 3): 0.2 is not above",
		"band: {lower: 0.019, target: 0.2, upper: .6}":                  "not above 0.0196, where ETH is liquidated",
		"vault: 0x1234":                                                 "is not an address",
		"vault: 0xaf88d065e77c8cC2239327C5EDb3A432268e5832":             "checksum",
		"journal: caf\xe9.db":                                           "journal (line 3): holds a character of a legacy code page",
		"mode: paper":                                                   "write dry-run or live",
		"listen: 9464":                                                  "host:port",
		"coin: SOL":                                                     "arbitrum.token: is missing",
		"mode: live":                                                    "allow_mainnet: live mode on mainnet moves real money",
		"mode: live\nnetwork: testnet":                                  "vault: is missing",
		live:                                                            "keys.agent: is missing",
		live + "uniswap: {enabled: false}":                              "there is no spot route",
		live + "keys: {agent: {keystore: a.json}}":                      "keys.agent.password_file: is missing",
		live + "margin: {route: bridge2}":                               "keys.master: is missing",
		"keys: {agent: {file: a, hex: b}}":                              "more than one",
		"network: testnet\noneinch: {url: 'http://127.0.0.1:3'}":        "1inch serves no testnet",
		"oneinch: {api_key: a, api_key_file: b}":                        "keep one",
		"oneinch: {url: 'http://127.0.0.1:3/${KEY}'}":                   "not expanded",
		"---\ncoin: BTC":                                                "second YAML document",
		"log:\n\tlevel: info":                                           "line 4 is not valid YAML",
	} {
		_, err := Load(write(t, t.TempDir(), "keeper.yaml", minimal+text), Overrides{})
		if !input.IsError(err) || !strings.Contains(err.Error(), want) {
			t.Errorf("%q gave %v, want %q", text, err, want)
		}
	}
}

func TestADryRunNeedsLittle(t *testing.T) {
	const venue = "hyperliquid: {url: 'http://127.0.0.1:1'}\n"
	mustLoad(t, venue+"network: testnet")
	mustLoad(t, venue+"oneinch: {url: 'http://127.0.0.1:3', api_key: k}")
	for text, want := range map[string]string{
		"":    "hyperliquid.url: is missing",
		venue: "give this or oneinch.url",
		venue + "network: testnet\nvault: 0x0000000000000000000000000000000000000001": "arbitrum.rpc_url: is missing",
	} {
		path := write(t, t.TempDir(), "keeper.yaml", text)
		if _, err := Load(path, Overrides{}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q gave %v, want %q", text, err, want)
		}
		if _, err := LoadPartial(path); err != nil {
			t.Errorf("%q is incomplete, not wrong: %v", text, err)
		}
	}
}

func TestAllFaultsComeAtOnce(t *testing.T) {
	_, err := Load(write(t, t.TempDir(), "keeper.yaml", minimal+"con: ETH\npace: {vault: 5}\nband: {stress: 50}"), Overrides{})
	if err == nil || !strings.Contains(err.Error(), "3 settings are wrong") {
		t.Errorf("got %v", err)
	}
}

func TestAMisplacedSecretIsNeverRepeated(t *testing.T) {
	texts := []string{secret, secret + ": x", "coin: *" + secret, "coin: !" + secret + "! x", "oneinch.api_key_file: x" + secret}
	for _, key := range knownKeys() {
		texts = append(texts, key+": 0x"+secret, key+": 'htps://host/"+secret+" '")
	}
	for _, text := range texts {
		if _, err := Load(write(t, t.TempDir(), "keeper.yaml", text), Overrides{}); err == nil || strings.Contains(err.Error(), secret[:12]) {
			t.Errorf("%q gave %v", text, err)
		}
	}
}

func TestMarshalIsReadBack(t *testing.T) {
	c := mustLoad(t, minimal+"coin: BTC")
	c.Mode, c.AllowMainnet, c.Vault = Live, true, common.HexToAddress("1e10")
	c.Keys = Keys{Keeper: Key{Hex: secret}, Agent: Key{Keystore: "/a b/#c.json", Password: " null: # "}, Master: Key{Keystore: "/m", Password: "null"}}
	c.OneInch.URL, c.OneInch.APIKey = "http://127.0.0.1:3", "007"
	c.Uniswap.Via, c.Margin.PermitName, c.Margin.CCTPTime = common.Address{}, "", 1500*time.Microsecond
	c.Band.Lower, c.Band.Target, c.Band.Upper = 0.1, 1.0/3, 0.6
	c.Guards.MinGas, c.Paper.Capital = 1, 123_456_789
	text, err := Marshal(c)
	if err != nil {
		t.Fatal(err)
	}
	if back := mustLoad(t, string(text)); back != c || strings.Contains(string(text), "lookback") {
		t.Errorf("read back %+v from\n%s", back, text)
	}
}

func TestEveryNumberHasARangeThatHoldsItsDefault(t *testing.T) {
	for _, network := range []market.Network{market.Mainnet, market.Testnet} {
		for coin := range presets {
			c := Default(network, coin, 30)
			var f faults
			if c.checkValues(&f); len(f.lines) > 0 {
				t.Errorf("%s on %s: %v", coin, network, f.lines)
			}
		}
	}
	for _, s := range new(Config).settings() {
		if _, bounded := ranges[s.key]; bounded != (s.field.CanInt() || s.field.CanUint() || s.field.CanFloat()) {
			t.Errorf("%s: has a range: %v", s.key, bounded)
		}
	}
}
