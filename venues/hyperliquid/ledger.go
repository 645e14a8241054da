package hyperliquid

import (
	"context"
	"encoding/json"
	"fmt"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"basiskeeper/market"
)

const (
	usdcToken = "USDC"
	perpDex   = ""
	spotDex   = "spot"
	// bridgeNonceScale is what a Bridge2 withdrawal's row multiplies the action's nonce by.
	bridgeNonceScale = 1000
)

// cctpAddresses stand at the far end of a transfer over CCTP: USDC's system
// address, then Circle's CoreDepositWallet and CctpForwarder.
var cctpAddresses = map[market.Network][]common.Address{
	market.Mainnet: {
		{0x20},
		common.HexToAddress("0x6B9E773128f453f5c2C60935Ee2DE2CBc5390A24"),
		common.HexToAddress("0xb21D281DEdb17AE5B501F6AA8256fe38C4e45757"),
	},
	market.Testnet: {
		{0x20},
		common.HexToAddress("0x0B80659a4076E9E93C7DbE0f10675A16a3e5C206"),
		common.HexToAddress("0x02e39ECb8368b41bF68FF99ff351aC9864e5E2a2"),
	},
}

// wireLedgerRow leaves its delta raw until the type is known, since a new type may reuse a field's name.
type wireLedgerRow struct {
	Time  int64           `json:"time"`
	Hash  string          `json:"hash"`
	Delta json.RawMessage `json:"delta"`
}

func (w wireLedgerRow) millis() int64 { return w.Time }

// wireDelta has the fields of every type in ledgerRules.
type wireDelta struct {
	USDC           market.USD     `json:"usdc"`
	Amount         market.USD     `json:"amount"`
	NetWithdrawn   market.USD     `json:"netWithdrawnUsd"`
	Fee            market.USD     `json:"fee"`
	FeeToken       string         `json:"feeToken"`
	Nonce          uint64         `json:"nonce"`
	ToPerp         bool           `json:"toPerp"`
	Sender         common.Address `json:"user"`
	Destination    common.Address `json:"destination"`
	SourceDex      string         `json:"sourceDex"`
	DestinationDex string         `json:"destinationDex"`
}

// ledgerRule reads one type of row. An entry without an amount is left out.
type ledgerRule struct {
	needs []string
	entry func(*Client, wireDelta) market.LedgerEntry
}

var ledgerRules = map[string]ledgerRule{
	"deposit": {[]string{"usdc"}, func(_ *Client, d wireDelta) market.LedgerEntry {
		return market.LedgerEntry{Amount: d.USDC, Route: market.Bridge2}
	}},
	"withdraw": {[]string{"usdc", "fee", "nonce"}, func(_ *Client, d wireDelta) market.LedgerEntry {
		return market.LedgerEntry{Amount: -d.USDC - d.Fee, Nonce: d.Nonce / bridgeNonceScale, Route: market.Bridge2}
	}},
	"accountClassTransfer": {[]string{"usdc", "toPerp"}, func(_ *Client, d wireDelta) market.LedgerEntry {
		if d.ToPerp {
			return market.LedgerEntry{Amount: d.USDC, Internal: true}
		}
		return market.LedgerEntry{Amount: -d.USDC, Internal: true}
	}},
	"send": {[]string{"token", "amount", "user", "destination", "sourceDex", "destinationDex"}, (*Client).sendEntry},
	"spotTransfer": {[]string{"token", "amount", "user", "destination"}, func(c *Client, d wireDelta) market.LedgerEntry {
		d.SourceDex, d.DestinationDex = spotDex, spotDex
		return c.sendEntry(d)
	}},
	"internalTransfer":   {[]string{"usdc", "user", "destination"}, (*Client).perpTransferEntry},
	"subAccountTransfer": {[]string{"usdc", "user", "destination"}, (*Client).perpTransferEntry},
	"vaultCreate":        {[]string{"usdc"}, intoNativeVault},
	"vaultDeposit":       {[]string{"usdc"}, intoNativeVault},
	"vaultWithdraw": {[]string{"netWithdrawnUsd"}, func(_ *Client, d wireDelta) market.LedgerEntry {
		return market.LedgerEntry{Amount: d.NetWithdrawn}
	}},
}

