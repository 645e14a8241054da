# The venues answer, and what they say is not the whole truth.
events:
  # /info answers 502, while the stream and orders work.
  - {at: 2h, do: info_down, for: 20m}
  # /info stays at one moment, the stream is silent, and orders get 502.
  - {at: 4h, do: reads_frozen, for: 15m}
  # The node answers every read from one block. What is sent to it is mined all the same.
  - {at: 6h, do: node_frozen, for: 10m}
  # Each order is answered with an unknown error, and runs 5 s later unless it has expired.
  - {after: swap_mined, do: late_orders, by: 5s, for: 20s}
  # Each order is said to have matched nothing, and runs 5 seconds later. This trips the breaker, which stays so.
  - {at: 60h, do: false_refusals, by: 5s, for: 1h}
  - {at: 60h, do: deposit, usd: 100000}
