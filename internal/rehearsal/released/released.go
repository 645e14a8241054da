// Package released holds what earlier releases deployed, so that tests can show that it is still served.
package released

import (
	"bytes"
	_ "embed"
	"math/big"
	"slices"
	"strings"

	"github.com/ethereum/go-ethereum/common"
)

// vault1 is the creation code in the bindings of the first release, and must never change.
//
//go:embed vault1.hex
var vault1 string

// argumentWords is the head of the constructor's arguments, which begins with its own length.
const argumentWords = 28

// Vault1 turns what vault.DeployData returns into the same for the first version, whose constructor takes the same arguments.
func Vault1(deployData []byte) []byte {
	at := bytes.Index(deployData, common.BigToHash(big.NewInt(argumentWords*common.HashLength)).Bytes())
	return slices.Concat(common.FromHex(strings.TrimSpace(vault1)), deployData[at:])
}
