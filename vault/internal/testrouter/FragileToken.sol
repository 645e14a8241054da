// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ERC20} from "@openzeppelin/contracts/token/ERC20/ERC20.sol";

/// @notice A token for the vault's tests that can stop giving balances, as one does after a bad upgrade.
contract FragileToken is ERC20("Fragile", "FRAGILE") {
    bool private broken;

    error Broken();

    function mint(address to, uint256 amount) external {
        _mint(to, amount);
    }

    function shatter() external {
        broken = true;
    }

    function balanceOf(address account) public view override returns (uint256) {
        if (broken) revert Broken();
        return super.balanceOf(account);
    }
}
