package setup

import (
	"bytes"
	"testing"

	"basiskeeper/config"
	"basiskeeper/internal/rehearsal/sandbox"
)

func TestARecoveryLeavesRoomForTheActivationFee(t *testing.T) {
	for name, test := range map[string]struct {
		fromDeposit bool
		told        string
	}{
		"on top of the withdrawal": {false, `"fee":"1.0"`},
		"on top, and not told of":  {false, `"fee":"0.0"`},
		"out of the deposit":       {true, `"fee":"1.0"`},
	} {
		t.Run(name, func(t *testing.T) {
			r := newRig(t, sandbox.Options{ActivationFromDeposit: test.fromDeposit})
			r.Config.Hyperliquid.URL = config.Secret(r.through(r.access.HyperliquidURL, func(body []byte) []byte {
				body = bytes.ReplaceAll(body, []byte(`"userHasSentTx":false`), []byte(`"userHasSentTx":true`))
				return bytes.ReplaceAll(body, []byte(`"fee":"1.0"`), []byte(test.told))
			}))
			r.box.FundAccount(r.Config.Account)
			r.check(r.ActAs(r.access.Keys.Owner, none))
			r.check(r.Do(t.Context(), "revoke the keeper", r.Vault.SetKeeper(none)))
			r.check(r.Do(t.Context(), "begin a recovery", r.Vault.BeginRecovery()))
			r.check(r.CloseAccount(t.Context(), r.access.Keys.Master, 50, false))
			r.wantMargin(0.098)
		})
	}
}
