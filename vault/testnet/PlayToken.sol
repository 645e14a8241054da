// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ERC20} from "@openzeppelin/contracts/token/ERC20/ERC20.sol";

/// @notice Stands in for the spot token on a test network. Only its router makes and destroys it.
contract PlayToken is ERC20 {
    address public immutable router;

    error NotRouter();

    modifier onlyRouter() {
        if (msg.sender != router) revert NotRouter();
        _;
    }

    constructor(string memory coin) ERC20(string.concat("Play ", coin), string.concat("play", coin)) {
        router = msg.sender;
    }

    function mint(address to, uint256 amount) external onlyRouter {
        _mint(to, amount);
    }

    /// @notice Spends the router's allowance, as the sale of a real token would.
    function burnFrom(address from, uint256 amount) external onlyRouter {
        _spendAllowance(from, router, amount);
        _burn(from, amount);
    }
}
