// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {Token} from "./Token.sol";

/// @notice A constant-product pool around a price that anyone may set. It mints what it pays and burns what it takes.
/// A trade of x USDC costs the fee and about x / depth in impact. Arbitrage undoes the impact within a minute,
/// or as soon as the price is set again.
contract Pool {
    uint256 private constant FEE_UNIT = 1e6;
    uint256 private constant RECOVERY_SECONDS = 60;

    Token public immutable usdc;
    Token public immutable token;
    /// @notice In millionths, as Uniswap counts it.
    uint24 public immutable fee;
    /// @dev USDC units times this, divided by the price, are token units.
    uint256 private immutable scale;

    /// @notice The USDC reserve at rest.
    uint256 public depth;
    /// @notice USDC per whole token, with 18 decimals.
    uint256 public price;
    /// @dev The USDC that trades had added to the reserve at tradedAt.
    int192 private skew;
    uint64 private tradedAt;

    error UnknownToken(address token);
    error InsufficientLiquidity();

    constructor(Token usdc_, Token token_, uint24 fee_, uint256 depth_) {
        usdc = usdc_;
        token = token_;
        fee = fee_;
        depth = depth_;
        scale = 10 ** (18 + token_.decimals() - usdc_.decimals());
    }

    function setPrice(uint256 price_) external {
        price = price_;
        skew = 0;
    }

    function setDepth(uint256 depth_) external {
        depth = depth_;
        skew = 0;
    }

    /// @notice Takes amountIn from the caller, who has approved it.
    function swap(address tokenIn, uint256 amountIn, address recipient) external returns (uint256 amountOut) {
        uint256 reserveAfter;
        (amountOut, reserveAfter) = _trade(tokenIn, amountIn);
        skew = int192(int256(reserveAfter) - int256(depth));
        tradedAt = uint64(block.timestamp);

        Token tokenOut = tokenIn == address(usdc) ? token : usdc;
        Token(tokenIn).transferFrom(msg.sender, address(this), amountIn);
        Token(tokenIn).burn(amountIn);
        tokenOut.mint(address(this), amountOut);
        tokenOut.transfer(recipient, amountOut);
    }

    function quote(address tokenIn, uint256 amountIn) external view returns (uint256 amountOut) {
        (amountOut,) = _trade(tokenIn, amountIn);
    }

    function _trade(address tokenIn, uint256 amountIn) private view returns (uint256 amountOut, uint256 reserveAfter) {
        if (price == 0) revert InsufficientLiquidity();
        uint256 left = RECOVERY_SECONDS - Math.min(RECOVERY_SECONDS, block.timestamp - tradedAt);
        uint256 usdcReserve = uint256(int256(depth) + (skew * int256(left)) / int256(RECOVERY_SECONDS));
        uint256 tokenReserve = Math.mulDiv(Math.mulDiv(depth, scale, price), depth, usdcReserve);
        uint256 net = Math.mulDiv(amountIn, FEE_UNIT - fee, FEE_UNIT);
        if (tokenIn == address(usdc)) {
            reserveAfter = usdcReserve + net;
            amountOut = Math.mulDiv(tokenReserve, net, reserveAfter);
        } else if (tokenIn == address(token)) {
            amountOut = Math.mulDiv(usdcReserve, net, tokenReserve + net);
            reserveAfter = usdcReserve - amountOut;
        } else {
            revert UnknownToken(tokenIn);
        }
        // Concentrated liquidity runs out: here, at a fifth of the reserve either way.
        if (5 * reserveAfter > 6 * depth || 5 * reserveAfter < 4 * depth) revert InsufficientLiquidity();
    }
}
