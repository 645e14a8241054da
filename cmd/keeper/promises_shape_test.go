//go:build !nosandbox

package main

import (
	"bytes"
	"encoding/json"
	"go/ast"
	"go/parser"
	"go/token"
	"path/filepath"
	"reflect"
	"strconv"
	"strings"
	"testing"
	"time"

	"basiskeeper/market"
)

const (
	moduleRoot = "../.."
	modulePath = "basiskeeper/"
)

// fullness is how much of a specimen is set. What the encoder drops from a sparser one is optional.
type fullness int

const (
	// empty has no element in a list or a map, and no pointer set.
	empty fullness = iota
	// hollow has every list, map and object, and zero in each value.
	hollow
	full
)

// specimen makes a value for the real encoder to write, so that tags, embedding and marshallers all count.
// A full one's strings hold the mark of their type, which leads from the JSON back to the type's constants.
func specimen[T any](how fullness) (value T) {
	fill(reflect.ValueOf(&value).Elem(), how)
	return value
}

func fill(v reflect.Value, how fullness) {
	switch kind := v.Kind(); {
	case kind == reflect.Struct && v.Type() != reflect.TypeFor[time.Time]():
		for field, value := range v.Fields() {
			if (field.IsExported() || field.Anonymous) && field.Tag.Get("json") != "-" {
				// An embedded pointer is a way to share fields, and is always set.
				if field.Anonymous && value.Kind() == reflect.Pointer {
					value.Set(reflect.New(field.Type.Elem()))
					value = value.Elem()
				}
				fill(value, how)
			}
		}
	case kind == reflect.Pointer && (how == full || how == hollow && v.Type().Elem().Kind() == reflect.Struct):
		v.Set(reflect.New(v.Type().Elem()))
		fill(v.Elem(), how)
	case kind == reflect.Slice || kind == reflect.Array:
		if length := min(int(how), 1); kind == reflect.Slice {
			v.Set(reflect.MakeSlice(v.Type(), length, length))
		}
		for i := range v.Len() {
			fill(v.Index(i), how)
		}
	case kind == reflect.Map:
		if v.Set(reflect.MakeMap(v.Type())); how != empty {
			key, element := reflect.New(v.Type().Key()).Elem(), reflect.New(v.Type().Elem()).Elem()
			if key.Kind() == reflect.String {
				key.SetString("*")
			}
			fill(element, how)
			v.SetMapIndex(key, element)
		}
	case how == full:
		fillValue(v)
	}
}

func fillValue(v reflect.Value) {
	switch {
	case v.Type() == reflect.TypeFor[time.Time]():
		v.Set(reflect.ValueOf(time.Unix(1, 0).UTC()))
	case v.Type() == reflect.TypeFor[json.Number]():
		v.SetString("0.5")
	case v.Kind() == reflect.String:
		v.SetString(typeMark(v.Type()))
	case v.Kind() == reflect.Bool:
		v.SetBool(true)
	case v.CanInt():
		v.SetInt(1)
	case v.CanUint():
		v.SetUint(1)
	case v.CanFloat():
		v.SetFloat(0.5)
	}
}

func typeMark(t reflect.Type) string {
	if t.Kind() != reflect.String {
		return ""
	}
	return t.PkgPath() + "." + t.Name()
}

// spellingsOf returns the constants that the package of a marked type declares for it.
func spellingsOf(t *testing.T, mark string) (words []string) {
	local, ours := strings.CutPrefix(mark, modulePath)
	if !ours {
		return nil
	}
	dir, name, _ := strings.Cut(local, ".")
	paths, _ := filepath.Glob(filepath.Join(moduleRoot, dir, "*.go")) // the pattern is well formed
	for _, path := range paths {
		if strings.HasSuffix(path, "_test.go") {
			continue
		}
		file, err := parser.ParseFile(token.NewFileSet(), path, nil, parser.SkipObjectResolution)
		if err != nil {
			t.Fatal(err)
		}
		for node := range ast.Preorder(file) {
			if spec, ok := node.(*ast.ValueSpec); ok {
				words = append(words, literalsOf(spec, name)...)
			}
		}
	}
	return words
}

