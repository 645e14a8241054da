package vault

import (
	"fmt"
	"math/big"
	"strconv"
	"strings"
	"time"

	"github.com/ethereum/go-ethereum/accounts/abi"
	"github.com/ethereum/go-ethereum/common"

	"basiskeeper/market"
)

const (
	selectorBytes = 4
	// maxReasonBytes bounds what another contract can put in a log line.
	maxReasonBytes = 200
)

// explanations words each of the contract's errors. {0} is its first argument, and a unit after it says how to show it.
var explanations = map[string]string{
	"Closed":     "{0 status}",
	"Expired":    "the deadline of {0 time} has passed: send a new transaction",
	"Recovering": "the owner is winding the vault down, so it takes no deposits, buys nothing and sends no margin: depositors can still leave",
	"ZeroAmount": "the amount is too small to move anything: give a larger one",
	"NotEnough":  "the call spends {0} base units and the vault has counted {1} beyond what it owes: spend less, or report what has arrived",

	"ERC4626ExceededMaxDeposit":  "the deposit cap leaves room for {2 usd}, not {1 usd}: deposit less",
	"ERC4626ExceededMaxMint":     "the deposit cap leaves room for {2 shares}, not {1 shares}: mint fewer",
	"ERC4626ExceededMaxWithdraw": "{0} can withdraw {2 usd} at once, not {1 usd}: withdraw less, or request a redemption",
	"ERC4626ExceededMaxRedeem":   "{0} can redeem {2 shares} at once, not {1 shares}: redeem fewer, or request a redemption",
	"ERC20InsufficientAllowance": "{0} is allowed {1} base units and needs {2}: approve it first",
	"ERC20InsufficientBalance":   "{0} holds {1} base units and needs {2}: give a smaller amount",
	"ERC20InvalidReceiver":       "{0} cannot be the receiver: name a wallet",
	"ERC20InvalidSender":         "{0} cannot be the sender: name a wallet",
	"ERC20InvalidApprover":       "{0} cannot approve: send from a wallet",
	"ERC20InvalidSpender":        "{0} cannot be approved: name another spender",
	"SafeERC20FailedOperation":   "the token at {0} refused a transfer: check the balance and the allowance",
	"TooManyRequests":            "an address may have {0} unclaimed requests: claim first, or wait for one to be fulfilled",
	"NothingToFulfil":            "the queue is empty, or there is no free cash for it: raise cash first if anyone waits",
	"NothingToClaim":             "nothing is set aside for the sender: request a redemption, and wait for it to be fulfilled",
	"NothingToCancel":            "none of the sender's shares waits in the queue: claim what has been fulfilled",
	"NotAllowed":                 "{0} is not on the vault's allow-list: ask the owner to add it",
	"NotRecovering":              "only a vault in recovery pays in kind: redeem, or request a redemption",

	"RouterNotAllowed": "{0} is not an allowed router: have the owner allow it, or use another route",
	"RouterFailed":     "the router failed ({0 revert}): get a new quote",
	"RouterOverdrew":   "the router took more than it was offered: have the owner remove it",
	"BelowMinimum":     "the swap returned {0} base units, under its minimum of {1}: get a new quote",
	"BelowOracleFloor": "the swap loses {0 usd} against the feed and may lose {1 usd}: swap less at a time, or use another route",
	"DailyBudgetSpent": "the swap's loss of {0 usd} is more than is left of the day's budget: wait, or have the owner raise the budget",

	"MarginCapExceeded":  "the margin cap leaves room for {1 usd}, not {0 usd}: send less, or have the owner raise the cap",
	"MarginTooSmall":     "the route would swallow {0 usd} of margin: send at least {1 usd}",
	"TransferFeeTooHigh": "a transfer fee of {0 usd} is over the limit of {1 usd}: offer less, or have the owner raise the limit",
	"CctpUnavailable":    "the vault was deployed without CCTP: use the bridge2 route",

	"BadReport":            "the report has an absurd figure, or a short with no price: check what the venue returned",
	"CountExceedsArrivals": "the report counts more than the {0 usd} and {1} base units of spot that have arrived: read the vault again",
	"NotUnderReview":       "no report is under review: there is nothing to accept",
	"SharePriceMoved":      "the share price is now {0 price}, outside the range given: check the latest report and accept that",

	"NotKeeper":                  "{0} is not the vault's keeper: use the keeper's key, or the owner's in a recovery",
	"NotGuardian":                "{0} is neither the guardian nor the owner: use one of their keys",
	"OwnableUnauthorizedAccount": "{0} is not the vault's owner: use the owner's key, or the pending owner's to accept ownership",
	"OwnableInvalidOwner":        "{0} cannot own the vault: name another owner",
	"OwnerRequired":              "the vault must have an owner: transfer it instead",
	"KeeperStillReporting":       "the keeper's report is not overdue: revoke the keeper first, or wait",
	"BadLimits":                  "a limit is out of range: keep ages above zero, losses within 2000 bps, costs in order and within 500 bps",
	"BadBounds":                  "a bound is out of range: keep the price move above zero, it and the margin within 2000 bps, and the feed gap within 500 bps",
	"BadFees":                    "the fees cannot be set: keep management within 500 bps and performance within 3000 bps, and name a wallet as their recipient",
	"BadRouter":                  "{0} has no code, or is the vault, one of its tokens or the CCTP messenger: name a swap router",
	"BadTerms":                   "a token, feed or messenger is missing or unusable: check the network, that USDC has 6 decimals and that the feeds answer",

	"AddressEmptyCode":               "{0} has no code, so the vault could not be set up: send the deployment with more gas",
	"FailedCall":                     "the vault could not be set up: send the deployment with more gas",
	"ReentrancyGuardReentrantCall":   "the vault was called from inside one of its own calls: use a router or token that does not call back",
	"SafeCastOverflowedUintDowncast": "{1} is too large to store: give a smaller amount",
}

