# A node's provider has limits, and its replicas lag.
events:
  # No batch may hold more than 3 calls, and no request for logs more than 10 blocks.
  - {at: 1h, do: batch_limit, count: 3, for: 12h}
  - {at: 1h, do: log_limit, count: 10, for: 12h}
  # Logs come from a replica that is 2 minutes behind, and shows none past its head.
  - {at: 2h, do: logs_late, by: 2m, for: 1h}
  - {at: 2h10m, do: deposit, usd: 50000}
  # A receipt is served a quarter of a second after its block.
  - {at: 4h, do: receipts_late, by: 250ms, for: 12h}
  # Nobody else uses the chain, so its head stands still. That is no fault.
  - {at: 19h, do: quiet_chain, for: 2h}
  # Chainlink's feeds get no new round.
  - {at: 22h, do: feed_stopped, for: 2h}
  # Hyperliquid's stream refuses to carry the account.
  - {at: 30h, do: account_channels_refused, for: 2h}
