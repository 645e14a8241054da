package hyperliquid

import (
	"encoding/json"
	"errors"
	"fmt"
	"math/big"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/common/math"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/ethereum/go-ethereum/signer/core/apitypes"
	"pgregory.net/rapid"

	"basiskeeper/clock"
	"basiskeeper/market"
)

func newSigner(tb testing.TB, asset, sizeDecimals int, changes ...func(*Options)) *Client {
	c := newClient(tb, nil, changes...)
	c.listing.Store(&listing{asset: asset, sizeDecimals: sizeDecimals})
	return c
}

// signerOf recovers an address with go-ethereum's own EIP-712, which shares no code with ours.
func signerOf(domain apitypes.TypedDataDomain, typeString string, message map[string]any, s signature) common.Address {
	name, members, _ := strings.Cut(strings.TrimSuffix(typeString, ")"), "(")
	data := apitypes.TypedData{PrimaryType: name, Domain: domain, Message: message, Types: apitypes.Types{"EIP712Domain": {
		{Name: "name", Type: "string"}, {Name: "version", Type: "string"},
		{Name: "chainId", Type: "uint256"}, {Name: "verifyingContract", Type: "address"},
	}}}
	for member := range strings.SplitSeq(members, ",") {
		kind, field, _ := strings.Cut(member, " ")
		data.Types[name] = append(data.Types[name], apitypes.Type{Name: field, Type: kind})
	}
	digest := crypto.Keccak256([]byte{0x19, 1}, must(data.HashStruct("EIP712Domain", domain.Map())), must(data.HashStruct(name, message)))
	return crypto.PubkeyToAddress(*must(crypto.SigToPub(digest, slices.Concat(s.R, s.S, []byte{s.V - 27}))))
}

func domainOf(name, version string, chainID int64, contract common.Address) apitypes.TypedDataDomain {
	return apitypes.TypedDataDomain{Name: name, Version: version, ChainId: math.NewHexOrDecimal256(chainID), VerifyingContract: contract.Hex()}
}

func TestOrderIsHashedAsTheVenueDoes(t *testing.T) {
	for network, source := range map[market.Network]string{market.Mainnet: "a", market.Testnet: "b"} {
		c := newSigner(t, 0, 4, func(o *Options) { o.Network = network })
		_, signed, err := c.SignOrder(market.Order{ID: orderID, Size: qty("1.25"), Limit: price("2450.50"), Expires: start.Add(time.Second)})
		if err != nil {
			t.Fatal(err)
		}
		body := decoded[envelope[json.RawMessage]](signed.Body)
		equal(t, string(body.Action), `{"type":"order","orders":[{"a":0,"b":false,"p":"2450.5","s":"1.25","r":false,`+
			`"t":{"limit":{"tif":"Ioc"}},"c":"`+orderID+`"}],"grouping":"na"}`)
		equal(t, []uint64{signed.Nonce, body.Nonce, body.ExpiresAfter}, []uint64{1790000000000, 1790000000000, 1790000001000})

		packed := "\x83\xa4type\xa5order\xa6orders\x91\x87\xa1a\x00\xa1b\xc2\xa1p\xa62450.5\xa1s\xa41.25\xa1r\xc2" +
			"\xa1t\x81\xa5limit\x81\xa3tif\xa3Ioc\xa1c\xd9\x22" + orderID + "\xa8grouping\xa2na"
		id := crypto.Keccak256([]byte(packed), hexutil.MustDecode(fmt.Sprintf("0x%016x0000%016x", body.Nonce, body.ExpiresAfter)))
		equal(t, signerOf(domainOf("Exchange", "1", 1337, common.Address{}), "Agent(string source,bytes32 connectionId)",
			map[string]any{"source": source, "connectionId": id}, body.Signature), addressOf(agentKey))
	}
}

