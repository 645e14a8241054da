// Numbers, times and names as people read them. Times are UTC, as in the log.

export const unknown = '–';

/** @param {number} value @param {number} decimals */
export const number = (value, decimals) =>
  value.toLocaleString('en-US', { minimumFractionDigits: decimals, maximumFractionDigits: decimals, signDisplay: 'negative' });

/** @param {number} dollars */
export const usd = (dollars, decimals = 0) => number(dollars, decimals).replace(/^-?/, '$&$$');

/** Keeps the cents of a sum too small to show without them. @param {?number} dollars */
export const amount = (dollars) => (dollars === null ? unknown : usd(dollars, Math.abs(dollars) < 100 ? 2 : 0));

/** @param {number} dollars */
export const price = (dollars) => usd(dollars, dollars < 10 ? 5 : 2);

/** @param {number} share */
export const percent = (share, decimals = 1) => `${number(100 * share, decimals)}%`;

/** @param {?number} cost */
export const bps = (cost) => (cost === null ? unknown : `${number(cost, 1)} bps`);

/** @param {number} seconds */
export function duration(seconds) {
  if (seconds < 120) return `${Math.max(Math.round(seconds), 0)} s`;
  if (seconds < 7200) return `${Math.round(seconds / 60)} min`;
  return `${Math.round(seconds / 3600)} h`;
}

/** @param {string | number} time */
export const day = (time) => new Date(time).toLocaleDateString('en-US', { timeZone: 'UTC', month: 'short', day: 'numeric' });

/** @param {string | number} time */
export const minute = (time) => new Date(time).toISOString().slice(11, 16);

/** @param {string | number} time */
export const instant = (time) => `${new Date(time).toISOString().slice(0, 19).replace('T', ' ')} UTC`;

/** @param {string} name */
export const words = (name) => name.replace('_basis', '-basis').replaceAll('_', ' ');
