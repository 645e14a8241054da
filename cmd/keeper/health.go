package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/url"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"basiskeeper/internal/input"
)

func init() { commands = append(commands, newHealthCommand) }

// healthTimeout is under the container's own, so that a hang is reported with its cause.
const healthTimeout = 4 * time.Second

func newHealthCommand() *cobra.Command {
	var address string
	command := &cobra.Command{
		Use:   "health",
		Short: "Probe a running keeper, and exit 0 if it is well",
		Long:  "Probe a running keeper, and exit 0 if it is well. This is the container's health check, since the image has no shell.",
		Args:  cobra.NoArgs,
		RunE: func(c *cobra.Command, _ []string) error {
			if err := probeHealth(c.Context(), address); err != nil {
				return err
			}
			_, err := fmt.Fprintln(c.OutOrStdout(), "ok")
			return err
		},
	}
	command.Flags().StringVar(&address, "url", "http://127.0.0.1:9464/healthz", "the keeper's /healthz or /readyz")
	return command
}

func probeHealth(ctx context.Context, address string) error {
	target, err := url.Parse(address)
	if err != nil || target.Host == "" || target.Scheme != "http" && target.Scheme != "https" {
		return input.Errorf("--url is not an HTTP address: write it as http://127.0.0.1:9464/healthz")
	}
	if strings.Trim(target.Path, "/") == "" {
		target.Path = "/healthz" // the page at / is served however the keeper is
	}
	request, err := http.NewRequestWithContext(ctx, http.MethodGet, target.String(), nil)
	if err != nil {
		return err
	}
	// This transport ignores HTTP_PROXY, which a container may set for the venues.
	client := http.Client{Timeout: healthTimeout, Transport: &http.Transport{DisableKeepAlives: true}}
	response, err := client.Do(request)
	if err != nil {
		return fmt.Errorf("no answer from %s: %w: check that the keeper runs, and its listen setting", target.Host, errors.Unwrap(err))
	}
	defer response.Body.Close()
	if response.StatusCode != http.StatusOK {
		cause, _ := io.ReadAll(io.LimitReader(response.Body, 300)) // the status is answer enough
		return fmt.Errorf("%s answered %s: %s", target.Path, response.Status, strings.TrimSpace(string(cause)))
	}
	return nil
}
