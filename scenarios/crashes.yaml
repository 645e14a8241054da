# The keeper dies, or hears nothing back, at the worst moments. Nothing may be done twice.
# Only `keeper demo` can stage a crash.
events:
  # The swap is mined, and the keeper dies before it knows: it must find the swap and hedge it.
  - {after: swap_mined, do: crash}
  # The hedge fills and the answer is lost: the short must change once.
  - {after: order_filled, do: drop_reply}
  # Margin leaves and the keeper dies: it must not send it again.
  - {after: transfer_sent, nth: 2, do: crash}
  # The next transaction or exchange action after this time loses its answer.
  - {at: 30h, do: drop_reply}
