package config

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"basiskeeper/internal/input"
)

// faults gathers everything that is wrong, so that one run shows it all.
type faults struct {
	lines []string
	keys  []string
	// origin says where a key was set: a line of the file or a variable.
	origin map[string]string
}

// add records a key's first fault. Later ones mostly follow from it.
func (f *faults) add(key, format string, args ...any) {
	if f.has(key) {
		return
	}
	label := key
	if origin := f.origin[key]; origin != "" {
		label += " (" + origin + ")"
	}
	f.keys = append(f.keys, key)
	f.lines = append(f.lines, label+": "+fmt.Sprintf(format, args...))
}

// has reports whether any of the keys is at fault already.
func (f *faults) has(keys ...string) bool {
	return slices.ContainsFunc(keys, func(key string) bool { return slices.Contains(f.keys, key) })
}

func (f *faults) err(subject string) error {
	switch len(f.lines) {
	case 0:
		return nil
	case 1:
		return input.Errorf("%s: %s", subject, f.lines[0])
	}
	return input.Errorf("%s: %d settings are wrong:\n  %s", subject, len(f.lines), strings.Join(f.lines, "\n  "))
}

// quoted repeats a value only if it is too short to be a key or a URL pasted in the wrong place.
func quoted(text string) string {
	const longest = 16
	if len(text) > longest {
		return "the value"
	}
	return strconv.Quote(text)
}

var keyLike = regexp.MustCompile(`^[A-Za-z0-9]{0,20}([_.\- ][A-Za-z0-9]{0,20}){0,6}$`)

// shownKey does the same for what stands in a key's place.
func shownKey(key string) string {
	if keyLike.MatchString(key) {
		return key
	}
	return "a key"
}

// nearest returns the candidate that name was probably meant to be, or "".
func nearest(name string, candidates []string) string {
	name = strings.ToLower(strings.ReplaceAll(name, "-", "_"))
	leaf := func(key string) string { return key[strings.LastIndex(key, ".")+1:] }
	best, least := "", 2+len(name)/4
	for _, candidate := range candidates {
		lower := strings.ToLower(candidate)
		// A key in the wrong section, or without its unit, is as near as a slip of the finger.
		distance := min(editDistance(name, lower), 2+editDistance(leaf(name), leaf(lower)))
		if strings.HasPrefix(lower, name+"_") {
			distance = 1
		}
		if distance < least {
			best, least = candidate, distance
		}
	}
	return best
}

func editDistance(a, b string) int {
	row := make([]int, len(b)+1)
	for j := range row {
		row[j] = j
	}
	for i := range len(a) {
		diagonal := row[0]
		row[0] = i + 1
		for j := range len(b) {
			replace := diagonal
			if a[i] != b[j] {
				replace++
			}
			diagonal = row[j+1]
			row[j+1] = min(replace, row[j]+1, row[j+1]+1)
		}
	}
	return row[len(b)]
}

func suggestion(name string, candidates []string) string {
	if near := nearest(name, candidates); near != "" {
		return "did you mean " + near + "?"
	}
	return "remove it, or look it up in docs/configuration.md"
}
