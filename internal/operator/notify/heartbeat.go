package notify

import (
	"context"
	"net/http"
	"time"

	"go.uber.org/zap"

	"basiskeeper/config"
)

// heartbeat tells a dead-man service that the short is guarded. Silence is its only way to say otherwise.
type heartbeat struct {
	*courier
	url   config.Secret
	every time.Duration
	log   *zap.Logger
}

func (h *heartbeat) run(ctx context.Context, look func() sight) {
	// A start is not worth a line in the log until its first beat is overdue.
	withheld, failing, lastBeat := complainer{log: h.log}, complainer{log: h.log}, h.clock.Now()
	for pause := time.Duration(0); h.clock.Sleep(ctx, pause) == nil; {
		s := look()
		if why := s.unguarded(); why != "" {
			if pause = min(h.every, lookEvery); s.now.Sub(lastBeat) > h.every {
				withheld.add(s.now, "No heartbeat is sent, because "+why)
			}
			continue
		}
		withheld.end("The heartbeat is sent again")
		f := h.beat(ctx)
		lastBeat, pause = s.now, min(max(h.every-h.clock.Now().Sub(s.now), 0), h.every)
		if f == nil {
			failing.end("The heartbeat is answered again")
		} else if ctx.Err() == nil {
			failing.add(s.now, "The heartbeat failed: "+f.cause)
			pause = max(min(pause, h.every/4), f.wait) // one lost request should not page anyone
		}
	}
}

func (h *heartbeat) beat(ctx context.Context) *failure {
	return h.ask(ctx, http.MethodGet, h.url, nil).blaming("notify.heartbeat_url")
}
