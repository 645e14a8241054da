// Package keys opens and creates private keys. No error of its repeats a key or a password.
package keys

import (
	"crypto/ecdsa"
	"encoding/json"
	"errors"
	"fmt"
	"runtime/debug"
	"strings"
	"testing"

	"github.com/ethereum/go-ethereum/accounts/keystore"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/google/uuid"

	"basiskeeper/config"
	"basiskeeper/internal/input"
)

const maxKeystoreBytes = 64 << 10

// Set is the keeper's keys. One that is not configured is nil.
type Set struct{ Keeper, Agent, Master *ecdsa.PrivateKey }

// ForMode opens the configured keys in live mode. In a dry run it opens nothing and returns an empty Set.
func ForMode(c config.Config) (Set, error) {
	if c.Mode != config.Live {
		return Set{}, nil
	}
	keeper, keeperErr := Named("keys.keeper", c.Keys.Keeper)
	agent, agentErr := Named("keys.agent", c.Keys.Agent)
	master, masterErr := Named("keys.master", c.Keys.Master)
	return Set{keeper, agent, master}, errors.Join(keeperErr, agentErr, masterErr)
}

// Named is Load with the key's name in the error.
func Named(name string, source config.Key) (*ecdsa.PrivateKey, error) {
	key, err := Load(source)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	return key, nil
}

// Load opens a key from its keystore, its file or its hex. It returns nil when none is set.
func Load(source config.Key) (*ecdsa.PrivateKey, error) {
	switch {
	case source.Keystore != "":
		return decrypt(source)
	case source.File != "":
		text, err := config.ReadSecret(source.File)
		if err != nil {
			return nil, fmt.Errorf("the key file: %w", err)
		}
		return parseHex(source.File, text)
	case source.Hex != "":
		return parseHex("the hex value", source.Hex)
	}
	return nil, nil
}

// Address returns a key's address, or zero for nil.
func Address(key *ecdsa.PrivateKey) common.Address {
	if key == nil {
		return common.Address{}
	}
	return crypto.PubkeyToAddress(key.PublicKey)
}

func parseHex(what string, secret config.Secret) (*ecdsa.PrivateKey, error) {
	digits := strings.TrimPrefix(strings.ToLower(strings.Trim(strings.TrimSpace(secret.Reveal()), `"'`)), "0x")
	key, err := crypto.HexToECDSA(digits)
	switch {
	case err == nil:
		return key, nil
	case strings.HasPrefix(digits, "{"):
		return nil, input.Errorf("%s looks like a keystore: give it as one, with its password", what)
	case common.IsHexAddress(digits):
		return nil, input.Errorf("%s is an address: give its private key, of 64 hex digits", what)
	}
	return nil, input.Errorf("%s is not a private key: give 64 hex digits, with or without 0x, and nothing else", what)
}

// Password returns a keystore's password, from its file if it has one.
func Password(source config.Key) (config.Secret, error) {
	if source.PasswordFile == "" {
		return source.Password, nil
	}
	password, err := config.ReadSecret(source.PasswordFile)
	if err != nil {
		return "", fmt.Errorf("the password file: %w", err)
	}
	return password, nil
}

func decrypt(source config.Key) (key *ecdsa.PrivateKey, err error) {
	if _, err := parseHex("", config.Secret(source.Keystore)); err == nil {
		return nil, input.Errorf("a key stands where a keystore's path belongs: put it in a key file, and name that")
	}
	data, err := input.ReadText(source.Keystore, maxKeystoreBytes)
	if err != nil {
		return nil, err
	}
	password, err := Password(source)
	if err != nil {
		return nil, err
	}
	damaged := input.Errorf("%s is not a keystore, or is damaged: give the JSON file that keeper init or a wallet wrote", source.Keystore)
	// go-ethereum panics on a keystore that lacks one of its parameters.
	defer func() {
		if recover() != nil {
			key, err = nil, damaged
		}
	}()
	// Scrypt takes 256 MiB, which three keys in a row must not add up.
	defer debug.FreeOSMemory()
	opened, err := keystore.DecryptKey(data, password.Reveal())
	switch {
	case err == nil:
		return opened.PrivateKey, nil
	case !errors.Is(err, keystore.ErrDecrypt):
		return nil, damaged
	case password == "":
		return nil, input.Errorf("%s needs its password: give a password file", source.Keystore)
	case strings.TrimSpace(password.Reveal()) != password.Reveal():
		return nil, input.Errorf("the password does not open %s: it starts or ends with white space, which counts; remove that", source.Keystore)
	}
	return nil, input.Errorf("the password does not open %s: give the one that it was made with", source.Keystore)
}

// AddressOf returns the address of a configured key, or zero when none is set. It needs no password if the keystore states its address.
func AddressOf(source config.Key) (common.Address, error) {
	if source.Keystore != "" && source.PasswordFile == "" && source.Password == "" {
		var header struct{ Address string }
		data, err := input.ReadText(source.Keystore, maxKeystoreBytes)
		if err == nil && json.Unmarshal(data, &header) == nil && common.IsHexAddress(header.Address) {
			return common.HexToAddress(header.Address), nil
		}
	}
	key, err := Load(source)
	return Address(key), err
}

// NewKeystore makes a key, and returns it encrypted as the contents of a keystore file.
func NewKeystore(password config.Secret) ([]byte, common.Address, error) {
	key, err := crypto.GenerateKey()
	if err != nil {
		return nil, common.Address{}, err
	}
	id, err := uuid.NewRandom()
	if err != nil {
		return nil, common.Address{}, err
	}
	cost, lanes := keystore.StandardScryptN, keystore.StandardScryptP
	if testing.Testing() {
		cost, lanes = keystore.LightScryptN, 1
	}
	defer debug.FreeOSMemory()
	data, err := keystore.EncryptKey(&keystore.Key{Id: id, Address: Address(key), PrivateKey: key}, password.Reveal(), cost, lanes)
	return data, Address(key), err
}
