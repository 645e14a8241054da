package fund

import "time"

// LogsGap is the least time between two requests for logs. It leaves most of a free plan's rate to the other reads.
const LogsGap = 500 * time.Millisecond

// LogRanges are the numbers of blocks whose logs are asked for at once, widest first. Providers' limits are round too.
var LogRanges = [...]uint64{10_000, 5_000, 2_000, 1_000, 500, 200, 100, 50, 20, 10, 5, 2, 1}

// LogsTime returns how long the logs of some blocks take to read, so many at once.
func LogsTime(blocks, atOnce uint64) time.Duration { return time.Duration(blocks/atOnce) * LogsGap }

// How many pages are read at a narrower range before a wider one is tried, since the node or its plan may have changed.
const (
	pagesAfterRefusal = 200
	pagesAfterFailure = 10
)

// pager learns the widest range that the node serves.
type pager struct{ rung, pagesLeft int }

func (p *pager) blocks() uint64 { return LogRanges[p.rung] }

// narrow goes below a range that was not served, for some pages.
func (p *pager) narrow(asked uint64, pages int) {
	for p.rung < len(LogRanges)-1 && p.blocks() >= asked {
		p.rung++
	}
	p.pagesLeft = pages
}

func (p *pager) served(blocks uint64) {
	if p.pagesLeft > 0 {
		p.pagesLeft--
	} else if blocks == p.blocks() && p.rung > 0 {
		p.rung--
	}
}
