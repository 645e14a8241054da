package notify

import (
	"net/http"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"basiskeeper/config"
	"basiskeeper/internal/rehearsal/chat"
)

// beats returns how many come in a time.
func (r *rig) beats(in time.Duration) int {
	before := len(r.chat.Posts(chat.Heartbeat))
	return len(r.pass(in).chat.Posts(chat.Heartbeat)) - before
}

func TestTheHeartbeatIsSentOnlyWhileTheShortIsGuarded(t *testing.T) {
	r := newRig(t).start()
	r.hanging = "sendMessage"
	guarded := r.beats(10 * time.Minute)
	r.status.Unguarded = "the keeper has no usable price"
	blind := r.beats(5 * time.Minute)
	r.status.Unguarded = ""
	back := r.beats(2 * time.Second)
	r.stalled = true
	if stalled := r.beats(5 * time.Minute); guarded != 10 || blind != 0 || back != 1 || stalled != 0 || r.logged("because the keeper has no usable price") != 1 {
		t.Errorf("%d beats while guarded, %d while blind, %d on its return and %d while stalled: %v", guarded, blind, back, stalled, r.log.All())
	}
}

func TestALostHeartbeatIsSoonSentAgain(t *testing.T) {
	r := newRig(t)
	r.chat.Fail(chat.Heartbeat, func(w http.ResponseWriter, _ *http.Request) { w.WriteHeader(http.StatusBadGateway) })
	r.start().chat.Fail(chat.Heartbeat, nil)
	if n := r.beats(15 * time.Second); n != 1 || r.logged("The heartbeat failed: HTTP 502") != 1 {
		t.Errorf("%d beats: %v", n, r.log.All())
	}
}

func TestADryRunDoesNotBeatForALiveKeepersVault(t *testing.T) {
	for vault, want := range map[common.Address]int{{}: 2, {1}: 0} {
		r := newRig(t)
		r.options.Config.Mode, r.options.Config.Vault = config.DryRun, vault
		if n := r.start().beats(2 * time.Minute); n != want {
			t.Errorf("%d beats for the vault %s", n, vault)
		}
	}
}
