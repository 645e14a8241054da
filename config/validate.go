package config

import (
	"math"
	"net"
	"net/url"
	"reflect"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/ethereum/go-ethereum/common"

	"basiskeeper/market"
	"basiskeeper/risk"
	"basiskeeper/venues/oneinch"
)

// Validate names every setting that is wrong, or that the mode needs and lacks.
func (c Config) Validate() error {
	var f faults
	c.checkValues(&f)
	c.checkNeeds(&f)
	return f.err("the configuration")
}

// ValidatePartial names every setting that is wrong, and none that is only missing.
func (c Config) ValidatePartial() error {
	var f faults
	c.checkValues(&f)
	return f.err("the configuration")
}

// ranges bounds the numbers, in each one's own spelling. They catch a wrong unit; they do not make a value wise.
var ranges = map[string][2]string{
	"arbitrum.tip_wei": {"0", "1000000000000"}, "arbitrum.token_decimals": {"1", "18"}, "arbitrum.feed_max_age": {"1m", "30d"},
	"arbitrum.token_feed_max_age": {"1m", "30d"}, "arbitrum.perp_feed_max_age": {"1m", "30d"},
	"arbitrum.eth_feed_max_age": {"1m", "30d"}, "arbitrum.usdc_feed_max_age": {"1m", "30d"},
	"uniswap.fee": {"100", "100000"}, "uniswap.via_fee": {"0", "100000"},
	"margin.cctp_time": {"1ms", "1d"}, "margin.bridge_time": {"1ms", "1d"}, "margin.cctp_max_fee_usd": {"0", "1000"},

	"band.lower": {"0", "0.99"}, "band.target": {"0", "0.99"}, "band.upper": {"0", "0.99"}, "band.rebalance_cost_bps": {"0", "10000"},
	"band.lookback": {"2d", "7300d"}, "band.stress": {"0.1", "10"}, "band.max_step": {"0.001", "0.5"},
	"band.dwell": {"0s", "90d"}, "band.calm_range": {"0", "0.99"},
	"band.corridor.z": {"1", "50"}, "band.corridor.floor": {"0.02", "2"}, "band.corridor.step": {"0.002", "0.05"}, "band.corridor.widen": {"0.1", "10"},

	"trade.buy_basis_budget_bps": {"1", "2000"}, "trade.sell_basis_budget_bps": {"1", "2000"}, "trade.emergency_budget_bps": {"1", "2000"},
	"trade.buy_basis_min_usd": {"10", "1000000000"}, "trade.sell_basis_min_usd": {"10", "1000000000"}, "trade.slice_usd": {"20", "1000000000"},
	"trade.buffer_bps": {"0", "1000"}, "trade.slice_gap": {"0s", "1h"}, "trade.cash_buffer": {"0", "0.5"}, "trade.redemption_wait": {"0s", "90d"},

	"guards.price_age": {"1s", "1h"}, "guards.mark_divergence_bps": {"1", "10000"}, "guards.depeg_bps": {"1", "10000"},
	"guards.min_gas_eth": {"0", "10"}, "guards.agent_notice": {"0s", "180d"}, "guards.reserved_requests": {"0", "1000000"},
	"guards.daily_turnover": {"0.01", "100"}, "guards.daily_cost_bps": {"1", "10000"}, "guards.negative_funding_for": {"1h", "365d"},

	"pace.account": {"10ms", "10m"}, "pace.vault": {"10ms", "1h"}, "pace.report": {"100ms", "7d"},
	"pace.quote": {"10ms", "1d"}, "pace.sample": {"10ms", "1d"}, "pace.drain": {"1s", "1h"},
	"paper.capital_usd": {"20", "10000000000"}, "notify.heartbeat_every": {"10ms", "1d"},
}

