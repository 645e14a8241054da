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

// Bounds is an auto generated low-level Go binding around an user-defined struct.
type Bounds struct {
	MaxPriceMovePpm uint32
	MinMarginPpm    uint32
	MaxFeedGapPpm   uint32
}

// Extras is an auto generated low-level Go binding around an user-defined struct.
type Extras struct {
	AcceptedSharePrice *big.Int
	Stopped            bool
	AllowListOn        bool
	Bounds             Bounds
	Fees               Fees
	NextFees           Fees
	NextFeesAt         *big.Int
	FeeRecipient       common.Address
	FeeShares          *big.Int
	HighWaterMark      *big.Int
	Unproven           *big.Int
	ExitAssets         *big.Int
	EntryAssets        *big.Int
}

// Fees is an auto generated low-level Go binding around an user-defined struct.
type Fees struct {
	ManagementPpm  uint32
	PerformancePpm uint32
}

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
	ABI: "[{\"inputs\":[{\"internalType\":\"string\",\"name\":\"shareName\",\"type\":\"string\"},{\"internalType\":\"string\",\"name\":\"shareSymbol\",\"type\":\"string\"},{\"components\":[{\"internalType\":\"address\",\"name\":\"usdc\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"token\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"tokenFeed\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"perpFeed\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"sequencerFeed\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"account\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"messenger\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"forwarder\",\"type\":\"address\"}],\"internalType\":\"structTerms\",\"name\":\"fixedTerms\",\"type\":\"tuple\"},{\"components\":[{\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"keeper\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"guardian\",\"type\":\"address\"}],\"internalType\":\"structRoles\",\"name\":\"roles\",\"type\":\"tuple\"},{\"components\":[{\"internalType\":\"uint64\",\"name\":\"depositCap\",\"type\":\"uint64\"},{\"internalType\":\"uint64\",\"name\":\"maxTransferFee\",\"type\":\"uint64\"},{\"internalType\":\"uint32\",\"name\":\"maxReportAge\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"maxTokenFeedAge\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"maxPerpFeedAge\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"sequencerGrace\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"purchaseLossPpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"saleLossPpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"dailyPurchaseLossPpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"dailySaleLossPpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"dailyReportMovePpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"marginCapPpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"minCostPpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"maxCostPpm\",\"type\":\"uint32\"}],\"internalType\":\"structLimits\",\"name\":\"initialLimits\",\"type\":\"tuple\"},{\"internalType\":\"address[]\",\"name\":\"initialRouters\",\"type\":\"address[]\"}],\"stateMutability\":\"nonpayable\",\"type\":\"constructor\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"target\",\"type\":\"address\"}],\"name\":\"AddressEmptyCode\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"BadBounds\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"BadFees\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"BadLimits\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"BadReport\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"router\",\"type\":\"address\"}],\"name\":\"BadRouter\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"BadTerms\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"received\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"minOut\",\"type\":\"uint256\"}],\"name\":\"BelowMinimum\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"loss\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"allowed\",\"type\":\"uint256\"}],\"name\":\"BelowOracleFloor\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"CctpUnavailable\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"enumStatus\",\"name\":\"reason\",\"type\":\"uint8\"}],\"name\":\"Closed\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"uncountedCash\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"uncountedSpot\",\"type\":\"uint256\"}],\"name\":\"CountExceedsArrivals\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"loss\",\"type\":\"uint256\"}],\"name\":\"DailyBudgetSpent\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"spender\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"allowance\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"needed\",\"type\":\"uint256\"}],\"name\":\"ERC20InsufficientAllowance\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"sender\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"balance\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"needed\",\"type\":\"uint256\"}],\"name\":\"ERC20InsufficientBalance\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"approver\",\"type\":\"address\"}],\"name\":\"ERC20InvalidApprover\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"receiver\",\"type\":\"address\"}],\"name\":\"ERC20InvalidReceiver\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"sender\",\"type\":\"address\"}],\"name\":\"ERC20InvalidSender\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"spender\",\"type\":\"address\"}],\"name\":\"ERC20InvalidSpender\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"receiver\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"assets\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"max\",\"type\":\"uint256\"}],\"name\":\"ERC4626ExceededMaxDeposit\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"receiver\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"shares\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"max\",\"type\":\"uint256\"}],\"name\":\"ERC4626ExceededMaxMint\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"shares\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"max\",\"type\":\"uint256\"}],\"name\":\"ERC4626ExceededMaxRedeem\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"assets\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"max\",\"type\":\"uint256\"}],\"name\":\"ERC4626ExceededMaxWithdraw\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"deadline\",\"type\":\"uint256\"}],\"name\":\"Expired\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"FailedCall\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"KeeperStillReporting\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"amount\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"room\",\"type\":\"uint256\"}],\"name\":\"MarginCapExceeded\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"amount\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"least\",\"type\":\"uint256\"}],\"name\":\"MarginTooSmall\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"depositor\",\"type\":\"address\"}],\"name\":\"NotAllowed\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"wanted\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"available\",\"type\":\"uint256\"}],\"name\":\"NotEnough\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"caller\",\"type\":\"address\"}],\"name\":\"NotGuardian\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"caller\",\"type\":\"address\"}],\"name\":\"NotKeeper\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotRecovering\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotUnderReview\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NothingToCancel\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NothingToClaim\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NothingToFulfil\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"}],\"name\":\"OwnableInvalidOwner\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"account\",\"type\":\"address\"}],\"name\":\"OwnableUnauthorizedAccount\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"OwnerRequired\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"Recovering\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"ReentrancyGuardReentrantCall\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"reason\",\"type\":\"bytes\"}],\"name\":\"RouterFailed\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"router\",\"type\":\"address\"}],\"name\":\"RouterNotAllowed\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"RouterOverdrew\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint8\",\"name\":\"bits\",\"type\":\"uint8\"},{\"internalType\":\"uint256\",\"name\":\"value\",\"type\":\"uint256\"}],\"name\":\"SafeCastOverflowedUintDowncast\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"token\",\"type\":\"address\"}],\"name\":\"SafeERC20FailedOperation\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"sharePrice\",\"type\":\"uint256\"}],\"name\":\"SharePriceMoved\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"most\",\"type\":\"uint256\"}],\"name\":\"TooManyRequests\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"maxFee\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"limit\",\"type\":\"uint256\"}],\"name\":\"TransferFeeTooHigh\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"ZeroAmount\",\"type\":\"error\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":false,\"internalType\":\"bool\",\"name\":\"on\",\"type\":\"bool\"}],\"name\":\"AllowListSet\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"spender\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"value\",\"type\":\"uint256\"}],\"name\":\"Approval\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"components\":[{\"internalType\":\"uint32\",\"name\":\"maxPriceMovePpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"minMarginPpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"maxFeedGapPpm\",\"type\":\"uint32\"}],\"indexed\":false,\"internalType\":\"structBounds\",\"name\":\"bounds\",\"type\":\"tuple\"}],\"name\":\"BoundsSet\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"holder\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"receiver\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"assets\",\"type\":\"uint256\"}],\"name\":\"Claimed\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"sender\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"assets\",\"type\":\"uint256\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"shares\",\"type\":\"uint256\"}],\"name\":\"Deposit\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"depositor\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"bool\",\"name\":\"allowed\",\"type\":\"bool\"}],\"name\":\"DepositorSet\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"components\":[{\"internalType\":\"uint32\",\"name\":\"managementPpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"performancePpm\",\"type\":\"uint32\"}],\"indexed\":false,\"internalType\":\"structFees\",\"name\":\"fees\",\"type\":\"tuple\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"dueAt\",\"type\":\"uint256\"}],\"name\":\"FeesAnnounced\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"recipient\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"shares\",\"type\":\"uint256\"}],\"name\":\"FeesPaid\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"components\":[{\"internalType\":\"uint32\",\"name\":\"managementPpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"performancePpm\",\"type\":\"uint32\"}],\"indexed\":false,\"internalType\":\"structFees\",\"name\":\"fees\",\"type\":\"tuple\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"recipient\",\"type\":\"address\"}],\"name\":\"FeesSet\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"shares\",\"type\":\"uint256\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"assets\",\"type\":\"uint256\"}],\"name\":\"Fulfilled\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"guardian\",\"type\":\"address\"}],\"name\":\"GuardianSet\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"keeper\",\"type\":\"address\"}],\"name\":\"KeeperSet\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"components\":[{\"internalType\":\"uint64\",\"name\":\"depositCap\",\"type\":\"uint64\"},{\"internalType\":\"uint64\",\"name\":\"maxTransferFee\",\"type\":\"uint64\"},{\"internalType\":\"uint32\",\"name\":\"maxReportAge\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"maxTokenFeedAge\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"maxPerpFeedAge\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"sequencerGrace\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"purchaseLossPpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"saleLossPpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"dailyPurchaseLossPpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"dailySaleLossPpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"dailyReportMovePpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"marginCapPpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"minCostPpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"maxCostPpm\",\"type\":\"uint32\"}],\"indexed\":false,\"internalType\":\"structLimits\",\"name\":\"limits\",\"type\":\"tuple\"}],\"name\":\"LimitsSet\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"enumRoute\",\"name\":\"route\",\"type\":\"uint8\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"amount\",\"type\":\"uint256\"}],\"name\":\"MarginSent\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"previousOwner\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"newOwner\",\"type\":\"address\"}],\"name\":\"OwnershipTransferStarted\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"previousOwner\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"newOwner\",\"type\":\"address\"}],\"name\":\"OwnershipTransferred\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"by\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"bool\",\"name\":\"paused\",\"type\":\"bool\"}],\"name\":\"PauseSet\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[],\"name\":\"RecoveryBegun\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"holder\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"receiver\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"shares\",\"type\":\"uint256\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"cash\",\"type\":\"uint256\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"spot\",\"type\":\"uint256\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"worth\",\"type\":\"uint256\"}],\"name\":\"RedeemedInKind\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"holder\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"returned\",\"type\":\"uint256\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"burnt\",\"type\":\"uint256\"}],\"name\":\"RedemptionCancelled\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"holder\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"shares\",\"type\":\"uint256\"}],\"name\":\"RedemptionRequested\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"sharePrice\",\"type\":\"uint256\"}],\"name\":\"ReportAccepted\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"components\":[{\"internalType\":\"uint256\",\"name\":\"observedAtMs\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"margin\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"short\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"price\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"toAccount\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"toVault\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"countCash\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"countSpot\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"entryCostPpm\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"exitCostPpm\",\"type\":\"uint256\"}],\"indexed\":false,\"internalType\":\"structReport\",\"name\":\"report\",\"type\":\"tuple\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"totalAssets\",\"type\":\"uint256\"},{\"indexed\":false,\"internalType\":\"bool\",\"name\":\"underReview\",\"type\":\"bool\"}],\"name\":\"Reported\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"router\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"bool\",\"name\":\"allowed\",\"type\":\"bool\"}],\"name\":\"RouterSet\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"by\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"bool\",\"name\":\"stopped\",\"type\":\"bool\"}],\"name\":\"StopSet\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"router\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"bool\",\"name\":\"buySpot\",\"type\":\"bool\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"paid\",\"type\":\"uint256\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"received\",\"type\":\"uint256\"}],\"name\":\"Swapped\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"from\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"to\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"value\",\"type\":\"uint256\"}],\"name\":\"Transfer\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"sender\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"receiver\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"assets\",\"type\":\"uint256\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"shares\",\"type\":\"uint256\"}],\"name\":\"Withdraw\",\"type\":\"event\"},{\"inputs\":[],\"name\":\"acceptOwnership\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"lowest\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"highest\",\"type\":\"uint256\"}],\"name\":\"acceptReport\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"spender\",\"type\":\"address\"}],\"name\":\"allowance\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"spender\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"value\",\"type\":\"uint256\"}],\"name\":\"approve\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"asset\",\"outputs\":[{\"internalType\":\"address\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"account\",\"type\":\"address\"}],\"name\":\"balanceOf\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"beginRecovery\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"cancelRedemption\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"returned\",\"type\":\"uint256\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"receiver\",\"type\":\"address\"}],\"name\":\"claim\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"assets\",\"type\":\"uint256\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"shares\",\"type\":\"uint256\"}],\"name\":\"convertToAssets\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"assets\",\"type\":\"uint256\"}],\"name\":\"convertToShares\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"decimals\",\"outputs\":[{\"internalType\":\"uint8\",\"name\":\"\",\"type\":\"uint8\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"assets\",\"type\":\"uint256\"},{\"internalType\":\"address\",\"name\":\"receiver\",\"type\":\"address\"}],\"name\":\"deposit\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"maxAssets\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"deadline\",\"type\":\"uint256\"}],\"name\":\"fulfil\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"shares\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"assets\",\"type\":\"uint256\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"fullSnapshot\",\"outputs\":[{\"components\":[{\"internalType\":\"uint256\",\"name\":\"time\",\"type\":\"uint256\"},{\"internalType\":\"enumStatus\",\"name\":\"status\",\"type\":\"uint8\"},{\"internalType\":\"uint256\",\"name\":\"cash\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"spot\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"uncountedCash\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"uncountedSpot\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"owed\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"shares\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"queuedShares\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"oldestRequestAt\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"totalAssets\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"sharePrice\",\"type\":\"uint256\"},{\"components\":[{\"internalType\":\"uint64\",\"name\":\"margin\",\"type\":\"uint64\"},{\"internalType\":\"uint64\",\"name\":\"short\",\"type\":\"uint64\"},{\"internalType\":\"uint64\",\"name\":\"price\",\"type\":\"uint64\"},{\"internalType\":\"uint64\",\"name\":\"reportedAt\",\"type\":\"uint64\"},{\"internalType\":\"uint96\",\"name\":\"toAccount\",\"type\":\"uint96\"},{\"internalType\":\"uint96\",\"name\":\"toVault\",\"type\":\"uint96\"},{\"internalType\":\"uint64\",\"name\":\"observedAtMs\",\"type\":\"uint64\"},{\"internalType\":\"uint32\",\"name\":\"entryCostPpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"exitCostPpm\",\"type\":\"uint32\"}],\"internalType\":\"structPosition\",\"name\":\"position\",\"type\":\"tuple\"},{\"components\":[{\"internalType\":\"uint64\",\"name\":\"token\",\"type\":\"uint64\"},{\"internalType\":\"uint64\",\"name\":\"perp\",\"type\":\"uint64\"},{\"internalType\":\"bool\",\"name\":\"fresh\",\"type\":\"bool\"}],\"internalType\":\"structPrices\",\"name\":\"prices\",\"type\":\"tuple\"},{\"internalType\":\"bool\",\"name\":\"needsReport\",\"type\":\"bool\"},{\"internalType\":\"bool\",\"name\":\"underReview\",\"type\":\"bool\"},{\"internalType\":\"bool\",\"name\":\"paused\",\"type\":\"bool\"},{\"internalType\":\"bool\",\"name\":\"recovering\",\"type\":\"bool\"},{\"internalType\":\"uint256\",\"name\":\"marginRoom\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"entryCostPpm\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"exitCostPpm\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"maxCostPpm\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"purchaseBudgetPpm\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"saleBudgetPpm\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"reportBudgetPpm\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"cashAtAccount\",\"type\":\"uint256\"}],\"internalType\":\"structSnapshot\",\"name\":\"s\",\"type\":\"tuple\"},{\"components\":[{\"internalType\":\"uint256\",\"name\":\"acceptedSharePrice\",\"type\":\"uint256\"},{\"internalType\":\"bool\",\"name\":\"stopped\",\"type\":\"bool\"},{\"internalType\":\"bool\",\"name\":\"allowListOn\",\"type\":\"bool\"},{\"components\":[{\"internalType\":\"uint32\",\"name\":\"maxPriceMovePpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"minMarginPpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"maxFeedGapPpm\",\"type\":\"uint32\"}],\"internalType\":\"structBounds\",\"name\":\"bounds\",\"type\":\"tuple\"},{\"components\":[{\"internalType\":\"uint32\",\"name\":\"managementPpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"performancePpm\",\"type\":\"uint32\"}],\"internalType\":\"structFees\",\"name\":\"fees\",\"type\":\"tuple\"},{\"components\":[{\"internalType\":\"uint32\",\"name\":\"managementPpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"performancePpm\",\"type\":\"uint32\"}],\"internalType\":\"structFees\",\"name\":\"nextFees\",\"type\":\"tuple\"},{\"internalType\":\"uint256\",\"name\":\"nextFeesAt\",\"type\":\"uint256\"},{\"internalType\":\"address\",\"name\":\"feeRecipient\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"feeShares\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"highWaterMark\",\"type\":\"uint256\"},{\"internalType\":\"int256\",\"name\":\"unproven\",\"type\":\"int256\"},{\"internalType\":\"uint256\",\"name\":\"exitAssets\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"entryAssets\",\"type\":\"uint256\"}],\"internalType\":\"structExtras\",\"name\":\"e\",\"type\":\"tuple\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"guardian\",\"outputs\":[{\"internalType\":\"address\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"keeper\",\"outputs\":[{\"internalType\":\"address\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"limits\",\"outputs\":[{\"components\":[{\"internalType\":\"uint64\",\"name\":\"depositCap\",\"type\":\"uint64\"},{\"internalType\":\"uint64\",\"name\":\"maxTransferFee\",\"type\":\"uint64\"},{\"internalType\":\"uint32\",\"name\":\"maxReportAge\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"maxTokenFeedAge\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"maxPerpFeedAge\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"sequencerGrace\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"purchaseLossPpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"saleLossPpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"dailyPurchaseLossPpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"dailySaleLossPpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"dailyReportMovePpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"marginCapPpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"minCostPpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"maxCostPpm\",\"type\":\"uint32\"}],\"internalType\":\"structLimits\",\"name\":\"\",\"type\":\"tuple\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"receiver\",\"type\":\"address\"}],\"name\":\"maxDeposit\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"receiver\",\"type\":\"address\"}],\"name\":\"maxMint\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"holder\",\"type\":\"address\"}],\"name\":\"maxRedeem\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"holder\",\"type\":\"address\"}],\"name\":\"maxWithdraw\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"depositor\",\"type\":\"address\"}],\"name\":\"mayDeposit\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"shares\",\"type\":\"uint256\"},{\"internalType\":\"address\",\"name\":\"receiver\",\"type\":\"address\"}],\"name\":\"mint\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"name\",\"outputs\":[{\"internalType\":\"string\",\"name\":\"\",\"type\":\"string\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"operations\",\"outputs\":[{\"internalType\":\"address\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"owner\",\"outputs\":[{\"internalType\":\"address\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"pause\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"paused\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"payFees\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"pendingOwner\",\"outputs\":[{\"internalType\":\"address\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"assets\",\"type\":\"uint256\"}],\"name\":\"previewDeposit\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"shares\",\"type\":\"uint256\"}],\"name\":\"previewMint\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"shares\",\"type\":\"uint256\"}],\"name\":\"previewRedeem\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"assets\",\"type\":\"uint256\"}],\"name\":\"previewWithdraw\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"recovering\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"shares\",\"type\":\"uint256\"},{\"internalType\":\"address\",\"name\":\"receiver\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"holder\",\"type\":\"address\"}],\"name\":\"redeem\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"shares\",\"type\":\"uint256\"},{\"internalType\":\"address\",\"name\":\"receiver\",\"type\":\"address\"},{\"internalType\":\"bool\",\"name\":\"forgoCash\",\"type\":\"bool\"},{\"internalType\":\"bool\",\"name\":\"forgoSpot\",\"type\":\"bool\"}],\"name\":\"redeemInKind\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"cash\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"spot\",\"type\":\"uint256\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"holder\",\"type\":\"address\"}],\"name\":\"redemptionOf\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"queuedShares\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"claimable\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"renounceOwnership\",\"outputs\":[],\"stateMutability\":\"pure\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"internalType\":\"uint256\",\"name\":\"observedAtMs\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"margin\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"short\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"price\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"toAccount\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"toVault\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"countCash\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"countSpot\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"entryCostPpm\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"exitCostPpm\",\"type\":\"uint256\"}],\"internalType\":\"structReport\",\"name\":\"r\",\"type\":\"tuple\"},{\"internalType\":\"uint256\",\"name\":\"deadline\",\"type\":\"uint256\"}],\"name\":\"report\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"reportedSharePrice\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"shares\",\"type\":\"uint256\"}],\"name\":\"requestRedemption\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"revokeKeeper\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"routers\",\"outputs\":[{\"internalType\":\"address[]\",\"name\":\"\",\"type\":\"address[]\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"enumRoute\",\"name\":\"route\",\"type\":\"uint8\"},{\"internalType\":\"uint256\",\"name\":\"amount\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"maxFee\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"deadline\",\"type\":\"uint256\"}],\"name\":\"sendMargin\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bool\",\"name\":\"on\",\"type\":\"bool\"}],\"name\":\"setAllowList\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address[]\",\"name\":\"depositors\",\"type\":\"address[]\"},{\"internalType\":\"bool\",\"name\":\"allowed\",\"type\":\"bool\"}],\"name\":\"setAllowed\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"internalType\":\"uint32\",\"name\":\"maxPriceMovePpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"minMarginPpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"maxFeedGapPpm\",\"type\":\"uint32\"}],\"internalType\":\"structBounds\",\"name\":\"next\",\"type\":\"tuple\"}],\"name\":\"setBounds\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"internalType\":\"uint32\",\"name\":\"managementPpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"performancePpm\",\"type\":\"uint32\"}],\"internalType\":\"structFees\",\"name\":\"next\",\"type\":\"tuple\"},{\"internalType\":\"address\",\"name\":\"recipient\",\"type\":\"address\"}],\"name\":\"setFees\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"next\",\"type\":\"address\"}],\"name\":\"setGuardian\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"next\",\"type\":\"address\"}],\"name\":\"setKeeper\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"internalType\":\"uint64\",\"name\":\"depositCap\",\"type\":\"uint64\"},{\"internalType\":\"uint64\",\"name\":\"maxTransferFee\",\"type\":\"uint64\"},{\"internalType\":\"uint32\",\"name\":\"maxReportAge\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"maxTokenFeedAge\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"maxPerpFeedAge\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"sequencerGrace\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"purchaseLossPpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"saleLossPpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"dailyPurchaseLossPpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"dailySaleLossPpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"dailyReportMovePpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"marginCapPpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"minCostPpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"maxCostPpm\",\"type\":\"uint32\"}],\"internalType\":\"structLimits\",\"name\":\"next\",\"type\":\"tuple\"}],\"name\":\"setLimits\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"router\",\"type\":\"address\"},{\"internalType\":\"bool\",\"name\":\"allowed\",\"type\":\"bool\"}],\"name\":\"setRouter\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bool\",\"name\":\"stopped\",\"type\":\"bool\"},{\"internalType\":\"uint256\",\"name\":\"deadline\",\"type\":\"uint256\"}],\"name\":\"setStopped\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"sharePrice\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"snapshot\",\"outputs\":[{\"components\":[{\"internalType\":\"uint256\",\"name\":\"time\",\"type\":\"uint256\"},{\"internalType\":\"enumStatus\",\"name\":\"status\",\"type\":\"uint8\"},{\"internalType\":\"uint256\",\"name\":\"cash\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"spot\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"uncountedCash\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"uncountedSpot\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"owed\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"shares\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"queuedShares\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"oldestRequestAt\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"totalAssets\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"sharePrice\",\"type\":\"uint256\"},{\"components\":[{\"internalType\":\"uint64\",\"name\":\"margin\",\"type\":\"uint64\"},{\"internalType\":\"uint64\",\"name\":\"short\",\"type\":\"uint64\"},{\"internalType\":\"uint64\",\"name\":\"price\",\"type\":\"uint64\"},{\"internalType\":\"uint64\",\"name\":\"reportedAt\",\"type\":\"uint64\"},{\"internalType\":\"uint96\",\"name\":\"toAccount\",\"type\":\"uint96\"},{\"internalType\":\"uint96\",\"name\":\"toVault\",\"type\":\"uint96\"},{\"internalType\":\"uint64\",\"name\":\"observedAtMs\",\"type\":\"uint64\"},{\"internalType\":\"uint32\",\"name\":\"entryCostPpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"exitCostPpm\",\"type\":\"uint32\"}],\"internalType\":\"structPosition\",\"name\":\"position\",\"type\":\"tuple\"},{\"components\":[{\"internalType\":\"uint64\",\"name\":\"token\",\"type\":\"uint64\"},{\"internalType\":\"uint64\",\"name\":\"perp\",\"type\":\"uint64\"},{\"internalType\":\"bool\",\"name\":\"fresh\",\"type\":\"bool\"}],\"internalType\":\"structPrices\",\"name\":\"prices\",\"type\":\"tuple\"},{\"internalType\":\"bool\",\"name\":\"needsReport\",\"type\":\"bool\"},{\"internalType\":\"bool\",\"name\":\"underReview\",\"type\":\"bool\"},{\"internalType\":\"bool\",\"name\":\"paused\",\"type\":\"bool\"},{\"internalType\":\"bool\",\"name\":\"recovering\",\"type\":\"bool\"},{\"internalType\":\"uint256\",\"name\":\"marginRoom\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"entryCostPpm\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"exitCostPpm\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"maxCostPpm\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"purchaseBudgetPpm\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"saleBudgetPpm\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"reportBudgetPpm\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"cashAtAccount\",\"type\":\"uint256\"}],\"internalType\":\"structSnapshot\",\"name\":\"s\",\"type\":\"tuple\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"router\",\"type\":\"address\"},{\"internalType\":\"bool\",\"name\":\"buySpot\",\"type\":\"bool\"},{\"internalType\":\"uint256\",\"name\":\"amountIn\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"minOut\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"deadline\",\"type\":\"uint256\"},{\"internalType\":\"bytes\",\"name\":\"data\",\"type\":\"bytes\"}],\"name\":\"swap\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"paid\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"received\",\"type\":\"uint256\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"symbol\",\"outputs\":[{\"internalType\":\"string\",\"name\":\"\",\"type\":\"string\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"terms\",\"outputs\":[{\"components\":[{\"internalType\":\"address\",\"name\":\"usdc\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"token\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"tokenFeed\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"perpFeed\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"sequencerFeed\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"account\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"messenger\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"forwarder\",\"type\":\"address\"}],\"internalType\":\"structTerms\",\"name\":\"\",\"type\":\"tuple\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"totalAssets\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"totalSupply\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"to\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"value\",\"type\":\"uint256\"}],\"name\":\"transfer\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"from\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"to\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"value\",\"type\":\"uint256\"}],\"name\":\"transferFrom\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"newOwner\",\"type\":\"address\"}],\"name\":\"transferOwnership\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"unpause\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"version\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"pure\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"assets\",\"type\":\"uint256\"},{\"internalType\":\"address\",\"name\":\"receiver\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"holder\",\"type\":\"address\"}],\"name\":\"withdraw\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"}]",
	ID:  "11d0b6e2fcd109441ae1101311d592ca06",
	Bin: "0x61024060405234610d335761aa2c803803809161001e82610240610d37565b61024039806103808112610d3357610240516001600160401b038111610d33576100519083610240019061024001610d5a565b610260516001600160401b038111610d33576100769084610240019061024001610d5a565b90610100603f19840112610d33576040519061010082016001600160401b038111838210176109fd576040526100ad610280610daf565b82526100ba6102a0610daf565b60208301526100ca6102c0610daf565b60408301526100da6102e0610daf565b60608301526100ea610300610daf565b60808301526100fa610320610daf565b60a083015261010a610340610daf565b60c083015261011a610360610daf565b60e0830152606061013f19850112610d33576040519360608501906001600160401b038211868310176109fd576101c09160405261015d61014061024001610daf565b865261016a6103a0610daf565b602087015261017a6103c0610daf565b604087015261019f190112610d3357604051916001600160401b036101c08401908111908411176109fd576101c083016040526101b86103e0610dc3565b83526101c5610400610dc3565b60208401526101d5610420610dd7565b60408401526101e5610440610dd7565b60608401526101f5610460610dd7565b6080840152610205610480610dd7565b60a08401526102156104a0610dd7565b60c08401526102256104c0610dd7565b60e08401526102356104e0610dd7565b610100840152610246610500610dd7565b610120840152610257610520610dd7565b610140840152610268610540610dd7565b610160840152610279610560610dd7565b61018084015261028a610580610dd7565b6101a08401526105a051936001600160401b038511610d3357610240870161025f86011215610d33576102408501516001600160401b0381116109fd57604051956102db60208360051b0188610d37565b818752602087019081996102400160208460051b8361024001010111610d3357610260810191905b610260600585901b8201018310610d1857505060405191505061478b808201906001600160401b038211838310176109fd576101009183916162a1833985516001600160a01b03908116825260208088015182169083015260408088015182169083015260608088015182169083015260808088015182169083015260a08781015182169083015260c08088015182169083015260e080880151909116908201520301905ff0928315610b3257825187516001600160a01b039182169491168015610d0557600180546001600160a01b03199081169091555f80549182168317815560405192916001600160a01b0316907f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e09080a360017f9b779b17422d0df92223018b32b4d1fa46e071723d6817e2486d003becc55f005581516001600160a01b0390811660808181526020850151831660a09081526040860151841660c09081526060870151851660e090815292870151851661010052908601518416610120528501518316610140528401518216610160528351909116803b159291908315610cee575b8315610cd7575b8315610cc0575b8315610c94575b8315610c68575b8315610c46575b8315610c30575b8315610c19575b508215610bc5575b50508015610b63575b610b545760a05160405163313ce56760e01b81529190602090839060049082906001600160a01b03165afa918215610b3257600492610532915f91610b03575b50610e01565b61018052604081810151905163313ce56760e01b81529260209184919082906001600160a01b03165afa908115610b32576105786020926004945f91610b3d5750610e01565b6101a0526060015160405163313ce56760e01b815292839182906001600160a01b03165afa8015610b32576105b3915f91610b035750610e01565b6101c0528051906001600160401b0382116109fd57601f5490600182811c92168015610af9575b60208310146109df5781601f849311610a82575b50602090601f8311600114610a1c575f92610a11575b50508160011b915f199060031b1c191617601f555b8051906001600160401b0382116109fd57602054600181811c911680156109f3575b60208210146109df57601f811161098d575b50602090601f831160011461091e57918063ffffffff9694926101a096945f92610913575b50508160011b915f199060031b1c1916176020555b63313ce56760e01b5f5260205f600481845afa5f5190601f3d1116610100821016801561090a57025b610200526101e0526001600160a01b039081166102205260408051632366d45560e01b602082810191909152885184166024830152888101518416604483015297820151909216606483015282516001600160401b0390811660848401529683015190961660a482015294810151831660c48601526060810151831660e48601526080810151831661010486015260a0810151831661012486015260c0810151831661014486015260e08101518316610164860152610100810151831661018486015261012081015183166101a486015261014081015183166101c486015261016081015183166101e48601526101808101518316610204860152015116610224830152610240610244830152516102648201819052610284820192905f5b8181106108eb576107ff846107ed818803601f198101835282610d37565b610220516001600160a01b0316610e26565b506040516153ee9081610eb3823960805181818161086301528181610aa9015281816120190152612e57015260a05181818161077601528181610ae60152612e85015260c051818181610b150152613dd3015260e051818181610b440152613e21015261010051818181610b740152615089015261012051818181610ba401526131b401526101405181610bd601526101605181610c030152610180518161447601526101a05181613db201526101c05181613e0001526101e051818181611e9701528181614bbd0152614f1f01526102005181611edc0152610220518181816118600152613aa40152f35b82516001600160a01b03168552602094850194909201916001016107cf565b505060126106b0565b015190505f80610672565b90601f19831691815f52815f20925f5b81811061097557509260019285926101a0989663ffffffff9a98961061095d575b505050811b01602055610687565b01515f1960f88460031b161c191690555f808061094f565b9293602060018192878601518155019501930161092e565b8281111561064d5760205f5260205f20601f840160051c90602085106109d7575b81601f9101920160051c03905f5b8281106109ca57505061064d565b5f828201556001016109bc565b5f91506109ae565b634e487b7160e01b5f52602260045260245ffd5b90607f169061063b565b634e487b7160e01b5f52604160045260245ffd5b015190505f80610604565b601f5f9081528281209350601f198516905b818110610a6a5750908460019594939210610a52575b505050811b01601f55610619565b01515f1960f88460031b161c191690555f8080610a44565b92936020600181928786015181550195019301610a2e565b828111156105ee57601f5f81905291925090830160051c7fa03837a25210ee280c2113ff4b77ca23440b19d4866cca721c801278fd08d80760208510610af1575b849392601f0160051c82900391015f5b828110610ae15750506105ee565b5f81830155859450600101610ad3565b5f9150610ac3565b91607f16916105da565b610b25915060203d602011610b2b575b610b1d8183610d37565b810190610de8565b5f61052c565b503d610b13565b6040513d5f823e3d90fd5b610b259150843d8611610b2b57610b1d8183610d37565b638dc5992160e01b5f5260045ffd5b5060a05160405163313ce56760e01b815290602090829060049082906001600160a01b03165afa908115610b325760129160ff915f91610ba6575b5016116104ec565b610bbf915060203d602011610b2b57610b1d8183610d37565b5f610b9e565b8192509060048160209363313ce56760e01b82525afa908115610b325760069160ff915f91610bfa575b501614155f806104e3565b610c13915060203d602011610b2b57610b1d8183610d37565b5f610bef565b60208501516001600160a01b03161492505f6104db565b60a08501516001600160a01b03161593506104d4565b60c085015160e08601516001600160a01b0390811615911615141593506104cd565b60c08501519093506001600160a01b03168015159081610c8a575b50926104c6565b90503b155f610c83565b60808501519093506001600160a01b03168015159081610cb6575b50926104bf565b90503b155f610caf565b60608501516001600160a01b03163b1593506104b8565b60408501516001600160a01b03163b1593506104b1565b60208501516001600160a01b03163b1593506104aa565b631e4fbdf760e01b5f525f60045260245ffd5b6020808093610d2686610daf565b8152019301929150610303565b5f80fd5b601f909101601f19168101906001600160401b038211908210176109fd57604052565b81601f82011215610d33578051906001600160401b0382116109fd5760405192610d8e601f8401601f191660200185610d37565b82845260208383010111610d3357815f9260208093018386015e8301015290565b51906001600160a01b0382168203610d3357565b51906001600160401b0382168203610d3357565b519063ffffffff82168203610d3357565b90816020910312610d33575160ff81168103610d335790565b60ff16604d8111610e1257600a0a90565b634e487b7160e01b5f52601160045260245ffd5b905f8091602081519101845af48080610e9f575b15610e5a5750506040513d81523d5f602083013e60203d82010160405290565b15610e7f57639996b31560e01b5f9081526001600160a01b0391909116600452602490fd5b3d15610e90576040513d5f823e3d90fd5b63d6bda27560e01b5f5260045ffd5b503d151580610e3a5750813b1515610e3a56fe60806040526004361015610011575f80fd5b5f5f3560e01c8062ca50b21461256e57806301e1d1141461254957806302f9597b1461252957806303ba4c441461235657806306fdde031461229b57806307a2d13a1461226f578063095ea7b3146121c75780630a28a477146121a957806318160ddd1461218c5780631e83409a14611f9b5780631f3f06ce14611f815780631f44285c14611f6a57806323b872dd14611f325780632d05f71014611f13578063313ce56714611ec657806338d52e0f14611e825780633f4ba83a14611836578063402d267d14611e64578063452a932014611e3c5780634cdad50614611e1e57806354fd4d5014611e0357806355cc812c14611dd45780635c975abb14611daf57806362779e1514611d7b5780636e553f6514611d035780637065937614611cde57806370a0823114611ca6578063715018a614611c87578063748747e614611bd457806379ba509714611b545780637db35c6614611af25780638456cb5914611836578063860aefcf146118cf57806387269729146118a85780638a0dac4a1461188f5780638b33b4b21461184b5780638b9c20ba146118365780638da5cb5b1461180f57806394bf804d1461179557806395d89b41146116915780639711715a146116675780639ff3e21e1461163a578063a9059cbb14611609578063aced1661146115e1578063aeb8fbf914611522578063af02385114611245578063b3d7f6b914611226578063b460af94146111b5578063b6fc3d451461119d578063b7c7328814610edd578063ba08765214610e33578063ba744fe614610d53578063c3c6467414610d30578063c5e4683a14610d16578063c63d75b614610cea578063c6e6f59214610cbd578063ce96cb7714610c96578063d502562514610a55578063d7803fda146109f8578063d7b570b3146109d8578063d905777e146109b4578063dd62ed3e14610961578063e30c397814610938578063e6b15b9a146105e0578063eea8564d146105ca578063eeb3c9101461039b578063ef8b30f7146103745763f2fde38b14610305575f80fd5b346103715760203660031901126103715761031e6127fe565b61032661345f565b600180546001600160a01b0319166001600160a01b0392831690811790915582549091167f38d16b8cac22d99fc7c124b9cd0de2d3fa1faef420bfe791d8c362d765e227008380a380f35b80fd5b5034610371576020366003190112610371576020610393600435613427565b604051908152f35b5034610371576020366003190112610371576004356103b8613472565b80156105bb576103c98130336144b2565b335f908152602a6020908152604090912054146105a7576028545f1981146105935760018101908160285581811161057f578261040861040d92614d7a565b612b81565b6001600160a01b03811161056857610488906001600160a01b03906104589061044961044461043b87612bbf565b19871687612bcd565b614d7a565b906001600160a01b0316612bcd565b166040519061046682612ad6565b81526001600160601b03421660208201528285526027602052604085206143ac565b335f908152602a602052604090206001600160601b03604051926104ab84612ad6565b1682526020820190848252805490600160401b82101561055457906104d591600182018155613ae2565b9290926105405751905160601b6bffffffffffffffffffffffff19166001600160601b03919091161790556040519081527f3779310b71beb93dce3cb4f282d1ee00e2a6c89891587b17c1842ba12f7d52a460203392a260015f5160206153c25f395f51905f525580f35b634e487b7160e01b85526004859052602485fd5b634e487b7160e01b86526041600452602486fd5b6306dfcc6560e41b845260a0600452602452604483fd5b634e487b7160e01b84526011600452602484fd5b634e487b7160e01b83526011600452602483fd5b6316c45e7960e11b82526020600452602482fd5b631f2a200560e01b8252600482fd5b5034610371576105d936612a86565b5050613a97565b503461037157608036600319011261037157600435906105fe612814565b60443592831593841503610934576064359182159283150361093057610622613472565b83809360ff60035460a81c16156109215783156105bb5761064283613cde565b601e54966106508533613b96565b61082b575b610744575b506040945061067f6106796001600160401b03601754881c1685614473565b85612b81565b61068b8160115461340f565b6011556106c1600d546001600160601b03600e5491818316906001600160401b03808260401c16911617179160601c1617151590565b610727575b85519283528460208401528386840152606083015260018060a01b0316907f419d05266c4675b396c27388a451f5d25f771119dc66f8887ba8df7faa166bc460803392a360015f5160206153c25f395f51905f525582519182526020820152f35b600160401b68ff00000000000000001960105416176010556106c6565b90925061075e600b546107588785836143d5565b90612bcd565b600b556040516370a0823160e01b81523060048201527f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03169190602081602481865afa91821561081f57916107e8575b50604095836107c4926146ad565b908184816107d7575b505050915f61065a565b6107e092613d12565b5f81846107cd565b90506020813d602011610817575b8161080360209383612b60565b81010312610813575160406107b6565b5f80fd5b3d91506107f6565b604051903d90823e3d90fd5b9450600a5461084b600c549161075889876108468685612bcd565b6143d5565b600a556040516370a0823160e01b81523060048201527f00000000000000000000000000000000000000000000000000000000000000006001600160a01b031691602082602481865afa908115610916578991879186916108db575b6108b89450810390811115026146ad565b908184816108ca575b50505094610655565b6108d392613d12565b5f81846108c1565b925050506020823d60201161090e575b816108f860209383612b60565b81010312610813578589916108b89351906108a7565b3d91506108eb565b6040513d86823e3d90fd5b6345f44d3560e01b8252600482fd5b8380fd5b8280fd5b50346103715780600319360112610371576001546040516001600160a01b039091168152602090f35b503461037157604036600319011261037157604061097d6127fe565b91610986612814565b9260018060a01b03168152601d602052209060018060a01b03165f52602052602060405f2054604051908152f35b50346103715760203660031901126103715760206103936109d36127fe565b61337d565b5034610371576040366003190112610371576109f2612863565b50613a97565b5034610371576040366003190112610371576004356001600160401b038111610a515736602382011215610a51578060040135906001600160401b03821161093457602490369260051b010111610371576109f2612854565b5080fd5b503461037157806003193601126103715760e0604051610a7481612b28565b8281528260208201528260408201528260608201528260808201528260a08201528260c0820152015261010060018060a01b037f000000000000000000000000000000000000000000000000000000000000000016604051610ad581612b28565b818152602081019060018060a01b037f00000000000000000000000000000000000000000000000000000000000000001682526040810160018060a01b037f00000000000000000000000000000000000000000000000000000000000000001681526060820160018060a01b037f0000000000000000000000000000000000000000000000000000000000000000168152608083019060018060a01b037f000000000000000000000000000000000000000000000000000000000000000016825260a084019260018060a01b037f000000000000000000000000000000000000000000000000000000000000000016845260e060c086019560018060a01b037f0000000000000000000000000000000000000000000000000000000000000000168752019560018060a01b037f000000000000000000000000000000000000000000000000000000000000000016875260405197885260018060a01b03905116602088015260018060a01b03905116604087015260018060a01b03905116606086015260018060a01b03905116608085015260018060a01b0390511660a084015260018060a01b0390511660c083015260018060a01b0390511660e0820152f35b5034610371576020366003190112610371576020610393610cb86109d36127fe565b612cb2565b5034610371576020366003190112610371576020610393610cdc61369e565b828101519060043590613cc3565b5034610371576020366003190112610371576020610393610d11610d0c6127fe565b612c46565b613427565b5034610371576020366003190112610371576109f2612863565b503461037157604036600319011261037157610d4a6127fe565b506109f2612854565b5034610371578060031936011261037157610d6c61345f565b610d74613472565b6002546001600160a01b0316151580610e24575b610e1557610d946134ea565b50600280546001600160a01b0319169055807fdc3dba1d64dd67c0dc8b12621edd0c6ca4303a9073c3a8fcac38115e73d67b6b8180a26003805460ff60a81b1916600160a81b1790557fb06be175a25de392172b5070d6fb78c562b2426e42bb1d477112a2e98c2982e08180a160015f5160206153c25f395f51905f525580f35b63fd500c1560e01b8152600490fd5b50610e2d61443f565b15610d88565b503461037157610e4236612a9c565b92610e4b613472565b610e53614239565b50610e5d8461337d565b808411610eba57602085610ea18686610e98610e7761369e565b610e88604082019185835191613f07565b9051610e92613b10565b916148dd565b93849133614ea1565b60015f5160206153c25f395f51905f5255604051908152f35b915091606493632e52afbb60e21b845260018060a01b0316600452602452604452fd5b5034610371578060031936011261037157610ef6612cec565b50604051906101a082018281106001600160401b0382111761118957604052808252602082018181526040830182815260608401610f32612cce565b815260808501604051610f4481612ad6565b5f8152602081015f9052815260a08601604051610f6081612ad6565b5f8152602081015f9052815260c0870186815260e08801918783526101008901938885526101208a01958987526101408b01978a89526101608c01998b8b528c8c61018082019d8e52610fb161369e565b90610fba612e09565b926020830151610fca9084613f23565b90526003548060b01c60ff161515855260b81c60ff1615158552604051610ff081612b0d565b60065463ffffffff811682528060201c63ffffffff16602083015260401c63ffffffff166040820152865260405161102781612ad6565b60225463ffffffff8116825260201c63ffffffff16602082015287525060405161105081612ad6565b60235463ffffffff8116825260201c63ffffffff16602082015287526024546001600160401b03168852600160a01b6001900360255416895260a08101518a526026546402540be40090048b526012548c5260408101518d52606001518d526040519d6110be8f8093612872565b519061048001525115156104a08d01525115156104c08c015251805163ffffffff166104e08c0152602081015163ffffffff166105008c01526040015163ffffffff166105208b0152516105408a016111289163ffffffff60208092828151168552015116910152565b5161058089016111499163ffffffff60208092828151168552015116910152565b516105c0880152516001600160a01b03166105e087015251610600860152516106208501525161064084015251610660830152516106808201526106a090f35b634e487b7160e01b82526041600452602482fd5b50346103715760603660031901126103715750613a97565b5034610371576111c436612a9c565b9190926111cf613472565b6111d7614239565b506111e4610cb88461337d565b80831161120557602084610ea187866111fc81612bda565b93849233614ea1565b60649284633fa733bb60e21b845260018060a01b0316600452602452604452fd5b5034610371576020366003190112610371576020610393600435613324565b346108135761125336612a86565b61125b613472565b60ff60035460a81c1680156114d8575b508042116114c6575061127c614239565b305f52601c60205260405f205491611299600a54600c5490612bcd565b90818082109118021890601e54831480611498575b156114725782916112c860408301610e8881518786613f07565b8180821091180218925b8215908115611457575b506114485782826112ec926142d4565b6112f882600c54612b81565b600c556113058130613b96565b61130d614cfb565b91611340816001600160601b03602060018060a01b036113368760018060a01b038a5116612b81565b1696015116612b81565b6001600160601b038111611431576001600160601b03906040519461136486612ad6565b8552166020840152602954600160401b81101561141d57600181016029556029548110156114095760295f526040936113be917fcb7c14ce178f56e2e8d86ab33ebc0ae081ba8556a00cd122038841867181caac016143ac565b7f03552feb4c9d8257f4955f6774479763e41183eebda15fc1c082baff44538598838051848152836020820152a160015f5160206153c25f395f51905f525582519182526020820152f35b634e487b7160e01b5f52603260045260245ffd5b634e487b7160e01b5f52604160045260245ffd5b6306dfcc6560e41b5f52606060045260245260445ffd5b6365b62d6560e01b5f5260045ffd5b8415915081611468575b50846112dc565b9050821084611461565b9061147e908383614279565b9061149260408201610e8881518585613f07565b926112d2565b506020810151620f42408301908184116114b257106112ae565b634e487b7160e01b5f52601160045260245ffd5b637c06dd7560e11b5f5260045260245ffd5b15611511575f546001600160a01b03165b6001600160a01b031633036114fe578261126b565b63ccf79b6760e01b5f523360045260245ffd5b6002546001600160a01b03166114e9565b34610813575f366003190112610813576040518060206007549283815201809260075f527fa66cc928b5edb82af9bd49922954155ab7b0942694bea4ce44661d9a8736c688905f5b8181106115cb5750505081611580910382612b60565b604051918291602083019060208452518091526040830191905f5b8181106115a9575050500390f35b82516001600160a01b031684528594506020938401939092019160010161159b565b825484526020909301926001928301920161156a565b34610813575f366003190112610813576002546040516001600160a01b039091168152602090f35b346108135760403660031901126108135761162f6116256127fe565b6024359033613bde565b602060405160018152f35b3461081357602036600319011261081357602061165d6116586127fe565b6132f0565b6040519015158152f35b34610813575f36600319011261081357610480611682612e09565b61168f6040518092612872565bf35b34610813575f366003190112610813576040515f6020548060011c9060018116801561178b575b6020831081146117775782855290811561175357506001146116f5575b6116f1836116e581850382612b60565b6040519182918261282a565b0390f35b91905060205f527fc97bfaf2f8ee708c303a06d134f5ecd8389ae0432af62dc132a24118292866bb915f905b808210611739575090915081016020016116e56116d5565b919260018160209254838588010152019101909291611721565b60ff191660208086019190915291151560051b840190910191506116e590506116d5565b634e487b7160e01b5f52602260045260245ffd5b91607f16916116b8565b34610813576040366003190112610813576004356117b1612814565b906117ba613472565b6117c3826140f0565b6117cf610d1183612c46565b8082116117ee57602083610ea1846117e681613324565b809333614b8a565b9163284ff66760e01b5f5260018060a01b031660045260245260445260645ffd5b34610813575f366003190112610813575f546040516001600160a01b039091168152602090f35b34610813575f36600319011215613a97575f80fd5b34610813575f366003190112610813576040517f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03168152602090f35b34610813576020366003190112610813576109f26127fe565b34610813575f3660031901126108135760206103936118c561369e565b8281015190613f23565b34610813575f366003190112610813576040516118eb81612af1565b5f8152602081015f9052604081015f9052606081015f9052608081015f905260a081015f905260c081015f905260e081015f905261010081015f905261012081015f905261014081015f905261016081015f905261018081015f90526101a0015f905260405161195a81612af1565b6004546001600160401b0381169182815260208101928260401c6001600160401b03168452604082018360801c63ffffffff168152606083018460a01c63ffffffff168152608084018560c01c63ffffffff16815260a085019560e01c86526005549560c0860163ffffffff8816815260e08701918860201c63ffffffff1683526101008801938960401c63ffffffff1685526101208901958a60601c63ffffffff1687526101408a01978b60801c63ffffffff1689526101608b01998c60a01c63ffffffff168b526101808c019b8d60c01c63ffffffff168d526101a0019c60e01c8d526040519d8e918252516001600160401b031690602001525163ffffffff1660408d01525163ffffffff1660608c01525163ffffffff1660808b01525163ffffffff1660a08a01525163ffffffff1660c08901525163ffffffff1660e08801525163ffffffff166101008701525163ffffffff166101208601525163ffffffff166101408501525163ffffffff166101608401525163ffffffff166101808301525163ffffffff166101a08201526101c090f35b346108135760c036600319011261081357611b0b6127fe565b50611b14612854565b5060a4356001600160401b03811161081357366023820112156108135780600401356001600160401b038111610813573691016024011115613a97575f80fd5b34610813575f36600319011261081357600154336001600160a01b03821603611bc1576001600160a01b03199081166001555f805433928116831782556001600160a01b0316907f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e09080a3005b63118cdaa760e01b5f523360045260245ffd5b3461081357602036600319011261081357611bed6127fe565b611bf561345f565b611bfd613472565b6001600160a01b031680151580611c78575b611c5d575b600280546001600160a01b031916821790557fdc3dba1d64dd67c0dc8b12621edd0c6ca4303a9073c3a8fcac38115e73d67b6b5f80a260015f5160206153c25f395f51905f5255005b611c656134ea565b506003805460ff60a81b19169055611c14565b5060ff60035460a81c16611c0f565b34610813575f36600319011261081357633c776be160e01b5f5260045ffd5b34610813576020366003190112610813576001600160a01b03611cc76127fe565b165f52601c602052602060405f2054604051908152f35b34610813575f36600319011261081357602060ff60035460a81c166040519015158152f35b3461081357604036600319011261081357600435611d1f612814565b90611d28613472565b611d31826140f0565b611d3a82612c46565b808211611d5a5750610ea1602092611d5183613427565b92839133614b8a565b91633c8097d960e11b5f5260018060a01b031660045260245260445260645ffd5b34610813575f36600319011261081357611d93613472565b611d9b6134ea565b5060015f5160206153c25f395f51905f5255005b34610813575f36600319011261081357602060ff60035460a01c166040519015158152f35b34610813576020366003190112610813576040611df7611df26127fe565b614008565b82519182526020820152f35b34610813575f36600319011261081357602060405160028152f35b34610813576020366003190112610813576020610393600435612cb2565b34610813575f366003190112610813576003546040516001600160a01b039091168152602090f35b34610813576020366003190112610813576020610393610d0c6127fe565b34610813575f366003190112610813576040517f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03168152602090f35b34610813575f36600319011261081357600c60ff7f0000000000000000000000000000000000000000000000000000000000000000160160ff81116114b25760209060ff60405191168152f35b3461081357608036600319011261081357600260043510613a97575f80fd5b346108135760603660031901126108135761162f611f4e6127fe565b611f56612814565b60443591611f65833383613f65565b613bde565b34610813576101c036600319011215613a97575f80fd5b34610813575f366003190112610813576020610393612c15565b3461081357602036600319011261081357611fb46127fe565b611fbc613472565b5f611fc633614008565b335f908152602a60205260409020909291508054805b6120d657505080156120c75782611ff4602094613cde565b61200083600c54612bcd565b600c5561200f83600a54612bcd565b600a5561204683827f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316613d12565b60018060a01b03169060405190838252848201528133917ffbde797d201c681b91056529119e0b02407c7bb96a4a2c75c01fc9667232c8db60403392a46040518281527ff7a40077ff7a04c7e61f6f26fb13774259ddf1b6bce9ecf26a8276cdd3992683843392a360015f5160206153c25f395f51905f5255604051908152f35b6312d37ee560e31b5f5260045ffd5b5f19810190808211806114b25761210d946120fa6120f48587613ae2565b506147a2565b9790926121078385612bcd565b90612b81565b9682036121325750506114b25761212761212c9284614802565b613ad6565b80611fdc565b61215292506001600160a01b039161214a9190612bcd565b169284613ae2565b50805460601c909201916001600160a01b0383116114b25761212c9261212791906001600160601b0382549181199060601b169116179055565b34610813575f366003190112610813576020601e54604051908152f35b34610813576020366003190112610813576020610393600435612bda565b34610813576040366003190112610813576121e06127fe565b60243590331561225c576001600160a01b031690811561224957335f52601d60205260405f20825f526020528060405f20556040519081527f8c5be1e5ebec7d5bd14f71427d1e84f3dd0314c0f7b2291e5b200ac8c7c3b92560203392a3602060405160018152f35b634a1406b160e11b5f525f60045260245ffd5b63e602df0560e01b5f525f60045260245ffd5b3461081357602036600319011261081357602061039361228d61369e565b828101519060043590613f07565b34610813575f366003190112610813576040515f601f548060011c9060018116801561234c575b6020831081146117775782855290811561175357506001146122ee576116f1836116e581850382612b60565b919050601f5f527fa03837a25210ee280c2113ff4b77ca23440b19d4866cca721c801278fd08d807915f905b808210612332575090915081016020016116e56116d5565b91926001816020925483858801015201910190929161231a565b91607f16916122c2565b34610813575f3660031901126108135761236e613472565b6123766134ea565b50335f908152602a602052604081208054805b61244b5782801561243c5760209060ff60035460a81c165f14612411576123b15f8092612bcd565b906123bc8130613b96565b6123c7823330613bde565b60405190828252838201527f715cc24e8471bcbc5a86d1fa6a11297b79c943f3600887072b199787db5a5dbc60403392a260015f5160206153c25f395f51905f5255604051908152f35b6123b1620f424061243461242e612426613b10565b612107613b58565b84612b8e565b048092612bcd565b6380e681ab60e01b5f5260045ffd5b5f198101908082116114b257826124686120f48461247796613ae2565b94919590966121078887612bcd565b6001600160601b036124898385613ae2565b5054165b60285481116124fc576124f7906001600160a01b036124ac8a89612bcd565b5f838152602760205260409020805490926001600160a01b03926124d4929116908316613af7565b82546001600160a01b03191691161790556124ee81612bbf565b19811690612b81565b61248d565b509561251394509490919414612519575b50613ad6565b80612389565b6125239084614802565b8461250d565b346108135736600319016101608112610813576101401315613a97575f80fd5b34610813575f3660031901126108135760208061256461369e565b0151604051908152f35b346108135736600319016060811261081357604013610813576044356001600160a01b03811690819003610813576125a461345f565b6125ac613472565b60043563ffffffff8116808203610813576024359063ffffffff8216928383036108135761c35082119081156127f1575b81156127e7575b81156127c1575b506127b2576125f86134ea565b50602580546001600160a01b031916851790556024805467ffffffffffffffff1916905560225463ffffffff8116821190811561279f575b506126e9575b60225463ffffffff811682106126d7575b50506022549163ffffffff8360201c16116126b2575b827f908733697323b7afe91e0ac0b3cb46b52edd956a10cf837d370307ca053580236040805161269e81602063ffffffff6022548181168452821c16910152565ba260015f5160206153c25f395f51905f5255005b67ffffffff000000009060201b169067ffffffff00000000191617602255818061265d565b63ffffffff1916176022558380612647565b8260206040516126f881612ad6565b83815201526023805467ffffffff0000000019831667ffffffffffffffff1990911617602084901b67ffffffff00000000161790554262093a8081019081106114b25760606001600160401b037f539a396a7565cc0fd7cd0c17cf911f780ec10c89372e7208e954d090112698369216806001600160401b031960245416176024556040519063ffffffff602354818116845260201c1660208301526040820152a1612636565b63ffffffff915060201c16831185612630565b63b059272560e01b5f5260045ffd5b905082851591826127d5575b5050856125eb565b63ffffffff92501716151582866127cd565b30861491506125e4565b620493e0851191506125dd565b600435906001600160a01b038216820361081357565b602435906001600160a01b038216820361081357565b602060409281835280519182918282860152018484015e5f828201840152601f01601f1916010190565b60243590811515820361081357565b60043590811515820361081357565b805182526020810151600e811015612a72576104609161032091602085015260408101516040850152606081015160608501526080810151608085015260a081015160a085015260c081015160c085015260e081015160e085015261010081015161010085015261012081015161012085015261014081015161014085015261016081015161016085015263ffffffff6101006101808301516001600160401b038151166101808801526001600160401b036020820151166101a08801526001600160401b036040820151166101c08801526001600160401b036060820151166101e08801526001600160601b036080820151166102008801526001600160601b0360a0820151166102208801526001600160401b0360c0820151166102408801528260e08201511661026088015201511661028085015260406101a08201516001600160401b038151166102a08701526001600160401b036020820151166102c0870152015115156102e08501526101c081015115156103008501526101e0810151151582850152610200810151151561034085015261022081015115156103608501526102408101516103808501526102608101516103a08501526102808101516103c08501526102a08101516103e08501526102c08101516104008501526102e08101516104208501526103008101516104408501520151910152565b634e487b7160e01b5f52602160045260245ffd5b6040906003190112610813576004359060243590565b606090600319011261081357600435906024356001600160a01b038116810361081357906044356001600160a01b03811681036108135790565b604081019081106001600160401b0382111761141d57604052565b6101c081019081106001600160401b0382111761141d57604052565b606081019081106001600160401b0382111761141d57604052565b61010081019081106001600160401b0382111761141d57604052565b61012081019081106001600160401b0382111761141d57604052565b90601f801991011681019081106001600160401b0382111761141d57604052565b919082018092116114b257565b818102929181159184041417156114b257565b8115612bab570490565b634e487b7160e01b5f52601260045260245ffd5b5f198101919082116114b257565b919082039182116114b257565b612be261369e565b906080612bf56040840192835190613c26565b915192015191600181018091116114b257612c12926001926143f5565b90565b612c12612c2061369e565b612c30612c2b613d93565b613edb565b5f811215612c4057505f90613f23565b90613f23565b612c4e61369e565b9060ff60035460a81c16908115612c9d575b8115612c8c575b50612c875760206001600160401b03600454169101518103908111150290565b505f90565b612c9691506132f0565b155f612c67565b90508151600e811015612a7257151590612c60565b612c1290610e88612cc161369e565b6040810192835191613f07565b60405190612cdb82612b0d565b5f6040838281528260208201520152565b6040519061034082018281106001600160401b0382111761141d576040525f610320838281528260208201528260408201528260608201528260808201528260a08201528260c08201528260e082015282610100820152826101208201528261014082015282610160820152604051612d6481612b44565b8381528360208201528360408201528360608201528360808201528360a08201528360c08201528360e082015283610100820152610180820152612da6612cce565b6101a0820152826101c0820152826101e08201528261020082015282610220820152826102408201528261026082015282610280820152826102a0820152826102c0820152826102e0820152826103008201520152565b600e821015612a725752565b612e11612cec565b90612e1a61369e565b4283528051600e811015612a7257612e359060208501612dfd565b600a5490816040850152612eb2600b54806060870152612e7e60018060a01b037f00000000000000000000000000000000000000000000000000000000000000001694856141c2565b60808701527f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03166141c2565b60a0850152600c5460c0850152601e5460e0850152305f908152601c60205260409020546101008501526001600160a01b03612eec614cfb565b511660285490600182018092116114b257600191905b8183106132b6575050906020915f526027825260405f205460a01c6101208601520151610140840152612f33612c15565b610160840152604051612f4581612b44565b600d546001600160401b03811682526001600160401b038160401c1660208301526001600160401b038160801c16604083015260c01c6060820152600e546001600160601b03811660808301526001600160601b038160601c1660a083015260c01c60c082015263ffffffff600f5481811660e084015260201c16610100820152610180840152612fd4613d93565b806101a08501526001600160401b0360105460ff8160401c1615156101c087015260481c1615156101e085015260ff600354818160a01c16151561020087015260a81c168015156102208601525f1461324257505f5b610240840152613038613b58565b610260840152613046613b10565b610280840152600554908160e01c6102a085015263ffffffff8260401c169164e8d4a5100092838102908082048514811517156114b2578082048514901517156114b257601854620151806130a161242e8360c01c42612bcd565b6001600160c01b0390921691048103908111150281038415612bab57849181111502046102c086015263ffffffff8160601c1690838202918083048514811517156114b2578083048514901517156114b2576019546201518061311061310a8360c01c42612bcd565b85612b8e565b6001600160c01b039092169104810390811115028203918415612bab5782859163ffffffff94111502046102e087015260801c1690828202918083048414811517156114b2578083048414901517156114b257601a546201518061317a61310a8360c01c42612bcd565b6001600160c01b039092169104810390811115028203928015612bab5791831115909202046103008401526040516370a0823160e01b81527f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316600482015290602090829060249082905afa908115613237575f91613205575b50610320830152565b90506020813d60201161322f575b8161322060209383612b60565b8101031261081357515f6131fc565b3d9150613213565b6040513d5f823e3d90fd5b60206001600160401b039101511661328a6011545f81125f146132a657613284620f424061327d5f5b63ffffffff60055460a01c1690612b8e565b04936149f5565b9061340f565b5f8112156132a157505f5b8103908111150261302a565b613295565b613284620f424061327d8361326b565b90916132c28382612b81565b60011c90826132d083614d7a565b116132e95750600181018091116114b257915b90612f02565b92506132e3565b60ff60035460b81c1615908115613305575090565b6001600160a01b03165f9081526009602052604090205460ff16919050565b61333c9061333061369e565b90606082015191613f48565b613344613b58565b80620f424003620f424081116114b25761336281620f4240856146ad565b91620f424014612bab57620f4240612c129309151590612b81565b61338561369e565b6001600160a01b039091169030821480156133fc575b6133f6576133c1600c54305f52601c60205261210760405f205460208501519085613f48565b600a549092838211156133ee57612c12936133e8915f52601c60205260405f205492612bcd565b91614279565b505050505f90565b50505f90565b508051600e811015612a7257151561339b565b81810392915f1380158285131691841216176114b257565b61342f61369e565b613437613b58565b620f42400391620f424083116114b257612c129261345491614593565b606082015191613cc3565b5f546001600160a01b03163303611bc157565b60025f5160206153c25f395f51905f52541461349b5760025f5160206153c25f395f51905f5255565b633ee5aeb560e01b5f5260045ffd5b6040519060c082018281106001600160401b0382111761141d576040525f60a0838281528260208201528260408201528260608201528260808201520152565b6134f26134aa565b506134fb61369e565b9060245467ffffffffffffffff60401b4260401b169067ffffffffffffffff60401b19161760245560a0820180518061364a575b50508151600e811015612a72576136445760408201515b6024546001600160401b0381168015159081613639575b506135af575b50602654906c0c9f2c9cd04674edea400000008102908082046c0c9f2c9cd04674edea4000000014901517156114b25760808401516135a191612ba1565b908180821191180218602655565b67ffffffffffffffff199081166024556023546022805467ffffffff00000000831663ffffffff938416919094168117939093179081905560255460408051948552602092831c909316918401919091526001600160a01b031692507f908733697323b7afe91e0ac0b3cb46b52edd956a10cf837d370307ca0535802391a260608201515f613563565b90504210155f61355d565b5f613546565b60255461366091906001600160a01b031661474b565b7f6a41f86b2a18fe00e10a9bd078e790ae82c2627a6f940166bddc2db475194a5f602060018060a01b03602554169251604051908152a25f8061352f565b6136a66134aa565b506136af6134aa565b906136b8613d93565b600b54906136d06001600160401b0382511683614473565b906020810191613727816137226136f16001600160401b0387511688614473565b96670de0b6b3a764000061371b6001600160401b038951166001600160601b036015541690612b8e565b0490614473565b61340f565b9261374461373e6001600160401b03835116614f74565b8661340f565b61374c614f96565b614e20810290808204614e2014901517156114b257620f4240900463017d78408101928382116114b25761379261378c8661378689613edb565b98614feb565b8b612dfd565b8951600e811015612a725715613a3e575b506001600160401b0360105460481c161592831593613a10575b5050509361381b9291613826956139ce575b50505f8112156139c8575f5b60208701526137ee5f8412840282613ec0565b92613801601254945f861386029061340f565b5f8112156139c357505f5b60408801525f81130290613ec0565b905f8112029061340f565b5f8112156139bd57505f915b60608101928352601e548015939084156139aa575051600181018091116114b25764e8d4a5100081029080820464e8d4a5100014901517156114b2575b6080820152809260ff60035460a81c169081156139a2575b5061399e5750608082018051602254916138cf6138b26001600160401b0360245460401c1642612bcd565b6301e133808082109118026301e133801863ffffffff8516612b8e565b6138d98184612b8e565b90651cae8c13e0000390651cae8c13e00082116114b257613904916138fd91612ba1565b8251612b81565b81528451600e811015612a725715613929575b613922925051612bcd565b60a0830152565b6040850192835161393e60265484519061461a565b906001820182116114b257620f42409263ffffffff61396c935f19908403019160201c169181111502612b8e565b0481519351600181018091116114b2576139229482613991613997946138fd94612bcd565b916146ad565b8152613917565b9150565b90505f613887565b6139b8915060215490612b81565b61386f565b91613832565b61380c565b806137db565b613a09925061372290613a046139e960115460125490613ec0565b6fffffffffffffffffffffffffffffffff6014541690613ec0565b613ec0565b5f806137cf565b90949391969250600160ff1b146114b2576138269561381b9463017d783f19905f03011391958193946137bd565b5f861215613a525750600889525b5f6137a3565b838360ff1d80850118135f14613a6c575060078952613a4c565b613a8c6001600160401b03613a92925116868960ff1d808b011891615114565b8a612dfd565b613a4c565b604051365f82375f8036837f00000000000000000000000000000000000000000000000000000000000000005af43d5f833e15613ad2573d90f35b3d90fd5b80156114b2575f190190565b8054821015611409575f5260205f2001905f90565b6001600160a01b0391821690821603919082116114b257565b60035460a81c60ff1615613b22575f90565b612c1263ffffffff600f5460201c166005549063ffffffff8260c01c169081808211911802189060e01c90818082109118021890565b601e54613b63575f90565b612c1263ffffffff600f54166005549063ffffffff8260c01c169081808211911802189060e01c90818082109118021890565b906001600160a01b03821615613bcb573015613bb8575f613bb6926144b2565b565b63ec442f0560e01b5f525f60045260245ffd5b634b637e8f60e11b5f525f60045260245ffd5b9291906001600160a01b03841615613bcb576001600160a01b038116938415613bb857308514613c1357613bb69394506144b2565b8463ec442f0560e01b5f5260045260245ffd5b9190613c30613b10565b839082821015613cbd57620f42408202828104620f424014831517156114b25781620f424003620f424081116114b257613c6d91949392946148ad565b925b838610613c7c5750505050565b90919294613c8a8682612b81565b60011c9083613c9a8487856148dd565b1015613cb65750600181018091116114b257945b929190613c6f565b9550613cae565b50925050565b6080015191600181018091116114b257612c12925f926143f5565b6001600160a01b03163081148015613d0a575b613cf85750565b63ec442f0560e01b5f5260045260245ffd5b508015613cf1565b916040519163a9059cbb60e01b5f5260018060a01b031660045260245260205f60448180865af19060015f5114821615613d72575b60405215613d525750565b635274afe760e01b5f9081526001600160a01b0391909116600452602490fd5b906001811516613d8a57823b15153d15161690613d47565b503d5f823e3d90fd5b613d9b612cce565b9063ffffffff600454613e45613df7838360a01c167f00000000000000000000000000000000000000000000000000000000000000007f000000000000000000000000000000000000000000000000000000000000000061492e565b93909260c01c167f00000000000000000000000000000000000000000000000000000000000000007f000000000000000000000000000000000000000000000000000000000000000061492e565b916001600160401b038116613eb257506001600160401b0380601754165b1685526001600160401b038116613ea457506001600160401b038060175460401c165b16602085015281613e9c575b5015156040830152565b90505f613e92565b6001600160401b0390613e86565b6001600160401b0390613e63565b9190915f83820193841291129080158216911516176114b257565b612c1290613f016001600160401b036020613ef8828551166149f5565b93015116614a14565b90613ec0565b90600183018093116114b257612c129260805f930151916143f5565b600182018092116114b257612c129160805f9201519068056bc75e2d631000006143f5565b90600183018093116114b257612c129260806001930151916143f5565b6001600160a01b039081165f818152601d60209081526040808320948616835293905291909120549291905f198410613f9f575b50505050565b828410613fe557801561225c576001600160a01b03821615612249575f52601d60205260405f209060018060a01b03165f5260205260405f20910390555f808080613f99565b508290637dc7a0d960e11b5f5260018060a01b031660045260245260445260645ffd5b6001600160a01b03165f908152602a602052604081208054919283929091602790845b8381106140385750505050565b6140428183613ae2565b50546140b461408461407d6001600160601b038416936140736001600160601b0361406c87614784565b1689614dc9565b9060601c90612b81565b9286614dc9565b986121076001600160a01b0361409988614d38565b51168480821191180284188b8082109118028b18809b612bcd565b978181116140c7575b505060010161402b565b966121076140e8926107586140e06001969b6029614a60565b916029614a60565b95905f6140bd565b60ff60035460a81c1661417557614106336132f0565b1561416257614114816132f0565b156141425750614122614239565b601e541561412d5750565b60800151602155670de0b6b3a7640000602655565b63fa5cd00f60e01b5f9081526001600160a01b0391909116600452602490fd5b63fa5cd00f60e01b5f523360045260245ffd5b63796bcaa760e11b5f5260045ffd5b3d156141bd573d906001600160401b03821161141d57604051916141b2601f8201601f191660200184612b60565b82523d5f602084013e565b606090565b5f809160405160208101906370a0823160e01b8252306024820152602481526141ec604482612b60565b51916001600160a01b03165afa614201614184565b908061422d575b156133f657602081519181808201938492010103126108135751908103908111150290565b50602081511015614208565b6142416134aa565b5061424a6134ea565b908151600e811015612a725761425c57565b5051600e811015612a7257633811271160e21b5f5260045260245ffd5b909160408201928161429a61429086518487613f07565b8651610e92613b10565b11156142cd5750600181018091116114b25782516142b791613c26565b5f1981019081116114b257612c12925191613cc3565b9250505090565b826142eb6142f0926142f994604082015191613f07565b612bcd565b9160115461340f565b806011555f81125f146143a657505f905b670de0b6b3a7640000810290808204670de0b6b3a764000014901517156114b257630ee6b28082018092116114b25761437b91614346916148ad565b61435c63ffffffff60055460601c166019614e18565b8061437e575b8103908111150263ffffffff60055460801c1690614e5d565b50565b4260c01b6001600160c01b03191682820382811115026001600160c01b031617601955614362565b9061430a565b815160209092015160a01b6001600160a01b0319166001600160a01b0392909216919091179055565b916143e18183856146ad565b918115612bab57612c129309151590612b81565b92916144028183866146ad565b926004811015612a72576001809116149182614428575b5050612c129250151590612b81565b9080925015612bab57612c12930915155f80614419565b614463600d5460c01c6001600160401b036010541690818082119118021842612bcd565b63ffffffff60045460801c161090565b907f0000000000000000000000000000000000000000000000000000000000000000906064820291808304606414901517156114b257612c12926146ad565b6001600160a01b0316908161452c5760207fddf252ad1be2c89b69c2b068fc378daa952ba7f163c4a11628f55a4df523b3ef916144f185601e54612b81565b601e555b6001600160a01b031693846145165780601e5403601e555b604051908152a3565b845f52601c825260405f2081815401905561450d565b815f52601c60205260405f2054838110614578577fddf252ad1be2c89b69c2b068fc378daa952ba7f163c4a11628f55a4df523b3ef9184602092855f52601c84520360405f20556144f5565b91905063391434e360e21b5f5260045260245260445260645ffd5b9091905f905f19848209908481029283808410930392808403931461460c5782620f424011156145fa57507fde8f6cefed634549b62c77574f722e1ac57e23f24d8fd5cb790fb65668c261399394620f4240910990828211900360fa1b910360061c170290565b634e487b71905260116020526024601cfd5b505050620f42409192500490565b9091905f905f19848209908481029283808410930392808403931461469557826c0c9f2c9cd04674edea4000000011156145fa57507f7d33c22789773a07feda8b6f0930e26fa397c439f1d5cf4b2eb27d7306d2dc9993946c0c9f2c9cd04674edea40000000910990828211900360e21b9103601e1c170290565b5050506c0c9f2c9cd04674edea400000009192500490565b90915f19838309928083029283808610950394808603951461473e57848311156147265790829109815f0382168092046002816003021880820260020302808202600203028082026002030280820260020302808202600203028091026002030293600183805f03040190848311900302920304170290565b82634e487b715f52156003026011186020526024601cfd5b505090612c129250612ba1565b6001600160a01b0381169291908315613bb85730841461477157613bb69293505f6144b2565b8363ec442f0560e01b5f5260045260245ffd5b6001600160601b035f19911601906001600160601b0382116114b257565b54906147d96147d16001600160601b038416936140736001600160601b036147c987614784565b166027614dc9565b926027614dc9565b6001600160a01b036147eb6027614d38565b511683808211911802831881808210911802811891565b9081545f1981019081116114b25761481d6148259184613ae2565b509183613ae2565b6148535781810361487a575b505080548015614866575f1901906148498282613ae2565b614853575f905555565b634e487b7160e01b5f525f60045260245ffd5b634e487b7160e01b5f52603160045260245ffd5b815481546001600160601b039091166bffffffffffffffffffffffff199182168117835592541690911790555f80614831565b9080156148cb576148c36001915f198401612ba1565b019015150290565b634e487b715f5260126020526024601cfd5b909182821015614928576148f46149049183612b8e565b6148fe8385612bcd565b90612b8e565b620f4240830292808404620f424014901517156114b257612c1292610758916148ad565b50905090565b61493b9093929193615287565b9490505f82138015906149dc575b6149d1576305f5e1008202918083046305f5e10014901517156114b25761496f91612ba1565b90811580156149c0575b6149b657428411938415614997575b50506001600160401b03169190565b6001600160401b039294506149ac9042612bcd565b111592905f614988565b505090505f905f90565b50670de0b6b3a76400008211614979565b50505090505f905f90565b506f7fffffffffffffffffffffffffffffff8213614949565b612c1290612107614a0b600a54600c5490612bcd565b91600b54614473565b614a20612c12916152ff565b613f01600e546001600160601b03808260601c169116612b81565b90604051614a4881612ad6565b91546001600160a01b038116835260a01c6020830152565b908154915f925b808410614b465750614a82614a7c8483613ae2565b50614a3b565b92604051614a8f81612ad6565b5f81525f60208201529181614b25575b50506020810192614ac56001600160601b038551169360018060a01b0384511690612bcd565b936001600160601b03806020840151169151169003916001600160601b0383116114b257614b1e614b06612c12966001600160601b03612107961690612b8e565b925191516001600160a01b0392908316908316613af7565b1690612ba1565b5f19820192509082116114b257614b3f91614a7c91613ae2565b5f80614a9f565b92614b518482612b81565b60011c9083614b608385613ae2565b50546001600160a01b03161015614b835750600181018091116114b25792614a67565b9350614a67565b9392908115614cec576040516323b872dd60e01b5f9081526001600160a01b0396871660048190523060245260448690527f0000000000000000000000000000000000000000000000000000000000000000909716969190602090606481808b5af19060015f5114821615614cd4575b6040525f60605215614cc157614ca3949550614c16838361474b565b7fdcbc1c05240f31ff3ad067ef1ee35ce4997762752e3a095284754544f4c709d7604080519386855285602086015260018060a01b031693a3601e5414614c5b614f96565b8115614cb857614c74835b6001600160c01b0392612b81565b166001600160c01b03194260c01b1617601655614ca8575b614c9881600a54612b81565b600a55601154613ec0565b601155565b600160ff195f5c16175f5d614c8c565b614c745f614c66565b85635274afe760e01b5f5260045260245ffd5b906001811516613d8a57873b15153d15161690614bfa565b631f2a200560e01b5f5260045ffd5b604051614d0781612ad6565b5f81525f60208201529060295480614d1c5750565b9091505f1981019081116114b257614a7c612c12916029613ae2565b906002604051614d4781612ad6565b5f81525f6020820152920180549081614d5e575050565b9192505f198101919082116114b257612c1291614a7c91613ae2565b90815f925b614d865750565b5f818152602760205260409020549092614da9916001600160a01b031690612b81565b915f198101908082116114b257614dc39119811690612bcd565b80614d7f565b5f929190815b614dd7575050565b9092614df790845f528260205260018060a01b0360405f20541690612b81565b925f198101908082116114b257614e119119811690612bcd565b9081614dcf565b64e8d4a51000918281029281840414901517156114b257614e46620151809154926148fe8460c01c42612bcd565b6001600160c01b0390921691048103908111150290565b90614e6990601a614e18565b80614e79575b8103908111150290565b4260c01b6001600160c01b03191682820382811115026001600160c01b031617601a55614e6f565b91937ffbde797d201c681b91056529119e0b02407c7bb96a4a2c75c01fc9667232c8db91604091614ed182613cde565b614ee38682614ede61369e565b6142d4565b614eef86600a54612bcd565b600a556001600160a01b038781169790861695614f18918391828b8a03614f63575b5050613b96565b614f4c86837f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316613d12565b825195865260208601526001600160a01b031693a4565b614f6d9183613f65565b5f82614f11565b614f926402540be400916001600160401b03600d5460401c16612b8e565b0490565b6011545f811215614fe25750612c125f5b62015180614fdb601654614fbe8160c01c42612bcd565b83038381111502906001600160c01b031684038481111502612b8e565b0490612bcd565b612c1290614fa7565b9060035460ff8160a01c1661510c576010546001600160401b038160481c166151035760401c60ff166150fb5761504b600d546001600160601b03600e5491818316906001600160401b03808260401c16911617179160601c1617151590565b806150ed575b6150e55760a81c60ff16159081156150d7575b5080156150c0575b61507557505f90565b60400151156150bb576150ad60045460e01c7f0000000000000000000000000000000000000000000000000000000000000000615361565b156150b6575f90565b600690565b600590565b506001600160401b03600d5460401c16151561506c565b620f4240915010155f615064565b505050600490565b506150f661443f565b615051565b505050600390565b50505050600290565b505050600190565b906003549060ff8260a81c16615253575060b01c60ff1661524c5761513881614f74565b9063017d78408211615198575b50506011545f81121561518b5750620f424061516e5f5b63ffffffff60065460401c1690612b8e565b0490620f424082018092116114b25711615186575f90565b600c90565b61516e620f42409161515c565b6001600160401b03600d5460801c16906151b2828261340f565b8060ff1d80910181811891620f42408302928304620f424014911417156114b2576151e76006549363ffffffff851690612b8e565b10615243576151f5906152ff565b5f81121561523d57505f915b620f4240830292808404620f424014901517156114b25763ffffffff61522b9260201c1690612b8e565b11615237575f80615145565b50600a90565b91615201565b50505050600990565b5050600b90565b620f4240119250829050615271575b501561526c575f90565b600d90565b620f4240915061528090614a14565b125f615262565b905f915f915f8080936040516020810190633fabe5a360e21b8252600481526152b1602482612b60565b51915afa6152bd614184565b90806152f3575b6152cb5750565b8093508091945060809250518101031261081357604081015160608201516080909201519092565b5060a0815110156152c4565b615319600d54916001600160401b038360801c169061340f565b604082901c6001600160401b031680820292915f8212600160ff1b8214166114b25781840514901517156114b2576001600160401b036402540be400612c129305911661340f565b6001600160a01b038116156153ba5761537990615287565b5091901591826153b0575b826153a5575b8261539457505090565b6153a091925042612bcd565b101590565b42811115925061538a565b8015159250615384565b505060019056fe9b779b17422d0df92223018b32b4d1fa46e071723d6817e2486d003becc55f00a164736f6c6343000825000a6101e080604052346105a7576101008161478b803803809161002182856105ab565b8339810103126105a75760405161010081016001600160401b0381118282101761059357604052610051826105ce565b815261005f602083016105ce565b9160208201928352610073604082016105ce565b9260408301938452610087606083016105ce565b926060810193845261009b608084016105ce565b92608082019384526100af60a082016105ce565b9260a083019384526100d660e06100c860c085016105ce565b9360c08601948552016105ce565b9360e08401948552331561058057600180546001600160a01b03199081169091555f805433928116831782556040519792916001600160a01b03909116907f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e09080a360017f9b779b17422d0df92223018b32b4d1fa46e071723d6817e2486d003becc55f005584516001600160a01b0390811660808190528451821660a0528a51821660c0528951821660e0528851821661010052835182166101205285518216610140528251821661016052955116803b1597909490881561056c575b8815610558575b8815610544575b881561051b575b5087156104f2575b87156104d5575b505085156104c2575b5084156104ae575b5050821561045a575b505080156103f8575b6103e95760a05160405163313ce56760e01b81529290602090849060049082906001600160a01b03165afa9081156103c7576102436020926004955f916103d2575b506105fb565b610180525160405163313ce56760e01b815293849182906001600160a01b03165afa9081156103c7576102816020926004945f916103d257506105fb565b6101a0525160405163313ce56760e01b815292839182906001600160a01b03165afa80156103c7576102b9915f9161039857506105fb565b6101c05260405161416a90816106218239608051818181610516015281816108f001528181610fd90152818161146c0152818161160501528181611dea0152612655015260a0518181816105f6015281816108cf01528181610ffd01528181611ef5015261268d015260c05181612dc5015260e05181612e130152610100518161109c0152610120518181816113f401526115da0152610140518181816105c4015281816113770152611ec2015261016051816114370152610180518181816139970152613bb501526101a05181612da401526101c05181612df20152f35b6103ba915060203d6020116103c0575b6103b281836105ab565b8101906105e2565b5f61023d565b503d6103a8565b6040513d5f823e3d90fd5b6103ba9150843d86116103c0576103b281836105ab565b638dc5992160e01b5f5260045ffd5b5060a05160405163313ce56760e01b815290602090829060049082906001600160a01b03165afa9081156103c75760129160ff915f9161043b575b5016116101fb565b610454915060203d6020116103c0576103b281836105ab565b5f610433565b8192509060048160209363313ce56760e01b82525afa9081156103c75760069160ff915f9161048f575b501614155f806101f2565b6104a8915060203d6020116103c0576103b281836105ab565b5f610484565b516001600160a01b03161492505f806101e9565b516001600160a01b03161594505f6101e1565b5190516001600160a01b0390811615911615141595505f806101d8565b80519097506001600160a01b03168015159081610511575b50966101d1565b90503b155f61050a565b519097506001600160a01b0316801515908161053a575b50965f6101c9565b90503b155f610532565b89516001600160a01b03163b1598506101c2565b8a516001600160a01b03163b1598506101bb565b84516001600160a01b03163b1598506101b4565b631e4fbdf760e01b5f525f60045260245ffd5b634e487b7160e01b5f52604160045260245ffd5b5f80fd5b601f909101601f19168101906001600160401b0382119082101761059357604052565b51906001600160a01b03821682036105a757565b908160209103126105a7575160ff811681036105a75790565b60ff16604d811161060c57600a0a90565b634e487b7160e01b5f52601160045260245ffdfe60806040526004361015610011575f80fd5b5f5f3560e01c806302f9597b1461260d5780631f44285c146120a75780632366d455146117505780632d05f710146112185780633f4ba83a146111c3578063715018a6146111a357806379ba5097146111235780637db35c66146107d55780638456cb59146107775780638a0dac4a1461074d5780638b9c20ba146106fc5780638da5cb5b146106d5578063b6fc3d4514610662578063c3c64674146104d7578063c5e4683a1461046d578063d7803fda14610398578063d7b570b3146102fb578063e30c3978146102d2578063eea8564d146101655763f2fde38b146100f6575f80fd5b346101625760203660031901126101625761010f612b9e565b610117613622565b600180546001600160a01b0319166001600160a01b0392831690811790915582549091167f38d16b8cac22d99fc7c124b9cd0de2d3fa1faef420bfe791d8c362d765e227008380a380f35b80fd5b50346101625760403660031901126101625761017f613622565b610187612cae565b6001600160401b0360105460481c1615806102c8575b6102b9576001600160401b0360206101b3612d6c565b0151604051630f9f836760e11b81529116602082600481305afa9182156102ae578392610276575b506004358210801561026b575b610257577fe213a2cc9a470bd32e1b01246083e841c4afd8c2fa78d61f7b1351a186d42048916102348261022f6102206020956130bf565b6102298361303c565b90612c29565b6135e8565b83601a5583601b55604051908152a160015f51602061413e5f395f51905f525580f35b635faa954160e01b83526004829052602483fd5b5060243582116101e8565b9091506020813d6020116102a6575b8161029260209383612c08565b810103126102a25751905f6101db565b5f80fd5b3d9150610285565b6040513d85823e3d90fd5b63c0cc636960e01b8152600490fd5b506012541561019d565b50346101625780600319360112610162576001546040516001600160a01b039091168152602090f35b503461016257604036600319011261016257610315612bc3565b80159081610384575b610377575b61032e602435612d35565b1560035460ff60b01b8260b01b169060ff60b01b1916176003556040519081527f1ecbf3870684d271e1a6feb263570fe56939f37ecf3058eda7cc317806462d1960203392a280f35b61037f612ce6565b610323565b5081546001600160a01b031633141561031e565b5034610162576040366003190112610162576004356001600160401b038111610469576103c9903690600401612b6e565b6103d1612bb4565b916103da613622565b839215159160ff8316935b8181106103f0578580f35b6001906001600160a01b0361040e610409838688612c58565b612c44565b1687526009602052604087208660ff19825416179055818060a01b03610438610409838688612c58565b167f865be8529aeda3dbe4400594a1df8fda7e71d4d00db3fd373f408700532829586020604051888152a2016103e5565b5080fd5b5034610162576020366003190112610162577f9502ac36370234aa50aca93534d66a3d5d1c8f835487e172b6657a342c3e5c1760206104aa612bc3565b6104b2613622565b151560035460ff60b81b8260b81b169060ff60b81b191617600355604051908152a180f35b5034610162576040366003190112610162576104f1612b9e565b6104f9612bb4565b90610502613622565b8115610625576001600160a01b03818116907f000000000000000000000000000000000000000000000000000000000000000016811480156105f3575b80156105c1575b80156105b8575b80156105af575b61059d577f8443a265af33599abe6c9ed0c3cabd8e2a6c5b8ea35c1d1ed40c513242f95d4591610585602092613f9c565b505b60405193151584526001600160a01b031692a280f35b63f77b6f8f60e01b8452600452602483fd5b50813b15610554565b5030811461054d565b507f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03168114610546565b507f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316811461053f565b7f8443a265af33599abe6c9ed0c3cabd8e2a6c5b8ea35c1d1ed40c513242f95d459060209061065c6001600160a01b038216613ec7565b50610587565b50346101625760603660031901126101625761067c613622565b60405161068881612bd2565b60043563ffffffff811681036106d157815260243563ffffffff811681036106d15760208201526044359063ffffffff821682036106d1576106ce91604082015261368d565b80f35b8280fd5b5034610162578060031936011261016257546040516001600160a01b039091168152602090f35b503461016257806003193601126101625761071561380e565b600280546001600160a01b0319169055807fdc3dba1d64dd67c0dc8b12621edd0c6ca4303a9073c3a8fcac38115e73d67b6b8180a280f35b5034610162576020366003190112610162576106ce61076a612b9e565b610772613622565b613648565b503461016257806003193601126101625761079061380e565b6003805460ff60a01b1916600160a01b1790556040516001815233907f8458655aae38234254cec6eb5a3b01cea3c62fc526cbde2ca6f576776436ddbc90602090a280f35b50346101625760c0366003190112610162576107ef612b9e565b6107f7612bb4565b916044356064359160a435916001600160401b0383116104695736602384011215610469578260040135906001600160401b0382116106d15736602483860101116106d157610844612cae565b61084c612ce6565b610857608435612d35565b6001600160a01b038616808452600860205260408420549094901561110f5787611066575b610884612d6c565b92604084019283511580611056575b61104257891561103a576108ac600a54600c5490612c7c565b80821161102257506010805460ff60401b1916600160401b1790558915610fcf577f00000000000000000000000000000000000000000000000000000000000000007f00000000000000000000000000000000000000000000000000000000000000005b6040516370a0823160e01b81523060048201526001600160a01b039283169b9095919092169190602086602481865afa948515610fc4578995610f8f575b6024965060208d604051988980926370a0823160e01b82523060048301525afa968715610f8457908a92918398610f4b575b508291602491610991888789613be7565b806040519384930183378101838152039082855af16109ae6137b0565b9015610f2257506109c0888284613ff1565b15610ed7575b506020602491604051928380926370a0823160e01b82523060048301525afa908115610ecc578791610e99575b508260209160249403908111150299604051938480926370a0823160e01b82523060048301525afa918215610e8e578692610e5a575b5088118015610e51575b610e425790610a4191612c7c565b94808610610e2b575085158015610e23575b610e145751610bbc575b604095610b187ff067e8ca829f67e4f9be38e977ceedd503b4602e190ac8c71415bc72d2b8663a936020606094016001600160401b03610ad8610aa2828451166130bf565b8615610b9957610ab48c600a54612c7c565b610ac08c600b54612c89565b600b55600a555b610ad3838551166130bf565b612c96565b91511691811315610b4857610b01610af76001600160801b0392613c5e565b82601454166137ee565b166001600160801b031960145416176014556139d3565b865190151581528560208201528487820152a260015f51602061413e5f395f51905f525582519182526020820152f35b80610b89610b6e610b63610b5e610b91956130e4565b613c5e565b60145460801c6137ee565b6001600160801b036014549181199060801b16911617601455565b601154612c29565b6011556139d3565b610ba58b600a54612c89565b610bb18d600b54612c7c565b600b55600a55610ac7565b80516001600160401b03168615610e045785905b8715610dfd57610be09086613994565b81038181111502908715610de457620f4240610c0763ffffffff80600554165b1683612eae565b04808311610dcd575087610d8f575b5060115483811215610d865750610c2e835b82613a4c565b8715610cf65763ffffffff60055460401c168115918215610cb2575b82610c70575b50505b15610c5e5750610a5d565b634dfd155d60e11b8352600452602482fd5b6001600160c01b0391610c8e9190610c89906018613e67565b612c89565b6001600160c01b039116164260c01b6001600160c01b031916176018555f80610c50565b9150610cc382610c89836018613e67565b64e8d4a5100090818302918383041483151715610ce257111591610c4a565b634e487b7160e01b5f52601160045260245ffd5b63ffffffff60055460601c168115918215610d56575b82610d19575b5050610c53565b6001600160c01b0391610d329190610c89906019613e67565b6001600160c01b039116164260c01b6001600160c01b031916176019555f80610d12565b9150610d6782610c89836019613e67565b64e8d4a5100090818302918383041483151715610ce257111591610d0c565b610c2e90610c28565b6107d08102908082046107d01490151715610db957620f424090049081808211911802185f610c16565b634e487b7160e01b84526011600452602484fd5b63a7d3731760e01b85526004839052602452604484fd5b620f4240610c0763ffffffff8060055460201c16610c00565b5084610be0565b610e0e8187613994565b90610bd0565b631f2a200560e01b8352600483fd5b508415610a53565b63bd49034f60e01b84526004869052602452604483fd5b631a58ba8160e21b8552600485fd5b50818110610a33565b9091506020813d602011610e86575b81610e7660209383612c08565b810103126102a25751905f610a29565b3d9150610e69565b6040513d88823e3d90fd5b90506020813d602011610ec4575b81610eb460209383612c08565b810103126102a2575160246109f3565b3d9150610ea7565b6040513d89823e3d90fd5b610ee1818361403e565b15610f0e5787610ef191836140a2565b15610efc575f6109c6565b635274afe760e01b8752600452602486fd5b635274afe760e01b88526004829052602488fd5b604051630e63427960e31b815260206004820152908190610f4790602483019061378c565b0390fd5b925096506020823d602011610f7c575b81610f6860209383612c08565b810103126102a25790519589919082610980565b3d9150610f5b565b6040513d8c823e3d90fd5b94506020863d602011610fbc575b81610faa60209383612c08565b810103126102a257602495519461094e565b3d9150610f9d565b6040513d8b823e3d90fd5b6001600160a01b037f00000000000000000000000000000000000000000000000000000000000000008116907f000000000000000000000000000000000000000000000000000000000000000016610910565b638b29af5960e01b8752600491909152602452604485fd5b600b546108ac565b633811271160e21b86526005600452602486fd5b5060ff60035460a81c1615610893565b60035460ff8160a81c166111005760a01c60ff166110ec576001600160401b0360105460481c166110d8576110c060045460e01c7f00000000000000000000000000000000000000000000000000000000000000006140dd565b61087c57633811271160e21b84526006600452602484fd5b633811271160e21b84526002600452602484fd5b633811271160e21b84526001600452602484fd5b63796bcaa760e11b8552600485fd5b63c665406f60e01b84526004859052602484fd5b5034610162578060031936011261016257600154336001600160a01b03821603611190576001600160a01b0319908116600155815433918116821783556001600160a01b03167f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e08380a380f35b63118cdaa760e01b825233600452602482fd5b5034610162578060031936011261016257633c776be160e01b8152600490fd5b50346101625780600319360112610162576111dc613622565b60ff60a01b19600354166003556040518181527f8458655aae38234254cec6eb5a3b01cea3c62fc526cbde2ca6f576776436ddbc60203392a280f35b50346102a25760803660031901126102a25760043560028110156102a257602435604435611244612cae565b61124c612ce6565b611257606435612d35565b60ff60035460a81c1661174157600a54600c546112748183612c7c565b841161172057506001600160401b03602061128d612d6c565b0151166112ca6011545f81125f14611710576112c4620f42406112bd5f5b63ffffffff60055460a01c1690612eae565b04936130bf565b90612c96565b5f81121561170b57505f5b810390811115028084116116f557508261131e91600d546001600160601b03600e5491818316906001600160401b03808260401c16911617179160601c1617156116d557612c7c565b600a556001600160601b0382116116bd57600e546001600160601b0383166001600160601b038216016001600160601b038111610ce2576001600160601b0316906001600160601b03191617600e5582155f146115b6577f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0381169182156115a7576001600160401b0360045460401c1680821161159157508084111561157057604080516b18d8dd1c0b599bdc9dd85c9960a21b60208201525f6038808301829052600360e31b603c8401527f000000000000000000000000000000000000000000000000000000000000000060601b6bffffffffffffffffffffffff1916938301939093526054820152908152927f00000000000000000000000000000000000000000000000000000000000000006001600160a01b031661146a605886612c08565b7f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316936114a190879086613be7565b813b156102a2575f80946114ff6040519788968795869463779b432d60e01b86528c6004870152601360248701528160448701526064860152608485015260a48401526103e860c484015261010060e484015261010483019061378c565b03925af180156115655761154f575b5060207f4f071a2e5d0dfae4d1556cb79796bcfabcf1e33649888017ef7d9ba2f2fce804915b604051908152a260015f51602061413e5f395f51905f525580f35b61155c9193505f90612c08565b5f91602061150e565b6040513d5f823e3d90fd5b8360018201809211610ce257631462079360e21b5f5260045260245260445ffd5b90633742242360e21b5f5260045260245260445ffd5b638662ae3960e01b5f5260045ffd5b50624c4b4081106116a45760405163a9059cbb60e01b5f9081526001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000811660045260248490527f000000000000000000000000000000000000000000000000000000000000000016919060209060448180865af19060015f5114821615611683575b60405215611671575060207f4f071a2e5d0dfae4d1556cb79796bcfabcf1e33649888017ef7d9ba2f2fce80491611534565b635274afe760e01b5f5260045260245ffd5b90600181151661169b57823b15153d1516169061163f565b503d5f823e3d90fd5b631462079360e21b5f52600452624c4b4060245260445ffd5b506306dfcc6560e41b5f52606060045260245260445ffd5b6001600160401b0342166001600160401b03196010541617601055612c7c565b836317b2786360e21b5f5260045260245260445ffd5b6112d5565b6112c4620f42406112bd836112ab565b9061172b9250612c7c565b90638b29af5960e01b5f5260045260245260445ffd5b63796bcaa760e11b5f5260045ffd5b346102a257366003190161024081126102a2576060136102a2576101c03660631901126102a257610224356001600160401b0381116102a257611797903690600401612b6e565b906117a0612d6c565b303b15801590612095575b8015612080575b6120715780516017805460208401805160408087015160ff60801b90151560801b1670ffffffffffffffffffffffffffffffffff199094166001600160401b039687161767ffffffffffffffff60401b9290911b9190911617919091179091556119369261181f90612edf565b511661182b5f80612c96565b67ffffffffffffffff60481b19601054166010555f601255601155611911611851613ba5565b6118e46001600160401b03600d5460401c16935f60a06001600160401b036040519561187c87612bed565b848752846020880152169485604082015287606082015282608082015201526118bb816001600160401b03166001600160401b03196013541617601355565b67ffffffffffffffff60401b6013549160401b169067ffffffffffffffff60401b191617601355565b6013805467ffffffffffffffff60801b191660809290921b67ffffffffffffffff60801b16919091179055565b601380546001600160c01b031660c09290921b6001600160c01b031916919091179055565b5f6014556024356001600160a01b038116908181036102a25750600280546001600160a01b031916821790557fdc3dba1d64dd67c0dc8b12621edd0c6ca4303a9073c3a8fcac38115e73d67b6b5f80a26044356001600160a01b03811681036102a2576119a290613648565b63ffffffff60a4351660a435036102a25763ffffffff60a43516158015612057575b801561203d575b801561201e575b8015611fff575b8015611fe0575b8015611fc1575b8015611fa2575b8015611f83575b8015611f53575b8015611f35575b611f26576001600160401b0360643516606435036102a257611a3d6064356001600160401b03166001600160401b03196004541617600455565b6001600160401b0360843516608435036102a2576004805463ffffffff60801b60a43560801b166bffffffffffffffffffffffff60401b1990911667ffffffffffffffff60401b60843560401b161717905560c43563ffffffff811690036102a2576004805463ffffffff60a01b191660c43560a01b63ffffffff60a01b1617905563ffffffff60e4351660e435036102a2576004805463ffffffff60c01b191660e43560c01b63ffffffff60c01b1617905563ffffffff610104351661010435036102a257600480546001600160e01b03166101043560e01b6001600160e01b03191617905563ffffffff610124351661012435036102a257611b546101243563ffffffff1663ffffffff196005541617600555565b63ffffffff610144351661014435036102a2576005805467ffffffff0000000019166101443560201b67ffffffff000000001617905563ffffffff610164351661016435036102a2576005805463ffffffff60401b19166101643560401b63ffffffff60401b1617905563ffffffff610184351661018435036102a2576005805463ffffffff60601b19166101843560601b63ffffffff60601b161790556101a43563ffffffff811690036102a2576005805463ffffffff60801b19166101a43560801b63ffffffff60801b1617905563ffffffff6101c435166101c435036102a2576005805463ffffffff60a01b19166101c43560a01b63ffffffff60a01b1617905563ffffffff6101e435166101e435036102a2576005805463ffffffff60c01b19166101e43560c01b63ffffffff60c01b1617905563ffffffff610204351661020435036102a257600580546001600160e01b03166102043560e01b6001600160e01b031916179055907f2eebadaf33dfbcd0927783c26806835fb516a460e1f910c652280159079d1ae96101c06040516001600160401b036064351681526001600160401b0360843516602082015263ffffffff60a43516604082015263ffffffff60c43516606082015263ffffffff60e43516608082015263ffffffff610104351660a082015263ffffffff610124351660c082015263ffffffff610144351660e082015263ffffffff610164351661010082015263ffffffff610184351661012082015263ffffffff6101a4351661014082015263ffffffff6101c4351661016082015263ffffffff6101e4351661018082015263ffffffff61020435166101a0820152a1611de8604051611dce81612bd2565b619c40815261ea6060208201526109c4604082015261368d565b7f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316915f5b828110611e1e57005b611e2c610409828585612c58565b6001600160a01b03811690858214908115611ef3575b8115611ec0575b8115611eb6575b8115611eac575b50611e9a579081611e69600193613f9c565b507f8443a265af33599abe6c9ed0c3cabd8e2a6c5b8ea35c1d1ed40c513242f95d456020604051858152a201611e15565b63f77b6f8f60e01b5f5260045260245ffd5b90503b1586611e57565b3083149150611e50565b7f00000000000000000000000000000000000000000000000000000000000000006001600160a01b031683149150611e49565b7f00000000000000000000000000000000000000000000000000000000000000006001600160a01b031683149150611e42565b6301088d4f60e51b5f5260045ffd5b506102043563ffffffff81168082036102a25761c350915011611a03565b506101e43563ffffffff8116908181036102a25750610204359063ffffffff8216918281036102a25750116119fc565b506101c43563ffffffff81168082036102a257620f42409150116119f5565b506101a43563ffffffff81168082036102a25762030d409150116119ee565b506101843563ffffffff81168082036102a25762030d409150116119e7565b506101643563ffffffff81168082036102a25762030d409150116119e0565b506101443563ffffffff81168082036102a25762030d409150116119d9565b506101243563ffffffff81168082036102a25762030d409150116119d2565b5060e43563ffffffff8116908181036102a25750156119cb565b5060c43563ffffffff8116908181036102a25750156119c4565b638dc5992160e01b5f5260045ffd5b506001600160401b03602082015116156117b2565b506001600160401b03815116156117ab565b346102a2576101c03660031901126102a2576120c1613622565b63ffffffff60443516604435036102a25763ffffffff604435161580156125f3575b80156125d9575b80156125bb575b801561259d575b801561257e575b801561255f575b8015612540575b8015612521575b80156124f1575b80156124d3575b611f26576001600160401b0360043516600435036102a25761215c6004356001600160401b03166001600160401b03196004541617600455565b6001600160401b0360243516602435036102a2576004805463ffffffff60801b60443560801b166bffffffffffffffffffffffff60401b1990911667ffffffffffffffff60401b60243560401b161717905560643563ffffffff811690036102a2576004805463ffffffff60a01b191660643560a01b63ffffffff60a01b1617905563ffffffff60843516608435036102a2576004805463ffffffff60c01b191660843560c01b63ffffffff60c01b1617905563ffffffff60a4351660a435036102a257600480546001600160e01b031660a43560e01b6001600160e01b03191617905563ffffffff60c4351660c435036102a25761226d60c43563ffffffff1663ffffffff196005541617600555565b63ffffffff60e4351660e435036102a2576005805467ffffffff00000000191660e43560201b67ffffffff000000001617905563ffffffff610104351661010435036102a2576005805463ffffffff60401b19166101043560401b63ffffffff60401b1617905563ffffffff610124351661012435036102a2576005805463ffffffff60601b19166101243560601b63ffffffff60601b161790556101443563ffffffff811690036102a2576005805463ffffffff60801b19166101443560801b63ffffffff60801b1617905563ffffffff610164351661016435036102a2576005805463ffffffff60a01b19166101643560a01b63ffffffff60a01b1617905563ffffffff610184351661018435036102a2576005805463ffffffff60c01b19166101843560c01b63ffffffff60c01b1617905563ffffffff6101a435166101a435036102a257600580546001600160e01b03166101a43560e01b6001600160e01b0319161790557f2eebadaf33dfbcd0927783c26806835fb516a460e1f910c652280159079d1ae96101c06040516001600160401b036004351681526001600160401b0360243516602082015263ffffffff60443516604082015263ffffffff60643516606082015263ffffffff60843516608082015263ffffffff60a4351660a082015263ffffffff60c4351660c082015263ffffffff60e4351660e082015263ffffffff610104351661010082015263ffffffff610124351661012082015263ffffffff610144351661014082015263ffffffff610164351661016082015263ffffffff610184351661018082015263ffffffff6101a435166101a0820152a1005b506101a43563ffffffff81168082036102a25761c350915011612122565b506101843563ffffffff8116908181036102a257506101a4359063ffffffff8216918281036102a257501161211b565b506101643563ffffffff81168082036102a257620f4240915011612114565b506101443563ffffffff81168082036102a25762030d4091501161210d565b506101243563ffffffff81168082036102a25762030d40915011612106565b506101043563ffffffff81168082036102a25762030d409150116120ff565b5060e43563ffffffff81168082036102a25762030d409150116120f8565b5060c43563ffffffff81168082036102a25762030d409150116120f1565b5060843563ffffffff8116908181036102a25750156120ea565b5060643563ffffffff8116908181036102a25750156120e3565b346102a257366003190161016081126102a257610140136102a257612630612cae565b612638612ce6565b61264461014435612d35565b600a5460c4359060e43590612682817f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316613850565b600b5491906126ba837f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316613850565b908086118015612b65575b612b505750506126e2916126da858593612c89565b600a55612c89565b600b5560443580151580612b46575b612b37576024359161270283612d51565b61270b83612d51565b916064359561271987612d51565b9660843561272681612d51565b9160a4359261273484612d51565b9a6004359b6127428d612d51565b90610104359963ffffffff620f42408c10620f42408d1802620f4240181693610124359c8d620f4240808210911802620f424018966040519361012085018581106001600160401b03821117612b235760409081526001600160401b0391821680875284831660208089019190915286841688840152428085166060808b01919091529585166080808b018290528b871660a08c0152958c1660c0808c019190915260e08b018e905263ffffffff8f16610100909b019a909a529690931b67ffffffffffffffff60401b169091179590921b67ffffffffffffffff60801b169490941793851b6001600160c01b031990811694909417600d5594901b67ffffffffffffffff60601b16179390911b1691909117600e55600f805467ffffffff000000001990931667ffffffffffffffff19939093169290921792901b67ffffffff00000000169190911790556010805460ff60401b191690556128a3612d6c565b6128cd6001600160401b038251166001600160401b03166001600160401b03196017541617601755565b60208101906129096001600160401b0383511667ffffffffffffffff60401b6017549160401b169067ffffffffffffffff60401b191617601755565b6040810151151560175460ff60801b8260801b169060ff60801b191617601755612b15575b6129416001600160401b0383511661303c565b61295d816129586001600160401b038651166130bf565b612c29565b6040516318160ddd60e01b8152602081600481305afa908115611565575f91612a99575b506001600160401b037f28d1547fc53343eb1d904e956ac27cb03163adf2ba265342a90f8349da3dd3d09f9d9b999795926101809f9d9b99979582906129f3966129eb93610229961580612a7f575b15612a6c576129e4915083885116906135e8565b51166130bf565b92511661303c565b5f811215612a6657505f975b6001600160401b0360105460481c161515996040519b8c5260208c015260408b015260608a0152608089015260a088015260c087015260e0860152610100850152610120840152610140830152610160820152a160015f51602061413e5f395f51905f5255005b976129ff565b612a7a9184895116916130f4565b6129e4565b50601154811315806129d05750633b9aca008213156129d0565b929e9c9a989694919d9b9997959390506020833d602011612b0d575b81612ac260209383612c08565b810103126102a25791519b9d9a9c999b989a979996989597949693959294909391929091907f28d1547fc53343eb1d904e956ac27cb03163adf2ba265342a90f8349da3dd3d0612981565b3d9150612ab5565b612b1e81612edf565b61292e565b634e487b7160e01b5f52604160045260245ffd5b634219d13360e11b5f5260045ffd5b50606435156126f1565b63712dab4360e11b5f5260045260245260445ffd5b508185116126c5565b9181601f840112156102a2578235916001600160401b0383116102a2576020808501948460051b0101116102a257565b600435906001600160a01b03821682036102a257565b6024359081151582036102a257565b6004359081151582036102a257565b606081019081106001600160401b03821117612b2357604052565b60c081019081106001600160401b03821117612b2357604052565b90601f801991011681019081106001600160401b03821117612b2357604052565b9190915f8382019384129112908015821691151617610ce257565b356001600160a01b03811681036102a25790565b9190811015612c685760051b0190565b634e487b7160e01b5f52603260045260245ffd5b91908203918211610ce257565b91908201809211610ce257565b81810392915f138015828513169184121617610ce257565b60025f51602061413e5f395f51905f525414612cd75760025f51602061413e5f395f51905f5255565b633ee5aeb560e01b5f5260045ffd5b60035460a81c60ff1615612d24575f546001600160a01b03165b6001600160a01b03163303612d1157565b63ccf79b6760e01b5f523360045260245ffd5b6002546001600160a01b0316612d00565b804211612d3f5750565b637c06dd7560e11b5f5260045260245ffd5b670de0b6b3a76400008111612b37576001600160401b031690565b60405190612d7982612bd2565b5f825260208201915f835263ffffffff60408201915f83528094600454612e37612de9858360a01c167f00000000000000000000000000000000000000000000000000000000000000007f00000000000000000000000000000000000000000000000000000000000000006138cd565b95909260c01c167f00000000000000000000000000000000000000000000000000000000000000007f00000000000000000000000000000000000000000000000000000000000000006138cd565b9390916001600160401b038116612ea057506001600160401b0380601754165b1690526001600160401b038116612e9257506001600160401b038060175460401c165b16905281612e8a575b5015159052565b90505f612e83565b6001600160401b0390612e7a565b6001600160401b0390612e57565b81810292918115918404141715610ce257565b8115612ecb570490565b634e487b7160e01b5f52601260045260245ffd5b604051612eeb81612bd2565b6015546001600160601b038116825260208201906001600160601b038160601c16825260c01c92610384612f26604085019580875242612c7c565b10613036576001600160401b03815116670de0b6b3a7640000810290808204670de0b6b3a76400001490151715610ce2576001600160601b0393612f7b8593926001600160401b036020869501511690612ec1565b82808210911802936001600160401b03858418975116155f1461302b5750859283915b5116931818918185108302821890818082119118021891818511021890818082109118021816604051612fd081612bd2565b8181526001600160601b038381166020830152426001600160401b03811660409093019290925290911660609290921b6bffffffffffffffffffffffff60601b169190911760c09190911b6001600160c01b03191617601555565b518216928391612f9e565b50505050565b613056600d54916001600160401b038360801c1690612c96565b604082901c6001600160401b0316818102915f8212600160ff1b821416610ce2578183051490151715610ce2576130bc916001600160401b036402540be4006130a193059116612c96565b610229600e546001600160601b03808260601c169116612c89565b90565b6130bc906130de6130d5600a54600c5490612c7c565b91600b54613994565b90612c89565b600160ff1b8114610ce2575f0390565b916130fe816139d3565b6011549161310c8385612c96565b5f8113949085156135d9576001600160801b036014541681039081111502905b60405161313881612bed565b6013546001600160401b0381168252602082016001600160401b038260401c16815260408301926001600160401b038360801c168452606081019260c01c83526001600160401b03808581806131e5601454986001600160801b038a16608089015260a088019960801c8a526131d56131af613ba5565b846131cd8180600d5460401c16978894169951168286511690613e4c565b935116613e4c565b9081808211911802189184613e4c565b908180821191180218975116818082119118021893511691511690036001600160401b038111610ce257613251936402540be400926001600160401b036132359316918180821091180218612eae565b049088156135ca576001600160801b03809151165b1690612c89565b9286156135ba576012545b5f8112156135b057506132715f945b85612c89565b5f8712949085156135aa575f5b62030d4081029080820462030d401490151715610ce257620f424090049081808210911802189081808211911802188303838111150293875f14613597575f5c60ff161561354457505f5b935b63ffffffff60055460801c169664e8d4a51000908189029189830481148a151715610ce2576132fb8a601a613e67565b830392630ee6b280890190818a11610ce257670de0b6b3a7640000613326838f978481111502612eae565b049283956134f9575b50505050620f42406133418a89612eae565b0460021c8203828111150286811881881002189183116134655750613434969261337c83838161342b98966133979611911802188097612c7c565b908a15613454575f8113029081808212911802188092612c96565b9067ffffffffffffffff60481b19601054166010556012556011556119116133bd613ba5565b916118e46001600160401b03600d5460401c16935f60a06001600160401b0380604051966133ea88612bed565b1693848752846020880152169485604082015287606082015282608082015201526118bb816001600160401b03166001600160401b03196013541617601355565b5f601455613a4c565b9161343f8284613aab565b50613448575050565b61345191613b28565b50565b5061345e906130e4565b8092612c96565b965093505050506001600160401b0360105460481c1680155f146134b75750506010805470ffffffffffffffff00000000000000000019164260481b67ffffffffffffffff60481b1617905550505050565b859086156134e2575b50156134cd575050505050565b6134da8161343494612c96565b601155613a4c565b6201518091506134f29042612c7c565b105f6134c0565b9091929394508b8204148b151715610ce257670de0b6b3a764000091613530916135248d601b613e67565b81039081111502612eae565b04908180821091180218905f80808061332f565b1561358e576135895f5b620151806135826016546135658160c01c42612c7c565b83038381111502906001600160c01b031684038481111502612eae565b0490612c7c565b6132c9565b6135898661354e565b156135a4575f5b936132cb565b8561359e565b8761327e565b613271909461326b565b6135c56012546130e4565b61325c565b506001600160801b035f61324a565b6135e2906130e4565b9061312c565b906135f65f61361c93612c96565b67ffffffffffffffff60481b19601054166010555f6012556011556119116133bd613ba5565b5f601455565b5f546001600160a01b0316330361363557565b63118cdaa760e01b5f523360045260245ffd5b600380546001600160a01b0319166001600160a01b039290921691821790557fe6c09ffe4572dc9ceaa5ddde4ae41befa655d6fdfe8052077af0970f700e942e5f80a2565b63ffffffff815116801590811561377f575b508015613769575b8015613754575b6137455780516006805460208085018051604096870180516bffffffffffffffffffffffff1990951663ffffffff97881690811792851b67ffffffff00000000169290921794881b63ffffffff60401b169490941790945585519384525184169083015251909116918101919091527fc13da51a4fa970b3f368336714408ff8bf2e36996cfe8564f2f672982089964290606090a1565b63f75d8a9360e01b5f5260045ffd5b5061c35063ffffffff604083015116116136ae565b5062030d4063ffffffff602083015116116136a7565b62030d409150115f61369f565b805180835260209291819084018484015e5f828201840152601f01601f1916010190565b3d156137e9573d906001600160401b038211612b2357604051916137de601f8201601f191660200184612c08565b82523d5f602084013e565b606090565b906001600160801b03809116911601906001600160801b038211610ce257565b6003546001600160a01b03163314158061383c575b61382957565b63a252c15160e01b5f523360045260245ffd5b505f546001600160a01b0316331415613823565b5f809160405160208101906370a0823160e01b82523060248201526024815261387a604482612c08565b51916001600160a01b03165afa61388f6137b0565b90806138c1575b156138bb57602081519181808201938492010103126102a25751908103908111150290565b50505f90565b50602081511015613896565b6138da9093929193613c8f565b9490505f821380159061397b575b613970576305f5e1008202918083046305f5e1001490151715610ce25761390e91612ec1565b908115801561395f575b61395557428411938415613936575b50506001600160401b03169190565b6001600160401b0392945061394b9042612c7c565b111592905f613927565b505090505f905f90565b50670de0b6b3a76400008211613918565b50505090505f905f90565b506f7fffffffffffffffffffffffffffffff82136138e8565b907f000000000000000000000000000000000000000000000000000000000000000090606482029180830460641490151715610ce2576130bc92613dae565b601354906001600160401b038116826001600160401b038294168210613a36575b5050601354916001600160401b038360401c1610613a10575050565b67ffffffffffffffff60401b9060401b169067ffffffffffffffff60401b191617601355565b67ffffffffffffffff191617601355815f6139f4565b90670de0b6b3a7640000820291808304670de0b6b3a76400001490151715610ce257630ee6b2808101809111610ce2578015613a9957613a916001915f198401612ec1565b019015150290565b634e487b715f5260126020526024601cfd5b91908215928315613af8575b83613ac0575050565b6001600160c01b0391613ad99190610c8990601a613e67565b6001600160c01b039116164260c01b6001600160c01b03191617601a55565b9250613b0983610c8983601a613e67565b64e8d4a5100090818302918383041483151715610ce257111592613ab7565b91908215928315613b75575b83613b3d575050565b6001600160c01b0391613b569190610c8990601b613e67565b6001600160c01b039116164260c01b6001600160c01b03191617601b55565b9250613b8683610c8983601b613e67565b64e8d4a5100090818302918383041483151715610ce257111592613b34565b6001600160401b03613bda600b547f000000000000000000000000000000000000000000000000000000000000000090613d07565b8180821091180281181690565b9190613bf4828285613ff1565b15613bfe57505050565b613c08818461403e565b15613c405790613c1891836140a2565b15613c205750565b635274afe760e01b5f9081526001600160a01b0391909116600452602490fd5b635274afe760e01b5f9081526001600160a01b038416600452602490fd5b6001600160801b038111613c78576001600160801b031690565b6306dfcc6560e41b5f52608060045260245260445ffd5b905f915f915f8080936040516020810190633fabe5a360e21b825260048152613cb9602482612c08565b51915afa613cc56137b0565b9080613cfb575b613cd35750565b809350809194506080925051810103126102a257604081015160608201516080909201519092565b5060a081511015613ccc565b5f196305f5e1008209916305f5e100820291828085109403938085039414613da25783821115613d8a576305f5e100829109815f0382168092046002816003021880820260020302808202600203028082026002030280820260020302808202600203028091026002030293600183805f03040190848311900302920304170290565b50634e487b715f52156003026011186020526024601cfd5b50906130bc9250612ec1565b90915f198383099280830292838086109503948086039514613e3f5784831115613e275790829109815f0382168092046002816003021880820260020302808202600203028082026002030280820260020302808202600203028091026002030293600183805f03040190848311900302920304170290565b82634e487b715f52156003026011186020526024601cfd5b5050906130bc9250612ec1565b81811115613e5e57906130bc91612c7c565b6130bc91612c7c565b64e8d4a5100091828102928184041490151715610ce257613e9b62015180915492613e958460c01c42612c7c565b90612eae565b6001600160c01b0390921691048103908111150290565b8054821015612c68575f5260205f2001905f90565b5f8181526008602052604090205480156138bb575f198101818111610ce2576007545f19810191908211610ce257818103613f4e575b5050506007548015613f3a575f1901613f17816007613eb2565b8154905f199060031b1b191690556007555f5260086020525f6040812055600190565b634e487b7160e01b5f52603160045260245ffd5b613f86613f5f613f70936007613eb2565b90549060031b1c9283926007613eb2565b819391549060031b91821b915f19901b19161790565b90555f52600860205260405f20555f8080613efd565b805f52600860205260405f2054155f14613fec57600754600160401b811015612b2357613fd5613f708260018594016007556007613eb2565b9055600754905f52600860205260405f2055600190565b505f90565b92916040519163095ea7b360e01b5f5260018060a01b031660045260245260205f60448180875af19260015f511484161561402d575b50604052565b3d15903b151516909216915f614027565b60405163095ea7b360e01b5f9081526001600160a01b03909316600452602483905290929160209060448180875af19260015f51148416156140805750604052565b60018492941516614099573b15153d151616915f614027565b833d5f823e3d90fd5b92916040519163095ea7b360e01b5f5260018060a01b031660045260245260205f60448180875af19260015f51148416156140805750604052565b6001600160a01b03811615614136576140f590613c8f565b50919015918261412c575b82614121575b8261411057505090565b61411c91925042612c7c565b101590565b428111159250614106565b8015159250614100565b505060019056fe9b779b17422d0df92223018b32b4d1fa46e071723d6817e2486d003becc55f00a164736f6c6343000825000a",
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

