package journal

import (
	"os"
	"testing"
	"time"

	"basiskeeper/market"
)

// contents is one record of each kind, with every field of format 1 set.
type contents struct {
	Owner    Owner
	Trade    Trade
	Transfer Transfer
	Action   Action
	Entry    Entry
	Sample   Sample
	History  History
}

func format1() contents {
	exchange := market.Exchange{BuySpot: true, USD: 20_010_000_001, Qty: 1_000_000_001}
	return contents{
		Owner: Owner{DryRun: true, Network: market.Mainnet, Coin: "ETH", Vault: "0x01", Account: "0x02"},
		Trade: Trade{
			ID: 1, State: Hedging, Side: market.BuyBasis, Purpose: market.ForOpen, Started: noon, Swapped: noon.Add(time.Second), Ended: noon.Add(time.Minute),
			Mark: 200_000_000_001, Alpha: 0.176, Size: 2, Route: "1inch", Quote: exchange, Spot: exchange, SwapTx: "0xaa",
			Goal: -3, Hedged: 4, HedgedValue: 5, BookPrice: 6, OrderIDs: []string{"0xbb"}, Misses: 7, Forward: 8,
			Gas: 9, TakerFee: 10, TransferFee: 11, TargetCost: 12.5, RealizedCost: -13.5, Buffer: 14,
		},
		Transfer: Transfer{
			ID: 2, State: InTransit, ToVault: true, Route: market.Bridge2, Purpose: market.ForRedeem,
			Amount: 15, Fee: 16, Nonce: 1<<53 + 1, Sent: noon, Ended: noon.Add(time.Hour),
		},
		Action: Action{
			ID: 3, Kind: Transaction, Created: noon, TradeID: 1, TransferID: 2,
			Call: market.Call{
				Kind: market.CallSwap, Deadline: noon, USD: 17, Route: market.CCTP,
				Swap: market.Swap{Route: "uniswap", Router: "0xcc", Calldata: []byte{0, 255}, Quote: exchange, Floor: exchange},
				Report: market.VaultReport{
					ObservedAt: noon, Margin: 18, Short: 19, Price: 20, ToAccount: 21, ToVault: 22, CountCash: 23, CountSpot: 24, EntryCost: 25, ExitCost: 26,
				},
			},
			Txs: []market.SignedTx{{Nonce: 27, Hash: "0xdd", Raw: []byte{2, 248}}},
			Result: market.TxResult{
				Mined: true, Succeeded: true, Block: 28, BlockHash: "0xee", Gas: 29,
				Events: []market.VaultEvent{{Kind: market.Swapped, Block: 28, Tx: "0xdd", Index: 30, USD: 31, Swap: exchange}},
			},
			Order:  market.Order{ID: "0xbb", Buy: true, Size: 32, Limit: 33, ReduceOnly: true, Expires: noon},
			Signed: market.SignedAction{Nonce: 34, Body: []byte(`{"action":1}`)}, ShortBefore: 35, Filled: 36, Message: "it's refused",
		},
		Entry: Entry{Kind: FillEntry, Key: "1/37", Time: noon, USD: 38, Fill: market.Fill{
			Time: noon, TradeID: 37, OrderID: "0xbb", Buy: true, Size: 39, Price: 40, Fee: 38, Cause: market.ByLiquidation,
		}},
		Sample: Sample{
			Time: noon, Mark: 41, Alpha: 0.2, Band: market.Band{Lower: 0.1, Target: 0.2, Upper: 0.6}, Equity: 42, Flows: 43, FundingRate: 0.0000125,
			BuyCost: []market.CostPoint{{Size: 44, Cost: 45}}, SellCost: []market.CostPoint{{Size: 46, Cost: 47}}, BuyMaxSize: 48, SellMaxSize: 49, Capacity: 50,
		},
		History: History{
			Bars:  []market.Bar{{Time: noon, Open: 2, High: 4.5, Low: 1, Close: 3}},
			Rates: []market.FundingRate{{Time: noon, Rate: -0.00002}},
		},
	}
}

func (c *contents) records() []Record {
	return []Record{ownerNote.Set(&c.Owner), &c.Trade, &c.Transfer, &c.Action, c.Entry, c.Sample, c.History}
}

func wantContents(t *testing.T, j *Journal, c contents) {
	t.Helper()
	same(t, "owner", must(j.Owner()), c.Owner)
	same(t, "open work", must(j.OpenWork()), Work{[]*Trade{&c.Trade}, []*Transfer{&c.Transfer}, []*Action{&c.Action}, 3})
	same(t, "entries", must(j.Entries(FillEntry, noon)), []Entry{c.Entry})
	same(t, "samples", must(j.Samples(noon)), []Sample{c.Sample})
	same(t, "history", must(j.History(noon)), c.History)
}

// The fixture is never edited. If this fails, a change would lose data from the journals of running keepers.
func TestAJournalOfFormat1OpensWhole(t *testing.T) {
	path := newPath(t)
	execute(t, path, string(must(os.ReadFile("testdata/format1.sql"))))
	j := open(t, path)
	wantContents(t, j, format1())
	commit(t, j, &Trade{ID: 4, State: Completed, Started: noon})
	same(t, "trades", len(must(j.Trades(noon))), 2)
}

func TestEverythingSurvivesAReopening(t *testing.T) {
	path, c := newPath(t), format1()
	j := open(t, path)
	commit(t, j, c.records()...)
	wantContents(t, closing(t, must(OpenReadOnly(path))), c)
	same(t, "close", j.Close(), nil)
	wantContents(t, open(t, path), c)
}
