// A chart of something along the route. Pointing at it marks that place on the map, and the other way round.

import { GRID, LABEL } from "../colours.js";
import { byId, canvasLayer, oncePerFrame, pointerIn } from "../dom.js";
import { axis, strokeLine } from "../plot/axis.js";
import { detailed, state, update, watch } from "../store.js";

/** @import { Course } from "../course.js" */

/**
 * @typedef {object} Quantity what a chart shows
 * @property {"height" | "charge"} key its member of a step, and the start of its elements' ids
 * @property {string} box the id of the chart
 * @property {string} title
 * @property {(low: number, high: number) => [number, number]} range of the axis
 * @property {(low: number, high: number) => string} summary
 * @property {(course: Course, cursor: number) => string} textAt
 */

/** @typedef {{course: Course, colour: string, title: string}} Profile */
/** @typedef {ReturnType<typeof chartOf>} Chart */

const MIDDLE_LABEL_PIXELS = 180;
const MARGIN = { left: 38, right: 8, top: 6, bottom: 18 };

/** @param {Quantity} quantity */
export function showProfile(quantity) {
  const { key } = quantity;
  const box = byId(quantity.box);
  const [chartLayer, cursorLayer] = [canvasLayer(box), canvasLayer(box)];
  /** @type {Chart | null} */
  let chart = null;

  function layOut() {
    const { front } = state;
    const profiles = detailed()
      .flatMap((r) =>
        front
          ? { course: front.course(r), colour: front.markColour(r, state), title: front.title(r) }
          : [],
      )
      .filter(({ course }) => course.length > 0 && course.steps.some((s) => s[key] !== null));
    byId(`${quantity.box}-part`).hidden = profiles.length === 0;
    chart = profiles.length > 0 && box.clientWidth > 0 ? chartOf(quantity, profiles, box) : null;
    if (chart) {
      box.ariaLabel = `${quantity.title}, ${quantity.summary(chart.low, chart.high)}`;
      draw(chartLayer(), chart, box);
    }
    drawCursor();
  }

  function drawCursor() {
    const context = cursorLayer();
    const { cursor } = state;
    if (!chart) {
      return;
    }
    byId(`${key}-readout`).textContent = readout(chart, cursor);
    for (const { course, colour } of chart.profiles) {
      const value = cursor === null ? null : (course.at(cursor)?.[key] ?? null);
      if (cursor !== null && value !== null) {
        Object.assign(context, { strokeStyle: LABEL, fillStyle: colour, lineWidth: 1 });
        strokeLine(context, [chart.x(cursor), MARGIN.top], [chart.x(cursor), chart.bottom]);
        context.beginPath();
        context.arc(chart.x(cursor), chart.y.pixel(value), 4, 0, 2 * Math.PI);
        context.fill();
      }
    }
  }

  watch(["front", "chosen", "compared"], layOut);
  watch(["cursor"], oncePerFrame(drawCursor));
  new ResizeObserver(layOut).observe(box);
  box.onpointerdown = box.onpointermove = (event) =>
    update({ cursor: chart?.distanceAt(pointerIn(box, event)[0]) ?? null });
  box.onpointerleave = ({ pointerType }) => pointerType === "mouse" && update({ cursor: null });
}

/**
 * @param {Quantity} quantity
 * @param {Profile[]} profiles
 * @param {HTMLElement} box
 */
function chartOf(quantity, profiles, box) {
  const values = profiles.flatMap(({ course }) => course.steps.flatMap((s) => s[quantity.key] ?? []));
  const low = values.reduce((a, b) => Math.min(a, b));
  const high = values.reduce((a, b) => Math.max(a, b));
  const [min, max] = quantity.range(low, high);
  const range = { min, max, factor: 1, decimals: 0 };
  const longest = Math.max(...profiles.map(({ course }) => course.length));
  const width = box.clientWidth - MARGIN.left - MARGIN.right;
  const bottom = box.clientHeight - MARGIN.bottom;
  return {
    quantity,
    profiles,
    low,
    high,
    longest,
    bottom,
    y: axis(range, bottom, MARGIN.top, bottom / 30),
    x: (/** @type {number} */ distance) => MARGIN.left + (width * distance) / longest,
    distanceAt: (/** @type {number} */ pixel) =>
      longest * Math.max(0, Math.min(1, (pixel - MARGIN.left) / width)),
  };
}

/**
 * @param {CanvasRenderingContext2D} context
 * @param {Chart} chart
 * @param {HTMLElement} box
 */
function draw(context, { quantity: { key }, profiles, x, y, longest, bottom }, box) {
  context.font = `11px ${getComputedStyle(box).fontFamily}`;
  Object.assign(context, { fillStyle: LABEL, strokeStyle: GRID, lineWidth: 1 });
  Object.assign(context, { textAlign: "right", textBaseline: "middle" });
  for (const { at, text } of y.ticks) {
    strokeLine(context, [x(0), at], [x(longest), at]);
    context.fillText(text, x(0) - 5, at);
  }
  for (const [share, textAlign] of Object.entries({ 0: "left", 0.5: "center", 1: "right" })) {
    const distance = Number(share) * longest;
    if (textAlign === "center" && x(longest) - x(0) < MIDDLE_LABEL_PIXELS) {
      continue;
    }
    Object.assign(context, { textAlign });
    context.fillText(profiles[0].course.text(distance), x(distance), bottom + 11);
  }

  for (const { course, colour } of profiles.toReversed()) {
    const known = course.steps.filter((step) => step[key] !== null);
    const line = new Path2D();
    known.forEach((step) => line.lineTo(x(step.distance), y.pixel(step[key])));
    const area = new Path2D(line);
    area.lineTo(x(known[known.length - 1].distance), bottom);
    area.lineTo(x(known[0].distance), bottom);
    Object.assign(context, { fillStyle: colour, strokeStyle: colour, lineWidth: 2 });
    context.globalAlpha = 0.12;
    context.fill(area);
    context.globalAlpha = 1;
    context.stroke(line);
  }
}

/**
 * Tells of each route that reaches as far as the cursor, by its title if there are two.
 * @param {Chart} chart
 * @param {number | null} cursor
 */
function readout({ quantity, profiles, low, high }, cursor) {
  if (cursor === null) {
    return quantity.summary(low, high);
  }
  const parts = profiles.flatMap(({ course, title }) => {
    const text = cursor <= course.length ? quantity.textAt(course, cursor) : "";
    return text && profiles.length > 1 ? `\n${title} ${text}` : text || [];
  });
  return `at ${profiles[0].course.text(cursor)}: ${parts.join("")}`;
}
