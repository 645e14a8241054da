package main

import (
	"bytes"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"basiskeeper/config"
	"basiskeeper/internal/operator/keys"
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
