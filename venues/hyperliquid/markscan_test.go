package hyperliquid

import (
	"strings"
	"testing"

	"basiskeeper/market"
)

const plainMarkFrame = `{"channel":"activeAssetCtx","data":{"coin":"ETH","ctx":{"funding":"-0.0000125","openInterest":"512345.6789",` +
	`"premium":null,"oraclePx":"3000.1","markPx":"3000.2","midPx":"3000.05","impactPxs":["3000.0","3000.1"]}}}`

type lastMark struct {
	events
	mark market.Mark
}

func (l *lastMark) Mark(mark market.Mark) { l.mark = mark }

func TestAUsualMarkIsScannedWithoutAllocating(t *testing.T) {
	frame, want := []byte(plainMarkFrame), market.Mark{Price: market.PriceOf(3000.2), Oracle: market.PriceOf(3000.1), FundingRate: -0.0000125}
	if n := testing.AllocsPerRun(10, func() {
		if mark, ok := scanMark(frame, "ETH"); !ok || mark != want {
			t.Errorf("it read %+v, %v", mark, ok)
		}
	}); n != 0 {
		t.Errorf("%v allocations", n)
	}
}

// FuzzMark checks that the scanner never says what encoding/json would not.
func FuzzMark(f *testing.F) {
	for _, change := range [][2]string{
		{"", ""}, {"midPx", "MARKPX"}, {"midPx", "markPx"}, {"funding", "fun"}, {"-0.0000125", "NaN"}, {"3000.2", "0"}, {"3000.2", "3000.123456789"},
		{"ETH", "BTC"}, {"activeAssetCtx", "activeSpotAssetCtx"}, {"}}}", "}}}x"}, {"}}}", `},"Ctx":{"markPx":"1"}}}`},
	} {
		f.Add([]byte(strings.Replace(plainMarkFrame, change[0], change[1], 1)))
	}
	client := newClient(f, nil)
	f.Fuzz(func(t *testing.T, frame []byte) {
		var slow lastMark
		isMarketData, err := (&dispatcher{client: client, handler: &slow}).decode(frame)
		if fast, ok := scanMark(frame, "ETH"); ok && (err != nil || !isMarketData || fast != slow.mark) {
			t.Fatalf("the scanner read %+v, and encoding/json %+v, %v", fast, slow.mark, err)
		}
	})
}
