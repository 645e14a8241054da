// Code generated via abigen V2 - DO NOT EDIT.
// This file is a generated binding and any manual changes will be lost.

package playmarket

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

// PlayRouterMetaData contains all meta data concerning the PlayRouter contract.
var PlayRouterMetaData = bind.MetaData{
	ABI: "[{\"inputs\":[{\"internalType\":\"contractIERC20Metadata\",\"name\":\"usdc_\",\"type\":\"address\"},{\"internalType\":\"contractIPlayFeed\",\"name\":\"feed_\",\"type\":\"address\"},{\"internalType\":\"string\",\"name\":\"coin\",\"type\":\"string\"}],\"stateMutability\":\"nonpayable\",\"type\":\"constructor\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"target\",\"type\":\"address\"}],\"name\":\"AddressEmptyCode\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"FailedCall\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"MalformedPath\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NoPrice\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"held\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"needed\",\"type\":\"uint256\"}],\"name\":\"NotEnoughUSDC\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"PriceLimitUnsupported\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"token\",\"type\":\"address\"}],\"name\":\"SafeERC20FailedOperation\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"tokenIn\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"tokenOut\",\"type\":\"address\"}],\"name\":\"UnknownPair\",\"type\":\"error\"},{\"inputs\":[{\"components\":[{\"internalType\":\"bytes\",\"name\":\"path\",\"type\":\"bytes\"},{\"internalType\":\"address\",\"name\":\"recipient\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"amountIn\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"amountOutMinimum\",\"type\":\"uint256\"}],\"internalType\":\"structUniswapFacade.ExactInputParams\",\"name\":\"params\",\"type\":\"tuple\"}],\"name\":\"exactInput\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"amountOut\",\"type\":\"uint256\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"internalType\":\"address\",\"name\":\"tokenIn\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"tokenOut\",\"type\":\"address\"},{\"internalType\":\"uint24\",\"name\":\"fee\",\"type\":\"uint24\"},{\"internalType\":\"address\",\"name\":\"recipient\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"amountIn\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"amountOutMinimum\",\"type\":\"uint256\"},{\"internalType\":\"uint160\",\"name\":\"sqrtPriceLimitX96\",\"type\":\"uint160\"}],\"internalType\":\"structUniswapFacade.ExactInputSingleParams\",\"name\":\"params\",\"type\":\"tuple\"}],\"name\":\"exactInputSingle\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"amountOut\",\"type\":\"uint256\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"feed\",\"outputs\":[{\"internalType\":\"contractIPlayFeed\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"deadline\",\"type\":\"uint256\"},{\"internalType\":\"bytes[]\",\"name\":\"data\",\"type\":\"bytes[]\"}],\"name\":\"multicall\",\"outputs\":[{\"internalType\":\"bytes[]\",\"name\":\"results\",\"type\":\"bytes[]\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"path\",\"type\":\"bytes\"},{\"internalType\":\"uint256\",\"name\":\"amountIn\",\"type\":\"uint256\"}],\"name\":\"quoteExactInput\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"amountOut\",\"type\":\"uint256\"},{\"internalType\":\"uint160[]\",\"name\":\"pricesAfter\",\"type\":\"uint160[]\"},{\"internalType\":\"uint32[]\",\"name\":\"ticksCrossed\",\"type\":\"uint32[]\"},{\"internalType\":\"uint256\",\"name\":\"gasEstimate\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"internalType\":\"address\",\"name\":\"tokenIn\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"tokenOut\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"amountIn\",\"type\":\"uint256\"},{\"internalType\":\"uint24\",\"name\":\"fee\",\"type\":\"uint24\"},{\"internalType\":\"uint160\",\"name\":\"sqrtPriceLimitX96\",\"type\":\"uint160\"}],\"internalType\":\"structUniswapFacade.QuoteExactInputSingleParams\",\"name\":\"params\",\"type\":\"tuple\"}],\"name\":\"quoteExactInputSingle\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"amountOut\",\"type\":\"uint256\"},{\"internalType\":\"uint160\",\"name\":\"sqrtPriceX96After\",\"type\":\"uint160\"},{\"internalType\":\"uint32\",\"name\":\"initializedTicksCrossed\",\"type\":\"uint32\"},{\"internalType\":\"uint256\",\"name\":\"gasEstimate\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"token\",\"outputs\":[{\"internalType\":\"contractPlayToken\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"usdc\",\"outputs\":[{\"internalType\":\"contractIERC20Metadata\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"}]",
	ID:  "3d2f0ee0b19ab63809d4a67040f8d043f1",
	Bin: "0x610100604052348015610010575f5ffd5b506040516124b43803806124b483398101604081905261002f91610212565b6001600160a01b03808416608052821660c0526040518190610050906101da565b61005a91906102e8565b604051809103905ff080158015610073573d5f5f3e3d5ffd5b506001600160a01b031660a0816001600160a01b031681525050826001600160a01b031663313ce5676040518163ffffffff1660e01b8152600401602060405180830381865afa1580156100c9573d5f5f3e3d5ffd5b505050506040513d601f19601f820116820180604052508101906100ed919061031d565b826001600160a01b031663313ce5676040518163ffffffff1660e01b8152600401602060405180830381865afa158015610129573d5f5f3e3d5ffd5b505050506040513d601f19601f8201168201806040525081019061014d919061031d565b60a0516001600160a01b031663313ce5676040518163ffffffff1660e01b8152600401602060405180830381865afa15801561018b573d5f5f3e3d5ffd5b505050506040513d601f19601f820116820180604052508101906101af919061031d565b6101b99190610358565b6101c39190610377565b6101ce90600a610473565b60e05250610481915050565b610ba38061191183390190565b6001600160a01b03811681146101fb575f5ffd5b50565b634e487b7160e01b5f52604160045260245ffd5b5f5f5f60608486031215610224575f5ffd5b835161022f816101e7565b6020850151909350610240816101e7565b60408501519092506001600160401b0381111561025b575f5ffd5b8401601f8101861361026b575f5ffd5b80516001600160401b03811115610284576102846101fe565b604051601f8201601f19908116603f011681016001600160401b03811182821017156102b2576102b26101fe565b6040528181528282016020018810156102c9575f5ffd5b8160208401602083015e5f602083830101528093505050509250925092565b602081525f82518060208401528060208501604085015e5f604082850101526040601f19601f83011684010191505092915050565b5f6020828403121561032d575f5ffd5b815160ff8116811461033d575f5ffd5b9392505050565b634e487b7160e01b5f52601160045260245ffd5b60ff818116838216019081111561037157610371610344565b92915050565b60ff828116828216039081111561037157610371610344565b6001815b60018411156103cb578085048111156103af576103af610344565b60018416156103bd57908102905b60019390931c928002610394565b935093915050565b5f826103e157506001610371565b816103ed57505f610371565b8160018114610403576002811461040d57610429565b6001915050610371565b60ff84111561041e5761041e610344565b50506001821b610371565b5060208310610133831016604e8410600b841016171561044c575081810a610371565b6104585f198484610390565b805f190482111561046b5761046b610344565b029392505050565b5f61033d60ff8416836103d3565b60805160a05160c05160e05161140461050d5f395f81816109f00152610a4801525f818160b401526108fc01525f81816101b6015281816106090152818161064201528181610bcd0152610c4501525f818160f3015281816105cd0152818161067e015281816109a201528181610a8e01528181610b3b01528181610b7f0152610cb101526114045ff3fe608060405234801561000f575f5ffd5b5060043610610085575f3560e01c8063b858183f11610058578063b858183f14610135578063c6a5026a14610148578063cdca17531461018e578063fc0c546a146101b1575f5ffd5b806304e45aaf1461008957806337a7b7d8146100af5780633e413bee146100ee5780635ae401dc14610115575b5f5ffd5b61009c610097366004610f33565b6101d8565b6040519081526020015b60405180910390f35b6100d67f000000000000000000000000000000000000000000000000000000000000000081565b6040516001600160a01b0390911681526020016100a6565b6100d67f000000000000000000000000000000000000000000000000000000000000000081565b610128610123366004610f4c565b6102bc565b6040516100a69190610fc6565b61009c61014336600461104a565b6103f0565b61015b610156366004611081565b61042a565b604080519485526001600160a01b03909316602085015263ffffffff9091169183019190915260608201526080016100a6565b6101a161019c366004611092565b6104ff565b6040516100a69493929190611104565b6100d67f000000000000000000000000000000000000000000000000000000000000000081565b5f6101e960e0830160c084016111ba565b6001600160a01b03161561020f57604051628af99160e71b815260040160405180910390fd5b5f61021d60208401846111ba565b61022d60608501604086016111d5565b61023d60408601602087016111ba565b60405160200161024f939291906111f7565b60408051601f1981840301815291905290506102878161027260208601866111ba565b61028260408701602088016111ba565b6105ca565b6102b561029760208501856111ba565b608085018035906102ab90606088016111ba565b8660a001356106f8565b9392505050565b6060834211156103095760405162461bcd60e51b8152602060048201526013602482015272151c985b9cd858dd1a5bdb881d1bdbc81bdb19606a1b60448201526064015b60405180910390fd5b8167ffffffffffffffff8111156103225761032261122d565b60405190808252806020026020018201604052801561035557816020015b60608152602001906001900390816103405790505b5090505f5b828110156103e8576103c33085858481811061037857610378611241565b905060200281019061038a9190611255565b8080601f0160208091040260200160405190810160405280939291908181526020018383808284375f9201919091525061079f92505050565b8282815181106103d5576103d5611241565b602090810291909101015260010161035a565b509392505050565b5f6104246104066104018480611255565b61083f565b6040840180359061041a90602087016111ba565b85606001356106f8565b92915050565b5f80808061043e60a08601608087016111ba565b6001600160a01b03161561046457604051628af99160e71b815260040160405180910390fd5b6104d361047460208701876111ba565b61048460808801606089016111d5565b6104946040890160208a016111ba565b6040516020016104a6939291906111f7565b60408051601f198184030181529190526104c360208801886111ba565b6102826040890160208a016111ba565b6104ed6104e360208701876111ba565b86604001356108f8565b955f955085945062015f909350915050565b5f60608082806105106017886112c7565b905061052561051f898961083f565b876108f8565b8167ffffffffffffffff81111561053e5761053e61122d565b604051908082528060200260200182016040528015610567578160200160208202803683370190505b508267ffffffffffffffff8111156105815761058161122d565b6040519080825280602002602001820160405280156105aa578160200160208202803683370190505b506105b862015f90856112da565b94509450945094505093509350935093565b5f7f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316836001600160a01b031614801561063d57507f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316826001600160a01b0316145b90505f7f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316846001600160a01b03161480156106b257507f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316836001600160a01b0316145b9050811580156106c0575080155b156106f15760405163ea5a512560e01b81526001600160a01b03808616600483015284166024820152604401610300565b5050505050565b5f5f841161072d5760405162461bcd60e51b8152602060048201526002602482015261415360f01b6044820152606401610300565b61074f85856001600160a01b0386166001146107495785610b2c565b33610b2c565b9050818110156107975760405162461bcd60e51b8152602060048201526013602482015272151bdbc81b1a5d1d1b19481c9958d95a5d9959606a1b6044820152606401610300565b949350505050565b60605f6107ac8484610cda565b90508080156107cd57505f3d11806107cd57505f846001600160a01b03163b115b156107e2576107da610ced565b915050610424565b801561080c57604051639996b31560e01b81526001600160a01b0385166004820152602401610300565b3d1561081f5761081a610d06565b610838565b60405163d6bda27560e01b815260040160405180910390fd5b5092915050565b5f601782108061085a575060146108576017846112f1565b14155b1561087857604051630d6c3bc160e41b815260040160405180910390fd5b61088560145f8486611304565b61088e9161132b565b60601c905061042483838080601f0160208091040260200160405190810160405280939291908181526020018383808284375f920191909152508592508791508690506108dc601482611361565b6108e7928290611304565b6108f09161132b565b60601c6105ca565b5f5f7f00000000000000000000000000000000000000000000000000000000000000006001600160a01b031663feaf968c6040518163ffffffff1660e01b815260040160a060405180830381865afa158015610956573d5f5f3e3d5ffd5b505050506040513d601f19601f8201168201806040525081019061097a9190611392565b5050509150505f81136109a05760405163c149905d60e01b815260040160405180910390fd5b7f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316846001600160a01b031603610a25576107da836109ea6005612710611361565b610a14907f00000000000000000000000000000000000000000000000000000000000000006112da565b610a20612710856112da565b610d11565b610a6c83610a366005612710611361565b610a4090846112da565b610a206127107f00000000000000000000000000000000000000000000000000000000000000006112da565b6040516370a0823160e01b81523060048201529092505f906001600160a01b037f000000000000000000000000000000000000000000000000000000000000000016906370a0823190602401602060405180830381865afa158015610ad3573d5f5f3e3d5ffd5b505050506040513d601f19601f82011682018060405250810190610af791906113e0565b905080831115610b2457604051632666cf9b60e21b81526004810182905260248101849052604401610300565b505092915050565b5f610b3784846108f8565b90507f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316846001600160a01b031603610c2957610ba76001600160a01b037f000000000000000000000000000000000000000000000000000000000000000016333086610dc1565b6040516340c10f1960e01b81526001600160a01b038381166004830152602482018390527f000000000000000000000000000000000000000000000000000000000000000016906340c10f19906044015f604051808303815f87803b158015610c0e575f5ffd5b505af1158015610c20573d5f5f3e3d5ffd5b505050506102b5565b60405163079cc67960e41b8152336004820152602481018490527f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316906379cc6790906044015f604051808303815f87803b158015610c8e575f5ffd5b505af1158015610ca0573d5f5f3e3d5ffd5b506102b59250506001600160a01b037f00000000000000000000000000000000000000000000000000000000000000001690508383610dfd565b5f5f5f835160208501865af49392505050565b6040513d81523d5f602083013e3d602001810160405290565b6040513d5f823e3d81fd5b5f5f5f610d1e8686610e37565b91509150815f03610d4257838181610d3857610d3861129f565b04925050506102b5565b818411610d5957610d596003851502601118610e53565b5f848688095f868103871696879004966002600389028118808a02820302808a02820302808a02820302808a02820302808a02820302808a02909103029181900381900460010185841190960395909502919093039390930492909217029150509392505050565b610dcf848484846001610e64565b610df757604051635274afe760e01b81526001600160a01b0385166004820152602401610300565b50505050565b610e0a8383836001610ed1565b610e3257604051635274afe760e01b81526001600160a01b0384166004820152602401610300565b505050565b5f805f1983850993909202808410938190039390930393915050565b634e487b715f52806020526024601cfd5b6040516323b872dd60e01b5f8181526001600160a01b038781166004528616602452604485905291602083606481808c5af1925060015f51148316610ec0578383151615610eb4573d5f823e3d81fd5b5f883b113d1516831692505b604052505f60605295945050505050565b60405163a9059cbb60e01b5f8181526001600160a01b038616600452602485905291602083604481808b5af1925060015f51148316610f27578383151615610f1b573d5f823e3d81fd5b5f873b113d1516831692505b60405250949350505050565b5f60e0828403128015610f44575f5ffd5b509092915050565b5f5f5f60408486031215610f5e575f5ffd5b83359250602084013567ffffffffffffffff811115610f7b575f5ffd5b8401601f81018613610f8b575f5ffd5b803567ffffffffffffffff811115610fa1575f5ffd5b8660208260051b8401011115610fb5575f5ffd5b939660209190910195509293505050565b5f602082016020835280845180835260408501915060408160051b8601019250602086015f5b8281101561103e57603f19878603018452815180518087528060208301602089015e5f602082890101526020601f19601f83011688010196505050602082019150602084019350600181019050610fec565b50929695505050505050565b5f6020828403121561105a575f5ffd5b813567ffffffffffffffff811115611070575f5ffd5b8201608081850312156102b5575f5ffd5b5f60a0828403128015610f44575f5ffd5b5f5f5f604084860312156110a4575f5ffd5b833567ffffffffffffffff8111156110ba575f5ffd5b8401601f810186136110ca575f5ffd5b803567ffffffffffffffff8111156110e0575f5ffd5b8660208284010111156110f1575f5ffd5b6020918201979096509401359392505050565b5f608082018683526080602084015280865180835260a0850191506020880192505f5b8181101561114e5783516001600160a01b0316835260209384019390920191600101611127565b50508381036040850152855180825260209182019250908601905f5b8181101561118e57825163ffffffff1684526020938401939092019160010161116a565b50505060609290920192909252949350505050565b6001600160a01b03811681146111b7575f5ffd5b50565b5f602082840312156111ca575f5ffd5b81356102b5816111a3565b5f602082840312156111e5575f5ffd5b813562ffffff811681146102b5575f5ffd5b606093841b6001600160601b0319908116825260e89390931b6001600160e81b0319166014820152921b166017820152602b0190565b634e487b7160e01b5f52604160045260245ffd5b634e487b7160e01b5f52603260045260245ffd5b5f5f8335601e1984360301811261126a575f5ffd5b83018035915067ffffffffffffffff821115611284575f5ffd5b602001915036819003821315611298575f5ffd5b9250929050565b634e487b7160e01b5f52601260045260245ffd5b634e487b7160e01b5f52601160045260245ffd5b5f826112d5576112d561129f565b500490565b8082028115828204841417610424576104246112b3565b5f826112ff576112ff61129f565b500690565b5f5f85851115611312575f5ffd5b8386111561131e575f5ffd5b5050820193919092039150565b80356001600160601b03198116906014841015610838576001600160601b031960149490940360031b84901b1690921692915050565b81810381811115610424576104246112b3565b805169ffffffffffffffffffff8116811461138d575f5ffd5b919050565b5f5f5f5f5f60a086880312156113a6575f5ffd5b6113af86611374565b602087015160408801516060890151929750909550935091506113d460808701611374565b90509295509295909350565b5f602082840312156113f0575f5ffd5b505191905056fea164736f6c6343000825000a60a060405234801561000f575f5ffd5b50604051610ba3380380610ba383398101604081905261002e916100aa565b8060405160200161003f9190610171565b6040516020818303038152906040528160405160200161005f9190610191565b60408051601f19818403018152919052600361007b8382610238565b5060046100888282610238565b505033608052506102f69050565b634e487b7160e01b5f52604160045260245ffd5b5f602082840312156100ba575f5ffd5b81516001600160401b038111156100cf575f5ffd5b8201601f810184136100df575f5ffd5b80516001600160401b038111156100f8576100f8610096565b604051601f8201601f19908116603f011681016001600160401b038111828210171561012657610126610096565b60405281815282820160200186101561013d575f5ffd5b8160208401602083015e5f91810160200191909152949350505050565b5f81518060208401855e5f93019283525090919050565b640283630bc960dd1b81525f61018a600583018461015a565b9392505050565b63706c617960e01b81525f61018a600483018461015a565b600181811c908216806101bd57607f821691505b6020821081036101db57634e487b7160e01b5f52602260045260245ffd5b50919050565b601f821115610233578282111561023357805f5260205f20601f840160051c602085101561020c57505f5b90810190601f840160051c035f5b8181101561022f575f8382015560010161021a565b5050505b505050565b81516001600160401b0381111561025157610251610096565b6102658161025f84546101a9565b846101e1565b6020601f821160018114610297575f83156102805750848201515b5f19600385901b1c1916600184901b1784556102ef565b5f84815260208120601f198516915b828110156102c657878501518255602094850194600190920191016102a6565b50848210156102e357868401515f19600387901b60f8161c191681555b505060018360011b0184555b5050505050565b6080516108806103235f395f81816101d2015281816102e30152818161033a015261037e01526108805ff3fe608060405234801561000f575f5ffd5b50600436106100b1575f3560e01c806370a082311161006e57806370a082311461013f57806379cc67901461016757806395d89b411461017a578063a9059cbb14610182578063dd62ed3e14610195578063f887ea40146101cd575f5ffd5b806306fdde03146100b5578063095ea7b3146100d357806318160ddd146100f657806323b872dd14610108578063313ce5671461011b57806340c10f191461012a575b5f5ffd5b6100bd61020c565b6040516100ca9190610719565b60405180910390f35b6100e66100e1366004610769565b61029c565b60405190151581526020016100ca565b6002545b6040519081526020016100ca565b6100e6610116366004610791565b6102b5565b604051601281526020016100ca565b61013d610138366004610769565b6102d8565b005b6100fa61014d3660046107cb565b6001600160a01b03165f9081526020819052604090205490565b61013d610175366004610769565b61032f565b6100bd6103ad565b6100e6610190366004610769565b6103bc565b6100fa6101a33660046107eb565b6001600160a01b039182165f90815260016020908152604080832093909416825291909152205490565b6101f47f000000000000000000000000000000000000000000000000000000000000000081565b6040516001600160a01b0390911681526020016100ca565b60606003805461021b9061081c565b80601f01602080910402602001604051908101604052809291908181526020018280546102479061081c565b80156102925780601f1061026957610100808354040283529160200191610292565b820191905f5260205f20905b81548152906001019060200180831161027557829003601f168201915b5050505050905090565b5f336102a98185856103c9565b60019150505b92915050565b5f336102c28582856103db565b6102cd85858561045c565b506001949350505050565b336001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000161461032157604051639165520160e01b815260040160405180910390fd5b61032b82826104b9565b5050565b336001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000161461037857604051639165520160e01b815260040160405180910390fd5b6103a3827f0000000000000000000000000000000000000000000000000000000000000000836103db565b61032b82826104ed565b60606004805461021b9061081c565b5f336102a981858561045c565b6103d68383836001610521565b505050565b6001600160a01b038381165f908152600160209081526040808320938616835292905220545f19811015610456578181101561044857604051637dc7a0d960e11b81526001600160a01b038416600482015260248101829052604481018390526064015b60405180910390fd5b61045684848484035f610521565b50505050565b6001600160a01b03831661048557604051634b637e8f60e11b81525f600482015260240161043f565b6001600160a01b0382166104ae5760405163ec442f0560e01b81525f600482015260240161043f565b6103d68383836105f3565b6001600160a01b0382166104e25760405163ec442f0560e01b81525f600482015260240161043f565b61032b5f83836105f3565b6001600160a01b03821661051657604051634b637e8f60e11b81525f600482015260240161043f565b61032b825f836105f3565b6001600160a01b03841661054a5760405163e602df0560e01b81525f600482015260240161043f565b6001600160a01b03831661057357604051634a1406b160e11b81525f600482015260240161043f565b6001600160a01b038085165f908152600160209081526040808320938716835292905220829055801561045657826001600160a01b0316846001600160a01b03167f8c5be1e5ebec7d5bd14f71427d1e84f3dd0314c0f7b2291e5b200ac8c7c3b925846040516105e591815260200190565b60405180910390a350505050565b6001600160a01b03831661061d578060025f8282546106129190610854565b9091555061068d9050565b6001600160a01b0383165f908152602081905260409020548181101561066f5760405163391434e360e21b81526001600160a01b0385166004820152602481018290526044810183905260640161043f565b6001600160a01b0384165f9081526020819052604090209082900390555b6001600160a01b0382166106a9576002805482900390556106c7565b6001600160a01b0382165f9081526020819052604090208054820190555b816001600160a01b0316836001600160a01b03167fddf252ad1be2c89b69c2b068fc378daa952ba7f163c4a11628f55a4df523b3ef8360405161070c91815260200190565b60405180910390a3505050565b602081525f82518060208401528060208501604085015e5f604082850101526040601f19601f83011684010191505092915050565b80356001600160a01b0381168114610764575f5ffd5b919050565b5f5f6040838503121561077a575f5ffd5b6107838361074e565b946020939093013593505050565b5f5f5f606084860312156107a3575f5ffd5b6107ac8461074e565b92506107ba6020850161074e565b929592945050506040919091013590565b5f602082840312156107db575f5ffd5b6107e48261074e565b9392505050565b5f5f604083850312156107fc575f5ffd5b6108058361074e565b91506108136020840161074e565b90509250929050565b600181811c9082168061083057607f821691505b60208210810361084e57634e487b7160e01b5f52602260045260245ffd5b50919050565b808201808211156102af57634e487b7160e01b5f52601160045260245ffdfea164736f6c6343000825000a",
}