func TestMasterActionsRecoverToTheAccount(t *testing.T) {
	c := newSigner(t, 1, 4)
	for _, test := range []struct {
		signed           market.SignedAction
		typeString, want string
	}{
		{must(c.SignWithdrawal(market.Bridge2, usd("100.50"), stranger)),
			"Withdraw(string hyperliquidChain,string destination,string amount,uint64 time)",
			`"type":"withdraw3","destination":"$STRANGER","amount":"100.5","time":1790000000000`},
		{must(c.SignWithdrawal(market.CCTP, usd("7"), stranger)),
			"SendToEvmWithData(string hyperliquidChain,string token,string amount,string sourceDex,string destinationRecipient," +
				"string addressEncoding,uint32 destinationChainId,uint64 gasLimit,bytes data,uint64 nonce)",
			`"type":"sendToEvmWithData","token":"USDC","amount":"7","sourceDex":"","destinationRecipient":"$STRANGER",` +
				`"addressEncoding":"hex","destinationChainId":3,"gasLimit":200000,"data":"0x","nonce":1790000000001`},
		{must(c.SignSweep(usd("0.000001"))),
			"UsdClassTransfer(string hyperliquidChain,string amount,bool toPerp,uint64 nonce)",
			`"type":"usdClassTransfer","amount":"0.000001","toPerp":true,"nonce":1790000000002`},
		{must(c.SignStandardMode()),
			"UserSetAbstraction(string hyperliquidChain,address user,string abstraction,uint64 nonce)",
			`"type":"userSetAbstraction","user":"$US","abstraction":"disabled","nonce":1790000000003`},
		{must(c.SignAgentApproval(stranger, "keeper", start.Add(time.Hour))),
			"ApproveAgent(string hyperliquidChain,address agentAddress,string agentName,uint64 nonce)",
			`"type":"approveAgent","agentAddress":"$STRANGER","agentName":"keeper valid_until 1790003600000","nonce":1790000000004`},
	} {
		body := decoded[envelope[map[string]any]](test.signed.Body)
		equal(t, body.Action, decoded[map[string]any]([]byte(spell(`{"signatureChainId":"0xa4b1","hyperliquidChain":"Mainnet",`+test.want+`}`))))
		if !strings.HasSuffix(test.want, fmt.Sprint(body.Nonce)) {
			t.Errorf("the envelope's nonce %d is not that of %s", body.Nonce, test.want)
		}
		delete(body.Action, "type")
		delete(body.Action, "signatureChainId")
		equal(t, signerOf(domainOf("HyperliquidSignTransaction", "1", 42161, common.Address{}),
			"HyperliquidTransaction:"+test.typeString, body.Action, body.Signature), us)
	}
}

func TestOrdersAreRounded(t *testing.T) {
	for _, test := range []struct {
		sizeDecimals                     int
		buy                              bool
		size, limit, wantSize, wantLimit string
	}{
		{1, true, "5000.55", "0.094605", "5000.5", "0.0946"},
		{1, false, "5000.55", "0.094605", "5000.5", "0.09461"},
		{4, true, "1.2500", "2450.50", "1.25", "2450.5"},
		{4, false, "0.99999", "9999.95", "0.9999", "10000"},
		{5, true, "1", "117365.5", "1", "117365"},
	} {
		order, signed, err := newSigner(t, 1, test.sizeDecimals).SignOrder(market.Order{Buy: test.buy, Size: qty(test.size), Limit: price(test.limit)})
		if err != nil {
			t.Fatal(err)
		}
		equal(t, order, market.Order{Buy: test.buy, Size: qty(test.wantSize), Limit: price(test.wantLimit)})
		sent := decoded[envelope[orderAction]](signed.Body).Action.Orders[0]
		equal(t, []string{sent.Size, sent.Price}, []string{test.wantSize, test.wantLimit})
	}
}

