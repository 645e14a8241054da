# The perp venue misbehaves in each way that it is known to.
events:
  # The socket stays open and says nothing: the data is stale, though nothing reports an error.
  - {at: 2h, do: stream_silent, for: 20m}
  # Every request fails and every socket closes. Funding and liquidation go on.
  - {at: 4h, do: hyperliquid_down, for: 15m}
  # As after an upgrade, IOC orders are refused just when a swap needs its hedge.
  - {after: swap_mined, do: post_only, for: 3m}
  # Each IOC fills only 30% of its size.
  - {after: swap_mined, nth: 2, do: partial_fill, share: 0.3, for: 10m}
  # In the fall, auto-deleveraging closes 40% of the winning short.
  - {at: 30h, do: adl, share: 0.4}
