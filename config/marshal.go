package config

import (
	"bytes"
	"reflect"
	"slices"
	"strings"

	"go.yaml.in/yaml/v3"
)

// Marshal returns a file that Load reads back as c: the mode, network and coin, and whatever else
// differs from the defaults. It holds c's secrets in the clear.
func Marshal(c Config) ([]byte, error) {
	defaults := c.defaults()
	standard := defaults.settings()
	top := &yaml.Node{Kind: yaml.MappingNode}
	for i, s := range c.settings() {
		if s.text() == standard[i].text() && !slices.Contains([]string{"mode", "network", "coin"}, s.key) {
			continue
		}
		value := place(top, s.key)
		*value = yaml.Node{Kind: yaml.ScalarNode, Value: s.text()}
		if s.field.Kind() == reflect.String || s.field.Kind() == reflect.Array {
			value.Tag = "!!str"
		}
	}
	return encode(top)
}

// place returns the node that holds a dotted key's value, adding it and its sections if need be.
func place(mapping *yaml.Node, key string) *yaml.Node {
	find := func(name string) *yaml.Node {
		for pair := range slices.Chunk(mapping.Content, 2) {
			if pair[0].Value == name {
				return pair[1]
			}
		}
		return nil
	}
	if value := find(key); value != nil {
		return value
	}
	name, rest, nested := strings.Cut(key, ".")
	value := find(name)
	if value == nil {
		value = new(yaml.Node)
		mapping.Content = append(mapping.Content, &yaml.Node{Kind: yaml.ScalarNode, Value: name}, value)
	}
	if !nested {
		return value
	}
	if value.Kind != yaml.MappingNode {
		*value = yaml.Node{Kind: yaml.MappingNode}
	}
	return place(value, rest)
}

func encode(top *yaml.Node) ([]byte, error) {
	var out bytes.Buffer
	encoder := yaml.NewEncoder(&out)
	encoder.SetIndent(2)
	if err := encoder.Encode(top); err != nil {
		return nil, err
	}
	err := encoder.Close()
	return out.Bytes(), err
}
