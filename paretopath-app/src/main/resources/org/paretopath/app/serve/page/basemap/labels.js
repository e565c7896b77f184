// Names on the map. They come most important first, and each takes a place only if that is free.

/** @import { Context, View } from "../map/view.js" */
/** @import { Shape } from "./worker.js" */

/** @typedef {{font: string, colour: string, zoom: number}} Style `zoom` is the least that shows it */
/** @typedef {{x: number, y: number, angle: number}} Anchor in pixels */

const FAMILY = 'system-ui, "Segoe UI", Roboto, sans-serif';

/** @type {Record<string, Style>} */
const PLACES = {
  city: { font: "600 16px", colour: "#3c4354", zoom: 0 },
  town: { font: "600 13px", colour: "#3c4354", zoom: 0 },
  village: { font: "12px", colour: "#4a5163", zoom: 9 },
  suburb: { font: "12px", colour: "#666d7e", zoom: 11 },
  quarter: { font: "12px", colour: "#666d7e", zoom: 12.5 },
  hamlet: { font: "11px", colour: "#666d7e", zoom: 12.5 },
  station: { font: "600 11px", colour: "#7a5c3a", zoom: 11 },
  landmark: { font: "600 11px", colour: "#7a5c3a", zoom: 12 },
};
/** @type {Record<Shape["kind"], Style>} */
const OTHERS = {
  place: { font: "11px", colour: "#767c8a", zoom: 14.5 },
  landmark: { font: "11px", colour: "#7a5c3a", zoom: 16.5 },
  street: { font: "11px", colour: "#5d5a54", zoom: 13 },
  waterway: { font: "italic 11px", colour: "#3d7393", zoom: 11 },
  water: { font: "italic 11px", colour: "#3d7393", zoom: 11 },
};
const HALO = "#f7f5f0";
const CELL_PIXELS = 16;
/** A line's name is tried at points this far apart, and repeated no nearer than this. */
const TRY_PIXELS = 30;
const REPEAT_PIXELS = 320;
/** A name is straight, so its stretch of line may be only a little longer than its chord. */
const LEAST_STRAIGHTNESS = 0.975;
const SHORTEST_NAME_PIXELS = 36;

/** @type {Map<string, number>} */
const widths = new Map();

/**
 * @param {Context} context
 * @param {View} view
 * @param {Shape[]} shapes
 * @param {number} zoom as tiles count it
 */
export function drawLabels(context, view, shapes, zoom) {
  /** @type {Set<number>} */
  const taken = new Set();
  /** @type {Map<string, Anchor[]>} */
  const written = new Map();
  Object.assign(context, {
    textAlign: "center",
    textBaseline: "middle",
    strokeStyle: HALO,
    lineWidth: 3,
  });

  for (const shape of shapes) {
    const { kind, type, name, box } = shape;
    const isPoint = kind === "place" || kind === "landmark";
    const style = isPoint && Object.hasOwn(PLACES, type) ? PLACES[type] : OTHERS[kind];
    const size = Math.hypot(box[2] - box[0], box[3] - box[1]) * view.scale;
    if (!name || zoom < style.zoom || (!isPoint && size < SHORTEST_NAME_PIXELS)) {
      continue;
    }
    const width = widthOf(context, name, style);
    const before = written.get(name) ?? [];
    for (const anchor of anchorsOf(shape, view, width)) {
      const isRepeat = before.some(
        ({ x, y }) => Math.hypot(x - anchor.x, y - anchor.y) < REPEAT_PIXELS,
      );
      const cells = isRepeat ? [] : cellsOf(anchor, width, view);
      if (cells.length > 0 && !cells.some((cell) => taken.has(cell))) {
        cells.forEach((cell) => taken.add(cell));
        before.push(anchor);
        write(context, name, style, anchor);
      }
    }
    written.set(name, before);
  }
}

/**
 * @param {Context} context
 * @param {string} name
 * @param {Style} style
 */
function widthOf(context, name, { font }) {
  let width = widths.get(font + name);
  if (width === undefined) {
    context.font = `${font} ${FAMILY}`;
    width = context.measureText(name).width;
    widths.set(font + name, width);
  }
  return width;
}

/**
 * @param {Shape} shape
 * @param {View} view
 * @param {number} width
 * @returns {Anchor[]}
 */
