// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Pool} from "./Pool.sol";
import {Token} from "./Token.sol";

/// @notice Carries out a 1inch route: it trades what the router handed it, and keeps the API plan's fee.
contract OneInchExecutor {
    uint256 private constant BPS = 10_000;

    Pool public immutable pool;

    constructor(Pool pool_) {
        pool = pool_;
        pool_.usdc().approve(address(pool_), type(uint256).max);
        pool_.token().approve(address(pool_), type(uint256).max);
    }

    /// @param route The fee in basis points, as one ABI word.
    function execute(address srcToken, address dstToken, uint256 amount, bytes calldata route)
        external
        returns (uint256 returned)
    {
        uint256 feeBps = abi.decode(route, (uint256));
        returned = (pool.swap(srcToken, amount, address(this)) * (BPS - feeBps)) / BPS;
        Token(dstToken).transfer(msg.sender, returned);
    }
}
