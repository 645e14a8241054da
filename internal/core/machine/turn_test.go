package machine

import (
	"reflect"
	"testing"
	"time"

	"basiskeeper/internal/core/command"
	"basiskeeper/internal/core/journal"
)

func TestTheTurnWakesForTheFirstTimeStillToCome(t *testing.T) {
	turn := Turn{Now: noon, Wake: noon.Add(time.Hour)}
	for _, in := range []time.Duration{time.Minute, -time.Second, time.Second, 0, 2 * time.Hour} {
		if got := turn.Reached(noon.Add(in)); got != (in <= 0) {
			t.Errorf("a time in %s is reached: %t", in, got)
		}
	}
	if turn.Wake != noon.Add(time.Second) {
		t.Errorf("wakes at %s", turn.Wake)
	}
}

func TestWorkIsRecordedOnceATurnAndAsItWasWhenSaved(t *testing.T) {
	var turn Turn
	trade, transfer, action := &journal.Trade{ID: 1, OrderIDs: []string{"a"}}, &journal.Transfer{ID: 1}, &journal.Action{ID: 1}
	turn.SaveTrade(&journal.Trade{ID: 2})
	for range 2 {
		turn.SaveTrade(trade)
		turn.SaveTransfer(transfer)
		turn.SaveAction(action)
		trade.Hedged, transfer.Fee, action.Filled = trade.Hedged+1, transfer.Fee+1, action.Filled+1
	}
	trade.OrderIDs[0] = "b"
	want := []journal.Record{
		&journal.Trade{ID: 2}, &journal.Trade{ID: 1, Hedged: 1, OrderIDs: []string{"a"}}, &journal.Transfer{ID: 1, Fee: 1}, &journal.Action{ID: 1, Filled: 1},
	}
	if !reflect.DeepEqual(turn.Records, want) {
		t.Errorf("recorded %+v", turn.Records)
	}
}

func TestClearingKeepsTheIDsAndLeavesRecordsBeingWrittenAlone(t *testing.T) {
	var turn Turn
	turn.SaveTrade(&journal.Trade{ID: turn.NextID()})
	turn.Issue(command.ReadMark{})
	turn.Alarm("look")
	turn.Remember()
	handedOver := turn.Records
	if turn.Clear(); len(turn.Records)+len(turn.Commands)+len(turn.Remarks) > 0 || turn.Remembered {
		t.Errorf("left %+v", turn)
	}
	turn.SaveTrade(&journal.Trade{ID: turn.NextID()})
	if first := handedOver[0].(*journal.Trade); first.ID != 1 || turn.LastID != 2 {
		t.Errorf("the first record is trade %d, and the last id %d", first.ID, turn.LastID)
	}
}

func TestALongOutageTakesAFewLines(t *testing.T) {
	var turn Turn
	for attempt := 1; attempt <= 1000; attempt++ {
		turn.WarnAttempt("Failed", attempt, nil)
	}
	if len(turn.Remarks) != 10 || turn.Remarks[0].Text != "Failed (attempt 1)" {
		t.Errorf("said %+v", turn.Remarks)
	}
}
