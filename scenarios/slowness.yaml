# Nothing fails, and everything is late.
events:
  # Each request to the node takes 4 s longer: 2 s before it has its effect, and 2 s after.
  - {at: 3h, do: slow_node, by: 4s, for: 6h}
  # The same for 1inch, and for Hyperliquid's /info and /exchange.
  - {at: 9h, do: slow_oneinch, by: 3s, for: 6h}
  - {at: 15h, do: slow_hyperliquid, by: 2s, for: 6h}
  # The stream's frames come in order, half a minute old.
  - {at: 24h, do: stream_late, by: 30s, for: 2h}
  # Chainlink answers with the price of five minutes ago, under a fresh date.
  - {at: 30h, do: feed_late, by: 5m, for: 2h}
