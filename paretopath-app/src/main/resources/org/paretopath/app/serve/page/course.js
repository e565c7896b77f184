// One route, point by point: where it goes, how high, and on which roads.

import { length, number } from "./format.js";

/** @import { FrontReply, Graph, Road } from "./replies.js" */

/**
 * @typedef {object} Step a point of a route
 * @property {number} x
 * @property {number} y
 * @property {number | null} height
 * @property {number | null} charge in per cent of the battery's capacity
 * @property {Record<string, number>} worst the worst-edge costs of the edge that leads here
 * @property {number} distance from the start
 * @property {number} length from the point before
 * @property {Road} road the one that leads here
 */

const EARTH_RADIUS = 6_371_008.8;
const RADIANS = Math.PI / 180;
/** The costs that are slopes, and whether they count uphill or downhill. */
const SLOPES = new Map(Object.entries({ steepest: [1], steepest_descent: [-1], slope: [1, -1] }));
/** @type {Road} */
const UNKNOWN = { name: "", kind: "", surface: "", structure: "" };

export class Course {
  #isGeographic;
  /** @type {Step[]} */
  steps = [];
  length = 0;

  /**
   * @param {FrontReply} reply
   * @param {number} route
   * @param {Graph} graph
   */
  constructor(reply, route, graph) {
    this.#isGeographic = graph.coordinates === "geographic";
    const strands = reply.routes[route].strands.map((strand) => reply.strands[strand]);
    const start = strands.length > 0 ? strands[0].tail : reply.from;
    this.states = [...(start === undefined ? [] : [start]), ...strands.flatMap((s) => s.states)];
    this.edges = strands.flatMap((strand) => strand.edges);
    const { capacity = 0 } = reply.battery ?? {};
    let { charge: left = 0 } = reply.battery ?? {};
    for (const { points, heights, roads, drawn, worst: costs = {} } of strands) {
      for (let i = 0; 2 * i < points.length; i++) {
        left = Math.max(0, Math.min(capacity, left - (drawn?.[i] ?? 0)));
        const [x, y] = [points[2 * i], points[2 * i + 1]];
        const last = this.steps.at(-1);
        if (x !== last?.x || y !== last.y) {
          const gone = last ? lengthOf([last.x, last.y, x, y], graph) : 0;
          this.length += gone;
          const [height, road] = [heights?.[i] ?? null, roads ? reply.roads[roads[i]] : UNKNOWN];
          const charge = capacity > 0 ? (100 * left) / capacity : null;
          const worst = Object.fromEntries(Object.entries(costs).map(([name, all]) => [name, all[i]]));
          this.steps.push({ x, y, height, charge, worst, distance: this.length, length: gone, road });
        }
      }
    }
  }

  /**
   * Returns the length of the route by some part of its roads' description, in order of first use.
   * @param {keyof Road} part
   */
  lengthsBy(part) {
    /** @type {Map<string, number>} */
    const lengths = new Map();
    for (const step of this.steps.slice(1)) {
      lengths.set(step.road[part], (lengths.get(step.road[part]) ?? 0) + step.length);
    }
    return lengths;
  }

  /**
   * Returns the point at a distance from the start, or null past the end.
   * @param {number} distance
   * @returns {Step | null}
   */
  at(distance) {
    const next = this.steps.findIndex((step) => step.distance >= distance);
    if (next <= 0) {
      return this.steps[next] ?? null;
    }
    const [from, to] = [this.steps[next - 1], this.steps[next]];
    const share = (distance - from.distance) / to.length;
    const between = (/** @type {number} */ a, /** @type {number} */ b) => a + share * (b - a);
    const [height, charge] = [
      [from.height, to.height],
      [from.charge, to.charge],
    ].map(([a, b]) => (a === null || b === null ? null : between(a, b)));
    return { ...to, x: between(from.x, to.x), y: between(from.y, to.y), height, charge, distance };
  }

  /**
   * Returns the steps at which a worst-edge cost has the route's value. Of a long edge, a slope
   * keeps only the part that is so steep.
   * @param {string} name
   * @param {number} value
   */
  worstSteps(name, value) {
    const steps = this.steps.filter((step, i) => i > 0 && step.worst[name] === value);
    const steep = steps.filter(({ height, distance, length: gone }) => {
      const rise = (height ?? NaN) - (this.at(distance - gone)?.height ?? NaN);
      return SLOPES.get(name)?.some((sign) => (100 * sign * rise) / gone >= value - 1);
    });
    return steep.length > 0 ? steep : steps;
  }

  /**
   * A plane's unit is not known.
   * @param {number} distance
   */
  text(distance) {
    return this.#isGeographic ? length(distance) : number(distance, this.length < 100 ? 1 : 0);
  }
}

/**
 * Returns a line's length: metres on the globe, and otherwise in the graph's own unit.
 * @param {number[]} points x, y, x, y, …
 * @param {Graph} graph
 */
function lengthOf(points, graph) {
  let sum = 0;
  for (let i = 2; i < points.length; i += 2) {
    const [east, north] = [points[i] - points[i - 2], points[i + 1] - points[i - 1]];
    if (graph.coordinates === "geographic") {
      const narrowing = Math.cos(points[i + 1] * RADIANS) * Math.cos(points[i - 1] * RADIANS);
      const haversine =
        Math.sin((north * RADIANS) / 2) ** 2 + narrowing * Math.sin((east * RADIANS) / 2) ** 2;
      sum += 2 * EARTH_RADIUS * Math.asin(Math.sqrt(Math.min(1, haversine)));
    } else {
      sum += Math.hypot(east, north);
    }
  }
  return sum;
}
