// Package testrouter binds the router that the vault's tests script.
package testrouter
