package hyperliquid

import (
	"context"
	"os"
	"os/exec"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/crypto"

	"basiskeeper/clock"
	"basiskeeper/market"
)

func TestIndependentClientTrades(t *testing.T) {
	if _, err := exec.LookPath("node"); err != nil {
		t.Skip("needs node")
	}
	if _, err := os.Stat("../../../../node_modules/@nktkas/hyperliquid"); err != nil {
		t.Skip("needs @nktkas/hyperliquid: run npm ci")
	}
	for _, network := range []market.Network{market.Mainnet, market.Testnet} {
		t.Run(string(network), func(t *testing.T) {
			r := newRig(t, 5000, func(c *Config) { c.Clock, c.Network, c.HoldFrames = clock.System{}, network, false })
			ctx, cancel := context.WithTimeout(t.Context(), time.Minute)
			defer cancel()
			output, err := exec.CommandContext(ctx, "node", "--experimental-websocket", "testdata/independent.mjs",
				r.url, string(network), hexutil.Encode(crypto.FromECDSA(masterKey)), hexutil.Encode(crypto.FromECDSA(otherKey))).CombinedOutput()
			if err != nil {
				t.Fatalf("%v\n%s", err, output)
			}
			r.near("short", r.Account(master).Short, 2)
			r.near("spot balance", r.Account(master).SpotUSD, 10)
		})
	}
}
