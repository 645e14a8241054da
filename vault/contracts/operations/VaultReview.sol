// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {SafeCast} from "@openzeppelin/contracts/utils/math/SafeCast.sol";
import {SignedMath} from "@openzeppelin/contracts/utils/math/SignedMath.sol";
import {DailyBudget} from "../DailyBudget.sol";
import {IReportedPrice, IVaultOperations} from "../IVaultOperations.sol";
import {VaultBooks} from "../VaultBooks.sol";
import {PPM} from "../VaultTypes.sol";

/// @title How far a report is believed
/// @notice Every move, up or down, draws on one daily budget, so many small lies are bounded like one large one.
/// A rescue is the exception: what spot that was really sold has gained or lost by the vault's own feed is no move.
abstract contract VaultReview is VaultBooks, IVaultOperations {
    using DailyBudget for DailyBudget.Budget;

    /// @dev The most that sales may explain in one report, as a share of assets.
    uint256 private constant SOLD_CEILING_PPM = 200_000;
    /// @dev How long the owner has to look at a loss that nothing explains, before the budget begins to bear it.
    uint256 private constant LOSS_PATIENCE = 1 days;

    /// @inheritdoc IVaultOperations
    function acceptReport(uint256 lowest, uint256 highest) external onlyOwner nonReentrant {
        if (_reviewedSince == 0) revert NotUnderReview();
        uint64 perpPrice = _prices().perp;
        uint256 price = IReportedPrice(address(this)).reportedSharePrice();
        if (price < lowest || price > highest) revert SharePriceMoved(price);
        _accept(_valueInside(perpPrice) + _valueOutside(perpPrice), perpPrice);
        delete _reportBudget;
        delete _gainBudget;
        delete _excuses;
        emit ReportAccepted(price);
    }

    /// @dev Accepts a report's value, defers it, or puts it under review.
    function _review(int256 value, uint64 perpPrice) internal {
        _seePrice(perpPrice);
        bool gain = value > _trusted;
        uint256 base = _atLeastZero(_trusted + SignedMath.min(_seen.borne, 0));
        if (gain) base = _justFounded ? 0 : _settled();
        uint256 room = _room(gain, base);
        uint256 due = _unexplained(value, gain);
        // The excuse is rationed, so it is kept for a move that the budget cannot spare.
        uint256 excuse = due > _spare(room, base) ? _excuse(gain) : 0;
        due = Math.saturatingSub(due, excuse);
        bool plausible = due <= room + _mostDrift();
        // The vault is shut without a hedge, so nothing hangs on the move yet.
        _deferred = plausible && !_isHedged(perpPrice);
        if (_deferred) {
            _reviewedSince = 0;
        } else if (due <= room) {
            _spend(gain, due, base);
            if (excuse != 0) _excuses.used = true;
            _accept(value, perpPrice);
        } else {
            if (_reviewedSince == 0) _reviewedSince = uint64(block.timestamp);
            if (plausible || (!gain && block.timestamp - _reviewedSince >= LOSS_PATIENCE)) _bear(gain, room, base);
        }
    }

    function _accept(int256 value, uint64 perpPrice) internal {
        (_trusted, _reviewedSince, _deferred) = (value, 0, false);
        uint64 spot = _spotInCoins();
        Range memory range = Range(perpPrice, perpPrice);
        _seen = Seen(range, range, spot, uint64(_apart(spot, _position.short)), 0, 0, 0, 0);
    }

    /// @dev Small reports could have moved as much, so a true report ends its review in time, without the owner.
    function _bear(bool gain, uint256 room, uint256 base) private {
        uint256 amount = _spare(room, base);
        _spend(gain, amount, base);
        _seen.borne += SafeCast.toInt128(gain ? int256(amount) : -int256(amount));
    }

    function _spend(bool gain, uint256 amount, uint256 base) private {
        uint256 part = DailyBudget.share(amount, base);
        _reportBudget.spend(part, _limits.dailyReportMovePpm);
        if (gain) _gainBudget.spend(part, _limits.dailyReportMovePpm);
    }

    /// @dev Returns the most that the feed's range can have made of the spot that reports have left unhedged.
    /// Only the keeper says that it was, so this is no proof.
    function _mostDrift() private returns (uint256) {
        Seen storage seen = _seen;
        (uint64 spot, uint64 short) = (_spotInCoins(), _position.short);
        uint256 unhedged = Math.max(Math.max(_apart(spot, short), _apart(seen.spot, short)), seen.unhedged);
        seen.unhedged = uint64(Math.min(unhedged, Math.max(seen.spot, spot)));
        return (uint256(seen.unhedged) * (seen.feed.high - seen.feed.low)) / COIN_VALUE_SCALE;
    }

    /// @dev Returns the part of a report's move that is neither a swap's hedge nor borne already.
    function _unexplained(int256 value, bool gain) private view returns (uint256) {
        Seen storage seen = _seen;
        uint256 explained = (gain ? seen.surplus : 0) + _atLeastZero(gain ? seen.borne : -seen.borne);
        return Math.saturatingSub(SignedMath.abs(value - _trusted), explained);
    }

    /// @dev Returns what the spot that was sold can have gained or lost.
    function _excuse(bool gain) private view returns (uint256) {
        Range memory held = _seen.held;
        // A working keeper reports before the price has gone so far, so whoever steals its key finds nothing to claim.
        bool calm = uint256(held.high - held.low) * PPM <= uint256(held.high) * _bounds.maxPriceMovePpm;
        if (calm || block.timestamp < _excuses.noneUntil) return 0;
        return Math.min(gain ? _seen.soldGain : _seen.soldLoss, (_settled() * SOLD_CEILING_PPM) / PPM);
    }

    /// @dev A quarter of the budget is kept for the next report, which may take the move back.
    function _spare(uint256 room, uint256 base) private view returns (uint256) {
        return Math.saturatingSub(room, (base * _limits.dailyReportMovePpm) / PPM / 4);
    }

    function _room(bool gain, uint256 base) private view returns (uint256 room) {
        room = _reportBudget.room(base, _limits.dailyReportMovePpm);
        if (gain) room = Math.min(room, _gainBudget.room(base, _limits.dailyReportMovePpm));
    }
}
