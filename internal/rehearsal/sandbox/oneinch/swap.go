package oneinch

import (
	"cmp"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"

	"basiskeeper/internal/rehearsal/sandbox/contracts"
	"basiskeeper/internal/rehearsal/sandbox/evm"
)

const (
	// protocol is the pool's name among 1inch's liquidity sources.
	protocol           = "ARBITRUM_UNISWAP_V3"
	maxSlippagePercent = 50
	// swapGas is a limit that covers any swap through the pool.
	swapGas = 400_000
)

var (
	erc20ABI  = contracts.NewToken()
	routerABI = contracts.NewOneInchRouter()

	// trailingTag follows the ABI encoding, as in most of the real API's calldata.
	trailingTag = []byte{0x5a, 0x4d, 0xb0, 0x01}
	// stranger is who bad calldata pays.
	stranger = common.HexToAddress("0xbadbadbadbadbadbadbadbadbadbadbadbadbad0")
)

// answer is the body of any endpoint that succeeded.
type answer struct {
	DstAmount string          `json:"dstAmount,omitempty"`
	Gas       uint64          `json:"gas,omitempty"`
	Tx        *transaction    `json:"tx,omitempty"`
	Address   *common.Address `json:"address,omitempty"`
}

type transaction struct {
	From     common.Address `json:"from"`
	To       common.Address `json:"to"`
	Data     hexutil.Bytes  `json:"data"`
	Value    string         `json:"value"`
	Gas      uint64         `json:"gas"`
	GasPrice string         `json:"gasPrice"`
}

func (s *Server) quote(q query) (answer, *refusal) {
	if refused := q.check(quoteParameters); refused != nil {
		return answer{}, refused
	}
	out, refused := s.price(q)
	if refused != nil {
		return answer{}, refused
	}
	body := answer{DstAmount: out.String()}
	if q.flag("includeGas") {
		body.Gas = swapGas
	}
	return body, nil
}

// price is net of the plan's fee, rounded as the executor rounds it.
func (s *Server) price(q query) (*big.Int, *refusal) {
	const bps = 10_000
	a, src, dst := s.World.Addresses(), q.address("src"), q.address("dst")
	for _, token := range []common.Address{src, dst} {
		if token != a.USDC && token != a.Token {
			return nil, badRequest("UNKNOWN_TOKEN", "unknown token %s", token)
		}
	}
	names := func(parameter string) bool { return slices.Contains(strings.Split(q.text(parameter), ","), protocol) }
	switch {
	case src == dst:
		return nil, badRequest(validationFailed, "src and dst should be different")
	case q.integer("amount").Sign() == 0:
		return nil, badRequest(invalidNumber, "amount must be above zero")
	case names("excludedProtocols") || q.has("protocols") && !names("protocols"):
		return nil, badRequest("NO_PROTOCOLS", "no protocols are left to route through")
	}
	out, err := s.World.QuotePool(src, q.integer("amount"))
	if err == nil {
		out.Mul(out, big.NewInt(int64(bps-s.Plan.FeeBps))).Quo(out, big.NewInt(bps))
	}
	if err != nil || out.Sign() == 0 {
		return nil, badRequest("INSUFFICIENT_LIQUIDITY", "insufficient liquidity")
	}
	return out, nil
}

func (s *Server) swap(q query) (answer, *refusal) {
	if refused := q.check(quoteParameters, swapParameters); refused != nil {
		return answer{}, refused
	}
	if q.address("from") == (common.Address{}) {
		return answer{}, badRequest("FROM_ZERO_ADDRESS", "from cannot be the zero address")
	}
	out, refused := s.price(q)
	if refused != nil {
		return answer{}, refused
	}
	minReturn, refused := floor(q, out)
	if refused != nil {
		return answer{}, refused
	}
	tx := &transaction{
		From: q.address("from"), To: s.World.Addresses().OneInchRouter, Data: s.calldata(q, minReturn),
		Value: "0", GasPrice: strconv.Itoa(evm.DefaultBaseFeeWei),
	}
	if !q.flag("disableEstimate") {
		tx.Gas, refused = swapGas, s.simulate(q, tx)
	}
	return answer{DstAmount: out.String(), Tx: tx}, refused
}

func floor(q query, out *big.Int) (*big.Int, *refusal) {
	if q.has("slippage") == q.has("minReturn") {
		return nil, badRequest(validationFailed, "send either slippage or minReturn")
	}
	if q.has("minReturn") {
		if q.integer("minReturn").Cmp(out) > 0 {
			return nil, badRequest("INSUFFICIENT_RETURN", "the route returns %s, less than minReturn", out)
		}
		return q.integer("minReturn"), nil
	}
	slippage, _ := new(big.Rat).SetString(q.text("slippage"))
	if slippage.Cmp(big.NewRat(maxSlippagePercent, 1)) > 0 {
		return nil, badRequest("SLIPPAGE_TOO_HIGH", "slippage must not be greater than %d", maxSlippagePercent)
	}
	kept := slippage.Sub(big.NewRat(1, 1), slippage.Quo(slippage, big.NewRat(100, 1)))
	least := new(big.Int).Mul(out, kept.Num())
	return least.Quo(least, kept.Denom()), nil
}

func (s *Server) calldata(q query, minReturn *big.Int) []byte {
	executor := s.World.Addresses().OneInchExecutor
	description := contracts.OneInchRouterSwapDescription{
		SrcToken: q.address("src"), DstToken: q.address("dst"),
		SrcReceiver: executor, DstReceiver: cmp.Or(q.address("receiver"), q.address("from")),
		Amount: q.integer("amount"), MinReturnAmount: minReturn, Flags: common.Big0,
	}
	if q.flag("allowPartialFill") {
		description.Flags = common.Big1
	}
	s.mu.Lock()
	if s.badCalldata {
		description.DstReceiver = stranger
	}
	s.mu.Unlock()
	route := common.BigToHash(big.NewInt(int64(s.Plan.FeeBps)))
	return append(routerABI.PackSwap(executor, description, route[:]), trailingTag...)
}

// simulate is the server's own check, which cannot see an allowance that is granted inside the transaction.
func (s *Server) simulate(q query, tx *transaction) *refusal {
	chain, amount := s.World.Chain(), q.integer("amount")
	for _, need := range []struct {
		code, what string
		call       []byte
	}{
		{"NOT_ENOUGH_BALANCE", "balance", erc20ABI.PackBalanceOf(tx.From)},
		{"NOT_ENOUGH_ALLOWANCE", "allowance", erc20ABI.PackAllowance(tx.From, tx.To)},
	} {
		word, err := chain.Call(tx.From, q.address("src"), need.call)
		if has := new(big.Int).SetBytes(word); err != nil || has.Cmp(amount) < 0 {
			return badRequest(need.code, "Not enough %s. Amount: %s. Available: %s", need.what, amount, has)
		}
	}
	if _, err := chain.Call(tx.From, tx.To, tx.Data); err != nil {
		return badRequest("ESTIMATION_FAILED", "cannot estimate: %v", err)
	}
	return nil
}
