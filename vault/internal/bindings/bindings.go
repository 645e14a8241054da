// Code generated via abigen V2 - DO NOT EDIT.
// This file is a generated binding and any manual changes will be lost.

package bindings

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

// Limits is an auto generated low-level Go binding around an user-defined struct.
type Limits struct {
	DepositCap           uint64
	MaxTransferFee       uint64
	MaxReportAge         uint32
	MaxTokenFeedAge      uint32
	MaxPerpFeedAge       uint32
	SequencerGrace       uint32
	PurchaseLossPpm      uint32
	SaleLossPpm          uint32
	DailyPurchaseLossPpm uint32
	DailySaleLossPpm     uint32
	DailyReportMovePpm   uint32
	MarginCapPpm         uint32
	MinCostPpm           uint32
	MaxCostPpm           uint32
}

// Position is an auto generated low-level Go binding around an user-defined struct.
type Position struct {
	Margin       uint64
	Short        uint64
	Price        uint64
	ReportedAt   uint64
	ToAccount    *big.Int
	ToVault      *big.Int
	ObservedAtMs uint64
	EntryCostPpm uint32
	ExitCostPpm  uint32
}

// Prices is an auto generated low-level Go binding around an user-defined struct.
type Prices struct {
	Token uint64
	Perp  uint64
	Fresh bool
}

// Report is an auto generated low-level Go binding around an user-defined struct.
type Report struct {
	ObservedAtMs *big.Int
	Margin       *big.Int
	Short        *big.Int
	Price        *big.Int
	ToAccount    *big.Int
	ToVault      *big.Int
	CountCash    *big.Int
	CountSpot    *big.Int
	EntryCostPpm *big.Int
	ExitCostPpm  *big.Int
}

// Roles is an auto generated low-level Go binding around an user-defined struct.
type Roles struct {
	Owner    common.Address
	Keeper   common.Address
	Guardian common.Address
}

// Snapshot is an auto generated low-level Go binding around an user-defined struct.
type Snapshot struct {
	Time              *big.Int
	Status            uint8
	Cash              *big.Int
	Spot              *big.Int
	UncountedCash     *big.Int
	UncountedSpot     *big.Int
	Owed              *big.Int
	Shares            *big.Int
	QueuedShares      *big.Int
	OldestRequestAt   *big.Int
	TotalAssets       *big.Int
	SharePrice        *big.Int
	Position          Position
	Prices            Prices
	NeedsReport       bool
	UnderReview       bool
	Paused            bool
	Recovering        bool
	MarginRoom        *big.Int
	EntryCostPpm      *big.Int
	ExitCostPpm       *big.Int
	MaxCostPpm        *big.Int
	PurchaseBudgetPpm *big.Int
	SaleBudgetPpm     *big.Int
	ReportBudgetPpm   *big.Int
	CashAtAccount     *big.Int
}

// Terms is an auto generated low-level Go binding around an user-defined struct.
type Terms struct {
	Usdc          common.Address
	Token         common.Address
	TokenFeed     common.Address
	PerpFeed      common.Address
	SequencerFeed common.Address
	Account       common.Address
	Messenger     common.Address
	Forwarder     common.Address
}

