# The venue settles the short and never trades the coin again, so the spot has to be sold.
events:
  - {at: 2h, do: delist}
