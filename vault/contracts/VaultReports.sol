// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {DailyBudget} from "./DailyBudget.sol";
import {VaultShares} from "./VaultShares.sol";
import {MAX_FIGURE, PPM, Position, Prices, Report} from "./VaultTypes.sol";

/// @title Reports of what lies outside the vault, and their review
/// @notice Every move, up or down, draws on one daily budget, so many small lies are bounded like one large one.
abstract contract VaultReports is VaultShares {
    using DailyBudget for DailyBudget.Budget;

    /// @dev What a vault without shares may be told lies outside it, such as the money that opened the account.
    /// More needs a review, because the keeper's limits would grow with it and the next depositor would pay.
    int256 private constant EMPTY_VAULT_OUTSIDE = 1000e6;

    /// @dev Gains draw on this as well as on the report budget. Exit costs do not refill it, because a holder of
    /// most shares pays them mostly to itself.
    DailyBudget.Budget private _gainBudget;

    /// @notice A report was stored.
    /// @param report As it was sent.
    /// @param totalAssets The vault's value with it.
    /// @param underReview Whether it lies beyond the bound.
    event Reported(Report report, uint256 totalAssets, bool underReview);
    /// @notice The owner ended a review.
    /// @param sharePrice The price that was accepted.
    event ReportAccepted(uint256 sharePrice);

    /// @notice A figure is absurdly large, or a short has no price.
    error BadReport();
    /// @notice The report would count more than has arrived.
    error CountExceedsArrivals(uint256 uncountedCash, uint256 uncountedSpot);
    /// @notice There is no review to end.
    error NotUnderReview();
    /// @notice The share price is no longer the one that the owner checked.
    error SharePriceMoved(uint256 sharePrice);

    /// @notice Stores what lies outside and counts what has arrived. No state of the vault blocks it. A report
    /// beyond the bound is stored too, but closes the vault until the owner accepts it or a later one is back
    /// within the bound. For the keeper; in a recovery, for the owner.
    /// @param r The report. Its costs are charged within the owner's range.
    /// @param deadline The last second at which this may be mined.
    function report(Report calldata r, uint256 deadline) external nonReentrant {
        _checkOperator();
        _checkDeadline(deadline);
        _count(r.countCash, r.countSpot);
        if (r.short != 0 && r.price == 0) revert BadReport();
        _position = Position({
            margin: _figure(r.margin),
            short: _figure(r.short),
            price: _figure(r.price),
            reportedAt: uint64(block.timestamp),
            toAccount: _figure(r.toAccount),
            toVault: _figure(r.toVault),
            observedAtMs: _figure(r.observedAtMs),
            entryCostPpm: uint32(Math.min(r.entryCostPpm, PPM)),
            exitCostPpm: uint32(Math.min(r.exitCostPpm, PPM))
        });
        _needsReport = false;

        Prices memory prices = _prices();
        _lastPrices = prices;
        int256 value = _valueAt(prices.perp);
        bool harmless = totalSupply() == 0 && (value <= _trusted || _valueOutside(prices.perp) <= EMPTY_VAULT_OUTSIDE);
        _underReview = !harmless && !_spendMove(value - _trusted);
        if (!_underReview) _trusted = value;
        emit Reported(r, _atLeastZero(_value(prices)), _underReview);
    }

    /// @notice Ends a review. The range keeps the keeper from slipping in another report first.
    /// @param lowest The lowest share price to accept, as `sharePrice` gives it.
    /// @param highest The highest.
    function acceptReport(uint256 lowest, uint256 highest) external onlyOwner nonReentrant {
        if (!_underReview) revert NotUnderReview();
        uint256 price = sharePrice();
        if (price < lowest || price > highest) revert SharePriceMoved(price);
        _underReview = false;
        _trusted = _valueAt(_prices().perp);
        delete _reportBudget;
        delete _gainBudget;
        emit ReportAccepted(price);
    }

    /// @notice Values one whole share, before any cost.
    /// @return USD with 8 decimals.
    function sharePrice() public view returns (uint256) {
        return convertToAssets(100e18);
    }

    /// @dev Draws a report's move from the budgets, if it fits.
    function _spendMove(int256 move) private returns (bool) {
        uint256 limit = _limits.dailyReportMovePpm;
        if (move <= 0) return _reportBudget.spend(DailyBudget.share(uint256(-move), _atLeastZero(_trusted)), limit);
        uint256 part = DailyBudget.share(uint256(move), _justFounded ? 0 : _settled());
        return _gainBudget.allows(part, limit) && _reportBudget.spend(part, limit) && _gainBudget.spend(part, limit);
    }

    function _count(uint256 cash, uint256 spot) private {
        (uint256 newCash, uint256 newSpot) = (_uncounted(_usdc, _cash), _uncounted(_token, _spot));
        if (cash > newCash || spot > newSpot) revert CountExceedsArrivals(newCash, newSpot);
        _cash += cash;
        _spot += spot;
    }

    function _valueAt(uint256 perpPrice) private view returns (int256) {
        return _valueInside(perpPrice) + _valueOutside(perpPrice);
    }

    function _figure(uint256 figure) private pure returns (uint64) {
        if (figure > MAX_FIGURE) revert BadReport();
        return uint64(figure);
    }
}
