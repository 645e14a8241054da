package history

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	flatbuffers "github.com/google/flatbuffers/go"
	"github.com/klauspost/compress/zstd"
	"github.com/pierrec/lz4/v4"
)

// A Feather file is Apache Arrow's IPC file. Only flat tables of numbers, times and text are read, which takes
// a small part of what Arrow's own library would add to the binary. The numbers below are from Arrow's
// File.fbs, Schema.fbs and Message.fbs.

const featherMark = "ARROW1"

type arrowType byte

const (
	arrowInt       arrowType = 2
	arrowFloat     arrowType = 3
	arrowText      arrowType = 5
	arrowBool      arrowType = 6
	arrowDate      arrowType = 8
	arrowTimestamp arrowType = 10
	arrowLongText  arrowType = 20
)

// The slots of each table's fields.
const (
	footerSchema, footerBatches                      = 1, 3
	schemaByteOrder, schemaFields                    = 0, 1
	fieldName, fieldKind, fieldType, fieldDictionary = 0, 2, 3, 4
	messageHeader                                    = 2
	batchRows, batchBuffers, batchCompressed         = 0, 2, 3
)

var errDamagedFeather = errors.New("it is a damaged Feather file: export it again")

// flatTable reads a flatbuffer's table by its slots. It panics on an offset out of range.
type flatTable struct{ *flatbuffers.Table }

func flatRoot(data []byte) flatTable {
	return flatTable{&flatbuffers.Table{Bytes: data, Pos: flatbuffers.GetUOffsetT(data)}}
}

func slot(n int) flatbuffers.VOffsetT { return flatbuffers.VOffsetT(4 + 2*n) }

func (t flatTable) offset(n int) flatbuffers.UOffsetT { return flatbuffers.UOffsetT(t.Offset(slot(n))) }

func (t flatTable) at(position flatbuffers.UOffsetT) flatTable {
	return flatTable{&flatbuffers.Table{Bytes: t.Bytes, Pos: t.Indirect(position)}}
}

func (t flatTable) child(n int) flatTable { return t.at(t.Pos + t.offset(n)) }

// structs returns a vector of structs as their bytes.
func (t flatTable) structs(n, size int) []byte {
	if t.offset(n) == 0 {
		return nil
	}
	return t.Bytes[t.Vector(t.offset(n)):][:t.VectorLen(t.offset(n))*size]
}

func int64At(data []byte, i int) int64 { return int64(binary.LittleEndian.Uint64(data[8*i:])) }

// arrowColumn is a column's type, and its buffers in the batch being read.
type arrowColumn struct {
	kind arrowType
	// width is of a value or, for text, of an offset, in bytes. tick is the unit of a time.
	width int
	tick  time.Duration
	// unread marks a type that has no use here.
	unread              bool
	valid, values, text []byte
}

func (r *rowReader) readFeather(data []byte, left *allowance) (err error) {
	defer func() {
		// Every offset comes from the file, and the flatbuffers library checks none.
		if recover() != nil {
			err = errDamagedFeather
		}
	}()
	if !bytes.HasSuffix(data, []byte(featherMark)) {
		return errors.New("the Feather file is cut short: download it again")
	}
	data = slices.Clip(data)
	end := len(data) - len(featherMark) - 4
	footer := flatRoot(data[end-int(binary.LittleEndian.Uint32(data[end:])) : end])
	names, table, err := arrowSchema(footer.child(footerSchema))
	if err != nil {
		return err
	}
	// pandas stores an index that has no name in a last column.
	if i := slices.Index(names, "__index_level_0__"); i >= 0 && table[i].kind == arrowTimestamp {
		names[i] = "time"
	}
	at, ok := r.layout.named(names)
	if !ok {
		return fmt.Errorf("the columns %s have %s: name them %s", quote(strings.Join(names, ",")), r.layout.lacks(names), r.layout.wanted)
	}
	used := slices.DeleteFunc(slices.Concat(at.values, []int{at.time, at.clock, at.coin}), func(i int) bool { return i < 0 || i == at.coin && table[i].unread })
	if i := slices.IndexFunc(used, func(i int) bool { return table[i].unread }); i >= 0 {
		return fmt.Errorf("the column %s is of a type that is not read: %s", quote(names[used[i]]), exportIt)
	}
	r.form = "Feather"
	cells := make([]string, len(names))
	for block := range slices.Chunk(footer.structs(footerBatches, 24), 24) {
		start, headerBytes := int64At(block, 0), int64(binary.LittleEndian.Uint32(block[8:]))
		batch := flatRoot(data[start+8 : start+headerBytes]).child(messageHeader)
		if err := r.loadBatch(batch, data[start+headerBytes:], table, used, left); err != nil {
			return err
		}
		for row := range int(batch.GetInt64Slot(slot(batchRows), 0)) {
			for _, i := range used {
				cells[i] = table[i].cell(row)
			}
			if err := r.add(int32(len(r.rows)+1), cells, &at); err != nil {
				return err
			}
		}
	}
	return nil
}

