package oneinch

import (
	"maps"
	"math/big"
	"net/url"
	"regexp"
	"slices"

	"github.com/ethereum/go-ethereum/common"
)

const (
	validationFailed = "VALIDATION_FAILED"
	invalidNumber    = "INVALID_NUMBER"
)

// format is how a parameter must be written, and the error code if it is not.
type format struct {
	pattern    *regexp.Regexp
	code, noun string
}

var (
	address = format{regexp.MustCompile(`^0x[0-9a-fA-F]{40}$`), validationFailed, "an Ethereum address"}
	boolean = format{regexp.MustCompile(`^(true|false)$`), validationFailed, "true or false"}
	list    = format{regexp.MustCompile(`^\w+(,\w+)*$`), validationFailed, "a comma-separated list"}
	// 77 digits always fit in 256 bits.
	integer = format{regexp.MustCompile(`^\d{1,77}$`), invalidNumber, "a whole number"}
	percent = format{regexp.MustCompile(`^\d{1,9}(\.\d{1,20})?$`), invalidNumber, "a number of percent"}
)

type parameters struct{ required, optional map[string]format }

// Parameters that would change the answer in a way that is not modelled, such as fee and permit, are refused.
var (
	quoteParameters = parameters{
		required: map[string]format{"src": address, "dst": address, "amount": integer},
		optional: map[string]format{
			"protocols": list, "excludedProtocols": list, "excludePMMs": boolean, "connectorTokens": list,
			"includeGas": boolean, "deadline": integer, "gasPrice": integer, "gasLimit": integer,
			"complexityLevel": integer, "parts": integer, "mainRouteParts": integer,
		},
	}
	swapParameters = parameters{
		required: map[string]format{"from": address, "origin": address},
		optional: map[string]format{
			"receiver": address, "slippage": percent, "minReturn": integer,
			"disableEstimate": boolean, "allowPartialFill": boolean, "compatibility": boolean,
		},
	}
)

// query's getters assume that check has passed.
type query url.Values

func (q query) check(sets ...parameters) *refusal {
	formats := map[string]format{}
	for _, set := range sets {
		for _, name := range slices.Sorted(maps.Keys(set.required)) {
			if !q.has(name) {
				return badRequest("REQUIRED_FIELD_MISSING", "%s should not be empty", name)
			}
		}
		maps.Copy(formats, set.required)
		maps.Copy(formats, set.optional)
	}
	for _, name := range slices.Sorted(maps.Keys(q)) {
		switch f, known := formats[name]; {
		case !known:
			return badRequest(validationFailed, "property %s should not exist", name)
		case len(q[name]) > 1 || !f.pattern.MatchString(q.text(name)):
			return badRequest(f.code, "%s must be %s", name, f.noun)
		}
	}
	return nil
}

func (q query) has(name string) bool               { return url.Values(q).Has(name) }
func (q query) text(name string) string            { return url.Values(q).Get(name) }
func (q query) flag(name string) bool              { return q.text(name) == "true" }
func (q query) address(name string) common.Address { return common.HexToAddress(q.text(name)) }

func (q query) integer(name string) *big.Int {
	n, _ := new(big.Int).SetString(q.text(name), 10)
	return n
}
