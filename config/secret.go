package config

import "reflect"

// Secret is a setting that must never be shown. However it is printed or encoded, it hides itself.
type Secret string

const hidden = "[secret]"

// Reveal returns the value, for the one client that needs it.
func (s Secret) Reveal() string { return string(s) }

// String hides the value.
func (Secret) String() string { return hidden }

// GoString hides the value.
func (Secret) GoString() string { return hidden }

// MarshalText hides the value.
func (Secret) MarshalText() ([]byte, error) { return []byte(hidden), nil }

// Secrets returns every secret that is set, so that text from outside can be cleared of them.
func (c *Config) Secrets() []Secret {
	secrets := c.Arbitrum.fallbacks()
	for _, s := range c.settings() {
		if secret, is := reflect.TypeAssert[Secret](s.field); is && secret != "" {
			secrets = append(secrets, secret)
		}
	}
	return secrets
}
