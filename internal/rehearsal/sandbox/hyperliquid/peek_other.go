//go:build !unix

package hyperliquid

// Without a way to look into the kernel's buffer, Flush still settles a new socket, whose greeting
// needs confirming, but a message sent later may wait for the next Flush.

func (*watchedConn) hasUnread() bool { return false }

func (*watchedConn) awaitUnread() bool { return false }
