package daemon

import (
	"fmt"

	"go.uber.org/zap"

	"basiskeeper/internal/adapters/chain"
	"basiskeeper/internal/core/engine"
	"basiskeeper/internal/operator/setup"
)

func (v *venues) dialNodes() (err error) {
	options := setup.NodeOptions(&v.Config, v.Clock)
	if len(options.URLs) == 0 {
		return nil
	}
	// A lone node's trouble is the vault's, which the engine reports.
	if options.AdjustHTTP = v.AdjustHTTP; len(options.URLs) > 1 {
		options.OnChange = v.logNode
	}
	if v.nodes, err = chain.DialNodes(options); err == nil {
		v.node = v.nodes.Client()
	}
	return err
}

func (v *venues) logNode(was chain.Health, now chain.NodeState) {
	switch {
	case now.Health == chain.WrongChain:
		v.Log.Error(fmt.Sprintf("Arbitrum's %s is never used", now.Name()), zap.String("cause", now.Problem))
	case now.Problem != "":
		v.Log.Warn(fmt.Sprintf("Arbitrum's %s is passed over", now.Name()), zap.String("cause", now.Problem))
	case was != chain.Unasked:
		v.Log.Info(fmt.Sprintf("Arbitrum's %s is well again", now.Name()))
	}
}

// Status is the engine's, with the nodes' health. It may be called from any goroutine.
func (d *Daemon) Status() engine.Status {
	status := d.Engine.Status()
	if status.Nodes = []engine.NodeStatus{}; d.venues.nodes == nil {
		return status
	}
	for _, n := range d.venues.nodes.States() {
		status.Nodes = append(status.Nodes, engine.NodeStatus{
			Index: n.Index, Host: n.Host, Healthy: n.Health == chain.Healthy, Health: string(n.Health),
			Head: n.Head, LatencySeconds: n.Latency.Seconds(), Problem: n.Problem,
		})
	}
	return status
}
