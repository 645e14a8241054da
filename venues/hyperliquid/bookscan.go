package hyperliquid

import (
	"bytes"

	"basiskeeper/market"
)

// scanBook reads an l2Book frame for coin in one pass, without allocating.
//
// It is a shortcut, not a second authority. It takes any key order and spacing,
// and returns false for whatever else is unusual, such as an escape, a repeated
// key or a nested unknown field; encoding/json then decides. Whenever it returns
// true, encoding/json would have given the same book.
func scanBook(frame []byte, coin string, book *market.Book) bool {
	s := scanner{text: frame}
	var sawChannel, sawData bool
	for more := s.open('{', '}'); more; more = s.next('}') {
		switch key := s.key(); string(key) {
		case "channel":
			s.once(&sawChannel)
			s.require(string(s.plainString()) == "l2Book")
		case "data":
			s.once(&sawData)
			s.book(coin, book)
		default:
			s.skipUnknown(key)
		}
	}
	s.peek()
	return !s.failed && s.at == len(frame) && sawChannel && sawData && wellFormed(book)
}

// scanner is a cursor over JSON. Once it has failed, it stands at the end and every loop stops.
type scanner struct {
	text   []byte
	at     int
	failed bool
}

func (s *scanner) book(coin string, book *market.Book) {
	var sawCoin, sawTime, sawLevels bool
	for more := s.open('{', '}'); more; more = s.next('}') {
		switch key := s.key(); string(key) {
		case "coin":
			s.once(&sawCoin)
			s.require(string(s.plainString()) == coin)
		case "time":
			s.once(&sawTime)
			ms := s.integer()
			s.require(ms > 0)
			book.Time = fromMillis(ms)
		case "levels":
			s.once(&sawLevels)
			s.expect('[')
			s.ladder(&book.Bids)
			s.expect(',')
			s.ladder(&book.Asks)
			s.expect(']')
		default:
			s.skipUnknown(key)
		}
	}
	s.require(sawCoin && sawTime && sawLevels)
}

func (s *scanner) ladder(ladder *market.Ladder) {
	*ladder = market.Ladder{}
	for more := s.open('[', ']'); more; more = s.next(']') {
		ladder.Add(s.level())
	}
}

func (s *scanner) level() market.Level {
	var level market.Level
	var sawPrice, sawSize bool
	for more := s.open('{', '}'); more; more = s.next('}') {
		switch key := s.key(); string(key) {
		case "px":
			s.once(&sawPrice)
			level.Price = market.Price(s.decimal())
		case "sz":
			s.once(&sawSize)
			level.Size = market.Qty(s.decimal())
		case "n":
			s.integer()
		default:
			s.skipUnknown(key)
		}
	}
	s.require(sawPrice && sawSize)
	return level
}

// skipUnknown passes over a new field that holds a plain value.
func (s *scanner) skipUnknown(key []byte) {
	for _, known := range [...]string{"channel", "data", "coin", "time", "levels", "px", "sz", "markPx", "oraclePx", "funding"} {
		s.require(!bytes.EqualFold(key, []byte(known))) // encoding/json ignores case
	}
	if s.peek() == '"' {
		s.plainString()
		return
	}
	for _, word := range [...]string{"true", "false", "null"} {
		if bytes.HasPrefix(s.text[s.at:], []byte(word)) {
			s.at += len(word)
			return
		}
	}
	s.integer()
}

// decimal reads a quoted number of at most 10 digits and 8 decimals, in units of 1e-8.
func (s *scanner) decimal() int64 {
	const maxWholeDigits = 10
	s.expect('"')
	n, whole := s.digits(0)
	places := 0
	if s.take('.') {
		n, places = s.digits(n)
	}
	s.require(whole > 0 && whole <= maxWholeDigits && places <= unitDecimals && s.take('"'))
	return n * powersOfTen[max(unitDecimals-places, 0)]
}

func (s *scanner) integer() int64 {
	const maxDigits = 18
	first := s.peek()
	n, count := s.digits(0)
	s.require(count == 1 || count > 1 && count <= maxDigits && first != '0')
	return n
}

// digits appends a run of digits to n, and counts them so that the caller can rule out overflow.
func (s *scanner) digits(n int64) (int64, int) {
	rest, count := s.text[s.at:], 0
	for ; count < len(rest) && rest[count]-'0' <= 9; count++ {
		n = n*10 + int64(rest[count]-'0')
	}
	s.at += count
	return n, count
}

func (s *scanner) key() []byte {
	key := s.plainString()
	s.expect(':')
	return key
}

// plainString reads a string of printable ASCII without escapes.
func (s *scanner) plainString() []byte {
	s.expect('"')
	rest := s.text[s.at:]
	for i, c := range rest {
		if c == '"' {
			s.at += i + 1
			return rest[:i]
		}
		if c < ' ' || c > '~' || c == '\\' {
			break
		}
	}
	s.require(false)
	return nil
}

// open enters an object or an array, and reports whether it has a member.
func (s *scanner) open(opening, closing byte) bool {
	s.expect(opening)
	s.peek()
	return !s.take(closing) && !s.failed
}

// next reports whether another member follows.
func (s *scanner) next(closing byte) bool {
	c := s.peek()
	s.require((c == ',' || c == closing) && s.take(c))
	return c == ','
}

func (s *scanner) expect(c byte) {
	if !s.take(c) {
		s.peek()
		s.require(s.take(c))
	}
}

func (s *scanner) take(c byte) bool {
	if s.at < len(s.text) && s.text[s.at] == c {
		s.at++
		return true
	}
	return false
}

// peek skips white space and returns the next byte, or 0 at the end.
func (s *scanner) peek() byte {
	for ; s.at < len(s.text); s.at++ {
		if c := s.text[s.at]; c > ' ' || c != ' ' && c != '\n' && c != '\t' && c != '\r' {
			return c
		}
	}
	return 0
}

func (s *scanner) once(seen *bool) {
	s.require(!*seen)
	*seen = true
}

func (s *scanner) require(ok bool) {
	if !ok {
		s.failed, s.at = true, len(s.text)
	}
}
