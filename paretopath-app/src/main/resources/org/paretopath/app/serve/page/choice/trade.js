// A route in words: why it has its title, and what it gives up and gains against another.

import { number } from "../format.js";

/** @import { Front } from "../front.js" */

/** @typedef {Front["objectives"][number]} Cost */

/** Smaller differences are left unsaid, unless there are no others. */
const NOTABLE_SHARE = 0.02;
const LIST = new Intl.ListFormat("en-GB");

/** @type {Record<string, string>} */
const NOUNS = { steepest: "slope uphill", steepest_descent: "slope downhill" };

/** @param {Cost} cost */
const nounOf = ({ name, worst }) => (worst ? `peak ${NOUNS[name] ?? name}` : name);

/**
 * Returns the costs in which a card is the best, less those in which all routes tie.
 * @param {Front} front
 * @param {number} route
 */
export function bestOf(front, route) {
  const names = front.listed(route)?.best_in ?? [];
  return front.objectives.filter(({ name, min, max }) => names.includes(name) && min < max);
}

/**
 * Returns a sentence that gives the reason for a route's title.
 * @param {Front} front
 * @param {number} route
 */
export function reasonOf(front, route) {
  const listed = front.listed(route);
  const best = bestOf(front, route);
  const cost = front.objectives.find(({ name }) => name === listed?.titled_for);
  if (!listed) {
    return "Chosen from all routes.";
  }
  if (front.reply.routes.length === 1) {
    return "The only route found.";
  }
  const isBeaten = best.some(({ values }) => values.some((other) => other < values[route]));
  const scope = `${front.isPartial ? " found" : ""}${isBeaten ? ", long detours aside" : ""}`;
  const names = LIST.format(best.map(nounOf));
  const least = best.length > 0 ? `The least ${names}${scope}.` : "";
  if (cost && !listed.best_in.includes(cost.name)) {
    const ahead = front.cards.find((other) => cost.values[other] < cost.values[route]);
    const but = ahead === undefined ? "" : ` but ${front.title(ahead)}`;
    return `Less ${nounOf(cost)} than any here${but}. ${least}`.trim();
  }
  if (listed.title === "balanced") {
    return `Never the worst here. ${least}`.trim();
  }
  return least || "Takes other roads.";
}

/**
 * Returns the parts of such as "4.0 min more time", the losses and then the gains.
 * @param {Front} front
 * @param {number} route
 * @param {number} other
 * @returns {{text: string, isGain: boolean}[]}
 */
export function tradeOf(front, route, other) {
  const differing = front.objectives.filter(({ values }) => values[route] !== values[other]);
  const notable = differing.filter(
    ({ name, values }) =>
      name === front.listed(route)?.titled_for ||
      Math.abs(values[route] - values[other]) > NOTABLE_SHARE * Math.abs(values[other]),
  );
  return [false, true].flatMap((isGain) => {
    const isOnSide = (/** @type {Cost} */ { values }) => values[route] < values[other] === isGain;
    return (notable.some(isOnSide) ? notable : differing).filter(isOnSide).map((cost) => ({
      text: difference(cost, cost.values[route], cost.values[other]),
      isGain,
    }));
  });
}

/**
 * A cost goes by its own name, and a difference is that of the figures which are shown.
 * @param {Cost} cost
 * @param {number} value
 * @param {number} base
 */
function difference({ name, unit, worst, gap, textWithUnit }, value, base) {
  if (worst) {
    return `${name} ${textWithUnit(value)} in place of ${textWithUnit(base)}`;
  }
  const size = gap(value, base);
  const isCount = name === "turns" || name === "hops";
  const side = value > base ? "more" : isCount ? "fewer" : "less";
  if (size === 0) {
    return `a little ${side} ${name}`;
  }
  // Nobody has a feeling for a kilometre of stress, or for a cost without a unit.
  if (!isCount && (name === "stress" || !unit) && base > 0 && value > 0) {
    const percent = 100 * Math.abs(value / base - 1);
    return value >= 2 * base
      ? `${number(value / base, 1)} times the ${name}`
      : `${percent < 1 ? "under 1" : number(Math.min(99, percent))}\u00a0% ${side} ${name}`;
  }
  return `${textWithUnit(size)} ${side} ${isCount && size === 1 ? name.slice(0, -1) : name}`;
}
