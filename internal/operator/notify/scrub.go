package notify

import (
	"cmp"
	"net/url"
	"slices"
	"strings"
	"unicode"

	"basiskeeper/config"
)

const (
	// longestQuote keeps a whole message well under Telegram's 4,096 characters.
	longestQuote = 600
	// shortestPiece of a URL is hidden even alone. Shorter ones are words such as "swap" and "info".
	shortestPiece = 8
)

// scrubber makes text from outside fit to be shown. A server's error may repeat the URL that it was asked at.
type scrubber struct{ secrets *strings.Replacer }

func newScrubber(secrets []config.Secret) scrubber {
	var hidden []string
	for _, secret := range secrets {
		text := secret.Reveal()
		hidden = append(hidden, text, url.QueryEscape(text))
		if u, err := url.Parse(text); err == nil && u.Host != "" {
			password, _ := u.User.Password()
			hidden = append(hidden, u.Host, u.Hostname(), u.Path, u.EscapedPath(), u.RawQuery, password)
		}
		for piece := range strings.FieldsFuncSeq(text, func(r rune) bool { return strings.ContainsRune("/?&=:@#", r) }) {
			if len(piece) >= shortestPiece {
				hidden = append(hidden, piece)
			}
		}
	}
	// The replacer prefers what comes first.
	slices.SortFunc(hidden, func(a, b string) int { return cmp.Compare(len(b), len(a)) })
	var pairs []string
	for _, text := range hidden {
		if len(text) > len("/ws") {
			pairs = append(pairs, text, config.Secret(text).String())
		}
	}
	return scrubber{strings.NewReplacer(pairs...)}
}

// clean returns one line without secrets. It cannot pose as a line of the keeper's own, or turn the text around it.
func (s scrubber) clean(text string) string {
	text = strings.Map(func(r rune) rune {
		if unicode.IsPrint(r) {
			return r
		}
		return ' '
	}, s.secrets.Replace(strings.ToValidUTF8(text, " ")))
	runes := []rune(strings.Join(strings.Fields(text), " "))
	if len(runes) > longestQuote {
		runes = append(runes[:longestQuote], '…')
	}
	return string(runes)
}
