//go:build !nosandbox && unix

package main

import (
	"bytes"
	"context"
	"io"
	"io/fs"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"sync/atomic"
	"syscall"
	"testing"
	"time"

	"github.com/creack/pty"
	"golang.org/x/term"

	"basiskeeper/config"
	"basiskeeper/internal/operator/keys"
	"basiskeeper/internal/operator/setup"
	"basiskeeper/internal/rehearsal/sandbox"
	"basiskeeper/market"
)

const (
	ctrlC, ctrlD = "\x03", "\x04"
	// Everything that must stay off the screen holds this.
	planted = "s3cret"
)

func needsSlowTests(t *testing.T) {
	if os.Getenv("SLOW_TESTS") == "" {
		t.Skip("takes seconds of real time: set SLOW_TESTS=1 to run it")
	}
}

// turn is a prompt that must come, and what is typed at it. A control key is typed without Enter.
type turn struct{ prompt, answer string }

// screen is the user's side of a pseudo-terminal.
type screen struct {
	*testing.T
	keyboard, tty *os.File
	chunks        chan []byte
	text          []byte
	read          int
}

func newScreen(t *testing.T) *screen {
	keyboard, tty, err := pty.Open()
	if err != nil {
		t.Skipf("this machine has no pseudo-terminals: %v", err)
	}
	s := &screen{T: t, keyboard: keyboard, tty: tty, chunks: make(chan []byte, 1024)}
	if err := pty.Setsize(tty, &pty.Winsize{Rows: 50, Cols: 200}); err != nil {
		t.Fatal(err)
	}
	go func() {
		defer close(s.chunks)
		for {
			chunk := make([]byte, 4096)
			n, err := keyboard.Read(chunk)
			if s.chunks <- chunk[:n]; err != nil {
				return
			}
		}
	}()
	t.Cleanup(func() { keyboard.Close(); tty.Close() })
	return s
}

func (s *screen) await(words string) {
	s.Helper()
	for deadline := time.After(time.Minute); !bytes.Contains(s.text[s.read:], []byte(words)); {
		if bytes.Contains(s.text, []byte(theEnd)) {
			s.Fatalf("it ended without %q:\n%s", words, s.text)
		}
		select {
		case chunk := <-s.chunks:
			s.text = append(s.text, chunk...)
		case <-deadline:
			s.Fatalf("%q never came:\n%s", words, s.text)
		}
	}
	s.read += bytes.Index(s.text[s.read:], []byte(words)) + len(words)
}

func (s *screen) answer(turns []turn) {
	s.Helper()
	for _, turn := range turns {
		if s.await(turn.prompt); turn.answer != ctrlC && turn.answer != ctrlD {
			turn.answer += "\r"
		}
		if _, err := s.keyboard.WriteString(turn.answer); err != nil {
			s.Fatal(err)
		}
	}
}

const theEnd = "<the command has ended>"

// finish wants the terminal to be as it was found, and returns all that was on it.
func (s *screen) finish(before *term.State) string {
	s.Helper()
	s.await(theEnd)
	if after, err := term.GetState(int(s.tty.Fd())); err != nil || *after != *before {
		s.Errorf("the terminal was left in another state (%v)", err)
	}
	if bytes.Contains(s.text, []byte(planted)) {
		s.Errorf("a secret was shown:\n%s", s.text)
	}
	return strings.ReplaceAll(string(s.text), "\r", "")
}

// converse runs a command on a terminal, and wants just these questions, then a status and some words.
func converse(t *testing.T, status int, words, line string, turns ...turn) string {
	t.Helper()
	s := newScreen(t)
	before, _ := term.GetState(int(s.tty.Fd()))
	defer func(stdin *os.File) { os.Stdin = stdin }(os.Stdin)
	os.Stdin = s.tty
	ended := make(chan int, 1)
	go func() {
		ended <- execute(t.Context(), strings.Fields(line), s.tty, s.tty)
		_, _ = s.tty.WriteString(theEnd)
	}()
	s.answer(turns)
	text := s.finish(before)
	if got := <-ended; got != status || !strings.Contains(text, words) {
		t.Fatalf("keeper %s: status %d, want %d and %q:\n%s", line, got, status, words, text)
	}
	return text
}