func TestLimitIsTheNearestValidPriceWithinTheOneGiven(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		l := listing{sizeDecimals: rapid.IntRange(0, 6).Draw(t, "size decimals")}
		asked := market.Price(rapid.Int64Range(1, 1e14).Draw(t, "price"))
		// The rule as the venue words it, on the text that is sent.
		valid := func(p market.Price) bool {
			whole, fraction, _ := strings.Cut(p.String(), ".")
			return fraction == "" || len(fraction) <= 6-l.sizeDecimals && len(strings.TrimLeft(whole+fraction, "0")) <= 5
		}
		down, up := l.limit(asked, true), l.limit(asked, false)
		if !valid(down) || !valid(up) || down > asked || up < asked {
			t.Fatalf("%s became %s and %s", asked, down, up)
		}
		for _, step := range powersOfTen {
			below := asked - asked%market.Price(step)
			above := below + market.Price(step)
			if valid(below) && below > down || valid(above) && above < up || valid(asked) && up != asked {
				t.Fatalf("%s became %s and %s, but %s or %s is nearer", asked, down, up, below, above)
			}
		}
	})
}

// dial is a clock whose time the test sets, backwards too.
type dial struct {
	clock.System
	now time.Time
}

func (d *dial) Now() time.Time { return d.now }

func TestNoncesRiseWhateverTheClockDoes(t *testing.T) {
	hand := &dial{}
	c := newSigner(t, 1, 4, func(o *Options) { o.Clock = hand })
	offset := func(at time.Duration) int64 {
		hand.now = start.Add(at)
		return int64(must(c.SignLeverage(3)).Nonce) - start.UnixMilli()
	}
	equal(t, []int64{offset(0), offset(0), offset(-time.Hour), offset(time.Second)}, []int64{0, 1, 2, 1000})
	c.ResumeNonce(uint64(start.UnixMilli()) + 5000)
	c.ResumeNonce(7)
	equal(t, offset(time.Second), 5001)
}

func TestConcurrentSignersNeverShareANonce(t *testing.T) {
	c := newSigner(t, 1, 4)
	nonces := make([]uint64, 8000)
	var group sync.WaitGroup
	for part := range slices.Chunk(nonces, 1000) {
		group.Go(func() {
			for i := range part {
				part[i] = c.nextNonce()
			}
		})
	}
	group.Wait()
	slices.Sort(nonces)
	equal(t, len(slices.Compact(nonces)), 8000)
}

func TestHopelessActionsAreNotSigned(t *testing.T) {
	c, keyless := newSigner(t, 1, 4), newSigner(t, 1, 4, func(o *Options) { o.Agent, o.Master = nil, nil })
	order := func(c *Client, o market.Order) error {
		_, _, err := c.SignOrder(o)
		return err
	}
	good := market.Order{Size: market.Coin, Limit: price("2000")}
	for words, err := range map[string]error{
		"call Instrument":      order(newClient(t, nil), good),
		"give an agent key":    order(keyless, good),
		"below the lot":        order(c, market.Order{Size: qty("0.00009"), Limit: good.Limit, ReduceOnly: true}),
		"-1 is below":          order(c, market.Order{Size: -market.Coin, Limit: good.Limit}),
		"under 10 USD":         order(c, market.Order{Size: qty("0.0049"), Limit: good.Limit}),
		"no valid price":       order(c, market.Order{Size: market.Coin, Limit: price("0.001"), Buy: true}),
		"limit -0.001":         order(c, market.Order{Size: market.Coin, Limit: price("-0.001"), ReduceOnly: true}),
		`"0123456789`:          order(c, market.Order{ID: orderID[2:], Size: good.Size, Limit: good.Limit}),
		"lowercase":            order(c, market.Order{ID: "0x" + strings.ToUpper(orderID[2:]), Size: good.Size, Limit: good.Limit}),
		"1 or more":            errOf(c.SignLeverage(0)),
		"master key":           errOf(keyless.SignSweep(market.Dollar)),
		"moves nothing":        errOf(c.SignSweep(0)),
		"fee of 0.2":           errOf(c.SignWithdrawal(market.CCTP, usd("0.2"), stranger)),
		"fee of 1":             errOf(c.SignWithdrawal(market.Bridge2, usd("1"), stranger)),
		"zero address":         errOf(c.SignWithdrawal(market.CCTP, usd("50"), common.Address{})),
		"not a margin route":   errOf(c.SignWithdrawal("", usd("50"), stranger)),
		"at most 16":           errOf(c.SignAgentApproval(stranger, strings.Repeat("x", 17), time.Time{})),
		"next 180 days":        errOf(c.SignAgentApproval(stranger, "keeper", start.AddDate(0, 0, 181))),
		"give it a name":       errOf(c.SignAgentApproval(stranger, "", start.Add(time.Hour))),
		"address of a new key": errOf(c.SignAgentApproval(us, "keeper", time.Time{})),
	} {
		failsWith(t, err, words)
	}
	equal(t, order(c, market.Order{Size: qty("0.0001"), Limit: good.Limit, Buy: true, ReduceOnly: true}), nil)
}

