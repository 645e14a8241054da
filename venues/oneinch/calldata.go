package oneinch

import (
	"encoding/binary"
	"errors"
	"fmt"
	"math/big"

	"github.com/ethereum/go-ethereum/common"
)

// ErrBadCalldata marks an answer whose transaction is not the swap that was asked for.
// It points to a broken or hostile API, so it deserves an alert.
var ErrBadCalldata = errors.New("calldata refused")

const (
	// swapSelector is swap(address,(address,address,address,address,uint256,uint256,uint256),bytes).
	// The router's other calls do not name the output token, or trust a contract that the calldata chooses.
	swapSelector = 0x07ed2379
	selectorSize = 4
	wordSize     = 32
	// maxCalldataBytes leaves room for the vault's own arguments under the sequencer's 95,000.
	maxCalldataBytes = 90_000
)

// The words at the head of swap's arguments.
const (
	executorWord = iota
	srcTokenWord
	dstTokenWord
	srcReceiverWord
	dstReceiverWord
	amountWord
	minReturnWord
	flagsWord
	dataOffsetWord
	headWords
)

// swapCall is what the router itself enforces. The executor and its program are opaque.
type swapCall struct {
	src, dst, receiver       common.Address
	amount, minReturn, flags *big.Int
}

// decodeSwap reads a call to swap. It ignores what follows the arguments, where the API usually puts a tag.
func decodeSwap(calldata []byte) (swapCall, error) {
	if len(calldata) < selectorSize || len(calldata) > maxCalldataBytes {
		return swapCall{}, fmt.Errorf("its size of %d bytes is outside %d to %d", len(calldata), selectorSize, maxCalldataBytes)
	}
	if selector := binary.BigEndian.Uint32(calldata); selector != swapSelector {
		return swapCall{}, fmt.Errorf("it calls 0x%08x, and only swap() can be verified", selector)
	}
	args := calldata[selectorSize:]
	if len(args) < headWords*wordSize {
		return swapCall{}, errors.New("its arguments are cut short")
	}
	word := func(n int) *big.Int { return new(big.Int).SetBytes(args[n*wordSize:][:wordSize]) }
	for n := executorWord; n <= dstReceiverWord; n++ {
		if word(n).BitLen() > 8*common.AddressLength {
			return swapCall{}, fmt.Errorf("word %d is not an address", n)
		}
	}
	if !holdsBytes(args, word(dataOffsetWord)) {
		return swapCall{}, errors.New("the executor's data is cut short or misplaced")
	}
	return swapCall{
		src:       common.BigToAddress(word(srcTokenWord)),
		dst:       common.BigToAddress(word(dstTokenWord)),
		receiver:  common.BigToAddress(word(dstReceiverWord)),
		amount:    word(amountWord),
		minReturn: word(minReturnWord),
		flags:     word(flagsWord),
	}, nil
}

// holdsBytes reports whether a length word, and that many bytes, lie at offset and behind the head.
func holdsBytes(args []byte, offset *big.Int) bool {
	if !offset.IsInt64() || offset.Int64() < headWords*wordSize || offset.Int64() > int64(len(args)-wordSize) {
		return false
	}
	tail := args[offset.Int64():]
	length := new(big.Int).SetBytes(tail[:wordSize])
	return length.IsInt64() && length.Int64() <= int64(len(tail)-wordSize)
}

// terms are what a transaction from the API must say.
type terms struct {
	router, vault, src, dst common.Address
	amount                  *big.Int
	// The floor must lie between minReturn and quoted: whoever writes the calldata can keep all that is above it.
	minReturn, quoted *big.Int
}

func (t terms) check(tx *transaction) error {
	switch {
	case tx == nil:
		return errors.New("the answer has no transaction")
	case tx.To != t.router:
		return fmt.Errorf("it goes to %s, not to the router %s", tx.To, t.router)
	case tx.From != t.vault:
		return fmt.Errorf("it is built for the caller %s, not for the vault", tx.From)
	case tx.Value.Int != nil && tx.Value.Sign() != 0:
		return fmt.Errorf("it carries a value of %s wei", tx.Value)
	}
	call, err := decodeSwap(tx.Data)
	switch {
	case err != nil:
		return err
	case call.src != t.src:
		return fmt.Errorf("it sells the token %s, not %s", call.src, t.src)
	case call.dst != t.dst:
		return fmt.Errorf("it buys the token %s, not %s", call.dst, t.dst)
	case call.receiver != t.vault && call.receiver != common.Address{}: // zero means the caller
		return fmt.Errorf("its receiver is %s, not the vault", call.receiver)
	case call.amount.Cmp(t.amount) != 0:
		return fmt.Errorf("its amount is %s, not %s", call.amount, t.amount)
	case call.flags.Sign() != 0:
		return fmt.Errorf("its flags are %#x, which allow a partial fill or another source of funds", call.flags)
	case call.minReturn.Sign() == 0 || call.minReturn.Cmp(t.minReturn) < 0 || call.minReturn.Cmp(t.quoted) > 0:
		return fmt.Errorf("its floor of %s is outside %s to %s", call.minReturn, t.minReturn, t.quoted)
	}
	return nil
}
