// A query as the parameters that the address and the server's requests share.

/** @import { Graph } from "./replies.js" */
/** @import { Position, Query } from "./store.js" */

/** About a metre, which keeps the address of a large area short. */
const DEGREE_DECIMALS = 5;
const PLANAR_DIGITS = 9;
/** With more corners than this, the areas to avoid might not fit in a request. */
export const MOST_CORNERS = 150;

/**
 * Returns what decides a front. Budgets are among that only if the search keeps to them.
 * @param {Query} query
 * @param {Graph} graph
 * @returns {string[][]}
 */
export function searchParameters(query, graph) {
  const { points } = query;
  const role = (/** @type {number} */ i) =>
    i === 0 ? "from" : i < points.length - 1 ? "via" : "to";
  return [
    ...points.map((point, i) => [role(i), point?.at ?? ""]),
    ...query.areas.map((corners) => ["avoid", areaText(corners, graph)]),
    ...query.objectives.map((name) => ["objectives", name]),
    ["epsilon", query.epsilon ? String(query.epsilon) : ""],
    ...(query.searchWithin ? budgetParameters(query.budgets) : []),
  ].filter(([, value]) => value);
}

/** @param {Map<string, number>} budgets */
export const budgetParameters = (budgets) =>
  [...budgets].map(([name, max]) => ["max", `${name}=${max}`]);

/**
 * @param {URLSearchParams} parameters
 * @param {Graph} graph
 * @returns {Query}
 */
export function queryOf(parameters, graph) {
  const offered = graph.objectives.map(({ name }) => name);
  const asked = parameters
    .getAll("objectives")
    .flatMap((list) => (offered.includes(list) ? list : list.split(",")));
  const objectives = asked.length > 0 ? asked : offered;

  /** @type {Map<string, number>} */
  const budgets = new Map();
  for (const budget of parameters.getAll("max")) {
    const [, name, max] = budget.match(/^(.+)=([^=]+)$/s) ?? [];
    if (objectives.includes(name) && Number.isFinite(Number(max))) {
      budgets.set(name, Number(max));
    }
  }
  return {
    points: [parameters.get("from"), ...parameters.getAll("via"), parameters.get("to")].map((at) =>
      at ? { at } : null,
    ),
    areas: parameters.getAll("avoid").map((text) => areaOf(text, graph)),
    objectives,
    epsilon: Number(parameters.get("epsilon")) || 0,
    budgets,
    searchWithin: parameters.has("within"),
  };
}

/**
 * @param {Position[]} corners
 * @param {Graph} graph
 */
function areaText(corners, graph) {
  return graph.coordinates === "geographic"
    ? corners.flatMap(([x, y]) => [y, x].map((v) => Number(v.toFixed(DEGREE_DECIMALS)))).join()
    : corners.flat().map((v) => Number(v.toPrecision(PLANAR_DIGITS))).join();
}

/**
 * What is no number becomes NaN, which the server then refuses with its reason.
 * @param {string} text
 * @param {Graph} graph
 * @returns {Position[]}
 */
function areaOf(text, graph) {
  const numbers = text.split(",").map(parseFloat);
  return Array.from({ length: Math.ceil(numbers.length / 2) }, (_, i) => {
    const [first, second = NaN] = numbers.slice(2 * i, 2 * i + 2);
    return graph.coordinates === "geographic" ? [second, first] : [first, second];
  });
}
