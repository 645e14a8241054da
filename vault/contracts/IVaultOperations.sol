// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Bounds, Limits, Report, Route} from "./VaultTypes.sol";

/// @title What the vault's operations need to know of its shares
interface IReportedPrice {
    /// @notice Values one whole share by the last report, even one that is under review. Do not lend against it.
    /// @return USD with 8 decimals.
    function reportedSharePrice() external view returns (uint256);
}

/// @title The calls of the keeper, the guardian and the owner that `VaultOperations` carries out
interface IVaultOperations {
    /// @notice The guardian was replaced.
    /// @param guardian The new guardian, or zero.
    event GuardianSet(address indexed guardian);
    /// @notice The limits were replaced.
    /// @param limits The new limits.
    event LimitsSet(Limits limits);
    /// @notice The bounds were replaced.
    /// @param bounds The new bounds.
    event BoundsSet(Bounds bounds);
    /// @notice The allow-list was turned on or off.
    /// @param on Its new state.
    event AllowListSet(bool on);
    /// @notice An address was put on the allow-list, or taken off.
    /// @param depositor The address.
    /// @param allowed Its new state.
    event DepositorSet(address indexed depositor, bool allowed);
    /// @notice The vault was paused or resumed.
    /// @param by Who did it.
    /// @param paused The new state.
    event PauseSet(address indexed by, bool paused);
    /// @notice The keeper's stop was set or lifted.
    /// @param by Who did it.
    /// @param stopped The new state.
    event StopSet(address indexed by, bool stopped);
    /// @notice A router was allowed or removed.
    /// @param router The contract.
    /// @param allowed Its new state.
    event RouterSet(address indexed router, bool allowed);
    /// @notice A swap was made. The amounts are measured.
    /// @param router The contract that made it.
    /// @param buySpot Whether USDC was paid for the token.
    /// @param paid What left the vault.
    /// @param received What came in.
    event Swapped(address indexed router, bool buySpot, uint256 paid, uint256 received);
    /// @notice Margin left for the account.
    /// @param route The way that it took.
    /// @param amount How much, before any fee.
    event MarginSent(Route indexed route, uint256 amount);
    /// @notice A report was stored.
    /// @param report As it was sent.
    /// @param totalAssets The vault's value with it.
    /// @param underReview Whether it lies beyond the bound.
    event Reported(Report report, uint256 totalAssets, bool underReview);
    /// @notice The owner ended a review.
    /// @param sharePrice The price that was accepted.
    event ReportAccepted(uint256 sharePrice);

    /// @notice The caller is neither the guardian nor the owner.
    error NotGuardian(address caller);
    /// @notice A limit is out of its range.
    error BadLimits();
    /// @notice A bound is out of its range.
    error BadBounds();
    /// @notice The address has no code, or is one that the keeper must never call freely.
    error BadRouter(address router);
    /// @notice The owner has not allowed this router.
    error RouterNotAllowed(address router);
    /// @notice The router reverted with this data.
    error RouterFailed(bytes reason);
    /// @notice The router took more than it was offered, or some of the other token.
    error RouterOverdrew();
    /// @notice The swap returned less than the caller's own minimum.
    error BelowMinimum(uint256 received, uint256 minOut);
    /// @notice The swap lost more against the feed than one swap may. Both are in USDC.
    error BelowOracleFloor(uint256 loss, uint256 allowed);
    /// @notice The swap's loss, in USDC, does not fit what is left of the day's budget.
    error DailyBudgetSpent(uint256 loss);
    /// @notice More than the cap would be outside the vault.
    error MarginCapExceeded(uint256 amount, uint256 room);
    /// @notice The route would swallow the whole amount.
    error MarginTooSmall(uint256 amount, uint256 least);
    /// @notice The fee offered is above the owner's limit.
    error TransferFeeTooHigh(uint256 maxFee, uint256 limit);
    /// @notice The vault was deployed without a messenger.
    error CctpUnavailable();
    /// @notice A figure is absurdly large, or a short has no price.
    error BadReport();
    /// @notice The report would count more than has arrived.
    error CountExceedsArrivals(uint256 uncountedCash, uint256 uncountedSpot);
    /// @notice There is no review to end.
    error NotUnderReview();
    /// @notice The share price is no longer the one that the owner checked.
    error SharePriceMoved(uint256 sharePrice);

