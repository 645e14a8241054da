// Package standin tells a sandbox from the venues that it poses as. It is in every build, even one without the sandbox.
package standin

import (
	"context"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/netip"
	"net/url"
	"time"

	"basiskeeper/config"
)

const (
	// Path is where a sandbox's node and its Hyperliquid answer a GET with Greeting, whatever the scenario does to them.
	Path     = "/keeper-sandbox"
	Greeting = "This is a keeper sandbox. Its money is play money.\n"

	// patience bounds what a real node on this machine that hangs can add to a command.
	patience = 2 * time.Second
)

// Client reaches a sandbox: through no proxy, and following no redirect.
var Client = &http.Client{
	Transport:     &http.Transport{DisableKeepAlives: true},
	CheckRedirect: func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse },
}

// Locate returns the host and port of a URL that could be a sandbox's, which listens on loopback alone.
func Locate(endpoint config.Secret) (host string, local bool) {
	u, err := url.Parse(endpoint.Reveal())
	if err != nil || u.Scheme != "http" {
		return "", false
	}
	if address, err := netip.ParseAddr(u.Hostname()); u.Hostname() != "localhost" && (err != nil || !address.IsLoopback()) {
		return "", false
	}
	return u.Host, true
}

// Greet says why an endpoint is no sandbox, or returns nil if it is one. It dials nothing beyond this machine, and sends no part of the URL's path.
func Greet(ctx context.Context, endpoint config.Secret) error {
	host, local := Locate(endpoint)
	if !local {
		return errors.New("it is not a plain http address on this machine")
	}
	ctx, cancel := context.WithTimeout(ctx, patience)
	defer cancel()
	request, err := http.NewRequestWithContext(ctx, http.MethodGet, "http://"+host+Path, nil)
	if err != nil {
		return err
	}
	response, err := Client.Do(request)
	if err != nil {
		return fmt.Errorf("nothing answers at %s", host)
	}
	defer response.Body.Close()
	if answer, _ := io.ReadAll(io.LimitReader(response.Body, int64(len(Greeting))+1)); string(answer) != Greeting {
		return fmt.Errorf("what answers at %s is something else", host)
	}
	return nil
}

// Recognise sets c.Sandbox if the node and Hyperliquid, as far as they are set, are a sandbox's. With one of them real, money is at stake.
func Recognise(ctx context.Context, c *config.Config) {
	var endpoints []config.Secret
	for _, endpoint := range append(c.Arbitrum.NodeURLs(), c.Hyperliquid.URL) {
		if _, local := Locate(endpoint); local {
			endpoints = append(endpoints, endpoint)
		} else if endpoint != "" {
			return
		}
	}
	if c.Sandbox || len(endpoints) == 0 {
		return
	}
	for _, endpoint := range endpoints {
		if Greet(ctx, endpoint) != nil {
			return
		}
	}
	c.Sandbox = true
}
