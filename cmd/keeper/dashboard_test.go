//go:build !nosandbox

package main

import (
	"bufio"
	"context"
	"encoding/json"
	"fmt"
	"io"
	"maps"
	"net"
	"net/http"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"
)

func TestEveryDashboardQueryHasDataFromARunningDemo(t *testing.T) {
	if _, err := exec.LookPath("prometheus"); err != nil {
		t.Skip("prometheus is not installed")
	}
	keeper := holdDemo(t)
	prometheus := startPrometheus(t, keeper)
	waiting := dashboardQueries(t, keeper)
	// The rules join on labels that only a real scrape can vouch for.
	waiting[`keeper:guard{mode="live", guard="liquidated"}`] = "the rules' guards"
	waiting[`keeper:alert{network="mainnet", alert="emergency"}`] = "the rules' alerts"
	waiting[`keeper:trades:recent{reason="lower"}`] = "the rules' trades"

	// Prometheus is on the wall clock, so this polls.
	deadline, poll := time.After(3*time.Minute), time.Tick(250*time.Millisecond)
	for len(waiting) > 0 {
		select {
		case <-deadline:
			t.Fatalf("no data for:\n%s", strings.Join(slices.Sorted(maps.Values(waiting)), "\n"))
		case <-poll:
			maps.DeleteFunc(waiting, func(query, _ string) bool { return hasData(t, prometheus, query) })
		}
	}
}

// holdDemo runs a demo for the rest of the test, and returns its address.
func holdDemo(t *testing.T) string {
	t.Helper()
	story, writer := io.Pipe()
	ended := make(chan struct{})
	go func() {
		defer close(ended)
		defer writer.Close()
		execute(t.Context(), []string{"demo", "--hold", "--speed", "7200", "--listen", "127.0.0.1:0"}, writer, writer)
	}()
	t.Cleanup(func() { <-ended })

	var told []string
	for lines := bufio.NewScanner(story); lines.Scan(); {
		if _, address, found := strings.Cut(lines.Text(), "http://"); found {
			go func() { _, _ = io.Copy(io.Discard, story) }() // the demo would wait for a reader
			return strings.Fields(address)[0]
		}
		told = append(told, lines.Text())
	}
	t.Fatalf("the demo served no page:\n%s", strings.Join(told, "\n"))
	return ""
}

// startPrometheus scrapes a keeper, under the shipped rules, for the rest of the test.
func startPrometheus(t *testing.T, keeper string) string {
	t.Helper()
	must := func(err error) {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
	}
	rules, err := filepath.Abs("../../deploy/prometheus/rules.yml")
	must(err)
	dir := t.TempDir()
	must(os.WriteFile(filepath.Join(dir, "prometheus.yml"), fmt.Appendf(nil, `
global: {scrape_interval: 1s, evaluation_interval: 1s}
rule_files: [%q]
scrape_configs: [{job_name: keeper, static_configs: [{targets: [%q]}]}]
`, rules, keeper), 0o600))
	free, err := net.Listen("tcp", "127.0.0.1:0")
	must(err)
	must(free.Close())

	server := exec.CommandContext(t.Context(), "prometheus", "--config.file", filepath.Join(dir, "prometheus.yml"),
		"--storage.tsdb.path", filepath.Join(dir, "data"), "--web.listen-address", free.Addr().String(), "--log.level", "warn")
	server.Stderr = t.Output()
	must(server.Start())
	t.Cleanup(func() { _ = server.Wait() }) // it ends by being killed
	return free.Addr().String()
}

// dashboardQueries returns each query as Grafana would send it, with a name for it.
func dashboardQueries(t *testing.T, keeper string) map[string]string {
	t.Helper()
	var dashboard struct {
		Templating struct {
			List []struct{ Name, Type, Query string }
		}
		Panels []struct {
			Title   string
			Targets []struct{ Expr string }
		}
	}
	text, err := os.ReadFile("../../deploy/grafana/dashboards/keeper.json")
	if err == nil {
		err = json.Unmarshal(text, &dashboard)
	}
	if err != nil || len(dashboard.Panels) == 0 {
		t.Fatalf("the dashboard has no panels: %v", err)
	}
	variables := strings.NewReplacer("$vault", "sandbox", "$instance", keeper, "$__rate_interval", "1m")
	queries := map[string]string{}
	for _, panel := range dashboard.Panels {
		for _, target := range panel.Targets {
			queries[variables.Replace(target.Expr)] = panel.Title + ": " + target.Expr
		}
	}
	for _, selector := range dashboard.Templating.List {
		if selector.Type == "query" {
			series, label, _ := strings.Cut(strings.TrimSuffix(strings.TrimPrefix(selector.Query, "label_values("), ")"), ", ")
			queries[variables.Replace(fmt.Sprintf(`%s and keeper_info{%s="$%s"}`, series, label, selector.Name))] = "the selector " + selector.Name
		}
	}
	return queries
}

// hasData reports whether a query gives a number yet. One that Prometheus refuses fails the test.
func hasData(t *testing.T, prometheus, query string) bool {
	t.Helper()
	ctx, cancel := context.WithTimeout(t.Context(), 10*time.Second)
	defer cancel()
	request, err := http.NewRequestWithContext(ctx, http.MethodGet, "http://"+prometheus+"/api/v1/query?query="+url.QueryEscape(query), nil)
	if err != nil {
		t.Fatal(err)
	}
	response, err := http.DefaultClient.Do(request)
	if err != nil {
		return false // it is still starting
	}
	defer response.Body.Close()
	if response.StatusCode == http.StatusServiceUnavailable {
		return false
	}
	type series struct{ Value [2]json.RawMessage }
	var answer struct {
		Error string
		Data  struct{ Result []series }
	}
	if err := json.NewDecoder(response.Body).Decode(&answer); err != nil || answer.Error != "" {
		t.Fatalf("%s: %v %s", query, err, answer.Error)
	}
	return slices.ContainsFunc(answer.Data.Result, func(s series) bool { return string(s.Value[1]) != `"NaN"` })
}
