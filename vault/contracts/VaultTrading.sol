// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {EnumerableSet} from "@openzeppelin/contracts/utils/structs/EnumerableSet.sol";
import {DailyBudget} from "./DailyBudget.sol";
import {VaultBooks} from "./VaultBooks.sol";
import {PPM, Prices, Status} from "./VaultTypes.sol";

/// @title Swaps between USDC and the token
/// @notice The router's calldata is never trusted: only the vault's own balances say what happened.
abstract contract VaultTrading is VaultBooks {
    using DailyBudget for DailyBudget.Budget;
    using EnumerableSet for EnumerableSet.AddressSet;
    using SafeERC20 for IERC20;

    /// @dev A feed lags the market, which hides some loss in every swap. So a purchase draws at least this share
    /// of its size from the budget. That bounds turnover, and leaves all the room for sales to a rescue.
    uint256 private constant LEAST_PURCHASE_LOSS_PPM = 2000;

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

    /// @notice Allows or removes a router.
    /// @param router The contract.
    /// @param allowed Its new state.
    function setRouter(address router, bool allowed) external onlyOwner {
        _setRouter(router, allowed);
    }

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
    ) external nonReentrant returns (uint256 paid, uint256 received) {
        _checkOperator();
        _checkDeadline(deadline);
        if (!_routers.contains(router)) revert RouterNotAllowed(router);
        if (buySpot) _checkMayBuy();
        Prices memory prices = _prices();
        if (!prices.fresh && !recovering) revert Closed(Status.StalePrice);
        uint256 available = buySpot ? _cash - _owed : _spot;
        if (amountIn > available) revert NotEnough(amountIn, available);

        _needsReport = true;
        (paid, received) = _exchange(router, buySpot, amountIn, data);
        if (received < minOut) revert BelowMinimum(received, minOut);
        if (paid == 0 || received == 0) revert ZeroAmount();
        if (prices.fresh) _checkLoss(buySpot, paid, received, prices.token);

        int256 valueBefore = _valueInside(prices.perp);
        if (buySpot) (_cash, _spot) = (_cash - paid, _spot + received);
        else (_cash, _spot) = (_cash + received, _spot - paid);
        _trusted += _valueInside(prices.perp) - valueBefore;
        emit Swapped(router, buySpot, paid, received);
    }

    function _setRouter(address router, bool allowed) internal {
        if (allowed) {
            bool movesFunds = router == address(_usdc) || router == address(_token) || router == _messenger;
            if (movesFunds || router == address(this) || router.code.length == 0) revert BadRouter(router);
            _routers.add(router);
        } else {
            _routers.remove(router);
        }
        emit RouterSet(router, allowed);
    }

    function _exchange(
        address router,
        bool buySpot,
        uint256 amountIn,
        bytes calldata data
    ) private returns (uint256 paid, uint256 received) {
        (IERC20 tokenIn, IERC20 tokenOut) = buySpot ? (_usdc, _token) : (_token, _usdc);
        uint256 inBefore = tokenIn.balanceOf(address(this));
        uint256 outBefore = tokenOut.balanceOf(address(this));

        tokenIn.forceApprove(router, amountIn);
        // solhint-disable-next-line avoid-low-level-calls
        (bool ok, bytes memory reason) = router.call(data);
        if (!ok) revert RouterFailed(reason);
        tokenIn.forceApprove(router, 0);

        paid = Math.saturatingSub(inBefore, tokenIn.balanceOf(address(this)));
        uint256 outAfter = tokenOut.balanceOf(address(this));
        if (paid > amountIn || outAfter < outBefore) revert RouterOverdrew();
        received = outAfter - outBefore;
    }

    function _checkLoss(bool buySpot, uint256 paid, uint256 received, uint256 price) private {
        uint256 gave = buySpot ? paid : _spotValue(paid, price);
        uint256 loss = Math.saturatingSub(gave, buySpot ? _spotValue(received, price) : received);
        uint256 allowed = (gave * (buySpot ? _limits.purchaseLossPpm : _limits.saleLossPpm)) / PPM;
        if (loss > allowed) revert BelowOracleFloor(loss, allowed);

        if (buySpot) loss = Math.max(loss, (gave * LEAST_PURCHASE_LOSS_PPM) / PPM);
        uint256 part = DailyBudget.share(loss, _atLeastZero(_trusted));
        bool fits = buySpot
            ? _purchaseBudget.spend(part, _limits.dailyPurchaseLossPpm)
            : _saleBudget.spend(part, _limits.dailySaleLossPpm);
        if (!fits) revert DailyBudgetSpent(loss);
    }

    function _checkMayBuy() private view {
        if (recovering) revert Recovering();
        if (paused) revert Closed(Status.Paused);
        if (_underReview) revert Closed(Status.UnderReview);
        if (!_sequencerSettled()) revert Closed(Status.SequencerDown);
    }
}
