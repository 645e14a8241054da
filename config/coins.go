package config

import (
	"maps"
	"slices"
)

// PresetCoins returns the coins that have a preset, in alphabetical order.
func PresetCoins() []string { return slices.Sorted(maps.Keys(presets)) }
