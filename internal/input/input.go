// Package input reads what people supply: text files in any common encoding,
// times and durations. Its errors make the program exit with status 2.
package input

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
	"regexp"
	"strconv"
	"strings"
	"time"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

// Error is a wrong flag, setting or input file.
type Error struct{ cause error }

func (e *Error) Error() string { return e.cause.Error() }
func (e *Error) Unwrap() error { return e.cause }

// Errorf returns an *Error. The message names the cause and the fix.
func Errorf(format string, args ...any) error { return &Error{fmt.Errorf(format, args...)} }

// IsError reports whether err is, or wraps, an *Error.
func IsError(err error) bool {
	var target *Error
	return errors.As(err, &target)
}

// ReadText returns a file as UTF-8 with LF line ends, whatever editor saved it.
func ReadText(path string, maxBytes int64) ([]byte, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, Errorf("%w: check the path", err)
	}
	defer file.Close()
	data, err := io.ReadAll(io.LimitReader(file, maxBytes+1))
	if err != nil {
		return nil, Errorf("%w: give a readable file", err)
	}
	if int64(len(data)) > maxBytes {
		return nil, Errorf("%s is over the limit of %d KiB: give a smaller file", path, maxBytes>>10)
	}
	return Text(path, data)
}

// Text is ReadText for a file that is already in memory. The name is for errors.
func Text(name string, data []byte) ([]byte, error) {
	data, err := decode(data)
	if err != nil {
		return nil, Errorf("%s: %w: save it as UTF-8", name, err)
	}
	if bytes.IndexByte(data, 0) >= 0 {
		return nil, Errorf("%s is not a text file: save it as UTF-8 text", name)
	}
	if bytes.IndexByte(data, '\r') >= 0 {
		data = bytes.ReplaceAll(bytes.ReplaceAll(data, []byte("\r\n"), []byte("\n")), []byte("\r"), []byte("\n"))
	}
	return data, nil
}

// decode follows a byte-order mark. Without one, a zero in the first two bytes gives UTF-16 away.
func decode(data []byte) ([]byte, error) {
	unmarked := unicode.UTF8
	switch {
	case len(data) < 2:
	case data[0] == 0:
		unmarked = unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	case data[1] == 0:
		unmarked = unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	}
	text, _, err := transform.Bytes(unicode.BOMOverride(unmarked.NewDecoder()), data)
	return text, err
}

var leadingDays = regexp.MustCompile(`^(\d{1,5}(?:\.\d+)?)d(\d.*)?$`)

// ParseDuration reads Go's durations, and days as in 180d or 1d12h.
func ParseDuration(text string) (time.Duration, error) {
	spelled := strings.TrimSpace(text)
	if match := leadingDays.FindStringSubmatch(spelled); match != nil {
		days, _ := strconv.ParseFloat(match[1], 64) // the pattern admits only numbers
		spelled = strconv.FormatFloat(days*24, 'f', -1, 64) + "h" + match[2]
	}
	d, err := time.ParseDuration(spelled)
	if err != nil || d < 0 {
		return 0, Errorf("%q is not a duration: write a number with a unit, such as 90s, 6h or 14d", text)
	}
	return d, nil
}

// ParseTime reads a date, taken as midnight UTC, or an RFC 3339 time.
func ParseTime(text string) (time.Time, error) {
	for _, layout := range []string{time.DateOnly, time.RFC3339} {
		if t, err := time.Parse(layout, strings.TrimSpace(text)); err == nil {
			return t.UTC(), nil
		}
	}
	return time.Time{}, Errorf("%q is not a time: write a date such as 2025-05-08, or 2025-05-08T14:00:00Z", text)
}
