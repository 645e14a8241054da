//go:build !nosandbox

package main

import (
	"cmp"
	"path/filepath"
	"reflect"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"basiskeeper/config"
	"basiskeeper/market"
)

// settingUnits are the types that are not read as their kind is.
var settingUnits = map[reflect.Type]string{
	reflect.TypeFor[common.Address](): "address",
	reflect.TypeFor[time.Duration]():  "duration",
	reflect.TypeFor[market.USD]():     "dollars",
	reflect.TypeFor[market.Qty]():     "coins",
	reflect.TypeFor[market.Bps]():     "basis points",
}

func offeredSettings(t *testing.T) []string {
	return settingsOf(t, "", reflect.TypeFor[config.Config]())
}

// settingsOf lists a section's keys that the loader takes.
func settingsOf(t *testing.T, prefix string, section reflect.Type) (lines []string) {
	path := filepath.Join(t.TempDir(), "keeper.yaml")
	loads := func(key string) bool {
		saveFile(t, path, key+":\n")
		_, err := config.LoadPartial(path)
		return err == nil
	}
	for field := range section.Fields() {
		key := prefix + field.Tag.Get("mapstructure")
		if field.Type.Kind() == reflect.Struct {
			lines = append(lines, settingsOf(t, key+".", field.Type)...)
			continue
		}
		if loads(key) {
			lines = append(lines, key+": "+cmp.Or(settingUnits[field.Type], field.Type.Kind().String()))
		}
		if loads(key + "_file") {
			lines = append(lines, key+"_file: string")
		}
		for _, word := range spellingsOf(t, typeMark(field.Type)) {
			lines = append(lines, key+" = "+word)
		}
	}
	return lines
}

func TestAChangeOfASettingIsSeen(t *testing.T) {
	type before struct {
		Drain  time.Duration `mapstructure:"drain"`
		Report time.Duration `mapstructure:"report"`
	}
	type after struct {
		Drain  int64         `mapstructure:"drain"`
		Report time.Duration `mapstructure:"reports"`
	}
	wantBroken(t, settingsOf(t, "pace.", reflect.TypeFor[before]()), settingsOf(t, "pace.", reflect.TypeFor[after]()),
		"pace.drain: duration (now int64)", "pace.report: duration (gone)")
}