// unasked is a server that may be asked whether it is a sandbox, and nothing else.
func unasked(t *testing.T) string {
	server := httptest.NewServer(http.HandlerFunc(func(_ http.ResponseWriter, r *http.Request) {
		if r.Method != http.MethodGet {
			t.Errorf("%s was dialled", r.URL)
		}
	}))
	t.Cleanup(server.Close)
	return server.URL
}

// liveTurns answer every question that a live keeper on mainnet brings.
func liveTurns(venue, node, other string) []turn {
	return []turn{
		{"Mode", "live"}, {"Network", ""}, {"Coin", "eth"}, {"Policy", "c"}, {"Capital", "30000"},
		{"Hyperliquid's API", venue}, {"Arbitrum node", node}, {"Circle's API", other},
		{"1inch API key", planted + "-key"}, {"1inch's API", other}, {"Your 1inch plan", "business"},
		{"Chat", "telegram"}, {"Telegram's API", other}, {"The bot's token", "123:" + planted}, {"The chat's id", "@alerts"},
		{"Heartbeat URL", other + "/" + planted}, {"The address of a Hyperliquid account", ""},
		{"Password to encrypt", planted + " of the keeper"}, {"The same again", planted + " of the keeper"},
		{"Make owner.json", ""}, {"Password to encrypt", planted + " of the owner"}, {"The same again", planted + " of the owner"},
	}
}

