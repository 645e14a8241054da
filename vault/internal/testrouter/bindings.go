// Code generated via abigen V2 - DO NOT EDIT.
// This file is a generated binding and any manual changes will be lost.

package testrouter

import (
	"bytes"
	"errors"
	"math/big"

	"github.com/ethereum/go-ethereum/accounts/abi"
	"github.com/ethereum/go-ethereum/accounts/abi/bind/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"
)

// Reference imports to suppress errors if they are not otherwise used.
var (
	_ = bytes.Equal
	_ = errors.New
	_ = big.NewInt
	_ = common.Big1
	_ = types.BloomLookup
	_ = abi.ConvertType
)

// RouterMetaData contains all meta data concerning the Router contract.
var RouterMetaData = bind.MetaData{
	ABI: "[{\"inputs\":[{\"internalType\":\"address\",\"name\":\"target\",\"type\":\"address\"}],\"name\":\"AddressEmptyCode\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"FailedCall\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"balance\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"needed\",\"type\":\"uint256\"}],\"name\":\"InsufficientBalance\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"answer\",\"outputs\":[{\"internalType\":\"bytes\",\"name\":\"\",\"type\":\"bytes\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address[]\",\"name\":\"targets\",\"type\":\"address[]\"},{\"internalType\":\"bytes[]\",\"name\":\"calls\",\"type\":\"bytes[]\"}],\"name\":\"run\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"}]",
	ID:  "eb7b1e224ea0b53a92918b8e0e4ebcc3e7",
	Bin: "0x6080604052348015600e575f5ffd5b506105968061001c5f395ff3fe608060405234801561000f575f5ffd5b5060043610610034575f3560e01c80634d618e3b1461003857806385bb7d691461004d575b5f5ffd5b61004b61004636600461030d565b61006b565b005b61005561011c565b6040516100629190610379565b60405180910390f35b60605f5b84811015610108576100fe86868381811061008c5761008c6103ae565b90506020020160208101906100a191906103c2565b8585848181106100b3576100b36103ae565b90506020028101906100c591906103e8565b8080601f0160208091040260200160405190810160405280939291908181526020018383808284375f920191909152506101a792505050565b915060010161006f565b505f61011482826104ca565b505050505050565b5f80546101289061043f565b80601f01602080910402602001604051908101604052809291908181526020018280546101549061043f565b801561019f5780601f106101765761010080835404028352916020019161019f565b820191905f5260205f20905b81548152906001019060200180831161018257829003601f168201915b505050505081565b60606101b483835f6101bb565b9392505050565b6060814710156101ec5760405163cf47918160e01b8152476004820152602481018390526044015b60405180910390fd5b5f6101f885848661028c565b905080801561021957505f3d118061021957505f856001600160a01b03163b115b1561022e576102266102a1565b9150506101b4565b801561025857604051639996b31560e01b81526001600160a01b03861660048201526024016101e3565b3d1561026b576102666102ba565b610284565b60405163d6bda27560e01b815260040160405180910390fd5b509392505050565b5f5f5f83516020850186885af1949350505050565b6040513d81523d5f602083013e3d602001810160405290565b6040513d5f823e3d81fd5b5f5f83601f8401126102d5575f5ffd5b50813567ffffffffffffffff8111156102ec575f5ffd5b6020830191508360208260051b8501011115610306575f5ffd5b9250929050565b5f5f5f5f60408587031215610320575f5ffd5b843567ffffffffffffffff811115610336575f5ffd5b610342878288016102c5565b909550935050602085013567ffffffffffffffff811115610361575f5ffd5b61036d878288016102c5565b95989497509550505050565b602081525f82518060208401528060208501604085015e5f604082850101526040601f19601f83011684010191505092915050565b634e487b7160e01b5f52603260045260245ffd5b5f602082840312156103d2575f5ffd5b81356001600160a01b03811681146101b4575f5ffd5b5f5f8335601e198436030181126103fd575f5ffd5b83018035915067ffffffffffffffff821115610417575f5ffd5b602001915036819003821315610306575f5ffd5b634e487b7160e01b5f52604160045260245ffd5b600181811c9082168061045357607f821691505b60208210810361047157634e487b7160e01b5f52602260045260245ffd5b50919050565b601f8211156104c557828211156104c557805f5260205f20601f840160051c60208510156104a257505f5b90810190601f840160051c035f5b81811015610114575f838201556001016104b0565b505050565b815167ffffffffffffffff8111156104e4576104e461042b565b6104f8816104f2845461043f565b84610477565b6020601f82116001811461052a575f83156105135750848201515b5f19600385901b1c1916600184901b178455610582565b5f84815260208120601f198516915b828110156105595787850151825560209485019460019092019101610539565b508482101561057657868401515f19600387901b60f8161c191681555b505060018360011b0184555b505050505056fea164736f6c6343000825000a",
}

// Router is an auto generated Go binding around an Ethereum contract.
type Router struct {
	abi abi.ABI
}

