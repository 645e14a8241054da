//go:build unix

package hyperliquid

import (
	"errors"
	"syscall"
)

// readable reports whether a read would return at once. Go's sockets do not block, so neither does this.
func readable(fd uintptr) bool {
	var first [1]byte
	_, _, err := syscall.Recvfrom(int(fd), first[:], syscall.MSG_PEEK)
	return !errors.Is(err, syscall.EAGAIN)
}

func (c *watchedConn) raw() syscall.RawConn {
	if conn, ok := c.Conn.(syscall.Conn); ok {
		if raw, err := conn.SyscallConn(); err == nil {
			return raw
		}
	}
	return nil
}

func (c *watchedConn) hasUnread() (unread bool) {
	raw := c.raw()
	return raw != nil && raw.Control(func(fd uintptr) { unread = readable(fd) }) == nil && unread
}

func (c *watchedConn) awaitUnread() bool {
	raw := c.raw()
	return raw != nil && raw.Read(readable) == nil
}
