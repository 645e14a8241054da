package main

import (
	"errors"
	"fmt"
	"strconv"
	"time"

	"github.com/spf13/cobra"

	"basiskeeper/config"
	"basiskeeper/internal/input"
	"basiskeeper/market"
	"basiskeeper/risk"
	"basiskeeper/vault"
)

// limit is one of a vault's limits, bounds or fees, under the name that its flag and the status give it.
type limit struct {
	name, usage string
	value       fmt.Stringer
	set         func(text string) error
}

type capText struct{ *market.USD }

func (c capText) String() string {
	if *c.USD == vault.NoDepositCap {
		return "none"
	}
	return c.USD.String()
}

type ageText struct{ *time.Duration }

func (a ageText) String() string { return risk.Span(*a.Duration) }

type bpsText struct{ *market.Bps }

func (b bpsText) String() string { return strconv.FormatFloat(float64(*b.Bps), 'f', -1, 64) }

func bpsLimit(name, usage string, field *market.Bps) limit {
	return limit{name, usage, bpsText{field}, func(text string) (err error) {
		*field, err = parseBps(text)
		return err
	}}
}

func limitsOf(l *vault.Limits) []limit {
	dollars := func(name, usage string, field *market.USD) limit {
		return limit{name, usage, capText{field}, func(text string) (err error) {
			if *field = vault.NoDepositCap; text != "none" {
				*field, err = config.ParseDollars(text)
			}
			return err
		}}
	}
	age := func(name, usage string, field *time.Duration) limit {
		return limit{name, usage, ageText{field}, (*durationFlag)(field).Set}
	}
	return []limit{
		dollars("deposit-cap", "the most `USDC` of assets that a deposit may lead to, or none", &l.DepositCap),
		dollars("transfer-fee", "the most `USDC` that the keeper may offer CCTP for a transfer", &l.MaxTransferFee),
		age("report-age", "the `age` of the last report at which entry and exit stop", &l.MaxReportAge),
		age("token-feed-age", "the `age` at which the token's feed is stale", &l.MaxTokenFeedAge),
		age("perp-feed-age", "the `age` at which the perp's feed is stale", &l.MaxPerpFeedAge),
		age("sequencer-grace", "the `time` for which entry and exit stay shut after an outage", &l.SequencerGrace),
		bpsLimit("purchase-loss-bps", "the `bps` of its size that a purchase may lose against the feed", &l.PurchaseLoss),
		bpsLimit("sale-loss-bps", "the `bps` of its size that a sale may lose against the feed", &l.SaleLoss),
		bpsLimit("daily-purchase-loss-bps", "the `bps` of assets that a day's purchases may lose", &l.DailyPurchaseLoss),
		bpsLimit("daily-sale-loss-bps", "the `bps` of assets that a day's sales may lose", &l.DailySaleLoss),
		bpsLimit("daily-report-move-bps", "the `bps` that a day's reports may move the share price without review", &l.DailyReportMove),
		bpsLimit("margin-cap-bps", "the `bps` of assets that may be outside the vault", &l.MarginCap),
		bpsLimit("min-cost-bps", "the least entry and exit cost, in `bps`", &l.MinCost),
		bpsLimit("max-cost-bps", "the most entry and exit cost, in `bps`", &l.MaxCost),
	}
}

func boundsOf(b *vault.Bounds) []limit {
	return []limit{
		bpsLimit("max-price-move-bps", "the `bps` that the price may be from the last report's before entry and exit stop", &b.MaxPriceMove),
		bpsLimit("min-margin-bps", "the margin, in `bps` of the short's value, under which entry and exit stop", &b.MinMargin),
		bpsLimit("max-feed-gap-bps", "the `bps` of assets that a new gap between the two feeds may be worth before entry and exit stop", &b.MaxFeedGap),
	}
}

func parseBps(text string) (market.Bps, error) {
	n, err := strconv.ParseFloat(text, 64)
	if err != nil || !(n == 0 || n >= 1 && n <= 10_000) {
		return 0, input.Errorf("%q is not in basis points: write 0, or from 1 to 10000, where 100 is 1%%", text)
	}
	return market.Bps(n), nil
}

// limitFlags holds the text of each limit's flag, since what they change is not known until the chain is read.
type limitFlags map[string]*string

func (f *limitFlags) register(command *cobra.Command, limits []limit) {
	*f = limitFlags{}
	for _, l := range limits {
		(*f)[l.name] = command.Flags().String(l.name, "", l.usage)
	}
}

// apply changes the limits that were given, and describes each change.
func (f limitFlags) apply(limits []limit) (changes []string, err error) {
	for _, l := range limits {
		if text, before := *f[l.name], l.value.String(); text != "" {
			if setErr := l.set(text); setErr != nil {
				err = errors.Join(err, input.Errorf("--%s: %w", l.name, setErr))
			}
			changes = append(changes, fmt.Sprintf("%s from %s to %s", l.name, before, l.value))
		}
	}
	return changes, err
}
