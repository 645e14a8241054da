package scenario

import (
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"golang.org/x/text/encoding/unicode"

	"basiskeeper/internal/input"
)

const sample = `events:
  - {at: 1d6h, do: deposit, usd: 250000}
  - {after: swap_mined, do: partial_fill, share: 0.25, for: 90s}
  - {at: 2h, after: transfer_sent, nth: 2, do: transfer_delay, by: 1h, for: 3h}
`

var sampleEvents = []Event{
	{At: 30 * time.Hour, Do: Deposit, USD: 250000},
	{After: SwapMined, Nth: 1, Do: PartialFill, Share: 0.25, For: 90 * time.Second},
	{At: 2 * time.Hour, After: TransferSent, Nth: 2, Do: TransferDelay, By: time.Hour, For: 3 * time.Hour},
}

func TestEveryWayOfSavingReadsTheSame(t *testing.T) {
	utf16, err := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(sample)
	if err != nil {
		t.Fatal(err)
	}
	for name, text := range map[string]string{
		"plain": sample, "UTF-16": utf16, "BOM and CRLF": "\ufeff" + strings.ReplaceAll(sample, "\n", "\r\n"),
		"document marks": "---\n" + sample + "---\n",
		"leading zero":   strings.Replace(sample, "250000", "0250000", 1),
		"underscores":    strings.Replace(sample, "250000", "250_000", 1),
		"JSON with tabs": "{\n\t\"events\":[\n\t\t" + `{"at":"1d6h","do":"deposit","usd":2.5e5},
			{"after":"swap_mined","do":"partial_fill","share":"0.25","for":"90s"},
			{"at":"2h","after":"transfer_sent","nth":2.0,"do":"transfer_delay","by":"1h","for":"3h"}]}`,
	} {
		path := filepath.Join(t.TempDir(), "scenario")
		if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
		s, err := Load(path)
		for i := range s.Events {
			s.Events[i].Line = 0
		}
		if err != nil || !slices.Equal(s.Events, sampleEvents) {
			t.Errorf("%s: %v, %v", name, s.Events, err)
		}
	}
}

var mistakes = map[string]string{
	"{at: 6h, do: deposit}":                                 "line 3: deposit needs `usd`: add, for example, `usd: 250000`",
	"{at: 6h, do: deposit, usd: 250,000}":                   "line 3: a comma has split a number",
	"{at: 6h, do: deposit, usd: -5}":                        "line 3: `usd`: \"-5\" will not do",
	"{at: 6h, do: deposit, usd: .inf}":                      "line 3: `usd`",
	"{at: 6h, do: deposit, usd: 0x10}":                      "line 3: `usd`",
	"{at: 6h, do: deposit, usd: [1]}":                       "line 3: `usd` holds a list",
	"{at: 6h, do: redeem, share: 50}":                       "such as 0.5 for half",
	"{at: 6, do: crash}":                                    "line 3: `at`: \"6\" is not a duration",
	"{at: 9999d, do: crash}":                                "out of range",
	"{at: 6h, do: post_only, for: 0s}":                      "line 3: `for`: \"0s\" is out of range",
	"{at: 6h, do: explode}":                                 "choose from account_channels_refused, adl, bad_calldata,",
	"{at: 6h, do: crash, for: 1h}":                          "line 3: crash takes no `for`",
	"{at: 6h, at: 7h, do: crash}":                           "line 3: `at` is given twice",
	"{at: 6h, nth: 2, do: crash}":                           "line 3: `nth` counts nothing",
	"{after: swap_mined, nth: 0, do: crash}":                "a whole number from 1",
	"{after: swap_mined, nth: 1.5, do: crash}":              "a whole number from 1",
	"{after: lunch, do: crash}":                             "choose from swap_mined, order_filled, transfer_sent",
	"{do: crash}":                                           "line 3: the event does not say when",
	"{at: 6h}":                                              "line 3: the event has no `do`",
	"{at:6h, do: crash}":                                    "followed by a colon and a space",
	"{at: 6h, do: depeg, asset: usdc, share: 1, for: 1h}":   "leaves no price",
	"{at: 6h, do: depeg, asset: wbtc, share: 0.1, for: 1h}": "choose from token, usdc",
	"{at: 6h, do: slow_node, for: 1h}":                      "line 3: slow_node needs `by`",
	"{at: 6h, do: late_orders, by: -5s, for: 1h}":           "line 3: `by`",
	"{at: 6h, do: oi_cap, share: 0.5, for: 1h}":             "line 3: oi_cap takes no `share`",
	"{at: 6h, share: 1, do: basis, for: 1h}":                "a fraction from -0.9 to 0.9",
	"{at: 6h, do: adl, share: -0.5}":                        "a fraction above 0",
	"{at: 6h, do: thin_book, times: 0.1, for: 1h}":          "a factor from 1 to 1000,",
	"crash":                                "line 3: an event is a set of keys",
	"{at: 6h, do: crash":                   "check the brackets",
	"at: 6h\n    do: adl\n    shares: 0.5": "line 5: unknown key \"shares\"",
	"{at: 1h, do: crash}\nevents: []":      "line 4: unexpected key",
	"{at: 1h, do: crash}\n---\nevents: []": "line 5: a second document",
}

func withEvent(event string) []byte {
	return []byte("events:\n  - {at: 0s, do: crash}\n  - " + event + "\n")
}

func TestMistakesNameTheLineAndTheFix(t *testing.T) {
	refuses := func(text []byte, want string) {
		if _, err := Parse(text); !input.IsError(err) || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %s", text, err, want)
		}
	}
	for event, want := range mistakes {
		refuses(withEvent(event), want)
	}
	refuses([]byte("# nothing\n"), "is empty")
	refuses([]byte("- {at: 1h, do: crash}"), "line 1: no `events` key")
	refuses([]byte("events:\n"), "is not a list")
}

func TestEventsReadAsTheyWereWritten(t *testing.T) {
	e := Event{Do: TransferDelay, By: 90 * time.Minute, For: 10 * time.Hour}
	if got := e.String(); got != "transfer_delay (by 1h30m, for 10h)" {
		t.Error(got)
	}
}

func TestExamplesParseAndShowEverything(t *testing.T) {
	paths, err := filepath.Glob("../../../../scenarios/*.yaml")
	if err != nil {
		t.Fatal(err)
	}
	var shown []Event
	for _, path := range paths {
		s, err := Load(path)
		if err != nil {
			t.Error(err)
		}
		shown = append(shown, s.Events...)
	}
	for action := range needs {
		if !slices.ContainsFunc(shown, func(e Event) bool { return e.Do == action }) {
			t.Errorf("no example shows %s", action)
		}
	}
}

func FuzzParse(f *testing.F) {
	f.Add([]byte(sample))
	f.Add([]byte("events: &a [*a, &b {at: 1h, do: crash}, *b]"))
	for event := range mistakes {
		f.Add(withEvent(event))
	}
	f.Fuzz(func(t *testing.T, text []byte) {
		s, err := Parse(text)
		if err != nil && !input.IsError(err) {
			t.Fatalf("not an input error: %v", err)
		}
		for _, e := range s.Events {
			keys, known := needs[e.Do]
			if !known || e.At < 0 || slices.Contains(keys, "for") != (e.For > 0) || slices.Contains(keys, "usd") != (e.USD > 0) ||
				e.Do != Basis && slices.Contains(keys, "share") != (e.Share > 0 && e.Share <= 1) || math.Abs(e.Share) > 1 ||
				(e.After != "") != (e.Nth > 0) {
				t.Fatalf("accepted %#v", e)
			}
		}
	})
}
