//go:build !nosandbox

package main

import (
	"net/http"
	"regexp"
	"slices"
	"strings"
	"testing"
)

var (
	metricLabel = regexp.MustCompile(`(\w+)=("[^"]*")`)
	// openLabels take their values from the build, the settings or the buckets.
	openLabels = []string{"coin", "vault", "version", "revision", "goversion", "le"}
	// spelling leaves out what a specimen put in a label. Those words are promised with the status.
	spelling = regexp.MustCompile(`^"\w+"$`)
)

func offeredMetrics(*testing.T) []string {
	return metricLines(askPage(full, http.MethodGet, "/metrics").Body.String())
}

// metricLines lists the types, labels and labels' values in a scrape. The runtime's metrics are the library's, and differ by platform.
func metricLines(scrape string) (lines []string) {
	for _, line := range linesOf(scrape) {
		if typed, ok := strings.CutPrefix(line, "# TYPE keeper_"); ok {
			lines = append(lines, "keeper_"+strings.Replace(typed, " ", ": ", 1))
		}
		name, labels, _ := strings.Cut(line, "{")
		if !strings.HasPrefix(name, "keeper_") {
			continue
		}
		for _, pair := range metricLabel.FindAllStringSubmatch(labels, -1) {
			label, value := pair[1], pair[2]
			lines = append(lines, name+"{"+label+"}")
			if spelling.MatchString(value) && !slices.Contains(openLabels, label) {
				lines = append(lines, name+"{"+label+"="+value+"}")
			}
		}
	}
	return lines
}

func TestAChangeOfAMetricIsSeen(t *testing.T) {
	const before = "# TYPE keeper_ready gauge\n# TYPE keeper_wedge gauge\n" + `keeper_wedge{coin="ETH",side="buy"} 1`
	const after = "# TYPE keeper_wedge counter\n" + `keeper_wedge{side="long",venue="a"} 1`
	wantBroken(t, metricLines(before), metricLines(after),
		"keeper_ready: gauge (gone)", "keeper_wedge: gauge (now counter)", "keeper_wedge{coin} (gone)", `keeper_wedge{side="buy"} (gone)`)
}
