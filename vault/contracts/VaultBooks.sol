// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20, IERC20Metadata} from "@openzeppelin/contracts/token/ERC20/extensions/IERC20Metadata.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {ReentrancyGuard} from "@openzeppelin/contracts/utils/ReentrancyGuard.sol";
import {Feeds, IChainlinkFeed} from "./Feeds.sol";
import {VaultRoles} from "./VaultRoles.sol";
import {PPM, Position, Prices, Status, Terms} from "./VaultTypes.sol";

/// @title What the vault holds, and what that is worth
/// @notice Cash and spot are counted in storage. Whatever arrives unannounced is worth nothing until a report
/// counts it, so neither a gift nor a returning withdrawal can move the share price by landing.
/// @dev This is all the storage that `VaultOperations` has, and the start of the vault's.
abstract contract VaultBooks is VaultRoles, ReentrancyGuard {
    /// @dev The lowest and the highest answer of the perp's feed.
    struct Range {
        uint64 low;
        uint64 high;
    }

    /// @dev What the vault has seen for itself since it last accepted a report. It may explain the next one's move.
    struct Seen {
        Range feed;
        // Its range since the last purchase or deposit: what came after a move explains nothing of it.
        Range held;
        // The spot at that report, and the most that any has left unhedged since, in coins with 8 decimals.
        uint64 spot;
        uint64 unhedged;
        // What the spot that has been sold can have gained and lost, if its short was cut before the sale.
        uint128 soldGain;
        uint128 soldLoss;
        // What swaps have gained against the feed. If that was behind, their hedges lost as much.
        uint128 surplus;
        // What the budget has borne of the move that is under review.
        int128 borne;
    }

    /// @dev The ration of moves that sales may excuse.
    struct Excuses {
        // One has been, and nothing has been bought since.
        bool used;
        uint64 noneUntil;
    }

    struct LastDeposit {
        // What `_settled` gave then.
        uint192 settled;
        uint64 madeAt;
    }

    /// @dev The token's feed as a share of the perp's, with 18 decimals.
    struct Peg {
        // The ratio that has lasted.
        uint96 lasting;
        // The last one that a report saw.
        uint96 sample;
        uint64 sampledAt;
    }

    /// @dev Turns coins times a price, each with 8 decimals, into USDC's units.
    uint256 internal constant COIN_VALUE_SCALE = 1e10;
    uint256 internal constant PEG_UNIT = 1e18;
    /// @dev Spot and short may differ by this share of assets, plus what is too small for the venue to trade.
    uint256 private constant HEDGE_GAP_PPM = 20_000;
    uint256 internal constant HEDGE_GAP_DUST = 25e6;

    IERC20Metadata internal immutable _usdc;
    IERC20Metadata internal immutable _token;
    address internal immutable _tokenFeed;
    address internal immutable _perpFeed;
    address internal immutable _sequencerFeed;
    address internal immutable _account;
    address internal immutable _messenger;
    address internal immutable _forwarder;
    uint256 internal immutable _tokenUnit;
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
    /// @dev The last report showed no hedge, so its move is judged together with that of the one which does.
    bool internal _deferred;
    /// @dev When the review began, or 0 without one.
    uint64 internal _reviewedSince;

    /// @dev The value at the last accepted report, carried through every deposit, exit and swap since. Reports are
    /// judged against it and the keeper's limits are shares of it, so a false report cannot widen them.
    /// It values spot at the perp's feed, which keeps the noise between two feeds out of a report's move.
    int256 internal _trusted;
    Seen internal _seen;
    Excuses internal _excuses;
    Peg internal _peg;
    LastDeposit private _lastDeposit;
    /// @dev Whether this very transaction made the first deposit, which may then be a flash loan.
    bool internal transient _justFounded;
    /// @dev Stands in for a feed that gives no answer at all.
    Prices internal _lastPrices;

    /// @notice An address, a token or a feed given at deployment is unusable.
    error BadTerms();
    /// @notice The call cannot be made in this state.
    error Closed(Status reason);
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

    function _seePrice(uint64 perpPrice) internal {
        _widen(_seen.feed, perpPrice);
        _widen(_seen.held, perpPrice);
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

    function _shortValue(uint256 perpPrice) internal view returns (uint256) {
        return (_position.short * perpPrice) / COIN_VALUE_SCALE;
    }

    function _spotInCoins() internal view returns (uint64) {
        return uint64(Math.min(Math.mulDiv(_spot, 1e8, _tokenUnit), type(uint64).max));
    }

    function _isHedged(uint256 perpPrice) internal view returns (bool) {
        uint256 gap = _apart(_spotValue(_spot, perpPrice), _shortValue(perpPrice));
        return gap <= (_settled() * HEDGE_GAP_PPM) / PPM + HEDGE_GAP_DUST;
    }

    /// @dev Cash that is not owed, and spot.
    function _valueInside(uint256 tokenPrice) internal view returns (int256) {
        return int256(_cash - _owed + _spotValue(_spot, tokenPrice));
    }

    /// @dev The reported margin, moved by the short's profit since, and what is in transit.
    function _valueOutside(uint256 perpPrice) internal view returns (int256) {
        Position storage p = _position;
        return _impliedMargin(perpPrice) + int256(uint256(p.toAccount) + p.toVault);
    }

    function _impliedMargin(uint256 perpPrice) internal view returns (int256) {
        Position storage p = _position;
        int256 rise = int256(perpPrice) - int256(uint256(p.price));
        return int256(uint256(p.margin)) - (int256(uint256(p.short)) * rise) / int256(COIN_VALUE_SCALE);
    }

    /// @dev What is outside is taken as the trusted value less what is inside at today's price. A rally that
    /// drains the account raises the spot by as much, so room opens just when a rescue needs it, with no report.
    function _marginRoom(uint256 perpPrice) internal view returns (uint256) {
        uint256 cap = (_atLeastZero(_trusted) * _limits.marginCapPpm) / PPM;
        return Math.saturatingSub(cap, _atLeastZero(_trusted - _valueInside(perpPrice)));
    }

    function _value(Prices memory prices) internal view returns (int256) {
        return _valueInside(prices.token) + _valueOutside(prices.perp);
    }

    /// @dev The trusted value, with deposits counting in gradually over a day. A false gain is paid out to whoever
    /// leaves, so if it were bounded by all assets, a flash loan could stretch the bound past the vault's own size.
    function _settled() internal view returns (uint256) {
        uint256 trusted = _atLeastZero(_trusted);
        uint256 toGo = Math.saturatingSub(1 days, block.timestamp - _lastDeposit.madeAt);
        return trusted - (Math.saturatingSub(trusted, _lastDeposit.settled) * toGo) / 1 days;
    }

    /// @dev The first deposit settles at once, so that the vault can be put to work.
    function _bookDeposit(uint256 assets, bool first) internal {
        _lastDeposit = LastDeposit(uint192(_settled() + (first ? assets : 0)), uint64(block.timestamp));
        if (first) _justFounded = true;
        _cash += assets;
        _trusted += int256(assets);
        uint64 perpPrice = _prices().perp;
        _seen.held = Range(perpPrice, perpPrice);
    }

    function _anythingOutside() internal view returns (bool) {
        Position storage p = _position;
        return (p.margin | p.short | p.toAccount | p.toVault) != 0;
    }

    function _sequencerSettled() internal view returns (bool) {
        return Feeds.sequencerSettled(_sequencerFeed, _limits.sequencerGrace);
    }

    /// @dev A token that no longer answers has nothing to count, and must not keep the other from being seen.
    function _uncounted(IERC20 token, uint256 counted) internal view returns (uint256) {
        (bool ok, bytes memory answer) = address(token).staticcall(abi.encodeCall(IERC20.balanceOf, (address(this))));
        return ok && answer.length >= 32 ? Math.saturatingSub(abi.decode(answer, (uint256)), counted) : 0;
    }

    function _apart(uint256 a, uint256 b) internal pure returns (uint256) {
        return a > b ? a - b : b - a;
    }

    function _atLeastZero(int256 amount) internal pure returns (uint256) {
        return amount < 0 ? 0 : uint256(amount);
    }

    function _widen(Range storage range, uint64 price) private {
        if (price < range.low) range.low = price;
        if (price > range.high) range.high = price;
    }
}
