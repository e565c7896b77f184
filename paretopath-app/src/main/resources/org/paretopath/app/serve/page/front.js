// A search's result. Routes share most of their roads, so each is a list of shared strands.

import { CARDS, CHOSEN, COMPARED, LIT, ramp } from "./colours.js";
import { Course } from "./course.js";
import { displayOf, number } from "./format.js";

/** @import { FrontReply, Graph, Objective } from "./replies.js" */
/** @import { Choice, Query } from "./store.js" */

/** A route that is longer than this many times the shortest is a detour, says the server. */
export const DETOUR = 1.5;
const FINISHED = ["complete", "approximate", "unreachable", "infeasible"];

export class Front {
  #graph;
  /** @type {Map<number, Course>} */
  #courses = new Map();

  /**
   * @param {FrontReply} reply
   * @param {Graph} graph
   * @param {Query} query the one that was searched
   * @param {boolean} withDetours
   */
  constructor(reply, graph, query, withDetours) {
    this.#graph = graph;
    this.reply = reply;
    this.query = query;
    /** @type {Map<string, number>} the budgets that the search kept to */
    this.bounds = query.searchWithin ? query.budgets : new Map();
    this.withDetours = withDetours;
    this.isPartial = !FINISHED.includes(reply.status);
    /** The routes of the shortlist. */
    this.cards = reply.shortlist.map(({ route }) => route);
    this.detourCount = [...reply.routes.keys()].filter((route) => this.isDetour(route)).length;
    /** The routes that are not folded away. */
    this.all = [...reply.routes.keys()].filter((route) => withDetours || !this.isDetour(route));
    this.size = this.all.length;
    this.objectives = reply.objectives.map((name, k) => {
      const objective = /** @type {Objective} */ (graph.objectives.find((o) => o.name === name));
      const values = Float64Array.from(reply.routes, (route) => Number(route.cost[k]));
      const min = this.all.reduce((least, route) => Math.min(least, values[route]), Infinity);
      const max = this.all.reduce((most, route) => Math.max(most, values[route]), -Infinity);
      // The rounding must not change when the detours are unfolded.
      const direct = values.filter((_, route) => !this.isDetour(route));
      const usual = direct.length > 0 ? direct : [this.bounds.get(name) ?? 0];
      return { ...objective, values, min, max, ...displayOf(objective, usual) };
    });
  }

  /** @param {boolean} withDetours */
  unfolded(withDetours) {
    return withDetours === this.withDetours
      ? this
      : new Front(this.reply, this.#graph, this.query, withDetours);
  }

  /**
   * A graph without coordinates has no lengths, and so nothing to fold away.
   * @param {number} route
   */
  isDetour(route) {
    return this.#graph.coordinates !== "none" && this.reply.routes[route].detour === true;
  }

  /**
   * Returns a name for a route that holds in any front: a hash of its edges.
   * @param {number} route
   */
  key(route) {
    let hash = 0x811c9dc5;
    for (const strand of this.strandsOf(route)) {
      for (const edge of this.reply.strands[strand].edges) {
        hash = Math.imul(hash ^ edge, 0x01000193);
        hash ^= hash >>> 15;
      }
    }
    return `r${(hash >>> 0).toString(36)}`;
  }

  /**
   * Returns the route with a key, or null. A row's number will do where the rows are always the same.
   * @param {string} key
   */
  routeWith(key) {
    const isRow = this.reply.status === "complete" && /^\d+$/.test(key);
    const isIt = (/** @type {number} */ route) =>
      isRow ? route + 1 === Number(key) : this.key(route) === key;
    return [...this.reply.routes.keys()].find(isIt) ?? null;
  }

  /**
   * Returns what the shortlist says of a route, if it is on it.
   * @param {number} route
   */
  listed(route) {
    return this.reply.shortlist.find((entry) => entry.route === route);
  }

  /** @param {number} route */
  title(route) {
    const title = this.listed(route)?.title;
    return title ? title[0].toUpperCase() + title.slice(1) : `Route ${number(route + 1)}`;
  }

  /**
   * Routes are sorted by the first objective, and shaded by their rank in it.
   * @param {number} route
   */
  shade(route) {
    return Math.min(1, route / (this.all.at(-1) || 1));
  }

  /**
   * Returns a route's colour among the others.
   * @param {number} route
   */
  colour(route) {
    return CARDS[this.cards.indexOf(route)] ?? ramp(this.shade(route));
  }

  /**
   * Returns a route's colour where it stands out.
   * @param {number} route
   * @param {Choice} choice
   */
  markColour(route, { chosen, compared }) {
    const other = route === chosen ? CHOSEN : route === compared ? COMPARED : LIT;
    return CARDS[this.cards.indexOf(route)] ?? other;
  }

  /**
   * Returns the costs as decimal text, which keeps digits that a JavaScript number would lose.
   * @param {number} route
   */
  exactCost(route) {
    return this.reply.routes[route].cost;
  }

  /** @param {number} route */
  strandsOf(route) {
    return this.reply.routes[route].strands;
  }

  /** @param {number} route */
  course(route) {
    let course = this.#courses.get(route);
    if (!course) {
      course = new Course(this.reply, route, this.#graph);
      this.#courses.set(route, course);
    }
    return course;
  }

  /** @param {Map<string, number>} budgets */
  within(budgets) {
    const limited = this.objectives.filter(({ name }) => budgets.has(name));
    return this.all.filter((route) =>
      limited.every(({ name, values }) => values[route] <= Number(budgets.get(name))),
    );
  }

  /**
   * Returns the route nearest to the best of every objective at once, or null if there is none.
   * @param {number[]} routes
   */
  compromise(routes) {
    return leastBy(routes, (route) =>
      Math.hypot(
        ...this.objectives.map(({ values, min, max }) => (values[route] - min) / (max - min || 1)),
      ),
    );
  }
}

/**
 * Returns the item with the lowest score below `limit`, or null.
 * @template Item
 * @param {Iterable<Item>} items
 * @param {(item: Item) => number} score
 */
export function leastBy(items, score, limit = Infinity) {
  let best = null;
  for (const item of items) {
    const value = score(item);
    if (value < limit) {
      [best, limit] = [item, value];
    }
  }
  return best;
}
