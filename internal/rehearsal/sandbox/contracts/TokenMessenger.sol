// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Token} from "./Token.sol";

// Circle's contract fails with strings.
// solhint-disable gas-custom-errors

/// @notice The sending half of CCTP's TokenMessengerV2. It burns whether or not the message can be delivered.
contract TokenMessenger {
    uint32 private constant LOCAL_DOMAIN = 3;
    uint256 private constant BURN_LIMIT = 10_000_000e6;

    Token public immutable usdc;

    event DepositForBurn(
        address indexed burnToken,
        uint256 amount,
        address indexed depositor,
        bytes32 mintRecipient,
        uint32 destinationDomain,
        bytes32 destinationTokenMessenger,
        bytes32 destinationCaller,
        uint256 maxFee,
        uint32 indexed minFinalityThreshold,
        bytes hookData
    );

    constructor(Token usdc_) {
        usdc = usdc_;
    }

    function depositForBurnWithHook(
        uint256 amount,
        uint32 destinationDomain,
        bytes32 mintRecipient,
        address burnToken,
        bytes32 destinationCaller,
        uint256 maxFee,
        uint32 minFinalityThreshold,
        bytes calldata hookData
    ) external {
        require(hookData.length > 0, "Hook data is empty");
        require(amount > 0, "Amount must be nonzero");
        require(mintRecipient != 0, "Mint recipient must be nonzero");
        require(maxFee < amount, "Max fee must be less than amount");
        require(destinationDomain != LOCAL_DOMAIN, "No TokenMessenger for domain");
        require(burnToken == address(usdc), "Burn token not supported");
        require(amount <= BURN_LIMIT, "Burn amount exceeds per tx limit");
        usdc.transferFrom(msg.sender, address(this), amount);
        usdc.burn(amount);
        emit DepositForBurn(
            burnToken,
            amount,
            msg.sender,
            mintRecipient,
            destinationDomain,
            bytes32(uint256(uint160(address(this)))),
            destinationCaller,
            maxFee,
            minFinalityThreshold,
            hookData
        );
    }
}
