package keys

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/ethereum/go-ethereum/common"

	"basiskeeper/config"
	"basiskeeper/internal/input"
)

// The example key of the web3.js manual.
const digits = "4c0883a69102937d6231471b5dbb6204fe5129617082792ae468d01a3f362318"

var address = common.HexToAddress("0x2c7536E3605D9C16a7a3D7b1898e529396a65c23")

func file(t *testing.T, text string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "secret")
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func utf16(text string) string {
	return "\xff\xfe" + strings.Join(strings.Split(text, ""), "\x00") + "\x00"
}

func TestAKeyIsReadHoweverItWasSaved(t *testing.T) {
	sources := []config.Key{{Hex: digits}}
	for _, text := range []string{digits, "0x" + digits + "\n", "\ufeff" + digits + "\r\n\r\n", utf16(digits + "\r\n"), ` "0X` + strings.ToUpper(digits) + `" `} {
		sources = append(sources, config.Key{File: file(t, text)})
	}
	for i, source := range sources {
		if key, err := Load(source); err != nil || Address(key) != address {
			t.Errorf("source %d gave %s, %v", i, Address(key), err)
		}
	}
	if key, err := Load(config.Key{}); key != nil || err != nil {
		t.Errorf("no source gave a key or %v", err)
	}
}

func TestAKeystoreOpensWithItsPasswordAlone(t *testing.T) {
	const password = "correct horse"
	data, made, err := NewKeystore(password)
	if err != nil {
		t.Fatal(err)
	}
	store := file(t, string(data))
	for i, source := range []config.Key{
		{Keystore: store, Password: password},
		{Keystore: store, PasswordFile: file(t, utf16(password+"\r\n"))},
		{Keystore: file(t, "\ufeff"+string(data)), PasswordFile: file(t, password+"\n")},
	} {
		if key, err := Load(source); err != nil || Address(key) != made {
			t.Errorf("source %d gave %s, %v", i, Address(key), err)
		}
	}
	if stated, err := AddressOf(config.Key{Keystore: store}); err != nil || stated != made {
		t.Errorf("without its password the address is %s, %v", stated, err)
	}

	for want, source := range map[string]config.Key{
		"does not open":         {Keystore: store, Password: "horse"},
		"white space":           {Keystore: store, PasswordFile: file(t, password+" \n")},
		"needs its password":    {Keystore: store},
		"there is no such file": {Keystore: store, PasswordFile: filepath.Join(t.TempDir(), password)},
		"is not a keystore":     {Keystore: file(t, digits), Password: password},
		"is damaged":            {Keystore: file(t, strings.Replace(string(data), `"salt"`, `"pepper"`, 1)), Password: password},
		"looks like a keystore": {File: store},
		"is an address":         {File: file(t, address.Hex())},
		"is not a private key":  {Hex: digits + "0"},
		"64 hex digits":         {Hex: config.Secret(strings.Repeat("f", 64))},
		"has 2 lines":           {File: file(t, digits+"\n"+digits)},
		"legacy code page":      {Keystore: store, PasswordFile: file(t, "caf\xe9")},
		"a key stands where":    {Keystore: "0x" + digits},
		"is empty":              {File: file(t, "\n")},
	} {
		_, err := Load(source)
		if !input.IsError(err) || !strings.Contains(err.Error(), want) || strings.Contains(err.Error(), digits[:8]) || strings.Contains(err.Error(), "horse") {
			t.Errorf("got %v, want %q and no secret", err, want)
		}
	}
}

func TestADryRunOpensNoKey(t *testing.T) {
	c := config.Config{Mode: config.DryRun, Keys: config.Keys{Keeper: config.Key{Hex: digits}, Agent: config.Key{Hex: "wrong"}}}
	if set, err := ForMode(c); set != (Set{}) || err != nil {
		t.Errorf("a dry run got keys or %v", err)
	}
	c.Mode = config.Live
	if _, err := ForMode(c); err == nil || !strings.HasPrefix(err.Error(), "keys.agent: ") {
		t.Errorf("live mode got %v", err)
	}
}
