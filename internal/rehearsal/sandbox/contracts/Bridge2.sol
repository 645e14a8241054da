// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Token} from "./Token.sol";

/// @notice The deposit side of Hyperliquid's bridge. A deposit is any transfer of its token to it.
contract Bridge2 {
    struct Signature {
        uint256 r;
        uint256 s;
        uint8 v;
    }

    struct DepositWithPermit {
        address user;
        uint64 usd;
        uint64 deadline;
        Signature signature;
    }

    uint32 private constant PERMIT_FAILED = 0;
    uint32 private constant TRANSFER_FAILED = 1;

    Token public immutable usdcToken;

    event FailedPermitDeposit(address user, uint64 usd, uint32 errorCode);

    constructor(Token usdc) {
        usdcToken = usdc;
    }

    /// @notice A deposit that fails is logged, and the transaction still succeeds.
    function batchedDepositWithPermit(DepositWithPermit[] calldata deposits) external {
        for (uint256 i = 0; i < deposits.length; ++i) {
            _deposit(deposits[i]);
        }
    }

    // solhint-disable no-empty-blocks
    function _deposit(DepositWithPermit memory d) private {
        Signature memory sig = d.signature;
        try usdcToken.permit(d.user, address(this), d.usd, d.deadline, sig.v, bytes32(sig.r), bytes32(sig.s)) {}
        catch {
            emit FailedPermitDeposit(d.user, d.usd, PERMIT_FAILED);
            return;
        }
        try usdcToken.transferFrom(d.user, address(this), d.usd) {}
        catch {
            emit FailedPermitDeposit(d.user, d.usd, TRANSFER_FAILED);
        }
    }
}
