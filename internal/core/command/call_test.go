package command

import (
	"errors"
	"testing"
	"time"
)

var noon = time.Date(2026, time.April, 1, 12, 0, 0, 0, time.UTC)

func TestAnOutcomeIsTakenOnceAndOnlyWhenItHasCome(t *testing.T) {
	var slot Slot[int]
	call := slot.Open(noon)
	if slot.Take() != nil || !slot.Running() || slot.RunningFor(noon.Add(time.Second)) != time.Second {
		t.Fatal("a call without an outcome is not running")
	}
	call.Finish(7, nil)
	if got := slot.Take(); got == nil || got.Answer != 7 || got.Err != nil || got.Asked != noon || got.Dropped() {
		t.Fatalf("took %+v", got)
	}
	if slot.Take() != nil || slot.Running() || slot.RunningFor(noon.Add(time.Second)) != 0 {
		t.Error("the slot still holds the call")
	}
}

func TestAFailureIsAnOutcome(t *testing.T) {
	var slot Slot[None]
	Command(Broadcast{Call: slot.Open(noon)}).Fail(ErrDeadline)
	if got := slot.Take(); got == nil || !errors.Is(got.Err, ErrDeadline) {
		t.Errorf("took %+v", got)
	}
}

func TestTheAnswerToACallThatWasGivenUpIsNeverTaken(t *testing.T) {
	for name, giveUp := range map[string]func(*Slot[int]){
		"dropped":  (*Slot[int]).Drop,
		"replaced": func(s *Slot[int]) { s.Open(noon) },
	} {
		var slot Slot[int]
		call := slot.Open(noon)
		giveUp(&slot)
		if call.Finish(7, nil); !call.Dropped() || slot.Take() != nil {
			t.Errorf("a call that was %s still counts", name)
		}
	}
}
