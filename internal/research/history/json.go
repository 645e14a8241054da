package history

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"
)

// cell is a JSON value as text: a string without its quotes, or anything else as it was written.
type cell string

func (c *cell) UnmarshalJSON(data []byte) error {
	if data[0] == '"' {
		return json.Unmarshal(data, (*string)(c))
	}
	*c = cell(data)
	return nil
}

// jsonRows reads rows one at a time, so that memory holds no tree of the whole file.
type jsonRows struct {
	*rowReader
	text    []byte
	decoder *json.Decoder
	// line is the line of the byte at counted.
	line    int32
	counted int64
	// keys are those of the last object, which the next one nearly always shares.
	keys    []string
	columns columns
}

// readJSON takes an array of rows, several such pages one after another, or one row on each line.
func (r *rowReader) readJSON(text []byte) error {
	j := jsonRows{rowReader: r, text: text, decoder: json.NewDecoder(bytes.NewReader(text)), line: 1}
	for j.decoder.More() {
		if err := j.readPageOrRow(); err != nil {
			return err
		}
	}
	if _, err := j.decoder.Token(); !errors.Is(err, io.EOF) {
		return j.malformed(err)
	}
	return nil
}

func (j *jsonRows) readPageOrRow() error {
	rest := j.rest()
	inside := bytes.TrimSpace(rest[min(1, len(rest)):])
	if !bytes.HasPrefix(rest, []byte("[")) || len(inside) == 0 || !strings.ContainsRune("[{]", rune(inside[0])) {
		return j.readRow()
	}
	if _, err := j.decoder.Token(); err != nil {
		return j.malformed(err)
	}
	for j.decoder.More() {
		if err := j.readRow(); err != nil {
			return err
		}
	}
	if _, err := j.decoder.Token(); err != nil {
		return j.malformed(err)
	}
	return nil
}

// rest returns the text from the next value on, and brings line up to it.
func (j *jsonRows) rest() []byte {
	rest := bytes.TrimLeft(j.text[j.decoder.InputOffset():], ", \t\n")
	if start := int64(len(j.text) - len(rest)); start > j.counted {
		j.line += int32(bytes.Count(j.text[j.counted:start], []byte("\n")))
		j.counted = start
	}
	return rest
}

func (j *jsonRows) readRow() error {
	read := j.readArray
	if bytes.HasPrefix(j.rest(), []byte("{")) {
		read = j.readObject
	}
	cells, err := read()
	if err == nil {
		err = j.add(j.line, cells, j.columns)
	}
	if err != nil {
		// A venue's answer is one long line, so the line alone would not find the row.
		return fmt.Errorf("row %d, %w", len(j.rows)+1, err)
	}
	return nil
}

func (j *jsonRows) readArray() ([]string, error) {
	var array []cell
	if err := j.decoder.Decode(&array); err != nil {
		return nil, j.malformed(err)
	}
	cells := make([]string, len(array))
	for i, value := range array {
		cells[i] = strings.TrimSpace(string(value))
	}
	var ok bool
	j.keys = nil
	if j.columns, ok = j.layout.unnamed(cells); !ok {
		return nil, atLine(j.line, fmt.Errorf("%d values without names: give %s", len(cells), j.layout.wanted))
	}
	return cells, nil
}

func (j *jsonRows) readObject() ([]string, error) {
	var object map[string]cell
	if err := j.decoder.Decode(&object); err != nil {
		return nil, j.malformed(err)
	}
	lacks := func(key string) bool { _, ok := object[key]; return !ok }
	if len(j.keys) == 0 || len(j.keys) != len(object) || slices.ContainsFunc(j.keys, lacks) {
		var ok bool
		j.keys = slices.Sorted(maps.Keys(object))
		if j.columns, ok = j.layout.named(j.keys); !ok {
			return nil, atLine(j.line, fmt.Errorf("the keys are %s: give an array of rows with %s", quote(strings.Join(j.keys, ",")), j.layout.wanted))
		}
	}
	cells := make([]string, len(j.keys))
	for i, key := range j.keys {
		cells[i] = strings.TrimSpace(string(object[key]))
	}
	return cells, nil
}

func (j *jsonRows) malformed(err error) error {
	var wrongType *json.UnmarshalTypeError
	switch {
	case errors.As(err, &wrongType):
		err = fmt.Errorf("a JSON %s where a row should be: give an array of rows with %s", wrongType.Value, j.layout.wanted)
	case errors.Is(err, io.EOF), errors.Is(err, io.ErrUnexpectedEOF):
		err = errors.New("the JSON is cut short: download it again")
	default:
		err = fmt.Errorf("not valid JSON (%w): correct it or download it again", err)
	}
	return atLine(j.line, err)
}
