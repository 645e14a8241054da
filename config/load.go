package config

import (
	"bytes"
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/spf13/viper"

	"basiskeeper/internal/input"
	"basiskeeper/market"
	"basiskeeper/venues/oneinch"
)

// PathVariable names the file to load when no flag does.
const PathVariable = envPrefix + "CONFIG"

// Overrides are the flags, which outrank the environment and the file.
type Overrides struct {
	DryRun bool
	Listen string
}

// Load returns the settings of a keeper that can run: flags over the environment over the file over the defaults.
// With an empty path there is no file. Every fault is in the one error.
func Load(path string, overrides Overrides) (Config, error) {
	return load(path, overrides, (*Config).checkValues, (*Config).checkNeeds)
}

// LoadPartial is Load for the commands that complete a setup. It refuses a wrong setting, but not a missing one.
func LoadPartial(path string) (Config, error) { return load(path, Overrides{}, (*Config).checkValues) }

func load(path string, overrides Overrides, checks ...func(*Config, *faults)) (Config, error) {
	l := loader{layers: viper.New(), faults: faults{origin: map[string]string{}}}
	if err := l.addFile(path); err != nil {
		return Config{}, err
	}
	l.addEnvironment()
	l.addFlags(overrides)

	// The defaults depend on a few settings, so the values are laid over them twice.
	first := Default(market.Mainnet, "ETH", 0)
	l.apply(&first)
	c := first.defaults()
	l.apply(&c)
	for key, path := range c.paths() {
		*path = l.resolve(key, *path)
	}
	for _, check := range checks {
		check(&c, &l.faults)
	}
	if err := l.faults.err(cmp.Or(path, "the environment")); err != nil {
		return Config{}, err
	}
	return c, nil
}

// defaults returns what c would be with only the settings that the defaults depend on.
func (c *Config) defaults() Config {
	var fee market.Bps
	if plan, err := oneinch.PlanNamed(c.OneInch.Plan); err == nil && c.OneInch.URL != "" {
		fee = plan.Fee
	}
	d := Default(c.Network, c.Coin, fee)
	if c.Band.IsFixed() {
		d.Band.RebalanceCost = 0
	}
	return d
}

type loader struct {
	layers *viper.Viper
	// dir is what relative paths start from.
	dir    string
	faults faults
}

func (l *loader) addFile(path string) (err error) {
	if l.dir, err = filepath.Abs(filepath.Dir(path)); err != nil || path == "" {
		return err
	}
	text, err := input.ReadText(path, maxFileBytes)
	if err != nil {
		return err
	}
	top, err := parseDocument(path, text)
	if top == nil {
		return err
	}
	file := fileReader{known: knownKeys(), values: map[string]string{}, faults: &l.faults}
	file.section("", top)
	flat := map[string]any{}
	for key, value := range file.values {
		flat[key] = value
	}
	return l.layers.MergeConfigMap(flat)
}

// foreignVariable matches our own variables that are not settings, and those that Kubernetes adds for a service named keeper or keeper-*.
var foreignVariable = regexp.MustCompile(`^KEEPER_(CONFIG|TESTDATA|(\w+_)?(SERVICE_\w+|PORT(_\d+_\w+)?))$`)

func (l *loader) addEnvironment() {
	var names []string
	for _, key := range knownKeys() {
		name := envName(key)
		names = append(names, name)
		l.layers.MustBindEnv(key, name)
		if os.Getenv(name) != "" {
			l.faults.origin[key] = name
		}
	}
	for _, variable := range slices.Sorted(slices.Values(os.Environ())) {
		name, value, _ := strings.Cut(variable, "=")
		if strings.HasPrefix(name, envPrefix) && value != "" && !slices.Contains(names, name) && !foreignVariable.MatchString(name) {
			l.faults.add(name, "is in the environment but is not a setting: %s", suggestion(name, names))
		}
	}
}