// PlayRouter is an auto generated Go binding around an Ethereum contract.
type PlayRouter struct {
	abi abi.ABI
}

// GetABI returns the ABI associated with this contract binding.
func (c *PlayRouter) GetABI() abi.ABI {
	return c.abi
}

// NewPlayRouter creates a new instance of PlayRouter.
func NewPlayRouter() *PlayRouter {
	parsed, err := PlayRouterMetaData.ParseABI()
	if err != nil {
		panic(errors.New("invalid ABI: " + err.Error()))
	}
	return &PlayRouter{abi: *parsed}
}

// Instance creates a wrapper for a deployed contract instance at the given address.
// Use this to create the instance object passed to abigen v2 library functions Call, Transact, etc.
func (c *PlayRouter) Instance(backend bind.ContractBackend, addr common.Address) *bind.BoundContract {
	return bind.NewBoundContract(addr, c.abi, backend, backend, backend)
}

// PackConstructor is the Go binding used to pack the parameters required for
// contract deployment.
//
// Solidity: constructor(address usdc_, address feed_, string coin) returns()
func (playRouter *PlayRouter) PackConstructor(usdc_ common.Address, feed_ common.Address, coin string) []byte {
	enc, err := playRouter.abi.Pack("", usdc_, feed_, coin)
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
func (playRouter *PlayRouter) PackExactInput(params UniswapFacadeExactInputParams) []byte {
	enc, err := playRouter.abi.Pack("exactInput", params)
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
func (playRouter *PlayRouter) TryPackExactInput(params UniswapFacadeExactInputParams) ([]byte, error) {
	return playRouter.abi.Pack("exactInput", params)
}

// UnpackExactInput is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xb858183f.
//
// Solidity: function exactInput((bytes,address,uint256,uint256) params) returns(uint256 amountOut)
func (playRouter *PlayRouter) UnpackExactInput(data []byte) (*big.Int, error) {
	out, err := playRouter.abi.Unpack("exactInput", data)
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
func (playRouter *PlayRouter) PackExactInputSingle(params UniswapFacadeExactInputSingleParams) []byte {
	enc, err := playRouter.abi.Pack("exactInputSingle", params)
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
func (playRouter *PlayRouter) TryPackExactInputSingle(params UniswapFacadeExactInputSingleParams) ([]byte, error) {
	return playRouter.abi.Pack("exactInputSingle", params)
}

// UnpackExactInputSingle is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x04e45aaf.
//
// Solidity: function exactInputSingle((address,address,uint24,address,uint256,uint256,uint160) params) returns(uint256 amountOut)
func (playRouter *PlayRouter) UnpackExactInputSingle(data []byte) (*big.Int, error) {
	out, err := playRouter.abi.Unpack("exactInputSingle", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackFeed is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x37a7b7d8.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function feed() view returns(address)
func (playRouter *PlayRouter) PackFeed() []byte {
	enc, err := playRouter.abi.Pack("feed")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackFeed is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x37a7b7d8.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function feed() view returns(address)
func (playRouter *PlayRouter) TryPackFeed() ([]byte, error) {
	return playRouter.abi.Pack("feed")
}

// UnpackFeed is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x37a7b7d8.
//
// Solidity: function feed() view returns(address)
func (playRouter *PlayRouter) UnpackFeed(data []byte) (common.Address, error) {
	out, err := playRouter.abi.Unpack("feed", data)
	if err != nil {
		return *new(common.Address), err
	}
	out0 := *abi.ConvertType(out[0], new(common.Address)).(*common.Address)
	return out0, nil
}

// PackMulticall is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x5ae401dc.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function multicall(uint256 deadline, bytes[] data) returns(bytes[] results)
func (playRouter *PlayRouter) PackMulticall(deadline *big.Int, data [][]byte) []byte {
	enc, err := playRouter.abi.Pack("multicall", deadline, data)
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
func (playRouter *PlayRouter) TryPackMulticall(deadline *big.Int, data [][]byte) ([]byte, error) {
	return playRouter.abi.Pack("multicall", deadline, data)
}

// UnpackMulticall is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x5ae401dc.
//
// Solidity: function multicall(uint256 deadline, bytes[] data) returns(bytes[] results)
func (playRouter *PlayRouter) UnpackMulticall(data []byte) ([][]byte, error) {
	out, err := playRouter.abi.Unpack("multicall", data)
	if err != nil {
		return *new([][]byte), err
	}
	out0 := *abi.ConvertType(out[0], new([][]byte)).(*[][]byte)
	return out0, nil
}

// PackQuoteExactInput is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xcdca1753.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function quoteExactInput(bytes path, uint256 amountIn) view returns(uint256 amountOut, uint160[] pricesAfter, uint32[] ticksCrossed, uint256 gasEstimate)
func (playRouter *PlayRouter) PackQuoteExactInput(path []byte, amountIn *big.Int) []byte {
	enc, err := playRouter.abi.Pack("quoteExactInput", path, amountIn)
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
func (playRouter *PlayRouter) TryPackQuoteExactInput(path []byte, amountIn *big.Int) ([]byte, error) {
	return playRouter.abi.Pack("quoteExactInput", path, amountIn)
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
func (playRouter *PlayRouter) UnpackQuoteExactInput(data []byte) (QuoteExactInputOutput, error) {
	out, err := playRouter.abi.Unpack("quoteExactInput", data)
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
func (playRouter *PlayRouter) PackQuoteExactInputSingle(params UniswapFacadeQuoteExactInputSingleParams) []byte {
	enc, err := playRouter.abi.Pack("quoteExactInputSingle", params)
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
func (playRouter *PlayRouter) TryPackQuoteExactInputSingle(params UniswapFacadeQuoteExactInputSingleParams) ([]byte, error) {
	return playRouter.abi.Pack("quoteExactInputSingle", params)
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
func (playRouter *PlayRouter) UnpackQuoteExactInputSingle(data []byte) (QuoteExactInputSingleOutput, error) {
	out, err := playRouter.abi.Unpack("quoteExactInputSingle", data)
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

// PackToken is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xfc0c546a.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function token() view returns(address)
func (playRouter *PlayRouter) PackToken() []byte {
	enc, err := playRouter.abi.Pack("token")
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
func (playRouter *PlayRouter) TryPackToken() ([]byte, error) {
	return playRouter.abi.Pack("token")
}

// UnpackToken is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xfc0c546a.
//
// Solidity: function token() view returns(address)
func (playRouter *PlayRouter) UnpackToken(data []byte) (common.Address, error) {
	out, err := playRouter.abi.Unpack("token", data)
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
func (playRouter *PlayRouter) PackUsdc() []byte {
	enc, err := playRouter.abi.Pack("usdc")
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
func (playRouter *PlayRouter) TryPackUsdc() ([]byte, error) {
	return playRouter.abi.Pack("usdc")
}

// UnpackUsdc is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x3e413bee.
//
// Solidity: function usdc() view returns(address)
func (playRouter *PlayRouter) UnpackUsdc(data []byte) (common.Address, error) {
	out, err := playRouter.abi.Unpack("usdc", data)
	if err != nil {
		return *new(common.Address), err
	}
	out0 := *abi.ConvertType(out[0], new(common.Address)).(*common.Address)
	return out0, nil
}

// UnpackError attempts to decode the provided error data using user-defined
// error definitions.
func (playRouter *PlayRouter) UnpackError(raw []byte) (any, error) {
	if bytes.Equal(raw[:4], playRouter.abi.Errors["AddressEmptyCode"].ID.Bytes()[:4]) {
		return playRouter.UnpackAddressEmptyCodeError(raw[4:])
	}
	if bytes.Equal(raw[:4], playRouter.abi.Errors["FailedCall"].ID.Bytes()[:4]) {
		return playRouter.UnpackFailedCallError(raw[4:])
	}
	if bytes.Equal(raw[:4], playRouter.abi.Errors["MalformedPath"].ID.Bytes()[:4]) {
		return playRouter.UnpackMalformedPathError(raw[4:])
	}
	if bytes.Equal(raw[:4], playRouter.abi.Errors["NoPrice"].ID.Bytes()[:4]) {
		return playRouter.UnpackNoPriceError(raw[4:])
	}
	if bytes.Equal(raw[:4], playRouter.abi.Errors["NotEnoughUSDC"].ID.Bytes()[:4]) {
		return playRouter.UnpackNotEnoughUSDCError(raw[4:])
	}
	if bytes.Equal(raw[:4], playRouter.abi.Errors["PriceLimitUnsupported"].ID.Bytes()[:4]) {
		return playRouter.UnpackPriceLimitUnsupportedError(raw[4:])
	}
	if bytes.Equal(raw[:4], playRouter.abi.Errors["SafeERC20FailedOperation"].ID.Bytes()[:4]) {
		return playRouter.UnpackSafeERC20FailedOperationError(raw[4:])
	}
	if bytes.Equal(raw[:4], playRouter.abi.Errors["UnknownPair"].ID.Bytes()[:4]) {
		return playRouter.UnpackUnknownPairError(raw[4:])
	}
	return nil, errors.New("Unknown error")
}

// PlayRouterAddressEmptyCode represents a AddressEmptyCode error raised by the PlayRouter contract.
type PlayRouterAddressEmptyCode struct {
	Target common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error AddressEmptyCode(address target)
func PlayRouterAddressEmptyCodeErrorID() common.Hash {
	return common.HexToHash("0x9996b315c842ff135b8fc4a08ad5df1c344efbc03d2687aecc0678050d2aac89")
}

// UnpackAddressEmptyCodeError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error AddressEmptyCode(address target)
func (playRouter *PlayRouter) UnpackAddressEmptyCodeError(raw []byte) (*PlayRouterAddressEmptyCode, error) {
	out := new(PlayRouterAddressEmptyCode)
	if err := playRouter.abi.UnpackIntoInterface(out, "AddressEmptyCode", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PlayRouterFailedCall represents a FailedCall error raised by the PlayRouter contract.
type PlayRouterFailedCall struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error FailedCall()
func PlayRouterFailedCallErrorID() common.Hash {
	return common.HexToHash("0xd6bda27508c0fb6d8a39b4b122878dab26f731a7d4e4abe711dd3731899052a4")
}

// UnpackFailedCallError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error FailedCall()
func (playRouter *PlayRouter) UnpackFailedCallError(raw []byte) (*PlayRouterFailedCall, error) {
	out := new(PlayRouterFailedCall)
	if err := playRouter.abi.UnpackIntoInterface(out, "FailedCall", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PlayRouterMalformedPath represents a MalformedPath error raised by the PlayRouter contract.
type PlayRouterMalformedPath struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error MalformedPath()
func PlayRouterMalformedPathErrorID() common.Hash {
	return common.HexToHash("0xd6c3bc107eef83b8b04413a351dfefde20c3fb502fa06bf319c327cc232ad475")
}

// UnpackMalformedPathError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error MalformedPath()
func (playRouter *PlayRouter) UnpackMalformedPathError(raw []byte) (*PlayRouterMalformedPath, error) {
	out := new(PlayRouterMalformedPath)
	if err := playRouter.abi.UnpackIntoInterface(out, "MalformedPath", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PlayRouterNoPrice represents a NoPrice error raised by the PlayRouter contract.
type PlayRouterNoPrice struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NoPrice()
func PlayRouterNoPriceErrorID() common.Hash {
	return common.HexToHash("0xc149905dda13af354045881ad919e3f48b370c64a51701bd9b884c5934c19152")
}

// UnpackNoPriceError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NoPrice()
func (playRouter *PlayRouter) UnpackNoPriceError(raw []byte) (*PlayRouterNoPrice, error) {
	out := new(PlayRouterNoPrice)
	if err := playRouter.abi.UnpackIntoInterface(out, "NoPrice", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PlayRouterNotEnoughUSDC represents a NotEnoughUSDC error raised by the PlayRouter contract.
type PlayRouterNotEnoughUSDC struct {
	Held   *big.Int
	Needed *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotEnoughUSDC(uint256 held, uint256 needed)
func PlayRouterNotEnoughUSDCErrorID() common.Hash {
	return common.HexToHash("0x999b3e6c7918cbfead9aecc3a4637996227ac9b3cf8a7f103fa3380ce90b04ab")
}

// UnpackNotEnoughUSDCError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotEnoughUSDC(uint256 held, uint256 needed)
func (playRouter *PlayRouter) UnpackNotEnoughUSDCError(raw []byte) (*PlayRouterNotEnoughUSDC, error) {
	out := new(PlayRouterNotEnoughUSDC)
	if err := playRouter.abi.UnpackIntoInterface(out, "NotEnoughUSDC", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PlayRouterPriceLimitUnsupported represents a PriceLimitUnsupported error raised by the PlayRouter contract.
type PlayRouterPriceLimitUnsupported struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error PriceLimitUnsupported()
func PlayRouterPriceLimitUnsupportedErrorID() common.Hash {
	return common.HexToHash("0x457cc880e901895b99ca69a0a559a6e464e0b26753e789c5b4625f67d3bd2b63")
}

// UnpackPriceLimitUnsupportedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error PriceLimitUnsupported()
func (playRouter *PlayRouter) UnpackPriceLimitUnsupportedError(raw []byte) (*PlayRouterPriceLimitUnsupported, error) {
	out := new(PlayRouterPriceLimitUnsupported)
	if err := playRouter.abi.UnpackIntoInterface(out, "PriceLimitUnsupported", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PlayRouterSafeERC20FailedOperation represents a SafeERC20FailedOperation error raised by the PlayRouter contract.
type PlayRouterSafeERC20FailedOperation struct {
	Token common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error SafeERC20FailedOperation(address token)
func PlayRouterSafeERC20FailedOperationErrorID() common.Hash {
	return common.HexToHash("0x5274afe73c98b4749fc91ffae6b7b574e7842cb2144a159e9377a5f20b32edf9")
}

// UnpackSafeERC20FailedOperationError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error SafeERC20FailedOperation(address token)
func (playRouter *PlayRouter) UnpackSafeERC20FailedOperationError(raw []byte) (*PlayRouterSafeERC20FailedOperation, error) {
	out := new(PlayRouterSafeERC20FailedOperation)
	if err := playRouter.abi.UnpackIntoInterface(out, "SafeERC20FailedOperation", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PlayRouterUnknownPair represents a UnknownPair error raised by the PlayRouter contract.
type PlayRouterUnknownPair struct {
	TokenIn  common.Address
	TokenOut common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error UnknownPair(address tokenIn, address tokenOut)
func PlayRouterUnknownPairErrorID() common.Hash {
	return common.HexToHash("0xea5a5125b66cf8106c5bac626abe99ac1ed34fd04e06b5dbc4432cbbbbebab46")
}

// UnpackUnknownPairError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error UnknownPair(address tokenIn, address tokenOut)
func (playRouter *PlayRouter) UnpackUnknownPairError(raw []byte) (*PlayRouterUnknownPair, error) {
	out := new(PlayRouterUnknownPair)
	if err := playRouter.abi.UnpackIntoInterface(out, "UnknownPair", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PlayTokenMetaData contains all meta data concerning the PlayToken contract.
var PlayTokenMetaData = bind.MetaData{
	ABI: "[{\"inputs\":[{\"internalType\":\"string\",\"name\":\"coin\",\"type\":\"string\"}],\"stateMutability\":\"nonpayable\",\"type\":\"constructor\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"spender\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"allowance\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"needed\",\"type\":\"uint256\"}],\"name\":\"ERC20InsufficientAllowance\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"sender\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"balance\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"needed\",\"type\":\"uint256\"}],\"name\":\"ERC20InsufficientBalance\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"approver\",\"type\":\"address\"}],\"name\":\"ERC20InvalidApprover\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"receiver\",\"type\":\"address\"}],\"name\":\"ERC20InvalidReceiver\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"sender\",\"type\":\"address\"}],\"name\":\"ERC20InvalidSender\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"spender\",\"type\":\"address\"}],\"name\":\"ERC20InvalidSpender\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotRouter\",\"type\":\"error\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"spender\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"value\",\"type\":\"uint256\"}],\"name\":\"Approval\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"from\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"to\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"value\",\"type\":\"uint256\"}],\"name\":\"Transfer\",\"type\":\"event\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"spender\",\"type\":\"address\"}],\"name\":\"allowance\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"spender\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"value\",\"type\":\"uint256\"}],\"name\":\"approve\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"account\",\"type\":\"address\"}],\"name\":\"balanceOf\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"from\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"amount\",\"type\":\"uint256\"}],\"name\":\"burnFrom\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"decimals\",\"outputs\":[{\"internalType\":\"uint8\",\"name\":\"\",\"type\":\"uint8\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"to\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"amount\",\"type\":\"uint256\"}],\"name\":\"mint\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"name\",\"outputs\":[{\"internalType\":\"string\",\"name\":\"\",\"type\":\"string\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"router\",\"outputs\":[{\"internalType\":\"address\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"symbol\",\"outputs\":[{\"internalType\":\"string\",\"name\":\"\",\"type\":\"string\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"totalSupply\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"to\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"value\",\"type\":\"uint256\"}],\"name\":\"transfer\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"from\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"to\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"value\",\"type\":\"uint256\"}],\"name\":\"transferFrom\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"}]",
	ID:  "51c2043114a9f07d24b260269ccd5a6da3",
	Bin: "0x60a060405234801561000f575f5ffd5b50604051610ba3380380610ba383398101604081905261002e916100aa565b8060405160200161003f9190610171565b6040516020818303038152906040528160405160200161005f9190610191565b60408051601f19818403018152919052600361007b8382610238565b5060046100888282610238565b505033608052506102f69050565b634e487b7160e01b5f52604160045260245ffd5b5f602082840312156100ba575f5ffd5b81516001600160401b038111156100cf575f5ffd5b8201601f810184136100df575f5ffd5b80516001600160401b038111156100f8576100f8610096565b604051601f8201601f19908116603f011681016001600160401b038111828210171561012657610126610096565b60405281815282820160200186101561013d575f5ffd5b8160208401602083015e5f91810160200191909152949350505050565b5f81518060208401855e5f93019283525090919050565b640283630bc960dd1b81525f61018a600583018461015a565b9392505050565b63706c617960e01b81525f61018a600483018461015a565b600181811c908216806101bd57607f821691505b6020821081036101db57634e487b7160e01b5f52602260045260245ffd5b50919050565b601f821115610233578282111561023357805f5260205f20601f840160051c602085101561020c57505f5b90810190601f840160051c035f5b8181101561022f575f8382015560010161021a565b5050505b505050565b81516001600160401b0381111561025157610251610096565b6102658161025f84546101a9565b846101e1565b6020601f821160018114610297575f83156102805750848201515b5f19600385901b1c1916600184901b1784556102ef565b5f84815260208120601f198516915b828110156102c657878501518255602094850194600190920191016102a6565b50848210156102e357868401515f19600387901b60f8161c191681555b505060018360011b0184555b5050505050565b6080516108806103235f395f81816101d2015281816102e30152818161033a015261037e01526108805ff3fe608060405234801561000f575f5ffd5b50600436106100b1575f3560e01c806370a082311161006e57806370a082311461013f57806379cc67901461016757806395d89b411461017a578063a9059cbb14610182578063dd62ed3e14610195578063f887ea40146101cd575f5ffd5b806306fdde03146100b5578063095ea7b3146100d357806318160ddd146100f657806323b872dd14610108578063313ce5671461011b57806340c10f191461012a575b5f5ffd5b6100bd61020c565b6040516100ca9190610719565b60405180910390f35b6100e66100e1366004610769565b61029c565b60405190151581526020016100ca565b6002545b6040519081526020016100ca565b6100e6610116366004610791565b6102b5565b604051601281526020016100ca565b61013d610138366004610769565b6102d8565b005b6100fa61014d3660046107cb565b6001600160a01b03165f9081526020819052604090205490565b61013d610175366004610769565b61032f565b6100bd6103ad565b6100e6610190366004610769565b6103bc565b6100fa6101a33660046107eb565b6001600160a01b039182165f90815260016020908152604080832093909416825291909152205490565b6101f47f000000000000000000000000000000000000000000000000000000000000000081565b6040516001600160a01b0390911681526020016100ca565b60606003805461021b9061081c565b80601f01602080910402602001604051908101604052809291908181526020018280546102479061081c565b80156102925780601f1061026957610100808354040283529160200191610292565b820191905f5260205f20905b81548152906001019060200180831161027557829003601f168201915b5050505050905090565b5f336102a98185856103c9565b60019150505b92915050565b5f336102c28582856103db565b6102cd85858561045c565b506001949350505050565b336001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000161461032157604051639165520160e01b815260040160405180910390fd5b61032b82826104b9565b5050565b336001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000161461037857604051639165520160e01b815260040160405180910390fd5b6103a3827f0000000000000000000000000000000000000000000000000000000000000000836103db565b61032b82826104ed565b60606004805461021b9061081c565b5f336102a981858561045c565b6103d68383836001610521565b505050565b6001600160a01b038381165f908152600160209081526040808320938616835292905220545f19811015610456578181101561044857604051637dc7a0d960e11b81526001600160a01b038416600482015260248101829052604481018390526064015b60405180910390fd5b61045684848484035f610521565b50505050565b6001600160a01b03831661048557604051634b637e8f60e11b81525f600482015260240161043f565b6001600160a01b0382166104ae5760405163ec442f0560e01b81525f600482015260240161043f565b6103d68383836105f3565b6001600160a01b0382166104e25760405163ec442f0560e01b81525f600482015260240161043f565b61032b5f83836105f3565b6001600160a01b03821661051657604051634b637e8f60e11b81525f600482015260240161043f565b61032b825f836105f3565b6001600160a01b03841661054a5760405163e602df0560e01b81525f600482015260240161043f565b6001600160a01b03831661057357604051634a1406b160e11b81525f600482015260240161043f565b6001600160a01b038085165f908152600160209081526040808320938716835292905220829055801561045657826001600160a01b0316846001600160a01b03167f8c5be1e5ebec7d5bd14f71427d1e84f3dd0314c0f7b2291e5b200ac8c7c3b925846040516105e591815260200190565b60405180910390a350505050565b6001600160a01b03831661061d578060025f8282546106129190610854565b9091555061068d9050565b6001600160a01b0383165f908152602081905260409020548181101561066f5760405163391434e360e21b81526001600160a01b0385166004820152602481018290526044810183905260640161043f565b6001600160a01b0384165f9081526020819052604090209082900390555b6001600160a01b0382166106a9576002805482900390556106c7565b6001600160a01b0382165f9081526020819052604090208054820190555b816001600160a01b0316836001600160a01b03167fddf252ad1be2c89b69c2b068fc378daa952ba7f163c4a11628f55a4df523b3ef8360405161070c91815260200190565b60405180910390a3505050565b602081525f82518060208401528060208501604085015e5f604082850101526040601f19601f83011684010191505092915050565b80356001600160a01b0381168114610764575f5ffd5b919050565b5f5f6040838503121561077a575f5ffd5b6107838361074e565b946020939093013593505050565b5f5f5f606084860312156107a3575f5ffd5b6107ac8461074e565b92506107ba6020850161074e565b929592945050506040919091013590565b5f602082840312156107db575f5ffd5b6107e48261074e565b9392505050565b5f5f604083850312156107fc575f5ffd5b6108058361074e565b91506108136020840161074e565b90509250929050565b600181811c9082168061083057607f821691505b60208210810361084e57634e487b7160e01b5f52602260045260245ffd5b50919050565b808201808211156102af57634e487b7160e01b5f52601160045260245ffdfea164736f6c6343000825000a",
}

// PlayToken is an auto generated Go binding around an Ethereum contract.
type PlayToken struct {
	abi abi.ABI
}

// GetABI returns the ABI associated with this contract binding.
func (c *PlayToken) GetABI() abi.ABI {
	return c.abi
}

// NewPlayToken creates a new instance of PlayToken.
func NewPlayToken() *PlayToken {
	parsed, err := PlayTokenMetaData.ParseABI()
	if err != nil {
		panic(errors.New("invalid ABI: " + err.Error()))
	}
	return &PlayToken{abi: *parsed}
}

// Instance creates a wrapper for a deployed contract instance at the given address.
// Use this to create the instance object passed to abigen v2 library functions Call, Transact, etc.
func (c *PlayToken) Instance(backend bind.ContractBackend, addr common.Address) *bind.BoundContract {
	return bind.NewBoundContract(addr, c.abi, backend, backend, backend)
}

// PackConstructor is the Go binding used to pack the parameters required for
// contract deployment.
//
// Solidity: constructor(string coin) returns()
func (playToken *PlayToken) PackConstructor(coin string) []byte {
	enc, err := playToken.abi.Pack("", coin)
	if err != nil {
		panic(err)
	}
	return enc
}

// PackAllowance is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xdd62ed3e.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function allowance(address owner, address spender) view returns(uint256)
func (playToken *PlayToken) PackAllowance(owner common.Address, spender common.Address) []byte {
	enc, err := playToken.abi.Pack("allowance", owner, spender)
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
func (playToken *PlayToken) TryPackAllowance(owner common.Address, spender common.Address) ([]byte, error) {
	return playToken.abi.Pack("allowance", owner, spender)
}

// UnpackAllowance is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xdd62ed3e.
//
// Solidity: function allowance(address owner, address spender) view returns(uint256)
func (playToken *PlayToken) UnpackAllowance(data []byte) (*big.Int, error) {
	out, err := playToken.abi.Unpack("allowance", data)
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
func (playToken *PlayToken) PackApprove(spender common.Address, value *big.Int) []byte {
	enc, err := playToken.abi.Pack("approve", spender, value)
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
func (playToken *PlayToken) TryPackApprove(spender common.Address, value *big.Int) ([]byte, error) {
	return playToken.abi.Pack("approve", spender, value)
}

// UnpackApprove is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x095ea7b3.
//
// Solidity: function approve(address spender, uint256 value) returns(bool)
func (playToken *PlayToken) UnpackApprove(data []byte) (bool, error) {
	out, err := playToken.abi.Unpack("approve", data)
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
func (playToken *PlayToken) PackBalanceOf(account common.Address) []byte {
	enc, err := playToken.abi.Pack("balanceOf", account)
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
func (playToken *PlayToken) TryPackBalanceOf(account common.Address) ([]byte, error) {
	return playToken.abi.Pack("balanceOf", account)
}

// UnpackBalanceOf is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x70a08231.
//
// Solidity: function balanceOf(address account) view returns(uint256)
func (playToken *PlayToken) UnpackBalanceOf(data []byte) (*big.Int, error) {
	out, err := playToken.abi.Unpack("balanceOf", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackBurnFrom is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x79cc6790.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function burnFrom(address from, uint256 amount) returns()
func (playToken *PlayToken) PackBurnFrom(from common.Address, amount *big.Int) []byte {
	enc, err := playToken.abi.Pack("burnFrom", from, amount)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackBurnFrom is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x79cc6790.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function burnFrom(address from, uint256 amount) returns()
func (playToken *PlayToken) TryPackBurnFrom(from common.Address, amount *big.Int) ([]byte, error) {
	return playToken.abi.Pack("burnFrom", from, amount)
}

// PackDecimals is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x313ce567.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function decimals() view returns(uint8)
func (playToken *PlayToken) PackDecimals() []byte {
	enc, err := playToken.abi.Pack("decimals")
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
func (playToken *PlayToken) TryPackDecimals() ([]byte, error) {
	return playToken.abi.Pack("decimals")
}

// UnpackDecimals is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x313ce567.
//
// Solidity: function decimals() view returns(uint8)
func (playToken *PlayToken) UnpackDecimals(data []byte) (uint8, error) {
	out, err := playToken.abi.Unpack("decimals", data)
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
func (playToken *PlayToken) PackMint(to common.Address, amount *big.Int) []byte {
	enc, err := playToken.abi.Pack("mint", to, amount)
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
func (playToken *PlayToken) TryPackMint(to common.Address, amount *big.Int) ([]byte, error) {
	return playToken.abi.Pack("mint", to, amount)
}

// PackName is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x06fdde03.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function name() view returns(string)
func (playToken *PlayToken) PackName() []byte {
	enc, err := playToken.abi.Pack("name")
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
func (playToken *PlayToken) TryPackName() ([]byte, error) {
	return playToken.abi.Pack("name")
}

// UnpackName is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x06fdde03.
//
// Solidity: function name() view returns(string)
func (playToken *PlayToken) UnpackName(data []byte) (string, error) {
	out, err := playToken.abi.Unpack("name", data)
	if err != nil {
		return *new(string), err
	}
	out0 := *abi.ConvertType(out[0], new(string)).(*string)
	return out0, nil
}

// PackRouter is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xf887ea40.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function router() view returns(address)
func (playToken *PlayToken) PackRouter() []byte {
	enc, err := playToken.abi.Pack("router")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackRouter is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xf887ea40.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function router() view returns(address)
func (playToken *PlayToken) TryPackRouter() ([]byte, error) {
	return playToken.abi.Pack("router")
}

// UnpackRouter is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xf887ea40.
//
// Solidity: function router() view returns(address)
func (playToken *PlayToken) UnpackRouter(data []byte) (common.Address, error) {
	out, err := playToken.abi.Unpack("router", data)
	if err != nil {
		return *new(common.Address), err
	}
	out0 := *abi.ConvertType(out[0], new(common.Address)).(*common.Address)
	return out0, nil
}

// PackSymbol is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x95d89b41.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function symbol() view returns(string)
func (playToken *PlayToken) PackSymbol() []byte {
	enc, err := playToken.abi.Pack("symbol")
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
func (playToken *PlayToken) TryPackSymbol() ([]byte, error) {
	return playToken.abi.Pack("symbol")
}

// UnpackSymbol is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x95d89b41.
//
// Solidity: function symbol() view returns(string)
func (playToken *PlayToken) UnpackSymbol(data []byte) (string, error) {
	out, err := playToken.abi.Unpack("symbol", data)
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
func (playToken *PlayToken) PackTotalSupply() []byte {
	enc, err := playToken.abi.Pack("totalSupply")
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
func (playToken *PlayToken) TryPackTotalSupply() ([]byte, error) {
	return playToken.abi.Pack("totalSupply")
}

// UnpackTotalSupply is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x18160ddd.
//
// Solidity: function totalSupply() view returns(uint256)
func (playToken *PlayToken) UnpackTotalSupply(data []byte) (*big.Int, error) {
	out, err := playToken.abi.Unpack("totalSupply", data)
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
func (playToken *PlayToken) PackTransfer(to common.Address, value *big.Int) []byte {
	enc, err := playToken.abi.Pack("transfer", to, value)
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
func (playToken *PlayToken) TryPackTransfer(to common.Address, value *big.Int) ([]byte, error) {
	return playToken.abi.Pack("transfer", to, value)
}

// UnpackTransfer is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xa9059cbb.
//
// Solidity: function transfer(address to, uint256 value) returns(bool)
func (playToken *PlayToken) UnpackTransfer(data []byte) (bool, error) {
	out, err := playToken.abi.Unpack("transfer", data)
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
func (playToken *PlayToken) PackTransferFrom(from common.Address, to common.Address, value *big.Int) []byte {
	enc, err := playToken.abi.Pack("transferFrom", from, to, value)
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
func (playToken *PlayToken) TryPackTransferFrom(from common.Address, to common.Address, value *big.Int) ([]byte, error) {
	return playToken.abi.Pack("transferFrom", from, to, value)
}

// UnpackTransferFrom is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x23b872dd.
//
// Solidity: function transferFrom(address from, address to, uint256 value) returns(bool)
func (playToken *PlayToken) UnpackTransferFrom(data []byte) (bool, error) {
	out, err := playToken.abi.Unpack("transferFrom", data)
	if err != nil {
		return *new(bool), err
	}
	out0 := *abi.ConvertType(out[0], new(bool)).(*bool)
	return out0, nil
}

// PlayTokenApproval represents a Approval event raised by the PlayToken contract.
type PlayTokenApproval struct {
	Owner   common.Address
	Spender common.Address
	Value   *big.Int
	Raw     *types.Log // Blockchain specific contextual infos
}

const PlayTokenApprovalEventName = "Approval"

// ContractEventName returns the user-defined event name.
func (PlayTokenApproval) ContractEventName() string {
	return PlayTokenApprovalEventName
}

// UnpackApprovalEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Approval(address indexed owner, address indexed spender, uint256 value)
func (playToken *PlayToken) UnpackApprovalEvent(log *types.Log) (*PlayTokenApproval, error) {
	event := "Approval"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != playToken.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(PlayTokenApproval)
	if len(log.Data) > 0 {
		if err := playToken.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range playToken.abi.Events[event].Inputs {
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

// PlayTokenTransfer represents a Transfer event raised by the PlayToken contract.
type PlayTokenTransfer struct {
	From  common.Address
	To    common.Address
	Value *big.Int
	Raw   *types.Log // Blockchain specific contextual infos
}

const PlayTokenTransferEventName = "Transfer"

// ContractEventName returns the user-defined event name.
func (PlayTokenTransfer) ContractEventName() string {
	return PlayTokenTransferEventName
}

// UnpackTransferEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Transfer(address indexed from, address indexed to, uint256 value)
func (playToken *PlayToken) UnpackTransferEvent(log *types.Log) (*PlayTokenTransfer, error) {
	event := "Transfer"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != playToken.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(PlayTokenTransfer)
	if len(log.Data) > 0 {
		if err := playToken.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range playToken.abi.Events[event].Inputs {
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
func (playToken *PlayToken) UnpackError(raw []byte) (any, error) {
	if bytes.Equal(raw[:4], playToken.abi.Errors["ERC20InsufficientAllowance"].ID.Bytes()[:4]) {
		return playToken.UnpackERC20InsufficientAllowanceError(raw[4:])
	}
	if bytes.Equal(raw[:4], playToken.abi.Errors["ERC20InsufficientBalance"].ID.Bytes()[:4]) {
		return playToken.UnpackERC20InsufficientBalanceError(raw[4:])
	}
	if bytes.Equal(raw[:4], playToken.abi.Errors["ERC20InvalidApprover"].ID.Bytes()[:4]) {
		return playToken.UnpackERC20InvalidApproverError(raw[4:])
	}
	if bytes.Equal(raw[:4], playToken.abi.Errors["ERC20InvalidReceiver"].ID.Bytes()[:4]) {
		return playToken.UnpackERC20InvalidReceiverError(raw[4:])
	}
	if bytes.Equal(raw[:4], playToken.abi.Errors["ERC20InvalidSender"].ID.Bytes()[:4]) {
		return playToken.UnpackERC20InvalidSenderError(raw[4:])
	}
	if bytes.Equal(raw[:4], playToken.abi.Errors["ERC20InvalidSpender"].ID.Bytes()[:4]) {
		return playToken.UnpackERC20InvalidSpenderError(raw[4:])
	}
	if bytes.Equal(raw[:4], playToken.abi.Errors["NotRouter"].ID.Bytes()[:4]) {
		return playToken.UnpackNotRouterError(raw[4:])
	}
	return nil, errors.New("Unknown error")
}

// PlayTokenERC20InsufficientAllowance represents a ERC20InsufficientAllowance error raised by the PlayToken contract.
type PlayTokenERC20InsufficientAllowance struct {
	Spender   common.Address
	Allowance *big.Int
	Needed    *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ERC20InsufficientAllowance(address spender, uint256 allowance, uint256 needed)
func PlayTokenERC20InsufficientAllowanceErrorID() common.Hash {
	return common.HexToHash("0xfb8f41b23e99d2101d86da76cdfa87dd51c82ed07d3cb62cbc473e469dbc75c3")
}

// UnpackERC20InsufficientAllowanceError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ERC20InsufficientAllowance(address spender, uint256 allowance, uint256 needed)
func (playToken *PlayToken) UnpackERC20InsufficientAllowanceError(raw []byte) (*PlayTokenERC20InsufficientAllowance, error) {
	out := new(PlayTokenERC20InsufficientAllowance)
	if err := playToken.abi.UnpackIntoInterface(out, "ERC20InsufficientAllowance", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PlayTokenERC20InsufficientBalance represents a ERC20InsufficientBalance error raised by the PlayToken contract.
type PlayTokenERC20InsufficientBalance struct {
	Sender  common.Address
	Balance *big.Int
	Needed  *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ERC20InsufficientBalance(address sender, uint256 balance, uint256 needed)
func PlayTokenERC20InsufficientBalanceErrorID() common.Hash {
	return common.HexToHash("0xe450d38cd8d9f7d95077d567d60ed49c7254716e6ad08fc9872816c97e0ffec6")
}

// UnpackERC20InsufficientBalanceError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ERC20InsufficientBalance(address sender, uint256 balance, uint256 needed)
func (playToken *PlayToken) UnpackERC20InsufficientBalanceError(raw []byte) (*PlayTokenERC20InsufficientBalance, error) {
	out := new(PlayTokenERC20InsufficientBalance)
	if err := playToken.abi.UnpackIntoInterface(out, "ERC20InsufficientBalance", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PlayTokenERC20InvalidApprover represents a ERC20InvalidApprover error raised by the PlayToken contract.
type PlayTokenERC20InvalidApprover struct {
	Approver common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ERC20InvalidApprover(address approver)
func PlayTokenERC20InvalidApproverErrorID() common.Hash {
	return common.HexToHash("0xe602df05cc75712490294c6c104ab7c17f4030363910a7a2626411c6d3118847")
}

// UnpackERC20InvalidApproverError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ERC20InvalidApprover(address approver)
func (playToken *PlayToken) UnpackERC20InvalidApproverError(raw []byte) (*PlayTokenERC20InvalidApprover, error) {
	out := new(PlayTokenERC20InvalidApprover)
	if err := playToken.abi.UnpackIntoInterface(out, "ERC20InvalidApprover", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PlayTokenERC20InvalidReceiver represents a ERC20InvalidReceiver error raised by the PlayToken contract.
type PlayTokenERC20InvalidReceiver struct {
	Receiver common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ERC20InvalidReceiver(address receiver)
func PlayTokenERC20InvalidReceiverErrorID() common.Hash {
	return common.HexToHash("0xec442f055133b72f3b2f9f0bb351c406b178527de2040a7d1feb4e058771f613")
}

// UnpackERC20InvalidReceiverError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ERC20InvalidReceiver(address receiver)
func (playToken *PlayToken) UnpackERC20InvalidReceiverError(raw []byte) (*PlayTokenERC20InvalidReceiver, error) {
	out := new(PlayTokenERC20InvalidReceiver)
	if err := playToken.abi.UnpackIntoInterface(out, "ERC20InvalidReceiver", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PlayTokenERC20InvalidSender represents a ERC20InvalidSender error raised by the PlayToken contract.
type PlayTokenERC20InvalidSender struct {
	Sender common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ERC20InvalidSender(address sender)
func PlayTokenERC20InvalidSenderErrorID() common.Hash {
	return common.HexToHash("0x96c6fd1edd0cd6ef7ff0ecc0facdf53148dc0048b57fe58af65755250a7a96bd")
}

// UnpackERC20InvalidSenderError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ERC20InvalidSender(address sender)
func (playToken *PlayToken) UnpackERC20InvalidSenderError(raw []byte) (*PlayTokenERC20InvalidSender, error) {
	out := new(PlayTokenERC20InvalidSender)
	if err := playToken.abi.UnpackIntoInterface(out, "ERC20InvalidSender", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PlayTokenERC20InvalidSpender represents a ERC20InvalidSpender error raised by the PlayToken contract.
type PlayTokenERC20InvalidSpender struct {
	Spender common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ERC20InvalidSpender(address spender)
func PlayTokenERC20InvalidSpenderErrorID() common.Hash {
	return common.HexToHash("0x94280d62c347d8d9f4d59a76ea321452406db88df38e0c9da304f58b57b373a2")
}

// UnpackERC20InvalidSpenderError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ERC20InvalidSpender(address spender)
func (playToken *PlayToken) UnpackERC20InvalidSpenderError(raw []byte) (*PlayTokenERC20InvalidSpender, error) {
	out := new(PlayTokenERC20InvalidSpender)
	if err := playToken.abi.UnpackIntoInterface(out, "ERC20InvalidSpender", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PlayTokenNotRouter represents a NotRouter error raised by the PlayToken contract.
type PlayTokenNotRouter struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotRouter()
func PlayTokenNotRouterErrorID() common.Hash {
	return common.HexToHash("0x916552015af97b2e264c1c61b9e2e7e73847ee95b4ce4a110f5ae4ea7ae660cf")
}

// UnpackNotRouterError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotRouter()
func (playToken *PlayToken) UnpackNotRouterError(raw []byte) (*PlayTokenNotRouter, error) {
	out := new(PlayTokenNotRouter)
	if err := playToken.abi.UnpackIntoInterface(out, "NotRouter", raw); err != nil {
		return nil, err
	}
	return out, nil
}
