// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {VaultBooks} from "../VaultBooks.sol";
import {VaultRoles} from "../VaultRoles.sol";
import {Bounds, Limits, Prices, Roles, Terms} from "../VaultTypes.sol";
import {VaultMargin} from "./VaultMargin.sol";
import {VaultReports} from "./VaultReports.sol";
import {VaultSettings} from "./VaultSettings.sol";
import {VaultTrading} from "./VaultTrading.sol";

/// @title The half of the vault's code that does not fit in it
/// @notice The vault creates it, can never change it, and runs it on its own storage. Called directly it does
/// nothing: its own storage names no keeper, and an owner that never calls it.
contract VaultOperations is VaultSettings, VaultTrading, VaultMargin, VaultReports {
    constructor(Terms memory fixedTerms) VaultRoles(msg.sender) VaultBooks(fixedTerms) {}

    /// @notice Fills in the vault's storage. It runs only from the vault's constructor.
    /// @param roles Who may act.
    /// @param limits The limits to begin with.
    /// @param routers The routers to allow.
    function begin(Roles calldata roles, Limits calldata limits, address[] calldata routers) external {
        Prices memory prices = _prices();
        if (address(this).code.length != 0 || prices.token == 0 || prices.perp == 0) revert BadTerms();
        _lastPrices = prices;
        _samplePeg(prices);
        _accept(0, prices.perp);
        _setKeeper(roles.keeper);
        _setGuardian(roles.guardian);
        _setLimits(limits);
        _setBounds(Bounds({maxPriceMovePpm: 40_000, minMarginPpm: 60_000, maxFeedGapPpm: 2500}));
        for (uint256 i = 0; i < routers.length; ++i) _setRouter(routers[i], true);
    }
}
