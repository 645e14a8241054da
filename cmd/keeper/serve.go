package main

import (
	"errors"
	"net"
	"net/http"
	"time"

	"basiskeeper/internal/input"
	"basiskeeper/internal/operator/web"
)

// serve starts the page, the probes and the metrics, and returns their URL and the way to stop them.
func serve(address string, sources web.Sources) (url string, stop func() error, err error) {
	listener, err := net.Listen("tcp", address)
	if err != nil {
		return "", nil, input.Errorf("%w: give --listen a free address, such as 127.0.0.1:9465", err)
	}
	server := &http.Server{Handler: web.Handler(sources), ReadHeaderTimeout: 10 * time.Second, IdleTimeout: 2 * time.Minute}
	ended := make(chan error, 1)
	go func() { ended <- server.Serve(listener) }()
	return "http://" + listener.Addr().String(), func() error {
		closeErr := server.Close()
		if err := <-ended; !errors.Is(err, http.ErrServerClosed) {
			return err
		}
		return closeErr
	}, nil
}
