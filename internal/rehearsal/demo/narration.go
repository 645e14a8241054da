package demo

import (
	"slices"
	"strings"

	"go.uber.org/zap/zapcore"

	"basiskeeper/controller"
)

// narration turns the keeper's log into plain lines.
type narration struct{ tell func(line string) }

// passing reasons come between any two steps, and would drown them.
var passing = []controller.Reason{controller.NoData, controller.TradeUnderWay, controller.TransferUnderWay, controller.Settling, controller.Refilling}

func (narration) Enabled(level zapcore.Level) bool { return level >= zapcore.InfoLevel }

func (n narration) With([]zapcore.Field) zapcore.Core { return n }

func (n narration) Check(entry zapcore.Entry, checked *zapcore.CheckedEntry) *zapcore.CheckedEntry {
	if n.Enabled(entry.Level) {
		return checked.AddCore(entry, n)
	}
	return checked
}

func (n narration) Write(entry zapcore.Entry, fields []zapcore.Field) error {
	line := entry.Message
	for _, field := range fields {
		if field.Key == "reason" && slices.Contains(passing, controller.Reason(field.String)) {
			return nil
		}
		if err, ok := field.Interface.(error); ok {
			line += ": " + strings.ReplaceAll(err.Error(), "\n", "; ")
		}
	}
	n.tell(line)
	return nil
}

func (narration) Sync() error { return nil }
