// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @notice What the play router reads of a Chainlink feed.
interface IPlayFeed {
    function decimals() external view returns (uint8);
    function latestRoundData() external view returns (uint80, int256, uint256, uint256, uint80);
}
