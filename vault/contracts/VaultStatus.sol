// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ERC4626} from "@openzeppelin/contracts/token/ERC20/extensions/ERC4626.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {SignedMath} from "@openzeppelin/contracts/utils/math/SignedMath.sol";
import {VaultBooks} from "./VaultBooks.sol";
import {PPM, Position, Prices, Status} from "./VaultTypes.sol";

/// @title Whether shares can be priced, and at what
/// @notice Where the value is in doubt by a little, whoever enters or leaves gets the side that is worse for them.
/// Where it is in doubt by much, the vault is shut.
abstract contract VaultStatus is VaultBooks, ERC4626 {
    struct Quote {
        Status status;
        uint256 assets;
        // What an exit and an entry are priced by.
        uint256 low;
        uint256 high;
        // All that have a claim on the assets: those minted, the virtual ones, and the fees that are due.
        uint256 shares;
        uint256 feeShares;
    }

    /// @dev One USDC: spot worth less may be unsellable, so the last leavers do not wait for it.
    uint256 internal constant LAST_DUST = 1e6;
    /// @dev Shares get 18 decimals. The virtual ones make inflating their price a pure loss.
    uint256 internal constant SHARES_PER_UNIT = 1e12;

    /// @dev They own whatever the vault held before its first deposit, so that a share then costs 1 USDC.
    uint256 internal _virtualShares;

    /// @dev Leaves the fees out.
    function _appraise() internal view returns (Quote memory q) {
        Prices memory prices = _prices();
        int256 spot = int256(_spotValue(_spot, prices.token));
        int256 spotAsPerp = int256(_spotValue(_spot, prices.perp));
        // Two feeds never update at once. Until a change in their ratio has lasted, either may be right.
        int256 feedGap = int256(_spotValue(_spot, (uint256(prices.perp) * _peg.lasting) / PEG_UNIT)) - spot;
        int256 value = _value(prices);
        bool hedged = !_deferred && _isHedged(prices.perp);

        q.status = _staleness(prices, uint256(spot));
        if (q.status == Status.Open) {
            if (value < 0) q.status = Status.Insolvent;
            // An unhedged share follows the feed, and whoever sees the next answer coming could trade on it.
            else if (!hedged) q.status = Status.Unhedged;
            else q.status = _doubt(prices.perp, uint256(spot), SignedMath.abs(feedGap));
        }
        // A short that is not the spot's has changed since, or is false. Either way it must not swing the views.
        if (_reviewedSince != 0 || !hedged) value = _trusted + spot - spotAsPerp;
        q.assets = _atLeastZero(value);
        q.low = _atLeastZero(value + SignedMath.min(feedGap, 0));
        q.high = _atLeastZero(value + SignedMath.max(feedGap, 0));
        q.shares = totalSupply() == 0 ? (q.high + 1) * SHARES_PER_UNIT : totalSupply() + _virtualShares;
    }

    function _reportOverdue() internal view returns (bool) {
        return block.timestamp - Math.max(_position.reportedAt, _outsideSince) > _limits.maxReportAge;
    }

    function _decimalsOffset() internal pure override returns (uint8) {
        return 12;
    }

    /// @dev Says why the last report or the feeds cannot be used, if so.
    function _staleness(Prices memory prices, uint256 spot) private view returns (Status) {
        if (_paused) return Status.Paused;
        if (_reviewedSince != 0) return Status.UnderReview;
        if (_needsReport) return Status.AwaitingReport;
        // With nothing outside, a report has nothing to go stale about.
        if (_anythingOutside() && _reportOverdue()) return Status.StaleReport;
        // A recovery must be able to finish even if a feed has been retired.
        if (!_recovering || spot >= LAST_DUST || _position.short != 0) {
            if (!prices.fresh) return Status.StalePrice;
            if (!_sequencerSettled()) return Status.SequencerDown;
        }
        return Status.Open;
    }

    /// @dev Says why the formula may no longer hold, if so.
    function _doubt(uint256 perpPrice, uint256 spot, uint256 feedGap) private view returns (Status) {
        if (_recovering) {
            // What is not cash may never become cash, and the first to leave would leave it all to the last.
            bool allHome = spot < LAST_DUST && _valueOutside(perpPrice) < int256(LAST_DUST);
            return allHome ? Status.Open : Status.WindingDown;
        }
        if (_stopped) return Status.Stopped;
        uint256 short = _shortValue(perpPrice);
        if (short > HEDGE_GAP_DUST) {
            // Past either bound, the venue may have closed the short.
            Position storage p = _position;
            uint256 moved = _apart(perpPrice, p.price);
            if (moved * PPM > uint256(p.price) * _bounds.maxPriceMovePpm) return Status.PriceMoved;
            if (_atLeastZero(_impliedMargin(perpPrice)) * PPM < short * _bounds.minMarginPpm) return Status.ThinMargin;
        }
        if (feedGap > (_atLeastZero(_trusted) * _bounds.maxFeedGapPpm) / PPM + LAST_DUST) return Status.FeedsApart;
        return Status.Open;
    }
}
