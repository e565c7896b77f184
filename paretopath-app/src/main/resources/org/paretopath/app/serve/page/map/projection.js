// @ts-nocheck
// From a graph's coordinates to the plane of the map, where y points down.

const RADIANS = Math.PI / 180;
const HIGHEST_LATITUDE = 85.0511;

/** Geographic graphs use Web Mercator, in which the world is 1 wide, so that tiles line up. */
export function projectionOf({ coordinates, bounds }) {
  if (coordinates !== "geographic") {
    return {
      project: (x, y) => [x, -y],
      unproject: (x, y) => [x, -y],
      unprojectBox: ([left, top, right, bottom]) => [left, -bottom, right, -top],
    };
  }
  const middle = (bounds[0] + bounds[2]) / 2;
  const wrapped = (lon, around) => lon - 360 * Math.round((lon - around) / 360);
  const latitude = (y) => Math.atan(Math.sinh((0.5 - y) * 2 * Math.PI)) / RADIANS;
  return {
    project(lon, lat) {
      const limited = Math.max(-HIGHEST_LATITUDE, Math.min(HIGHEST_LATITUDE, lat));
      return [
        0.5 + wrapped(lon, middle) / 360,
        0.5 - Math.asinh(Math.tan(limited * RADIANS)) / (2 * Math.PI),
      ];
    },
    unproject: (x, y) => [wrapped((x - 0.5) * 360, 0), latitude(y)],
    /** As in the graph's bounds, a longitude may pass 180. */
    unprojectBox: ([left, top, right, bottom]) => [
      (left - 0.5) * 360,
      latitude(bottom),
      (right - 0.5) * 360,
      latitude(top),
    ],
  };
}

/** Projects x, y, x, y, …. */
export function projectAll(projection, points) {
  const projected = new Float64Array(points.length);
  for (let i = 0; i < points.length; i += 2) {
    [projected[i], projected[i + 1]] = projection.project(points[i], points[i + 1]);
  }
  return projected;
}

/** Returns [left, top, right, bottom] around x, y, x, y, …. */
export function boxAround(points) {
  const box = [Infinity, Infinity, -Infinity, -Infinity];
  for (let i = 0; i < points.length; i++) {
    box[i % 2] = Math.min(box[i % 2], points[i]);
    box[2 + (i % 2)] = Math.max(box[2 + (i % 2)], points[i]);
  }
  return box;
}
