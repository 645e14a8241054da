package markets

import (
	"context"
	"errors"
	"strings"
	"testing"
	"time"

	"basiskeeper/internal/rehearsal/simclock"
)

func TestOnlyWorkThatOutlastsItsLimitIsSaidToBeSlow(t *testing.T) {
	now, own := simclock.New(time.Time{}), errors.New("its own failure")
	err := within(t.Context(), now, time.Minute, func(ctx context.Context) error { return now.Sleep(ctx, time.Hour) })
	if err == nil || !strings.Contains(err.Error(), "over 1m") || now.Now().Sub(time.Time{}) != time.Minute {
		t.Errorf("got %v at %s", err, now.Now())
	}
	if err := within(t.Context(), now, time.Minute, func(context.Context) error { return own }); !errors.Is(err, own) {
		t.Errorf("got %v", err)
	}
}
