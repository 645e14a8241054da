# Money comes and goes while the price rises. Rehearse it with:
#   keeper demo --scenario scenarios/depositors.yaml
events:
  # A new depositor enters. If the vault is shut at that moment, they try until it opens.
  - {at: 6h, do: deposit, usd: 250000}
  # The first depositor asks for half of their holding, and claims it as it is paid.
  - {at: 12h, do: redeem, share: 0.5}
