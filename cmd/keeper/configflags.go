package main

import (
	"cmp"
	"context"
	"errors"
	"io/fs"
	"os"

	"github.com/spf13/cobra"

	"basiskeeper/config"
	"basiskeeper/internal/input"
	"basiskeeper/internal/operator/standin"
)

const defaultConfigPath = "keeper.yaml"

// configFlags are the flags of every command that reads the settings. A command with --listen binds it to overrides.Listen.
type configFlags struct {
	path      string
	overrides config.Overrides
}

// register adds --config and --dry-run.
func (f *configFlags) register(command *cobra.Command) {
	f.registerPath(command)
	command.Flags().BoolVar(&f.overrides.DryRun, "dry-run", false, "use dry-run mode, whatever the settings say")
}

// registerPath adds --config alone, for a command that the mode does not govern.
func (f *configFlags) registerPath(command *cobra.Command) {
	command.Flags().StringVar(&f.path, "config", "", "the settings `file` (default $"+config.PathVariable+", or "+defaultConfigPath+")")
}

// file returns the path of the settings, which may not exist yet.
func (f *configFlags) file() string {
	return cmp.Or(f.path, os.Getenv(config.PathVariable), defaultConfigPath)
}

// existingFile is file, or empty when no file was asked for and the default one is not there.
func (f *configFlags) existingFile() string {
	if _, err := os.Lstat(defaultConfigPath); errors.Is(err, fs.ErrNotExist) && f.path == "" && os.Getenv(config.PathVariable) == "" {
		return ""
	}
	return f.file()
}

// load returns the settings of a keeper that can run. With no file, they come from the environment alone.
func (f *configFlags) load() (config.Config, error) {
	path := f.existingFile()
	c, err := config.Load(path, f.overrides)
	if err != nil && path == "" {
		return c, input.Errorf("there is no %s here: name one with --config, or write one with keeper init\nWithout a file, settings come from %w", defaultConfigPath, err)
	}
	standin.Recognise(context.Background(), &c)
	return c, err
}
