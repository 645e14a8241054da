package doctor

import (
	"context"
	"errors"
	"fmt"
	"time"

	"basiskeeper/internal/core/fund"
	"basiskeeper/vault"
)

const (
	blocksInDay = 345_600
	// slowCatchUp is too long for a day's logs, since the keeper takes no sample until it has them.
	slowCatchUp = 10 * time.Minute
)

// checkLogs finds the widest range that the node serves, as the keeper does.
func (e *exam) checkLogs(ctx context.Context) {
	const name, fix = "logs", "use a node or a plan that serves eth_getLogs for thousands of blocks"
	head := e.state.Block
	var err error
	for _, blocks := range fund.LogRanges {
		_, err = e.vault.EventsAtOnce(ctx, head+1-min(blocks, head+1), head)
		switch takes := fund.LogsTime(blocksInDay, blocks); {
		case err == nil && takes >= slowCatchUp:
			e.add(name, Warn, fmt.Sprintf("the node serves the logs of %d blocks at a time, so after a day's stop depositors' flows can take %s to catch up; trading does not wait for them",
				blocks, takes.Round(time.Minute)), fix)
			return
		case err == nil:
			e.ok(name, "the node serves the logs of %d blocks at a time", min(blocks, head+1))
			return
		}
		if !errors.Is(err, vault.ErrTooManyBlocks) || e.Clock.Sleep(ctx, fund.LogsGap) != nil {
			break
		}
	}
	e.add(name, Warn, fmt.Sprintf("depositors' flows cannot be followed: %v", err), fix)
}
