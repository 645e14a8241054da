package daemon

import (
	"errors"
	"io"
	"net"
	"syscall"
)

// hold binds an abstract socket, which unlike a file is seen across users and from a service with a private /tmp.
func hold(name string) (io.Closer, error) {
	socket, err := net.ListenPacket("unixgram", "@"+name)
	if errors.Is(err, syscall.EADDRINUSE) {
		return nil, errHeld
	}
	return socket, err
}
