// @ts-nocheck
// Numbers as people read them.

/** These stay in metres, however large. */
const HEIGHTS = ["climb", "descent"];

const formats = new Map();

export function number(value, decimals = 0) {
  if (!formats.has(decimals)) {
    const digits = { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
    formats.set(decimals, new Intl.NumberFormat("en", digits));
  }
  return formats.get(decimals).format(value);
}

export const count = (n, noun) => `${number(n)} ${noun}${n === 1 ? "" : "s"}`;

export const length = (metres) =>
  Math.abs(metres) < 999.5
    ? `${number(metres)}\u00a0m`
    : `${number(metres / 1000, Math.abs(metres) < 99_950 ? 1 : 0)}\u00a0km`;

/** Rounds up, so that a proven bound stays true. */
export const boundAsPercent = (share) => `${number(Math.ceil(share * 1000 - 1e-9) / 10, 1)} %`;

/** Returns how much dearer `value` is than `best`, or nothing where that is no finite share. */
export function excess(value, best) {
  const percent = 100 * (value / best - 1);
  if (!(best > 0 && percent < 1e5)) {
    return "";
  }
  return percent < 900
    ? `+${number(percent, percent < 9.95 ? 1 : 0)}%`
    : `×${number(value / best)}`;
}

/**
 * Chooses the one unit and rounding in which a front's values of a cost are shown everywhere.
 * @param {import("./replies.js").Objective} objective
 * @param {Iterable<number>} values
 */
export function displayOf({ name, unit, decimals }, values) {
  let [min, max] = [Infinity, -Infinity];
  for (const value of values) {
    [min, max] = [Math.min(min, value), Math.max(max, value)];
  }
  let shown;
  if (unit === "m" && max >= 1000 && !HEIGHTS.includes(name)) {
    shown = { unit: "km", factor: 1000, digits: max < 30_000 ? 2 : 1 };
  } else if (unit === "s" && max >= 120) {
    shown = { unit: "min", factor: 60, digits: max < 7200 ? 1 : 0 };
  } else {
    const isEveryday = (unit === "m" || unit === "s") && max >= 20;
    const needed = 2 - Math.floor(Math.log10(max - min || Math.abs(max) || 1));
    shown = { unit, factor: 1, digits: isEveryday ? 0 : Math.max(0, Math.min(decimals, needed)) };
  }
  const { factor, digits } = shown;
  const rounded = (value) => Number((value / factor).toFixed(digits));
  const text = (value) => number(rounded(value), digits);
  return {
    factor,
    label: shown.unit ? `${name} (${shown.unit})` : name,
    textUnit: shown.unit,
    text,
    /** @type {(value: number) => string} */
    textWithUnit: (value) => `${text(value)}\u00a0${shown.unit}`.trim(),
    /** @type {(a: number, b: number) => number} how far apart two values are, as they are shown */
    gap: (a, b) => factor * Math.abs(rounded(a) - rounded(b)),
  };
}
