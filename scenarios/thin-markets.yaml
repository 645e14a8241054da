# There is less room to trade than usual.
events:
  # Trades in the pool, and then on the book, have five times their usual price impact.
  - {at: 3h, do: thin_pool, times: 5, for: 8h}
  - {at: 11h, do: thin_book, times: 5, for: 8h}
  # The coin is at its open-interest cap when a deposit comes: the short may shrink, and not grow.
  - {at: 20h, do: oi_cap, for: 4h}
  - {at: 21h, do: deposit, usd: 250000}