// BasisVaultMetaData contains all meta data concerning the BasisVault contract.
var BasisVaultMetaData = bind.MetaData{
	ABI: "[{\"inputs\":[{\"internalType\":\"string\",\"name\":\"shareName\",\"type\":\"string\"},{\"internalType\":\"string\",\"name\":\"shareSymbol\",\"type\":\"string\"},{\"components\":[{\"internalType\":\"address\",\"name\":\"usdc\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"token\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"tokenFeed\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"perpFeed\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"sequencerFeed\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"account\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"messenger\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"forwarder\",\"type\":\"address\"}],\"internalType\":\"structTerms\",\"name\":\"fixedTerms\",\"type\":\"tuple\"},{\"components\":[{\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"keeper\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"guardian\",\"type\":\"address\"}],\"internalType\":\"structRoles\",\"name\":\"roles\",\"type\":\"tuple\"},{\"components\":[{\"internalType\":\"uint64\",\"name\":\"depositCap\",\"type\":\"uint64\"},{\"internalType\":\"uint64\",\"name\":\"maxTransferFee\",\"type\":\"uint64\"},{\"internalType\":\"uint32\",\"name\":\"maxReportAge\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"maxTokenFeedAge\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"maxPerpFeedAge\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"sequencerGrace\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"purchaseLossPpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"saleLossPpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"dailyPurchaseLossPpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"dailySaleLossPpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"dailyReportMovePpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"marginCapPpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"minCostPpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"maxCostPpm\",\"type\":\"uint32\"}],\"internalType\":\"structLimits\",\"name\":\"initialLimits\",\"type\":\"tuple\"},{\"internalType\":\"address[]\",\"name\":\"initialRouters\",\"type\":\"address[]\"}],\"stateMutability\":\"nonpayable\",\"type\":\"constructor\"},{\"inputs\":[],\"name\":\"BadLimits\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"BadReport\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"router\",\"type\":\"address\"}],\"name\":\"BadRouter\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"BadTerms\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"received\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"minOut\",\"type\":\"uint256\"}],\"name\":\"BelowMinimum\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"loss\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"allowed\",\"type\":\"uint256\"}],\"name\":\"BelowOracleFloor\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"CctpUnavailable\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"enumStatus\",\"name\":\"reason\",\"type\":\"uint8\"}],\"name\":\"Closed\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"uncountedCash\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"uncountedSpot\",\"type\":\"uint256\"}],\"name\":\"CountExceedsArrivals\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"loss\",\"type\":\"uint256\"}],\"name\":\"DailyBudgetSpent\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"spender\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"allowance\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"needed\",\"type\":\"uint256\"}],\"name\":\"ERC20InsufficientAllowance\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"sender\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"balance\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"needed\",\"type\":\"uint256\"}],\"name\":\"ERC20InsufficientBalance\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"approver\",\"type\":\"address\"}],\"name\":\"ERC20InvalidApprover\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"receiver\",\"type\":\"address\"}],\"name\":\"ERC20InvalidReceiver\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"sender\",\"type\":\"address\"}],\"name\":\"ERC20InvalidSender\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"spender\",\"type\":\"address\"}],\"name\":\"ERC20InvalidSpender\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"receiver\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"assets\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"max\",\"type\":\"uint256\"}],\"name\":\"ERC4626ExceededMaxDeposit\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"receiver\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"shares\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"max\",\"type\":\"uint256\"}],\"name\":\"ERC4626ExceededMaxMint\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"shares\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"max\",\"type\":\"uint256\"}],\"name\":\"ERC4626ExceededMaxRedeem\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"assets\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"max\",\"type\":\"uint256\"}],\"name\":\"ERC4626ExceededMaxWithdraw\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"deadline\",\"type\":\"uint256\"}],\"name\":\"Expired\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"KeeperStillReporting\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"amount\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"room\",\"type\":\"uint256\"}],\"name\":\"MarginCapExceeded\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"amount\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"least\",\"type\":\"uint256\"}],\"name\":\"MarginTooSmall\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"wanted\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"available\",\"type\":\"uint256\"}],\"name\":\"NotEnough\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"caller\",\"type\":\"address\"}],\"name\":\"NotGuardian\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"caller\",\"type\":\"address\"}],\"name\":\"NotKeeper\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotUnderReview\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NothingToClaim\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NothingToFulfil\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"}],\"name\":\"OwnableInvalidOwner\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"account\",\"type\":\"address\"}],\"name\":\"OwnableUnauthorizedAccount\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"OwnerRequired\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"Recovering\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"ReentrancyGuardReentrantCall\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"reason\",\"type\":\"bytes\"}],\"name\":\"RouterFailed\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"router\",\"type\":\"address\"}],\"name\":\"RouterNotAllowed\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"RouterOverdrew\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint8\",\"name\":\"bits\",\"type\":\"uint8\"},{\"internalType\":\"uint256\",\"name\":\"value\",\"type\":\"uint256\"}],\"name\":\"SafeCastOverflowedUintDowncast\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"token\",\"type\":\"address\"}],\"name\":\"SafeERC20FailedOperation\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"sharePrice\",\"type\":\"uint256\"}],\"name\":\"SharePriceMoved\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"most\",\"type\":\"uint256\"}],\"name\":\"TooManyRequests\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"maxFee\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"limit\",\"type\":\"uint256\"}],\"name\":\"TransferFeeTooHigh\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"ZeroAmount\",\"type\":\"error\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"spender\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"value\",\"type\":\"uint256\"}],\"name\":\"Approval\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"holder\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"receiver\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"assets\",\"type\":\"uint256\"}],\"name\":\"Claimed\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"sender\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"assets\",\"type\":\"uint256\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"shares\",\"type\":\"uint256\"}],\"name\":\"Deposit\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"shares\",\"type\":\"uint256\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"assets\",\"type\":\"uint256\"}],\"name\":\"Fulfilled\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"guardian\",\"type\":\"address\"}],\"name\":\"GuardianSet\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"keeper\",\"type\":\"address\"}],\"name\":\"KeeperSet\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"components\":[{\"internalType\":\"uint64\",\"name\":\"depositCap\",\"type\":\"uint64\"},{\"internalType\":\"uint64\",\"name\":\"maxTransferFee\",\"type\":\"uint64\"},{\"internalType\":\"uint32\",\"name\":\"maxReportAge\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"maxTokenFeedAge\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"maxPerpFeedAge\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"sequencerGrace\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"purchaseLossPpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"saleLossPpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"dailyPurchaseLossPpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"dailySaleLossPpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"dailyReportMovePpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"marginCapPpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"minCostPpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"maxCostPpm\",\"type\":\"uint32\"}],\"indexed\":false,\"internalType\":\"structLimits\",\"name\":\"limits\",\"type\":\"tuple\"}],\"name\":\"LimitsSet\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"enumRoute\",\"name\":\"route\",\"type\":\"uint8\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"amount\",\"type\":\"uint256\"}],\"name\":\"MarginSent\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"previousOwner\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"newOwner\",\"type\":\"address\"}],\"name\":\"OwnershipTransferStarted\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"previousOwner\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"newOwner\",\"type\":\"address\"}],\"name\":\"OwnershipTransferred\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"by\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"bool\",\"name\":\"paused\",\"type\":\"bool\"}],\"name\":\"PauseSet\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[],\"name\":\"RecoveryBegun\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"holder\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"shares\",\"type\":\"uint256\"}],\"name\":\"RedemptionRequested\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"sharePrice\",\"type\":\"uint256\"}],\"name\":\"ReportAccepted\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"components\":[{\"internalType\":\"uint256\",\"name\":\"observedAtMs\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"margin\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"short\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"price\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"toAccount\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"toVault\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"countCash\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"countSpot\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"entryCostPpm\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"exitCostPpm\",\"type\":\"uint256\"}],\"indexed\":false,\"internalType\":\"structReport\",\"name\":\"report\",\"type\":\"tuple\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"totalAssets\",\"type\":\"uint256\"},{\"indexed\":false,\"internalType\":\"bool\",\"name\":\"underReview\",\"type\":\"bool\"}],\"name\":\"Reported\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"router\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"bool\",\"name\":\"allowed\",\"type\":\"bool\"}],\"name\":\"RouterSet\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"router\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"bool\",\"name\":\"buySpot\",\"type\":\"bool\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"paid\",\"type\":\"uint256\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"received\",\"type\":\"uint256\"}],\"name\":\"Swapped\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"from\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"to\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"value\",\"type\":\"uint256\"}],\"name\":\"Transfer\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"sender\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"receiver\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"assets\",\"type\":\"uint256\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"shares\",\"type\":\"uint256\"}],\"name\":\"Withdraw\",\"type\":\"event\"},{\"inputs\":[],\"name\":\"acceptOwnership\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"lowest\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"highest\",\"type\":\"uint256\"}],\"name\":\"acceptReport\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"spender\",\"type\":\"address\"}],\"name\":\"allowance\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"spender\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"value\",\"type\":\"uint256\"}],\"name\":\"approve\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"asset\",\"outputs\":[{\"internalType\":\"address\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"account\",\"type\":\"address\"}],\"name\":\"balanceOf\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"beginRecovery\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"receiver\",\"type\":\"address\"}],\"name\":\"claim\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"assets\",\"type\":\"uint256\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"shares\",\"type\":\"uint256\"}],\"name\":\"convertToAssets\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"assets\",\"type\":\"uint256\"}],\"name\":\"convertToShares\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"decimals\",\"outputs\":[{\"internalType\":\"uint8\",\"name\":\"\",\"type\":\"uint8\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"assets\",\"type\":\"uint256\"},{\"internalType\":\"address\",\"name\":\"receiver\",\"type\":\"address\"}],\"name\":\"deposit\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"maxAssets\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"deadline\",\"type\":\"uint256\"}],\"name\":\"fulfil\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"shares\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"assets\",\"type\":\"uint256\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"guardian\",\"outputs\":[{\"internalType\":\"address\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"keeper\",\"outputs\":[{\"internalType\":\"address\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"limits\",\"outputs\":[{\"components\":[{\"internalType\":\"uint64\",\"name\":\"depositCap\",\"type\":\"uint64\"},{\"internalType\":\"uint64\",\"name\":\"maxTransferFee\",\"type\":\"uint64\"},{\"internalType\":\"uint32\",\"name\":\"maxReportAge\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"maxTokenFeedAge\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"maxPerpFeedAge\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"sequencerGrace\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"purchaseLossPpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"saleLossPpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"dailyPurchaseLossPpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"dailySaleLossPpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"dailyReportMovePpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"marginCapPpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"minCostPpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"maxCostPpm\",\"type\":\"uint32\"}],\"internalType\":\"structLimits\",\"name\":\"\",\"type\":\"tuple\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"\",\"type\":\"address\"}],\"name\":\"maxDeposit\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"receiver\",\"type\":\"address\"}],\"name\":\"maxMint\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"holder\",\"type\":\"address\"}],\"name\":\"maxRedeem\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"holder\",\"type\":\"address\"}],\"name\":\"maxWithdraw\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"shares\",\"type\":\"uint256\"},{\"internalType\":\"address\",\"name\":\"receiver\",\"type\":\"address\"}],\"name\":\"mint\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"name\",\"outputs\":[{\"internalType\":\"string\",\"name\":\"\",\"type\":\"string\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"owner\",\"outputs\":[{\"internalType\":\"address\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"pause\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"paused\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"pendingOwner\",\"outputs\":[{\"internalType\":\"address\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"assets\",\"type\":\"uint256\"}],\"name\":\"previewDeposit\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"shares\",\"type\":\"uint256\"}],\"name\":\"previewMint\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"shares\",\"type\":\"uint256\"}],\"name\":\"previewRedeem\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"assets\",\"type\":\"uint256\"}],\"name\":\"previewWithdraw\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"recovering\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"shares\",\"type\":\"uint256\"},{\"internalType\":\"address\",\"name\":\"receiver\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"holder\",\"type\":\"address\"}],\"name\":\"redeem\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"holder\",\"type\":\"address\"}],\"name\":\"redemptionOf\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"queuedShares\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"claimable\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"renounceOwnership\",\"outputs\":[],\"stateMutability\":\"pure\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"internalType\":\"uint256\",\"name\":\"observedAtMs\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"margin\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"short\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"price\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"toAccount\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"toVault\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"countCash\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"countSpot\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"entryCostPpm\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"exitCostPpm\",\"type\":\"uint256\"}],\"internalType\":\"structReport\",\"name\":\"r\",\"type\":\"tuple\"},{\"internalType\":\"uint256\",\"name\":\"deadline\",\"type\":\"uint256\"}],\"name\":\"report\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"shares\",\"type\":\"uint256\"}],\"name\":\"requestRedemption\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"routers\",\"outputs\":[{\"internalType\":\"address[]\",\"name\":\"\",\"type\":\"address[]\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"enumRoute\",\"name\":\"route\",\"type\":\"uint8\"},{\"internalType\":\"uint256\",\"name\":\"amount\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"maxFee\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"deadline\",\"type\":\"uint256\"}],\"name\":\"sendMargin\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"next\",\"type\":\"address\"}],\"name\":\"setGuardian\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"next\",\"type\":\"address\"}],\"name\":\"setKeeper\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"internalType\":\"uint64\",\"name\":\"depositCap\",\"type\":\"uint64\"},{\"internalType\":\"uint64\",\"name\":\"maxTransferFee\",\"type\":\"uint64\"},{\"internalType\":\"uint32\",\"name\":\"maxReportAge\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"maxTokenFeedAge\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"maxPerpFeedAge\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"sequencerGrace\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"purchaseLossPpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"saleLossPpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"dailyPurchaseLossPpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"dailySaleLossPpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"dailyReportMovePpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"marginCapPpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"minCostPpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"maxCostPpm\",\"type\":\"uint32\"}],\"internalType\":\"structLimits\",\"name\":\"next\",\"type\":\"tuple\"}],\"name\":\"setLimits\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"router\",\"type\":\"address\"},{\"internalType\":\"bool\",\"name\":\"allowed\",\"type\":\"bool\"}],\"name\":\"setRouter\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"sharePrice\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"snapshot\",\"outputs\":[{\"components\":[{\"internalType\":\"uint256\",\"name\":\"time\",\"type\":\"uint256\"},{\"internalType\":\"enumStatus\",\"name\":\"status\",\"type\":\"uint8\"},{\"internalType\":\"uint256\",\"name\":\"cash\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"spot\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"uncountedCash\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"uncountedSpot\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"owed\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"shares\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"queuedShares\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"oldestRequestAt\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"totalAssets\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"sharePrice\",\"type\":\"uint256\"},{\"components\":[{\"internalType\":\"uint64\",\"name\":\"margin\",\"type\":\"uint64\"},{\"internalType\":\"uint64\",\"name\":\"short\",\"type\":\"uint64\"},{\"internalType\":\"uint64\",\"name\":\"price\",\"type\":\"uint64\"},{\"internalType\":\"uint64\",\"name\":\"reportedAt\",\"type\":\"uint64\"},{\"internalType\":\"uint96\",\"name\":\"toAccount\",\"type\":\"uint96\"},{\"internalType\":\"uint96\",\"name\":\"toVault\",\"type\":\"uint96\"},{\"internalType\":\"uint64\",\"name\":\"observedAtMs\",\"type\":\"uint64\"},{\"internalType\":\"uint32\",\"name\":\"entryCostPpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"exitCostPpm\",\"type\":\"uint32\"}],\"internalType\":\"structPosition\",\"name\":\"position\",\"type\":\"tuple\"},{\"components\":[{\"internalType\":\"uint64\",\"name\":\"token\",\"type\":\"uint64\"},{\"internalType\":\"uint64\",\"name\":\"perp\",\"type\":\"uint64\"},{\"internalType\":\"bool\",\"name\":\"fresh\",\"type\":\"bool\"}],\"internalType\":\"structPrices\",\"name\":\"prices\",\"type\":\"tuple\"},{\"internalType\":\"bool\",\"name\":\"needsReport\",\"type\":\"bool\"},{\"internalType\":\"bool\",\"name\":\"underReview\",\"type\":\"bool\"},{\"internalType\":\"bool\",\"name\":\"paused\",\"type\":\"bool\"},{\"internalType\":\"bool\",\"name\":\"recovering\",\"type\":\"bool\"},{\"internalType\":\"uint256\",\"name\":\"marginRoom\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"entryCostPpm\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"exitCostPpm\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"maxCostPpm\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"purchaseBudgetPpm\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"saleBudgetPpm\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"reportBudgetPpm\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"cashAtAccount\",\"type\":\"uint256\"}],\"internalType\":\"structSnapshot\",\"name\":\"s\",\"type\":\"tuple\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"router\",\"type\":\"address\"},{\"internalType\":\"bool\",\"name\":\"buySpot\",\"type\":\"bool\"},{\"internalType\":\"uint256\",\"name\":\"amountIn\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"minOut\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"deadline\",\"type\":\"uint256\"},{\"internalType\":\"bytes\",\"name\":\"data\",\"type\":\"bytes\"}],\"name\":\"swap\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"paid\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"received\",\"type\":\"uint256\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"symbol\",\"outputs\":[{\"internalType\":\"string\",\"name\":\"\",\"type\":\"string\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"terms\",\"outputs\":[{\"components\":[{\"internalType\":\"address\",\"name\":\"usdc\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"token\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"tokenFeed\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"perpFeed\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"sequencerFeed\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"account\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"messenger\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"forwarder\",\"type\":\"address\"}],\"internalType\":\"structTerms\",\"name\":\"\",\"type\":\"tuple\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"totalAssets\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"totalSupply\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"to\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"value\",\"type\":\"uint256\"}],\"name\":\"transfer\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"from\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"to\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"value\",\"type\":\"uint256\"}],\"name\":\"transferFrom\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"newOwner\",\"type\":\"address\"}],\"name\":\"transferOwnership\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"unpause\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"assets\",\"type\":\"uint256\"},{\"internalType\":\"address\",\"name\":\"receiver\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"holder\",\"type\":\"address\"}],\"name\":\"withdraw\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"}]",
	ID:  "11d0b6e2fcd109441ae1101311d592ca06",
	Bin: "0x61022080604052346112685761725690813803809261001e8284611287565b823980828101039061038082126112685780516001600160401b0381116112685761004e908483019083016112c5565b60208201519093906001600160401b03811161126857610073908284019084016112c5565b92610100603f19820112611268576040519061010082016001600160401b03811183821017610e59576040526100ab6040850161130b565b82526100b96060850161130b565b60208301526100ca6080850161130b565b60408301526100db60a0850161130b565b60608301526100ec60c0850161130b565b60808301526100fd60e0850161130b565b60a083015261010f610100850161130b565b60c0830152610121610120850161130b565b60e0830152606061013f19820112611268576101c0604051916101438361126c565b610150610140870161130b565b835261015f610160870161130b565b6020840152610171610180870161130b565b604084015261019f19011261126857604051926101c084016001600160401b03811185821017610e59576040526101ab6101a0860161131f565b84526101ba6101c0860161131f565b60208501526101cc6101e08601611333565b60408501526101de6102008601611333565b60608501526101f06102208601611333565b60808501526102026102408601611333565b60a08501526102146102608601611333565b60c08501526102266102808601611333565b60e08501526102386102a08601611333565b61010085015261024b6102c08601611333565b61012085015261025e6102e08601611333565b6101408501526102716103008601611333565b6101608501526102846103208601611333565b6101808501526102976103408601611333565b6101a0850152610360850151906001600160401b03821161126857808601601f8388010112156112685785820151916001600160401b038311610e5957604051966102e860208560051b0189611287565b8388526020880192810160208560051b8484010101116112685780820160200192915b60208560051b8284010101841061124d575050845184516001600160a01b0391821697911694909350915050821561123a57600180546001600160a01b03199081169091555f80549182168517815560405194916001600160a01b0316907f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e09080a36020810151600280546001600160a01b0319166001600160a01b039290921691821790557fdc3dba1d64dd67c0dc8b12621edd0c6ca4303a9073c3a8fcac38115e73d67b6b5f80a260400151600380546001600160a01b0319166001600160a01b039290921691821790557fe6c09ffe4572dc9ceaa5ddde4ae41befa655d6fdfe8052077af0970f700e942e5f80a263ffffffff604082015116158015611228575b8015611216575b8015611200575b80156111ea575b80156111d3575b80156111bc575b80156111a5575b801561118e575b801561116f575b8015611159575b61114a577f2eebadaf33dfbcd0927783c26806835fb516a460e1f910c652280159079d1ae99163ffffffff6101a06101c09360018060401b038151168060018060401b0319600454161760045560208201516004549068010000000000000000600160801b039068010000000000000000600160801b039060401b16169068010000000000000000600160801b031916176004556040820151600454908560801b908660801b9060801b1616908560801b1916176004556060820151600454908560a01b908660a01b9060a01b1616908560a01b1916176004556080820151600454908560c01b908660c01b9060c01b1616908560c01b19161760045560a0820151600454908560e01b908660e01b9060e01b16169060018060e01b0316176004558360c08301511660055467ffffffff0000000060e085015160201b166bffffffff000000000000000061010086015160401b16916fffffffff00000000000000000000000061012087015160601b16936fffffffff000000000000000000000000199160018060601b0319161716171717600555610140820151600554908560801b908660801b9060801b1616908560801b191617600555610160820151600554908560a01b908660a01b9060a01b1616908560a01b191617600555610180820151600554908560c01b908660c01b9060c01b1616908560c01b19161760055582820151600554908560e01b908660e01b9060e01b16169060018060e01b031617600555845260018060401b0360208201511660208501528260408201511660408501528260608201511660608501528260808201511660808501528260a08201511660a08501528260c08201511660c08501528260e08201511660e0850152826101008201511661010085015282610120820151166101208501528261014082015116610140850152826101608201511661016085015282610180820151166101808501520151166101a0820152a160017f9b779b17422d0df92223018b32b4d1fa46e071723d6817e2486d003becc55f005580516001600160a01b0390811660808181526020840151831660a09081526040850151841660c09081526060860151851660e090815292860151851661010052908501518416610120528401518316610140528301518216610160528251909116803b1591908215611133575b821561111c575b8215611105575b82156110d9575b82156110ad575b821561108b575b8215611075575b821561105e575b508115611006575b508015610fa4575b610d1f5760a05160405163313ce56760e01b81529190602090839060049082906001600160a01b03165afa918215610f8257600492610858915f91610f53575b5061135d565b61018052604081810151905163313ce56760e01b81529260209184919082906001600160a01b03165afa908115610f825761089e6020926004945f91610f8d575061135d565b6101a0526060015160405163313ce56760e01b815292839182906001600160a01b03165afa8015610f82576108d9915f91610f53575061135d565b6101c05283516001600160401b038111610e5957601854600181811c91168015610f49575b6020821014610e3b57601f8111610edb575b50602094601f8211600114610e78579481929394955f92610e6d575b50508160011b915f199060031b1c1916176018555b82516001600160401b038111610e5957601954600181811c91168015610e4f575b6020821014610e3b57601f8111610dcd575b506020601f8211600114610d6a57819293945f92610d5f575b50508160011b915f199060031b1c1916176019555b63313ce56760e01b5f5260205f600481845afa5f5190601f3d11166101008210168015610d5657025b610200526101e0526040516109df8161126c565b5f8152602081015f815260408201915f8352610a3f60018060a01b0360c05116610a1b6101a051916004549263ffffffff8460a01c1691611382565b60e0516101c0519194929360c01c63ffffffff1691906001600160a01b0316611382565b916001600160401b038116610d5157506011546001600160401b03165b6001600160401b03908116948590528116610d4b575060115460401c6001600160401b0316935b6001600160401b038516905281610d43575b5015159283905260118054600160401b600160881b031983166001600160881b03199091161760409390931b6fffffffffffffffff0000000000000000169290921760809390931b60ff60801b1692909217908190556001600160401b039190911615908115610d2e575b50610d1f575f905b8051821015610bdc57600582901b8101602001516080516001600160a01b0391821693911683148015610bc8575b8015610bb3575b8015610baa575b8015610ba1575b610b8e5782610b5c600193946114d3565b507f8443a265af33599abe6c9ed0c3cabd8e2a6c5b8ea35c1d1ed40c513242f95d456020604051858152a20190610b08565b8263f77b6f8f60e01b5f5260045260245ffd5b50823b15610b4b565b50308314610b44565b50610140516001600160a01b03168314610b3d565b5060a0516001600160a01b03168314610b36565b604051615cf49081611562823960805181818161076a01528181610a09015281816111fe015281816114fb01528181611e0e0152818161243601528181612b4301528181612ce4015281816133830152613794015260a0518181816107a701528181610ae90152818161122901528181611ded0152818161245a01526137c3015260c0518181816107d601526140e3015260e0518181816108050152614131015261010051818181610835015281816124f30152614b34015261012051818181610865015281816114c901528181612acb0152612cc301526101405181818161089701528181610ab70152612a4e0152610160518181816108c40152612b0e015261018051816154e401526101a051816140c201526101c0518161411001526101e05181818161289e015281816156820152615997015261020051816128e40152f35b638dc5992160e01b5f5260045ffd5b60401c6001600160401b03161590505f610b00565b90505f610a95565b93610a83565b610a5c565b505060126109cb565b015190505f8061098d565b601f1982169060195f52805f20915f5b818110610db557509583600195969710610d9d575b505050811b016019556109a2565b01515f1960f88460031b161c191690555f8080610d8f565b9192602060018192868b015181550194019201610d7a565b818111156109745760195f52601f820160051c7f944998273e477b495144fb8794c914197f3ccb46be2900f4698fd0ef743c969560208410610e33575b81601f9101920160051c03905f5b828110610e26575050610974565b5f82820155600101610e18565b5f9150610e0a565b634e487b7160e01b5f52602260045260245ffd5b90607f1690610962565b634e487b7160e01b5f52604160045260245ffd5b015190505f8061092c565b601f1982169560185f52805f20915f5b888110610ec357508360019596979810610eab575b505050811b01601855610941565b01515f1960f88460031b161c191690555f8080610e9d565b91926020600181928685015181550194019201610e88565b818111156109105760185f52601f820160051c7fb13d2d76d1f4b7be834882e410b3e3a8afaf69f83600ae24db354391d2378d2e60208410610f41575b81601f9101920160051c03905f5b828110610f34575050610910565b5f82820155600101610f26565b5f9150610f18565b90607f16906108fe565b610f75915060203d602011610f7b575b610f6d8183611287565b810190611344565b5f610852565b503d610f63565b6040513d5f823e3d90fd5b610f759150843d8611610f7b57610f6d8183611287565b5060a05160405163313ce56760e01b815290602090829060049082906001600160a01b03165afa908115610f825760129160ff915f91610fe7575b501611610812565b611000915060203d602011610f7b57610f6d8183611287565b5f610fdf565b60405163313ce56760e01b81529150602090829060049082905afa908115610f825760069160ff915f9161103f575b501614155f61080a565b611058915060203d602011610f7b57610f6d8183611287565b5f611035565b60208401516001600160a01b03161491505f610802565b60a08401516001600160a01b03161592506107fb565b60c084015160e08501516001600160a01b0390811615911615141592506107f4565b60c08401519092506001600160a01b031680151590816110cf575b50916107ed565b90503b155f6110c8565b60808401519092506001600160a01b031680151590816110fb575b50916107e6565b90503b155f6110f4565b60608401516001600160a01b03163b1592506107df565b60408401516001600160a01b03163b1592506107d8565b60208401516001600160a01b03163b1592506107d1565b6301088d4f60e51b5f5260045ffd5b5061c35063ffffffff6101a0830151161161046e565b5063ffffffff6101808201511663ffffffff6101a08301511610610467565b50620f424063ffffffff6101608301511611610460565b5062030d4063ffffffff6101408301511611610459565b5062030d4063ffffffff6101208301511611610452565b5062030d4063ffffffff610100830151161161044b565b5062030d4063ffffffff60e08301511611610444565b5062030d4063ffffffff60c0830151161161043d565b5063ffffffff60808201511615610436565b5063ffffffff6060820151161561042f565b631e4fbdf760e01b5f525f60045260245ffd5b602080809461125b8761130b565b815201940193925061030b565b5f80fd5b606081019081106001600160401b03821117610e5957604052565b601f909101601f19168101906001600160401b03821190821017610e5957604052565b6001600160401b038111610e5957601f01601f191660200190565b81601f82011215611268578051906112dc826112aa565b926112ea6040519485611287565b8284526020838301011161126857815f9260208093018386015e8301015290565b51906001600160a01b038216820361126857565b51906001600160401b038216820361126857565b519063ffffffff8216820361126857565b90816020910312611268575160ff811681036112685790565b60ff16604d811161136e57600a0a90565b634e487b7160e01b5f52601160045260245ffd5b9291905f5f8080966040516020810190633fabe5a360e21b8252600481526113ab602482611287565b51915afa3d156114cb573d906113c0826112aa565b916113ce6040519384611287565b82523d5f602084013e5b806114bf575b61149c575b505f811380159061148c575b611481576305f5e1008102908082046305f5e100149015171561136e57811561146d5704908115801561145c575b6114525742841193841561143b575b50506001600160401b03169190565b90919350420342811161136e571115915f8061142c565b505090505f905f90565b50670de0b6b3a7640000821161141d565b634e487b7160e01b5f52601260045260245ffd5b50505090505f905f90565b5060016001607f1b0381136113ef565b80809650608092505181010312611268576040840151608090940151935f6113e3565b5060a0815110156113de565b6060906113d8565b805f52600760205260405f2054155f1461155c5760065468010000000000000000811015610e595760018101600655600654811015611548577ff652222313e28459528d920b65115c16c04f3efc82aaedc97be59f3f377c0d3f018190556006545f9182526007602052604090912055600190565b634e487b7160e01b5f52603260045260245ffd5b505f9056fe60806040526004361015610011575f80fd5b5f5f3560e01c806301e1d11414613c2a57806302f9597b1461374e57806306fdde031461365a57806307a2d13a1461363c578063095ea7b3146135945780630a28a4771461357357806318160ddd146135565780631e83409a146132dd5780631f44285c14612dcd57806323b872dd14612d955780632d05f71014612930578063313ce567146128cd57806338d52e0f146128885780633f4ba83a14612833578063402d267d1461280e578063452a9320146127e55780634cdad506146127c657806355cc812c146127965780635c975abb146127705780636e553f65146126f957806370659376146126d357806370a082311461269a578063715018a61461267a578063748747e6146125fe57806379ba50971461257e5780637db35c6614611ced5780638456cb5914611c59578063860aefcf14611aff5780638726972914611ae45780638a0dac4a14611a7c5780638da5cb5b14611a5557806394bf804d146119dc57806395d89b41146118cb5780639711715a146110aa578063a9059cbb14611078578063aced16611461104f578063aeb8fbf914610f90578063af02385114610d30578063b3d7f6b914610d11578063b460af9414610c99578063ba08765214610c13578063ba744fe614610b55578063c3c64674146109ca578063c63d75b61461099d578063c6e6f5921461097e578063ce96cb7714610957578063d502562514610716578063d905777e146106f2578063dd62ed3e1461069f578063e30c397814610676578063eea8564d14610578578063eeb3c91014610302578063ef8b30f7146102db5763f2fde38b1461026c575f80fd5b346102d85760203660031901126102d857610285613c85565b61028d61483e565b600180546001600160a01b0319166001600160a01b0392831690811790915582549091167f38d16b8cac22d99fc7c124b9cd0de2d3fa1faef420bfe791d8c362d765e227008380a380f35b80fd5b50346102d85760203660031901126102d85760206102fa600435614079565b604051908152f35b50346102d85760203660031901126102d85760043561031f6141f6565b801561056957610330813033615061565b335f908152601c6020908152604090912054146105555760405161035381613e24565b5f81525f6020820152601a548061051b575b50516001600160a01b031661037a8282613f4f565b6001600160a01b0381116105045760018060a01b031660405161039c81613e24565b818152602081016001600160601b0342168152601a54600160401b8110156104f0578060016103d09201601a55601a614e6d565b9290926104dc5751905160a01b6001600160a01b0319166001600160a01b0391909116179055335f908152601c602052604090206040519261041184613e24565b835260208301918252805490600160401b8210156104c857906104399160018201815561475c565b9290926104b4575182546001600160a01b03199081166001600160a01b0392831617845591516001939093018054909216921691909117905560405190815233907f3779310b71beb93dce3cb4f282d1ee00e2a6c89891587b17c1842ba12f7d52a490602090a260015f516020615cc85f395f51905f525580f35b634e487b7160e01b85526004859052602485fd5b634e487b7160e01b86526041600452602486fd5b634e487b7160e01b87526004879052602487fd5b634e487b7160e01b87526041600452602487fd5b6306dfcc6560e41b845260a0600452602452604483fd5b5f198101915081116105415761053561053b91601a614e6d565b50615428565b5f610365565b634e487b7160e01b83526011600452602483fd5b6316c45e7960e11b82526020600452602482fd5b631f2a200560e01b8252600482fd5b50346102d85761058736613d88565b61058f61483e565b6105976141f6565b600e549060ff8260481c1615610667576105af614573565b92831090811561065d575b506106495769ff0000000000000000001916600e557fe213a2cc9a470bd32e1b01246083e841c4afd8c2fa78d61f7b1351a186d42048906020906106236001600160401b03836106086140a3565b01511661061d61061782614dd7565b916142b4565b90613f5c565b600f558360145583601d55604051908152a160015f516020615cc85f395f51905f525580f35b635faa954160e01b83526004829052602483fd5b905082115f6105ba565b63c0cc636960e01b8452600484fd5b50346102d857806003193601126102d8576001546040516001600160a01b039091168152602090f35b50346102d85760403660031901126102d85760406106bb613c85565b916106c4613c9b565b9260018060a01b031681526016602052209060018060a01b03165f52602052602060405f2054604051908152f35b50346102d85760203660031901126102d85760206102fa610711613c85565b613fef565b50346102d857806003193601126102d85760e060405161073581613e3f565b8281528260208201528260408201528260608201528260808201528260a08201528260c0820152015261010060018060a01b037f00000000000000000000000000000000000000000000000000000000000000001660405161079681613e3f565b818152602081019060018060a01b037f00000000000000000000000000000000000000000000000000000000000000001682526040810160018060a01b037f00000000000000000000000000000000000000000000000000000000000000001681526060820160018060a01b037f0000000000000000000000000000000000000000000000000000000000000000168152608083019060018060a01b037f000000000000000000000000000000000000000000000000000000000000000016825260a084019260018060a01b037f000000000000000000000000000000000000000000000000000000000000000016845260e060c086019560018060a01b037f0000000000000000000000000000000000000000000000000000000000000000168752019560018060a01b037f000000000000000000000000000000000000000000000000000000000000000016875260405197885260018060a01b03905116602088015260018060a01b03905116604087015260018060a01b03905116606086015260018060a01b03905116608085015260018060a01b0390511660a084015260018060a01b0390511660c083015260018060a01b0390511660e0820152f35b50346102d85760203660031901126102d85760206102fa610979610711613c85565b613f17565b50346102d85760203660031901126102d85760206102fa600435614718565b50346102d85760203660031901126102d8576109b7613c85565b5060206102fa6109c5613ea1565b614079565b50346102d85760403660031901126102d8576109e4613c85565b6109ec613cb1565b906109f561483e565b8115610b18576001600160a01b03818116907f00000000000000000000000000000000000000000000000000000000000000001681148015610ae6575b8015610ab4575b8015610aab575b8015610aa2575b610a90577f8443a265af33599abe6c9ed0c3cabd8e2a6c5b8ea35c1d1ed40c513242f95d4591610a78602092615c77565b505b60405193151584526001600160a01b031692a280f35b63f77b6f8f60e01b8452600452602483fd5b50813b15610a47565b50308114610a40565b507f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03168114610a39565b507f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03168114610a32565b7f8443a265af33599abe6c9ed0c3cabd8e2a6c5b8ea35c1d1ed40c513242f95d4590602090610b4f6001600160a01b038216615bb0565b50610a7a565b50346102d857806003193601126102d857610b6e61483e565b6002546001600160a01b0316151580610c04575b610bf557600280546001600160a01b0319169055807fdc3dba1d64dd67c0dc8b12621edd0c6ca4303a9073c3a8fcac38115e73d67b6b8180a26003805460ff60a81b1916600160a81b1790557fb06be175a25de392172b5070d6fb78c562b2426e42bb1d477112a2e98c2982e08180a180f35b63fd500c1560e01b8152600490fd5b50610c0d61502d565b15610b82565b50346102d857610c2236613d9e565b92610c2b6141f6565b610c33614ec0565b610c3c84613fef565b808411610c7657602085610c5d8686610c5482613f17565b93849133615921565b60015f516020615cc85f395f51905f5255604051908152f35b915091606493632e52afbb60e21b845260018060a01b0316600452602452604452fd5b50346102d857610ca836613d9e565b919092610cb36141f6565b610cbb614ec0565b610cc761097984613fef565b808311610cf057602084610c5d8786610ce7610ce28261461c565b6146d3565b93849233615921565b60649284633fa733bb60e21b845260018060a01b0316600452602452604452fd5b50346102d85760203660031901126102d85760206102fa600435613fa5565b50346102d857610d60610d4236613d88565b610d4d9291926141f6565b60ff60035460a81c1615610f835761427d565b610d68614ec0565b3082526015602052604082205490610d85600854600a5490613e94565b90818082109118021890601754811480610f3a575b15610f1f578091610daa82613f17565b8180821091180218905b8215908115610f04575b50610ef557610dcd8183614f29565b610dd981600a54613f4f565b600a55610de68230614fc3565b610dee61544d565b610e28610e23836001600160601b03602060018060a01b03610e198960018060a01b03895116613f4f565b1695015116613f4f565b6149c1565b60405191610e3583613e24565b82526001600160601b036020830191168152601b54600160401b8110156104c857806001610e689201601b55601b614e6d565b929092610ee15751905160a01b6001600160a01b0319166001600160a01b039190911617905560408051838152602081018390529093507f03552feb4c9d8257f4955f6774479763e41183eebda15fc1c082baff44538598908490a160015f516020615cc85f395f51905f525582519182526020820152f35b634e487b7160e01b86526004869052602486fd5b6365b62d6560e01b8352600483fd5b8215915081610f15575b505f610dbe565b905082105f610f0e565b90610f2a9082614eeb565b90610f3482613f17565b90610db4565b50610f4b610f466140a3565b6141d0565b83811215610f7e5750825b620f4240830190818411610f6a5710610d9a565b634e487b7160e01b85526011600452602485fd5b610f56565b610f8b61422e565b61427d565b50346102d857806003193601126102d85760405180602060065491828152018091600685527ff652222313e28459528d920b65115c16c04f3efc82aaedc97be59f3f377c0d3f90855b8181106110395750505082610fef910383613e5b565b604051928392602084019060208552518091526040840192915b818110611017575050500390f35b82516001600160a01b0316845285945060209384019390920191600101611009565b8254845260209093019260019283019201610fd9565b50346102d857806003193601126102d8576002546040516001600160a01b039091168152602090f35b50346102d85760403660031901126102d85761109f611095613c85565b6024359033614907565b602060405160018152f35b50346102d857806003193601126102d8576040519061034082018281106001600160401b038211176118b7576040528082528060208301528060408301528060608301528060808301528060a08301528060c08301528060e08301528061010083015280610120830152806101408301528061016083015260405161112e81613dd8565b8181528160208201528160408201528160608201528160808201528160a08201528160c08201528160e082015281610100820152610180830152611170613f77565b6101a0830152806101c0830152806101e08301528061020083015280610220830152806102408301528061026083015280610280830152806102a0830152806102c0830152806102e083015280610300830152806103208301524282526111d56149f2565b60098110156118a357602083015261124d600854806040850152611222600954918260608701527f0000000000000000000000000000000000000000000000000000000000000000614df6565b60808501527f0000000000000000000000000000000000000000000000000000000000000000614df6565b60a0830152600a5460c083015260175460e0830152308152601560205260408120546101008301526001600160a01b0361128561544d565b511660018101811161188f57601a5482915b81831061182e575050601a5481036117d857506001600160601b03815b166101208301526112c6610f466140a3565b818112156117d35750805b6101408301526112df614573565b6101608301526040516112f181613dd8565b600b546001600160401b03811682526001600160401b038160401c1660208301526001600160401b038160801c16604083015260c01c6060820152600c546001600160601b03811660808301526001600160601b038160601c1660a083015260c01c60c082015263ffffffff600d5481811660e084015260201c166101008201526101808301526113806140a3565b806101a084015260ff600e54818160401c1615156101c086015260481c1615156101e084015260ff600354818160a01c16151561020086015260a81c168015156102208501525f146117b85750805b6102408301526113dd614e82565b6102608301526113eb614bc9565b6102808301526005548060e01c6102a084015263ffffffff8160401c169064e8d4a5100091828102908082048414811517156117a45761142a90615823565b8103831561179057839181111502046102c085015263ffffffff8160601c1690828202918083048414811517156117a457611464906157dd565b82039183156117905782849163ffffffff94111502046102e086015260801c16818102908082048314811517156117a45761149e90615852565b81039082156117905781111502046103008301526040516370a0823160e01b81526001600160a01b037f000000000000000000000000000000000000000000000000000000000000000081166004830152602090829060249082907f0000000000000000000000000000000000000000000000000000000000000000165afa90811561178557829161174f575b506103208301526040519082518252602083015190600982101561173b57506104809261032091602084015260408101516040840152606081015160608401526080810151608084015260a081015160a084015260c081015160c084015260e081015160e084015261010081015161010084015261012081015161012084015261014081015161014084015261016081015161016084015263ffffffff6101006101808301516001600160401b038151166101808701526001600160401b036020820151166101a08701526001600160401b036040820151166101c08701526001600160401b036060820151166101e08701526001600160601b036080820151166102008701526001600160601b0360a0820151166102208701526001600160401b0360c0820151166102408701528260e08201511661026087015201511661028084015260406101a08201516001600160401b038151166102a08601526001600160401b036020820151166102c0860152015115156102e08401526101c081015115156103008401526101e0810151151582840152610200810151151561034084015261022081015115156103608401526102408101516103808401526102608101516103a08401526102808101516103c08401526102a08101516103e08401526102c08101516104008401526102e08101516104208401526103008101516104408401520151610460820152f35b634e487b7160e01b81526021600452602490fd5b90506020813d60201161177d575b8161176a60209383613e5b565b8101031261177957515f61152b565b5f80fd5b3d915061175d565b6040513d84823e3d90fd5b634e487b7160e01b5f52601260045260245ffd5b634e487b7160e01b5f52601160045260245ffd5b6001600160401b0360206117ce92015116614977565b6113cf565b6112d1565b601a5481101561181a57601a82527f057c384a7d1c54f3a1b2e5e67b2617b8224fdfd1ea7234eea573a6ff665ff63e01546001600160601b039060a01c6112b4565b634e487b7160e01b82526032600452602482fd5b909161183a8382613f4f565b60011c9061184982601a614e6d565b5054600184016001600160a01b03909116101561188857506001810180911161187457915b90611297565b634e487b7160e01b84526011600452602484fd5b925061186e565b634e487b7160e01b82526011600452602482fd5b634e487b7160e01b82526021600452602482fd5b634e487b7160e01b82526041600452602482fd5b50346102d857806003193601126102d8576040519080601954908160011c916001811680156119d2575b6020841081146119be57838652908115611997575060011461193a575b6119368461192281860382613e5b565b604051918291602083526020830190613c61565b0390f35b601981527f944998273e477b495144fb8794c914197f3ccb46be2900f4698fd0ef743c9695939250905b80821061197d5750909150810160200161192282611912565b919260018160209254838588010152019101909291611964565b60ff191660208087019190915292151560051b850190920192506119229150839050611912565b634e487b7160e01b83526022600452602483fd5b92607f16926118f5565b50346102d85760403660031901126102d8576004356119f9613c9b565b91611a026141f6565b611a0a614d84565b611a156109c5613ea1565b808311611a3457602084610c5d85611a2c81613fa5565b80933361564d565b6064928463284ff66760e01b845260018060a01b0316600452602452604452fd5b50346102d857806003193601126102d857546040516001600160a01b039091168152602090f35b50346102d85760203660031901126102d857611a96613c85565b611a9e61483e565b600380546001600160a01b0319166001600160a01b039290921691821790557fe6c09ffe4572dc9ceaa5ddde4ae41befa655d6fdfe8052077af0970f700e942e8280a280f35b50346102d857806003193601126102d85760206102fa614573565b50346102d857806003193601126102d8576101a0604051611b1f81613e08565b8281528260208201528260408201528260608201528260808201528260a08201528260c08201528260e082015282610100820152826101208201528261014082015282610160820152826101808201520152611936604051611b8081613e08565b6004546001600160401b03811682526001600160401b038160401c16602083015263ffffffff8160801c16604083015263ffffffff8160a01c16606083015263ffffffff8160c01c16608083015260e01c60a082015260055463ffffffff811660c083015263ffffffff8160201c1660e083015263ffffffff8160401c1661010083015263ffffffff8160601c1661012083015263ffffffff8160801c1661014083015263ffffffff8160a01c1661016083015263ffffffff8160c01c1661018083015260e01c6101a082015260405191829182613cc0565b50346102d857806003193601126102d857600354336001600160a01b038216141580611cd9575b611cc65760ff60a01b1916600160a01b176003556040516001815233907f8458655aae38234254cec6eb5a3b01cea3c62fc526cbde2ca6f576776436ddbc90602090a280f35b63a252c15160e01b825233600452602482fd5b5081546001600160a01b0316331415611c80565b50346102d85760c03660031901126102d857611d07613c85565b611d0f613cb1565b91604435906064359160a435916001600160401b0383116102d857366023840112156102d8578260040135916001600160401b03831161257a57366024848601011161257a57611d5d6141f6565b611d6561422e565b611d7060843561427d565b6001600160a01b038616808352600760205260408320549094901561256657876124c3575b611d9d6140a3565b936040850192835115806124b3575b61249f57891561249757611dc5600854600a5490613e94565b80821161247f5750600e805468ff00000000000000001916600160401b179055891561242c577f00000000000000000000000000000000000000000000000000000000000000007f00000000000000000000000000000000000000000000000000000000000000005b6040516370a0823160e01b81523060048201526001600160a01b039283169b9095919092169190602086602481865afa9485156124215788956123ec575b6024965060208d604051988980926370a0823160e01b82523060048301525afa9687156123e1579089929183986123a8575b508291602491611eaf88878961548a565b806040519384930183378101838152039082855af1611ecc614d99565b901561237f5750611ede878284615a64565b15612334575b506020602491604051928380926370a0823160e01b82523060048301525afa9081156123295786916122f6575b508260209160249403908111150299604051938480926370a0823160e01b82523060048301525afa9182156122eb5785926122b7575b50881180156122ae575b61229f5790611f5f91613e94565b94808610612288575085158015612280575b6105695751612053575b506060604095611ffd611ff560207ff067e8ca829f67e4f9be38e977ceedd503b4602e190ac8c71415bc72d2b8663a9501611ff06001600160401b03611fc381845116614dd7565b92861561203057611fd68c600854613e94565b611fe28c600954613f4f565b6009556008555b5116614dd7565b613e7c565b600f54613f5c565b600f55865190151581528560208201528487820152a260015f516020615cc85f395f51905f525582519182526020820152f35b61203c8b600854613f4f565b6120488d600954613e94565b600955600855611fe9565b81516001600160401b031686156122705785905b87156122695761207790866154e1565b8103818111150290871561225057620f424061209e63ffffffff80600554165b16836145ff565b0480831161223957508761220f575b50600f548281121561220657506120c5825b8261532e565b87156121785763ffffffff60055460401c168115918215612148575b82612108575b50505b156120f55750611f7b565b634dfd155d60e11b825260045260249150fd5b6001600160c01b0391612124919061211f90615823565b613f4f565b6001600160c01b039116164260c01b6001600160c01b031916176012555f806120e7565b91506121598261211f8360126158b0565b64e8d4a51000908183029183830414831517156117a4571115916120e1565b63ffffffff60055460601c1681159182156121d6575b8261219b575b50506120ea565b6001600160c01b03916121b2919061211f906157dd565b6001600160c01b039116164260c01b6001600160c01b031916176013555f80612194565b91506121e78261211f8360136158b0565b64e8d4a51000908183029183830414831517156117a45711159161218e565b6120c5906120bf565b6107d08102908082046107d0149015171561054157620f424090049081808211911802185f6120ad565b63a7d3731760e01b84526004839052602452604483fd5b620f424061209e63ffffffff8060055460201c16612097565b5084612077565b61227a81876154e1565b90612067565b508415611f71565b63bd49034f60e01b83526004869052602452604482fd5b631a58ba8160e21b8452600484fd5b50818110611f51565b9091506020813d6020116122e3575b816122d360209383613e5b565b810103126117795751905f611f47565b3d91506122c6565b6040513d87823e3d90fd5b90506020813d602011612321575b8161231160209383613e5b565b8101031261177957516024611f11565b3d9150612304565b6040513d88823e3d90fd5b61233e8183615ab1565b1561236b578661234e9183615b15565b15612359575f611ee4565b635274afe760e01b8652600452602485fd5b635274afe760e01b87526004829052602487fd5b604051630e63427960e31b8152602060048201529081906123a4906024830190613c61565b0390fd5b925096506020823d6020116123d9575b816123c560209383613e5b565b810103126117795790519588919082611e9e565b3d91506123b8565b6040513d8b823e3d90fd5b94506020863d602011612419575b8161240760209383613e5b565b81010312611779576024955194611e6c565b3d91506123fa565b6040513d8a823e3d90fd5b6001600160a01b037f00000000000000000000000000000000000000000000000000000000000000008116907f000000000000000000000000000000000000000000000000000000000000000016611e2e565b638b29af5960e01b8652600491909152602452604484fd5b600954611dc5565b633811271160e21b85526005600452602485fd5b5060ff60035460a81c1615611dac565b60035460ff8160a81c166125575760a01c60ff166125435760ff600e5460481c1661252f5761251760045460e01c7f0000000000000000000000000000000000000000000000000000000000000000615b50565b611d9557633811271160e21b83526006600452602483fd5b633811271160e21b83526002600452602483fd5b633811271160e21b83526001600452602483fd5b63796bcaa760e11b8452600484fd5b63c665406f60e01b83526004859052602483fd5b5080fd5b50346102d857806003193601126102d857600154336001600160a01b038216036125eb576001600160a01b0319908116600155815433918116821783556001600160a01b03167f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e08380a380f35b63118cdaa760e01b825233600452602482fd5b50346102d85760203660031901126102d857612618613c85565b61262061483e565b6001600160a01b031680612668575b600280546001600160a01b031916821790557fdc3dba1d64dd67c0dc8b12621edd0c6ca4303a9073c3a8fcac38115e73d67b6b8280a280f35b6003805460ff60a81b1916905561262f565b50346102d857806003193601126102d857633c776be160e01b8152600490fd5b50346102d85760203660031901126102d8576020906040906001600160a01b036126c2613c85565b168152601583522054604051908152f35b50346102d857806003193601126102d857602060ff60035460a81c166040519015158152f35b50346102d85760403660031901126102d857600435612716613c9b565b9161271f6141f6565b612727614d84565b61272f613ea1565b80831161274f57602083610c5d8661274683614079565b9283913361564d565b60649284633c8097d960e11b845260018060a01b0316600452602452604452fd5b50346102d857806003193601126102d857602060ff60035460a01c166040519015158152f35b50346102d85760203660031901126102d85760406127ba6127b5613c85565b614c68565b82519182526020820152f35b50346102d85760203660031901126102d85760206102fa600435613f17565b50346102d857806003193601126102d8576003546040516001600160a01b039091168152602090f35b50346102d85760203660031901126102d857612828613c85565b5060206102fa613ea1565b50346102d857806003193601126102d85761284c61483e565b60ff60a01b19600354166003556040518181527f8458655aae38234254cec6eb5a3b01cea3c62fc526cbde2ca6f576776436ddbc60203392a280f35b50346102d857806003193601126102d8576040517f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03168152602090f35b50346102d857806003193601126102d857600c60ff7f000000000000000000000000000000000000000000000000000000000000000016019060ff821161291c5760208260ff60405191168152f35b634e487b7160e01b81526011600452602490fd5b50346117795760803660031901126117795760043560028110156117795760243560443561295c6141f6565b61296461422e565b61296f60643561427d565b60ff60035460a81c16612d8657600854600a5461298c8183613e94565b8411612d6557506129b06001600160401b0360206129a86140a3565b015116614977565b808411612d4f5750826129fa916129f0600b546001600160601b03600c5491818316906001600160401b03808260401c16911617179160601c1617151590565b15612d2f57613e94565b600855612a06826149c1565b6001600160601b03600c5491166001600160601b038216016001600160601b0381116117a4576001600160601b0316906001600160601b03191617600c5582155f14612c8d577f00000000000000000000000000000000000000000000000000000000000000006001600160a01b038116918215612c7e576001600160401b0360045460401c16808211612c68575080841115612c4757604080516b18d8dd1c0b599bdc9dd85c9960a21b60208201525f6038808301829052600360e31b603c8401527f000000000000000000000000000000000000000000000000000000000000000060601b6bffffffffffffffffffffffff1916938301939093526054820152908152927f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316612b41605886613e5b565b7f00000000000000000000000000000000000000000000000000000000000000006001600160a01b031693612b789087908661548a565b813b15611779575f8094612bd66040519788968795869463779b432d60e01b86528c6004870152601360248701528160448701526064860152608485015260a48401526103e860c484015261010060e4840152610104830190613c61565b03925af18015612c3c57612c26575b5060207f4f071a2e5d0dfae4d1556cb79796bcfabcf1e33649888017ef7d9ba2f2fce804915b604051908152a260015f516020615cc85f395f51905f525580f35b612c339193505f90613e5b565b5f916020612be5565b6040513d5f823e3d90fd5b83600182018092116117a457631462079360e21b5f5260045260245260445ffd5b90633742242360e21b5f5260045260245260445ffd5b638662ae3960e01b5f5260045ffd5b50624c4b408110612d16577f4f071a2e5d0dfae4d1556cb79796bcfabcf1e33649888017ef7d9ba2f2fce80490602090612d11817f00000000000000000000000000000000000000000000000000000000000000007f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03166147bd565b612c0b565b631462079360e21b5f52600452624c4b4060245260445ffd5b6001600160401b0342166001600160401b0319600e541617600e55613e94565b836317b2786360e21b5f5260045260245260445ffd5b90612d709250613e94565b90638b29af5960e01b5f5260045260245260445ffd5b63796bcaa760e11b5f5260045ffd5b346117795760603660031901126117795761109f612db1613c85565b612db9613c9b565b60443591612dc8833383614864565b614907565b34611779576101c036600319011261177957612de761483e565b604051612df381613e08565b6004356001600160401b03811681036117795781526024356001600160401b03811681036117795760208201526044359063ffffffff8216820361177957604081019082825260643563ffffffff8116810361177957606082019381855260843563ffffffff811681036117795780608085015260a43563ffffffff811681036117795760a085015260c43563ffffffff81168103611779578060c086015260e43563ffffffff81168103611779578060e08701526101043563ffffffff811681036117795780610100880152610124359063ffffffff821682036117795781610120890152610144359263ffffffff8416840361177957836101408a0152610164359463ffffffff8616860361177957856101608b0152610184359663ffffffff8816880361177957876101808c01526101a4359863ffffffff8a168a036117795763ffffffff908a6101a08e01521615998a156132ce575b5089156132bf575b5088156132aa575b508715613295575b508615613280575b50851561326b575b508415613256575b508315613241575b50821561322e575b50811561321c575b5061320d577f2eebadaf33dfbcd0927783c26806835fb516a460e1f910c652280159079d1ae992613208926001600160401b038351166001600160401b03196004541617600455602083015167ffffffffffffffff60401b806004549260401b16169067ffffffffffffffff60401b191617600455516004549063ffffffff60801b9063ffffffff60801b9060801b16169063ffffffff60801b191617600455516004549063ffffffff60a01b9063ffffffff60a01b9060a01b16169063ffffffff60a01b19161760045560808101516004549063ffffffff60c01b9063ffffffff60c01b9060c01b16169063ffffffff60c01b19161760045560a08101516004549063ffffffff60e01b9063ffffffff60e01b9060e01b16169060018060e01b03161760045563ffffffff60c08201511663ffffffff19600554161760055560e081015167ffffffff00000000806005549260201b16169067ffffffff000000001916176005556101008101516005546bffffffff000000000000000063ffffffff60601b61012085015160601b169260401b169067ffffffffffffffff60401b191617176005556101408101516005549063ffffffff60801b9063ffffffff60801b9060801b16169063ffffffff60801b1916176005556101608101516005549063ffffffff60a01b9063ffffffff60a01b9060a01b16169063ffffffff60a01b1916176005556101808101516005549063ffffffff60c01b9063ffffffff60c01b9060c01b16169063ffffffff60c01b1916176005556101a08101516005549063ffffffff60e01b9063ffffffff60e01b9060e01b16169060018060e01b03161760055560405191829182613cc0565b0390a1005b6301088d4f60e51b5f5260045ffd5b61c350915063ffffffff161184612f95565b63ffffffff808316911611915085612f8d565b620f424091935063ffffffff16119186612f85565b62030d4091945063ffffffff16119287612f7d565b62030d4091955063ffffffff16119388612f75565b62030d4091965063ffffffff16119489612f6d565b62030d4091975063ffffffff1611958a612f65565b62030d4091985063ffffffff1611968b612f5d565b63ffffffff161598508c612f55565b63ffffffff161599508d612f4d565b34611779576020366003190112611779576132f6613c85565b6132fe6141f6565b335f52601c60205260405f205461331433614c68565b9190506001600160a01b0361332761544d565b51335f908152601c602052604090209116908054805b6134275750505081159081613411575b50613402578161335e602093614789565b61336a82600a54613e94565b600a5561337982600854613e94565b6008556133b082827f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03166147bd565b6040518281526001600160a01b039091169033907ff7a40077ff7a04c7e61f6f26fb13774259ddf1b6bce9ecf26a8276cdd3992683908590a360015f516020615cc85f395f51905f5255604051908152f35b6312d37ee560e31b5f5260045ffd5b9050335f52601c60205260405f2054148361334d565b5f1981018181116117a45761343c818461475c565b5060018101546001600160a01b0316851061351c575082545f1981019081116117a45761346c613474918561475c565b50918461475c565b9190916134b9578082036134e0575b5050815480156134cc575f190161349a818461475c565b6134b9576001815f809355015582555b80156117a4575f19018061333d565b634e487b7160e01b5f525f60045260245ffd5b634e487b7160e01b5f52603160045260245ffd5b805482546001600160a01b03199081166001600160a01b0392831617845560019283015493909201805490921692169190911790558680613483565b80549091506001600160a01b03168411613537575b506134aa565b80546001600160a01b0319166001600160a01b03851617905586613531565b34611779575f366003190112611779576020601754604051908152f35b346117795760203660031901126117795760206102fa610ce260043561461c565b34611779576040366003190112611779576135ad613c85565b602435903315613629576001600160a01b031690811561361657335f52601660205260405f20825f526020528060405f20556040519081527f8c5be1e5ebec7d5bd14f71427d1e84f3dd0314c0f7b2291e5b200ac8c7c3b92560203392a3602060405160018152f35b634a1406b160e11b5f525f60045260245ffd5b63e602df0560e01b5f525f60045260245ffd5b346117795760203660031901126117795760206102fa60043561452f565b34611779575f366003190112611779576040515f6018548060011c90600181168015613744575b6020831081146137305782855290811561370c57506001146136ae575b6119368361192281850382613e5b565b91905060185f527fb13d2d76d1f4b7be834882e410b3e3a8afaf69f83600ae24db354391d2378d2e915f905b8082106136f25750909150810160200161192261369e565b9192600181602092548385880101520191019092916136da565b60ff191660208086019190915291151560051b84019091019150611922905061369e565b634e487b7160e01b5f52602260045260245ffd5b91607f1691613681565b3461177957366003190161016081126117795761014013611779576137716141f6565b61377961422e565b6137856101443561427d565b60c43560e4356008546137b8817f0000000000000000000000000000000000000000000000000000000000000000614df6565b90600954916137e7837f0000000000000000000000000000000000000000000000000000000000000000614df6565b908086118015613c21575b613c0c57505061380f91613807858593613f4f565b600855613f4f565b6009556044359182151580613c02575b613bf3577f28d1547fc53343eb1d904e956ac27cb03163adf2ba265342a90f8349da3dd3d092610180926024359061385682614299565b61385f84614299565b916064359561386d87614299565b9660843561387a81614299565b9160a4359261388884614299565b9a6004359b6138968d614299565b90610104359963ffffffff620f42408c10620f42408d1802620f4240181693610124359c8d620f4240808210911802620f424018966001600160401b0380604051956138e187613dd8565b169182865281841660208701528185166040870152814216606087015216938460808201526001600160401b03861660a08201526001600160401b03871660c08201528760e082015261010063ffffffff8a169101526001600160401b0319600b541617600b5567ffffffffffffffff60401b80600b549260401b16169067ffffffffffffffff60401b191617600b55600b54906001600160401b0360801b9060801b16906001600160401b0360801b191617600b55600b546001600160401b0360c01b6001600160401b0360c01b4260c01b16169060018060c01b031617600b556001600160601b0319600c541617600c55600c54906001600160401b0360601b9060601b16906001600160601b0360601b191617600c55600c54906001600160401b0360c01b906001600160401b0360c01b9060c01b16169060018060c01b031617600c5563ffffffff19600d541617600d5567ffffffff0000000080600d549260201b16169067ffffffff00000000191617600d5568ff000000000000000019600e5416600e55613a736140a3565b80516011805460208401805160408087015170ffffffffffffffffffffffffffffffffff199094166001600160401b03968716179082901b67ffffffffffffffff60401b161792151560801b60ff60801b1692909217909255909b92613b2e92909160ff91613ae9911661061d61061782614dd7565b809d601754159081613bbc575b50159081613b9f575b5060ff60481b600e5491151560481b169060ff60481b19161780600e5560481c16159b8c613b96575b506141d0565b5f811215613b9057505f985b6040519b8c5260208c015260408b015260608a0152608089015260a088015260c087015260e086015261010085015261012084015261014083015215610160820152a160015f516020615cc85f395f51905f5255005b98613b3a565b600f558f613b28565b600f54613bb59250613bb091613e7c565b614336565b158d613aff565b600f54831380159250613bd1575b505f613af6565b633b9aca0091506001600160401b03613beb9151166142b4565b13155f613bca565b634219d13360e11b5f5260045ffd5b506064351561381f565b63712dab4360e11b5f5260045260245260445ffd5b508185116137f2565b34611779575f36600319011261177957613c45610f466140a3565b5f811215613c59575060205f604051908152f35b6020906102fa565b805180835260209291819084018484015e5f828201840152601f01601f1916010190565b600435906001600160a01b038216820361177957565b602435906001600160a01b038216820361177957565b60243590811515820361177957565b9190916101a063ffffffff816101c08401956001600160401b0381511685526001600160401b0360208201511660208601528260408201511660408601528260608201511660608601528260808201511660808601528260a08201511660a08601528260c08201511660c08601528260e08201511660e086015282610100820151166101008601528261012082015116610120860152826101408201511661014086015282610160820151166101608601528261018082015116610180860152015116910152565b6040906003190112611779576004359060243590565b606090600319011261177957600435906024356001600160a01b038116810361177957906044356001600160a01b03811681036117795790565b61012081019081106001600160401b03821117613df457604052565b634e487b7160e01b5f52604160045260245ffd5b6101c081019081106001600160401b03821117613df457604052565b604081019081106001600160401b03821117613df457604052565b61010081019081106001600160401b03821117613df457604052565b90601f801991011681019081106001600160401b03821117613df457604052565b81810392915f1380158285131691841216176117a457565b919082039182116117a457565b60ff60035460a81c168015613eea575b613ee6576001600160401b0360045416613ecc610f466140a3565b5f811215613ee157505f5b8103908111150290565b613ed7565b5f90565b50613ef36149f2565b6009811015613f03571515613eb1565b634e487b7160e01b5f52602160045260245ffd5b613f23613f479161452f565b613f2e610f466140a3565b5f811215613f4a57505f5b613f41614bc9565b91614c11565b90565b613f39565b919082018092116117a457565b9190915f83820193841291129080158216911516176117a457565b60405190606082018281106001600160401b03821117613df4576040525f6040838281528260208201520152565b613fae906145c0565b613fb6614e82565b80620f424003620f424081116117a457613fd481620f4240856151c9565b91620f42401461179057620f4240613f479309151590613f4f565b6001600160a01b03163081148015614060575b61405b57614027600a54305f52601560205261402160405f20546145c0565b90613f4f565b60085490918282111561405457613f479261404e915f52601560205260405f205492613e94565b90614eeb565b5050505f90565b505f90565b506140696149f2565b6009811015613f03571515614002565b614081614e82565b620f42400390620f424082116117a457613f479161409e91615142565b614718565b6140ab613f77565b9063ffffffff600454614155614107838360a01c167f00000000000000000000000000000000000000000000000000000000000000007f0000000000000000000000000000000000000000000000000000000000000000615267565b93909260c01c167f00000000000000000000000000000000000000000000000000000000000000007f0000000000000000000000000000000000000000000000000000000000000000615267565b916001600160401b0381166141c257506001600160401b0380601154165b1685526001600160401b0381166141b457506001600160401b038060115460401c165b166020850152816141ac575b5015156040830152565b90505f6141a2565b6001600160401b0390614196565b6001600160401b0390614173565b613f479061061d6001600160401b0360206141ed82855116614dd7565b930151166142b4565b60025f516020615cc85f395f51905f52541461421f5760025f516020615cc85f395f51905f5255565b633ee5aeb560e01b5f5260045ffd5b60035460a81c60ff161561426c575f546001600160a01b03165b6001600160a01b0316330361425957565b63ccf79b6760e01b5f523360045260245ffd5b6002546001600160a01b0316614248565b8042116142875750565b637c06dd7560e11b5f5260045260245ffd5b670de0b6b3a76400008111613bf3576001600160401b031690565b600b546142db6001600160401b038260401c16926001600160401b038360801c1690613e7c565b82810292905f8212600160ff1b8214166117a45781840514901517156117a457611ff06402540be400613f479305916001600160601b0361432b600c54926001600160401b038385169116613f4f565b9160601c1690613f4f565b63ffffffff60055460801c16905f8113156144b257614360905f5c60ff16156144a4575f9061532e565b8015918215918383614476575b84614405575b84614380575b5050505090565b935090916143d5575b8261439a575b50505f808080614379565b6001600160c01b03916143b1919061211f90615881565b6001600160c01b039116164260c01b6001600160c01b03191617601d555f8061438f565b91506143e68261211f83601d6158b0565b64e8d4a51000908183029183830414831517156117a457111591614389565b935061441182826153bc565b8061441d575b93614373565b6144536001600160c01b036144358461211f87615852565b1660018060c01b03166001600160401b0360c01b6014541617601455565b601480546001600160c01b03164260c01b6001600160c01b031916179055614417565b93506144858161211f84615881565b64e8d4a51000908184029184830414841517156117a45711159361436d565b6144ac615367565b9061532e565b600160ff1b81146117a4576144d890600f545f81125f1461452957505f905b5f0361532e565b6144e282826153bc565b91826144ed57505090565b614508916001600160c01b0391614435919061211f90615852565b601480546001600160c01b03164260c01b6001600160c01b03191617905590565b906144d1565b61453a610f466140a3565b5f81121561456e57505f5b600181018091116117a457613f47915f9161456860175464e8d4a5100090613f4f565b91614fe3565b614545565b61457e610f466140a3565b5f8112156145bb57505f5b600181018091116117a4575f613f47916145ab60175464e8d4a5100090613f4f565b9068056bc75e2d63100000614fe3565b614589565b6145cb610f466140a3565b5f8112156145fa57505f5b600181018091116117a457613f479160019161456860175464e8d4a5100090613f4f565b6145d6565b818102929181159184041417156117a457565b8115611790570490565b90614628610f466140a3565b5f8112156146ce57505f5b61463b614bc9565b8390828210156146c857620f42408202828104620f424014831517156117a45781620f424003620f424081116117a45761467891949392946153f8565b925b8386106146875750505050565b909192946146958682613f4f565b60011c90836146a5848785614c11565b10156146c15750600181018091116117a457945b92919061467a565b95506146b9565b50925050565b614633565b6146e560175464e8d4a5100090613f4f565b906146f1610f466140a3565b5f81121561471357505f5b600181018091116117a457613f4792600192614fe3565b6146fc565b61472a60175464e8d4a5100090613f4f565b90614736610f466140a3565b5f81121561475757505f5b600181018091116117a457613f47925f92614fe3565b614741565b8054821015614775575f5260205f209060011b01905f90565b634e487b7160e01b5f52603260045260245ffd5b6001600160a01b031630811480156147b5575b6147a35750565b63ec442f0560e01b5f5260045260245ffd5b50801561479c565b916040519163a9059cbb60e01b5f5260018060a01b031660045260245260205f60448180865af19060015f511482161561481d575b604052156147fd5750565b635274afe760e01b5f9081526001600160a01b0391909116600452602490fd5b90600181151661483557823b15153d151616906147f2565b503d5f823e3d90fd5b5f546001600160a01b0316330361485157565b63118cdaa760e01b5f523360045260245ffd5b6001600160a01b039081165f818152601660209081526040808320948616835293905291909120549291905f19841061489e575b50505050565b8284106148e4578015613629576001600160a01b03821615613616575f52601660205260405f209060018060a01b03165f5260205260405f20910390555f808080614898565b508290637dc7a0d960e11b5f5260018060a01b031660045260245260445260645ffd5b9291906001600160a01b03841615614964576001600160a01b0381169384156149515730851461493e5761493c939450615061565b565b8463ec442f0560e01b5f5260045260245ffd5b63ec442f0560e01b5f525f60045260245ffd5b634b637e8f60e11b5f525f60045260245ffd5b613ecc600f545f81125f146149b1576149ab620f42406149a45f5b63ffffffff60055460a01c16906145ff565b0493614dd7565b90613e7c565b6149ab620f42406149a483614992565b6001600160601b0381116149db576001600160601b031690565b6306dfcc6560e41b5f52606060045260245260445ffd5b60035460ff8160a01c16614bc357600e5460ff8160481c16614bbc5760401c60ff16614bb657614a4b600b546001600160601b03600c5491818316906001600160401b03808260401c16911617179160601c1617151590565b80614ba8575b614ba25760ff614a5f6140a3565b9160a81c16158015614b7f575b8015614b68575b614b1f575b5f614a82826141d0565b12614b1957614ad290611ff06402540be400614abc60206001600160401b03600b5460401c169401936001600160401b03855116906145ff565b05916001600160401b03600954915116906154e1565b8060ff1d614ade615367565b614e20810290808204614e2014901517156117a457620f424090049163017d784083018093116117a45781011811614b14575f90565b600790565b50600890565b604081015115614b6257614b5860045460e01c7f0000000000000000000000000000000000000000000000000000000000000000615b50565b614a785750600690565b50600590565b506001600160401b03600b5460401c161515614a73565b50620f4240614b9b6009546001600160401b03845116906154e1565b1015614a6c565b50600490565b50614bb161502d565b614a51565b50600390565b5050600290565b50600190565b60035460a81c60ff1615614bdb575f90565b613f4763ffffffff600d5460201c166005549063ffffffff8260c01c169081808211911802189060e01c90818082109118021890565b909182821015614c6257614c28614c3891836145ff565b614c328385613e94565b906145ff565b620f4240830292808404620f424014901517156117a457613f4792614c5c916153f8565b90613e94565b50905090565b5f915f91604051614c7881613e24565b5f81525f6020820152601b5480614d64575b50516001600160a01b039182165f908152601c6020526040812080549390921691905b838110614cba5750505050565b614cc4818361475c565b5096614d1360405191614cd683613e24565b89546001600160a01b039081168085526001909b015416602084018190528a8711878c1802909a18808b11908b18028a1899614021908b90613e94565b81519098906001600160a01b03168111614d32575b5050600101614cad565b96614021614d5c92614c5c614d4b6001969b601b615520565b91868060a01b03905116601b615520565b95905f614d28565b5f198101915081116117a457610535614d7e91601b614e6d565b5f614c8a565b60ff60035460a81c16612d865761493c614ec0565b3d15614dd2573d906001600160401b038211613df45760405191614dc7601f8201601f191660200184613e5b565b82523d5f602084013e565b606090565b613f4790614021614ded600854600a5490613e94565b916009546154e1565b6040516370a0823160e01b81523060048201529190602090839060249082906001600160a01b03165afa918215612c3c575f92614e39575b508103908111150290565b9091506020813d602011614e65575b81614e5560209383613e5b565b810103126117795751905f614e2e565b3d9150614e48565b8054821015614775575f5260205f2001905f90565b601754614e8d575f90565b613f4763ffffffff600d54166005549063ffffffff8260c01c169081808211911802189060e01c90818082109118021890565b614ec86149f2565b6009811015613f035780614ed95750565b633811271160e21b5f5260045260245ffd5b81614ef582613f17565b1115614f245750600181018091116117a457614f109061461c565b5f1981019081116117a457613f4790614718565b905090565b81614f4e614f45614f9894614f40614f639561452f565b613e94565b91600f54613e7c565b80600f555f81125f146144ac57505f9061532e565b614f7963ffffffff60055460601c1660136158b0565b80614f9b575b8103908111150263ffffffff60055460801c16906158de565b50565b4260c01b6001600160c01b03191682820382811115026001600160c01b031617601355614f7f565b906001600160a01b03821615614964573015614951575f61493c92615061565b9291614ff08183866151c9565b926004811015613f03576001809116149182615016575b5050613f479250151590613f4f565b908092501561179057613f47930915155f80615007565b615051600b5460c01c6001600160401b03600e541690818082119118021842613e94565b63ffffffff60045460801c161090565b6001600160a01b031690816150db5760207fddf252ad1be2c89b69c2b068fc378daa952ba7f163c4a11628f55a4df523b3ef916150a085601754613f4f565b6017555b6001600160a01b031693846150c55780601754036017555b604051908152a3565b845f526015825260405f208181540190556150bc565b815f52601560205260405f2054838110615127577fddf252ad1be2c89b69c2b068fc378daa952ba7f163c4a11628f55a4df523b3ef9184602092855f52601584520360405f20556150a4565b91905063391434e360e21b5f5260045260245260445260645ffd5b9091905f905f1984820990848102928380841093039280840393146151bb5782620f424011156151a957507fde8f6cefed634549b62c77574f722e1ac57e23f24d8fd5cb790fb65668c261399394620f4240910990828211900360fa1b910360061c170290565b634e487b71905260116020526024601cfd5b505050620f42409192500490565b90915f19838309928083029283808610950394808603951461525a57848311156152425790829109815f0382168092046002816003021880820260020302808202600203028082026002030280820260020302808202600203028091026002030293600183805f03040190848311900302920304170290565b82634e487b715f52156003026011186020526024601cfd5b505090613f479250614612565b61527490939291936159ec565b9490505f8213801590615315575b61530a576305f5e1008202918083046305f5e10014901517156117a4576152a891614612565b90811580156152f9575b6152ef574284119384156152d0575b50506001600160401b03169190565b6001600160401b039294506152e59042613e94565b111592905f6152c1565b505090505f905f90565b50670de0b6b3a764000082116152b2565b50505090505f905f90565b506f7fffffffffffffffffffffffffffffff8213615282565b90670de0b6b3a7640000820291808304670de0b6b3a764000014901517156117a457630ee6b28081018091116117a457613f47916153f8565b600f545f8112156153b35750613f475f5b620151806153ac60105461538f8160c01c42613e94565b83038381111502906001600160c01b0316840384811115026145ff565b0490613e94565b613f4790615378565b9081159182156153cb57505090565b81925061211f6153dc9260146158b0565b64e8d4a51000918281029281840414901517156117a457111590565b9080156154165761540e6001915f198401614612565b019015150290565b634e487b715f5260126020526024601cfd5b9060405161543581613e24565b91546001600160a01b038116835260a01c6020830152565b60405161545981613e24565b5f81525f602082015290601b548061546e5750565b9091505f1981019081116117a457610535613f4791601b614e6d565b9190615497828285615a64565b156154a157505050565b6154ab8184615ab1565b156154c357906154bb9183615b15565b156147fd5750565b635274afe760e01b5f9081526001600160a01b038416600452602490fd5b907f0000000000000000000000000000000000000000000000000000000000000000906064820291808304606414901517156117a457613f47926151c9565b905f9180545b808410615609575061553b6105358483614e6d565b9260405161554881613e24565b5f81525f602082015291816155e8575b50506020810161557d6001600160601b038251169360018060a01b0384511690613e94565b906001600160601b03806020870151169151169003906001600160601b0382116117a4576001600160601b036155b49216906145ff565b925190516001600160a01b03908116918116919091039081116117a457613f4792614021916001600160a01b031690614612565b5f19820192509082116117a4576156029161053591614e6d565b5f80615558565b926156148482613f4f565b60011c90836156238385614e6d565b50546001600160a01b031610156156465750600181018091116117a45792615526565b9350615526565b9392909381156157ce576040516323b872dd60e01b5f9081526001600160a01b039283166004819052306024526044869052927f000000000000000000000000000000000000000000000000000000000000000016919060209060648180865af19060015f51148216156157b6575b6040525f606052156157a457506001600160a01b03851690811561495157308214615791576156f08361577396975f615061565b7fdcbc1c05240f31ff3ad067ef1ee35ce4997762752e3a095284754544f4c709d760408051868152856020820152a36017541461572b615367565b811561578857615744835b6001600160c01b0392613f4f565b166001600160c01b03194260c01b1617601055615778575b61576881600854613f4f565b600855600f54613f5c565b600f55565b600160ff195f5c16175f5d61575c565b6157445f615736565b5063ec442f0560e01b5f5260045260245ffd5b635274afe760e01b5f5260045260245ffd5b90600181151661483557823b15153d151616906156bc565b631f2a200560e01b5f5260045ffd5b64e8d4a51000908181029181830414901517156117a4576201518061580c60135492614c328460c01c42613e94565b6001600160c01b0390921691048103908111150290565b64e8d4a51000908181029181830414901517156117a4576201518061580c60125492614c328460c01c42613e94565b64e8d4a51000908181029181830414901517156117a4576201518061580c60145492614c328460c01c42613e94565b64e8d4a51000908181029181830414901517156117a4576201518061580c601d5492614c328460c01c42613e94565b64e8d4a51000918281029281840414901517156117a45761580c62015180915492614c328460c01c42613e94565b906158ea9060146158b0565b806158f9578103908111150290565b4260c01b6001600160c01b03191682820382811115026001600160c01b031617601455613ed7565b91937ffbde797d201c681b91056529119e0b02407c7bb96a4a2c75c01fc9667232c8db9160409161595182614789565b61595b8682614f29565b61596786600854613e94565b6008556001600160a01b038781169790861695615990918391828b8a036159db575b5050614fc3565b6159c486837f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03166147bd565b825195865260208601526001600160a01b031693a4565b6159e59183614864565b5f82615989565b905f915f915f8080936040516020810190633fabe5a360e21b825260048152615a16602482613e5b565b51915afa615a22614d99565b9080615a58575b615a305750565b8093508091945060809250518101031261177957604081015160608201516080909201519092565b5060a081511015615a29565b92916040519163095ea7b360e01b5f5260018060a01b031660045260245260205f60448180875af19260015f5114841615615aa0575b50604052565b3d15903b151516909216915f615a9a565b60405163095ea7b360e01b5f9081526001600160a01b03909316600452602483905290929160209060448180875af19260015f5114841615615af35750604052565b60018492941516615b0c573b15153d151616915f615a9a565b833d5f823e3d90fd5b92916040519163095ea7b360e01b5f5260018060a01b031660045260245260205f60448180875af19260015f5114841615615af35750604052565b6001600160a01b03811615615ba957615b68906159ec565b509190159182615b9f575b82615b94575b82615b8357505090565b615b8f91925042613e94565b101590565b428111159250615b79565b8015159250615b73565b5050600190565b5f818152600760205260409020548015615c71575f1981018181116117a4576006545f198101919082116117a457818103615c23575b50505060065480156134cc575f1901615c00816006614e6d565b8154905f199060031b1b191690556006555f5260076020525f6040812055600190565b615c5b615c34615c45936006614e6d565b90549060031b1c9283926006614e6d565b819391549060031b91821b915f19901b19161790565b90555f52600760205260405f20555f8080615be6565b50505f90565b805f52600760205260405f2054155f1461405b57600654600160401b811015613df457615cb0615c458260018594016006556006614e6d565b9055600654905f52600760205260405f205560019056fe9b779b17422d0df92223018b32b4d1fa46e071723d6817e2486d003becc55f00a164736f6c6343000825000a",
}

