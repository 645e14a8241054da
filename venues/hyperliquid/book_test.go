package hyperliquid

import (
	"bytes"
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"basiskeeper/internal/rehearsal/shareddata"
	"basiskeeper/market"
)

// lastBook is a Handler that keeps only the latest book.
type lastBook struct {
	Handler
	book  market.Book
	count int
}

func (l *lastBook) Book(book *market.Book) { l.book, l.count = *book, l.count+1 }

func bookDispatcher() (*dispatcher, *lastBook) {
	last := &lastBook{}
	return &dispatcher{client: &Client{coin: "ETH"}, handler: last}, last
}

// baselineBook is the usual way to read a frame, and shares no code with the decoder.
func baselineBook(frame []byte, book *market.Book) {
	var message struct {
		Channel string `json:"channel"`
		Data    struct {
			Coin   string `json:"coin"`
			Time   int64  `json:"time"`
			Levels [2][]struct {
				Px string `json:"px"`
				Sz string `json:"sz"`
			} `json:"levels"`
		} `json:"data"`
	}
	if err := json.Unmarshal(frame, &message); err != nil {
		panic(err)
	}
	*book = market.Book{Time: fromMillis(message.Data.Time)}
	for side, ladder := range []*market.Ladder{&book.Bids, &book.Asks} {
		for _, level := range message.Data.Levels[side] {
			ladder.Add(market.Level{
				Price: market.PriceOf(must(strconv.ParseFloat(level.Px, 64))),
				Size:  market.Coins(must(strconv.ParseFloat(level.Sz, 64))),
			})
		}
	}
}

// syntheticFrame writes a book as the venue does or, if jumbled, with shuffled keys, spaces and new fields.
func syntheticFrame(random *rand.Rand, depth int, jumbled bool) []byte {
	space := func() string {
		if !jumbled {
			return ""
		}
		return []string{"", "", " ", "\n\t", "\r\n  "}[random.IntN(5)]
	}
	list := func(opening string, items []string, closing string) string {
		return space() + opening + space() + strings.Join(items, space()+","+space()) + space() + closing + space()
	}
	object := func(pairs ...string) string {
		if jumbled && random.IntN(4) == 0 {
			pairs = append(pairs, "newField", []string{"true", "null", "12", `"text"`}[random.IntN(4)])
		}
		var members []string
		for pair := range slices.Chunk(pairs, 2) {
			members = append(members, `"`+pair[0]+`"`+space()+":"+space()+pair[1])
		}
		if jumbled {
			random.Shuffle(len(members), func(i, j int) { members[i], members[j] = members[j], members[i] })
		}
		return list("{", members, "}")
	}
	side := func(direction float64) string {
		levels := make([]string, depth)
		for i := range levels {
			levels[i] = object("px", fmt.Sprintf(`"%.1f"`, 3330+direction*float64(i+1)/10),
				"sz", fmt.Sprintf(`"%.*f"`, 1+random.IntN(4), 200*random.Float64()), "n", strconv.Itoa(1+random.IntN(30)))
		}
		return list("[", levels, "]")
	}
	return []byte(object("channel", `"l2Book"`, "data",
		object("coin", `"ETH"`, "time", "1765401034637", "levels", list("[", []string{side(-1), side(+1)}, "]"))))
}

func syntheticFrames(jumbled bool) [][]byte {
	random := rand.New(rand.NewPCG(1, 2))
	frames := make([][]byte, 500)
	for i := range frames {
		depth := market.MaxDepth
		if jumbled {
			depth = random.IntN(market.MaxDepth + 3)
		}
		frames[i] = syntheticFrame(random, depth, jumbled)
	}
	return frames
}

func recordedFrames(tb testing.TB) [][]byte {
	return bytes.Split(bytes.TrimSpace(shareddata.Read(tb, "hyperliquid/recorded/ws-l2Book-ETH-stream.jsonl")), []byte("\n"))
}

