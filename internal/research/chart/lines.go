package chart

import (
	"fmt"
	"io"
	"strings"
	"time"
	"unicode/utf8"
)

// Lines is a chart of series against a shared pair of axes.
type Lines struct {
	Title, Note string
	X, Y        Axis
	Series      []Series
}

// Series is one named line, in ascending X. A point that is not a number breaks it.
// However long it is, the page holds only what can be seen, and that includes every extreme.
type Series struct {
	Name   string
	Points []Point
	Style  Style
}

// Style is how a series is drawn.
type Style string

// The styles.
const (
	Solid  Style = ""
	Dashed Style = "dashed"
	Dots   Style = "dots"
)

// Point is a place on a chart.
type Point struct{ X, Y float64 }

// At returns a point for a time axis.
func At(t time.Time, y float64) Point { return Point{float64(t.UnixMilli()) / 1e3, y} }

// canvas is the side of the square that lines are drawn in. The page stretches it, and not the text.
const canvas = 1000

type linesView struct {
	Lines
	XTicks, YTicks []tick
	LabelChars     int
	Paths          []path
}

type path struct {
	Series
	Colour int
	Data   string
}

func (l Lines) render(w io.Writer) error {
	view := linesView{Lines: l}
	x, y := newScale(l.X), newScale(l.Y)
	for _, series := range l.Series {
		for _, p := range series.Points {
			if finite(x.position(p.X)) && finite(y.position(p.Y)) {
				x.include(p.X)
				y.include(p.Y)
			}
		}
	}
	if finite(x.high-x.low) && finite(y.high-y.low) {
		x.pad(0)
		y.pad(0.05)
		view.XTicks, view.YTicks = x.ticks(), y.ticks()
		for i, series := range l.Series {
			view.Paths = append(view.Paths, path{series, i % colours, trace(series, &x, &y)})
		}
	}
	for _, tick := range view.YTicks {
		view.LabelChars = max(view.LabelChars, utf8.RuneCountInString(tick.Label))
	}
	return templates.ExecuteTemplate(w, "lines", view)
}

// trace returns a series as the data of an SVG path.
func trace(series Series, x, y *scale) string {
	var data strings.Builder
	var run []Point
	draw := func() {
		if series.Style != Dots {
			run = thin(run)
		}
		for i, p := range run {
			if i == 0 || series.Style == Dots {
				// A stroke of no length shows as a dot.
				fmt.Fprintf(&data, "M%.1f %.1fh0", p.X, p.Y)
			} else {
				fmt.Fprintf(&data, "L%.1f %.1f", p.X, p.Y)
			}
		}
		run = run[:0]
	}
	for _, p := range series.Points {
		if p = (Point{canvas * x.share(p.X), canvas * (1 - y.share(p.Y))}); finite(p.X) && finite(p.Y) {
			run = append(run, p)
		} else {
			draw()
		}
	}
	draw()
	return data.String()
}

// thin keeps, in place, the first, highest, lowest and last of the points in each column of the canvas.
func thin(points []Point) []Point {
	kept := points[:0]
	for first := 0; first < len(points); {
		last, top, bottom := first, first, first
		for last+1 < len(points) && int(points[last+1].X) == int(points[first].X) {
			last++
			if points[last].Y < points[top].Y {
				top = last
			}
			if points[last].Y > points[bottom].Y {
				bottom = last
			}
		}
		for i := first; i <= last; i++ {
			if i == first || i == top || i == bottom || i == last {
				kept = append(kept, points[i])
			}
		}
		first = last + 1
	}
	return kept
}
