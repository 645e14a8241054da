package config

import (
	"os"
	"regexp"
	"strings"
	"testing"

	"basiskeeper/market"
)

func documented(text string) map[string]string {
	defaults := map[string]string{}
	for _, row := range regexp.MustCompile("(?m)^\\| `([\\w.]+)` \\|([^|]*)\\|").FindAllStringSubmatch(text, -1) {
		for _, role := range []string{"keeper", "agent", "master"} {
			defaults[strings.Replace(row[1], "ROLE", role, 1)] = strings.Trim(row[2], " `")
		}
	}
	return defaults
}

func TestTheManualListsEveryKeyWithItsDefault(t *testing.T) {
	page, err := os.ReadFile("../docs/configuration.md")
	if err != nil {
		t.Fatal(err)
	}
	general, presets, _ := strings.Cut(string(page), "\n## Presets")
	onMainnet, onTestnet := documented(general), documented(presets)
	mainnet, testnet := Default(market.Mainnet, "ETH", 0), Default(market.Testnet, "ETH", 0)
	for i, s := range mainnet.settings() {
		listed, found := onMainnet[s.key]
		if delete(onMainnet, s.key); !found || listed != s.text() && (listed != "" || !s.field.IsZero()) {
			t.Errorf("%s is listed (%v) as %q, and defaults to %q", s.key, found, listed, s.text())
		}
		want := testnet.settings()[i].text()
		if _, isNumber := ranges[s.key]; !isNumber || want == s.text() {
			want = ""
		}
		if onTestnet[s.key] != want {
			t.Errorf("on the testnet, %s is listed as %q, want %q", s.key, onTestnet[s.key], want)
		}
	}
	if len(onMainnet) > 0 {
		t.Errorf("these are listed and are not settings: %v", onMainnet)
	}
}
