// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {IVaultOperations} from "../IVaultOperations.sol";
import {MAX_FIGURE, PPM, Position, Prices, Report} from "../VaultTypes.sol";
import {VaultReview} from "./VaultReview.sol";

/// @title Reports of what lies outside the vault
abstract contract VaultReports is VaultReview {
    /// @dev What a vault without shares may be told lies outside it, such as the money that opened the account.
    /// More needs a review, because the keeper's limits would grow with it and the next depositor would pay.
    int256 private constant EMPTY_VAULT_OUTSIDE = 1000e6;
    /// @dev Far longer than one feed trails another.
    uint256 private constant PEG_PATIENCE = 15 minutes;

    /// @inheritdoc IVaultOperations
    function report(Report calldata r, uint256 deadline) external nonReentrant {
        _checkOperator();
        _checkDeadline(deadline);
        _count(r.countCash, r.countSpot);
        if (r.short != 0 && r.price == 0) revert BadReport();
        _position = Position({
            margin: _figure(r.margin),
            short: _figure(r.short),
            price: _figure(r.price),
            reportedAt: uint64(block.timestamp),
            toAccount: _figure(r.toAccount),
            toVault: _figure(r.toVault),
            observedAtMs: _figure(r.observedAtMs),
            entryCostPpm: uint32(Math.min(r.entryCostPpm, PPM)),
            exitCostPpm: uint32(Math.min(r.exitCostPpm, PPM))
        });
        _needsReport = false;

        Prices memory prices = _prices();
        _lastPrices = prices;
        if (prices.fresh) _samplePeg(prices);
        int256 outside = _valueOutside(prices.perp);
        int256 value = _valueInside(prices.perp) + outside;
        bool empty = IERC20(address(this)).totalSupply() == 0;
        if (empty && (value <= _trusted || outside <= EMPTY_VAULT_OUTSIDE)) _accept(value, prices.perp);
        else _review(value, prices.perp);
        emit Reported(r, _atLeastZero(_value(prices)), _reviewedSince != 0);
    }

    /// @dev The ratio that has lasted moves only as far as two samples agree.
    function _samplePeg(Prices memory prices) internal {
        Peg memory peg = _peg;
        uint256 ratio = Math.min((prices.token * PEG_UNIT) / prices.perp, type(uint96).max);
        if (block.timestamp - peg.sampledAt < PEG_PATIENCE) {
            // A gap that has closed since the sample has not lasted.
            _peg.sample = uint96(_middle(peg.lasting, ratio, peg.sample));
            return;
        }
        uint256 before = peg.sampledAt == 0 ? ratio : peg.sample;
        _peg = Peg(uint96(_middle(peg.lasting, ratio, before)), uint96(ratio), uint64(block.timestamp));
    }

    function _count(uint256 cash, uint256 spot) private {
        (uint256 newCash, uint256 newSpot) = (_uncounted(_usdc, _cash), _uncounted(_token, _spot));
        if (cash > newCash || spot > newSpot) revert CountExceedsArrivals(newCash, newSpot);
        _cash += cash;
        _spot += spot;
    }

    function _middle(uint256 a, uint256 b, uint256 c) private pure returns (uint256) {
        return Math.min(Math.max(a, Math.min(b, c)), Math.max(b, c));
    }

    function _figure(uint256 figure) private pure returns (uint64) {
        if (figure > MAX_FIGURE) revert BadReport();
        return uint64(figure);
    }
}
