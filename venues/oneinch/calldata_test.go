package oneinch

import (
	"bytes"
	"math/big"
	"strings"
	"testing"

	"github.com/ethereum/go-ethereum/accounts/abi"
	"github.com/ethereum/go-ethereum/common"
)

const swapABI = `[{"type":"function","name":"swap","inputs":[{"name":"executor","type":"address"},
 {"name":"desc","type":"tuple","components":[{"name":"src","type":"address"},{"name":"dst","type":"address"},
  {"name":"srcReceiver","type":"address"},{"name":"dstReceiver","type":"address"},
  {"name":"amount","type":"uint256"},{"name":"minReturn","type":"uint256"},{"name":"flags","type":"uint256"}]},
 {"name":"data","type":"bytes"}]}]`

// FuzzCalldata demands that whatever passes says the right things to go-ethereum's decoder too.
func FuzzCalldata(f *testing.F) {
	router, err := abi.JSON(strings.NewReader(swapABI))
	if err != nil {
		f.Fatal(err)
	}
	method := router.Methods["swap"]
	honest := honestOffer(weth, usdc, big.NewInt(1e18), 0.5)
	want := terms{
		router: honest.to, vault: vaultAddress, src: weth, dst: usdc,
		amount: big.NewInt(1e18), minReturn: honest.words[minReturnWord], quoted: honest.dstAmount,
	}
	seed := honest.calldata()
	for _, size := range []int{0, 4, 100, 292, 324, len(seed) - 4, len(seed)} {
		f.Add(seed[:size])
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		if err := want.check(&transaction{From: vaultAddress, To: honest.to, Data: data}); err != nil {
			if bytes.Equal(data, seed) {
				t.Fatal(err)
			}
			return
		}
		values, err := method.Inputs.Unpack(data[4:])
		if err != nil || !bytes.HasPrefix(data, method.ID) {
			t.Fatalf("passed, but is no call of swap: %v", err)
		}
		type description struct {
			Src, Dst, SrcReceiver, DstReceiver common.Address
			Amount, MinReturn, Flags           *big.Int
		}
		d := abi.ConvertType(values[1], new(description)).(*description)
		if d.Src != weth || d.Dst != usdc || d.DstReceiver != vaultAddress && d.DstReceiver != (common.Address{}) ||
			d.Amount.Cmp(want.amount) != 0 || d.MinReturn.Cmp(want.minReturn) < 0 || d.Flags.Sign() != 0 {
			t.Fatalf("passed: %+v", d)
		}
	})
}
