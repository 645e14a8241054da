// Everything on the page but the charts. The keeper's text is only ever added as text, never as markup.

import * as format from './format.js';

/** @import {Costs, Place, Status, Trade} from './types.js' */
/** @typedef {Node | string} Content */

const shownTrades = 8;

/** @param {string} id */
export const part = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/** @param {string} tag @param {string} className @param {Content[]} children */
function make(tag, className, ...children) {
  const node = document.createElement(tag);
  if (className) node.className = className;
  node.append(...children);
  return node;
}

/** Leaves a part alone while it is unchanged, so that text can be selected. @param {string} id @param {Content[]} children */
export function fill(id, ...children) {
  const next = make('div', '', ...children);
  if (next.innerHTML !== part(id).innerHTML) part(id).replaceChildren(...next.childNodes);
}

/** @param {string[]} headings @param {Content[][]} rows */
const table = (headings, rows) => make('table', '',
  headings.length > 0 ? make('tr', '', ...headings.map((heading) => make('th', '', heading))) : '',
  ...rows.map((row) => make('tr', '', ...row.map((cell) => make('td', '', cell)))));

/** @param {Status} status */
export function drawPanels(status) {
  for (const draw of [header, decision, figures, profit, carry, money, underWay, trades, wedges, footer]) draw(status);
}

/** The sandbox poses as a network, and must not be taken for it. @param {Status} s */
export const venue = (s) => (s.label.startsWith('sandbox') ? 'sandbox' : s.network);

/** @param {Status} s */
function header(s) {
  document.body.dataset.stakes = s.mode === 'dry-run' ? 'paper' : venue(s) === 'mainnet' ? 'real' : 'play';
  fill('title', `${s.coin} basis keeper`);
  fill('badges', make('b', '', s.mode), make('b', '', venue(s)));
  fill('clock', format.instant(s.time));
  const notes = [s.label, s.mode === 'dry-run' ? 'trades are on paper: nothing is signed or sent' : ''].filter(Boolean);
  fill('label', notes.join(' · '));
  part('label').hidden = notes.length === 0;
}

/** @param {Status} s */
function decision(s) {
  fill('state', make('span', `pill ${{ active: 'good', reduce_only: 'warn', halted: 'bad' }[s.state]}`, s.state.replace('_', '-')));
  fill('explanation', s.known ? `${s.explanation}.` : 'The price, the account or the vault has not been read yet.');
  const row = (/** @type {string} */ tone, /** @type {string[]} */ names, /** @type {string} */ meaning) =>
    (names.length > 0 ? make('li', '', ...names.map((name) => make('span', `pill ${tone}`, name)), meaning) : '');
  const orders = Object.entries(s.control).filter(([, inForce]) => inForce).map(([name]) => name);
  fill('troubles',
    row('bad', s.alerts, 'A person is needed: see the runbook.'),
    row('warn', s.guards, 'No risk is added while a guard is tripped.'),
    row('warn', orders, 'By an operator’s order, until keeper resume.'),
    ...s.details.map((detail) => make('li', 'note', detail)));
}

/** @param {Status} s */
function figures(s) {
  const tone = s.alpha < s.bounds.emergency ? 'bad' : s.alpha < s.bounds.lower ? 'warn' : '';
  const odds = s.liquidation_probability < 1e-4 ? '< 0.01%' : format.percent(s.liquidation_probability, 2);
  const short = s.short > 0;
  const { lower, target, upper } = s.bounds;
  const walls = target < 1 ? `walls ${format.number(lower, 3)} and ${format.number(upper, 3)}` : `lower wall ${format.number(lower, 3)}`;
  const aim = s.band_source === 'corridor' ? walls : `target ${format.number(target, 3)}`;
  const tiles = [
    ['Alpha', format.number(s.alpha, 3), short ? aim : 'no short is open', tone],
    ['Move to liquidation', short ? `+${format.percent(s.liquidation_move)}` : format.unknown, `mark ${format.price(s.mark)}`, tone],
    ['Liquidation in 24 h', short ? odds : format.unknown, 'if nothing were done', ''],
    ['Equity', format.usd(s.equity_usd), `${format.number(s.spot, 4)} ${s.coin} of spot`, ''],
    ['Delta', format.usd(s.delta_usd, Math.abs(s.delta_usd) < 1000 ? 2 : 0), `${format.number(s.short, 4)} ${s.coin} short`,
      s.alerts.includes('unhedged') ? 'bad' : ''],
    ['Funding, yearly', format.percent(s.funding_rate * 24 * 365), `${format.percent(s.funding_rate, 4)} an hour`, s.funding_rate < 0 ? 'warn' : ''],
  ];
  fill('figures', ...tiles.map(([name, value, note, colour]) => make('div', '', make('dt', '', name),
    s.known ? make('dd', '', make('b', colour, value), make('small', '', note)) : make('dd', '', make('b', '', format.unknown)))));
}

