// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {OneInchExecutor} from "./OneInchExecutor.sol";
import {Token} from "./Token.sol";

/// @notice The swap() of 1inch's AggregationRouterV6. Like it, this trusts whichever executor and receivers are named.
contract OneInchRouter {
    struct SwapDescription {
        address srcToken;
        address dstToken;
        address srcReceiver;
        address dstReceiver;
        uint256 amount;
        uint256 minReturnAmount;
        uint256 flags;
    }

    error ZeroMinReturn();
    error InvalidMsgValue();
    error SafeTransferFromFailed();
    error ReturnAmountIsNotEnough(uint256 result, uint256 minReturn);

    function swap(OneInchExecutor executor, SwapDescription calldata desc, bytes calldata data)
        external
        payable
        returns (uint256 returnAmount, uint256 spentAmount)
    {
        if (desc.minReturnAmount == 0) revert ZeroMinReturn();
        if (msg.value != 0) revert InvalidMsgValue();
        try Token(desc.srcToken).transferFrom(msg.sender, desc.srcReceiver, desc.amount) {
            spentAmount = desc.amount;
        } catch {
            revert SafeTransferFromFailed();
        }
        returnAmount = executor.execute(desc.srcToken, desc.dstToken, desc.amount, data);
        if (returnAmount < desc.minReturnAmount) revert ReturnAmountIsNotEnough(returnAmount, desc.minReturnAmount);
        Token(desc.dstToken).transfer(desc.dstReceiver == address(0) ? msg.sender : desc.dstReceiver, returnAmount);
    }
}
