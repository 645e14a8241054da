// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {MAX_FIGURE} from "./VaultTypes.sol";

/// @title Chainlink's feed interface
/// @notice The part of it that the vault reads.
interface IChainlinkFeed {
    /// @notice The scale of the answer.
    /// @return The number of decimals.
    function decimals() external view returns (uint8);

    /// @notice The latest round.
    /// @return roundId Its number.
    /// @return answer The price, or a sequencer's state.
    /// @return startedAt When it began.
    /// @return updatedAt When it was answered.
    /// @return answeredInRound Unused.
    function latestRoundData()
        external
        view
        returns (uint80 roundId, int256 answer, uint256 startedAt, uint256 updatedAt, uint80 answeredInRound);
}

/// @title Feed readers that never revert
/// @notice ERC-4626 forbids `totalAssets` and the `max*` views to revert, whatever a feed does.
library Feeds {
    /// @dev Returns USD with 8 decimals, or 0 if the feed gives no usable answer. `unit` is one USD in the feed.
    function price(address feed, uint256 unit, uint256 maxAge) internal view returns (uint64 usd, bool fresh) {
        (int256 answer, , uint256 updatedAt) = _latest(feed);
        if (answer <= 0 || answer > type(int128).max) return (0, false);
        uint256 scaled = (uint256(answer) * 1e8) / unit;
        if (scaled == 0 || scaled > MAX_FIGURE) return (0, false);
        return (uint64(scaled), updatedAt > block.timestamp || block.timestamp - updatedAt <= maxAge);
    }

    /// @dev Says whether the sequencer has been up for the whole grace period. No feed means no check.
    function sequencerSettled(address feed, uint256 grace) internal view returns (bool) {
        if (feed == address(0)) return true;
        (int256 down, uint256 since, ) = _latest(feed);
        return down == 0 && since != 0 && since <= block.timestamp && block.timestamp - since >= grace;
    }

    /// @dev A low-level call, because try/catch does not catch a malformed answer.
    function _latest(address feed) private view returns (int256 answer, uint256 startedAt, uint256 updatedAt) {
        (bool ok, bytes memory data) = feed.staticcall(abi.encodeCall(IChainlinkFeed.latestRoundData, ()));
        if (ok && data.length >= 160) {
            (, answer, startedAt, updatedAt) = abi.decode(data, (uint256, int256, uint256, uint256));
        }
    }
}