function anchorsOf({ kind, parts, box }, view, width) {
  if (kind === "street" || kind === "waterway") {
    return parts.flatMap((line) => anchorsAlong(line, view, width));
  }
  const [x, y] = view.toScreen((box[0] + box[2]) / 2, (box[1] + box[3]) / 2);
  // The middle of a winding river's box is on land.
  const isCompact =
    (box[2] - box[0]) * view.scale > width &&
    areaOf(parts[0]) > 0.45 * (box[2] - box[0]) * (box[3] - box[1]);
  return kind === "place" || kind === "landmark" || isCompact ? [{ x, y, angle: 0 }] : [];
}

/** @param {Float64Array} ring */
function areaOf(ring) {
  let twice = 0;
  for (let i = 2; i < ring.length; i += 2) {
    twice +=
      (ring[i - 2] - ring[0]) * (ring[i + 1] - ring[1]) -
      (ring[i] - ring[0]) * (ring[i - 1] - ring[1]);
  }
  return Math.abs(twice) / 2;
}

/**
 * Returns the straight stretches of a line that a name fits, from its middle outwards. They depend
 * on the scale alone, so names stay put while the map is panned.
 * @param {Float64Array} line
 * @param {View} view
 * @param {number} width
 */
function anchorsAlong(line, view, width) {
  const reached = [0];
  for (let i = 2; i < line.length; i += 2) {
    reached.push(
      reached[i / 2 - 1] +
        view.scale * Math.hypot(line[i] - line[i - 2], line[i + 1] - line[i - 1]),
    );
  }
  const length = reached[reached.length - 1];
  /** Returns a function from a distance along the line, which must never fall, to its pixel. */
  const walker =
    (end = 1) =>
    (/** @type {number} */ distance) => {
      while (end < reached.length - 1 && reached[end] < distance) {
        end++;
      }
      const share = (distance - reached[end - 1]) / (reached[end] - reached[end - 1] || 1);
      const between = (/** @type {number} */ i) => line[i - 2] + share * (line[i] - line[i - 2]);
      return view.toScreen(between(2 * end), between(2 * end + 1));
    };
  const [startAt, endAt] = [walker(), walker()];
  const anchors = [];
  const middle = (length - width) / 2;
  for (
    let start = middle % TRY_PIXELS;
    start >= 0 && start + width <= length;
    start += TRY_PIXELS
  ) {
    const [[x0, y0], [x1, y1]] = [startAt(start), endAt(start + width)];
    const isInView =
      Math.min(x0, x1, y0, y1) > 0 &&
      Math.max(x0, x1) < view.width &&
      Math.max(y0, y1) < view.height;
    if (isInView && Math.hypot(x1 - x0, y1 - y0) >= LEAST_STRAIGHTNESS * width) {
      const angle = Math.atan((y1 - y0) / (x1 - x0));
      anchors.push({
        x: (x0 + x1) / 2,
        y: (y0 + y1) / 2,
        angle,
        offCentre: Math.abs(start - middle),
      });
    }
  }
  return anchors.sort((a, b) => a.offCentre - b.offCentre);
}

/**
 * Returns the cells that a name covers, of a grid that moves with the map.
 * @param {Anchor} anchor
 * @param {number} width
 * @param {View} view
 */
function cellsOf({ x, y, angle }, width, view) {
  const [left, top] = [view.x, view.y].map((centre) => (centre * view.scale) % CELL_PIXELS);
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const cells = [];
  for (let along = -width / 2 - 4; along <= width / 2 + 8; along += CELL_PIXELS / 2) {
    for (const across of [-7, 7]) {
      const column = Math.floor((left + x + along * cos - across * sin) / CELL_PIXELS);
      const row = Math.floor((top + y + along * sin + across * cos) / CELL_PIXELS);
      cells.push(row * 4096 + column);
    }
  }
  return cells;
}

/**
 * @param {Context} context
 * @param {string} name
 * @param {Style} style
 * @param {Anchor} anchor
 */
function write(context, name, { font, colour }, { x, y, angle }) {
  context.save();
  context.translate(x, y);
  context.rotate(angle);
  Object.assign(context, { font: `${font} ${FAMILY}`, fillStyle: colour });
  context.strokeText(name, 0, 0);
  context.fillText(name, 0, 0);
  context.restore();
}
