package engine

import (
	"encoding/json"
	"reflect"
	"strings"
	"testing"
)

// releasedMemory has every key that a released keeper stored, each with a value that is not zero.
const releasedMemory = `{
	"began": "2025-05-01T00:00:01Z", "rebuilt": true, "book_short": 2, "book_raw_usd": 3, "history_read": "2025-05-01T00:00:04Z",
	"own_short": 5, "own_short_until": "2025-05-01T00:00:06Z", "perp_nonce": 7,
	"last_withdrawal": {"nonce": 8, "usd": 9, "at": "2025-05-01T00:00:10Z", "resembled": true},
	"chain_read": true, "tx_nonce": 11, "mined_block": 12, "landed_block": 13,
	"flows_usd": 14, "flow_block": 15, "flow_shares": 16, "reported_at": "2025-05-01T00:00:17Z", "swap_gas_eth": 18,
	"standing": {}, "standing_at": "2025-05-01T00:00:19Z",
	"origin": "lower", "no_short_until": "2025-05-01T00:00:20Z", "abandons": 21, "asked_at": "2025-05-01T00:00:22Z",
	"incidents": {"foreign": "an order", "liquidated": true, "deleveraged": true}
}`

func TestTheMemoryKeepsEveryKeyThatAReleaseStored(t *testing.T) {
	var m memory
	if err := json.Unmarshal([]byte(releasedMemory), &m); err != nil {
		t.Fatal(err)
	}
	stored, err := json.Marshal(&m)
	if err != nil {
		t.Fatal(err)
	}
	wantKeys(t, "memory", object(t, stored), object(t, []byte(releasedMemory)))
}

func object(t *testing.T, text []byte) (o map[string]any) {
	if err := json.Unmarshal(text, &o); err != nil {
		t.Fatal(err)
	}
	return o
}

func wantKeys(t *testing.T, path string, got, want map[string]any) {
	for key, value := range want {
		wantInner, nested := value.(map[string]any)
		if gotInner, ok := got[key].(map[string]any); nested && ok {
			wantKeys(t, path+"."+key, gotInner, wantInner)
		} else if nested || got[key] != value {
			t.Errorf("%s.%s came back as %v, want %v", path, key, got[key], value)
		}
	}
}

// encoding/json silently drops one or both of two fields that share a key, and ignores case when it reads.
func TestNoTwoMemoriesShareAKey(t *testing.T) {
	owners := map[string]reflect.Type{}
	var walk func(owner reflect.Type)
	walk = func(owner reflect.Type) {
		for field := range owner.Fields() {
			key, _, _ := strings.Cut(strings.ToLower(field.Tag.Get("json")), ",")
			switch {
			case key == "" && field.Anonymous:
				walk(field.Type)
			case key == "":
				t.Errorf("%s.%s has no key of its own, so renaming it would lose it", owner, field.Name)
			case owners[key] != nil:
				t.Errorf("%s and %s both store %q", owners[key], owner, key)
			default:
				owners[key] = owner
			}
		}
	}
	walk(reflect.TypeFor[memory]())
}
