package daemon_test

import (
	"context"
	"net/http"
	"net/http/httptest"
	"net/http/httputil"
	"net/url"
	"slices"
	"strings"
	"testing"
	"time"

	"go.uber.org/zap"
	"go.uber.org/zap/zaptest/observer"

	"basiskeeper/clock"
	"basiskeeper/config"
	"basiskeeper/internal/daemon"
	"basiskeeper/internal/limitwait"
	"basiskeeper/internal/operator/doctor"
)

// patient is the context of a command, and what that has told its user.
func patient(t *testing.T) (context.Context, *[]string) {
	told := new([]string)
	return limitwait.With(t.Context(), func(text string) { *told = append(*told, text) }), told
}

// limit has Hyperliquid answer 429 from now on, for so long. The stream is left alone.
func limit(t *testing.T, o *daemon.Options, lasts time.Duration) {
	venue, err := url.Parse(o.Config.Hyperliquid.URL.Reveal())
	check(t, err)
	until, forward := o.Clock.Now().Add(lasts), httputil.NewSingleHostReverseProxy(venue)
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if o.Clock.Now().Before(until) {
			w.WriteHeader(http.StatusTooManyRequests)
			return
		}
		forward.ServeHTTP(w, r)
	}))
	t.Cleanup(server.Close)
	o.Config.Hyperliquid.URL, o.Config.Hyperliquid.StreamURL = config.Secret(server.URL), config.Secret("ws://"+venue.Host+"/ws")
}

func TestDoctorsBesideAKeeperWaitAndTripNothing(t *testing.T) {
	box, o := rig(t, nil)
	core, logs := observer.New(zap.WarnLevel)
	o.Log = zap.New(core)
	ctx, told := patient(t)
	status := keep(t, o, func() {
		check(t, o.Clock.Sleep(ctx, 5*time.Minute))
		for range 5 {
			for _, c := range doctor.Run(ctx, doctor.Options{Config: o.Config, Keys: o.Keys, Clock: o.Clock}) {
				if c.Status == doctor.Unreachable || strings.Contains(c.Detail, "429") {
					t.Errorf("%+v", c)
				}
			}
		}
		check(t, o.Clock.Sleep(ctx, 2*time.Minute))
	})
	books, err := box.Books()
	if check(t, err); books.HyperliquidThrottled == 0 || !slices.ContainsFunc(*told, func(s string) bool { return strings.HasPrefix(s, "Hyperliquid's rate limit") }) {
		t.Errorf("%d requests were throttled, and the doctors said %q", books.HyperliquidThrottled, *told)
	}
	if len(status.Guards) > 0 || logs.FilterMessageSnippet("books_disagree").Len() > 0 {
		t.Errorf("the guards are %v after %v", status.Guards, logs.All())
	}
}

func TestAStartWaitsForTheLimitOnlyWhileThereIsNoShortToGuard(t *testing.T) {
	for _, holding := range []bool{false, true} {
		_, o := rig(t, nil)
		if holding {
			keep(t, o, func() { check(t, o.Clock.Sleep(t.Context(), 5*time.Minute)) })
		}
		core, logs := observer.New(zap.WarnLevel)
		o.Log = zap.New(core)
		limit(t, &o, 40*time.Second)
		began := o.Clock.Now()
		check(t, daemon.Preflight(t.Context(), o))
		took, waited, skipped := o.Clock.Now().Sub(began), logs.FilterMessageSnippet("Waiting for").Len() > 0, logs.FilterMessageSnippet("Too Many Requests").Len() > 0
		if (took < time.Second) != holding || waited == holding || skipped != holding {
			t.Errorf("holding %t: the checks took %v, and logged %v", holding, took, logs.All())
		}
	}
}

func TestARunningKeeperTakesNoPatienceFromItsCommand(t *testing.T) {
	_, o := rig(t, nil)
	limit(t, &o, time.Minute)
	ctx, told := patient(t)
	keeper, err := daemon.Open(ctx, o)
	check(t, err)
	defer keeper.Close()
	tasks := clock.NewGroup(o.Clock)
	tasks.Go(func() { check(t, keeper.Run(ctx)) })
	check(t, o.Clock.Sleep(ctx, 30*time.Second))
	keeper.Stop()
	if tasks.Wait(); len(*told) > 0 {
		t.Errorf("it waited: %q", *told)
	}
}

func TestAPlanWaitsForTheLimitAndNotForEver(t *testing.T) {
	for lasts, want := range map[time.Duration]string{55 * time.Second: "", time.Hour: "a rate limit (HTTP 429)"} {
		_, o := rig(t, nil)
		o.Config.Vault, o.Config.Account = config.Config{}.Vault, config.Config{}.Account
		limit(t, &o, lasts)
		ctx, told := patient(t)
		began := o.Clock.Now()
		plan, err := daemon.PlanOn(ctx, o, 0)
		if took := o.Clock.Now().Sub(began); len(*told) == 0 || took > 140*time.Second {
			t.Errorf("it took %v, and said %q", took, *told)
		}
		if want == "" && (err != nil || plan.Mark == 0) || want != "" && (err == nil || !strings.Contains(err.Error(), want)) {
			t.Errorf("with a limit of %v: %+v, %v", lasts, plan, err)
		}
	}
}
