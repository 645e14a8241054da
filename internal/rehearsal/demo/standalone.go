package demo

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/gofrs/flock"

	"basiskeeper/clock"
	"basiskeeper/config"
	"basiskeeper/internal/input"
	"basiskeeper/internal/rehearsal/sandbox"
	"basiskeeper/internal/research/history"
	"basiskeeper/market"
)

// The files that a standalone sandbox writes: settings for its own keeper, and shell variables for the guides' commands.
const (
	ConfigName = "keeper.yaml"
	URLsName   = "urls.sh"
)

const (
	ownMark      = "# Written by keeper sandbox."
	configHeader = ownMark + " These keys are play keys that everyone has: never fund them.\n"
)

// Standalone is a sandbox in real time, for a keeper in another process.
type Standalone struct {
	Sandbox *sandbox.Sandbox
	Config  config.Config
	lock    *flock.Flock
}

// StartStandalone brings a sandbox up and then writes the config that reaches it into dir.
func StartStandalone(m Market, dir string) (*Standalone, error) {
	dir, err := filepath.Abs(dir)
	if err == nil {
		err = os.MkdirAll(dir, 0o700)
	}
	if err != nil {
		return nil, input.Errorf("--dir: %w: give a folder that can be written", err)
	}
	s := &Standalone{lock: flock.New(filepath.Join(dir, "sandbox.lock"))}
	if locked, err := s.lock.TryLock(); !locked {
		return nil, errors.Join(input.Errorf("%s is in use by another sandbox, or cannot be written: give --dir another folder", dir), err)
	}
	configPath, urlsPath := filepath.Join(dir, ConfigName), filepath.Join(dir, URLsName)
	m.Clock = clock.System{}
	if err = errors.Join(removeOwn(configPath), removeOwn(urlsPath)); err == nil {
		s.Sandbox, err = sandbox.Start(m.Options)
	}
	if err != nil {
		return nil, errors.Join(err, s.lock.Unlock())
	}
	s.Config = m.standaloneConfig(s.Sandbox.Access(), dir)
	text, err := config.Marshal(s.Config)
	if err == nil {
		// The config comes last, since it is the sign that all is ready.
		err = errors.Join(writeWhole(urlsPath, shellVariables(s.Sandbox.Access())), writeWhole(configPath, configHeader+string(text)))
	}
	if err != nil {
		return nil, errors.Join(err, s.Close())
	}
	return s, nil
}

// Close stops the sandbox and frees its folder.
func (s *Standalone) Close() error { return errors.Join(s.Sandbox.Close(), s.lock.Unlock()) }

// writeWhole never lets whoever waits for a file see half of it.
func writeWhole(path, text string) error {
	if err := os.WriteFile(path+".new", []byte(text), 0o600); err != nil {
		return err
	}
	return os.Rename(path+".new", path)
}

// shellVariables sets no KEEPER_ variable, which left in a shell would outrank real settings.
func shellVariables(a sandbox.Access) string {
	text := ownMark + " Load it into a shell with the dot command.\n"
	for _, variable := range [][2]string{
		{"HYPERLIQUID_URL", a.HyperliquidURL}, {"RPC_URL", a.RPCURL}, {"CIRCLE_URL", a.CircleURL}, {"HYPEREVM_RPC_URL", a.HyperEVMURL},
		{"MAINNET_URL", a.MainnetURL}, {"ONEINCH_URL", a.OneInchURL}, {"ONEINCH_KEY", a.OneInchKey},
	} {
		text += fmt.Sprintf("export %s=%s\n", variable[0], variable[1])
	}
	return text
}

// removeOwn clears away an earlier sandbox's file, and refuses to touch any other.
func removeOwn(path string) error {
	text, err := os.ReadFile(path)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return nil
	case err != nil || !strings.HasPrefix(string(text), ownMark):
		return input.Errorf("%s exists, and no sandbox wrote it: give --dir another folder", path)
	}
	return os.Remove(path)
}

func (m *Market) standaloneConfig(access sandbox.Access, dir string) config.Config {
	c := m.Config(access)
	c.Log.Format, c.Listen = "text", "127.0.0.1:0"
	c.Pace.Vault, c.Pace.Sample, c.Trade.SliceGap = 2*time.Second, 10*time.Second, 0

	// A journal belongs to one sandbox's chain, so each sandbox names one that does not exist yet.
	for n := 1; n == 1 || exists(c.Journal) || exists(dryRunJournal(c)); n++ {
		c.Journal = filepath.Join(dir, fmt.Sprintf("keeper-%d.db", n))
	}
	if m.BarEvery > 0 {
		bars := m.Bars
		if len(bars) == 0 {
			bars = sandbox.Synthetic(m.Coin, m.Seed, time.Time{})
		}
		hurry := min(float64(m.BarEvery)/float64(history.Period(bars)), 1)
		shrink := func(d time.Duration) time.Duration { return time.Duration(float64(d) * hurry).Round(time.Millisecond) }
		c.Band.Dwell, c.Trade.RedemptionWait = shrink(c.Band.Dwell), shrink(c.Trade.RedemptionWait)
		c.Margin.CCTPTime, c.Margin.BridgeTime = max(shrink(c.Margin.CCTPTime), time.Second), max(shrink(c.Margin.BridgeTime), time.Second)
		// One real hour holds the whole tape, so its range says nothing about calm.
		c.Band.CalmRange = 0.99
	}
	return c
}

func dryRunJournal(c config.Config) string {
	c.Mode = config.DryRun
	return c.JournalPath()
}

func exists(path string) bool {
	_, err := os.Lstat(path)
	return err == nil
}

const (
	// watchedFor is how long the tape waits for a keeper that watches and opens nothing here, as a dry run does.
	watchedFor = 45 * time.Second
	// historyTakes is added for one that must first download the history, within its share of the rate limit.
	historyTakes = 3 * time.Minute
	// stalledFor is how long it waits for the rest of a position that has opened in part.
	stalledFor = 15 * time.Second
)

// AwaitKeeper returns when a keeper has opened its position, or has watched for a while without moving any money.
func (s *Standalone) AwaitKeeper(ctx context.Context) error {
	var changed time.Time
	var transactions int
	patience := watchedFor
	if s.Config.Band.Policy == config.CorridorPolicy {
		patience += historyTakes
	}
	for {
		if err := (clock.System{}).Sleep(ctx, 100*time.Millisecond); err != nil {
			return err
		}
		books, err := s.Sandbox.Books()
		if err != nil {
			return err
		}
		if books.Transactions != transactions || changed.IsZero() && s.Sandbox.Watched() {
			changed, transactions = time.Now(), books.Transactions
		}
		invested := market.Dollars(books.VaultCashUSD-books.EndEquityUSD*s.Config.Trade.CashBuffer) < s.Config.Trade.BuyMinSize
		switch {
		case changed.IsZero():
		case s.Sandbox.Opened() && (invested || time.Since(changed) > stalledFor), time.Since(changed) > patience:
			return nil
		}
	}
}
