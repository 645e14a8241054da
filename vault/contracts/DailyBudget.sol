// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {PPM} from "./VaultTypes.sol";

/// @title An allowance that refills evenly over a day
/// @notice It is kept as a share of assets, not in USDC, so a passing deposit cannot enlarge what others may lose.
library DailyBudget {
    struct Budget {
        // With 18 decimals.
        uint192 used;
        uint64 updatedAt;
    }

    uint256 private constant WHOLE = 1e18;
    uint256 private constant PER_PPM = WHOLE / PPM;
    /// @dev Added to assets, so that a flat 1 USDC fee does not exhaust a tiny vault's budget.
    uint256 private constant SMALL_VAULT = 250e6;

    /// @dev Expresses an amount as the share of assets that `spend` and `refund` take.
    function share(uint256 amount, uint256 assets) internal pure returns (uint256) {
        return Math.ceilDiv(amount * WHOLE, assets + SMALL_VAULT);
    }

    /// @dev Returns the largest amount whose share of `assets` fits.
    function room(Budget storage self, uint256 assets, uint256 limitPpm) internal view returns (uint256) {
        return (Math.saturatingSub(limitPpm * PER_PPM, _used(self, limitPpm)) * (assets + SMALL_VAULT)) / WHOLE;
    }

    /// @dev Spends all of `part`, or nothing if it does not fit.
    function spend(Budget storage self, uint256 part, uint256 limitPpm) internal returns (bool fits) {
        fits = part == 0 || _used(self, limitPpm) + part <= limitPpm * PER_PPM;
        if (fits) _store(self, _used(self, limitPpm) + part);
    }

    /// @dev Gives back up to `part` of what was spent, and returns the rest of it.
    function refund(Budget storage self, uint256 part, uint256 limitPpm) internal returns (uint256 rest) {
        uint256 used = _used(self, limitPpm);
        if (used != 0) _store(self, Math.saturatingSub(used, part));
        return Math.saturatingSub(part, used);
    }

    function leftPpm(Budget storage self, uint256 limitPpm) internal view returns (uint256) {
        return Math.saturatingSub(limitPpm * PER_PPM, _used(self, limitPpm)) / PER_PPM;
    }

    function _store(Budget storage self, uint256 used) private {
        self.used = uint192(used);
        self.updatedAt = uint64(block.timestamp);
    }

    function _used(Budget storage self, uint256 limitPpm) private view returns (uint256) {
        uint256 refilled = (limitPpm * PER_PPM * (block.timestamp - self.updatedAt)) / 1 days;
        return Math.saturatingSub(self.used, refilled);
    }
}
