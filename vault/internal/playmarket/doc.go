// Package playmarket binds the contracts in vault/testnet.
package playmarket
