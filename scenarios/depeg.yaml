# The legs stop moving together.
events:
  # The spot token trades 5% under the coin that the perp follows. Try it with --coin BTC, whose WBTC has its own feed.
  - {at: 1h, do: depeg, asset: token, share: 0.05, for: 2h}
  # USDC is worth 97 cents.
  - {at: 24h, do: depeg, asset: usdc, share: 0.03, for: 6h}