// GetABI returns the ABI associated with this contract binding.
func (c *Router) GetABI() abi.ABI {
	return c.abi
}

// NewRouter creates a new instance of Router.
func NewRouter() *Router {
	parsed, err := RouterMetaData.ParseABI()
	if err != nil {
		panic(errors.New("invalid ABI: " + err.Error()))
	}
	return &Router{abi: *parsed}
}

// Instance creates a wrapper for a deployed contract instance at the given address.
// Use this to create the instance object passed to abigen v2 library functions Call, Transact, etc.
func (c *Router) Instance(backend bind.ContractBackend, addr common.Address) *bind.BoundContract {
	return bind.NewBoundContract(addr, c.abi, backend, backend, backend)
}

// PackAnswer is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x85bb7d69.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function answer() view returns(bytes)
func (router *Router) PackAnswer() []byte {
	enc, err := router.abi.Pack("answer")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackAnswer is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x85bb7d69.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function answer() view returns(bytes)
func (router *Router) TryPackAnswer() ([]byte, error) {
	return router.abi.Pack("answer")
}

// UnpackAnswer is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x85bb7d69.
//
// Solidity: function answer() view returns(bytes)
func (router *Router) UnpackAnswer(data []byte) ([]byte, error) {
	out, err := router.abi.Unpack("answer", data)
	if err != nil {
		return *new([]byte), err
	}
	out0 := *abi.ConvertType(out[0], new([]byte)).(*[]byte)
	return out0, nil
}

// PackRun is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x4d618e3b.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function run(address[] targets, bytes[] calls) returns()
func (router *Router) PackRun(targets []common.Address, calls [][]byte) []byte {
	enc, err := router.abi.Pack("run", targets, calls)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackRun is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x4d618e3b.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function run(address[] targets, bytes[] calls) returns()
func (router *Router) TryPackRun(targets []common.Address, calls [][]byte) ([]byte, error) {
	return router.abi.Pack("run", targets, calls)
}

// UnpackError attempts to decode the provided error data using user-defined
// error definitions.
func (router *Router) UnpackError(raw []byte) (any, error) {
	if bytes.Equal(raw[:4], router.abi.Errors["AddressEmptyCode"].ID.Bytes()[:4]) {
		return router.UnpackAddressEmptyCodeError(raw[4:])
	}
	if bytes.Equal(raw[:4], router.abi.Errors["FailedCall"].ID.Bytes()[:4]) {
		return router.UnpackFailedCallError(raw[4:])
	}
	if bytes.Equal(raw[:4], router.abi.Errors["InsufficientBalance"].ID.Bytes()[:4]) {
		return router.UnpackInsufficientBalanceError(raw[4:])
	}
	return nil, errors.New("Unknown error")
}

// RouterAddressEmptyCode represents a AddressEmptyCode error raised by the Router contract.
type RouterAddressEmptyCode struct {
	Target common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error AddressEmptyCode(address target)
func RouterAddressEmptyCodeErrorID() common.Hash {
	return common.HexToHash("0x9996b315c842ff135b8fc4a08ad5df1c344efbc03d2687aecc0678050d2aac89")
}

// UnpackAddressEmptyCodeError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error AddressEmptyCode(address target)
func (router *Router) UnpackAddressEmptyCodeError(raw []byte) (*RouterAddressEmptyCode, error) {
	out := new(RouterAddressEmptyCode)
	if err := router.abi.UnpackIntoInterface(out, "AddressEmptyCode", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// RouterFailedCall represents a FailedCall error raised by the Router contract.
type RouterFailedCall struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error FailedCall()
func RouterFailedCallErrorID() common.Hash {
	return common.HexToHash("0xd6bda27508c0fb6d8a39b4b122878dab26f731a7d4e4abe711dd3731899052a4")
}

// UnpackFailedCallError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error FailedCall()
func (router *Router) UnpackFailedCallError(raw []byte) (*RouterFailedCall, error) {
	out := new(RouterFailedCall)
	if err := router.abi.UnpackIntoInterface(out, "FailedCall", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// RouterInsufficientBalance represents a InsufficientBalance error raised by the Router contract.
type RouterInsufficientBalance struct {
	Balance *big.Int
	Needed  *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error InsufficientBalance(uint256 balance, uint256 needed)
func RouterInsufficientBalanceErrorID() common.Hash {
	return common.HexToHash("0xcf4791818fba6e019216eb4864093b4947f674afada5d305e57d598b641dad1d")
}

// UnpackInsufficientBalanceError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error InsufficientBalance(uint256 balance, uint256 needed)
func (router *Router) UnpackInsufficientBalanceError(raw []byte) (*RouterInsufficientBalance, error) {
	out := new(RouterInsufficientBalance)
	if err := router.abi.UnpackIntoInterface(out, "InsufficientBalance", raw); err != nil {
		return nil, err
	}
	return out, nil
}