// Explain puts a call's revert data into words, with the fix where the vault knows it.
func Explain(revertData []byte) string {
	if len(revertData) < selectorBytes {
		return "reverted with no reason: check the address and the gas limit"
	}
	if reason, err := abi.UnpackRevert(revertData); err == nil {
		return explainReason(reason)
	}
	parsed := contract.GetABI()
	if known, err := parsed.ErrorByID([selectorBytes]byte(revertData)); err == nil {
		if arguments, err := known.Inputs.Unpack(revertData[selectorBytes:]); err == nil {
			return fillIn(explanations[known.Name], arguments)
		}
	}
	return fmt.Sprintf("reverted with an error that is not the vault's, %#x", revertData[:selectorBytes])
}

// Explain is the package's Explain, for callers that hold the client behind an interface.
func (*Client) Explain(revertData []byte) string { return Explain(revertData) }

// explainReason adds the fix to USDC's own messages. The text is another contract's, so it is quoted.
func explainReason(reason string) string {
	quoted := strconv.Quote(reason[:min(len(reason), maxReasonBytes)])
	switch {
	case strings.Contains(reason, "blacklisted"):
		return quoted + ": USDC has blocked the sender or the receiver, so use another address"
	case strings.Contains(reason, "paused"):
		return quoted + ": the token's issuer has paused it, so wait, or in a recovery leave in kind and forgo it"
	case strings.Contains(reason, "exceeds allowance"):
		return quoted + ": approve the amount first"
	case strings.Contains(reason, "exceeds balance"):
		return quoted + ": give a smaller amount"
	}
	return quoted
}

func fillIn(template string, arguments []any) string {
	var pairs []string
	for i, argument := range arguments {
		put := func(unit, text string) { pairs = append(pairs, fmt.Sprintf("{%d%s}", i, unit), text) }
		switch value := argument.(type) {
		case common.Address:
			put("", value.Hex())
		case uint8:
			put(" status", statusOf(value).Explain())
		case []byte:
			put(" revert", Explain(value))
		case *big.Int:
			put("", value.String())
			put(" usd", decimal(value, 6)+" USDC")
			put(" shares", decimal(value, ShareDecimals)+" shares")
			put(" price", saturate[market.Price](value).String()+" USDC")
			put(" time", time.Unix(saturate[int64](value), 0).UTC().Format(time.RFC3339))
		}
	}
	return strings.NewReplacer(pairs...).Replace(template)
}

func decimal(units *big.Int, decimals int) string {
	one := new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(decimals)), nil)
	text := new(big.Rat).SetFrac(units, one).FloatString(decimals)
	return strings.TrimSuffix(strings.TrimRight(text, "0"), ".")
}
