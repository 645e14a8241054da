package chart

import (
	"math"
	"slices"
	"strings"
	"testing"
	"time"
)

func html(t *testing.T, blocks ...Block) string {
	t.Helper()
	var page strings.Builder
	if err := (Page{Title: "Test", Blocks: blocks}).Write(&page); err != nil {
		t.Fatal(err)
	}
	for _, unwanted := range []string{"NaN", "Inf", "ZgotmplZ", "<script", "http"} {
		if strings.Contains(page.String(), unwanted) {
			t.Errorf("the page holds %q", unwanted)
		}
	}
	return page.String()
}

func wantAll(t *testing.T, page string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(page, part) {
			t.Errorf("the page lacks %q", part)
		}
	}
}

func TestTextIsEscapedInEveryBlock(t *testing.T) {
	const text = "<script>"
	page := html(t,
		Figures{{text, text, text}}, Warnings{text}, Code{text, text, text}, Table{text, text, []string{text}, [][]string{{text}}},
		Lines{Title: text, Series: []Series{{Name: text, Points: []Point{{1, 1}}}}}, Bars{Groups: []Group{{text, []float64{1}}}},
	)
	if got := strings.Count(page, "&lt;script&gt;"); got != 15 {
		t.Errorf("the text shows %d times, want 15", got)
	}
}

func TestALineBreaksWhereThereIsNoNumber(t *testing.T) {
	page := html(t, Lines{Series: []Series{{Points: []Point{{0, 0}, {1, 10}, {2, math.NaN()}, {3, 5}, {4, 5}}}}})
	wantAll(t, page, `d="M0.0 954.5h0L250.0 45.5M750.0 500.0h0L1000.0 500.0"`)
}

func TestALongSeriesStaysSmallAndKeepsItsSpike(t *testing.T) {
	points := make([]Point, 200_000)
	for i := range points {
		points[i] = Point{float64(i), 5 + math.Sin(float64(i))}
	}
	points[123_457].Y = -100
	page := html(t, Lines{Series: []Series{{Points: points}}})
	wantAll(t, page, "L617.3 954.5")
	if len(page) > 64<<10 {
		t.Errorf("the page is %d bytes", len(page))
	}
}

func TestEmptyAndFlatChartsStillRender(t *testing.T) {
	wantAll(t, html(t, Lines{}), "Nothing to show")
	wantAll(t, html(t, Bars{}), "Nothing to show")
	wantAll(t, html(t, Lines{Y: Axis{Log: true}, Series: []Series{{Points: []Point{{1, 0}, {2, -1}}}}}), "Nothing to show")
	wantAll(t, html(t, Lines{X: Axis{Time: true}, Series: []Series{{Points: []Point{At(time.Unix(1e9, 0), 0)}}}}), "M500.0 500.0h0")
	wantAll(t, html(t, Bars{Groups: []Group{{"none", []float64{0, math.NaN()}}}}), "<b>0</b>", "<b>–</b>")
}

func TestBarsGrowBothWaysFromZero(t *testing.T) {
	page := html(t, Bars{Format: Percent, Legend: []string{"cost", "funding"}, Groups: []Group{{"ETH", []float64{-0.01, 0.03}}}})
	wantAll(t, page, "--zero:25.00%", "left:0.00%;width:25.00%", "left:25.00%;width:75.00%", "<b>-1%</b>", "</i>funding")
}

func TestTicksFallOnRoundValues(t *testing.T) {
	unix := func(month time.Month, day, hour int) float64 {
		return float64(time.Date(2025, month, day, hour, 0, 0, 0, time.UTC).Unix())
	}
	for _, c := range []struct {
		axis      Axis
		low, high float64
		want      []string
	}{
		{Axis{}, -0.03, 0.32, []string{"0", "0.1", "0.2", "0.3"}},
		{Axis{}, 960_000, 1_140_000, []string{"1M", "1.05M", "1.1M"}},
		{Axis{Log: true}, 5e-4, 2, []string{"0.001", "0.01", "0.1", "1"}},
		{Axis{Log: true}, 90, 410, []string{"100", "150", "200", "250", "300", "350", "400"}},
		{Axis{Time: true}, unix(5, 7, 13), unix(5, 8, 11), []string{"18:00", "8 May", "06:00"}},
		{Axis{Time: true}, unix(1, 15, 0), unix(12, 31, 0), []string{"Apr ’25", "Jul ’25", "Oct ’25"}},
	} {
		s := newScale(c.axis)
		s.include(c.low)
		s.include(c.high)
		var got []string
		for _, tick := range s.ticks() {
			got = append(got, tick.Label)
		}
		if !slices.Equal(got, c.want) {
			t.Errorf("%g to %g: %q, want %q", c.low, c.high, got, c.want)
		}
	}
}

func TestATablePrintsInColumns(t *testing.T) {
	var text strings.Builder
	table := Table{Title: "Costs", Header: []string{"Side", "bps"}, Rows: [][]string{{"sell-basis", "39"}}}
	if err := table.WriteText(&text); err != nil || text.String() != "Costs\n  Side        bps\n  sell-basis  39\n" {
		t.Errorf("got %q, %v", text.String(), err)
	}
}
