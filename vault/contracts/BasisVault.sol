// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ERC20, IERC20} from "@openzeppelin/contracts/token/ERC20/ERC20.sol";
import {ERC4626} from "@openzeppelin/contracts/token/ERC20/extensions/ERC4626.sol";
import {DailyBudget} from "./DailyBudget.sol";
import {RedemptionQueue} from "./RedemptionQueue.sol";
import {VaultBooks} from "./VaultBooks.sol";
import {VaultMargin} from "./VaultMargin.sol";
import {VaultReports} from "./VaultReports.sol";
import {VaultRoles} from "./VaultRoles.sol";
import {VaultTrading} from "./VaultTrading.sol";
import {Limits, Roles, Snapshot, Terms} from "./VaultTypes.sol";

/// @title An ERC-4626 vault over USDC that holds spot against a short on Hyperliquid
/// @notice Not upgradeable and not audited. Margin at Hyperliquid is in the custody of the account's master key.
contract BasisVault is VaultTrading, VaultMargin, VaultReports {
    using DailyBudget for DailyBudget.Budget;
    using RedemptionQueue for RedemptionQueue.Queue;

    /// @notice The owner removed the keeper and began to wind the vault down.
    event RecoveryBegun();

    /// @notice The keeper's last report is not yet overdue.
    error KeeperStillReporting();

    /// @notice Deploys an empty, open vault.
    /// @param shareName The shares' ERC-20 name.
    /// @param shareSymbol Their symbol.
    /// @param fixedTerms What can never change.
    /// @param roles Who may act.
    /// @param initialLimits The limits to begin with.
    /// @param initialRouters The routers to allow.
    constructor(
        string memory shareName,
        string memory shareSymbol,
        Terms memory fixedTerms,
        Roles memory roles,
        Limits memory initialLimits,
        address[] memory initialRouters
    )
        ERC20(shareName, shareSymbol)
        ERC4626(IERC20(fixedTerms.usdc))
        VaultRoles(roles, initialLimits)
        VaultBooks(fixedTerms)
    {
        _lastPrices = _prices();
        if (_lastPrices.token == 0 || _lastPrices.perp == 0) revert BadTerms();
        for (uint256 i = 0; i < initialRouters.length; ++i) _setRouter(initialRouters[i], true);
    }

    /// @notice Winds the vault down once the keeper is revoked or its report is overdue. Entry ends and exit is
    /// free of cost; the owner may sell the spot and report, and anyone may fulfil. Naming a keeper ends it.
    function beginRecovery() external onlyOwner {
        if (keeper != address(0) && !_reportOverdue()) revert KeeperStillReporting();
        _setKeeper(address(0));
        recovering = true;
        emit RecoveryBegun();
    }

    /// @notice Reads what was fixed at deployment.
    /// @return The terms.
    function terms() external view returns (Terms memory) {
        return
            Terms({
                usdc: address(_usdc),
                token: address(_token),
                tokenFeed: _tokenFeed,
                perpFeed: _perpFeed,
                sequencerFeed: _sequencerFeed,
                account: _account,
                messenger: _messenger,
                forwarder: _forwarder
            });
    }

    /// @notice Reads the whole vault in one call, whatever state it or its feeds are in.
    /// @return s The snapshot.
    function snapshot() external view returns (Snapshot memory s) {
        s.time = block.timestamp;
        s.status = _status();
        s.cash = _cash;
        s.spot = _spot;
        s.uncountedCash = _uncounted(_usdc, _cash);
        s.uncountedSpot = _uncounted(_token, _spot);
        s.owed = _owed;
        s.shares = totalSupply();
        s.queuedShares = balanceOf(address(this));
        s.oldestRequestAt = _queue.oldest();
        s.totalAssets = totalAssets();
        s.sharePrice = sharePrice();
        s.position = _position;
        s.prices = _prices();
        s.needsReport = _needsReport;
        s.underReview = _underReview;
        s.paused = paused;
        s.recovering = recovering;
        s.marginRoom = recovering ? 0 : _marginRoom(s.prices.perp);
        s.entryCostPpm = _entryCostPpm();
        s.exitCostPpm = _exitCostPpm();
        s.maxCostPpm = _limits.maxCostPpm;
        s.purchaseBudgetPpm = _purchaseBudget.leftPpm(_limits.dailyPurchaseLossPpm);
        s.saleBudgetPpm = _saleBudget.leftPpm(_limits.dailySaleLossPpm);
        s.reportBudgetPpm = _reportBudget.leftPpm(_limits.dailyReportMovePpm);
        s.cashAtAccount = _usdc.balanceOf(_account);
    }
}
