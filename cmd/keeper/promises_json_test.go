//go:build !nosandbox

package main

import (
	"fmt"
	"go/ast"
	"go/build"
	"go/importer"
	"go/parser"
	"go/token"
	"go/types"
	"io"
	"maps"
	"net/http"
	"os"
	"os/exec"
	"reflect"
	"slices"
	"strings"
	"testing"
	"time"

	"basiskeeper/internal/core/engine"
	"basiskeeper/internal/operator/telemetry"
	"basiskeeper/internal/rehearsal/demo"
	"basiskeeper/internal/research/backtest"
	"basiskeeper/internal/research/calibration"
	"basiskeeper/internal/research/history"
	"basiskeeper/internal/research/markets"
	"basiskeeper/internal/research/report"
	"basiskeeper/risk"
	"basiskeeper/vault"
)

type jsonOutput struct {
	of    reflect.Type
	shape func(t *testing.T, name string) []string
}

func outputOf[T any]() jsonOutput { return jsonOutput{reflect.TypeFor[T](), printed[T]} }

// jsonOutputs are what each command prints with --json.
var jsonOutputs = map[string]jsonOutput{
	"backtest":                    outputOf[backtest.Outcome](),
	"backtest --sweep":            outputOf[backtest.Batch](),
	"calibrate":                   outputOf[calibration.Study](),
	"calibrate --policy corridor": outputOf[calibration.Corridor](),
	"demo":                        outputOf[demo.Summary](),
	"doctor":                      outputOf[doctorReport](),
	"history fetch":               outputOf[map[string]history.Fetched](),
	"markets":                     outputOf[markets.Report](),
	"plan":                        outputOf[engine.Plan](),
	"report":                      outputOf[report.Report](),
	"sandbox":                     outputOf[demo.Score](),
	"status":                      outputOf[engine.Status](),
	"vault relay":                 outputOf[relayReceipt](),
	"vault status":                outputOf[vaultStatus](),
	"vault *":                     outputOf[vaultReceipt](),
	"version":                     outputOf[telemetry.Build](),
}

func offeredJSON(t *testing.T) (lines []string) {
	for name, output := range jsonOutputs {
		lines = append(lines, output.shape(t, name)...)
	}
	for _, route := range []string{"/api/status", "/api/history"} {
		lines = append(lines, shapeOf(t, route, func(how fullness) []byte { return askPage(how, http.MethodGet, route).Body.Bytes() })...)
	}
	return append(lines, untypedSpellings(t)...)
}

// untypedSpellings are the words and keys that no type enumerates.
func untypedSpellings(t *testing.T) (lines []string) {
	spell := func(subject, word string) { lines = append(lines, fmt.Sprintf("%s = %q", subject, word)) }
	for _, guard := range risk.EveryGuard().List() {
		spell("status .guards[]", guard.String())
	}
	for _, l := range limitsOf(new(vault.Limits)) {
		spell("vault status .limits key", l.name)
	}
	status := tradingStatus(t)
	spell("status .mode", status.Mode)
	for source := range status.DataAge {
		spell("status .data_age_seconds key", source)
	}
	// The site takes the working folder, and so gets a test of its own to give it back.
	t.Run("doctor", func(t *testing.T) {
		newLiveSite(t)
		for _, check := range decodeJSON[doctorReport](t, expect(t, 0, "", "doctor --json")).Checks {
			spell("doctor .checks[].name", check.Name)
		}
	})
	return lines
}

// tradingStatus is that of a demo's keeper once it has traded, and so has heard from every source.
func tradingStatus(t *testing.T) (status engine.Status) {
	t.Run("demo", func(t *testing.T) {
		address := "http://" + strings.TrimSuffix(holdDemo(t), "/") + "/api/status"
		for deadline := time.Now().Add(3 * time.Minute); len(status.RecentTrades) == 0; time.Sleep(20 * time.Millisecond) {
			response, err := http.Get(address)
			if err != nil || time.Now().After(deadline) {
				t.Fatalf("the demo made no trade (%v)", err)
			}
			body, _ := io.ReadAll(response.Body) // a short read does not decode
			response.Body.Close()
			status = decodeJSON[engine.Status](t, string(body))
		}
	})
	return status
}

// A command that printed another type would leave the promises checked against one that nobody sees.
func TestTheJSONOutputsAreThoseThatTheCommandsPrint(t *testing.T) {
	listed := map[string]bool{}
	for _, output := range jsonOutputs {
		listed[output.of.String()] = true
	}
	if got := printedTypes(t); !maps.Equal(got, listed) {
		t.Errorf("the commands print\n%v\nand jsonOutputs lists\n%v", slices.Sorted(maps.Keys(got)), slices.Sorted(maps.Keys(listed)))
	}
}

// printedTypes type-checks this package, and names what it gives to printJSON.
func printedTypes(t *testing.T) map[string]bool {
	source, err := build.ImportDir(".", 0)
	if err != nil {
		t.Fatal(err)
	}
	listing, err := exec.CommandContext(t.Context(), "go", append([]string{"list", "-export", "-f", "{{.ImportPath}}={{.Export}}"}, source.Imports...)...).Output()
	if err != nil {
		t.Fatal(err)
	}
	exports := map[string]string{}
	for _, line := range linesOf(string(listing)) {
		path, file, _ := strings.Cut(line, "=")
		exports[path] = file
	}
	positions := token.NewFileSet()
	var files []*ast.File
	for _, name := range source.GoFiles {
		file, err := parser.ParseFile(positions, name, nil, parser.SkipObjectResolution)
		if err != nil {
			t.Fatal(err)
		}
		files = append(files, file)
	}
	checker := types.Config{Importer: importer.ForCompiler(positions, "gc", func(path string) (io.ReadCloser, error) { return os.Open(exports[path]) })}
	info := types.Info{Instances: map[*ast.Ident]types.Instance{}}
	if _, err := checker.Check("main", positions, files, &info); err != nil {
		t.Fatal(err)
	}
	names := map[string]bool{}
	for function, instance := range info.Instances {
		if function.Name == "printJSON" {
			name := types.TypeString(types.Unalias(instance.TypeArgs.At(0)), (*types.Package).Name)
			names[strings.TrimPrefix(name, "*")] = true
		}
	}
	return names
}
