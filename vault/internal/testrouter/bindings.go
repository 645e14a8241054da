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

// FragileTokenMetaData contains all meta data concerning the FragileToken contract.
var FragileTokenMetaData = bind.MetaData{
	ABI: "[{\"inputs\":[],\"name\":\"Broken\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"spender\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"allowance\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"needed\",\"type\":\"uint256\"}],\"name\":\"ERC20InsufficientAllowance\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"sender\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"balance\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"needed\",\"type\":\"uint256\"}],\"name\":\"ERC20InsufficientBalance\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"approver\",\"type\":\"address\"}],\"name\":\"ERC20InvalidApprover\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"receiver\",\"type\":\"address\"}],\"name\":\"ERC20InvalidReceiver\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"sender\",\"type\":\"address\"}],\"name\":\"ERC20InvalidSender\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"spender\",\"type\":\"address\"}],\"name\":\"ERC20InvalidSpender\",\"type\":\"error\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"spender\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"value\",\"type\":\"uint256\"}],\"name\":\"Approval\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"from\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"to\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"value\",\"type\":\"uint256\"}],\"name\":\"Transfer\",\"type\":\"event\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"spender\",\"type\":\"address\"}],\"name\":\"allowance\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"spender\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"value\",\"type\":\"uint256\"}],\"name\":\"approve\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"account\",\"type\":\"address\"}],\"name\":\"balanceOf\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"decimals\",\"outputs\":[{\"internalType\":\"uint8\",\"name\":\"\",\"type\":\"uint8\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"to\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"amount\",\"type\":\"uint256\"}],\"name\":\"mint\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"name\",\"outputs\":[{\"internalType\":\"string\",\"name\":\"\",\"type\":\"string\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"shatter\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"symbol\",\"outputs\":[{\"internalType\":\"string\",\"name\":\"\",\"type\":\"string\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"totalSupply\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"to\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"value\",\"type\":\"uint256\"}],\"name\":\"transfer\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"from\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"to\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"value\",\"type\":\"uint256\"}],\"name\":\"transferFrom\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"}]",
	ID:  "7ce8e5ac28ecda753db75bfc67605ed591",
	Bin: "0x608060405234801561000f575f5ffd5b506040518060400160405280600781526020016646726167696c6560c81b8152506040518060400160405280600781526020016646524147494c4560c81b815250816003908161005f9190610117565b50600461006c8282610117565b5050506101d5565b634e487b7160e01b5f52604160045260245ffd5b600181811c9082168061009c57607f821691505b6020821081036100ba57634e487b7160e01b5f52602260045260245ffd5b50919050565b601f821115610112578282111561011257805f5260205f20601f840160051c60208510156100eb57505f5b90810190601f840160051c035f5b8181101561010e575f838201556001016100f9565b5050505b505050565b81516001600160401b0381111561013057610130610074565b6101448161013e8454610088565b846100c0565b6020601f821160018114610176575f831561015f5750848201515b5f19600385901b1c1916600184901b1784556101ce565b5f84815260208120601f198516915b828110156101a55787850151825560209485019460019092019101610185565b50848210156101c257868401515f19600387901b60f8161c191681555b505060018360011b0184555b5050505050565b610768806101e25f395ff3fe608060405234801561000f575f5ffd5b50600436106100a6575f3560e01c806340c10f191161006e57806340c10f191461011f57806370a082311461013457806376122da71461014757806395d89b4114610159578063a9059cbb14610161578063dd62ed3e14610174575f5ffd5b806306fdde03146100aa578063095ea7b3146100c857806318160ddd146100eb57806323b872dd146100fd578063313ce56714610110575b5f5ffd5b6100b26101ac565b6040516100bf9190610601565b60405180910390f35b6100db6100d6366004610651565b61023c565b60405190151581526020016100bf565b6002545b6040519081526020016100bf565b6100db61010b366004610679565b610255565b604051601281526020016100bf565b61013261012d366004610651565b610278565b005b6100ef6101423660046106b3565b610286565b6101326005805460ff19166001179055565b6100b26102c9565b6100db61016f366004610651565b6102d8565b6100ef6101823660046106d3565b6001600160a01b039182165f90815260016020908152604080832093909416825291909152205490565b6060600380546101bb90610704565b80601f01602080910402602001604051908101604052809291908181526020018280546101e790610704565b80156102325780601f1061020957610100808354040283529160200191610232565b820191905f5260205f20905b81548152906001019060200180831161021557829003601f168201915b5050505050905090565b5f336102498185856102e5565b60019150505b92915050565b5f336102628582856102f7565b61026d858585610378565b506001949350505050565b61028282826103d5565b5050565b6005545f9060ff16156102ac57604051630270c61d60e31b815260040160405180910390fd5b6001600160a01b0382165f9081526020819052604090205461024f565b6060600480546101bb90610704565b5f33610249818585610378565b6102f28383836001610409565b505050565b6001600160a01b038381165f908152600160209081526040808320938616835292905220545f19811015610372578181101561036457604051637dc7a0d960e11b81526001600160a01b038416600482015260248101829052604481018390526064015b60405180910390fd5b61037284848484035f610409565b50505050565b6001600160a01b0383166103a157604051634b637e8f60e11b81525f600482015260240161035b565b6001600160a01b0382166103ca5760405163ec442f0560e01b81525f600482015260240161035b565b6102f28383836104db565b6001600160a01b0382166103fe5760405163ec442f0560e01b81525f600482015260240161035b565b6102825f83836104db565b6001600160a01b0384166104325760405163e602df0560e01b81525f600482015260240161035b565b6001600160a01b03831661045b57604051634a1406b160e11b81525f600482015260240161035b565b6001600160a01b038085165f908152600160209081526040808320938716835292905220829055801561037257826001600160a01b0316846001600160a01b03167f8c5be1e5ebec7d5bd14f71427d1e84f3dd0314c0f7b2291e5b200ac8c7c3b925846040516104cd91815260200190565b60405180910390a350505050565b6001600160a01b038316610505578060025f8282546104fa919061073c565b909155506105759050565b6001600160a01b0383165f90815260208190526040902054818110156105575760405163391434e360e21b81526001600160a01b0385166004820152602481018290526044810183905260640161035b565b6001600160a01b0384165f9081526020819052604090209082900390555b6001600160a01b038216610591576002805482900390556105af565b6001600160a01b0382165f9081526020819052604090208054820190555b816001600160a01b0316836001600160a01b03167fddf252ad1be2c89b69c2b068fc378daa952ba7f163c4a11628f55a4df523b3ef836040516105f491815260200190565b60405180910390a3505050565b602081525f82518060208401528060208501604085015e5f604082850101526040601f19601f83011684010191505092915050565b80356001600160a01b038116811461064c575f5ffd5b919050565b5f5f60408385031215610662575f5ffd5b61066b83610636565b946020939093013593505050565b5f5f5f6060848603121561068b575f5ffd5b61069484610636565b92506106a260208501610636565b929592945050506040919091013590565b5f602082840312156106c3575f5ffd5b6106cc82610636565b9392505050565b5f5f604083850312156106e4575f5ffd5b6106ed83610636565b91506106fb60208401610636565b90509250929050565b600181811c9082168061071857607f821691505b60208210810361073657634e487b7160e01b5f52602260045260245ffd5b50919050565b8082018082111561024f57634e487b7160e01b5f52601160045260245ffdfea164736f6c6343000825000a",
}

