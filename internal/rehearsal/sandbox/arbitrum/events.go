package arbitrum

import (
	"bytes"
	"encoding/binary"
	"math/big"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"

	"basiskeeper/internal/rehearsal/sandbox/contracts"
	"basiskeeper/internal/rehearsal/sandbox/evm"
	"basiskeeper/market"
)

const (
	hyperEVMDomain            = 19
	spotBalance               = 0xffffffff
	bridge2Minimum market.USD = 5_000_000
	// fastFinality is the highest threshold that is served without waiting for Ethereum.
	fastFinality = 1000
)

// Events report what a transaction that came over RPC did. Each is optional.
// They run before its sender is answered, on the request's goroutine and with
// no lock held. If any returns true, the connection closes with no answer.
type Events struct {
	Swap     func(Swap) (dropReply bool)
	Transfer func(Transfer) (dropReply bool)
	// Mined comes last, for every transaction, a reverted one included.
	Mined func(*evm.Receipt) (dropReply bool)
}

// Swap is a trade of the vault's, by what its token balances did.
type Swap struct {
	market.Exchange
	Tx common.Hash
}

// Transfer is USDC that has left Arbitrum for Hyperliquid.
type Transfer struct {
	Route market.MarginRoute
	Tx    common.Hash
	// Amount is what left the chain, before the route's fees.
	Amount market.USD
	// Sender made a burn, and MaxFee is the most that it lets Circle keep.
	Sender common.Address
	MaxFee market.USD
	// Recipient is credited in its perps balance, or in its spot balance if ToSpot.
	Recipient common.Address
	ToSpot    bool
	// Slow marks a burn that waits for Ethereum's finality.
	Slow bool
	// Lost says why nobody will ever be credited, and is empty for a good transfer.
	Lost string
}

func (w *World) mined(receipt *evm.Receipt) (dropReply bool) {
	w.mu.Lock()
	w.gasSpentWei.Add(&w.gasSpentWei, receipt.Fee())
	if w.awaitsVault && receipt.Tx.To() == nil {
		_ = w.follow(receipt.ContractAddress) // Any other contract is no concern of the world's.
	}
	addresses, decimals := w.addresses, w.tokenDecimals
	w.mu.Unlock()

	if swap, ok := addresses.swapIn(receipt, decimals); ok && w.events.Swap != nil {
		dropReply = w.events.Swap(swap)
	}
	for _, log := range receipt.Logs {
		if transfer, ok := addresses.transferIn(log); ok && w.events.Transfer != nil {
			dropReply = w.events.Transfer(transfer) || dropReply
		}
	}
	return w.events.Mined != nil && w.events.Mined(receipt) || dropReply
}

// swapIn finds a swap wherever one of the vault's tokens left it and the other came in.
func (a Addresses) swapIn(receipt *evm.Receipt, decimals uint8) (Swap, bool) {
	if a.Vault == (common.Address{}) {
		return Swap{}, false
	}
	usdc, token := netFlow(receipt, a.USDC, a.Vault), netFlow(receipt, a.Token, a.Vault)
	if usdc.Sign()*token.Sign() >= 0 {
		return Swap{}, false
	}
	swap := Swap{Tx: receipt.TxHash}
	swap.BuySpot = token.Sign() > 0
	swap.USD, swap.Qty = usd(usdc.Abs(usdc)), coins(token.Abs(token), decimals)
	return swap, true
}

func netFlow(receipt *evm.Receipt, token, holder common.Address) *big.Int {
	net := new(big.Int)
	for _, log := range receipt.Logs {
		if log.Address != token {
			continue
		}
		if transfer, err := erc20ABI.UnpackTransferEvent(log); err == nil {
			if transfer.To == holder {
				net.Add(net, transfer.Value)
			}
			if transfer.From == holder {
				net.Sub(net, transfer.Value)
			}
		}
	}
	return net
}

func (a Addresses) transferIn(log *types.Log) (Transfer, bool) {
	switch log.Address {
	case a.Messenger:
		if burn, err := messengerABI.UnpackDepositForBurnEvent(log); err == nil {
			return a.burned(burn), true
		}
	case a.USDC, a.BridgeToken:
		if sent, err := erc20ABI.UnpackTransferEvent(log); err == nil && sent.To == a.Bridge {
			return a.bridged(sent), true
		}
	}
	return Transfer{}, false
}

func (a Addresses) bridged(sent *contracts.TokenTransfer) Transfer {
	t := Transfer{Route: market.Bridge2, Tx: sent.Raw.TxHash, Amount: usd(sent.Value), Recipient: sent.From}
	switch {
	case sent.Raw.Address != a.BridgeToken:
		t.Lost = "the bridge does not take this token"
	case t.Amount < bridge2Minimum:
		t.Lost = "under the bridge's minimum of 5 USDC"
	}
	return t
}

func (a Addresses) burned(burn *contracts.TokenMessengerDepositForBurn) Transfer {
	t := Transfer{Route: market.CCTP, Tx: burn.Raw.TxHash, Amount: usd(burn.Amount), Slow: burn.MinFinalityThreshold > fastFinality}
	t.Sender, t.MaxFee = burn.Depositor, usd(burn.MaxFee)
	forwarder := common.BytesToHash(a.Forwarder[:])
	recipient, destination, wellFormed := parseHook(burn.HookData)
	switch {
	case burn.DestinationDomain != hyperEVMDomain:
		t.Lost = "the destination domain is not HyperEVM's"
	case burn.MintRecipient != forwarder || burn.DestinationCaller != forwarder:
		t.Lost = "the mint recipient and the destination caller must both be the forwarder"
	case !wellFormed:
		t.Lost = "the hook data is malformed"
	default:
		t.Recipient, t.ToSpot = recipient, destination == spotBalance
	}
	return t
}

// hookHeader is a tag padded to 24 bytes, version 0, and the payload's length of 24.
var hookHeader = append(common.RightPadBytes([]byte("cctp-forward"), 24), 0, 0, 0, 0, 0, 0, 0, 24)

func parseHook(data []byte) (recipient common.Address, destination uint32, ok bool) {
	payload, tagged := bytes.CutPrefix(data, hookHeader)
	if !tagged || len(payload) != common.AddressLength+4 {
		return recipient, 0, false
	}
	recipient, destination = common.Address(payload), binary.BigEndian.Uint32(payload[common.AddressLength:])
	return recipient, destination, recipient != (common.Address{}) && (destination == 0 || destination == spotBalance)
}

func usd(units *big.Int) market.USD { return market.USD(units.Int64()) }

// coins drops what is finer than 1e-8 of a coin.
func coins(units *big.Int, decimals uint8) market.Qty {
	unit := new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(decimals)), nil)
	scaled := new(big.Int).Mul(units, big.NewInt(1e8))
	return market.Qty(scaled.Quo(scaled, unit).Int64())
}
