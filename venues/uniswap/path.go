package uniswap

import (
	"errors"
	"fmt"
	"slices"

	"github.com/ethereum/go-ethereum/common"
)

// feeLimit is a fee of 100%.
const feeLimit = 1_000_000

// Hop is one pool on the way from the token to USDC.
type Hop struct {
	// Fee is the pool's tier in millionths: 500 is 0.05%.
	Fee uint32
	// To is the token that a sale receives from this pool.
	To common.Address
}

// encodePaths returns the path of a sale and that of a purchase, as the contracts
// read them: token addresses with a three-byte fee between each two.
func encodePaths(token, usdc common.Address, hops []Hop) (sell, buy []byte, err error) {
	if len(hops) == 0 || hops[len(hops)-1].To != usdc {
		return nil, nil, errors.New("the path must lead from the token to USDC")
	}
	parts := [][]byte{token.Bytes()}
	seen := map[common.Address]bool{{}: true, token: true}
	for i, hop := range hops {
		if hop.Fee == 0 || hop.Fee >= feeLimit {
			return nil, nil, fmt.Errorf("hop %d has a fee of %d: give the pool's tier, such as 500 or 3000", i+1, hop.Fee)
		}
		if seen[hop.To] {
			return nil, nil, fmt.Errorf("hop %d leads to %s: name each token once, and none as zero", i+1, hop.To)
		}
		seen[hop.To] = true
		parts = append(parts, []byte{byte(hop.Fee >> 16), byte(hop.Fee >> 8), byte(hop.Fee)}, hop.To.Bytes())
	}
	sell = slices.Concat(parts...)
	slices.Reverse(parts)
	return sell, slices.Concat(parts...), nil
}
