// Answers each view with a picture of the roads that came last.

import { boxAround, projectAll, projectionOf } from "../map/projection.js";
import { overlap, View } from "../map/view.js";
import { drawLabels } from "./labels.js";
import { Network } from "./network.js";

/** @import { Context } from "../map/view.js" */
/** @import { Feature, Graph } from "../replies.js" */

/** @typedef {Omit<Feature, "parts"> & {parts: Float64Array[], box: number[]}} Shape in the plane */

const TILE_PIXELS = 256;
const WATER = "#bcd9e8";
/** At this scale, a pixel is about 10 m. */
const TOWN_SCALE = 2 ** 21.5;

/** @type {{network: Network, shapes: Shape[], isGlobe: boolean}} */
let scene;

onmessage = ({ data: { graph, bytes, features, view, pixelRatio } }) => {
  if (bytes) {
    scene = {
      network: new Network(bytes, graph),
      shapes: shapesOf(features, graph),
      isGlobe: graph.coordinates === "geographic",
    };
  }
  const bitmap = paint(new View(view), pixelRatio);
  postMessage(bitmap, { transfer: [bitmap] });
};

/**
 * @param {Feature[]} features
 * @param {Graph} graph
 * @returns {Shape[]}
 */
function shapesOf(features, graph) {
  const projection = projectionOf(graph);
  return features.map((feature) => {
    const parts = feature.parts.map((part) => projectAll(projection, part));
    return { ...feature, parts, box: boxAround(parts.flatMap(boxAround)) };
  });
}

/**
 * @param {View} view
 * @param {number} pixelRatio
 */
function paint(view, pixelRatio) {
  const canvas = new OffscreenCanvas(
    Math.ceil(view.width * pixelRatio) || 1,
    Math.ceil(view.height * pixelRatio) || 1,
  );
  // Painting in software keeps the work in this thread, away from the one that composes the page.
  const context = /** @type {Context} */ (canvas.getContext("2d", { willReadFrequently: true }));
  context.scale(pixelRatio, pixelRatio);
  context.lineJoin = "round";

  const { box } = view;
  const shapes = scene.shapes.filter((shape) => overlap(shape.box, box));
  drawWater(context, view, shapes);
  scene.network.draw(context, view);
  // A plane's unit is not known, so there it is room alone that decides which names show.
  drawLabels(context, view, shapes, scene.isGlobe ? Math.log2(view.scale / TILE_PIXELS) : Infinity);
  return canvas.transferToImageBitmap();
}

/**
 * @param {Context} context
 * @param {View} view
 * @param {Shape[]} shapes
 */
function drawWater(context, view, shapes) {
  context.fillStyle = context.strokeStyle = WATER;
  const boldness = Math.min(3, Math.sqrt(view.scale / TOWN_SCALE));
  for (const { kind, type, parts } of shapes) {
    if (kind === "water" || kind === "waterway") {
      context.beginPath();
      parts.forEach((part) => view.trace(context, part));
      if (kind === "water") {
        context.fill("evenodd");
      } else {
        context.lineWidth = boldness * (type === "river" || type === "canal" ? 4 : 1.2);
        context.stroke();
      }
    }
  }
}
