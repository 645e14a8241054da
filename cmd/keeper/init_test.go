package main

import (
	"bytes"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"basiskeeper/config"
	"basiskeeper/internal/operator/keys"
	"basiskeeper/internal/operator/setup"
)

// expect runs a command line, and returns its standard output if the status and some of its words are as wanted.
func expect(t *testing.T, status int, words, line string) string {
	t.Helper()
	var stdout, stderr bytes.Buffer
	got := execute(t.Context(), strings.Fields(line), &stdout, &stderr)
	if all := stdout.String() + stderr.String(); got != status || !strings.Contains(all, words) {
		t.Fatalf("keeper %s: status %d, want %d and %q:\n%s", line, got, status, words, all)
	}
	return stdout.String()
}

func saveFile(t *testing.T, path, text string) {
	t.Helper()
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
}

// inEmptyFolder moves the test to a folder with a password file alone.
func inEmptyFolder(t *testing.T) {
	t.Chdir(t.TempDir())
	saveFile(t, "password", "correct horse battery\r\n")
}

func TestInitWritesKeysThatOpenAndNeverOverwrites(t *testing.T) {
	inEmptyFolder(t)
	const line = "init --config site/keeper.yaml --coin btc --password-file password --hyperliquid-url http://127.0.0.1:1 --rpc-url http://127.0.0.1:2/a#b"
	printed := expect(t, 0, "keeper init account --config site/keeper.yaml", line)
	c, err := config.Load("site/keeper.yaml", config.Overrides{})
	if err != nil || c.Mode != config.DryRun || c.AllowMainnet || c.Coin != "BTC" || c.Arbitrum.RPCURL != "http://127.0.0.1:2/a#b" {
		t.Fatalf("got %+v, %v", c, err)
	}
	c.Mode = config.Live
	set, err := keys.ForMode(c)
	if err != nil || keys.Address(set.Master) != c.Account || !strings.Contains(printed, keys.Address(set.Keeper).Hex()) {
		t.Fatalf("the keys are not those named: %v\n%s", err, printed)
	}
	for _, path := range []string{"site/keeper.yaml", c.Keys.Agent.Keystore} {
		if info, err := os.Stat(path); err != nil || info.Mode().Perm() != 0o600 {
			t.Errorf("%s is not private: %v", path, err)
		}
	}

	expect(t, 2, "site/keeper.yaml exists", line)
	expect(t, 2, "agent.json exists", "init key site/keys/agent.json --password-file password")
	if err := os.Remove("site/keeper.yaml"); err != nil {
		t.Fatal(err)
	}
	expect(t, 2, "keeper.json exists", line)
	if again, err := keys.ForMode(c); err != nil || !again.Agent.Equal(set.Agent) || !again.Keeper.Equal(set.Keeper) {
		t.Errorf("a key was replaced: %v", err)
	}
}

func TestInitFillsInNoHostUnasked(t *testing.T) {
	inEmptyFolder(t)
	expect(t, 0, "hyperliquid.url: is missing", "init --password-file password --account 0x0000000000000000000000000000000000000001")
	c, err := config.LoadPartial("keeper.yaml")
	if err != nil || c.Hyperliquid.URL+c.Arbitrum.RPCURL+c.OneInch.URL != "" || c.Keys.Master.IsSet() || !c.Keys.Agent.IsSet() || c.Account.Big().Int64() != 1 {
		t.Errorf("got %+v, %v", c, err)
	}
}

func TestInitLeavesNothingAfterWrongInput(t *testing.T) {
	inEmptyFolder(t)
	saveFile(t, "short", "hunter2")
	saveFile(t, "padded", "correct horse battery \n")
	saveFile(t, "pasted", "correct\u00a0horse battery\n")
	for line, words := range map[string]string{
		"init --password-file short":                                        "too short",
		"init --password-file padded":                                       "a space at one end",
		"init --password-file pasted":                                       "invisible character",
		"init --password-file absent":                                       "no such file",
		"init --no-keys --network sepolia":                                  "write mainnet or testnet",
		"init --no-keys --rpc-url node.invalid":                             "arbitrum.rpc_url",
		"init --no-keys --network testnet --oneinch-url http://127.0.0.1:1": "1inch serves no testnet",
		"init --password-file password --account 0x12":                      "--account",
		"init --password-file password --config password/keeper.yaml":       "nothing was written",
		"doctor": "write one with keeper init",
	} {
		expect(t, 2, words, line)
	}
	if !onTerminal() {
		expect(t, 2, "give --password-file, or --no-keys", "init")
	}
	if left, _ := filepath.Glob("*"); len(left) != 4 {
		t.Errorf("the folder holds %v", left)
	}
}

func TestInitWritesEitherPolicyAndOffersTheOther(t *testing.T) {
	inEmptyFolder(t)
	for flag, want := range map[string]config.BandPolicy{"": config.PaperPolicy, "--policy corridor": config.CorridorPolicy} {
		path := string(want) + ".yaml"
		expect(t, 0, "Wrote", "init --no-keys --config "+path+" "+flag)
		text, _ := os.ReadFile(path)
		if !bytes.Contains(text, []byte("# paper, the default")) || !bytes.Contains(text, []byte("# corridor trades")) {
			t.Errorf("a policy is not explained in\n%s", text)
		}
		// The line that the file offers must work once its mark is taken away.
		saveFile(t, path, strings.Replace(string(text), "# guards.ignore_carry", "guards.ignore_carry", 1))
		if c, err := config.LoadPartial(path); err != nil || c.Band.Policy != want || !c.Guards.IgnoreCarry {
			t.Errorf("%q: got %q and %t, %v", flag, c.Band.Policy, c.Guards.IgnoreCarry, err)
		}
	}
	expect(t, 2, `--policy is "walls": give paper or corridor`, "init --no-keys --policy walls")
}