// privateFiles returns what lies under the working folder, all of which must be private.
func privateFiles(t *testing.T) map[string]string {
	t.Helper()
	all := map[string]string{}
	err := filepath.WalkDir(".", func(path string, entry fs.DirEntry, err error) error {
		if err != nil || path == "." {
			return err
		}
		if info, err := entry.Info(); err != nil || info.Mode().Perm()&0o077 != 0 {
			t.Errorf("%s is not private (%v)", path, err)
		}
		if entry.Type().IsRegular() {
			text, err := os.ReadFile(path)
			all[path] = string(text)
			return err
		}
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
	return all
}

func wantLiveSettings(t *testing.T, path, url string) config.Config {
	t.Helper()
	c, err := config.LoadPartial(path)
	if n := c.Notify; err != nil || c.Mode != config.Live || c.AllowMainnet || c.Coin != "ETH" || c.Band.Policy != config.CorridorPolicy || c.Paper.Capital != 30_000*market.Dollar ||
		c.Arbitrum.RPCURL.Reveal() != url+"/"+planted || c.OneInch.APIKey != planted+"-key" || c.OneInch.Plan != "business" || c.Margin.CircleURL.Reveal() != url ||
		n.Telegram.Token != "123:"+planted || n.Telegram.ChatID != "@alerts" || n.Telegram.URL.Reveal() != url || n.HeartbeatURL.Reveal() != url+"/"+planted {
		t.Fatalf("got %+v, %v", c, err)
	}
	if set, err := keys.ForMode(c); err != nil || keys.Address(set.Master) != c.Account {
		t.Fatalf("the keys do not open, or are not the account's: %v", err)
	}
	return c
}

func TestInitAsksOnATerminalAndListsTheFunding(t *testing.T) {
	t.Chdir(t.TempDir())
	url := unasked(t)
	text := converse(t, 0, "Next: send what the table lists", "init", liveTurns(url, url+"/"+planted, url)...)
	c := wantLiveSettings(t, "keeper.yaml", url)
	p, err := setup.Identify("keeper.yaml", &c)
	if err != nil {
		t.Fatal(err)
	}
	for _, row := range []string{
		"keeper " + p.Keeper.Hex() + " Arbitrum One 0.02 ETH gas", "account " + c.Account.Hex() + " Hyperliquid 10 USDC",
		"owner " + p.Owner.Hex() + " Arbitrum One 0.02 ETH gas", "owner " + p.Owner.Hex() + " Arbitrum One 30,000 USDC the vault's first deposit",
	} {
		if !strings.Contains(strings.Join(strings.Fields(text), " "), "to send "+row) {
			t.Errorf("the table lacks %q", row)
		}
	}
	for path, held := range privateFiles(t) {
		if strings.Contains(held, planted+" of the owner") || strings.Contains(held, planted) && filepath.Dir(path) != "secrets" {
			t.Errorf("%s holds a secret", path)
		}
	}
}

func TestInitGoesOnAfterAStopAtAnyQuestion(t *testing.T) {
	t.Chdir(t.TempDir())
	url := unasked(t)
	turns := liveTurns(url, url+"/"+planted, url)
	// A password is not kept until its keys are made, so a stop in its course goes back to its start.
	const password, owner = 17, 19
	for at := range owner {
		stop := turn{turns[at].prompt, []string{ctrlC, ctrlD}[at%2]}
		converse(t, 1, "goes on from here", "init", append(slices.Clone(turns[min(max(at-1, 0), password):at]), stop)...)
		if left := privateFiles(t); len(left) > 1 || strings.Contains(left["keeper.yaml.answers"], "of the keeper") {
			t.Fatalf("after a stop at %q there are %v", stop.prompt, left)
		}
	}
	converse(t, 1, "Wrote keeper.yaml", "init", turns[password], turns[password+1], turn{turns[owner].prompt, ctrlC})
	made := privateFiles(t)
	converse(t, 1, "goes on from here", "init", turns[owner], turns[owner+1], turn{turns[owner+2].prompt, ctrlD})
	wantLiveSettings(t, "keeper.yaml", url)
	for path, held := range privateFiles(t) {
		if made[path] != held || strings.HasSuffix(path, ".answers") {
			t.Errorf("%s has changed, or is left over", path)
		}
	}
}

func TestInitExplainsAWrongAnswerAndAsksAgain(t *testing.T) {
	t.Chdir(t.TempDir())
	url := unasked(t)
	converse(t, 0, "Wrote keeper.yaml", "init",
		turn{"Mode", "back"}, turn{"no answer before this one", "paper"}, turn{"type dry-run or live", "LIVE"},
		turn{"Network", "t"}, turn{"Coin", "back"}, turn{"Network", "mainnet"},
		turn{"Coin", "DOGE"}, turn{"type ETH, BTC or LINK", " btc "}, turn{"Policy", ""},
		turn{"Capital", "25k"}, turn{"it is not an amount in dollars", "5"}, turn{"it is out of range", "0"}, turn{"it is out of range", "5000"},
		turn{"Hyperliquid's API", planted}, turn{"it is not a usable URL", url}, turn{"Arbitrum node", "ws://127.0.0.1:1/" + planted}, turn{"That will not do", url},
		turn{"Circle's API", "none"}, turn{"1inch API key", "Bearer " + planted}, turn{"give the key alone", ""},
		turn{"Chat", "tel"}, turn{"Telegram's API", url}, turn{"The bot's token", "bot1:" + planted}, turn{"it is not a bot's token", ""}, turn{"this needs an answer", "back"},
		turn{"Telegram's API", "back"}, turn{"Chat", "slack"}, turn{"Slack", url + "/" + planted}, turn{"Heartbeat", ""},
		turn{"The address of a", planted}, turn{"is not an address", "0x0000000000000000000000000000000000000001"},
		turn{"Password to encrypt", planted}, turn{"too short", " " + planted + planted}, turn{"a space at one end", planted + planted},
		turn{"The same again", planted}, turn{"differ", planted + " it is now"}, turn{"The same again", planted + " it is now"},
		turn{"Make owner.json", "no"})
	c, err := config.LoadPartial("keeper.yaml")
	if err != nil || c.Network != market.Mainnet || c.Coin != "BTC" || c.Notify.Telegram != (config.Telegram{}) || c.Notify.SlackURL == "" || c.Margin.CircleURL != "" || c.Keys.Master.IsSet() {
		t.Errorf("got %+v, %v", c, err)
	}
}

func TestInitOffersThePublicURLsAndAsksNothingThatAFlagHasAnswered(t *testing.T) {
	t.Chdir(t.TempDir())
	url, public := unasked(t), setup.PublicOn(market.Testnet)
	converse(t, 0, "A dry run needs no keys", "init --network testnet --coin BTC --no-keys --capital 500 --webhook-url "+url,
		turn{"Policy", ""}, turn{"[" + public.Hyperliquid + "]", url}, turn{"[" + public.Circle + "]", "none"})
	converse(t, 0, "Wrote other.yaml", "init --config other.yaml --no-keys --hyperliquid-url "+url+" --rpc-url "+url)
	withKeys := "init --config third.yaml --hyperliquid-url " + url + " --rpc-url " + url
	converse(t, 1, "stopped", withKeys, turn{"Password to encrypt", ctrlD})
	converse(t, 0, "third-keys/master.json", withKeys, turn{"Password to encrypt", planted}, turn{"too short", planted + planted}, turn{"The same again", planted + planted})
}

func TestInitTakesUpTheKeysOfSettingsThatAreGone(t *testing.T) {
	needsSlowTests(t)
	t.Chdir(t.TempDir())
	url := unasked(t)
	turns := liveTurns(url, url+"/"+planted, url)
	converse(t, 0, "Next", "init", turns...)
	before := privateFiles(t)
	if err := os.Remove("keeper.yaml"); err != nil {
		t.Fatal(err)
	}
	down := httptest.NewServer(http.NotFoundHandler())
	defer down.Close()
	converse(t, 1, "could not be checked", "init", append(liveTurns(down.URL, down.URL+"/"+planted, down.URL)[:17],
		turn{"Their password", planted}, turn{"does not open", turns[17].answer})...)
	wantLiveSettings(t, "keeper.yaml", down.URL)
	after := privateFiles(t)
	for path, held := range before {
		if path != "keeper.yaml" && after[path] != held {
			t.Errorf("%s has changed", path)
		}
	}
}

// nextStep returns the commands that init names next.
func nextStep(text string) []string {
	return strings.Split(regexp.MustCompile(`Next: (.*)`).FindStringSubmatch(text)[1], ", then ")
}

func TestInitLeadsToADryRunThatSendsMessages(t *testing.T) {
	needsSlowTests(t)
	s := newQuickSite(t, sandbox.Options{})
	t.Chdir(t.TempDir())
	ctx, stop := context.WithTimeout(t.Context(), time.Minute)
	defer stop()
	var messages atomic.Int64
	chat := httptest.NewServer(http.HandlerFunc(func(http.ResponseWriter, *http.Request) {
		if messages.Add(1) > 1 {
			stop()
		}
	}))
	defer chat.Close()
	text := converse(t, 0, "A dry run needs no keys and no funding", "init",
		turn{"Mode", ""}, turn{"Network", ""}, turn{"Coin", ""}, turn{"Policy", ""}, turn{"Capital", ""},
		turn{"Hyperliquid's API", s.access.HyperliquidURL}, turn{"Arbitrum node", s.access.RPCURL}, turn{"Circle's API", s.access.CircleURL},
		turn{"1inch API key", ""}, turn{"Chat", "webhook"}, turn{"each message as JSON", chat.URL + "/" + planted})
	if next := nextStep(text); !slices.Equal(next, []string{"keeper notify test", "keeper doctor", "keeper run"}) || len(privateFiles(t)) != 2 {
		t.Fatalf("the next steps are %q, with %v", next, privateFiles(t))
	}
	expect(t, 0, "Sent to", "notify test")
	expect(t, 0, "0 fail, 0 unreachable", "doctor")
	var log bytes.Buffer
	if status := execute(ctx, []string{"run"}, io.Discard, &log); status != 0 || messages.Load() < 2 {
		t.Errorf("status %d after %d messages:\n%s", status, messages.Load(), &log)
	}
}

func TestInitFollowsTheWayFromADryRunToLive(t *testing.T) {
	for _, network := range []market.Network{market.Mainnet, market.Testnet} {
		t.Run(string(network), func(t *testing.T) { followInit(t, network) })
	}
}

func followInit(t *testing.T, network market.Network) {
	if network == market.Testnet {
		needsSlowTests(t)
	}
	s := newSite(t, sandbox.Options{Network: network, Bare: true, Ideal: true})
	t.Chdir(t.TempDir())
	capital := map[market.Network]string{market.Mainnet: "30000", market.Testnet: "20"}[network]
	expect(t, 0, "", "init --no-keys --network "+string(network)+" --capital "+capital+" --hyperliquid-url "+s.access.HyperliquidURL+" --rpc-url "+s.access.RPCURL)
	edited := privateFiles(t)["keeper.yaml"] + "\n# my own words\nlog:   {level: warn}\n"
	saveFile(t, "keeper.yaml", edited)
	own := liveTurns("", "", "")[17:]
	text := converse(t, 0, "send no real money", "init", append([]turn{
		{"Make keys", "yes"}, {"Chat", ""}, {"Circle's API", s.access.CircleURL}, {"Heartbeat", ""}, {"The address of a", ""},
	}, own...)...)
	if now := privateFiles(t)["keeper.yaml"]; !strings.HasPrefix(now, edited) {
		t.Fatalf("the settings were rewritten:\n%s", now)
	}

	faucet := nextStep(text)
	expect(t, 0, "", strings.TrimPrefix(faucet[1], "keeper "))
	if text := converse(t, 0, "Next: keeper sandbox faucet", "init"); strings.Count(text, "to send") != 2 || strings.Count(text, "done  ") != 2 {
		t.Errorf("the owner alone has been paid:\n%s", text)
	}
	expect(t, 0, "", strings.TrimPrefix(faucet[0], "keeper "))

	saveFile(t, "owner-password", own[3].answer)
	steps := []string{"init account", "vault deploy", "vault fund-router 10", "vault deposit " + capital}
	if network == market.Mainnet {
		steps = slices.Delete(steps, 2, 3)
	}
	for _, want := range steps {
		s.box.PassAMinute()
		line := strings.TrimPrefix(nextStep(expect(t, 0, "Next: keeper "+want, "init"))[0], "keeper ")
		if strings.Contains(line, "://") {
			t.Fatalf("this would reach beyond the sandbox: %s", line)
		}
		expect(t, 0, "", strings.Replace(line, "owner.json", "owner.json --password-file owner-password", 1))
	}
	s.box.PassAMinute()
	expect(t, 0, "Next: set ", "init")
	converse(t, 0, "Next: set ", "init", turn{"Allow it?", ""})
	converse(t, 0, "Next: keeper doctor, then keeper run", "init", turn{"Allow it?", "yes"})
	s.box.PassAMinute()
	if expect(t, 0, "live on", "doctor"); !strings.Contains(privateFiles(t)["keeper.yaml"], "# my own words") || s.settings().Log.Level != "warn" {
		t.Errorf("an edit is lost:\n%s", privateFiles(t)["keeper.yaml"])
	}
}

func TestInitInAProcessOfItsOwnLeavesTheTerminalAsItWasOnASignal(t *testing.T) {
	t.Chdir(t.TempDir())
	s := newScreen(t)
	before, _ := term.GetState(int(s.tty.Fd()))
	self, err := os.Executable()
	if err != nil {
		t.Fatal(err)
	}
	command := exec.CommandContext(t.Context(), self, "init")
	command.Env, command.Stdin, command.Stdout, command.Stderr = append(os.Environ(), asKeeper+"=1"), s.tty, s.tty, s.tty
	if err := command.Start(); err != nil {
		t.Fatal(err)
	}
	s.answer([]turn{{"Mode", "live"}})
	s.await("Network")
	_ = command.Process.Signal(syscall.SIGTERM)
	_ = command.Wait()
	_, _ = s.tty.WriteString(theEnd)
	if text := s.finish(before); command.ProcessState.ExitCode() != 1 || !strings.Contains(text, "goes on from here") {
		t.Errorf("status %d:\n%s", command.ProcessState.ExitCode(), text)
	}
	converse(t, 1, "Going on from the answers", "init", turn{"Network", ctrlC})
}
