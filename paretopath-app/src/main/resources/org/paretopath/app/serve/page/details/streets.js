// A route's streets in order, or its states where the streets have no names.

import { element, tinted } from "../dom.js";
import { count } from "../format.js";
import { state } from "../store.js";
import { highlighting } from "./highlight.js";

/** @import { Course } from "../course.js" */
/** @import { Front } from "../front.js" */
/** @import { Graph, Road } from "../replies.js" */

/** @typedef {{name: string, isNamed: boolean, from: number, to: number}} Stretch */

/** A nameless link that is less of the route than this counts as part of the street before it. */
const LEAST_NAMELESS_SHARE = 0.01;

/** @type {Record<string, string>} */
const NAMELESS = { cycleway: "cycleway", track: "track", path: "path", steps: "steps" };

/**
 * @param {Front} front
 * @param {number[]} routes
 * @param {Graph} graph
 */
export function streetsOf(front, routes, graph) {
  const isNamed = front.reply.roads.some(({ name }) => name);
  return routes.map((route) => {
    const parts = isNamed ? streets(front, route, routes) : [states(front.course(route), graph)];
    return tinted(element("div", {}, ...parts), front.markColour(route, state));
  });
}

/**
 * Of two routes, the streets that both take are muted.
 * @param {Front} front
 * @param {number} route
 * @param {number[]} routes
 */
function streets(front, route, routes) {
  const course = front.course(route);
  const other = routes.find((candidate) => candidate !== route);
  const shared = other === undefined ? new Map() : front.course(other).lengthsBy("name");
  const items = stretchesOf(course).map(({ name, isNamed, from, to }) => {
    const item = element(
      "li",
      { className: !isNamed ? "nameless" : shared.has(name) ? "shared" : "", title: name },
      element("span", {}, name),
      element("small", {}, course.text(to - from)),
    );
    return highlighting(item, { routes: [route], test: (_, at) => at > from && at <= to });
  });
  const title = other === undefined ? "Streets" : front.title(route);
  return [element("h3", {}, title), element("ol", {}, ...items)];
}

/** @param {Course} course */
function stretchesOf(course) {
  const stretches = course.steps.slice(1).map(({ road, distance, length }) => ({
    name: road.name || namelessAs(road),
    isNamed: road.name !== "",
    from: distance - length,
    to: distance,
  }));
  const least = LEAST_NAMELESS_SHARE * course.length;
  const runs = joined(stretches, () => false);
  return joined(runs, ({ isNamed, from, to }) => !isNamed && to - from < least);
}

/** @param {Road} road */
const namelessAs = ({ kind, structure }) =>
  structure === "ferry" ? "ferry" : (NAMELESS[kind] ?? "unnamed road");

/**
 * Adds each stretch to the one before it if they share a name, or if it is slight.
 * @param {Stretch[]} stretches
 * @param {(stretch: Stretch) => boolean} isSlight
 */
function joined(stretches, isSlight) {
  /** @type {Stretch[]} */
  const runs = [];
  for (const stretch of stretches) {
    const last = runs.at(-1);
    if (last && (last.name === stretch.name || isSlight(stretch))) {
      last.to = stretch.to;
    } else {
      runs.push({ ...stretch });
    }
  }
  return runs;
}

/**
 * @param {Course} course
 * @param {Graph} graph
 */
function states(course, graph) {
  return element(
    "details",
    { open: graph.coordinates === "none" },
    element("summary", {}, count(course.states.length, graph.raster ? "cell" : "state")),
    element("p", {}, course.states.join(" → ")),
  );
}
