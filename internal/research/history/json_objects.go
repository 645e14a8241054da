package history

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/tidwall/gjson"
)

// maxFields is more than any row or answer has. An object with more is a table, keyed by time or by number.
const maxFields = 500

// fields are an object's keys and values.
type fields struct {
	keys   []string
	values []gjson.Result
}

func fieldsOf(object gjson.Result) (f fields) {
	object.ForEach(func(key, value gjson.Result) bool {
		f.add(key.Str, value)
		return len(f.keys) < maxFields
	})
	return f
}

func (f *fields) add(key string, value gjson.Result) {
	f.keys, f.values = append(f.keys, key), append(f.values, value)
}

func (f fields) where(keep func(gjson.Result) bool) (kept fields) {
	for i, value := range f.values {
		if keep(value) {
			kept.add(f.keys[i], value)
		}
	}
	return kept
}

// flattened adds the fields of the objects inside, outer ones first. Of several currencies it takes USD.
func (f fields) flattened() fields {
	for i, opened := 0, 0; i < len(f.values) && opened < 2*maxJSONDepth; i++ {
		value := f.values[i]
		if _, only := firstIn(value); value.IsArray() && only.IsObject() && !value.Get("1").Exists() {
			value = only
		}
		if !value.IsObject() || isSeries(value) {
			continue
		}
		if usd := value.Get("USD"); usd.IsObject() {
			value = usd
		}
		opened++
		inner := fieldsOf(value)
		f.keys, f.values = slices.Concat(f.keys, inner.keys), slices.Concat(f.values, inner.values)
	}
	return f
}

func isCell(value gjson.Result) bool { return !isNested(value) }

// isSeries tells one column of a table: an array of cells, or an object of them keyed by number or by time.
func isSeries(value gjson.Result) bool {
	key, first := firstIn(value)
	return isNested(value) && first.Exists() && isCell(first) && (value.IsArray() || key != "" && isDigit(key[0]))
}

// readObject takes an object for a row, a table by columns or by times, or an answer around the rows.
func (j *jsonRows) readObject(object gjson.Result, path []string) error {
	f := fieldsOf(object)
	cells := f.where(isCell)
	if j.name(cells.keys) {
		return j.addFields(cells, path)
	}
	if len(f.keys) > 0 && isTime(f.keys[0]) && isNested(f.values[0]) {
		return j.readByTime(object, path)
	}
	if done, err := j.readFrame(f, path); done {
		return err
	}
	flat := f.flattened()
	if done, err := j.readByColumn(flat, path); done {
		return err
	}
	lists := f.where(func(value gjson.Result) bool { return j.holdsList(value, len(path)) })
	if len(lists.keys) > 0 {
		return j.readAnswer(f, lists, path)
	}
	// An answer's own time is when it was sent, so a whole row inside it keeps its own.
	for i, value := range f.values {
		if inner := fieldsOf(value).where(isCell); value.IsObject() && j.name(inner.keys) && newHeader(f.keys).find(j.layout.ownTimes) < 0 {
			return j.addFields(inner, append(path, f.keys[i]))
		}
	}
	if cells = flat.where(isCell); j.name(cells.keys) {
		return j.addFields(cells, path)
	}
	return j.refuse(f, flat)
}

// refuse says why an object has no rows. An empty page is no fault.
func (j *jsonRows) refuse(f, flat fields) error {
	keys := quote(strings.Join(f.keys, ","))
	for i, key := range flat.keys {
		message := flat.values[i]
		if slices.Contains([]string{"msg", "message", "error", "errmsg", "retmsg"}, plainName(key)) &&
			!slices.Contains([]string{"", "ok", "success", "[]", "null"}, strings.ToLower(cellOf(message))) {
			return j.atRow(fmt.Errorf("the keys are %s, and it is a venue's error, %s: download it again", keys, quote(cellOf(message))))
		}
	}
	for i, value := range flat.values {
		if _, first := firstIn(value); value.IsArray() && !first.Exists() && j.layout.valuesIn(newHeader(f.keys)) == nil && flat.keys[i] != "error" {
			return nil
		}
	}
	return j.atRow(fmt.Errorf("the keys %s have %s: give rows with %s", keys, j.layout.lacks(flat.keys), j.layout.wanted))
}

// name finds the columns among keys, and leaves them in keyed.
func (j *jsonRows) name(keys []string) bool {
	if len(keys) > 0 && slices.Equal(keys, j.keys) {
		return true
	}
	if slices.ContainsFunc(j.useless, func(known []string) bool { return slices.Equal(keys, known) }) {
		return false
	}
	at, ok := j.layout.named(keys)
	if ok {
		j.keys, j.keyed = keys, at
	} else if len(j.useless) < maxJSONDepth {
		j.useless = append(j.useless, keys)
	}
	return ok
}

func (j *jsonRows) addFields(f fields, path []string) error {
	j.cells = j.cells[:0]
	for _, value := range f.values {
		j.cells = append(j.cells, cellOf(value))
	}
	return j.addRow(j.cells, &j.keyed, path)
}

