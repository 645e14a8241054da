// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";
import {SafeCast} from "@openzeppelin/contracts/utils/math/SafeCast.sol";
import {IVaultOperations} from "../IVaultOperations.sol";
import {VaultBooks} from "../VaultBooks.sol";
import {Route} from "../VaultTypes.sol";

/// @title Circle's TokenMessengerV2
/// @notice The part of it that the vault calls.
interface ITokenMessengerV2 {
    /// @notice Burns USDC here, to be minted on another chain and handed to a hook.
    /// @param amount How much.
    /// @param destinationDomain Circle's number for that chain.
    /// @param mintRecipient Who gets the mint.
    /// @param burnToken USDC on this chain.
    /// @param destinationCaller Who may deliver the message.
    /// @param maxFee The most that may be kept out of the amount.
    /// @param minFinalityThreshold 1000 for a fast transfer.
    /// @param hookData Instructions for the recipient.
    function depositForBurnWithHook(
        uint256 amount,
        uint32 destinationDomain,
        bytes32 mintRecipient,
        address burnToken,
        bytes32 destinationCaller,
        uint256 maxFee,
        uint32 minFinalityThreshold,
        bytes calldata hookData
    ) external;
}

/// @title Margin for the one Hyperliquid account
/// @notice What is sent is in the custody of the account's master key from then on.
abstract contract VaultMargin is VaultBooks, IVaultOperations {
    uint32 private constant HYPER_EVM_DOMAIN = 19;
    uint32 private constant FAST_TRANSFER = 1000;
    /// @dev Bridge2 keeps a smaller deposit and credits nothing.
    uint256 private constant BRIDGE2_MINIMUM = 5e6;

    /// @inheritdoc IVaultOperations
    function sendMargin(Route route, uint256 amount, uint256 maxFee, uint256 deadline) external nonReentrant {
        _checkOperator();
        _checkDeadline(deadline);
        if (_recovering) revert Recovering();
        if (amount > _cash - _owed) revert NotEnough(amount, _cash - _owed);
        uint256 room = _marginRoom(_prices().perp);
        if (amount > room) revert MarginCapExceeded(amount, room);

        // The first money to leave starts the report's clock; it does not make an idle vault stale at once.
        if (!_anythingOutside()) _outsideSince = uint64(block.timestamp);
        _cash -= amount;
        _position.toAccount += SafeCast.toUint96(amount);
        if (route == Route.Cctp) {
            _burnForAccount(amount, maxFee);
        } else {
            if (amount < BRIDGE2_MINIMUM) revert MarginTooSmall(amount, BRIDGE2_MINIMUM);
            SafeERC20.safeTransfer(_usdc, _account, amount);
        }
        emit MarginSent(route, amount);
    }

    function _burnForAccount(uint256 amount, uint256 maxFee) private {
        if (_messenger == address(0)) revert CctpUnavailable();
        if (maxFee > _limits.maxTransferFee) revert TransferFeeTooHigh(maxFee, _limits.maxTransferFee);
        if (amount <= maxFee) revert MarginTooSmall(amount, maxFee + 1);
        bytes32 forwarder = bytes32(uint256(uint160(_forwarder)));
        // A tag, version 0, and 24 bytes of payload: the recipient, and 0 for its perps balance.
        bytes memory hook = abi.encodePacked(bytes24("cctp-forward"), uint32(0), uint32(24), _account, uint32(0));
        SafeERC20.forceApprove(_usdc, _messenger, amount);
        ITokenMessengerV2(_messenger).depositForBurnWithHook({
            amount: amount,
            destinationDomain: HYPER_EVM_DOMAIN,
            mintRecipient: forwarder,
            burnToken: address(_usdc),
            destinationCaller: forwarder,
            maxFee: maxFee,
            minFinalityThreshold: FAST_TRANSFER,
            hookData: hook
        });
    }
}
