// Code generated via abigen V2 - DO NOT EDIT.
// This file is a generated binding and any manual changes will be lost.

package contracts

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

// Bridge2DepositWithPermit is an auto generated low-level Go binding around an user-defined struct.
type Bridge2DepositWithPermit struct {
	User      common.Address
	Usd       uint64
	Deadline  uint64
	Signature Bridge2Signature
}

// Bridge2Signature is an auto generated low-level Go binding around an user-defined struct.
type Bridge2Signature struct {
	R *big.Int
	S *big.Int
	V uint8
}

// OneInchRouterSwapDescription is an auto generated low-level Go binding around an user-defined struct.
type OneInchRouterSwapDescription struct {
	SrcToken        common.Address
	DstToken        common.Address
	SrcReceiver     common.Address
	DstReceiver     common.Address
	Amount          *big.Int
	MinReturnAmount *big.Int
	Flags           *big.Int
}

// UniswapFacadeExactInputParams is an auto generated low-level Go binding around an user-defined struct.
type UniswapFacadeExactInputParams struct {
	Path             []byte
	Recipient        common.Address
	AmountIn         *big.Int
	AmountOutMinimum *big.Int
}

// UniswapFacadeExactInputSingleParams is an auto generated low-level Go binding around an user-defined struct.
type UniswapFacadeExactInputSingleParams struct {
	TokenIn           common.Address
	TokenOut          common.Address
	Fee               *big.Int
	Recipient         common.Address
	AmountIn          *big.Int
	AmountOutMinimum  *big.Int
	SqrtPriceLimitX96 *big.Int
}

// UniswapFacadeQuoteExactInputSingleParams is an auto generated low-level Go binding around an user-defined struct.
type UniswapFacadeQuoteExactInputSingleParams struct {
	TokenIn           common.Address
	TokenOut          common.Address
	AmountIn          *big.Int
	Fee               *big.Int
	SqrtPriceLimitX96 *big.Int
}

// Bridge2MetaData contains all meta data concerning the Bridge2 contract.
var Bridge2MetaData = bind.MetaData{
	ABI: "[{\"inputs\":[{\"internalType\":\"contractToken\",\"name\":\"usdc\",\"type\":\"address\"}],\"stateMutability\":\"nonpayable\",\"type\":\"constructor\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":false,\"internalType\":\"address\",\"name\":\"user\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint64\",\"name\":\"usd\",\"type\":\"uint64\"},{\"indexed\":false,\"internalType\":\"uint32\",\"name\":\"errorCode\",\"type\":\"uint32\"}],\"name\":\"FailedPermitDeposit\",\"type\":\"event\"},{\"inputs\":[{\"components\":[{\"internalType\":\"address\",\"name\":\"user\",\"type\":\"address\"},{\"internalType\":\"uint64\",\"name\":\"usd\",\"type\":\"uint64\"},{\"internalType\":\"uint64\",\"name\":\"deadline\",\"type\":\"uint64\"},{\"components\":[{\"internalType\":\"uint256\",\"name\":\"r\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"s\",\"type\":\"uint256\"},{\"internalType\":\"uint8\",\"name\":\"v\",\"type\":\"uint8\"}],\"internalType\":\"structBridge2.Signature\",\"name\":\"signature\",\"type\":\"tuple\"}],\"internalType\":\"structBridge2.DepositWithPermit[]\",\"name\":\"deposits\",\"type\":\"tuple[]\"}],\"name\":\"batchedDepositWithPermit\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"usdcToken\",\"outputs\":[{\"internalType\":\"contractToken\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"}]",
	ID:  "c5dcd275845126d9112c1904db48393d92",
	Bin: "0x60a034606d57601f61049138819003918201601f19168301916001600160401b03831184841017607157808492602094604052833981010312606d57516001600160a01b0381168103606d5760805260405161040b9081610086823960805181818161019001526102050152f35b5f80fd5b634e487b7160e01b5f52604160045260245ffdfe6080806040526004361015610012575f80fd5b5f3560e01c90816311eac8551461017e575063b30b5bce14610032575f80fd5b346101645760203660031901126101645760043567ffffffffffffffff811161016457366023820112156101645780600401359067ffffffffffffffff82116101645736602460c0840283010111610164575f5b8281101561017c5760c081028201906023198236030160c0811261016457604051906080820182811067ffffffffffffffff821117610168576040526024840135906001600160a01b03821682036101645760609183526100e9604486016101e1565b60208401526100fa606486016101e1565b6040840152605f1901126101645760405192606084019084821067ffffffffffffffff8311176101685760c4916040526084810135855260a4810135602086015201359060ff82168203610164578361015e926040600196015260608201526101f6565b01610086565b5f80fd5b634e487b7160e01b5f52604160045260245ffd5b005b34610164575f366003190112610164577f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03168152602090f35b90601f8019910116810190811067ffffffffffffffff82111761016857604052565b359067ffffffffffffffff8216820361016457565b60608101519060018060a01b037f000000000000000000000000000000000000000000000000000000000000000016908051915f92602083019467ffffffffffffffff8651169067ffffffffffffffff60408601511660ff604083015116906020835193015193863b156101645760405163d505accf60e01b81526001600160a01b03909616600487015230602487015260448601526064850152608484015260a483015260c48201525f8160e48183865af190816103e9575b506103065750519151604080516001600160a01b03909416845267ffffffffffffffff90911660208401528201527fa2dc875d1f90a167d873c30143e7631eb311ea851e74c8c4e9b92c80efeba48990606090a1565b815184516040516323b872dd60e01b81526001600160a01b03909216600483015230602483015267ffffffffffffffff166044820152919291906020908290606490829086905af190816103b1575b506103ac577fa2dc875d1f90a167d873c30143e7631eb311ea851e74c8c4e9b92c80efeba4899267ffffffffffffffff60609360018060a01b039051169151169060405192508252602082015260016040820152a1565b505050565b6020813d6020116103e1575b816103ca602093836101bf565b810103126103dd57518015158114610355575b8280fd5b3d91506103bd565b6103f69194505f906101bf565b5f925f6102b056fea164736f6c6343000825000a",
}

// Bridge2 is an auto generated Go binding around an Ethereum contract.
type Bridge2 struct {
	abi abi.ABI
}

// GetABI returns the ABI associated with this contract binding.
func (c *Bridge2) GetABI() abi.ABI {
	return c.abi
}

// NewBridge2 creates a new instance of Bridge2.
func NewBridge2() *Bridge2 {
	parsed, err := Bridge2MetaData.ParseABI()
	if err != nil {
		panic(errors.New("invalid ABI: " + err.Error()))
	}
	return &Bridge2{abi: *parsed}
}

// Instance creates a wrapper for a deployed contract instance at the given address.
// Use this to create the instance object passed to abigen v2 library functions Call, Transact, etc.
func (c *Bridge2) Instance(backend bind.ContractBackend, addr common.Address) *bind.BoundContract {
	return bind.NewBoundContract(addr, c.abi, backend, backend, backend)
}

// PackConstructor is the Go binding used to pack the parameters required for
// contract deployment.
//
// Solidity: constructor(address usdc) returns()
func (bridge2 *Bridge2) PackConstructor(usdc common.Address) []byte {
	enc, err := bridge2.abi.Pack("", usdc)
	if err != nil {
		panic(err)
	}
	return enc
}

