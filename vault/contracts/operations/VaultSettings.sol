// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {EnumerableSet} from "@openzeppelin/contracts/utils/structs/EnumerableSet.sol";
import {IVaultOperations} from "../IVaultOperations.sol";
import {VaultBooks} from "../VaultBooks.sol";
import {Bounds, Limits, PPM} from "../VaultTypes.sol";

/// @title The owner's settings, and the three ways to stop
abstract contract VaultSettings is VaultBooks, IVaultOperations {
    using EnumerableSet for EnumerableSet.AddressSet;

    /// @dev No owner can set a cost, a swap's tolerance or a bound above these.
    uint256 private constant COST_CEILING_PPM = 50_000;
    uint256 private constant LOSS_CEILING_PPM = 200_000;

    /// @inheritdoc IVaultOperations
    function setGuardian(address next) external onlyOwner {
        _setGuardian(next);
    }

    /// @inheritdoc IVaultOperations
    function setLimits(Limits calldata next) external onlyOwner {
        _setLimits(next);
    }

    /// @inheritdoc IVaultOperations
    function setBounds(Bounds calldata next) external onlyOwner {
        _setBounds(next);
    }

    /// @inheritdoc IVaultOperations
    function setRouter(address router, bool allowed) external onlyOwner {
        _setRouter(router, allowed);
    }

    /// @inheritdoc IVaultOperations
    function setAllowList(bool on) external onlyOwner {
        _allowListOn = on;
        emit AllowListSet(on);
    }

    /// @inheritdoc IVaultOperations
    function setAllowed(address[] calldata depositors, bool allowed) external onlyOwner {
        for (uint256 i = 0; i < depositors.length; ++i) {
            _allowed[depositors[i]] = allowed;
            emit DepositorSet(depositors[i], allowed);
        }
    }

    /// @inheritdoc IVaultOperations
    function pause() external {
        _checkGuardian();
        _paused = true;
        emit PauseSet(msg.sender, true);
    }

    /// @inheritdoc IVaultOperations
    function unpause() external onlyOwner {
        _paused = false;
        emit PauseSet(msg.sender, false);
    }

    /// @inheritdoc IVaultOperations
    function revokeKeeper() external {
        _checkGuardian();
        _setKeeper(address(0));
        // The last report may be the thief's.
        _needsReport = true;
    }

    /// @inheritdoc IVaultOperations
    function setStopped(bool stopped, uint256 deadline) external {
        if (stopped || msg.sender != owner()) _checkOperator();
        _checkDeadline(deadline);
        _stopped = stopped;
        emit StopSet(msg.sender, stopped);
    }

    function _setGuardian(address next) internal {
        _guardian = next;
        emit GuardianSet(next);
    }

    function _setLimits(Limits calldata next) internal {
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

    function _setBounds(Bounds memory next) internal {
        if (
            next.maxPriceMovePpm == 0 ||
            next.maxPriceMovePpm > LOSS_CEILING_PPM ||
            next.minMarginPpm > LOSS_CEILING_PPM ||
            next.maxFeedGapPpm > COST_CEILING_PPM
        ) revert BadBounds();
        _bounds = next;
        emit BoundsSet(next);
    }

    function _setRouter(address router, bool allowed) internal {
        if (allowed) {
            bool movesFunds = router == address(_usdc) || router == address(_token) || router == _messenger;
            if (movesFunds || router == address(this) || router.code.length == 0) revert BadRouter(router);
            _routers.add(router);
        } else {
            _routers.remove(router);
        }
        emit RouterSet(router, allowed);
    }

    function _checkGuardian() private view {
        if (msg.sender != _guardian && msg.sender != owner()) revert NotGuardian(msg.sender);
    }
}
