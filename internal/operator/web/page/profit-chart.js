// Profit and funding over time. The gap between them is the costs.

import * as format from './format.js';
import { before, frameFor, labels, margin, plot, shape, through } from './plot.js';

/** @import {Sample, Status} from './types.js' */
/** @typedef {Pick<Sample, 'time' | 'profit_usd' | 'funding_usd'>} Earned */

const lines = /** @type {const} */ ([['profit_usd', 'profit'], ['funding_usd', 'funding']]);

/** @param {HTMLElement} box @param {Status} status @param {Sample[]} history */
export function drawProfitChart(box, { profit, time }, history) {
  if (profit.total_usd === null) {
    box.replaceChildren('Nothing has been measured yet.');
    return;
  }
  /** @type {Earned} */
  const now = { time, profit_usd: profit.total_usd, funding_usd: profit.funding_usd };
  const samples = [...before(history, time), now];
  const amounts = samples.flatMap((sample) => [sample.profit_usd ?? 0, sample.funding_usd ?? 0]);
  const low = Math.min(...amounts, 0);
  const high = Math.max(...amounts, low + 1, 0);
  const frame = frameFor(box, samples, (usd) => 0.05 + (0.9 * (usd - low)) / (high - low));
  const trace = (/** @type {typeof lines[number][0]} */ field) => samples.map((sample) => {
    const usd = sample[field];
    return usd === null ? null : [frame.x(Date.parse(sample.time)), frame.y(usd)];
  });
  const ends = lines.map(([field, name]) => ({ y: frame.y(now[field] ?? 0), tone: name, text: `${format.amount(now[field])} ${name}` }));
  const zero = { y: frame.y(0), tone: 'axis', text: '$0' };
  const zeroIsClear = ends.every((end) => Math.abs(end.y - zero.y) > 12);
  plot(box, 'Profit and funding over time', frame,
    shape('path', { class: 'level axis', d: through([[margin.left, zero.y], [frame.right, zero.y]]) }),
    ...lines.map(([field, name]) => shape('path', { class: name, d: through(trace(field)) })),
    ...labels(frame, [...ends, ...(zeroIsClear ? [zero] : [])].sort((a, b) => b.y - a.y)));
}
