package journal

import (
	"context"
	"math"
	"path/filepath"
	"reflect"
	"strings"
	"testing"
	"time"

	"basiskeeper/internal/input"
)

var noon = time.Date(2026, 3, 2, 12, 0, 0, 0, time.UTC)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func same[T any](t *testing.T, what string, got, want T) {
	t.Helper()
	if !reflect.DeepEqual(got, want) {
		t.Errorf("%s:\n got %+v\nwant %+v", what, got, want)
	}
}

func newPath(t *testing.T) string { return filepath.Join(t.TempDir(), "keeper.db") }

func closing(t *testing.T, j *Journal) *Journal {
	t.Cleanup(func() { j.Close() })
	return j
}

func open(t *testing.T, path string) *Journal { return closing(t, must(Open(path))) }

func commit(t *testing.T, j *Journal, records ...Record) {
	t.Helper()
	if err := j.Commit(t.Context(), records...); err != nil {
		t.Fatal(err)
	}
}

func TestACommitIsAllOrNothing(t *testing.T) {
	j, trade := open(t, newPath(t)), &Trade{ID: 1, State: Swapping}
	if err := j.Commit(t.Context(), trade, Sample{Alpha: math.NaN()}); err == nil {
		t.Error("a sample that JSON cannot hold was committed")
	}
	ended, end := context.WithCancel(t.Context())
	end()
	same(t, "after the context ended", j.Commit(ended, trade), context.Canceled)
	same(t, "work", must(j.OpenWork()), Work{})
	commit(t, j, trade)
	same(t, "trades", must(j.OpenWork()).Trades, []*Trade{trade})
}

func TestAJournalServesOneOwner(t *testing.T) {
	j, owner := open(t, newPath(t)), Owner{DryRun: true, Network: "mainnet", Coin: "ETH", Vault: "0x01", Account: "0x02"}
	same(t, "unclaimed", must(j.Owner()), Owner{})
	same(t, "claim", j.Claim(t.Context(), owner), nil)
	same(t, "claim again", j.Claim(t.Context(), owner), nil)
	for _, change := range []func(*Owner){
		func(o *Owner) { o.DryRun = false }, func(o *Owner) { o.Network = "testnet" }, func(o *Owner) { o.Coin = "BTC" },
		func(o *Owner) { o.Vault = "0x03" }, func(o *Owner) { o.Account = "" },
	} {
		other := owner
		change(&other)
		if err := j.Claim(t.Context(), other); !input.IsError(err) || !strings.Contains(err.Error(), owner.String()) || !strings.Contains(err.Error(), other.String()) {
			t.Errorf("%s: got %v", other, err)
		}
	}
	same(t, "owner", must(j.Owner()), owner)
}