func (l *loader) addFlags(overrides Overrides) {
	if overrides.DryRun {
		l.layers.Set("mode", string(DryRun))
	}
	if overrides.Listen != "" {
		l.layers.Set("listen", overrides.Listen)
		l.faults.origin["listen"] = "--listen"
	}
}

func (l *loader) apply(c *Config) {
	for _, s := range c.settings() {
		text, given := l.text(s)
		if !given {
			continue
		}
		if err := s.set(text); err != nil {
			l.faults.add(s.key, "%v", err)
		}
	}
	if _, known := MarketPreset(strings.ToUpper(c.Coin)); known {
		c.Coin = strings.ToUpper(c.Coin)
	}
}

// text returns a setting's value from the highest layer that has one.
func (l *loader) text(s setting) (text string, given bool) {
	fileKey := s.key + fileSuffix
	fromEnv := func(key string) bool { return l.faults.origin[key] == envName(key) }
	switch {
	case strings.HasSuffix(s.key, ".password"):
		return l.layers.GetString(s.key), l.layers.IsSet(s.key)
	case !s.hasFile() || l.layers.GetString(fileKey) == "" || fromEnv(s.key) && !fromEnv(fileKey):
		return strings.TrimSpace(l.layers.GetString(s.key)), l.layers.IsSet(s.key)
	case l.layers.GetString(s.key) != "" && fromEnv(s.key) == fromEnv(fileKey):
		l.faults.add(s.key, "is given together with %s: keep one", fileKey)
		return "", false
	}
	path := l.resolve(fileKey, l.layers.GetString(fileKey))
	secret, err := readSecretLines(path, s.key == fallbacksKey)
	if err != nil {
		l.faults.add(fileKey, "%v", err)
	}
	return strings.TrimSpace(secret.Reveal()), err == nil
}

var pastedSecret = regexp.MustCompile(`^(0x)?[0-9a-fA-F]{60,}$|://`)

// resolve makes a path absolute, so that it means the same wherever the keeper is started.
func (l *loader) resolve(key, path string) string {
	if pastedSecret.MatchString(path) {
		l.faults.add(key, "takes the path of a file, not a key or a URL: put the value in a file and name that")
		return "-"
	}
	if rest, underHome := strings.CutPrefix(path, "~/"); underHome {
		home, err := os.UserHomeDir()
		if err != nil {
			l.faults.add(key, "starts with ~, but %v: write the whole path", err)
		}
		return filepath.Join(home, rest)
	}
	if path == "" || filepath.IsAbs(path) {
		return path
	}
	return filepath.Join(l.dir, path)
}

// ReadSecret returns the one line that a file holds, whatever editor saved it.
// If there is no such file the error leaves its name out, since that may be the secret itself.
func ReadSecret(path string) (Secret, error) { return readSecretLines(path, false) }

func readSecretLines(path string, isList bool) (Secret, error) {
	const maxSecretBytes = 64 << 10
	if _, err := os.Lstat(path); err != nil {
		if _, err := os.Stat(filepath.Dir(path)); err != nil {
			return "", input.Errorf("the file's folder is missing or closed to this user: check the path")
		}
		return "", input.Errorf("there is no such file in %s%c: check the path", filepath.Dir(path), filepath.Separator)
	}
	data, err := input.ReadText(path, maxSecretBytes)
	if err != nil {
		return "", err
	}
	if bytes.ContainsRune(data, utf8.RuneError) {
		return "", input.Errorf("%s holds a character of a legacy code page: save it as UTF-8", path)
	}
	lines := slices.DeleteFunc(strings.Split(string(data), "\n"), func(line string) bool { return strings.TrimSpace(line) == "" })
	if isList {
		return Secret(strings.Join(lines, "\n")), nil
	}
	if len(lines) != 1 {
		return "", input.Errorf("%s: it must hold the secret alone, on one line", describeLines(path, len(lines)))
	}
	return Secret(lines[0]), nil
}

func describeLines(path string, count int) string {
	if count == 0 {
		return path + " is empty"
	}
	return fmt.Sprintf("%s has %d lines", path, count)
}
