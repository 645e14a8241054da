// Package config turns a YAML file, the environment and flags into one validated value.
//
// No URL has a default: a keeper reaches only the hosts that its operator names.
package config

import (
	"time"

	"github.com/ethereum/go-ethereum/common"

	"basiskeeper/market"
	"basiskeeper/risk"
)

// Mode says whether the keeper signs and sends.
type Mode string

// The modes.
const (
	DryRun Mode = "dry-run"
	Live   Mode = "live"
)

// Config is every setting. The tags are the keys of the file.
type Config struct {
	Mode    Mode           `mapstructure:"mode"`
	Network market.Network `mapstructure:"network"`
	// AllowMainnet must be set for live mode on mainnet.
	AllowMainnet bool `mapstructure:"allow_mainnet"`
	// Sandbox says that the URLs reach a sandbox that poses as the network. It only labels the page and the reports.
	Sandbox bool   `mapstructure:"sandbox"`
	Coin    string `mapstructure:"coin"`
	// Vault and Account may be left out in a dry run. Account defaults to the one that the vault is bound to.
	Vault   common.Address `mapstructure:"vault"`
	Account common.Address `mapstructure:"account"`

	// Journal is the live journal. A dry run keeps its own beside it: see JournalPath.
	Journal string `mapstructure:"journal"`
	Listen  string `mapstructure:"listen"`
	// ControlSocket is empty for one beside the journal.
	ControlSocket string `mapstructure:"control_socket"`

	Log         Log         `mapstructure:"log"`
	Keys        Keys        `mapstructure:"keys"`
	Arbitrum    Arbitrum    `mapstructure:"arbitrum"`
	Hyperliquid Hyperliquid `mapstructure:"hyperliquid"`
	OneInch     OneInch     `mapstructure:"oneinch"`
	Uniswap     Uniswap     `mapstructure:"uniswap"`
	Margin      Margin      `mapstructure:"margin"`
	Band        Band        `mapstructure:"band"`
	Trade       Trade       `mapstructure:"trade"`
	Guards      Guards      `mapstructure:"guards"`
	Pace        Pace        `mapstructure:"pace"`
	Paper       Paper       `mapstructure:"paper"`
	Notify      Notify      `mapstructure:"notify"`
}

// Log says how the keeper writes its log.
type Log struct {
	// Level is debug, info, warn or error. Format is json or text.
	Level  string `mapstructure:"level"`
	Format string `mapstructure:"format"`
}

// Keys are the keeper's three keys. Master is optional: without it margin cannot be withdrawn.
type Keys struct {
	Keeper Key `mapstructure:"keeper"`
	Agent  Key `mapstructure:"agent"`
	Master Key `mapstructure:"master"`
}

// Key says where one private key is: in an encrypted keystore, in a file of hex, or given in the environment.
type Key struct {
	Keystore     string `mapstructure:"keystore"`
	PasswordFile string `mapstructure:"password_file"`
	Password     Secret `mapstructure:"password"`
	File         string `mapstructure:"file"`
	Hex          Secret `mapstructure:"hex"`
}

// IsSet reports whether the key has a source.
func (k Key) IsSet() bool { return k.Keystore != "" || k.File != "" || k.Hex != "" }

