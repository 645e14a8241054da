package control

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"net"
	"net/http"
	"net/url"
	"strconv"
	"strings"
	"syscall"

	"basiskeeper/config"
	"basiskeeper/internal/core/engine"
	"basiskeeper/internal/input"
)

// ErrNotRunning says that no keeper with these settings takes orders.
var ErrNotRunning = errors.New("no keeper is running")

// Client speaks to one running keeper.
type Client struct {
	path string
	http *http.Client
}

// Connect finds the running keeper that has these settings. It never returns
// one in the other mode, so an order meant for paper cannot reach real money.
func Connect(ctx context.Context, c config.Config) (*Client, error) {
	client, mode, err := reach(ctx, c)
	if errors.Is(err, ErrNotRunning) {
		other := c
		if other.Mode = config.Live; c.Mode == config.Live {
			other.Mode = config.DryRun
		}
		if _, mode, _ = reach(ctx, other); mode != other.Mode {
			return nil, fmt.Errorf("%w at %s: start one with keeper run, or give the --config that it was started with", ErrNotRunning, client.path)
		}
	} else if err != nil {
		return nil, err
	}
	switch mode {
	case c.Mode:
		return client, nil
	case config.DryRun:
		return nil, fmt.Errorf("%w in live mode, but a dry run is: add --dry-run to reach that one", ErrNotRunning)
	}
	return nil, fmt.Errorf("%w in dry-run mode, but a live one is: to reach that one, set mode: live and leave out --dry-run", ErrNotRunning)
}

func reach(ctx context.Context, c config.Config) (*Client, config.Mode, error) {
	client := At(SocketPath(c))
	status, err := client.Status(ctx)
	return client, config.Mode(status.Mode), err
}

// At returns a client for whichever keeper listens at path.
func At(path string) *Client {
	dial := func(ctx context.Context, _, _ string) (net.Conn, error) {
		return new(net.Dialer).DialContext(ctx, "unix", path)
	}
	return &Client{path, &http.Client{Timeout: timeout, Transport: &http.Transport{DialContext: dial, DisableKeepAlives: true}}}
}

// Status returns the keeper as of its last tick.
func (c *Client) Status(ctx context.Context) (engine.Status, error) {
	return get[engine.Status](ctx, c, "/status")
}

// Plan returns what the keeper would do if the price jumped by a share.
func (c *Client) Plan(ctx context.Context, move float64) (engine.Plan, error) {
	return get[engine.Plan](ctx, c, "/plan?move="+url.QueryEscape(strconv.FormatFloat(move, 'g', -1, 64)))
}

// Order returns once the keeper has applied the command and stored it.
func (c *Client) Order(ctx context.Context, command engine.Command) error {
	_, err := c.call(ctx, http.MethodPost, "/orders/"+url.PathEscape(string(command)))
	return err
}

func get[T engine.Status | engine.Plan](ctx context.Context, c *Client, route string) (value T, err error) {
	body, err := c.call(ctx, http.MethodGet, route)
	if err != nil {
		return value, err
	}
	if err := json.Unmarshal(body, &value); err != nil {
		return value, fmt.Errorf("the answer at %s cannot be read: %w: use the same version as the running keeper", c.path, err)
	}
	return value, nil
}

func (c *Client) call(ctx context.Context, method, route string) ([]byte, error) {
	request, err := http.NewRequestWithContext(ctx, method, "http://keeper"+route, nil)
	if err != nil {
		return nil, err
	}
	response, err := c.http.Do(request)
	switch {
	case nobodyListens(err):
		return nil, fmt.Errorf("%w at %s", ErrNotRunning, c.path)
	case errors.Is(err, fs.ErrPermission):
		return nil, fmt.Errorf("%s is private to the user that runs the keeper: run this command as that user", c.path)
	case err != nil:
		return nil, fmt.Errorf("no answer at %s: %w: see what is in force with keeper status, or in the keeper's log", c.path, errors.Unwrap(err))
	}
	defer response.Body.Close()
	body, err := io.ReadAll(response.Body)
	switch {
	case err != nil:
		return nil, fmt.Errorf("the answer at %s broke off: %w", c.path, err)
	case response.StatusCode == http.StatusBadRequest:
		return nil, input.Errorf("%s", strings.TrimSpace(string(body)))
	case response.StatusCode != http.StatusOK:
		return nil, errors.New(strings.TrimSpace(string(body)))
	}
	return body, nil
}

func nobodyListens(err error) bool {
	return errors.Is(err, fs.ErrNotExist) || errors.Is(err, syscall.ECONNREFUSED)
}
