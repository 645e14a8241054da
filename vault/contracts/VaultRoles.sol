// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Ownable, Ownable2Step} from "@openzeppelin/contracts/access/Ownable2Step.sol";
import {EnumerableSet} from "@openzeppelin/contracts/utils/structs/EnumerableSet.sol";
import {DailyBudget} from "./DailyBudget.sol";
import {Bounds, Limits} from "./VaultTypes.sol";

/// @title The vault's roles and rules, as both of its contracts see them
/// @notice The owner sets the rules, the keeper trades within them, and the guardian can only stop things.
abstract contract VaultRoles is Ownable2Step {
    address internal _keeper;
    address internal _guardian;
    bool internal _paused;
    bool internal _recovering;
    /// @dev The keeper's own stop, which is apart from the pause so that it cannot lift that.
    bool internal _stopped;
    bool internal _allowListOn;

    Limits internal _limits;
    Bounds internal _bounds;
    EnumerableSet.AddressSet internal _routers;
    mapping(address depositor => bool listed) internal _allowed;

    DailyBudget.Budget internal _purchaseBudget;
    DailyBudget.Budget internal _saleBudget;
    DailyBudget.Budget internal _reportBudget;
    /// @dev Gains draw on this as well as on the report budget. Exit costs do not refill it, because a holder of
    /// most shares pays them mostly to itself.
    DailyBudget.Budget internal _gainBudget;

    /// @notice The keeper was replaced.
    /// @param keeper The new keeper, or zero.
    event KeeperSet(address indexed keeper);

    /// @notice The caller is not the keeper.
    error NotKeeper(address caller);
    /// @notice The transaction was mined after its deadline.
    error Expired(uint256 deadline);
    /// @notice A vault without an owner could never end a review or a pause.
    error OwnerRequired();

    constructor(address initialOwner) Ownable(initialOwner) {}

    /// @notice Always reverts: hand the vault to another owner instead.
    function renounceOwnership() public pure override {
        revert OwnerRequired();
    }

    function _setKeeper(address next) internal {
        _keeper = next;
        emit KeeperSet(next);
    }

    /// @dev In a recovery the owner stands in for the keeper.
    function _checkOperator() internal view {
        if (msg.sender != (_recovering ? owner() : _keeper)) revert NotKeeper(msg.sender);
    }

    function _checkDeadline(uint256 deadline) internal view {
        if (block.timestamp > deadline) revert Expired(deadline);
    }
}
