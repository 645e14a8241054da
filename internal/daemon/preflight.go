package daemon

import (
	"context"
	"crypto/sha256"
	"fmt"
	"time"

	"go.uber.org/zap"

	"basiskeeper/internal/core/journal"
	"basiskeeper/internal/operator/doctor"
	"basiskeeper/internal/operator/keys"
)

const (
	passNote journal.Note[pass] = "preflight"
	// passLasts keeps a crash loop from spending the venue's rate limit on checks.
	passLasts = 2 * time.Minute
)

type pass struct {
	At    time.Time `json:"at"`
	Setup string    `json:"setup"`
}

// Preflight makes the doctor's checks, and refuses a setup that is unsafe to run.
// A venue that does not answer only draws a warning, since an open short is safer with its keeper running.
func Preflight(ctx context.Context, o Options) error {
	// A hedge must not wait for checks that the keeper passed when it began the trade.
	if work, err := o.Journal.OpenWork(); err != nil || work.InHand() {
		return err
	}
	now := pass{o.Clock.Now().UTC(), fingerprint(&o)}
	last, _, err := passNote.Get(o.Journal)
	if err != nil || last.Setup == now.Setup && now.At.Sub(last.At).Abs() < passLasts {
		return err
	}
	checking, stop := ctx, func() {}
	if last.Setup == now.Setup {
		checking, stop = within(ctx, o.Clock, checksPatience)
	}
	defer stop()

	// The sampler asks for the spot quotes within seconds anyway.
	checks := doctor.Run(o.starting(checking), doctor.Options{Config: o.Config, Keys: o.Keys, Clock: o.Clock, Quick: true, Ration: o.Ration})
	for _, check := range checks {
		if check.Status == doctor.Warn || check.Status == doctor.Unreachable {
			o.Log.Warn(fmt.Sprintf("The check of %s found: %s", check.Name, check.Detail), zap.String("fix", check.Fix))
		}
	}
	if err := doctor.Refusal(checks); err != nil {
		return err
	}
	_ = o.Journal.Commit(ctx, passNote.Set(&now)) // without it the next start only checks again
	return nil
}

// fingerprint changes with any setting, key or endpoint. It is too short to give a secret away.
func fingerprint(o *Options) string {
	c, k := &o.Config, &o.Keys
	sum := sha256.Sum256(fmt.Append(nil, *c, c.Arbitrum.RPCURL.Reveal(), c.Arbitrum.FallbackRPCURLs.Reveal(),
		c.Hyperliquid.URL.Reveal(), c.Hyperliquid.StreamURL.Reveal(), c.OneInch.URL.Reveal(), c.Margin.CircleURL.Reveal(),
		keys.Address(k.Keeper), keys.Address(k.Agent), keys.Address(k.Master)))
	return fmt.Sprintf("%x", sum[:3])
}