func TestBridgeDepositCarriesTheMastersPermit(t *testing.T) {
	c := newSigner(t, 1, 4)
	permit := BridgePermit{
		ChainID: 42161, Token: common.Address{1}, Bridge: common.Address{2}, TokenName: "USD Coin", TokenVersion: "2",
		Nonce: 7, Amount: MinBridgeDeposit, Deadline: start,
	}
	calldata := must(c.BridgeDeposit(permit))
	equal(t, calldata[:4], crypto.Keccak256([]byte("batchedDepositWithPermit((address,uint64,uint64,(uint256,uint256,uint8))[])"))[:4])
	words := slices.Collect(slices.Chunk(calldata[4:], 32))
	equal(t, len(words), 8)
	equal(t, words[:5], [][]byte{word(32), word(1), common.LeftPadBytes(us[:], 32), word(5e6), word(start.Unix())})
	equal(t, signerOf(domainOf("USD Coin", "2", 42161, permit.Token),
		"Permit(address owner,address spender,uint256 value,uint256 nonce,uint256 deadline)",
		map[string]any{"owner": us.Hex(), "spender": permit.Bridge.Hex(), "value": "5000000", "nonce": "7", "deadline": "1790000000"},
		signature{R: words[5], S: words[6], V: words[7][31]}), us)

	failsWith(t, errOf(c.BridgeDeposit(BridgePermit{Amount: MinBridgeDeposit})), "needs the chain id")
	equal(t, errors.Is(errOf(newClient(t, nil, watching(us, "ETH")).BridgeDeposit(permit)), ErrNoKey), true)
	permit.Amount--
	failsWith(t, errOf(c.BridgeDeposit(permit)), "4.999999 USDC would be lost")
}

func word(n int64) []byte { return common.BigToHash(big.NewInt(n)).Bytes() }

func BenchmarkSignOrder(b *testing.B) {
	c := newSigner(b, 1, 4, func(o *Options) { o.Clock = clock.System{} })
	order := market.Order{ID: orderID, Size: qty("26.74815"), Limit: price("1869.35"), Expires: start}
	b.Run("keeper", func(b *testing.B) {
		b.ReportAllocs()
		for b.Loop() {
			if _, _, err := c.SignOrder(order); err != nil {
				b.Fatal(err)
			}
		}
	})
	b.Run("bare_signature", func(b *testing.B) {
		b.ReportAllocs()
		// The digest changes each time, as an order's does.
		digest := crypto.Keccak256()
		for b.Loop() {
			digest = must(crypto.Sign(digest, agentKey))[:32]
		}
	})
}

func TestAListingFromAnEarlierRunIsEnoughToSign(t *testing.T) {
	c := newClient(t, nil)
	order := market.Order{Buy: true, Size: market.Coins(1.23456), Limit: 3000 * market.OnePrice}
	c.listing.Store(nil)
	c.ResumeInstrument(market.Instrument{Coin: "BTC", Asset: 0, Lot: market.Coin / 100_000})
	if _, _, err := c.SignOrder(order); err == nil {
		t.Error("it signed by another coin's listing")
	}
	c.ResumeInstrument(market.Instrument{Coin: "ETH", Asset: 4, Lot: market.Coin / 1000})
	if rounded, signed, err := c.SignOrder(order); err != nil || rounded.Size != market.Coins(1.234) || !strings.Contains(string(signed.Body), `"a":4`) {
		t.Errorf("it signed %+v as %s (%v)", rounded, signed.Body, err)
	}
}
