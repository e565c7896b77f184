// What the user can ask for. A new request supersedes the one that is running. One that fails keeps
// what was asked, to be mended or tried again, and leaves the routes as they were.

import { getJson } from "./api.js";
import { Front } from "./front.js";
import { Doubt, Locator } from "./locator.js";
import { searchParameters } from "./parameters.js";
import { state, update } from "./store.js";

/** @import { FrontReply, Graph } from "./replies.js" */
/** @import { Choice, Point, Query } from "./store.js" */

/**
 * @typedef {object} Wish a choice that the front may not allow
 * @property {Choice["tab"]} tab
 * @property {string | null} chosen a route's key
 * @property {string | null} compared likewise
 * @property {boolean} withDetours
 */

const SHORTLIST = 6;
const KEPT_REPLIES = 8;
const NOTHING_POINTED_AT = { lit: null, cursor: null, highlight: null };

export class Search {
  #graph;
  #locator;
  #running = new AbortController();
  /**
   * Back and Forward show these again, since a search that hit a limit cannot be repeated.
   * @type {Map<string, FrontReply>}
   */
  #replies = new Map();
  /** @type {(Point | null)[] | null} the points of the last request, once it has succeeded */
  #answered = null;

  /** @param {Graph} graph */
  constructor(graph) {
    this.#graph = graph;
    this.#locator = new Locator(graph);
  }

