package main

import (
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"basiskeeper/clock"
	"basiskeeper/config"
	"basiskeeper/internal/operator/doctor"
	"basiskeeper/internal/operator/keys"
	"basiskeeper/market"
)

func init() { commands = append(commands, newDoctorCommand) }

type doctorFlags struct {
	configFlags
	asJSON bool
}

type doctorReport struct {
	OK        bool             `json:"ok"`
	Mode      config.Mode      `json:"mode"`
	Network   market.Network   `json:"network"`
	Sandbox   bool             `json:"sandbox"`
	Checks    []doctor.Check   `json:"checks"`
	Addresses []doctor.Address `json:"addresses"`
}

func newDoctorCommand() *cobra.Command {
	var f doctorFlags
	command := &cobra.Command{
		Use:   "doctor",
		Short: "Check the settings, keys, vault and venues before money moves",
		Long: "Check the settings, keys, vault and venues before money moves. It signs and sends nothing.\n" +
			"The exit status is 1 if a check fails or a venue does not answer. Warnings leave it 0.",
		Args: cobra.NoArgs,
		RunE: func(command *cobra.Command, _ []string) error { return f.run(command) },
	}
	f.register(command)
	command.Flags().BoolVar(&f.asJSON, "json", false, "print one JSON object")
	return command
}

func (f *doctorFlags) run(command *cobra.Command) error {
	c, err := f.load()
	if err != nil {
		return err
	}
	set, err := keys.ForMode(c)
	if err != nil {
		return err
	}
	checks, addresses := doctor.Examine(command.Context(), doctor.Options{Config: c, Keys: set, Clock: clock.System{}})
	count := map[doctor.Status]int{}
	for _, check := range checks {
		count[check.Status]++
	}
	report := doctorReport{count[doctor.Fail]+count[doctor.Unreachable] == 0, c.Mode, c.Network, c.Sandbox, checks, addresses}
	if out := command.OutOrStdout(); f.asJSON {
		err = printJSON(out, report)
	} else {
		printAddresses(out, &c, addresses)
		fmt.Fprintln(out)
		printChecks(out, checks)
		fmt.Fprintf(out, "\n%s, %s on %s: %d ok, %d warn, %d fail, %d unreachable.\n",
			c.Coin, c.Mode, placeOf(&c), count[doctor.OK], count[doctor.Warn], count[doctor.Fail], count[doctor.Unreachable])
	}
	if err == nil && !report.OK {
		err = fmt.Errorf("not ready: see the checks marked %s or %s", doctor.Fail, doctor.Unreachable)
	}
	return err
}

func printChecks(w io.Writer, checks []doctor.Check) {
	for _, check := range checks {
		fmt.Fprintf(w, "%-11s  %-14s  %s", check.Status, check.Name, check.Detail)
		if check.Fix != "" {
			fmt.Fprintf(w, ". Fix: %s", check.Fix)
		}
		fmt.Fprintln(w)
	}
}
