package main

import (
	"bytes"
	"errors"
	"os"
	"path/filepath"

	"github.com/spf13/cobra"

	"basiskeeper/config"
	"basiskeeper/internal/core/journal"
	"basiskeeper/internal/input"
	"basiskeeper/internal/research/report"
)

func init() { commands = append(commands, newReportCommand) }

type reportFlags struct {
	config                         configFlags
	journalPath, csvPath, htmlPath string
	from, to                       timeFlag
	seed                           uint64
	asJSON                         bool
}

func newReportCommand() *cobra.Command {
	var f reportFlags
	command := &cobra.Command{
		Use:     "report",
		Short:   "Measure profit, trading costs and capacity from a journal",
		Long:    "Measure profit, trading costs and capacity from a journal.\n\nThe journal is only read, so its keeper may be running.",
		Example: "  keeper report --config keeper.yaml --from 2025-06-01 --html june.html --csv trades.csv",
		Args:    cobra.NoArgs,
		RunE:    func(command *cobra.Command, _ []string) error { return f.run(command) },
	}
	f.config.registerPath(command)
	flags := command.Flags()
	flags.BoolVar(&f.config.overrides.DryRun, "dry-run", false, "read the journal of the keeper that was started with --dry-run")
	flags.StringVar(&f.journalPath, "journal", "", "the journal `file` (default: that of the settings)")
	flags.Var(&f.from, "from", "start at this date or RFC 3339 time")
	flags.Var(&f.to, "to", "end before this date or RFC 3339 time")
	flags.Uint64Var(&f.seed, "seed", 1, "seed of the bootstrap")
	flags.BoolVar(&f.asJSON, "json", false, "print one JSON object")
	flags.StringVar(&f.htmlPath, "html", "", "also write a page of charts to this `file`")
	flags.StringVar(&f.csvPath, "csv", "", "also write the trades to this `file`")
	return command
}

func (f *reportFlags) run(command *cobra.Command) error {
	if err := checkRange(f.from, f.to); err != nil {
		return err
	}
	path, err := f.journal(command)
	if err != nil {
		return err
	}
	if err := f.checkOutputs(path); err != nil {
		return err
	}
	j, err := journal.OpenReadOnly(path)
	if err != nil {
		return err
	}
	r, err := report.Read(j, report.Options{From: f.from.Time, To: f.to.Time, Seed: f.seed})
	if err := errors.Join(err, j.Close()); err != nil {
		return err
	}
	if f.csvPath != "" {
		if err := writeTrades(r, f.csvPath); err != nil {
			return err
		}
	}
	if f.htmlPath != "" {
		if err := r.Page().WriteFile(f.htmlPath); err != nil {
			return err
		}
	}
	if f.asJSON {
		return printJSON(command.OutOrStdout(), r)
	}
	return r.WriteText(command.OutOrStdout())
}

// journal returns the path of the journal that the flags name.
func (f *reportFlags) journal(command *cobra.Command) (string, error) {
	given := command.Flags().Changed
	switch {
	case given("journal") && (given("config") || given("dry-run")):
		return "", input.Errorf("--journal names the journal, and so do --config and --dry-run: give one or the other")
	case given("journal"):
		return f.journalPath, nil
	}
	// A report reaches no venue, so the URLs and keys that a keeper needs may be missing.
	file := f.config.existingFile()
	c, err := config.LoadPartial(file)
	if err != nil {
		return "", err
	}
	if f.config.overrides.DryRun {
		c.Mode = config.DryRun
	}
	if _, err := os.Stat(c.JournalPath()); err != nil && file == "" {
		return "", input.Errorf("there is no %s here: give --journal, or name the settings with --config", defaultConfigPath)
	}
	return c.JournalPath(), nil
}

// checkOutputs keeps a slip of the hand from replacing the journal, the files beside it or the settings.
func (f *reportFlags) checkOutputs(journalPath string) error {
	if f.csvPath != "" && (filepath.Clean(f.csvPath) == filepath.Clean(f.htmlPath) || isSameFile(f.csvPath, f.htmlPath)) {
		return input.Errorf("--csv and --html are both %s: give two files", f.csvPath)
	}
	for _, kept := range []string{journalPath, journalPath + "-wal", journalPath + "-shm", f.config.file()} {
		if isSameFile(kept, f.csvPath) || isSameFile(kept, f.htmlPath) {
			return input.Errorf("--csv or --html would overwrite %s: give another file", kept)
		}
	}
	return nil
}

func writeTrades(r *report.Report, path string) error {
	var text bytes.Buffer
	if err := r.WriteCSV(&text); err != nil {
		return err
	}
	if err := os.WriteFile(path, text.Bytes(), 0o644); err != nil {
		return input.Errorf("%w: give --csv a file in a folder that exists and can be written", err)
	}
	return nil
}
