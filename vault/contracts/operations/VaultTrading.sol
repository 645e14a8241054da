// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {SafeCast} from "@openzeppelin/contracts/utils/math/SafeCast.sol";
import {EnumerableSet} from "@openzeppelin/contracts/utils/structs/EnumerableSet.sol";
import {DailyBudget} from "../DailyBudget.sol";
import {IVaultOperations} from "../IVaultOperations.sol";
import {VaultBooks} from "../VaultBooks.sol";
import {PPM, Prices, Status} from "../VaultTypes.sol";

/// @title Swaps between USDC and the token
/// @notice The router's calldata is never trusted: only the vault's own balances say what happened.
abstract contract VaultTrading is VaultBooks, IVaultOperations {
    using DailyBudget for DailyBudget.Budget;
    using EnumerableSet for EnumerableSet.AddressSet;
    using SafeERC20 for IERC20;

    /// @dev A feed lags the market, which hides some loss in every swap. So a purchase draws at least this share
    /// of its size from the budget. That bounds turnover, and leaves all the room for sales to a rescue.
    uint256 private constant LEAST_PURCHASE_LOSS_PPM = 2000;
    /// @dev Without it, a thief could sell, claim a rescue and buy back at every swing of the price.
    uint256 private constant EXCUSE_GAP = 30 days;

    /// @inheritdoc IVaultOperations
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
        if (!prices.fresh && !_recovering) revert Closed(Status.StalePrice);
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
        _seeSwap(buySpot, paid, received, prices);
        emit Swapped(router, buySpot, paid, received);
    }

    function _seeSwap(bool buySpot, uint256 paid, uint256 received, Prices memory prices) private {
        Seen storage seen = _seen;
        uint256 surplus = buySpot
            ? Math.saturatingSub(_spotValue(received, prices.token), paid)
            : Math.saturatingSub(received, _spotValue(paid, prices.token));
        // A gain may only mean that the feed is behind, so it waits for the report of the hedge.
        seen.surplus += SafeCast.toUint128(surplus);
        _trusted -= int256(surplus);
        _seePrice(prices.perp);
        if (!buySpot) {
            seen.soldGain += SafeCast.toUint128(_spotValue(paid, prices.perp - seen.held.low));
            seen.soldLoss += SafeCast.toUint128(_spotValue(paid, seen.held.high - prices.perp));
            return;
        }
        // No rescue buys.
        (seen.held, seen.soldGain, seen.soldLoss) = (Range(prices.perp, prices.perp), 0, 0);
        if (_excuses.used) _excuses = Excuses(false, uint64(block.timestamp + EXCUSE_GAP));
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
        if (_recovering) revert Recovering();
        if (_paused) revert Closed(Status.Paused);
        if (_reviewedSince != 0) revert Closed(Status.UnderReview);
        if (!_sequencerSettled()) revert Closed(Status.SequencerDown);
    }
}
