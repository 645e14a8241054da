// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ERC4626} from "@openzeppelin/contracts/token/ERC20/extensions/ERC4626.sol";
import {SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {DailyBudget} from "./DailyBudget.sol";
import {RedemptionQueue} from "./RedemptionQueue.sol";
import {VaultBooks} from "./VaultBooks.sol";
import {PPM, Status} from "./VaultTypes.sol";

/// @title Entry and exit
/// @notice ERC-4626 as far as free cash goes, and a queue beyond it. The queue is not ERC-7540.
abstract contract VaultShares is VaultBooks, ERC4626 {
    using DailyBudget for DailyBudget.Budget;
    using RedemptionQueue for RedemptionQueue.Queue;

    /// @dev The vault's own share balance is exactly what waits here.
    RedemptionQueue.Queue internal _queue;

    /// @notice Shares joined the queue.
    /// @param holder Who can claim their proceeds.
    /// @param shares How many.
    event RedemptionRequested(address indexed holder, uint256 shares);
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

    /// @notice Queues the caller's shares, in any state of the vault. They earn and lose with all others until
    /// they are fulfilled. A request cannot be cancelled.
    /// @param shares How many.
    function requestRedemption(uint256 shares) external nonReentrant {
        if (shares == 0) revert ZeroAmount();
        super._update(msg.sender, address(this), shares);
        _queue.push(msg.sender, shares);
        emit RedemptionRequested(msg.sender, shares);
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
        if (!recovering) _checkOperator();
        _checkDeadline(deadline);
        _checkOpen();
        uint256 queued = balanceOf(address(this));
        uint256 cash = Math.min(maxAssets, _cash - _owed);
        if (queued == totalSupply() && totalAssets() < cash + LAST_DUST) {
            // Spot too small to sell would otherwise keep the last leavers waiting for ever.
            shares = queued;
            assets = Math.min(previewRedeem(queued), cash);
        } else {
            shares = _sharesPayable(queued, cash);
            assets = previewRedeem(shares);
        }
        if (shares == 0 || (assets == 0 && shares < queued)) revert NothingToFulfil();
        _bookExit(shares, assets);
        _owed += assets;
        _burn(address(this), shares);
        _queue.fill(shares, assets);
        emit Fulfilled(shares, assets);
    }

    /// @notice Pays out all that has been set aside for the caller, in any state of the vault.
    /// @param receiver Who gets the USDC.
    /// @return assets How much.
    function claim(address receiver) external nonReentrant returns (uint256 assets) {
        uint256 requests = _queue.open[msg.sender].length;
        assets = _queue.take(msg.sender);
        // A request worth nothing must still be able to give up its place.
        if (assets == 0 && requests == _queue.open[msg.sender].length) revert NothingToClaim();
        _checkReceiver(receiver);
        _owed -= assets;
        _cash -= assets;
        SafeERC20.safeTransfer(_usdc, receiver, assets);
        emit Claimed(msg.sender, receiver, assets);
    }

    /// @notice Reads a holder's part of the queue.
    /// @param holder Whose.
    /// @return queuedShares The shares that still wait.
    /// @return claimable The USDC that `claim` would pay.
    function redemptionOf(address holder) external view returns (uint256 queuedShares, uint256 claimable) {
        return _queue.balance(holder);
    }

    /// @inheritdoc ERC4626
    function deposit(uint256 assets, address receiver) public override nonReentrant returns (uint256) {
        _checkEntry();
        return super.deposit(assets, receiver);
    }

    /// @inheritdoc ERC4626
    function mint(uint256 shares, address receiver) public override nonReentrant returns (uint256) {
        _checkEntry();
        return super.mint(shares, receiver);
    }

    /// @inheritdoc ERC4626
    function withdraw(uint256 assets, address receiver, address holder) public override nonReentrant returns (uint256) {
        _checkOpen();
        return super.withdraw(assets, receiver, holder);
    }

    /// @inheritdoc ERC4626
    function redeem(uint256 shares, address receiver, address holder) public override nonReentrant returns (uint256) {
        _checkOpen();
        return super.redeem(shares, receiver, holder);
    }

    /// @inheritdoc ERC4626
    function totalAssets() public view override returns (uint256) {
        return _atLeastZero(_value(_prices()));
    }

    /// @inheritdoc ERC4626
    function maxDeposit(address) public view override returns (uint256) {
        if (recovering || _status() != Status.Open) return 0;
        return Math.saturatingSub(_limits.depositCap, totalAssets());
    }

    /// @inheritdoc ERC4626
    function maxMint(address receiver) public view override returns (uint256) {
        return previewDeposit(maxDeposit(receiver));
    }

    /// @inheritdoc ERC4626
    function maxWithdraw(address holder) public view override returns (uint256) {
        return previewRedeem(maxRedeem(holder));
    }

    /// @inheritdoc ERC4626
    function maxRedeem(address holder) public view override returns (uint256) {
        if (holder == address(this) || _status() != Status.Open) return 0;
        // The queue has first call on the cash.
        uint256 promised = _owed + _convertToAssets(balanceOf(address(this)), Math.Rounding.Ceil);
        return _cash > promised ? _sharesPayable(balanceOf(holder), _cash - promised) : 0;
    }

    /// @inheritdoc ERC4626
    function previewDeposit(uint256 assets) public view override returns (uint256) {
        return convertToShares(Math.mulDiv(assets, PPM - _entryCostPpm(), PPM));
    }

    /// @inheritdoc ERC4626
    function previewMint(uint256 shares) public view override returns (uint256) {
        uint256 worth = _convertToAssets(shares, Math.Rounding.Ceil);
        return Math.mulDiv(worth, PPM, PPM - _entryCostPpm(), Math.Rounding.Ceil);
    }

    /// @inheritdoc ERC4626
    function previewWithdraw(uint256 assets) public view override returns (uint256) {
        return _convertToShares(_worthThatPays(assets), Math.Rounding.Ceil);
    }

    /// @inheritdoc ERC4626
    function previewRedeem(uint256 shares) public view override returns (uint256) {
        return _lessExitCost(convertToAssets(shares), totalAssets(), _exitCostPpm());
    }

    function _deposit(address caller, address receiver, uint256 assets, uint256 shares) internal override {
        if (shares == 0) revert ZeroAmount();
        super._deposit(caller, receiver, assets, shares);
        _bookDeposit(assets, totalSupply() == shares);
    }

    function _withdraw(
        address caller,
        address receiver,
        address holder,
        uint256 assets,
        uint256 shares
    ) internal override {
        _checkReceiver(receiver);
        _bookExit(shares, assets);
        _cash -= assets;
        super._withdraw(caller, receiver, holder, assets, shares);
    }

    /// @dev Shares sent straight to the vault would sit in the queue's balance with no request behind them.
    function _update(address from, address to, uint256 shares) internal override {
        if (to == address(this)) revert ERC20InvalidReceiver(to);
        super._update(from, to, shares);
    }

    /// @dev The first depositor has nobody to compensate.
    function _entryCostPpm() internal view returns (uint256) {
        return totalSupply() == 0 ? 0 : _withinCostRange(_position.entryCostPpm);
    }

    function _exitCostPpm() internal view returns (uint256) {
        return recovering ? 0 : _withinCostRange(_position.exitCostPpm);
    }

    /// @dev Shares get 18 decimals, and the 1e12 virtual ones make inflating their price a pure loss.
    function _decimalsOffset() internal pure override returns (uint8) {
        return 12;
    }

    /// @dev What a leaver pays makes good what unwinding for them lost, so it refills the budgets that the loss
    /// drew on. Otherwise a long unwind, each slice a larger share of what is left, would run them dry.
    function _bookExit(uint256 shares, uint256 assets) private {
        uint256 cost = convertToAssets(shares) - assets;
        _trusted -= int256(assets);
        uint256 part = DailyBudget.share(cost, _atLeastZero(_trusted));
        part = _saleBudget.refund(part, _limits.dailySaleLossPpm);
        _reportBudget.refund(part, _limits.dailyReportMovePpm);
    }

    function _checkEntry() private view {
        if (recovering) revert Recovering();
        _checkOpen();
    }

    function _checkReceiver(address receiver) private view {
        if (receiver == address(this) || receiver == address(0)) revert ERC20InvalidReceiver(receiver);
    }

    function _withinCostRange(uint256 ppm) private view returns (uint256) {
        return Math.min(Math.max(ppm, _limits.minCostPpm), _limits.maxCostPpm);
    }

    /// @dev Returns as many of `shares` as `cash` can pay for.
    function _sharesPayable(uint256 shares, uint256 cash) private view returns (uint256) {
        if (previewRedeem(shares) <= cash) return shares;
        return convertToShares(_worthThatPays(cash + 1) - 1);
    }

    /// @dev Inverts `_lessExitCost` by bisection, which unlike the quadratic formula is exact in integers.
    function _worthThatPays(uint256 assets) private view returns (uint256 low) {
        (uint256 total, uint256 costPpm) = (totalAssets(), _exitCostPpm());
        low = assets;
        if (assets >= total) return low;
        uint256 high = Math.ceilDiv(assets * PPM, PPM - costPpm);
        while (low < high) {
            uint256 middle = (low + high) / 2;
            if (_lessExitCost(middle, total, costPpm) < assets) low = middle + 1;
            else high = middle;
        }
    }

    /// @dev The cost is scaled by the share of the vault that stays. A leaver has already borne their own share
    /// of the unwinding through the price, and the last one has nobody to pay.
    function _lessExitCost(uint256 worth, uint256 total, uint256 costPpm) private pure returns (uint256) {
        if (worth >= total) return worth;
        return worth - Math.ceilDiv(worth * costPpm * (total - worth), total * PPM);
    }
}
