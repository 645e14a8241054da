package history

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strings"

	"github.com/tidwall/gjson"
)

// maxJSONDepth is how deep in an answer its rows may lie. It also bounds how often a byte is looked at.
const maxJSONDepth = 8

// jsonStart matches an array of rows or an object, and not a title in brackets.
var jsonStart = regexp.MustCompile(`^\s*(?:\[\s*(?:[\[\]{"]|\d{10}|$)|\{)`)

func startsJSON(text []byte) bool { return jsonStart.Match(text) }

// jsonRows finds the rows in JSON, one at a time, so that memory holds no tree of the whole file.
type jsonRows struct {
	*rowReader
	text string
	// line is the line of the byte at counted.
	line    int32
	counted int
	// keys are those of the last object, which the next one nearly always shares. Their columns are in keyed.
	keys  []string
	keyed columns
	// useless are sets of keys that name no row, as the outer keys of each nested row do.
	useless [][]string
	// header names the cells of the arrays that follow it.
	header *columns
	cells  []string
}

// readJSON takes one value or several in a row. Each is a row, a list of rows, or a venue's answer around one.
func (r *rowReader) readJSON(text []byte) error {
	if err := checkJSON(text); err != nil {
		return err
	}
	// Inside brackets, values that follow one another are walked as an array's are.
	j := jsonRows{rowReader: r, text: "[" + string(text) + "]", line: 1}
	r.form = "JSON"
	return eachIn(gjson.Result{Type: gjson.JSON, Raw: j.text}, func(_ string, value gjson.Result) error { return j.walk(value, nil) })
}

// checkJSON is needed since the walk takes its input on trust.
func checkJSON(text []byte) error {
	if json.Valid(text) {
		return nil
	}
	decoder := json.NewDecoder(bytes.NewReader(text))
	for {
		var value json.RawMessage
		var syntax *json.SyntaxError
		start := decoder.InputOffset()
		switch err := decoder.Decode(&value); {
		case errors.Is(err, io.EOF):
			return nil
		case errors.Is(err, io.ErrUnexpectedEOF):
			return errors.New("the JSON is cut short: download it again")
		case err != nil:
			if errors.As(json.Unmarshal(text[start:], &value), &syntax) {
				start += syntax.Offset
			}
			return atLine(int32(bytes.Count(text[:start], []byte("\n"))+1), fmt.Errorf("not valid JSON (%w): correct it or download it again", err))
		}
	}
}

// eachIn visits the elements of an array or the fields of an object, until one fails.
func eachIn(container gjson.Result, visit func(key string, value gjson.Result) error) (err error) {
	container.ForEach(func(key, value gjson.Result) bool {
		err = visit(key.Str, value)
		return err == nil
	})
	return err
}

func firstIn(container gjson.Result) (key string, value gjson.Result) {
	container.ForEach(func(k, v gjson.Result) bool {
		key, value = k.Str, v
		return false
	})
	return key, value
}

func isNested(value gjson.Result) bool { return value.Type == gjson.JSON }

// cellOf returns a string without its quotes, or anything else as it was written.
func cellOf(value gjson.Result) string {
	if value.Type == gjson.String {
		return strings.TrimSpace(value.Str)
	}
	return value.Raw
}

func cellsOf(cells []string, array gjson.Result) []string {
	array.ForEach(func(_, value gjson.Result) bool {
		cells = append(cells, cellOf(value))
		return true
	})
	return cells
}

// walk reads the rows in a value. The path holds the keys that led to it, and "" for each array.
func (j *jsonRows) walk(value gjson.Result, path []string) error {
	if value.Index > j.counted {
		j.line += int32(strings.Count(j.text[j.counted:value.Index], "\n"))
		j.counted = value.Index
	}
	switch {
	case len(path) > maxJSONDepth:
		return j.atRow(fmt.Errorf("it is nested over %d deep: give an array of rows with %s", maxJSONDepth, j.layout.wanted))
	case value.IsObject():
		return j.readObject(value, path)
	case !value.IsArray():
		return j.atRow(fmt.Errorf("%s stands where a row should be: give an array of rows with %s", quote(value.Raw), j.layout.wanted))
	}
	if _, first := firstIn(value); first.Exists() && !isNested(first) {
		return j.readArray(value, path)
	}
	path = append(path, "")
	return eachIn(value, func(_ string, element gjson.Result) error { return j.walk(element, path) })
}

// atRow places an error. A venue's answer is one long line, so the line alone would not find the row.
func (j *jsonRows) atRow(err error) error {
	return fmt.Errorf("row %d, %w", len(j.rows)+1, atLine(j.line, err))
}

func (j *jsonRows) addRow(cells []string, at *columns, path []string) error {
	if len(j.rows) == 0 {
		keys := slices.DeleteFunc(slices.Clone(path), func(key string) bool { return key == "" })
		if len(keys) > 0 {
			j.form += " under " + printable(strings.Join(keys, "."))
		}
	}
	// A venue that sends one price and no bar sends the price of that moment, as CoinGecko and CoinMarketCap do.
	if j.layout == &priceLayout && len(at.values) == 1 && at.role == ownTime && isSnapshot(at, path) {
		at.role = snapshot
	}
	if err := j.add(j.line, cells, at); err != nil {
		return fmt.Errorf("row %d, %w", len(j.rows)+1, err)
	}
	return nil
}

func isSnapshot(at *columns, path []string) bool {
	if at.names == nil {
		return slices.Contains(path, "prices")
	}
	return slices.ContainsFunc(path, func(key string) bool { return key != "" }) &&
		plainName(at.names[at.values[0]]) == "price" && !slices.Contains(priceLayout.ownTimes, plainName(at.names[at.time]))
}

func (j *jsonRows) readArray(array gjson.Result, path []string) error {
	j.cells = cellsOf(j.cells[:0], array)
	if first := j.cells[0]; first == "" || !isDigit(first[0]) {
		if at, ok := j.layout.named(j.cells); ok {
			j.header = &at
			return nil
		}
	}
	if j.header != nil {
		return j.addRow(j.cells, j.header, path)
	}
	at, err := j.layout.unnamed(j.cells, j.skipCell)
	if err != nil {
		return j.atRow(err)
	}
	if len(j.rows) == 0 {
		j.form = "JSON arrays"
		_, time := firstIn(array)
		j.likeCoinGecko = len(j.cells) == 5 && len(time.Raw) == len("1700000000000") && !strings.Contains(array.Raw, `"`) && len(path) == 1
	}
	return j.addRow(j.cells, &at, path)
}
