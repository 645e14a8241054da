// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Address} from "@openzeppelin/contracts/utils/Address.sol";

// Callers know Uniswap's failures by their text, so these are strings too.
// solhint-disable gas-custom-errors

/// @notice The exact-input calls of Uniswap's SwapRouter02 and QuoterV2, over any source of liquidity.
abstract contract UniswapFacade {
    struct ExactInputSingleParams {
        address tokenIn;
        address tokenOut;
        uint24 fee;
        address recipient;
        uint256 amountIn;
        uint256 amountOutMinimum;
        uint160 sqrtPriceLimitX96;
    }

    struct ExactInputParams {
        bytes path;
        address recipient;
        uint256 amountIn;
        uint256 amountOutMinimum;
    }

    struct QuoteExactInputSingleParams {
        address tokenIn;
        address tokenOut;
        uint256 amountIn;
        uint24 fee;
        uint160 sqrtPriceLimitX96;
    }

    uint256 private constant ADDRESS_BYTES = 20;
    uint256 private constant HOP_BYTES = 23;
    uint256 private constant GAS_PER_HOP = 90_000;
    /// @dev SwapRouter02 reads this recipient as the caller.
    address private constant CALLER = address(1);

    error MalformedPath();
    error PriceLimitUnsupported();

    function multicall(uint256 deadline, bytes[] calldata data) external returns (bytes[] memory results) {
        require(block.timestamp <= deadline, "Transaction too old");
        results = new bytes[](data.length);
        for (uint256 i = 0; i < data.length; ++i) {
            results[i] = Address.functionDelegateCall(address(this), data[i]);
        }
    }

    function exactInputSingle(ExactInputSingleParams calldata params) external returns (uint256 amountOut) {
        if (params.sqrtPriceLimitX96 != 0) revert PriceLimitUnsupported();
        bytes memory path = abi.encodePacked(params.tokenIn, params.fee, params.tokenOut);
        _checkRoute(path, params.tokenIn, params.tokenOut);
        return _swapAtLeast(params.tokenIn, params.amountIn, params.recipient, params.amountOutMinimum);
    }

    function exactInput(ExactInputParams calldata params) external returns (uint256 amountOut) {
        return _swapAtLeast(_tokenIn(params.path), params.amountIn, params.recipient, params.amountOutMinimum);
    }

    /// @notice There are no ticks here, so the price after the swap and the ticks crossed are zero.
    function quoteExactInputSingle(QuoteExactInputSingleParams calldata params)
        external
        view
        returns (uint256 amountOut, uint160 sqrtPriceX96After, uint32 initializedTicksCrossed, uint256 gasEstimate)
    {
        if (params.sqrtPriceLimitX96 != 0) revert PriceLimitUnsupported();
        _checkRoute(abi.encodePacked(params.tokenIn, params.fee, params.tokenOut), params.tokenIn, params.tokenOut);
        return (_quote(params.tokenIn, params.amountIn), 0, 0, GAS_PER_HOP);
    }

    function quoteExactInput(bytes calldata path, uint256 amountIn)
        external
        view
        returns (uint256 amountOut, uint160[] memory pricesAfter, uint32[] memory ticksCrossed, uint256 gasEstimate)
    {
        uint256 hops = path.length / HOP_BYTES;
        return (_quote(_tokenIn(path), amountIn), new uint160[](hops), new uint32[](hops), hops * GAS_PER_HOP);
    }

    /// @dev Reverts unless the path, which runs from tokenIn to tokenOut, is served.
    function _checkRoute(bytes memory path, address tokenIn, address tokenOut) internal view virtual;

    function _quote(address tokenIn, uint256 amountIn) internal view virtual returns (uint256 amountOut);

    /// @dev Takes amountIn from the caller and pays the recipient.
    function _swap(address tokenIn, uint256 amountIn, address recipient) internal virtual returns (uint256 amountOut);

    function _swapAtLeast(address tokenIn, uint256 amountIn, address recipient, uint256 minimum)
        private
        returns (uint256 amountOut)
    {
        require(amountIn > 0, "AS");
        amountOut = _swap(tokenIn, amountIn, recipient == CALLER ? msg.sender : recipient);
        require(amountOut >= minimum, "Too little received");
    }

    function _tokenIn(bytes calldata path) private view returns (address tokenIn) {
        if (path.length < HOP_BYTES || path.length % HOP_BYTES != ADDRESS_BYTES) revert MalformedPath();
        tokenIn = address(bytes20(path[:ADDRESS_BYTES]));
        _checkRoute(path, tokenIn, address(bytes20(path[path.length - ADDRESS_BYTES:])));
    }
}