// BasisVault is an auto generated Go binding around an Ethereum contract.
type BasisVault struct {
	abi abi.ABI
}

// GetABI returns the ABI associated with this contract binding.
func (c *BasisVault) GetABI() abi.ABI {
	return c.abi
}

// NewBasisVault creates a new instance of BasisVault.
func NewBasisVault() *BasisVault {
	parsed, err := BasisVaultMetaData.ParseABI()
	if err != nil {
		panic(errors.New("invalid ABI: " + err.Error()))
	}
	return &BasisVault{abi: *parsed}
}

// Instance creates a wrapper for a deployed contract instance at the given address.
// Use this to create the instance object passed to abigen v2 library functions Call, Transact, etc.
func (c *BasisVault) Instance(backend bind.ContractBackend, addr common.Address) *bind.BoundContract {
	return bind.NewBoundContract(addr, c.abi, backend, backend, backend)
}

// PackConstructor is the Go binding used to pack the parameters required for
// contract deployment.
//
// Solidity: constructor(string shareName, string shareSymbol, (address,address,address,address,address,address,address,address) fixedTerms, (address,address,address) roles, (uint64,uint64,uint32,uint32,uint32,uint32,uint32,uint32,uint32,uint32,uint32,uint32,uint32,uint32) initialLimits, address[] initialRouters) returns()
func (basisVault *BasisVault) PackConstructor(shareName string, shareSymbol string, fixedTerms Terms, roles Roles, initialLimits Limits, initialRouters []common.Address) []byte {
	enc, err := basisVault.abi.Pack("", shareName, shareSymbol, fixedTerms, roles, initialLimits, initialRouters)
	if err != nil {
		panic(err)
	}
	return enc
}

