// A raster's layer, in place of roads. The server sends a byte for each pixel of a view.

import { getBytes } from "../api.js";
import { projectionOf } from "../map/projection.js";

/** @import { View } from "../map/view.js" */
/** @import { Graph } from "../replies.js" */

const LONGEST_SIDE = 4096;
/** Pale and warm, so that the routes stand out. The legend in map.css repeats them. */
const [CHEAP, DEAR, CLOSED] = [
  [253, 251, 243],
  [196, 165, 116],
  [112, 118, 130],
];

/** By byte, a pixel's four: 0 is outside, 1 a closed cell, and the others are shades. */
const PALETTE = new Uint32Array(
  Uint8ClampedArray.from({ length: 4 * 256 }, (_, i) => {
    const [shade, channel] = [i >> 2, i % 4];
    if (shade === 0 || channel === 3) {
      return shade && 255;
    }
    const mixed = CHEAP[channel] + ((shade - 2) / 253) * (DEAR[channel] - CHEAP[channel]);
    return shade === 1 ? CLOSED[channel] : mixed;
  }).buffer,
);

/**
 * @param {Graph} graph
 * @param {string} name
 * @param {View} view
 */
export async function paintLayer(graph, name, view) {
  const [x0, y0, x1, y1] = view.box;
  const [left, bottom, right, top] = projectionOf(graph).unprojectBox([x0, y0, x1, y1]);
  const [width, height] = [view.width, view.height].map((side) =>
    Math.max(1, Math.min(LONGEST_SIDE, Math.round(side))),
  );
  const bytes = await getBytes("page/layer", { name, left, bottom, right, top, width, height });
  const image = new ImageData(width, height);
  const pixels = new Uint32Array(image.data.buffer);
  new Uint8Array(bytes).forEach((shade, i) => (pixels[i] = PALETTE[shade]));
  return createImageBitmap(image);
}
