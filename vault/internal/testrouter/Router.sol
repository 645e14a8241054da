// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Address} from "@openzeppelin/contracts/utils/Address.sol";

/// @notice A router for the vault's tests. It makes whatever calls it is told to, honest or not.
contract Router {
    /// @notice What the last call returned.
    bytes public answer;

    function run(address[] calldata targets, bytes[] calldata calls) external {
        bytes memory last;
        for (uint256 i = 0; i < targets.length; ++i) last = Address.functionCall(targets[i], calls[i]);
        answer = last;
    }
}