// Arbitrum is the node, and the contracts that the vault does not name itself.
type Arbitrum struct {
	RPCURL Secret `mapstructure:"rpc_url"`
	// FallbackRPCURLs are further nodes, with commas between: see NodeURLs.
	FallbackRPCURLs Secret `mapstructure:"fallback_rpc_urls"`
	TipWei          uint64 `mapstructure:"tip_wei"`

	// USDC to SequencerFeed are what a vault is deployed with and checked against.
	USDC          common.Address `mapstructure:"usdc"`
	Token         common.Address `mapstructure:"token"`
	TokenDecimals uint8          `mapstructure:"token_decimals"`
	TokenFeed     common.Address `mapstructure:"token_feed"`
	PerpFeed      common.Address `mapstructure:"perp_feed"`
	SequencerFeed common.Address `mapstructure:"sequencer_feed"`

	// ETHFeed values gas and USDCFeed shows a depeg.
	ETHFeed  common.Address `mapstructure:"eth_feed"`
	USDCFeed common.Address `mapstructure:"usdc_feed"`

	// A feed is stale at its own maximum age, or else at FeedMaxAge, or else soon after its heartbeat. Zero is not set.
	FeedMaxAge      time.Duration `mapstructure:"feed_max_age"`
	TokenFeedMaxAge time.Duration `mapstructure:"token_feed_max_age"`
	PerpFeedMaxAge  time.Duration `mapstructure:"perp_feed_max_age"`
	ETHFeedMaxAge   time.Duration `mapstructure:"eth_feed_max_age"`
	USDCFeedMaxAge  time.Duration `mapstructure:"usdc_feed_max_age"`
}

// Hyperliquid is the perp venue. StreamURL defaults to /ws under URL.
type Hyperliquid struct {
	URL       Secret `mapstructure:"url"`
	StreamURL Secret `mapstructure:"stream_url"`
}

// OneInch is the first spot route. It is on when URL is set.
type OneInch struct {
	URL     Secret `mapstructure:"url"`
	APIKey  Secret `mapstructure:"api_key"`
	Version string `mapstructure:"version"`
	Plan    string `mapstructure:"plan"`
	// ExcludedProtocols is a comma-separated list of liquidity sources that no route may use.
	ExcludedProtocols string         `mapstructure:"excluded_protocols"`
	Router            common.Address `mapstructure:"router"`
}

// Uniswap is the second spot route. It needs the node.
type Uniswap struct {
	Enabled bool `mapstructure:"enabled"`
	// FallbackOnly asks Uniswap only when 1inch does not serve. Otherwise both are asked, and the better net quote wins.
	FallbackOnly bool `mapstructure:"fallback_only"`

	Router common.Address `mapstructure:"router"`
	Quoter common.Address `mapstructure:"quoter"`
	// Fee is the tier of the token's pool in millionths. With Via, that pool pays Via, and a second of tier ViaFee pays USDC.
	Fee    uint32         `mapstructure:"fee"`
	Via    common.Address `mapstructure:"via"`
	ViaFee uint32         `mapstructure:"via_fee"`
}

// AutoRoute follows the route that the venue prefers.
const AutoRoute market.MarginRoute = "auto"

// Margin is how USDC travels between the vault and the account.
type Margin struct {
	Route market.MarginRoute `mapstructure:"route"`
	// CCTPTime and BridgeTime are each route's usual time. A transfer is overdue at twice that.
	CCTPTime   time.Duration `mapstructure:"cctp_time"`
	BridgeTime time.Duration `mapstructure:"bridge_time"`
	// CircleURL is the API that quotes a deposit's fee. CCTPMaxFee is allowed instead while there is no quote.
	CircleURL  Secret     `mapstructure:"circle_url"`
	CCTPMaxFee market.USD `mapstructure:"cctp_max_fee_usd"`

	Messenger common.Address `mapstructure:"cctp_messenger"`
	Forwarder common.Address `mapstructure:"cctp_forwarder"`
	// Bridge is Bridge2, or zero where it cannot take the vault's USDC. The name and version are of that token's permit.
	Bridge        common.Address `mapstructure:"bridge"`
	PermitName    string         `mapstructure:"permit_name"`
	PermitVersion string         `mapstructure:"permit_version"`
}

// BandPolicy says where trades land, and what moves the boundaries.
type BandPolicy string

// The policies.
const (
	// PaperPolicy resets alpha to one target from either side.
	PaperPolicy BandPolicy = "paper"
	// CorridorPolicy holds alpha between two walls that follow volatility, funding and costs.
	CorridorPolicy BandPolicy = "corridor"
)

