package history

import (
	"errors"
	"math"
	"slices"
)

const (
	// clearMargin is how many times nearer to the close before one column must be than the other, to be the open.
	clearMargin = 4
	// leastPairs is how many pairs of bars it takes to overrule the usual order, or to doubt a header.
	leastPairs = 3
)

var errUnknownOrder = errors.New("it has no header, and its rows do not show which price is the open and which the close: add a header, such as time,open,high,low,close")

// settleOrder finds which of four unnamed prices is which, in sorted rows. The high is the greatest, the low the least,
// and the open is the one that lies near the close before it. The usual order stands unless the rows speak against it.
func (s *sheet) settleOrder(skippedCell bool) error {
	if slices.ContainsFunc(s.rows, row.closeOnly) {
		return nil
	}
	usual := [4]int{closeAt, openAt, highAt, lowAt}
	if s.at.names != nil {
		if asIs, swapped, pairs := s.distances(usual); pairs >= leastPairs && swapped*clearMargin < asIs {
			s.warn("each close is near the open before it, as if the header had open and close the wrong way round: it is read as the header says")
		}
		return nil
	}
	order := s.byExtremes()
	asIs, swapped, pairs := s.distances(order)
	isUsual := order == usual && !skippedCell
	switch {
	case swapped*clearMargin < asIs && (pairs >= leastPairs || !isUsual):
		order[closeAt], order[openAt] = order[openAt], order[closeAt]
	case isUsual:
		return nil
	case asIs*clearMargin < swapped:
	case !slices.ContainsFunc(s.rows, func(r row) bool { return r.values[order[openAt]] != r.values[order[closeAt]] }):
	case s.mostlyEnclose() && !skippedCell:
		return nil // the rows that do not are reported
	default:
		return errUnknownOrder
	}
	// A volume is the greatest of every row, and no high.
	wide := 0
	for _, r := range s.rows {
		if isLeap(r.values[order[lowAt]], r.values[order[highAt]]) {
			wide++
		}
	}
	if 2*wide > len(s.rows) {
		return errUnknownOrder
	}
	for i := range s.rows {
		s.rows[i].values = reordered(s.rows[i].values, order)
	}
	cells := reordered([4]int(s.at.values), order)
	s.at.values = cells[:]
	return nil
}

func reordered[T any](values [4]T, order [4]int) [4]T {
	return [4]T{values[order[0]], values[order[1]], values[order[2]], values[order[3]]}
}

// byExtremes returns for each of a bar's prices its place among the values. The open and close may yet be swapped.
func (s *sheet) byExtremes() (order [4]int) {
	var greatest, least [4]int
	for _, r := range s.rows {
		high, low := slices.Max(r.values[:]), slices.Min(r.values[:])
		for i, value := range r.values {
			if value == high {
				greatest[i]++
			}
			if value == low {
				least[i]++
			}
		}
	}
	// Of places that tie, the first in this list is taken.
	places := []int{highAt, lowAt, closeAt, openAt}
	take := func(counts [4]int) int {
		best := slices.MaxFunc(places, func(a, b int) int { return counts[a] - counts[b] })
		places = slices.DeleteFunc(places, func(place int) bool { return place == best })
		return best
	}
	order[highAt], order[lowAt] = take(greatest), take(least)
	order[closeAt], order[openAt] = places[0], places[1]
	return order
}

// distances sums how far each open is from the close before it, in an order and with its open and close swapped.
func (s *sheet) distances(order [4]int) (asIs, swapped float64, pairs int) {
	period, _ := commonestSpacing(s.rows)
	opens, closes := order[openAt], order[closeAt]
	for i := 1; i < len(s.rows); i++ {
		if last, next := &s.rows[i-1], &s.rows[i]; period > 0 && next.micros-last.micros == period {
			asIs += math.Abs(next.values[opens] - last.values[closes])
			swapped += math.Abs(next.values[closes] - last.values[opens])
			pairs++
		}
	}
	return asIs, swapped, pairs
}

// mostlyEnclose reports whether most rows are sound bars in the usual order.
func (s *sheet) mostlyEnclose() bool {
	sound := 0
	for _, r := range s.rows {
		if checkBar(r.bar()) == nil {
			sound++
		}
	}
	return 2*sound > len(s.rows)
}
