# Margin is dearer or slower than it should be.
events:
  # Circle's forwarding fee rises to 2.50 USDC, and later its API does not answer.
  - {at: 1h, do: circle_fee, usd: 2.5, for: 2h}
  - {at: 2h, do: deposit, usd: 100000}
  - {at: 4h, do: circle_down, for: 1h}
  # Circle forwards no deposit for 20 minutes. `keeper vault relay` would deliver one sooner.
  - {at: 6h, do: deposit_stuck, for: 20m}
  - {at: 6h5m, do: deposit, usd: 100000}
  # A withdrawal is answered with an error that no list has, and runs 20 minutes later unless its nonce is used up.
  - {at: 20h, do: late_withdrawals, by: 20m, for: 5m}
  - {at: 20h, do: redeem, share: 0.2}
