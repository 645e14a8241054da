// Package secret keeps the keys that URLs hold out of errors.
package secret

import (
	"errors"
	"fmt"
	"net"
	"net/url"
)

// WithoutURL drops the wrappers that print the URL or its host name.
func WithoutURL(err error) error {
	if lookup, ok := errors.AsType[*net.DNSError](err); ok {
		return fmt.Errorf("looking up the host: %s", lookup.Err)
	}
	if wrapper, ok := errors.AsType[*url.Error](err); ok {
		return wrapper.Err
	}
	return err
}
