# Arbitrum stops during the rally, so no spot can be sold and no margin sent.
# The keeper has to buy back part of the short, and sell the uncovered spot afterwards.
events:
  - {at: 1h, do: sequencer_down, for: 24h}
