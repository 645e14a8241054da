package daemon

import (
	"errors"
	"fmt"
	"io"
	"net"

	"github.com/ethereum/go-ethereum/common"

	"basiskeeper/config"
	"basiskeeper/internal/operator/standin"
)

// ErrKept says that another live keeper has the vault or the account.
var ErrKept = errors.New("another live keeper on this machine")

// errHeld is hold's answer when another process has the name.
var errHeld = errors.New("held by another process")

// BeSole refuses a live keeper whose vault or account another on this machine keeps, whatever its journal.
// The claim lasts until release or the end of the process. Where none can be made, the keeper still starts, since a short must be guarded.
func BeSole(c *config.Config) (release func(), err error) {
	var claims []io.Closer
	release = func() {
		for _, claim := range claims {
			_ = claim.Close() // the process's end would free it anyway
		}
	}
	if c.Mode != config.Live {
		return release, nil
	}
	place := string(c.Network)
	if c.Sandbox {
		// Every sandbox has the same addresses.
		host, _ := standin.Locate(c.Arbitrum.RPCURL)
		_, port, _ := net.SplitHostPort(host)
		place = "sandbox" + port
	}
	for _, kept := range []struct {
		what    string
		address common.Address
	}{{"vault", c.Vault}, {"account", c.Account}} {
		if kept.address == none {
			continue
		}
		switch claim, err := hold("basis-keeper-" + place + "-" + Label(kept.address)); {
		case errors.Is(err, errHeld):
			release()
			return nil, fmt.Errorf("%w keeps the %s %s, and two would trade against each other: "+
				"use that one, or stop it first; it may be a service, or in another terminal", ErrKept, kept.what, kept.address)
		case err == nil:
			claims = append(claims, claim)
		}
	}
	return release, nil
}
