package hyperliquid

import (
	"fmt"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"
)

// minuteLimit allows so much in any sixty seconds. Every client is on loopback, so they share one, as they would behind one IP address.
type minuteLimit struct {
	limit, used int
	spent       []spending
}

type spending struct {
	at     time.Time
	amount int
}

func (m *minuteLimit) allow(now time.Time, amount int) bool {
	for len(m.spent) > 0 && now.Sub(m.spent[0].at) >= time.Minute {
		m.used -= m.spent[0].amount
		m.spent = m.spent[1:]
	}
	if m.used+amount > m.limit {
		return false
	}
	m.charge(now, amount)
	return true
}

func (m *minuteLimit) charge(now time.Time, amount int) {
	m.used += amount
	m.spent = append(m.spent, spending{now, amount})
}

func (v *Venue) admit(weight int) bool {
	if !v.weights.allow(v.Clock.Now(), weight) {
		v.usage.Throttled++
		return false
	}
	v.usage.Weight += weight
	return true
}

// ForgetWeight frees the minute's whole weight.
func (v *Venue) ForgetWeight() {
	v.mu.Lock()
	defer v.mu.Unlock()
	v.weights = minuteLimit{limit: v.weights.limit}
}

// surcharged returns rows, having charged for their number.
func surcharged[T any](v *Venue, rows []T, rowsPerWeight int) []T {
	v.weights.charge(v.Clock.Now(), len(rows)/rowsPerWeight)
	v.usage.Weight += len(rows) / rowsPerWeight
	return rows
}

func (a *account) requestCap() int64 { return 10_000 + int64(a.volume/one) + a.reservedRequests }

// spendRequests draws on the address's lifetime allowance. Past it, one action gets through every ten seconds.
func (a *account) spendRequests(count int, now time.Time) error {
	if a.requestsUsed+int64(count) > a.requestCap() && now.Sub(a.lastAction) < 10*time.Second {
		return refusal(fmt.Sprintf("Too many cumulative requests sent (%d > %d) for cumulative volume traded $%.2f.",
			a.requestsUsed+int64(count), a.requestCap(), a.volume.float()))
	}
	a.requestsUsed += int64(count)
	a.lastAction = now
	return nil
}

const (
	noncesKept = 100
	dayMs      = 24 * 60 * 60 * 1000
)

func (v *Venue) useNonce(signer common.Address, nonce int64) error {
	used := v.nonces[signer]
	at, seen := slices.BinarySearch(used, nonce)
	switch now := v.nowMs(); {
	case seen:
		return refusal(fmt.Sprintf("Invalid nonce: duplicate nonce %d", nonce))
	case nonce <= now-2*dayMs, at == 0 && len(used) == noncesKept:
		return refusal(fmt.Sprintf("Invalid nonce: nonce too low %d", nonce))
	case nonce >= now+dayMs:
		return refusal(fmt.Sprintf("Invalid nonce: nonce too high %d", nonce))
	}
	used = slices.Insert(used, at, nonce)
	v.nonces[signer] = used[max(len(used)-noncesKept, 0):]
	return nil
}
