// Package testrouter binds the router that the vault's tests script, and a token that they break.
package testrouter
