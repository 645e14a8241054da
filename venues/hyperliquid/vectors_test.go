package hyperliquid

import (
	"encoding/json"
	"errors"
	"math/big"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/crypto"

	"basiskeeper/internal/rehearsal/shareddata"
	"basiskeeper/internal/rehearsal/simclock"
	"basiskeeper/market"
)

type signingVector struct {
	Name, TestKey       string
	Network             market.Network
	Action              json.RawMessage
	Nonce, ExpiresAfter uint64
	VaultAddress        string
	ConnectionID        hexutil.Bytes
	Signature           signature
}

// sign goes through the exported signer wherever that can express the vector. It
// returns false for what the keeper never signs: other actions, triggers and sub-accounts.
func (v signingVector) sign(t *testing.T) (market.SignedAction, bool) {
	action := decoded[struct {
		Type, Amount, AgentName                         string
		SignatureChainID                                hexutil.Uint64
		Destination, DestinationRecipient, AgentAddress common.Address
		User                                            common.Address
	}](v.Action)
	key := must(crypto.HexToECDSA(v.TestKey[2:]))
	c := newClient(t, nil, func(o *Options) {
		o.Network, o.Agent, o.Master, o.Clock = v.Network, key, key, simclock.New(fromMillis(int64(v.Nonce)))
	})
	switch action.Type {
	case "order":
		if v.VaultAddress != "" || strings.Contains(string(v.Action), "trigger") {
			break
		}
		return v.signOrder(c), true
	case "updateLeverage":
		leverage := decoded[leverageAction](v.Action)
		if !leverage.Cross {
			return must(signTrading(c, &envelope[leverageAction]{Action: leverage, Nonce: v.Nonce, ExpiresAfter: v.ExpiresAfter})), true
		}
		c.listing.Store(&listing{asset: leverage.Asset})
		return must(c.SignLeverage(leverage.Leverage)), true
	case "withdraw3":
		if chainID := uint64(action.SignatureChainID); chainID != v.Network.ChainID() {
			return must(bridgeWithdrawal(usd(action.Amount), action.Destination).sign(key, v.Network, chainID, v.Nonce)), true
		}
		if usd(action.Amount) <= bridgeWithdrawalFee {
			return must(c.signAsMaster(bridgeWithdrawal(usd(action.Amount), action.Destination))), true
		}
		return must(c.SignWithdrawal(market.Bridge2, usd(action.Amount), action.Destination)), true
	case "sendToEvmWithData":
		return must(c.SignWithdrawal(market.CCTP, usd(action.Amount), action.DestinationRecipient)), true
	case "usdClassTransfer":
		return must(c.SignSweep(usd(action.Amount))), true
	case "userSetAbstraction":
		c.account = action.User
		return must(c.SignStandardMode()), true
	case "approveAgent":
		var until time.Time
		name, term, limited := strings.Cut(action.AgentName, " valid_until ")
		if limited {
			until = fromMillis(must(strconv.ParseInt(term, 10, 64)))
		}
		return must(c.SignAgentApproval(action.AgentAddress, name, until)), true
	}
	return market.SignedAction{}, false
}

func (v signingVector) signOrder(c *Client) market.SignedAction {
	action := decoded[orderAction](v.Action)
	wire := action.Orders[0]
	if len(action.Orders) > 1 || wire.Type.Limit.TimeInForce != "Ioc" {
		return must(signTrading(c, &envelope[orderAction]{Action: action, Nonce: v.Nonce, ExpiresAfter: v.ExpiresAfter}))
	}
	_, decimals, _ := strings.Cut(wire.Size, ".")
	c.listing.Store(&listing{asset: wire.Asset, sizeDecimals: len(decimals)})
	_, signed, err := c.SignOrder(market.Order{
		ID: wire.ID, Buy: wire.Buy, Size: qty(wire.Size), Limit: price(wire.Price),
		ReduceOnly: wire.ReduceOnly, Expires: fromMillis(int64(v.ExpiresAfter)),
	})
	return must(signed, err)
}

func TestSigningVectors(t *testing.T) {
	file := decoded[struct{ Official, OfficialHashOnly, Generated []signingVector }](shareddata.Read(t, "hyperliquid/signing-vectors.json"))
	checked := 0
	for _, v := range append(file.Official, file.Generated...) {
		t.Run(v.Name, func(t *testing.T) {
			signed, ours := v.sign(t)
			if !ours {
				return
			}
			checked++
			equal(t, decoded[envelope[map[string]any]](signed.Body), envelope[map[string]any]{
				Action: decoded[map[string]any](v.Action), Nonce: v.Nonce, Signature: v.Signature, ExpiresAfter: v.ExpiresAfter,
			})
		})
	}
	equal(t, checked, 32)

	v := file.OfficialHashOnly[0]
	equal(t, must((&envelope[orderAction]{Action: decoded[orderAction](v.Action), Nonce: v.Nonce}).connectionID()), v.ConnectionID)
}

// units reads a vector's value in units of 1e-8. Some have more decimals than
// that, so the direction of the rounding under test is kept.
func units(text string, up bool) int64 {
	exact, _ := new(big.Rat).SetString(text)
	exact.Mul(exact, big.NewRat(1e8, 1))
	n := new(big.Int).Quo(exact.Num(), exact.Denom()).Int64()
	if up && !exact.IsInt() {
		n++
	}
	return n
}

func TestRoundingVectors(t *testing.T) {
	type vector struct {
		Px, Sz, Down, Up, Value, Wire string
		SzDecimals                    int
		Accepted                      bool
	}
	file := decoded[struct{ Prices, Sizes, WireStrings, MinNotional []vector }](shareddata.Read(t, "hyperliquid/rounding-vectors.json"))
	equal(t, []int{len(file.Prices), len(file.Sizes), len(file.WireStrings), len(file.MinNotional)}, []int{33, 16, 8, 3})
	orZero := func(text string) string {
		if text == "" {
			return "0"
		}
		return text
	}
	for _, v := range file.Prices {
		l := listing{sizeDecimals: v.SzDecimals}
		equal(t, l.limit(market.Price(units(v.Px, false)), true).String(), orZero(v.Down))
		equal(t, l.limit(market.Price(units(v.Px, true)), false).String(), v.Up)
	}
	for _, v := range file.Sizes {
		l := listing{sizeDecimals: v.SzDecimals}
		equal(t, market.Qty(units(v.Sz, false)).Floor(l.lot()).String(), orZero(v.Down))
	}
	for _, v := range file.WireStrings {
		n := units(v.Value, false)
		equal(t, []string{market.Price(n).String(), market.Qty(n).String()}, []string{v.Wire, v.Wire})
	}
	for _, v := range file.MinNotional {
		_, err := new(listing).round(market.Order{Buy: true, Size: qty(v.Sz), Limit: price(v.Px)})
		equal(t, errors.Is(err, errOrderTooSmall), !v.Accepted)
	}
}
