// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20Metadata} from "@openzeppelin/contracts/token/ERC20/extensions/IERC20Metadata.sol";
import {SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {IPlayFeed} from "./IPlayFeed.sol";
import {PlayToken} from "./PlayToken.sol";
import {UniswapFacade} from "./UniswapFacade.sol";

/// @notice Trades a play token against test USDC at a Chainlink feed's price, less 5 bps. It is both router and quoter.
/// It pays sales out of the USDC that it holds, so after a rise it needs a gift of USDC to buy everything back.
contract PlayRouter is UniswapFacade {
    using SafeERC20 for IERC20Metadata;

    uint256 private constant BPS = 10_000;
    uint256 private constant FEE_BPS = 5;

    IERC20Metadata public immutable usdc;
    PlayToken public immutable token;
    IPlayFeed public immutable feed;
    /// @dev Token units times the feed's answer, divided by this, are USDC units.
    uint256 private immutable scale;

    error UnknownPair(address tokenIn, address tokenOut);
    error NoPrice();
    error NotEnoughUSDC(uint256 held, uint256 needed);

    constructor(IERC20Metadata usdc_, IPlayFeed feed_, string memory coin) {
        usdc = usdc_;
        feed = feed_;
        token = new PlayToken(coin);
        scale = 10 ** (token.decimals() + feed_.decimals() - usdc_.decimals());
    }

    /// @dev Only the ends of a path matter: there are no pools between them.
    function _checkRoute(bytes memory, address tokenIn, address tokenOut) internal view override {
        bool buys = tokenIn == address(usdc) && tokenOut == address(token);
        bool sells = tokenIn == address(token) && tokenOut == address(usdc);
        if (!buys && !sells) revert UnknownPair(tokenIn, tokenOut);
    }

    function _quote(address tokenIn, uint256 amountIn) internal view override returns (uint256 amountOut) {
        (, int256 answer,,,) = feed.latestRoundData();
        if (answer <= 0) revert NoPrice();
        if (tokenIn == address(usdc)) return Math.mulDiv(amountIn, scale * (BPS - FEE_BPS), uint256(answer) * BPS);

        amountOut = Math.mulDiv(amountIn, uint256(answer) * (BPS - FEE_BPS), scale * BPS);
        uint256 held = usdc.balanceOf(address(this));
        if (amountOut > held) revert NotEnoughUSDC(held, amountOut);
    }

    function _swap(address tokenIn, uint256 amountIn, address recipient) internal override returns (uint256 amountOut) {
        amountOut = _quote(tokenIn, amountIn);
        if (tokenIn == address(usdc)) {
            usdc.safeTransferFrom(msg.sender, address(this), amountIn);
            token.mint(recipient, amountOut);
        } else {
            token.burnFrom(msg.sender, amountIn);
            usdc.safeTransfer(recipient, amountOut);
        }
    }
}
