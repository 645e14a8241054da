// What the charts share. Each is drawn at the size that it is shown, so that its text stays sharp.

import * as format from './format.js';

/** @typedef {{x: (time: number) => number, y: (value: number) => number, from: number, to: number, right: number, bottom: number}} Frame */
/** @typedef {?number[]} Point is x and y, or null where a line breaks. */

const minute = 60e3;
const day = 1440 * minute;
const tickSteps = [1, 5, 15, 30, 60, 180, 360, 720, 1440, 2880, 7200, 14400].map((minutes) => minutes * minute);
export const margin = { top: 8, right: 108, bottom: 20, left: 6 };
const lineHeight = 13;

/** @param {string} tag @param {Record<string, string | number>} attributes @param {(Node | string)[]} children */
export function shape(tag, attributes, ...children) {
  const node = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, String(value));
  node.append(...children);
  return node;
}

/** @param {Point[]} points */
export const through = (points) =>
  points.map((point, i) => (point ? `${points[i - 1] ? 'L' : 'M'}${point[0].toFixed(1)},${point[1].toFixed(1)}` : '')).join('');

/** @template {{time: string}} T @param {T[]} samples @param {string} time */
export const before = (samples, time) => samples.filter((sample) => sample.time.slice(0, 19) < time.slice(0, 19));

/**
 * @param {HTMLElement} box
 * @param {{time: string}[]} samples
 * @param {(value: number) => number} height says how far up a value is, from 0 to 1.
 * @returns {Frame}
 */
export function frameFor(box, samples, height) {
  const to = Date.parse(samples[samples.length - 1].time);
  const from = Math.min(Date.parse(samples[0].time), to - 10 * minute);
  const right = box.clientWidth - margin.right;
  const bottom = box.clientHeight - margin.bottom;
  return {
    from, to, right, bottom,
    x: (time) => margin.left + ((right - margin.left) * (time - from)) / (to - from),
    y: (value) => bottom - (bottom - margin.top) * height(value),
  };
}

/** @param {HTMLElement} box @param {string} label @param {Frame} frame @param {(Node | string)[]} marks */
export function plot(box, label, frame, ...marks) {
  box.replaceChildren(shape('svg', { width: box.clientWidth, height: box.clientHeight, role: 'img', 'aria-label': label }, ...timeAxis(frame), ...marks));
}

/** Labels go up the right edge in their order, each as near its level as the others allow. @param {Frame} frame @param {{y: number, tone: string, text: string}[]} wanted */
export function labels({ right }, wanted) {
  let y = Infinity;
  return wanted.map((label, i) => {
    y = Math.max(Math.min(label.y + 4, y - lineHeight), (wanted.length - i) * lineHeight - 2);
    return shape('text', { class: label.tone, x: right + 8, y }, label.text);
  });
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
