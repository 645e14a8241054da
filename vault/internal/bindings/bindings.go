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
	ExitAssets         *big.Int
	EntryAssets        *big.Int
	TokenUnit          *big.Int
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
	ABI: "[{\"inputs\":[{\"internalType\":\"string\",\"name\":\"shareName\",\"type\":\"string\"},{\"internalType\":\"string\",\"name\":\"shareSymbol\",\"type\":\"string\"},{\"components\":[{\"internalType\":\"address\",\"name\":\"usdc\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"token\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"tokenFeed\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"perpFeed\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"sequencerFeed\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"account\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"messenger\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"forwarder\",\"type\":\"address\"}],\"internalType\":\"structTerms\",\"name\":\"fixedTerms\",\"type\":\"tuple\"},{\"components\":[{\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"keeper\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"guardian\",\"type\":\"address\"}],\"internalType\":\"structRoles\",\"name\":\"roles\",\"type\":\"tuple\"},{\"components\":[{\"internalType\":\"uint64\",\"name\":\"depositCap\",\"type\":\"uint64\"},{\"internalType\":\"uint64\",\"name\":\"maxTransferFee\",\"type\":\"uint64\"},{\"internalType\":\"uint32\",\"name\":\"maxReportAge\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"maxTokenFeedAge\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"maxPerpFeedAge\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"sequencerGrace\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"purchaseLossPpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"saleLossPpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"dailyPurchaseLossPpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"dailySaleLossPpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"dailyReportMovePpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"marginCapPpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"minCostPpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"maxCostPpm\",\"type\":\"uint32\"}],\"internalType\":\"structLimits\",\"name\":\"initialLimits\",\"type\":\"tuple\"},{\"internalType\":\"address[]\",\"name\":\"initialRouters\",\"type\":\"address[]\"}],\"stateMutability\":\"nonpayable\",\"type\":\"constructor\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"target\",\"type\":\"address\"}],\"name\":\"AddressEmptyCode\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"BadBounds\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"BadFees\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"BadLimits\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"BadReport\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"router\",\"type\":\"address\"}],\"name\":\"BadRouter\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"BadTerms\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"received\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"minOut\",\"type\":\"uint256\"}],\"name\":\"BelowMinimum\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"loss\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"allowed\",\"type\":\"uint256\"}],\"name\":\"BelowOracleFloor\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"CctpUnavailable\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"enumStatus\",\"name\":\"reason\",\"type\":\"uint8\"}],\"name\":\"Closed\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"uncountedCash\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"uncountedSpot\",\"type\":\"uint256\"}],\"name\":\"CountExceedsArrivals\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"loss\",\"type\":\"uint256\"}],\"name\":\"DailyBudgetSpent\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"spender\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"allowance\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"needed\",\"type\":\"uint256\"}],\"name\":\"ERC20InsufficientAllowance\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"sender\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"balance\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"needed\",\"type\":\"uint256\"}],\"name\":\"ERC20InsufficientBalance\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"approver\",\"type\":\"address\"}],\"name\":\"ERC20InvalidApprover\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"receiver\",\"type\":\"address\"}],\"name\":\"ERC20InvalidReceiver\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"sender\",\"type\":\"address\"}],\"name\":\"ERC20InvalidSender\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"spender\",\"type\":\"address\"}],\"name\":\"ERC20InvalidSpender\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"receiver\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"assets\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"max\",\"type\":\"uint256\"}],\"name\":\"ERC4626ExceededMaxDeposit\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"receiver\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"shares\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"max\",\"type\":\"uint256\"}],\"name\":\"ERC4626ExceededMaxMint\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"shares\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"max\",\"type\":\"uint256\"}],\"name\":\"ERC4626ExceededMaxRedeem\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"assets\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"max\",\"type\":\"uint256\"}],\"name\":\"ERC4626ExceededMaxWithdraw\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"deadline\",\"type\":\"uint256\"}],\"name\":\"Expired\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"FailedCall\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"KeeperStillReporting\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"amount\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"room\",\"type\":\"uint256\"}],\"name\":\"MarginCapExceeded\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"amount\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"least\",\"type\":\"uint256\"}],\"name\":\"MarginTooSmall\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"depositor\",\"type\":\"address\"}],\"name\":\"NotAllowed\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"wanted\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"available\",\"type\":\"uint256\"}],\"name\":\"NotEnough\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"caller\",\"type\":\"address\"}],\"name\":\"NotGuardian\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"caller\",\"type\":\"address\"}],\"name\":\"NotKeeper\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotRecovering\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotUnderReview\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NothingToCancel\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NothingToClaim\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NothingToFulfil\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"}],\"name\":\"OwnableInvalidOwner\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"account\",\"type\":\"address\"}],\"name\":\"OwnableUnauthorizedAccount\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"OwnerRequired\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"Recovering\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"ReentrancyGuardReentrantCall\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"reason\",\"type\":\"bytes\"}],\"name\":\"RouterFailed\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"router\",\"type\":\"address\"}],\"name\":\"RouterNotAllowed\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"RouterOverdrew\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint8\",\"name\":\"bits\",\"type\":\"uint8\"},{\"internalType\":\"uint256\",\"name\":\"value\",\"type\":\"uint256\"}],\"name\":\"SafeCastOverflowedUintDowncast\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"token\",\"type\":\"address\"}],\"name\":\"SafeERC20FailedOperation\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"sharePrice\",\"type\":\"uint256\"}],\"name\":\"SharePriceMoved\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"most\",\"type\":\"uint256\"}],\"name\":\"TooManyRequests\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"maxFee\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"limit\",\"type\":\"uint256\"}],\"name\":\"TransferFeeTooHigh\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"ZeroAmount\",\"type\":\"error\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":false,\"internalType\":\"bool\",\"name\":\"on\",\"type\":\"bool\"}],\"name\":\"AllowListSet\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"spender\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"value\",\"type\":\"uint256\"}],\"name\":\"Approval\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"components\":[{\"internalType\":\"uint32\",\"name\":\"maxPriceMovePpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"minMarginPpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"maxFeedGapPpm\",\"type\":\"uint32\"}],\"indexed\":false,\"internalType\":\"structBounds\",\"name\":\"bounds\",\"type\":\"tuple\"}],\"name\":\"BoundsSet\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"holder\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"receiver\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"assets\",\"type\":\"uint256\"}],\"name\":\"Claimed\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"sender\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"assets\",\"type\":\"uint256\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"shares\",\"type\":\"uint256\"}],\"name\":\"Deposit\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"depositor\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"bool\",\"name\":\"allowed\",\"type\":\"bool\"}],\"name\":\"DepositorSet\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"components\":[{\"internalType\":\"uint32\",\"name\":\"managementPpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"performancePpm\",\"type\":\"uint32\"}],\"indexed\":false,\"internalType\":\"structFees\",\"name\":\"fees\",\"type\":\"tuple\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"dueAt\",\"type\":\"uint256\"}],\"name\":\"FeesAnnounced\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"recipient\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"shares\",\"type\":\"uint256\"}],\"name\":\"FeesPaid\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"components\":[{\"internalType\":\"uint32\",\"name\":\"managementPpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"performancePpm\",\"type\":\"uint32\"}],\"indexed\":false,\"internalType\":\"structFees\",\"name\":\"fees\",\"type\":\"tuple\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"recipient\",\"type\":\"address\"}],\"name\":\"FeesSet\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"shares\",\"type\":\"uint256\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"assets\",\"type\":\"uint256\"}],\"name\":\"Fulfilled\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"guardian\",\"type\":\"address\"}],\"name\":\"GuardianSet\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"keeper\",\"type\":\"address\"}],\"name\":\"KeeperSet\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"components\":[{\"internalType\":\"uint64\",\"name\":\"depositCap\",\"type\":\"uint64\"},{\"internalType\":\"uint64\",\"name\":\"maxTransferFee\",\"type\":\"uint64\"},{\"internalType\":\"uint32\",\"name\":\"maxReportAge\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"maxTokenFeedAge\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"maxPerpFeedAge\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"sequencerGrace\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"purchaseLossPpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"saleLossPpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"dailyPurchaseLossPpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"dailySaleLossPpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"dailyReportMovePpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"marginCapPpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"minCostPpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"maxCostPpm\",\"type\":\"uint32\"}],\"indexed\":false,\"internalType\":\"structLimits\",\"name\":\"limits\",\"type\":\"tuple\"}],\"name\":\"LimitsSet\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"enumRoute\",\"name\":\"route\",\"type\":\"uint8\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"amount\",\"type\":\"uint256\"}],\"name\":\"MarginSent\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"previousOwner\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"newOwner\",\"type\":\"address\"}],\"name\":\"OwnershipTransferStarted\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"previousOwner\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"newOwner\",\"type\":\"address\"}],\"name\":\"OwnershipTransferred\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"by\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"bool\",\"name\":\"paused\",\"type\":\"bool\"}],\"name\":\"PauseSet\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[],\"name\":\"RecoveryBegun\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"holder\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"receiver\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"shares\",\"type\":\"uint256\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"cash\",\"type\":\"uint256\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"spot\",\"type\":\"uint256\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"worth\",\"type\":\"uint256\"}],\"name\":\"RedeemedInKind\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"holder\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"returned\",\"type\":\"uint256\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"burnt\",\"type\":\"uint256\"}],\"name\":\"RedemptionCancelled\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"holder\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"shares\",\"type\":\"uint256\"}],\"name\":\"RedemptionRequested\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"sharePrice\",\"type\":\"uint256\"}],\"name\":\"ReportAccepted\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"components\":[{\"internalType\":\"uint256\",\"name\":\"observedAtMs\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"margin\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"short\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"price\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"toAccount\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"toVault\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"countCash\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"countSpot\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"entryCostPpm\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"exitCostPpm\",\"type\":\"uint256\"}],\"indexed\":false,\"internalType\":\"structReport\",\"name\":\"report\",\"type\":\"tuple\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"totalAssets\",\"type\":\"uint256\"},{\"indexed\":false,\"internalType\":\"bool\",\"name\":\"underReview\",\"type\":\"bool\"}],\"name\":\"Reported\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"router\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"bool\",\"name\":\"allowed\",\"type\":\"bool\"}],\"name\":\"RouterSet\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"by\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"bool\",\"name\":\"stopped\",\"type\":\"bool\"}],\"name\":\"StopSet\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"router\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"bool\",\"name\":\"buySpot\",\"type\":\"bool\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"paid\",\"type\":\"uint256\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"received\",\"type\":\"uint256\"}],\"name\":\"Swapped\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"from\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"to\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"value\",\"type\":\"uint256\"}],\"name\":\"Transfer\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"sender\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"receiver\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"assets\",\"type\":\"uint256\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"shares\",\"type\":\"uint256\"}],\"name\":\"Withdraw\",\"type\":\"event\"},{\"inputs\":[],\"name\":\"acceptOwnership\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"lowest\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"highest\",\"type\":\"uint256\"}],\"name\":\"acceptReport\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"spender\",\"type\":\"address\"}],\"name\":\"allowance\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"spender\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"value\",\"type\":\"uint256\"}],\"name\":\"approve\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"asset\",\"outputs\":[{\"internalType\":\"address\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"account\",\"type\":\"address\"}],\"name\":\"balanceOf\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"beginRecovery\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"cancelRedemption\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"returned\",\"type\":\"uint256\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"receiver\",\"type\":\"address\"}],\"name\":\"claim\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"assets\",\"type\":\"uint256\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"shares\",\"type\":\"uint256\"}],\"name\":\"convertToAssets\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"assets\",\"type\":\"uint256\"}],\"name\":\"convertToShares\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"decimals\",\"outputs\":[{\"internalType\":\"uint8\",\"name\":\"\",\"type\":\"uint8\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"assets\",\"type\":\"uint256\"},{\"internalType\":\"address\",\"name\":\"receiver\",\"type\":\"address\"}],\"name\":\"deposit\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"maxAssets\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"deadline\",\"type\":\"uint256\"}],\"name\":\"fulfil\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"shares\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"assets\",\"type\":\"uint256\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"fullSnapshot\",\"outputs\":[{\"components\":[{\"internalType\":\"uint256\",\"name\":\"time\",\"type\":\"uint256\"},{\"internalType\":\"enumStatus\",\"name\":\"status\",\"type\":\"uint8\"},{\"internalType\":\"uint256\",\"name\":\"cash\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"spot\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"uncountedCash\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"uncountedSpot\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"owed\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"shares\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"queuedShares\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"oldestRequestAt\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"totalAssets\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"sharePrice\",\"type\":\"uint256\"},{\"components\":[{\"internalType\":\"uint64\",\"name\":\"margin\",\"type\":\"uint64\"},{\"internalType\":\"uint64\",\"name\":\"short\",\"type\":\"uint64\"},{\"internalType\":\"uint64\",\"name\":\"price\",\"type\":\"uint64\"},{\"internalType\":\"uint64\",\"name\":\"reportedAt\",\"type\":\"uint64\"},{\"internalType\":\"uint96\",\"name\":\"toAccount\",\"type\":\"uint96\"},{\"internalType\":\"uint96\",\"name\":\"toVault\",\"type\":\"uint96\"},{\"internalType\":\"uint64\",\"name\":\"observedAtMs\",\"type\":\"uint64\"},{\"internalType\":\"uint32\",\"name\":\"entryCostPpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"exitCostPpm\",\"type\":\"uint32\"}],\"internalType\":\"structPosition\",\"name\":\"position\",\"type\":\"tuple\"},{\"components\":[{\"internalType\":\"uint64\",\"name\":\"token\",\"type\":\"uint64\"},{\"internalType\":\"uint64\",\"name\":\"perp\",\"type\":\"uint64\"},{\"internalType\":\"bool\",\"name\":\"fresh\",\"type\":\"bool\"}],\"internalType\":\"structPrices\",\"name\":\"prices\",\"type\":\"tuple\"},{\"internalType\":\"bool\",\"name\":\"needsReport\",\"type\":\"bool\"},{\"internalType\":\"bool\",\"name\":\"underReview\",\"type\":\"bool\"},{\"internalType\":\"bool\",\"name\":\"paused\",\"type\":\"bool\"},{\"internalType\":\"bool\",\"name\":\"recovering\",\"type\":\"bool\"},{\"internalType\":\"uint256\",\"name\":\"marginRoom\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"entryCostPpm\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"exitCostPpm\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"maxCostPpm\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"purchaseBudgetPpm\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"saleBudgetPpm\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"reportBudgetPpm\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"cashAtAccount\",\"type\":\"uint256\"}],\"internalType\":\"structSnapshot\",\"name\":\"s\",\"type\":\"tuple\"},{\"components\":[{\"internalType\":\"uint256\",\"name\":\"acceptedSharePrice\",\"type\":\"uint256\"},{\"internalType\":\"bool\",\"name\":\"stopped\",\"type\":\"bool\"},{\"internalType\":\"bool\",\"name\":\"allowListOn\",\"type\":\"bool\"},{\"components\":[{\"internalType\":\"uint32\",\"name\":\"maxPriceMovePpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"minMarginPpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"maxFeedGapPpm\",\"type\":\"uint32\"}],\"internalType\":\"structBounds\",\"name\":\"bounds\",\"type\":\"tuple\"},{\"components\":[{\"internalType\":\"uint32\",\"name\":\"managementPpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"performancePpm\",\"type\":\"uint32\"}],\"internalType\":\"structFees\",\"name\":\"fees\",\"type\":\"tuple\"},{\"components\":[{\"internalType\":\"uint32\",\"name\":\"managementPpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"performancePpm\",\"type\":\"uint32\"}],\"internalType\":\"structFees\",\"name\":\"nextFees\",\"type\":\"tuple\"},{\"internalType\":\"uint256\",\"name\":\"nextFeesAt\",\"type\":\"uint256\"},{\"internalType\":\"address\",\"name\":\"feeRecipient\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"feeShares\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"highWaterMark\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"exitAssets\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"entryAssets\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"tokenUnit\",\"type\":\"uint256\"}],\"internalType\":\"structExtras\",\"name\":\"e\",\"type\":\"tuple\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"guardian\",\"outputs\":[{\"internalType\":\"address\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"keeper\",\"outputs\":[{\"internalType\":\"address\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"limits\",\"outputs\":[{\"components\":[{\"internalType\":\"uint64\",\"name\":\"depositCap\",\"type\":\"uint64\"},{\"internalType\":\"uint64\",\"name\":\"maxTransferFee\",\"type\":\"uint64\"},{\"internalType\":\"uint32\",\"name\":\"maxReportAge\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"maxTokenFeedAge\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"maxPerpFeedAge\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"sequencerGrace\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"purchaseLossPpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"saleLossPpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"dailyPurchaseLossPpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"dailySaleLossPpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"dailyReportMovePpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"marginCapPpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"minCostPpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"maxCostPpm\",\"type\":\"uint32\"}],\"internalType\":\"structLimits\",\"name\":\"\",\"type\":\"tuple\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"\",\"type\":\"address\"}],\"name\":\"maxDeposit\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"receiver\",\"type\":\"address\"}],\"name\":\"maxMint\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"holder\",\"type\":\"address\"}],\"name\":\"maxRedeem\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"holder\",\"type\":\"address\"}],\"name\":\"maxWithdraw\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"depositor\",\"type\":\"address\"}],\"name\":\"mayDeposit\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"shares\",\"type\":\"uint256\"},{\"internalType\":\"address\",\"name\":\"receiver\",\"type\":\"address\"}],\"name\":\"mint\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"name\",\"outputs\":[{\"internalType\":\"string\",\"name\":\"\",\"type\":\"string\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"operations\",\"outputs\":[{\"internalType\":\"address\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"owner\",\"outputs\":[{\"internalType\":\"address\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"pause\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"paused\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"payFees\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"pendingOwner\",\"outputs\":[{\"internalType\":\"address\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"assets\",\"type\":\"uint256\"}],\"name\":\"previewDeposit\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"shares\",\"type\":\"uint256\"}],\"name\":\"previewMint\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"shares\",\"type\":\"uint256\"}],\"name\":\"previewRedeem\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"assets\",\"type\":\"uint256\"}],\"name\":\"previewWithdraw\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"recovering\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"shares\",\"type\":\"uint256\"},{\"internalType\":\"address\",\"name\":\"receiver\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"holder\",\"type\":\"address\"}],\"name\":\"redeem\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"shares\",\"type\":\"uint256\"},{\"internalType\":\"address\",\"name\":\"receiver\",\"type\":\"address\"},{\"internalType\":\"bool\",\"name\":\"forgoCash\",\"type\":\"bool\"},{\"internalType\":\"bool\",\"name\":\"forgoSpot\",\"type\":\"bool\"}],\"name\":\"redeemInKind\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"cash\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"spot\",\"type\":\"uint256\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"holder\",\"type\":\"address\"}],\"name\":\"redemptionOf\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"queuedShares\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"claimable\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"renounceOwnership\",\"outputs\":[],\"stateMutability\":\"pure\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"internalType\":\"uint256\",\"name\":\"observedAtMs\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"margin\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"short\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"price\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"toAccount\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"toVault\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"countCash\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"countSpot\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"entryCostPpm\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"exitCostPpm\",\"type\":\"uint256\"}],\"internalType\":\"structReport\",\"name\":\"r\",\"type\":\"tuple\"},{\"internalType\":\"uint256\",\"name\":\"deadline\",\"type\":\"uint256\"}],\"name\":\"report\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"reportedSharePrice\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"shares\",\"type\":\"uint256\"}],\"name\":\"requestRedemption\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"revokeKeeper\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"routers\",\"outputs\":[{\"internalType\":\"address[]\",\"name\":\"\",\"type\":\"address[]\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"enumRoute\",\"name\":\"route\",\"type\":\"uint8\"},{\"internalType\":\"uint256\",\"name\":\"amount\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"maxFee\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"deadline\",\"type\":\"uint256\"}],\"name\":\"sendMargin\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bool\",\"name\":\"on\",\"type\":\"bool\"}],\"name\":\"setAllowList\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address[]\",\"name\":\"depositors\",\"type\":\"address[]\"},{\"internalType\":\"bool\",\"name\":\"allowed\",\"type\":\"bool\"}],\"name\":\"setAllowed\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"internalType\":\"uint32\",\"name\":\"maxPriceMovePpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"minMarginPpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"maxFeedGapPpm\",\"type\":\"uint32\"}],\"internalType\":\"structBounds\",\"name\":\"next\",\"type\":\"tuple\"}],\"name\":\"setBounds\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"internalType\":\"uint32\",\"name\":\"managementPpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"performancePpm\",\"type\":\"uint32\"}],\"internalType\":\"structFees\",\"name\":\"next\",\"type\":\"tuple\"},{\"internalType\":\"address\",\"name\":\"recipient\",\"type\":\"address\"}],\"name\":\"setFees\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"next\",\"type\":\"address\"}],\"name\":\"setGuardian\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"next\",\"type\":\"address\"}],\"name\":\"setKeeper\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"internalType\":\"uint64\",\"name\":\"depositCap\",\"type\":\"uint64\"},{\"internalType\":\"uint64\",\"name\":\"maxTransferFee\",\"type\":\"uint64\"},{\"internalType\":\"uint32\",\"name\":\"maxReportAge\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"maxTokenFeedAge\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"maxPerpFeedAge\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"sequencerGrace\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"purchaseLossPpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"saleLossPpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"dailyPurchaseLossPpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"dailySaleLossPpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"dailyReportMovePpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"marginCapPpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"minCostPpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"maxCostPpm\",\"type\":\"uint32\"}],\"internalType\":\"structLimits\",\"name\":\"next\",\"type\":\"tuple\"}],\"name\":\"setLimits\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"router\",\"type\":\"address\"},{\"internalType\":\"bool\",\"name\":\"allowed\",\"type\":\"bool\"}],\"name\":\"setRouter\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bool\",\"name\":\"stopped\",\"type\":\"bool\"},{\"internalType\":\"uint256\",\"name\":\"deadline\",\"type\":\"uint256\"}],\"name\":\"setStopped\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"sharePrice\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"snapshot\",\"outputs\":[{\"components\":[{\"internalType\":\"uint256\",\"name\":\"time\",\"type\":\"uint256\"},{\"internalType\":\"enumStatus\",\"name\":\"status\",\"type\":\"uint8\"},{\"internalType\":\"uint256\",\"name\":\"cash\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"spot\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"uncountedCash\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"uncountedSpot\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"owed\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"shares\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"queuedShares\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"oldestRequestAt\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"totalAssets\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"sharePrice\",\"type\":\"uint256\"},{\"components\":[{\"internalType\":\"uint64\",\"name\":\"margin\",\"type\":\"uint64\"},{\"internalType\":\"uint64\",\"name\":\"short\",\"type\":\"uint64\"},{\"internalType\":\"uint64\",\"name\":\"price\",\"type\":\"uint64\"},{\"internalType\":\"uint64\",\"name\":\"reportedAt\",\"type\":\"uint64\"},{\"internalType\":\"uint96\",\"name\":\"toAccount\",\"type\":\"uint96\"},{\"internalType\":\"uint96\",\"name\":\"toVault\",\"type\":\"uint96\"},{\"internalType\":\"uint64\",\"name\":\"observedAtMs\",\"type\":\"uint64\"},{\"internalType\":\"uint32\",\"name\":\"entryCostPpm\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"exitCostPpm\",\"type\":\"uint32\"}],\"internalType\":\"structPosition\",\"name\":\"position\",\"type\":\"tuple\"},{\"components\":[{\"internalType\":\"uint64\",\"name\":\"token\",\"type\":\"uint64\"},{\"internalType\":\"uint64\",\"name\":\"perp\",\"type\":\"uint64\"},{\"internalType\":\"bool\",\"name\":\"fresh\",\"type\":\"bool\"}],\"internalType\":\"structPrices\",\"name\":\"prices\",\"type\":\"tuple\"},{\"internalType\":\"bool\",\"name\":\"needsReport\",\"type\":\"bool\"},{\"internalType\":\"bool\",\"name\":\"underReview\",\"type\":\"bool\"},{\"internalType\":\"bool\",\"name\":\"paused\",\"type\":\"bool\"},{\"internalType\":\"bool\",\"name\":\"recovering\",\"type\":\"bool\"},{\"internalType\":\"uint256\",\"name\":\"marginRoom\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"entryCostPpm\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"exitCostPpm\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"maxCostPpm\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"purchaseBudgetPpm\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"saleBudgetPpm\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"reportBudgetPpm\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"cashAtAccount\",\"type\":\"uint256\"}],\"internalType\":\"structSnapshot\",\"name\":\"s\",\"type\":\"tuple\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"router\",\"type\":\"address\"},{\"internalType\":\"bool\",\"name\":\"buySpot\",\"type\":\"bool\"},{\"internalType\":\"uint256\",\"name\":\"amountIn\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"minOut\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"deadline\",\"type\":\"uint256\"},{\"internalType\":\"bytes\",\"name\":\"data\",\"type\":\"bytes\"}],\"name\":\"swap\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"paid\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"received\",\"type\":\"uint256\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"symbol\",\"outputs\":[{\"internalType\":\"string\",\"name\":\"\",\"type\":\"string\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"terms\",\"outputs\":[{\"components\":[{\"internalType\":\"address\",\"name\":\"usdc\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"token\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"tokenFeed\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"perpFeed\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"sequencerFeed\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"account\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"messenger\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"forwarder\",\"type\":\"address\"}],\"internalType\":\"structTerms\",\"name\":\"\",\"type\":\"tuple\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"totalAssets\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"totalSupply\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"to\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"value\",\"type\":\"uint256\"}],\"name\":\"transfer\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"from\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"to\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"value\",\"type\":\"uint256\"}],\"name\":\"transferFrom\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"newOwner\",\"type\":\"address\"}],\"name\":\"transferOwnership\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"unpause\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"version\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"pure\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"assets\",\"type\":\"uint256\"},{\"internalType\":\"address\",\"name\":\"receiver\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"holder\",\"type\":\"address\"}],\"name\":\"withdraw\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"}]",
	ID:  "11d0b6e2fcd109441ae1101311d592ca06",
	Bin: "0x61024060405234610d3a5761ada0803803809161001e82610240610d3e565b61024039806103808112610d3a57610240516001600160401b038111610d3a576100519083610240019061024001610d61565b610260516001600160401b038111610d3a576100769084610240019061024001610d61565b90610100603f19840112610d3a576040519061010082016001600160401b03811183821017610a04576040526100ad610280610db6565b82526100ba6102a0610db6565b60208301526100ca6102c0610db6565b60408301526100da6102e0610db6565b60608301526100ea610300610db6565b60808301526100fa610320610db6565b60a083015261010a610340610db6565b60c083015261011a610360610db6565b60e0830152606061013f19850112610d3a576040519360608501906001600160401b03821186831017610a04576101c09160405261015d61014061024001610db6565b865261016a6103a0610db6565b602087015261017a6103c0610db6565b604087015261019f190112610d3a57604051916001600160401b036101c0840190811190841117610a04576101c083016040526101b86103e0610dca565b83526101c5610400610dca565b60208401526101d5610420610dde565b60408401526101e5610440610dde565b60608401526101f5610460610dde565b6080840152610205610480610dde565b60a08401526102156104a0610dde565b60c08401526102256104c0610dde565b60e08401526102356104e0610dde565b610100840152610246610500610dde565b610120840152610257610520610dde565b610140840152610268610540610dde565b610160840152610279610560610dde565b61018084015261028a610580610dde565b6101a08401526105a051936001600160401b038511610d3a57610240870161025f86011215610d3a576102408501516001600160401b038111610a0457604051956102db60208360051b0188610d3e565b818752602087019081996102400160208460051b8361024001010111610d3a57610260810191905b610260600585901b8201018310610d1f575050604051915050614aa6808201906001600160401b03821183831017610a04576101009183916162fa833985516001600160a01b03908116825260208088015182169083015260408088015182169083015260608088015182169083015260808088015182169083015260a08781015182169083015260c08088015182169083015260e080880151909116908201520301905ff0928315610b3957825187516001600160a01b039182169491168015610d0c57600180546001600160a01b03199081169091555f80549182168317815560405192916001600160a01b0316907f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e09080a360017f9b779b17422d0df92223018b32b4d1fa46e071723d6817e2486d003becc55f005581516001600160a01b0390811660808181526020850151831660a09081526040860151841660c09081526060870151851660e090815292870151851661010052908601518416610120528501518316610140528401518216610160528351909116803b159291908315610cf5575b8315610cde575b8315610cc7575b8315610c9b575b8315610c6f575b8315610c4d575b8315610c37575b8315610c20575b508215610bcc575b50508015610b6a575b610b5b5760a05160405163313ce56760e01b81529190602090839060049082906001600160a01b03165afa918215610b3957600492610532915f91610b0a575b50610e08565b61018052604081810151905163313ce56760e01b81529260209184919082906001600160a01b03165afa908115610b39576105786020926004945f91610b445750610e08565b6101a0526060015160405163313ce56760e01b815292839182906001600160a01b03165afa8015610b39576105b3915f91610b0a5750610e08565b6101c0528051906001600160401b038211610a0457601f5490600182811c92168015610b00575b60208310146109e65781601f849311610a89575b50602090601f8311600114610a23575f92610a18575b50508160011b915f199060031b1c191617601f555b8051906001600160401b038211610a0457602054600181811c911680156109fa575b60208210146109e657601f8111610994575b50602090601f831160011461092557918063ffffffff9694926101a096945f9261091a575b50508160011b915f199060031b1c1916176020555b63313ce56760e01b5f5260205f600481845afa5f5190601f3d1116610100821016801561091157025b610200526101e0526001600160a01b039081166102205260408051632366d45560e01b602082810191909152885184166024830152888101518416604483015297820151909216606483015282516001600160401b0390811660848401529683015190961660a482015294810151831660c48601526060810151831660e48601526080810151831661010486015260a0810151831661012486015260c0810151831661014486015260e08101518316610164860152610100810151831661018486015261012081015183166101a486015261014081015183166101c486015261016081015183166101e48601526101808101518316610204860152015116610224830152610240610244830152516102648201819052610284820192905f5b8181106108f2576107ff846107ed818803601f198101835282610d3e565b610220516001600160a01b0316610e2d565b506040516154409081610eba823960805181818161086301528181610aa9015281816120200152612ea3015260a05181818161077601528181610ae60152612ed1015260c051818181610b150152613e14015260e051818181610b440152613e62015261010051818181610b740152615053015261012051818181610ba4015261320001526101405181610bd601526101605181610c030152610180518181816110a401526144b701526101a05181613df301526101c05181613e4101526101e051818181611e9e01528181614bfe0152614f6001526102005181611ee30152610220518181816118620152613ae70152f35b82516001600160a01b03168552602094850194909201916001016107cf565b505060126106b0565b015190505f80610672565b90601f19831691815f52815f20925f5b81811061097c57509260019285926101a0989663ffffffff9a989610610964575b505050811b01602055610687565b01515f1960f88460031b161c191690555f8080610956565b92936020600181928786015181550195019301610935565b8281111561064d5760205f5260205f20601f840160051c90602085106109de575b81601f9101920160051c03905f5b8281106109d157505061064d565b5f828201556001016109c3565b5f91506109b5565b634e487b7160e01b5f52602260045260245ffd5b90607f169061063b565b634e487b7160e01b5f52604160045260245ffd5b015190505f80610604565b601f5f9081528281209350601f198516905b818110610a715750908460019594939210610a59575b505050811b01601f55610619565b01515f1960f88460031b161c191690555f8080610a4b565b92936020600181928786015181550195019301610a35565b828111156105ee57601f5f81905291925090830160051c7fa03837a25210ee280c2113ff4b77ca23440b19d4866cca721c801278fd08d80760208510610af8575b849392601f0160051c82900391015f5b828110610ae85750506105ee565b5f81830155859450600101610ada565b5f9150610aca565b91607f16916105da565b610b2c915060203d602011610b32575b610b248183610d3e565b810190610def565b5f61052c565b503d610b1a565b6040513d5f823e3d90fd5b610b2c9150843d8611610b3257610b248183610d3e565b638dc5992160e01b5f5260045ffd5b5060a05160405163313ce56760e01b815290602090829060049082906001600160a01b03165afa908115610b395760129160ff915f91610bad575b5016116104ec565b610bc6915060203d602011610b3257610b248183610d3e565b5f610ba5565b8192509060048160209363313ce56760e01b82525afa908115610b395760069160ff915f91610c01575b501614155f806104e3565b610c1a915060203d602011610b3257610b248183610d3e565b5f610bf6565b60208501516001600160a01b03161492505f6104db565b60a08501516001600160a01b03161593506104d4565b60c085015160e08601516001600160a01b0390811615911615141593506104cd565b60c08501519093506001600160a01b03168015159081610c91575b50926104c6565b90503b155f610c8a565b60808501519093506001600160a01b03168015159081610cbd575b50926104bf565b90503b155f610cb6565b60608501516001600160a01b03163b1593506104b8565b60408501516001600160a01b03163b1593506104b1565b60208501516001600160a01b03163b1593506104aa565b631e4fbdf760e01b5f525f60045260245ffd5b6020808093610d2d86610db6565b8152019301929150610303565b5f80fd5b601f909101601f19168101906001600160401b03821190821017610a0457604052565b81601f82011215610d3a578051906001600160401b038211610a045760405192610d95601f8401601f191660200185610d3e565b82845260208383010111610d3a57815f9260208093018386015e8301015290565b51906001600160a01b0382168203610d3a57565b51906001600160401b0382168203610d3a57565b519063ffffffff82168203610d3a57565b90816020910312610d3a575160ff81168103610d3a5790565b60ff16604d8111610e1957600a0a90565b634e487b7160e01b5f52601160045260245ffd5b905f8091602081519101845af48080610ea6575b15610e615750506040513d81523d5f602083013e60203d82010160405290565b15610e8657639996b31560e01b5f9081526001600160a01b0391909116600452602490fd5b3d15610e97576040513d5f823e3d90fd5b63d6bda27560e01b5f5260045ffd5b503d151580610e415750813b1515610e4156fe60806040526004361015610011575f80fd5b5f5f3560e01c8062ca50b21461257557806301e1d1141461255057806302f9597b1461253057806303ba4c441461235d57806306fdde03146122a257806307a2d13a14612276578063095ea7b3146121ce5780630a28a477146121b057806318160ddd146121935780631e83409a14611fa25780631f3f06ce14611f885780631f44285c14611f7157806323b872dd14611f395780632d05f71014611f1a578063313ce56714611ecd57806338d52e0f14611e895780633f4ba83a14611838578063402d267d14611e65578063452a932014611e3d5780634cdad50614611e1f57806354fd4d5014611e0457806355cc812c14611dd55780635c975abb14611db057806362779e1514611d7c5780636e553f6514611d055780637065937614611ce057806370a0823114611ca8578063715018a614611c89578063748747e614611bd657806379ba509714611b565780637db35c6614611af45780638456cb5914611838578063860aefcf146118d157806387269729146118aa5780638a0dac4a146118915780638b33b4b21461184d5780638b9c20ba146118385780638da5cb5b1461181157806394bf804d1461179a57806395d89b41146116965780639711715a1461166c5780639ff3e21e1461163f578063a9059cbb1461160e578063aced1661146115e6578063aeb8fbf914611527578063af0238511461125b578063b3d7f6b91461123c578063b460af94146111cb578063b6fc3d45146111b3578063b7c7328814610ed5578063ba08765214610e2b578063ba744fe614610d4b578063c3c6467414610d28578063c5e4683a14610d0e578063c63d75b614610cea578063c6e6f59214610cbd578063ce96cb7714610c96578063d502562514610a55578063d7803fda146109f8578063d7b570b3146109d8578063d905777e146109b4578063dd62ed3e14610961578063e30c397814610938578063e6b15b9a146105e0578063eea8564d146105ca578063eeb3c9101461039b578063ef8b30f7146103745763f2fde38b14610305575f80fd5b346103715760203660031901126103715761031e612805565b6103266134cd565b600180546001600160a01b0319166001600160a01b0392831690811790915582549091167f38d16b8cac22d99fc7c124b9cd0de2d3fa1faef420bfe791d8c362d765e227008380a380f35b80fd5b5034610371576020366003190112610371576020610393600435613495565b604051908152f35b5034610371576020366003190112610371576004356103b86134e0565b80156105bb576103c98130336144f3565b335f908152602a6020908152604090912054146105a7576028545f1981146105935760018101908160285581811161057f578261040861040d92614dbb565b612b88565b6001600160a01b03811161056857610488906001600160a01b03906104589061044961044461043b87612bc6565b19871687612bd4565b614dbb565b906001600160a01b0316612bd4565b166040519061046682612add565b81526001600160601b03421660208201528285526027602052604085206143ed565b335f908152602a602052604090206001600160601b03604051926104ab84612add565b1682526020820190848252805490600160401b82101561055457906104d591600182018155613b25565b9290926105405751905160601b6bffffffffffffffffffffffff19166001600160601b03919091161790556040519081527f3779310b71beb93dce3cb4f282d1ee00e2a6c89891587b17c1842ba12f7d52a460203392a260015f5160206154145f395f51905f525580f35b634e487b7160e01b85526004859052602485fd5b634e487b7160e01b86526041600452602486fd5b6306dfcc6560e41b845260a0600452602452604483fd5b634e487b7160e01b84526011600452602484fd5b634e487b7160e01b83526011600452602483fd5b6316c45e7960e11b82526020600452602482fd5b631f2a200560e01b8252600482fd5b5034610371576105d936612a8d565b5050613ada565b503461037157608036600319011261037157600435906105fe61281b565b604435928315938415036109345760643591821592831503610930576106226134e0565b83809360ff60035460a81c16156109215783156105bb5761064283613d1f565b601e54966106508533613bd9565b61082b575b610744575b506040945061067f6106796001600160401b03601b54881c16856144b4565b85612b88565b61068b8160155461347d565b6015556106c16011546001600160601b0360125491818316906001600160401b03808260401c16911617179160601c1617151590565b610727575b85519283528460208401528386840152606083015260018060a01b0316907f419d05266c4675b396c27388a451f5d25f771119dc66f8887ba8df7faa166bc460803392a360015f5160206154145f395f51905f525582519182526020820152f35b600160401b68ff00000000000000001960145416176014556106c6565b90925061075e600f54610758878583614416565b90612bd4565b600f556040516370a0823160e01b81523060048201527f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03169190602081602481865afa91821561081f57916107e8575b50604095836107c4926146ee565b908184816107d7575b505050915f61065a565b6107e092613d53565b5f81846107cd565b90506020813d602011610817575b8161080360209383612b67565b81010312610813575160406107b6565b5f80fd5b3d91506107f6565b604051903d90823e3d90fd5b9450600e5461084b6010549161075889876108468685612bd4565b614416565b600e556040516370a0823160e01b81523060048201527f00000000000000000000000000000000000000000000000000000000000000006001600160a01b031691602082602481865afa908115610916578991879186916108db575b6108b89450810390811115026146ee565b908184816108ca575b50505094610655565b6108d392613d53565b5f81846108c1565b925050506020823d60201161090e575b816108f860209383612b67565b81010312610813578589916108b89351906108a7565b3d91506108eb565b6040513d86823e3d90fd5b6345f44d3560e01b8252600482fd5b8380fd5b8280fd5b50346103715780600319360112610371576001546040516001600160a01b039091168152602090f35b503461037157604036600319011261037157604061097d612805565b9161098661281b565b9260018060a01b03168152601d602052209060018060a01b03165f52602052602060405f2054604051908152f35b50346103715760203660031901126103715760206103936109d3612805565b6133eb565b5034610371576040366003190112610371576109f261286a565b50613ada565b5034610371576040366003190112610371576004356001600160401b038111610a515736602382011215610a51578060040135906001600160401b03821161093457602490369260051b010111610371576109f261285b565b5080fd5b503461037157806003193601126103715760e0604051610a7481612b2f565b8281528260208201528260408201528260608201528260808201528260a08201528260c0820152015261010060018060a01b037f000000000000000000000000000000000000000000000000000000000000000016604051610ad581612b2f565b818152602081019060018060a01b037f00000000000000000000000000000000000000000000000000000000000000001682526040810160018060a01b037f00000000000000000000000000000000000000000000000000000000000000001681526060820160018060a01b037f0000000000000000000000000000000000000000000000000000000000000000168152608083019060018060a01b037f000000000000000000000000000000000000000000000000000000000000000016825260a084019260018060a01b037f000000000000000000000000000000000000000000000000000000000000000016845260e060c086019560018060a01b037f0000000000000000000000000000000000000000000000000000000000000000168752019560018060a01b037f000000000000000000000000000000000000000000000000000000000000000016875260405197885260018060a01b03905116602088015260018060a01b03905116604087015260018060a01b03905116606086015260018060a01b03905116608085015260018060a01b0390511660a084015260018060a01b0390511660c083015260018060a01b0390511660e0820152f35b5034610371576020366003190112610371576020610393610cb86109d3612805565b612cfe565b5034610371576020366003190112610371576020610393610cdc613717565b828101519060043590613d04565b5034610371576020366003190112610371576020610393610d09612805565b6133c9565b5034610371576020366003190112610371576109f261286a565b503461037157604036600319011261037157610d42612805565b506109f261285b565b5034610371578060031936011261037157610d646134cd565b610d6c6134e0565b6002546001600160a01b0316151580610e1c575b610e0d57610d8c613558565b50600280546001600160a01b0319169055807fdc3dba1d64dd67c0dc8b12621edd0c6ca4303a9073c3a8fcac38115e73d67b6b8180a26003805460ff60a81b1916600160a81b1790557fb06be175a25de392172b5070d6fb78c562b2426e42bb1d477112a2e98c2982e08180a160015f5160206154145f395f51905f525580f35b63fd500c1560e01b8152600490fd5b50610e25614480565b15610d80565b503461037157610e3a36612aa3565b92610e436134e0565b610e4b61427a565b50610e55846133eb565b808411610eb257602085610e998686610e90610e6f613717565b610e80604082019185835191613f48565b9051610e8a613b53565b9161491e565b93849133614ee2565b60015f5160206154145f395f51905f5255604051908152f35b915091606493632e52afbb60e21b845260018060a01b0316600452602452604452fd5b5034610371578060031936011261037157610eee612d38565b50604051906101a082018281106001600160401b0382111761119f57604052808252602082018181526040830182815260608401610f2a612d1a565b815260808501604051610f3c81612add565b5f8152602081015f9052815260a08601604051610f5881612add565b5f8152602081015f9052815260c0870186815260e08801918783526101008901938885526101208a01958987526101408b01978a89526101608c01998b8b528c8c61018082019d8e52610fa9613717565b90610fb2612e55565b926020830151610fc29084613f64565b90526003548060b01c60ff161515855260b81c60ff1615158552604051610fe881612b14565b60065463ffffffff811682528060201c63ffffffff16602083015260401c63ffffffff166040820152865260405161101f81612add565b60225463ffffffff8116825260201c63ffffffff16602082015287525060405161104881612add565b60235463ffffffff8116825260201c63ffffffff16602082015287526024546001600160401b03168852600160a01b6001900360255416895260a08101518a526026546402540be40090048b5260408101518c52606001518c527f00000000000000000000000000000000000000000000000000000000000000008d526040519d6110d48f8093612879565b519061048001525115156104a08d01525115156104c08c015251805163ffffffff166104e08c0152602081015163ffffffff166105008c01526040015163ffffffff166105208b0152516105408a0161113e9163ffffffff60208092828151168552015116910152565b51610580890161115f9163ffffffff60208092828151168552015116910152565b516105c0880152516001600160a01b03166105e087015251610600860152516106208501525161064084015251610660830152516106808201526106a090f35b634e487b7160e01b82526041600452602482fd5b50346103715760603660031901126103715750613ada565b5034610371576111da36612aa3565b9190926111e56134e0565b6111ed61427a565b506111fa610cb8846133eb565b80831161121b57602084610e99878661121281612be1565b93849233614ee2565b60649284633fa733bb60e21b845260018060a01b0316600452602452604452fd5b5034610371576020366003190112610371576020610393600435613370565b346108135761126936612a8d565b6112716134e0565b60ff60035460a81c1680156114dd575b508042116114cb575061129261427a565b305f52601c60205260405f2054916112af600e5460105490612bd4565b908180821091180218906020810151620f42408301908184116114b75710156114915782916112e760408301610e8081518786613f48565b8180821091180218925b8215908115611476575b5061146757828261130b92614315565b61131782601054612b88565b6010556113248130613bd9565b61132c614d3c565b9161135f816001600160601b03602060018060a01b036113558760018060a01b038a5116612b88565b1696015116612b88565b6001600160601b038111611450576001600160601b03906040519461138386612add565b8552166020840152602954600160401b81101561143c57600181016029556029548110156114285760295f526040936113dd917fcb7c14ce178f56e2e8d86ab33ebc0ae081ba8556a00cd122038841867181caac016143ed565b7f03552feb4c9d8257f4955f6774479763e41183eebda15fc1c082baff44538598838051848152836020820152a160015f5160206154145f395f51905f525582519182526020820152f35b634e487b7160e01b5f52603260045260245ffd5b634e487b7160e01b5f52604160045260245ffd5b6306dfcc6560e41b5f52606060045260245260445ffd5b6365b62d6560e01b5f5260045ffd5b8415915081611487575b50846112fb565b9050821084611480565b9061149d9083836142ba565b906114b160408201610e8081518585613f48565b926112f1565b634e487b7160e01b5f52601160045260245ffd5b637c06dd7560e11b5f5260045260245ffd5b15611516575f546001600160a01b03165b6001600160a01b031633036115035782611281565b63ccf79b6760e01b5f523360045260245ffd5b6002546001600160a01b03166114ee565b34610813575f366003190112610813576040518060206007549283815201809260075f527fa66cc928b5edb82af9bd49922954155ab7b0942694bea4ce44661d9a8736c688905f5b8181106115d05750505081611585910382612b67565b604051918291602083019060208452518091526040830191905f5b8181106115ae575050500390f35b82516001600160a01b03168452859450602093840193909201916001016115a0565b825484526020909301926001928301920161156f565b34610813575f366003190112610813576002546040516001600160a01b039091168152602090f35b346108135760403660031901126108135761163461162a612805565b6024359033613c1f565b602060405160018152f35b3461081357602036600319011261081357602061166261165d612805565b61333c565b6040519015158152f35b34610813575f36600319011261081357610480611687612e55565b6116946040518092612879565bf35b34610813575f366003190112610813576040515f6020548060011c90600181168015611790575b60208310811461177c5782855290811561175857506001146116fa575b6116f6836116ea81850382612b67565b60405191829182612831565b0390f35b91905060205f527fc97bfaf2f8ee708c303a06d134f5ecd8389ae0432af62dc132a24118292866bb915f905b80821061173e575090915081016020016116ea6116da565b919260018160209254838588010152019101909291611726565b60ff191660208086019190915291151560051b840190910191506116ea90506116da565b634e487b7160e01b5f52602260045260245ffd5b91607f16916116bd565b34610813576040366003190112610813576004356117b661281b565b906117bf6134e0565b6117c882614131565b6117d1826133c9565b8082116117f057602083610e99846117e881613370565b809333614bcb565b9163284ff66760e01b5f5260018060a01b031660045260245260445260645ffd5b34610813575f366003190112610813575f546040516001600160a01b039091168152602090f35b34610813575f36600319011215613ada575f80fd5b34610813575f366003190112610813576040517f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03168152602090f35b34610813576020366003190112610813576109f2612805565b34610813575f3660031901126108135760206103936118c7613717565b8281015190613f64565b34610813575f366003190112610813576040516118ed81612af8565b5f8152602081015f9052604081015f9052606081015f9052608081015f905260a081015f905260c081015f905260e081015f905261010081015f905261012081015f905261014081015f905261016081015f905261018081015f90526101a0015f905260405161195c81612af8565b6004546001600160401b0381169182815260208101928260401c6001600160401b03168452604082018360801c63ffffffff168152606083018460a01c63ffffffff168152608084018560c01c63ffffffff16815260a085019560e01c86526005549560c0860163ffffffff8816815260e08701918860201c63ffffffff1683526101008801938960401c63ffffffff1685526101208901958a60601c63ffffffff1687526101408a01978b60801c63ffffffff1689526101608b01998c60a01c63ffffffff168b526101808c019b8d60c01c63ffffffff168d526101a0019c60e01c8d526040519d8e918252516001600160401b031690602001525163ffffffff1660408d01525163ffffffff1660608c01525163ffffffff1660808b01525163ffffffff1660a08a01525163ffffffff1660c08901525163ffffffff1660e08801525163ffffffff166101008701525163ffffffff166101208601525163ffffffff166101408501525163ffffffff166101608401525163ffffffff166101808301525163ffffffff166101a08201526101c090f35b346108135760c036600319011261081357611b0d612805565b50611b1661285b565b5060a4356001600160401b03811161081357366023820112156108135780600401356001600160401b038111610813573691016024011115613ada575f80fd5b34610813575f36600319011261081357600154336001600160a01b03821603611bc3576001600160a01b03199081166001555f805433928116831782556001600160a01b0316907f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e09080a3005b63118cdaa760e01b5f523360045260245ffd5b3461081357602036600319011261081357611bef612805565b611bf76134cd565b611bff6134e0565b6001600160a01b031680151580611c7a575b611c5f575b600280546001600160a01b031916821790557fdc3dba1d64dd67c0dc8b12621edd0c6ca4303a9073c3a8fcac38115e73d67b6b5f80a260015f5160206154145f395f51905f5255005b611c67613558565b506003805460ff60a81b19169055611c16565b5060ff60035460a81c16611c11565b34610813575f36600319011261081357633c776be160e01b5f5260045ffd5b34610813576020366003190112610813576001600160a01b03611cc9612805565b165f52601c602052602060405f2054604051908152f35b34610813575f36600319011261081357602060ff60035460a81c166040519015158152f35b3461081357604036600319011261081357600435611d2161281b565b90611d2a6134e0565b611d3382614131565b611d3b612c4d565b808211611d5b5750610e99602092611d5283613495565b92839133614bcb565b91633c8097d960e11b5f5260018060a01b031660045260245260445260645ffd5b34610813575f36600319011261081357611d946134e0565b611d9c613558565b5060015f5160206154145f395f51905f5255005b34610813575f36600319011261081357602060ff60035460a01c166040519015158152f35b34610813576020366003190112610813576040611df8611df3612805565b614049565b82519182526020820152f35b34610813575f36600319011261081357602060405160028152f35b34610813576020366003190112610813576020610393600435612cfe565b34610813575f366003190112610813576003546040516001600160a01b039091168152602090f35b3461081357602036600319011261081357611e7e612805565b506020610393612c4d565b34610813575f366003190112610813576040517f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03168152602090f35b34610813575f36600319011261081357600c60ff7f0000000000000000000000000000000000000000000000000000000000000000160160ff81116114b75760209060ff60405191168152f35b3461081357608036600319011261081357600260043510613ada575f80fd5b3461081357606036600319011261081357611634611f55612805565b611f5d61281b565b60443591611f6c833383613fa6565b613c1f565b34610813576101c036600319011215613ada575f80fd5b34610813575f366003190112610813576020610393612c1c565b3461081357602036600319011261081357611fbb612805565b611fc36134e0565b5f611fcd33614049565b335f908152602a60205260409020909291508054805b6120dd57505080156120ce5782611ffb602094613d1f565b61200783601054612bd4565b60105561201683600e54612bd4565b600e5561204d83827f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316613d53565b60018060a01b03169060405190838252848201528133917ffbde797d201c681b91056529119e0b02407c7bb96a4a2c75c01fc9667232c8db60403392a46040518281527ff7a40077ff7a04c7e61f6f26fb13774259ddf1b6bce9ecf26a8276cdd3992683843392a360015f5160206154145f395f51905f5255604051908152f35b6312d37ee560e31b5f5260045ffd5b5f19810190808211806114b757612114946121016120fb8587613b25565b506147e3565b97909261210e8385612bd4565b90612b88565b9682036121395750506114b75761212e6121339284614843565b613b19565b80611fe3565b61215992506001600160a01b03916121519190612bd4565b169284613b25565b50805460601c909201916001600160a01b0383116114b7576121339261212e91906001600160601b0382549181199060601b169116179055565b34610813575f366003190112610813576020601e54604051908152f35b34610813576020366003190112610813576020610393600435612be1565b34610813576040366003190112610813576121e7612805565b602435903315612263576001600160a01b031690811561225057335f52601d60205260405f20825f526020528060405f20556040519081527f8c5be1e5ebec7d5bd14f71427d1e84f3dd0314c0f7b2291e5b200ac8c7c3b92560203392a3602060405160018152f35b634a1406b160e11b5f525f60045260245ffd5b63e602df0560e01b5f525f60045260245ffd5b34610813576020366003190112610813576020610393612294613717565b828101519060043590613f48565b34610813575f366003190112610813576040515f601f548060011c90600181168015612353575b60208310811461177c5782855290811561175857506001146122f5576116f6836116ea81850382612b67565b919050601f5f527fa03837a25210ee280c2113ff4b77ca23440b19d4866cca721c801278fd08d807915f905b808210612339575090915081016020016116ea6116da565b919260018160209254838588010152019101909291612321565b91607f16916122c9565b34610813575f366003190112610813576123756134e0565b61237d613558565b50335f908152602a602052604081208054805b612452578280156124435760209060ff60035460a81c165f14612418576123b85f8092612bd4565b906123c38130613bd9565b6123ce823330613c1f565b60405190828252838201527f715cc24e8471bcbc5a86d1fa6a11297b79c943f3600887072b199787db5a5dbc60403392a260015f5160206154145f395f51905f5255604051908152f35b6123b8620f424061243b61243561242d613b53565b61210e613b9b565b84612b95565b048092612bd4565b6380e681ab60e01b5f5260045ffd5b5f198101908082116114b7578261246f6120fb8461247e96613b25565b949195909661210e8887612bd4565b6001600160601b036124908385613b25565b5054165b6028548111612503576124fe906001600160a01b036124b38a89612bd4565b5f838152602760205260409020805490926001600160a01b03926124db929116908316613b3a565b82546001600160a01b03191691161790556124f581612bc6565b19811690612b88565b612494565b509561251a94509490919414612520575b50613b19565b80612390565b61252a9084614843565b84612514565b346108135736600319016101608112610813576101401315613ada575f80fd5b34610813575f3660031901126108135760208061256b613717565b0151604051908152f35b346108135736600319016060811261081357604013610813576044356001600160a01b03811690819003610813576125ab6134cd565b6125b36134e0565b60043563ffffffff8116808203610813576024359063ffffffff8216928383036108135761c35082119081156127f8575b81156127ee575b81156127c8575b506127b9576125ff613558565b50602580546001600160a01b031916851790556024805467ffffffffffffffff1916905560225463ffffffff811682119081156127a6575b506126f0575b60225463ffffffff811682106126de575b50506022549163ffffffff8360201c16116126b9575b827f908733697323b7afe91e0ac0b3cb46b52edd956a10cf837d370307ca05358023604080516126a581602063ffffffff6022548181168452821c16910152565ba260015f5160206154145f395f51905f5255005b67ffffffff000000009060201b169067ffffffff000000001916176022558180612664565b63ffffffff191617602255838061264e565b8260206040516126ff81612add565b83815201526023805467ffffffff0000000019831667ffffffffffffffff1990911617602084901b67ffffffff00000000161790554262093a8081019081106114b75760606001600160401b037f539a396a7565cc0fd7cd0c17cf911f780ec10c89372e7208e954d090112698369216806001600160401b031960245416176024556040519063ffffffff602354818116845260201c1660208301526040820152a161263d565b63ffffffff915060201c16831185612637565b63b059272560e01b5f5260045ffd5b905082851591826127dc575b5050856125f2565b63ffffffff92501716151582866127d4565b30861491506125eb565b620493e0851191506125e4565b600435906001600160a01b038216820361081357565b602435906001600160a01b038216820361081357565b602060409281835280519182918282860152018484015e5f828201840152601f01601f1916010190565b60243590811515820361081357565b60043590811515820361081357565b805182526020810151600e811015612a79576104609161032091602085015260408101516040850152606081015160608501526080810151608085015260a081015160a085015260c081015160c085015260e081015160e085015261010081015161010085015261012081015161012085015261014081015161014085015261016081015161016085015263ffffffff6101006101808301516001600160401b038151166101808801526001600160401b036020820151166101a08801526001600160401b036040820151166101c08801526001600160401b036060820151166101e08801526001600160601b036080820151166102008801526001600160601b0360a0820151166102208801526001600160401b0360c0820151166102408801528260e08201511661026088015201511661028085015260406101a08201516001600160401b038151166102a08701526001600160401b036020820151166102c0870152015115156102e08501526101c081015115156103008501526101e0810151151582850152610200810151151561034085015261022081015115156103608501526102408101516103808501526102608101516103a08501526102808101516103c08501526102a08101516103e08501526102c08101516104008501526102e08101516104208501526103008101516104408501520151910152565b634e487b7160e01b5f52602160045260245ffd5b6040906003190112610813576004359060243590565b606090600319011261081357600435906024356001600160a01b038116810361081357906044356001600160a01b03811681036108135790565b604081019081106001600160401b0382111761143c57604052565b6101c081019081106001600160401b0382111761143c57604052565b606081019081106001600160401b0382111761143c57604052565b61010081019081106001600160401b0382111761143c57604052565b61012081019081106001600160401b0382111761143c57604052565b90601f801991011681019081106001600160401b0382111761143c57604052565b919082018092116114b757565b818102929181159184041417156114b757565b8115612bb2570490565b634e487b7160e01b5f52601260045260245ffd5b5f198101919082116114b757565b919082039182116114b757565b612be9613717565b906080612bfc6040840192835190613c67565b915192015191600181018091116114b757612c1992600192614436565b90565b612c19612c27613717565b612c37612c32613dd4565b613f1c565b5f811215612c4757505f90613f64565b90613f64565b5f356001600160e01b03191663402d267d60e01b1480612cc5575b612c70613717565b908015612cb6575b8015612ca3575b612c9e5760206001600160401b03600454169101518103908111150290565b505f90565b508051600e811015612a79571515612c7f565b5060ff60035460a81c16612c78565b5036600411610813576020366003190112610813576004356001600160a01b0381169081900361081357612cf89061333c565b15612c68565b612c1990610e80612d0d613717565b6040810192835191613f48565b60405190612d2782612b14565b5f6040838281528260208201520152565b6040519061034082018281106001600160401b0382111761143c576040525f610320838281528260208201528260408201528260608201528260808201528260a08201528260c08201528260e082015282610100820152826101208201528261014082015282610160820152604051612db081612b4b565b8381528360208201528360408201528360608201528360808201528360a08201528360c08201528360e082015283610100820152610180820152612df2612d1a565b6101a0820152826101c0820152826101e08201528261020082015282610220820152826102408201528261026082015282610280820152826102a0820152826102c0820152826102e0820152826103008201520152565b600e821015612a795752565b612e5d612d38565b90612e66613717565b4283528051600e811015612a7957612e819060208501612e49565b600e5490816040850152612efe600f54806060870152612eca60018060a01b037f0000000000000000000000000000000000000000000000000000000000000000169485614203565b60808701527f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316614203565b60a085015260105460c0850152601e5460e0850152305f908152601c60205260409020546101008501526001600160a01b03612f38614d3c565b511660285490600182018092116114b757600191905b818310613302575050906020915f526027825260405f205460a01c6101208601520151610140840152612f7f612c1c565b610160840152604051612f9181612b4b565b6011546001600160401b03811682526001600160401b038160401c1660208301526001600160401b038160801c16604083015260c01c60608201526012546001600160601b03811660808301526001600160601b038160601c1660a083015260c01c60c082015263ffffffff60135481811660e084015260201c16610100820152610180840152613020613dd4565b806101a08501526001600160401b0360145460ff8160401c1615156101c087015260501c1615156101e085015260ff600354818160a01c16151561020087015260a81c168015156102208601525f1461328e57505f5b610240840152613084613b9b565b610260840152613092613b53565b610280840152600554908160e01c6102a085015263ffffffff8260401c169164e8d4a5100092838102908082048514811517156114b7578082048514901517156114b757600a54620151806130ed6124358360c01c42612bd4565b6001600160c01b0390921691048103908111150281038415612bb257849181111502046102c086015263ffffffff8160601c1690838202918083048514811517156114b7578083048514901517156114b757600b546201518061315c6131568360c01c42612bd4565b85612b95565b6001600160c01b039092169104810390811115028203918415612bb25782859163ffffffff94111502046102e087015260801c1690828202918083048414811517156114b7578083048414901517156114b757600c54620151806131c66131568360c01c42612bd4565b6001600160c01b039092169104810390811115028203928015612bb25791831115909202046103008401526040516370a0823160e01b81527f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316600482015290602090829060249082905afa908115613283575f91613251575b50610320830152565b90506020813d60201161327b575b8161326c60209383612b67565b8101031261081357515f613248565b3d915061325f565b6040513d5f823e3d90fd5b60206001600160401b03910151166132d66015545f81125f146132f2576132d0620f42406132c95f5b63ffffffff60055460a01c1690612b95565b0493614a36565b9061347d565b5f8112156132ed57505f5b81039081111502613076565b6132e1565b6132d0620f42406132c9836132b7565b909161330e8382612b88565b60011c908261331c83614dbb565b116133355750600181018091116114b757915b90612f4e565b925061332f565b60ff60035460b81c1615908115613351575090565b6001600160a01b03165f9081526009602052604090205460ff16919050565b6133889061337c613717565b90606082015191613f89565b613390613b9b565b80620f424003620f424081116114b7576133ae81620f4240856146ee565b91620f424014612bb257620f4240612c199309151590612b88565b6133d29061333c565b156133e757612c196133e2612c4d565b613495565b5f90565b6133f3613717565b6001600160a01b0390911690308214801561346a575b6134645761342f601054305f52601c60205261210e60405f205460208501519085613f89565b600e5490928382111561345c57612c1993613456915f52601c60205260405f205492612bd4565b916142ba565b505050505f90565b50505f90565b508051600e811015612a79571515613409565b81810392915f1380158285131691841216176114b757565b61349d613717565b6134a5613b9b565b620f42400391620f424083116114b757612c19926134c2916145d4565b606082015191613d04565b5f546001600160a01b03163303611bc357565b60025f5160206154145f395f51905f5254146135095760025f5160206154145f395f51905f5255565b633ee5aeb560e01b5f5260045ffd5b6040519060c082018281106001600160401b0382111761143c576040525f60a0838281528260208201528260408201528260608201528260808201520152565b613560613518565b50613569613717565b9060245467ffffffffffffffff60401b4260401b169067ffffffffffffffff60401b19161760245560a082018051806136c3575b50508151600e811015612a79576136c15760265460408301516c0c9f2c9cd04674edea400000008102908082046c0c9f2c9cd04674edea4000000014901517156114b75760808401516135ef91612ba8565b9081808211911802186026556024546001600160401b03811680151590816136b6575b5061361a5750565b6001600160401b03191660245563ffffffff6023541663ffffffff19602254161760225560235467ffffffff00000000806022549263ffffffff191616169067ffffffff0000000019161760225560018060a01b03602554167f908733697323b7afe91e0ac0b3cb46b52edd956a10cf837d370307ca05358023604080516136b381602063ffffffff6022548181168452821c16910152565ba2565b90504210155f613612565b565b6025546136d991906001600160a01b031661478c565b7f6a41f86b2a18fe00e10a9bd078e790ae82c2627a6f940166bddc2db475194a5f602060018060a01b03602554169251604051908152a25f8061359d565b61371f613518565b50613728613518565b90613731613dd4565b600f54906137496001600160401b03825116836144b4565b9160208201926137636001600160401b03855116836144b4565b906137a08161379b670de0b6b3a76400006137946001600160401b038a51166001600160601b036019541690612b95565b04866144b4565b61347d565b926137aa85613f1c565b94826014549160ff8360481c16159384613a70575b506137d3916137cd91614fb5565b8a612e49565b885190600e821015612a7957613840976001600160401b039215613a29575b5060501c161590811591613a20575b506139e8575b50505f8212156139e2575f5b60208601526138265f8212820283613f01565b5f8112156139dd57505f5b60408601525f81130290613f01565b5f8112156139d757505f915b60608101928352601e548015939084156139c4575051600181018091116114b75764e8d4a5100081029080820464e8d4a5100014901517156114b7575b6080820152809260ff60035460a81c169081156139bc575b506139b85750608082018051602254916138e96138cc6001600160401b0360245460401c1642612bd4565b6301e133808082109118026301e133801863ffffffff8516612b95565b6138f38184612b95565b90651cae8c13e0000390651cae8c13e00082116114b75761391e9161391791612ba8565b8251612b88565b81528451600e811015612a795715613943575b61393c925051612bd4565b60a0830152565b6040850192835161395860265484519061465b565b906001820182116114b757620f42409263ffffffff613986935f19908403019160201c169181111502612b95565b0481519351600181018091116114b75761393c94826139ab6139b19461391794612bd4565b916146ee565b8152613931565b9150565b90505f6138a1565b6139d2915060215490612b88565b613889565b9161384c565b613831565b81613813565b613a1892935061379b90613a136015546fffffffffffffffffffffffffffffffff6018541690613f01565b613f01565b905f80613807565b9050155f613801565b5f881215613a3d575060088a525b5f6137f2565b83613a4c575060078a52613a37565b613a6583613a6b925116868960ff1d808b0118916150de565b8b612e49565b613a37565b909350613a9c9150613a96613a906001600160401b038b511680936144b4565b91615321565b90615343565b613aa461535e565b614e20810290808204614e2014901517156114b757620f4240900463017d784081018091116114b75710159183906137d36137bf565b604051365f82375f8036837f00000000000000000000000000000000000000000000000000000000000000005af43d5f833e15613b15573d90f35b3d90fd5b80156114b7575f190190565b8054821015611428575f5260205f2001905f90565b6001600160a01b0391821690821603919082116114b757565b60035460a81c60ff1615613b65575f90565b612c1963ffffffff60135460201c166005549063ffffffff8260c01c169081808211911802189060e01c90818082109118021890565b601e54613ba6575f90565b612c1963ffffffff601354166005549063ffffffff8260c01c169081808211911802189060e01c90818082109118021890565b906001600160a01b03821615613c0c573015613bf9575f6136c1926144f3565b63ec442f0560e01b5f525f60045260245ffd5b634b637e8f60e11b5f525f60045260245ffd5b9291906001600160a01b03841615613c0c576001600160a01b038116938415613bf957308514613c54576136c19394506144f3565b8463ec442f0560e01b5f5260045260245ffd5b9190613c71613b53565b839082821015613cfe57620f42408202828104620f424014831517156114b75781620f424003620f424081116114b757613cae91949392946148ee565b925b838610613cbd5750505050565b90919294613ccb8682612b88565b60011c9083613cdb84878561491e565b1015613cf75750600181018091116114b757945b929190613cb0565b9550613cef565b50925050565b6080015191600181018091116114b757612c19925f92614436565b6001600160a01b03163081148015613d4b575b613d395750565b63ec442f0560e01b5f5260045260245ffd5b508015613d32565b916040519163a9059cbb60e01b5f5260018060a01b031660045260245260205f60448180865af19060015f5114821615613db3575b60405215613d935750565b635274afe760e01b5f9081526001600160a01b0391909116600452602490fd5b906001811516613dcb57823b15153d15161690613d88565b503d5f823e3d90fd5b613ddc612d1a565b9063ffffffff600454613e86613e38838360a01c167f00000000000000000000000000000000000000000000000000000000000000007f000000000000000000000000000000000000000000000000000000000000000061496f565b93909260c01c167f00000000000000000000000000000000000000000000000000000000000000007f000000000000000000000000000000000000000000000000000000000000000061496f565b916001600160401b038116613ef357506001600160401b0380601b54165b1685526001600160401b038116613ee557506001600160401b0380601b5460401c165b16602085015281613edd575b5015156040830152565b90505f613ed3565b6001600160401b0390613ec7565b6001600160401b0390613ea4565b9190915f83820193841291129080158216911516176114b757565b612c1990613f426001600160401b036020613f3982855116614a36565b93015116614a55565b90613f01565b90600183018093116114b757612c199260805f93015191614436565b600182018092116114b757612c199160805f9201519068056bc75e2d63100000614436565b90600183018093116114b757612c19926080600193015191614436565b6001600160a01b039081165f818152601d60209081526040808320948616835293905291909120549291905f198410613fe0575b50505050565b828410614026578015612263576001600160a01b03821615612250575f52601d60205260405f209060018060a01b03165f5260205260405f20910390555f808080613fda565b508290637dc7a0d960e11b5f5260018060a01b031660045260245260445260645ffd5b6001600160a01b03165f908152602a602052604081208054919283929091602790845b8381106140795750505050565b6140838183613b25565b50546140f56140c56140be6001600160601b038416936140b46001600160601b036140ad876147c5565b1689614e0a565b9060601c90612b88565b9286614e0a565b9861210e6001600160a01b036140da88614d79565b51168480821191180284188b8082109118028b18809b612bd4565b97818111614108575b505060010161406c565b9661210e614129926107586141216001969b6029614aa1565b916029614aa1565b95905f6140fe565b60ff60035460a81c166141b6576141473361333c565b156141a3576141558161333c565b15614183575061416361427a565b601e541561416e5750565b60800151602155670de0b6b3a7640000602655565b63fa5cd00f60e01b5f9081526001600160a01b0391909116600452602490fd5b63fa5cd00f60e01b5f523360045260245ffd5b63796bcaa760e11b5f5260045ffd5b3d156141fe573d906001600160401b03821161143c57604051916141f3601f8201601f191660200184612b67565b82523d5f602084013e565b606090565b5f809160405160208101906370a0823160e01b82523060248201526024815261422d604482612b67565b51916001600160a01b03165afa6142426141c5565b908061426e575b1561346457602081519181808201938492010103126108135751908103908111150290565b50602081511015614249565b614282613518565b5061428b613558565b908151600e811015612a795761429d57565b5051600e811015612a7957633811271160e21b5f5260045260245ffd5b90916040820192816142db6142d186518487613f48565b8651610e8a613b53565b111561430e5750600181018091116114b75782516142f891613c67565b5f1981019081116114b757612c19925191613d04565b9250505090565b8261432c6143319261433a94604082015191613f48565b612bd4565b9160155461347d565b806015555f81125f146143e757505f905b670de0b6b3a7640000810290808204670de0b6b3a764000014901517156114b757630ee6b28082018092116114b7576143bc91614387916148ee565b61439d63ffffffff60055460601c16600b614e59565b806143bf575b8103908111150263ffffffff60055460801c1690614e9e565b50565b4260c01b6001600160c01b03191682820382811115026001600160c01b031617600b556143a3565b9061434b565b815160209092015160a01b6001600160a01b0319166001600160a01b0392909216919091179055565b916144228183856146ee565b918115612bb257612c199309151590612b88565b92916144438183866146ee565b926004811015612a79576001809116149182614469575b5050612c199250151590612b88565b9080925015612bb257612c19930915155f8061445a565b6144a460115460c01c6001600160401b036014541690818082119118021842612bd4565b63ffffffff60045460801c161090565b907f0000000000000000000000000000000000000000000000000000000000000000906064820291808304606414901517156114b757612c19926146ee565b6001600160a01b0316908161456d5760207fddf252ad1be2c89b69c2b068fc378daa952ba7f163c4a11628f55a4df523b3ef9161453285601e54612b88565b601e555b6001600160a01b031693846145575780601e5403601e555b604051908152a3565b845f52601c825260405f2081815401905561454e565b815f52601c60205260405f20548381106145b9577fddf252ad1be2c89b69c2b068fc378daa952ba7f163c4a11628f55a4df523b3ef9184602092855f52601c84520360405f2055614536565b91905063391434e360e21b5f5260045260245260445260645ffd5b9091905f905f19848209908481029283808410930392808403931461464d5782620f4240111561463b57507fde8f6cefed634549b62c77574f722e1ac57e23f24d8fd5cb790fb65668c261399394620f4240910990828211900360fa1b910360061c170290565b634e487b71905260116020526024601cfd5b505050620f42409192500490565b9091905f905f1984820990848102928380841093039280840393146146d657826c0c9f2c9cd04674edea40000000111561463b57507f7d33c22789773a07feda8b6f0930e26fa397c439f1d5cf4b2eb27d7306d2dc9993946c0c9f2c9cd04674edea40000000910990828211900360e21b9103601e1c170290565b5050506c0c9f2c9cd04674edea400000009192500490565b90915f19838309928083029283808610950394808603951461477f57848311156147675790829109815f0382168092046002816003021880820260020302808202600203028082026002030280820260020302808202600203028091026002030293600183805f03040190848311900302920304170290565b82634e487b715f52156003026011186020526024601cfd5b505090612c199250612ba8565b6001600160a01b0381169291908315613bf9573084146147b2576136c19293505f6144f3565b8363ec442f0560e01b5f5260045260245ffd5b6001600160601b035f19911601906001600160601b0382116114b757565b549061481a6148126001600160601b038416936140b46001600160601b0361480a876147c5565b166027614e0a565b926027614e0a565b6001600160a01b0361482c6027614d79565b511683808211911802831881808210911802811891565b9081545f1981019081116114b75761485e6148669184613b25565b509183613b25565b614894578181036148bb575b5050805480156148a7575f19019061488a8282613b25565b614894575f905555565b634e487b7160e01b5f525f60045260245ffd5b634e487b7160e01b5f52603160045260245ffd5b815481546001600160601b039091166bffffffffffffffffffffffff199182168117835592541690911790555f80614872565b90801561490c576149046001915f198401612ba8565b019015150290565b634e487b715f5260126020526024601cfd5b909182821015614969576149356149459183612b95565b61493f8385612bd4565b90612b95565b620f4240830292808404620f424014901517156114b757612c1992610758916148ee565b50905090565b61497c9093929193615247565b9490505f8213801590614a1d575b614a12576305f5e1008202918083046305f5e10014901517156114b7576149b091612ba8565b9081158015614a01575b6149f7574284119384156149d8575b50506001600160401b03169190565b6001600160401b039294506149ed9042612bd4565b111592905f6149c9565b505090505f905f90565b50670de0b6b3a764000082116149ba565b50505090505f905f90565b506f7fffffffffffffffffffffffffffffff821361498a565b612c199061210e614a4c600e5460105490612bd4565b91600f546144b4565b614a61612c19916152bf565b613f426012546001600160601b03808260601c169116612b88565b90604051614a8981612add565b91546001600160a01b038116835260a01c6020830152565b908154915f925b808410614b875750614ac3614abd8483613b25565b50614a7c565b92604051614ad081612add565b5f81525f60208201529181614b66575b50506020810192614b066001600160601b038551169360018060a01b0384511690612bd4565b936001600160601b03806020840151169151169003916001600160601b0383116114b757614b5f614b47612c19966001600160601b0361210e961690612b95565b925191516001600160a01b0392908316908316613b3a565b1690612ba8565b5f19820192509082116114b757614b8091614abd91613b25565b5f80614ae0565b92614b928482612b88565b60011c9083614ba18385613b25565b50546001600160a01b03161015614bc45750600181018091116114b75792614aa8565b9350614aa8565b9392908115614d2d576040516323b872dd60e01b5f9081526001600160a01b0396871660048190523060245260448690527f0000000000000000000000000000000000000000000000000000000000000000909716969190602090606481808b5af19060015f5114821615614d15575b6040525f60605215614d0257614ce4949550614c57838361478c565b7fdcbc1c05240f31ff3ad067ef1ee35ce4997762752e3a095284754544f4c709d7604080519386855285602086015260018060a01b031693a3601e5414614c9c61535e565b8115614cf957614cb5835b6001600160c01b0392612b88565b166001600160c01b03194260c01b1617601a55614ce9575b614cd981600e54612b88565b600e55601554613f01565b601555565b600160ff195f5c16175f5d614ccd565b614cb55f614ca7565b85635274afe760e01b5f5260045260245ffd5b906001811516613dcb57873b15153d15161690614c3b565b631f2a200560e01b5f5260045ffd5b604051614d4881612add565b5f81525f60208201529060295480614d5d5750565b9091505f1981019081116114b757614abd612c19916029613b25565b906002604051614d8881612add565b5f81525f6020820152920180549081614d9f575050565b9192505f198101919082116114b757612c1991614abd91613b25565b90815f925b614dc75750565b5f818152602760205260409020549092614dea916001600160a01b031690612b88565b915f198101908082116114b757614e049119811690612bd4565b80614dc0565b5f929190815b614e18575050565b9092614e3890845f528260205260018060a01b0360405f20541690612b88565b925f198101908082116114b757614e529119811690612bd4565b9081614e10565b64e8d4a51000918281029281840414901517156114b757614e876201518091549261493f8460c01c42612bd4565b6001600160c01b0390921691048103908111150290565b90614eaa90600c614e59565b80614eba575b8103908111150290565b4260c01b6001600160c01b03191682820382811115026001600160c01b031617600c55614eb0565b91937ffbde797d201c681b91056529119e0b02407c7bb96a4a2c75c01fc9667232c8db91604091614f1282613d1f565b614f248682614f1f613717565b614315565b614f3086600e54612bd4565b600e556001600160a01b038781169790861695614f59918391828b8a03614fa4575b5050613bd9565b614f8d86837f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316613d53565b825195865260208601526001600160a01b031693a4565b614fae9183613fa6565b5f82614f52565b9060035460ff8160a01c166150d6576014546001600160401b038160501c166150cd5760401c60ff166150c5576150156011546001600160601b0360125491818316906001600160401b03808260401c16911617179160601c1617151590565b806150b7575b6150af5760a81c60ff16159081156150a1575b50801561508a575b61503f57505f90565b60400151156150855761507760045460e01c7f00000000000000000000000000000000000000000000000000000000000000006153b3565b15615080575f90565b600690565b600590565b506001600160401b0360115460401c161515615036565b620f4240915010155f61502e565b505050600490565b506150c0614480565b61501b565b505050600390565b50505050600290565b505050600190565b906003549060ff8260a81c16615213575060b01c60ff1661520c5761510281615321565b9063017d78408211615162575b50506015545f8112156151555750620f42406151385f5b63ffffffff60065460401c1690612b95565b0490620f424082018092116114b75711615150575f90565b600c90565b615138620f424091615126565b6001600160401b0360115460801c169061517c8282615343565b620f4240810290808204620f424014901517156114b7576151a76006549363ffffffff851690612b95565b10615203576151b5906152bf565b5f8112156151fd57505f915b620f4240830292808404620f424014901517156114b75763ffffffff6151eb9260201c1690612b95565b116151f7575f8061510f565b50600a90565b916151c1565b50505050600990565b5050600b90565b620f4240119250829050615231575b501561522c575f90565b600d90565b620f4240915061524090614a55565b125f615222565b905f915f915f8080936040516020810190633fabe5a360e21b825260048152615271602482612b67565b51915afa61527d6141c5565b90806152b3575b61528b5750565b8093508091945060809250518101031261081357604081015160608201516080909201519092565b5060a081511015615284565b6152d9601154916001600160401b038360801c169061347d565b604082901c6001600160401b031680820292915f8212600160ff1b8214166114b75781840514901517156114b7576001600160401b036402540be400612c199305911661347d565b61533f6402540be400916001600160401b0360115460401c16612b95565b0490565b818111156153555790612c1991612bd4565b612c1991612bd4565b6015545f8112156153aa5750612c195f5b620151806153a3601a546153868160c01c42612bd4565b83038381111502906001600160c01b031684038481111502612b95565b0490612bd4565b612c199061536f565b6001600160a01b0381161561540c576153cb90615247565b509190159182615402575b826153f7575b826153e657505090565b6153f291925042612bd4565b101590565b4281111592506153dc565b80151592506153d6565b505060019056fe9b779b17422d0df92223018b32b4d1fa46e071723d6817e2486d003becc55f00a164736f6c6343000825000a6101e080604052346105a75761010081614aa6803803809161002182856105ab565b8339810103126105a75760405161010081016001600160401b0381118282101761059357604052610051826105ce565b815261005f602083016105ce565b9160208201928352610073604082016105ce565b9260408301938452610087606083016105ce565b926060810193845261009b608084016105ce565b92608082019384526100af60a082016105ce565b9260a083019384526100d660e06100c860c085016105ce565b9360c08601948552016105ce565b9360e08401948552331561058057600180546001600160a01b03199081169091555f805433928116831782556040519792916001600160a01b03909116907f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e09080a360017f9b779b17422d0df92223018b32b4d1fa46e071723d6817e2486d003becc55f005584516001600160a01b0390811660808190528451821660a0528a51821660c0528951821660e0528851821661010052835182166101205285518216610140528251821661016052955116803b1597909490881561056c575b8815610558575b8815610544575b881561051b575b5087156104f2575b87156104d5575b505085156104c2575b5084156104ae575b5050821561045a575b505080156103f8575b6103e95760a05160405163313ce56760e01b81529290602090849060049082906001600160a01b03165afa9081156103c7576102436020926004955f916103d2575b506105fb565b610180525160405163313ce56760e01b815293849182906001600160a01b03165afa9081156103c7576102816020926004945f916103d257506105fb565b6101a0525160405163313ce56760e01b815292839182906001600160a01b03165afa80156103c7576102b9915f9161039857506105fb565b6101c052604051614485908161062182396080518181816105060152818161093201528181611110015281816115ab0152818161174401528181611f38015261279b015260a0518181816105e601528181610911015281816111340152818161204301526127d2015260c05181613447015260e05181613495015261010051816111d301526101205181818161153301526117190152610140518181816105b4015281816114b6015261201001526101605181611576015261018051818181613c1c0152613d7701526101a0518161342601526101c051816134740152f35b6103ba915060203d6020116103c0575b6103b281836105ab565b8101906105e2565b5f61023d565b503d6103a8565b6040513d5f823e3d90fd5b6103ba9150843d86116103c0576103b281836105ab565b638dc5992160e01b5f5260045ffd5b5060a05160405163313ce56760e01b815290602090829060049082906001600160a01b03165afa9081156103c75760129160ff915f9161043b575b5016116101fb565b610454915060203d6020116103c0576103b281836105ab565b5f610433565b8192509060048160209363313ce56760e01b82525afa9081156103c75760069160ff915f9161048f575b501614155f806101f2565b6104a8915060203d6020116103c0576103b281836105ab565b5f610484565b516001600160a01b03161492505f806101e9565b516001600160a01b03161594505f6101e1565b5190516001600160a01b0390811615911615141595505f806101d8565b80519097506001600160a01b03168015159081610511575b50966101d1565b90503b155f61050a565b519097506001600160a01b0316801515908161053a575b50965f6101c9565b90503b155f610532565b89516001600160a01b03163b1598506101c2565b8a516001600160a01b03163b1598506101bb565b84516001600160a01b03163b1598506101b4565b631e4fbdf760e01b5f525f60045260245ffd5b634e487b7160e01b5f52604160045260245ffd5b5f80fd5b601f909101601f19168101906001600160401b0382119082101761059357604052565b51906001600160a01b03821682036105a757565b908160209103126105a7575160ff811681036105a75790565b60ff16604d811161060c57600a0a90565b634e487b7160e01b5f52601160045260245ffdfe60806040526004361015610011575f80fd5b5f5f3560e01c806302f9597b1461275b5780631f44285c146121f55780632366d4551461188f5780632d05f7101461134f5780633f4ba83a146112fa578063715018a6146112da57806379ba50971461125a5780637db35c66146108175780638456cb59146107b95780638a0dac4a1461078f5780638b9c20ba146106ec5780638da5cb5b146106c5578063b6fc3d4514610652578063c3c64674146104c7578063c5e4683a1461045d578063d7803fda14610388578063d7b570b3146102eb578063e30c3978146102c2578063eea8564d146101655763f2fde38b146100f6575f80fd5b346101625760203660031901126101625761010f61321f565b610117613890565b600180546001600160a01b0319166001600160a01b0392831690811790915582549091167f38d16b8cac22d99fc7c124b9cd0de2d3fa1faef420bfe791d8c362d765e227008380a380f35b80fd5b50346101625760403660031901126101625761017f613890565b610187613330565b6001600160401b0360145460501c16156102b3576001600160401b0360206101ad6133ee565b0151604051630f9f836760e11b81529116602082600481305afa9182156102a8578392610270575b5060043582108015610265575b610251577fe213a2cc9a470bd32e1b01246083e841c4afd8c2fa78d61f7b1351a186d420489161022e8261022961021a6020956137ba565b61022383613737565b906132ab565b6137d9565b83600c5583600d55604051908152a160015f5160206144595f395f51905f525580f35b635faa954160e01b83526004829052602483fd5b5060243582116101e2565b9091506020813d6020116102a0575b8161028c6020938361328a565b8101031261029c5751905f6101d5565b5f80fd5b3d915061027f565b6040513d85823e3d90fd5b63c0cc636960e01b8152600490fd5b50346101625780600319360112610162576001546040516001600160a01b039091168152602090f35b503461016257604036600319011261016257610305613244565b80159081610374575b610367575b61031e6024356133b7565b1560035460ff60b01b8260b01b169060ff60b01b1916176003556040519081527f1ecbf3870684d271e1a6feb263570fe56939f37ecf3058eda7cc317806462d1960203392a280f35b61036f613368565b610313565b5081546001600160a01b031633141561030e565b5034610162576040366003190112610162576004356001600160401b038111610459576103b99036906004016131ef565b6103c1613235565b916103ca613890565b839215159160ff8316935b8181106103e0578580f35b6001906001600160a01b036103fe6103f98386886132da565b6132c6565b1687526009602052604087208660ff19825416179055818060a01b036104286103f98386886132da565b167f865be8529aeda3dbe4400594a1df8fda7e71d4d00db3fd373f408700532829586020604051888152a2016103d5565b5080fd5b5034610162576020366003190112610162577f9502ac36370234aa50aca93534d66a3d5d1c8f835487e172b6657a342c3e5c17602061049a613244565b6104a2613890565b151560035460ff60b81b8260b81b169060ff60b81b191617600355604051908152a180f35b5034610162576040366003190112610162576104e161321f565b6104e9613235565b906104f2613890565b8115610615576001600160a01b03818116907f000000000000000000000000000000000000000000000000000000000000000016811480156105e3575b80156105b1575b80156105a8575b801561059f575b61058d577f8443a265af33599abe6c9ed0c3cabd8e2a6c5b8ea35c1d1ed40c513242f95d459161057560209261426c565b505b60405193151584526001600160a01b031692a280f35b63f77b6f8f60e01b8452600452602483fd5b50813b15610544565b5030811461053d565b507f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03168114610536565b507f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316811461052f565b7f8443a265af33599abe6c9ed0c3cabd8e2a6c5b8ea35c1d1ed40c513242f95d459060209061064c6001600160a01b038216614197565b50610577565b50346101625760603660031901126101625761066c613890565b60405161067881613253565b60043563ffffffff811681036106c157815260243563ffffffff811681036106c15760208201526044359063ffffffff821682036106c1576106be9160408201526138fb565b80f35b8280fd5b5034610162578060031936011261016257546040516001600160a01b039091168152602090f35b5034610162578060031936011261016257610705613a9c565b600280546001600160a01b0319169055807fdc3dba1d64dd67c0dc8b12621edd0c6ca4303a9073c3a8fcac38115e73d67b6b8180a261076d6011546001600160601b0360125491818316906001600160401b03808260401c16911617179160601c1617151590565b6107745780f35b600160401b68ff000000000000000019601454161760145580f35b5034610162576020366003190112610162576106be6107ac61321f565b6107b4613890565b6138b6565b50346101625780600319360112610162576107d2613a9c565b6003805460ff60a01b1916600160a01b1790556040516001815233907f8458655aae38234254cec6eb5a3b01cea3c62fc526cbde2ca6f576776436ddbc90602090a280f35b50346101625760c03660031901126101625761083161321f565b610839613235565b916044356064359160a435916001600160401b0383116104595736602384011215610459578260040135906001600160401b0382116106c15736602483860101116106c157610886613330565b61088e613368565b6108996084356133b7565b6001600160a01b0386168084526008602052604084205490949015611246578761119d575b6108c66133ee565b9260408401928351158061118d575b611179578915611171576108ee600e54601054906132fe565b80821161115957506014805460ff60401b1916600160401b1790558915611106577f00000000000000000000000000000000000000000000000000000000000000007f00000000000000000000000000000000000000000000000000000000000000005b6040516370a0823160e01b81523060048201526001600160a01b039283169b9095919092169190602086602481865afa9485156110fb5789956110c6575b6024965060208d604051988980926370a0823160e01b82523060048301525afa9687156110bb57908a92918398611082575b5082916024916109d3888789613dc4565b806040519384930183378101838152039082855af16109f0613a1e565b90156110595750610a028882846142c1565b1561100e575b506020602491604051928380926370a0823160e01b82523060048301525afa908115611003578791610fd0575b508260209160249403908111150299604051938480926370a0823160e01b82523060048301525afa918215610fc5578692610f91575b5088118015610f88575b610f795790610a83916132fe565b94808610610f62575085158015610f5a575b610f4b5751610cf3575b6040957ff067e8ca829f67e4f9be38e977ceedd503b4602e190ac8c71415bc72d2b8663a9282610b8e60206060950191610b30610b28610ae86001600160401b038651166137ba565b8c8c8915610cd05750610afd90600e546132fe565b610b098d600f5461330b565b600f55600e555b610b236001600160401b038751166137ba565b613318565b6015546132ab565b6015558415610cb0576001600160401b03610b4d91511689613c19565b89810390811115025b6001600160801b03610b74610b6a83613f94565b8260185416613a5c565b166001600160801b03196018541617601855601554613318565b601555878315610bfc5750519060175560165467ffffffffffffffff60401b6001600160401b038316928a1b16906001600160801b03191617176016555b865190151581528560208201528487820152a260015f5160206144595f395f51905f525582519182526020820152f35b610cab9250610c4b6001600160401b03610c7e846001600160801b03610c5a610c50610c4b610c859887610c4481610c909d5116610c3981613c58565b826016541690613a7c565b1690613c19565b613f94565b8260175416613a5c565b166001600160801b03196017541617601755828060165460401c1691511690613a7c565b168a613c19565b60175460801c613a5c565b6001600160801b036017549181199060801b16911617601755565b610bcc565b6001600160401b03610cc49151168a613c19565b88038881111502610b56565b610cdf610ce891600e5461330b565b91600f546132fe565b600f55600e55610b10565b80516001600160401b03168615610f3b5785905b8715610f3457610d179086613c19565b81038181111502908715610f1b57620f4240610d3e63ffffffff80600554165b1683613530565b04808311610f04575087610ec6575b5060155483811215610ebd5750610d65835b82613e3b565b8715610e2d5763ffffffff60055460401c168115918215610de9575b82610da7575b50505b15610d955750610a9f565b634dfd155d60e11b8352600452602482fd5b6001600160c01b0391610dc59190610dc090600a61440d565b61330b565b6001600160c01b039116164260c01b6001600160c01b03191617600a555f80610d87565b9150610dfa82610dc083600a61440d565b64e8d4a5100090818302918383041483151715610e1957111591610d81565b634e487b7160e01b5f52601160045260245ffd5b63ffffffff60055460601c168115918215610e8d575b82610e50575b5050610d8a565b6001600160c01b0391610e699190610dc090600b61440d565b6001600160c01b039116164260c01b6001600160c01b03191617600b555f80610e49565b9150610e9e82610dc083600b61440d565b64e8d4a5100090818302918383041483151715610e1957111591610e43565b610d6590610d5f565b6107d08102908082046107d01490151715610ef057620f424090049081808211911802185f610d4d565b634e487b7160e01b84526011600452602484fd5b63a7d3731760e01b85526004839052602452604484fd5b620f4240610d3e63ffffffff8060055460201c16610d37565b5084610d17565b610f458187613c19565b90610d07565b631f2a200560e01b8352600483fd5b508415610a95565b63bd49034f60e01b84526004869052602452604483fd5b631a58ba8160e21b8552600485fd5b50818110610a75565b9091506020813d602011610fbd575b81610fad6020938361328a565b8101031261029c5751905f610a6b565b3d9150610fa0565b6040513d88823e3d90fd5b90506020813d602011610ffb575b81610feb6020938361328a565b8101031261029c57516024610a35565b3d9150610fde565b6040513d89823e3d90fd5b611018818361430e565b1561104557876110289183614372565b15611033575f610a08565b635274afe760e01b8752600452602486fd5b635274afe760e01b88526004829052602488fd5b604051630e63427960e31b81526020600482015290819061107e9060248301906139fa565b0390fd5b925096506020823d6020116110b3575b8161109f6020938361328a565b8101031261029c57905195899190826109c2565b3d9150611092565b6040513d8c823e3d90fd5b94506020863d6020116110f3575b816110e16020938361328a565b8101031261029c576024955194610990565b3d91506110d4565b6040513d8b823e3d90fd5b6001600160a01b037f00000000000000000000000000000000000000000000000000000000000000008116907f000000000000000000000000000000000000000000000000000000000000000016610952565b638b29af5960e01b8752600491909152602452604485fd5b600f546108ee565b633811271160e21b86526005600452602486fd5b5060ff60035460a81c16156108d5565b60035460ff8160a81c166112375760a01c60ff16611223576001600160401b0360145460501c1661120f576111f760045460e01c7f00000000000000000000000000000000000000000000000000000000000000006143ad565b6108be57633811271160e21b84526006600452602484fd5b633811271160e21b84526002600452602484fd5b633811271160e21b84526001600452602484fd5b63796bcaa760e11b8552600485fd5b63c665406f60e01b84526004859052602484fd5b5034610162578060031936011261016257600154336001600160a01b038216036112c7576001600160a01b0319908116600155815433918116821783556001600160a01b03167f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e08380a380f35b63118cdaa760e01b825233600452602482fd5b5034610162578060031936011261016257633c776be160e01b8152600490fd5b5034610162578060031936011261016257611313613890565b60ff60a01b19600354166003556040518181527f8458655aae38234254cec6eb5a3b01cea3c62fc526cbde2ca6f576776436ddbc60203392a280f35b503461029c57608036600319011261029c57600435600281101561029c5760243560443561137b613330565b611383613368565b61138e6064356133b7565b60ff60035460a81c1661188057600e546010546113ab81836132fe565b841161185f57506001600160401b0360206113c46133ee565b0151166114016015545f81125f1461184f576113fb620f42406113f45f5b63ffffffff60055460a01c1690613530565b04936137ba565b90613318565b5f81121561184a57505f5b8103908111150280841161183457508261145d916114536011546001600160601b0360125491818316906001600160401b03808260401c16911617179160601c1617151590565b15611814576132fe565b600e556001600160601b0382116117fc576012546001600160601b0383166001600160601b038216016001600160601b038111610e19576001600160601b0316906001600160601b0319161760125582155f146116f5577f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0381169182156116e6576001600160401b0360045460401c168082116116d05750808411156116af57604080516b18d8dd1c0b599bdc9dd85c9960a21b60208201525f6038808301829052600360e31b603c8401527f000000000000000000000000000000000000000000000000000000000000000060601b6bffffffffffffffffffffffff1916938301939093526054820152908152927f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03166115a960588661328a565b7f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316936115e090879086613dc4565b813b1561029c575f809461163e6040519788968795869463779b432d60e01b86528c6004870152601360248701528160448701526064860152608485015260a48401526103e860c484015261010060e48401526101048301906139fa565b03925af180156116a45761168e575b5060207f4f071a2e5d0dfae4d1556cb79796bcfabcf1e33649888017ef7d9ba2f2fce804915b604051908152a260015f5160206144595f395f51905f525580f35b61169b9193505f9061328a565b5f91602061164d565b6040513d5f823e3d90fd5b8360018201809211610e1957631462079360e21b5f5260045260245260445ffd5b90633742242360e21b5f5260045260245260445ffd5b638662ae3960e01b5f5260045ffd5b50624c4b4081106117e35760405163a9059cbb60e01b5f9081526001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000811660045260248490527f000000000000000000000000000000000000000000000000000000000000000016919060209060448180865af19060015f51148216156117c2575b604052156117b0575060207f4f071a2e5d0dfae4d1556cb79796bcfabcf1e33649888017ef7d9ba2f2fce80491611673565b635274afe760e01b5f5260045260245ffd5b9060018115166117da57823b15153d1516169061177e565b503d5f823e3d90fd5b631462079360e21b5f52600452624c4b4060245260445ffd5b506306dfcc6560e41b5f52606060045260245260445ffd5b6001600160401b0342166001600160401b031960145416176014556132fe565b836317b2786360e21b5f5260045260245260445ffd5b61140c565b6113fb620f42406113f4836113e2565b9061186a92506132fe565b90638b29af5960e01b5f5260045260245260445ffd5b63796bcaa760e11b5f5260045ffd5b3461029c573660031901610240811261029c5760601361029c576101c036606319011261029c57610224356001600160401b03811161029c576118d69036906004016131ef565b906118df6133ee565b303b158015906121e3575b80156121ce575b6121bf578051601b805460208401805160408087015160ff60801b90151560801b1670ffffffffffffffffffffffffffffffffff199094166001600160401b039687161767ffffffffffffffff60401b9290911b919091161791909117909155611a7f9261195e90613561565b511671ffffffffffffffffff00000000000000000019601454166014555f601555611a5a61198a613d67565b611a2d6001600160401b036119aa818060115460401c1694169384613da9565b16935f60e06040516119bb8161326e565b8381528360208201528560408201528760608201528260808201528260a08201528260c08201520152611a04816001600160401b03166001600160401b03196016541617601655565b67ffffffffffffffff60401b6016549160401b169067ffffffffffffffff60401b191617601655565b6016805467ffffffffffffffff60801b191660809290921b67ffffffffffffffff60801b16919091179055565b601680546001600160c01b031660c09290921b6001600160c01b031916919091179055565b5f60178190556018556024356001600160a01b0381169081810361029c5750600280546001600160a01b031916821790557fdc3dba1d64dd67c0dc8b12621edd0c6ca4303a9073c3a8fcac38115e73d67b6b5f80a26044356001600160a01b038116810361029c57611af0906138b6565b63ffffffff60a4351660a4350361029c5763ffffffff60a435161580156121a5575b801561218b575b801561216c575b801561214d575b801561212e575b801561210f575b80156120f0575b80156120d1575b80156120a1575b8015612083575b612074576001600160401b03606435166064350361029c57611b8b6064356001600160401b03166001600160401b03196004541617600455565b6001600160401b03608435166084350361029c576004805463ffffffff60801b60a43560801b166bffffffffffffffffffffffff60401b1990911667ffffffffffffffff60401b60843560401b161717905560c43563ffffffff8116900361029c576004805463ffffffff60a01b191660c43560a01b63ffffffff60a01b1617905563ffffffff60e4351660e4350361029c576004805463ffffffff60c01b191660e43560c01b63ffffffff60c01b1617905563ffffffff6101043516610104350361029c57600480546001600160e01b03166101043560e01b6001600160e01b03191617905563ffffffff6101243516610124350361029c57611ca26101243563ffffffff1663ffffffff196005541617600555565b63ffffffff6101443516610144350361029c576005805467ffffffff0000000019166101443560201b67ffffffff000000001617905563ffffffff6101643516610164350361029c576005805463ffffffff60401b19166101643560401b63ffffffff60401b1617905563ffffffff6101843516610184350361029c576005805463ffffffff60601b19166101843560601b63ffffffff60601b161790556101a43563ffffffff8116900361029c576005805463ffffffff60801b19166101a43560801b63ffffffff60801b1617905563ffffffff6101c435166101c4350361029c576005805463ffffffff60a01b19166101c43560a01b63ffffffff60a01b1617905563ffffffff6101e435166101e4350361029c576005805463ffffffff60c01b19166101e43560c01b63ffffffff60c01b1617905563ffffffff6102043516610204350361029c57600580546001600160e01b03166102043560e01b6001600160e01b031916179055907f2eebadaf33dfbcd0927783c26806835fb516a460e1f910c652280159079d1ae96101c06040516001600160401b036064351681526001600160401b0360843516602082015263ffffffff60a43516604082015263ffffffff60c43516606082015263ffffffff60e43516608082015263ffffffff610104351660a082015263ffffffff610124351660c082015263ffffffff610144351660e082015263ffffffff610164351661010082015263ffffffff610184351661012082015263ffffffff6101a4351661014082015263ffffffff6101c4351661016082015263ffffffff6101e4351661018082015263ffffffff61020435166101a0820152a1611f36604051611f1c81613253565b619c40815261ea6060208201526109c460408201526138fb565b7f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316915f5b828110611f6c57005b611f7a6103f98285856132da565b6001600160a01b03811690858214908115612041575b811561200e575b8115612004575b8115611ffa575b50611fe8579081611fb760019361426c565b507f8443a265af33599abe6c9ed0c3cabd8e2a6c5b8ea35c1d1ed40c513242f95d456020604051858152a201611f63565b63f77b6f8f60e01b5f5260045260245ffd5b90503b1586611fa5565b3083149150611f9e565b7f00000000000000000000000000000000000000000000000000000000000000006001600160a01b031683149150611f97565b7f00000000000000000000000000000000000000000000000000000000000000006001600160a01b031683149150611f90565b6301088d4f60e51b5f5260045ffd5b506102043563ffffffff811680820361029c5761c350915011611b51565b506101e43563ffffffff81169081810361029c5750610204359063ffffffff82169182810361029c575011611b4a565b506101c43563ffffffff811680820361029c57620f4240915011611b43565b506101a43563ffffffff811680820361029c5762030d40915011611b3c565b506101843563ffffffff811680820361029c5762030d40915011611b35565b506101643563ffffffff811680820361029c5762030d40915011611b2e565b506101443563ffffffff811680820361029c5762030d40915011611b27565b506101243563ffffffff811680820361029c5762030d40915011611b20565b5060e43563ffffffff81169081810361029c575015611b19565b5060c43563ffffffff81169081810361029c575015611b12565b638dc5992160e01b5f5260045ffd5b506001600160401b03602082015116156118f1565b506001600160401b03815116156118ea565b3461029c576101c036600319011261029c5761220f613890565b63ffffffff604435166044350361029c5763ffffffff60443516158015612741575b8015612727575b8015612709575b80156126eb575b80156126cc575b80156126ad575b801561268e575b801561266f575b801561263f575b8015612621575b612074576001600160401b03600435166004350361029c576122aa6004356001600160401b03166001600160401b03196004541617600455565b6001600160401b03602435166024350361029c576004805463ffffffff60801b60443560801b166bffffffffffffffffffffffff60401b1990911667ffffffffffffffff60401b60243560401b161717905560643563ffffffff8116900361029c576004805463ffffffff60a01b191660643560a01b63ffffffff60a01b1617905563ffffffff608435166084350361029c576004805463ffffffff60c01b191660843560c01b63ffffffff60c01b1617905563ffffffff60a4351660a4350361029c57600480546001600160e01b031660a43560e01b6001600160e01b03191617905563ffffffff60c4351660c4350361029c576123bb60c43563ffffffff1663ffffffff196005541617600555565b63ffffffff60e4351660e4350361029c576005805467ffffffff00000000191660e43560201b67ffffffff000000001617905563ffffffff6101043516610104350361029c576005805463ffffffff60401b19166101043560401b63ffffffff60401b1617905563ffffffff6101243516610124350361029c576005805463ffffffff60601b19166101243560601b63ffffffff60601b161790556101443563ffffffff8116900361029c576005805463ffffffff60801b19166101443560801b63ffffffff60801b1617905563ffffffff6101643516610164350361029c576005805463ffffffff60a01b19166101643560a01b63ffffffff60a01b1617905563ffffffff6101843516610184350361029c576005805463ffffffff60c01b19166101843560c01b63ffffffff60c01b1617905563ffffffff6101a435166101a4350361029c57600580546001600160e01b03166101a43560e01b6001600160e01b0319161790557f2eebadaf33dfbcd0927783c26806835fb516a460e1f910c652280159079d1ae96101c06040516001600160401b036004351681526001600160401b0360243516602082015263ffffffff60443516604082015263ffffffff60643516606082015263ffffffff60843516608082015263ffffffff60a4351660a082015263ffffffff60c4351660c082015263ffffffff60e4351660e082015263ffffffff610104351661010082015263ffffffff610124351661012082015263ffffffff610144351661014082015263ffffffff610164351661016082015263ffffffff610184351661018082015263ffffffff6101a435166101a0820152a1005b506101a43563ffffffff811680820361029c5761c350915011612270565b506101843563ffffffff81169081810361029c57506101a4359063ffffffff82169182810361029c575011612269565b506101643563ffffffff811680820361029c57620f4240915011612262565b506101443563ffffffff811680820361029c5762030d4091501161225b565b506101243563ffffffff811680820361029c5762030d40915011612254565b506101043563ffffffff811680820361029c5762030d4091501161224d565b5060e43563ffffffff811680820361029c5762030d40915011612246565b5060c43563ffffffff811680820361029c5762030d4091501161223f565b5060843563ffffffff81169081810361029c575015612238565b5060643563ffffffff81169081810361029c575015612231565b3461029c573660031901610160811261029c576101401361029c5761277e613330565b612786613368565b612792610144356133b7565b600e546127c8817f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316613ade565b600f54906127ff827f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316613ade565b908060c4351180156131e4575b6131cf5761282c8361282060c4358761330b565b600e5560e4359061330b565b600f556044351515806131c5575b6131b6576128496024356133d3565b6128546044356133d3565b61285f6064356133d3565b61286a6084356133d3565b9261287660a4356133d3565b906128826004356133d3565b9263ffffffff620f42406101043510620f4240610104351802620f4240181694620f42406101243510620f4240610124351802620f424018966040519361012085018581106001600160401b038211176131a25760409081526001600160401b0391821680875284831660208089019190915286841688840152428085166060808b01919091529585166080808b018290528b871660a08c0152958c1660c0808c019190915260e08b018e905263ffffffff8f16610100909b019a909a529690931b67ffffffffffffffff60401b169091179590921b67ffffffffffffffff60801b169490941793851b6001600160c01b03199081169490941760115594901b67ffffffffffffffff60601b16179390911b16919091176012556013805467ffffffff000000001990931667ffffffffffffffff19939093169290921792901b67ffffffff00000000169190911790556014805460ff60401b191690556129e76133ee565b612a116001600160401b038251166001600160401b03166001600160401b0319601b541617601b55565b612a4b6001600160401b0360208301511667ffffffffffffffff60401b601b549160401b169067ffffffffffffffff60401b191617601b55565b60408101511515601b5460ff60801b8260801b169060ff60801b191617601b55613194575b612a866001600160401b03602083015116613737565b90612aa682612aa16001600160401b036020850151166137ba565b6132ab565b916040516318160ddd60e01b8152602081600481305afa9081156116a4575f91613162575b5015908161313e575b5015612bf657612af5612b17926001600160401b03602084015116906137d9565b6102236001600160401b036020612b0e828551166137ba565b93015116613737565b5f811215612bcc57507f28d1547fc53343eb1d904e956ac27cb03163adf2ba265342a90f8349da3dd3d06101805f5b6001600160401b0360145460501c161515604051916004358352602435602084015260443560408401526064356060840152608435608084015260a43560a084015260c43560c084015260e43560e08401526101043561010084015261012435610120840152610140830152610160820152a160015f5160206144595f395f51905f5255005b6101807f28d1547fc53343eb1d904e956ac27cb03163adf2ba265342a90f8349da3dd3d091612b46565b6001600160401b03602082015116612c0d81613c58565b601554928381131561312a575f5c60ff161561311d575f5b84821315613112576001600160801b03601754165b612c42613cd1565b62030d4081029080820462030d401490151715610e1957620f42406001600160801b03910491168180821091180218601654906001600160401b038216906001600160401b03612c9783828660401c16613a7c565b16620f4240810290808204620f42401490151715610e1957612cc163ffffffff6006541684613530565b101561310b575b612ce990888613156130fd576001600160801b0380601854165b169061330b565b878513156130d057612d0f9060185460801d5b600f0b5f8112156130ca57505f9061330b565b90612d1a8886613318565b8060ff1d809101189182039263ffffffff60055460801c169064e8d4a510009283830293838504811484151715610e1957612d5684600c61440d565b850394630ee6b280890190818a11610e1957670de0b6b3a7640000612d828f9880848692111502613530565b049283978c13613074575b505050506402540be400612e2d612e34926001600160401b03612e23612db1613d67565b96828060115460401c169816612dc78982613da9565b90848360801c1691612dd98b84613da9565b9081808211911802188360c01c9081808211911802189181808211911802188460c01b91818082109118021860c01b169060018060c01b0316179283601655828460401c16613a7c565b169060c01c613530565b048461330b565b8486111586021190811580918192613013575b5060ff60481b60145491151560481b168060ff60481b198316178060145560ff8160481c165f14612e9d5750506014805467ffffffffffffffff60501b1916905550612b179a505050505050505050505b612af5565b8789111589028710612ecb575050505050505091612b179682612e9896959461022994111502908413613d26565b919497509295506001600160401b039194979a9b995060501c1615612fe5575b505090612fb6575b612f06575b5050505050612b1790612af5565b90620f4240612f18612f2d9387613530565b0460021c810390811115029384848413613d26565b1315612fa357905b81600f0b91808303612f8c5750601854918260801d600f0b019160016001607f1b0319831260016001607f1b03841317610e19576001600160801b03612b179381199060801b169116176018559082808080612ef8565b63327269a760e01b5f52608060045260245260445ffd5b600160ff1b8114610e19575f0390612f35565b50838313158015612ef3575062015180612fde6001600160401b0360145460501c16426132fe565b1015612ef3565b68ffffffffffffffffff60481b19909116174260501b67ffffffffffffffff60501b16176014558880612eeb565b61303b91506402540be4006130348c61302e81600f54613c19565b93613530565b0490613da9565b613043613cd1565b614e20810290808204614e201490151715610e1957620f424090049063017d78408201809211610e1957118c612e47565b9091929396508582041485151715610e1957612e3492670de0b6b3a76400006130b86402540be40094612e2d946130ac8a600d61440d565b81039081111502613530565b0490818082109118021895928e612d8d565b9061330b565b60185460801d600f0b906f7fffffffffffffffffffffffffffffff198214610e1957612d0f915f03612cfc565b6001600160801b035f612ce2565b505f612cc8565b60175460801c612c3a565b613125613cd1565b612c25565b5f841215613138575f612c25565b83612c25565b601554841380159250613153575b5083612ad4565b633b9aca00915013158361314c565b90506020813d60201161318c575b8161317d6020938361328a565b8101031261029c575184612acb565b3d9150613170565b61319d81613561565b612a70565b634e487b7160e01b5f52604160045260245ffd5b634219d13360e11b5f5260045ffd5b506064351561283a565b63712dab4360e11b5f5260045260245260445ffd5b508160e4351161280c565b9181601f8401121561029c578235916001600160401b03831161029c576020808501948460051b01011161029c57565b600435906001600160a01b038216820361029c57565b60243590811515820361029c57565b60043590811515820361029c57565b606081019081106001600160401b038211176131a257604052565b61010081019081106001600160401b038211176131a257604052565b90601f801991011681019081106001600160401b038211176131a257604052565b9190915f8382019384129112908015821691151617610e1957565b356001600160a01b038116810361029c5790565b91908110156132ea5760051b0190565b634e487b7160e01b5f52603260045260245ffd5b91908203918211610e1957565b91908201809211610e1957565b81810392915f138015828513169184121617610e1957565b60025f5160206144595f395f51905f5254146133595760025f5160206144595f395f51905f5255565b633ee5aeb560e01b5f5260045ffd5b60035460a81c60ff16156133a6575f546001600160a01b03165b6001600160a01b0316330361339357565b63ccf79b6760e01b5f523360045260245ffd5b6002546001600160a01b0316613382565b8042116133c15750565b637c06dd7560e11b5f5260045260245ffd5b670de0b6b3a764000081116131b6576001600160401b031690565b604051906133fb82613253565b5f825260208201915f835263ffffffff60408201915f835280946004546134b961346b858360a01c167f00000000000000000000000000000000000000000000000000000000000000007f0000000000000000000000000000000000000000000000000000000000000000613b5b565b95909260c01c167f00000000000000000000000000000000000000000000000000000000000000007f0000000000000000000000000000000000000000000000000000000000000000613b5b565b9390916001600160401b03811661352257506001600160401b0380601b54165b1690526001600160401b03811661351457506001600160401b0380601b5460401c165b1690528161350c575b5015159052565b90505f613505565b6001600160401b03906134fc565b6001600160401b03906134d9565b81810292918115918404141715610e1957565b811561354d570490565b634e487b7160e01b5f52601260045260245ffd5b60405161356d81613253565b601954916001600160601b038316825260208201906001600160601b038460601c16825260408301908460c01c82526001600160401b03815116670de0b6b3a7640000810290808204670de0b6b3a76400001490151715610e19576001600160401b0360206135df9301511690613543565b6001600160601b038082109118026001600160601b03189361038461360e6001600160401b03845116426132fe565b106136d657509183613663926001600160401b036001600160601b03955116155f146136cb57508381925b51169190918180841891818510830282189081808211911802189311021890818082109118021890565b1660405161367081613253565b8181526001600160601b038381166020830152426001600160401b03811660409093019290925290911660609290921b6bffffffffffffffffffffffff60601b169190911760c09190911b6001600160c01b03191617601955565b848091511692613639565b9390506001600160601b0361371f92935116906001600160601b038060601b94511690918180841891818510830282189081808211911802189311021890818082109118021890565b60601b16906001600160601b0360601b191617601955565b613751601154916001600160401b038360801c1690613318565b604082901c6001600160401b0316818102915f8212600160ff1b821416610e19578183051490151715610e19576137b7916001600160401b036402540be40061379c93059116613318565b6102236012546001600160601b03808260601c16911661330b565b90565b6137b7906130ca6137d0600e54601054906132fe565b91600f54613c19565b6014805468ffffffffffffffffff60481b1916905560155561388590611a5a613800613d67565b611a2d6001600160401b03613820818060115460401c1694169384613da9565b16935f60e06001600160401b036040519361383a8561326e565b16928381528360208201528560408201528760608201528260808201528260a08201528260c08201520152611a04816001600160401b03166001600160401b03196016541617601655565b5f6017819055601855565b5f546001600160a01b031633036138a357565b63118cdaa760e01b5f523360045260245ffd5b600380546001600160a01b0319166001600160a01b039290921691821790557fe6c09ffe4572dc9ceaa5ddde4ae41befa655d6fdfe8052077af0970f700e942e5f80a2565b63ffffffff81511680159081156139ed575b5080156139d7575b80156139c2575b6139b35780516006805460208085018051604096870180516bffffffffffffffffffffffff1990951663ffffffff97881690811792851b67ffffffff00000000169290921794881b63ffffffff60401b169490941790945585519384525184169083015251909116918101919091527fc13da51a4fa970b3f368336714408ff8bf2e36996cfe8564f2f672982089964290606090a1565b63f75d8a9360e01b5f5260045ffd5b5061c35063ffffffff6040830151161161391c565b5062030d4063ffffffff60208301511611613915565b62030d409150115f61390d565b805180835260209291819084018484015e5f828201840152601f01601f1916010190565b3d15613a57573d906001600160401b0382116131a25760405191613a4c601f8201601f19166020018461328a565b82523d5f602084013e565b606090565b906001600160801b03809116911601906001600160801b038211610e1957565b906001600160401b03809116911603906001600160401b038211610e1957565b6003546001600160a01b031633141580613aca575b613ab757565b63a252c15160e01b5f523360045260245ffd5b505f546001600160a01b0316331415613ab1565b5f809160405160208101906370a0823160e01b825230602482015260248152613b0860448261328a565b51916001600160a01b03165afa613b1d613a1e565b9080613b4f575b15613b49576020815191818082019384920101031261029c5751908103908111150290565b50505f90565b50602081511015613b24565b613b689093929193613fc5565b9490505f8213801590613c09575b613bfe576305f5e1008202918083046305f5e1001490151715610e1957613b9c91613543565b9081158015613bed575b613be357428411938415613bc4575b50506001600160401b03169190565b6001600160401b03929450613bd990426132fe565b111592905f613bb5565b505090505f905f90565b50670de0b6b3a76400008211613ba6565b50505090505f905f90565b5060016001607f1b038213613b76565b907f000000000000000000000000000000000000000000000000000000000000000090606482029180830460641490151715610e19576137b7926140e4565b601654906001600160401b038116826001600160401b038294168210613cbb575b5050601654916001600160401b038360401c1610613c95575050565b67ffffffffffffffff60401b9060401b169067ffffffffffffffff60401b191617601655565b67ffffffffffffffff191617601655815f613c79565b6015545f811215613d1d57506137b75f5b62015180613d16601a54613cf98160c01c426132fe565b83038381111502906001600160c01b031684038481111502613530565b04906132fe565b6137b790613ce2565b91613d3091613e3b565b90613d4663ffffffff60055460801c1683613e9a565b50613d4e5750565b613d649063ffffffff60055460801c1690613f17565b50565b6001600160401b03613d9c600f547f00000000000000000000000000000000000000000000000000000000000000009061403d565b8180821091180281181690565b81811115613dbb57906137b7916132fe565b6137b7916132fe565b9190613dd18282856142c1565b15613ddb57505050565b613de5818461430e565b15613e1d5790613df59183614372565b15613dfd5750565b635274afe760e01b5f9081526001600160a01b0391909116600452602490fd5b635274afe760e01b5f9081526001600160a01b038416600452602490fd5b90670de0b6b3a7640000820291808304670de0b6b3a76400001490151715610e1957630ee6b2808101809111610e19578015613e8857613e806001915f198401613543565b019015150290565b634e487b715f5260126020526024601cfd5b91908215928315613ee7575b83613eaf575050565b6001600160c01b0391613ec89190610dc090600c61440d565b6001600160c01b039116164260c01b6001600160c01b03191617600c55565b9250613ef883610dc083600c61440d565b64e8d4a5100090818302918383041483151715610e1957111592613ea6565b91908215928315613f64575b83613f2c575050565b6001600160c01b0391613f459190610dc090600d61440d565b6001600160c01b039116164260c01b6001600160c01b03191617600d55565b9250613f7583610dc083600d61440d565b64e8d4a5100090818302918383041483151715610e1957111592613f23565b6001600160801b038111613fae576001600160801b031690565b6306dfcc6560e41b5f52608060045260245260445ffd5b905f915f915f8080936040516020810190633fabe5a360e21b825260048152613fef60248261328a565b51915afa613ffb613a1e565b9080614031575b6140095750565b8093508091945060809250518101031261029c57604081015160608201516080909201519092565b5060a081511015614002565b5f196305f5e1008209916305f5e1008202918280851094039380850394146140d857838211156140c0576305f5e100829109815f0382168092046002816003021880820260020302808202600203028082026002030280820260020302808202600203028091026002030293600183805f03040190848311900302920304170290565b50634e487b715f52156003026011186020526024601cfd5b50906137b79250613543565b90915f198383099280830292838086109503948086039514614175578483111561415d5790829109815f0382168092046002816003021880820260020302808202600203028082026002030280820260020302808202600203028091026002030293600183805f03040190848311900302920304170290565b82634e487b715f52156003026011186020526024601cfd5b5050906137b79250613543565b80548210156132ea575f5260205f2001905f90565b5f818152600860205260409020548015613b49575f198101818111610e19576007545f19810191908211610e195781810361421e575b505050600754801561420a575f19016141e7816007614182565b8154905f199060031b1b191690556007555f5260086020525f6040812055600190565b634e487b7160e01b5f52603160045260245ffd5b61425661422f614240936007614182565b90549060031b1c9283926007614182565b819391549060031b91821b915f19901b19161790565b90555f52600860205260405f20555f80806141cd565b805f52600860205260405f2054155f146142bc57600754600160401b8110156131a2576142a56142408260018594016007556007614182565b9055600754905f52600860205260405f2055600190565b505f90565b92916040519163095ea7b360e01b5f5260018060a01b031660045260245260205f60448180875af19260015f51148416156142fd575b50604052565b3d15903b151516909216915f6142f7565b60405163095ea7b360e01b5f9081526001600160a01b03909316600452602483905290929160209060448180875af19260015f51148416156143505750604052565b60018492941516614369573b15153d151616915f6142f7565b833d5f823e3d90fd5b92916040519163095ea7b360e01b5f5260018060a01b031660045260245260205f60448180875af19260015f51148416156143505750604052565b6001600160a01b03811615614406576143c590613fc5565b5091901591826143fc575b826143f1575b826143e057505090565b6143ec919250426132fe565b101590565b4281111592506143d6565b80151592506143d0565b5050600190565b64e8d4a5100091828102928184041490151715610e19576144416201518091549261443b8460c01c426132fe565b90613530565b6001600160c01b039092169104810390811115029056fe9b779b17422d0df92223018b32b4d1fa46e071723d6817e2486d003becc55f00a164736f6c6343000825000a",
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
// Solidity: function fullSnapshot() view returns((uint256,uint8,uint256,uint256,uint256,uint256,uint256,uint256,uint256,uint256,uint256,uint256,(uint64,uint64,uint64,uint64,uint96,uint96,uint64,uint32,uint32),(uint64,uint64,bool),bool,bool,bool,bool,uint256,uint256,uint256,uint256,uint256,uint256,uint256,uint256) s, (uint256,bool,bool,(uint32,uint32,uint32),(uint32,uint32),(uint32,uint32),uint256,address,uint256,uint256,uint256,uint256,uint256) e)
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
// Solidity: function fullSnapshot() view returns((uint256,uint8,uint256,uint256,uint256,uint256,uint256,uint256,uint256,uint256,uint256,uint256,(uint64,uint64,uint64,uint64,uint96,uint96,uint64,uint32,uint32),(uint64,uint64,bool),bool,bool,bool,bool,uint256,uint256,uint256,uint256,uint256,uint256,uint256,uint256) s, (uint256,bool,bool,(uint32,uint32,uint32),(uint32,uint32),(uint32,uint32),uint256,address,uint256,uint256,uint256,uint256,uint256) e)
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
// Solidity: function fullSnapshot() view returns((uint256,uint8,uint256,uint256,uint256,uint256,uint256,uint256,uint256,uint256,uint256,uint256,(uint64,uint64,uint64,uint64,uint96,uint96,uint64,uint32,uint32),(uint64,uint64,bool),bool,bool,bool,bool,uint256,uint256,uint256,uint256,uint256,uint256,uint256,uint256) s, (uint256,bool,bool,(uint32,uint32,uint32),(uint32,uint32),(uint32,uint32),uint256,address,uint256,uint256,uint256,uint256,uint256) e)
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
