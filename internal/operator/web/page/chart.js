// Alpha in its band or its corridor over time.

import * as format from './format.js';
import { before, frameFor, labels, margin, plot, shape, through } from './plot.js';

/** @import {Frame, Point} from './plot.js' */
/** @import {Sample, Status, Trade} from './types.js' */
/** @typedef {Pick<Sample, 'time' | 'alpha' | 'band' | 'sell_to'>} Moment */
/** @typedef {{name: string, tone: string, read: (moment: Moment) => number}} Level */

/** @param {HTMLElement} box @param {Status} status @param {Sample[]} history */
export function drawChart(box, status, history) {
  /** @type {Moment[]} */
  const samples = before(history, status.time);
  if (status.known) samples.push({ time: status.time, alpha: status.alpha, band: status.bounds, sell_to: status.bounds.sell_to });
  if (samples.length === 0) {
    box.replaceChildren('Nothing has been measured yet.');
    return;
  }
  // Alpha with no short is 1 by definition, and so are the walls for buying while nothing may be bought. Neither is drawn.
  const top = 1.06 * Math.max(...samples.flatMap(({ alpha, band, sell_to }) => [alpha < 1 ? alpha : 0, band.target < 1 ? band.upper : 2 * sell_to]));
  // The levels that matter are all low, and a square root spreads them out.
  const frame = frameFor(box, samples, (alpha) => Math.sqrt(Math.min(Math.max(alpha / top, 0), 1)));
  const trades = status.recent_trades.filter((trade) => trade.state !== 'failed' && trade.alpha < 1 && Date.parse(trade.started) >= frame.from);
  // A trade starts at an extreme that the samples miss.
  const held = [...samples, ...trades.map(({ started, alpha }) => ({ time: started, alpha }))]
    .map(({ time, alpha }) => ({ x: frame.x(Date.parse(time)), alpha }))
    .sort((a, b) => a.x - b.x)
    .map(({ x, alpha }) => (alpha < 1 ? [x, frame.y(alpha)] : null));
  const last = held.at(-1);
  plot(box, 'Alpha and its bounds over time', frame,
    ...drawLevels(frame, status, samples),
    shape('path', { class: 'alpha', d: through(held) }),
    ...trades.map((trade) => marker(frame, trade)),
    last ? shape('circle', { class: 'alpha', cx: last[0], cy: last[1], r: 3.5 }) : '');
}

/** The emergency level is not stored, but it lies halfway between the two beside it. @param {Status['bounds']} bounds @returns {Level['read']} */
const emergency = (bounds) => (m) => (bounds.liquidation + m.band.lower) / 2;

/** Each level is drawn as it was at the time, but for liquidation, which is known only as it is now. @param {Status} status @returns {Level[]} */
function levelsOf({ bounds, band_source }) {
  /** @type {Level[]} */
  const landings = band_source === 'corridor'
    ? [{ name: 'sell to', tone: 'sell_basis landing', read: (m) => m.sell_to }, { name: 'buy to', tone: 'buy_basis landing', read: (m) => m.band.target }]
    : [{ name: 'target', tone: 'good', read: (m) => m.band.target }];
  return [
    { name: 'liquidation', tone: 'bad', read: () => bounds.liquidation },
    { name: 'emergency', tone: 'bad', read: emergency(bounds) },
    { name: 'lower', tone: 'warn', read: (m) => m.band.lower },
    ...landings,
    { name: 'upper', tone: 'axis', read: (m) => m.band.upper },
  ];
}

/** @param {Frame} frame @param {Status} status @param {Moment[]} samples */
function drawLevels(frame, status, samples) {
  const { x, y, right, bottom } = frame;
  const places = [{ x: margin.left, moment: samples[0] }, ...samples.map((moment) => ({ x: x(Date.parse(moment.time)), moment }))];
  const edge = (/** @type {Level['read']} */ read) => places.map((place) => [place.x, y(read(place.moment))]);
  const marks = [shape('path', { class: 'zone good', d: through([...edge((m) => m.band.lower), ...edge((m) => m.band.upper).reverse()]) })];
  if (!status.known) return marks;

  const levels = levelsOf(status);
  const now = samples[samples.length - 1];
  /** @returns {Point[]} */
  const trace = (/** @type {Level} */ { read }) => edge(read).map((point, i) => (read(places[i].moment) < 1 ? point : null));
  return [
    ...marks,
    shape('path', { class: 'zone bad', d: through([...edge(emergency(status.bounds)), [right, bottom], [margin.left, bottom]]) }),
    ...levels.map((level) => shape('path', { class: `level ${level.tone}`, d: through(trace(level)) })),
    ...labels(frame, [
      ...levels.filter(({ read }) => read(now) < 1).map(({ name, tone, read }) => ({ y: y(read(now)), tone, text: `${format.number(read(now), 3)} ${name}` })),
      ...(status.bounds.buy_to < 1 ? [] : [{ y: margin.top, tone: 'buy_basis', text: 'buys nothing' }]),
    ]),
  ];
}

/** @param {Frame} frame @param {Trade} trade */
function marker({ x, y }, trade) {
  const [tone, outline] = {
    sell_basis: ['sell_basis', 'm0,-6l6,10h-12z'],
    buy_basis: ['buy_basis', 'm0,6l6,-10h-12z'],
    spot_only: ['one_leg', 'm0,-6l6,6l-6,6l-6,-6z'],
    perp_only: ['one_leg', 'm0,-6l6,6l-6,6l-6,-6z'],
  }[trade.side];
  return shape('path', { class: `trade ${tone}`, d: through([[x(Date.parse(trade.started)), y(trade.alpha)]]) + outline },
    shape('title', {}, `${format.instant(trade.started)}: ${format.words(trade.side)} for ${format.usd(trade.usd)} (${trade.reason})`));
}
