// Alpha in its band over time, drawn at the size that it is shown so that the text stays sharp.

import * as format from './format.js';

/** @import {Sample, Status, Trade} from './types.js' */
/** @typedef {{x: (time: number) => number, y: (alpha: number) => number, from: number, to: number, right: number, bottom: number}} Frame */

const minute = 60e3;
const day = 1440 * minute;
const tickSteps = [1, 5, 15, 30, 60, 180, 360, 720, 1440, 2880, 7200, 14400].map((minutes) => minutes * minute);
const margin = { top: 8, right: 108, bottom: 20, left: 6 };
const lineHeight = 13;
const levelTones = /** @type {const} */ ([['liquidation', 'bad'], ['emergency', 'bad'], ['lower', 'warn'], ['target', 'good'], ['upper', 'axis']]);

/** @param {string} tag @param {Record<string, string | number>} attributes @param {(Node | string)[]} children */
function shape(tag, attributes, ...children) {
  const node = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, String(value));
  node.append(...children);
  return node;
}

/** @param {number[][]} points */
const through = (points) => `M${points.map(([x, y]) => `${x.toFixed(1)},${y.toFixed(1)}`).join('L')}`;

/** @param {HTMLElement} box @param {Status} status @param {Sample[]} history */
export function drawChart(box, status, history) {
  const samples = history.filter((sample) => sample.time.slice(0, 19) < status.time.slice(0, 19));
  if (status.known) samples.push({ time: status.time, alpha: status.alpha, band: status.bounds });
  if (samples.length === 0) {
    box.replaceChildren('Nothing has been measured yet.');
    return;
  }
  const { clientWidth: width, clientHeight: height } = box;
  const frame = frameFor(samples, width, height);
  const trades = status.recent_trades.filter((trade) => trade.state !== 'failed' && trade.alpha < 1 && Date.parse(trade.started) >= frame.from);
  // A trade starts at an extreme that the samples miss. With no short alpha is 1 by definition, and the line breaks.
  const held = [...samples, ...trades.map(({ started, alpha }) => ({ time: started, alpha }))]
    .map(({ time, alpha }) => ({ x: frame.x(Date.parse(time)), alpha }))
    .sort((a, b) => a.x - b.x)
    .map(({ x, alpha }) => (alpha < 1 ? [x, frame.y(alpha)] : null));
  const line = held.map((point, i) => (point ? through([point]).replace('M', held[i - 1] ? 'L' : 'M') : '')).join('');
  const last = held.at(-1);
  box.replaceChildren(shape('svg', { width, height, role: 'img', 'aria-label': 'Alpha in its band over time' },
    ...timeAxis(frame),
    ...levels(frame, status, samples),
    shape('path', { class: 'alpha', d: line }),
    ...trades.map((trade) => marker(frame, trade)),
    last ? shape('circle', { class: 'alpha', cx: last[0], cy: last[1], r: 3.5 }) : ''));
}

/** @param {Sample[]} samples @param {number} width @param {number} height @returns {Frame} */
function frameFor(samples, width, height) {
  const to = Date.parse(samples[samples.length - 1].time);
  const from = Math.min(Date.parse(samples[0].time), to - 10 * minute);
  const top = 1.06 * Math.max(...samples.map(({ alpha, band }) => Math.max(alpha < 1 ? alpha : 0, band.upper)));
  const right = width - margin.right;
  const bottom = height - margin.bottom;
  return {
    from, to, right, bottom,
    x: (time) => margin.left + ((right - margin.left) * (time - from)) / (to - from),
    // The levels that matter are all low, and a square root spreads them out.
    y: (alpha) => bottom - (bottom - margin.top) * Math.sqrt(Math.min(Math.max(alpha / top, 0), 1)),
  };
}

/** @param {Frame} frame */
function timeAxis({ from, to, x, right, bottom }) {
  const step = tickSteps.find((each) => x(from + each) - x(from) >= 56) ?? 30 * day;
  const marks = [shape('path', { class: 'grid', d: through([[margin.left, bottom], [right, bottom]]) })];
  for (let time = Math.ceil(from / step) * step; time <= to; time += step) {
    marks.push(
      shape('path', { class: 'grid', d: through([[x(time), margin.top], [x(time), bottom]]) }),
      shape('text', { class: 'axis', x: Math.max(x(time), 20), y: bottom + 15, 'text-anchor': 'middle' },
        time % day === 0 ? format.day(time) : format.minute(time)));
  }
  return marks;
}

/** @param {Frame} frame @param {Status} status @param {Sample[]} samples */
function levels({ x, y, right, bottom }, status, samples) {
  /** The band is drawn as it was at each time. The two levels under it are stored only as they are now. */
  const trace = (/** @type {keyof Status['bounds']} */ name) => {
    if (name === 'liquidation' || name === 'emergency') return [margin.left, right].map((end) => [end, y(status.bounds[name])]);
    return [[margin.left, y(samples[0].band[name])], ...samples.map((sample) => [x(Date.parse(sample.time)), y(sample.band[name])])];
  };
  const marks = [shape('path', { class: 'zone good', d: through([...trace('lower'), ...trace('upper').reverse()]) })];
  if (!status.known) return marks;

  marks.push(shape('path', { class: 'zone bad', d: through([...trace('emergency'), [right, bottom], [margin.left, bottom]]) }));
  let labelY = Infinity;
  for (const [name, tone] of levelTones) {
    labelY = Math.min(y(status.bounds[name]) + 4, labelY - lineHeight);
    marks.push(
      shape('path', { class: `level ${tone}`, d: through(trace(name)) }),
      shape('text', { class: tone, x: right + 8, y: labelY }, `${format.number(status.bounds[name], 3)} ${name}`));
  }
  return marks;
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
