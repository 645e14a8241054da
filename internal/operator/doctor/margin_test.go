package doctor

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"slices"
	"strings"
	"testing"
	"time"

	"basiskeeper/config"
	"basiskeeper/internal/rehearsal/sandbox"
	"basiskeeper/internal/rehearsal/sandbox/hyperliquid"
	"basiskeeper/internal/rehearsal/sandbox/scenario"
	"basiskeeper/market"
)

func wantFindings(t *testing.T, o Options, want, words string) {
	t.Helper()
	if found, checks := findings(t, o); found != want || !strings.Contains(fmt.Sprint(checks), words) {
		t.Errorf("found %q, want %q with %q: %+v", found, want, words, slices.DeleteFunc(checks, func(c Check) bool { return c.Status == Skipped }))
	}
}

func TestHyperliquidsAndCirclesTroublesAreFoundBeforehand(t *testing.T) {
	for _, test := range []struct{ event, want, words string }{
		{"oi_cap", "warn open interest", "ETH is at its cap"},
		{"circle_fee, usd: 0.9", "", "Circle asks 0.9 USDC"},
		{"circle_fee, usd: 2.5", "warn circle fee", "raise margin.cctp_max_fee_usd"},
		{"circle_fee, usd: 5.5", "fail circle fee", "set-limits --transfer-fee"},
		{"circle_down", "unreachable circle fee", "HTTP 503"},
		{"account_channels_refused", "warn stream", "the venue refused a request"},
		{"stream_silent", "unreachable stream", "no book and mark"},
		{"stream_late, by: 6s", "warn lag", "the stream runs 6s behind"},
		{"stream_late, by: 4m", "unreachable stream", "no book and mark"},
		{"reads_frozen", "warn clock, unreachable stream", "its answers are that late"},
	} {
		t.Run(test.event, func(t *testing.T) {
			events, err := scenario.Parse([]byte("events: [{at: 0s, for: 1h, do: " + test.event + "}]"))
			if err != nil {
				t.Fatal(err)
			}
			box, o := start(t, sandbox.Options{Scenario: events})
			o.Clock.Go(func() { _ = box.Play(t.Context()) })
			wantFindings(t, o, test.want, test.words)
		})
	}
}

func TestAStreamThatDoesNotOpenIsFound(t *testing.T) {
	_, o := start(t, sandbox.Options{})
	refusing := httptest.NewServer(http.NotFoundHandler())
	defer refusing.Close()
	o.Config.Hyperliquid.StreamURL = config.Secret(strings.Replace(refusing.URL, "http", "ws", 1))
	wantFindings(t, o, "unreachable stream", "HTTP 404")
}

func TestReadsThatTrailTheStreamAreFound(t *testing.T) {
	_, o := start(t, sandbox.Options{})
	e := &exam{Options: o, c: &o.Config}
	defer e.close()
	e.checkHyperliquid(t.Context())
	now := o.Clock.Now()
	e.checkLag(t.Context(), heard{stamp: now.Add(time.Minute), arrived: now})
	if last := e.checks[len(e.checks)-1]; last.Status != Warn || !strings.Contains(last.Detail, "reads are 1m0s behind") {
		t.Errorf("got %+v", last)
	}
}

func TestAnUnquotedFeeIsAWarningUnlessCCTPIsUnused(t *testing.T) {
	_, o := start(t, sandbox.Options{})
	o.Config.Margin.CircleURL = ""
	wantFindings(t, o, "warn circle fee", "set margin.circle_url")
	o.Config.Margin.Route = market.Bridge2
	wantFindings(t, o, "", "will leave 1 USDC in the account")
}

func TestAnAccountWithNoKeyIsRefusedAtStart(t *testing.T) {
	box, o := start(t, sandbox.Options{})
	o.Quick = true
	for role, words := range map[hyperliquid.KeylessRole]string{hyperliquid.SubAccount: "is a sub-account", hyperliquid.NativeVault: "Hyperliquid's own vaults"} {
		box.SetRole(box.Access().Addresses.Account, role)
		wantFindings(t, o, "fail account", words)
	}
}

func TestTheTestnetsLimitsAreFoundBeforehand(t *testing.T) {
	for _, test := range []struct {
		capital     float64
		want, words string
	}{
		{1_000, "warn testnet credit", "unless it exists on Hyperliquid's mainnet"},
		{10_000, "warn testnet credit", "what is sent beyond that is lost"},
		{30_000, "warn margin tier, warn testnet credit", "run keeper init account --leverage 10}"},
		{300_000, "warn margin tier, warn testnet credit, warn band, warn vault bounds", "--leverage 3 and raise band.target above 0.250"},
	} {
		box, o := start(t, sandbox.Options{Network: market.Testnet, CapitalUSD: test.capital})
		a, c := box.Access().Addresses, &o.Config
		c.OneInch, c.Uniswap.Router, c.Uniswap.Quoter = config.OneInch{}, a.UniswapRouter, a.UniswapQuoter
		wantFindings(t, o, test.want, test.words)
	}
}
