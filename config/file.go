package config

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"go.yaml.in/yaml/v3"

	"basiskeeper/internal/input"
)

const maxFileBytes = 1 << 20

var yamlPosition = regexp.MustCompile(`line \d+`)

// parseDocument returns the file's top mapping, or nil when the file holds nothing.
func parseDocument(path string, text []byte) (*yaml.Node, error) {
	var top *yaml.Node
	for decoder := yaml.NewDecoder(bytes.NewReader(text)); ; {
		var document yaml.Node
		switch err := decoder.Decode(&document); {
		case errors.Is(err, io.EOF):
			return top, nil
		case err != nil:
			// The parser's own words can quote a value, which can be a secret.
			place := strings.TrimSpace(path + " " + yamlPosition.FindString(err.Error()))
			return nil, input.Errorf(`%s is not valid YAML: write "key: value", with plain spaces and no tabs or code fences, and quote a value that starts with a symbol`, place)
		case isNull(document.Content[0]):
		case top != nil:
			return nil, input.Errorf("%s holds a second YAML document at line %d: remove the --- before it", path, document.Content[0].Line)
		case document.Content[0].Kind != yaml.MappingNode:
			return nil, input.Errorf(`%s does not hold settings: write "key: value" lines, or let keeper init write the file`, path)
		default:
			top = document.Content[0]
		}
	}
}

func isNull(node *yaml.Node) bool { return node.Kind == yaml.ScalarNode && node.ShortTag() == "!!null" }

// fileReader flattens a document into dotted keys. Values stay as they were typed,
// so that YAML's own guesses never turn an address into a number.
type fileReader struct {
	known  []string
	values map[string]string
	faults *faults
}

func (r *fileReader) section(prefix string, mapping *yaml.Node) {
	for pair := range slices.Chunk(mapping.Content, 2) {
		key, value, line := prefix+pair[0].Value, pair[1], fmt.Sprintf("line %d", pair[0].Line)
		if value.Kind == yaml.AliasNode {
			value = value.Alias
		}
		if _, repeated := r.faults.origin[key]; repeated {
			r.faults.add(shownKey(key), "is given again at %s: keep one, with everything under it", line)
			continue
		}
		r.faults.origin[key] = line
		r.entry(key, value, line)
	}
}

func (r *fileReader) entry(key string, value *yaml.Node, line string) {
	child := slices.IndexFunc(r.known, func(known string) bool { return strings.HasPrefix(known, key+".") })
	switch {
	case child < 0 && !slices.Contains(r.known, key):
		r.faults.origin[shownKey(key)] = line
		r.faults.add(shownKey(key), "is not a setting: %s", suggestion(key, withSections(r.known)))
	case isNull(value):
	case child >= 0 && value.Kind == yaml.MappingNode:
		r.section(key+".", value)
	case child >= 0:
		r.faults.add(key, "is a section: indent its settings under it, such as %s", strings.TrimPrefix(r.known[child], key+"."))
	case key == fallbacksKey && value.Kind == yaml.SequenceNode:
		r.list(key, value)
	case value.Kind != yaml.ScalarNode:
		r.faults.add(key, "takes one value, not a list or a section: write it on the same line, in quotes if it starts with a bracket")
	case strings.ContainsRune(value.Value, utf8.RuneError):
		r.faults.add(key, "holds a character of a legacy code page: save the file as UTF-8")
	default:
		r.values[key] = value.Value
	}
}

// list gives a list's items the form that they have in the environment.
func (r *fileReader) list(key string, list *yaml.Node) {
	var items []string
	for _, item := range list.Content {
		if item.Kind != yaml.ScalarNode {
			r.faults.add(key, `has an item at line %d that is not one value: write each as "- value"`, item.Line)
			return
		}
		items = append(items, item.Value)
	}
	r.entry(key, &yaml.Node{Kind: yaml.ScalarNode, Tag: "!!str", Value: strings.Join(items, ",")}, "")
}

func withSections(keys []string) []string {
	all := slices.Clone(keys)
	for _, key := range keys {
		if dot := strings.LastIndex(key, "."); dot >= 0 {
			all = append(all, key[:dot])
		}
	}
	return all
}
