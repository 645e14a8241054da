// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ERC20, IERC20} from "@openzeppelin/contracts/token/ERC20/ERC20.sol";
import {ERC4626} from "@openzeppelin/contracts/token/ERC20/extensions/ERC4626.sol";
import {Address} from "@openzeppelin/contracts/utils/Address.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {EnumerableSet} from "@openzeppelin/contracts/utils/structs/EnumerableSet.sol";
import {DailyBudget} from "./DailyBudget.sol";
import {IReportedPrice} from "./IVaultOperations.sol";
import {VaultOperations} from "./operations/VaultOperations.sol";
import {RedemptionQueue} from "./RedemptionQueue.sol";
import {VaultBooks} from "./VaultBooks.sol";
import {VaultDispatch} from "./VaultDispatch.sol";
import {VaultRecovery} from "./VaultRecovery.sol";
import {VaultRoles} from "./VaultRoles.sol";
import {Extras, Limits, Roles, Snapshot, Terms} from "./VaultTypes.sol";

/// @title An ERC-4626 vault over USDC that holds spot against a short on Hyperliquid
/// @notice Not upgradeable and not audited. Margin at Hyperliquid is in the custody of the account's master key.
contract BasisVault is VaultRecovery, VaultDispatch, IReportedPrice {
    using DailyBudget for DailyBudget.Budget;
    using EnumerableSet for EnumerableSet.AddressSet;
    using RedemptionQueue for RedemptionQueue.Queue;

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
        VaultRoles(roles.owner)
        VaultBooks(fixedTerms)
        VaultDispatch(address(new VaultOperations(fixedTerms)))
    {
        bytes memory begin = abi.encodeCall(VaultOperations.begin, (roles, initialLimits, initialRouters));
        Address.functionDelegateCall(operations, begin);
    }

    /// @notice Reads the role that trades, reports and fulfils.
    /// @return Its address, or zero.
    function keeper() external view returns (address) {
        return _keeper;
    }

    /// @notice Reads the role that may pause and revoke the keeper, besides the owner.
    /// @return Its address, or zero.
    function guardian() external view returns (address) {
        return _guardian;
    }

    /// @notice Reads the pause.
    /// @return Whether entry, exit, fulfilment and purchases are stopped.
    function paused() external view returns (bool) {
        return _paused;
    }

    /// @notice Reads the recovery.
    /// @return Whether the owner is winding the vault down in the keeper's absence.
    function recovering() external view returns (bool) {
        return _recovering;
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

    /// @notice Reads the snapshot with all that the second version adds, in one call.
    /// @return s The snapshot.
    /// @return e The rest.
    function fullSnapshot() external view returns (Snapshot memory s, Extras memory e) {
        Quote memory q = _quote();
        s = snapshot();
        e.acceptedSharePrice = _worth(q, 100e18, q.assets, Math.Rounding.Floor);
        e.stopped = _stopped;
        e.allowListOn = _allowListOn;
        e.bounds = _bounds;
        e.fees = _fees;
        e.nextFees = _nextFees;
        e.nextFeesAt = _nextFeesAt;
        e.feeRecipient = _feeRecipient;
        e.feeShares = q.feeShares;
        e.highWaterMark = _highWaterMark / 1e10;
        e.exitAssets = q.low;
        e.entryAssets = q.high;
        e.tokenUnit = _tokenUnit;
    }

    /// @notice Tells the contract's versions apart. The first has no such function.
    /// @return This one's number.
    function version() external pure returns (uint256) {
        return 2;
    }

    /// @inheritdoc IReportedPrice
    function reportedSharePrice() public view returns (uint256) {
        Quote memory q = _quote();
        return _worth(q, 100e18, _atLeastZero(_value(_prices())), Math.Rounding.Floor);
    }

    /// @notice Reads the vault in one call, whatever state it or its feeds are in.
    /// @return s The snapshot.
    function snapshot() public view returns (Snapshot memory s) {
        Quote memory q = _quote();
        s.time = block.timestamp;
        s.status = q.status;
        s.cash = _cash;
        s.spot = _spot;
        s.uncountedCash = _uncounted(_usdc, _cash);
        s.uncountedSpot = _uncounted(_token, _spot);
        s.owed = _owed;
        s.shares = totalSupply();
        s.queuedShares = balanceOf(address(this));
        s.oldestRequestAt = _queue.oldest();
        s.totalAssets = q.assets;
        s.sharePrice = reportedSharePrice();
        s.position = _position;
        s.prices = _prices();
        s.needsReport = _needsReport;
        s.underReview = _reviewedSince != 0;
        s.paused = _paused;
        s.recovering = _recovering;
        s.marginRoom = _recovering ? 0 : _marginRoom(s.prices.perp);
        s.entryCostPpm = _entryCostPpm();
        s.exitCostPpm = _exitCostPpm();
        s.maxCostPpm = _limits.maxCostPpm;
        s.purchaseBudgetPpm = _purchaseBudget.leftPpm(_limits.dailyPurchaseLossPpm);
        s.saleBudgetPpm = _saleBudget.leftPpm(_limits.dailySaleLossPpm);
        s.reportBudgetPpm = _reportBudget.leftPpm(_limits.dailyReportMovePpm);
        s.cashAtAccount = _usdc.balanceOf(_account);
    }
}