// PackCancelRedemption is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x03ba4c44.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function cancelRedemption() returns(uint256 returned)
func (basisVault *BasisVault) PackCancelRedemption() []byte {
	enc, err := basisVault.abi.Pack("cancelRedemption")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackCancelRedemption is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x03ba4c44.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function cancelRedemption() returns(uint256 returned)
func (basisVault *BasisVault) TryPackCancelRedemption() ([]byte, error) {
	return basisVault.abi.Pack("cancelRedemption")
}

// UnpackCancelRedemption is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x03ba4c44.
//
// Solidity: function cancelRedemption() returns(uint256 returned)
func (basisVault *BasisVault) UnpackCancelRedemption(data []byte) (*big.Int, error) {
	out, err := basisVault.abi.Unpack("cancelRedemption", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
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

// PackFullSnapshot is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xb7c73288.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function fullSnapshot() view returns((uint256,uint8,uint256,uint256,uint256,uint256,uint256,uint256,uint256,uint256,uint256,uint256,(uint64,uint64,uint64,uint64,uint96,uint96,uint64,uint32,uint32),(uint64,uint64,bool),bool,bool,bool,bool,uint256,uint256,uint256,uint256,uint256,uint256,uint256,uint256) s, (uint256,bool,bool,(uint32,uint32,uint32),(uint32,uint32),(uint32,uint32),uint256,address,uint256,uint256,int256,uint256,uint256) e)
func (basisVault *BasisVault) PackFullSnapshot() []byte {
	enc, err := basisVault.abi.Pack("fullSnapshot")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackFullSnapshot is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xb7c73288.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function fullSnapshot() view returns((uint256,uint8,uint256,uint256,uint256,uint256,uint256,uint256,uint256,uint256,uint256,uint256,(uint64,uint64,uint64,uint64,uint96,uint96,uint64,uint32,uint32),(uint64,uint64,bool),bool,bool,bool,bool,uint256,uint256,uint256,uint256,uint256,uint256,uint256,uint256) s, (uint256,bool,bool,(uint32,uint32,uint32),(uint32,uint32),(uint32,uint32),uint256,address,uint256,uint256,int256,uint256,uint256) e)
func (basisVault *BasisVault) TryPackFullSnapshot() ([]byte, error) {
	return basisVault.abi.Pack("fullSnapshot")
}

// FullSnapshotOutput serves as a container for the return parameters of contract
// method FullSnapshot.
type FullSnapshotOutput struct {
	S Snapshot
	E Extras
}

// UnpackFullSnapshot is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xb7c73288.
//
// Solidity: function fullSnapshot() view returns((uint256,uint8,uint256,uint256,uint256,uint256,uint256,uint256,uint256,uint256,uint256,uint256,(uint64,uint64,uint64,uint64,uint96,uint96,uint64,uint32,uint32),(uint64,uint64,bool),bool,bool,bool,bool,uint256,uint256,uint256,uint256,uint256,uint256,uint256,uint256) s, (uint256,bool,bool,(uint32,uint32,uint32),(uint32,uint32),(uint32,uint32),uint256,address,uint256,uint256,int256,uint256,uint256) e)
func (basisVault *BasisVault) UnpackFullSnapshot(data []byte) (FullSnapshotOutput, error) {
	out, err := basisVault.abi.Unpack("fullSnapshot", data)
	outstruct := new(FullSnapshotOutput)
	if err != nil {
		return *outstruct, err
	}
	outstruct.S = *abi.ConvertType(out[0], new(Snapshot)).(*Snapshot)
	outstruct.E = *abi.ConvertType(out[1], new(Extras)).(*Extras)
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
// Solidity: function maxDeposit(address receiver) view returns(uint256)
func (basisVault *BasisVault) PackMaxDeposit(receiver common.Address) []byte {
	enc, err := basisVault.abi.Pack("maxDeposit", receiver)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackMaxDeposit is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x402d267d.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function maxDeposit(address receiver) view returns(uint256)
func (basisVault *BasisVault) TryPackMaxDeposit(receiver common.Address) ([]byte, error) {
	return basisVault.abi.Pack("maxDeposit", receiver)
}

// UnpackMaxDeposit is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x402d267d.
//
// Solidity: function maxDeposit(address receiver) view returns(uint256)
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

// PackMayDeposit is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x9ff3e21e.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function mayDeposit(address depositor) view returns(bool)
func (basisVault *BasisVault) PackMayDeposit(depositor common.Address) []byte {
	enc, err := basisVault.abi.Pack("mayDeposit", depositor)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackMayDeposit is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x9ff3e21e.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function mayDeposit(address depositor) view returns(bool)
func (basisVault *BasisVault) TryPackMayDeposit(depositor common.Address) ([]byte, error) {
	return basisVault.abi.Pack("mayDeposit", depositor)
}

// UnpackMayDeposit is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x9ff3e21e.
//
// Solidity: function mayDeposit(address depositor) view returns(bool)
func (basisVault *BasisVault) UnpackMayDeposit(data []byte) (bool, error) {
	out, err := basisVault.abi.Unpack("mayDeposit", data)
	if err != nil {
		return *new(bool), err
	}
	out0 := *abi.ConvertType(out[0], new(bool)).(*bool)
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

// PackOperations is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x8b33b4b2.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function operations() view returns(address)
func (basisVault *BasisVault) PackOperations() []byte {
	enc, err := basisVault.abi.Pack("operations")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackOperations is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x8b33b4b2.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function operations() view returns(address)
func (basisVault *BasisVault) TryPackOperations() ([]byte, error) {
	return basisVault.abi.Pack("operations")
}

// UnpackOperations is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x8b33b4b2.
//
// Solidity: function operations() view returns(address)
func (basisVault *BasisVault) UnpackOperations(data []byte) (common.Address, error) {
	out, err := basisVault.abi.Unpack("operations", data)
	if err != nil {
		return *new(common.Address), err
	}
	out0 := *abi.ConvertType(out[0], new(common.Address)).(*common.Address)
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

// PackPayFees is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x62779e15.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function payFees() returns()
func (basisVault *BasisVault) PackPayFees() []byte {
	enc, err := basisVault.abi.Pack("payFees")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackPayFees is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x62779e15.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function payFees() returns()
func (basisVault *BasisVault) TryPackPayFees() ([]byte, error) {
	return basisVault.abi.Pack("payFees")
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

// PackRedeemInKind is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xe6b15b9a.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function redeemInKind(uint256 shares, address receiver, bool forgoCash, bool forgoSpot) returns(uint256 cash, uint256 spot)
func (basisVault *BasisVault) PackRedeemInKind(shares *big.Int, receiver common.Address, forgoCash bool, forgoSpot bool) []byte {
	enc, err := basisVault.abi.Pack("redeemInKind", shares, receiver, forgoCash, forgoSpot)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackRedeemInKind is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xe6b15b9a.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function redeemInKind(uint256 shares, address receiver, bool forgoCash, bool forgoSpot) returns(uint256 cash, uint256 spot)
func (basisVault *BasisVault) TryPackRedeemInKind(shares *big.Int, receiver common.Address, forgoCash bool, forgoSpot bool) ([]byte, error) {
	return basisVault.abi.Pack("redeemInKind", shares, receiver, forgoCash, forgoSpot)
}

// RedeemInKindOutput serves as a container for the return parameters of contract
// method RedeemInKind.
type RedeemInKindOutput struct {
	Cash *big.Int
	Spot *big.Int
}

// UnpackRedeemInKind is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xe6b15b9a.
//
// Solidity: function redeemInKind(uint256 shares, address receiver, bool forgoCash, bool forgoSpot) returns(uint256 cash, uint256 spot)
func (basisVault *BasisVault) UnpackRedeemInKind(data []byte) (RedeemInKindOutput, error) {
	out, err := basisVault.abi.Unpack("redeemInKind", data)
	outstruct := new(RedeemInKindOutput)
	if err != nil {
		return *outstruct, err
	}
	outstruct.Cash = abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	outstruct.Spot = abi.ConvertType(out[1], new(big.Int)).(*big.Int)
	return *outstruct, nil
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

// PackReportedSharePrice is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x1f3f06ce.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function reportedSharePrice() view returns(uint256)
func (basisVault *BasisVault) PackReportedSharePrice() []byte {
	enc, err := basisVault.abi.Pack("reportedSharePrice")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackReportedSharePrice is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x1f3f06ce.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function reportedSharePrice() view returns(uint256)
func (basisVault *BasisVault) TryPackReportedSharePrice() ([]byte, error) {
	return basisVault.abi.Pack("reportedSharePrice")
}

// UnpackReportedSharePrice is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x1f3f06ce.
//
// Solidity: function reportedSharePrice() view returns(uint256)
func (basisVault *BasisVault) UnpackReportedSharePrice(data []byte) (*big.Int, error) {
	out, err := basisVault.abi.Unpack("reportedSharePrice", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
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

// PackRevokeKeeper is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x8b9c20ba.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function revokeKeeper() returns()
func (basisVault *BasisVault) PackRevokeKeeper() []byte {
	enc, err := basisVault.abi.Pack("revokeKeeper")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackRevokeKeeper is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x8b9c20ba.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function revokeKeeper() returns()
func (basisVault *BasisVault) TryPackRevokeKeeper() ([]byte, error) {
	return basisVault.abi.Pack("revokeKeeper")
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

// PackSetAllowList is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xc5e4683a.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function setAllowList(bool on) returns()
func (basisVault *BasisVault) PackSetAllowList(on bool) []byte {
	enc, err := basisVault.abi.Pack("setAllowList", on)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackSetAllowList is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xc5e4683a.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function setAllowList(bool on) returns()
func (basisVault *BasisVault) TryPackSetAllowList(on bool) ([]byte, error) {
	return basisVault.abi.Pack("setAllowList", on)
}

// PackSetAllowed is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xd7803fda.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function setAllowed(address[] depositors, bool allowed) returns()
func (basisVault *BasisVault) PackSetAllowed(depositors []common.Address, allowed bool) []byte {
	enc, err := basisVault.abi.Pack("setAllowed", depositors, allowed)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackSetAllowed is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xd7803fda.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function setAllowed(address[] depositors, bool allowed) returns()
func (basisVault *BasisVault) TryPackSetAllowed(depositors []common.Address, allowed bool) ([]byte, error) {
	return basisVault.abi.Pack("setAllowed", depositors, allowed)
}

// PackSetBounds is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xb6fc3d45.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function setBounds((uint32,uint32,uint32) next) returns()
func (basisVault *BasisVault) PackSetBounds(next Bounds) []byte {
	enc, err := basisVault.abi.Pack("setBounds", next)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackSetBounds is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xb6fc3d45.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function setBounds((uint32,uint32,uint32) next) returns()
func (basisVault *BasisVault) TryPackSetBounds(next Bounds) ([]byte, error) {
	return basisVault.abi.Pack("setBounds", next)
}

// PackSetFees is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x00ca50b2.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function setFees((uint32,uint32) next, address recipient) returns()
func (basisVault *BasisVault) PackSetFees(next Fees, recipient common.Address) []byte {
	enc, err := basisVault.abi.Pack("setFees", next, recipient)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackSetFees is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x00ca50b2.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function setFees((uint32,uint32) next, address recipient) returns()
func (basisVault *BasisVault) TryPackSetFees(next Fees, recipient common.Address) ([]byte, error) {
	return basisVault.abi.Pack("setFees", next, recipient)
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

// PackSetStopped is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xd7b570b3.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function setStopped(bool stopped, uint256 deadline) returns()
func (basisVault *BasisVault) PackSetStopped(stopped bool, deadline *big.Int) []byte {
	enc, err := basisVault.abi.Pack("setStopped", stopped, deadline)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackSetStopped is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xd7b570b3.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function setStopped(bool stopped, uint256 deadline) returns()
func (basisVault *BasisVault) TryPackSetStopped(stopped bool, deadline *big.Int) ([]byte, error) {
	return basisVault.abi.Pack("setStopped", stopped, deadline)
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

// PackVersion is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x54fd4d50.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function version() pure returns(uint256)
func (basisVault *BasisVault) PackVersion() []byte {
	enc, err := basisVault.abi.Pack("version")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackVersion is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x54fd4d50.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function version() pure returns(uint256)
func (basisVault *BasisVault) TryPackVersion() ([]byte, error) {
	return basisVault.abi.Pack("version")
}

// UnpackVersion is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x54fd4d50.
//
// Solidity: function version() pure returns(uint256)
func (basisVault *BasisVault) UnpackVersion(data []byte) (*big.Int, error) {
	out, err := basisVault.abi.Unpack("version", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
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

// BasisVaultAllowListSet represents a AllowListSet event raised by the BasisVault contract.
type BasisVaultAllowListSet struct {
	On  bool
	Raw *types.Log // Blockchain specific contextual infos
}

const BasisVaultAllowListSetEventName = "AllowListSet"

// ContractEventName returns the user-defined event name.
func (BasisVaultAllowListSet) ContractEventName() string {
	return BasisVaultAllowListSetEventName
}

// UnpackAllowListSetEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event AllowListSet(bool on)
func (basisVault *BasisVault) UnpackAllowListSetEvent(log *types.Log) (*BasisVaultAllowListSet, error) {
	event := "AllowListSet"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != basisVault.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(BasisVaultAllowListSet)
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

// BasisVaultBoundsSet represents a BoundsSet event raised by the BasisVault contract.
type BasisVaultBoundsSet struct {
	Bounds Bounds
	Raw    *types.Log // Blockchain specific contextual infos
}

const BasisVaultBoundsSetEventName = "BoundsSet"

// ContractEventName returns the user-defined event name.
func (BasisVaultBoundsSet) ContractEventName() string {
	return BasisVaultBoundsSetEventName
}

// UnpackBoundsSetEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event BoundsSet((uint32,uint32,uint32) bounds)
func (basisVault *BasisVault) UnpackBoundsSetEvent(log *types.Log) (*BasisVaultBoundsSet, error) {
	event := "BoundsSet"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != basisVault.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(BasisVaultBoundsSet)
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

// BasisVaultDepositorSet represents a DepositorSet event raised by the BasisVault contract.
type BasisVaultDepositorSet struct {
	Depositor common.Address
	Allowed   bool
	Raw       *types.Log // Blockchain specific contextual infos
}

const BasisVaultDepositorSetEventName = "DepositorSet"

// ContractEventName returns the user-defined event name.
func (BasisVaultDepositorSet) ContractEventName() string {
	return BasisVaultDepositorSetEventName
}

// UnpackDepositorSetEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event DepositorSet(address indexed depositor, bool allowed)
func (basisVault *BasisVault) UnpackDepositorSetEvent(log *types.Log) (*BasisVaultDepositorSet, error) {
	event := "DepositorSet"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != basisVault.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(BasisVaultDepositorSet)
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

// BasisVaultFeesAnnounced represents a FeesAnnounced event raised by the BasisVault contract.
type BasisVaultFeesAnnounced struct {
	Fees  Fees
	DueAt *big.Int
	Raw   *types.Log // Blockchain specific contextual infos
}

const BasisVaultFeesAnnouncedEventName = "FeesAnnounced"

// ContractEventName returns the user-defined event name.
func (BasisVaultFeesAnnounced) ContractEventName() string {
	return BasisVaultFeesAnnouncedEventName
}

// UnpackFeesAnnouncedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event FeesAnnounced((uint32,uint32) fees, uint256 dueAt)
func (basisVault *BasisVault) UnpackFeesAnnouncedEvent(log *types.Log) (*BasisVaultFeesAnnounced, error) {
	event := "FeesAnnounced"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != basisVault.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(BasisVaultFeesAnnounced)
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

// BasisVaultFeesPaid represents a FeesPaid event raised by the BasisVault contract.
type BasisVaultFeesPaid struct {
	Recipient common.Address
	Shares    *big.Int
	Raw       *types.Log // Blockchain specific contextual infos
}

const BasisVaultFeesPaidEventName = "FeesPaid"

// ContractEventName returns the user-defined event name.
func (BasisVaultFeesPaid) ContractEventName() string {
	return BasisVaultFeesPaidEventName
}

// UnpackFeesPaidEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event FeesPaid(address indexed recipient, uint256 shares)
func (basisVault *BasisVault) UnpackFeesPaidEvent(log *types.Log) (*BasisVaultFeesPaid, error) {
	event := "FeesPaid"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != basisVault.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(BasisVaultFeesPaid)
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

// BasisVaultFeesSet represents a FeesSet event raised by the BasisVault contract.
type BasisVaultFeesSet struct {
	Fees      Fees
	Recipient common.Address
	Raw       *types.Log // Blockchain specific contextual infos
}

const BasisVaultFeesSetEventName = "FeesSet"

// ContractEventName returns the user-defined event name.
func (BasisVaultFeesSet) ContractEventName() string {
	return BasisVaultFeesSetEventName
}

// UnpackFeesSetEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event FeesSet((uint32,uint32) fees, address indexed recipient)
func (basisVault *BasisVault) UnpackFeesSetEvent(log *types.Log) (*BasisVaultFeesSet, error) {
	event := "FeesSet"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != basisVault.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(BasisVaultFeesSet)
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

// BasisVaultRedeemedInKind represents a RedeemedInKind event raised by the BasisVault contract.
type BasisVaultRedeemedInKind struct {
	Holder   common.Address
	Receiver common.Address
	Shares   *big.Int
	Cash     *big.Int
	Spot     *big.Int
	Worth    *big.Int
	Raw      *types.Log // Blockchain specific contextual infos
}

const BasisVaultRedeemedInKindEventName = "RedeemedInKind"

// ContractEventName returns the user-defined event name.
func (BasisVaultRedeemedInKind) ContractEventName() string {
	return BasisVaultRedeemedInKindEventName
}

// UnpackRedeemedInKindEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event RedeemedInKind(address indexed holder, address indexed receiver, uint256 shares, uint256 cash, uint256 spot, uint256 worth)
func (basisVault *BasisVault) UnpackRedeemedInKindEvent(log *types.Log) (*BasisVaultRedeemedInKind, error) {
	event := "RedeemedInKind"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != basisVault.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(BasisVaultRedeemedInKind)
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

// BasisVaultRedemptionCancelled represents a RedemptionCancelled event raised by the BasisVault contract.
type BasisVaultRedemptionCancelled struct {
	Holder   common.Address
	Returned *big.Int
	Burnt    *big.Int
	Raw      *types.Log // Blockchain specific contextual infos
}

const BasisVaultRedemptionCancelledEventName = "RedemptionCancelled"

// ContractEventName returns the user-defined event name.
func (BasisVaultRedemptionCancelled) ContractEventName() string {
	return BasisVaultRedemptionCancelledEventName
}

// UnpackRedemptionCancelledEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event RedemptionCancelled(address indexed holder, uint256 returned, uint256 burnt)
func (basisVault *BasisVault) UnpackRedemptionCancelledEvent(log *types.Log) (*BasisVaultRedemptionCancelled, error) {
	event := "RedemptionCancelled"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != basisVault.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(BasisVaultRedemptionCancelled)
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

// BasisVaultStopSet represents a StopSet event raised by the BasisVault contract.
type BasisVaultStopSet struct {
	By      common.Address
	Stopped bool
	Raw     *types.Log // Blockchain specific contextual infos
}

const BasisVaultStopSetEventName = "StopSet"

// ContractEventName returns the user-defined event name.
func (BasisVaultStopSet) ContractEventName() string {
	return BasisVaultStopSetEventName
}

// UnpackStopSetEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event StopSet(address indexed by, bool stopped)
func (basisVault *BasisVault) UnpackStopSetEvent(log *types.Log) (*BasisVaultStopSet, error) {
	event := "StopSet"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != basisVault.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(BasisVaultStopSet)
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
	if bytes.Equal(raw[:4], basisVault.abi.Errors["AddressEmptyCode"].ID.Bytes()[:4]) {
		return basisVault.UnpackAddressEmptyCodeError(raw[4:])
	}
	if bytes.Equal(raw[:4], basisVault.abi.Errors["BadBounds"].ID.Bytes()[:4]) {
		return basisVault.UnpackBadBoundsError(raw[4:])
	}
	if bytes.Equal(raw[:4], basisVault.abi.Errors["BadFees"].ID.Bytes()[:4]) {
		return basisVault.UnpackBadFeesError(raw[4:])
	}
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
	if bytes.Equal(raw[:4], basisVault.abi.Errors["FailedCall"].ID.Bytes()[:4]) {
		return basisVault.UnpackFailedCallError(raw[4:])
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
	if bytes.Equal(raw[:4], basisVault.abi.Errors["NotAllowed"].ID.Bytes()[:4]) {
		return basisVault.UnpackNotAllowedError(raw[4:])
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
	if bytes.Equal(raw[:4], basisVault.abi.Errors["NotRecovering"].ID.Bytes()[:4]) {
		return basisVault.UnpackNotRecoveringError(raw[4:])
	}
	if bytes.Equal(raw[:4], basisVault.abi.Errors["NotUnderReview"].ID.Bytes()[:4]) {
		return basisVault.UnpackNotUnderReviewError(raw[4:])
	}
	if bytes.Equal(raw[:4], basisVault.abi.Errors["NothingToCancel"].ID.Bytes()[:4]) {
		return basisVault.UnpackNothingToCancelError(raw[4:])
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

// BasisVaultAddressEmptyCode represents a AddressEmptyCode error raised by the BasisVault contract.
type BasisVaultAddressEmptyCode struct {
	Target common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error AddressEmptyCode(address target)
func BasisVaultAddressEmptyCodeErrorID() common.Hash {
	return common.HexToHash("0x9996b315c842ff135b8fc4a08ad5df1c344efbc03d2687aecc0678050d2aac89")
}

// UnpackAddressEmptyCodeError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error AddressEmptyCode(address target)
func (basisVault *BasisVault) UnpackAddressEmptyCodeError(raw []byte) (*BasisVaultAddressEmptyCode, error) {
	out := new(BasisVaultAddressEmptyCode)
	if err := basisVault.abi.UnpackIntoInterface(out, "AddressEmptyCode", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// BasisVaultBadBounds represents a BadBounds error raised by the BasisVault contract.
type BasisVaultBadBounds struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error BadBounds()
func BasisVaultBadBoundsErrorID() common.Hash {
	return common.HexToHash("0xf75d8a935deacdf1df8eacb1f7064df54d562c5b1f43091e60662756514ee353")
}

// UnpackBadBoundsError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error BadBounds()
func (basisVault *BasisVault) UnpackBadBoundsError(raw []byte) (*BasisVaultBadBounds, error) {
	out := new(BasisVaultBadBounds)
	if err := basisVault.abi.UnpackIntoInterface(out, "BadBounds", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// BasisVaultBadFees represents a BadFees error raised by the BasisVault contract.
type BasisVaultBadFees struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error BadFees()
func BasisVaultBadFeesErrorID() common.Hash {
	return common.HexToHash("0xb05927256843103eccbdf6a00b0136f257f461ea4ae1e9b69a8768328f01a913")
}

// UnpackBadFeesError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error BadFees()
func (basisVault *BasisVault) UnpackBadFeesError(raw []byte) (*BasisVaultBadFees, error) {
	out := new(BasisVaultBadFees)
	if err := basisVault.abi.UnpackIntoInterface(out, "BadFees", raw); err != nil {
		return nil, err
	}
	return out, nil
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

// BasisVaultFailedCall represents a FailedCall error raised by the BasisVault contract.
type BasisVaultFailedCall struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error FailedCall()
func BasisVaultFailedCallErrorID() common.Hash {
	return common.HexToHash("0xd6bda27508c0fb6d8a39b4b122878dab26f731a7d4e4abe711dd3731899052a4")
}

// UnpackFailedCallError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error FailedCall()
func (basisVault *BasisVault) UnpackFailedCallError(raw []byte) (*BasisVaultFailedCall, error) {
	out := new(BasisVaultFailedCall)
	if err := basisVault.abi.UnpackIntoInterface(out, "FailedCall", raw); err != nil {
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

// BasisVaultNotAllowed represents a NotAllowed error raised by the BasisVault contract.
type BasisVaultNotAllowed struct {
	Depositor common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotAllowed(address depositor)
func BasisVaultNotAllowedErrorID() common.Hash {
	return common.HexToHash("0xfa5cd00ff5c4577b9857716999b0b260131d9f5bcbb69f0fa80d6ba972753c88")
}

// UnpackNotAllowedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotAllowed(address depositor)
func (basisVault *BasisVault) UnpackNotAllowedError(raw []byte) (*BasisVaultNotAllowed, error) {
	out := new(BasisVaultNotAllowed)
	if err := basisVault.abi.UnpackIntoInterface(out, "NotAllowed", raw); err != nil {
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

// BasisVaultNotRecovering represents a NotRecovering error raised by the BasisVault contract.
type BasisVaultNotRecovering struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotRecovering()
func BasisVaultNotRecoveringErrorID() common.Hash {
	return common.HexToHash("0x45f44d35eb97527a0a98efe2e894b2affacfeecfba3c68d053d43aa531faf084")
}

// UnpackNotRecoveringError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotRecovering()
func (basisVault *BasisVault) UnpackNotRecoveringError(raw []byte) (*BasisVaultNotRecovering, error) {
	out := new(BasisVaultNotRecovering)
	if err := basisVault.abi.UnpackIntoInterface(out, "NotRecovering", raw); err != nil {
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

// BasisVaultNothingToCancel represents a NothingToCancel error raised by the BasisVault contract.
type BasisVaultNothingToCancel struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NothingToCancel()
func BasisVaultNothingToCancelErrorID() common.Hash {
	return common.HexToHash("0x80e681abcd7886e2ad686cdac58b50bf9b36d17ef7725b8844db093137d7e2fa")
}

// UnpackNothingToCancelError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NothingToCancel()
func (basisVault *BasisVault) UnpackNothingToCancelError(raw []byte) (*BasisVaultNothingToCancel, error) {
	out := new(BasisVaultNothingToCancel)
	if err := basisVault.abi.UnpackIntoInterface(out, "NothingToCancel", raw); err != nil {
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