    /// @notice Replaces the guardian.
    /// @param next The new guardian, or zero for none.
    function setGuardian(address next) external;

    /// @notice Replaces all the limits.
    /// @param next The new limits.
    function setLimits(Limits calldata next) external;

    /// @notice Replaces all the bounds.
    /// @param next The new bounds.
    function setBounds(Bounds calldata next) external;

    /// @notice Allows or removes a router.
    /// @param router The contract.
    /// @param allowed Its new state.
    function setRouter(address router, bool allowed) external;

    /// @notice Turns the allow-list for deposits on or off.
    /// @param on Its new state.
    function setAllowList(bool on) external;

    /// @notice Puts addresses on the allow-list, or takes them off.
    /// @param depositors The addresses.
    /// @param allowed Their new state.
    function setAllowed(address[] calldata depositors, bool allowed) external;

    /// @notice Stops entry, exit, fulfilment and purchases. Reports, sales, margin, requests and claims go on.
    /// For the guardian or the owner.
    function pause() external;

    /// @notice Ends a pause.
    function unpause() external;

    /// @notice Takes the keeper's role away, which also ends its sales, and shuts the vault until the next report.
    /// For the guardian or the owner.
    function revokeKeeper() external;

    /// @notice Stops entry, exit and fulfilment while the last report is known to be wrong, or lifts that stop.
    /// For the keeper. The owner may lift it too.
    /// @param stopped The new state.
    /// @param deadline The last second at which this may be mined.
    function setStopped(bool stopped, uint256 deadline) external;

    /// @notice Swaps through an allowed router, and stops entry and exit until the next report.
    /// A sale needs only fresh prices. For the keeper; in a recovery, sales are for the owner.
    /// @param router The contract to approve and call.
    /// @param buySpot Whether to pay USDC for the token, or the reverse.
    /// @param amountIn The most to pay.
    /// @param minOut The least to receive.
    /// @param deadline The last second at which this may be mined.
    /// @param data The router's calldata.
    /// @return paid What left the vault.
    /// @return received What came in.
    function swap(
        address router,
        bool buySpot,
        uint256 amountIn,
        uint256 minOut,
        uint256 deadline,
        bytes calldata data
    ) external returns (uint256 paid, uint256 received);

    /// @notice Sends USDC toward the account and counts it as in transit, so the share price does not move.
    /// No pause, review, grace period or stale feed blocks it. For the keeper.
    /// @param route Cctp credits the account itself. Bridge2 pays the account's address on this chain, because
    /// the bridge credits whoever pays it.
    /// @param amount How much.
    /// @param maxFee The most that Circle may keep. Bridge2 ignores it.
    /// @param deadline The last second at which this may be mined.
    function sendMargin(Route route, uint256 amount, uint256 maxFee, uint256 deadline) external;

    /// @notice Stores what lies outside and counts what has arrived. No state of the vault blocks it. A report
    /// beyond the bound is stored too, but closes the vault until the owner accepts it or a later one is back
    /// within the bound. For the keeper; in a recovery, for the owner.
    /// @param r The report. Its costs are charged within the owner's range.
    /// @param deadline The last second at which this may be mined.
    function report(Report calldata r, uint256 deadline) external;

    /// @notice Ends a review. The range keeps the keeper from slipping in another report first.
    /// @param lowest The lowest share price to accept, as `reportedSharePrice` gives it.
    /// @param highest The highest.
    function acceptReport(uint256 lowest, uint256 highest) external;
}