func TestScannerAgreesWithTheBaseline(t *testing.T) {
	check := func(t *testing.T, frames [][]byte) {
		var got, want market.Book
		for _, frame := range frames {
			baselineBook(frame, &want)
			if !scanBook(frame, "ETH", &got) || got != want {
				t.Fatalf("%s\ngot  %+v\nwant %+v", frame, got, want)
			}
		}
		d, _ := bookDispatcher()
		equal(t, testing.AllocsPerRun(1, func() {
			for _, frame := range frames {
				must(d.dispatch(frame))
			}
		}), 0)
	}
	t.Run("as sent", func(t *testing.T) { check(t, syntheticFrames(false)) })
	t.Run("any order and spacing", func(t *testing.T) { check(t, syntheticFrames(true)) })
	t.Run("recorded", func(t *testing.T) { check(t, recordedFrames(t)) })
}

const plainFrame = `{"channel":"l2Book","data":{"coin":"ETH","time":5,"levels":[[{"px":"2.5","sz":"1.0","n":1},{"px":"2.4","sz":"3","n":1}],[]]}}`

// Each changes plainFrame without changing its meaning.
var unusualSpellings = [][2]string{
	{`"px"`, `"p\u0078"`}, {`"ETH"`, `"\u0045TH"`}, {`"2.5"`, `"2.5000000000000004"`}, {`"2.5"`, `2.5`},
	{`"n":1`, `"orders":[{"px":"9"}]`}, {`"time":5`, `"time":4,"time":5`}, {`"px":"2.5"`, `"px":"9","PX":"2.5"`},
}

func TestUnusualSpellingsGiveTheSameBook(t *testing.T) {
	var want market.Book
	baselineBook([]byte(plainFrame), &want)
	for _, change := range unusualSpellings {
		d, last := bookDispatcher()
		equal(t, must(d.dispatch([]byte(strings.Replace(plainFrame, change[0], change[1], 1)))), true)
		equal(t, last.book, want)
	}
}

func TestBrokenBooksAreRefused(t *testing.T) {
	for _, change := range [][2]string{
		{`"2.5"`, `"2.3"`}, {`"2.4"`, `"0"`}, {`"2.4"`, `"NaN"`}, {`"1.0"`, `"-1.0"`}, {`"1.0"`, `"99999999999999"`}, {`"sz":"1.0",`, ``},
		{`"px":"2.4",`, ``}, {`"time":5,`, ``}, {`,[]]`, `]`}, {`]}}`, `]}`}, {`]}}`, `]}}x`}, {`"n":1`, `"n":01`},
	} {
		d, last := bookDispatcher()
		frame := strings.Replace(plainFrame, change[0], change[1], 1)
		if _, err := d.dispatch([]byte(frame)); err == nil || last.count > 0 {
			t.Errorf("accepted %s", frame)
		}
	}
}

// FuzzFrame checks that no frame panics, and that the scanner never says what encoding/json would not.
func FuzzFrame(f *testing.F) {
	f.Add([]byte(plainFrame))
	f.Add(syntheticFrame(rand.New(rand.NewPCG(3, 4)), 2, true))
	for _, change := range unusualSpellings {
		f.Add([]byte(strings.Replace(plainFrame, change[0], change[1], 1)))
	}
	for _, frame := range accountFrames {
		f.Add([]byte(spell(frame)))
	}
	client := newClient(f, nil)
	f.Fuzz(func(t *testing.T, frame []byte) {
		slow := dispatcher{client: client, handler: new(events)}
		isMarketData, err := slow.decode(frame)
		var fast market.Book
		if scanBook(frame, "ETH", &fast) && (err != nil || !isMarketData || fast != slow.book) {
			t.Fatalf("the scanner read %+v, and encoding/json %+v, %v", fast, slow.book, err)
		}
	})
}

func BenchmarkDecodeBook(b *testing.B) {
	compare := func(b *testing.B, frames [][]byte) {
		d, last := bookDispatcher()
		run := func(name string, decode func([]byte)) {
			b.Run(name, func(b *testing.B) {
				b.ReportAllocs()
				for i := 0; b.Loop(); i++ {
					decode(frames[i%len(frames)])
				}
			})
		}
		run("keeper", func(frame []byte) { must(d.dispatch(frame)) })
		run("encoding_json", func(frame []byte) { baselineBook(frame, &last.book) })
	}
	b.Run("recorded", func(b *testing.B) { compare(b, recordedFrames(b)) })
	b.Run("synthetic", func(b *testing.B) { compare(b, syntheticFrames(false)) })
}