  /**
   * Changes the boxes without a search. Whatever searches next takes them as they are.
   * @param {(Point | null)[]} points
   */
  draft(points) {
    update({ points, isAnswered: isSameTrip(points, this.#answered) });
  }

  /**
   * Sets the start, the stops and the goal, and searches if both ends are there.
   * @param {(Point | null)[]} points
   */
  setPoints(points) {
    return this.refine({ points });
  }

  /**
   * Changes the query and searches again. Budgets and the chosen routes belong to one trip.
   * @param {Partial<Query>} changes
   */
  refine(changes) {
    const { front, points, objectives, budgets, searchWithin, tab } = { ...state, ...changes };
    const isKept = front !== null && isSameTrip(points, front.query.points);
    const isNewTrip = front === null ? "points" in changes : !isKept;
    const kept = new Map([...budgets].filter(([name]) => !isNewTrip && objectives.includes(name)));
    const query = { ...changes, budgets: kept, searchWithin: searchWithin && kept.size > 0 };
    const isRepeat = isKept && this.#keyOf({ ...state, ...query }) === this.#keyOf(front.query);
    // The route that a front opens on is nobody's choice, and need not outlast a change.
    const isChosen = isRepeat || state.compared !== null || state.chosen !== front?.cards[0];
    const keyOf = (/** @type {number | null} */ route) =>
      isKept && isChosen && route !== null ? front.key(route) : null;
    const withDetours = isKept && front.withDetours;
    const wish = { tab, chosen: keyOf(state.chosen), compared: keyOf(state.compared), withDetours };
    return this.#run(query, wish, false);
  }

  /**
   * Shows what an address asks for.
   * @param {Query} query
   * @param {Wish} wish
   */
  restore(query, wish) {
    const points = query.points.map((point) => this.#locator.recall(point));
    return this.#run({ ...query, points }, wish, true);
  }

  /**
   * Filters the front that is there, which needs no new search.
   * @param {Map<string, number>} budgets
   */
  setBudgets(budgets) {
    const { front, chosen } = state;
    if (front) {
      const fits = chosen !== null && front.within(budgets).includes(chosen);
      update({ budgets, ...viewOf(front, budgets, { ...state, chosen: fits ? chosen : null }) });
    }
  }

  /** Searches again if a budget is now looser than one that the search itself kept to. */
  settleBudgets() {
    const bounds = [...(state.front?.bounds ?? [])];
    if (bounds.some(([name, most]) => (state.budgets.get(name) ?? Infinity) > most)) {
      this.refine({});
    }
  }

  /** @param {{tab?: Choice["tab"], withDetours?: boolean}} changes */
  look(changes) {
    const { front, budgets } = state;
    if (front) {
      const unfolded = front.unfolded(changes.withDetours ?? front.withDetours);
      update(viewOf(unfolded, budgets, { ...state, ...changes }));
    }
  }

  /**
   * @param {Partial<Query>} changes
   * @param {Wish} wish
   * @param {boolean} mayReuse
   */
  async #run(changes, wish, mayReuse) {
    this.#running.abort();
    const { signal } = (this.#running = new AbortController());
    this.#answered = null;
    update({ ...changes, busy: true, isAnswered: false, error: null, doubt: null });
    try {
      // The user may type on in the meantime, so the request has its own copy of the query.
      const { areas, objectives, epsilon, budgets, searchWithin } = state;
      const points = await this.#findPoints(signal);
      const query = { points, areas, objectives, epsilon, budgets, searchWithin };
      const front = await this.#search(query, signal, mayReuse);
      signal.throwIfAborted();
      this.#answered = points;
      const none = { front, shown: [], chosen: null, compared: null, isChoiceGone: false };
      const view = front ? firstViewOf(front, wish) : { ...none, ...NOTHING_POINTED_AT };
      update({ busy: false, isAnswered: isSameTrip(state.points, points), ...view });
    } catch (failure) {
      if (!signal.aborted) {
        const error = failure instanceof Error ? failure.message : String(failure);
        const shown = state.front?.within(state.budgets) ?? [];
        update({ busy: false, error, shown, doubt: failure instanceof Doubt ? failure : null });
      }
    }
  }

  /**
   * Those that can be found are kept, even if another cannot.
   * @param {AbortSignal} signal
   */
  async #findPoints(signal) {
    const asked = state.points;
    const outcomes = await Promise.allSettled(
      asked.map((point, i) =>
        point && point.id === undefined ? this.#locator.find(point, i, signal) : point,
      ),
    );
    signal.throwIfAborted();
    const found = outcomes.map((outcome, i) => ("value" in outcome ? outcome.value : asked[i]));
    update({ points: state.points.map((point) => found[asked.indexOf(point)] ?? point) });
    const failed = outcomes.find((outcome) => outcome.status === "rejected");
    if (failed) {
      throw failed.reason;
    }
    return found;
  }

  /** @param {Query} query */
  #keyOf(query) {
    return JSON.stringify(searchParameters(query, this.#graph));
  }

  /**
   * @param {Query} query
   * @param {AbortSignal} signal
   * @param {boolean} mayReuse
   */
  async #search(query, signal, mayReuse) {
    if (!query.points[0] || !query.points.at(-1) || goesNowhere(query.points)) {
      return null;
    }
    const parameters = [
      ...searchParameters(query, this.#graph),
      ["snap", this.#locator.snap],
      ["shortlist", SHORTLIST],
    ];
    const key = this.#keyOf(query);
    const kept = mayReuse ? this.#replies.get(key) : undefined;
    const reply = kept ?? (await getJson("page/front", parameters, signal));
    this.#replies.delete(key);
    this.#replies.set(key, reply);
    [...this.#replies.keys()].slice(0, -KEPT_REPLIES).forEach((old) => this.#replies.delete(old));
    return new Front(reply, this.#graph, query, false);
  }
}

/**
 * Returns whether a trip has both ends, and all its points are one.
 * @param {(Point | null)[]} points
 */
export function goesNowhere(points) {
  const id = points[0]?.id;
  return id !== undefined && points.at(-1) !== null && points.every((at) => !at || at.id === id);
}

/**
 * An empty box for a stop makes no difference.
 * @param {(Point | null)[]} points
 * @param {(Point | null)[] | null} others
 */
function isSameTrip(points, others) {
  const [these, those] = [points, others ?? []].map((all) =>
    all.filter((point, i) => point || i === 0 || i === all.length - 1),
  );
  return these.length === those.length && these.every((point, i) => point === those[i]);
}

/**
 * Unfolds the detours if a route that is wished for is among them.
 * @param {Front} folded
 * @param {Wish} wish
 */
function firstViewOf(folded, wish) {
  const keys = [wish.chosen, wish.compared];
  const routes = keys.map((key) => (key === null ? null : folded.routeWith(key)));
  const isFolded = routes.some((route) => route !== null && folded.isDetour(route));
  const front = folded.unfolded(wish.withDetours || isFolded);
  const [chosen, compared] = routes;
  return {
    ...viewOf(front, state.budgets, { tab: wish.tab, chosen, compared }),
    isChoiceGone: front.size > 0 && keys.some((key, i) => key !== null && routes[i] === null),
  };
}

/**
 * Keeps a choice as far as its routes are on show.
 * @param {Front} front
 * @param {Map<string, number>} budgets
 * @param {Choice} choice
 */
function viewOf(front, budgets, { tab, chosen, compared }) {
  const shown = front.within(budgets);
  const kept = (/** @type {number | null} */ route) =>
    route !== null && front.all.includes(route) ? route : null;
  const fallback = front.cards.find((route) => shown.includes(route)) ?? front.compromise(shown);
  return {
    front,
    shown,
    // Budgets that leave no route must stay in sight, to be loosened.
    tab: front.size === 0 && budgets.size > 0 ? "all" : tab,
    chosen: kept(chosen) ?? fallback,
    compared: kept(compared),
    ...NOTHING_POINTED_AT,
  };
}