/** @param {Status} s */
function profit({ profit: p }) {
  if (p.total_usd === null || p.since === null) return fill('profit', make('p', 'note', 'Not known yet.'));
  const signed = (/** @type {?number} */ usd) => make('span', usd === null || Math.abs(usd) < 0.005 ? '' : usd > 0 ? 'good' : 'bad', format.amount(usd));
  const note = (/** @type {string} */ text) => make('span', 'note', text);
  const days = p.break_even_days;
  const repaid = days === null ? note('not at this funding') : days === 0 ? 'nothing to repay' : days <= 1 ? 'within a day' : `in ${format.number(Math.ceil(days), 0)} days`;
  fill('profit',
    make('p', 'total', make('b', '', signed(p.total_usd)), note(` since ${p.since.slice(0, 10)}`)),
    table([], [
      ['Today', signed(p.day_usd)],
      ['This week', signed(p.week_usd)],
      ['Funding', format.amount(p.funding_usd)],
      ['Costs', format.amount(p.cost_usd)],
      ['Yearly rate', p.apy === null ? note('too early to tell') : format.percent(p.apy, 2)],
      ['Break-even', repaid],
    ]));
}

/** @param {Status} s */
function carry(s) {
  const { carry: c, bounds: b } = s;
  const [tone, gate] = { open: ['good', 'gate open'], shut: ['warn', 'gate shut'], awaiting_history: ['warn', 'gate waiting'] }[c.gate];
  fill('gate', s.known ? make('span', `pill ${tone}`, gate) : '');
  if (!s.known) return fill('carry', make('p', 'note', 'Not known yet.'));
  const alpha = (/** @type {number} */ level) => format.number(level, 3);
  /** @type {Content[][]} */
  const rows = [['Expected funding, yearly', c.expected_funding === null ? format.unknown : format.percent(c.expected_funding)]];
  if (c.recent_funding !== null && c.long_funding !== null) {
    rows.push(['Lately, and in the long run', `${format.percent(c.recent_funding)}, ${format.percent(c.long_funding)}`]);
  }
  if (c.sigma !== null) rows.push(['Volatility, and a round trip', `${format.percent(c.sigma, 0)}, ${format.bps(c.round_trip_bps)}`]);
  rows.push([`Under ${alpha(b.lower)}`, `sell to ${alpha(b.sell_to)}`]);
  rows.push(c.gate === 'open' ? [`Over ${alpha(b.upper)}`, `buy to ${alpha(b.buy_to)}`] : ['At any alpha', 'buy nothing']);
  if (c.idle_usd >= 1) rows.push(['Idle on purpose', make('span', 'warn', format.usd(c.idle_usd))]);
  fill('carry', table([], rows));
}

/** @param {Status} s */
function money(s) {
  if (!s.known) return fill('money', make('p', 'note', 'Not known yet.'));
  /** @type {[Place, string][]} */
  const places = [['spot', 'Spot in the vault'], ['margin', 'Margin at Hyperliquid'], ['cash', 'Cash in the vault'], ['in_transit', 'In transit']];
  const share = (/** @type {Place} */ place) => (s.equity_usd > 0 ? s.places_usd[place] / s.equity_usd : 0);
  const bar = make('div', 'shares', ...places.map(([place]) => {
    const segment = make('span', place);
    segment.style.width = `${100 * Math.max(share(place), 0)}%`;
    return segment;
  }));
  /** @type {Content[][]} */
  const rows = places.map(([place, name]) =>
    [make('span', '', make('span', `swatch ${place}`), name), format.usd(s.places_usd[place]), make('small', '', format.percent(share(place)))]);
  if (s.queued_redemptions_usd > 0) rows.push(['Queued redemptions', format.usd(s.queued_redemptions_usd), '']);
  if (s.owed_usd > 0) rows.push(['Set aside for claims', format.usd(s.owed_usd), '']);
  fill('money', bar, table([], rows));
}

