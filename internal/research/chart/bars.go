package chart

import (
	"io"
	"math"
)

// Bars is a chart of horizontal bars from zero, each with its value beside it.
type Bars struct {
	Title, Note string
	Format      Format
	// Legend names the values of a group, when it has several.
	Legend []string
	Groups []Group
}

// Group is the bars that share a label.
type Group struct {
	Label  string
	Values []float64
}

type barsView struct {
	Bars
	Keys []path
	Zero float64
	Rows []bar
}

// bar is one row. Left and Width are in per cent.
type bar struct {
	Label, Value string
	Colour       int
	Left, Width  float64
}

func (b Bars) render(w io.Writer) error {
	low, high := 0.0, 0.0
	for _, group := range b.Groups {
		for _, v := range group.Values {
			if finite(v) {
				low, high = min(low, v), max(high, v)
			}
		}
	}
	if low == high {
		high = 1
	}
	view := barsView{Bars: b, Zero: 100 * math.Abs(low) / (high - low)}
	for i, name := range b.Legend {
		view.Keys = append(view.Keys, path{Series: Series{Name: name, Style: Dots}, Colour: i % colours})
	}
	for _, group := range b.Groups {
		for i, v := range group.Values {
			row := bar{Value: "–", Colour: i % colours}
			if i == 0 {
				row.Label = group.Label
			}
			if finite(v) {
				row.Value, row.Left, row.Width = b.Format.apply(v), 100*(min(0, v)-low)/(high-low), 100*math.Abs(v)/(high-low)
			}
			view.Rows = append(view.Rows, row)
		}
	}
	return templates.ExecuteTemplate(w, "bars", view)
}