func intoNativeVault(_ *Client, d wireDelta) market.LedgerEntry {
	return market.LedgerEntry{Amount: -d.USDC - d.Fee}
}

// perpTransferEntry reads a payment between two perp accounts, whose fee comes out of the amount.
func (c *Client) perpTransferEntry(d wireDelta) market.LedgerEntry {
	if d.Sender == c.account {
		return market.LedgerEntry{Amount: -d.USDC}
	}
	return market.LedgerEntry{Amount: d.USDC - d.Fee}
}

// sendEntry reads a transfer between any two balances, whose fee the sender pays on top.
func (c *Client) sendEntry(d wireDelta) market.LedgerEntry {
	fromUs, toUs := d.Sender == c.account, d.Destination == c.account
	fromPerp, toPerp := fromUs && d.SourceDex == perpDex, toUs && d.DestinationDex == perpDex
	entry := market.LedgerEntry{Internal: fromUs && toUs}
	if fromPerp {
		entry.Amount, entry.Nonce = -d.Amount, d.Nonce
		if d.FeeToken == usdcToken || d.FeeToken == "" {
			entry.Amount -= d.Fee
		}
	}
	entry.ToSpot = !fromUs && toUs && d.DestinationDex == spotDex
	if toPerp || entry.ToSpot {
		entry.Amount += d.Amount
	}
	if far := cctpAddresses[c.network]; slices.Contains(far, d.Sender) || slices.Contains(far, d.Destination) {
		entry.Route = market.CCTP
	}
	return entry
}

// Ledger returns the USDC that entered or left the perp balance at since or later, oldest first,
// and deposits that landed in the spot balance. Rows of unknown types are left out.
func (c *Client) Ledger(ctx context.Context, since time.Time) ([]market.LedgerEntry, error) {
	rows, err := readSeries[wireLedgerRow](ctx, c, c.accountSeries("userNonFundingLedgerUpdates", shortestFullPage), since)
	if err != nil {
		return nil, err
	}
	return c.ledger(rows)
}

func (c *Client) ledger(rows []wireLedgerRow) ([]market.LedgerEntry, error) {
	var entries []market.LedgerEntry
	twins := map[string]int{}
	for _, w := range rows {
		kind, entry, err := c.ledgerEntry(w.Delta)
		if err != nil {
			return nil, err
		}
		if entry.Amount == 0 {
			continue
		}
		if entry.Amount < 0 && entry.Route != "" {
			c.activation.withdrew.Store(true)
		}
		// Rows of one block can be alike in everything, hash included, so they are numbered.
		key := fmt.Sprintf("%d/%s/%s/%s", w.Time, w.Hash, kind, entry.Amount)
		entry.Time, entry.Key = fromMillis(w.Time), fmt.Sprintf("%s/%d", key, twins[key])
		twins[key]++
		entries = append(entries, entry)
	}
	return entries, nil
}

func (c *Client) ledgerEntry(raw json.RawMessage) (kind string, entry market.LedgerEntry, err error) {
	var fields map[string]json.RawMessage
	if json.Unmarshal(raw, &fields) != nil || json.Unmarshal(fields["type"], &kind) != nil || kind == "" {
		return "", entry, incomplete("ledger row", "type")
	}
	rule, known := ledgerRules[kind]
	if !known {
		return kind, entry, nil
	}
	for _, name := range rule.needs {
		if value := fields[name]; value == nil || string(value) == "null" {
			return "", entry, incomplete("ledger row "+kind, name)
		}
	}
	if token, named := fields["token"]; named && string(token) != `"`+usdcToken+`"` {
		return kind, entry, nil
	}
	var delta wireDelta
	if err := json.Unmarshal(raw, &delta); err != nil {
		return "", entry, fmt.Errorf("hyperliquid ledger row %s: %w", kind, err)
	}
	return kind, rule.entry(c, delta), nil
}
