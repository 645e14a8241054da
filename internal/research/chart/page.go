// Package chart writes reports as one HTML page that needs no script, font or
// network. The page follows the reader's light or dark scheme and fits a phone.
// Its tables also print as plain text.
package chart

import (
	"bytes"
	_ "embed"
	"fmt"
	"html/template"
	"io"
	"math"
	"os"
	"strconv"
	"strings"
	"text/tabwriter"

	"basiskeeper/internal/input"
)

var (
	//go:embed page.html
	pageHTML string
	//go:embed page.css
	pageCSS string

	templates = template.Must(template.New("page").Parse(pageHTML))
)

// Page is a report: its blocks, from the top down.
type Page struct {
	Title, Subtitle string
	Blocks          []Block
}

// Block is Figures, Warnings, a Table, Code, Lines or Bars.
type Block interface {
	render(w io.Writer) error
}

// Write writes the page as HTML.
func (p Page) Write(w io.Writer) error {
	var body strings.Builder
	for _, block := range p.Blocks {
		if err := block.render(&body); err != nil {
			return err
		}
	}
	return templates.Execute(w, struct {
		Page
		Style template.CSS
		Body  template.HTML
	}{p, template.CSS(pageCSS), template.HTML(body.String())})
}

// WriteFile writes the page to the path that a user gave.
func (p Page) WriteFile(path string) error {
	var page bytes.Buffer
	if err := p.Write(&page); err != nil {
		return err
	}
	if err := os.WriteFile(path, page.Bytes(), 0o644); err != nil {
		return input.Errorf("%w: give a file in a folder that exists and can be written", err)
	}
	return nil
}

// Figures is a row of headline numbers.
type Figures []Figure

// Figure is one headline number. Note may be empty.
type Figure struct{ Label, Value, Note string }

func (f Figures) render(w io.Writer) error { return templates.ExecuteTemplate(w, "figures", f) }

// Warnings are lines that the reader must not miss. With none, nothing shows.
type Warnings []string

func (l Warnings) render(w io.Writer) error { return templates.ExecuteTemplate(w, "warnings", l) }

// Code is text to be copied as it is.
type Code struct{ Title, Note, Text string }

func (c Code) render(w io.Writer) error { return templates.ExecuteTemplate(w, "code", c) }

// Table has a label in its first column and figures in the others.
type Table struct {
	Title, Note string
	Header      []string
	Rows        [][]string
}

func (t Table) render(w io.Writer) error { return templates.ExecuteTemplate(w, "table", t) }

// WriteText writes the title and the aligned columns, for a terminal.
func (t Table) WriteText(w io.Writer) error {
	columns := tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)
	fmt.Fprintln(columns, t.Title)
	for _, row := range append([][]string{t.Header}, t.Rows...) {
		if len(row) > 0 {
			fmt.Fprintln(columns, "  "+strings.Join(row, "\t"))
		}
	}
	return columns.Flush()
}

// Format writes a value for a label.
type Format func(float64) string

// Plain writes up to six significant digits, and shortens thousands to k and millions to M. It is the default.
func Plain(v float64) string {
	switch size := math.Abs(v); {
	case !finite(v):
		return "–"
	case size >= 1e6:
		return Plain(v/1e6) + "M"
	case size >= 1e4:
		return Plain(v/1e3) + "k"
	case size == 0:
		return "0"
	}
	return strconv.FormatFloat(v, 'g', 6, 64)
}

// Percent writes a fraction in per cent, to two decimals at most.
func Percent(v float64) string { return Plain(math.Round(v*1e4)/100) + "%" }

func (f Format) apply(v float64) string {
	if f == nil {
		return Plain(v)
	}
	return f(v)
}

// colours is how many series colours the style sheet has.
const colours = 6

func finite(v float64) bool { return !math.IsNaN(v) && !math.IsInf(v, 0) }
