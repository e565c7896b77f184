// The page's one state. Views never call each other: they update it and watch it.

/** @import { Front } from "./front.js" */
/** @import { Road } from "./replies.js" */

/**
 * @typedef {object} Point a start, stop or goal. It gets its `id` once the server has found it.
 * @property {string} [at] how the address names it
 * @property {string} [id]
 * @property {string} [name]
 * @property {number} [x]
 * @property {number} [y]
 * @property {number} [distance] how far it moved to reach the network
 * @property {Position} [asked] where it was before that
 */

/** @typedef {[x: number, y: number]} Position in the graph's coordinates */

/**
 * @typedef {object} Query
 * @property {(Point | null)[]} points the start, the stops and the goal; null is yet to be chosen
 * @property {Position[][]} areas the corners of each area to avoid
 * @property {string[]} objectives
 * @property {number} epsilon
 * @property {Map<string, number>} budgets the most that a route may cost, by objective
 * @property {boolean} searchWithin whether the search gets the budgets, or they only filter its front
 */

/**
 * @typedef {object} Choice how a front is looked at. A route is its position in the front.
 * @property {"shortlist" | "all"} tab
 * @property {number | null} chosen
 * @property {number | null} compared the route that is shown beside the chosen one
 */

/**
 * @typedef {object} Passing what no address keeps
 * @property {boolean} busy
 * @property {boolean} isAnswered whether the routes on show, or their absence, belong to the query
 * @property {string | null} error
 * @property {import("./locator.js").Doubt | null} doubt what a box's text may mean
 * @property {boolean} isChoiceGone whether a route that was chosen is not among these
 * @property {Position | null} centre of the map's view
 * @property {Front | null} front
 * @property {number[]} shown the routes that are neither folded away nor over budget
 * @property {number | null} lit the route that is pointed at
 * @property {number | null} cursor the distance along the route that is pointed at
 * @property {{routes: number[], test: (road: Road, distance: number) => boolean} | null} highlight
 * @property {Position[] | null} sketch the corners of the area that is being drawn
 */

/** @typedef {Query & Choice & Passing} State */

/** @type {State} */
export const state = {
  points: [null, null],
  areas: [],
  objectives: [],
  epsilon: 0,
  budgets: new Map(),
  searchWithin: false,
  tab: "shortlist",
  chosen: null,
  compared: null,
  busy: false,
  isAnswered: false,
  error: null,
  doubt: null,
  isChoiceGone: false,
  centre: null,
  front: null,
  shown: [],
  lit: null,
  cursor: null,
  highlight: null,
  sketch: null,
};

/** @type {{keys: (keyof State)[], react: () => void}[]} */
const watchers = [];

/** @param {Partial<State>} changes */
export function update(changes) {
  const given = /** @type {(keyof State)[]} */ (Object.keys(changes));
  const changed = given.filter((key) => state[key] !== changes[key]);
  Object.assign(state, changes);
  for (const { keys, react } of watchers) {
    if (keys.some((key) => changed.includes(key))) {
      react();
    }
  }
}

/**
 * Runs `react` now, and whenever one of these parts of the state changes.
 * @param {(keyof State)[]} keys
 * @param {() => void} react
 */
export function watch(keys, react) {
  watchers.push({ keys, react });
  react();
}

/** Returns the chosen route, and then the one that it is compared with. */
export const detailed = () =>
  [...new Set([state.chosen, state.compared])].filter((route) => route !== null);

/**
 * Choosing the route that was being compared makes the two change places.
 * @param {number} route
 */
export function choose(route) {
  const compared = route === state.compared ? state.chosen : state.compared;
  update({ chosen: route, compared, isChoiceGone: false });
}

/**
 * Returns what messages call one of a trip's points.
 * @param {number} index
 * @param {number} count
 */
export const roleOf = (index, count = state.points.length) =>
  index === 0 ? "Start" : index === count - 1 ? "Goal" : `Stop ${index}`;