// PackAcceptOwnership is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x79ba5097.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function acceptOwnership() returns()
func (basisVault *BasisVault) PackAcceptOwnership() []byte {
	enc, err := basisVault.abi.Pack("acceptOwnership")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackAcceptOwnership is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x79ba5097.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function acceptOwnership() returns()
func (basisVault *BasisVault) TryPackAcceptOwnership() ([]byte, error) {
	return basisVault.abi.Pack("acceptOwnership")
}

// PackAcceptReport is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xeea8564d.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function acceptReport(uint256 lowest, uint256 highest) returns()
func (basisVault *BasisVault) PackAcceptReport(lowest *big.Int, highest *big.Int) []byte {
	enc, err := basisVault.abi.Pack("acceptReport", lowest, highest)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackAcceptReport is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xeea8564d.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function acceptReport(uint256 lowest, uint256 highest) returns()
func (basisVault *BasisVault) TryPackAcceptReport(lowest *big.Int, highest *big.Int) ([]byte, error) {
	return basisVault.abi.Pack("acceptReport", lowest, highest)
}

// PackAllowance is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xdd62ed3e.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function allowance(address owner, address spender) view returns(uint256)
func (basisVault *BasisVault) PackAllowance(owner common.Address, spender common.Address) []byte {
	enc, err := basisVault.abi.Pack("allowance", owner, spender)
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
func (basisVault *BasisVault) TryPackAllowance(owner common.Address, spender common.Address) ([]byte, error) {
	return basisVault.abi.Pack("allowance", owner, spender)
}

// UnpackAllowance is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xdd62ed3e.
//
// Solidity: function allowance(address owner, address spender) view returns(uint256)
func (basisVault *BasisVault) UnpackAllowance(data []byte) (*big.Int, error) {
	out, err := basisVault.abi.Unpack("allowance", data)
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
func (basisVault *BasisVault) PackApprove(spender common.Address, value *big.Int) []byte {
	enc, err := basisVault.abi.Pack("approve", spender, value)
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
func (basisVault *BasisVault) TryPackApprove(spender common.Address, value *big.Int) ([]byte, error) {
	return basisVault.abi.Pack("approve", spender, value)
}

// UnpackApprove is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x095ea7b3.
//
// Solidity: function approve(address spender, uint256 value) returns(bool)
func (basisVault *BasisVault) UnpackApprove(data []byte) (bool, error) {
	out, err := basisVault.abi.Unpack("approve", data)
	if err != nil {
		return *new(bool), err
	}
	out0 := *abi.ConvertType(out[0], new(bool)).(*bool)
	return out0, nil
}

// PackAsset is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x38d52e0f.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function asset() view returns(address)
func (basisVault *BasisVault) PackAsset() []byte {
	enc, err := basisVault.abi.Pack("asset")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackAsset is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x38d52e0f.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function asset() view returns(address)
func (basisVault *BasisVault) TryPackAsset() ([]byte, error) {
	return basisVault.abi.Pack("asset")
}

// UnpackAsset is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x38d52e0f.
//
// Solidity: function asset() view returns(address)
func (basisVault *BasisVault) UnpackAsset(data []byte) (common.Address, error) {
	out, err := basisVault.abi.Unpack("asset", data)
	if err != nil {
		return *new(common.Address), err
	}
	out0 := *abi.ConvertType(out[0], new(common.Address)).(*common.Address)
	return out0, nil
}

// PackBalanceOf is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x70a08231.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function balanceOf(address account) view returns(uint256)
func (basisVault *BasisVault) PackBalanceOf(account common.Address) []byte {
	enc, err := basisVault.abi.Pack("balanceOf", account)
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
func (basisVault *BasisVault) TryPackBalanceOf(account common.Address) ([]byte, error) {
	return basisVault.abi.Pack("balanceOf", account)
}

// UnpackBalanceOf is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x70a08231.
//
// Solidity: function balanceOf(address account) view returns(uint256)
func (basisVault *BasisVault) UnpackBalanceOf(data []byte) (*big.Int, error) {
	out, err := basisVault.abi.Unpack("balanceOf", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackBeginRecovery is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xba744fe6.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function beginRecovery() returns()
func (basisVault *BasisVault) PackBeginRecovery() []byte {
	enc, err := basisVault.abi.Pack("beginRecovery")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackBeginRecovery is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xba744fe6.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function beginRecovery() returns()
func (basisVault *BasisVault) TryPackBeginRecovery() ([]byte, error) {
	return basisVault.abi.Pack("beginRecovery")
}

// PackClaim is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x1e83409a.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function claim(address receiver) returns(uint256 assets)
func (basisVault *BasisVault) PackClaim(receiver common.Address) []byte {
	enc, err := basisVault.abi.Pack("claim", receiver)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackClaim is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x1e83409a.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function claim(address receiver) returns(uint256 assets)
func (basisVault *BasisVault) TryPackClaim(receiver common.Address) ([]byte, error) {
	return basisVault.abi.Pack("claim", receiver)
}

// UnpackClaim is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x1e83409a.
//
// Solidity: function claim(address receiver) returns(uint256 assets)
func (basisVault *BasisVault) UnpackClaim(data []byte) (*big.Int, error) {
	out, err := basisVault.abi.Unpack("claim", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackConvertToAssets is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x07a2d13a.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function convertToAssets(uint256 shares) view returns(uint256)
func (basisVault *BasisVault) PackConvertToAssets(shares *big.Int) []byte {
	enc, err := basisVault.abi.Pack("convertToAssets", shares)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackConvertToAssets is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x07a2d13a.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function convertToAssets(uint256 shares) view returns(uint256)
func (basisVault *BasisVault) TryPackConvertToAssets(shares *big.Int) ([]byte, error) {
	return basisVault.abi.Pack("convertToAssets", shares)
}

// UnpackConvertToAssets is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x07a2d13a.
//
// Solidity: function convertToAssets(uint256 shares) view returns(uint256)
func (basisVault *BasisVault) UnpackConvertToAssets(data []byte) (*big.Int, error) {
	out, err := basisVault.abi.Unpack("convertToAssets", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackConvertToShares is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xc6e6f592.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function convertToShares(uint256 assets) view returns(uint256)
func (basisVault *BasisVault) PackConvertToShares(assets *big.Int) []byte {
	enc, err := basisVault.abi.Pack("convertToShares", assets)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackConvertToShares is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xc6e6f592.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function convertToShares(uint256 assets) view returns(uint256)
func (basisVault *BasisVault) TryPackConvertToShares(assets *big.Int) ([]byte, error) {
	return basisVault.abi.Pack("convertToShares", assets)
}

// UnpackConvertToShares is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xc6e6f592.
//
// Solidity: function convertToShares(uint256 assets) view returns(uint256)
func (basisVault *BasisVault) UnpackConvertToShares(data []byte) (*big.Int, error) {
	out, err := basisVault.abi.Unpack("convertToShares", data)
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
func (basisVault *BasisVault) PackDecimals() []byte {
	enc, err := basisVault.abi.Pack("decimals")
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
func (basisVault *BasisVault) TryPackDecimals() ([]byte, error) {
	return basisVault.abi.Pack("decimals")
}

// UnpackDecimals is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x313ce567.
//
// Solidity: function decimals() view returns(uint8)
func (basisVault *BasisVault) UnpackDecimals(data []byte) (uint8, error) {
	out, err := basisVault.abi.Unpack("decimals", data)
	if err != nil {
		return *new(uint8), err
	}
	out0 := *abi.ConvertType(out[0], new(uint8)).(*uint8)
	return out0, nil
}

// PackDeposit is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x6e553f65.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function deposit(uint256 assets, address receiver) returns(uint256)
func (basisVault *BasisVault) PackDeposit(assets *big.Int, receiver common.Address) []byte {
	enc, err := basisVault.abi.Pack("deposit", assets, receiver)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackDeposit is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x6e553f65.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function deposit(uint256 assets, address receiver) returns(uint256)
func (basisVault *BasisVault) TryPackDeposit(assets *big.Int, receiver common.Address) ([]byte, error) {
	return basisVault.abi.Pack("deposit", assets, receiver)
}

// UnpackDeposit is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x6e553f65.
//
// Solidity: function deposit(uint256 assets, address receiver) returns(uint256)
func (basisVault *BasisVault) UnpackDeposit(data []byte) (*big.Int, error) {
	out, err := basisVault.abi.Unpack("deposit", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackFulfil is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xaf023851.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function fulfil(uint256 maxAssets, uint256 deadline) returns(uint256 shares, uint256 assets)
func (basisVault *BasisVault) PackFulfil(maxAssets *big.Int, deadline *big.Int) []byte {
	enc, err := basisVault.abi.Pack("fulfil", maxAssets, deadline)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackFulfil is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xaf023851.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function fulfil(uint256 maxAssets, uint256 deadline) returns(uint256 shares, uint256 assets)
func (basisVault *BasisVault) TryPackFulfil(maxAssets *big.Int, deadline *big.Int) ([]byte, error) {
	return basisVault.abi.Pack("fulfil", maxAssets, deadline)
}

// FulfilOutput serves as a container for the return parameters of contract
// method Fulfil.
type FulfilOutput struct {
	Shares *big.Int
	Assets *big.Int
}

// UnpackFulfil is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xaf023851.
//
// Solidity: function fulfil(uint256 maxAssets, uint256 deadline) returns(uint256 shares, uint256 assets)
func (basisVault *BasisVault) UnpackFulfil(data []byte) (FulfilOutput, error) {
	out, err := basisVault.abi.Unpack("fulfil", data)
	outstruct := new(FulfilOutput)
	if err != nil {
		return *outstruct, err
	}
	outstruct.Shares = abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	outstruct.Assets = abi.ConvertType(out[1], new(big.Int)).(*big.Int)
	return *outstruct, nil
}

// PackGuardian is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x452a9320.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function guardian() view returns(address)
func (basisVault *BasisVault) PackGuardian() []byte {
	enc, err := basisVault.abi.Pack("guardian")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackGuardian is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x452a9320.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function guardian() view returns(address)
func (basisVault *BasisVault) TryPackGuardian() ([]byte, error) {
	return basisVault.abi.Pack("guardian")
}

// UnpackGuardian is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x452a9320.
//
// Solidity: function guardian() view returns(address)
func (basisVault *BasisVault) UnpackGuardian(data []byte) (common.Address, error) {
	out, err := basisVault.abi.Unpack("guardian", data)
	if err != nil {
		return *new(common.Address), err
	}
	out0 := *abi.ConvertType(out[0], new(common.Address)).(*common.Address)
	return out0, nil
}

// PackKeeper is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xaced1661.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function keeper() view returns(address)
func (basisVault *BasisVault) PackKeeper() []byte {
	enc, err := basisVault.abi.Pack("keeper")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackKeeper is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xaced1661.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function keeper() view returns(address)
func (basisVault *BasisVault) TryPackKeeper() ([]byte, error) {
	return basisVault.abi.Pack("keeper")
}

// UnpackKeeper is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xaced1661.
//
// Solidity: function keeper() view returns(address)
func (basisVault *BasisVault) UnpackKeeper(data []byte) (common.Address, error) {
	out, err := basisVault.abi.Unpack("keeper", data)
	if err != nil {
		return *new(common.Address), err
	}
	out0 := *abi.ConvertType(out[0], new(common.Address)).(*common.Address)
	return out0, nil
}

// PackLimits is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x860aefcf.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function limits() view returns((uint64,uint64,uint32,uint32,uint32,uint32,uint32,uint32,uint32,uint32,uint32,uint32,uint32,uint32))
func (basisVault *BasisVault) PackLimits() []byte {
	enc, err := basisVault.abi.Pack("limits")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackLimits is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x860aefcf.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function limits() view returns((uint64,uint64,uint32,uint32,uint32,uint32,uint32,uint32,uint32,uint32,uint32,uint32,uint32,uint32))
func (basisVault *BasisVault) TryPackLimits() ([]byte, error) {
	return basisVault.abi.Pack("limits")
}

// UnpackLimits is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x860aefcf.
//
// Solidity: function limits() view returns((uint64,uint64,uint32,uint32,uint32,uint32,uint32,uint32,uint32,uint32,uint32,uint32,uint32,uint32))
func (basisVault *BasisVault) UnpackLimits(data []byte) (Limits, error) {
	out, err := basisVault.abi.Unpack("limits", data)
	if err != nil {
		return *new(Limits), err
	}
	out0 := *abi.ConvertType(out[0], new(Limits)).(*Limits)
	return out0, nil
}

// PackMaxDeposit is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x402d267d.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function maxDeposit(address ) view returns(uint256)
func (basisVault *BasisVault) PackMaxDeposit(arg0 common.Address) []byte {
	enc, err := basisVault.abi.Pack("maxDeposit", arg0)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackMaxDeposit is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x402d267d.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function maxDeposit(address ) view returns(uint256)
func (basisVault *BasisVault) TryPackMaxDeposit(arg0 common.Address) ([]byte, error) {
	return basisVault.abi.Pack("maxDeposit", arg0)
}

// UnpackMaxDeposit is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x402d267d.
//
// Solidity: function maxDeposit(address ) view returns(uint256)
func (basisVault *BasisVault) UnpackMaxDeposit(data []byte) (*big.Int, error) {
	out, err := basisVault.abi.Unpack("maxDeposit", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackMaxMint is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xc63d75b6.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function maxMint(address receiver) view returns(uint256)
func (basisVault *BasisVault) PackMaxMint(receiver common.Address) []byte {
	enc, err := basisVault.abi.Pack("maxMint", receiver)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackMaxMint is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xc63d75b6.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function maxMint(address receiver) view returns(uint256)
func (basisVault *BasisVault) TryPackMaxMint(receiver common.Address) ([]byte, error) {
	return basisVault.abi.Pack("maxMint", receiver)
}

// UnpackMaxMint is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xc63d75b6.
//
// Solidity: function maxMint(address receiver) view returns(uint256)
func (basisVault *BasisVault) UnpackMaxMint(data []byte) (*big.Int, error) {
	out, err := basisVault.abi.Unpack("maxMint", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackMaxRedeem is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xd905777e.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function maxRedeem(address holder) view returns(uint256)
func (basisVault *BasisVault) PackMaxRedeem(holder common.Address) []byte {
	enc, err := basisVault.abi.Pack("maxRedeem", holder)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackMaxRedeem is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xd905777e.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function maxRedeem(address holder) view returns(uint256)
func (basisVault *BasisVault) TryPackMaxRedeem(holder common.Address) ([]byte, error) {
	return basisVault.abi.Pack("maxRedeem", holder)
}

// UnpackMaxRedeem is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xd905777e.
//
// Solidity: function maxRedeem(address holder) view returns(uint256)
func (basisVault *BasisVault) UnpackMaxRedeem(data []byte) (*big.Int, error) {
	out, err := basisVault.abi.Unpack("maxRedeem", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackMaxWithdraw is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xce96cb77.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function maxWithdraw(address holder) view returns(uint256)
func (basisVault *BasisVault) PackMaxWithdraw(holder common.Address) []byte {
	enc, err := basisVault.abi.Pack("maxWithdraw", holder)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackMaxWithdraw is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xce96cb77.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function maxWithdraw(address holder) view returns(uint256)
func (basisVault *BasisVault) TryPackMaxWithdraw(holder common.Address) ([]byte, error) {
	return basisVault.abi.Pack("maxWithdraw", holder)
}

// UnpackMaxWithdraw is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xce96cb77.
//
// Solidity: function maxWithdraw(address holder) view returns(uint256)
func (basisVault *BasisVault) UnpackMaxWithdraw(data []byte) (*big.Int, error) {
	out, err := basisVault.abi.Unpack("maxWithdraw", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackMint is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x94bf804d.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function mint(uint256 shares, address receiver) returns(uint256)
func (basisVault *BasisVault) PackMint(shares *big.Int, receiver common.Address) []byte {
	enc, err := basisVault.abi.Pack("mint", shares, receiver)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackMint is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x94bf804d.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function mint(uint256 shares, address receiver) returns(uint256)
func (basisVault *BasisVault) TryPackMint(shares *big.Int, receiver common.Address) ([]byte, error) {
	return basisVault.abi.Pack("mint", shares, receiver)
}

// UnpackMint is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x94bf804d.
//
// Solidity: function mint(uint256 shares, address receiver) returns(uint256)
func (basisVault *BasisVault) UnpackMint(data []byte) (*big.Int, error) {
	out, err := basisVault.abi.Unpack("mint", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackName is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x06fdde03.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function name() view returns(string)
func (basisVault *BasisVault) PackName() []byte {
	enc, err := basisVault.abi.Pack("name")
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
func (basisVault *BasisVault) TryPackName() ([]byte, error) {
	return basisVault.abi.Pack("name")
}

// UnpackName is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x06fdde03.
//
// Solidity: function name() view returns(string)
func (basisVault *BasisVault) UnpackName(data []byte) (string, error) {
	out, err := basisVault.abi.Unpack("name", data)
	if err != nil {
		return *new(string), err
	}
	out0 := *abi.ConvertType(out[0], new(string)).(*string)
	return out0, nil
}

// PackOwner is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x8da5cb5b.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function owner() view returns(address)
func (basisVault *BasisVault) PackOwner() []byte {
	enc, err := basisVault.abi.Pack("owner")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackOwner is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x8da5cb5b.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function owner() view returns(address)
func (basisVault *BasisVault) TryPackOwner() ([]byte, error) {
	return basisVault.abi.Pack("owner")
}

// UnpackOwner is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x8da5cb5b.
//
// Solidity: function owner() view returns(address)
func (basisVault *BasisVault) UnpackOwner(data []byte) (common.Address, error) {
	out, err := basisVault.abi.Unpack("owner", data)
	if err != nil {
		return *new(common.Address), err
	}
	out0 := *abi.ConvertType(out[0], new(common.Address)).(*common.Address)
	return out0, nil
}

// PackPause is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x8456cb59.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function pause() returns()
func (basisVault *BasisVault) PackPause() []byte {
	enc, err := basisVault.abi.Pack("pause")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackPause is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x8456cb59.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function pause() returns()
func (basisVault *BasisVault) TryPackPause() ([]byte, error) {
	return basisVault.abi.Pack("pause")
}

// PackPaused is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x5c975abb.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function paused() view returns(bool)
func (basisVault *BasisVault) PackPaused() []byte {
	enc, err := basisVault.abi.Pack("paused")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackPaused is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x5c975abb.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function paused() view returns(bool)
func (basisVault *BasisVault) TryPackPaused() ([]byte, error) {
	return basisVault.abi.Pack("paused")
}

// UnpackPaused is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x5c975abb.
//
// Solidity: function paused() view returns(bool)
func (basisVault *BasisVault) UnpackPaused(data []byte) (bool, error) {
	out, err := basisVault.abi.Unpack("paused", data)
	if err != nil {
		return *new(bool), err
	}
	out0 := *abi.ConvertType(out[0], new(bool)).(*bool)
	return out0, nil
}

// PackPendingOwner is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xe30c3978.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function pendingOwner() view returns(address)
func (basisVault *BasisVault) PackPendingOwner() []byte {
	enc, err := basisVault.abi.Pack("pendingOwner")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackPendingOwner is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xe30c3978.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function pendingOwner() view returns(address)
func (basisVault *BasisVault) TryPackPendingOwner() ([]byte, error) {
	return basisVault.abi.Pack("pendingOwner")
}

// UnpackPendingOwner is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xe30c3978.
//
// Solidity: function pendingOwner() view returns(address)
func (basisVault *BasisVault) UnpackPendingOwner(data []byte) (common.Address, error) {
	out, err := basisVault.abi.Unpack("pendingOwner", data)
	if err != nil {
		return *new(common.Address), err
	}
	out0 := *abi.ConvertType(out[0], new(common.Address)).(*common.Address)
	return out0, nil
}

// PackPreviewDeposit is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xef8b30f7.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function previewDeposit(uint256 assets) view returns(uint256)
func (basisVault *BasisVault) PackPreviewDeposit(assets *big.Int) []byte {
	enc, err := basisVault.abi.Pack("previewDeposit", assets)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackPreviewDeposit is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xef8b30f7.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function previewDeposit(uint256 assets) view returns(uint256)
func (basisVault *BasisVault) TryPackPreviewDeposit(assets *big.Int) ([]byte, error) {
	return basisVault.abi.Pack("previewDeposit", assets)
}

// UnpackPreviewDeposit is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xef8b30f7.
//
// Solidity: function previewDeposit(uint256 assets) view returns(uint256)
func (basisVault *BasisVault) UnpackPreviewDeposit(data []byte) (*big.Int, error) {
	out, err := basisVault.abi.Unpack("previewDeposit", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackPreviewMint is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xb3d7f6b9.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function previewMint(uint256 shares) view returns(uint256)
func (basisVault *BasisVault) PackPreviewMint(shares *big.Int) []byte {
	enc, err := basisVault.abi.Pack("previewMint", shares)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackPreviewMint is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xb3d7f6b9.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function previewMint(uint256 shares) view returns(uint256)
func (basisVault *BasisVault) TryPackPreviewMint(shares *big.Int) ([]byte, error) {
	return basisVault.abi.Pack("previewMint", shares)
}

// UnpackPreviewMint is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xb3d7f6b9.
//
// Solidity: function previewMint(uint256 shares) view returns(uint256)
func (basisVault *BasisVault) UnpackPreviewMint(data []byte) (*big.Int, error) {
	out, err := basisVault.abi.Unpack("previewMint", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackPreviewRedeem is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x4cdad506.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function previewRedeem(uint256 shares) view returns(uint256)
func (basisVault *BasisVault) PackPreviewRedeem(shares *big.Int) []byte {
	enc, err := basisVault.abi.Pack("previewRedeem", shares)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackPreviewRedeem is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x4cdad506.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function previewRedeem(uint256 shares) view returns(uint256)
func (basisVault *BasisVault) TryPackPreviewRedeem(shares *big.Int) ([]byte, error) {
	return basisVault.abi.Pack("previewRedeem", shares)
}

// UnpackPreviewRedeem is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x4cdad506.
//
// Solidity: function previewRedeem(uint256 shares) view returns(uint256)
func (basisVault *BasisVault) UnpackPreviewRedeem(data []byte) (*big.Int, error) {
	out, err := basisVault.abi.Unpack("previewRedeem", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackPreviewWithdraw is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x0a28a477.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function previewWithdraw(uint256 assets) view returns(uint256)
func (basisVault *BasisVault) PackPreviewWithdraw(assets *big.Int) []byte {
	enc, err := basisVault.abi.Pack("previewWithdraw", assets)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackPreviewWithdraw is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x0a28a477.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function previewWithdraw(uint256 assets) view returns(uint256)
func (basisVault *BasisVault) TryPackPreviewWithdraw(assets *big.Int) ([]byte, error) {
	return basisVault.abi.Pack("previewWithdraw", assets)
}

// UnpackPreviewWithdraw is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x0a28a477.
//
// Solidity: function previewWithdraw(uint256 assets) view returns(uint256)
func (basisVault *BasisVault) UnpackPreviewWithdraw(data []byte) (*big.Int, error) {
	out, err := basisVault.abi.Unpack("previewWithdraw", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackRecovering is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x70659376.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function recovering() view returns(bool)
func (basisVault *BasisVault) PackRecovering() []byte {
	enc, err := basisVault.abi.Pack("recovering")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackRecovering is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x70659376.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function recovering() view returns(bool)
func (basisVault *BasisVault) TryPackRecovering() ([]byte, error) {
	return basisVault.abi.Pack("recovering")
}

// UnpackRecovering is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x70659376.
//
// Solidity: function recovering() view returns(bool)
func (basisVault *BasisVault) UnpackRecovering(data []byte) (bool, error) {
	out, err := basisVault.abi.Unpack("recovering", data)
	if err != nil {
		return *new(bool), err
	}
	out0 := *abi.ConvertType(out[0], new(bool)).(*bool)
	return out0, nil
}

// PackRedeem is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xba087652.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function redeem(uint256 shares, address receiver, address holder) returns(uint256)
func (basisVault *BasisVault) PackRedeem(shares *big.Int, receiver common.Address, holder common.Address) []byte {
	enc, err := basisVault.abi.Pack("redeem", shares, receiver, holder)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackRedeem is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xba087652.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function redeem(uint256 shares, address receiver, address holder) returns(uint256)
func (basisVault *BasisVault) TryPackRedeem(shares *big.Int, receiver common.Address, holder common.Address) ([]byte, error) {
	return basisVault.abi.Pack("redeem", shares, receiver, holder)
}

// UnpackRedeem is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xba087652.
//
// Solidity: function redeem(uint256 shares, address receiver, address holder) returns(uint256)
func (basisVault *BasisVault) UnpackRedeem(data []byte) (*big.Int, error) {
	out, err := basisVault.abi.Unpack("redeem", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackRedemptionOf is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x55cc812c.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function redemptionOf(address holder) view returns(uint256 queuedShares, uint256 claimable)
func (basisVault *BasisVault) PackRedemptionOf(holder common.Address) []byte {
	enc, err := basisVault.abi.Pack("redemptionOf", holder)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackRedemptionOf is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x55cc812c.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function redemptionOf(address holder) view returns(uint256 queuedShares, uint256 claimable)
func (basisVault *BasisVault) TryPackRedemptionOf(holder common.Address) ([]byte, error) {
	return basisVault.abi.Pack("redemptionOf", holder)
}

// RedemptionOfOutput serves as a container for the return parameters of contract
// method RedemptionOf.
type RedemptionOfOutput struct {
	QueuedShares *big.Int
	Claimable    *big.Int
}

// UnpackRedemptionOf is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x55cc812c.
//
// Solidity: function redemptionOf(address holder) view returns(uint256 queuedShares, uint256 claimable)
func (basisVault *BasisVault) UnpackRedemptionOf(data []byte) (RedemptionOfOutput, error) {
	out, err := basisVault.abi.Unpack("redemptionOf", data)
	outstruct := new(RedemptionOfOutput)
	if err != nil {
		return *outstruct, err
	}
	outstruct.QueuedShares = abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	outstruct.Claimable = abi.ConvertType(out[1], new(big.Int)).(*big.Int)
	return *outstruct, nil
}

// PackRenounceOwnership is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x715018a6.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function renounceOwnership() pure returns()
func (basisVault *BasisVault) PackRenounceOwnership() []byte {
	enc, err := basisVault.abi.Pack("renounceOwnership")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackRenounceOwnership is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x715018a6.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function renounceOwnership() pure returns()
func (basisVault *BasisVault) TryPackRenounceOwnership() ([]byte, error) {
	return basisVault.abi.Pack("renounceOwnership")
}

// PackReport is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x02f9597b.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function report((uint256,uint256,uint256,uint256,uint256,uint256,uint256,uint256,uint256,uint256) r, uint256 deadline) returns()
func (basisVault *BasisVault) PackReport(r Report, deadline *big.Int) []byte {
	enc, err := basisVault.abi.Pack("report", r, deadline)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackReport is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x02f9597b.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function report((uint256,uint256,uint256,uint256,uint256,uint256,uint256,uint256,uint256,uint256) r, uint256 deadline) returns()
func (basisVault *BasisVault) TryPackReport(r Report, deadline *big.Int) ([]byte, error) {
	return basisVault.abi.Pack("report", r, deadline)
}

// PackRequestRedemption is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xeeb3c910.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function requestRedemption(uint256 shares) returns()
func (basisVault *BasisVault) PackRequestRedemption(shares *big.Int) []byte {
	enc, err := basisVault.abi.Pack("requestRedemption", shares)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackRequestRedemption is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xeeb3c910.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function requestRedemption(uint256 shares) returns()
func (basisVault *BasisVault) TryPackRequestRedemption(shares *big.Int) ([]byte, error) {
	return basisVault.abi.Pack("requestRedemption", shares)
}

// PackRouters is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xaeb8fbf9.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function routers() view returns(address[])
func (basisVault *BasisVault) PackRouters() []byte {
	enc, err := basisVault.abi.Pack("routers")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackRouters is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xaeb8fbf9.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function routers() view returns(address[])
func (basisVault *BasisVault) TryPackRouters() ([]byte, error) {
	return basisVault.abi.Pack("routers")
}

// UnpackRouters is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xaeb8fbf9.
//
// Solidity: function routers() view returns(address[])
func (basisVault *BasisVault) UnpackRouters(data []byte) ([]common.Address, error) {
	out, err := basisVault.abi.Unpack("routers", data)
	if err != nil {
		return *new([]common.Address), err
	}
	out0 := *abi.ConvertType(out[0], new([]common.Address)).(*[]common.Address)
	return out0, nil
}

// PackSendMargin is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x2d05f710.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function sendMargin(uint8 route, uint256 amount, uint256 maxFee, uint256 deadline) returns()
func (basisVault *BasisVault) PackSendMargin(route uint8, amount *big.Int, maxFee *big.Int, deadline *big.Int) []byte {
	enc, err := basisVault.abi.Pack("sendMargin", route, amount, maxFee, deadline)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackSendMargin is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x2d05f710.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function sendMargin(uint8 route, uint256 amount, uint256 maxFee, uint256 deadline) returns()
func (basisVault *BasisVault) TryPackSendMargin(route uint8, amount *big.Int, maxFee *big.Int, deadline *big.Int) ([]byte, error) {
	return basisVault.abi.Pack("sendMargin", route, amount, maxFee, deadline)
}

// PackSetGuardian is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x8a0dac4a.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function setGuardian(address next) returns()
func (basisVault *BasisVault) PackSetGuardian(next common.Address) []byte {
	enc, err := basisVault.abi.Pack("setGuardian", next)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackSetGuardian is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x8a0dac4a.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function setGuardian(address next) returns()
func (basisVault *BasisVault) TryPackSetGuardian(next common.Address) ([]byte, error) {
	return basisVault.abi.Pack("setGuardian", next)
}

// PackSetKeeper is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x748747e6.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function setKeeper(address next) returns()
func (basisVault *BasisVault) PackSetKeeper(next common.Address) []byte {
	enc, err := basisVault.abi.Pack("setKeeper", next)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackSetKeeper is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x748747e6.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function setKeeper(address next) returns()
func (basisVault *BasisVault) TryPackSetKeeper(next common.Address) ([]byte, error) {
	return basisVault.abi.Pack("setKeeper", next)
}

// PackSetLimits is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x1f44285c.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function setLimits((uint64,uint64,uint32,uint32,uint32,uint32,uint32,uint32,uint32,uint32,uint32,uint32,uint32,uint32) next) returns()
func (basisVault *BasisVault) PackSetLimits(next Limits) []byte {
	enc, err := basisVault.abi.Pack("setLimits", next)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackSetLimits is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x1f44285c.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function setLimits((uint64,uint64,uint32,uint32,uint32,uint32,uint32,uint32,uint32,uint32,uint32,uint32,uint32,uint32) next) returns()
func (basisVault *BasisVault) TryPackSetLimits(next Limits) ([]byte, error) {
	return basisVault.abi.Pack("setLimits", next)
}

// PackSetRouter is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xc3c64674.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function setRouter(address router, bool allowed) returns()
func (basisVault *BasisVault) PackSetRouter(router common.Address, allowed bool) []byte {
	enc, err := basisVault.abi.Pack("setRouter", router, allowed)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackSetRouter is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xc3c64674.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function setRouter(address router, bool allowed) returns()
func (basisVault *BasisVault) TryPackSetRouter(router common.Address, allowed bool) ([]byte, error) {
	return basisVault.abi.Pack("setRouter", router, allowed)
}

// PackSharePrice is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x87269729.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function sharePrice() view returns(uint256)
func (basisVault *BasisVault) PackSharePrice() []byte {
	enc, err := basisVault.abi.Pack("sharePrice")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackSharePrice is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x87269729.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function sharePrice() view returns(uint256)
func (basisVault *BasisVault) TryPackSharePrice() ([]byte, error) {
	return basisVault.abi.Pack("sharePrice")
}

// UnpackSharePrice is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x87269729.
//
// Solidity: function sharePrice() view returns(uint256)
func (basisVault *BasisVault) UnpackSharePrice(data []byte) (*big.Int, error) {
	out, err := basisVault.abi.Unpack("sharePrice", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackSnapshot is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x9711715a.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function snapshot() view returns((uint256,uint8,uint256,uint256,uint256,uint256,uint256,uint256,uint256,uint256,uint256,uint256,(uint64,uint64,uint64,uint64,uint96,uint96,uint64,uint32,uint32),(uint64,uint64,bool),bool,bool,bool,bool,uint256,uint256,uint256,uint256,uint256,uint256,uint256,uint256) s)
func (basisVault *BasisVault) PackSnapshot() []byte {
	enc, err := basisVault.abi.Pack("snapshot")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackSnapshot is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x9711715a.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function snapshot() view returns((uint256,uint8,uint256,uint256,uint256,uint256,uint256,uint256,uint256,uint256,uint256,uint256,(uint64,uint64,uint64,uint64,uint96,uint96,uint64,uint32,uint32),(uint64,uint64,bool),bool,bool,bool,bool,uint256,uint256,uint256,uint256,uint256,uint256,uint256,uint256) s)
func (basisVault *BasisVault) TryPackSnapshot() ([]byte, error) {
	return basisVault.abi.Pack("snapshot")
}

// UnpackSnapshot is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x9711715a.
//
// Solidity: function snapshot() view returns((uint256,uint8,uint256,uint256,uint256,uint256,uint256,uint256,uint256,uint256,uint256,uint256,(uint64,uint64,uint64,uint64,uint96,uint96,uint64,uint32,uint32),(uint64,uint64,bool),bool,bool,bool,bool,uint256,uint256,uint256,uint256,uint256,uint256,uint256,uint256) s)
func (basisVault *BasisVault) UnpackSnapshot(data []byte) (Snapshot, error) {
	out, err := basisVault.abi.Unpack("snapshot", data)
	if err != nil {
		return *new(Snapshot), err
	}
	out0 := *abi.ConvertType(out[0], new(Snapshot)).(*Snapshot)
	return out0, nil
}

// PackSwap is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x7db35c66.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function swap(address router, bool buySpot, uint256 amountIn, uint256 minOut, uint256 deadline, bytes data) returns(uint256 paid, uint256 received)
func (basisVault *BasisVault) PackSwap(router common.Address, buySpot bool, amountIn *big.Int, minOut *big.Int, deadline *big.Int, data []byte) []byte {
	enc, err := basisVault.abi.Pack("swap", router, buySpot, amountIn, minOut, deadline, data)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackSwap is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x7db35c66.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function swap(address router, bool buySpot, uint256 amountIn, uint256 minOut, uint256 deadline, bytes data) returns(uint256 paid, uint256 received)
func (basisVault *BasisVault) TryPackSwap(router common.Address, buySpot bool, amountIn *big.Int, minOut *big.Int, deadline *big.Int, data []byte) ([]byte, error) {
	return basisVault.abi.Pack("swap", router, buySpot, amountIn, minOut, deadline, data)
}

// SwapOutput serves as a container for the return parameters of contract
// method Swap.
type SwapOutput struct {
	Paid     *big.Int
	Received *big.Int
}

// UnpackSwap is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x7db35c66.
//
// Solidity: function swap(address router, bool buySpot, uint256 amountIn, uint256 minOut, uint256 deadline, bytes data) returns(uint256 paid, uint256 received)
func (basisVault *BasisVault) UnpackSwap(data []byte) (SwapOutput, error) {
	out, err := basisVault.abi.Unpack("swap", data)
	outstruct := new(SwapOutput)
	if err != nil {
		return *outstruct, err
	}
	outstruct.Paid = abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	outstruct.Received = abi.ConvertType(out[1], new(big.Int)).(*big.Int)
	return *outstruct, nil
}

// PackSymbol is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x95d89b41.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function symbol() view returns(string)
func (basisVault *BasisVault) PackSymbol() []byte {
	enc, err := basisVault.abi.Pack("symbol")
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
func (basisVault *BasisVault) TryPackSymbol() ([]byte, error) {
	return basisVault.abi.Pack("symbol")
}

// UnpackSymbol is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x95d89b41.
//
// Solidity: function symbol() view returns(string)
func (basisVault *BasisVault) UnpackSymbol(data []byte) (string, error) {
	out, err := basisVault.abi.Unpack("symbol", data)
	if err != nil {
		return *new(string), err
	}
	out0 := *abi.ConvertType(out[0], new(string)).(*string)
	return out0, nil
}

// PackTerms is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xd5025625.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function terms() view returns((address,address,address,address,address,address,address,address))
func (basisVault *BasisVault) PackTerms() []byte {
	enc, err := basisVault.abi.Pack("terms")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackTerms is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xd5025625.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function terms() view returns((address,address,address,address,address,address,address,address))
func (basisVault *BasisVault) TryPackTerms() ([]byte, error) {
	return basisVault.abi.Pack("terms")
}

// UnpackTerms is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xd5025625.
//
// Solidity: function terms() view returns((address,address,address,address,address,address,address,address))
func (basisVault *BasisVault) UnpackTerms(data []byte) (Terms, error) {
	out, err := basisVault.abi.Unpack("terms", data)
	if err != nil {
		return *new(Terms), err
	}
	out0 := *abi.ConvertType(out[0], new(Terms)).(*Terms)
	return out0, nil
}

// PackTotalAssets is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x01e1d114.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function totalAssets() view returns(uint256)
func (basisVault *BasisVault) PackTotalAssets() []byte {
	enc, err := basisVault.abi.Pack("totalAssets")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackTotalAssets is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x01e1d114.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function totalAssets() view returns(uint256)
func (basisVault *BasisVault) TryPackTotalAssets() ([]byte, error) {
	return basisVault.abi.Pack("totalAssets")
}

// UnpackTotalAssets is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x01e1d114.
//
// Solidity: function totalAssets() view returns(uint256)
func (basisVault *BasisVault) UnpackTotalAssets(data []byte) (*big.Int, error) {
	out, err := basisVault.abi.Unpack("totalAssets", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackTotalSupply is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x18160ddd.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function totalSupply() view returns(uint256)
func (basisVault *BasisVault) PackTotalSupply() []byte {
	enc, err := basisVault.abi.Pack("totalSupply")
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
func (basisVault *BasisVault) TryPackTotalSupply() ([]byte, error) {
	return basisVault.abi.Pack("totalSupply")
}

// UnpackTotalSupply is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x18160ddd.
//
// Solidity: function totalSupply() view returns(uint256)
func (basisVault *BasisVault) UnpackTotalSupply(data []byte) (*big.Int, error) {
	out, err := basisVault.abi.Unpack("totalSupply", data)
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
func (basisVault *BasisVault) PackTransfer(to common.Address, value *big.Int) []byte {
	enc, err := basisVault.abi.Pack("transfer", to, value)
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
func (basisVault *BasisVault) TryPackTransfer(to common.Address, value *big.Int) ([]byte, error) {
	return basisVault.abi.Pack("transfer", to, value)
}

// UnpackTransfer is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xa9059cbb.
//
// Solidity: function transfer(address to, uint256 value) returns(bool)
func (basisVault *BasisVault) UnpackTransfer(data []byte) (bool, error) {
	out, err := basisVault.abi.Unpack("transfer", data)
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
func (basisVault *BasisVault) PackTransferFrom(from common.Address, to common.Address, value *big.Int) []byte {
	enc, err := basisVault.abi.Pack("transferFrom", from, to, value)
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
func (basisVault *BasisVault) TryPackTransferFrom(from common.Address, to common.Address, value *big.Int) ([]byte, error) {
	return basisVault.abi.Pack("transferFrom", from, to, value)
}

// UnpackTransferFrom is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x23b872dd.
//
// Solidity: function transferFrom(address from, address to, uint256 value) returns(bool)
func (basisVault *BasisVault) UnpackTransferFrom(data []byte) (bool, error) {
	out, err := basisVault.abi.Unpack("transferFrom", data)
	if err != nil {
		return *new(bool), err
	}
	out0 := *abi.ConvertType(out[0], new(bool)).(*bool)
	return out0, nil
}

// PackTransferOwnership is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xf2fde38b.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function transferOwnership(address newOwner) returns()
func (basisVault *BasisVault) PackTransferOwnership(newOwner common.Address) []byte {
	enc, err := basisVault.abi.Pack("transferOwnership", newOwner)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackTransferOwnership is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xf2fde38b.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function transferOwnership(address newOwner) returns()
func (basisVault *BasisVault) TryPackTransferOwnership(newOwner common.Address) ([]byte, error) {
	return basisVault.abi.Pack("transferOwnership", newOwner)
}

// PackUnpause is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x3f4ba83a.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function unpause() returns()
func (basisVault *BasisVault) PackUnpause() []byte {
	enc, err := basisVault.abi.Pack("unpause")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackUnpause is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x3f4ba83a.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function unpause() returns()
func (basisVault *BasisVault) TryPackUnpause() ([]byte, error) {
	return basisVault.abi.Pack("unpause")
}

// PackWithdraw is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xb460af94.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function withdraw(uint256 assets, address receiver, address holder) returns(uint256)
func (basisVault *BasisVault) PackWithdraw(assets *big.Int, receiver common.Address, holder common.Address) []byte {
	enc, err := basisVault.abi.Pack("withdraw", assets, receiver, holder)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackWithdraw is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xb460af94.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function withdraw(uint256 assets, address receiver, address holder) returns(uint256)
func (basisVault *BasisVault) TryPackWithdraw(assets *big.Int, receiver common.Address, holder common.Address) ([]byte, error) {
	return basisVault.abi.Pack("withdraw", assets, receiver, holder)
}

// UnpackWithdraw is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xb460af94.
//
// Solidity: function withdraw(uint256 assets, address receiver, address holder) returns(uint256)
func (basisVault *BasisVault) UnpackWithdraw(data []byte) (*big.Int, error) {
	out, err := basisVault.abi.Unpack("withdraw", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// BasisVaultApproval represents a Approval event raised by the BasisVault contract.
type BasisVaultApproval struct {
	Owner   common.Address
	Spender common.Address
	Value   *big.Int
	Raw     *types.Log // Blockchain specific contextual infos
}

const BasisVaultApprovalEventName = "Approval"

// ContractEventName returns the user-defined event name.
func (BasisVaultApproval) ContractEventName() string {
	return BasisVaultApprovalEventName
}

// UnpackApprovalEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Approval(address indexed owner, address indexed spender, uint256 value)
func (basisVault *BasisVault) UnpackApprovalEvent(log *types.Log) (*BasisVaultApproval, error) {
	event := "Approval"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != basisVault.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(BasisVaultApproval)
	if len(log.Data) > 0 {
		if err := basisVault.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range basisVault.abi.Events[event].Inputs {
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

// BasisVaultClaimed represents a Claimed event raised by the BasisVault contract.
type BasisVaultClaimed struct {
	Holder   common.Address
	Receiver common.Address
	Assets   *big.Int
	Raw      *types.Log // Blockchain specific contextual infos
}

const BasisVaultClaimedEventName = "Claimed"

// ContractEventName returns the user-defined event name.
func (BasisVaultClaimed) ContractEventName() string {
	return BasisVaultClaimedEventName
}

// UnpackClaimedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Claimed(address indexed holder, address indexed receiver, uint256 assets)
func (basisVault *BasisVault) UnpackClaimedEvent(log *types.Log) (*BasisVaultClaimed, error) {
	event := "Claimed"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != basisVault.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(BasisVaultClaimed)
	if len(log.Data) > 0 {
		if err := basisVault.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range basisVault.abi.Events[event].Inputs {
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

// BasisVaultDeposit represents a Deposit event raised by the BasisVault contract.
type BasisVaultDeposit struct {
	Sender common.Address
	Owner  common.Address
	Assets *big.Int
	Shares *big.Int
	Raw    *types.Log // Blockchain specific contextual infos
}

const BasisVaultDepositEventName = "Deposit"

// ContractEventName returns the user-defined event name.
func (BasisVaultDeposit) ContractEventName() string {
	return BasisVaultDepositEventName
}

// UnpackDepositEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Deposit(address indexed sender, address indexed owner, uint256 assets, uint256 shares)
func (basisVault *BasisVault) UnpackDepositEvent(log *types.Log) (*BasisVaultDeposit, error) {
	event := "Deposit"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != basisVault.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(BasisVaultDeposit)
	if len(log.Data) > 0 {
		if err := basisVault.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range basisVault.abi.Events[event].Inputs {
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

// BasisVaultFulfilled represents a Fulfilled event raised by the BasisVault contract.
type BasisVaultFulfilled struct {
	Shares *big.Int
	Assets *big.Int
	Raw    *types.Log // Blockchain specific contextual infos
}

const BasisVaultFulfilledEventName = "Fulfilled"

// ContractEventName returns the user-defined event name.
func (BasisVaultFulfilled) ContractEventName() string {
	return BasisVaultFulfilledEventName
}

// UnpackFulfilledEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Fulfilled(uint256 shares, uint256 assets)
func (basisVault *BasisVault) UnpackFulfilledEvent(log *types.Log) (*BasisVaultFulfilled, error) {
	event := "Fulfilled"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != basisVault.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(BasisVaultFulfilled)
	if len(log.Data) > 0 {
		if err := basisVault.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range basisVault.abi.Events[event].Inputs {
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

// BasisVaultGuardianSet represents a GuardianSet event raised by the BasisVault contract.
type BasisVaultGuardianSet struct {
	Guardian common.Address
	Raw      *types.Log // Blockchain specific contextual infos
}

const BasisVaultGuardianSetEventName = "GuardianSet"

// ContractEventName returns the user-defined event name.
func (BasisVaultGuardianSet) ContractEventName() string {
	return BasisVaultGuardianSetEventName
}

// UnpackGuardianSetEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event GuardianSet(address indexed guardian)
func (basisVault *BasisVault) UnpackGuardianSetEvent(log *types.Log) (*BasisVaultGuardianSet, error) {
	event := "GuardianSet"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != basisVault.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(BasisVaultGuardianSet)
	if len(log.Data) > 0 {
		if err := basisVault.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range basisVault.abi.Events[event].Inputs {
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

// BasisVaultKeeperSet represents a KeeperSet event raised by the BasisVault contract.
type BasisVaultKeeperSet struct {
	Keeper common.Address
	Raw    *types.Log // Blockchain specific contextual infos
}

const BasisVaultKeeperSetEventName = "KeeperSet"

// ContractEventName returns the user-defined event name.
func (BasisVaultKeeperSet) ContractEventName() string {
	return BasisVaultKeeperSetEventName
}

// UnpackKeeperSetEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event KeeperSet(address indexed keeper)
func (basisVault *BasisVault) UnpackKeeperSetEvent(log *types.Log) (*BasisVaultKeeperSet, error) {
	event := "KeeperSet"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != basisVault.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(BasisVaultKeeperSet)
	if len(log.Data) > 0 {
		if err := basisVault.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range basisVault.abi.Events[event].Inputs {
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

// BasisVaultLimitsSet represents a LimitsSet event raised by the BasisVault contract.
type BasisVaultLimitsSet struct {
	Limits Limits
	Raw    *types.Log // Blockchain specific contextual infos
}

const BasisVaultLimitsSetEventName = "LimitsSet"

// ContractEventName returns the user-defined event name.
func (BasisVaultLimitsSet) ContractEventName() string {
	return BasisVaultLimitsSetEventName
}

// UnpackLimitsSetEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event LimitsSet((uint64,uint64,uint32,uint32,uint32,uint32,uint32,uint32,uint32,uint32,uint32,uint32,uint32,uint32) limits)
func (basisVault *BasisVault) UnpackLimitsSetEvent(log *types.Log) (*BasisVaultLimitsSet, error) {
	event := "LimitsSet"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != basisVault.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(BasisVaultLimitsSet)
	if len(log.Data) > 0 {
		if err := basisVault.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range basisVault.abi.Events[event].Inputs {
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

// BasisVaultMarginSent represents a MarginSent event raised by the BasisVault contract.
type BasisVaultMarginSent struct {
	Route  uint8
	Amount *big.Int
	Raw    *types.Log // Blockchain specific contextual infos
}

const BasisVaultMarginSentEventName = "MarginSent"

// ContractEventName returns the user-defined event name.
func (BasisVaultMarginSent) ContractEventName() string {
	return BasisVaultMarginSentEventName
}

// UnpackMarginSentEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event MarginSent(uint8 indexed route, uint256 amount)
func (basisVault *BasisVault) UnpackMarginSentEvent(log *types.Log) (*BasisVaultMarginSent, error) {
	event := "MarginSent"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != basisVault.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(BasisVaultMarginSent)
	if len(log.Data) > 0 {
		if err := basisVault.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range basisVault.abi.Events[event].Inputs {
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

// BasisVaultOwnershipTransferStarted represents a OwnershipTransferStarted event raised by the BasisVault contract.
type BasisVaultOwnershipTransferStarted struct {
	PreviousOwner common.Address
	NewOwner      common.Address
	Raw           *types.Log // Blockchain specific contextual infos
}

const BasisVaultOwnershipTransferStartedEventName = "OwnershipTransferStarted"

// ContractEventName returns the user-defined event name.
func (BasisVaultOwnershipTransferStarted) ContractEventName() string {
	return BasisVaultOwnershipTransferStartedEventName
}

// UnpackOwnershipTransferStartedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event OwnershipTransferStarted(address indexed previousOwner, address indexed newOwner)
func (basisVault *BasisVault) UnpackOwnershipTransferStartedEvent(log *types.Log) (*BasisVaultOwnershipTransferStarted, error) {
	event := "OwnershipTransferStarted"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != basisVault.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(BasisVaultOwnershipTransferStarted)
	if len(log.Data) > 0 {
		if err := basisVault.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range basisVault.abi.Events[event].Inputs {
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

// BasisVaultOwnershipTransferred represents a OwnershipTransferred event raised by the BasisVault contract.
type BasisVaultOwnershipTransferred struct {
	PreviousOwner common.Address
	NewOwner      common.Address
	Raw           *types.Log // Blockchain specific contextual infos
}

const BasisVaultOwnershipTransferredEventName = "OwnershipTransferred"

// ContractEventName returns the user-defined event name.
func (BasisVaultOwnershipTransferred) ContractEventName() string {
	return BasisVaultOwnershipTransferredEventName
}

// UnpackOwnershipTransferredEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event OwnershipTransferred(address indexed previousOwner, address indexed newOwner)
func (basisVault *BasisVault) UnpackOwnershipTransferredEvent(log *types.Log) (*BasisVaultOwnershipTransferred, error) {
	event := "OwnershipTransferred"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != basisVault.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(BasisVaultOwnershipTransferred)
	if len(log.Data) > 0 {
		if err := basisVault.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range basisVault.abi.Events[event].Inputs {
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

// BasisVaultPauseSet represents a PauseSet event raised by the BasisVault contract.
type BasisVaultPauseSet struct {
	By     common.Address
	Paused bool
	Raw    *types.Log // Blockchain specific contextual infos
}

const BasisVaultPauseSetEventName = "PauseSet"

// ContractEventName returns the user-defined event name.
func (BasisVaultPauseSet) ContractEventName() string {
	return BasisVaultPauseSetEventName
}

// UnpackPauseSetEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event PauseSet(address indexed by, bool paused)
func (basisVault *BasisVault) UnpackPauseSetEvent(log *types.Log) (*BasisVaultPauseSet, error) {
	event := "PauseSet"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != basisVault.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(BasisVaultPauseSet)
	if len(log.Data) > 0 {
		if err := basisVault.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range basisVault.abi.Events[event].Inputs {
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

// BasisVaultRecoveryBegun represents a RecoveryBegun event raised by the BasisVault contract.
type BasisVaultRecoveryBegun struct {
	Raw *types.Log // Blockchain specific contextual infos
}

const BasisVaultRecoveryBegunEventName = "RecoveryBegun"

// ContractEventName returns the user-defined event name.
func (BasisVaultRecoveryBegun) ContractEventName() string {
	return BasisVaultRecoveryBegunEventName
}

// UnpackRecoveryBegunEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event RecoveryBegun()
func (basisVault *BasisVault) UnpackRecoveryBegunEvent(log *types.Log) (*BasisVaultRecoveryBegun, error) {
	event := "RecoveryBegun"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != basisVault.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(BasisVaultRecoveryBegun)
	if len(log.Data) > 0 {
		if err := basisVault.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range basisVault.abi.Events[event].Inputs {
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

// BasisVaultRedemptionRequested represents a RedemptionRequested event raised by the BasisVault contract.
type BasisVaultRedemptionRequested struct {
	Holder common.Address
	Shares *big.Int
	Raw    *types.Log // Blockchain specific contextual infos
}

const BasisVaultRedemptionRequestedEventName = "RedemptionRequested"

// ContractEventName returns the user-defined event name.
func (BasisVaultRedemptionRequested) ContractEventName() string {
	return BasisVaultRedemptionRequestedEventName
}

// UnpackRedemptionRequestedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event RedemptionRequested(address indexed holder, uint256 shares)
func (basisVault *BasisVault) UnpackRedemptionRequestedEvent(log *types.Log) (*BasisVaultRedemptionRequested, error) {
	event := "RedemptionRequested"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != basisVault.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(BasisVaultRedemptionRequested)
	if len(log.Data) > 0 {
		if err := basisVault.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range basisVault.abi.Events[event].Inputs {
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

// BasisVaultReportAccepted represents a ReportAccepted event raised by the BasisVault contract.
type BasisVaultReportAccepted struct {
	SharePrice *big.Int
	Raw        *types.Log // Blockchain specific contextual infos
}

const BasisVaultReportAcceptedEventName = "ReportAccepted"

// ContractEventName returns the user-defined event name.
func (BasisVaultReportAccepted) ContractEventName() string {
	return BasisVaultReportAcceptedEventName
}

// UnpackReportAcceptedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event ReportAccepted(uint256 sharePrice)
func (basisVault *BasisVault) UnpackReportAcceptedEvent(log *types.Log) (*BasisVaultReportAccepted, error) {
	event := "ReportAccepted"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != basisVault.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(BasisVaultReportAccepted)
	if len(log.Data) > 0 {
		if err := basisVault.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range basisVault.abi.Events[event].Inputs {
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

// BasisVaultReported represents a Reported event raised by the BasisVault contract.
type BasisVaultReported struct {
	Report      Report
	TotalAssets *big.Int
	UnderReview bool
	Raw         *types.Log // Blockchain specific contextual infos
}

const BasisVaultReportedEventName = "Reported"

// ContractEventName returns the user-defined event name.
func (BasisVaultReported) ContractEventName() string {
	return BasisVaultReportedEventName
}

// UnpackReportedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Reported((uint256,uint256,uint256,uint256,uint256,uint256,uint256,uint256,uint256,uint256) report, uint256 totalAssets, bool underReview)
func (basisVault *BasisVault) UnpackReportedEvent(log *types.Log) (*BasisVaultReported, error) {
	event := "Reported"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != basisVault.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(BasisVaultReported)
	if len(log.Data) > 0 {
		if err := basisVault.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range basisVault.abi.Events[event].Inputs {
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

// BasisVaultRouterSet represents a RouterSet event raised by the BasisVault contract.
type BasisVaultRouterSet struct {
	Router  common.Address
	Allowed bool
	Raw     *types.Log // Blockchain specific contextual infos
}

const BasisVaultRouterSetEventName = "RouterSet"

// ContractEventName returns the user-defined event name.
func (BasisVaultRouterSet) ContractEventName() string {
	return BasisVaultRouterSetEventName
}

// UnpackRouterSetEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event RouterSet(address indexed router, bool allowed)
func (basisVault *BasisVault) UnpackRouterSetEvent(log *types.Log) (*BasisVaultRouterSet, error) {
	event := "RouterSet"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != basisVault.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(BasisVaultRouterSet)
	if len(log.Data) > 0 {
		if err := basisVault.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range basisVault.abi.Events[event].Inputs {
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

// BasisVaultSwapped represents a Swapped event raised by the BasisVault contract.
type BasisVaultSwapped struct {
	Router   common.Address
	BuySpot  bool
	Paid     *big.Int
	Received *big.Int
	Raw      *types.Log // Blockchain specific contextual infos
}

const BasisVaultSwappedEventName = "Swapped"

// ContractEventName returns the user-defined event name.
func (BasisVaultSwapped) ContractEventName() string {
	return BasisVaultSwappedEventName
}

// UnpackSwappedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Swapped(address indexed router, bool buySpot, uint256 paid, uint256 received)
func (basisVault *BasisVault) UnpackSwappedEvent(log *types.Log) (*BasisVaultSwapped, error) {
	event := "Swapped"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != basisVault.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(BasisVaultSwapped)
	if len(log.Data) > 0 {
		if err := basisVault.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range basisVault.abi.Events[event].Inputs {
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

// BasisVaultTransfer represents a Transfer event raised by the BasisVault contract.
type BasisVaultTransfer struct {
	From  common.Address
	To    common.Address
	Value *big.Int
	Raw   *types.Log // Blockchain specific contextual infos
}

const BasisVaultTransferEventName = "Transfer"

// ContractEventName returns the user-defined event name.
func (BasisVaultTransfer) ContractEventName() string {
	return BasisVaultTransferEventName
}

// UnpackTransferEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Transfer(address indexed from, address indexed to, uint256 value)
func (basisVault *BasisVault) UnpackTransferEvent(log *types.Log) (*BasisVaultTransfer, error) {
	event := "Transfer"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != basisVault.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(BasisVaultTransfer)
	if len(log.Data) > 0 {
		if err := basisVault.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range basisVault.abi.Events[event].Inputs {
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

// BasisVaultWithdraw represents a Withdraw event raised by the BasisVault contract.
type BasisVaultWithdraw struct {
	Sender   common.Address
	Receiver common.Address
	Owner    common.Address
	Assets   *big.Int
	Shares   *big.Int
	Raw      *types.Log // Blockchain specific contextual infos
}

const BasisVaultWithdrawEventName = "Withdraw"

// ContractEventName returns the user-defined event name.
func (BasisVaultWithdraw) ContractEventName() string {
	return BasisVaultWithdrawEventName
}

// UnpackWithdrawEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Withdraw(address indexed sender, address indexed receiver, address indexed owner, uint256 assets, uint256 shares)
func (basisVault *BasisVault) UnpackWithdrawEvent(log *types.Log) (*BasisVaultWithdraw, error) {
	event := "Withdraw"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != basisVault.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(BasisVaultWithdraw)
	if len(log.Data) > 0 {
		if err := basisVault.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range basisVault.abi.Events[event].Inputs {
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
func (basisVault *BasisVault) UnpackError(raw []byte) (any, error) {
	if bytes.Equal(raw[:4], basisVault.abi.Errors["BadLimits"].ID.Bytes()[:4]) {
		return basisVault.UnpackBadLimitsError(raw[4:])
	}
	if bytes.Equal(raw[:4], basisVault.abi.Errors["BadReport"].ID.Bytes()[:4]) {
		return basisVault.UnpackBadReportError(raw[4:])
	}
	if bytes.Equal(raw[:4], basisVault.abi.Errors["BadRouter"].ID.Bytes()[:4]) {
		return basisVault.UnpackBadRouterError(raw[4:])
	}
	if bytes.Equal(raw[:4], basisVault.abi.Errors["BadTerms"].ID.Bytes()[:4]) {
		return basisVault.UnpackBadTermsError(raw[4:])
	}
	if bytes.Equal(raw[:4], basisVault.abi.Errors["BelowMinimum"].ID.Bytes()[:4]) {
		return basisVault.UnpackBelowMinimumError(raw[4:])
	}
	if bytes.Equal(raw[:4], basisVault.abi.Errors["BelowOracleFloor"].ID.Bytes()[:4]) {
		return basisVault.UnpackBelowOracleFloorError(raw[4:])
	}
	if bytes.Equal(raw[:4], basisVault.abi.Errors["CctpUnavailable"].ID.Bytes()[:4]) {
		return basisVault.UnpackCctpUnavailableError(raw[4:])
	}
	if bytes.Equal(raw[:4], basisVault.abi.Errors["Closed"].ID.Bytes()[:4]) {
		return basisVault.UnpackClosedError(raw[4:])
	}
	if bytes.Equal(raw[:4], basisVault.abi.Errors["CountExceedsArrivals"].ID.Bytes()[:4]) {
		return basisVault.UnpackCountExceedsArrivalsError(raw[4:])
	}
	if bytes.Equal(raw[:4], basisVault.abi.Errors["DailyBudgetSpent"].ID.Bytes()[:4]) {
		return basisVault.UnpackDailyBudgetSpentError(raw[4:])
	}
	if bytes.Equal(raw[:4], basisVault.abi.Errors["ERC20InsufficientAllowance"].ID.Bytes()[:4]) {
		return basisVault.UnpackERC20InsufficientAllowanceError(raw[4:])
	}
	if bytes.Equal(raw[:4], basisVault.abi.Errors["ERC20InsufficientBalance"].ID.Bytes()[:4]) {
		return basisVault.UnpackERC20InsufficientBalanceError(raw[4:])
	}
	if bytes.Equal(raw[:4], basisVault.abi.Errors["ERC20InvalidApprover"].ID.Bytes()[:4]) {
		return basisVault.UnpackERC20InvalidApproverError(raw[4:])
	}
	if bytes.Equal(raw[:4], basisVault.abi.Errors["ERC20InvalidReceiver"].ID.Bytes()[:4]) {
		return basisVault.UnpackERC20InvalidReceiverError(raw[4:])
	}
	if bytes.Equal(raw[:4], basisVault.abi.Errors["ERC20InvalidSender"].ID.Bytes()[:4]) {
		return basisVault.UnpackERC20InvalidSenderError(raw[4:])
	}
	if bytes.Equal(raw[:4], basisVault.abi.Errors["ERC20InvalidSpender"].ID.Bytes()[:4]) {
		return basisVault.UnpackERC20InvalidSpenderError(raw[4:])
	}
	if bytes.Equal(raw[:4], basisVault.abi.Errors["ERC4626ExceededMaxDeposit"].ID.Bytes()[:4]) {
		return basisVault.UnpackERC4626ExceededMaxDepositError(raw[4:])
	}
	if bytes.Equal(raw[:4], basisVault.abi.Errors["ERC4626ExceededMaxMint"].ID.Bytes()[:4]) {
		return basisVault.UnpackERC4626ExceededMaxMintError(raw[4:])
	}
	if bytes.Equal(raw[:4], basisVault.abi.Errors["ERC4626ExceededMaxRedeem"].ID.Bytes()[:4]) {
		return basisVault.UnpackERC4626ExceededMaxRedeemError(raw[4:])
	}
	if bytes.Equal(raw[:4], basisVault.abi.Errors["ERC4626ExceededMaxWithdraw"].ID.Bytes()[:4]) {
		return basisVault.UnpackERC4626ExceededMaxWithdrawError(raw[4:])
	}
	if bytes.Equal(raw[:4], basisVault.abi.Errors["Expired"].ID.Bytes()[:4]) {
		return basisVault.UnpackExpiredError(raw[4:])
	}
	if bytes.Equal(raw[:4], basisVault.abi.Errors["KeeperStillReporting"].ID.Bytes()[:4]) {
		return basisVault.UnpackKeeperStillReportingError(raw[4:])
	}
	if bytes.Equal(raw[:4], basisVault.abi.Errors["MarginCapExceeded"].ID.Bytes()[:4]) {
		return basisVault.UnpackMarginCapExceededError(raw[4:])
	}
	if bytes.Equal(raw[:4], basisVault.abi.Errors["MarginTooSmall"].ID.Bytes()[:4]) {
		return basisVault.UnpackMarginTooSmallError(raw[4:])
	}
	if bytes.Equal(raw[:4], basisVault.abi.Errors["NotEnough"].ID.Bytes()[:4]) {
		return basisVault.UnpackNotEnoughError(raw[4:])
	}
	if bytes.Equal(raw[:4], basisVault.abi.Errors["NotGuardian"].ID.Bytes()[:4]) {
		return basisVault.UnpackNotGuardianError(raw[4:])
	}
	if bytes.Equal(raw[:4], basisVault.abi.Errors["NotKeeper"].ID.Bytes()[:4]) {
		return basisVault.UnpackNotKeeperError(raw[4:])
	}
	if bytes.Equal(raw[:4], basisVault.abi.Errors["NotUnderReview"].ID.Bytes()[:4]) {
		return basisVault.UnpackNotUnderReviewError(raw[4:])
	}
	if bytes.Equal(raw[:4], basisVault.abi.Errors["NothingToClaim"].ID.Bytes()[:4]) {
		return basisVault.UnpackNothingToClaimError(raw[4:])
	}
	if bytes.Equal(raw[:4], basisVault.abi.Errors["NothingToFulfil"].ID.Bytes()[:4]) {
		return basisVault.UnpackNothingToFulfilError(raw[4:])
	}
	if bytes.Equal(raw[:4], basisVault.abi.Errors["OwnableInvalidOwner"].ID.Bytes()[:4]) {
		return basisVault.UnpackOwnableInvalidOwnerError(raw[4:])
	}
	if bytes.Equal(raw[:4], basisVault.abi.Errors["OwnableUnauthorizedAccount"].ID.Bytes()[:4]) {
		return basisVault.UnpackOwnableUnauthorizedAccountError(raw[4:])
	}
	if bytes.Equal(raw[:4], basisVault.abi.Errors["OwnerRequired"].ID.Bytes()[:4]) {
		return basisVault.UnpackOwnerRequiredError(raw[4:])
	}
	if bytes.Equal(raw[:4], basisVault.abi.Errors["Recovering"].ID.Bytes()[:4]) {
		return basisVault.UnpackRecoveringError(raw[4:])
	}
	if bytes.Equal(raw[:4], basisVault.abi.Errors["ReentrancyGuardReentrantCall"].ID.Bytes()[:4]) {
		return basisVault.UnpackReentrancyGuardReentrantCallError(raw[4:])
	}
	if bytes.Equal(raw[:4], basisVault.abi.Errors["RouterFailed"].ID.Bytes()[:4]) {
		return basisVault.UnpackRouterFailedError(raw[4:])
	}
	if bytes.Equal(raw[:4], basisVault.abi.Errors["RouterNotAllowed"].ID.Bytes()[:4]) {
		return basisVault.UnpackRouterNotAllowedError(raw[4:])
	}
	if bytes.Equal(raw[:4], basisVault.abi.Errors["RouterOverdrew"].ID.Bytes()[:4]) {
		return basisVault.UnpackRouterOverdrewError(raw[4:])
	}
	if bytes.Equal(raw[:4], basisVault.abi.Errors["SafeCastOverflowedUintDowncast"].ID.Bytes()[:4]) {
		return basisVault.UnpackSafeCastOverflowedUintDowncastError(raw[4:])
	}
	if bytes.Equal(raw[:4], basisVault.abi.Errors["SafeERC20FailedOperation"].ID.Bytes()[:4]) {
		return basisVault.UnpackSafeERC20FailedOperationError(raw[4:])
	}
	if bytes.Equal(raw[:4], basisVault.abi.Errors["SharePriceMoved"].ID.Bytes()[:4]) {
		return basisVault.UnpackSharePriceMovedError(raw[4:])
	}
	if bytes.Equal(raw[:4], basisVault.abi.Errors["TooManyRequests"].ID.Bytes()[:4]) {
		return basisVault.UnpackTooManyRequestsError(raw[4:])
	}
	if bytes.Equal(raw[:4], basisVault.abi.Errors["TransferFeeTooHigh"].ID.Bytes()[:4]) {
		return basisVault.UnpackTransferFeeTooHighError(raw[4:])
	}
	if bytes.Equal(raw[:4], basisVault.abi.Errors["ZeroAmount"].ID.Bytes()[:4]) {
		return basisVault.UnpackZeroAmountError(raw[4:])
	}
	return nil, errors.New("Unknown error")
}

// BasisVaultBadLimits represents a BadLimits error raised by the BasisVault contract.
type BasisVaultBadLimits struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error BadLimits()
func BasisVaultBadLimitsErrorID() common.Hash {
	return common.HexToHash("0x2111a9e08dcbbbb4f21bcdfacd087f1415490c5a9d4b31348c5e6303a35ba5ca")
}

// UnpackBadLimitsError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error BadLimits()
func (basisVault *BasisVault) UnpackBadLimitsError(raw []byte) (*BasisVaultBadLimits, error) {
	out := new(BasisVaultBadLimits)
	if err := basisVault.abi.UnpackIntoInterface(out, "BadLimits", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// BasisVaultBadReport represents a BadReport error raised by the BasisVault contract.
type BasisVaultBadReport struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error BadReport()
func BasisVaultBadReportErrorID() common.Hash {
	return common.HexToHash("0x8433a266998c506eea17089ba1d5101fb36b0fff380ac225b335c929c78d233b")
}

// UnpackBadReportError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error BadReport()
func (basisVault *BasisVault) UnpackBadReportError(raw []byte) (*BasisVaultBadReport, error) {
	out := new(BasisVaultBadReport)
	if err := basisVault.abi.UnpackIntoInterface(out, "BadReport", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// BasisVaultBadRouter represents a BadRouter error raised by the BasisVault contract.
type BasisVaultBadRouter struct {
	Router common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error BadRouter(address router)
func BasisVaultBadRouterErrorID() common.Hash {
	return common.HexToHash("0xf77b6f8f4bc4c6e52fc9471ec261ff0cd94c09893df77e367d1e0e7155b835b3")
}

// UnpackBadRouterError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error BadRouter(address router)
func (basisVault *BasisVault) UnpackBadRouterError(raw []byte) (*BasisVaultBadRouter, error) {
	out := new(BasisVaultBadRouter)
	if err := basisVault.abi.UnpackIntoInterface(out, "BadRouter", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// BasisVaultBadTerms represents a BadTerms error raised by the BasisVault contract.
type BasisVaultBadTerms struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error BadTerms()
func BasisVaultBadTermsErrorID() common.Hash {
	return common.HexToHash("0x8dc599212cab654299a2bf31d0baab479b0ef032e5276a7206a05bbb2910ec06")
}

// UnpackBadTermsError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error BadTerms()
func (basisVault *BasisVault) UnpackBadTermsError(raw []byte) (*BasisVaultBadTerms, error) {
	out := new(BasisVaultBadTerms)
	if err := basisVault.abi.UnpackIntoInterface(out, "BadTerms", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// BasisVaultBelowMinimum represents a BelowMinimum error raised by the BasisVault contract.
type BasisVaultBelowMinimum struct {
	Received *big.Int
	MinOut   *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error BelowMinimum(uint256 received, uint256 minOut)
func BasisVaultBelowMinimumErrorID() common.Hash {
	return common.HexToHash("0xbd49034f17bd8cd8171b39a2bec57ff9a2e5a06c580d5777f88b290bee56cf1a")
}

// UnpackBelowMinimumError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error BelowMinimum(uint256 received, uint256 minOut)
func (basisVault *BasisVault) UnpackBelowMinimumError(raw []byte) (*BasisVaultBelowMinimum, error) {
	out := new(BasisVaultBelowMinimum)
	if err := basisVault.abi.UnpackIntoInterface(out, "BelowMinimum", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// BasisVaultBelowOracleFloor represents a BelowOracleFloor error raised by the BasisVault contract.
type BasisVaultBelowOracleFloor struct {
	Loss    *big.Int
	Allowed *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error BelowOracleFloor(uint256 loss, uint256 allowed)
func BasisVaultBelowOracleFloorErrorID() common.Hash {
	return common.HexToHash("0xa7d37317cfafc1ed817e5ebe77c43ec60a3d7744d8b594ad407db56b56e46de0")
}

// UnpackBelowOracleFloorError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error BelowOracleFloor(uint256 loss, uint256 allowed)
func (basisVault *BasisVault) UnpackBelowOracleFloorError(raw []byte) (*BasisVaultBelowOracleFloor, error) {
	out := new(BasisVaultBelowOracleFloor)
	if err := basisVault.abi.UnpackIntoInterface(out, "BelowOracleFloor", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// BasisVaultCctpUnavailable represents a CctpUnavailable error raised by the BasisVault contract.
type BasisVaultCctpUnavailable struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error CctpUnavailable()
func BasisVaultCctpUnavailableErrorID() common.Hash {
	return common.HexToHash("0x8662ae3950a9f0b01861caf7c4cbf64b10510f8fcfe6002a4a56d1eebf51950a")
}

// UnpackCctpUnavailableError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error CctpUnavailable()
func (basisVault *BasisVault) UnpackCctpUnavailableError(raw []byte) (*BasisVaultCctpUnavailable, error) {
	out := new(BasisVaultCctpUnavailable)
	if err := basisVault.abi.UnpackIntoInterface(out, "CctpUnavailable", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// BasisVaultClosed represents a Closed error raised by the BasisVault contract.
type BasisVaultClosed struct {
	Reason uint8
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error Closed(uint8 reason)
func BasisVaultClosedErrorID() common.Hash {
	return common.HexToHash("0xe0449c44a78638ebb7df243f5f79ca5e160e2a1ad65fd2c39fcbfcb866aa23cc")
}

// UnpackClosedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error Closed(uint8 reason)
func (basisVault *BasisVault) UnpackClosedError(raw []byte) (*BasisVaultClosed, error) {
	out := new(BasisVaultClosed)
	if err := basisVault.abi.UnpackIntoInterface(out, "Closed", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// BasisVaultCountExceedsArrivals represents a CountExceedsArrivals error raised by the BasisVault contract.
type BasisVaultCountExceedsArrivals struct {
	UncountedCash *big.Int
	UncountedSpot *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error CountExceedsArrivals(uint256 uncountedCash, uint256 uncountedSpot)
func BasisVaultCountExceedsArrivalsErrorID() common.Hash {
	return common.HexToHash("0xe25b5686432fc17bf39872f7e670481d22c0e8a0fe773f80a6932b755f500778")
}

// UnpackCountExceedsArrivalsError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error CountExceedsArrivals(uint256 uncountedCash, uint256 uncountedSpot)
func (basisVault *BasisVault) UnpackCountExceedsArrivalsError(raw []byte) (*BasisVaultCountExceedsArrivals, error) {
	out := new(BasisVaultCountExceedsArrivals)
	if err := basisVault.abi.UnpackIntoInterface(out, "CountExceedsArrivals", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// BasisVaultDailyBudgetSpent represents a DailyBudgetSpent error raised by the BasisVault contract.
type BasisVaultDailyBudgetSpent struct {
	Loss *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error DailyBudgetSpent(uint256 loss)
func BasisVaultDailyBudgetSpentErrorID() common.Hash {
	return common.HexToHash("0x9bfa2abae0e5534f5000d2d3ea775d1aa9eaf84974ba29ad9b0c074298cd1750")
}

// UnpackDailyBudgetSpentError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error DailyBudgetSpent(uint256 loss)
func (basisVault *BasisVault) UnpackDailyBudgetSpentError(raw []byte) (*BasisVaultDailyBudgetSpent, error) {
	out := new(BasisVaultDailyBudgetSpent)
	if err := basisVault.abi.UnpackIntoInterface(out, "DailyBudgetSpent", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// BasisVaultERC20InsufficientAllowance represents a ERC20InsufficientAllowance error raised by the BasisVault contract.
type BasisVaultERC20InsufficientAllowance struct {
	Spender   common.Address
	Allowance *big.Int
	Needed    *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ERC20InsufficientAllowance(address spender, uint256 allowance, uint256 needed)
func BasisVaultERC20InsufficientAllowanceErrorID() common.Hash {
	return common.HexToHash("0xfb8f41b23e99d2101d86da76cdfa87dd51c82ed07d3cb62cbc473e469dbc75c3")
}

// UnpackERC20InsufficientAllowanceError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ERC20InsufficientAllowance(address spender, uint256 allowance, uint256 needed)
func (basisVault *BasisVault) UnpackERC20InsufficientAllowanceError(raw []byte) (*BasisVaultERC20InsufficientAllowance, error) {
	out := new(BasisVaultERC20InsufficientAllowance)
	if err := basisVault.abi.UnpackIntoInterface(out, "ERC20InsufficientAllowance", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// BasisVaultERC20InsufficientBalance represents a ERC20InsufficientBalance error raised by the BasisVault contract.
type BasisVaultERC20InsufficientBalance struct {
	Sender  common.Address
	Balance *big.Int
	Needed  *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ERC20InsufficientBalance(address sender, uint256 balance, uint256 needed)
func BasisVaultERC20InsufficientBalanceErrorID() common.Hash {
	return common.HexToHash("0xe450d38cd8d9f7d95077d567d60ed49c7254716e6ad08fc9872816c97e0ffec6")
}

// UnpackERC20InsufficientBalanceError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ERC20InsufficientBalance(address sender, uint256 balance, uint256 needed)
func (basisVault *BasisVault) UnpackERC20InsufficientBalanceError(raw []byte) (*BasisVaultERC20InsufficientBalance, error) {
	out := new(BasisVaultERC20InsufficientBalance)
	if err := basisVault.abi.UnpackIntoInterface(out, "ERC20InsufficientBalance", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// BasisVaultERC20InvalidApprover represents a ERC20InvalidApprover error raised by the BasisVault contract.
type BasisVaultERC20InvalidApprover struct {
	Approver common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ERC20InvalidApprover(address approver)
func BasisVaultERC20InvalidApproverErrorID() common.Hash {
	return common.HexToHash("0xe602df05cc75712490294c6c104ab7c17f4030363910a7a2626411c6d3118847")
}

// UnpackERC20InvalidApproverError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ERC20InvalidApprover(address approver)
func (basisVault *BasisVault) UnpackERC20InvalidApproverError(raw []byte) (*BasisVaultERC20InvalidApprover, error) {
	out := new(BasisVaultERC20InvalidApprover)
	if err := basisVault.abi.UnpackIntoInterface(out, "ERC20InvalidApprover", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// BasisVaultERC20InvalidReceiver represents a ERC20InvalidReceiver error raised by the BasisVault contract.
type BasisVaultERC20InvalidReceiver struct {
	Receiver common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ERC20InvalidReceiver(address receiver)
func BasisVaultERC20InvalidReceiverErrorID() common.Hash {
	return common.HexToHash("0xec442f055133b72f3b2f9f0bb351c406b178527de2040a7d1feb4e058771f613")
}

// UnpackERC20InvalidReceiverError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ERC20InvalidReceiver(address receiver)
func (basisVault *BasisVault) UnpackERC20InvalidReceiverError(raw []byte) (*BasisVaultERC20InvalidReceiver, error) {
	out := new(BasisVaultERC20InvalidReceiver)
	if err := basisVault.abi.UnpackIntoInterface(out, "ERC20InvalidReceiver", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// BasisVaultERC20InvalidSender represents a ERC20InvalidSender error raised by the BasisVault contract.
type BasisVaultERC20InvalidSender struct {
	Sender common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ERC20InvalidSender(address sender)
func BasisVaultERC20InvalidSenderErrorID() common.Hash {
	return common.HexToHash("0x96c6fd1edd0cd6ef7ff0ecc0facdf53148dc0048b57fe58af65755250a7a96bd")
}

// UnpackERC20InvalidSenderError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ERC20InvalidSender(address sender)
func (basisVault *BasisVault) UnpackERC20InvalidSenderError(raw []byte) (*BasisVaultERC20InvalidSender, error) {
	out := new(BasisVaultERC20InvalidSender)
	if err := basisVault.abi.UnpackIntoInterface(out, "ERC20InvalidSender", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// BasisVaultERC20InvalidSpender represents a ERC20InvalidSpender error raised by the BasisVault contract.
type BasisVaultERC20InvalidSpender struct {
	Spender common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ERC20InvalidSpender(address spender)
func BasisVaultERC20InvalidSpenderErrorID() common.Hash {
	return common.HexToHash("0x94280d62c347d8d9f4d59a76ea321452406db88df38e0c9da304f58b57b373a2")
}

// UnpackERC20InvalidSpenderError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ERC20InvalidSpender(address spender)
func (basisVault *BasisVault) UnpackERC20InvalidSpenderError(raw []byte) (*BasisVaultERC20InvalidSpender, error) {
	out := new(BasisVaultERC20InvalidSpender)
	if err := basisVault.abi.UnpackIntoInterface(out, "ERC20InvalidSpender", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// BasisVaultERC4626ExceededMaxDeposit represents a ERC4626ExceededMaxDeposit error raised by the BasisVault contract.
type BasisVaultERC4626ExceededMaxDeposit struct {
	Receiver common.Address
	Assets   *big.Int
	Max      *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ERC4626ExceededMaxDeposit(address receiver, uint256 assets, uint256 max)
func BasisVaultERC4626ExceededMaxDepositErrorID() common.Hash {
	return common.HexToHash("0x79012fb2819fcdc1de669c08773dbcd6bdc757862642f75fb1c584dadf259dfe")
}

// UnpackERC4626ExceededMaxDepositError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ERC4626ExceededMaxDeposit(address receiver, uint256 assets, uint256 max)
func (basisVault *BasisVault) UnpackERC4626ExceededMaxDepositError(raw []byte) (*BasisVaultERC4626ExceededMaxDeposit, error) {
	out := new(BasisVaultERC4626ExceededMaxDeposit)
	if err := basisVault.abi.UnpackIntoInterface(out, "ERC4626ExceededMaxDeposit", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// BasisVaultERC4626ExceededMaxMint represents a ERC4626ExceededMaxMint error raised by the BasisVault contract.
type BasisVaultERC4626ExceededMaxMint struct {
	Receiver common.Address
	Shares   *big.Int
	Max      *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ERC4626ExceededMaxMint(address receiver, uint256 shares, uint256 max)
func BasisVaultERC4626ExceededMaxMintErrorID() common.Hash {
	return common.HexToHash("0x284ff667dc615a39438518c22e8955b9470327d9de8a4d7e21c926b260d65176")
}

// UnpackERC4626ExceededMaxMintError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ERC4626ExceededMaxMint(address receiver, uint256 shares, uint256 max)
func (basisVault *BasisVault) UnpackERC4626ExceededMaxMintError(raw []byte) (*BasisVaultERC4626ExceededMaxMint, error) {
	out := new(BasisVaultERC4626ExceededMaxMint)
	if err := basisVault.abi.UnpackIntoInterface(out, "ERC4626ExceededMaxMint", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// BasisVaultERC4626ExceededMaxRedeem represents a ERC4626ExceededMaxRedeem error raised by the BasisVault contract.
type BasisVaultERC4626ExceededMaxRedeem struct {
	Owner  common.Address
	Shares *big.Int
	Max    *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ERC4626ExceededMaxRedeem(address owner, uint256 shares, uint256 max)
func BasisVaultERC4626ExceededMaxRedeemErrorID() common.Hash {
	return common.HexToHash("0xb94abeec0557d36b5f0bc8f115deec7b184dcbff94ac66d55e37c8f301e75269")
}

// UnpackERC4626ExceededMaxRedeemError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ERC4626ExceededMaxRedeem(address owner, uint256 shares, uint256 max)
func (basisVault *BasisVault) UnpackERC4626ExceededMaxRedeemError(raw []byte) (*BasisVaultERC4626ExceededMaxRedeem, error) {
	out := new(BasisVaultERC4626ExceededMaxRedeem)
	if err := basisVault.abi.UnpackIntoInterface(out, "ERC4626ExceededMaxRedeem", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// BasisVaultERC4626ExceededMaxWithdraw represents a ERC4626ExceededMaxWithdraw error raised by the BasisVault contract.
type BasisVaultERC4626ExceededMaxWithdraw struct {
	Owner  common.Address
	Assets *big.Int
	Max    *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ERC4626ExceededMaxWithdraw(address owner, uint256 assets, uint256 max)
func BasisVaultERC4626ExceededMaxWithdrawErrorID() common.Hash {
	return common.HexToHash("0xfe9cceec2bd1f9b68641914cc354eacaeb1cc2169f5ba0639930f241e87142f0")
}

// UnpackERC4626ExceededMaxWithdrawError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ERC4626ExceededMaxWithdraw(address owner, uint256 assets, uint256 max)
func (basisVault *BasisVault) UnpackERC4626ExceededMaxWithdrawError(raw []byte) (*BasisVaultERC4626ExceededMaxWithdraw, error) {
	out := new(BasisVaultERC4626ExceededMaxWithdraw)
	if err := basisVault.abi.UnpackIntoInterface(out, "ERC4626ExceededMaxWithdraw", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// BasisVaultExpired represents a Expired error raised by the BasisVault contract.
type BasisVaultExpired struct {
	Deadline *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error Expired(uint256 deadline)
func BasisVaultExpiredErrorID() common.Hash {
	return common.HexToHash("0xf80dbaea4785589e52984ca36a31de106adc77759539a5c7d92883bf49692fe9")
}

// UnpackExpiredError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error Expired(uint256 deadline)
func (basisVault *BasisVault) UnpackExpiredError(raw []byte) (*BasisVaultExpired, error) {
	out := new(BasisVaultExpired)
	if err := basisVault.abi.UnpackIntoInterface(out, "Expired", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// BasisVaultKeeperStillReporting represents a KeeperStillReporting error raised by the BasisVault contract.
type BasisVaultKeeperStillReporting struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error KeeperStillReporting()
func BasisVaultKeeperStillReportingErrorID() common.Hash {
	return common.HexToHash("0xfd500c1570b3c49e735255b77c9d0b401a1696d587388f251c3af0b0d8b2336c")
}

// UnpackKeeperStillReportingError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error KeeperStillReporting()
func (basisVault *BasisVault) UnpackKeeperStillReportingError(raw []byte) (*BasisVaultKeeperStillReporting, error) {
	out := new(BasisVaultKeeperStillReporting)
	if err := basisVault.abi.UnpackIntoInterface(out, "KeeperStillReporting", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// BasisVaultMarginCapExceeded represents a MarginCapExceeded error raised by the BasisVault contract.
type BasisVaultMarginCapExceeded struct {
	Amount *big.Int
	Room   *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error MarginCapExceeded(uint256 amount, uint256 room)
func BasisVaultMarginCapExceededErrorID() common.Hash {
	return common.HexToHash("0x5ec9e18c30c26790a0aacdedb68c71bd67ce0b23c96e4d9a807f90bb08a68c86")
}

// UnpackMarginCapExceededError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error MarginCapExceeded(uint256 amount, uint256 room)
func (basisVault *BasisVault) UnpackMarginCapExceededError(raw []byte) (*BasisVaultMarginCapExceeded, error) {
	out := new(BasisVaultMarginCapExceeded)
	if err := basisVault.abi.UnpackIntoInterface(out, "MarginCapExceeded", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// BasisVaultMarginTooSmall represents a MarginTooSmall error raised by the BasisVault contract.
type BasisVaultMarginTooSmall struct {
	Amount *big.Int
	Least  *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error MarginTooSmall(uint256 amount, uint256 least)
func BasisVaultMarginTooSmallErrorID() common.Hash {
	return common.HexToHash("0x51881e4cddf366f8607a75a6f99a758c739d537ce9b28973ba40dd24d0a3d0d6")
}

// UnpackMarginTooSmallError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error MarginTooSmall(uint256 amount, uint256 least)
func (basisVault *BasisVault) UnpackMarginTooSmallError(raw []byte) (*BasisVaultMarginTooSmall, error) {
	out := new(BasisVaultMarginTooSmall)
	if err := basisVault.abi.UnpackIntoInterface(out, "MarginTooSmall", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// BasisVaultNotEnough represents a NotEnough error raised by the BasisVault contract.
type BasisVaultNotEnough struct {
	Wanted    *big.Int
	Available *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotEnough(uint256 wanted, uint256 available)
func BasisVaultNotEnoughErrorID() common.Hash {
	return common.HexToHash("0x8b29af59ca4b1a6652b9d5f6e583e1e96dcb2a58a607e66728c3641c1581073f")
}

// UnpackNotEnoughError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotEnough(uint256 wanted, uint256 available)
func (basisVault *BasisVault) UnpackNotEnoughError(raw []byte) (*BasisVaultNotEnough, error) {
	out := new(BasisVaultNotEnough)
	if err := basisVault.abi.UnpackIntoInterface(out, "NotEnough", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// BasisVaultNotGuardian represents a NotGuardian error raised by the BasisVault contract.
type BasisVaultNotGuardian struct {
	Caller common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotGuardian(address caller)
func BasisVaultNotGuardianErrorID() common.Hash {
	return common.HexToHash("0xa252c151cd1ee155ad6a596fd962f839a8b963fd05f5e863eca095de2e0b08a4")
}

// UnpackNotGuardianError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotGuardian(address caller)
func (basisVault *BasisVault) UnpackNotGuardianError(raw []byte) (*BasisVaultNotGuardian, error) {
	out := new(BasisVaultNotGuardian)
	if err := basisVault.abi.UnpackIntoInterface(out, "NotGuardian", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// BasisVaultNotKeeper represents a NotKeeper error raised by the BasisVault contract.
type BasisVaultNotKeeper struct {
	Caller common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotKeeper(address caller)
func BasisVaultNotKeeperErrorID() common.Hash {
	return common.HexToHash("0xccf79b67be4db0b0fabcb5c1c5161ff892f8f47e29b3cb839fac684cf1193a00")
}

// UnpackNotKeeperError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotKeeper(address caller)
func (basisVault *BasisVault) UnpackNotKeeperError(raw []byte) (*BasisVaultNotKeeper, error) {
	out := new(BasisVaultNotKeeper)
	if err := basisVault.abi.UnpackIntoInterface(out, "NotKeeper", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// BasisVaultNotUnderReview represents a NotUnderReview error raised by the BasisVault contract.
type BasisVaultNotUnderReview struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotUnderReview()
func BasisVaultNotUnderReviewErrorID() common.Hash {
	return common.HexToHash("0xc0cc6369fab7210e98970f263556627f810653744dec11d3248a9114c3e362f9")
}

// UnpackNotUnderReviewError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotUnderReview()
func (basisVault *BasisVault) UnpackNotUnderReviewError(raw []byte) (*BasisVaultNotUnderReview, error) {
	out := new(BasisVaultNotUnderReview)
	if err := basisVault.abi.UnpackIntoInterface(out, "NotUnderReview", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// BasisVaultNothingToClaim represents a NothingToClaim error raised by the BasisVault contract.
type BasisVaultNothingToClaim struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NothingToClaim()
func BasisVaultNothingToClaimErrorID() common.Hash {
	return common.HexToHash("0x969bf7288f744225521096ebffff657851af77dd4c63700d76b8d1cf6481d1f1")
}

// UnpackNothingToClaimError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NothingToClaim()
func (basisVault *BasisVault) UnpackNothingToClaimError(raw []byte) (*BasisVaultNothingToClaim, error) {
	out := new(BasisVaultNothingToClaim)
	if err := basisVault.abi.UnpackIntoInterface(out, "NothingToClaim", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// BasisVaultNothingToFulfil represents a NothingToFulfil error raised by the BasisVault contract.
type BasisVaultNothingToFulfil struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NothingToFulfil()
func BasisVaultNothingToFulfilErrorID() common.Hash {
	return common.HexToHash("0x65b62d6553b4047a0cad78b8b431974b9142ac5d8e5913599def09428d745e94")
}

// UnpackNothingToFulfilError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NothingToFulfil()
func (basisVault *BasisVault) UnpackNothingToFulfilError(raw []byte) (*BasisVaultNothingToFulfil, error) {
	out := new(BasisVaultNothingToFulfil)
	if err := basisVault.abi.UnpackIntoInterface(out, "NothingToFulfil", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// BasisVaultOwnableInvalidOwner represents a OwnableInvalidOwner error raised by the BasisVault contract.
type BasisVaultOwnableInvalidOwner struct {
	Owner common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error OwnableInvalidOwner(address owner)
func BasisVaultOwnableInvalidOwnerErrorID() common.Hash {
	return common.HexToHash("0x1e4fbdf7f3ef8bcaa855599e3abf48b232380f183f08f6f813d9ffa5bd585188")
}

// UnpackOwnableInvalidOwnerError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error OwnableInvalidOwner(address owner)
func (basisVault *BasisVault) UnpackOwnableInvalidOwnerError(raw []byte) (*BasisVaultOwnableInvalidOwner, error) {
	out := new(BasisVaultOwnableInvalidOwner)
	if err := basisVault.abi.UnpackIntoInterface(out, "OwnableInvalidOwner", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// BasisVaultOwnableUnauthorizedAccount represents a OwnableUnauthorizedAccount error raised by the BasisVault contract.
type BasisVaultOwnableUnauthorizedAccount struct {
	Account common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error OwnableUnauthorizedAccount(address account)
func BasisVaultOwnableUnauthorizedAccountErrorID() common.Hash {
	return common.HexToHash("0x118cdaa7a341953d1887a2245fd6665d741c67c8c50581daa59e1d03373fa188")
}

// UnpackOwnableUnauthorizedAccountError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error OwnableUnauthorizedAccount(address account)
func (basisVault *BasisVault) UnpackOwnableUnauthorizedAccountError(raw []byte) (*BasisVaultOwnableUnauthorizedAccount, error) {
	out := new(BasisVaultOwnableUnauthorizedAccount)
	if err := basisVault.abi.UnpackIntoInterface(out, "OwnableUnauthorizedAccount", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// BasisVaultOwnerRequired represents a OwnerRequired error raised by the BasisVault contract.
type BasisVaultOwnerRequired struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error OwnerRequired()
func BasisVaultOwnerRequiredErrorID() common.Hash {
	return common.HexToHash("0x3c776be1520fa3f8e5a76e9b79a85d3ab5216bfba56a29566e6a0a5c410b22da")
}

// UnpackOwnerRequiredError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error OwnerRequired()
func (basisVault *BasisVault) UnpackOwnerRequiredError(raw []byte) (*BasisVaultOwnerRequired, error) {
	out := new(BasisVaultOwnerRequired)
	if err := basisVault.abi.UnpackIntoInterface(out, "OwnerRequired", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// BasisVaultRecovering represents a Recovering error raised by the BasisVault contract.
type BasisVaultRecovering struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error Recovering()
func BasisVaultRecoveringErrorID() common.Hash {
	return common.HexToHash("0xf2d7954e504903badfd64c90ce48022a28e0700c95d51cb59d5d3e5d61e5ac15")
}

// UnpackRecoveringError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error Recovering()
func (basisVault *BasisVault) UnpackRecoveringError(raw []byte) (*BasisVaultRecovering, error) {
	out := new(BasisVaultRecovering)
	if err := basisVault.abi.UnpackIntoInterface(out, "Recovering", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// BasisVaultReentrancyGuardReentrantCall represents a ReentrancyGuardReentrantCall error raised by the BasisVault contract.
type BasisVaultReentrancyGuardReentrantCall struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ReentrancyGuardReentrantCall()
func BasisVaultReentrancyGuardReentrantCallErrorID() common.Hash {
	return common.HexToHash("0x3ee5aeb571de7fc460830b4d0017439a1ca56fb0bc39062227ade4fe4a24c1ca")
}

// UnpackReentrancyGuardReentrantCallError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ReentrancyGuardReentrantCall()
func (basisVault *BasisVault) UnpackReentrancyGuardReentrantCallError(raw []byte) (*BasisVaultReentrancyGuardReentrantCall, error) {
	out := new(BasisVaultReentrancyGuardReentrantCall)
	if err := basisVault.abi.UnpackIntoInterface(out, "ReentrancyGuardReentrantCall", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// BasisVaultRouterFailed represents a RouterFailed error raised by the BasisVault contract.
type BasisVaultRouterFailed struct {
	Reason []byte
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error RouterFailed(bytes reason)
func BasisVaultRouterFailedErrorID() common.Hash {
	return common.HexToHash("0x731a13c8a0dcbb6048727914ec211fe83675847f593c69e362a31e55af58373d")
}

// UnpackRouterFailedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error RouterFailed(bytes reason)
func (basisVault *BasisVault) UnpackRouterFailedError(raw []byte) (*BasisVaultRouterFailed, error) {
	out := new(BasisVaultRouterFailed)
	if err := basisVault.abi.UnpackIntoInterface(out, "RouterFailed", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// BasisVaultRouterNotAllowed represents a RouterNotAllowed error raised by the BasisVault contract.
type BasisVaultRouterNotAllowed struct {
	Router common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error RouterNotAllowed(address router)
func BasisVaultRouterNotAllowedErrorID() common.Hash {
	return common.HexToHash("0xc665406fcc4830e03b920ae30ed332cc8a6fbe1a7cf7f74dda55e5abada05a53")
}

// UnpackRouterNotAllowedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error RouterNotAllowed(address router)
func (basisVault *BasisVault) UnpackRouterNotAllowedError(raw []byte) (*BasisVaultRouterNotAllowed, error) {
	out := new(BasisVaultRouterNotAllowed)
	if err := basisVault.abi.UnpackIntoInterface(out, "RouterNotAllowed", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// BasisVaultRouterOverdrew represents a RouterOverdrew error raised by the BasisVault contract.
type BasisVaultRouterOverdrew struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error RouterOverdrew()
func BasisVaultRouterOverdrewErrorID() common.Hash {
	return common.HexToHash("0x6962ea0444667a72f4ccca8c05b896401f4e0b78fcde91317895b19e2efd3231")
}

// UnpackRouterOverdrewError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error RouterOverdrew()
func (basisVault *BasisVault) UnpackRouterOverdrewError(raw []byte) (*BasisVaultRouterOverdrew, error) {
	out := new(BasisVaultRouterOverdrew)
	if err := basisVault.abi.UnpackIntoInterface(out, "RouterOverdrew", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// BasisVaultSafeCastOverflowedUintDowncast represents a SafeCastOverflowedUintDowncast error raised by the BasisVault contract.
type BasisVaultSafeCastOverflowedUintDowncast struct {
	Bits  uint8
	Value *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error SafeCastOverflowedUintDowncast(uint8 bits, uint256 value)
func BasisVaultSafeCastOverflowedUintDowncastErrorID() common.Hash {
	return common.HexToHash("0x6dfcc6503a32754ce7a89698e18201fc5294fd4aad43edefee786f88423b1a12")
}

// UnpackSafeCastOverflowedUintDowncastError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error SafeCastOverflowedUintDowncast(uint8 bits, uint256 value)
func (basisVault *BasisVault) UnpackSafeCastOverflowedUintDowncastError(raw []byte) (*BasisVaultSafeCastOverflowedUintDowncast, error) {
	out := new(BasisVaultSafeCastOverflowedUintDowncast)
	if err := basisVault.abi.UnpackIntoInterface(out, "SafeCastOverflowedUintDowncast", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// BasisVaultSafeERC20FailedOperation represents a SafeERC20FailedOperation error raised by the BasisVault contract.
type BasisVaultSafeERC20FailedOperation struct {
	Token common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error SafeERC20FailedOperation(address token)
func BasisVaultSafeERC20FailedOperationErrorID() common.Hash {
	return common.HexToHash("0x5274afe73c98b4749fc91ffae6b7b574e7842cb2144a159e9377a5f20b32edf9")
}

// UnpackSafeERC20FailedOperationError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error SafeERC20FailedOperation(address token)
func (basisVault *BasisVault) UnpackSafeERC20FailedOperationError(raw []byte) (*BasisVaultSafeERC20FailedOperation, error) {
	out := new(BasisVaultSafeERC20FailedOperation)
	if err := basisVault.abi.UnpackIntoInterface(out, "SafeERC20FailedOperation", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// BasisVaultSharePriceMoved represents a SharePriceMoved error raised by the BasisVault contract.
type BasisVaultSharePriceMoved struct {
	SharePrice *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error SharePriceMoved(uint256 sharePrice)
func BasisVaultSharePriceMovedErrorID() common.Hash {
	return common.HexToHash("0x5faa9541ea2c987cc655fb0c4a1fd30780f7e273cca760a6d96532548b9cc1f7")
}

// UnpackSharePriceMovedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error SharePriceMoved(uint256 sharePrice)
func (basisVault *BasisVault) UnpackSharePriceMovedError(raw []byte) (*BasisVaultSharePriceMoved, error) {
	out := new(BasisVaultSharePriceMoved)
	if err := basisVault.abi.UnpackIntoInterface(out, "SharePriceMoved", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// BasisVaultTooManyRequests represents a TooManyRequests error raised by the BasisVault contract.
type BasisVaultTooManyRequests struct {
	Most *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error TooManyRequests(uint256 most)
func BasisVaultTooManyRequestsErrorID() common.Hash {
	return common.HexToHash("0x2d88bcf242d374ee5456eba1be169156f5ea2498a7013932459c33e78d8429ed")
}

// UnpackTooManyRequestsError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error TooManyRequests(uint256 most)
func (basisVault *BasisVault) UnpackTooManyRequestsError(raw []byte) (*BasisVaultTooManyRequests, error) {
	out := new(BasisVaultTooManyRequests)
	if err := basisVault.abi.UnpackIntoInterface(out, "TooManyRequests", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// BasisVaultTransferFeeTooHigh represents a TransferFeeTooHigh error raised by the BasisVault contract.
type BasisVaultTransferFeeTooHigh struct {
	MaxFee *big.Int
	Limit  *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error TransferFeeTooHigh(uint256 maxFee, uint256 limit)
func BasisVaultTransferFeeTooHighErrorID() common.Hash {
	return common.HexToHash("0xdd08908c2efa287782c35b3de97658306cb58e1ea11437f0109da9acbdbffd8f")
}

// UnpackTransferFeeTooHighError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error TransferFeeTooHigh(uint256 maxFee, uint256 limit)
func (basisVault *BasisVault) UnpackTransferFeeTooHighError(raw []byte) (*BasisVaultTransferFeeTooHigh, error) {
	out := new(BasisVaultTransferFeeTooHigh)
	if err := basisVault.abi.UnpackIntoInterface(out, "TransferFeeTooHigh", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// BasisVaultZeroAmount represents a ZeroAmount error raised by the BasisVault contract.
type BasisVaultZeroAmount struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ZeroAmount()
func BasisVaultZeroAmountErrorID() common.Hash {
	return common.HexToHash("0x1f2a2005cb66a8e145327e8814e243a0996aec9bfe1e15a495778b1236dbd485")
}

// UnpackZeroAmountError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ZeroAmount()
func (basisVault *BasisVault) UnpackZeroAmountError(raw []byte) (*BasisVaultZeroAmount, error) {
	out := new(BasisVaultZeroAmount)
	if err := basisVault.abi.UnpackIntoInterface(out, "ZeroAmount", raw); err != nil {
		return nil, err
	}
	return out, nil
}