func literalsOf(spec *ast.ValueSpec, typeName string) (words []string) {
	if declared, ok := spec.Type.(*ast.Ident); !ok || declared.Name != typeName {
		return nil
	}
	for _, value := range spec.Values {
		if literal, ok := value.(*ast.BasicLit); ok {
			if word, err := strconv.Unquote(literal.Value); err == nil {
				words = append(words, strconv.Quote(word))
			}
		}
	}
	return words
}

// jsonNode is one value of a document. text is a string's.
type jsonNode struct{ parent, kind, text string }

// jsonNodes are a document's values by path, but for the nulls.
type jsonNodes map[string]jsonNode

func nodesOf(t *testing.T, document []byte) jsonNodes {
	nodes := jsonNodes{}
	nodes.add(t, "", "", document)
	return nodes
}

func (nodes jsonNodes) add(t *testing.T, parent, path string, raw json.RawMessage) {
	node := jsonNode{parent: parent}
	switch raw = bytes.TrimSpace(raw); raw[0] {
	case 'n':
		return
	case 't', 'f':
		node.kind = "boolean"
	case '{':
		node.kind = "object"
		for key, member := range decodeJSON[map[string]json.RawMessage](t, string(raw)) {
			nodes.add(t, path, path+"."+key, member)
		}
	case '[':
		node.kind = "array"
		for _, element := range decodeJSON[[]json.RawMessage](t, string(raw)) {
			nodes.add(t, path, path+"[]", element)
		}
	case '"':
		node.kind, node.text = "string", decodeJSON[string](t, string(raw))
		if _, err := time.Parse(time.RFC3339, node.text); err == nil {
			node.kind = "time"
		}
	default:
		if node.kind = "integer"; bytes.ContainsAny(raw, ".e") {
			node.kind = "number"
		}
	}
	nodes[path] = node
}

// lacks reports whether a member is missing from an object that is there.
func (nodes jsonNodes) lacks(parent, path string) bool {
	isElement := strings.HasSuffix(path, "[]") || strings.HasSuffix(path, ".*")
	return !isElement && nodes[parent].kind != "" && nodes[path].kind == ""
}

// shapeOf lists the fields and spellings of the documents that write makes.
func shapeOf(t *testing.T, name string, write func(fullness) []byte) (lines []string) {
	whenEmpty, whenHollow := nodesOf(t, write(empty)), nodesOf(t, write(hollow))
	for path, node := range nodesOf(t, write(full)) {
		subject := strings.TrimSpace(name + " " + path)
		if whenEmpty.lacks(node.parent, path) || whenHollow.lacks(node.parent, path) {
			node.kind += optional
		}
		lines = append(lines, subject+": "+node.kind)
		for _, word := range spellingsOf(t, node.text) {
			lines = append(lines, subject+" = "+word)
		}
	}
	return lines
}

// printed is shapeOf for a value that a command prints.
func printed[T any](t *testing.T, name string) []string {
	return shapeOf(t, name, func(how fullness) []byte {
		var out bytes.Buffer
		if err := printJSON(&out, specimen[T](how)); err != nil {
			t.Fatal(err)
		}
		return out.Bytes()
	})
}

func TestAChangeOfJSONIsSeen(t *testing.T) {
	type before struct {
		Count   int            `json:"count"`
		Cost    float64        `json:"cost"`
		Notes   []string       `json:"notes"`
		Network market.Network `json:"network"`
		Rows    []struct {
			Size market.USD `json:"usd"`
			At   time.Time  `json:"at"`
		} `json:"rows"`
	}
	type after struct {
		Count   float64  `json:"count"`
		Cost    *float64 `json:"cost"`
		Notes   []string `json:"notes,omitempty"`
		Network string   `json:"network"`
		Rows    []struct {
			Size market.USD `json:"size"`
			At   int64      `json:"at"`
		} `json:"rows"`
	}
	wantBroken(t, printed[before](t, "x"), printed[after](t, "x"),
		"x .count: integer (now number)", "x .cost: number (now number, optional)", "x .notes: array (now array, optional)",
		`x .network = "mainnet" (gone)`, `x .network = "testnet" (gone)`, "x .rows[].usd: number (gone)", "x .rows[].at: time (now integer)")
}
