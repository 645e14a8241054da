package config

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/ethereum/go-ethereum/common"
)

func TestRecordKeepsTheRestOfAnyLayout(t *testing.T) {
	const note = "# my note"
	address := common.HexToAddress("1e10")
	for _, text := range []string{
		note + "\n\ncoin: BTC\n\narbitrum:\n  tip_wei: 7",
		"\ufeff" + note + "\r\ncoin: BTC\r\narbitrum: {tip_wei: 7}\r\n",
		"vault: " + note + "\ncoin: BTC\narbitrum:\n  token:\n  tip_wei: 7\n",
		note + "\n" + `{"coin": "BTC", "arbitrum": {"tip_wei": 7}}`,
		note + "\ncoin: BTC\narbitrum.tip_wei: 7\n...\n",
	} {
		dir := t.TempDir()
		real, link := write(t, dir, "real.yaml", text), filepath.Join(dir, "keeper.yaml")
		if err := os.Symlink(real, link); err != nil {
			t.Fatal(err)
		}
		if err := Record(link, map[string]string{"vault": address.Hex(), "arbitrum.token": address.Hex()}); err != nil {
			t.Fatalf("%q: %v", text, err)
		}
		after, _ := os.ReadFile(real)
		c, err := LoadPartial(real)
		if err != nil || c.Vault != address || c.Arbitrum.Token != address || c.Coin != "BTC" || c.Arbitrum.TipWei != 7 || !strings.Contains(string(after), note) {
			t.Errorf("%q became %q: %v", text, after, err)
		}
		if info, err := os.Stat(real); err != nil || info.Mode().Perm() != 0o600 {
			t.Errorf("the permissions changed: %v, %v", info, err)
		}
	}
}
