# Each case lists every alert that is firing at a time, so it shows both that one fires and that it clears.
rule_files: [rules.yml]
evaluation_interval: 1m

tests:
  - name: short troubles wake nobody
    interval: 1m
    input_series:
      - &up {series: 'up{job="keeper", instance="a"}', values: 1x1500}
      - &info {series: 'keeper_info{job="keeper", instance="a", coin="ETH", vault="v", mode="live", network="mainnet"}', values: 1x1500}
      - {series: 'keeper_guard{job="keeper", instance="a", guard="stale_price"}', values: 0x8 1 1 0x9}
      - {series: 'keeper_alert{job="keeper", instance="a", alert="vault_shut"}', values: 0 1x14 0x9}
      - {series: 'keeper_trades_total{job="keeper", instance="a", side="sell_basis", reason="lower", outcome="completed"}', values: 0+1x20}
      - {series: 'keeper_trades_total{job="keeper", instance="a", side="sell_basis", reason="lower", outcome="failed"}', values: 0x4 1x15}
    promql_expr_test:
      - expr: &firing count by (alertname, mode, guard, alert) (ALERTS{alertstate="firing"})
        eval_time: 10m
        exp_samples: []

  - name: every guard
    interval: 1m
    input_series:
      - *up
      - *info
      - {series: 'keeper_guard{job="keeper", instance="a", guard="stale_price"}', values: 0x9 1x19 0x9}
      - {series: 'keeper_guard{job="keeper", instance="a", guard="stale_account"}', values: 0x9 1x19 0x9}
      - {series: 'keeper_guard{job="keeper", instance="a", guard="stale_vault"}', values: 0x9 1x19 0x9}
      - {series: 'keeper_guard{job="keeper", instance="a", guard="mark_diverges"}', values: 0x9 1x19 0x9}
      - {series: 'keeper_guard{job="keeper", instance="a", guard="usdc_depeg"}', values: 0x9 1x19 0x9}
      - {series: 'keeper_guard{job="keeper", instance="a", guard="token_depeg"}', values: 0x9 1x19 0x9}
      - {series: 'keeper_guard{job="keeper", instance="a", guard="low_gas"}', values: 0x9 1x19 0x9}
      - {series: 'keeper_guard{job="keeper", instance="a", guard="agent_expiring"}', values: 0x9 1x19 0x9}
      - {series: 'keeper_guard{job="keeper", instance="a", guard="few_requests"}', values: 0x9 1x19 0x9}
      - {series: 'keeper_guard{job="keeper", instance="a", guard="daily_turnover"}', values: 0x9 1x19 0x9}
      - {series: 'keeper_guard{job="keeper", instance="a", guard="daily_cost"}', values: 0x9 1x19 0x9}
      - {series: 'keeper_guard{job="keeper", instance="a", guard="negative_funding"}', values: 0x9 1x19 0x9}
      - {series: 'keeper_guard{job="keeper", instance="a", guard="account_unusable"}', values: 0x9 1x19 0x9}
      - {series: 'keeper_guard{job="keeper", instance="a", guard="books_disagree"}', values: 0x9 1x19 0x9}
      - {series: 'keeper_guard{job="keeper", instance="a", guard="foreign_activity"}', values: 0x9 1x19 0x9}
      - {series: 'keeper_guard{job="keeper", instance="a", guard="liquidated"}', values: 0x9 1x19 0x9}
      - {series: 'keeper_guard{job="keeper", instance="a", guard="journal_failing"}', values: 0x9 1x19 0x9}
      - {series: 'keeper_guard{job="keeper", instance="a", guard="no_band"}', values: 0x9 1x19 0x9}
      - {series: 'keeper_guard{job="keeper", instance="a", guard="hedge_loop"}', values: 0x9 1x19 0x9}
      - {series: 'keeper_guard{job="keeper", instance="a", guard="node_frozen"}', values: 0x9 1x19 0x9}
      - {series: 'keeper_guard{job="keeper", instance="a", guard="stale_feed"}', values: 0x9 1x19 0x9}
    promql_expr_test:
      - {expr: *firing, eval_time: 9m, exp_samples: []}
      - expr: *firing
        eval_time: 29m
        exp_samples:
          - {labels: '{alertname="KeeperStalePrice", mode="live", guard="stale_price"}', value: 1}
          - {labels: '{alertname="KeeperStaleAccount", mode="live", guard="stale_account"}', value: 1}
          - {labels: '{alertname="KeeperStaleVault", mode="live", guard="stale_vault"}', value: 1}
          - {labels: '{alertname="KeeperMarkDiverges", mode="live", guard="mark_diverges"}', value: 1}
          - {labels: '{alertname="KeeperUSDCDepeg", mode="live", guard="usdc_depeg"}', value: 1}
          - {labels: '{alertname="KeeperTokenDepeg", mode="live", guard="token_depeg"}', value: 1}
          - {labels: '{alertname="KeeperLowGas", mode="live", guard="low_gas"}', value: 1}
          - {labels: '{alertname="KeeperAgentExpiring", mode="live", guard="agent_expiring"}', value: 1}
          - {labels: '{alertname="KeeperFewRequests", mode="live", guard="few_requests"}', value: 1}
          - {labels: '{alertname="KeeperDailyTurnover", mode="live", guard="daily_turnover"}', value: 1}
          - {labels: '{alertname="KeeperDailyCost", mode="live", guard="daily_cost"}', value: 1}
          - {labels: '{alertname="KeeperNegativeFunding", mode="live", guard="negative_funding"}', value: 1}
          - {labels: '{alertname="KeeperAccountUnusable", mode="live", guard="account_unusable"}', value: 1}
          - {labels: '{alertname="KeeperBooksDisagree", mode="live", guard="books_disagree"}', value: 1}
          - {labels: '{alertname="KeeperForeignActivity", mode="live", guard="foreign_activity"}', value: 1}
          - {labels: '{alertname="KeeperLiquidated", mode="live", guard="liquidated"}', value: 1}
          - {labels: '{alertname="KeeperJournalFailing", mode="live", guard="journal_failing"}', value: 1}
          - {labels: '{alertname="KeeperNoBand", mode="live", guard="no_band"}', value: 1}
          - {labels: '{alertname="KeeperHedgeLoop", mode="live", guard="hedge_loop"}', value: 1}
          - {labels: '{alertname="KeeperNodeFrozen", mode="live", guard="node_frozen"}', value: 1}
          - {labels: '{alertname="KeeperStaleFeed", mode="live", guard="stale_feed"}', value: 1}
      - {expr: *firing, eval_time: 30m, exp_samples: []}

  - name: every alert
    interval: 1m
    input_series:
      - *up
      - *info
      - {series: 'keeper_alert{job="keeper", instance="a", alert="emergency"}', values: 0x9 1x129 0x9}
      - {series: 'keeper_alert{job="keeper", instance="a", alert="unhedged"}', values: 0x9 1x129 0x9}
      - {series: 'keeper_alert{job="keeper", instance="a", alert="deleveraged"}', values: 0x9 1x129 0x9}
      - {series: 'keeper_alert{job="keeper", instance="a", alert="delisted"}', values: 0x9 1x129 0x9}
      - {series: 'keeper_alert{job="keeper", instance="a", alert="transfer_overdue"}', values: 0x9 1x129 0x9}
      - {series: 'keeper_alert{job="keeper", instance="a", alert="deposit_in_spot"}', values: 0x9 1x129 0x9}
      - {series: 'keeper_alert{job="keeper", instance="a", alert="withdrawal_needed"}', values: 0x9 1x129 0x9}
      - {series: 'keeper_alert{job="keeper", instance="a", alert="transaction_stuck"}', values: 0x9 1x129 0x9}
      - {series: 'keeper_alert{job="keeper", instance="a", alert="vault_under_review"}', values: 0x9 1x129 0x9}
      - {series: 'keeper_alert{job="keeper", instance="a", alert="vault_shut"}', values: 0x9 1x129 0x9}
      - {series: 'keeper_alert{job="keeper", instance="a", alert="redemption_late"}', values: 0x9 1x129 0x9}
      - {series: 'keeper_alert{job="keeper", instance="a", alert="calibration_failed"}', values: 0x9 1x129 0x9}
      - {series: 'keeper_alert{job="keeper", instance="a", alert="cannot_act"}', values: 0x9 1x129 0x9}
      - {series: 'keeper_alert{job="keeper", instance="a", alert="exit_too_dear"}', values: 0x9 1x129 0x9}
      - {series: 'keeper_alert{job="keeper", instance="a", alert="at_capacity"}', values: 0x9 1x129 0x9}
      - {series: 'keeper_alert{job="keeper", instance="a", alert="calldata_refused"}', values: 0x9 1x129 0x9}
      - {series: 'keeper_alert{job="keeper", instance="a", alert="internal_fault"}', values: 0x9 1x129 0x9}
    promql_expr_test:
      - {expr: *firing, eval_time: 9m, exp_samples: []}
      - expr: *firing
        eval_time: 139m
        exp_samples:
          - {labels: '{alertname="KeeperEmergency", mode="live", alert="emergency"}', value: 1}
          - {labels: '{alertname="KeeperUnhedged", mode="live", alert="unhedged"}', value: 1}
          - {labels: '{alertname="KeeperDeleveraged", mode="live", alert="deleveraged"}', value: 1}
          - {labels: '{alertname="KeeperDelisted", mode="live", alert="delisted"}', value: 1}
          - {labels: '{alertname="KeeperTransferOverdue", mode="live", alert="transfer_overdue"}', value: 1}
          - {labels: '{alertname="KeeperDepositInSpot", mode="live", alert="deposit_in_spot"}', value: 1}
          - {labels: '{alertname="KeeperWithdrawalNeeded", mode="live", alert="withdrawal_needed"}', value: 1}
          - {labels: '{alertname="KeeperTransactionStuck", mode="live", alert="transaction_stuck"}', value: 1}
          - {labels: '{alertname="KeeperVaultUnderReview", mode="live", alert="vault_under_review"}', value: 1}
          - {labels: '{alertname="KeeperVaultShut", mode="live", alert="vault_shut"}', value: 1}
          - {labels: '{alertname="KeeperRedemptionLate", mode="live", alert="redemption_late"}', value: 1}
          - {labels: '{alertname="KeeperCalibrationFailed", mode="live", alert="calibration_failed"}', value: 1}
          - {labels: '{alertname="KeeperCannotAct", mode="live", alert="cannot_act"}', value: 1}
          - {labels: '{alertname="KeeperExitTooDear", mode="live", alert="exit_too_dear"}', value: 1}
          - {labels: '{alertname="KeeperAtCapacity", mode="live", alert="at_capacity"}', value: 1}
          - {labels: '{alertname="KeeperCalldataRefused", mode="live", alert="calldata_refused"}', value: 1}
          - {labels: '{alertname="KeeperInternalFault", mode="live", alert="internal_fault"}', value: 1}
      - {expr: *firing, eval_time: 140m, exp_samples: []}

  - name: a keeper dies and comes back
    interval: 1m
    input_series:
      - {series: 'up{job="keeper", instance="a"}', values: 1x9 0x9 1x9}
      - {series: 'keeper_info{job="keeper", instance="a", coin="ETH", vault="v", mode="live", network="mainnet"}', values: 1x9 stale _x9 1x9}
    promql_expr_test:
      - {expr: *firing, eval_time: 10m, exp_samples: []}
      - expr: *firing
        eval_time: 19m
        exp_samples:
          - {labels: '{alertname="KeeperDown"}', value: 1}
      - {expr: *firing, eval_time: 20m, exp_samples: []}

  - name: one of two keepers leaves service discovery and comes back
    interval: 1m
    input_series:
      - {series: 'up{job="keeper", instance="a"}', values: 1x9 stale _x9 1x9}
      - {series: 'keeper_info{job="keeper", instance="a", coin="ETH", vault="v", mode="live", network="mainnet"}', values: 1x9 stale _x9 1x9}
      - {series: 'up{job="keeper", instance="b"}', values: 1x30}
    promql_expr_test:
      - {expr: *firing, eval_time: 11m, exp_samples: []}
      - expr: *firing
        eval_time: 19m
        exp_samples:
          - {labels: '{alertname="KeeperMissing", mode="live"}', value: 1}
      - {expr: *firing, eval_time: 20m, exp_samples: []}

  - name: no keeper is scraped at first
    interval: 1m
    input_series:
      - {series: 'up{job="keeper", instance="a"}', values: _x10 1x9}
    promql_expr_test:
      - expr: *firing
        eval_time: 9m
        exp_samples:
          - {labels: '{alertname="KeeperMissing"}', value: 1}
      - {expr: *firing, eval_time: 10m, exp_samples: []}

  - name: the loop stops
    interval: 1m
    input_series:
      - *up
      - *info
      - {series: 'keeper_last_tick_timestamp_seconds{job="keeper", instance="a"}', values: 0+60x9 600x9 1200+60x9}
    promql_expr_test:
      - {expr: *firing, eval_time: 9m, exp_samples: []}
      - expr: *firing
        eval_time: 12m
        exp_samples:
          - {labels: '{alertname="KeeperStalled", mode="live"}', value: 1}
      - {expr: *firing, eval_time: 20m, exp_samples: []}

  - name: a halt
    interval: 1m
    input_series:
      - *up
      - *info
      - {series: 'keeper_order{job="keeper", instance="a", order="halt"}', values: 0x9 1x9 0x9}
    promql_expr_test:
      - {expr: *firing, eval_time: 9m, exp_samples: []}
      - expr: *firing
        eval_time: 10m
        exp_samples:
          - {labels: '{alertname="KeeperHalted", mode="live"}', value: 1}
      - {expr: *firing, eval_time: 20m, exp_samples: []}

  - name: a forgotten pause
    interval: 1m
    input_series:
      - *up
      - *info
      - {series: 'keeper_order{job="keeper", instance="a", order="pause"}', values: 1x1449 0x9}
    promql_expr_test:
      - {expr: *firing, eval_time: 23h, exp_samples: []}
      - expr: *firing
        eval_time: 24h
        exp_samples:
          - {labels: '{alertname="KeeperPaused", mode="live"}', value: 1}
      - {expr: *firing, eval_time: 24h10m, exp_samples: []}

  - name: a rescue by the short alone
    interval: 1m
    input_series:
      - *up
      - *info
      - {series: 'keeper_trades_total{job="keeper", instance="a", side="perp_only", reason="emergency", outcome="completed"}', values: 0x19 1x29}
    promql_expr_test:
      - {expr: *firing, eval_time: 19m, exp_samples: []}
      - expr: *firing
        eval_time: 20m
        exp_samples:
          - {labels: '{alertname="KeeperEmergencyTrade", mode="live"}', value: 1}
          - {labels: '{alertname="KeeperPerpOnlyTrade", mode="live"}', value: 1}
      - {expr: *firing, eval_time: 36m, exp_samples: []}

  - name: an emergency sale before the first scrape
    interval: 1m
    input_series:
      - *up
      - *info
      - {series: 'process_start_time_seconds{job="keeper", instance="a"}', values: _x10 590x29}
      - {series: 'keeper_trades_total{job="keeper", instance="a", side="sell_basis", reason="emergency", outcome="completed"}', values: _x10 1x29}
    promql_expr_test:
      - {expr: *firing, eval_time: 9m, exp_samples: []}
      - expr: *firing
        eval_time: 10m
        exp_samples:
          - {labels: '{alertname="KeeperEmergencyTrade", mode="live"}', value: 1}
      - {expr: *firing, eval_time: 26m, exp_samples: []}

  - name: swaps keep reverting
    interval: 1m
    input_series:
      - *up
      - *info
      - {series: 'keeper_trades_total{job="keeper", instance="a", side="buy_basis", reason="open", outcome="failed"}', values: 0x19 1 2 3x29}
    promql_expr_test:
      - {expr: *firing, eval_time: 20m, exp_samples: []}
      - expr: *firing
        eval_time: 22m
        exp_samples:
          - {labels: '{alertname="KeeperTradesFailing", mode="live"}', value: 1}
      - {expr: *firing, eval_time: 40m, exp_samples: []}

  - name: alpha stays low
    interval: 1m
    input_series:
      - *up
      - *info
      - {series: 'keeper_alpha{job="keeper", instance="a"}', values: 0.17x9 0.1x19 0.17x9}
      - {series: 'keeper_alpha_bound{job="keeper", instance="a", bound="lower"}', values: 0.106x40}
      - {series: 'keeper_alpha_bound{job="keeper", instance="a", bound="target"}', values: 0.176x40}
    promql_expr_test:
      - {expr: *firing, eval_time: 20m, exp_samples: []}
      - expr: *firing
        eval_time: 25m
        exp_samples:
          - {labels: '{alertname="KeeperBelowBand", mode="live"}', value: 1}
      - {expr: *firing, eval_time: 30m, exp_samples: []}

  - name: the vault outgrows the market
    interval: 1m
    input_series:
      - *up
      - *info
      - {series: 'keeper_equity_usd{job="keeper", instance="a", place="spot"}', values: 800x400}
      - {series: 'keeper_equity_usd{job="keeper", instance="a", place="margin"}', values: 200x400}
      - {series: 'keeper_capacity_usd{job="keeper", instance="a"}', values: 2000x9 900x369 2000x9}
    promql_expr_test:
      - {expr: *firing, eval_time: 6h, exp_samples: []}
      - expr: *firing
        eval_time: 6h15m
        exp_samples:
          - {labels: '{alertname="KeeperOverCapacity", mode="live"}', value: 1}
      - {expr: *firing, eval_time: 6h20m, exp_samples: []}

  - name: a fallback node fails for long
    interval: 1m
    input_series:
      - *up
      - *info
      - {series: 'keeper_node_healthy{job="keeper", instance="a", node="0"}', values: 1x40}
      - {series: 'keeper_node_healthy{job="keeper", instance="a", node="1"}', values: 1x9 0x19 1x9}
    promql_expr_test:
      - {expr: *firing, eval_time: 20m, exp_samples: []}
      - expr: *firing
        eval_time: 25m
        exp_samples:
          - {labels: '{alertname="KeeperNodeUnhealthy", mode="live"}', value: 1}
      - {expr: *firing, eval_time: 30m, exp_samples: []}
