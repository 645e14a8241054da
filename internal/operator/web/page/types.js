// The parts of /api/status and /api/history that the page reads.

/** @typedef {{lower: number, target: number, upper: number}} Band */
/** @typedef {{time: string, alpha: number, band: Band, sell_to: number, profit_usd: ?number, funding_usd: ?number}} Sample */
/** @typedef {'spot' | 'margin' | 'cash' | 'in_transit'} Place */
/** @typedef {{state: string, to_vault: boolean, route: string, usd: number, sent: string}} Transfer */

/**
 * @typedef {object} Trade
 * @property {'swapping' | 'hedging' | 'completed' | 'failed' | 'abandoned'} state
 * @property {'buy_basis' | 'sell_basis' | 'spot_only' | 'perp_only'} side
 * @property {string} reason
 * @property {string} started
 * @property {number} alpha
 * @property {number} usd
 * @property {number} goal
 * @property {number} hedged
 * @property {number} target_cost_bps
 * @property {number} realized_cost_bps
 * @property {number} buffer_bps
 */

/**
 * @typedef {object} Costs
 * @property {?number} instant_bps
 * @property {?number} operational_bps
 * @property {?number} target_bps
 * @property {?number} realized_bps
 * @property {number} budget_bps
 * @property {number} max_size_usd
 * @property {?{usd: number, cost_bps: number}[]} curve
 */

/**
 * @typedef {object} Carry
 * @property {'open' | 'shut' | 'awaiting_history'} gate
 * @property {?number} expected_funding
 * @property {?number} recent_funding
 * @property {?number} long_funding
 * @property {?number} round_trip_bps
 * @property {?number} sigma
 * @property {number} idle_usd
 */

/**
 * @typedef {object} Profit
 * @property {?string} since
 * @property {?number} total_usd
 * @property {?number} day_usd
 * @property {?number} week_usd
 * @property {?number} funding_usd
 * @property {?number} cost_usd
 * @property {?number} apy
 * @property {?number} break_even_days
 */

/**
 * @typedef {object} Status
 * @property {string} time
 * @property {string} label
 * @property {boolean} healthy
 * @property {'live' | 'dry-run'} mode
 * @property {'mainnet' | 'testnet'} network
 * @property {string} coin
 * @property {string} vault
 * @property {string} account
 * @property {boolean} known
 * @property {'active' | 'reduce_only' | 'halted'} state
 * @property {{paused: boolean, halted: boolean, unwind: boolean}} control
 * @property {string} explanation
 * @property {string[]} guards
 * @property {string[]} alerts
 * @property {string[]} details
 * @property {number} mark
 * @property {number} funding_rate
 * @property {number} alpha
 * @property {Band & {liquidation: number, emergency: number, sell_to: number, buy_to: number}} bounds
 * @property {'fixed' | 'calibrated' | 'corridor' | 'fallback'} band_source
 * @property {Carry} carry
 * @property {Profit} profit
 * @property {number} liquidation_move
 * @property {number} liquidation_probability
 * @property {number} spot
 * @property {number} short
 * @property {number} delta_usd
 * @property {number} equity_usd
 * @property {Record<Place, number>} places_usd
 * @property {number} owed_usd
 * @property {number} queued_redemptions_usd
 * @property {number} gas_eth
 * @property {Costs} buy_basis
 * @property {Costs} sell_basis
 * @property {number} capacity_usd
 * @property {boolean} modelled_quotes
 * @property {Record<string, number>} data_age_seconds
 * @property {?{index: number, host: string, health: string, head: number, problem: string}[]} nodes
 * @property {Trade[]} trades_under_way
 * @property {Transfer[]} transfers_under_way
 * @property {Trade[]} recent_trades
 */

export {};