var choices = map[string][]string{
	"mode":         {string(DryRun), string(Live)},
	"network":      {string(market.Mainnet), string(market.Testnet)},
	"log.level":    {"debug", "info", "warn", "error"},
	"log.format":   {"json", "text"},
	"margin.route": {string(AutoRoute), string(market.CCTP), string(market.Bridge2)},
	"band.drift":   {string(risk.ZeroDrift), string(risk.SampleDrift)},
	"band.policy":  {string(PaperPolicy), string(CorridorPolicy)},
}

var (
	coinName       = regexp.MustCompile(`^[A-Za-z0-9]{1,16}$`)
	oneInchVersion = regexp.MustCompile(`^v\d+\.\d+$`)
)

// checkValues finds the settings that are wrong as they stand.
func (c *Config) checkValues(f *faults) {
	for _, s := range c.settings() {
		mayBeUnset := strings.HasSuffix(s.key, "feed_max_age") || c.Band.Policy != CorridorPolicy && strings.HasPrefix(s.key, "band.corridor.") ||
			s.key == "notify.heartbeat_every" && c.Notify.HeartbeatURL == ""
		if mayBeUnset && s.field.IsZero() || s.key == "band.policy" && c.Band.Policy == "" {
			continue
		}
		if bounds, bounded := ranges[s.key]; bounded {
			s.checkRange(f, bounds)
		}
		if allowed, limited := choices[s.key]; limited && !slices.Contains(allowed, s.text()) {
			f.add(s.key, "%s is not a choice: write %s", quoted(s.text()), strings.Join(allowed, " or "))
		}
	}
	if !coinName.MatchString(c.Coin) {
		f.add("coin", "%s is not a coin: write Hyperliquid's name for it, such as ETH", quoted(c.Coin))
	}
	if c.Journal == "" {
		f.add("journal", "is empty: give a path, such as keeper.db")
	}
	if _, port, err := net.SplitHostPort(c.Listen); err != nil || !isPort(port) {
		f.add("listen", "%s is not an address to listen on: write host:port, such as 127.0.0.1:9464", quoted(c.Listen))
	}
	c.Arbitrum.checkNodes(f)
	checkURL(f, "margin.circle_url", c.Margin.CircleURL, "https", "http")
	checkURL(f, "hyperliquid.url", c.Hyperliquid.URL, "https", "http")
	checkURL(f, "hyperliquid.stream_url", c.Hyperliquid.StreamURL, "wss", "ws")
	c.checkOneInch(f)
	c.Notify.check(f)
	c.checkBand(f)
	c.checkTrade(f)
	for _, key := range c.Keys.named() {
		key.check(f)
	}
	if c.Uniswap.Via != (common.Address{}) && c.Uniswap.ViaFee == 0 {
		f.add("uniswap.via_fee", "is needed with uniswap.via: give the second pool's tier, such as 500")
	}
}

func isPort(text string) bool {
	_, err := strconv.ParseUint(text, 10, 16)
	return err == nil
}

func (s setting) number() float64 { return s.field.Convert(reflect.TypeFor[float64]()).Float() }

func (s setting) checkRange(f *faults, bounds [2]string) {
	bound := func(text string) float64 {
		limit := setting{field: reflect.New(s.field.Type()).Elem()}
		if limit.set(text) != nil {
			return math.NaN()
		}
		return limit.number()
	}
	// No cost is as small as a tenth of a basis point, while every likely fraction is.
	const leastBps = 0.1
	n, least, most := s.number(), bound(bounds[0]), bound(bounds[1])
	switch kind := s.field.Type(); {
	case kind == reflect.TypeFor[market.Bps]() && n > 0 && n < leastBps:
		f.add(s.key, "%s looks like a fraction: write %.6g, in basis points", s.text(), n*1e4)
	case n >= least && n <= most:
	case kind == reflect.TypeFor[float64]() && most < 1 && n > 1 && n/100 <= most:
		f.add(s.key, "%s looks like a percentage: write the fraction %.6g", s.text(), n/100)
	default:
		f.add(s.key, "%s is out of range: write from %s to %s", quoted(s.text()), bounds[0], bounds[1])
	}
}