func arrowSchema(schema flatTable) (names []string, table []arrowColumn, err error) {
	count := len(schema.structs(schemaFields, 4)) / 4
	if schema.GetInt16Slot(slot(schemaByteOrder), 0) != 0 || count > maxFields {
		return nil, nil, fmt.Errorf("it is a big-endian or very wide Feather file, which is not read: %s", exportIt)
	}
	for i := range count {
		field := schema.at(schema.Vector(schema.offset(schemaFields)) + flatbuffers.UOffsetT(4*i))
		name := shorten(string(field.structs(fieldName, 1)), 100)
		c, details := arrowColumn{kind: arrowType(field.GetByteSlot(slot(fieldKind), 0))}, field.child(fieldType)
		switch {
		case field.offset(fieldDictionary) != 0:
			c.kind, c.unread = arrowInt, true
		case c.kind == arrowInt:
			c.width = int(details.GetInt32Slot(slot(0), 0)) / 8
			c.unread = c.width < 4
		case c.kind == arrowFloat:
			c.width = 2 << details.GetInt16Slot(slot(0), 0)
			c.unread = c.width < 4
		case c.kind == arrowTimestamp:
			c.width, c.tick = 8, []time.Duration{time.Second, time.Millisecond, time.Microsecond, time.Nanosecond}[details.GetInt16Slot(slot(0), 0)]
		case c.kind == arrowDate && details.GetInt16Slot(slot(0), 1) == 0:
			c.width, c.tick = 4, 24*time.Hour
		case c.kind == arrowDate:
			c.width, c.tick = 8, time.Millisecond
		case c.kind == arrowText:
			c.width = 4
		case c.kind == arrowLongText:
			c.width = 8
		case c.kind == arrowBool:
			c.unread = true
		default:
			return nil, nil, fmt.Errorf("the column %s is of a type that is not read: %s", quote(name), exportIt)
		}
		names, table = append(names, name), append(table, c)
	}
	return names, table, nil
}

// loadBatch gives the columns that are used their buffers. What they unpack to counts against the limit.
func (r *rowReader) loadBatch(batch flatTable, body []byte, table []arrowColumn, used []int, left *allowance) error {
	type place struct {
		into   *[]byte
		stored []byte
	}
	var places []place
	spans := batch.structs(batchBuffers, 16)
	for i := range table {
		c := &table[i]
		buffers := []*[]byte{&c.valid, &c.values}
		if c.kind == arrowText || c.kind == arrowLongText {
			buffers = append(buffers, &c.text)
		}
		for _, buffer := range buffers {
			if slices.Contains(used, i) {
				places = append(places, place{buffer, slices.Clip(body[int64At(spans, 0):][:int64At(spans, 1)])})
			}
			spans = spans[16:]
		}
	}
	// A packed buffer begins with its unpacked size, or -1 if packing did not pay.
	compressed := batch.offset(batchCompressed) != 0
	for _, p := range places {
		size := int64(len(p.stored))
		if compressed && size > 0 {
			size = max(size, int64At(p.stored, 0))
		}
		if err := left.take(r.name, size); err != nil {
			return err
		}
	}
	for _, p := range places {
		switch {
		case !compressed || len(p.stored) == 0:
			*p.into = p.stored
		case int64At(p.stored, 0) == -1:
			*p.into = p.stored[8:]
		default:
			*p.into = make([]byte, int64At(p.stored, 0))
			if inflate(*p.into, p.stored[8:], batch.child(batchCompressed).GetInt8Slot(slot(0), 0) == 1) != nil {
				return errDamagedFeather
			}
		}
	}
	return nil
}

func inflate(into, packed []byte, isZstd bool) error {
	if !isZstd {
		_, err := io.ReadFull(lz4.NewReader(bytes.NewReader(packed)), into)
		return err
	}
	decoder, err := zstd.NewReader(bytes.NewReader(packed), zstd.WithDecoderConcurrency(1), zstd.WithDecoderMaxMemory(MaxFileBytes))
	if err != nil {
		return err
	}
	defer decoder.Close()
	_, err = io.ReadFull(decoder, into)
	return err
}

// cell writes a value as a CSV file would have it, so that both go through the same checks.
func (c *arrowColumn) cell(row int) string {
	if len(c.valid) > 0 && c.valid[row/8]&(1<<(row%8)) == 0 {
		return ""
	}
	switch n := c.integer(row); {
	case c.tick > time.Second:
		return time.Unix(n*int64(c.tick/time.Second), 0).UTC().Format(time.RFC3339)
	case c.tick > 0:
		perSecond := int64(time.Second / c.tick)
		return time.Unix(n/perSecond, n%perSecond*int64(c.tick)).UTC().Format(time.RFC3339Nano)
	case c.kind == arrowInt:
		return strconv.FormatInt(n, 10)
	case c.kind == arrowFloat && c.width == 4:
		return strconv.FormatFloat(float64(math.Float32frombits(uint32(n))), 'f', -1, 32)
	case c.kind == arrowFloat:
		return strconv.FormatFloat(math.Float64frombits(uint64(n)), 'f', -1, 64)
	default:
		return string(c.text[n:c.integer(row+1)])
	}
}

func (c *arrowColumn) integer(row int) int64 {
	if c.width == 4 {
		return int64(int32(binary.LittleEndian.Uint32(c.values[4*row:])))
	}
	return int64At(c.values, row)
}
