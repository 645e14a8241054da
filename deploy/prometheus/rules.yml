# Alerts for every keeper that is scraped under the job "keeper". Test them with: promtool test rules rules_test.yml
#
# A critical alert means that money is at risk now; a warning can wait for the morning.
# Each is joined with keeper_info, so that Alertmanager can tell real money from a dry run.
groups:
  - name: keeper-process
    rules:
      - alert: KeeperDown
        expr: up{job="keeper"} == 0
        for: 1m
        labels: {severity: critical}
        annotations:
          summary: The keeper does not answer, so nothing protects the short.
          runbook_url: docs/runbook.md#down
      # A deleted pod is not down: it is gone from service discovery.
      - alert: KeeperMissing
        expr: |
          (max_over_time(keeper_info[6h]) unless on (coin, vault, mode) keeper_info unless on (job, instance) up)
          or absent(up{job="keeper"})
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: A keeper is no longer among the scrape targets.
          runbook_url: docs/runbook.md#missing
      - alert: KeeperStalled
        expr: |
          (keeper_last_tick_timestamp_seconds == keeper_last_tick_timestamp_seconds offset 2m)
          * on (job, instance) group_left (mode, network) keeper_info
        labels: {severity: critical}
        annotations:
          summary: The keeper answers, but its loop has stopped.
          runbook_url: docs/runbook.md#stalled
      - alert: KeeperHalted
        expr: keeper_order{order="halt"} * on (job, instance) group_left (mode, network) keeper_info == 1
        labels: {severity: critical}
        annotations:
          summary: An operator has halted the keeper, so nothing protects the short.
          runbook_url: docs/runbook.md#halted
      - alert: KeeperPaused
        expr: keeper_order{order="pause"} * on (job, instance) group_left (mode, network) keeper_info == 1
        for: 1d
        labels: {severity: warning}
        annotations:
          summary: The keeper has been paused for a day.
          runbook_url: docs/runbook.md#paused
      - alert: KeeperNodeUnhealthy
        expr: keeper_node_healthy * on (job, instance) group_left (mode, network) keeper_info == 0
        for: 15m
        labels: {severity: warning}
        annotations:
          summary: One of the keeper's nodes fails, lags or serves another chain.
          runbook_url: docs/runbook.md#node_unhealthy

  - name: keeper-position
    rules:
      # A trade that is made between a start and its first scrape shows no increase, so a young process counts whole.
      - record: keeper:trades:recent
        expr: |
          (
            increase(keeper_trades_total[15m]) > 0
            or (keeper_trades_total > 0 and on (job, instance) time() - process_start_time_seconds < 15 * 60)
          ) * on (job, instance) group_left (mode, network) keeper_info
      - alert: KeeperEmergencyTrade
        expr: sum without (side, reason, outcome) (keeper:trades:recent{reason="emergency"})
        labels: {severity: critical}
        annotations:
          summary: The keeper has made an emergency trade.
          runbook_url: docs/runbook.md#emergency_trade
      - alert: KeeperPerpOnlyTrade
        expr: sum without (side, reason, outcome) (keeper:trades:recent{side="perp_only"})
        labels: {severity: critical}
        annotations:
          summary: The keeper has changed the short without a swap.
          runbook_url: docs/runbook.md#perp_only_trade
      - alert: KeeperTradesFailing
        expr: sum without (side, reason, outcome) (keeper:trades:recent{outcome!="completed"}) >= 3
        labels: {severity: warning}
        annotations:
          summary: Trades keep failing.
          runbook_url: docs/runbook.md#trades_failing
      - alert: KeeperBelowBand
        expr: |
          (keeper_alpha < ignoring (bound) keeper_alpha_bound{bound="lower"})
          * on (job, instance) group_left (mode, network) keeper_info
        for: 15m
        labels: {severity: critical}
        annotations:
          summary: Alpha has stayed under the lower boundary.
          runbook_url: docs/runbook.md#below_band
      - alert: KeeperOverCapacity
        expr: |
          (sum without (place) (keeper_equity_usd) > keeper_capacity_usd)
          * on (job, instance) group_left (mode, network) keeper_info
        for: 6h
        labels: {severity: warning}
        annotations:
          summary: The vault is larger than the market can rebalance in one trade.
          runbook_url: docs/runbook.md#over_capacity

  - name: keeper-guards
    rules:
      - record: keeper:guard
        expr: keeper_guard * on (job, instance) group_left (mode, network) keeper_info
      - alert: KeeperStalePrice
        expr: keeper:guard{guard="stale_price"} == 1
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: The perp's price is stale.
          runbook_url: docs/runbook.md#stale_price
      - alert: KeeperStaleAccount
        expr: keeper:guard{guard="stale_account"} == 1
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: The Hyperliquid account cannot be read.
          runbook_url: docs/runbook.md#stale_account
      - alert: KeeperStaleVault
        expr: keeper:guard{guard="stale_vault"} == 1
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: The vault cannot be read.
          runbook_url: docs/runbook.md#stale_vault
      - alert: KeeperMarkDiverges
        expr: keeper:guard{guard="mark_diverges"} == 1
        for: 10m
        labels: {severity: warning}
        annotations:
          summary: The mark is far from an oracle.
          runbook_url: docs/runbook.md#mark_diverges
      - alert: KeeperUSDCDepeg
        expr: keeper:guard{guard="usdc_depeg"} == 1
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: USDC is off its peg.
          runbook_url: docs/runbook.md#usdc_depeg
      - alert: KeeperTokenDepeg
        expr: keeper:guard{guard="token_depeg"} == 1
        for: 5m
        labels: {severity: critical}
        annotations:
          summary: The spot token has parted from the perp's asset, so the hedge no longer covers it.
          runbook_url: docs/runbook.md#token_depeg
      - alert: KeeperLowGas
        expr: keeper:guard{guard="low_gas"} == 1
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: The keeper's key is low on ETH for gas.
          runbook_url: docs/runbook.md#low_gas
      - alert: KeeperAgentExpiring
        expr: keeper:guard{guard="agent_expiring"} == 1
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: The agent key's approval is about to expire.
          runbook_url: docs/runbook.md#agent_expiring
      - alert: KeeperFewRequests
        expr: keeper:guard{guard="few_requests"} == 1
        for: 2m
        labels: {severity: warning}
        annotations:
          summary: The account has few Hyperliquid requests left.
          runbook_url: docs/runbook.md#few_requests
      - alert: KeeperDailyTurnover
        expr: keeper:guard{guard="daily_turnover"} == 1
        labels: {severity: warning}
        annotations:
          summary: The last 24 hours' turnover is over its limit.
          runbook_url: docs/runbook.md#daily_turnover
      - alert: KeeperDailyCost
        expr: keeper:guard{guard="daily_cost"} == 1
        labels: {severity: warning}
        annotations:
          summary: The last 24 hours' trading cost is over its limit.
          runbook_url: docs/runbook.md#daily_cost
      - alert: KeeperNegativeFunding
        expr: keeper:guard{guard="negative_funding"} == 1
        labels: {severity: warning}
        annotations:
          summary: Funding has stayed negative, so the position is losing money.
          runbook_url: docs/runbook.md#negative_funding
      - alert: KeeperAccountUnusable
        expr: keeper:guard{guard="account_unusable"} == 1
        labels: {severity: critical}
        annotations:
          summary: The account's balances cannot be believed.
          runbook_url: docs/runbook.md#account_unusable
      - alert: KeeperBooksDisagree
        expr: keeper:guard{guard="books_disagree"} == 1
        for: 3m
        labels: {severity: warning}
        annotations:
          summary: The account's balance differs from the keeper's books.
          runbook_url: docs/runbook.md#books_disagree
      - alert: KeeperForeignActivity
        expr: keeper:guard{guard="foreign_activity"} == 1
        labels: {severity: critical}
        annotations:
          summary: Something other than this keeper has used its key or its account.
          runbook_url: docs/runbook.md#foreign_activity
      - alert: KeeperLiquidated
        expr: keeper:guard{guard="liquidated"} == 1
        labels: {severity: critical}
        annotations:
          summary: The short has been liquidated.
          runbook_url: docs/runbook.md#liquidated
      - alert: KeeperJournalFailing
        expr: keeper:guard{guard="journal_failing"} == 1
        labels: {severity: critical}
        annotations:
          summary: The journal cannot be written, or its disk is full.
          runbook_url: docs/runbook.md#journal_failing
      - alert: KeeperNoBand
        expr: keeper:guard{guard="no_band"} == 1
        for: 15m
        labels: {severity: warning}
        annotations:
          summary: No band has been calibrated yet.
          runbook_url: docs/runbook.md#no_band
      - alert: KeeperHedgeLoop
        expr: keeper:guard{guard="hedge_loop"} == 1
        labels: {severity: critical}
        annotations:
          summary: A loop of hedges and corrections has tripped the breaker.
          runbook_url: docs/runbook.md#hedge_loop
      - alert: KeeperNodeFrozen
        expr: keeper:guard{guard="node_frozen"} == 1
        labels: {severity: critical}
        annotations:
          summary: The node's newest block stands still, although a transaction was sent.
          runbook_url: docs/runbook.md#node_frozen
      - alert: KeeperStaleFeed
        expr: keeper:guard{guard="stale_feed"} == 1
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: A Chainlink feed of the vault has missed its heartbeat.
          runbook_url: docs/runbook.md#stale_feed

  - name: keeper-alerts
    rules:
      - record: keeper:alert
        expr: keeper_alert * on (job, instance) group_left (mode, network) keeper_info
      - alert: KeeperEmergency
        expr: keeper:alert{alert="emergency"} == 1
        labels: {severity: critical}
        annotations:
          summary: Alpha is under the emergency level, or a lower breach cannot be mended within budget.
          runbook_url: docs/runbook.md#emergency
      - alert: KeeperUnhedged
        expr: keeper:alert{alert="unhedged"} == 1
        for: 1m
        labels: {severity: critical}
        annotations:
          summary: Spot and short differ.
          runbook_url: docs/runbook.md#unhedged
      - alert: KeeperDeleveraged
        expr: keeper:alert{alert="deleveraged"} == 1
        labels: {severity: critical}
        annotations:
          summary: The venue has closed part of the short.
          runbook_url: docs/runbook.md#deleveraged
      - alert: KeeperDelisted
        expr: keeper:alert{alert="delisted"} == 1
        labels: {severity: critical}
        annotations:
          summary: The perp is delisted.
          runbook_url: docs/runbook.md#delisted
      - alert: KeeperTransferOverdue
        expr: keeper:alert{alert="transfer_overdue"} == 1
        for: 5m
        labels: {severity: critical}
        annotations:
          summary: Money between the vault and the account is overdue.
          runbook_url: docs/runbook.md#transfer_overdue
      - alert: KeeperDepositInSpot
        expr: keeper:alert{alert="deposit_in_spot"} == 1
        for: 5m
        labels: {severity: critical}
        annotations:
          summary: USDC lies in the account's spot balance, where it is not margin.
          runbook_url: docs/runbook.md#deposit_in_spot
      - alert: KeeperWithdrawalNeeded
        expr: keeper:alert{alert="withdrawal_needed"} == 1
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: Margin must be withdrawn, and the keeper has no master key.
          runbook_url: docs/runbook.md#withdrawal_needed
      - alert: KeeperTransactionStuck
        expr: keeper:alert{alert="transaction_stuck"} == 1
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: A transaction is not being mined.
          runbook_url: docs/runbook.md#transaction_stuck
      - alert: KeeperVaultUnderReview
        expr: keeper:alert{alert="vault_under_review"} == 1
        labels: {severity: critical}
        annotations:
          summary: A report moved the share price beyond its bound, and awaits the owner.
          runbook_url: docs/runbook.md#vault_under_review
      - alert: KeeperVaultShut
        expr: keeper:alert{alert="vault_shut"} == 1
        for: 30m
        labels: {severity: warning}
        annotations:
          summary: Depositors can neither enter nor leave.
          runbook_url: docs/runbook.md#vault_shut
      - alert: KeeperRedemptionLate
        expr: keeper:alert{alert="redemption_late"} == 1
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: A redemption has waited longer than it should.
          runbook_url: docs/runbook.md#redemption_late
      - alert: KeeperCalibrationFailed
        expr: keeper:alert{alert="calibration_failed"} == 1
        for: 2h
        labels: {severity: warning}
        annotations:
          summary: The band cannot be calibrated, so the last one stands.
          runbook_url: docs/runbook.md#calibration_failed
      - alert: KeeperCannotAct
        expr: keeper:alert{alert="cannot_act"} == 1
        labels: {severity: warning}
        annotations:
          summary: The keeper has wanted to act for 15 minutes, and cannot.
          runbook_url: docs/runbook.md#cannot_act
      - alert: KeeperExitTooDear
        expr: keeper:alert{alert="exit_too_dear"} == 1
        labels: {severity: warning}
        annotations:
          summary: An unwind or a redemption waits, because selling costs more than the budget.
          runbook_url: docs/runbook.md#exit_too_dear
      - alert: KeeperAtCapacity
        expr: keeper:alert{alert="at_capacity"} == 1
        for: 15m
        labels: {severity: warning}
        annotations:
          summary: Cash lies idle, because a larger position could not be hedged or sold.
          runbook_url: docs/runbook.md#at_capacity
      - alert: KeeperCalldataRefused
        expr: keeper:alert{alert="calldata_refused"} == 1
        labels: {severity: warning}
        annotations:
          summary: A spot route's calldata fails the checks.
          runbook_url: docs/runbook.md#calldata_refused
      - alert: KeeperInternalFault
        expr: keeper:alert{alert="internal_fault"} == 1
        labels: {severity: critical}
        annotations:
          summary: The keeper has found a fault in itself, and adds no risk.
          runbook_url: docs/runbook.md#internal_fault
