// What stands out on the map: the chosen routes with their direction, tunnels and worst stretches,
// and what is pointed at in the details.

import { HIGHLIGHT, WORST } from "../colours.js";
import { detailed, state } from "../store.js";
import { stroke } from "./routes.js";

/** @import { Road } from "../replies.js" */
/** @import { Routes } from "./routes.js" */
/** @import { View } from "./view.js" */

const ARROW_GAP_PIXELS = 70;
const ARROW_PIXELS = 2.4;
const TAG_PIXELS = 16;
const OVER_BUDGET_DASHES = [4, 7];
/** These stretches are drawn hollow. */
const HOLLOW = ["tunnel", "ferry"];

/**
 * @param {CanvasRenderingContext2D} context
 * @param {View} view
 * @param {Routes} routes
 */
export function drawMarks(context, view, routes) {
  const marked = detailed().reverse();
  const { lit, highlight } = state;
  for (const route of highlight?.routes ?? []) {
    stroke(context, partsOf(route, view, routes, highlight?.test ?? (() => false)), HIGHLIGHT, 18);
  }
  for (const route of lit === null || marked.includes(lit) ? marked : [...marked, lit]) {
    const path = routes.pathOf(route, view);
    if (!state.shown.includes(route)) {
      context.setLineDash(OVER_BUDGET_DASHES);
      stroke(context, path, routes.front.markColour(route, state), 3);
      context.setLineDash([]);
      continue;
    }
    const worst = marked.includes(route) ? worstOf(route, routes) : [];
    for (const { steps } of worst) {
      const ends = new Set(steps.map(({ distance }) => distance));
      stroke(context, partsOf(route, view, routes, (_, distance) => ends.has(distance)), WORST, 18);
    }
    stroke(context, path, "#fff", 10);
    stroke(context, path, routes.front.markColour(route, state), 7);
    const covered = partsOf(route, view, routes, (road) => HOLLOW.includes(road.structure));
    stroke(context, covered, "#ffffffb0", 4);
    stroke(context, arrowsOf(route, view, routes), "#fff", 1.6);
    worst.forEach(({ steps, text }, row) => {
      const { x, y } = steps[steps.length >> 1];
      const [east, north] = routes.projection.project(x, y);
      drawTag(context, text, view.toScreen(east, north), row);
    });
  }
}

/**
 * Returns where a route is at its worst in each worst-edge cost, unless that is 0.
 * @param {number} route
 * @param {Routes} routes
 */
function worstOf(route, { front }) {
  return front.objectives
    .filter(({ worst, values }) => worst && values[route] > 0)
    .map(({ name, values, textWithUnit }) => ({
      steps: front.course(route).worstSteps(name, values[route]),
      text: `${name} ${textWithUnit(values[route])}`,
    }))
    .filter(({ steps }) => steps.length > 0);
}

/**
 * Two costs may be worst in one place, so each has its own row, below and above it in turn.
 * @param {CanvasRenderingContext2D} context
 * @param {string} text
 * @param {number[]} place
 * @param {number} row
 */
function drawTag(context, text, [x, y], row) {
  const font = `700 12px ${getComputedStyle(document.body).fontFamily}`;
  Object.assign(context, { font, textAlign: "center", textBaseline: "middle" });
  Object.assign(context, { fillStyle: WORST, strokeStyle: "#fff", lineWidth: 4 });
  const down = TAG_PIXELS * (1.3 + (row >> 1)) * (row % 2 === 0 ? 1 : -1);
  context.strokeText(text, x, y + down);
  context.fillText(text, x, y + down);
}

/**
 * Marks the place that is pointed at in the height profile.
 * @param {CanvasRenderingContext2D} context
 * @param {View} view
 * @param {Routes} routes
 */
export function drawPointed(context, view, { front, projection }) {
  for (const route of detailed()) {
    const step = state.cursor === null ? null : front.course(route).at(state.cursor);
    if (step) {
      const [x, y] = projection.project(step.x, step.y);
      const dot = new Path2D();
      dot.arc(...view.toScreen(x, y), 7, 0, 2 * Math.PI);
      Object.assign(context, { fillStyle: "#fff" }).fill(dot);
      stroke(context, dot, front.markColour(route, state), 3.5);
    }
  }
}

/**
 * @param {number} route
 * @param {View} view
 * @param {Routes} routes
 */
function pixelsOf(route, view, { front, projection }) {
  return front.course(route).steps.map((step) => {
    const [x, y] = projection.project(step.x, step.y);
    return view.toScreen(x, y);
  });
}

/**
 * @param {number} route
 * @param {View} view
 * @param {Routes} routes
 * @param {(road: Road, distance: number) => boolean} test
 */
function partsOf(route, view, routes, test) {
  const pixels = pixelsOf(route, view, routes);
  const path = new Path2D();
  routes.front.course(route).steps.forEach(({ road, distance }, i) => {
    path[i > 0 && test(road, distance) ? "lineTo" : "moveTo"](...pixels[i]);
  });
  return path;
}

/**
 * Returns chevrons at even gaps along a route.
 * @param {number} route
 * @param {View} view
 * @param {Routes} routes
 */
function arrowsOf(route, view, routes) {
  const path = new Path2D();
  const [first, ...pixels] = pixelsOf(route, view, routes);
  let [from, next] = [first, ARROW_GAP_PIXELS / 2];
  for (const to of pixels) {
    const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
    // Points that lie closer than an arrow is long would turn it this way and that.
    if (length > 3 * ARROW_PIXELS) {
      const [right, down] = [(to[0] - from[0]) / length, (to[1] - from[1]) / length];
      for (; next < length; next += ARROW_GAP_PIXELS) {
        const [x, y] = [from[0] + next * right, from[1] + next * down];
        if (x > 0 && y > 0 && x < view.width && y < view.height) {
          path.moveTo(x - ARROW_PIXELS * (right + down), y - ARROW_PIXELS * (down - right));
          path.lineTo(x, y);
          path.lineTo(x - ARROW_PIXELS * (right - down), y - ARROW_PIXELS * (down + right));
        }
      }
      [from, next] = [to, next - length];
    }
  }
  return path;
}
