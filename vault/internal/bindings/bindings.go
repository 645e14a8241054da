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
	Bin: "0x61024060405234610d565761b084803803809161001e82610240610d5a565b61024039806103808112610d5657610240516001600160401b038111610d56576100519083610240019061024001610d7d565b610260516001600160401b038111610d56576100769084610240019061024001610d7d565b90610100603f19840112610d56576040519061010082016001600160401b03811183821017610a21576040526100ad610280610dd2565b82526100ba6102a0610dd2565b60208301526100ca6102c0610dd2565b60408301526100da6102e0610dd2565b60608301526100ea610300610dd2565b60808301526100fa610320610dd2565b60a083015261010a610340610dd2565b60c083015261011a610360610dd2565b60e0830152606061013f19850112610d56576040519360608501906001600160401b03821186831017610a21576101c09160405261015d61014061024001610dd2565b865261016a6103a0610dd2565b602087015261017a6103c0610dd2565b604087015261019f190112610d5657604051916001600160401b036101c0840190811190841117610a21576101c083016040526101b86103e0610de6565b83526101c5610400610de6565b60208401526101d5610420610dfa565b60408401526101e5610440610dfa565b60608401526101f5610460610dfa565b6080840152610205610480610dfa565b60a08401526102156104a0610dfa565b60c08401526102256104c0610dfa565b60e08401526102356104e0610dfa565b610100840152610246610500610dfa565b610120840152610257610520610dfa565b610140840152610268610540610dfa565b610160840152610279610560610dfa565b61018084015261028a610580610dfa565b6101a08401526105a051936001600160401b038511610d5657610240870161025f86011215610d56576102408501516001600160401b038111610a2157604051956102db60208360051b0188610d5a565b818752602087019081996102400160208460051b8361024001010111610d5657610260810191905b610260600585901b8201018310610d3b575050604051915050614c92808201906001600160401b03821183831017610a21576101009183916163f2833985516001600160a01b03908116825260208088015182169083015260408088015182169083015260608088015182169083015260808088015182169083015260a08781015182169083015260c08088015182169083015260e080880151909116908201520301905ff0928315610b5557825187516001600160a01b039182169491168015610d2857600180546001600160a01b03199081169091555f80549182168317815560405192916001600160a01b0316907f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e09080a360017f9b779b17422d0df92223018b32b4d1fa46e071723d6817e2486d003becc55f005581516001600160a01b0390811660808181526020850151831660a09081526040860151841660c09081526060870151851660e090815292870151851661010052908601518416610120528501518316610140528401518216610160528351909116803b159291908315610d11575b8315610cfa575b8315610ce3575b8315610cb7575b8315610c8b575b8315610c69575b8315610c53575b8315610c3c575b508215610be8575b50508015610b86575b610b775760a05160405163313ce56760e01b81529190602090839060049082906001600160a01b03165afa918215610b5557600492610532915f91610b26575b50610e24565b61018052604081810151905163313ce56760e01b81529260209184919082906001600160a01b03165afa908115610b55576105786020926004945f91610b605750610e24565b6101a0526060015160405163313ce56760e01b815292839182906001600160a01b03165afa8015610b55576105b3915f91610b265750610e24565b6101c0528051906001600160401b038211610a215760225490600182811c92168015610b1c575b6020831014610a035781601f849311610aa6575b50602090601f8311600114610a40575f92610a35575b50508160011b915f199060031b1c1916176022555b8051906001600160401b038211610a2157602354600181811c91168015610a17575b6020821014610a0357601f8111610995575b50602090601f831160011461092557918063ffffffff9694926101a096945f9261091a575b50508160011b915f199060031b1c1916176023555b63313ce56760e01b5f5260205f600481845afa5f5190601f3d1116610100821016801561091157025b610200526101e0526001600160a01b039081166102205260408051632366d45560e01b602082810191909152885184166024830152888101518416604483015297820151909216606483015282516001600160401b0390811660848401529683015190961660a482015294810151831660c48601526060810151831660e48601526080810151831661010486015260a0810151831661012486015260c0810151831661014486015260e08101518316610164860152610100810151831661018486015261012081015183166101a486015261014081015183166101c486015261016081015183166101e48601526101808101518316610204860152015116610224830152610240610244830152516102648201819052610284820192905f5b8181106108f2576107ff846107ed818803601f198101835282610d5a565b610220516001600160a01b0316610e49565b5060405161551c9081610ed682396080518181816108bb01528181610b130152818161208a0152612f0c015260a0518181816107cb01528181610b500152612f3a015260c051818181610b7f0152613e5f015260e051818181610bae0152613ead015261010051818181610bde015261512f015261012051818181610c0e015261326901526101405181610c4001526101605181610c6d01526101805181818161110e01526144ff01526101a05181613e3e01526101c05181613e8c01526101e051818181611f0801528181614c46015261503c01526102005181611f4d0152610220518181816118cc0152613b320152f35b82516001600160a01b03168552602094850194909201916001016107cf565b505060126106b0565b015190505f80610672565b90601f1983169160235f52815f20925f5b81811061097d57509260019285926101a0989663ffffffff9a989610610965575b505050811b01602355610687565b01515f1960f88460031b161c191690555f8080610957565b92936020600181928786015181550195019301610936565b8281111561064d5760235f52601f830160051c7fd57b2b5166478fd4318d2acc6cc2c704584312bdd8781b32d5d06abda57f4230602085106109fb575b81601f9101920160051c03905f5b8281106109ee57505061064d565b5f828201556001016109e0565b5f91506109d2565b634e487b7160e01b5f52602260045260245ffd5b90607f169061063b565b634e487b7160e01b5f52604160045260245ffd5b015190505f80610604565b60225f9081528281209350601f198516905b818110610a8e5750908460019594939210610a76575b505050811b01602255610619565b01515f1960f88460031b161c191690555f8080610a68565b92936020600181928786015181550195019301610a52565b828111156105ee5760225f52909150601f830160051c7f61035b26e3e9eee00e0d72fd1ee8ddca6894550dca6916ea2ac6baa90d11e51060208510610b14575b849392601f0160051c82900391015f5b828110610b045750506105ee565b5f81830155859450600101610af6565b5f9150610ae6565b91607f16916105da565b610b48915060203d602011610b4e575b610b408183610d5a565b810190610e0b565b5f61052c565b503d610b36565b6040513d5f823e3d90fd5b610b489150843d8611610b4e57610b408183610d5a565b638dc5992160e01b5f5260045ffd5b5060a05160405163313ce56760e01b815290602090829060049082906001600160a01b03165afa908115610b555760129160ff915f91610bc9575b5016116104ec565b610be2915060203d602011610b4e57610b408183610d5a565b5f610bc1565b8192509060048160209363313ce56760e01b82525afa908115610b555760069160ff915f91610c1d575b501614155f806104e3565b610c36915060203d602011610b4e57610b408183610d5a565b5f610c12565b60208501516001600160a01b03161492505f6104db565b60a08501516001600160a01b03161593506104d4565b60c085015160e08601516001600160a01b0390811615911615141593506104cd565b60c08501519093506001600160a01b03168015159081610cad575b50926104c6565b90503b155f610ca6565b60808501519093506001600160a01b03168015159081610cd9575b50926104bf565b90503b155f610cd2565b60608501516001600160a01b03163b1593506104b8565b60408501516001600160a01b03163b1593506104b1565b60208501516001600160a01b03163b1593506104aa565b631e4fbdf760e01b5f525f60045260245ffd5b6020808093610d4986610dd2565b8152019301929150610303565b5f80fd5b601f909101601f19168101906001600160401b03821190821017610a2157604052565b81601f82011215610d56578051906001600160401b038211610a215760405192610db1601f8401601f191660200185610d5a565b82845260208383010111610d5657815f9260208093018386015e8301015290565b51906001600160a01b0382168203610d5657565b51906001600160401b0382168203610d5657565b519063ffffffff82168203610d5657565b90816020910312610d56575160ff81168103610d565790565b60ff16604d8111610e3557600a0a90565b634e487b7160e01b5f52601160045260245ffd5b905f8091602081519101845af48080610ec2575b15610e7d5750506040513d81523d5f602083013e60203d82010160405290565b15610ea257639996b31560e01b5f9081526001600160a01b0391909116600452602490fd5b3d15610eb3576040513d5f823e3d90fd5b63d6bda27560e01b5f5260045ffd5b503d151580610e5d5750813b1515610e5d56fe60806040526004361015610011575f80fd5b5f5f3560e01c8062ca50b2146125de57806301e1d114146125b957806302f9597b1461259957806303ba4c44146123c657806306fdde031461230b57806307a2d13a146122df578063095ea7b3146122385780630a28a4771461221a57806318160ddd146121fd5780631e83409a1461200c5780631f3f06ce14611ff25780631f44285c14611fdb57806323b872dd14611fa35780632d05f71014611f84578063313ce56714611f3757806338d52e0f14611ef35780633f4ba83a146118a2578063402d267d14611ecf578063452a932014611ea75780634cdad50614611e8957806354fd4d5014611e6e57806355cc812c14611e3f5780635c975abb14611e1a57806362779e1514611de65780636e553f6514611d6f5780637065937614611d4a57806370a0823114611d12578063715018a614611cf3578063748747e614611c4057806379ba509714611bc05780637db35c6614611b5e5780638456cb59146118a2578063860aefcf1461193b57806387269729146119145780638a0dac4a146118fb5780638b33b4b2146118b75780638b9c20ba146118a25780638da5cb5b1461187b57806394bf804d1461180457806395d89b41146117005780639711715a146116d65780639ff3e21e146116a9578063a9059cbb14611678578063aced166114611650578063aeb8fbf914611591578063af023851146112c5578063b3d7f6b9146112a6578063b460af9414611235578063b6fc3d451461121d578063b7c7328814610f3f578063ba08765214610e95578063ba744fe614610db5578063c3c6467414610d92578063c5e4683a14610d78578063c63d75b614610d54578063c6e6f59214610d27578063ce96cb7714610d00578063d502562514610abf578063d7803fda14610a5e578063d7b570b314610a3e578063d905777e14610a1a578063dd62ed3e146109c8578063e30c39781461099f578063e6b15b9a146105e0578063eea8564d146105ca578063eeb3c9101461039b578063ef8b30f7146103745763f2fde38b14610305575f80fd5b346103715760203660031901126103715761031e61286e565b610326613536565b600180546001600160a01b0319166001600160a01b0392831690811790915582549091167f38d16b8cac22d99fc7c124b9cd0de2d3fa1faef420bfe791d8c362d765e227008380a380f35b80fd5b50346103715760203660031901126103715760206103936004356134fe565b604051908152f35b5034610371576020366003190112610371576004356103b8613549565b80156105bb576103c98130336146f3565b335f908152602d6020908152604090912054146105a757602b545f19811461059357600181019081602b5581811161057f578261040861040d92614e97565b612bf1565b6001600160a01b03811161056857610488906001600160a01b03906104589061044961044461043b87612c2f565b19871687612c3d565b614e97565b906001600160a01b0316612c3d565b166040519061046682612b46565b81526001600160601b0342166020820152828552602a60205260408520614435565b335f908152602d602052604090206001600160601b03604051926104ab84612b46565b1682526020820190848252805490600160401b82101561055457906104d591600182018155613b70565b9290926105405751905160601b6bffffffffffffffffffffffff19166001600160601b03919091161790556040519081527f3779310b71beb93dce3cb4f282d1ee00e2a6c89891587b17c1842ba12f7d52a460203392a260015f5160206154f05f395f51905f525580f35b634e487b7160e01b85526004859052602485fd5b634e487b7160e01b86526041600452602486fd5b6306dfcc6560e41b845260a0600452602452604483fd5b634e487b7160e01b84526011600452602484fd5b634e487b7160e01b83526011600452602483fd5b6316c45e7960e11b82526020600452602482fd5b631f2a200560e01b8252600482fd5b5034610371576105d936612af6565b5050613b25565b5034610371576080366003190112610371576004356105fd612884565b6044359182159283150361099b576064359182159283150361099757610621613549565b8493859360ff60035460a81c16156109885783156109795761064283613d6a565b602154916106508533613c24565b610883575b610799575b946040958361067f6106796001600160401b03601e548b1c16886144fc565b88612bf1565b926014549260ff8460481c161580610785575b1561075f575050506106a7825b6015546134e6565b6015556106dd6011546001600160601b0360125491818316906001600160401b03808260401c16911617179160601c1617151590565b610744575b5085519283528460208401528386840152606083015260018060a01b0316907f419d05266c4675b396c27388a451f5d25f771119dc66f8887ba8df7faa166bc460803392a360015f5160206154f05f395f51905f525582519182526020820152f35b68ff00000000000000001916600160401b176014555f6106e2565b6106a792610779926015548181125f1461077e5750614655565b61069f565b9050614655565b506001600160401b038460501c1615610692565b92506107b2600f546107ac85858361445e565b90612c3d565b600f556040516370a0823160e01b8152306004820152947f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316602087602481845afa96871561087857829761083e575b506108188585604099614655565b9081848161082d575b5050509390955061065a565b61083692613d9e565b5f8184610821565b96506020873d602011610870575b8161085960209383612bd0565b8101031261086c5795519561081861080a565b5f80fd5b3d915061084c565b6040513d84823e3d90fd5b9450600e546108a3601054916107ac848761089e8685612c3d565b61445e565b600e556040516370a0823160e01b81523060048201527f00000000000000000000000000000000000000000000000000000000000000006001600160a01b031691602082602481865afa90811561096e57849187918b91610933575b610910945081039081111502614655565b90818481610922575b50505094610655565b61092b92613d9e565b5f8184610919565b925050506020823d602011610966575b8161095060209383612bd0565b8101031261086c578584916109109351906108ff565b3d9150610943565b6040513d8b823e3d90fd5b631f2a200560e01b8752600487fd5b6345f44d3560e01b8752600487fd5b8480fd5b8380fd5b50346103715780600319360112610371576001546040516001600160a01b039091168152602090f35b50346103715760403660031901126103715760406109e461286e565b916109ed612884565b9260018060a01b0316815260208052209060018060a01b03165f52602052602060405f2054604051908152f35b5034610371576020366003190112610371576020610393610a3961286e565b613454565b503461037157604036600319011261037157610a586128d3565b50613b25565b5034610371576040366003190112610371576004356001600160401b038111610abb5736602382011215610abb578060040135906001600160401b038211610ab757602490369260051b01011161037157610a586128c4565b8280fd5b5080fd5b503461037157806003193601126103715760e0604051610ade81612b98565b8281528260208201528260408201528260608201528260808201528260a08201528260c0820152015261010060018060a01b037f000000000000000000000000000000000000000000000000000000000000000016604051610b3f81612b98565b818152602081019060018060a01b037f00000000000000000000000000000000000000000000000000000000000000001682526040810160018060a01b037f00000000000000000000000000000000000000000000000000000000000000001681526060820160018060a01b037f0000000000000000000000000000000000000000000000000000000000000000168152608083019060018060a01b037f000000000000000000000000000000000000000000000000000000000000000016825260a084019260018060a01b037f000000000000000000000000000000000000000000000000000000000000000016845260e060c086019560018060a01b037f0000000000000000000000000000000000000000000000000000000000000000168752019560018060a01b037f000000000000000000000000000000000000000000000000000000000000000016875260405197885260018060a01b03905116602088015260018060a01b03905116604087015260018060a01b03905116606086015260018060a01b03905116608085015260018060a01b0390511660a084015260018060a01b0390511660c083015260018060a01b0390511660e0820152f35b5034610371576020366003190112610371576020610393610d22610a3961286e565b612d67565b5034610371576020366003190112610371576020610393610d46613780565b828101519060043590613d4f565b5034610371576020366003190112610371576020610393610d7361286e565b613432565b503461037157602036600319011261037157610a586128d3565b503461037157604036600319011261037157610dac61286e565b50610a586128c4565b5034610371578060031936011261037157610dce613536565b610dd6613549565b6002546001600160a01b0316151580610e86575b610e7757610df66135c1565b50600280546001600160a01b0319169055807fdc3dba1d64dd67c0dc8b12621edd0c6ca4303a9073c3a8fcac38115e73d67b6b8180a26003805460ff60a81b1916600160a81b1790557fb06be175a25de392172b5070d6fb78c562b2426e42bb1d477112a2e98c2982e08180a160015f5160206154f05f395f51905f525580f35b63fd500c1560e01b8152600490fd5b50610e8f6144c8565b15610dea565b503461037157610ea436612b0c565b92610ead613549565b610eb56142c2565b50610ebf84613454565b808411610f1c57602085610f038686610efa610ed9613780565b610eea604082019185835191613f93565b9051610ef4613b9e565b91614966565b93849133614fbe565b60015f5160206154f05f395f51905f5255604051908152f35b915091606493632e52afbb60e21b845260018060a01b0316600452602452604452fd5b5034610371578060031936011261037157610f58612da1565b50604051906101a082018281106001600160401b0382111761120957604052808252602082018181526040830182815260608401610f94612d83565b815260808501604051610fa681612b46565b5f8152602081015f9052815260a08601604051610fc281612b46565b5f8152602081015f9052815260c0870186815260e08801918783526101008901938885526101208a01958987526101408b01978a89526101608c01998b8b528c8c61018082019d8e52611013613780565b9061101c612ebe565b92602083015161102c9084613faf565b90526003548060b01c60ff161515855260b81c60ff161515855260405161105281612b7d565b60065463ffffffff811682528060201c63ffffffff16602083015260401c63ffffffff166040820152865260405161108981612b46565b60255463ffffffff8116825260201c63ffffffff1660208201528752506040516110b281612b46565b60265463ffffffff8116825260201c63ffffffff16602082015287526027546001600160401b03168852600160a01b6001900360285416895260a08101518a526029546402540be40090048b5260408101518c52606001518c527f00000000000000000000000000000000000000000000000000000000000000008d526040519d61113e8f80936128e2565b519061048001525115156104a08d01525115156104c08c015251805163ffffffff166104e08c0152602081015163ffffffff166105008c01526040015163ffffffff166105208b0152516105408a016111a89163ffffffff60208092828151168552015116910152565b5161058089016111c99163ffffffff60208092828151168552015116910152565b516105c0880152516001600160a01b03166105e087015251610600860152516106208501525161064084015251610660830152516106808201526106a090f35b634e487b7160e01b82526041600452602482fd5b50346103715760603660031901126103715750613b25565b50346103715761124436612b0c565b91909261124f613549565b6112576142c2565b50611264610d2284613454565b80831161128557602084610f03878661127c81612c4a565b93849233614fbe565b60649284633fa733bb60e21b845260018060a01b0316600452602452604452fd5b50346103715760203660031901126103715760206103936004356133d9565b3461086c576112d336612af6565b6112db613549565b60ff60035460a81c168015611547575b5080421161153557506112fc6142c2565b305f52601f60205260405f205491611319600e5460105490612c3d565b908180821091180218906020810151620f42408301908184116115215710156114fb57829161135160408301610eea81518786613f93565b8180821091180218925b82159081156114e0575b506114d15782826113759261435d565b61138182601054612bf1565b60105561138e8130613c24565b611396614e18565b916113c9816001600160601b03602060018060a01b036113bf8760018060a01b038a5116612bf1565b1696015116612bf1565b6001600160601b0381116114ba576001600160601b0390604051946113ed86612b46565b8552166020840152602c54600160401b8110156114a65760018101602c55602c5481101561149257602c5f52604093611447917f7416c943b4a09859521022fd2e90eac0dd9026dad28fa317782a135f28a8609101614435565b7f03552feb4c9d8257f4955f6774479763e41183eebda15fc1c082baff44538598838051848152836020820152a160015f5160206154f05f395f51905f525582519182526020820152f35b634e487b7160e01b5f52603260045260245ffd5b634e487b7160e01b5f52604160045260245ffd5b6306dfcc6560e41b5f52606060045260245260445ffd5b6365b62d6560e01b5f5260045ffd5b84159150816114f1575b5084611365565b90508210846114ea565b90611507908383614302565b9061151b60408201610eea81518585613f93565b9261135b565b634e487b7160e01b5f52601160045260245ffd5b637c06dd7560e11b5f5260045260245ffd5b15611580575f546001600160a01b03165b6001600160a01b0316330361156d57826112eb565b63ccf79b6760e01b5f523360045260245ffd5b6002546001600160a01b0316611558565b3461086c575f36600319011261086c576040518060206007549283815201809260075f527fa66cc928b5edb82af9bd49922954155ab7b0942694bea4ce44661d9a8736c688905f5b81811061163a57505050816115ef910382612bd0565b604051918291602083019060208452518091526040830191905f5b818110611618575050500390f35b82516001600160a01b031684528594506020938401939092019160010161160a565b82548452602090930192600192830192016115d9565b3461086c575f36600319011261086c576002546040516001600160a01b039091168152602090f35b3461086c57604036600319011261086c5761169e61169461286e565b6024359033613c6a565b602060405160018152f35b3461086c57602036600319011261086c5760206116cc6116c761286e565b6133a5565b6040519015158152f35b3461086c575f36600319011261086c576104806116f1612ebe565b6116fe60405180926128e2565bf35b3461086c575f36600319011261086c576040515f6023548060011c906001811680156117fa575b6020831081146117e6578285529081156117c25750600114611764575b6117608361175481850382612bd0565b6040519182918261289a565b0390f35b91905060235f527fd57b2b5166478fd4318d2acc6cc2c704584312bdd8781b32d5d06abda57f4230915f905b8082106117a857509091508101602001611754611744565b919260018160209254838588010152019101909291611790565b60ff191660208086019190915291151560051b840190910191506117549050611744565b634e487b7160e01b5f52602260045260245ffd5b91607f1691611727565b3461086c57604036600319011261086c57600435611820612884565b90611829613549565b61183282614179565b61183b82613432565b80821161185a57602083610f0384611852816133d9565b809333614c13565b9163284ff66760e01b5f5260018060a01b031660045260245260445260645ffd5b3461086c575f36600319011261086c575f546040516001600160a01b039091168152602090f35b3461086c575f36600319011215613b25575f80fd5b3461086c575f36600319011261086c576040517f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03168152602090f35b3461086c57602036600319011261086c57610a5861286e565b3461086c575f36600319011261086c576020610393611931613780565b8281015190613faf565b3461086c575f36600319011261086c5760405161195781612b61565b5f8152602081015f9052604081015f9052606081015f9052608081015f905260a081015f905260c081015f905260e081015f905261010081015f905261012081015f905261014081015f905261016081015f905261018081015f90526101a0015f90526040516119c681612b61565b6004546001600160401b0381169182815260208101928260401c6001600160401b03168452604082018360801c63ffffffff168152606083018460a01c63ffffffff168152608084018560c01c63ffffffff16815260a085019560e01c86526005549560c0860163ffffffff8816815260e08701918860201c63ffffffff1683526101008801938960401c63ffffffff1685526101208901958a60601c63ffffffff1687526101408a01978b60801c63ffffffff1689526101608b01998c60a01c63ffffffff168b526101808c019b8d60c01c63ffffffff168d526101a0019c60e01c8d526040519d8e918252516001600160401b031690602001525163ffffffff1660408d01525163ffffffff1660608c01525163ffffffff1660808b01525163ffffffff1660a08a01525163ffffffff1660c08901525163ffffffff1660e08801525163ffffffff166101008701525163ffffffff166101208601525163ffffffff166101408501525163ffffffff166101608401525163ffffffff166101808301525163ffffffff166101a08201526101c090f35b3461086c5760c036600319011261086c57611b7761286e565b50611b806128c4565b5060a4356001600160401b03811161086c573660238201121561086c5780600401356001600160401b03811161086c573691016024011115613b25575f80fd5b3461086c575f36600319011261086c57600154336001600160a01b03821603611c2d576001600160a01b03199081166001555f805433928116831782556001600160a01b0316907f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e09080a3005b63118cdaa760e01b5f523360045260245ffd5b3461086c57602036600319011261086c57611c5961286e565b611c61613536565b611c69613549565b6001600160a01b031680151580611ce4575b611cc9575b600280546001600160a01b031916821790557fdc3dba1d64dd67c0dc8b12621edd0c6ca4303a9073c3a8fcac38115e73d67b6b5f80a260015f5160206154f05f395f51905f5255005b611cd16135c1565b506003805460ff60a81b19169055611c80565b5060ff60035460a81c16611c7b565b3461086c575f36600319011261086c57633c776be160e01b5f5260045ffd5b3461086c57602036600319011261086c576001600160a01b03611d3361286e565b165f52601f602052602060405f2054604051908152f35b3461086c575f36600319011261086c57602060ff60035460a81c166040519015158152f35b3461086c57604036600319011261086c57600435611d8b612884565b90611d94613549565b611d9d82614179565b611da5612cb6565b808211611dc55750610f03602092611dbc836134fe565b92839133614c13565b91633c8097d960e11b5f5260018060a01b031660045260245260445260645ffd5b3461086c575f36600319011261086c57611dfe613549565b611e066135c1565b5060015f5160206154f05f395f51905f5255005b3461086c575f36600319011261086c57602060ff60035460a01c166040519015158152f35b3461086c57602036600319011261086c576040611e62611e5d61286e565b614091565b82519182526020820152f35b3461086c575f36600319011261086c57602060405160028152f35b3461086c57602036600319011261086c576020610393600435612d67565b3461086c575f36600319011261086c576003546040516001600160a01b039091168152602090f35b3461086c57602036600319011261086c57611ee861286e565b506020610393612cb6565b3461086c575f36600319011261086c576040517f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03168152602090f35b3461086c575f36600319011261086c57600c60ff7f0000000000000000000000000000000000000000000000000000000000000000160160ff81116115215760209060ff60405191168152f35b3461086c57608036600319011261086c57600260043510613b25575f80fd5b3461086c57606036600319011261086c5761169e611fbf61286e565b611fc7612884565b60443591611fd6833383613ff1565b613c6a565b3461086c576101c036600319011215613b25575f80fd5b3461086c575f36600319011261086c576020610393612c85565b3461086c57602036600319011261086c5761202561286e565b61202d613549565b5f61203733614091565b335f908152602d60205260409020909291508054805b61214757505080156121385782612065602094613d6a565b61207183601054612c3d565b60105561208083600e54612c3d565b600e556120b783827f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316613d9e565b60018060a01b03169060405190838252848201528133917ffbde797d201c681b91056529119e0b02407c7bb96a4a2c75c01fc9667232c8db60403392a46040518281527ff7a40077ff7a04c7e61f6f26fb13774259ddf1b6bce9ecf26a8276cdd3992683843392a360015f5160206154f05f395f51905f5255604051908152f35b6312d37ee560e31b5f5260045ffd5b5f19810190808211806115215761217e9461216b6121658587613b70565b5061482b565b9790926121788385612c3d565b90612bf1565b9682036121a35750506115215761219861219d928461488b565b613b64565b8061204d565b6121c392506001600160a01b03916121bb9190612c3d565b169284613b70565b50805460601c909201916001600160a01b0383116115215761219d9261219891906001600160601b0382549181199060601b169116179055565b3461086c575f36600319011261086c576020602154604051908152f35b3461086c57602036600319011261086c576020610393600435612c4a565b3461086c57604036600319011261086c5761225161286e565b6024359033156122cc576001600160a01b03169081156122b957335f526020805260405f20825f526020528060405f20556040519081527f8c5be1e5ebec7d5bd14f71427d1e84f3dd0314c0f7b2291e5b200ac8c7c3b92560203392a3602060405160018152f35b634a1406b160e11b5f525f60045260245ffd5b63e602df0560e01b5f525f60045260245ffd5b3461086c57602036600319011261086c5760206103936122fd613780565b828101519060043590613f93565b3461086c575f36600319011261086c576040515f6022548060011c906001811680156123bc575b6020831081146117e6578285529081156117c2575060011461235e576117608361175481850382612bd0565b91905060225f527f61035b26e3e9eee00e0d72fd1ee8ddca6894550dca6916ea2ac6baa90d11e510915f905b8082106123a257509091508101602001611754611744565b91926001816020925483858801015201910190929161238a565b91607f1691612332565b3461086c575f36600319011261086c576123de613549565b6123e66135c1565b50335f908152602d602052604081208054805b6124bb578280156124ac5760209060ff60035460a81c165f14612481576124215f8092612c3d565b9061242c8130613c24565b612437823330613c6a565b60405190828252838201527f715cc24e8471bcbc5a86d1fa6a11297b79c943f3600887072b199787db5a5dbc60403392a260015f5160206154f05f395f51905f5255604051908152f35b612421620f42406124a461249e612496613b9e565b612178613be6565b84612bfe565b048092612c3d565b6380e681ab60e01b5f5260045ffd5b5f1981019080821161152157826124d8612165846124e796613b70565b94919590966121788887612c3d565b6001600160601b036124f98385613b70565b5054165b602b54811161256c57612567906001600160a01b0361251c8a89612c3d565b5f838152602a60205260409020805490926001600160a01b0392612544929116908316613b85565b82546001600160a01b031916911617905561255e81612c2f565b19811690612bf1565b6124fd565b509561258394509490919414612589575b50613b64565b806123f9565b612593908461488b565b8461257d565b3461086c573660031901610160811261086c576101401315613b25575f80fd5b3461086c575f36600319011261086c576020806125d4613780565b0151604051908152f35b3461086c5736600319016060811261086c5760401361086c576044356001600160a01b0381169081900361086c57612614613536565b61261c613549565b60043563ffffffff811680820361086c576024359063ffffffff82169283830361086c5761c3508211908115612861575b8115612857575b8115612831575b50612822576126686135c1565b50602880546001600160a01b031916851790556027805467ffffffffffffffff1916905560255463ffffffff8116821190811561280f575b50612759575b60255463ffffffff81168210612747575b50506025549163ffffffff8360201c1611612722575b827f908733697323b7afe91e0ac0b3cb46b52edd956a10cf837d370307ca053580236040805161270e81602063ffffffff6025548181168452821c16910152565ba260015f5160206154f05f395f51905f5255005b67ffffffff000000009060201b169067ffffffff0000000019161760255581806126cd565b63ffffffff19161760255583806126b7565b82602060405161276881612b46565b83815201526026805467ffffffff0000000019831667ffffffffffffffff1990911617602084901b67ffffffff00000000161790554262093a8081019081106115215760606001600160401b037f539a396a7565cc0fd7cd0c17cf911f780ec10c89372e7208e954d090112698369216806001600160401b031960275416176027556040519063ffffffff602654818116845260201c1660208301526040820152a16126a6565b63ffffffff915060201c168311856126a0565b63b059272560e01b5f5260045ffd5b90508285159182612845575b50508561265b565b63ffffffff925017161515828661283d565b3086149150612654565b620493e08511915061264d565b600435906001600160a01b038216820361086c57565b602435906001600160a01b038216820361086c57565b602060409281835280519182918282860152018484015e5f828201840152601f01601f1916010190565b60243590811515820361086c57565b60043590811515820361086c57565b805182526020810151600e811015612ae2576104609161032091602085015260408101516040850152606081015160608501526080810151608085015260a081015160a085015260c081015160c085015260e081015160e085015261010081015161010085015261012081015161012085015261014081015161014085015261016081015161016085015263ffffffff6101006101808301516001600160401b038151166101808801526001600160401b036020820151166101a08801526001600160401b036040820151166101c08801526001600160401b036060820151166101e08801526001600160601b036080820151166102008801526001600160601b0360a0820151166102208801526001600160401b0360c0820151166102408801528260e08201511661026088015201511661028085015260406101a08201516001600160401b038151166102a08701526001600160401b036020820151166102c0870152015115156102e08501526101c081015115156103008501526101e0810151151582850152610200810151151561034085015261022081015115156103608501526102408101516103808501526102608101516103a08501526102808101516103c08501526102a08101516103e08501526102c08101516104008501526102e08101516104208501526103008101516104408501520151910152565b634e487b7160e01b5f52602160045260245ffd5b604090600319011261086c576004359060243590565b606090600319011261086c57600435906024356001600160a01b038116810361086c57906044356001600160a01b038116810361086c5790565b604081019081106001600160401b038211176114a657604052565b6101c081019081106001600160401b038211176114a657604052565b606081019081106001600160401b038211176114a657604052565b61010081019081106001600160401b038211176114a657604052565b61012081019081106001600160401b038211176114a657604052565b90601f801991011681019081106001600160401b038211176114a657604052565b9190820180921161152157565b8181029291811591840414171561152157565b8115612c1b570490565b634e487b7160e01b5f52601260045260245ffd5b5f1981019190821161152157565b9190820391821161152157565b612c52613780565b906080612c656040840192835190613cb2565b9151920151916001810180911161152157612c829260019261447e565b90565b612c82612c90613780565b612ca0612c9b613e1f565b613f67565b5f811215612cb057505f90613faf565b90613faf565b5f356001600160e01b03191663402d267d60e01b1480612d2e575b612cd9613780565b908015612d1f575b8015612d0c575b612d075760206001600160401b03600454169101518103908111150290565b505f90565b508051600e811015612ae2571515612ce8565b5060ff60035460a81c16612ce1565b503660041161086c57602036600319011261086c576004356001600160a01b0381169081900361086c57612d61906133a5565b15612cd1565b612c8290610eea612d76613780565b6040810192835191613f93565b60405190612d9082612b7d565b5f6040838281528260208201520152565b6040519061034082018281106001600160401b038211176114a6576040525f610320838281528260208201528260408201528260608201528260808201528260a08201528260c08201528260e082015282610100820152826101208201528261014082015282610160820152604051612e1981612bb4565b8381528360208201528360408201528360608201528360808201528360a08201528360c08201528360e082015283610100820152610180820152612e5b612d83565b6101a0820152826101c0820152826101e08201528261020082015282610220820152826102408201528261026082015282610280820152826102a0820152826102c0820152826102e0820152826103008201520152565b600e821015612ae25752565b612ec6612da1565b90612ecf613780565b4283528051600e811015612ae257612eea9060208501612eb2565b600e5490816040850152612f67600f54806060870152612f3360018060a01b037f000000000000000000000000000000000000000000000000000000000000000016948561424b565b60808701527f00000000000000000000000000000000000000000000000000000000000000006001600160a01b031661424b565b60a085015260105460c085015260215460e0850152305f908152601f60205260409020546101008501526001600160a01b03612fa1614e18565b5116602b54906001820180921161152157600191905b81831061336b575050906020915f52602a825260405f205460a01c6101208601520151610140840152612fe8612c85565b610160840152604051612ffa81612bb4565b6011546001600160401b03811682526001600160401b038160401c1660208301526001600160401b038160801c16604083015260c01c60608201526012546001600160601b03811660808301526001600160601b038160601c1660a083015260c01c60c082015263ffffffff60135481811660e084015260201c16610100820152610180840152613089613e1f565b806101a08501526001600160401b0360145460ff8160401c1615156101c087015260501c1615156101e085015260ff600354818160a01c16151561020087015260a81c168015156102208601525f146132f757505f5b6102408401526130ed613be6565b6102608401526130fb613b9e565b610280840152600554908160e01c6102a085015263ffffffff8260401c169164e8d4a5100092838102908082048514811517156115215780820485149015171561152157600a546201518061315661249e8360c01c42612c3d565b6001600160c01b0390921691048103908111150281038415612c1b57849181111502046102c086015263ffffffff8160601c1690838202918083048514811517156115215780830485149015171561152157600b54620151806131c56131bf8360c01c42612c3d565b85612bfe565b6001600160c01b039092169104810390811115028203918415612c1b5782859163ffffffff94111502046102e087015260801c1690828202918083048414811517156115215780830484149015171561152157600c546201518061322f6131bf8360c01c42612c3d565b6001600160c01b039092169104810390811115028203928015612c1b5791831115909202046103008401526040516370a0823160e01b81527f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316600482015290602090829060249082905afa9081156132ec575f916132ba575b50610320830152565b90506020813d6020116132e4575b816132d560209383612bd0565b8101031261086c57515f6132b1565b3d91506132c8565b6040513d5f823e3d90fd5b60206001600160401b039101511661333f6015545f81125f1461335b57613339620f42406133325f5b63ffffffff60055460a01c1690612bfe565b0493614a7e565b906134e6565b5f81121561335657505f5b810390811115026130df565b61334a565b613339620f424061333283613320565b90916133778382612bf1565b60011c908261338583614e97565b1161339e57506001810180911161152157915b90612fb7565b9250613398565b60ff60035460b81c16159081156133ba575090565b6001600160a01b03165f9081526009602052604090205460ff16919050565b6133f1906133e5613780565b90606082015191613fd4565b6133f9613be6565b80620f424003620f424081116115215761341781620f424085614655565b91620f424014612c1b57620f4240612c829309151590612bf1565b61343b906133a5565b1561345057612c8261344b612cb6565b6134fe565b5f90565b61345c613780565b6001600160a01b039091169030821480156134d3575b6134cd57613498601054305f52601f60205261217860405f205460208501519085613fd4565b600e549092838211156134c557612c82936134bf915f52601f60205260405f205492612c3d565b91614302565b505050505f90565b50505f90565b508051600e811015612ae2571515613472565b81810392915f13801582851316918412161761152157565b613506613780565b61350e613be6565b620f42400391620f4240831161152157612c829261352b9161453b565b606082015191613d4f565b5f546001600160a01b03163303611c2d57565b60025f5160206154f05f395f51905f5254146135725760025f5160206154f05f395f51905f5255565b633ee5aeb560e01b5f5260045ffd5b6040519060c082018281106001600160401b038211176114a6576040525f60a0838281528260208201528260408201528260608201528260808201520152565b6135c9613581565b506135d2613780565b9060275467ffffffffffffffff60401b4260401b169067ffffffffffffffff60401b19161760275560a0820180518061372c575b50508151600e811015612ae25761372a5760295460408301516c0c9f2c9cd04674edea400000008102908082046c0c9f2c9cd04674edea40000000149015171561152157608084015161365891612c11565b9081808211911802186029556027546001600160401b038116801515908161371f575b506136835750565b6001600160401b03191660275563ffffffff6026541663ffffffff19602554161760255560265467ffffffff00000000806025549263ffffffff191616169067ffffffff0000000019161760255560018060a01b03602854167f908733697323b7afe91e0ac0b3cb46b52edd956a10cf837d370307ca053580236040805161371c81602063ffffffff6025548181168452821c16910152565ba2565b90504210155f61367b565b565b60285461374291906001600160a01b03166147d4565b7f6a41f86b2a18fe00e10a9bd078e790ae82c2627a6f940166bddc2db475194a5f602060018060a01b03602854169251604051908152a25f80613606565b613788613581565b50613791613581565b9061379a613e1f565b600f54906137b26001600160401b03825116836144fc565b9160208201926137cc6001600160401b03855116836144fc565b9061380981613804670de0b6b3a76400006137fd6001600160401b038a51166001600160601b03601c541690612bfe565b04866144fc565b6134e6565b9261381385613f67565b94826014549160ff8360481c16159384613abb575b5061383c9161383691615091565b8a612eb2565b885190600e821015612ae2576138a9976001600160401b039215613a74575b5060501c161590811591613a6b575b50613a51575b50505f821215613a4b575f5b602086015261388f5f8212820283613f4c565b5f811215613a4657505f5b60408601525f81130290613f4c565b5f811215613a4057505f915b60608101928352602154801593908415613a2d575051600181018091116115215764e8d4a5100081029080820464e8d4a510001490151715611521575b6080820152809260ff60035460a81c16908115613a25575b50613a215750608082018051602554916139526139356001600160401b0360275460401c1642612c3d565b6301e133808082109118026301e133801863ffffffff8516612bfe565b61395c8184612bfe565b90651cae8c13e0000390651cae8c13e0008211611521576139879161398091612c11565b8251612bf1565b81528451600e811015612ae257156139ac575b6139a5925051612c3d565b60a0830152565b604085019283516139c16029548451906145c2565b9060018201821161152157620f42409263ffffffff6139ef935f19908403019160201c169181111502612bfe565b048151935160018101809111611521576139a59482613a14613a1a9461398094612c3d565b91614655565b815261399a565b9150565b90505f61390a565b613a3b915060245490612bf1565b6138f2565b916138b5565b61389a565b8161387c565b613a6392935061380490601554613f4c565b905f80613870565b9050155f61386a565b5f881215613a88575060088a525b5f61385b565b83613a97575060078a52613a82565b613ab083613ab6925116868960ff1d808b0118916151ba565b8b612eb2565b613a82565b909350613ae79150613ae1613adb6001600160401b038b511680936144fc565b916153fd565b9061541f565b613aef61543a565b614e20810290808204614e20149015171561152157620f4240900463017d7840810180911161152157101591839061383c613828565b604051365f82375f8036837f00000000000000000000000000000000000000000000000000000000000000005af43d5f833e15613b60573d90f35b3d90fd5b8015611521575f190190565b8054821015611492575f5260205f2001905f90565b6001600160a01b03918216908216039190821161152157565b60035460a81c60ff1615613bb0575f90565b612c8263ffffffff60135460201c166005549063ffffffff8260c01c169081808211911802189060e01c90818082109118021890565b602154613bf1575f90565b612c8263ffffffff601354166005549063ffffffff8260c01c169081808211911802189060e01c90818082109118021890565b906001600160a01b03821615613c57573015613c44575f61372a926146f3565b63ec442f0560e01b5f525f60045260245ffd5b634b637e8f60e11b5f525f60045260245ffd5b9291906001600160a01b03841615613c57576001600160a01b038116938415613c4457308514613c9f5761372a9394506146f3565b8463ec442f0560e01b5f5260045260245ffd5b9190613cbc613b9e565b839082821015613d4957620f42408202828104620f424014831517156115215781620f424003620f4240811161152157613cf99194939294614936565b925b838610613d085750505050565b90919294613d168682612bf1565b60011c9083613d26848785614966565b1015613d4257506001810180911161152157945b929190613cfb565b9550613d3a565b50925050565b60800151916001810180911161152157612c82925f9261447e565b6001600160a01b03163081148015613d96575b613d845750565b63ec442f0560e01b5f5260045260245ffd5b508015613d7d565b916040519163a9059cbb60e01b5f5260018060a01b031660045260245260205f60448180865af19060015f5114821615613dfe575b60405215613dde5750565b635274afe760e01b5f9081526001600160a01b0391909116600452602490fd5b906001811516613e1657823b15153d15161690613dd3565b503d5f823e3d90fd5b613e27612d83565b9063ffffffff600454613ed1613e83838360a01c167f00000000000000000000000000000000000000000000000000000000000000007f00000000000000000000000000000000000000000000000000000000000000006149b7565b93909260c01c167f00000000000000000000000000000000000000000000000000000000000000007f00000000000000000000000000000000000000000000000000000000000000006149b7565b916001600160401b038116613f3e57506001600160401b0380601e54165b1685526001600160401b038116613f3057506001600160401b0380601e5460401c165b16602085015281613f28575b5015156040830152565b90505f613f1e565b6001600160401b0390613f12565b6001600160401b0390613eef565b9190915f838201938412911290801582169115161761152157565b612c8290613f8d6001600160401b036020613f8482855116614a7e565b93015116614a9d565b90613f4c565b906001830180931161152157612c829260805f9301519161447e565b6001820180921161152157612c829160805f9201519068056bc75e2d6310000061447e565b906001830180931161152157612c8292608060019301519161447e565b6001600160a01b039081165f81815260208080526040808320948616835293905291909120549291905f198410614029575b50505050565b82841061406e5780156122cc576001600160a01b038216156122b9575f526020805260405f209060018060a01b03165f5260205260405f20910390555f808080614023565b508290637dc7a0d960e11b5f5260018060a01b031660045260245260445260645ffd5b6001600160a01b03165f908152602d602052604081208054919283929091602a90845b8381106140c15750505050565b6140cb8183613b70565b505461413d61410d6141066001600160601b038416936140fc6001600160601b036140f58761480d565b1689614ee6565b9060601c90612bf1565b9286614ee6565b986121786001600160a01b0361412288614e55565b51168480821191180284188b8082109118028b18809b612c3d565b97818111614150575b50506001016140b4565b96612178614171926107ac6141696001969b602c614ae9565b91602c614ae9565b95905f614146565b60ff60035460a81c166141fe5761418f336133a5565b156141eb5761419d816133a5565b156141cb57506141ab6142c2565b602154156141b65750565b60800151602455670de0b6b3a7640000602955565b63fa5cd00f60e01b5f9081526001600160a01b0391909116600452602490fd5b63fa5cd00f60e01b5f523360045260245ffd5b63796bcaa760e11b5f5260045ffd5b3d15614246573d906001600160401b0382116114a6576040519161423b601f8201601f191660200184612bd0565b82523d5f602084013e565b606090565b5f809160405160208101906370a0823160e01b825230602482015260248152614275604482612bd0565b51916001600160a01b03165afa61428a61420d565b90806142b6575b156134cd576020815191818082019384920101031261086c5751908103908111150290565b50602081511015614291565b6142ca613581565b506142d36135c1565b908151600e811015612ae2576142e557565b5051600e811015612ae257633811271160e21b5f5260045260245ffd5b909160408201928161432361431986518487613f93565b8651610ef4613b9e565b111561435657506001810180911161152157825161434091613cb2565b5f19810190811161152157612c82925191613d4f565b9250505090565b826143746143799261438294604082015191613f93565b612c3d565b916015546134e6565b806015555f81125f1461442f57505f905b670de0b6b3a7640000810290808204670de0b6b3a7640000149015171561152157630ee6b280820180921161152157614404916143cf91614936565b6143e563ffffffff60055460601c16600b614f35565b80614407575b8103908111150263ffffffff60055460801c1690614f7a565b50565b4260c01b6001600160c01b03191682820382811115026001600160c01b031617600b556143eb565b90614393565b815160209092015160a01b6001600160a01b0319166001600160a01b0392909216919091179055565b9161446a818385614655565b918115612c1b57612c829309151590612bf1565b929161448b818386614655565b926004811015612ae25760018091161491826144b1575b5050612c829250151590612bf1565b9080925015612c1b57612c82930915155f806144a2565b6144ec60115460c01c6001600160401b036014541690818082119118021842612c3d565b63ffffffff60045460801c161090565b907f00000000000000000000000000000000000000000000000000000000000000009060648202918083046064149015171561152157612c8292614655565b9091905f905f1984820990848102928380841093039280840393146145b45782620f424011156145a257507fde8f6cefed634549b62c77574f722e1ac57e23f24d8fd5cb790fb65668c261399394620f4240910990828211900360fa1b910360061c170290565b634e487b71905260116020526024601cfd5b505050620f42409192500490565b9091905f905f19848209908481029283808410930392808403931461463d57826c0c9f2c9cd04674edea4000000011156145a257507f7d33c22789773a07feda8b6f0930e26fa397c439f1d5cf4b2eb27d7306d2dc9993946c0c9f2c9cd04674edea40000000910990828211900360e21b9103601e1c170290565b5050506c0c9f2c9cd04674edea400000009192500490565b90915f1983830992808302928380861095039480860395146146e657848311156146ce5790829109815f0382168092046002816003021880820260020302808202600203028082026002030280820260020302808202600203028091026002030293600183805f03040190848311900302920304170290565b82634e487b715f52156003026011186020526024601cfd5b505090612c829250612c11565b6001600160a01b0316908161476d5760207fddf252ad1be2c89b69c2b068fc378daa952ba7f163c4a11628f55a4df523b3ef9161473285602154612bf1565b6021555b6001600160a01b031693846147575780602154036021555b604051908152a3565b845f52601f825260405f2081815401905561474e565b815f52601f60205260405f20548381106147b9577fddf252ad1be2c89b69c2b068fc378daa952ba7f163c4a11628f55a4df523b3ef9184602092855f52601f84520360405f2055614736565b91905063391434e360e21b5f5260045260245260445260645ffd5b6001600160a01b0381169291908315613c44573084146147fa5761372a9293505f6146f3565b8363ec442f0560e01b5f5260045260245ffd5b6001600160601b035f19911601906001600160601b03821161152157565b549061486261485a6001600160601b038416936140fc6001600160601b036148528761480d565b16602a614ee6565b92602a614ee6565b6001600160a01b03614874602a614e55565b511683808211911802831881808210911802811891565b9081545f198101908111611521576148a66148ae9184613b70565b509183613b70565b6148dc57818103614903575b5050805480156148ef575f1901906148d28282613b70565b6148dc575f905555565b634e487b7160e01b5f525f60045260245ffd5b634e487b7160e01b5f52603160045260245ffd5b815481546001600160601b039091166bffffffffffffffffffffffff199182168117835592541690911790555f806148ba565b9080156149545761494c6001915f198401612c11565b019015150290565b634e487b715f5260126020526024601cfd5b9091828210156149b15761497d61498d9183612bfe565b6149878385612c3d565b90612bfe565b620f4240830292808404620f4240149015171561152157612c82926107ac91614936565b50905090565b6149c49093929193615323565b9490505f8213801590614a65575b614a5a576305f5e1008202918083046305f5e1001490151715611521576149f891612c11565b9081158015614a49575b614a3f57428411938415614a20575b50506001600160401b03169190565b6001600160401b03929450614a359042612c3d565b111592905f614a11565b505090505f905f90565b50670de0b6b3a76400008211614a02565b50505090505f905f90565b506f7fffffffffffffffffffffffffffffff82136149d2565b612c8290612178614a94600e5460105490612c3d565b91600f546144fc565b614aa9612c829161539b565b613f8d6012546001600160601b03808260601c169116612bf1565b90604051614ad181612b46565b91546001600160a01b038116835260a01c6020830152565b908154915f925b808410614bcf5750614b0b614b058483613b70565b50614ac4565b92604051614b1881612b46565b5f81525f60208201529181614bae575b50506020810192614b4e6001600160601b038551169360018060a01b0384511690612c3d565b936001600160601b03806020840151169151169003916001600160601b03831161152157614ba7614b8f612c82966001600160601b03612178961690612bfe565b925191516001600160a01b0392908316908316613b85565b1690612c11565b5f198201925090821161152157614bc891614b0591613b70565b5f80614b28565b92614bda8482612bf1565b60011c9083614be98385613b70565b50546001600160a01b03161015614c0c5750600181018091116115215792614af0565b9350614af0565b9392908115614e09576040516323b872dd60e01b5f9081526001600160a01b0396871660048190523060245260448690527f0000000000000000000000000000000000000000000000000000000000000000909716969190602090606481808b5af19060015f5114821615614df1575b6040525f60605215614dde57614d5c949550614c9f83836147d4565b7fdcbc1c05240f31ff3ad067ef1ee35ce4997762752e3a095284754544f4c709d7604080519386855285602086015260018060a01b031693a360215414614ce461543a565b8115614dd557614cfd835b6001600160c01b0392612bf1565b16604051614d0a81612b46565b818152426001600160401b0381166020909201919091526001600160c01b0390911660c09190911b6001600160c01b03191617601d55614dc5575b614d5181600e54612bf1565b600e55601554613f4c565b6015556020614d69613e1f565b01516001600160401b038116806020604051614d8481612b46565b82815201526001600160401b0319601754161760175567ffffffffffffffff60401b806017549260401b16169067ffffffffffffffff60401b191617601755565b600160ff195f5c16175f5d614d45565b614cfd5f614cef565b85635274afe760e01b5f5260045260245ffd5b906001811516613e1657873b15153d15161690614c83565b631f2a200560e01b5f5260045ffd5b604051614e2481612b46565b5f81525f602082015290602c5480614e395750565b9091505f19810190811161152157614b05612c8291602c613b70565b906002604051614e6481612b46565b5f81525f6020820152920180549081614e7b575050565b9192505f1981019190821161152157612c8291614b0591613b70565b90815f925b614ea35750565b5f818152602a60205260409020549092614ec6916001600160a01b031690612bf1565b915f1981019080821161152157614ee09119811690612c3d565b80614e9c565b5f929190815b614ef4575050565b9092614f1490845f528260205260018060a01b0360405f20541690612bf1565b925f1981019080821161152157614f2e9119811690612c3d565b9081614eec565b64e8d4a510009182810292818404149015171561152157614f63620151809154926149878460c01c42612c3d565b6001600160c01b0390921691048103908111150290565b90614f8690600c614f35565b80614f96575b8103908111150290565b4260c01b6001600160c01b03191682820382811115026001600160c01b031617600c55614f8c565b91937ffbde797d201c681b91056529119e0b02407c7bb96a4a2c75c01fc9667232c8db91604091614fee82613d6a565b6150008682614ffb613780565b61435d565b61500c86600e54612c3d565b600e556001600160a01b038781169790861695615035918391828b8a03615080575b5050613c24565b61506986837f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316613d9e565b825195865260208601526001600160a01b031693a4565b61508a9183613ff1565b5f8261502e565b9060035460ff8160a01c166151b2576014546001600160401b038160501c166151a95760401c60ff166151a1576150f16011546001600160601b0360125491818316906001600160401b03808260401c16911617179160601c1617151590565b80615193575b61518b5760a81c60ff161590811561517d575b508015615166575b61511b57505f90565b60400151156151615761515360045460e01c7f000000000000000000000000000000000000000000000000000000000000000061548f565b1561515c575f90565b600690565b600590565b506001600160401b0360115460401c161515615112565b620f4240915010155f61510a565b505050600490565b5061519c6144c8565b6150f7565b505050600390565b50505050600290565b505050600190565b906003549060ff8260a81c166152ef575060b01c60ff166152e8576151de816153fd565b9063017d7840821161523e575b50506015545f8112156152315750620f42406152145f5b63ffffffff60065460401c1690612bfe565b0490620f42408201809211611521571161522c575f90565b600c90565b615214620f424091615202565b6001600160401b0360115460801c1690615258828261541f565b620f4240810290808204620f42401490151715611521576152836006549363ffffffff851690612bfe565b106152df576152919061539b565b5f8112156152d957505f915b620f4240830292808404620f424014901517156115215763ffffffff6152c79260201c1690612bfe565b116152d3575f806151eb565b50600a90565b9161529d565b50505050600990565b5050600b90565b620f424011925082905061530d575b5015615308575f90565b600d90565b620f4240915061531c90614a9d565b125f6152fe565b905f915f915f8080936040516020810190633fabe5a360e21b82526004815261534d602482612bd0565b51915afa61535961420d565b908061538f575b6153675750565b8093508091945060809250518101031261086c57604081015160608201516080909201519092565b5060a081511015615360565b6153b5601154916001600160401b038360801c16906134e6565b604082901c6001600160401b031680820292915f8212600160ff1b821416611521578184051490151715611521576001600160401b036402540be400612c82930591166134e6565b61541b6402540be400916001600160401b0360115460401c16612bfe565b0490565b818111156154315790612c8291612c3d565b612c8291612c3d565b6015545f8112156154865750612c825f5b6201518061547f601d546154628160c01c42612c3d565b83038381111502906001600160c01b031684038481111502612bfe565b0490612c3d565b612c829061544b565b6001600160a01b038116156154e8576154a790615323565b5091901591826154de575b826154d3575b826154c257505090565b6154ce91925042612c3d565b101590565b4281111592506154b8565b80151592506154b2565b505060019056fe9b779b17422d0df92223018b32b4d1fa46e071723d6817e2486d003becc55f00a164736f6c6343000825000a6101e080604052346105a75761010081614c92803803809161002182856105ab565b8339810103126105a75760405161010081016001600160401b0381118282101761059357604052610051826105ce565b815261005f602083016105ce565b9160208201928352610073604082016105ce565b9260408301938452610087606083016105ce565b926060810193845261009b608084016105ce565b92608082019384526100af60a082016105ce565b9260a083019384526100d660e06100c860c085016105ce565b9360c08601948552016105ce565b9360e08401948552331561058057600180546001600160a01b03199081169091555f805433928116831782556040519792916001600160a01b03909116907f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e09080a360017f9b779b17422d0df92223018b32b4d1fa46e071723d6817e2486d003becc55f005584516001600160a01b0390811660808190528451821660a0528a51821660c0528951821660e0528851821661010052835182166101205285518216610140528251821661016052955116803b1597909490881561056c575b8815610558575b8815610544575b881561051b575b5087156104f2575b87156104d5575b505085156104c2575b5084156104ae575b5050821561045a575b505080156103f8575b6103e95760a05160405163313ce56760e01b81529290602090849060049082906001600160a01b03165afa9081156103c7576102436020926004955f916103d2575b506105fb565b610180525160405163313ce56760e01b815293849182906001600160a01b03165afa9081156103c7576102816020926004945f916103d257506105fb565b6101a0525160405163313ce56760e01b815292839182906001600160a01b03165afa80156103c7576102b9915f9161039857506105fb565b6101c0526040516146719081610621823960805181818161050a015281816108fd01528181610f6f015281816114020152818161159b01528181611de10152612643015260a0518181816105ea015281816108dc01528181610f9301528181611eec015261267a015260c051816132e9015260e051816133370152610100518161103201526101205181818161138a01526115700152610140518181816105b80152818161130d0152611eb9015261016051816113cd015261018051818181613cb50152613ea901526101a051816132c801526101c051816133160152f35b6103ba915060203d6020116103c0575b6103b281836105ab565b8101906105e2565b5f61023d565b503d6103a8565b6040513d5f823e3d90fd5b6103ba9150843d86116103c0576103b281836105ab565b638dc5992160e01b5f5260045ffd5b5060a05160405163313ce56760e01b815290602090829060049082906001600160a01b03165afa9081156103c75760129160ff915f9161043b575b5016116101fb565b610454915060203d6020116103c0576103b281836105ab565b5f610433565b8192509060048160209363313ce56760e01b82525afa9081156103c75760069160ff915f9161048f575b501614155f806101f2565b6104a8915060203d6020116103c0576103b281836105ab565b5f610484565b516001600160a01b03161492505f806101e9565b516001600160a01b03161594505f6101e1565b5190516001600160a01b0390811615911615141595505f806101d8565b80519097506001600160a01b03168015159081610511575b50966101d1565b90503b155f61050a565b519097506001600160a01b0316801515908161053a575b50965f6101c9565b90503b155f610532565b89516001600160a01b03163b1598506101c2565b8a516001600160a01b03163b1598506101bb565b84516001600160a01b03163b1598506101b4565b631e4fbdf760e01b5f525f60045260245ffd5b634e487b7160e01b5f52604160045260245ffd5b5f80fd5b601f909101601f19168101906001600160401b0382119082101761059357604052565b51906001600160a01b03821682036105a757565b908160209103126105a7575160ff811681036105a75790565b60ff16604d811161060c57600a0a90565b634e487b7160e01b5f52601160045260245ffdfe60806040526004361015610011575f80fd5b5f5f3560e01c806302f9597b146126035780631f44285c1461209e5780632366d455146116e65780632d05f710146111ae5780633f4ba83a14611159578063715018a61461113957806379ba5097146110b95780637db35c66146107e15780638456cb59146107835780638a0dac4a146107595780638b9c20ba146106f05780638da5cb5b146106c9578063b6fc3d4514610656578063c3c64674146104cb578063c5e4683a14610461578063d7803fda1461038c578063d7b570b3146102ef578063e30c3978146102c6578063eea8564d146101655763f2fde38b146100f6575f80fd5b346101625760203660031901126101625761010f61307f565b61011761370b565b600180546001600160a01b0319166001600160a01b0392831690811790915582549091167f38d16b8cac22d99fc7c124b9cd0de2d3fa1faef420bfe791d8c362d765e227008380a380f35b80fd5b50346101625760403660031901126101625761017f61370b565b6101876131d2565b6001600160401b0360145460501c16156102b7576001600160401b0360206101ad613290565b0151604051630f9f836760e11b81529116602082600481305afa9182156102ac578392610274575b5060043582108015610269575b610255577fe213a2cc9a470bd32e1b01246083e841c4afd8c2fa78d61f7b1351a186d420489161022e8261022961021a60209561365c565b610223836135d9565b9061314d565b613681565b83600c5583600d5583601b55604051908152a160015f5160206146455f395f51905f525580f35b635faa954160e01b83526004829052602483fd5b5060243582116101e2565b9091506020813d6020116102a4575b8161029060209383613105565b810103126102a05751905f6101d5565b5f80fd5b3d9150610283565b6040513d85823e3d90fd5b63c0cc636960e01b8152600490fd5b50346101625780600319360112610162576001546040516001600160a01b039091168152602090f35b5034610162576040366003190112610162576103096130a4565b80159081610378575b61036b575b610322602435613259565b1560035460ff60b01b8260b01b169060ff60b01b1916176003556040519081527f1ecbf3870684d271e1a6feb263570fe56939f37ecf3058eda7cc317806462d1960203392a280f35b61037361320a565b610317565b5081546001600160a01b0316331415610312565b5034610162576040366003190112610162576004356001600160401b03811161045d576103bd90369060040161304f565b6103c5613095565b916103ce61370b565b839215159160ff8316935b8181106103e4578580f35b6001906001600160a01b036104026103fd83868861317c565b613168565b1687526009602052604087208660ff19825416179055818060a01b0361042c6103fd83868861317c565b167f865be8529aeda3dbe4400594a1df8fda7e71d4d00db3fd373f408700532829586020604051888152a2016103d9565b5080fd5b5034610162576020366003190112610162577f9502ac36370234aa50aca93534d66a3d5d1c8f835487e172b6657a342c3e5c17602061049e6130a4565b6104a661370b565b151560035460ff60b81b8260b81b169060ff60b81b191617600355604051908152a180f35b5034610162576040366003190112610162576104e561307f565b6104ed613095565b906104f661370b565b8115610619576001600160a01b03818116907f000000000000000000000000000000000000000000000000000000000000000016811480156105e7575b80156105b5575b80156105ac575b80156105a3575b610591577f8443a265af33599abe6c9ed0c3cabd8e2a6c5b8ea35c1d1ed40c513242f95d459161057960209261445d565b505b60405193151584526001600160a01b031692a280f35b63f77b6f8f60e01b8452600452602483fd5b50813b15610548565b50308114610541565b507f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316811461053a565b507f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03168114610533565b7f8443a265af33599abe6c9ed0c3cabd8e2a6c5b8ea35c1d1ed40c513242f95d45906020906106506001600160a01b038216614388565b5061057b565b50346101625760603660031901126101625761067061370b565b60405161067c816130b3565b60043563ffffffff811681036106c557815260243563ffffffff811681036106c55760208201526044359063ffffffff821682036106c5576106c2916040820152613776565b80f35b8280fd5b5034610162578060031936011261016257546040516001600160a01b039091168152602090f35b5034610162578060031936011261016257610709613b35565b600280546001600160a01b0319169055807fdc3dba1d64dd67c0dc8b12621edd0c6ca4303a9073c3a8fcac38115e73d67b6b8180a2600160401b68ff000000000000000019601454161760145580f35b5034610162576020366003190112610162576106c261077661307f565b61077e61370b565b613731565b503461016257806003193601126101625761079c613b35565b6003805460ff60a01b1916600160a01b1790556040516001815233907f8458655aae38234254cec6eb5a3b01cea3c62fc526cbde2ca6f576776436ddbc90602090a280f35b50346101625760c0366003190112610162576107fb61307f565b610803613095565b91604435906064359160a435916001600160401b0383116101625736602384011215610162578260040135916001600160401b03831161045d57366024848601011161045d576108516131d2565b61085961320a565b610864608435613259565b6001600160a01b03861680835260086020526040832054909490156110a55787610ffc575b610891613290565b93604085019283511580610fec575b610fd8578915610fd0576108b9600e54601054906131a0565b808211610fb857506014805460ff60401b1916600160401b1790558915610f65577f00000000000000000000000000000000000000000000000000000000000000007f00000000000000000000000000000000000000000000000000000000000000005b6040516370a0823160e01b81523060048201526001600160a01b039283169b9095919092169190602086602481865afa948515610f5a578895610f25575b6024965060208d604051988980926370a0823160e01b82523060048301525afa968715610f1a57908992918398610ee1575b50829160249161099e888789613ef6565b806040519384930183378101838152039082855af16109bb613899565b9015610eb857506109cd8782846144ad565b15610e6d575b506020602491604051928380926370a0823160e01b82523060048301525afa908115610e62578691610e2f575b508260209160249403908111150299604051938480926370a0823160e01b82523060048301525afa918215610e24578592610df0575b5088118015610de7575b610dd85790610a4e916131a0565b94808610610dc1575085158015610db9575b610daa5751610b51575b506060604095610afd83610af2610aea89610ae56001600160401b0360207ff067e8ca829f67e4f9be38e977ceedd503b4602e190ac8c71415bc72d2b8663a9a018c610ab88383511661365c565b948a15610b2d57610ace610ad791600e546131a0565b91600f546131ad565b600f55600e555b511661365c565b6131ba565b60155461314d565b601555868884613917565b865190151581528560208201528487820152a260015f5160206146455f395f51905f525582519182526020820152f35b90610b3d610b4691600e546131ad565b91600f546131a0565b600f55600e55610ade565b81516001600160401b03168615610d9a5785905b8715610d9357610b759086613cb2565b81038181111502908715610d7a57620f4240610b9c63ffffffff80600554165b16836133d2565b04808311610d63575087610d25575b5060155482811215610d1c5750610bc3825b82613f6d565b8715610c8c5763ffffffff60055460401c168115918215610c48575b82610c06575b50505b15610bf35750610a6a565b634dfd155d60e11b825260045260249150fd5b6001600160c01b0391610c249190610c1f90600a6145f9565b6131ad565b6001600160c01b039116164260c01b6001600160c01b03191617600a555f80610be5565b9150610c5982610c1f83600a6145f9565b64e8d4a5100090818302918383041483151715610c7857111591610bdf565b634e487b7160e01b5f52601160045260245ffd5b63ffffffff60055460601c168115918215610cec575b82610caf575b5050610be8565b6001600160c01b0391610cc89190610c1f90600b6145f9565b6001600160c01b039116164260c01b6001600160c01b03191617600b555f80610ca8565b9150610cfd82610c1f83600b6145f9565b64e8d4a5100090818302918383041483151715610c7857111591610ca2565b610bc390610bbd565b6107d08102908082046107d01490151715610d4f57620f424090049081808211911802185f610bab565b634e487b7160e01b83526011600452602483fd5b63a7d3731760e01b84526004839052602452604483fd5b620f4240610b9c63ffffffff8060055460201c16610b95565b5084610b75565b610da48187613cb2565b90610b65565b631f2a200560e01b8252600482fd5b508415610a60565b63bd49034f60e01b83526004869052602452604482fd5b631a58ba8160e21b8452600484fd5b50818110610a40565b9091506020813d602011610e1c575b81610e0c60209383613105565b810103126102a05751905f610a36565b3d9150610dff565b6040513d87823e3d90fd5b90506020813d602011610e5a575b81610e4a60209383613105565b810103126102a057516024610a00565b3d9150610e3d565b6040513d88823e3d90fd5b610e7781836144fa565b15610ea45786610e87918361455e565b15610e92575f6109d3565b635274afe760e01b8652600452602485fd5b635274afe760e01b87526004829052602487fd5b604051630e63427960e31b815260206004820152908190610edd906024830190613875565b0390fd5b925096506020823d602011610f12575b81610efe60209383613105565b810103126102a0579051958891908261098d565b3d9150610ef1565b6040513d8b823e3d90fd5b94506020863d602011610f52575b81610f4060209383613105565b810103126102a057602495519461095b565b3d9150610f33565b6040513d8a823e3d90fd5b6001600160a01b037f00000000000000000000000000000000000000000000000000000000000000008116907f00000000000000000000000000000000000000000000000000000000000000001661091d565b638b29af5960e01b8652600491909152602452604484fd5b600f546108b9565b633811271160e21b85526005600452602485fd5b5060ff60035460a81c16156108a0565b60035460ff8160a81c166110965760a01c60ff16611082576001600160401b0360145460501c1661106e5761105660045460e01c7f0000000000000000000000000000000000000000000000000000000000000000614599565b61088957633811271160e21b83526006600452602483fd5b633811271160e21b83526002600452602483fd5b633811271160e21b83526001600452602483fd5b63796bcaa760e11b8452600484fd5b63c665406f60e01b83526004859052602483fd5b5034610162578060031936011261016257600154336001600160a01b03821603611126576001600160a01b0319908116600155815433918116821783556001600160a01b03167f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e08380a380f35b63118cdaa760e01b825233600452602482fd5b5034610162578060031936011261016257633c776be160e01b8152600490fd5b503461016257806003193601126101625761117261370b565b60ff60a01b19600354166003556040518181527f8458655aae38234254cec6eb5a3b01cea3c62fc526cbde2ca6f576776436ddbc60203392a280f35b50346102a05760803660031901126102a05760043560028110156102a0576024356044356111da6131d2565b6111e261320a565b6111ed606435613259565b60ff60035460a81c166116d757600e5460105461120a81836131a0565b84116116b657506001600160401b036020611223613290565b0151166112606015545f81125f146116a65761125a620f42406112535f5b63ffffffff60055460a01c16906133d2565b049361365c565b906131ba565b5f8112156116a157505f5b8103908111150280841161168b5750826112b4916011546001600160601b0360125491818316906001600160401b03808260401c16911617179160601c16171561166b576131a0565b600e556001600160601b038211611653576012546001600160601b0383166001600160601b038216016001600160601b038111610c78576001600160601b0316906001600160601b0319161760125582155f1461154c577f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03811691821561153d576001600160401b0360045460401c1680821161152757508084111561150657604080516b18d8dd1c0b599bdc9dd85c9960a21b60208201525f6038808301829052600360e31b603c8401527f000000000000000000000000000000000000000000000000000000000000000060601b6bffffffffffffffffffffffff1916938301939093526054820152908152927f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316611400605886613105565b7f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03169361143790879086613ef6565b813b156102a0575f80946114956040519788968795869463779b432d60e01b86528c6004870152601360248701528160448701526064860152608485015260a48401526103e860c484015261010060e4840152610104830190613875565b03925af180156114fb576114e5575b5060207f4f071a2e5d0dfae4d1556cb79796bcfabcf1e33649888017ef7d9ba2f2fce804915b604051908152a260015f5160206146455f395f51905f525580f35b6114f29193505f90613105565b5f9160206114a4565b6040513d5f823e3d90fd5b8360018201809211610c7857631462079360e21b5f5260045260245260445ffd5b90633742242360e21b5f5260045260245260445ffd5b638662ae3960e01b5f5260045ffd5b50624c4b40811061163a5760405163a9059cbb60e01b5f9081526001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000811660045260248490527f000000000000000000000000000000000000000000000000000000000000000016919060209060448180865af19060015f5114821615611619575b60405215611607575060207f4f071a2e5d0dfae4d1556cb79796bcfabcf1e33649888017ef7d9ba2f2fce804916114ca565b635274afe760e01b5f5260045260245ffd5b90600181151661163157823b15153d151616906115d5565b503d5f823e3d90fd5b631462079360e21b5f52600452624c4b4060245260445ffd5b506306dfcc6560e41b5f52606060045260245260445ffd5b6001600160401b0342166001600160401b031960145416176014556131a0565b836317b2786360e21b5f5260045260245260445ffd5b61126b565b61125a620f424061125383611241565b906116c192506131a0565b90638b29af5960e01b5f5260045260245260445ffd5b63796bcaa760e11b5f5260045ffd5b346102a057366003190161024081126102a0576060136102a0576101c03660631901126102a057610224356001600160401b0381116102a05761172d90369060040161304f565b90611736613290565b303b1580159061208c575b8015612077575b612068578051601e805460208401805160408087015160ff60801b90151560801b1670ffffffffffffffffffffffffffffffffff199094166001600160401b0396871617600160401b600160801b039290911b91909116179190911790915561190f926117b490613403565b511671ffffffffffffffffff00000000000000000019601454166014555f6015556118e86117e0613e99565b6118cc6001600160401b03604051946117f8866130ce565b808652602086019081526118c5828061181c818060115460401c1698169788613edb565b16975f60e060405161182d816130e9565b8381528360208201528960408201528b60608201528260808201528260a08201528260c08201520152611879828251166001600160401b03166001600160401b03196016541617601655565b6118a782855116600160401b600160801b036016549160401b1690600160401b600160801b03191617601655565b51166001600160401b03166001600160401b03196017541617601755565b5116613126565b6001600160401b03166001600160401b03196018541617601855565b600160401b600160801b036018549160401b1690600160401b600160801b03191617601855565b601880546001600160801b031690555f601955601a80546001600160801b03191690556024356001600160a01b038116908181036102a05750600280546001600160a01b031916821790557fdc3dba1d64dd67c0dc8b12621edd0c6ca4303a9073c3a8fcac38115e73d67b6b5f80a26044356001600160a01b03811681036102a05761199a90613731565b63ffffffff60a4351660a435036102a05763ffffffff60a4351615801561204e575b8015612034575b8015612015575b8015611ff6575b8015611fd7575b8015611fb8575b8015611f99575b8015611f7a575b8015611f4a575b8015611f2c575b611f1d576001600160401b0360643516606435036102a057611a356064356001600160401b03166001600160401b03196004541617600455565b6001600160401b0360843516608435036102a0576004805463ffffffff60801b60a43560801b166bffffffffffffffffffffffff60401b19909116600160401b600160801b0360843560401b161717905560c43563ffffffff811690036102a0576004805463ffffffff60a01b191660c43560a01b63ffffffff60a01b1617905563ffffffff60e4351660e435036102a0576004805463ffffffff60c01b191660e43560c01b63ffffffff60c01b1617905563ffffffff610104351661010435036102a057600480546001600160e01b03166101043560e01b6001600160e01b03191617905563ffffffff610124351661012435036102a057611b4b6101243563ffffffff1663ffffffff196005541617600555565b63ffffffff610144351661014435036102a0576005805467ffffffff0000000019166101443560201b67ffffffff000000001617905563ffffffff610164351661016435036102a0576005805463ffffffff60401b19166101643560401b63ffffffff60401b1617905563ffffffff610184351661018435036102a0576005805463ffffffff60601b19166101843560601b63ffffffff60601b161790556101a43563ffffffff811690036102a0576005805463ffffffff60801b19166101a43560801b63ffffffff60801b1617905563ffffffff6101c435166101c435036102a0576005805463ffffffff60a01b19166101c43560a01b63ffffffff60a01b1617905563ffffffff6101e435166101e435036102a0576005805463ffffffff60c01b19166101e43560c01b63ffffffff60c01b1617905563ffffffff610204351661020435036102a057600580546001600160e01b03166102043560e01b6001600160e01b031916179055907f2eebadaf33dfbcd0927783c26806835fb516a460e1f910c652280159079d1ae96101c06040516001600160401b036064351681526001600160401b0360843516602082015263ffffffff60a43516604082015263ffffffff60c43516606082015263ffffffff60e43516608082015263ffffffff610104351660a082015263ffffffff610124351660c082015263ffffffff610144351660e082015263ffffffff610164351661010082015263ffffffff610184351661012082015263ffffffff6101a4351661014082015263ffffffff6101c4351661016082015263ffffffff6101e4351661018082015263ffffffff61020435166101a0820152a1611ddf604051611dc5816130b3565b619c40815261ea6060208201526109c46040820152613776565b7f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316915f5b828110611e1557005b611e236103fd82858561317c565b6001600160a01b03811690858214908115611eea575b8115611eb7575b8115611ead575b8115611ea3575b50611e91579081611e6060019361445d565b507f8443a265af33599abe6c9ed0c3cabd8e2a6c5b8ea35c1d1ed40c513242f95d456020604051858152a201611e0c565b63f77b6f8f60e01b5f5260045260245ffd5b90503b1586611e4e565b3083149150611e47565b7f00000000000000000000000000000000000000000000000000000000000000006001600160a01b031683149150611e40565b7f00000000000000000000000000000000000000000000000000000000000000006001600160a01b031683149150611e39565b6301088d4f60e51b5f5260045ffd5b506102043563ffffffff81168082036102a05761c3509150116119fb565b506101e43563ffffffff8116908181036102a05750610204359063ffffffff8216918281036102a05750116119f4565b506101c43563ffffffff81168082036102a057620f42409150116119ed565b506101a43563ffffffff81168082036102a05762030d409150116119e6565b506101843563ffffffff81168082036102a05762030d409150116119df565b506101643563ffffffff81168082036102a05762030d409150116119d8565b506101443563ffffffff81168082036102a05762030d409150116119d1565b506101243563ffffffff81168082036102a05762030d409150116119ca565b5060e43563ffffffff8116908181036102a05750156119c3565b5060c43563ffffffff8116908181036102a05750156119bc565b638dc5992160e01b5f5260045ffd5b506001600160401b0360208201511615611748565b506001600160401b0381511615611741565b346102a0576101c03660031901126102a0576120b861370b565b63ffffffff60443516604435036102a05763ffffffff604435161580156125e9575b80156125cf575b80156125b1575b8015612593575b8015612574575b8015612555575b8015612536575b8015612517575b80156124e7575b80156124c9575b611f1d576001600160401b0360043516600435036102a0576121536004356001600160401b03166001600160401b03196004541617600455565b6001600160401b0360243516602435036102a0576004805463ffffffff60801b60443560801b166bffffffffffffffffffffffff60401b19909116600160401b600160801b0360243560401b161717905560643563ffffffff811690036102a0576004805463ffffffff60a01b191660643560a01b63ffffffff60a01b1617905563ffffffff60843516608435036102a0576004805463ffffffff60c01b191660843560c01b63ffffffff60c01b1617905563ffffffff60a4351660a435036102a057600480546001600160e01b031660a43560e01b6001600160e01b03191617905563ffffffff60c4351660c435036102a05761226360c43563ffffffff1663ffffffff196005541617600555565b63ffffffff60e4351660e435036102a0576005805467ffffffff00000000191660e43560201b67ffffffff000000001617905563ffffffff610104351661010435036102a0576005805463ffffffff60401b19166101043560401b63ffffffff60401b1617905563ffffffff610124351661012435036102a0576005805463ffffffff60601b19166101243560601b63ffffffff60601b161790556101443563ffffffff811690036102a0576005805463ffffffff60801b19166101443560801b63ffffffff60801b1617905563ffffffff610164351661016435036102a0576005805463ffffffff60a01b19166101643560a01b63ffffffff60a01b1617905563ffffffff610184351661018435036102a0576005805463ffffffff60c01b19166101843560c01b63ffffffff60c01b1617905563ffffffff6101a435166101a435036102a057600580546001600160e01b03166101a43560e01b6001600160e01b0319161790557f2eebadaf33dfbcd0927783c26806835fb516a460e1f910c652280159079d1ae96101c06040516001600160401b036004351681526001600160401b0360243516602082015263ffffffff60443516604082015263ffffffff60643516606082015263ffffffff60843516608082015263ffffffff60a4351660a082015263ffffffff60c4351660c082015263ffffffff60e4351660e082015263ffffffff610104351661010082015263ffffffff610124351661012082015263ffffffff610144351661014082015263ffffffff610164351661016082015263ffffffff610184351661018082015263ffffffff6101a435166101a0820152a1005b506101a43563ffffffff81168082036102a05761c350915011612119565b506101843563ffffffff8116908181036102a057506101a4359063ffffffff8216918281036102a0575011612112565b506101643563ffffffff81168082036102a057620f424091501161210b565b506101443563ffffffff81168082036102a05762030d40915011612104565b506101243563ffffffff81168082036102a05762030d409150116120fd565b506101043563ffffffff81168082036102a05762030d409150116120f6565b5060e43563ffffffff81168082036102a05762030d409150116120ef565b5060c43563ffffffff81168082036102a05762030d409150116120e8565b5060843563ffffffff8116908181036102a05750156120e1565b5060643563ffffffff8116908181036102a05750156120da565b346102a057366003190161016081126102a057610140136102a0576126266131d2565b61262e61320a565b61263a61014435613259565b600e54612670817f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316613b77565b600f54906126a7827f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316613b77565b908060c435118015613044575b61302f576126d4836126c860c435876131ad565b600e5560e435906131ad565b600f55604435151580613025575b613016576126f1602435613275565b6126fc604435613275565b612707606435613275565b612712608435613275565b9261271e60a435613275565b9061272a600435613275565b9263ffffffff620f42406101043510620f4240610104351802620f4240181694620f42406101243510620f4240610124351802620f424018966040519361012085018581106001600160401b038211176130025760409081526001600160401b0391821680875284831660208089019190915286841688840152428085166060808b01919091529585166080808b018290528b871660a08c0152958c1660c0808c019190915260e08b018e905263ffffffff8f16610100909b019a909a529690931b600160401b600160801b03169091179590921b67ffffffffffffffff60801b169490941793851b6001600160c01b03199081169490941760115594901b67ffffffffffffffff60601b16179390911b16919091176012556013805467ffffffff000000001990931667ffffffffffffffff19939093169290921792901b67ffffffff00000000169190911790556014805460ff60401b1916905561288e613290565b6128b86001600160401b038251166001600160401b03166001600160401b0319601e541617601e55565b6128f06001600160401b03602083015116600160401b600160801b03601e549160401b1690600160401b600160801b03191617601e55565b60408101511515601e5460ff60801b8260801b169060ff60801b191617601e55612ff4575b61292b6001600160401b036020830151166135d9565b9061294b826129466001600160401b0360208501511661365c565b61314d565b916040516318160ddd60e01b8152602081600481305afa9081156114fb575f91612fc2575b50159081612f9e575b5015612a9b5761299a6129bc926001600160401b0360208401511690613681565b6102236001600160401b0360206129b38285511661365c565b930151166135d9565b5f811215612a7157507f28d1547fc53343eb1d904e956ac27cb03163adf2ba265342a90f8349da3dd3d06101805f5b6001600160401b0360145460501c161515604051916004358352602435602084015260443560408401526064356060840152608435608084015260a43560a084015260c43560c084015260e43560e08401526101043561010084015261012435610120840152610140830152610160820152a160015f5160206146455f395f51905f5255005b6101807f28d1547fc53343eb1d904e956ac27cb03163adf2ba265342a90f8349da3dd3d0916129eb565b6001600160401b03602082015116612ab2816142b4565b612abb81614327565b60155492612ad2601a54600f0b5f8112028561314d565b5f811215612f9957505f5b848213612f7b575b63ffffffff60055460801c169464e8d4a5100095868102818104881482151715610c7857612b1482600c6145f9565b810391630ee6b280850192838611610c7857612b3e848285670de0b6b3a7640000941115026133d2565b04928399858813612f2f575b50505050508083135f14612f295760195460801c5b81841315612eff57612b8f90601a54600f0b5b600f0b5f811215612ef057506001600160801b035f915b166131ad565b612b9982856131ba565b8060ff1d80910118908103908111150295612bb48382613d46565b871115612ee957612bc6828513613d6f565b965b87810391612c576001600160401b03612bdf613e99565b818060115460401c169116612bf48282613edb565b8360185491612c068284169586613edb565b9081808211911802189160401c1690818082119118021891818082119118021890818082109118021816600160401b600160801b036018549160401b1690600160401b600160801b03191617601855565b612c9c6402540be400612c956001600160401b0360185460401c166001600160401b03612c8e601654828082169160401c166138f7565b16906133d2565b04826131ad565b8284111584021180158080612e7c575b60ff60481b60145491151560481b168060ff60481b198316178060145560ff8160481c165f14612d015750506014805467ffffffffffffffff60501b19169055506129bc9a505050505050505050505b61299a565b8688111588028610612d4657505050505050926129bc979282612cfc979695612d2f94111502908513613e58565b1561368157600160ff19601b541617601b55613681565b92965093979a9b5093506001600160401b039195985060501c1615612e4e575b505090612e1f575b612d80575b505050506129bc9061299a565b612d8d84612d9792613d46565b9384848413613e58565b1315612e0c57905b81600f0b91808303612df55750601a549182600f0b019160016001607f1b0319831260016001607f1b03841317610c78576129bc926001600160801b0316906001600160801b03191617601a5590828080612d73565b63327269a760e01b5f52608060045260245260445ffd5b600160ff1b8114610c78575f0390612d9f565b50828213158015612d6e575062015180612e476001600160401b0360145460501c16426131a0565b1015612d6e565b68ffffffffffffffffff60481b19909116174260501b67ffffffffffffffff60501b16176014558780612d66565b50612eb1612e8c8a600f54613cb2565b6402540be400612eaa8c6001600160401b0360115460401c166133d2565b0490613edb565b612eb9613cf1565b614e20810290808204614e201490151715610c7857620f424090049063017d78408201809211610c785711612cac565b5f96612bc8565b6001600160801b039091612b89565b601a54600f0b906f7fffffffffffffffffffffffffffffff198214610c7857612b8f915f03612b72565b5f612b5f565b909192939499508284041482151715610c7857670de0b6b3a764000092612f5a612f6693600d6145f9565b810390811115026133d2565b04908180821091180218948680808080612b4a565b505f5c60ff1615612f8c575f612ae5565b612f94613cf1565b612ae5565b612add565b601554841380159250612fb3575b5083612979565b633b9aca009150131583612fac565b90506020813d602011612fec575b81612fdd60209383613105565b810103126102a0575184612970565b3d9150612fd0565b612ffd81613403565b612915565b634e487b7160e01b5f52604160045260245ffd5b634219d13360e11b5f5260045ffd5b50606435156126e2565b63712dab4360e11b5f5260045260245260445ffd5b508160e435116126b4565b9181601f840112156102a0578235916001600160401b0383116102a0576020808501948460051b0101116102a057565b600435906001600160a01b03821682036102a057565b6024359081151582036102a057565b6004359081151582036102a057565b606081019081106001600160401b0382111761300257604052565b604081019081106001600160401b0382111761300257604052565b61010081019081106001600160401b0382111761300257604052565b90601f801991011681019081106001600160401b0382111761300257604052565b600160401b600160801b036017549160401b1690600160401b600160801b03191617601755565b9190915f8382019384129112908015821691151617610c7857565b356001600160a01b03811681036102a05790565b919081101561318c5760051b0190565b634e487b7160e01b5f52603260045260245ffd5b91908203918211610c7857565b91908201809211610c7857565b81810392915f138015828513169184121617610c7857565b60025f5160206146455f395f51905f5254146131fb5760025f5160206146455f395f51905f5255565b633ee5aeb560e01b5f5260045ffd5b60035460a81c60ff1615613248575f546001600160a01b03165b6001600160a01b0316330361323557565b63ccf79b6760e01b5f523360045260245ffd5b6002546001600160a01b0316613224565b8042116132635750565b637c06dd7560e11b5f5260045260245ffd5b670de0b6b3a76400008111613016576001600160401b031690565b6040519061329d826130b3565b5f825260208201915f835263ffffffff60408201915f8352809460045461335b61330d858360a01c167f00000000000000000000000000000000000000000000000000000000000000007f0000000000000000000000000000000000000000000000000000000000000000613bf4565b95909260c01c167f00000000000000000000000000000000000000000000000000000000000000007f0000000000000000000000000000000000000000000000000000000000000000613bf4565b9390916001600160401b0381166133c457506001600160401b0380601e54165b1690526001600160401b0381166133b657506001600160401b0380601e5460401c165b169052816133ae575b5015159052565b90505f6133a7565b6001600160401b039061339e565b6001600160401b039061337b565b81810292918115918404141715610c7857565b81156133ef570490565b634e487b7160e01b5f52601260045260245ffd5b60405161340f816130b3565b601c54916001600160601b038316825260208201906001600160601b038460601c16825260408301908460c01c82526001600160401b03815116670de0b6b3a7640000810290808204670de0b6b3a76400001490151715610c78576001600160401b03602061348193015116906133e5565b6001600160601b038082109118026001600160601b0318936103846134b06001600160401b03845116426131a0565b1061357857509183613505926001600160401b036001600160601b03955116155f1461356d57508381925b51169190918180841891818510830282189081808211911802189311021890818082109118021890565b16604051613512816130b3565b8181526001600160601b038381166020830152426001600160401b03811660409093019290925290911660609290921b6bffffffffffffffffffffffff60601b169190911760c09190911b6001600160c01b03191617601c55565b8480915116926134db565b9390506001600160601b036135c192935116906001600160601b038060601b94511690918180841891818510830282189081808211911802189311021890818082109118021890565b60601b16906001600160601b0360601b191617601c55565b6135f3601154916001600160401b038360801c16906131ba565b604082901c6001600160401b0316818102915f8212600160ff1b821416610c78578183051490151715610c7857613659916001600160401b036402540be40061363e930591166131ba565b6102236012546001600160601b03808260601c1691166131ad565b90565b6136599061367b613672600e54601054906131a0565b91600f54613cb2565b906131ad565b6014805468ffffffffffffffffff60481b191690556015556136e6906118e86136a8613e99565b6118cc6001600160401b0380604051956136c1876130ce565b16808652602086019081526118c5828061181c818060115460401c1698169788613edb565b601880546001600160801b031690555f601955601a80546001600160801b0319169055565b5f546001600160a01b0316330361371e57565b63118cdaa760e01b5f523360045260245ffd5b600380546001600160a01b0319166001600160a01b039290921691821790557fe6c09ffe4572dc9ceaa5ddde4ae41befa655d6fdfe8052077af0970f700e942e5f80a2565b63ffffffff8151168015908115613868575b508015613852575b801561383d575b61382e5780516006805460208085018051604096870180516bffffffffffffffffffffffff1990951663ffffffff97881690811792851b67ffffffff00000000169290921794881b63ffffffff60401b169490941790945585519384525184169083015251909116918101919091527fc13da51a4fa970b3f368336714408ff8bf2e36996cfe8564f2f672982089964290606090a1565b63f75d8a9360e01b5f5260045ffd5b5061c35063ffffffff60408301511611613797565b5062030d4063ffffffff60208301511611613790565b62030d409150115f613788565b805180835260209291819084018484015e5f828201840152601f01601f1916010190565b3d156138d2573d906001600160401b03821161300257604051916138c7601f8201601f191660200184613105565b82523d5f602084013e565b606090565b906001600160801b03809116911601906001600160801b038211610c7857565b906001600160401b03809116911603906001600160401b038211610c7857565b9261398160209293855f14613b155761393b906001600160401b0384511690613cb2565b84810390811115025b61397961395e613953836140c6565b60195460801c6138d7565b6001600160801b036019549181199060801b16911617601955565b6015546131ba565b60155501916001600160401b038351169061399b826142b4565b6139a482614327565b15613a725750506001600160401b03613a119151168060206040516139c8816130ce565b82815201526001600160801b0319601954166019556001600160801b0360185416601855613a0c816001600160401b03166001600160401b03196017541617601755565b613126565b60ff601b5416613a1d57565b62278d004201804211610c7857604051613a36816130ce565b5f81526001600160401b038216602090910152601b805468ffffffffffffffffff191660089290921b68ffffffffffffffff0016919091179055565b613ab3613b01926001600160401b03613af06001600160801b0396613ade613ac3613ab8613ab386613aac613af79b8260175416906138f7565b1688613cb2565b6140c6565b60185460801c6138d7565b6001600160801b036018549181199060801b16911617601855565b828060175460401c16915116906138f7565b1690613cb2565b82601954166138d7565b166001600160801b03196019541617601955565b613b296001600160401b0384511686613cb2565b81039081111502613944565b6003546001600160a01b031633141580613b63575b613b5057565b63a252c15160e01b5f523360045260245ffd5b505f546001600160a01b0316331415613b4a565b5f809160405160208101906370a0823160e01b825230602482015260248152613ba1604482613105565b51916001600160a01b03165afa613bb6613899565b9080613be8575b15613be257602081519181808201938492010103126102a05751908103908111150290565b50505f90565b50602081511015613bbd565b613c0190939291936140f7565b9490505f8213801590613ca2575b613c97576305f5e1008202918083046305f5e1001490151715610c7857613c35916133e5565b9081158015613c86575b613c7c57428411938415613c5d575b50506001600160401b03169190565b6001600160401b03929450613c7290426131a0565b111592905f613c4e565b505090505f905f90565b50670de0b6b3a76400008211613c3f565b50505090505f905f90565b5060016001607f1b038213613c0f565b907f000000000000000000000000000000000000000000000000000000000000000090606482029180830460641490151715610c785761365992614216565b6015545f811215613d3d57506136595f5b62015180613d36601d54613d198160c01c426131a0565b83038381111502906001600160c01b0316840384811115026133d2565b04906131a0565b61365990613d02565b90613d61620f42409163ffffffff60055460801c16906133d2565b0460021c8103908111150290565b604051613d7b816130ce565b6001600160401b03613da26017546020838083169283875260401c169401938085526138f7565b1690620f4240820291808304620f42401490151715610c78576001600160401b03613dd891511663ffffffff60065416906133d2565b10801590613e41575b613e3c5715613e2b5760185460801c5b613df9613cf1565b62030d4081029080820462030d401490151715610c7857620f42406001600160801b0391049116818082109118021890565b6001600160801b0360195416613df1565b505f90565b506001600160401b03601b5460081c164210613de1565b91613e6291613f6d565b90613e7863ffffffff60055460801c1683613fcc565b50613e805750565b613e969063ffffffff60055460801c1690614049565b50565b6001600160401b03613ece600f547f00000000000000000000000000000000000000000000000000000000000000009061416f565b8180821091180281181690565b81811115613eed5790613659916131a0565b613659916131a0565b9190613f038282856144ad565b15613f0d57505050565b613f1781846144fa565b15613f4f5790613f27918361455e565b15613f2f5750565b635274afe760e01b5f9081526001600160a01b0391909116600452602490fd5b635274afe760e01b5f9081526001600160a01b038416600452602490fd5b90670de0b6b3a7640000820291808304670de0b6b3a76400001490151715610c7857630ee6b2808101809111610c78578015613fba57613fb26001915f1984016133e5565b019015150290565b634e487b715f5260126020526024601cfd5b91908215928315614019575b83613fe1575050565b6001600160c01b0391613ffa9190610c1f90600c6145f9565b6001600160c01b039116164260c01b6001600160c01b03191617600c55565b925061402a83610c1f83600c6145f9565b64e8d4a5100090818302918383041483151715610c7857111592613fd8565b91908215928315614096575b8361405e575050565b6001600160c01b03916140779190610c1f90600d6145f9565b6001600160c01b039116164260c01b6001600160c01b03191617600d55565b92506140a783610c1f83600d6145f9565b64e8d4a5100090818302918383041483151715610c7857111592614055565b6001600160801b0381116140e0576001600160801b031690565b6306dfcc6560e41b5f52608060045260245260445ffd5b905f915f915f8080936040516020810190633fabe5a360e21b825260048152614121602482613105565b51915afa61412d613899565b9080614163575b61413b5750565b809350809194506080925051810103126102a057604081015160608201516080909201519092565b5060a081511015614134565b5f196305f5e1008209916305f5e10082029182808510940393808503941461420a57838211156141f2576305f5e100829109815f0382168092046002816003021880820260020302808202600203028082026002030280820260020302808202600203028091026002030293600183805f03040190848311900302920304170290565b50634e487b715f52156003026011186020526024601cfd5b509061365992506133e5565b90915f1983830992808302928380861095039480860395146142a7578483111561428f5790829109815f0382168092046002816003021880820260020302808202600203028082026002030280820260020302808202600203028091026002030293600183805f03040190848311900302920304170290565b82634e487b715f52156003026011186020526024601cfd5b50509061365992506133e5565b6001600160401b03601654166001600160401b038216908110614310575b6001600160401b0360165460401c16106142e95750565b600160401b600160801b036016549160401b1690600160401b600160801b03191617601655565b806001600160401b031960165416176016556142d2565b6001600160401b03601754166001600160401b03821690811061435c575b6001600160401b0360175460401c16106131265750565b806001600160401b03196017541617601755614345565b805482101561318c575f5260205f2001905f90565b5f818152600860205260409020548015613be2575f198101818111610c78576007545f19810191908211610c785781810361440f575b50505060075480156143fb575f19016143d8816007614373565b8154905f199060031b1b191690556007555f5260086020525f6040812055600190565b634e487b7160e01b5f52603160045260245ffd5b614447614420614431936007614373565b90549060031b1c9283926007614373565b819391549060031b91821b915f19901b19161790565b90555f52600860205260405f20555f80806143be565b805f52600860205260405f2054155f14613e3c57600754600160401b811015613002576144966144318260018594016007556007614373565b9055600754905f52600860205260405f2055600190565b92916040519163095ea7b360e01b5f5260018060a01b031660045260245260205f60448180875af19260015f51148416156144e9575b50604052565b3d15903b151516909216915f6144e3565b60405163095ea7b360e01b5f9081526001600160a01b03909316600452602483905290929160209060448180875af19260015f511484161561453c5750604052565b60018492941516614555573b15153d151616915f6144e3565b833d5f823e3d90fd5b92916040519163095ea7b360e01b5f5260018060a01b031660045260245260205f60448180875af19260015f511484161561453c5750604052565b6001600160a01b038116156145f2576145b1906140f7565b5091901591826145e8575b826145dd575b826145cc57505090565b6145d8919250426131a0565b101590565b4281111592506145c2565b80151592506145bc565b5050600190565b64e8d4a5100091828102928184041490151715610c785761462d620151809154926146278460c01c426131a0565b906133d2565b6001600160c01b039092169104810390811115029056fe9b779b17422d0df92223018b32b4d1fa46e071723d6817e2486d003becc55f00a164736f6c6343000825000a",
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
