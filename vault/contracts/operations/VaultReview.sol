// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {SignedMath} from "@openzeppelin/contracts/utils/math/SignedMath.sol";
import {DailyBudget} from "../DailyBudget.sol";
import {IReportedPrice, IVaultOperations} from "../IVaultOperations.sol";
import {VaultBooks} from "../VaultBooks.sol";
import {PPM} from "../VaultTypes.sol";

/// @title How far a report is believed
/// @notice Every move, up or down, draws on one daily budget, so many small lies are bounded like one large one.
/// A larger move needs no review if the vault's own feed can explain it, as after a rescue. It then stays
/// unproven, and draws on the budget as that refills.
abstract contract VaultReview is VaultBooks, IVaultOperations {
    using DailyBudget for DailyBudget.Budget;

    /// @dev The most that may become unproven, as a share of assets.
    uint256 private constant UNPROVEN_CEILING_PPM = 200_000;
    /// @dev How long the owner has to look at a loss before the budget begins to bear it.
    uint256 private constant LOSS_PATIENCE = 1 days;

    /// @inheritdoc IVaultOperations
    function acceptReport(uint256 lowest, uint256 highest) external onlyOwner nonReentrant {
        if (_reviewedSince == 0 && _unproven == 0) revert NotUnderReview();
        uint64 perpPrice = _prices().perp;
        uint256 price = IReportedPrice(address(this)).reportedSharePrice();
        if (price < lowest || price > highest) revert SharePriceMoved(price);
        _accept(_valueInside(perpPrice) + _valueOutside(perpPrice), 0, perpPrice);
        delete _reportBudget;
        delete _gainBudget;
        emit ReportAccepted(price);
    }

    /// @dev Accepts a report's value, or puts it under review.
    function _review(int256 value, int256 outside, uint64 perpPrice) internal {
        _seePrice(perpPrice);
        int256 move = value - _trusted;
        bool gain = move > 0;
        // The vault has measured what its swaps gained.
        uint256 size = gain ? Math.saturatingSub(uint256(move), _seen.surplus) : uint256(-move);
        uint256 due = Math.saturatingSub(size, _explained(gain));
        uint256 base = gain ? (_justFounded ? 0 : _settled()) : _atLeastZero(_trusted);
        uint256 limit = _limits.dailyReportMovePpm;
        uint256 room = _reportBudget.room(base, limit);
        if (gain) room = Math.min(room, _gainBudget.room(base, limit));
        // A quarter of the budget is kept for the ordinary moves of the next reports.
        uint256 borne = Math.min(size, Math.saturatingSub(room, (base * limit) / PPM / 4));

        if (due <= room) {
            borne = Math.max(borne, due);
            int256 rest = int256(size - borne);
            // What lies inside the vault needs no proof.
            _accept(value, gain ? SignedMath.min(rest, SignedMath.max(outside, 0)) : -rest, perpPrice);
        } else if (_reviewedSince == 0) {
            _reviewedSince = uint64(block.timestamp);
            return;
        } else if (gain || block.timestamp - _reviewedSince < LOSS_PATIENCE) {
            return;
        } else {
            // Small reports could have done as much. So a true loss ends its review without the owner, in time.
            _trusted -= int256(borne);
        }
        uint256 part = DailyBudget.share(borne, base);
        _reportBudget.spend(part, limit);
        if (gain) _gainBudget.spend(part, limit);
    }

    function _accept(int256 value, int256 unproven, uint64 perpPrice) internal {
        (_trusted, _unproven, _reviewedSince) = (value - unproven, unproven, 0);
        _seen = Seen(perpPrice, perpPrice, _spotInCoins(), _position.short, 0, 0);
    }

    /// @dev Returns the largest move that the market could have made: the most that can have been unhedged since
    /// the last accepted report, times the range of the feed. No more than the spot counts, whatever was reported.
    function _explained(bool gain) private view returns (uint256) {
        Seen memory seen = _seen;
        (uint256 spot, uint256 short) = (_spotInCoins(), _position.short);
        uint256 unhedged = Math.max(_apart(seen.spot, seen.short), _apart(seen.short, short));
        unhedged = Math.min(Math.max(unhedged, _apart(spot, short)), Math.max(seen.spot, spot));
        uint256 fresh = (unhedged * (seen.high - seen.low)) / COIN_VALUE_SCALE + (gain ? seen.shortfall : 0);
        uint256 carried = _atLeastZero(gain ? _unproven : -_unproven);
        return Math.max(carried, Math.min(carried + fresh, (_atLeastZero(_trusted) * UNPROVEN_CEILING_PPM) / PPM));
    }

    function _spotInCoins() private view returns (uint64) {
        return uint64(Math.min(Math.mulDiv(_spot, 1e8, _tokenUnit), type(uint64).max));
    }

    function _apart(uint256 a, uint256 b) private pure returns (uint256) {
        return a > b ? a - b : b - a;
    }
}
