// Polls the keeper, and says so loudly when what is on the screen is no longer current.

import { drawChart } from './chart.js';
import * as format from './format.js';
import { drawPanels, fill, part, venue } from './panels.js';
import { drawProfitChart } from './profit-chart.js';

/** @import {Sample, Status} from './types.js' */

const pollEveryMs = 2000;
const patienceMs = 5000;
/** On the keeper's clock, so that the chart keeps up with a fast demo. */
const historyEveryMs = 60e3;

/** @type {?Status} */
let status = null;
let answeredAt = 0;
const past = { span: '7d', samples: /** @type {Sample[]} */ ([]), readAt: 0, failed: false };

/** @template T @param {string} path @returns {Promise<T>} */
async function get(path) {
  const response = await fetch(path, { signal: AbortSignal.timeout(patienceMs) });
  if (!response.ok) throw new Error(`${path} answered ${response.status}`);
  return response.json();
}

/** @param {Status} current */
async function readHistory(current) {
  const span = past.span;
  try {
    const { samples } = /** @type {{samples: Sample[]}} */ (await get(`api/history?last=${span}`));
    if (span === past.span) Object.assign(past, { samples, readAt: Date.parse(current.time), failed: false });
  } catch {
    past.failed = true;
  }
}

function redrawCharts() {
  if (!status) return;
  const corridor = status.band_source === 'corridor';
  fill('chart-title', corridor ? 'Alpha in its corridor' : 'Alpha in its band');
  fill('chart-note', past.failed ? 'the history cannot be read' : `${corridor ? 'the walls move hourly' : `${status.band_source} band`}, square-root scale, UTC`);
  drawChart(part('chart'), status, past.samples);
  drawProfitChart(part('profit-chart'), status, past.samples);
}

/** @param {string} warning is empty while all is well. */
function warn(warning) {
  fill('silence', warning);
  part('silence').hidden = !warning;
  document.body.classList.toggle('silent', warning !== '');
  const name = status ? `${status.coin} keeper · ${status.mode} · ${venue(status)}` : 'Basis keeper';
  document.title = (warning ? 'DOWN · ' : status?.alerts.length ? 'ALERT · ' : '') + name;
}

async function refresh() {
  try {
    status = /** @type {Status} */ (await get('api/status'));
  } catch {
    warn(status
      ? `The keeper has not answered for ${format.duration((Date.now() - answeredAt) / 1e3)}. These figures are from ${format.instant(status.time)}.`
      : 'The keeper does not answer.');
    return;
  }
  answeredAt = Date.now();
  warn(status.healthy ? '' : `The keeper’s loop has stopped. These figures are from ${format.instant(status.time)}.`);
  drawPanels(status);
  document.querySelector('main')?.removeAttribute('hidden');
  if (past.samples.length === 0 || Math.abs(Date.parse(status.time) - past.readAt) >= historyEveryMs) await readHistory(status);
  redrawCharts();
}

const spanButtons = [...part('spans').querySelectorAll('button')];
for (const button of spanButtons) {
  button.addEventListener('click', async () => {
    past.span = button.value;
    for (const each of spanButtons) each.setAttribute('aria-pressed', String(each === button));
    if (status) await readHistory(status);
    redrawCharts();
  });
}
new ResizeObserver(redrawCharts).observe(part('chart'));

function poll() {
  refresh().finally(() => setTimeout(poll, pollEveryMs));
}
poll();
