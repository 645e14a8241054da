package setup

import (
	"bytes"
	_ "embed" // the template
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"text/template"

	"github.com/ethereum/go-ethereum/common"

	"basiskeeper/config"
	"basiskeeper/internal/input"
	"basiskeeper/internal/operator/keys"
	"basiskeeper/market"
)

//go:embed keeper.yaml.tmpl
var configTemplate string

// PublicURLs are a network's public endpoints. They are only ever shown, never dialled unasked.
type PublicURLs struct{ Hyperliquid, Node, Circle, HyperEVM string }

// PublicOn returns a network's public endpoints.
func PublicOn(network market.Network) PublicURLs {
	if network == market.Testnet {
		return PublicURLs{
			"https://api.hyperliquid-testnet.xyz", "https://sepolia-rollup.arbitrum.io/rpc",
			"https://iris-api-sandbox.circle.com", "https://rpc.hyperliquid-testnet.xyz/evm",
		}
	}
	return PublicURLs{"https://api.hyperliquid.xyz", "https://arb1.arbitrum.io/rpc", "https://iris-api.circle.com", "https://rpc.hyperliquid.xyz/evm"}
}

// Keystore is a key that Init made. Path is relative to the config.
type Keystore struct {
	Role    string         `json:"role"`
	Path    string         `json:"keystore"`
	Address common.Address `json:"address"`
	Duty    string         `json:"-"`
}

// Start describes a new keeper.
type Start struct {
	// Config gives the mode, network, coin, URLs, 1inch plan, policy and account. With an account, no master key is made.
	config.Config
	// Password is asked for once everything else is in order. Without it, no key is made.
	Password     func() (config.Secret, error)
	PasswordFile string
}

type draft struct {
	Start
	Mainnet, HasAccount bool
	Public              PublicURLs
	Keystores           []Keystore
}

// Init writes a config and its keystores. It overwrites nothing, and leaves nothing behind if it fails.
func Init(path string, start Start) (made []Keystore, err error) {
	d, err := newDraft(path, start)
	if err != nil {
		return nil, err
	}
	files := map[string][]byte{}
	if len(d.Keystores) > 0 {
		password, err := start.Password()
		if err != nil {
			return nil, err
		}
		for i := range d.Keystores {
			k := &d.Keystores[i]
			if files[filepath.Join(filepath.Dir(path), k.Path)], k.Address, err = keys.NewKeystore(password); err != nil {
				return nil, err
			}
			if k.Role == "master" {
				d.Account, d.HasAccount = k.Address, true
			}
		}
	}
	var text bytes.Buffer
	if err := template.Must(template.New("").Parse(configTemplate)).Execute(&text, d); err != nil {
		return nil, err
	}
	files[path] = text.Bytes()
	return d.Keystores, createAll(files)
}

func newDraft(path string, start Start) (draft, error) {
	if err := start.ValidatePartial(); err != nil {
		return draft{}, err
	}
	d := draft{Start: start, Mainnet: start.Network == market.Mainnet, HasAccount: start.Account != none, Public: PublicOn(start.Network)}
	// Several configs may share a folder, and must share neither a journal nor keys.
	stem, keyDir := strings.TrimSuffix(filepath.Base(path), filepath.Ext(path)), "keys"
	if d.Journal = stem + ".db"; stem != "keeper" {
		keyDir = stem + "-keys"
	}
	if d.Journal == filepath.Base(path) {
		return d, input.Errorf("%s would be its own journal: give the settings a name that ends in .yaml", path)
	}
	taken := []string{path}
	for _, k := range []Keystore{
		{Role: "keeper", Duty: "trades for the vault, and needs ETH for gas"},
		{Role: "agent", Duty: "signs orders, and needs no money"},
		{Role: "master", Duty: "is the Hyperliquid account, and can withdraw its margin to anywhere"},
	} {
		if start.Password != nil && (k.Role != "master" || !d.HasAccount) {
			k.Path = keyDir + "/" + k.Role + ".json"
			d.Keystores, taken = append(d.Keystores, k), append(taken, filepath.Join(filepath.Dir(path), k.Path))
		}
	}
	for _, file := range taken {
		if err := checkFree(file); err != nil {
			return d, err
		}
	}
	d.PasswordFile = relativeTo(path, start.PasswordFile)
	return d, nil
}

// relativeTo rewrites a path from the working folder as the config must name it: relative only if it lies under the config's folder.
func relativeTo(configPath, path string) string {
	dir, dirErr := filepath.Abs(filepath.Dir(configPath))
	whole, err := filepath.Abs(path)
	if path == "" || err != nil || dirErr != nil {
		return path
	}
	if inside, err := filepath.Rel(dir, whole); err == nil && filepath.IsLocal(inside) {
		return inside
	}
	return whole
}

// NewKey writes one new keystore, and returns its address.
func NewKey(path string, password func() (config.Secret, error)) (common.Address, error) {
	if err := checkFree(path); err != nil {
		return none, err
	}
	secret, err := password()
	if err != nil {
		return none, err
	}
	data, address, err := keys.NewKeystore(secret)
	if err != nil {
		return none, err
	}
	return address, createAll(map[string][]byte{path: data})
}

func checkFree(path string) error {
	if _, err := os.Lstat(path); err == nil {
		return input.Errorf("%s exists, and is never overwritten: choose another name, or move it away", path)
	}
	return nil
}

func createAll(files map[string][]byte) error {
	var made []string
	for path, data := range files {
		if err := create(path, data); err != nil {
			for _, path := range made {
				err = errors.Join(err, os.Remove(path))
			}
			return input.Errorf("nothing was written: %w: choose a folder that this user can write", err)
		}
		made = append(made, path)
	}
	return nil
}

// create returns once the file is on disk, since an address may be funded as soon as it is shown.
func create(path string, data []byte) error {
	const private fs.FileMode = 0o600
	if err := os.MkdirAll(filepath.Dir(path), private|0o100); err != nil {
		return err
	}
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, private)
	if err != nil {
		return err
	}
	_, err = file.Write(data)
	if err = errors.Join(err, file.Sync(), file.Close()); err != nil {
		return errors.Join(fmt.Errorf("write %s: %w", path, err), os.Remove(path))
	}
	return nil
}
