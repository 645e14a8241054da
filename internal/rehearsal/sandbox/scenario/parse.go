package scenario

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"go.yaml.in/yaml/v3"

	"basiskeeper/internal/input"
)

const (
	maxFileBytes = 1 << 20
	longest      = 3650 * 24 * time.Hour
	outline      = "write `events:` and under it lines such as `- {at: 6h, do: deposit, usd: 250000}`"
)

var examples = map[string]string{"usd": "250000", "share": "0.5", "times": "3", "for": "3h", "by": "30m", "asset": "token", "count": "10"}

// Load reads a YAML or JSON file. Its errors are input errors that name the line.
func Load(path string) (Scenario, error) {
	text, err := input.ReadText(path, maxFileBytes)
	if err != nil {
		return Scenario{}, err
	}
	s, err := Parse(text)
	if err != nil {
		return Scenario{}, input.Errorf("%s: %w", path, err)
	}
	return s, nil
}

// Parse reads YAML or JSON in UTF-8.
func Parse(text []byte) (Scenario, error) {
	list, err := eventList(text)
	if err != nil {
		return Scenario{}, err
	}
	var s Scenario
	for _, node := range list {
		event, err := parseEvent(resolved(node))
		if err != nil {
			return Scenario{}, err
		}
		s.Events = append(s.Events, event)
	}
	return s, nil
}

func at(node *yaml.Node, format string, args ...any) error {
	return input.Errorf("line %d: %s", max(node.Line, 1), fmt.Sprintf(format, args...))
}

func resolved(node *yaml.Node) *yaml.Node {
	if node.Kind == yaml.AliasNode {
		return node.Alias
	}
	return node
}

func eventList(text []byte) ([]*yaml.Node, error) {
	var (
		root    *yaml.Node
		decoder = yaml.NewDecoder(bytes.NewReader(text))
	)
	for {
		var document yaml.Node
		err := decoder.Decode(&document)
		if errors.Is(err, io.EOF) {
			break
		}
		if err != nil {
			return nil, input.Errorf("%s: check the brackets and quotes, indent with spaces, begin comments with #, and remove any ``` fence", strings.TrimPrefix(err.Error(), "yaml: "))
		}
		if node := document.Content[0]; node.Tag != "!!null" {
			if root != nil {
				return nil, at(node, "a second document begins: remove the `---` and keep one list of events")
			}
			root = node
		}
	}
	if root == nil {
		return nil, input.Errorf("the scenario is empty: %s", outline)
	}
	if root.Kind != yaml.MappingNode || len(root.Content) == 0 {
		return nil, at(root, "no `events` key: %s", outline)
	}
	for i := 0; i < len(root.Content); i += 2 {
		if key := root.Content[i]; key.Value != "events" || i > 0 {
			return nil, at(key, "unexpected key %q: a scenario has one key, `events`", key.Value)
		}
	}
	list := root.Content[1]
	if list.Kind != yaml.SequenceNode {
		return nil, at(list, "`events` is not a list: %s", outline)
	}
	return list.Content, nil
}

func parseEvent(node *yaml.Node) (Event, error) {
	if node.Kind != yaml.MappingNode {
		return Event{}, at(node, "an event is a set of keys: write it as {at: 6h, do: deposit, usd: 250000}")
	}
	e, given := Event{Line: node.Line, Do: actionOf(node)}, []string{}
	for pair := range slices.Chunk(node.Content, 2) {
		key, value := pair[0], resolved(pair[1])
		if slices.Contains(given, key.Value) {
			return e, at(key, "`%s` is given twice: keep one", key.Value)
		}
		given = append(given, key.Value)
		if value.Kind != yaml.ScalarNode {
			return e, at(key, "`%s` holds a list or a set of keys: give it one value", key.Value)
		}
		if err := e.set(key.Value, strings.TrimSpace(value.Value)); err != nil {
			return e, at(key, "%v", err)
		}
	}
	if err := e.check(given); err != nil {
		return e, at(node, "%v", err)
	}
	if e.After != "" {
		e.Nth = max(e.Nth, 1)
	}
	return e, nil
}

// actionOf looks ahead, since the range of a number depends on the action, which may be written after it.
func actionOf(event *yaml.Node) Action {
	for pair := range slices.Chunk(event.Content, 2) {
		if pair[0].Value == "do" {
			return Action(strings.TrimSpace(resolved(pair[1]).Value))
		}
	}
	return ""
}

