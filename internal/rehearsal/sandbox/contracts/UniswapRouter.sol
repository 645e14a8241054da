// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {UniswapFacade} from "../../../../vault/testnet/UniswapFacade.sol";
import {Pool} from "./Pool.sol";
import {Token} from "./Token.sol";

/// @notice SwapRouter02 and QuoterV2 over one pool. It serves the direct path at the pool's fee tier, and the path
/// through WETH by which the real pools reach other tokens. Both trade in the one pool, and pay its fee once.
contract UniswapRouter is UniswapFacade {
    uint24 private constant WETH_USDC_FEE = 500;

    Pool public immutable pool;
    mapping(bytes32 pathHash => bool) private served;

    error NoPool();

    constructor(Pool pool_, address weth) {
        pool = pool_;
        (Token usdc, Token token, uint24 fee) = (pool_.usdc(), pool_.token(), pool_.fee());
        served[keccak256(abi.encodePacked(usdc, fee, token))] = true;
        served[keccak256(abi.encodePacked(token, fee, usdc))] = true;
        if (address(token) != weth) {
            served[keccak256(abi.encodePacked(usdc, WETH_USDC_FEE, weth, fee, token))] = true;
            served[keccak256(abi.encodePacked(token, fee, weth, WETH_USDC_FEE, usdc))] = true;
        }
        usdc.approve(address(pool_), type(uint256).max);
        token.approve(address(pool_), type(uint256).max);
    }

    function _checkRoute(bytes memory path, address, address) internal view override {
        if (!served[keccak256(path)]) revert NoPool();
    }

    function _quote(address tokenIn, uint256 amountIn) internal view override returns (uint256) {
        return pool.quote(tokenIn, amountIn);
    }

    function _swap(address tokenIn, uint256 amountIn, address recipient) internal override returns (uint256) {
        try Token(tokenIn).transferFrom(msg.sender, address(this), amountIn) {
            return pool.swap(tokenIn, amountIn, recipient);
        } catch {
            // solhint-disable-next-line gas-custom-errors
            revert("STF");
        }
    }
}