func checkURL(f *faults, key string, value Secret, schemes ...string) {
	if value == "" {
		return
	}
	parsed, err := url.Parse(value.Reveal())
	switch {
	case strings.Contains(value.Reveal(), "${"):
		f.add(key, "holds ${…}, which is not expanded: set %s to the whole URL", envName(key))
	case err != nil || parsed.Hostname() == "" || !slices.Contains(schemes, parsed.Scheme) || strings.ContainsAny(value.Reveal(), " <>"):
		f.add(key, "is not a usable URL: start it with %s:// and a host, and leave no space in it", schemes[0])
	}
}

func (c *Config) checkOneInch(f *faults) {
	o := &c.OneInch
	if o.URL != "" && c.Network == market.Testnet {
		f.add("oneinch.url", "1inch serves no testnet: remove it, and trade through the router that keeper vault deploy makes")
	}
	checkURL(f, "oneinch.url", o.URL, "https", "http")
	if _, err := oneinch.PlanNamed(o.Plan); err != nil {
		var names []string
		for _, plan := range oneinch.Plans() {
			names = append(names, plan.Name)
		}
		f.add("oneinch.plan", "%s is not a plan: write %s", quoted(o.Plan), strings.Join(names, " or "))
	}
	if !oneInchVersion.MatchString(o.Version) {
		f.add("oneinch.version", "%s is not a version: write it as %s", quoted(o.Version), oneinch.DefaultVersion)
	}
	if strings.ContainsFunc(o.APIKey.Reveal(), func(r rune) bool { return r <= ' ' || r > '~' || r == '{' }) {
		f.add("oneinch.api_key", `holds a space or a character that no key has: give the key alone, without "Bearer" or ${…}`)
	}
}

func (c *Config) checkBand(f *faults) {
	b := &c.Band
	_, given := f.origin["band.target"]
	if b.Policy == CorridorPolicy && b.IsFixed() {
		f.add("band.policy", "the corridor sets its own walls: leave out band.lower, band.target and band.upper, or choose %s", PaperPolicy)
	}
	if b.Policy == CorridorPolicy && b.Adaptive {
		f.add("band.adaptive", "the corridor's lower wall follows recent volatility already: leave this out")
	}
	if f.has("band.lower", "band.target", "band.upper") || b.Lower == 0 && b.Target == 0 && b.Upper == 0 && !given {
		return
	}
	for i, level := range []float64{b.Lower, b.Target, b.Upper} {
		if level == 0 {
			f.add("band."+[]string{"lower", "target", "upper"}[i], "is missing or 0: give lower, target and upper together, or none of them to have the band calibrated")
		}
	}
	if f.has("band.lower", "band.target", "band.upper") {
		return
	}
	if b.Lower >= b.Target {
		f.add("band.lower", "%g is not under band.target, %g: keep lower < target < upper", b.Lower, b.Target)
	}
	if b.Upper <= b.Target {
		f.add("band.upper", "%g is not above band.target, %g: keep lower < target < upper", b.Upper, b.Target)
	}
	// Other coins, and the tiers of large positions, are left to the doctor, who asks the venue.
	if preset, known := MarketPreset(c.Coin); known {
		if liquidation := market.LiquidationAlpha(0.5 / float64(preset.MaxLeverage)); b.Lower <= liquidation {
			f.add("band.lower", "%g is not above %.4f, where %s is liquidated: raise it, for instance to %g", b.Lower, liquidation, c.Coin, preset.Band.Lower)
		}
	}
}

