package setup

import (
	"bytes"
	_ "embed" // the template
	"fmt"
	"maps"
	"net/url"
	"path/filepath"
	"slices"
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

// The public endpoints that serve every network, or mainnet alone.
const PublicTelegram, PublicOneInch = "https://api.telegram.org", "https://api.1inch.com"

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

var roles = []Keystore{
	{Role: "keeper", Duty: "trades for the vault, and needs ETH for gas"},
	{Role: "agent", Duty: "signs orders, and needs no money"},
	{Role: "master", Duty: "is the Hyperliquid account, and can withdraw its margin to anywhere"},
}

// Start describes a new keeper.
type Start struct {
	// Config gives the mode, network, coin, URLs, 1inch plan and key, policy, chat and account. With an account, no master key is made.
	config.Config
	// Capital is 0 if it was not given.
	Capital market.USD
	// Password is asked for once everything else is in order. Without it, no key is made.
	Password     func() (config.Secret, error)
	PasswordFile string
	// Guided is for answers typed on a terminal. The password and any URL that may hold a key then get files of
	// their own, and the keystores of a run that was cut short are taken up.
	Guided bool
}

type draft struct {
	Start
	Mainnet, HasAccount bool
	Public              PublicURLs
	Keystores           []Keystore
	// Given are the settings that have no default, by key. A secret that has a file is under its file's key.
	Given map[string]string

	batch batch
}

// Init writes a config, its keystores and its secrets. It overwrites nothing, and leaves nothing behind if it fails.
func Init(path string, start Start) (made []Keystore, err error) {
	if start.Journal = Folder(path).Journal(); start.Journal == filepath.Base(path) {
		return nil, input.Errorf("%s would be its own journal: give the settings a name that ends in .yaml", path)
	}
	if err := checkFree(path); err != nil {
		return nil, err
	}
	d, err := newDraft(Folder(path), &start, &config.Config{})
	if err != nil {
		return nil, err
	}
	if master := slices.IndexFunc(d.Keystores, func(k Keystore) bool { return k.Role == "master" }); master >= 0 {
		d.Account, d.HasAccount = d.Keystores[master].Address, true
	}
	var text bytes.Buffer
	if err := template.Must(template.New("").Parse(configTemplate)).Execute(&text, d); err != nil {
		return nil, err
	}
	// The config comes last, so that one which exists has all its files.
	return d.Keystores, createAll(append(d.batch.files, newFile{path, text.Bytes()})...)
}

// Extend adds to a config what start has and it lacks, and changes no setting that it has. had is the config as it was loaded.
func Extend(path string, had *config.Config, start Start) (made []Keystore, added []string, err error) {
	d, err := newDraft(Folder(path), &start, had)
	if err != nil {
		return nil, nil, err
	}
	for _, k := range d.Keystores {
		if d.Given["keys."+k.Role+".keystore"] = k.Path; d.PasswordFile != "" {
			d.Given["keys."+k.Role+".password_file"] = d.PasswordFile
		}
	}
	if start.Account != had.Account {
		d.Given["account"] = start.Account.Hex()
	}
	if len(d.Given) == 0 {
		return nil, nil, nil
	}
	if err := createAll(d.batch.files...); err != nil {
		return nil, nil, err
	}
	if err := config.Record(path, d.Given); err != nil {
		return nil, nil, input.Errorf("the settings were left as they are: %w: make them writable, and run keeper init again", err)
	}
	return d.Keystores, slices.Sorted(maps.Keys(d.Given)), nil
}

// newDraft prepares what start has beyond had, and writes nothing.
func newDraft(f Folder, start *Start, had *config.Config) (*draft, error) {
	if err := start.ValidatePartial(); err != nil {
		return nil, err
	}
	d := &draft{
		Start: *start, Mainnet: start.Network == market.Mainnet, HasAccount: start.Account != none, Public: PublicOn(start.Network),
		Given: map[string]string{}, batch: batch{Folder: f},
	}
	d.PasswordFile = f.Relative(start.PasswordFile)
	old := secretsOf(had)
	for i, s := range secretsOf(&start.Config) {
		switch {
		case s.value == "" || old[i].value != "":
		case s.credential || d.Guided && d.mayHoldKey(s.value):
			d.Given[s.key+"_file"] = d.batch.keep(strings.NewReplacer("notify.", "", ".", "-", "_", "-").Replace(s.key), s.value)
		default:
			d.Given[s.key] = s.value.Reveal()
		}
	}
	if id := start.Notify.Telegram.ChatID; id != had.Notify.Telegram.ChatID {
		d.Given["notify.telegram.chat_id"] = id
	}
	if start.Capital > 0 {
		d.Given["paper.capital_usd"] = start.Capital.String()
	}
	return d, d.makeKeys()
}

type secretSetting struct {
	key   string
	value config.Secret
	// credential says that it always gives access to something.
	credential bool
}

func secretsOf(c *config.Config) []secretSetting {
	n := &c.Notify
	return []secretSetting{
		{"hyperliquid.url", c.Hyperliquid.URL, false}, {"arbitrum.rpc_url", c.Arbitrum.RPCURL, false}, {"margin.circle_url", c.Margin.CircleURL, false},
		{"oneinch.url", c.OneInch.URL, false}, {"oneinch.api_key", c.OneInch.APIKey, true},
		{"notify.telegram.url", n.Telegram.URL, false}, {"notify.telegram.token", n.Telegram.Token, true},
		{"notify.slack_url", n.SlackURL, true}, {"notify.webhook_url", n.WebhookURL, true}, {"notify.heartbeat_url", n.HeartbeatURL, true},
	}
}

func (d *draft) mayHoldKey(endpoint config.Secret) bool {
	u, err := url.Parse(endpoint.Reveal())
	return endpoint.Reveal() != d.Public.Node && (err != nil || strings.TrimSuffix(endpoint.Reveal(), "/") != u.Scheme+"://"+u.Host)
}

// Line returns a setting as the template writes it under its section: with its value, with its file, or as a comment.
func (d *draft) Line(key string) string {
	name := key[strings.LastIndex(key, ".")+1:]
	for _, suffix := range []string{"", "_file"} {
		if value, given := d.Given[key+suffix]; given {
			return fmt.Sprintf("%s%s: %q", name, suffix, value)
		}
	}
	return "# " + name + ":"
}

// IsChat picks the settings that the template writes by their whole keys, so that a notify section can still be pasted in.
func (*draft) IsChat(key string) bool { return strings.HasPrefix(key, "notify.") }

func (d *draft) makeKeys() error {
	if d.Password == nil {
		return nil
	}
	for _, k := range roles {
		if k.Path = d.batch.keystore(k.Role); k.Role == "master" && d.HasAccount {
			continue
		}
		if err := checkFree(d.batch.at(k.Path)); err != nil && !d.Guided {
			return err
		}
		d.Keystores = append(d.Keystores, k)
	}
	password, err := d.Password()
	if err != nil {
		return err
	}
	if d.Guided && d.PasswordFile == "" {
		d.PasswordFile = d.batch.keep("password", password)
	}
	for i := range d.Keystores {
		if d.Keystores[i].Address, err = d.batch.keystoreAt(d.batch.at(d.Keystores[i].Path), password); err != nil {
			return err
		}
	}
	return nil
}

// keystoreAt makes a keystore, or takes up the one that is there.
func (b *batch) keystoreAt(path string, password config.Secret) (common.Address, error) {
	if Exists(path) {
		return keys.AddressOf(config.Key{Keystore: path, Password: password})
	}
	data, address, err := keys.NewKeystore(password)
	b.files = append(b.files, newFile{path, data})
	return address, err
}

// LeftKeystore returns a keystore that lies where Init would make one, or nothing.
func (f Folder) LeftKeystore() string {
	for _, k := range roles {
		if path := f.at(f.keystore(k.Role)); Exists(path) {
			return path
		}
	}
	return ""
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
	return address, createAll(newFile{path, data})
}