// holdsList reports whether a list of rows, of any kind, lies somewhere in a value.
func (j *jsonRows) holdsList(value gjson.Result, depth int) bool {
	key, first := firstIn(value)
	switch {
	case depth > maxJSONDepth || !isNested(value) || !first.Exists():
		return false
	case value.IsObject():
		return isTime(key) && isNested(first) ||
			slices.ContainsFunc(fieldsOf(value).values, func(inner gjson.Result) bool { return j.holdsList(inner, depth+1) })
	case first.IsArray():
		_, cell := firstIn(first)
		return isTime(cellOf(cell)) || j.layout.knows(cell.Str) || j.holdsList(first, depth+1)
	}
	return first.IsObject() && (slices.ContainsFunc(fieldsOf(first).flattened().values, func(cell gjson.Result) bool { return isTime(cellOf(cell)) }) ||
		j.holdsList(first, depth+1))
}

// readAnswer goes down to the one list of rows in a venue's answer, and notes the market that the answer names.
func (j *jsonRows) readAnswer(f, lists fields, path []string) error {
	i := 0
	if len(lists.keys) > 1 {
		if i = newHeader(lists.keys).find(j.layout.tables); i < 0 {
			return j.atRow(fmt.Errorf("it holds several lists of rows, under %s: keep one coin, and one list, in a file", quote(strings.Join(lists.keys, ","))))
		}
	}
	err := j.seeSymbolIn(f)
	if key := lists.keys[i]; err == nil && isSurelySymbol(key) {
		err = j.seeSymbol(key)
	}
	if err != nil {
		return j.atRow(err)
	}
	return j.walk(lists.values[i], append(path, lists.keys[i]))
}

func (j *jsonRows) seeSymbolIn(f fields) error {
	// In the answers of TradingView's feeds, s is the status.
	h := newHeader(f.keys)
	if i := h.find(coinNames); i >= 0 && f.keys[i] != "s" && f.values[i].Type == gjson.String &&
		(slices.Contains(sureCoinNames, h.plain[i]) || isSurelySymbol(f.values[i].Str)) {
		return j.seeSymbol(f.values[i].Str)
	}
	return nil
}

// readByTime reads an object whose keys are times, and whose values are rows.
func (j *jsonRows) readByTime(object gjson.Result, path []string) error {
	return eachIn(object, func(key string, value gjson.Result) error {
		f := fields{[]string{"time"}, []gjson.Result{{Type: gjson.String, Str: key}}}
		inner := fieldsOf(value)
		if f.keys, f.values = append(f.keys, inner.keys...), append(f.values, inner.values...); !j.name(f.keys) {
			return j.atRow(fmt.Errorf("the row of %s has %s: give rows with %s", quote(key), j.layout.lacks(f.keys), j.layout.wanted))
		}
		return j.addFields(f, path)
	})
}

// readFrame reads rows whose names stand apart from them, as in the split form of pandas.
func (j *jsonRows) readFrame(f fields, path []string) (done bool, err error) {
	names, data, index := slices.Index(f.keys, "columns"), slices.Index(f.keys, "data"), slices.Index(f.keys, "index")
	if names < 0 || data < 0 {
		return false, nil
	}
	header := cellsOf(nil, f.values[names])
	var times []string
	if at, _ := j.layout.timeIn(newHeader(header)); at < 0 && index >= 0 {
		header, times = append(header, "time"), cellsOf(nil, f.values[index])
	}
	if !j.name(header) {
		return true, j.atRow(fmt.Errorf("the columns %s have %s: name them %s", quote(strings.Join(header, ",")), j.layout.lacks(header), j.layout.wanted))
	}
	return true, eachIn(f.values[data], func(_ string, array gjson.Result) error {
		if j.cells = cellsOf(j.cells[:0], array); len(times) > 0 {
			j.cells, times = append(j.cells, times[0]), times[1:]
		}
		return j.addRow(j.cells, &j.keyed, path)
	})
}

// readByColumn reads a table that has a list for each column, as Deribit, Yahoo and pandas write it.
func (j *jsonRows) readByColumn(flat fields, path []string) (done bool, err error) {
	series := flat.where(isSeries)
	if len(series.keys) == 0 {
		return false, nil
	}
	names := series.keys
	if !j.name(names) {
		// pandas keys each column by its index.
		if names = append(names, "time"); !series.values[0].IsObject() || !j.name(names) {
			return false, nil
		}
	}
	if err := j.seeSymbolIn(flat); err != nil {
		return true, j.atRow(err)
	}
	j.form = "JSON by columns"
	table := make([][]string, len(names))
	var index []string
	for _, i := range slices.Concat(j.keyed.values, []int{j.keyed.time, j.keyed.clock, j.keyed.coin}) {
		if i < 0 || i == len(series.keys) {
			continue
		}
		var keys []string
		series.values[i].ForEach(func(key, value gjson.Result) bool {
			keys, table[i] = append(keys, key.Str), append(table[i], cellOf(value))
			return true
		})
		if index != nil && !slices.Equal(keys, index) {
			return true, j.atRow(fmt.Errorf("the list %s does not match the others, with %d values to their %d: download it again", strconv.Quote(names[i]), len(keys), len(index)))
		}
		index = keys
	}
	if len(names) > len(series.keys) {
		table[len(series.keys)] = index
	}
	cells := make([]string, len(names))
	for row := range index {
		for i, column := range table {
			if column != nil {
				cells[i] = column[row]
			}
		}
		if err := j.addRow(cells, &j.keyed, path); err != nil {
			return true, err
		}
	}
	return true, nil
}
