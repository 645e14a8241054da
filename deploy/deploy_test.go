// Package deploy holds no code. Its tests keep the deployment files true to the keeper.
package deploy

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"go.yaml.in/yaml/v3"

	"basiskeeper/config"
	"basiskeeper/internal/core/engine"
	"basiskeeper/market"
	"basiskeeper/risk"
)

func read(t *testing.T, path string) string {
	t.Helper()
	text, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

// run returns what a tool prints, or skips the test without it.
func run(t *testing.T, tool string, args ...string) string {
	t.Helper()
	if _, err := exec.LookPath(tool); err != nil {
		t.Skip(tool + " is not installed")
	}
	var complaints strings.Builder
	command := exec.Command(tool, args...)
	command.Stderr = &complaints
	output, err := command.Output()
	if err != nil {
		t.Fatalf("%s %v: %v\n%s%s", tool, args, err, output, &complaints)
	}
	return string(output)
}

type rule struct {
	Alert, Expr, For    string
	Labels, Annotations map[string]string
}

func alertRules(t *testing.T) []rule {
	t.Helper()
	var file struct{ Groups []struct{ Rules []rule } }
	if err := yaml.Unmarshal([]byte(read(t, "prometheus/rules.yml")), &file); err != nil {
		t.Fatal(err)
	}
	var rules []rule
	for _, group := range file.Groups {
		rules = append(rules, slices.DeleteFunc(group.Rules, func(r rule) bool { return r.Alert == "" })...)
	}
	return rules
}

func TestEveryGuardAndAlertHasARule(t *testing.T) {
	kinds := map[string]string{}
	for _, guard := range risk.EveryGuard().List() {
		kinds[guard.String()] = "guard"
	}
	for _, alert := range engine.Alerts() {
		kinds[string(alert)] = "alert"
	}
	for _, r := range alertRules(t) {
		match := regexp.MustCompile(`^keeper:(guard|alert)\{\w+="(\w+)"\}`).FindStringSubmatch(r.Expr)
		if match == nil {
			continue
		}
		if kind, name := match[1], match[2]; kinds[name] != kind || r.Annotations["runbook_url"] != "docs/runbook.md#"+name {
			t.Errorf("%s watches no %s of the keeper's, or links to another's entry", r.Alert, kind)
		}
		delete(kinds, match[2])
	}
	for name, kind := range kinds {
		t.Errorf("prometheus/rules.yml has no rule for the %s %s", kind, name)
	}
}

func TestEveryRuleHasItsRunbookEntryAndItsTest(t *testing.T) {
	runbook, tests := read(t, "../docs/runbook.md"), read(t, "prometheus/rules_test.yml")
	for _, r := range alertRules(t) {
		entry, linked := strings.CutPrefix(r.Annotations["runbook_url"], "docs/runbook.md#")
		heading := "\n### " + entry + "\n`" + r.Alert + "`, " + r.Labels["severity"]
		if r.For != "" {
			heading += " after " + r.For
		}
		if !linked || !strings.Contains(runbook, heading+".") {
			t.Errorf("docs/runbook.md has no entry that starts%s.", heading)
		}
		if r.Annotations["summary"] == "" || !slices.Contains([]string{"critical", "warning"}, r.Labels["severity"]) {
			t.Errorf("%s needs a summary and a severity", r.Alert)
		}
		if !strings.Contains(tests, `alertname="`+r.Alert+`"`) {
			t.Errorf("prometheus/rules_test.yml never fires %s", r.Alert)
		}
	}
}

func TestEachAlertFiresAndClears(t *testing.T) {
	run(t, "promtool", "check", "config", "prometheus/prometheus.yml")
	run(t, "promtool", "test", "rules", "prometheus/rules_test.yml")
}

func TestOnlyRealMoneyWakesSomeone(t *testing.T) {
	const example = "alertmanager/receivers.example.yml"
	run(t, "amtool", "check-config", "alertmanager/alertmanager.yml", example)
	for labels, want := range map[string]string{
		"severity=critical mode=live network=mainnet":    "telegram,slack",
		"severity=critical":                              "telegram,slack",
		"severity=warning mode=live network=mainnet":     "slack",
		"severity=critical mode=dry-run network=mainnet": "slack",
		"severity=critical mode=live network=testnet":    "slack",
	} {
		if got := run(t, "amtool", append([]string{"config", "routes", "test", "--config.file", example}, strings.Fields(labels)...)...); strings.TrimSpace(got) != want {
			t.Errorf("%s goes to %s, want %s", labels, got, want)
		}
	}
}

func TestComposeIsValidAndStaysOnLoopback(t *testing.T) {
	var file struct {
		Services map[string]struct{ Ports []string }
	}
	if err := yaml.Unmarshal([]byte(read(t, "compose.yaml")), &file); err != nil || len(file.Services) == 0 {
		t.Fatal("no services: ", err)
	}
	for name, service := range file.Services {
		for _, port := range service.Ports {
			if !strings.HasPrefix(port, "127.0.0.1:") {
				t.Errorf("%s publishes %s", name, port)
			}
		}
	}
	t.Setenv("CONFIG_DIR", t.TempDir())
	run(t, "docker-compose", "-f", "compose.yaml", "config", "-q")
	run(t, "docker-compose", "-f", "compose.yaml", "-f", "compose.run.yaml", "config", "-q")
}

func TestEveryStopOutlastsTheDrain(t *testing.T) {
	drain := config.Default(market.Mainnet, "ETH", 0).Pace.Drain
	for path, key := range map[string]string{
		"compose.run.yaml": "stop_grace_period: ", "kubernetes/keeper.yaml": "terminationGracePeriodSeconds: ", "systemd/keeper@.service": "TimeoutStopSec=",
	} {
		seconds := strings.TrimPrefix(regexp.MustCompile(key+`\d+`).FindString(read(t, path)), key)
		if grace, err := time.ParseDuration(seconds + "s"); err != nil || grace <= drain {
			t.Errorf("%s kills the keeper after %q seconds, and it drains for %v", path, seconds, drain)
		}
	}
}

func TestKubernetesSettingsLoad(t *testing.T) {
	var configMap struct{ Data map[string]string }
	if err := yaml.Unmarshal([]byte(read(t, "kubernetes/keeper.yaml")), &configMap); err != nil {
		t.Fatal(err)
	}
	dir := t.TempDir()
	dryRun := strings.ReplaceAll(configMap.Data["keeper.yaml"], "/secrets", dir)
	live := strings.NewReplacer("mode: dry-run", "mode: live", "# To", "# To", "# ", "", "0x...", "0x"+strings.Repeat("1", 40)).Replace(dryRun)
	for mode, settings := range map[config.Mode]string{config.DryRun: dryRun, config.Live: live} {
		for name, text := range map[string]string{"keeper.yaml": settings, "rpc-url": "http://127.0.0.1:1", "hyperliquid-url": "http://127.0.0.1:2"} {
			if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o600); err != nil {
				t.Fatal(err)
			}
		}
		if c, err := config.Load(filepath.Join(dir, "keeper.yaml"), config.Overrides{}); err != nil || c.Mode != mode {
			t.Errorf("%s: %v", mode, err)
		}
	}
}

func TestTheImageIsGivenEveryPackage(t *testing.T) {
	admitted := strings.Fields(read(t, "../.dockerignore"))
	for _, path := range strings.Fields(run(t, "go", "list", "-deps", "../cmd/keeper")) {
		if inside, ours := strings.CutPrefix(path, "basiskeeper/"); ours {
			if top, _, _ := strings.Cut(inside, "/"); !slices.Contains(admitted, "!"+top) {
				t.Errorf(".dockerignore must let in %s", top)
			}
		}
	}
}
