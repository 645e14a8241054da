//go:build !nosandbox

package main

import (
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"
)

// The bindings are internal to the vault's package, so their ABI is read as text. CI holds them to the Solidity.
func offeredABI(t *testing.T) []string {
	source, err := os.ReadFile(filepath.Join(moduleRoot, "vault", "internal", "bindings", "bindings.go"))
	match := regexp.MustCompile(`BasisVaultMetaData = bind.MetaData\{\s*ABI: (".*"),`).FindSubmatch(source)
	if match == nil {
		t.Fatalf("the vault's bindings hold no ABI (%v)", err)
	}
	text, err := strconv.Unquote(string(match[1]))
	if err != nil {
		t.Fatal(err)
	}
	return abiLines(t, text)
}

type abiEntry struct {
	Type, Name, StateMutability string
	Anonymous                   bool
	Inputs, Outputs             []abiParameter
}

type abiParameter struct {
	Type, Name string
	Indexed    bool
	Components []abiParameter
}

// abiLines has the parameters' names too, since clients reach the fields of events and tuples by them.
func abiLines(t *testing.T, text string) (lines []string) {
	var entries []abiEntry
	if err := json.Unmarshal([]byte(text), &entries); err != nil {
		t.Fatal(err)
	}
	for _, e := range entries {
		line := fmt.Sprintf("%s: %s %s", strings.TrimSpace(e.Type+" "+e.Name), abiTuple(e.Inputs), e.StateMutability)
		if len(e.Outputs) > 0 {
			line += " returns " + abiTuple(e.Outputs)
		}
		if e.Anonymous {
			line += "anonymous"
		}
		lines = append(lines, strings.TrimSpace(line))
	}
	return lines
}

func abiTuple(parameters []abiParameter) string {
	var parts []string
	for _, p := range parameters {
		part := strings.Replace(p.Type, "tuple", abiTuple(p.Components), 1)
		if p.Indexed {
			part += " indexed"
		}
		parts = append(parts, strings.TrimSpace(part+" "+p.Name))
	}
	return "(" + strings.Join(parts, ", ") + ")"
}

func TestAChangeOfTheABIIsSeen(t *testing.T) {
	const before = `[
		{"type": "function", "name": "claim", "stateMutability": "nonpayable"},
		{"type": "function", "name": "books", "stateMutability": "view", "outputs": [{"type": "tuple[]", "components": [{"type": "uint64", "name": "at"}]}]},
		{"type": "event", "name": "Paid", "inputs": [{"type": "address", "name": "to", "indexed": true}]}]`
	after := strings.NewReplacer("claim", "collect", "uint64", "uint32", "true", "false").Replace(before)
	wantBroken(t, abiLines(t, before), abiLines(t, after),
		"function claim: () nonpayable (gone)",
		"function books: () view returns ((uint64 at)[]) (now () view returns ((uint32 at)[]))",
		"event Paid: (address indexed to) (now (address to))")
}
