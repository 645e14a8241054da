// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ERC4626} from "@openzeppelin/contracts/token/ERC20/extensions/ERC4626.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {DailyBudget} from "./DailyBudget.sol";
import {VaultFees} from "./VaultFees.sol";
import {PPM, Status} from "./VaultTypes.sol";

/// @title Entry and exit by ERC-4626, as far as free cash goes
abstract contract VaultShares is VaultFees {
    using DailyBudget for DailyBudget.Budget;

    /// @notice The allow-list is on, and lacks the payer or the receiver of a deposit.
    error NotAllowed(address depositor);

    /// @inheritdoc ERC4626
    function deposit(uint256 assets, address receiver) public override nonReentrant returns (uint256) {
        _beginEntry(receiver);
        return super.deposit(assets, receiver);
    }

    /// @inheritdoc ERC4626
    function mint(uint256 shares, address receiver) public override nonReentrant returns (uint256) {
        _beginEntry(receiver);
        return super.mint(shares, receiver);
    }

    /// @inheritdoc ERC4626
    function withdraw(uint256 assets, address receiver, address holder) public override nonReentrant returns (uint256) {
        _beginTrade();
        return super.withdraw(assets, receiver, holder);
    }

    /// @inheritdoc ERC4626
    function redeem(uint256 shares, address receiver, address holder) public override nonReentrant returns (uint256) {
        _beginTrade();
        return super.redeem(shares, receiver, holder);
    }

    /// @notice Says whether the allow-list lets an address deposit. It has no say in transfers or exits.
    /// @param depositor The address.
    /// @return Whether it is listed, or the list is off.
    function mayDeposit(address depositor) public view returns (bool) {
        return !_allowListOn || _allowed[depositor];
    }

    /// @notice Values one whole share, before any cost. Like every ERC-4626 view, it ignores a report under review.
    /// @return USD with 8 decimals.
    function sharePrice() external view returns (uint256) {
        return convertToAssets(100e18);
    }

    /// @inheritdoc ERC4626
    function totalAssets() public view override returns (uint256) {
        return _quote().assets;
    }

    /// @inheritdoc ERC4626
    /// @dev The released ABI leaves the receiver unnamed, so it is read from the call. An entry checks its own.
    function maxDeposit(address) public view override returns (uint256) {
        bool barred = msg.sig == this.maxDeposit.selector && !mayDeposit(abi.decode(msg.data[4:], (address)));
        Quote memory q = _quote();
        if (barred || _recovering || q.status != Status.Open) return 0;
        return Math.saturatingSub(_limits.depositCap, q.assets);
    }

    /// @inheritdoc ERC4626
    function maxMint(address receiver) public view override returns (uint256) {
        return mayDeposit(receiver) ? previewDeposit(maxDeposit(receiver)) : 0;
    }

    /// @inheritdoc ERC4626
    function maxWithdraw(address holder) public view override returns (uint256) {
        return previewRedeem(maxRedeem(holder));
    }

    /// @inheritdoc ERC4626
    function maxRedeem(address holder) public view override returns (uint256) {
        Quote memory q = _quote();
        if (holder == address(this) || q.status != Status.Open) return 0;
        // The queue has first call on the cash.
        uint256 promised = _owed + _worth(q, balanceOf(address(this)), q.assets, Math.Rounding.Ceil);
        return _cash > promised ? _sharesPayable(q, balanceOf(holder), _cash - promised) : 0;
    }

    /// @inheritdoc ERC4626
    function previewDeposit(uint256 assets) public view override returns (uint256) {
        Quote memory q = _quote();
        return _sharesFor(q, Math.mulDiv(assets, PPM - _entryCostPpm(), PPM), q.high, Math.Rounding.Floor);
    }

    /// @inheritdoc ERC4626
    function previewMint(uint256 shares) public view override returns (uint256) {
        Quote memory q = _quote();
        uint256 worth = _worth(q, shares, q.high, Math.Rounding.Ceil);
        return Math.mulDiv(worth, PPM, PPM - _entryCostPpm(), Math.Rounding.Ceil);
    }

    /// @inheritdoc ERC4626
    function previewWithdraw(uint256 assets) public view override returns (uint256) {
        Quote memory q = _quote();
        return _sharesFor(q, _worthThatPays(assets, q.low), q.low, Math.Rounding.Ceil);
    }

    /// @inheritdoc ERC4626
    function previewRedeem(uint256 shares) public view override returns (uint256) {
        return _payment(_quote(), shares);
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
        _bookExit(_quote(), shares, assets);
        _cash -= assets;
        super._withdraw(caller, receiver, holder, assets, shares);
    }

    /// @dev Pays the fees, and refuses unless the vault is open.
    function _beginTrade() internal returns (Quote memory q) {
        q = _payFees();
        if (q.status != Status.Open) revert Closed(q.status);
    }

    /// @dev What a leaver pays makes good what unwinding for them lost, so it refills the budgets that the loss
    /// drew on. Otherwise a long unwind, each slice a larger share of what is left, would run them dry.
    function _bookExit(Quote memory q, uint256 shares, uint256 assets) internal {
        uint256 cost = _worth(q, shares, q.low, Math.Rounding.Floor) - assets;
        _trusted -= int256(assets);
        uint256 part = DailyBudget.share(cost, _atLeastZero(_trusted));
        part = _saleBudget.refund(part, _limits.dailySaleLossPpm);
        _reportBudget.refund(part, _limits.dailyReportMovePpm);
    }

    function _convertToShares(uint256 assets, Math.Rounding rounding) internal view override returns (uint256) {
        Quote memory q = _quote();
        return _sharesFor(q, assets, q.assets, rounding);
    }

    function _convertToAssets(uint256 shares, Math.Rounding rounding) internal view override returns (uint256) {
        Quote memory q = _quote();
        return _worth(q, shares, q.assets, rounding);
    }

    /// @dev The first depositor has nobody to compensate.
    function _entryCostPpm() internal view returns (uint256) {
        return totalSupply() == 0 ? 0 : _withinCostRange(_position.entryCostPpm);
    }

    function _exitCostPpm() internal view returns (uint256) {
        return _recovering ? 0 : _withinCostRange(_position.exitCostPpm);
    }

    /// @dev Returns what shares are paid, after the exit cost.
    function _payment(Quote memory q, uint256 shares) internal view returns (uint256) {
        return _lessExitCost(_worth(q, shares, q.low, Math.Rounding.Floor), q.low, _exitCostPpm());
    }

    /// @dev Returns as many of `shares` as `cash` can pay for.
    function _sharesPayable(Quote memory q, uint256 shares, uint256 cash) internal view returns (uint256) {
        if (_payment(q, shares) <= cash) return shares;
        return _sharesFor(q, _worthThatPays(cash + 1, q.low) - 1, q.low, Math.Rounding.Floor);
    }

    function _checkReceiver(address receiver) internal view {
        if (receiver == address(this) || receiver == address(0)) revert ERC20InvalidReceiver(receiver);
    }

    /// @dev Values shares as if the vault were worth `total`.
    function _worth(
        Quote memory q,
        uint256 shares,
        uint256 total,
        Math.Rounding rounding
    ) internal pure returns (uint256) {
        return Math.mulDiv(shares, total + 1, q.shares, rounding);
    }

    function _beginEntry(address receiver) private {
        if (_recovering) revert Recovering();
        if (!mayDeposit(msg.sender)) revert NotAllowed(msg.sender);
        if (!mayDeposit(receiver)) revert NotAllowed(receiver);
        Quote memory q = _beginTrade();
        if (totalSupply() == 0) _found(q);
    }

    function _withinCostRange(uint256 ppm) private view returns (uint256) {
        return Math.min(Math.max(ppm, _limits.minCostPpm), _limits.maxCostPpm);
    }

    /// @dev Inverts `_lessExitCost` by bisection, which unlike the quadratic formula is exact in integers.
    function _worthThatPays(uint256 assets, uint256 total) private view returns (uint256 low) {
        uint256 costPpm = _exitCostPpm();
        low = assets;
        if (assets >= total) return low;
        uint256 high = Math.ceilDiv(assets * PPM, PPM - costPpm);
        while (low < high) {
            uint256 middle = (low + high) / 2;
            if (_lessExitCost(middle, total, costPpm) < assets) low = middle + 1;
            else high = middle;
        }
    }

    function _sharesFor(
        Quote memory q,
        uint256 assets,
        uint256 total,
        Math.Rounding rounding
    ) private pure returns (uint256) {
        return Math.mulDiv(assets, q.shares, total + 1, rounding);
    }

    /// @dev The cost is scaled by the share of the vault that stays. A leaver has already borne their own share
    /// of the unwinding through the price, and the last one has nobody to pay.
    function _lessExitCost(uint256 worth, uint256 total, uint256 costPpm) private pure returns (uint256) {
        if (worth >= total) return worth;
        return worth - Math.ceilDiv(worth * costPpm * (total - worth), total * PPM);
    }
}