func (c *Config) checkTrade(f *faults) {
	t := &c.Trade
	if t.EmergencyBudget < t.SellBudget && !f.has("trade.sell_basis_budget_bps") {
		f.add("trade.emergency_budget_bps", "%g is under trade.sell_basis_budget_bps, %g: an emergency must be allowed to cost at least as much", t.EmergencyBudget, t.SellBudget)
	}
	if t.Buffer >= min(t.BuyBudget, t.SellBudget) && !f.has("trade.buy_basis_budget_bps", "trade.sell_basis_budget_bps") {
		f.add("trade.buffer_bps", "%g leaves nothing of a budget of %g: lower it, or raise the budget", t.Buffer, min(t.BuyBudget, t.SellBudget))
	}
}

func (k namedKey) check(f *faults) {
	sources := slices.DeleteFunc([]string{k.Keystore, k.File, k.Hex.Reveal()}, func(source string) bool { return source == "" })
	switch {
	case len(sources) > 1:
		f.add(k.name, "has more than one of keystore, file and hex, in the file and the environment together: keep one")
	case k.PasswordFile != "" && k.Password != "":
		f.add(k.name+".password", "is given together with password_file: keep one")
	case k.Keystore == "" && (k.PasswordFile != "" || k.Password != ""):
		f.add(k.name+".keystore", "is missing, though a password is given: name the keystore, or remove the password")
	}
}

// checkNeeds finds what the mode needs and lacks.
func (c *Config) checkNeeds(f *faults) {
	need := func(key string, missing bool, why string) {
		if missing && !f.has(key+fileSuffix) {
			f.add(key, "is missing: %s", why)
		}
	}
	var none common.Address
	live, hasVault, hasNode := c.Mode == Live, c.Vault != none, c.Arbitrum.RPCURL != "" || f.has("arbitrum.rpc_url", "arbitrum.rpc_url_file")
	hasOneInch := c.OneInch.URL != "" || f.has("oneinch.url", "oneinch.url_file")
	hasUniswap := c.Uniswap.Enabled && c.Uniswap.Router != none && c.Uniswap.Quoter != none
	mainnet := c.Network != market.Testnet

	need("hyperliquid.url", c.Hyperliquid.URL == "", "give the venue's API; docs/configuration.md names the public ones")
	need("arbitrum.rpc_url", !hasNode && (live || hasVault), "a vault is reached through an Arbitrum node; give its URL")
	need("arbitrum.rpc_url", mainnet && !hasNode && !hasOneInch, "spot quotes come from Uniswap through a node, or from 1inch; give this or oneinch.url")
	need("arbitrum.token", c.Arbitrum.Token == none && (mainnet || hasVault) && !f.has("coin"), "there is no preset token for this coin and network; give its address, with token_decimals and token_feed")
	need("oneinch.router", c.OneInch.URL != "" && mainnet && c.OneInch.Router == none, "give the router that 1inch's calldata is for")
	if !hasOneInch && !hasUniswap && (mainnet || hasVault) && !f.has("uniswap.router", "uniswap.quoter") {
		f.add("uniswap", "there is no spot route: enable it with a router and a quoter, or on mainnet give oneinch.url")
	}
	if !live {
		return
	}
	if mainnet && !c.AllowMainnet {
		f.add("allow_mainnet", "live mode on mainnet moves real money: set it to true once docs/going-live.md is done, or use --dry-run")
	}
	need("vault", !hasVault, "live mode needs one; keeper vault deploy makes it")
	for _, key := range c.Keys.named() {
		need(key.name, !key.IsSet() && key.Key != &c.Keys.Master, "live mode signs with it; give its keystore or file, or set "+envName(key.name+".hex"))
		need(key.name+".password_file", key.Keystore != "" && key.PasswordFile == "" && key.Password == "", "give the keystore's password in a file, or set "+envName(key.name+".password"))
	}
	if c.Margin.Route == market.Bridge2 {
		need("keys.master", !c.Keys.Master.IsSet(), "Bridge2 needs it; give it, or set margin.route to cctp")
		need("margin.bridge", c.Margin.Bridge == none, "give Bridge2's address, or set margin.route to cctp")
	}
}