// Band is the band, or how it is calibrated when Lower, Target and Upper are left out.
type Band struct {
	Lower  float64 `mapstructure:"lower"`
	Target float64 `mapstructure:"target"`
	Upper  float64 `mapstructure:"upper"`
	// RebalanceCost is K. It defaults to 0 for a fixed band.
	RebalanceCost market.Bps `mapstructure:"rebalance_cost_bps"`

	Lookback time.Duration `mapstructure:"lookback"`
	Stress   float64       `mapstructure:"stress"`
	Drift    risk.Drift    `mapstructure:"drift"`
	MaxStep  float64       `mapstructure:"max_step"`
	Adaptive bool          `mapstructure:"adaptive"`

	Dwell         time.Duration `mapstructure:"dwell"`
	CalmRange     float64       `mapstructure:"calm_range"`
	Opportunistic bool          `mapstructure:"opportunistic"`

	// Policy is the paper's when it is empty.
	Policy   BandPolicy `mapstructure:"policy"`
	Corridor Corridor   `mapstructure:"corridor"`
}

// Corridor shapes the walls of CorridorPolicy.
type Corridor struct {
	// The margin must survive a log rise of Z sigmas in three hours, and of at least Floor.
	Z     float64 `mapstructure:"z"`
	Floor float64 `mapstructure:"floor"`
	// Step is how far inside its wall a trade lands, and Widen multiplies the corridor's width.
	Step  float64 `mapstructure:"step"`
	Widen float64 `mapstructure:"widen"`
}

// IsFixed reports whether the band is set by hand.
func (b Band) IsFixed() bool { return b.Target != 0 }

// Trade bounds the size and cost of trades.
type Trade struct {
	BuyBudget       market.Bps `mapstructure:"buy_basis_budget_bps"`
	SellBudget      market.Bps `mapstructure:"sell_basis_budget_bps"`
	EmergencyBudget market.Bps `mapstructure:"emergency_budget_bps"`
	BuyMinSize      market.USD `mapstructure:"buy_basis_min_usd"`
	SellMinSize     market.USD `mapstructure:"sell_basis_min_usd"`
	Buffer          market.Bps `mapstructure:"buffer_bps"`
	Slice           market.USD `mapstructure:"slice_usd"`
	// SliceGap lets the pool refill between slices of a trade that can wait.
	SliceGap       time.Duration `mapstructure:"slice_gap"`
	CashBuffer     float64       `mapstructure:"cash_buffer"`
	RedemptionWait time.Duration `mapstructure:"redemption_wait"`
}

// Guards are the thresholds past which no risk is added.
type Guards struct {
	PriceAge                time.Duration `mapstructure:"price_age"`
	MarkDivergence          market.Bps    `mapstructure:"mark_divergence_bps"`
	Depeg                   market.Bps    `mapstructure:"depeg_bps"`
	MinGas                  market.Qty    `mapstructure:"min_gas_eth"`
	AgentNotice             time.Duration `mapstructure:"agent_notice"`
	ReservedRequests        int64         `mapstructure:"reserved_requests"`
	DailyTurnover           float64       `mapstructure:"daily_turnover"`
	DailyCost               market.Bps    `mapstructure:"daily_cost_bps"`
	NegativeFundingFor      time.Duration `mapstructure:"negative_funding_for"`
	UnwindOnNegativeFunding bool          `mapstructure:"unwind_on_negative_funding"`
	// IgnoreCarry opens the carry gate: spot is bought even while funding is not expected to pay.
	IgnoreCarry bool `mapstructure:"ignore_carry"`
}

// Pace is how often things are done while nothing is under way.
type Pace struct {
	Account time.Duration `mapstructure:"account"`
	Vault   time.Duration `mapstructure:"vault"`
	Report  time.Duration `mapstructure:"report"`
	Quote   time.Duration `mapstructure:"quote"`
	Sample  time.Duration `mapstructure:"sample"`
	// Drain is how long a stop waits for spot and short to be brought together.
	Drain time.Duration `mapstructure:"drain"`
}

// Paper is for a dry run without a vault.
type Paper struct {
	Capital market.USD `mapstructure:"capital_usd"`
}
