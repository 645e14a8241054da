package telemetry

import (
	"io"
	"time"

	"go.uber.org/zap"
	"go.uber.org/zap/zapcore"

	"basiskeeper/config"
	"basiskeeper/internal/input"
)

var levels = map[string]zapcore.Level{"debug": zap.DebugLevel, "info": zap.InfoLevel, "warn": zap.WarnLevel, "error": zap.ErrorLevel}

// NewLogger returns a logger that writes a line per entry, in UTC. It drops nothing, since the engine limits its own repeats.
func NewLogger(settings config.Log, w io.Writer) (*zap.Logger, error) {
	level, known := levels[settings.Level]
	if !known {
		return nil, input.Errorf("log.level is %q: use debug, info, warn or error", settings.Level)
	}
	layout := zapcore.EncoderConfig{
		TimeKey: "time", LevelKey: "level", MessageKey: "msg",
		EncodeLevel: zapcore.LowercaseLevelEncoder, EncodeDuration: zapcore.StringDurationEncoder,
		EncodeTime: func(t time.Time, line zapcore.PrimitiveArrayEncoder) {
			line.AppendString(t.UTC().Format("2006-01-02T15:04:05.000Z"))
		},
	}
	var encoder zapcore.Encoder
	switch settings.Format {
	case "json":
		encoder = zapcore.NewJSONEncoder(layout)
	case "text":
		layout.EncodeLevel, layout.ConsoleSeparator = zapcore.CapitalLevelEncoder, " "
		encoder = zapcore.NewConsoleEncoder(layout)
	default:
		return nil, input.Errorf("log.format is %q: use json or text", settings.Format)
	}
	return zap.New(zapcore.NewCore(encoder, zapcore.Lock(zapcore.AddSync(w)), level)), nil
}
