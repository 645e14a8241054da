// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20Metadata} from "@openzeppelin/contracts/token/ERC20/extensions/IERC20Metadata.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {SignedMath} from "@openzeppelin/contracts/utils/math/SignedMath.sol";
import {ReentrancyGuard} from "@openzeppelin/contracts/utils/ReentrancyGuard.sol";
import {DailyBudget} from "./DailyBudget.sol";
import {Feeds, IChainlinkFeed} from "./Feeds.sol";
import {VaultRoles} from "./VaultRoles.sol";
import {PPM, Position, Prices, Status, Terms} from "./VaultTypes.sol";

/// @title What the vault holds, what that is worth, and whether the figure can be trusted
/// @notice Cash and spot are counted in storage. Whatever arrives unannounced is worth nothing until a report
/// counts it, so neither a gift nor a returning withdrawal can move the share price by landing.
abstract contract VaultBooks is VaultRoles, ReentrancyGuard {
    /// @dev Turns coins times a price, each with 8 decimals, into USDC's units.
    int256 private constant COIN_VALUE_SCALE = 1e10;
    /// @dev Spot and short may differ by this share of assets, plus what is too small for the venue to trade.
    uint256 private constant HEDGE_GAP_PPM = 20_000;
    uint256 private constant HEDGE_GAP_DUST = 25e6;
    /// @dev One USDC: spot worth less may be unsellable, so the last leavers do not wait for it.
    uint256 internal constant LAST_DUST = 1e6;

    IERC20Metadata internal immutable _usdc;
    IERC20Metadata internal immutable _token;
    address internal immutable _tokenFeed;
    address internal immutable _perpFeed;
    address internal immutable _sequencerFeed;
    address internal immutable _account;
    address internal immutable _messenger;
    address internal immutable _forwarder;
    uint256 private immutable _tokenUnit;
    uint256 private immutable _tokenFeedUnit;
    uint256 private immutable _perpFeedUnit;

    uint256 internal _cash;
    uint256 internal _spot;
    /// @dev The part of `_cash` that fulfilled requests have yet to claim.
    uint256 internal _owed;
    Position internal _position;
    /// @dev When margin last left a vault that had nothing outside.
    uint64 internal _outsideSince;
    bool internal _needsReport;
    bool internal _underReview;

    /// @dev The value at the last accepted report, carried through every deposit, exit and swap since. Reports are
    /// judged against it and the keeper's limits are shares of it, so a false report cannot widen them.
    /// It values spot at the perp's feed, which keeps the noise between two feeds out of a report's move.
    int256 internal _trusted;
    /// @dev What `_settled` gave at the last deposit, and when that was.
    uint192 private _settledThen;
    uint64 private _lastDepositAt;
    /// @dev Whether this very transaction made the first deposit, which may then be a flash loan.
    bool internal transient _justFounded;
    /// @dev Stands in for a feed that gives no answer at all.
    Prices internal _lastPrices;

    DailyBudget.Budget internal _purchaseBudget;
    DailyBudget.Budget internal _saleBudget;
    DailyBudget.Budget internal _reportBudget;

    /// @notice An address, a token or a feed given at deployment is unusable.
    error BadTerms();
    /// @notice The call cannot be made in this state.
    error Closed(Status reason);
    /// @notice The transaction was mined after its deadline.
    error Expired(uint256 deadline);
    /// @notice A vault in recovery takes on nothing new.
    error Recovering();
    /// @notice The vault has counted less, beyond what it owes, than the call would spend.
    error NotEnough(uint256 wanted, uint256 available);
    /// @notice The call would move nothing.
    error ZeroAmount();

    constructor(Terms memory t) {
        _usdc = IERC20Metadata(t.usdc);
        _token = IERC20Metadata(t.token);
        _tokenFeed = t.tokenFeed;
        _perpFeed = t.perpFeed;
        _sequencerFeed = t.sequencerFeed;
        _account = t.account;
        _messenger = t.messenger;
        _forwarder = t.forwarder;
        if (
            t.usdc.code.length == 0 ||
            t.token.code.length == 0 ||
            t.tokenFeed.code.length == 0 ||
            t.perpFeed.code.length == 0 ||
            (t.sequencerFeed != address(0) && t.sequencerFeed.code.length == 0) ||
            (t.messenger != address(0) && t.messenger.code.length == 0) ||
            (t.messenger == address(0)) != (t.forwarder == address(0)) ||
            t.account == address(0) ||
            t.usdc == t.token ||
            _usdc.decimals() != 6 ||
            _token.decimals() > 18
        ) revert BadTerms();
        _tokenUnit = 10 ** _token.decimals();
        _tokenFeedUnit = 10 ** IChainlinkFeed(t.tokenFeed).decimals();
        _perpFeedUnit = 10 ** IChainlinkFeed(t.perpFeed).decimals();
    }

    function _checkDeadline(uint256 deadline) internal view {
        if (block.timestamp > deadline) revert Expired(deadline);
    }

    function _prices() internal view returns (Prices memory prices) {
        (uint64 token, bool tokenFresh) = Feeds.price(_tokenFeed, _tokenFeedUnit, _limits.maxTokenFeedAge);
        (uint64 perp, bool perpFresh) = Feeds.price(_perpFeed, _perpFeedUnit, _limits.maxPerpFeedAge);
        prices.token = token == 0 ? _lastPrices.token : token;
        prices.perp = perp == 0 ? _lastPrices.perp : perp;
        prices.fresh = tokenFresh && perpFresh;
    }

    function _spotValue(uint256 units, uint256 price) internal view returns (uint256) {
        return Math.mulDiv(units, price, _tokenUnit * 100);
    }

    /// @dev Cash that is not owed, and spot.
    function _valueInside(uint256 tokenPrice) internal view returns (int256) {
        return int256(_cash - _owed + _spotValue(_spot, tokenPrice));
    }

    /// @dev The reported margin, moved by the short's profit since, and what is in transit.
    function _valueOutside(uint256 perpPrice) internal view returns (int256) {
        Position storage p = _position;
        int256 loss = (int256(uint256(p.short)) * (int256(perpPrice) - int256(uint256(p.price)))) / COIN_VALUE_SCALE;
        return int256(uint256(p.margin) + p.toAccount + p.toVault) - loss;
    }

    function _value(Prices memory prices) internal view returns (int256) {
        return _valueInside(prices.token) + _valueOutside(prices.perp);
    }

    /// @dev The trusted value, with deposits counting in gradually over a day. A false gain is paid out to whoever
    /// leaves, so if it were bounded by all assets, a flash loan could stretch the bound past the vault's own size.
    function _settled() internal view returns (uint256) {
        uint256 trusted = _atLeastZero(_trusted);
        uint256 toGo = Math.saturatingSub(1 days, block.timestamp - _lastDepositAt);
        return trusted - (Math.saturatingSub(trusted, _settledThen) * toGo) / 1 days;
    }

    /// @dev The first deposit settles at once, so that the vault can be put to work.
    function _bookDeposit(uint256 assets, bool first) internal {
        _settledThen = uint192(_settled() + (first ? assets : 0));
        _lastDepositAt = uint64(block.timestamp);
        if (first) _justFounded = true;
        _cash += assets;
        _trusted += int256(assets);
    }

    function _status() internal view returns (Status) {
        if (paused) return Status.Paused;
        if (_underReview) return Status.UnderReview;
        if (_needsReport) return Status.AwaitingReport;
        // With nothing outside, a report has nothing to go stale about.
        if (_anythingOutside() && _reportOverdue()) return Status.StaleReport;

        Position storage p = _position;
        Prices memory prices = _prices();
        // A recovery must be able to finish even if a feed has been retired.
        if (!recovering || _spotValue(_spot, prices.token) >= LAST_DUST || p.short != 0) {
            if (!prices.fresh) return Status.StalePrice;
            if (!_sequencerSettled()) return Status.SequencerDown;
        }
        if (_value(prices) < 0) return Status.Insolvent;
        // An unhedged share follows the feed, and whoever sees the next answer coming could trade on it.
        int256 shortValue = int256(uint256(p.short) * prices.perp) / COIN_VALUE_SCALE;
        uint256 gap = SignedMath.abs(int256(_spotValue(_spot, prices.perp)) - shortValue);
        if (gap > (_settled() * HEDGE_GAP_PPM) / PPM + HEDGE_GAP_DUST) return Status.Unhedged;
        return Status.Open;
    }

    function _checkOpen() internal view {
        Status status = _status();
        if (status != Status.Open) revert Closed(status);
    }

    function _reportOverdue() internal view returns (bool) {
        return block.timestamp - Math.max(_position.reportedAt, _outsideSince) > _limits.maxReportAge;
    }

    function _anythingOutside() internal view returns (bool) {
        Position storage p = _position;
        return (p.margin | p.short | p.toAccount | p.toVault) != 0;
    }

    function _sequencerSettled() internal view returns (bool) {
        return Feeds.sequencerSettled(_sequencerFeed, _limits.sequencerGrace);
    }

    function _uncounted(IERC20Metadata token, uint256 counted) internal view returns (uint256) {
        return Math.saturatingSub(token.balanceOf(address(this)), counted);
    }

    function _atLeastZero(int256 amount) internal pure returns (uint256) {
        return amount < 0 ? 0 : uint256(amount);
    }
}
