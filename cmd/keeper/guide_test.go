//go:build !nosandbox && unix

package main

import (
	"math"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/spf13/cobra"

	"basiskeeper/internal/rehearsal/demo"
	"basiskeeper/market"
)

const (
	withOwner = " --keystore owner.json --password-file password"
	// What keeper status shows of an opening that is done, and of a position that is closed.
	showsOpened = `buy_basis \(open\) of .* bps against`
	showsFlat   = `(?s)spot 0(\.0000\d+)?, short 0 .*margin \d, cash [\d,]+, in transit 0\n`
)

var vaultIsOpen = sight{"keeper vault status", `the vault is open`}

// summary stops the sandbox, and wants no money lost or unaccounted for, and no trade of one leg.
func (r *reader) summary() demo.Score {
	score := (&standalone{process: r.sandbox}).score()
	gap := score.StartEquityUSD + score.FlowsUSD + score.FundingUSD - score.CostUSD - score.EndEquityUSD
	oneLegged := slices.ContainsFunc(score.Trades, func(t demo.Trade) bool { return t.Side == market.PerpOnly })
	if story := r.sandbox.said(); oneLegged || math.Abs(gap) > 0.1 || strings.Contains(story, "LOST") || !strings.Contains(story, "invented") {
		r.Errorf("got %+v after:\n%s", score, story)
	}
	return score
}

func TestTheGoingLiveGuideByItsCommandsAlone(t *testing.T) {
	const relay = "keeper vault relay 0xBurnHash" + withOwner
	r := follow(t, "going-live.md", map[string][]sight{
		"keeper run --config dry.yaml": {{"keeper status --config dry.yaml", `(?s)\(calibrated\).*` + showsOpened}},
		"keeper run --dry-run":         {{"keeper status --dry-run", `(?s)DRY-RUN.*Equity +2[45],\d{3} USD`}},
		"keeper run":                   {{"keeper status", `(?s)LIVE.*Sent in`}, {"keeper status", `(?s)\(calibrated\).*` + showsOpened}},
		"keeper unwind":                {{"keeper status", showsFlat}, vaultIsOpen},
	})
	r.saw("keeper doctor --config dry.yaml", " 0 warn, 0 fail")
	r.saw("keeper doctor", " 0 fail")
	r.saw("keeper vault redeem 100"+withOwner, "Done: redeem")
	r.saw(relay, "delivered")
	if score := r.summary(); len(score.Trades) < 2 || score.Trades[0].Side != market.BuyBasis || math.Abs(score.FlowsUSD-24_900) > 0.01 {
		t.Errorf("got %+v", score)
	}
}

func TestTheTestnetGuideByItsCommandsAlone(t *testing.T) {
	r := follow(t, "testnet.md", map[string][]sight{
		"keeper run --config dry.yaml": {{"keeper status --config dry.yaml", `Position +spot`}},
		"keeper run":                   {{"keeper status", showsOpened}},
		"KEEPER_BAND_LOWER=0.5 KEEPER_BAND_TARGET=0.75 keeper run": {
			{"keeper status", `Sent in`}, {"keeper status", `(?s)in transit 0\n.*sell_basis \(lower\) of .* bps against`},
		},
		"keeper unwind":                       {{"keeper status", showsFlat}, vaultIsOpen},
		"keeper vault redeem all" + withOwner: {{"keeper vault status", `, 0\.000000 of them queued`}},
	})
	r.saw("keeper doctor --config dry.yaml", " 0 warn, 0 fail")
	r.saw("keeper doctor", `(?s)warn +testnet credit.* 1 warn, 0 fail`)
	if score := r.summary(); len(score.Trades) != 2 || score.FinalShort != 0 || score.EndEquityUSD > 3 || score.PendingRedemptionsUSD != 0 {
		t.Errorf("got %+v", score)
	}
}

func TestTheGuidesRunOneKeeperAtATimeByCommandsThatExist(t *testing.T) {
	for _, name := range []string{"going-live.md", "testnet.md"} {
		_, steps := stepsOf(t, name)
		running := false
		for _, step := range steps {
			if starts := startsKeeper(step); starts || step == stopStep {
				if starts == running {
					t.Errorf("%s: at %q, a keeper is running: %v", name, step, running)
				}
				running = starts
			}
			if line := regexp.MustCompile(`^(?:\w+=\S+ )*keeper (.*)`).FindStringSubmatch(step); line != nil {
				if err := parse(strings.Fields(line[1])); err != nil {
					t.Errorf("%s: %s: %v", name, step, err)
				}
			}
		}
		if running {
			t.Errorf("%s leaves a keeper in the terminal, beside any service", name)
		}
	}
}

func parse(args []string) error {
	root := &cobra.Command{Use: "keeper"}
	for _, newCommand := range commands {
		root.AddCommand(newCommand())
	}
	command, rest, err := root.Find(args)
	if err == nil {
		err = command.ParseFlags(rest)
	}
	if err != nil {
		return err
	}
	return command.ValidateArgs(command.Flags().Args())
}
