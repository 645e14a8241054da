package chain

import (
	"bytes"
	"context"
	"errors"
	"net/http"
	"regexp"
	"slices"
	"time"
)

const (
	// limitLasts is how long a batch limit is believed: plans change, and a passing fault can look like one.
	limitLasts     = time.Hour
	invalidRequest = -32600
)

var (
	saysBatch    = regexp.MustCompile(`(?i)batch`)
	saysTooLarge = regexp.MustCompile(`(?i)limit|exceed|too (many|large|big)`)
)

// batchSizes brackets the most calls that a node takes in one request.
type batchSizes struct {
	// taken is the largest size that worked, and refused the smallest that did not, or 0.
	taken, refused int
	until          time.Time
}

// next returns the size to try for so many calls. It halves the bracket, so the limit is soon exact.
func (b batchSizes) next(calls int) int {
	if b.refused == 0 {
		return calls
	}
	return min(calls, max(1, (b.taken+b.refused)/2))
}

// postBatch gets an answer to each call, in their order, in as few requests as the node allows.
func (n *node) postBatch(ctx context.Context, calls []message) reply {
	if len(calls) == 1 {
		return n.post(ctx, calls...)
	}
	p, whole := n.pool, reply{node: n}
	p.mu.Lock()
	sizes := n.batches
	p.mu.Unlock()
	if !p.clock.Now().Before(sizes.until) {
		sizes.refused = 0
	}
	for len(calls) > 0 {
		part := calls[:sizes.next(len(calls))]
		r := n.post(ctx, part...)
		refused := len(part) > 1 && !r.matchTo(part) || r.mayBeTooLarge()
		if refused && len(part) > 1 && r.blamesSize() {
			if sizes.refused, sizes.until = len(part), p.clock.Now().Add(limitLasts); sizes.taken >= len(part) {
				sizes.taken = 0
			}
			continue
		}
		if len(r.answers) != len(part) {
			return r.forEach(len(whole.answers) + len(calls))
		}
		// A refusal is put down to its size only once less has worked.
		if !refused {
			sizes.taken = max(sizes.taken, len(part))
			p.update(func() { n.batches = sizes })
		}
		whole.answers, calls = append(whole.answers, r.answers...), calls[len(part):]
	}
	return whole
}

// matchTo puts the answers in the order of the calls, if there is one for each.
func (r *reply) matchTo(calls []message) bool {
	ordered := make([]message, len(calls))
	for i, call := range calls {
		at := slices.IndexFunc(r.answers, func(answer message) bool { return bytes.Equal(answer.ID, call.ID) })
		if at < 0 {
			r.answers = r.answers[:min(len(r.answers), len(calls)-1)]
			return false
		}
		ordered[i] = r.answers[at]
	}
	r.answers = ordered
	return true
}

func (r *reply) mayBeTooLarge() bool {
	return slices.ContainsFunc(r.answers, func(m message) bool {
		e := m.Error
		return e != nil && !e.isRevert() && (e.Code == invalidRequest || saysBatch.MatchString(e.Message) || saysTooLarge.MatchString(e.Message))
	})
}

// blamesSize tells a refused batch from an outage or a rate limit, which more requests would only make worse.
func (r *reply) blamesSize() bool {
	problem := r.problem()
	switch {
	case r.err != nil:
		return errors.Is(r.err, errNotRPC)
	case problem != nil && saysBatch.MatchString(problem.Error()):
		return true
	case r.status == 0:
		return r.verdict() != failed
	}
	return r.status <= http.StatusNotImplemented && r.status != http.StatusTooManyRequests && !saysThrottled.MatchString(r.page)
}

// forEach makes the one error with which a node met a batch the answer to each call.
func (r *reply) forEach(calls int) reply {
	if failure, ok := errors.AsType[*rpcFailure](r.problem()); ok {
		return reply{node: r.node, answers: slices.Repeat([]message{{Error: failure}}, calls)}
	}
	return *r
}
