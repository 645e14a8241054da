// Package dialogue asks questions on a terminal, and keeps each answer in a file so that a second run goes on where the first stopped.
package dialogue

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"

	"golang.org/x/term"
)

// ErrStopped is the end of a dialogue by Ctrl-C, a signal or the end of input.
var ErrStopped = errors.New("stopped")

var errBack = errors.New("the last answer is taken back")

// Back is what to type to change the last answer.
const Back = "back"

const usualWidth = 80

// Question is one thing to ask.
type Question struct {
	// Name is what the answer is kept under. Without one it is not kept.
	Name string
	// Help is said once, before the prompt.
	Help, Prompt string
	// Default is the answer of Enter alone.
	Default string
	// Hidden keeps what is typed off the screen, and Exact keeps its spaces.
	Hidden, Exact bool
	// Accept takes the answer, or says what is wrong with it. It must not repeat an answer, which may be a secret in the wrong place.
	Accept func(answer string) error
}

// Dialogue is a terminal, and the answers given on it so far.
type Dialogue struct {
	in     *os.File
	out    io.Writer
	width  int
	screen *term.Terminal
	kept   *answers
	// asked are the names of the questions that have been answered in this pass, in order.
	asked []string
	// failure ends the pass: the questions after it are not asked.
	failure error
}

// Open returns a dialogue that keeps its answers at a path, and begins with those that are there. Questions without a name need no path.
func Open(in *os.File, out io.Writer, path string) (*Dialogue, error) {
	kept, err := readAnswers(path)
	if err != nil {
		return nil, err
	}
	screen := term.NewTerminal(struct {
		io.Reader
		io.Writer
	}{in, out}, "")
	return &Dialogue{in: in, out: out, width: usualWidth, screen: screen, kept: kept}, nil
}

// Resumed reports whether an earlier run has left answers.
func (d *Dialogue) Resumed() bool { return len(d.kept.byName) > 0 }

// Pending reports whether a question has yet to be answered.
func (d *Dialogue) Pending(name string) bool {
	_, answered := d.kept.byName[name]
	return !answered
}

// Forget deletes the answers, once they have been put to use.
func (d *Dialogue) Forget() error { return d.kept.remove() }

// Hold runs a script of questions, and runs it again from its start whenever an answer is taken back.
// The terminal's own echo is off throughout, so a secret that is pasted early is not shown either.
func (d *Dialogue) Hold(script func()) (err error) {
	fd := int(d.in.Fd())
	before, err := term.MakeRaw(fd)
	if err != nil {
		return err
	}
	defer func() { _ = term.Restore(fd, before) }() // it fails only if the terminal has gone
	if width, height, err := term.GetSize(fd); err == nil && width > 0 {
		d.width = width
		_ = d.screen.SetSize(width, height) // nothing is on the line yet
	}
	for {
		d.asked, d.failure = nil, nil
		if script(); !errors.Is(d.failure, errBack) {
			return d.failure
		}
	}
}

// Say writes a line, unless the pass has ended.
func (d *Dialogue) Say(format string, args ...any) {
	if d.failure == nil {
		fmt.Fprintln(d.screen, wrap(fmt.Sprintf(format, args...), d.width))
	}
}

// wrap breaks a line between words, where a terminal would break it anywhere.
func wrap(text string, width int) string {
	var lines []string
	for word := range strings.FieldsSeq(text) {
		if last := len(lines) - 1; last >= 0 && len(lines[last])+1+len(word) < width {
			lines[last] += " " + word
		} else {
			lines = append(lines, word)
		}
	}
	return strings.Join(lines, "\n")
}

// Ask puts a question until its answer is accepted. One that has a good answer from before is not put.
func (d *Dialogue) Ask(ctx context.Context, q Question) {
	if d.failure != nil {
		return
	}
	if answer, found := d.kept.byName[q.Name]; found && q.Accept(answer) == nil {
		d.asked = append(d.asked, q.Name)
		return
	}
	if d.Say(""); q.Help != "" {
		d.Say("%s", q.Help)
	}
	for d.failure == nil && !d.attempt(ctx, &q) {
	}
}

func (d *Dialogue) attempt(ctx context.Context, q *Question) (accepted bool) {
	answer, err := d.read(ctx, q)
	if !q.Exact {
		answer = strings.TrimSpace(answer)
	}
	switch {
	case err != nil:
		// The screen would draw the prompt again after it.
		fmt.Fprint(d.out, "\r\n")
		d.failure = ErrStopped
		return false
	case strings.EqualFold(answer, Back):
		d.goBack()
		return false
	case answer == "":
		answer = q.Default
	}
	if err := q.Accept(answer); err != nil {
		d.Say("That will not do: %v.", err)
		return false
	}
	if q.Name != "" {
		d.asked, d.kept.byName[q.Name] = append(d.asked, q.Name), answer
		d.failure = d.kept.save()
	}
	return true
}

func (d *Dialogue) goBack() {
	if len(d.asked) == 0 {
		d.Say("There is no answer before this one.")
		return
	}
	delete(d.kept.byName, d.asked[len(d.asked)-1])
	if d.failure = d.kept.save(); d.failure == nil {
		d.failure = errBack
	}
}

func (d *Dialogue) read(ctx context.Context, q *Question) (string, error) {
	prompt := q.Prompt
	if q.Hidden {
		prompt += " (not shown)"
	}
	if q.Default != "" {
		prompt += " [" + q.Default + "]"
	}
	prompt += ": "
	var line string
	typed := make(chan error, 1)
	// A signal does not end the read, so it is left behind.
	go func() {
		var err error
		if q.Hidden {
			line, err = d.screen.ReadPassword(prompt)
		} else {
			d.screen.SetPrompt(prompt)
			line, err = d.screen.ReadLine()
		}
		typed <- err
	}()
	select {
	case err := <-typed:
		if errors.Is(err, term.ErrPasteIndicator) {
			err = nil
		}
		return line, err
	case <-ctx.Done():
		return "", ctx.Err()
	}
}

// Choose asks for one of some words, of which the first is the default. The start of a word will do.
// It returns the default once the pass has ended.
func (d *Dialogue) Choose(ctx context.Context, q Question, choices ...string) string {
	chosen := choices[0]
	listed := strings.Join(choices[:len(choices)-1], ", ") + " or " + choices[len(choices)-1]
	q.Prompt, q.Default = fmt.Sprintf("%s (%s)", q.Prompt, listed), choices[0]
	q.Accept = func(answer string) error {
		var matches []string
		for _, choice := range choices {
			if strings.EqualFold(choice, answer) {
				matches = []string{choice}
				break
			}
			if strings.HasPrefix(strings.ToLower(choice), strings.ToLower(answer)) {
				matches = append(matches, choice)
			}
		}
		if len(matches) != 1 {
			return fmt.Errorf("type %s", listed)
		}
		chosen = matches[0]
		return nil
	}
	d.Ask(ctx, q)
	return chosen
}
