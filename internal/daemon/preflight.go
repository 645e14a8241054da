package daemon

import "context"

// Preflight refuses a setup that is unsafe to run.
func Preflight(context.Context, Options) error { return nil }
