// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {VaultQueue} from "./VaultQueue.sol";

/// @title Winding the vault down, and the way out that needs no price
abstract contract VaultRecovery is VaultQueue {
    /// @notice The owner removed the keeper and began to wind the vault down.
    event RecoveryBegun();
    /// @notice A holder left with their part of what the vault holds.
    /// @param holder Whose shares were burnt.
    /// @param receiver Who was paid.
    /// @param shares How many.
    /// @param cash The USDC paid.
    /// @param spot The token paid, in its own units.
    /// @param worth Both in USDC, at the price of the last report.
    event RedeemedInKind(
        address indexed holder,
        address indexed receiver,
        uint256 shares,
        uint256 cash,
        uint256 spot,
        uint256 worth
    );

    /// @notice The keeper's last report is not yet overdue.
    error KeeperStillReporting();
    /// @notice Only a vault in recovery pays in kind.
    error NotRecovering();

    /// @notice Replaces the keeper at once. Naming one ends a recovery.
    /// @param next The new keeper, or zero to revoke the role.
    function setKeeper(address next) external onlyOwner nonReentrant {
        if (next != address(0) && _recovering) {
            _payFees();
            _recovering = false;
        }
        _setKeeper(next);
    }

    /// @notice Winds the vault down once the keeper is revoked or its report is overdue. Entry ends and exit is
    /// free of cost; the owner may sell the spot and report, and anyone may fulfil. Naming a keeper ends it.
    function beginRecovery() external onlyOwner nonReentrant {
        if (_keeper != address(0) && !_reportOverdue()) revert KeeperStillReporting();
        _payFees();
        _setKeeper(address(0));
        _recovering = true;
        emit RecoveryBegun();
    }

    /// @notice In a recovery, pays the caller's part of the USDC and the token that lie in the vault, counted or
    /// not. No feed, report, review or pause has a say. The part of whatever is still outside goes to the others.
    /// @param shares How many to burn.
    /// @param receiver Who is paid.
    /// @param forgoCash Leaves the USDC to the others, if it will not move.
    /// @param forgoSpot The same for the token.
    /// @return cash The USDC paid.
    /// @return spot The token paid.
    function redeemInKind(
        uint256 shares,
        address receiver,
        bool forgoCash,
        bool forgoSpot
    ) external nonReentrant returns (uint256 cash, uint256 spot) {
        if (!_recovering) revert NotRecovering();
        if (shares == 0) revert ZeroAmount();
        _checkReceiver(receiver);
        uint256 supply = totalSupply();
        _burn(msg.sender, shares);
        if (!forgoCash) {
            _cash -= Math.mulDiv(_cash - _owed, shares, supply, Math.Rounding.Ceil);
            cash = _payPart(_usdc, _owed, shares, supply, receiver);
        }
        if (!forgoSpot) {
            _spot -= Math.mulDiv(_spot, shares, supply, Math.Rounding.Ceil);
            spot = _payPart(_token, 0, shares, supply, receiver);
        }
        uint256 worth = cash + _spotValue(spot, _lastPrices.perp);
        // The last report's price says nothing of the accepted value, unless that report was accepted.
        bool accepted = !_deferred && _reviewedSince == 0;
        _trusted -= int256(accepted ? worth : Math.mulDiv(_atLeastZero(_trusted), shares, supply));
        // What was paid may have included money that the last report still has in transit.
        if (_anythingOutside()) _needsReport = true;
        emit RedeemedInKind(msg.sender, receiver, shares, cash, spot, worth);
    }

    function _payPart(
        IERC20 token,
        uint256 reserved,
        uint256 shares,
        uint256 supply,
        address receiver
    ) private returns (uint256 amount) {
        amount = Math.mulDiv(Math.saturatingSub(token.balanceOf(address(this)), reserved), shares, supply);
        if (amount != 0) SafeERC20.safeTransfer(token, receiver, amount);
    }
}
