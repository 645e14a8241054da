// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {VaultStatus} from "./VaultStatus.sol";
import {Fees, PPM, Status} from "./VaultTypes.sol";

/// @title Fees, paid in new shares
/// @notice Every view counts the shares that are due as if they were minted. No fee is earned in a recovery.
abstract contract VaultFees is VaultStatus {
    uint256 private constant MANAGEMENT_CEILING_PPM = 50_000;
    uint256 private constant PERFORMANCE_CEILING_PPM = 300_000;
    /// @dev Time enough for any holder to leave through the queue.
    uint256 private constant RISE_DELAY = 7 days;
    uint256 private constant YEAR = 365 days;
    /// @dev Gives a share price 18 decimals.
    uint256 private constant PRICE_SCALE = 1e30;

    Fees internal _fees;
    Fees internal _nextFees;
    uint64 internal _nextFeesAt;
    uint64 private _feesPaidAt;
    address internal _feeRecipient;
    uint256 internal _highWaterMark;

    /// @notice The rates in force changed.
    /// @param fees The new rates.
    /// @param recipient Who is paid.
    event FeesSet(Fees fees, address indexed recipient);
    /// @notice A rise was announced.
    /// @param fees The rates to come.
    /// @param dueAt From when.
    event FeesAnnounced(Fees fees, uint256 dueAt);
    /// @notice Fees were minted.
    /// @param recipient Who got them.
    /// @param shares How many.
    event FeesPaid(address indexed recipient, uint256 shares);

    /// @notice A rate is over its ceiling, or the recipient could not hold the shares.
    error BadFees();

    /// @notice Pays what is due, and sets the fees. A fall applies at once. A rise is due after 7 days, applies
    /// from the next payment in an open vault, and replaces any that was announced.
    /// @param next The rates.
    /// @param recipient Who is paid from now on. It may be zero if both rates are.
    function setFees(Fees calldata next, address recipient) external onlyOwner nonReentrant {
        (uint32 management, uint32 performance) = (next.managementPpm, next.performancePpm);
        if (
            management > MANAGEMENT_CEILING_PPM ||
            performance > PERFORMANCE_CEILING_PPM ||
            recipient == address(this) ||
            (recipient == address(0) && (management | performance) != 0)
        ) revert BadFees();
        _payFees();
        _feeRecipient = recipient;
        Fees storage fees = _fees;
        _nextFeesAt = 0;
        if (management > fees.managementPpm || performance > fees.performancePpm) {
            _nextFees = Fees(management, performance);
            _nextFeesAt = uint64(block.timestamp + RISE_DELAY);
            emit FeesAnnounced(_nextFees, _nextFeesAt);
        }
        if (management < fees.managementPpm) fees.managementPpm = management;
        if (performance < fees.performancePpm) fees.performancePpm = performance;
        emit FeesSet(fees, recipient);
    }

    /// @notice Mints the fees that are due. Anyone may call it, and every entry and exit does.
    function payFees() external nonReentrant {
        _payFees();
    }

    /// @dev Returns a quote, which the payment leaves as it is.
    function _payFees() internal returns (Quote memory q) {
        q = _quote();
        _feesPaidAt = uint64(block.timestamp);
        if (q.feeShares != 0) {
            _mint(_feeRecipient, q.feeShares);
            emit FeesPaid(_feeRecipient, q.feeShares);
        }
        // A rise waits for a price that can be believed, so that no gain from before it pays the higher rate.
        if (q.status != Status.Open) return q;
        _highWaterMark = Math.max(_highWaterMark, (q.low * PRICE_SCALE) / q.shares);
        if (_nextFeesAt != 0 && block.timestamp >= _nextFeesAt) {
            (_fees, _nextFeesAt) = (_nextFees, 0);
            emit FeesSet(_fees, _feeRecipient);
        }
    }

    /// @dev A vault that has been empty starts afresh.
    function _found(Quote memory q) internal {
        _virtualShares = q.shares;
        _highWaterMark = PRICE_SCALE / SHARES_PER_UNIT;
    }

    function _quote() internal view returns (Quote memory q) {
        q = _appraise();
        if (_recovering || totalSupply() == 0) return q;
        uint256 shares = q.shares;
        uint256 part = _fees.managementPpm * Math.min(block.timestamp - _feesPaidAt, YEAR);
        q.shares += (shares * part) / (PPM * YEAR - part);
        // Only a gain that holders could leave with earns anything.
        if (q.status == Status.Open) {
            uint256 gain = Math.saturatingSub(q.low, Math.mulDiv(_highWaterMark, q.shares, PRICE_SCALE) + 1);
            uint256 fee = (gain * _fees.performancePpm) / PPM;
            q.shares += Math.mulDiv(q.shares, fee, q.low + 1 - fee);
        }
        q.feeShares = q.shares - shares;
    }
}
