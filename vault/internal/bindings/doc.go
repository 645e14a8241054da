// Package bindings is generated from vault/contracts by `npm run generate`.
package bindings
