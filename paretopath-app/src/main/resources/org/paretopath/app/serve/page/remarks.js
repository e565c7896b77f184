// Says plainly where the routes are not quite what was asked for.

import { byId, element } from "./dom.js";
import { length } from "./format.js";
import { roleOf, state, watch } from "./store.js";

/** @import { Point, Position } from "./store.js" */

const NOTABLE_MOVE_METRES = 100;

/** @param {import("./replies.js").Graph} graph */
export function showRemarks(graph) {
  watch(["points", "areas", "front", "isAnswered", "isChoiceGone"], () => {
    const remarks = state.points.flatMap((point, i) => {
      const role = i === 0 || i === state.points.length - 1 ? `The ${roleOf(i).toLowerCase()}` : roleOf(i);
      const metres = point && graph.coordinates === "geographic" ? moveOf(point).distance : 0;
      const area = point ? areaAround(point) : -1;
      return [
        metres >= NOTABLE_MOVE_METRES &&
          `${role} moved ${length(metres)} to the nearest open road, along the dashed line.`,
        area >= 0 && `${role} lies in area ${area + 1}, which is avoided. Move it, or the area.`,
      ].filter((remark) => remark !== false);
    });
    if (state.isChoiceGone) {
      remarks.push("The route that was chosen is not among these, so another is shown.");
    }
    byId("remarks").replaceChildren(...remarks.map((remark) => element("li", {}, remark)));
    byId("remarks").hidden = remarks.length === 0;
  });
}

/**
 * Returns where a point was put, and where its routes end. The search may move it on from its pin.
 * @param {Point} point
 * @returns {{from: Position, to: Position, distance: number}}
 */
export function moveOf(point) {
  const { x = NaN, y = NaN, distance = 0 } = point;
  const { front } = state;
  const end = front?.reply.ends[front.query.points.filter(Boolean).indexOf(point)];
  return {
    from: point.asked ?? [x, y],
    to: [end?.x ?? x, end?.y ?? y],
    distance: Math.max(distance, end?.distance ?? 0),
  };
}

/**
 * Returns the position of the first area to avoid that holds a point, or -1.
 * @param {Point} point
 */
export function areaAround({ x = NaN, y = NaN }) {
  return state.areas.findIndex((corners) => {
    const crossed = corners.filter(([x1, y1], i) => {
      const [x2, y2] = corners[(i + 1) % corners.length];
      return y1 > y !== y2 > y && x < x1 + ((y - y1) * (x2 - x1)) / (y2 - y1);
    });
    return crossed.length % 2 === 1;
  });
}