func (e *Event) set(key, text string) (err error) {
	switch key {
	case "at":
		e.At, err = duration(text, 0)
	case "for":
		e.For, err = duration(text, time.Millisecond)
	case "by":
		e.By, err = duration(text, time.Millisecond)
	case "after":
		e.After, err = oneOf(text, SwapMined, OrderFilled, TransferSent)
	case "do":
		e.Do, err = oneOf(text, slices.Sorted(maps.Keys(needs))...)
	case "asset":
		e.Asset, err = oneOf(text, Token, USDC)
	case "usd":
		e.USD, err = number(text, 0.01, 1e9, "dollars from 0.01 to 1000000000 in plain digits, such as 250000")
	case "share":
		e.Share, err = share(text, e.Do)
	case "times":
		e.Times, err = factor(text, e.Do)
	case "nth":
		e.Nth, err = whole(text)
	case "count":
		e.Count, err = whole(text)
	default:
		if plainNumber.MatchString(key) {
			return fmt.Errorf("a comma has split a number before %q: write numbers without commas, as in 250000 or 0.5", key)
		}
		return fmt.Errorf("unknown key %q: the keys are at, after, nth, do, usd, share, for, by, asset, times and count, each followed by a colon and a space", key)
	}
	if err != nil {
		return fmt.Errorf("`%s`: %w", key, err)
	}
	return nil
}

func (e *Event) check(given []string) error {
	has := func(key string) bool { return slices.Contains(given, key) }
	switch {
	case !has("do"):
		return errors.New("the event has no `do`: add one, such as `do: crash`")
	case !has("at") && !has("after"):
		return errors.New("the event does not say when: add `at: 6h` or `after: swap_mined`")
	case has("nth") && !has("after"):
		return errors.New("`nth` counts nothing: add `after: swap_mined`, or remove it")
	case e.Do == Depeg && e.Share == 1:
		return errors.New("a depeg by a `share` of 1 leaves no price: give less, such as 0.05")
	}
	for _, key := range given {
		if _, own := examples[key]; own && !slices.Contains(needs[e.Do], key) {
			return fmt.Errorf("%s takes no `%s`: remove it", e.Do, key)
		}
	}
	for _, key := range needs[e.Do] {
		if !has(key) {
			return fmt.Errorf("%s needs `%s`: add, for example, `%s: %s`", e.Do, key, key, examples[key])
		}
	}
	return nil
}

func whole(text string) (int, error) {
	digits, fraction, _ := strings.Cut(text, ".")
	n, err := strconv.Atoi(digits)
	if err != nil || n < 1 || fraction != "" && fraction != "0" {
		return 0, fmt.Errorf("%q will not do: write a whole number from 1", text)
	}
	return n, nil
}

func share(text string, do Action) (float64, error) {
	if do == Basis {
		return number(text, -0.9, 0.9, "a fraction from -0.9 to 0.9, such as 0.01 for a pool 1% under the mark, or -0.01 for 1% over it")
	}
	return number(text, 1e-6, 1, "a fraction above 0 and at most 1, such as 0.5 for half")
}

func factor(text string, do Action) (float64, error) {
	if do == ThinPool || do == ThinBook {
		return number(text, 1, 1000, "a factor from 1 to 1000, such as 10 for ten times the price impact")
	}
	return number(text, 0.001, 1e6, "a factor from 0.001 to 1000000, such as 3")
}

func duration(text string, least time.Duration) (time.Duration, error) {
	d, err := input.ParseDuration(text)
	if err == nil && (d < least || d > longest) {
		return 0, fmt.Errorf("%q is out of range: give from %s to 3650d", text, least)
	}
	return d, err
}

func oneOf[T ~string](text string, choices ...T) (T, error) {
	if slices.Contains(choices, T(text)) {
		return T(text), nil
	}
	names := make([]string, len(choices))
	for i, choice := range choices {
		names[i] = string(choice)
	}
	return "", fmt.Errorf("%q is unknown: choose from %s", text, strings.Join(names, ", "))
}

// plainNumber leaves out what YAML would read as octal, hex or infinity.
var plainNumber = regexp.MustCompile(`^[-+]?(\d+(_\d+)*\.?\d*|\.\d+)([eE][-+]?\d+)?$`)

func number(text string, least, most float64, advice string) (float64, error) {
	n, err := strconv.ParseFloat(strings.ReplaceAll(text, "_", ""), 64)
	if err != nil || !plainNumber.MatchString(text) || n < least || n > most {
		return 0, fmt.Errorf("%q will not do: write %s", text, advice)
	}
	return n, nil
}