// PackBatchedDepositWithPermit is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xb30b5bce.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function batchedDepositWithPermit((address,uint64,uint64,(uint256,uint256,uint8))[] deposits) returns()
func (bridge2 *Bridge2) PackBatchedDepositWithPermit(deposits []Bridge2DepositWithPermit) []byte {
	enc, err := bridge2.abi.Pack("batchedDepositWithPermit", deposits)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackBatchedDepositWithPermit is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xb30b5bce.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function batchedDepositWithPermit((address,uint64,uint64,(uint256,uint256,uint8))[] deposits) returns()
func (bridge2 *Bridge2) TryPackBatchedDepositWithPermit(deposits []Bridge2DepositWithPermit) ([]byte, error) {
	return bridge2.abi.Pack("batchedDepositWithPermit", deposits)
}

// PackUsdcToken is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x11eac855.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function usdcToken() view returns(address)
func (bridge2 *Bridge2) PackUsdcToken() []byte {
	enc, err := bridge2.abi.Pack("usdcToken")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackUsdcToken is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x11eac855.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function usdcToken() view returns(address)
func (bridge2 *Bridge2) TryPackUsdcToken() ([]byte, error) {
	return bridge2.abi.Pack("usdcToken")
}

// UnpackUsdcToken is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x11eac855.
//
// Solidity: function usdcToken() view returns(address)
func (bridge2 *Bridge2) UnpackUsdcToken(data []byte) (common.Address, error) {
	out, err := bridge2.abi.Unpack("usdcToken", data)
	if err != nil {
		return *new(common.Address), err
	}
	out0 := *abi.ConvertType(out[0], new(common.Address)).(*common.Address)
	return out0, nil
}

// Bridge2FailedPermitDeposit represents a FailedPermitDeposit event raised by the Bridge2 contract.
type Bridge2FailedPermitDeposit struct {
	User      common.Address
	Usd       uint64
	ErrorCode uint32
	Raw       *types.Log // Blockchain specific contextual infos
}

const Bridge2FailedPermitDepositEventName = "FailedPermitDeposit"

// ContractEventName returns the user-defined event name.
func (Bridge2FailedPermitDeposit) ContractEventName() string {
	return Bridge2FailedPermitDepositEventName
}

// UnpackFailedPermitDepositEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event FailedPermitDeposit(address user, uint64 usd, uint32 errorCode)
func (bridge2 *Bridge2) UnpackFailedPermitDepositEvent(log *types.Log) (*Bridge2FailedPermitDeposit, error) {
	event := "FailedPermitDeposit"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != bridge2.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(Bridge2FailedPermitDeposit)
	if len(log.Data) > 0 {
		if err := bridge2.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range bridge2.abi.Events[event].Inputs {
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

// CctpForwarderMetaData contains all meta data concerning the CctpForwarder contract.
var CctpForwarderMetaData = bind.MetaData{
	ABI: "[{\"inputs\":[{\"internalType\":\"contractMessageTransmitter\",\"name\":\"messageTransmitter_\",\"type\":\"address\"}],\"stateMutability\":\"nonpayable\",\"type\":\"constructor\"},{\"inputs\":[],\"name\":\"messageTransmitter\",\"outputs\":[{\"internalType\":\"contractMessageTransmitter\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"message\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"attestation\",\"type\":\"bytes\"}],\"name\":\"mintAndForward\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"}]",
	ID:  "aaf608db07d8b92f513537ed90f1988a01",
	Bin: "0x60a034606c57601f61028c38819003918201601f19168301916001600160401b03831184841017607057808492602094604052833981010312606c57516001600160a01b0381168103606c576080526040516102079081610085823960805181818160c8015261017d0152f35b5f80fd5b634e487b7160e01b5f52604160045260245ffdfe6080806040526004361015610012575f80fd5b5f3560e01c9081637b04c1811461016b575063824b225014610032575f80fd5b346101415760403660031901126101415760043567ffffffffffffffff8111610141576100639036906004016101ac565b906024359067ffffffffffffffff8211610141576100b1926100c361008e60209436906004016101ac565b6040519687958695630afd9fa560e31b87526040600488015260448701916101da565b848103600319016024860152916101da565b03815f7f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03165af18015610160576100fe57005b60203d602011610159575b601f8101601f1916820167ffffffffffffffff8111838210176101455760209183916040528101031261014157518015150361014157005b5f80fd5b634e487b7160e01b5f52604160045260245ffd5b503d610109565b6040513d5f823e3d90fd5b34610141575f366003190112610141577f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03168152602090f35b9181601f840112156101415782359167ffffffffffffffff8311610141576020838186019501011161014157565b908060209392818452848401375f828201840152601f01601f191601019056fea164736f6c6343000825000a",
}

// CctpForwarder is an auto generated Go binding around an Ethereum contract.
type CctpForwarder struct {
	abi abi.ABI
}

// GetABI returns the ABI associated with this contract binding.
func (c *CctpForwarder) GetABI() abi.ABI {
	return c.abi
}

// NewCctpForwarder creates a new instance of CctpForwarder.
func NewCctpForwarder() *CctpForwarder {
	parsed, err := CctpForwarderMetaData.ParseABI()
	if err != nil {
		panic(errors.New("invalid ABI: " + err.Error()))
	}
	return &CctpForwarder{abi: *parsed}
}

// Instance creates a wrapper for a deployed contract instance at the given address.
// Use this to create the instance object passed to abigen v2 library functions Call, Transact, etc.
func (c *CctpForwarder) Instance(backend bind.ContractBackend, addr common.Address) *bind.BoundContract {
	return bind.NewBoundContract(addr, c.abi, backend, backend, backend)
}

// PackConstructor is the Go binding used to pack the parameters required for
// contract deployment.
//
// Solidity: constructor(address messageTransmitter_) returns()
func (cctpForwarder *CctpForwarder) PackConstructor(messageTransmitter_ common.Address) []byte {
	enc, err := cctpForwarder.abi.Pack("", messageTransmitter_)
	if err != nil {
		panic(err)
	}
	return enc
}

// PackMessageTransmitter is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x7b04c181.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function messageTransmitter() view returns(address)
func (cctpForwarder *CctpForwarder) PackMessageTransmitter() []byte {
	enc, err := cctpForwarder.abi.Pack("messageTransmitter")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackMessageTransmitter is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x7b04c181.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function messageTransmitter() view returns(address)
func (cctpForwarder *CctpForwarder) TryPackMessageTransmitter() ([]byte, error) {
	return cctpForwarder.abi.Pack("messageTransmitter")
}

// UnpackMessageTransmitter is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x7b04c181.
//
// Solidity: function messageTransmitter() view returns(address)
func (cctpForwarder *CctpForwarder) UnpackMessageTransmitter(data []byte) (common.Address, error) {
	out, err := cctpForwarder.abi.Unpack("messageTransmitter", data)
	if err != nil {
		return *new(common.Address), err
	}
	out0 := *abi.ConvertType(out[0], new(common.Address)).(*common.Address)
	return out0, nil
}

// PackMintAndForward is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x824b2250.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function mintAndForward(bytes message, bytes attestation) returns()
func (cctpForwarder *CctpForwarder) PackMintAndForward(message []byte, attestation []byte) []byte {
	enc, err := cctpForwarder.abi.Pack("mintAndForward", message, attestation)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackMintAndForward is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x824b2250.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function mintAndForward(bytes message, bytes attestation) returns()
func (cctpForwarder *CctpForwarder) TryPackMintAndForward(message []byte, attestation []byte) ([]byte, error) {
	return cctpForwarder.abi.Pack("mintAndForward", message, attestation)
}

// FeedMetaData contains all meta data concerning the Feed contract.
var FeedMetaData = bind.MetaData{
	ABI: "[{\"inputs\":[{\"internalType\":\"string\",\"name\":\"description_\",\"type\":\"string\"},{\"internalType\":\"uint8\",\"name\":\"decimals_\",\"type\":\"uint8\"}],\"stateMutability\":\"nonpayable\",\"type\":\"constructor\"},{\"inputs\":[],\"name\":\"Broken\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"decimals\",\"outputs\":[{\"internalType\":\"uint8\",\"name\":\"\",\"type\":\"uint8\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"description\",\"outputs\":[{\"internalType\":\"string\",\"name\":\"\",\"type\":\"string\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"latestRoundData\",\"outputs\":[{\"internalType\":\"uint80\",\"name\":\"roundId\",\"type\":\"uint80\"},{\"internalType\":\"int256\",\"name\":\"answer\",\"type\":\"int256\"},{\"internalType\":\"uint256\",\"name\":\"startedAt\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"updatedAt\",\"type\":\"uint256\"},{\"internalType\":\"uint80\",\"name\":\"answeredInRound\",\"type\":\"uint80\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"int256\",\"name\":\"answer\",\"type\":\"int256\"},{\"internalType\":\"uint64\",\"name\":\"startedAt\",\"type\":\"uint64\"},{\"internalType\":\"uint64\",\"name\":\"updatedAt\",\"type\":\"uint64\"}],\"name\":\"set\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bool\",\"name\":\"broken_\",\"type\":\"bool\"}],\"name\":\"setBroken\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"}]",
	ID:  "6655be00021d11abb978fee46e1ffbfee4",
	Bin: "0x60a06040523461021a57610586803803806100198161021e565b92833981019060408183031261021a5780516001600160401b03811161021a5781019082601f8301121561021a5781516001600160401b0381116102065761006a601f8201601f191660200161021e565b938185526020828501011161021a576020815f92828096018388015e85010152015160ff8116810361021a5781516001600160401b038111610206575f54600181811c911680156101fc575b60208210146101e857601f811161017b575b50602092601f821160011461011c57928192935f92610111575b50508160011b915f199060031b1c1916175f555b60805260405161034290816102448239608051816102520152f35b015190505f806100e2565b601f198216935f8052805f20915f5b868110610163575083600195961061014b575b505050811b015f556100f6565b01515f1960f88460031b161c191690555f808061013e565b9192602060018192868501518155019401920161012b565b818111156100c8575f8052601f820160051c7f290decd9548b62a8d60345a988386fc84ba6bc95484008f6362f93160ef3e563602084106101e0575b81601f9101920160051c03905f5b8281106101d35750506100c8565b5f828201556001016101c5565b5f91506101b7565b634e487b7160e01b5f52602260045260245ffd5b90607f16906100b6565b634e487b7160e01b5f52604160045260245ffd5b5f80fd5b6040519190601f01601f191682016001600160401b038111838210176102065760405256fe60806040526004361015610011575f80fd5b5f3560e01c8063038eb35614610276578063313ce567146102395780637284e4161461010257806386de9e4f146100c55763feaf968c14610050575f80fd5b346100c1575f3660031901126100c15760025460ff8160d01c166100b2578069ffffffffffffffffffff60a0921667ffffffffffffffff60015492604051938385526020850152818160501c16604085015260901c1660608301526080820152f35b630270c61d60e31b5f5260045ffd5b5f80fd5b346100c15760203660031901126100c1576004358015158091036100c1576002805460ff60d01b191660d09290921b60ff60d01b16919091179055005b346100c1575f3660031901126100c1576040515f5f54908160011c6001831692831561022f575b60208210841461021b57818552602085019390811561020257506001146101ae575b50829003601f01601f191682019167ffffffffffffffff83118184101761019a576040918391828452602083525180918160208501528484015e5f828201840152601f01601f19168101030190f35b634e487b7160e01b5f52604160045260245ffd5b90505f80527f290decd9548b62a8d60345a988386fc84ba6bc95484008f6362f93160ef3e5635f905b8282106101ec5750602091508301018361014b565b60018160209254838589010152019101906101d7565b60ff1916845250151560051b830160200190508361014b565b634e487b7160e01b5f52602260045260245ffd5b90607f1690610129565b346100c1575f3660031901126100c157602060405160ff7f0000000000000000000000000000000000000000000000000000000000000000168152f35b346100c15760603660031901126100c15760243567ffffffffffffffff811681036100c1576044359067ffffffffffffffff821682036100c15760025469ffffffffffffffffffff81169269ffffffffffffffffffff841461032157600169ffffffffffffffffffff91600435825567ffffffffffffffff60901b9060901b169401169065ffffffffffff60d01b16179067ffffffffffffffff60501b9060501b1617176002555f80f35b634e487b7160e01b5f52601160045260245ffdfea164736f6c6343000825000a",
}

// Feed is an auto generated Go binding around an Ethereum contract.
type Feed struct {
	abi abi.ABI
}

// GetABI returns the ABI associated with this contract binding.
func (c *Feed) GetABI() abi.ABI {
	return c.abi
}

// NewFeed creates a new instance of Feed.
func NewFeed() *Feed {
	parsed, err := FeedMetaData.ParseABI()
	if err != nil {
		panic(errors.New("invalid ABI: " + err.Error()))
	}
	return &Feed{abi: *parsed}
}

// Instance creates a wrapper for a deployed contract instance at the given address.
// Use this to create the instance object passed to abigen v2 library functions Call, Transact, etc.
func (c *Feed) Instance(backend bind.ContractBackend, addr common.Address) *bind.BoundContract {
	return bind.NewBoundContract(addr, c.abi, backend, backend, backend)
}

// PackConstructor is the Go binding used to pack the parameters required for
// contract deployment.
//
// Solidity: constructor(string description_, uint8 decimals_) returns()
func (feed *Feed) PackConstructor(description_ string, decimals_ uint8) []byte {
	enc, err := feed.abi.Pack("", description_, decimals_)
	if err != nil {
		panic(err)
	}
	return enc
}

// PackDecimals is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x313ce567.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function decimals() view returns(uint8)
func (feed *Feed) PackDecimals() []byte {
	enc, err := feed.abi.Pack("decimals")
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
func (feed *Feed) TryPackDecimals() ([]byte, error) {
	return feed.abi.Pack("decimals")
}

// UnpackDecimals is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x313ce567.
//
// Solidity: function decimals() view returns(uint8)
func (feed *Feed) UnpackDecimals(data []byte) (uint8, error) {
	out, err := feed.abi.Unpack("decimals", data)
	if err != nil {
		return *new(uint8), err
	}
	out0 := *abi.ConvertType(out[0], new(uint8)).(*uint8)
	return out0, nil
}

// PackDescription is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x7284e416.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function description() view returns(string)
func (feed *Feed) PackDescription() []byte {
	enc, err := feed.abi.Pack("description")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackDescription is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x7284e416.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function description() view returns(string)
func (feed *Feed) TryPackDescription() ([]byte, error) {
	return feed.abi.Pack("description")
}

// UnpackDescription is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x7284e416.
//
// Solidity: function description() view returns(string)
func (feed *Feed) UnpackDescription(data []byte) (string, error) {
	out, err := feed.abi.Unpack("description", data)
	if err != nil {
		return *new(string), err
	}
	out0 := *abi.ConvertType(out[0], new(string)).(*string)
	return out0, nil
}

// PackLatestRoundData is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xfeaf968c.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function latestRoundData() view returns(uint80 roundId, int256 answer, uint256 startedAt, uint256 updatedAt, uint80 answeredInRound)
func (feed *Feed) PackLatestRoundData() []byte {
	enc, err := feed.abi.Pack("latestRoundData")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackLatestRoundData is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xfeaf968c.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function latestRoundData() view returns(uint80 roundId, int256 answer, uint256 startedAt, uint256 updatedAt, uint80 answeredInRound)
func (feed *Feed) TryPackLatestRoundData() ([]byte, error) {
	return feed.abi.Pack("latestRoundData")
}

// LatestRoundDataOutput serves as a container for the return parameters of contract
// method LatestRoundData.
type LatestRoundDataOutput struct {
	RoundId         *big.Int
	Answer          *big.Int
	StartedAt       *big.Int
	UpdatedAt       *big.Int
	AnsweredInRound *big.Int
}

// UnpackLatestRoundData is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xfeaf968c.
//
// Solidity: function latestRoundData() view returns(uint80 roundId, int256 answer, uint256 startedAt, uint256 updatedAt, uint80 answeredInRound)
func (feed *Feed) UnpackLatestRoundData(data []byte) (LatestRoundDataOutput, error) {
	out, err := feed.abi.Unpack("latestRoundData", data)
	outstruct := new(LatestRoundDataOutput)
	if err != nil {
		return *outstruct, err
	}
	outstruct.RoundId = abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	outstruct.Answer = abi.ConvertType(out[1], new(big.Int)).(*big.Int)
	outstruct.StartedAt = abi.ConvertType(out[2], new(big.Int)).(*big.Int)
	outstruct.UpdatedAt = abi.ConvertType(out[3], new(big.Int)).(*big.Int)
	outstruct.AnsweredInRound = abi.ConvertType(out[4], new(big.Int)).(*big.Int)
	return *outstruct, nil
}

// PackSet is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x038eb356.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function set(int256 answer, uint64 startedAt, uint64 updatedAt) returns()
func (feed *Feed) PackSet(answer *big.Int, startedAt uint64, updatedAt uint64) []byte {
	enc, err := feed.abi.Pack("set", answer, startedAt, updatedAt)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackSet is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x038eb356.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function set(int256 answer, uint64 startedAt, uint64 updatedAt) returns()
func (feed *Feed) TryPackSet(answer *big.Int, startedAt uint64, updatedAt uint64) ([]byte, error) {
	return feed.abi.Pack("set", answer, startedAt, updatedAt)
}

// PackSetBroken is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x86de9e4f.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function setBroken(bool broken_) returns()
func (feed *Feed) PackSetBroken(broken bool) []byte {
	enc, err := feed.abi.Pack("setBroken", broken)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackSetBroken is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x86de9e4f.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function setBroken(bool broken_) returns()
func (feed *Feed) TryPackSetBroken(broken bool) ([]byte, error) {
	return feed.abi.Pack("setBroken", broken)
}

// UnpackError attempts to decode the provided error data using user-defined
// error definitions.
func (feed *Feed) UnpackError(raw []byte) (any, error) {
	if bytes.Equal(raw[:4], feed.abi.Errors["Broken"].ID.Bytes()[:4]) {
		return feed.UnpackBrokenError(raw[4:])
	}
	return nil, errors.New("Unknown error")
}

// FeedBroken represents a Broken error raised by the Feed contract.
type FeedBroken struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error Broken()
func FeedBrokenErrorID() common.Hash {
	return common.HexToHash("0x138630e84dc58a3df7e8adf7bd6df4804235736dadea15206ce5a9494b881097")
}

// UnpackBrokenError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error Broken()
func (feed *Feed) UnpackBrokenError(raw []byte) (*FeedBroken, error) {
	out := new(FeedBroken)
	if err := feed.abi.UnpackIntoInterface(out, "Broken", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// MessageTransmitterMetaData contains all meta data concerning the MessageTransmitter contract.
var MessageTransmitterMetaData = bind.MetaData{
	ABI: "[{\"inputs\":[{\"internalType\":\"address\",\"name\":\"attester_\",\"type\":\"address\"}],\"stateMutability\":\"nonpayable\",\"type\":\"constructor\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"message\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"attestation\",\"type\":\"bytes\"}],\"name\":\"receiveMessage\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"nonce\",\"type\":\"bytes32\"}],\"name\":\"usedNonces\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"used\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"}]",
	ID:  "b8d260ed89dd587a35fa214272f2a4effd",
	Bin: "0x60a034606657601f61044c38819003918201601f19168301916001600160401b03831184841017606a57808492602094604052833981010312606657516001600160a01b03811681036066576080526040516103cd908161007f82396080518161016e0152f35b5f80fd5b634e487b7160e01b5f52604160045260245ffdfe6080806040526004361015610012575f80fd5b5f3560e01c90816357ecfd281461005f575063feb6172414610032575f80fd5b3461005b57602036600319011261005b576004355f525f602052602060405f2054604051908152f35b5f80fd5b3461005b57604036600319011261005b5760043567ffffffffffffffff811161005b57610090903690600401610392565b9160243567ffffffffffffffff811161005b576100b1903690600401610392565b9160418303610350575067ffffffffffffffff841161033c57604051601f8501601f19908116603f0116810167ffffffffffffffff81118282101761033c576040528481526020810190368686011161005b57858583375f60208783010152519020918060401015610328578060201161005b5781359060401161005b576020925f92608092604086830135928151948552013560f81c868401526040830152606082015282805260015afa1561031d575f516001600160a01b037f000000000000000000000000000000000000000000000000000000000000000081169116036102d85781608c1161005b57606c81013533036102935781602c1161005b57600c81013591825f525f60205260405f2054610259576101781161005b576101580135801590811561024f575b50156101fc575f525f602052600160405f2055602060405160018152f35b60405162461bcd60e51b815260206004820152602560248201527f4d657373616765206578706972656420616e64206d7573742062652072652d736044820152641a59db995960da1b6064820152608490fd5b90504310826101de565b60405162461bcd60e51b8152602060048201526012602482015271139bdb98d948185b1c9958591e481d5cd95960721b6044820152606490fd5b60405162461bcd60e51b815260206004820152601a60248201527f496e76616c69642063616c6c657220666f72206d6573736167650000000000006044820152606490fd5b60405162461bcd60e51b815260206004820152601f60248201527f496e76616c6964207369676e61747572653a206e6f74206174746573746572006044820152606490fd5b6040513d5f823e3d90fd5b634e487b7160e01b5f52603260045260245ffd5b634e487b7160e01b5f52604160045260245ffd5b62461bcd60e51b815260206004820152601a60248201527f496e76616c6964206174746573746174696f6e206c656e6774680000000000006044820152606490fd5b9181601f8401121561005b5782359167ffffffffffffffff831161005b576020838186019501011161005b5756fea164736f6c6343000825000a",
}

// MessageTransmitter is an auto generated Go binding around an Ethereum contract.
type MessageTransmitter struct {
	abi abi.ABI
}

// GetABI returns the ABI associated with this contract binding.
func (c *MessageTransmitter) GetABI() abi.ABI {
	return c.abi
}

// NewMessageTransmitter creates a new instance of MessageTransmitter.
func NewMessageTransmitter() *MessageTransmitter {
	parsed, err := MessageTransmitterMetaData.ParseABI()
	if err != nil {
		panic(errors.New("invalid ABI: " + err.Error()))
	}
	return &MessageTransmitter{abi: *parsed}
}

// Instance creates a wrapper for a deployed contract instance at the given address.
// Use this to create the instance object passed to abigen v2 library functions Call, Transact, etc.
func (c *MessageTransmitter) Instance(backend bind.ContractBackend, addr common.Address) *bind.BoundContract {
	return bind.NewBoundContract(addr, c.abi, backend, backend, backend)
}

// PackConstructor is the Go binding used to pack the parameters required for
// contract deployment.
//
// Solidity: constructor(address attester_) returns()
func (messageTransmitter *MessageTransmitter) PackConstructor(attester_ common.Address) []byte {
	enc, err := messageTransmitter.abi.Pack("", attester_)
	if err != nil {
		panic(err)
	}
	return enc
}

// PackReceiveMessage is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x57ecfd28.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function receiveMessage(bytes message, bytes attestation) returns(bool)
func (messageTransmitter *MessageTransmitter) PackReceiveMessage(message []byte, attestation []byte) []byte {
	enc, err := messageTransmitter.abi.Pack("receiveMessage", message, attestation)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackReceiveMessage is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x57ecfd28.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function receiveMessage(bytes message, bytes attestation) returns(bool)
func (messageTransmitter *MessageTransmitter) TryPackReceiveMessage(message []byte, attestation []byte) ([]byte, error) {
	return messageTransmitter.abi.Pack("receiveMessage", message, attestation)
}

// UnpackReceiveMessage is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x57ecfd28.
//
// Solidity: function receiveMessage(bytes message, bytes attestation) returns(bool)
func (messageTransmitter *MessageTransmitter) UnpackReceiveMessage(data []byte) (bool, error) {
	out, err := messageTransmitter.abi.Unpack("receiveMessage", data)
	if err != nil {
		return *new(bool), err
	}
	out0 := *abi.ConvertType(out[0], new(bool)).(*bool)
	return out0, nil
}

// PackUsedNonces is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xfeb61724.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function usedNonces(bytes32 nonce) view returns(uint256 used)
func (messageTransmitter *MessageTransmitter) PackUsedNonces(nonce [32]byte) []byte {
	enc, err := messageTransmitter.abi.Pack("usedNonces", nonce)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackUsedNonces is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xfeb61724.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function usedNonces(bytes32 nonce) view returns(uint256 used)
func (messageTransmitter *MessageTransmitter) TryPackUsedNonces(nonce [32]byte) ([]byte, error) {
	return messageTransmitter.abi.Pack("usedNonces", nonce)
}

// UnpackUsedNonces is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xfeb61724.
//
// Solidity: function usedNonces(bytes32 nonce) view returns(uint256 used)
func (messageTransmitter *MessageTransmitter) UnpackUsedNonces(data []byte) (*big.Int, error) {
	out, err := messageTransmitter.abi.Unpack("usedNonces", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// OneInchExecutorMetaData contains all meta data concerning the OneInchExecutor contract.
var OneInchExecutorMetaData = bind.MetaData{
	ABI: "[{\"inputs\":[{\"internalType\":\"contractPool\",\"name\":\"pool_\",\"type\":\"address\"}],\"stateMutability\":\"nonpayable\",\"type\":\"constructor\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"srcToken\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"dstToken\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"amount\",\"type\":\"uint256\"},{\"internalType\":\"bytes\",\"name\":\"route\",\"type\":\"bytes\"}],\"name\":\"execute\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"returned\",\"type\":\"uint256\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"pool\",\"outputs\":[{\"internalType\":\"contractPool\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"}]",
	ID:  "a99f8dcba27ba689a30108d071a1fa5b01",
	Bin: "0x60a080604052346101ca576020816104ce803803809161001f82856101ce565b8339810103126101ca57516001600160a01b038116908181036101ca57608052604051631f209df760e11b8152602081600481855afa908115610153575f9160209183916101ad575b5060405163095ea7b360e01b8152600481018590528319602482015292839160449183916001600160a01b03165af1801561015357610190575b50604051637e062a3560e11b8152602081600481855afa8015610153575f92602092849261015e575b5060405163095ea7b360e01b815260048101919091528319602482015292839160449183916001600160a01b03165af1801561015357610124575b604051610291908161023d823960805181818160e2015261021f0152f35b6101459060203d60201161014c575b61013d81836101ce565b810190610224565b505f610106565b503d610133565b6040513d5f823e3d90fd5b604491925061018290843d8611610189575b61017a81836101ce565b810190610205565b91906100cb565b503d610170565b6101a89060203d60201161014c5761013d81836101ce565b6100a2565b6101c49150823d84116101895761017a81836101ce565b5f610068565b5f80fd5b601f909101601f19168101906001600160401b038211908210176101f157604052565b634e487b7160e01b5f52604160045260245ffd5b908160209103126101ca57516001600160a01b03811681036101ca5790565b908160209103126101ca575180151581036101ca579056fe6080806040526004361015610012575f80fd5b5f3560e01c90816316f0115b1461020d5750639aefaff814610032575f80fd5b346101ad5760803660031901126101ad576004356001600160a01b038116908190036101ad576024356001600160a01b03811691908290036101ad5760643567ffffffffffffffff81116101ad57366023820112156101ad57806004013567ffffffffffffffff81116101ad5781013660248201116101ad57602090829003126101ad57604051636d069a6760e01b8152600481019290925260448035602484015230908301526020826064815f7f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03165af19182156101b9575f926101d8575b5060240135612710039061271082116101c4578181029181830414901517156101c45760206127105f92049260446040518094819363a9059cbb60e01b83523360048401528760248401525af180156101b95761017d575b602082604051908152f35b6020813d6020116101b1575b816101966020938361024e565b810103126101ad5751801515036101ad575f610172565b5f80fd5b3d9150610189565b6040513d5f823e3d90fd5b634e487b7160e01b5f52601160045260245ffd5b9091506020813d602011610205575b816101f46020938361024e565b810103126101ad575190602461011a565b3d91506101e7565b346101ad575f3660031901126101ad577f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03168152602090f35b90601f8019910116810190811067ffffffffffffffff82111761027057604052565b634e487b7160e01b5f52604160045260245ffdfea164736f6c6343000825000a",
}

// OneInchExecutor is an auto generated Go binding around an Ethereum contract.
type OneInchExecutor struct {
	abi abi.ABI
}

// GetABI returns the ABI associated with this contract binding.
func (c *OneInchExecutor) GetABI() abi.ABI {
	return c.abi
}

// NewOneInchExecutor creates a new instance of OneInchExecutor.
func NewOneInchExecutor() *OneInchExecutor {
	parsed, err := OneInchExecutorMetaData.ParseABI()
	if err != nil {
		panic(errors.New("invalid ABI: " + err.Error()))
	}
	return &OneInchExecutor{abi: *parsed}
}

// Instance creates a wrapper for a deployed contract instance at the given address.
// Use this to create the instance object passed to abigen v2 library functions Call, Transact, etc.
func (c *OneInchExecutor) Instance(backend bind.ContractBackend, addr common.Address) *bind.BoundContract {
	return bind.NewBoundContract(addr, c.abi, backend, backend, backend)
}

// PackConstructor is the Go binding used to pack the parameters required for
// contract deployment.
//
// Solidity: constructor(address pool_) returns()
func (oneInchExecutor *OneInchExecutor) PackConstructor(pool_ common.Address) []byte {
	enc, err := oneInchExecutor.abi.Pack("", pool_)
	if err != nil {
		panic(err)
	}
	return enc
}

// PackExecute is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x9aefaff8.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function execute(address srcToken, address dstToken, uint256 amount, bytes route) returns(uint256 returned)
func (oneInchExecutor *OneInchExecutor) PackExecute(srcToken common.Address, dstToken common.Address, amount *big.Int, route []byte) []byte {
	enc, err := oneInchExecutor.abi.Pack("execute", srcToken, dstToken, amount, route)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackExecute is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x9aefaff8.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function execute(address srcToken, address dstToken, uint256 amount, bytes route) returns(uint256 returned)
func (oneInchExecutor *OneInchExecutor) TryPackExecute(srcToken common.Address, dstToken common.Address, amount *big.Int, route []byte) ([]byte, error) {
	return oneInchExecutor.abi.Pack("execute", srcToken, dstToken, amount, route)
}

// UnpackExecute is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x9aefaff8.
//
// Solidity: function execute(address srcToken, address dstToken, uint256 amount, bytes route) returns(uint256 returned)
func (oneInchExecutor *OneInchExecutor) UnpackExecute(data []byte) (*big.Int, error) {
	out, err := oneInchExecutor.abi.Unpack("execute", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackPool is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x16f0115b.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function pool() view returns(address)
func (oneInchExecutor *OneInchExecutor) PackPool() []byte {
	enc, err := oneInchExecutor.abi.Pack("pool")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackPool is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x16f0115b.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function pool() view returns(address)
func (oneInchExecutor *OneInchExecutor) TryPackPool() ([]byte, error) {
	return oneInchExecutor.abi.Pack("pool")
}

// UnpackPool is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x16f0115b.
//
// Solidity: function pool() view returns(address)
func (oneInchExecutor *OneInchExecutor) UnpackPool(data []byte) (common.Address, error) {
	out, err := oneInchExecutor.abi.Unpack("pool", data)
	if err != nil {
		return *new(common.Address), err
	}
	out0 := *abi.ConvertType(out[0], new(common.Address)).(*common.Address)
	return out0, nil
}

// OneInchRouterMetaData contains all meta data concerning the OneInchRouter contract.
var OneInchRouterMetaData = bind.MetaData{
	ABI: "[{\"inputs\":[],\"name\":\"InvalidMsgValue\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"result\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"minReturn\",\"type\":\"uint256\"}],\"name\":\"ReturnAmountIsNotEnough\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"SafeTransferFromFailed\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"ZeroMinReturn\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"contractOneInchExecutor\",\"name\":\"executor\",\"type\":\"address\"},{\"components\":[{\"internalType\":\"address\",\"name\":\"srcToken\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"dstToken\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"srcReceiver\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"dstReceiver\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"amount\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"minReturnAmount\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"flags\",\"type\":\"uint256\"}],\"internalType\":\"structOneInchRouter.SwapDescription\",\"name\":\"desc\",\"type\":\"tuple\"},{\"internalType\":\"bytes\",\"name\":\"data\",\"type\":\"bytes\"}],\"name\":\"swap\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"returnAmount\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"spentAmount\",\"type\":\"uint256\"}],\"stateMutability\":\"payable\",\"type\":\"function\"}]",
	ID:  "1687a01dec9fa34dc171e6b2bd1cf707e3",
	Bin: "0x60808060405234601557610385908161001a8239f35b5f80fdfe6080806040526004361015610012575f80fd5b5f3560e01c6307ed237914610025575f80fd5b6101203660031901126102a2576004356001600160a01b038116908190036102a25760e03660231901126102a257610104359067ffffffffffffffff82116102a257366023830112156102a25781600401359067ffffffffffffffff82116102a25736602483850101116102a25760c4359384156102da57346102cb576001600160a01b036100b26102e8565b6064356001600160a01b03811693929091168382036102a2576064835f81936020955060a435976323b872dd60e01b845233600485015260248401528760448401525af190816102ae575b506101115763f405907160e01b5f5260045ffd5b60209181935f60a46101216102e8565b6101296102fe565b938060246040519b8c998a98899663135df5ff60e31b885260018060a01b0316600488015260018060a01b03168387015260448601526080606486015282608486015201848401378181018301849052601f01601f191681010301925af1918215610246575f92610276575b50828210610260575f925060206001600160a01b036101b26102fe565b166001600160a01b036101c3610314565b16158514610251576044335b60405163a9059cbb60e01b81526001600160a01b039091166004820152602481018690529586928391905af192831561024657604093610217575b5082519182526020820152f35b6102389060203d60201161023f575b610230818361032a565b810190610360565b505f61020a565b503d610226565b6040513d5f823e3d90fd5b604461025b610314565b6101cf565b50630325276360e11b5f5260045260245260445ffd5b9091506020813d6020116102a6575b816102926020938361032a565b810103126102a25751905f610195565b5f80fd5b3d9150610285565b6102c69060203d60201161023f57610230818361032a565b6100fd565b631841b4e160e01b5f5260045ffd5b6298b77960e21b5f5260045ffd5b6024356001600160a01b03811681036102a25790565b6044356001600160a01b03811681036102a25790565b6084356001600160a01b03811681036102a25790565b90601f8019910116810190811067ffffffffffffffff82111761034c57604052565b634e487b7160e01b5f52604160045260245ffd5b908160209103126102a2575180151581036102a2579056fea164736f6c6343000825000a",
}

// OneInchRouter is an auto generated Go binding around an Ethereum contract.
type OneInchRouter struct {
	abi abi.ABI
}

// GetABI returns the ABI associated with this contract binding.
func (c *OneInchRouter) GetABI() abi.ABI {
	return c.abi
}

// NewOneInchRouter creates a new instance of OneInchRouter.
func NewOneInchRouter() *OneInchRouter {
	parsed, err := OneInchRouterMetaData.ParseABI()
	if err != nil {
		panic(errors.New("invalid ABI: " + err.Error()))
	}
	return &OneInchRouter{abi: *parsed}
}

// Instance creates a wrapper for a deployed contract instance at the given address.
// Use this to create the instance object passed to abigen v2 library functions Call, Transact, etc.
func (c *OneInchRouter) Instance(backend bind.ContractBackend, addr common.Address) *bind.BoundContract {
	return bind.NewBoundContract(addr, c.abi, backend, backend, backend)
}

// PackSwap is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x07ed2379.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function swap(address executor, (address,address,address,address,uint256,uint256,uint256) desc, bytes data) payable returns(uint256 returnAmount, uint256 spentAmount)
func (oneInchRouter *OneInchRouter) PackSwap(executor common.Address, desc OneInchRouterSwapDescription, data []byte) []byte {
	enc, err := oneInchRouter.abi.Pack("swap", executor, desc, data)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackSwap is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x07ed2379.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function swap(address executor, (address,address,address,address,uint256,uint256,uint256) desc, bytes data) payable returns(uint256 returnAmount, uint256 spentAmount)
func (oneInchRouter *OneInchRouter) TryPackSwap(executor common.Address, desc OneInchRouterSwapDescription, data []byte) ([]byte, error) {
	return oneInchRouter.abi.Pack("swap", executor, desc, data)
}

// SwapOutput serves as a container for the return parameters of contract
// method Swap.
type SwapOutput struct {
	ReturnAmount *big.Int
	SpentAmount  *big.Int
}

// UnpackSwap is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x07ed2379.
//
// Solidity: function swap(address executor, (address,address,address,address,uint256,uint256,uint256) desc, bytes data) payable returns(uint256 returnAmount, uint256 spentAmount)
func (oneInchRouter *OneInchRouter) UnpackSwap(data []byte) (SwapOutput, error) {
	out, err := oneInchRouter.abi.Unpack("swap", data)
	outstruct := new(SwapOutput)
	if err != nil {
		return *outstruct, err
	}
	outstruct.ReturnAmount = abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	outstruct.SpentAmount = abi.ConvertType(out[1], new(big.Int)).(*big.Int)
	return *outstruct, nil
}

// UnpackError attempts to decode the provided error data using user-defined
// error definitions.
func (oneInchRouter *OneInchRouter) UnpackError(raw []byte) (any, error) {
	if bytes.Equal(raw[:4], oneInchRouter.abi.Errors["InvalidMsgValue"].ID.Bytes()[:4]) {
		return oneInchRouter.UnpackInvalidMsgValueError(raw[4:])
	}
	if bytes.Equal(raw[:4], oneInchRouter.abi.Errors["ReturnAmountIsNotEnough"].ID.Bytes()[:4]) {
		return oneInchRouter.UnpackReturnAmountIsNotEnoughError(raw[4:])
	}
	if bytes.Equal(raw[:4], oneInchRouter.abi.Errors["SafeTransferFromFailed"].ID.Bytes()[:4]) {
		return oneInchRouter.UnpackSafeTransferFromFailedError(raw[4:])
	}
	if bytes.Equal(raw[:4], oneInchRouter.abi.Errors["ZeroMinReturn"].ID.Bytes()[:4]) {
		return oneInchRouter.UnpackZeroMinReturnError(raw[4:])
	}
	return nil, errors.New("Unknown error")
}

// OneInchRouterInvalidMsgValue represents a InvalidMsgValue error raised by the OneInchRouter contract.
type OneInchRouterInvalidMsgValue struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error InvalidMsgValue()
func OneInchRouterInvalidMsgValueErrorID() common.Hash {
	return common.HexToHash("0x1841b4e1b5bc2b6ee2d929f61c1a6d695028c1b47aa99b13e72b417bfaebc3cd")
}

// UnpackInvalidMsgValueError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error InvalidMsgValue()
func (oneInchRouter *OneInchRouter) UnpackInvalidMsgValueError(raw []byte) (*OneInchRouterInvalidMsgValue, error) {
	out := new(OneInchRouterInvalidMsgValue)
	if err := oneInchRouter.abi.UnpackIntoInterface(out, "InvalidMsgValue", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OneInchRouterReturnAmountIsNotEnough represents a ReturnAmountIsNotEnough error raised by the OneInchRouter contract.
type OneInchRouterReturnAmountIsNotEnough struct {
	Result    *big.Int
	MinReturn *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ReturnAmountIsNotEnough(uint256 result, uint256 minReturn)
func OneInchRouterReturnAmountIsNotEnoughErrorID() common.Hash {
	return common.HexToHash("0x064a4ec669ebbcf350a2a63a12812ea0f8abc55c4d6f719192fa02339bfb5783")
}

// UnpackReturnAmountIsNotEnoughError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ReturnAmountIsNotEnough(uint256 result, uint256 minReturn)
func (oneInchRouter *OneInchRouter) UnpackReturnAmountIsNotEnoughError(raw []byte) (*OneInchRouterReturnAmountIsNotEnough, error) {
	out := new(OneInchRouterReturnAmountIsNotEnough)
	if err := oneInchRouter.abi.UnpackIntoInterface(out, "ReturnAmountIsNotEnough", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OneInchRouterSafeTransferFromFailed represents a SafeTransferFromFailed error raised by the OneInchRouter contract.
type OneInchRouterSafeTransferFromFailed struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error SafeTransferFromFailed()
func OneInchRouterSafeTransferFromFailedErrorID() common.Hash {
	return common.HexToHash("0xf4059071351ef2c2ce34e72012fb887b861f62f289b68b0c4e171c82a6b2023d")
}

// UnpackSafeTransferFromFailedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error SafeTransferFromFailed()
func (oneInchRouter *OneInchRouter) UnpackSafeTransferFromFailedError(raw []byte) (*OneInchRouterSafeTransferFromFailed, error) {
	out := new(OneInchRouterSafeTransferFromFailed)
	if err := oneInchRouter.abi.UnpackIntoInterface(out, "SafeTransferFromFailed", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OneInchRouterZeroMinReturn represents a ZeroMinReturn error raised by the OneInchRouter contract.
type OneInchRouterZeroMinReturn struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ZeroMinReturn()
func OneInchRouterZeroMinReturnErrorID() common.Hash {
	return common.HexToHash("0x0262dde406f45de042c06c7df2790374a9d79ccf79e8ab35852b326859e71236")
}

// UnpackZeroMinReturnError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ZeroMinReturn()
func (oneInchRouter *OneInchRouter) UnpackZeroMinReturnError(raw []byte) (*OneInchRouterZeroMinReturn, error) {
	out := new(OneInchRouterZeroMinReturn)
	if err := oneInchRouter.abi.UnpackIntoInterface(out, "ZeroMinReturn", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PoolMetaData contains all meta data concerning the Pool contract.
var PoolMetaData = bind.MetaData{
	ABI: "[{\"inputs\":[{\"internalType\":\"contractToken\",\"name\":\"usdc_\",\"type\":\"address\"},{\"internalType\":\"contractToken\",\"name\":\"token_\",\"type\":\"address\"},{\"internalType\":\"uint24\",\"name\":\"fee_\",\"type\":\"uint24\"},{\"internalType\":\"uint256\",\"name\":\"depth_\",\"type\":\"uint256\"}],\"stateMutability\":\"nonpayable\",\"type\":\"constructor\"},{\"inputs\":[],\"name\":\"InsufficientLiquidity\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"token\",\"type\":\"address\"}],\"name\":\"UnknownToken\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"depth\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"fee\",\"outputs\":[{\"internalType\":\"uint24\",\"name\":\"\",\"type\":\"uint24\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"price\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"tokenIn\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"amountIn\",\"type\":\"uint256\"}],\"name\":\"quote\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"amountOut\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"depth_\",\"type\":\"uint256\"}],\"name\":\"setDepth\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"price_\",\"type\":\"uint256\"}],\"name\":\"setPrice\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"tokenIn\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"amountIn\",\"type\":\"uint256\"},{\"internalType\":\"address\",\"name\":\"recipient\",\"type\":\"address\"}],\"name\":\"swap\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"amountOut\",\"type\":\"uint256\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"token\",\"outputs\":[{\"internalType\":\"contractToken\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"usdc\",\"outputs\":[{\"internalType\":\"contractToken\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"}]",
	ID:  "6077e356b3be4ccf7474f6d81243b5cf04",
	Bin: "0x61010080604052346101b957608081610a6b803803809161002082856101bd565b8339810103126101b957610033816101f4565b90610040602082016101f4565b9060408101519162ffffff831683036101b9576004926060602093015190856080528260a05260c0525f556040519283809263313ce56760e01b825260018060a01b03165afa801561018f5760ff915f9161019a575b50166012019060ff821161014c5760405163313ce56760e01b815290602090829060049082906001600160a01b03165afa90811561018f5760ff9182915f91610160575b501691160360ff811161014c5760ff16604d811161014c57600a0a60e052604051610849908161022282396080518181816102010152818161045901526105fb015260a05181818160960152818161022c015261069c015260c05181818160e401526105b4015260e051816105830152f35b634e487b7160e01b5f52601160045260245ffd5b610182915060203d602011610188575b61017a81836101bd565b810190610208565b5f6100da565b503d610170565b6040513d5f823e3d90fd5b6101b3915060203d6020116101885761017a81836101bd565b5f610096565b5f80fd5b601f909101601f19168101906001600160401b038211908210176101e057604052565b634e487b7160e01b5f52604160045260245ffd5b51906001600160a01b03821682036101b957565b908160209103126101b9575160ff811681036101b9579056fe6080806040526004361015610012575f80fd5b5f905f3560e01c9081633e413bee1461044757508063631c56ef1461042b578063641db30e146104035780636d069a67146101825780638f79306e1461015157806391b7f5ed14610126578063a035b1fe14610108578063ddca3f43146100c85763fc0c546a14610081575f80fd5b346100c557806003193601126100c5576040517f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03168152602090f35b80fd5b50346100c557806003193601126100c557602060405162ffffff7f0000000000000000000000000000000000000000000000000000000000000000168152f35b50346100c557806003193601126100c5576020600154604051908152f35b50346100c55760203660031901126100c557600435600155600280546001600160c01b031916905580f35b50346100c55760403660031901126100c5576020610179610170610488565b60243590610506565b50604051908152f35b50346103c85760603660031901126103c85761019c610488565b6044356024356001600160a01b03821682036103c8576101bc8184610506565b5f94919454905f82820392128183128116918313901516176103ef576001600160c01b03164260c01b6001600160c01b031916176002556001600160a01b03908116907f000000000000000000000000000000000000000000000000000000000000000090811682036103e957507f0000000000000000000000000000000000000000000000000000000000000000915b6040516323b872dd60e01b8152336004820152306024820152604481018290526020816064815f875af180156103bd576103cc575b50813b156103c8575f91602483926040519485938492630852cd8d60e31b845260048401525af180156103bd576103a8575b506001600160a01b0316803b15610397576040516340c10f1960e01b8152306004820152602481018490529184808460448183875af193841561039b57859461037c575b5060405163a9059cbb60e01b81526001600160a01b0392909216600483015260248201939093529160209183916044918391905af1801561037157602093506103445750604051908152f35b61036390833d851161036a575b61035b818361049e565b8101906104d4565b505f610179565b503d610351565b6040513d85823e3d90fd5b819294509061038a9161049e565b610397578291845f6102f8565b8380fd5b50604051903d90823e3d90fd5b6103b59194505f9061049e565b5f925f6102b4565b6040513d5f823e3d90fd5b5f80fd5b6103e49060203d60201161036a5761035b818361049e565b610282565b9161024d565b634e487b7160e01b5f52601160045260245ffd5b346103c85760203660031901126103c8576004355f55600280546001600160c01b0319169055005b346103c8575f3660031901126103c85760205f54604051908152f35b346103c8575f3660031901126103c8577f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03168152602090f35b600435906001600160a01b03821682036103c857565b90601f8019910116810190811067ffffffffffffffff8211176104c057604052565b634e487b7160e01b5f52604160045260245ffd5b908160209103126103c8575180151581036103c85790565b919082039182116103ef57565b919082018092116103ef57565b909160015492831561066857600254936105238560c01c426104ec565b80603c1081603c180218603c03603c81116103ef575f549560170b81810291600160ff1b81145f8312166103ef5781830514901517156103ef57603c9005908186019182125f87129080158216911516176103ef5781866105a86105ad937f000000000000000000000000000000000000000000000000000000000000000083610789565b610789565b9162ffffff7f000000000000000000000000000000000000000000000000000000000000000016620f424003620f424081116103ef576105ec91610702565b936001600160a01b03908116907f000000000000000000000000000000000000000000000000000000000000000016810361069557509061063084610638936104f9565b938491610789565b925b826005026005810484036103ef57816006026006810483036103ef578111918215610677575b505061066857565b63bb55fd2760e01b5f5260045ffd5b9091506001600160fe1b03811681036103ef5760021b115f80610660565b90949391907f00000000000000000000000000000000000000000000000000000000000000006001600160a01b031681036106f05750816106dc6106ea936106e3936104f9565b9086610789565b80946104ec565b9161063a565b6340d1d8df60e11b5f5260045260245ffd5b9091905f905f19848209908481029283808410930392808403931461077b5782620f4240111561076957507fde8f6cefed634549b62c77574f722e1ac57e23f24d8fd5cb790fb65668c261399394620f4240910990828211900360fa1b910360061c170290565b634e487b71905260116020526024601cfd5b505050620f42409192500490565b90915f19838309928083029283808610950394808603951461081a57848311156108025790829109815f0382168092046002816003021880820260020302808202600203028082026002030280820260020302808202600203028091026002030293600183805f03040190848311900302920304170290565b82634e487b715f52156003026011186020526024601cfd5b505080925015610828570490565b634e487b7160e01b5f52601260045260245ffdfea164736f6c6343000825000a",
}

// Pool is an auto generated Go binding around an Ethereum contract.
type Pool struct {
	abi abi.ABI
}

// GetABI returns the ABI associated with this contract binding.
func (c *Pool) GetABI() abi.ABI {
	return c.abi
}

// NewPool creates a new instance of Pool.
func NewPool() *Pool {
	parsed, err := PoolMetaData.ParseABI()
	if err != nil {
		panic(errors.New("invalid ABI: " + err.Error()))
	}
	return &Pool{abi: *parsed}
}

// Instance creates a wrapper for a deployed contract instance at the given address.
// Use this to create the instance object passed to abigen v2 library functions Call, Transact, etc.
func (c *Pool) Instance(backend bind.ContractBackend, addr common.Address) *bind.BoundContract {
	return bind.NewBoundContract(addr, c.abi, backend, backend, backend)
}

// PackConstructor is the Go binding used to pack the parameters required for
// contract deployment.
//
// Solidity: constructor(address usdc_, address token_, uint24 fee_, uint256 depth_) returns()
func (pool *Pool) PackConstructor(usdc_ common.Address, token_ common.Address, fee_ *big.Int, depth_ *big.Int) []byte {
	enc, err := pool.abi.Pack("", usdc_, token_, fee_, depth_)
	if err != nil {
		panic(err)
	}
	return enc
}

// PackDepth is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x631c56ef.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function depth() view returns(uint256)
func (pool *Pool) PackDepth() []byte {
	enc, err := pool.abi.Pack("depth")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackDepth is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x631c56ef.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function depth() view returns(uint256)
func (pool *Pool) TryPackDepth() ([]byte, error) {
	return pool.abi.Pack("depth")
}

// UnpackDepth is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x631c56ef.
//
// Solidity: function depth() view returns(uint256)
func (pool *Pool) UnpackDepth(data []byte) (*big.Int, error) {
	out, err := pool.abi.Unpack("depth", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackFee is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xddca3f43.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function fee() view returns(uint24)
func (pool *Pool) PackFee() []byte {
	enc, err := pool.abi.Pack("fee")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackFee is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xddca3f43.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function fee() view returns(uint24)
func (pool *Pool) TryPackFee() ([]byte, error) {
	return pool.abi.Pack("fee")
}

// UnpackFee is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xddca3f43.
//
// Solidity: function fee() view returns(uint24)
func (pool *Pool) UnpackFee(data []byte) (*big.Int, error) {
	out, err := pool.abi.Unpack("fee", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackPrice is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xa035b1fe.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function price() view returns(uint256)
func (pool *Pool) PackPrice() []byte {
	enc, err := pool.abi.Pack("price")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackPrice is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xa035b1fe.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function price() view returns(uint256)
func (pool *Pool) TryPackPrice() ([]byte, error) {
	return pool.abi.Pack("price")
}

// UnpackPrice is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xa035b1fe.
//
// Solidity: function price() view returns(uint256)
func (pool *Pool) UnpackPrice(data []byte) (*big.Int, error) {
	out, err := pool.abi.Unpack("price", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackQuote is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x8f79306e.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function quote(address tokenIn, uint256 amountIn) view returns(uint256 amountOut)
func (pool *Pool) PackQuote(tokenIn common.Address, amountIn *big.Int) []byte {
	enc, err := pool.abi.Pack("quote", tokenIn, amountIn)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackQuote is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x8f79306e.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function quote(address tokenIn, uint256 amountIn) view returns(uint256 amountOut)
func (pool *Pool) TryPackQuote(tokenIn common.Address, amountIn *big.Int) ([]byte, error) {
	return pool.abi.Pack("quote", tokenIn, amountIn)
}

// UnpackQuote is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x8f79306e.
//
// Solidity: function quote(address tokenIn, uint256 amountIn) view returns(uint256 amountOut)
func (pool *Pool) UnpackQuote(data []byte) (*big.Int, error) {
	out, err := pool.abi.Unpack("quote", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackSetDepth is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x641db30e.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function setDepth(uint256 depth_) returns()
func (pool *Pool) PackSetDepth(depth *big.Int) []byte {
	enc, err := pool.abi.Pack("setDepth", depth)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackSetDepth is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x641db30e.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function setDepth(uint256 depth_) returns()
func (pool *Pool) TryPackSetDepth(depth *big.Int) ([]byte, error) {
	return pool.abi.Pack("setDepth", depth)
}

// PackSetPrice is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x91b7f5ed.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function setPrice(uint256 price_) returns()
func (pool *Pool) PackSetPrice(price *big.Int) []byte {
	enc, err := pool.abi.Pack("setPrice", price)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackSetPrice is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x91b7f5ed.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function setPrice(uint256 price_) returns()
func (pool *Pool) TryPackSetPrice(price *big.Int) ([]byte, error) {
	return pool.abi.Pack("setPrice", price)
}

// PackSwap is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x6d069a67.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function swap(address tokenIn, uint256 amountIn, address recipient) returns(uint256 amountOut)
func (pool *Pool) PackSwap(tokenIn common.Address, amountIn *big.Int, recipient common.Address) []byte {
	enc, err := pool.abi.Pack("swap", tokenIn, amountIn, recipient)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackSwap is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x6d069a67.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function swap(address tokenIn, uint256 amountIn, address recipient) returns(uint256 amountOut)
func (pool *Pool) TryPackSwap(tokenIn common.Address, amountIn *big.Int, recipient common.Address) ([]byte, error) {
	return pool.abi.Pack("swap", tokenIn, amountIn, recipient)
}

// UnpackSwap is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x6d069a67.
//
// Solidity: function swap(address tokenIn, uint256 amountIn, address recipient) returns(uint256 amountOut)
func (pool *Pool) UnpackSwap(data []byte) (*big.Int, error) {
	out, err := pool.abi.Unpack("swap", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackToken is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xfc0c546a.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function token() view returns(address)
func (pool *Pool) PackToken() []byte {
	enc, err := pool.abi.Pack("token")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackToken is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xfc0c546a.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function token() view returns(address)
func (pool *Pool) TryPackToken() ([]byte, error) {
	return pool.abi.Pack("token")
}

// UnpackToken is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xfc0c546a.
//
// Solidity: function token() view returns(address)
func (pool *Pool) UnpackToken(data []byte) (common.Address, error) {
	out, err := pool.abi.Unpack("token", data)
	if err != nil {
		return *new(common.Address), err
	}
	out0 := *abi.ConvertType(out[0], new(common.Address)).(*common.Address)
	return out0, nil
}

// PackUsdc is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x3e413bee.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function usdc() view returns(address)
func (pool *Pool) PackUsdc() []byte {
	enc, err := pool.abi.Pack("usdc")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackUsdc is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x3e413bee.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function usdc() view returns(address)
func (pool *Pool) TryPackUsdc() ([]byte, error) {
	return pool.abi.Pack("usdc")
}

// UnpackUsdc is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x3e413bee.
//
// Solidity: function usdc() view returns(address)
func (pool *Pool) UnpackUsdc(data []byte) (common.Address, error) {
	out, err := pool.abi.Unpack("usdc", data)
	if err != nil {
		return *new(common.Address), err
	}
	out0 := *abi.ConvertType(out[0], new(common.Address)).(*common.Address)
	return out0, nil
}

// UnpackError attempts to decode the provided error data using user-defined
// error definitions.
func (pool *Pool) UnpackError(raw []byte) (any, error) {
	if bytes.Equal(raw[:4], pool.abi.Errors["InsufficientLiquidity"].ID.Bytes()[:4]) {
		return pool.UnpackInsufficientLiquidityError(raw[4:])
	}
	if bytes.Equal(raw[:4], pool.abi.Errors["UnknownToken"].ID.Bytes()[:4]) {
		return pool.UnpackUnknownTokenError(raw[4:])
	}
	return nil, errors.New("Unknown error")
}

// PoolInsufficientLiquidity represents a InsufficientLiquidity error raised by the Pool contract.
type PoolInsufficientLiquidity struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error InsufficientLiquidity()
func PoolInsufficientLiquidityErrorID() common.Hash {
	return common.HexToHash("0xbb55fd27c46b5ba9f88ff2cb2222216afeb0f193423b26615497b3020ab61f8e")
}

// UnpackInsufficientLiquidityError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error InsufficientLiquidity()
func (pool *Pool) UnpackInsufficientLiquidityError(raw []byte) (*PoolInsufficientLiquidity, error) {
	out := new(PoolInsufficientLiquidity)
	if err := pool.abi.UnpackIntoInterface(out, "InsufficientLiquidity", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PoolUnknownToken represents a UnknownToken error raised by the Pool contract.
type PoolUnknownToken struct {
	Token common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error UnknownToken(address token)
func PoolUnknownTokenErrorID() common.Hash {
	return common.HexToHash("0x81a3b1be793a33711a37ddbe59cab61462924094bee93f89ee4f8da7f0005496")
}

// UnpackUnknownTokenError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error UnknownToken(address token)
func (pool *Pool) UnpackUnknownTokenError(raw []byte) (*PoolUnknownToken, error) {
	out := new(PoolUnknownToken)
	if err := pool.abi.UnpackIntoInterface(out, "UnknownToken", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// TokenMetaData contains all meta data concerning the Token contract.
var TokenMetaData = bind.MetaData{
	ABI: "[{\"inputs\":[{\"internalType\":\"string\",\"name\":\"name_\",\"type\":\"string\"},{\"internalType\":\"string\",\"name\":\"symbol_\",\"type\":\"string\"},{\"internalType\":\"string\",\"name\":\"version_\",\"type\":\"string\"},{\"internalType\":\"uint8\",\"name\":\"decimals_\",\"type\":\"uint8\"}],\"stateMutability\":\"nonpayable\",\"type\":\"constructor\"},{\"inputs\":[],\"name\":\"ECDSAInvalidSignature\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"length\",\"type\":\"uint256\"}],\"name\":\"ECDSAInvalidSignatureLength\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"s\",\"type\":\"bytes32\"}],\"name\":\"ECDSAInvalidSignatureS\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"spender\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"allowance\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"needed\",\"type\":\"uint256\"}],\"name\":\"ERC20InsufficientAllowance\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"sender\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"balance\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"needed\",\"type\":\"uint256\"}],\"name\":\"ERC20InsufficientBalance\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"approver\",\"type\":\"address\"}],\"name\":\"ERC20InvalidApprover\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"receiver\",\"type\":\"address\"}],\"name\":\"ERC20InvalidReceiver\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"sender\",\"type\":\"address\"}],\"name\":\"ERC20InvalidSender\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"spender\",\"type\":\"address\"}],\"name\":\"ERC20InvalidSpender\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"InvalidShortString\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"string\",\"name\":\"str\",\"type\":\"string\"}],\"name\":\"StringTooLong\",\"type\":\"error\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"spender\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"value\",\"type\":\"uint256\"}],\"name\":\"Approval\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[],\"name\":\"EIP712DomainChanged\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"from\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"to\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"value\",\"type\":\"uint256\"}],\"name\":\"Transfer\",\"type\":\"event\"},{\"inputs\":[],\"name\":\"DOMAIN_SEPARATOR\",\"outputs\":[{\"internalType\":\"bytes32\",\"name\":\"\",\"type\":\"bytes32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"spender\",\"type\":\"address\"}],\"name\":\"allowance\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"spender\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"value\",\"type\":\"uint256\"}],\"name\":\"approve\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"account\",\"type\":\"address\"}],\"name\":\"balanceOf\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"amount\",\"type\":\"uint256\"}],\"name\":\"burn\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"decimals\",\"outputs\":[{\"internalType\":\"uint8\",\"name\":\"\",\"type\":\"uint8\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"eip712Domain\",\"outputs\":[{\"internalType\":\"bytes1\",\"name\":\"fields\",\"type\":\"bytes1\"},{\"internalType\":\"string\",\"name\":\"name\",\"type\":\"string\"},{\"internalType\":\"string\",\"name\":\"version\",\"type\":\"string\"},{\"internalType\":\"uint256\",\"name\":\"chainId\",\"type\":\"uint256\"},{\"internalType\":\"address\",\"name\":\"verifyingContract\",\"type\":\"address\"},{\"internalType\":\"bytes32\",\"name\":\"salt\",\"type\":\"bytes32\"},{\"internalType\":\"uint256[]\",\"name\":\"extensions\",\"type\":\"uint256[]\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"account\",\"type\":\"address\"}],\"name\":\"isBlacklisted\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"to\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"amount\",\"type\":\"uint256\"}],\"name\":\"mint\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"name\",\"outputs\":[{\"internalType\":\"string\",\"name\":\"\",\"type\":\"string\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"account\",\"type\":\"address\"}],\"name\":\"nonces\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"spender\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"value\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"deadline\",\"type\":\"uint256\"},{\"internalType\":\"uint8\",\"name\":\"v\",\"type\":\"uint8\"},{\"internalType\":\"bytes32\",\"name\":\"r\",\"type\":\"bytes32\"},{\"internalType\":\"bytes32\",\"name\":\"s\",\"type\":\"bytes32\"}],\"name\":\"permit\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"account\",\"type\":\"address\"},{\"internalType\":\"bool\",\"name\":\"blocked\",\"type\":\"bool\"}],\"name\":\"setBlocked\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"symbol\",\"outputs\":[{\"internalType\":\"string\",\"name\":\"\",\"type\":\"string\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"totalSupply\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"to\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"value\",\"type\":\"uint256\"}],\"name\":\"transfer\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"from\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"to\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"value\",\"type\":\"uint256\"}],\"name\":\"transferFrom\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"version\",\"outputs\":[{\"internalType\":\"string\",\"name\":\"\",\"type\":\"string\"}],\"stateMutability\":\"view\",\"type\":\"function\"}]",
	ID:  "f24c002d2599fdb8396bcb462fbc32b81d",
	Bin: "0x610180806040523461044957611403803803809161001d828561044d565b83398101906080818303126104495780516001600160401b0381116104495782610048918301610470565b60208201519091906001600160401b038111610449578361006a918301610470565b60408201519093906001600160401b0381116104495760609161008e918401610470565b9101519160ff831683036104495780516001600160401b03811161034e57600354600181811c9116801561043f575b602082101461033057601f81116103d1575b50806020601f821160011461036d575f91610362575b508160011b915f199060031b1c1916176003555b83516001600160401b03811161034e57600454600181811c91168015610344575b602082101461033057601f81116102c2575b50602094601f821160011461025f579481929394955f92610254575b50508160011b915f199060031b1c1916176004555b610166816104c5565b61012052610173826104c5565b6101405260208151910120908160e0526020815191012080610100524660a0526040519060208201927f8b73c3c69bb8fe3d512ecc4cf759cc79239f7b179b0ffacaa9a75d522b39400f8452604083015260608201524660808201523060a082015260a081526101e460c08261044d565b5190206080523060c05261016052604051610ed29081610531823960805181610c40015260a05181610cfd015260c05181610c0a015260e05181610c8f01526101005181610cb5015261012051816104840152610140518181816104ad01526105eb0152610160518161086b0152f35b015190505f80610148565b601f1982169560045f52805f20915f5b8881106102aa57508360019596979810610292575b505050811b0160045561015d565b01515f1960f88460031b161c191690555f8080610284565b9192602060018192868501518155019401920161026f565b8181111561012c5760045f52601f820160051c7f8a35acfbc15ff81a39ae7d344fd709f28e8600b4aa8c65c6b64bfe7fe36bd19b60208410610328575b81601f9101920160051c03905f5b82811061031b57505061012c565b5f8282015560010161030d565b5f91506102ff565b634e487b7160e01b5f52602260045260245ffd5b90607f169061011a565b634e487b7160e01b5f52604160045260245ffd5b90508201515f6100e5565b60035f9081528181209250601f198416905b8181106103b9575090836001949392106103a1575b5050811b016003556100f9565b8401515f1960f88460031b161c191690555f80610394565b9192602060018192868901518155019401920161037f565b818111156100cf5760035f52601f820160051c7fc2575a0e9e593c00f959f8c92f12db2869c3395a3b0502d05e2516446f71f85b60208410610437575b81601f9101920160051c03905f5b82811061042a5750506100cf565b5f8282015560010161041c565b5f915061040e565b90607f16906100bd565b5f80fd5b601f909101601f19168101906001600160401b0382119082101761034e57604052565b81601f82011215610449578051906001600160401b03821161034e57604051926104a4601f8401601f19166020018561044d565b8284526020838301011161044957815f9260208093018386015e8301015290565b601f8151116104f05760208151910151602082106104e1571790565b5f198260200360031b1b161790565b604460209160405192839163305a27a960e01b83528160048401528051918291826024860152018484015e5f828201840152601f01601f19168101030190fdfe60806040526004361015610011575f80fd5b5f3560e01c80620af2a114610a6c57806306fdde03146109b1578063095ea7b31461098b57806318160ddd1461096e57806323b872dd1461088f578063313ce567146108525780633644e5151461083057806340c10f191461075257806342966c681461060f57806354fd4d50146105d357806370a082311461059c5780637ecebe001461056457806384b0196e1461046c57806395d89b4114610360578063a9059cbb1461032f578063d505accf1461016f578063dd62ed3e1461011f5763fe575a87146100de575f80fd5b3461011b57602036600319011261011b576001600160a01b036100ff610ab7565b165f526008602052602060ff60405f2054166040519015158152f35b5f80fd5b3461011b57604036600319011261011b57610138610ab7565b610140610acd565b6001600160a01b039182165f908152600160209081526040808320949093168252928352819020549051908152f35b3461011b5760e036600319011261011b57610188610ab7565b610190610acd565b6044359060843560643560ff8216820361011b578042116102ea576001600160a01b0385165f8181526007602052604090208054919390915f1981146102d6576102789361026f936001830190556040519060208201927f6e71edae12b1b97f4d1f60370fef10105fa2faae0126114a169c64845d6126c9845287604084015260018060a01b038916606084015289608084015260a083015260c082015260c0815261023d60e082610b07565b519020610248610c07565b906040519161190160f01b83526002830152602282015260c43591604260a4359220610dc4565b90929192610e51565b6001600160a01b0316036102915761028f92610d23565b005b60405162461bcd60e51b815260206004820152601a60248201527f454950323631323a20696e76616c6964207369676e61747572650000000000006044820152606490fd5b634e487b7160e01b5f52601160045260245ffd5b60405162461bcd60e51b815260206004820152601e60248201527f46696174546f6b656e56323a207065726d6974206973206578706972656400006044820152606490fd5b3461011b57604036600319011261011b5761035561034b610ab7565b6024359033610b3d565b602060405160018152f35b3461011b575f36600319011261011b576040515f6004548060011c90600181168015610462575b60208310811461044e5782855290811561042a57506001146103cc575b6103c8836103b481850382610b07565b604051918291602083526020830190610ae3565b0390f35b91905060045f527f8a35acfbc15ff81a39ae7d344fd709f28e8600b4aa8c65c6b64bfe7fe36bd19b915f905b808210610410575090915081016020016103b46103a4565b9192600181602092548385880101520191019092916103f8565b60ff191660208086019190915291151560051b840190910191506103b490506103a4565b634e487b7160e01b5f52602260045260245ffd5b91607f1691610387565b3461011b575f36600319011261011b576105086104a87f0000000000000000000000000000000000000000000000000000000000000000610d86565b6104d17f0000000000000000000000000000000000000000000000000000000000000000610d86565b6020610516604051926104e48385610b07565b5f84525f368137604051958695600f60f81b875260e08588015260e0870190610ae3565b908582036040870152610ae3565b4660608501523060808501525f60a085015283810360c08501528180845192838152019301915f5b82811061054d57505050500390f35b83518552869550938101939281019260010161053e565b3461011b57602036600319011261011b576001600160a01b03610585610ab7565b165f526007602052602060405f2054604051908152f35b3461011b57602036600319011261011b576001600160a01b036105bd610ab7565b165f525f602052602060405f2054604051908152f35b3461011b575f36600319011261011b576103c86103b47f0000000000000000000000000000000000000000000000000000000000000000610d86565b3461011b57602036600319011261011b57600435331561073f57335f52600860205260ff60405f205416158061070b575b156106b857335f525f60205260405f205481811061069f5790805f923384528360205203604083205580600254036002556040519081527fddf252ad1be2c89b69c2b068fc378daa952ba7f163c4a11628f55a4df523b3ef60203392a3005b63391434e360e21b5f523360045260245260445260645ffd5b60405162461bcd60e51b815260206004820152602560248201527f426c61636b6c69737461626c653a206163636f756e7420697320626c61636b6c6044820152641a5cdd195960da1b6064820152608490fd5b505f805260086020527f5eff886ea0ce6ca488a3d6e336d6c0f75f46d19b42c06ce5ee98e42c96d256c75460ff1615610640565b634b637e8f60e11b5f525f60045260245ffd5b3461011b57604036600319011261011b5761076b610ab7565b6001600160a01b0316602435811561081d575f805260086020527f5eff886ea0ce6ca488a3d6e336d6c0f75f46d19b42c06ce5ee98e42c96d256c75460ff161580610806575b156106b857600254908082018092116102d65760207fddf252ad1be2c89b69c2b068fc378daa952ba7f163c4a11628f55a4df523b3ef915f9360025584845283825260408420818154019055604051908152a3005b50815f52600860205260ff60405f205416156107b1565b63ec442f0560e01b5f525f60045260245ffd5b3461011b575f36600319011261011b57602061084a610c07565b604051908152f35b3461011b575f36600319011261011b57602060405160ff7f0000000000000000000000000000000000000000000000000000000000000000168152f35b3461011b57606036600319011261011b576108a8610ab7565b6108b0610acd565b6001600160a01b0382165f818152600160209081526040808320338452909152902054909260443592915f1981106108ee575b506103559350610b3d565b83811061095357841561094057331561092d57610355945f52600160205260405f2060018060a01b0333165f526020528360405f2091039055846108e3565b634a1406b160e11b5f525f60045260245ffd5b63e602df0560e01b5f525f60045260245ffd5b8390637dc7a0d960e11b5f523360045260245260445260645ffd5b3461011b575f36600319011261011b576020600254604051908152f35b3461011b57604036600319011261011b576103556109a7610ab7565b6024359033610d23565b3461011b575f36600319011261011b576040515f6003548060011c90600181168015610a62575b60208310811461044e5782855290811561042a5750600114610a04576103c8836103b481850382610b07565b91905060035f527fc2575a0e9e593c00f959f8c92f12db2869c3395a3b0502d05e2516446f71f85b915f905b808210610a48575090915081016020016103b46103a4565b919260018160209254838588010152019101909291610a30565b91607f16916109d8565b3461011b57604036600319011261011b57610a85610ab7565b6024359081151580920361011b5760018060a01b03165f52600860205260405f209060ff801983541691161790555f80f35b600435906001600160a01b038216820361011b57565b602435906001600160a01b038216820361011b57565b805180835260209291819084018484015e5f828201840152601f01601f1916010190565b90601f8019910116810190811067ffffffffffffffff821117610b2957604052565b634e487b7160e01b5f52604160045260245ffd5b6001600160a01b031690811561073f576001600160a01b031691821561081d57815f52600860205260ff60405f2054161580610bf0575b156106b857815f525f60205260405f2054818110610bd757817fddf252ad1be2c89b69c2b068fc378daa952ba7f163c4a11628f55a4df523b3ef92602092855f525f84520360405f2055845f525f825260405f20818154019055604051908152a3565b8263391434e360e21b5f5260045260245260445260645ffd5b50825f52600860205260ff60405f20541615610b74565b307f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03161480610cfa575b15610c62577f000000000000000000000000000000000000000000000000000000000000000090565b60405160208101907f8b73c3c69bb8fe3d512ecc4cf759cc79239f7b179b0ffacaa9a75d522b39400f82527f000000000000000000000000000000000000000000000000000000000000000060408201527f000000000000000000000000000000000000000000000000000000000000000060608201524660808201523060a082015260a08152610cf460c082610b07565b51902090565b507f00000000000000000000000000000000000000000000000000000000000000004614610c39565b6001600160a01b0316908115610940576001600160a01b031691821561092d5760207f8c5be1e5ebec7d5bd14f71427d1e84f3dd0314c0f7b2291e5b200ac8c7c3b92591835f526001825260405f20855f5282528060405f2055604051908152a3565b60ff811690601f8211610db55760405191610da2604084610b07565b6020808452838101919036833783525290565b632cd44ac360e21b5f5260045ffd5b91907f7fffffffffffffffffffffffffffffff5d576e7357a4501ddfe92f46681b20a08411610e46579160209360809260ff5f9560405194855216868401526040830152606082015282805260015afa15610e3b575f516001600160a01b03811615610e3157905f905f90565b505f906001905f90565b6040513d5f823e3d90fd5b5050505f9160039190565b6004811015610eb15780610e63575050565b60018103610e7a5763f645eedf60e01b5f5260045ffd5b60028103610e95575063fce698f760e01b5f5260045260245ffd5b600314610e9f5750565b6335e2f38360e21b5f5260045260245ffd5b634e487b7160e01b5f52602160045260245ffdfea164736f6c6343000825000a",
}

// Token is an auto generated Go binding around an Ethereum contract.
type Token struct {
	abi abi.ABI
}

// GetABI returns the ABI associated with this contract binding.
func (c *Token) GetABI() abi.ABI {
	return c.abi
}

// NewToken creates a new instance of Token.
func NewToken() *Token {
	parsed, err := TokenMetaData.ParseABI()
	if err != nil {
		panic(errors.New("invalid ABI: " + err.Error()))
	}
	return &Token{abi: *parsed}
}

// Instance creates a wrapper for a deployed contract instance at the given address.
// Use this to create the instance object passed to abigen v2 library functions Call, Transact, etc.
func (c *Token) Instance(backend bind.ContractBackend, addr common.Address) *bind.BoundContract {
	return bind.NewBoundContract(addr, c.abi, backend, backend, backend)
}

// PackConstructor is the Go binding used to pack the parameters required for
// contract deployment.
//
// Solidity: constructor(string name_, string symbol_, string version_, uint8 decimals_) returns()
func (token *Token) PackConstructor(name_ string, symbol_ string, version_ string, decimals_ uint8) []byte {
	enc, err := token.abi.Pack("", name_, symbol_, version_, decimals_)
	if err != nil {
		panic(err)
	}
	return enc
}

// PackDOMAINSEPARATOR is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x3644e515.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function DOMAIN_SEPARATOR() view returns(bytes32)
func (token *Token) PackDOMAINSEPARATOR() []byte {
	enc, err := token.abi.Pack("DOMAIN_SEPARATOR")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackDOMAINSEPARATOR is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x3644e515.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function DOMAIN_SEPARATOR() view returns(bytes32)
func (token *Token) TryPackDOMAINSEPARATOR() ([]byte, error) {
	return token.abi.Pack("DOMAIN_SEPARATOR")
}

// UnpackDOMAINSEPARATOR is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x3644e515.
//
// Solidity: function DOMAIN_SEPARATOR() view returns(bytes32)
func (token *Token) UnpackDOMAINSEPARATOR(data []byte) ([32]byte, error) {
	out, err := token.abi.Unpack("DOMAIN_SEPARATOR", data)
	if err != nil {
		return *new([32]byte), err
	}
	out0 := *abi.ConvertType(out[0], new([32]byte)).(*[32]byte)
	return out0, nil
}

// PackAllowance is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xdd62ed3e.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function allowance(address owner, address spender) view returns(uint256)
func (token *Token) PackAllowance(owner common.Address, spender common.Address) []byte {
	enc, err := token.abi.Pack("allowance", owner, spender)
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
func (token *Token) TryPackAllowance(owner common.Address, spender common.Address) ([]byte, error) {
	return token.abi.Pack("allowance", owner, spender)
}

// UnpackAllowance is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xdd62ed3e.
//
// Solidity: function allowance(address owner, address spender) view returns(uint256)
func (token *Token) UnpackAllowance(data []byte) (*big.Int, error) {
	out, err := token.abi.Unpack("allowance", data)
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
func (token *Token) PackApprove(spender common.Address, value *big.Int) []byte {
	enc, err := token.abi.Pack("approve", spender, value)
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
func (token *Token) TryPackApprove(spender common.Address, value *big.Int) ([]byte, error) {
	return token.abi.Pack("approve", spender, value)
}

// UnpackApprove is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x095ea7b3.
//
// Solidity: function approve(address spender, uint256 value) returns(bool)
func (token *Token) UnpackApprove(data []byte) (bool, error) {
	out, err := token.abi.Unpack("approve", data)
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
func (token *Token) PackBalanceOf(account common.Address) []byte {
	enc, err := token.abi.Pack("balanceOf", account)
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
func (token *Token) TryPackBalanceOf(account common.Address) ([]byte, error) {
	return token.abi.Pack("balanceOf", account)
}

// UnpackBalanceOf is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x70a08231.
//
// Solidity: function balanceOf(address account) view returns(uint256)
func (token *Token) UnpackBalanceOf(data []byte) (*big.Int, error) {
	out, err := token.abi.Unpack("balanceOf", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackBurn is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x42966c68.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function burn(uint256 amount) returns()
func (token *Token) PackBurn(amount *big.Int) []byte {
	enc, err := token.abi.Pack("burn", amount)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackBurn is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x42966c68.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function burn(uint256 amount) returns()
func (token *Token) TryPackBurn(amount *big.Int) ([]byte, error) {
	return token.abi.Pack("burn", amount)
}

// PackDecimals is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x313ce567.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function decimals() view returns(uint8)
func (token *Token) PackDecimals() []byte {
	enc, err := token.abi.Pack("decimals")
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
func (token *Token) TryPackDecimals() ([]byte, error) {
	return token.abi.Pack("decimals")
}

// UnpackDecimals is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x313ce567.
//
// Solidity: function decimals() view returns(uint8)
func (token *Token) UnpackDecimals(data []byte) (uint8, error) {
	out, err := token.abi.Unpack("decimals", data)
	if err != nil {
		return *new(uint8), err
	}
	out0 := *abi.ConvertType(out[0], new(uint8)).(*uint8)
	return out0, nil
}

// PackEip712Domain is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x84b0196e.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function eip712Domain() view returns(bytes1 fields, string name, string version, uint256 chainId, address verifyingContract, bytes32 salt, uint256[] extensions)
func (token *Token) PackEip712Domain() []byte {
	enc, err := token.abi.Pack("eip712Domain")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackEip712Domain is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x84b0196e.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function eip712Domain() view returns(bytes1 fields, string name, string version, uint256 chainId, address verifyingContract, bytes32 salt, uint256[] extensions)
func (token *Token) TryPackEip712Domain() ([]byte, error) {
	return token.abi.Pack("eip712Domain")
}

// Eip712DomainOutput serves as a container for the return parameters of contract
// method Eip712Domain.
type Eip712DomainOutput struct {
	Fields            [1]byte
	Name              string
	Version           string
	ChainId           *big.Int
	VerifyingContract common.Address
	Salt              [32]byte
	Extensions        []*big.Int
}

// UnpackEip712Domain is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x84b0196e.
//
// Solidity: function eip712Domain() view returns(bytes1 fields, string name, string version, uint256 chainId, address verifyingContract, bytes32 salt, uint256[] extensions)
func (token *Token) UnpackEip712Domain(data []byte) (Eip712DomainOutput, error) {
	out, err := token.abi.Unpack("eip712Domain", data)
	outstruct := new(Eip712DomainOutput)
	if err != nil {
		return *outstruct, err
	}
	outstruct.Fields = *abi.ConvertType(out[0], new([1]byte)).(*[1]byte)
	outstruct.Name = *abi.ConvertType(out[1], new(string)).(*string)
	outstruct.Version = *abi.ConvertType(out[2], new(string)).(*string)
	outstruct.ChainId = abi.ConvertType(out[3], new(big.Int)).(*big.Int)
	outstruct.VerifyingContract = *abi.ConvertType(out[4], new(common.Address)).(*common.Address)
	outstruct.Salt = *abi.ConvertType(out[5], new([32]byte)).(*[32]byte)
	outstruct.Extensions = *abi.ConvertType(out[6], new([]*big.Int)).(*[]*big.Int)
	return *outstruct, nil
}

// PackIsBlacklisted is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xfe575a87.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function isBlacklisted(address account) view returns(bool)
func (token *Token) PackIsBlacklisted(account common.Address) []byte {
	enc, err := token.abi.Pack("isBlacklisted", account)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackIsBlacklisted is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xfe575a87.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function isBlacklisted(address account) view returns(bool)
func (token *Token) TryPackIsBlacklisted(account common.Address) ([]byte, error) {
	return token.abi.Pack("isBlacklisted", account)
}

// UnpackIsBlacklisted is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xfe575a87.
//
// Solidity: function isBlacklisted(address account) view returns(bool)
func (token *Token) UnpackIsBlacklisted(data []byte) (bool, error) {
	out, err := token.abi.Unpack("isBlacklisted", data)
	if err != nil {
		return *new(bool), err
	}
	out0 := *abi.ConvertType(out[0], new(bool)).(*bool)
	return out0, nil
}

// PackMint is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x40c10f19.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function mint(address to, uint256 amount) returns()
func (token *Token) PackMint(to common.Address, amount *big.Int) []byte {
	enc, err := token.abi.Pack("mint", to, amount)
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
func (token *Token) TryPackMint(to common.Address, amount *big.Int) ([]byte, error) {
	return token.abi.Pack("mint", to, amount)
}

// PackName is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x06fdde03.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function name() view returns(string)
func (token *Token) PackName() []byte {
	enc, err := token.abi.Pack("name")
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
func (token *Token) TryPackName() ([]byte, error) {
	return token.abi.Pack("name")
}

// UnpackName is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x06fdde03.
//
// Solidity: function name() view returns(string)
func (token *Token) UnpackName(data []byte) (string, error) {
	out, err := token.abi.Unpack("name", data)
	if err != nil {
		return *new(string), err
	}
	out0 := *abi.ConvertType(out[0], new(string)).(*string)
	return out0, nil
}

// PackNonces is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x7ecebe00.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function nonces(address account) view returns(uint256)
func (token *Token) PackNonces(account common.Address) []byte {
	enc, err := token.abi.Pack("nonces", account)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackNonces is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x7ecebe00.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function nonces(address account) view returns(uint256)
func (token *Token) TryPackNonces(account common.Address) ([]byte, error) {
	return token.abi.Pack("nonces", account)
}

// UnpackNonces is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x7ecebe00.
//
// Solidity: function nonces(address account) view returns(uint256)
func (token *Token) UnpackNonces(data []byte) (*big.Int, error) {
	out, err := token.abi.Unpack("nonces", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackPermit is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xd505accf.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function permit(address owner, address spender, uint256 value, uint256 deadline, uint8 v, bytes32 r, bytes32 s) returns()
func (token *Token) PackPermit(owner common.Address, spender common.Address, value *big.Int, deadline *big.Int, v uint8, r [32]byte, s [32]byte) []byte {
	enc, err := token.abi.Pack("permit", owner, spender, value, deadline, v, r, s)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackPermit is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xd505accf.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function permit(address owner, address spender, uint256 value, uint256 deadline, uint8 v, bytes32 r, bytes32 s) returns()
func (token *Token) TryPackPermit(owner common.Address, spender common.Address, value *big.Int, deadline *big.Int, v uint8, r [32]byte, s [32]byte) ([]byte, error) {
	return token.abi.Pack("permit", owner, spender, value, deadline, v, r, s)
}

// PackSetBlocked is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x000af2a1.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function setBlocked(address account, bool blocked) returns()
func (token *Token) PackSetBlocked(account common.Address, blocked bool) []byte {
	enc, err := token.abi.Pack("setBlocked", account, blocked)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackSetBlocked is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x000af2a1.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function setBlocked(address account, bool blocked) returns()
func (token *Token) TryPackSetBlocked(account common.Address, blocked bool) ([]byte, error) {
	return token.abi.Pack("setBlocked", account, blocked)
}

// PackSymbol is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x95d89b41.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function symbol() view returns(string)
func (token *Token) PackSymbol() []byte {
	enc, err := token.abi.Pack("symbol")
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
func (token *Token) TryPackSymbol() ([]byte, error) {
	return token.abi.Pack("symbol")
}

// UnpackSymbol is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x95d89b41.
//
// Solidity: function symbol() view returns(string)
func (token *Token) UnpackSymbol(data []byte) (string, error) {
	out, err := token.abi.Unpack("symbol", data)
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
func (token *Token) PackTotalSupply() []byte {
	enc, err := token.abi.Pack("totalSupply")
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
func (token *Token) TryPackTotalSupply() ([]byte, error) {
	return token.abi.Pack("totalSupply")
}

// UnpackTotalSupply is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x18160ddd.
//
// Solidity: function totalSupply() view returns(uint256)
func (token *Token) UnpackTotalSupply(data []byte) (*big.Int, error) {
	out, err := token.abi.Unpack("totalSupply", data)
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
func (token *Token) PackTransfer(to common.Address, value *big.Int) []byte {
	enc, err := token.abi.Pack("transfer", to, value)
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
func (token *Token) TryPackTransfer(to common.Address, value *big.Int) ([]byte, error) {
	return token.abi.Pack("transfer", to, value)
}

// UnpackTransfer is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xa9059cbb.
//
// Solidity: function transfer(address to, uint256 value) returns(bool)
func (token *Token) UnpackTransfer(data []byte) (bool, error) {
	out, err := token.abi.Unpack("transfer", data)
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
func (token *Token) PackTransferFrom(from common.Address, to common.Address, value *big.Int) []byte {
	enc, err := token.abi.Pack("transferFrom", from, to, value)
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
func (token *Token) TryPackTransferFrom(from common.Address, to common.Address, value *big.Int) ([]byte, error) {
	return token.abi.Pack("transferFrom", from, to, value)
}

// UnpackTransferFrom is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x23b872dd.
//
// Solidity: function transferFrom(address from, address to, uint256 value) returns(bool)
func (token *Token) UnpackTransferFrom(data []byte) (bool, error) {
	out, err := token.abi.Unpack("transferFrom", data)
	if err != nil {
		return *new(bool), err
	}
	out0 := *abi.ConvertType(out[0], new(bool)).(*bool)
	return out0, nil
}

// PackVersion is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x54fd4d50.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function version() view returns(string)
func (token *Token) PackVersion() []byte {
	enc, err := token.abi.Pack("version")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackVersion is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x54fd4d50.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function version() view returns(string)
func (token *Token) TryPackVersion() ([]byte, error) {
	return token.abi.Pack("version")
}

// UnpackVersion is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x54fd4d50.
//
// Solidity: function version() view returns(string)
func (token *Token) UnpackVersion(data []byte) (string, error) {
	out, err := token.abi.Unpack("version", data)
	if err != nil {
		return *new(string), err
	}
	out0 := *abi.ConvertType(out[0], new(string)).(*string)
	return out0, nil
}

// TokenApproval represents a Approval event raised by the Token contract.
type TokenApproval struct {
	Owner   common.Address
	Spender common.Address
	Value   *big.Int
	Raw     *types.Log // Blockchain specific contextual infos
}

const TokenApprovalEventName = "Approval"

// ContractEventName returns the user-defined event name.
func (TokenApproval) ContractEventName() string {
	return TokenApprovalEventName
}

// UnpackApprovalEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Approval(address indexed owner, address indexed spender, uint256 value)
func (token *Token) UnpackApprovalEvent(log *types.Log) (*TokenApproval, error) {
	event := "Approval"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != token.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(TokenApproval)
	if len(log.Data) > 0 {
		if err := token.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range token.abi.Events[event].Inputs {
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

// TokenEIP712DomainChanged represents a EIP712DomainChanged event raised by the Token contract.
type TokenEIP712DomainChanged struct {
	Raw *types.Log // Blockchain specific contextual infos
}

const TokenEIP712DomainChangedEventName = "EIP712DomainChanged"

// ContractEventName returns the user-defined event name.
func (TokenEIP712DomainChanged) ContractEventName() string {
	return TokenEIP712DomainChangedEventName
}

// UnpackEIP712DomainChangedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event EIP712DomainChanged()
func (token *Token) UnpackEIP712DomainChangedEvent(log *types.Log) (*TokenEIP712DomainChanged, error) {
	event := "EIP712DomainChanged"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != token.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(TokenEIP712DomainChanged)
	if len(log.Data) > 0 {
		if err := token.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range token.abi.Events[event].Inputs {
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

// TokenTransfer represents a Transfer event raised by the Token contract.
type TokenTransfer struct {
	From  common.Address
	To    common.Address
	Value *big.Int
	Raw   *types.Log // Blockchain specific contextual infos
}

const TokenTransferEventName = "Transfer"

// ContractEventName returns the user-defined event name.
func (TokenTransfer) ContractEventName() string {
	return TokenTransferEventName
}

// UnpackTransferEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Transfer(address indexed from, address indexed to, uint256 value)
func (token *Token) UnpackTransferEvent(log *types.Log) (*TokenTransfer, error) {
	event := "Transfer"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != token.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(TokenTransfer)
	if len(log.Data) > 0 {
		if err := token.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range token.abi.Events[event].Inputs {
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
func (token *Token) UnpackError(raw []byte) (any, error) {
	if bytes.Equal(raw[:4], token.abi.Errors["ECDSAInvalidSignature"].ID.Bytes()[:4]) {
		return token.UnpackECDSAInvalidSignatureError(raw[4:])
	}
	if bytes.Equal(raw[:4], token.abi.Errors["ECDSAInvalidSignatureLength"].ID.Bytes()[:4]) {
		return token.UnpackECDSAInvalidSignatureLengthError(raw[4:])
	}
	if bytes.Equal(raw[:4], token.abi.Errors["ECDSAInvalidSignatureS"].ID.Bytes()[:4]) {
		return token.UnpackECDSAInvalidSignatureSError(raw[4:])
	}
	if bytes.Equal(raw[:4], token.abi.Errors["ERC20InsufficientAllowance"].ID.Bytes()[:4]) {
		return token.UnpackERC20InsufficientAllowanceError(raw[4:])
	}
	if bytes.Equal(raw[:4], token.abi.Errors["ERC20InsufficientBalance"].ID.Bytes()[:4]) {
		return token.UnpackERC20InsufficientBalanceError(raw[4:])
	}
	if bytes.Equal(raw[:4], token.abi.Errors["ERC20InvalidApprover"].ID.Bytes()[:4]) {
		return token.UnpackERC20InvalidApproverError(raw[4:])
	}
	if bytes.Equal(raw[:4], token.abi.Errors["ERC20InvalidReceiver"].ID.Bytes()[:4]) {
		return token.UnpackERC20InvalidReceiverError(raw[4:])
	}
	if bytes.Equal(raw[:4], token.abi.Errors["ERC20InvalidSender"].ID.Bytes()[:4]) {
		return token.UnpackERC20InvalidSenderError(raw[4:])
	}
	if bytes.Equal(raw[:4], token.abi.Errors["ERC20InvalidSpender"].ID.Bytes()[:4]) {
		return token.UnpackERC20InvalidSpenderError(raw[4:])
	}
	if bytes.Equal(raw[:4], token.abi.Errors["InvalidShortString"].ID.Bytes()[:4]) {
		return token.UnpackInvalidShortStringError(raw[4:])
	}
	if bytes.Equal(raw[:4], token.abi.Errors["StringTooLong"].ID.Bytes()[:4]) {
		return token.UnpackStringTooLongError(raw[4:])
	}
	return nil, errors.New("Unknown error")
}

// TokenECDSAInvalidSignature represents a ECDSAInvalidSignature error raised by the Token contract.
type TokenECDSAInvalidSignature struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ECDSAInvalidSignature()
func TokenECDSAInvalidSignatureErrorID() common.Hash {
	return common.HexToHash("0xf645eedf0193584640b6b90cb9477e4c95b98636c148a891d4c0a146dc46e75a")
}

// UnpackECDSAInvalidSignatureError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ECDSAInvalidSignature()
func (token *Token) UnpackECDSAInvalidSignatureError(raw []byte) (*TokenECDSAInvalidSignature, error) {
	out := new(TokenECDSAInvalidSignature)
	if err := token.abi.UnpackIntoInterface(out, "ECDSAInvalidSignature", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// TokenECDSAInvalidSignatureLength represents a ECDSAInvalidSignatureLength error raised by the Token contract.
type TokenECDSAInvalidSignatureLength struct {
	Length *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ECDSAInvalidSignatureLength(uint256 length)
func TokenECDSAInvalidSignatureLengthErrorID() common.Hash {
	return common.HexToHash("0xfce698f7e8e5342cd615f641317bc45fe7e1e4a8b0a14dd1383ff8dc9c41917f")
}

// UnpackECDSAInvalidSignatureLengthError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ECDSAInvalidSignatureLength(uint256 length)
func (token *Token) UnpackECDSAInvalidSignatureLengthError(raw []byte) (*TokenECDSAInvalidSignatureLength, error) {
	out := new(TokenECDSAInvalidSignatureLength)
	if err := token.abi.UnpackIntoInterface(out, "ECDSAInvalidSignatureLength", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// TokenECDSAInvalidSignatureS represents a ECDSAInvalidSignatureS error raised by the Token contract.
type TokenECDSAInvalidSignatureS struct {
	S [32]byte
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ECDSAInvalidSignatureS(bytes32 s)
func TokenECDSAInvalidSignatureSErrorID() common.Hash {
	return common.HexToHash("0xd78bce0cccb935155ed6428d1c13e50b7f3550fd2b66b9fe266006fea4a5e1eb")
}

// UnpackECDSAInvalidSignatureSError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ECDSAInvalidSignatureS(bytes32 s)
func (token *Token) UnpackECDSAInvalidSignatureSError(raw []byte) (*TokenECDSAInvalidSignatureS, error) {
	out := new(TokenECDSAInvalidSignatureS)
	if err := token.abi.UnpackIntoInterface(out, "ECDSAInvalidSignatureS", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// TokenERC20InsufficientAllowance represents a ERC20InsufficientAllowance error raised by the Token contract.
type TokenERC20InsufficientAllowance struct {
	Spender   common.Address
	Allowance *big.Int
	Needed    *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ERC20InsufficientAllowance(address spender, uint256 allowance, uint256 needed)
func TokenERC20InsufficientAllowanceErrorID() common.Hash {
	return common.HexToHash("0xfb8f41b23e99d2101d86da76cdfa87dd51c82ed07d3cb62cbc473e469dbc75c3")
}

// UnpackERC20InsufficientAllowanceError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ERC20InsufficientAllowance(address spender, uint256 allowance, uint256 needed)
func (token *Token) UnpackERC20InsufficientAllowanceError(raw []byte) (*TokenERC20InsufficientAllowance, error) {
	out := new(TokenERC20InsufficientAllowance)
	if err := token.abi.UnpackIntoInterface(out, "ERC20InsufficientAllowance", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// TokenERC20InsufficientBalance represents a ERC20InsufficientBalance error raised by the Token contract.
type TokenERC20InsufficientBalance struct {
	Sender  common.Address
	Balance *big.Int
	Needed  *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ERC20InsufficientBalance(address sender, uint256 balance, uint256 needed)
func TokenERC20InsufficientBalanceErrorID() common.Hash {
	return common.HexToHash("0xe450d38cd8d9f7d95077d567d60ed49c7254716e6ad08fc9872816c97e0ffec6")
}

// UnpackERC20InsufficientBalanceError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ERC20InsufficientBalance(address sender, uint256 balance, uint256 needed)
func (token *Token) UnpackERC20InsufficientBalanceError(raw []byte) (*TokenERC20InsufficientBalance, error) {
	out := new(TokenERC20InsufficientBalance)
	if err := token.abi.UnpackIntoInterface(out, "ERC20InsufficientBalance", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// TokenERC20InvalidApprover represents a ERC20InvalidApprover error raised by the Token contract.
type TokenERC20InvalidApprover struct {
	Approver common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ERC20InvalidApprover(address approver)
func TokenERC20InvalidApproverErrorID() common.Hash {
	return common.HexToHash("0xe602df05cc75712490294c6c104ab7c17f4030363910a7a2626411c6d3118847")
}

// UnpackERC20InvalidApproverError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ERC20InvalidApprover(address approver)
func (token *Token) UnpackERC20InvalidApproverError(raw []byte) (*TokenERC20InvalidApprover, error) {
	out := new(TokenERC20InvalidApprover)
	if err := token.abi.UnpackIntoInterface(out, "ERC20InvalidApprover", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// TokenERC20InvalidReceiver represents a ERC20InvalidReceiver error raised by the Token contract.
type TokenERC20InvalidReceiver struct {
	Receiver common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ERC20InvalidReceiver(address receiver)
func TokenERC20InvalidReceiverErrorID() common.Hash {
	return common.HexToHash("0xec442f055133b72f3b2f9f0bb351c406b178527de2040a7d1feb4e058771f613")
}

// UnpackERC20InvalidReceiverError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ERC20InvalidReceiver(address receiver)
func (token *Token) UnpackERC20InvalidReceiverError(raw []byte) (*TokenERC20InvalidReceiver, error) {
	out := new(TokenERC20InvalidReceiver)
	if err := token.abi.UnpackIntoInterface(out, "ERC20InvalidReceiver", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// TokenERC20InvalidSender represents a ERC20InvalidSender error raised by the Token contract.
type TokenERC20InvalidSender struct {
	Sender common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ERC20InvalidSender(address sender)
func TokenERC20InvalidSenderErrorID() common.Hash {
	return common.HexToHash("0x96c6fd1edd0cd6ef7ff0ecc0facdf53148dc0048b57fe58af65755250a7a96bd")
}

// UnpackERC20InvalidSenderError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ERC20InvalidSender(address sender)
func (token *Token) UnpackERC20InvalidSenderError(raw []byte) (*TokenERC20InvalidSender, error) {
	out := new(TokenERC20InvalidSender)
	if err := token.abi.UnpackIntoInterface(out, "ERC20InvalidSender", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// TokenERC20InvalidSpender represents a ERC20InvalidSpender error raised by the Token contract.
type TokenERC20InvalidSpender struct {
	Spender common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ERC20InvalidSpender(address spender)
func TokenERC20InvalidSpenderErrorID() common.Hash {
	return common.HexToHash("0x94280d62c347d8d9f4d59a76ea321452406db88df38e0c9da304f58b57b373a2")
}

// UnpackERC20InvalidSpenderError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ERC20InvalidSpender(address spender)
func (token *Token) UnpackERC20InvalidSpenderError(raw []byte) (*TokenERC20InvalidSpender, error) {
	out := new(TokenERC20InvalidSpender)
	if err := token.abi.UnpackIntoInterface(out, "ERC20InvalidSpender", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// TokenInvalidShortString represents a InvalidShortString error raised by the Token contract.
type TokenInvalidShortString struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error InvalidShortString()
func TokenInvalidShortStringErrorID() common.Hash {
	return common.HexToHash("0xb3512b0c6163e5f0bafab72bb631b9d58cd7a731b082f910338aa21c83d5c274")
}

// UnpackInvalidShortStringError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error InvalidShortString()
func (token *Token) UnpackInvalidShortStringError(raw []byte) (*TokenInvalidShortString, error) {
	out := new(TokenInvalidShortString)
	if err := token.abi.UnpackIntoInterface(out, "InvalidShortString", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// TokenStringTooLong represents a StringTooLong error raised by the Token contract.
type TokenStringTooLong struct {
	Str string
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error StringTooLong(string str)
func TokenStringTooLongErrorID() common.Hash {
	return common.HexToHash("0x305a27a93f8e33b7392df0a0f91d6fc63847395853c45991eec52dbf24d72381")
}

// UnpackStringTooLongError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error StringTooLong(string str)
func (token *Token) UnpackStringTooLongError(raw []byte) (*TokenStringTooLong, error) {
	out := new(TokenStringTooLong)
	if err := token.abi.UnpackIntoInterface(out, "StringTooLong", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// TokenMessengerMetaData contains all meta data concerning the TokenMessenger contract.
var TokenMessengerMetaData = bind.MetaData{
	ABI: "[{\"inputs\":[{\"internalType\":\"contractToken\",\"name\":\"usdc_\",\"type\":\"address\"}],\"stateMutability\":\"nonpayable\",\"type\":\"constructor\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"burnToken\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"amount\",\"type\":\"uint256\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"depositor\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"bytes32\",\"name\":\"mintRecipient\",\"type\":\"bytes32\"},{\"indexed\":false,\"internalType\":\"uint32\",\"name\":\"destinationDomain\",\"type\":\"uint32\"},{\"indexed\":false,\"internalType\":\"bytes32\",\"name\":\"destinationTokenMessenger\",\"type\":\"bytes32\"},{\"indexed\":false,\"internalType\":\"bytes32\",\"name\":\"destinationCaller\",\"type\":\"bytes32\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"maxFee\",\"type\":\"uint256\"},{\"indexed\":true,\"internalType\":\"uint32\",\"name\":\"minFinalityThreshold\",\"type\":\"uint32\"},{\"indexed\":false,\"internalType\":\"bytes\",\"name\":\"hookData\",\"type\":\"bytes\"}],\"name\":\"DepositForBurn\",\"type\":\"event\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"amount\",\"type\":\"uint256\"},{\"internalType\":\"uint32\",\"name\":\"destinationDomain\",\"type\":\"uint32\"},{\"internalType\":\"bytes32\",\"name\":\"mintRecipient\",\"type\":\"bytes32\"},{\"internalType\":\"address\",\"name\":\"burnToken\",\"type\":\"address\"},{\"internalType\":\"bytes32\",\"name\":\"destinationCaller\",\"type\":\"bytes32\"},{\"internalType\":\"uint256\",\"name\":\"maxFee\",\"type\":\"uint256\"},{\"internalType\":\"uint32\",\"name\":\"minFinalityThreshold\",\"type\":\"uint32\"},{\"internalType\":\"bytes\",\"name\":\"hookData\",\"type\":\"bytes\"}],\"name\":\"depositForBurnWithHook\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"usdc\",\"outputs\":[{\"internalType\":\"contractToken\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"}]",
	ID:  "556cb4c07ceba4ec562f1aaf337783686b",
	Bin: "0x60a034606c57601f61057138819003918201601f19168301916001600160401b03831184841017607057808492602094604052833981010312606c57516001600160a01b0381168103606c576080526040516104ec9081610085823960805181818160ee015261047a0152f35b5f80fd5b634e487b7160e01b5f52604160045260245ffdfe6080806040526004361015610012575f80fd5b5f905f3560e01c9081633e413bee14610468575063779b432d14610034575f80fd5b3461025e5761010036600319011261025e576004356024359063ffffffff821680920361025e57604435906064356001600160a01b038116919082900361025e5760a4359360c4359463ffffffff861680960361025e5760e4359167ffffffffffffffff831161025e573660238401121561025e5782600401359567ffffffffffffffff871161025e57366024888601011161025e57861561042e5784156103f05780156103ab57848310156103675760038214610322577f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03168087036102dd576509184e72a0008611610299576040516323b872dd60e01b8152336004820152306024820152604481018790526020816064815f865af1801561025357610262575b50803b1561025e575f8091602460405180948193630852cd8d60e31b83528b60048401525af1801561025357610210575b509286926024927f0c8c1cbdc5190613ebd485511d4e2812cfa45eecb79d845893331fedad5130a5969560405196875260208701526040860152306060860152608435608086015260a085015260e060c08501528260e085015201610100830137856101008583010152610100813395601f80199101168101030190a480f35b7f0c8c1cbdc5190613ebd485511d4e2812cfa45eecb79d845893331fedad5130a59594919950926024926102455f8a966104a9565b5f9a92959650925092610190565b6040513d5f823e3d90fd5b5f80fd5b6020813d602011610291575b8161027b602093836104a9565b8101031261025e5751801515811461015f575f80fd5b3d915061026e565b606460405162461bcd60e51b815260206004820152602060248201527f4275726e20616d6f756e74206578636565647320706572207478206c696d69746044820152fd5b60405162461bcd60e51b815260206004820152601860248201527f4275726e20746f6b656e206e6f7420737570706f7274656400000000000000006044820152606490fd5b60405162461bcd60e51b815260206004820152601c60248201527f4e6f20546f6b656e4d657373656e67657220666f7220646f6d61696e000000006044820152606490fd5b606460405162461bcd60e51b815260206004820152602060248201527f4d617820666565206d757374206265206c657373207468616e20616d6f756e746044820152fd5b60405162461bcd60e51b815260206004820152601e60248201527f4d696e7420726563697069656e74206d757374206265206e6f6e7a65726f00006044820152606490fd5b60405162461bcd60e51b8152602060048201526016602482015275416d6f756e74206d757374206265206e6f6e7a65726f60501b6044820152606490fd5b60405162461bcd60e51b8152602060048201526012602482015271486f6f6b206461746120697320656d70747960701b6044820152606490fd5b3461025e575f36600319011261025e577f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03168152602090f35b90601f8019910116810190811067ffffffffffffffff8211176104cb57604052565b634e487b7160e01b5f52604160045260245ffdfea164736f6c6343000825000a",
}

// TokenMessenger is an auto generated Go binding around an Ethereum contract.
type TokenMessenger struct {
	abi abi.ABI
}

// GetABI returns the ABI associated with this contract binding.
func (c *TokenMessenger) GetABI() abi.ABI {
	return c.abi
}

// NewTokenMessenger creates a new instance of TokenMessenger.
func NewTokenMessenger() *TokenMessenger {
	parsed, err := TokenMessengerMetaData.ParseABI()
	if err != nil {
		panic(errors.New("invalid ABI: " + err.Error()))
	}
	return &TokenMessenger{abi: *parsed}
}

// Instance creates a wrapper for a deployed contract instance at the given address.
// Use this to create the instance object passed to abigen v2 library functions Call, Transact, etc.
func (c *TokenMessenger) Instance(backend bind.ContractBackend, addr common.Address) *bind.BoundContract {
	return bind.NewBoundContract(addr, c.abi, backend, backend, backend)
}

// PackConstructor is the Go binding used to pack the parameters required for
// contract deployment.
//
// Solidity: constructor(address usdc_) returns()
func (tokenMessenger *TokenMessenger) PackConstructor(usdc_ common.Address) []byte {
	enc, err := tokenMessenger.abi.Pack("", usdc_)
	if err != nil {
		panic(err)
	}
	return enc
}

// PackDepositForBurnWithHook is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x779b432d.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function depositForBurnWithHook(uint256 amount, uint32 destinationDomain, bytes32 mintRecipient, address burnToken, bytes32 destinationCaller, uint256 maxFee, uint32 minFinalityThreshold, bytes hookData) returns()
func (tokenMessenger *TokenMessenger) PackDepositForBurnWithHook(amount *big.Int, destinationDomain uint32, mintRecipient [32]byte, burnToken common.Address, destinationCaller [32]byte, maxFee *big.Int, minFinalityThreshold uint32, hookData []byte) []byte {
	enc, err := tokenMessenger.abi.Pack("depositForBurnWithHook", amount, destinationDomain, mintRecipient, burnToken, destinationCaller, maxFee, minFinalityThreshold, hookData)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackDepositForBurnWithHook is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x779b432d.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function depositForBurnWithHook(uint256 amount, uint32 destinationDomain, bytes32 mintRecipient, address burnToken, bytes32 destinationCaller, uint256 maxFee, uint32 minFinalityThreshold, bytes hookData) returns()
func (tokenMessenger *TokenMessenger) TryPackDepositForBurnWithHook(amount *big.Int, destinationDomain uint32, mintRecipient [32]byte, burnToken common.Address, destinationCaller [32]byte, maxFee *big.Int, minFinalityThreshold uint32, hookData []byte) ([]byte, error) {
	return tokenMessenger.abi.Pack("depositForBurnWithHook", amount, destinationDomain, mintRecipient, burnToken, destinationCaller, maxFee, minFinalityThreshold, hookData)
}

// PackUsdc is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x3e413bee.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function usdc() view returns(address)
func (tokenMessenger *TokenMessenger) PackUsdc() []byte {
	enc, err := tokenMessenger.abi.Pack("usdc")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackUsdc is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x3e413bee.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function usdc() view returns(address)
func (tokenMessenger *TokenMessenger) TryPackUsdc() ([]byte, error) {
	return tokenMessenger.abi.Pack("usdc")
}

// UnpackUsdc is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x3e413bee.
//
// Solidity: function usdc() view returns(address)
func (tokenMessenger *TokenMessenger) UnpackUsdc(data []byte) (common.Address, error) {
	out, err := tokenMessenger.abi.Unpack("usdc", data)
	if err != nil {
		return *new(common.Address), err
	}
	out0 := *abi.ConvertType(out[0], new(common.Address)).(*common.Address)
	return out0, nil
}

// TokenMessengerDepositForBurn represents a DepositForBurn event raised by the TokenMessenger contract.
type TokenMessengerDepositForBurn struct {
	BurnToken                 common.Address
	Amount                    *big.Int
	Depositor                 common.Address
	MintRecipient             [32]byte
	DestinationDomain         uint32
	DestinationTokenMessenger [32]byte
	DestinationCaller         [32]byte
	MaxFee                    *big.Int
	MinFinalityThreshold      uint32
	HookData                  []byte
	Raw                       *types.Log // Blockchain specific contextual infos
}

const TokenMessengerDepositForBurnEventName = "DepositForBurn"

// ContractEventName returns the user-defined event name.
func (TokenMessengerDepositForBurn) ContractEventName() string {
	return TokenMessengerDepositForBurnEventName
}

// UnpackDepositForBurnEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event DepositForBurn(address indexed burnToken, uint256 amount, address indexed depositor, bytes32 mintRecipient, uint32 destinationDomain, bytes32 destinationTokenMessenger, bytes32 destinationCaller, uint256 maxFee, uint32 indexed minFinalityThreshold, bytes hookData)
func (tokenMessenger *TokenMessenger) UnpackDepositForBurnEvent(log *types.Log) (*TokenMessengerDepositForBurn, error) {
	event := "DepositForBurn"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != tokenMessenger.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(TokenMessengerDepositForBurn)
	if len(log.Data) > 0 {
		if err := tokenMessenger.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range tokenMessenger.abi.Events[event].Inputs {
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

// UniswapRouterMetaData contains all meta data concerning the UniswapRouter contract.
var UniswapRouterMetaData = bind.MetaData{
	ABI: "[{\"inputs\":[{\"internalType\":\"contractPool\",\"name\":\"pool_\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"weth\",\"type\":\"address\"}],\"stateMutability\":\"nonpayable\",\"type\":\"constructor\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"target\",\"type\":\"address\"}],\"name\":\"AddressEmptyCode\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"FailedCall\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"MalformedPath\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NoPool\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"PriceLimitUnsupported\",\"type\":\"error\"},{\"inputs\":[{\"components\":[{\"internalType\":\"bytes\",\"name\":\"path\",\"type\":\"bytes\"},{\"internalType\":\"address\",\"name\":\"recipient\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"amountIn\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"amountOutMinimum\",\"type\":\"uint256\"}],\"internalType\":\"structUniswapFacade.ExactInputParams\",\"name\":\"params\",\"type\":\"tuple\"}],\"name\":\"exactInput\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"amountOut\",\"type\":\"uint256\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"internalType\":\"address\",\"name\":\"tokenIn\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"tokenOut\",\"type\":\"address\"},{\"internalType\":\"uint24\",\"name\":\"fee\",\"type\":\"uint24\"},{\"internalType\":\"address\",\"name\":\"recipient\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"amountIn\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"amountOutMinimum\",\"type\":\"uint256\"},{\"internalType\":\"uint160\",\"name\":\"sqrtPriceLimitX96\",\"type\":\"uint160\"}],\"internalType\":\"structUniswapFacade.ExactInputSingleParams\",\"name\":\"params\",\"type\":\"tuple\"}],\"name\":\"exactInputSingle\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"amountOut\",\"type\":\"uint256\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"deadline\",\"type\":\"uint256\"},{\"internalType\":\"bytes[]\",\"name\":\"data\",\"type\":\"bytes[]\"}],\"name\":\"multicall\",\"outputs\":[{\"internalType\":\"bytes[]\",\"name\":\"results\",\"type\":\"bytes[]\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"pool\",\"outputs\":[{\"internalType\":\"contractPool\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"path\",\"type\":\"bytes\"},{\"internalType\":\"uint256\",\"name\":\"amountIn\",\"type\":\"uint256\"}],\"name\":\"quoteExactInput\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"amountOut\",\"type\":\"uint256\"},{\"internalType\":\"uint160[]\",\"name\":\"pricesAfter\",\"type\":\"uint160[]\"},{\"internalType\":\"uint32[]\",\"name\":\"ticksCrossed\",\"type\":\"uint32[]\"},{\"internalType\":\"uint256\",\"name\":\"gasEstimate\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"internalType\":\"address\",\"name\":\"tokenIn\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"tokenOut\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"amountIn\",\"type\":\"uint256\"},{\"internalType\":\"uint24\",\"name\":\"fee\",\"type\":\"uint24\"},{\"internalType\":\"uint160\",\"name\":\"sqrtPriceLimitX96\",\"type\":\"uint160\"}],\"internalType\":\"structUniswapFacade.QuoteExactInputSingleParams\",\"name\":\"params\",\"type\":\"tuple\"}],\"name\":\"quoteExactInputSingle\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"amountOut\",\"type\":\"uint256\"},{\"internalType\":\"uint160\",\"name\":\"sqrtPriceX96After\",\"type\":\"uint160\"},{\"internalType\":\"uint32\",\"name\":\"initializedTicksCrossed\",\"type\":\"uint32\"},{\"internalType\":\"uint256\",\"name\":\"gasEstimate\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"}]",
	ID:  "c299019c8b24ce36d5dc95e278e9ec40f0",
	Bin: "0x60a080604052346103a057604081610f01803803809161001f82856103fc565b8339810103126103a05780516001600160a01b038116918282036103a05760200151906001600160a01b038216908183036103a057608052604051631f209df760e11b8152602081600481875afa90811561026e575f916103dd575b50604051637e062a3560e11b815292602084600481885afa93841561026e575f946103ac575b5060405163ddca3f4360e01b815290602082600481895afa91821561026e575f92610364575b50604051606084811b6001600160601b0319908116602084810191825260e887901b6001600160e81b03191660348601529289901b90911660378401525f9791959493919261012381604b81015b03601f1981018352826103fc565b51902087528685526040808820805460ff1916600117905551606083811b6001600160601b031990811683890190815260e887901b6001600160e81b03191660148201529187901b1660178201529061017f81602b8401610115565b519020875286855260408720805460ff191660011790556001600160a01b038216958603610294575b505060405163095ea7b360e01b81526004810187905285196024820152948592604492508391906001600160a01b03165af1801561026e575f93602093604492610279575b50604051948593849263095ea7b360e01b84526004840152811960248401525af1801561026e5761023f575b604051610a96908161046b82396080518181816105070152818161090b0152610a1f0152f35b6102609060203d602011610267575b61025881836103fc565b810190610452565b505f610219565b503d61024e565b6040513d5f823e3d90fd5b61028f90853d87116102675761025881836103fc565b6101ed565b604051606085811b6001600160601b0319908116888401818152607d60ea1b603486015294831b82166037850181905260e89790971b6001600160e81b031916604b85018190529590921b16604e83018190526042835294909290916102fb6062826103fc565b51902088528786526040808920805460ff191660011790555180870194855260348101939093526037830152607d60ea1b604b830152604e820152604281526103456062826103fc565b519020845283825260408420805460ff191660011790555f80806101a8565b909291506020813d6020116103a4575b81610381602093836103fc565b810103126103a057519162ffffff831683036103a0579091905f6100c7565b5f80fd5b3d9150610374565b6103cf91945060203d6020116103d6575b6103c781836103fc565b810190610433565b925f6100a1565b503d6103bd565b6103f6915060203d6020116103d6576103c781836103fc565b5f61007b565b601f909101601f19168101906001600160401b0382119082101761041f57604052565b634e487b7160e01b5f52604160045260245ffd5b908160209103126103a057516001600160a01b03811681036103a05790565b908160209103126103a0575180151581036103a0579056fe6080806040526004361015610012575f80fd5b5f3560e01c90816304e45aaf146105365750806316f0115b146104f25780635ae401dc1461034a578063b858183f146102cd578063c6a5026a146101e55763cdca17531461005e575f80fd5b346101e15760403660031901126101e15760043567ffffffffffffffff81116101e157366023820112156101e15780600401359067ffffffffffffffff82116101e15736602483830101116101e1576100c9906100c4601784049360248035930161086c565b6108da565b6100d28261068c565b906100e06040519283610656565b8282526100ec8361068c565b602083019390601f19013685376101028161068c565b61010f6040519182610656565b81815261011b8261068c565b602082019390601f190136853762015f9083029280840462015f9014901517156101cd576040519460808601918652608060208701525180915260a0850195905f5b8181106101ae575050508385036040850152518085525f9460200192905b80861061019057505082935060608301520390f35b909260208060019263ffffffff87511681520194019501949061017b565b82516001600160a01b031688526020978801979092019160010161015d565b634e487b7160e01b5f52601160045260245ffd5b5f80fd5b346101e15760a03660031901126101e1576084356001600160a01b038116908181036101e157506102bf576102186105ee565b60643562ffffff811681036101e157610255610232610604565b9161024760405193849260208401968761061a565b03601f198101835282610656565b61025d6105ee565b50610266610604565b505190205f525f60205260ff60405f205416156102b057608061029361028a6105ee565b604435906108da565b6040519081525f60208201525f604082015262015f906060820152f35b63f591b27760e01b5f5260045ffd5b628af99160e71b5f5260045ffd5b346101e15760203660031901126101e15760043567ffffffffffffffff81116101e15780600401608060031983360301126101e15761030f81610315926106a4565b9061086c565b6024820135916001600160a01b03831683036101e157602092610342926064830135926044013590610745565b604051908152f35b346101e15760403660031901126101e15760243567ffffffffffffffff81116101e157366023820112156101e157806004013567ffffffffffffffff81116101e157602482013660248360051b850101116101e15760043542116104b7576103b18261068c565b926103bf6040519485610656565b828452601f196103ce8461068c565b015f5b8181106104a65750505f5b838110156104285760019061040c6104066103ff60248460051b870101876106a4565b36916106d7565b306107e0565b610416828861071d565b52610421818761071d565b50016103dc565b846040518091602082016020835281518091526040830190602060408260051b8601019301915f905b82821061046057505050500390f35b91936001919395506020808092603f198a82030186528189518051918291828552018484015e5f838284010152601f801991011601019601920192018594939192610451565b8060606020809389010152016103d1565b60405162461bcd60e51b8152602060048201526013602482015272151c985b9cd858dd1a5bdb881d1bdbc81bdb19606a1b6044820152606490fd5b346101e1575f3660031901126101e1576040517f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03168152602090f35b346101e15760e03660031901126101e15760c4356001600160a01b038116908181036101e157506102bf576105696105ee565b9060443562ffffff811681036101e1578161024782610597935061058b610604565b9060208401968761061a565b61059f6105ee565b506105a8610604565b505190205f525f60205260ff60405f205416156102b0576105c76105ee565b6064356001600160a01b03811681036101e1576020916103429160a4359160843590610745565b6004356001600160a01b03811681036101e15790565b6024356001600160a01b03811681036101e15790565b606091821b6bffffffffffffffffffffffff19908116825260e89390931b6001600160e81b031916601482015292901b166017820152602b0190565b90601f8019910116810190811067ffffffffffffffff82111761067857604052565b634e487b7160e01b5f52604160045260245ffd5b67ffffffffffffffff81116106785760051b60200190565b903590601e19813603018212156101e1570180359067ffffffffffffffff82116101e1576020019181360383136101e157565b92919267ffffffffffffffff82116106785760405191610701601f8201601f191660200184610656565b8294818452818301116101e1578281602093845f960137010152565b80518210156107315760209160051b010190565b634e487b7160e01b5f52603260045260245ffd5b9093929380156107b65761076c926001600160a01b0381166001036107b057503391610978565b91821061077557565b60405162461bcd60e51b8152602060048201526013602482015272151bdbc81b1a5d1d1b19481c9958d95a5d9959606a1b6044820152606490fd5b91610978565b60405162461bcd60e51b8152602060048201526002602482015261415360f01b6044820152606490fd5b905f8091602081519101845af48080610859575b156108145750506040513d81523d5f602083013e60203d82010160405290565b1561083957639996b31560e01b5f9081526001600160a01b0391909116600452602490fd5b3d1561084a576040513d5f823e3d90fd5b63d6bda27560e01b5f5260045ffd5b503d1515806107f45750813b15156107f4565b91906017811080156108cc575b6108bd57806014116101e157823560601c92601319820182106101cd576108a19136916106d7565b602081519101205f525f60205260ff60405f205416156102b057565b630d6c3bc160e41b5f5260045ffd5b506014601782061415610879565b6040516347bc983760e11b81526001600160a01b0391821660048201526024810192909252602090829060449082907f0000000000000000000000000000000000000000000000000000000000000000165afa90811561096d575f9161093e575090565b90506020813d602011610965575b8161095960209383610656565b810103126101e1575190565b3d915061094c565b6040513d5f823e3d90fd5b6040516323b872dd60e01b8152336004820152306024820152604481018390526001600160a01b039091169291906020816064815f885af19081610a52575b506109e75760405162461bcd60e51b815260206004820152600360248201526229aa2360e91b6044820152606490fd5b604051636d069a6760e01b8152600481019390935260248301526001600160a01b039081166044830152602090829060649082905f907f0000000000000000000000000000000000000000000000000000000000000000165af190811561096d575f9161093e575090565b6020813d602011610a81575b81610a6b60209383610656565b810103126101e1575180151581146109b7575f80fd5b3d9150610a5e56fea164736f6c6343000825000a",
}

// UniswapRouter is an auto generated Go binding around an Ethereum contract.
type UniswapRouter struct {
	abi abi.ABI
}

// GetABI returns the ABI associated with this contract binding.
func (c *UniswapRouter) GetABI() abi.ABI {
	return c.abi
}

// NewUniswapRouter creates a new instance of UniswapRouter.
func NewUniswapRouter() *UniswapRouter {
	parsed, err := UniswapRouterMetaData.ParseABI()
	if err != nil {
		panic(errors.New("invalid ABI: " + err.Error()))
	}
	return &UniswapRouter{abi: *parsed}
}

// Instance creates a wrapper for a deployed contract instance at the given address.
// Use this to create the instance object passed to abigen v2 library functions Call, Transact, etc.
func (c *UniswapRouter) Instance(backend bind.ContractBackend, addr common.Address) *bind.BoundContract {
	return bind.NewBoundContract(addr, c.abi, backend, backend, backend)
}

// PackConstructor is the Go binding used to pack the parameters required for
// contract deployment.
//
// Solidity: constructor(address pool_, address weth) returns()
func (uniswapRouter *UniswapRouter) PackConstructor(pool_ common.Address, weth common.Address) []byte {
	enc, err := uniswapRouter.abi.Pack("", pool_, weth)
	if err != nil {
		panic(err)
	}
	return enc
}

// PackExactInput is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xb858183f.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function exactInput((bytes,address,uint256,uint256) params) returns(uint256 amountOut)
func (uniswapRouter *UniswapRouter) PackExactInput(params UniswapFacadeExactInputParams) []byte {
	enc, err := uniswapRouter.abi.Pack("exactInput", params)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackExactInput is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xb858183f.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function exactInput((bytes,address,uint256,uint256) params) returns(uint256 amountOut)
func (uniswapRouter *UniswapRouter) TryPackExactInput(params UniswapFacadeExactInputParams) ([]byte, error) {
	return uniswapRouter.abi.Pack("exactInput", params)
}

// UnpackExactInput is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xb858183f.
//
// Solidity: function exactInput((bytes,address,uint256,uint256) params) returns(uint256 amountOut)
func (uniswapRouter *UniswapRouter) UnpackExactInput(data []byte) (*big.Int, error) {
	out, err := uniswapRouter.abi.Unpack("exactInput", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackExactInputSingle is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x04e45aaf.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function exactInputSingle((address,address,uint24,address,uint256,uint256,uint160) params) returns(uint256 amountOut)
func (uniswapRouter *UniswapRouter) PackExactInputSingle(params UniswapFacadeExactInputSingleParams) []byte {
	enc, err := uniswapRouter.abi.Pack("exactInputSingle", params)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackExactInputSingle is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x04e45aaf.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function exactInputSingle((address,address,uint24,address,uint256,uint256,uint160) params) returns(uint256 amountOut)
func (uniswapRouter *UniswapRouter) TryPackExactInputSingle(params UniswapFacadeExactInputSingleParams) ([]byte, error) {
	return uniswapRouter.abi.Pack("exactInputSingle", params)
}

// UnpackExactInputSingle is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x04e45aaf.
//
// Solidity: function exactInputSingle((address,address,uint24,address,uint256,uint256,uint160) params) returns(uint256 amountOut)
func (uniswapRouter *UniswapRouter) UnpackExactInputSingle(data []byte) (*big.Int, error) {
	out, err := uniswapRouter.abi.Unpack("exactInputSingle", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackMulticall is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x5ae401dc.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function multicall(uint256 deadline, bytes[] data) returns(bytes[] results)
func (uniswapRouter *UniswapRouter) PackMulticall(deadline *big.Int, data [][]byte) []byte {
	enc, err := uniswapRouter.abi.Pack("multicall", deadline, data)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackMulticall is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x5ae401dc.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function multicall(uint256 deadline, bytes[] data) returns(bytes[] results)
func (uniswapRouter *UniswapRouter) TryPackMulticall(deadline *big.Int, data [][]byte) ([]byte, error) {
	return uniswapRouter.abi.Pack("multicall", deadline, data)
}

// UnpackMulticall is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x5ae401dc.
//
// Solidity: function multicall(uint256 deadline, bytes[] data) returns(bytes[] results)
func (uniswapRouter *UniswapRouter) UnpackMulticall(data []byte) ([][]byte, error) {
	out, err := uniswapRouter.abi.Unpack("multicall", data)
	if err != nil {
		return *new([][]byte), err
	}
	out0 := *abi.ConvertType(out[0], new([][]byte)).(*[][]byte)
	return out0, nil
}

// PackPool is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x16f0115b.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function pool() view returns(address)
func (uniswapRouter *UniswapRouter) PackPool() []byte {
	enc, err := uniswapRouter.abi.Pack("pool")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackPool is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x16f0115b.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function pool() view returns(address)
func (uniswapRouter *UniswapRouter) TryPackPool() ([]byte, error) {
	return uniswapRouter.abi.Pack("pool")
}

// UnpackPool is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x16f0115b.
//
// Solidity: function pool() view returns(address)
func (uniswapRouter *UniswapRouter) UnpackPool(data []byte) (common.Address, error) {
	out, err := uniswapRouter.abi.Unpack("pool", data)
	if err != nil {
		return *new(common.Address), err
	}
	out0 := *abi.ConvertType(out[0], new(common.Address)).(*common.Address)
	return out0, nil
}

// PackQuoteExactInput is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xcdca1753.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function quoteExactInput(bytes path, uint256 amountIn) view returns(uint256 amountOut, uint160[] pricesAfter, uint32[] ticksCrossed, uint256 gasEstimate)
func (uniswapRouter *UniswapRouter) PackQuoteExactInput(path []byte, amountIn *big.Int) []byte {
	enc, err := uniswapRouter.abi.Pack("quoteExactInput", path, amountIn)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackQuoteExactInput is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xcdca1753.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function quoteExactInput(bytes path, uint256 amountIn) view returns(uint256 amountOut, uint160[] pricesAfter, uint32[] ticksCrossed, uint256 gasEstimate)
func (uniswapRouter *UniswapRouter) TryPackQuoteExactInput(path []byte, amountIn *big.Int) ([]byte, error) {
	return uniswapRouter.abi.Pack("quoteExactInput", path, amountIn)
}

// QuoteExactInputOutput serves as a container for the return parameters of contract
// method QuoteExactInput.
type QuoteExactInputOutput struct {
	AmountOut    *big.Int
	PricesAfter  []*big.Int
	TicksCrossed []uint32
	GasEstimate  *big.Int
}

// UnpackQuoteExactInput is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xcdca1753.
//
// Solidity: function quoteExactInput(bytes path, uint256 amountIn) view returns(uint256 amountOut, uint160[] pricesAfter, uint32[] ticksCrossed, uint256 gasEstimate)
func (uniswapRouter *UniswapRouter) UnpackQuoteExactInput(data []byte) (QuoteExactInputOutput, error) {
	out, err := uniswapRouter.abi.Unpack("quoteExactInput", data)
	outstruct := new(QuoteExactInputOutput)
	if err != nil {
		return *outstruct, err
	}
	outstruct.AmountOut = abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	outstruct.PricesAfter = *abi.ConvertType(out[1], new([]*big.Int)).(*[]*big.Int)
	outstruct.TicksCrossed = *abi.ConvertType(out[2], new([]uint32)).(*[]uint32)
	outstruct.GasEstimate = abi.ConvertType(out[3], new(big.Int)).(*big.Int)
	return *outstruct, nil
}

// PackQuoteExactInputSingle is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xc6a5026a.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function quoteExactInputSingle((address,address,uint256,uint24,uint160) params) view returns(uint256 amountOut, uint160 sqrtPriceX96After, uint32 initializedTicksCrossed, uint256 gasEstimate)
func (uniswapRouter *UniswapRouter) PackQuoteExactInputSingle(params UniswapFacadeQuoteExactInputSingleParams) []byte {
	enc, err := uniswapRouter.abi.Pack("quoteExactInputSingle", params)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackQuoteExactInputSingle is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xc6a5026a.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function quoteExactInputSingle((address,address,uint256,uint24,uint160) params) view returns(uint256 amountOut, uint160 sqrtPriceX96After, uint32 initializedTicksCrossed, uint256 gasEstimate)
func (uniswapRouter *UniswapRouter) TryPackQuoteExactInputSingle(params UniswapFacadeQuoteExactInputSingleParams) ([]byte, error) {
	return uniswapRouter.abi.Pack("quoteExactInputSingle", params)
}

// QuoteExactInputSingleOutput serves as a container for the return parameters of contract
// method QuoteExactInputSingle.
type QuoteExactInputSingleOutput struct {
	AmountOut               *big.Int
	SqrtPriceX96After       *big.Int
	InitializedTicksCrossed uint32
	GasEstimate             *big.Int
}

// UnpackQuoteExactInputSingle is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xc6a5026a.
//
// Solidity: function quoteExactInputSingle((address,address,uint256,uint24,uint160) params) view returns(uint256 amountOut, uint160 sqrtPriceX96After, uint32 initializedTicksCrossed, uint256 gasEstimate)
func (uniswapRouter *UniswapRouter) UnpackQuoteExactInputSingle(data []byte) (QuoteExactInputSingleOutput, error) {
	out, err := uniswapRouter.abi.Unpack("quoteExactInputSingle", data)
	outstruct := new(QuoteExactInputSingleOutput)
	if err != nil {
		return *outstruct, err
	}
	outstruct.AmountOut = abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	outstruct.SqrtPriceX96After = abi.ConvertType(out[1], new(big.Int)).(*big.Int)
	outstruct.InitializedTicksCrossed = *abi.ConvertType(out[2], new(uint32)).(*uint32)
	outstruct.GasEstimate = abi.ConvertType(out[3], new(big.Int)).(*big.Int)
	return *outstruct, nil
}

// UnpackError attempts to decode the provided error data using user-defined
// error definitions.
func (uniswapRouter *UniswapRouter) UnpackError(raw []byte) (any, error) {
	if bytes.Equal(raw[:4], uniswapRouter.abi.Errors["AddressEmptyCode"].ID.Bytes()[:4]) {
		return uniswapRouter.UnpackAddressEmptyCodeError(raw[4:])
	}
	if bytes.Equal(raw[:4], uniswapRouter.abi.Errors["FailedCall"].ID.Bytes()[:4]) {
		return uniswapRouter.UnpackFailedCallError(raw[4:])
	}
	if bytes.Equal(raw[:4], uniswapRouter.abi.Errors["MalformedPath"].ID.Bytes()[:4]) {
		return uniswapRouter.UnpackMalformedPathError(raw[4:])
	}
	if bytes.Equal(raw[:4], uniswapRouter.abi.Errors["NoPool"].ID.Bytes()[:4]) {
		return uniswapRouter.UnpackNoPoolError(raw[4:])
	}
	if bytes.Equal(raw[:4], uniswapRouter.abi.Errors["PriceLimitUnsupported"].ID.Bytes()[:4]) {
		return uniswapRouter.UnpackPriceLimitUnsupportedError(raw[4:])
	}
	return nil, errors.New("Unknown error")
}

// UniswapRouterAddressEmptyCode represents a AddressEmptyCode error raised by the UniswapRouter contract.
type UniswapRouterAddressEmptyCode struct {
	Target common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error AddressEmptyCode(address target)
func UniswapRouterAddressEmptyCodeErrorID() common.Hash {
	return common.HexToHash("0x9996b315c842ff135b8fc4a08ad5df1c344efbc03d2687aecc0678050d2aac89")
}

// UnpackAddressEmptyCodeError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error AddressEmptyCode(address target)
func (uniswapRouter *UniswapRouter) UnpackAddressEmptyCodeError(raw []byte) (*UniswapRouterAddressEmptyCode, error) {
	out := new(UniswapRouterAddressEmptyCode)
	if err := uniswapRouter.abi.UnpackIntoInterface(out, "AddressEmptyCode", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// UniswapRouterFailedCall represents a FailedCall error raised by the UniswapRouter contract.
type UniswapRouterFailedCall struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error FailedCall()
func UniswapRouterFailedCallErrorID() common.Hash {
	return common.HexToHash("0xd6bda27508c0fb6d8a39b4b122878dab26f731a7d4e4abe711dd3731899052a4")
}

// UnpackFailedCallError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error FailedCall()
func (uniswapRouter *UniswapRouter) UnpackFailedCallError(raw []byte) (*UniswapRouterFailedCall, error) {
	out := new(UniswapRouterFailedCall)
	if err := uniswapRouter.abi.UnpackIntoInterface(out, "FailedCall", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// UniswapRouterMalformedPath represents a MalformedPath error raised by the UniswapRouter contract.
type UniswapRouterMalformedPath struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error MalformedPath()
func UniswapRouterMalformedPathErrorID() common.Hash {
	return common.HexToHash("0xd6c3bc107eef83b8b04413a351dfefde20c3fb502fa06bf319c327cc232ad475")
}

// UnpackMalformedPathError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error MalformedPath()
func (uniswapRouter *UniswapRouter) UnpackMalformedPathError(raw []byte) (*UniswapRouterMalformedPath, error) {
	out := new(UniswapRouterMalformedPath)
	if err := uniswapRouter.abi.UnpackIntoInterface(out, "MalformedPath", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// UniswapRouterNoPool represents a NoPool error raised by the UniswapRouter contract.
type UniswapRouterNoPool struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NoPool()
func UniswapRouterNoPoolErrorID() common.Hash {
	return common.HexToHash("0xf591b2773e2120f2b9e98c2168058c2aead90321d72c03231c6b695cb30103ee")
}

// UnpackNoPoolError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NoPool()
func (uniswapRouter *UniswapRouter) UnpackNoPoolError(raw []byte) (*UniswapRouterNoPool, error) {
	out := new(UniswapRouterNoPool)
	if err := uniswapRouter.abi.UnpackIntoInterface(out, "NoPool", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// UniswapRouterPriceLimitUnsupported represents a PriceLimitUnsupported error raised by the UniswapRouter contract.
type UniswapRouterPriceLimitUnsupported struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error PriceLimitUnsupported()
func UniswapRouterPriceLimitUnsupportedErrorID() common.Hash {
	return common.HexToHash("0x457cc880e901895b99ca69a0a559a6e464e0b26753e789c5b4625f67d3bd2b63")
}

// UnpackPriceLimitUnsupportedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error PriceLimitUnsupported()
func (uniswapRouter *UniswapRouter) UnpackPriceLimitUnsupportedError(raw []byte) (*UniswapRouterPriceLimitUnsupported, error) {
	out := new(UniswapRouterPriceLimitUnsupported)
	if err := uniswapRouter.abi.UnpackIntoInterface(out, "PriceLimitUnsupported", raw); err != nil {
		return nil, err
	}
	return out, nil
}