/** @param {Status} s */
function underWay(s) {
  const since = (/** @type {string} */ time) => format.duration((Date.parse(s.time) - Date.parse(time)) / 1e3);
  const stage = (/** @type {Trade} */ t) =>
    (t.state === 'hedging' ? `hedged ${format.number(t.hedged, 4)} of ${format.number(Math.abs(t.goal), 4)} ${s.coin}` : t.state);
  const item = (/** @type {string} */ what, /** @type {string} */ how) => make('li', '', what, make('p', 'note', how));
  const items = [
    ...s.trades_under_way.map((t) => item(`${format.usd(t.usd)} ${format.words(t.side)} (${t.reason})`, `${stage(t)} · ${since(t.started)}`)),
    ...s.transfers_under_way.map((t) =>
      item(`${format.usd(t.usd)} to the ${t.to_vault ? 'vault' : 'account'}`, `${format.words(t.state)} over ${t.route} · ${since(t.sent)}`)),
  ];
  fill('under-way', ...(items.length > 0 ? items : [make('li', 'note', 'No trade and no transfer.')]));
}

/** @param {Status} s */
function trades(s) {
  const ended = s.recent_trades.filter((t) => t.state !== 'swapping' && t.state !== 'hedging');
  if (ended.length === 0) return fill('trades', make('p', 'note', 'None yet.'));
  const cost = (/** @type {Trade} */ t) => (t.state === 'completed'
    ? make('span', t.realized_cost_bps > t.target_cost_bps + t.buffer_bps ? 'warn' : '', format.bps(t.realized_cost_bps))
    : make('span', 'bad', t.state));
  fill('trades', table(['Time, UTC', 'Side', 'Reason', 'Size', 'Cost', 'Target'], ended.slice(-shownTrades).reverse().map((t) =>
    [`${format.day(t.started)} ${format.minute(t.started)}`, format.words(t.side), t.reason, format.usd(t.usd), cost(t), format.bps(t.target_cost_bps)])));
}

/** @param {Status} s */
function wedges(s) {
  const sides = [s.buy_basis, s.sell_basis];
  const row = (/** @type {string} */ name, /** @type {(side: Costs) => string} */ read) => [name, ...sides.map(read)];
  const capacity = sides.every((side) => side.curve?.length) ? `Capacity: ${format.usd(s.capacity_usd)} of equity.` : 'Capacity is not measured yet.';
  part('modelled').hidden = !s.modelled_quotes;
  fill('wedges',
    table(['', 'buy-basis', 'sell-basis'], [
      row('Instant', (side) => format.bps(side.instant_bps)),
      row('Operational', (side) => format.bps(side.operational_bps)),
      row('Last target', (side) => format.bps(side.target_bps)),
      row('Last realised', (side) => format.bps(side.realized_bps)),
      row('Budget', (side) => format.bps(side.budget_bps)),
      row('Largest trade', (side) => (side.curve?.length ? format.usd(side.max_size_usd) : format.unknown)),
    ]),
    make('p', 'note', capacity, s.modelled_quotes ? ' Spot costs are modelled from the mark, and come from no venue.' : ''));
}

/** @param {Status} s */
function footer(s) {
  const ages = Object.entries(s.data_age_seconds).map(([source, seconds]) => `${source} ${format.duration(seconds)}`);
  fill('footer',
    make('p', '', `Data age: ${ages.join(' · ') || 'nothing has been heard yet'}`),
    ...(s.nodes ?? []).map((n) => make('p', '', `Node ${n.index}, ${n.host}: `,
      make('span', n.problem ? 'pill warn' : '', n.health.replace('_', ' ')), n.problem ? ` ${n.problem}` : n.head ? ` at block ${n.head}` : '')),
    make('p', '', `Vault ${s.vault || 'none'}`),
    make('p', '', `Account ${s.account || 'none'}`),
    s.known ? make('p', '', `Gas ${format.number(s.gas_eth, 4)} ETH`) : '');
}
