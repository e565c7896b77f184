// The height profile. Pointing at it marks that place on the map, and the other way round.

import { GRID, LABEL } from "../colours.js";
import { byId, canvasLayer, oncePerFrame, pointerIn } from "../dom.js";
import { number } from "../format.js";
import { axis, strokeLine } from "../plot/axis.js";
import { detailed, state, update, watch } from "../store.js";

/** @import { Course } from "../course.js" */

/** @typedef {{course: Course, colour: string, title: string}} Profile */
/** @typedef {ReturnType<typeof chartOf>} Chart */

/** Level ground must look level, so the axis spans at least this much. */
const LEAST_RISE_METRES = 30;
/** The grade is that of this much road around the cursor. */
const GRADE_METRES = 100;
const MIDDLE_LABEL_PIXELS = 180;
const MARGIN = { left: 38, right: 8, top: 6, bottom: 18 };

export function showHeights() {
  const box = byId("heights");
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
      .filter(({ course }) => course.length > 0 && course.steps.some((s) => s.height !== null));
    byId("heights-part").hidden = profiles.length === 0;
    chart = profiles.length > 0 && box.clientWidth > 0 ? chartOf(profiles, box) : null;
    if (chart) {
      box.ariaLabel = `Height profile, from ${number(chart.low)} m to ${number(chart.high)} m`;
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
    byId("height-readout").textContent = readout(chart, cursor);
    for (const { course, colour } of chart.profiles) {
      const height = cursor === null ? null : (course.at(cursor)?.height ?? null);
      if (cursor !== null && height !== null) {
        Object.assign(context, { strokeStyle: LABEL, fillStyle: colour, lineWidth: 1 });
        strokeLine(context, [chart.x(cursor), MARGIN.top], [chart.x(cursor), chart.bottom]);
        context.beginPath();
        context.arc(chart.x(cursor), chart.y.pixel(height), 4, 0, 2 * Math.PI);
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
 * @param {Profile[]} profiles
 * @param {HTMLElement} box
 */
function chartOf(profiles, box) {
  const heights = profiles.flatMap(({ course }) => course.steps.flatMap((s) => s.height ?? []));
  const low = heights.reduce((a, b) => Math.min(a, b));
  const high = heights.reduce((a, b) => Math.max(a, b));
  const range = { min: low, max: Math.max(high, low + LEAST_RISE_METRES), factor: 1, decimals: 0 };
  const longest = Math.max(...profiles.map(({ course }) => course.length));
  const width = box.clientWidth - MARGIN.left - MARGIN.right;
  const bottom = box.clientHeight - MARGIN.bottom;
  return {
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
function draw(context, { profiles, x, y, longest, bottom }, box) {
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
    const known = course.steps.filter(({ height }) => height !== null);
    const line = new Path2D();
    known.forEach(({ distance, height }) => line.lineTo(x(distance), y.pixel(height)));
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
function readout({ profiles, low, high }, cursor) {
  if (cursor === null) {
    return `${number(low)} to ${number(high)} m`;
  }
  const parts = profiles.flatMap(({ course, title }) => {
    const height = cursor <= course.length ? heightAt(course, cursor) : "";
    return height && profiles.length > 1 ? `\n${title} ${height}` : height || [];
  });
  return `at ${profiles[0].course.text(cursor)}: ${parts.join("")}`;
}

/**
 * @param {Course} course
 * @param {number} cursor
 */
function heightAt(course, cursor) {
  const from = Math.max(0, cursor - GRADE_METRES / 2);
  const to = Math.min(course.length, cursor + GRADE_METRES / 2);
  const [before, here, after] = [from, cursor, to].map((at) => course.at(at)?.height ?? NaN);
  const grade = Math.round((100 * (after - before)) / (to - from));
  const slope = grade ? `, ${Math.abs(grade)} % ${grade > 0 ? "up" : "down"}` : "";
  return Number.isNaN(here) ? "" : `${number(here)} m${slope}`;
}
