package input

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"
)

func TestTextReadsTheSameHoweverItWasSaved(t *testing.T) {
	path := filepath.Join(t.TempDir(), "file")
	read := func(saved string) (string, error) {
		if err := os.WriteFile(path, []byte(saved), 0o600); err != nil {
			t.Fatal(err)
		}
		text, err := ReadText(path, 16)
		return string(text), err
	}
	for _, saved := range []string{
		"a\né", "a\r\né", "a\ré", "\xef\xbb\xbfa\né", "\xff\xfea\x00\n\x00\xe9\x00", "\xfe\xff\x00a\x00\n\x00\xe9", "a\x00\n\x00\xe9\x00",
	} {
		if text, err := read(saved); text != "a\né" || err != nil {
			t.Errorf("%q was read as %q, %v", saved, text, err)
		}
	}
	for saved, want := range map[string]string{"abc\x00def": "not a text file", strings.Repeat("a", 17): "over the limit"} {
		if _, err := read(saved); !IsError(err) || !strings.Contains(err.Error(), want) {
			t.Errorf("%q gave %v, want %q", saved, err, want)
		}
	}
}

func TestDurations(t *testing.T) {
	for text, want := range map[string]time.Duration{"90s": 90 * time.Second, "1.5d": 36 * time.Hour, " 1d12h ": 36 * time.Hour, "0": 0} {
		if got, err := ParseDuration(text); got != want || err != nil {
			t.Errorf("%q is %v, %v", text, got, err)
		}
	}
	for _, text := range []string{"", "6", "-1h", "d", "1d2", "1w", "999999d"} {
		if got, err := ParseDuration(text); !IsError(err) {
			t.Errorf("%q was taken for %v", text, got)
		}
	}
}
