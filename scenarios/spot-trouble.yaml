# The way to the spot market and back is slow, dear or dishonest.
events:
  # 1inch answers 500.
  - {at: 3h, do: oneinch_down, for: 8h}
  # 1inch is back, and its calldata pays a stranger.
  - {at: 11h, do: bad_calldata, for: 8h}
  # Gas costs twenty times as much.
  - {at: 6h, do: base_fee, times: 20, for: 6h}
  # Margin sent in these twelve hours, either way, arrives two hours late.
  - {at: 3h, do: transfer_delay, by: 2h, for: 12h}
  # The pool stands 0.4% under the mark. A negative share puts it over.
  - {at: 24h, do: basis, share: 0.004, for: 4h}
