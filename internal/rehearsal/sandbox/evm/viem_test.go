package evm_test

import (
	"fmt"
	"os"
	"os/exec"
	"testing"

	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/crypto"

	"basiskeeper/internal/rehearsal/sandbox/evm"
)

func TestViemTransactsAndReads(t *testing.T) {
	if _, err := exec.LookPath("node"); err != nil {
		t.Skip("node is not installed")
	}
	if _, err := os.Stat("../../../../node_modules/viem"); err != nil {
		t.Skip("viem is not installed: run npm ci")
	}
	n := newNode(t, evm.Hooks{})
	key := hexutil.Encode(crypto.FromECDSA(n.key))
	out, err := exec.CommandContext(t.Context(), "node", "testdata/viem.mjs", n.url, key, n.token.Hex(), stranger.Hex()).CombinedOutput()
	if want := fmt.Sprintf("success %d true 7 7\n", start.Unix()); err != nil || string(out) != want || n.held(stranger) != 7 {
		t.Errorf("viem printed %q (%v), want %q", out, err, want)
	}
}