func TestInitTakesTheChatFromFlagsAndAddsToSettingsWithoutChangingThem(t *testing.T) {
	inEmptyFolder(t)
	saveFile(t, "token", "123:first\n")
	saveFile(t, "other-token", "123:second\n")
	saveFile(t, "slack", "http://127.0.0.1:3/services/T0\n")
	const telegram = " --telegram-url http://127.0.0.1:3 --telegram-chat-id -100 --telegram-token-file "
	expect(t, 2, "notify.telegram.url: is needed", "init --no-keys --telegram-chat-id 5 --telegram-token-file token")
	expect(t, 0, "Next: keeper notify test, then keeper doctor, then keeper run", "init --no-keys --hyperliquid-url http://127.0.0.1:1 --rpc-url http://127.0.0.1:2"+telegram+"token")
	first, _ := os.ReadFile("keeper.yaml")

	expect(t, 2, "notify.telegram.token is set already", "init"+telegram+"other-token")
	expect(t, 2, "--coin cannot change it", "init --coin BTC --slack-url-file slack")
	expect(t, 0, "Next: keeper notify test", "init")
	if again, _ := os.ReadFile("keeper.yaml"); !bytes.Equal(again, first) {
		t.Errorf("the settings have become:\n%s", again)
	}
	expect(t, 0, "Added to keeper.yaml", "init --slack-url-file slack --webhook-url http://127.0.0.1:3/hook --heartbeat-url http://127.0.0.1:3/ping")
	// No node answers here, so which steps are done cannot be told.
	printed := expect(t, 1, "could not be checked", "init --password-file password")
	text, _ := os.ReadFile("keeper.yaml")
	c, err := config.Load("keeper.yaml", config.Overrides{})
	want := config.Notify{
		Telegram: config.Telegram{Token: "123:first", ChatID: "-100", URL: "http://127.0.0.1:3"}, HeartbeatEvery: c.Notify.HeartbeatEvery,
		SlackURL: "http://127.0.0.1:3/services/T0", WebhookURL: "http://127.0.0.1:3/hook", HeartbeatURL: "http://127.0.0.1:3/ping",
	}
	if err != nil || c.Notify != want || !c.Keys.Master.IsSet() || !bytes.HasPrefix(text, first) || regexp.MustCompile(`123:|:3/`).Match(text) {
		t.Errorf("got %v from:\n%s", err, text)
	}
	if !strings.Contains(printed, "not checked") || strings.Contains(printed, "done ") || strings.Contains(printed, "Next") {
		t.Errorf("it claims to know:\n%s", printed)
	}
}

func TestInitWithoutATerminalDoesNotReadItsInput(t *testing.T) {
	inEmptyFolder(t)
	silent, open, err := os.Pipe()
	if err != nil {
		t.Fatal(err)
	}
	defer func(stdin *os.File) { os.Stdin = stdin; open.Close(); silent.Close() }(os.Stdin)
	os.Stdin = silent
	expect(t, 2, "there is no terminal to ask on", "init")
	expect(t, 0, "hyperliquid.url: is missing", "init --no-keys")
	expect(t, 0, "hyperliquid.url: is missing", "init")
}

func TestWhatInitWritesWorksInTheContainerAndUnderSystemd(t *testing.T) {
	image, imageErr := os.ReadFile("../../Dockerfile")
	unit, unitErr := os.ReadFile("../../deploy/systemd/keeper@.service")
	if imageErr != nil || unitErr != nil {
		t.Fatal(imageErr, unitErr)
	}
	inEmptyFolder(t)
	if err := os.Mkdir("host", 0o700); err != nil {
		t.Fatal(err)
	}
	saveFile(t, "host/password", "correct horse battery")
	expect(t, 0, "Wrote", "init --config host/keeper.yaml --password-file host/password --hyperliquid-url http://127.0.0.1:1 --rpc-url http://127.0.0.1:2 --slack-url http://127.0.0.1:3/a")
	expect(t, 0, "a container or a service needs it at", "init --config apart/keeper.yaml --password-file password")

	// The folder is mounted elsewhere, and nothing else of the host is there.
	root := t.TempDir()
	if err := os.Rename("host", filepath.Join(root, "config")); err != nil {
		t.Fatal(err)
	}
	for _, variable := range regexp.MustCompile(`(KEEPER_\w+)=(\S+)`).FindAllStringSubmatch(string(image), -1) {
		if filepath.IsAbs(variable[2]) {
			variable[2] = filepath.Join(root, variable[2])
		}
		t.Setenv(variable[1], variable[2])
	}
	c, err := new(configFlags).load()
	if err != nil || c.Journal != filepath.Join(root, "data/keeper.db") || c.Listen != "0.0.0.0:9464" || c.Notify.SlackURL == "" {
		t.Fatalf("got %+v, %v", c, err)
	}
	c.Mode = config.Live
	if _, err := keys.ForMode(c); err != nil {
		t.Error(err)
	}

	instance := strings.ReplaceAll(string(unit), "%i", "eth")
	settings := regexp.MustCompile(`(?m)^ExecStart=.* --config (\S+)`).FindStringSubmatch(instance)[1]
	state := "/var/lib/" + regexp.MustCompile(`(?m)^StateDirectory=(\S+)`).FindStringSubmatch(instance)[1]
	if folder := setup.Folder(settings); folder.Service() != "eth" || filepath.Dir(folder.Journal()) != state {
		t.Errorf("%s would get the journal %s, and the service can write only %s", settings, folder.Journal(), state)
	}
}
