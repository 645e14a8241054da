// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {RedemptionQueue} from "./RedemptionQueue.sol";
import {VaultShares} from "./VaultShares.sol";
import {PPM} from "./VaultTypes.sol";

/// @title Exit beyond the free cash
/// @notice The queue is an extension of ERC-4626, and not ERC-7540.
abstract contract VaultQueue is VaultShares {
    using RedemptionQueue for RedemptionQueue.Queue;

    /// @dev The vault's own share balance is exactly what waits here.
    RedemptionQueue.Queue internal _queue;

    /// @notice Shares joined the queue.
    /// @param holder Who can claim their proceeds.
    /// @param shares How many.
    event RedemptionRequested(address indexed holder, uint256 shares);
    /// @notice Shares left the queue unfulfilled.
    /// @param holder Whose.
    /// @param returned How many went back to the holder.
    /// @param burnt How many were burnt for the cost.
    event RedemptionCancelled(address indexed holder, uint256 returned, uint256 burnt);
    /// @notice Shares at the head of the queue were burnt.
    /// @param shares How many.
    /// @param assets The USDC set aside for them.
    event Fulfilled(uint256 shares, uint256 assets);
    /// @notice A holder took what was set aside.
    /// @param holder Whose requests were paid.
    /// @param receiver Who got the USDC.
    /// @param assets How much.
    event Claimed(address indexed holder, address indexed receiver, uint256 assets);

    /// @notice The queue is empty, or there is no cash for it.
    error NothingToFulfil();
    /// @notice None of the caller's requests has been fulfilled since their last claim.
    error NothingToClaim();
    /// @notice None of the caller's shares waits in the queue.
    error NothingToCancel();

    /// @notice Queues the caller's shares, in any state of the vault. They earn and lose with all others until
    /// they are fulfilled.
    /// @param shares How many.
    function requestRedemption(uint256 shares) external nonReentrant {
        if (shares == 0) revert ZeroAmount();
        super._update(msg.sender, address(this), shares);
        _queue.push(msg.sender, shares);
        emit RedemptionRequested(msg.sender, shares);
    }

    /// @notice Takes all the caller's waiting shares out of the queue, in any state of the vault. They lose the
    /// exit cost and the entry cost, as if they had left and come back: the keeper may have sold for them, and a
    /// place in the queue must be no free option. In a recovery it costs nothing.
    /// @return returned The shares that the caller gets back.
    function cancelRedemption() external nonReentrant returns (uint256 returned) {
        _payFees();
        uint256 shares = _queue.cancel(msg.sender);
        if (shares == 0) revert NothingToCancel();
        uint256 burnt = _recovering ? 0 : (shares * (_exitCostPpm() + _entryCostPpm())) / PPM;
        returned = shares - burnt;
        _burn(address(this), burnt);
        _transfer(address(this), msg.sender, returned);
        emit RedemptionCancelled(msg.sender, returned, burnt);
    }

    /// @notice Sets cash aside for the head of the queue, at today's price less the exit cost.
    /// For the keeper; in a recovery, for anyone.
    /// @param maxAssets The most to set aside. Free cash limits it too.
    /// @param deadline The last second at which this may be mined.
    /// @return shares The shares burnt.
    /// @return assets The USDC set aside.
    function fulfil(
        uint256 maxAssets,
        uint256 deadline
    ) external nonReentrant returns (uint256 shares, uint256 assets) {
        if (!_recovering) _checkOperator();
        _checkDeadline(deadline);
        Quote memory q = _beginTrade();
        uint256 queued = balanceOf(address(this));
        uint256 cash = Math.min(maxAssets, _cash - _owed);
        if (q.assets < cash + LAST_DUST) {
            // Spot too small to sell would otherwise keep the last leavers waiting for ever.
            shares = queued;
            assets = Math.min(_payment(q, queued), cash);
        } else {
            shares = _sharesPayable(q, queued, cash);
            assets = _payment(q, shares);
        }
        if (shares == 0 || (assets == 0 && shares < queued)) revert NothingToFulfil();
        _bookExit(q, shares, assets);
        _owed += assets;
        _burn(address(this), shares);
        _queue.fill(shares, assets);
        emit Fulfilled(shares, assets);
    }

    /// @notice Pays out all that has been set aside for the caller, in any state of the vault.
    /// @param receiver Who gets the USDC.
    /// @return assets How much.
    function claim(address receiver) external nonReentrant returns (uint256 assets) {
        uint256 shares;
        (shares, assets) = _queue.take(msg.sender);
        if (shares == 0) revert NothingToClaim();
        _checkReceiver(receiver);
        _owed -= assets;
        _cash -= assets;
        SafeERC20.safeTransfer(_usdc, receiver, assets);
        // For indexers. These shares were burnt when they were fulfilled, which the next event tells a reader.
        emit Withdraw(msg.sender, receiver, msg.sender, assets, shares);
        emit Claimed(msg.sender, receiver, assets);
    }

    /// @notice Reads a holder's part of the queue.
    /// @param holder Whose.
    /// @return queuedShares The shares that still wait.
    /// @return claimable The USDC that `claim` would pay.
    function redemptionOf(address holder) external view returns (uint256 queuedShares, uint256 claimable) {
        return _queue.balance(holder);
    }

    /// @dev Shares sent straight to the vault would sit in the queue's balance with no request behind them.
    function _update(address from, address to, uint256 shares) internal override {
        if (to == address(this)) revert ERC20InvalidReceiver(to);
        super._update(from, to, shares);
    }
}
