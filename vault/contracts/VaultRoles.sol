// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Ownable, Ownable2Step} from "@openzeppelin/contracts/access/Ownable2Step.sol";
import {EnumerableSet} from "@openzeppelin/contracts/utils/structs/EnumerableSet.sol";
import {Limits, PPM, Roles} from "./VaultTypes.sol";

/// @title The vault's roles and limits
/// @notice The owner sets the rules, the keeper trades within them, and the guardian can only pause.
abstract contract VaultRoles is Ownable2Step {
    using EnumerableSet for EnumerableSet.AddressSet;

    /// @dev No owner can set a cost, or a swap's tolerance, above these.
    uint256 internal constant COST_CEILING_PPM = 50_000;
    uint256 private constant LOSS_CEILING_PPM = 200_000;

    /// @notice The address that trades, reports and fulfils, or zero.
    address public keeper;
    /// @notice The address that may pause besides the owner, or zero.
    address public guardian;
    /// @notice Whether entry, exit, fulfilment and purchases are stopped.
    bool public paused;
    /// @notice Whether the owner is winding the vault down in the keeper's absence.
    bool public recovering;

    Limits internal _limits;
    EnumerableSet.AddressSet internal _routers;

    /// @notice The keeper was replaced.
    /// @param keeper The new keeper, or zero.
    event KeeperSet(address indexed keeper);
    /// @notice The guardian was replaced.
    /// @param guardian The new guardian, or zero.
    event GuardianSet(address indexed guardian);
    /// @notice The limits were replaced.
    /// @param limits The new limits.
    event LimitsSet(Limits limits);
    /// @notice The vault was paused or resumed.
    /// @param by Who did it.
    /// @param paused The new state.
    event PauseSet(address indexed by, bool paused);

    /// @notice The caller is not the keeper.
    error NotKeeper(address caller);
    /// @notice The caller is neither the guardian nor the owner.
    error NotGuardian(address caller);
    /// @notice A limit is out of its range.
    error BadLimits();
    /// @notice A vault without an owner could never end a review or a pause.
    error OwnerRequired();

    constructor(Roles memory roles, Limits memory initial) Ownable(roles.owner) {
        _setKeeper(roles.keeper);
        _setGuardian(roles.guardian);
        _setLimits(initial);
    }

    /// @notice Replaces the keeper at once. Naming one ends a recovery.
    /// @param next The new keeper, or zero to revoke the role.
    function setKeeper(address next) external onlyOwner {
        if (next != address(0)) recovering = false;
        _setKeeper(next);
    }

    /// @notice Replaces the guardian.
    /// @param next The new guardian, or zero for none.
    function setGuardian(address next) external onlyOwner {
        _setGuardian(next);
    }

    /// @notice Replaces all the limits.
    /// @param next The new limits.
    function setLimits(Limits calldata next) external onlyOwner {
        _setLimits(next);
    }

    /// @notice Stops entry, exit, fulfilment and purchases. Reports, sales, margin, requests and claims go on.
    function pause() external {
        if (msg.sender != guardian && msg.sender != owner()) revert NotGuardian(msg.sender);
        paused = true;
        emit PauseSet(msg.sender, true);
    }

    /// @notice Ends a pause.
    function unpause() external onlyOwner {
        paused = false;
        emit PauseSet(msg.sender, false);
    }

    /// @notice Reads the limits.
    /// @return The limits in force.
    function limits() external view returns (Limits memory) {
        return _limits;
    }

    /// @notice Lists the routers.
    /// @return The contracts that the keeper may swap through.
    function routers() external view returns (address[] memory) {
        return _routers.values();
    }

    /// @notice Always reverts: hand the vault to another owner instead.
    function renounceOwnership() public pure override {
        revert OwnerRequired();
    }

    function _setKeeper(address next) internal {
        keeper = next;
        emit KeeperSet(next);
    }

    /// @dev In a recovery the owner stands in for the keeper.
    function _checkOperator() internal view {
        if (msg.sender != (recovering ? owner() : keeper)) revert NotKeeper(msg.sender);
    }

    function _setGuardian(address next) private {
        guardian = next;
        emit GuardianSet(next);
    }

    function _setLimits(Limits memory next) private {
        if (
            next.maxReportAge == 0 ||
            next.maxTokenFeedAge == 0 ||
            next.maxPerpFeedAge == 0 ||
            next.purchaseLossPpm > LOSS_CEILING_PPM ||
            next.saleLossPpm > LOSS_CEILING_PPM ||
            next.dailyPurchaseLossPpm > LOSS_CEILING_PPM ||
            next.dailySaleLossPpm > LOSS_CEILING_PPM ||
            next.dailyReportMovePpm > LOSS_CEILING_PPM ||
            next.marginCapPpm > PPM ||
            next.minCostPpm > next.maxCostPpm ||
            next.maxCostPpm > COST_CEILING_PPM
        ) revert BadLimits();
        _limits = next;
        emit LimitsSet(next);
    }
}