// FragileToken is an auto generated Go binding around an Ethereum contract.
type FragileToken struct {
	abi abi.ABI
}

// GetABI returns the ABI associated with this contract binding.
func (c *FragileToken) GetABI() abi.ABI {
	return c.abi
}

// NewFragileToken creates a new instance of FragileToken.
func NewFragileToken() *FragileToken {
	parsed, err := FragileTokenMetaData.ParseABI()
	if err != nil {
		panic(errors.New("invalid ABI: " + err.Error()))
	}
	return &FragileToken{abi: *parsed}
}

// Instance creates a wrapper for a deployed contract instance at the given address.
// Use this to create the instance object passed to abigen v2 library functions Call, Transact, etc.
func (c *FragileToken) Instance(backend bind.ContractBackend, addr common.Address) *bind.BoundContract {
	return bind.NewBoundContract(addr, c.abi, backend, backend, backend)
}

// PackAllowance is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xdd62ed3e.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function allowance(address owner, address spender) view returns(uint256)
func (fragileToken *FragileToken) PackAllowance(owner common.Address, spender common.Address) []byte {
	enc, err := fragileToken.abi.Pack("allowance", owner, spender)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackAllowance is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xdd62ed3e.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function allowance(address owner, address spender) view returns(uint256)
func (fragileToken *FragileToken) TryPackAllowance(owner common.Address, spender common.Address) ([]byte, error) {
	return fragileToken.abi.Pack("allowance", owner, spender)
}

// UnpackAllowance is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xdd62ed3e.
//
// Solidity: function allowance(address owner, address spender) view returns(uint256)
func (fragileToken *FragileToken) UnpackAllowance(data []byte) (*big.Int, error) {
	out, err := fragileToken.abi.Unpack("allowance", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackApprove is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x095ea7b3.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function approve(address spender, uint256 value) returns(bool)
func (fragileToken *FragileToken) PackApprove(spender common.Address, value *big.Int) []byte {
	enc, err := fragileToken.abi.Pack("approve", spender, value)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackApprove is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x095ea7b3.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function approve(address spender, uint256 value) returns(bool)
func (fragileToken *FragileToken) TryPackApprove(spender common.Address, value *big.Int) ([]byte, error) {
	return fragileToken.abi.Pack("approve", spender, value)
}

// UnpackApprove is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x095ea7b3.
//
// Solidity: function approve(address spender, uint256 value) returns(bool)
func (fragileToken *FragileToken) UnpackApprove(data []byte) (bool, error) {
	out, err := fragileToken.abi.Unpack("approve", data)
	if err != nil {
		return *new(bool), err
	}
	out0 := *abi.ConvertType(out[0], new(bool)).(*bool)
	return out0, nil
}

// PackBalanceOf is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x70a08231.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function balanceOf(address account) view returns(uint256)
func (fragileToken *FragileToken) PackBalanceOf(account common.Address) []byte {
	enc, err := fragileToken.abi.Pack("balanceOf", account)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackBalanceOf is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x70a08231.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function balanceOf(address account) view returns(uint256)
func (fragileToken *FragileToken) TryPackBalanceOf(account common.Address) ([]byte, error) {
	return fragileToken.abi.Pack("balanceOf", account)
}

// UnpackBalanceOf is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x70a08231.
//
// Solidity: function balanceOf(address account) view returns(uint256)
func (fragileToken *FragileToken) UnpackBalanceOf(data []byte) (*big.Int, error) {
	out, err := fragileToken.abi.Unpack("balanceOf", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackDecimals is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x313ce567.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function decimals() view returns(uint8)
func (fragileToken *FragileToken) PackDecimals() []byte {
	enc, err := fragileToken.abi.Pack("decimals")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackDecimals is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x313ce567.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function decimals() view returns(uint8)
func (fragileToken *FragileToken) TryPackDecimals() ([]byte, error) {
	return fragileToken.abi.Pack("decimals")
}

// UnpackDecimals is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x313ce567.
//
// Solidity: function decimals() view returns(uint8)
func (fragileToken *FragileToken) UnpackDecimals(data []byte) (uint8, error) {
	out, err := fragileToken.abi.Unpack("decimals", data)
	if err != nil {
		return *new(uint8), err
	}
	out0 := *abi.ConvertType(out[0], new(uint8)).(*uint8)
	return out0, nil
}

// PackMint is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x40c10f19.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function mint(address to, uint256 amount) returns()
func (fragileToken *FragileToken) PackMint(to common.Address, amount *big.Int) []byte {
	enc, err := fragileToken.abi.Pack("mint", to, amount)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackMint is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x40c10f19.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function mint(address to, uint256 amount) returns()
func (fragileToken *FragileToken) TryPackMint(to common.Address, amount *big.Int) ([]byte, error) {
	return fragileToken.abi.Pack("mint", to, amount)
}

// PackName is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x06fdde03.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function name() view returns(string)
func (fragileToken *FragileToken) PackName() []byte {
	enc, err := fragileToken.abi.Pack("name")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackName is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x06fdde03.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function name() view returns(string)
func (fragileToken *FragileToken) TryPackName() ([]byte, error) {
	return fragileToken.abi.Pack("name")
}

// UnpackName is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x06fdde03.
//
// Solidity: function name() view returns(string)
func (fragileToken *FragileToken) UnpackName(data []byte) (string, error) {
	out, err := fragileToken.abi.Unpack("name", data)
	if err != nil {
		return *new(string), err
	}
	out0 := *abi.ConvertType(out[0], new(string)).(*string)
	return out0, nil
}

// PackShatter is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x76122da7.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function shatter() returns()
func (fragileToken *FragileToken) PackShatter() []byte {
	enc, err := fragileToken.abi.Pack("shatter")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackShatter is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x76122da7.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function shatter() returns()
func (fragileToken *FragileToken) TryPackShatter() ([]byte, error) {
	return fragileToken.abi.Pack("shatter")
}

// PackSymbol is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x95d89b41.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function symbol() view returns(string)
func (fragileToken *FragileToken) PackSymbol() []byte {
	enc, err := fragileToken.abi.Pack("symbol")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackSymbol is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x95d89b41.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function symbol() view returns(string)
func (fragileToken *FragileToken) TryPackSymbol() ([]byte, error) {
	return fragileToken.abi.Pack("symbol")
}

// UnpackSymbol is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x95d89b41.
//
// Solidity: function symbol() view returns(string)
func (fragileToken *FragileToken) UnpackSymbol(data []byte) (string, error) {
	out, err := fragileToken.abi.Unpack("symbol", data)
	if err != nil {
		return *new(string), err
	}
	out0 := *abi.ConvertType(out[0], new(string)).(*string)
	return out0, nil
}

// PackTotalSupply is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x18160ddd.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function totalSupply() view returns(uint256)
func (fragileToken *FragileToken) PackTotalSupply() []byte {
	enc, err := fragileToken.abi.Pack("totalSupply")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackTotalSupply is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x18160ddd.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function totalSupply() view returns(uint256)
func (fragileToken *FragileToken) TryPackTotalSupply() ([]byte, error) {
	return fragileToken.abi.Pack("totalSupply")
}

// UnpackTotalSupply is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x18160ddd.
//
// Solidity: function totalSupply() view returns(uint256)
func (fragileToken *FragileToken) UnpackTotalSupply(data []byte) (*big.Int, error) {
	out, err := fragileToken.abi.Unpack("totalSupply", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackTransfer is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xa9059cbb.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function transfer(address to, uint256 value) returns(bool)
func (fragileToken *FragileToken) PackTransfer(to common.Address, value *big.Int) []byte {
	enc, err := fragileToken.abi.Pack("transfer", to, value)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackTransfer is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xa9059cbb.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function transfer(address to, uint256 value) returns(bool)
func (fragileToken *FragileToken) TryPackTransfer(to common.Address, value *big.Int) ([]byte, error) {
	return fragileToken.abi.Pack("transfer", to, value)
}

// UnpackTransfer is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xa9059cbb.
//
// Solidity: function transfer(address to, uint256 value) returns(bool)
func (fragileToken *FragileToken) UnpackTransfer(data []byte) (bool, error) {
	out, err := fragileToken.abi.Unpack("transfer", data)
	if err != nil {
		return *new(bool), err
	}
	out0 := *abi.ConvertType(out[0], new(bool)).(*bool)
	return out0, nil
}

// PackTransferFrom is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x23b872dd.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function transferFrom(address from, address to, uint256 value) returns(bool)
func (fragileToken *FragileToken) PackTransferFrom(from common.Address, to common.Address, value *big.Int) []byte {
	enc, err := fragileToken.abi.Pack("transferFrom", from, to, value)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackTransferFrom is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x23b872dd.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function transferFrom(address from, address to, uint256 value) returns(bool)
func (fragileToken *FragileToken) TryPackTransferFrom(from common.Address, to common.Address, value *big.Int) ([]byte, error) {
	return fragileToken.abi.Pack("transferFrom", from, to, value)
}

// UnpackTransferFrom is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x23b872dd.
//
// Solidity: function transferFrom(address from, address to, uint256 value) returns(bool)
func (fragileToken *FragileToken) UnpackTransferFrom(data []byte) (bool, error) {
	out, err := fragileToken.abi.Unpack("transferFrom", data)
	if err != nil {
		return *new(bool), err
	}
	out0 := *abi.ConvertType(out[0], new(bool)).(*bool)
	return out0, nil
}

// FragileTokenApproval represents a Approval event raised by the FragileToken contract.
type FragileTokenApproval struct {
	Owner   common.Address
	Spender common.Address
	Value   *big.Int
	Raw     *types.Log // Blockchain specific contextual infos
}

const FragileTokenApprovalEventName = "Approval"

// ContractEventName returns the user-defined event name.
func (FragileTokenApproval) ContractEventName() string {
	return FragileTokenApprovalEventName
}

// UnpackApprovalEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Approval(address indexed owner, address indexed spender, uint256 value)
func (fragileToken *FragileToken) UnpackApprovalEvent(log *types.Log) (*FragileTokenApproval, error) {
	event := "Approval"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != fragileToken.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(FragileTokenApproval)
	if len(log.Data) > 0 {
		if err := fragileToken.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range fragileToken.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// FragileTokenTransfer represents a Transfer event raised by the FragileToken contract.
type FragileTokenTransfer struct {
	From  common.Address
	To    common.Address
	Value *big.Int
	Raw   *types.Log // Blockchain specific contextual infos
}

const FragileTokenTransferEventName = "Transfer"

// ContractEventName returns the user-defined event name.
func (FragileTokenTransfer) ContractEventName() string {
	return FragileTokenTransferEventName
}

// UnpackTransferEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Transfer(address indexed from, address indexed to, uint256 value)
func (fragileToken *FragileToken) UnpackTransferEvent(log *types.Log) (*FragileTokenTransfer, error) {
	event := "Transfer"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != fragileToken.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(FragileTokenTransfer)
	if len(log.Data) > 0 {
		if err := fragileToken.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range fragileToken.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// UnpackError attempts to decode the provided error data using user-defined
// error definitions.
func (fragileToken *FragileToken) UnpackError(raw []byte) (any, error) {
	if bytes.Equal(raw[:4], fragileToken.abi.Errors["Broken"].ID.Bytes()[:4]) {
		return fragileToken.UnpackBrokenError(raw[4:])
	}
	if bytes.Equal(raw[:4], fragileToken.abi.Errors["ERC20InsufficientAllowance"].ID.Bytes()[:4]) {
		return fragileToken.UnpackERC20InsufficientAllowanceError(raw[4:])
	}
	if bytes.Equal(raw[:4], fragileToken.abi.Errors["ERC20InsufficientBalance"].ID.Bytes()[:4]) {
		return fragileToken.UnpackERC20InsufficientBalanceError(raw[4:])
	}
	if bytes.Equal(raw[:4], fragileToken.abi.Errors["ERC20InvalidApprover"].ID.Bytes()[:4]) {
		return fragileToken.UnpackERC20InvalidApproverError(raw[4:])
	}
	if bytes.Equal(raw[:4], fragileToken.abi.Errors["ERC20InvalidReceiver"].ID.Bytes()[:4]) {
		return fragileToken.UnpackERC20InvalidReceiverError(raw[4:])
	}
	if bytes.Equal(raw[:4], fragileToken.abi.Errors["ERC20InvalidSender"].ID.Bytes()[:4]) {
		return fragileToken.UnpackERC20InvalidSenderError(raw[4:])
	}
	if bytes.Equal(raw[:4], fragileToken.abi.Errors["ERC20InvalidSpender"].ID.Bytes()[:4]) {
		return fragileToken.UnpackERC20InvalidSpenderError(raw[4:])
	}
	return nil, errors.New("Unknown error")
}

// FragileTokenBroken represents a Broken error raised by the FragileToken contract.
type FragileTokenBroken struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error Broken()
func FragileTokenBrokenErrorID() common.Hash {
	return common.HexToHash("0x138630e84dc58a3df7e8adf7bd6df4804235736dadea15206ce5a9494b881097")
}

// UnpackBrokenError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error Broken()
func (fragileToken *FragileToken) UnpackBrokenError(raw []byte) (*FragileTokenBroken, error) {
	out := new(FragileTokenBroken)
	if err := fragileToken.abi.UnpackIntoInterface(out, "Broken", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// FragileTokenERC20InsufficientAllowance represents a ERC20InsufficientAllowance error raised by the FragileToken contract.
type FragileTokenERC20InsufficientAllowance struct {
	Spender   common.Address
	Allowance *big.Int
	Needed    *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ERC20InsufficientAllowance(address spender, uint256 allowance, uint256 needed)
func FragileTokenERC20InsufficientAllowanceErrorID() common.Hash {
	return common.HexToHash("0xfb8f41b23e99d2101d86da76cdfa87dd51c82ed07d3cb62cbc473e469dbc75c3")
}

// UnpackERC20InsufficientAllowanceError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ERC20InsufficientAllowance(address spender, uint256 allowance, uint256 needed)
func (fragileToken *FragileToken) UnpackERC20InsufficientAllowanceError(raw []byte) (*FragileTokenERC20InsufficientAllowance, error) {
	out := new(FragileTokenERC20InsufficientAllowance)
	if err := fragileToken.abi.UnpackIntoInterface(out, "ERC20InsufficientAllowance", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// FragileTokenERC20InsufficientBalance represents a ERC20InsufficientBalance error raised by the FragileToken contract.
type FragileTokenERC20InsufficientBalance struct {
	Sender  common.Address
	Balance *big.Int
	Needed  *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ERC20InsufficientBalance(address sender, uint256 balance, uint256 needed)
func FragileTokenERC20InsufficientBalanceErrorID() common.Hash {
	return common.HexToHash("0xe450d38cd8d9f7d95077d567d60ed49c7254716e6ad08fc9872816c97e0ffec6")
}

// UnpackERC20InsufficientBalanceError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ERC20InsufficientBalance(address sender, uint256 balance, uint256 needed)
func (fragileToken *FragileToken) UnpackERC20InsufficientBalanceError(raw []byte) (*FragileTokenERC20InsufficientBalance, error) {
	out := new(FragileTokenERC20InsufficientBalance)
	if err := fragileToken.abi.UnpackIntoInterface(out, "ERC20InsufficientBalance", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// FragileTokenERC20InvalidApprover represents a ERC20InvalidApprover error raised by the FragileToken contract.
type FragileTokenERC20InvalidApprover struct {
	Approver common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ERC20InvalidApprover(address approver)
func FragileTokenERC20InvalidApproverErrorID() common.Hash {
	return common.HexToHash("0xe602df05cc75712490294c6c104ab7c17f4030363910a7a2626411c6d3118847")
}

// UnpackERC20InvalidApproverError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ERC20InvalidApprover(address approver)
func (fragileToken *FragileToken) UnpackERC20InvalidApproverError(raw []byte) (*FragileTokenERC20InvalidApprover, error) {
	out := new(FragileTokenERC20InvalidApprover)
	if err := fragileToken.abi.UnpackIntoInterface(out, "ERC20InvalidApprover", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// FragileTokenERC20InvalidReceiver represents a ERC20InvalidReceiver error raised by the FragileToken contract.
type FragileTokenERC20InvalidReceiver struct {
	Receiver common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ERC20InvalidReceiver(address receiver)
func FragileTokenERC20InvalidReceiverErrorID() common.Hash {
	return common.HexToHash("0xec442f055133b72f3b2f9f0bb351c406b178527de2040a7d1feb4e058771f613")
}

// UnpackERC20InvalidReceiverError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ERC20InvalidReceiver(address receiver)
func (fragileToken *FragileToken) UnpackERC20InvalidReceiverError(raw []byte) (*FragileTokenERC20InvalidReceiver, error) {
	out := new(FragileTokenERC20InvalidReceiver)
	if err := fragileToken.abi.UnpackIntoInterface(out, "ERC20InvalidReceiver", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// FragileTokenERC20InvalidSender represents a ERC20InvalidSender error raised by the FragileToken contract.
type FragileTokenERC20InvalidSender struct {
	Sender common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ERC20InvalidSender(address sender)
func FragileTokenERC20InvalidSenderErrorID() common.Hash {
	return common.HexToHash("0x96c6fd1edd0cd6ef7ff0ecc0facdf53148dc0048b57fe58af65755250a7a96bd")
}

// UnpackERC20InvalidSenderError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ERC20InvalidSender(address sender)
func (fragileToken *FragileToken) UnpackERC20InvalidSenderError(raw []byte) (*FragileTokenERC20InvalidSender, error) {
	out := new(FragileTokenERC20InvalidSender)
	if err := fragileToken.abi.UnpackIntoInterface(out, "ERC20InvalidSender", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// FragileTokenERC20InvalidSpender represents a ERC20InvalidSpender error raised by the FragileToken contract.
type FragileTokenERC20InvalidSpender struct {
	Spender common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ERC20InvalidSpender(address spender)
func FragileTokenERC20InvalidSpenderErrorID() common.Hash {
	return common.HexToHash("0x94280d62c347d8d9f4d59a76ea321452406db88df38e0c9da304f58b57b373a2")
}

// UnpackERC20InvalidSpenderError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ERC20InvalidSpender(address spender)
func (fragileToken *FragileToken) UnpackERC20InvalidSpenderError(raw []byte) (*FragileTokenERC20InvalidSpender, error) {
	out := new(FragileTokenERC20InvalidSpender)
	if err := fragileToken.abi.UnpackIntoInterface(out, "ERC20InvalidSpender", raw); err != nil {
		return nil, err
	}
	return out, nil
}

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
