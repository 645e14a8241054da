// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @notice A Chainlink price or sequencer uptime feed that anyone may set.
contract Feed {
    uint8 public immutable decimals;
    string public description;

    int256 private lastAnswer;
    uint80 private round;
    uint64 private roundStartedAt;
    uint64 private roundUpdatedAt;
    bool private broken;

    error Broken();

    constructor(string memory description_, uint8 decimals_) {
        description = description_;
        decimals = decimals_;
    }

    function set(int256 answer, uint64 startedAt, uint64 updatedAt) external {
        ++round;
        lastAnswer = answer;
        roundStartedAt = startedAt;
        roundUpdatedAt = updatedAt;
    }

    /// @notice Makes reads revert, as those of a retired feed do.
    function setBroken(bool broken_) external {
        broken = broken_;
    }

    function latestRoundData()
        external
        view
        returns (uint80 roundId, int256 answer, uint256 startedAt, uint256 updatedAt, uint80 answeredInRound)
    {
        if (broken) revert Broken();
        return (round, lastAnswer, roundStartedAt, roundUpdatedAt, round);
    }
}
