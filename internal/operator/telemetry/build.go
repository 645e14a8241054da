package telemetry

import (
	"cmp"
	"runtime"
	"runtime/debug"
	"strings"
	"sync"
)

// A build outside a checkout names itself with -ldflags "-X basiskeeper/internal/operator/telemetry.version=...".
var version, revision string

// Build says which code is running. No field is empty.
type Build struct {
	Version  string `json:"version"`
	Revision string `json:"revision"`
	Go       string `json:"go"`
	Platform string `json:"platform"`
}

// CurrentBuild returns this program's build.
var CurrentBuild = sync.OnceValue(func() Build {
	var stampedVersion, stampedRevision string
	if stamp, ok := debug.ReadBuildInfo(); ok {
		stampedVersion = strings.Trim(stamp.Main.Version, "()")
		for _, setting := range stamp.Settings {
			if setting.Key == "vcs.revision" {
				stampedRevision = setting.Value
			}
		}
	}
	return Build{
		Version: cmp.Or(version, stampedVersion, "devel"), Revision: cmp.Or(revision, stampedRevision, "unknown"),
		Go: runtime.Version(), Platform: runtime.GOOS + "/" + runtime.GOARCH,
	}
})
