// The markers of the start, the stops and the goal, and the ways to put them on the map.

import { AVOIDED } from "../colours.js";
import { element } from "../dom.js";
import { leastBy } from "../front.js";
import { nameOf, pinOf } from "../query/waypoints.js";
import { areaAround, moveOf } from "../remarks.js";
import { state, watch } from "../store.js";

/** @import { Graph } from "../replies.js" */
/** @import { Search } from "../search.js" */
/** @import { Point } from "../store.js" */
/** @import { Stage } from "./stage.js" */

const PIN_PIXELS = 26;
const MOVE_STYLE = { color: AVOIDED, weight: 2, interactive: false };
/** A pin covers a shorter move. */
const DRAWN_MOVE_METRES = 20;

/**
 * @param {Stage} stage
 * @param {Search} search
 */
export function showPins(stage, search) {
  const [pins, moves] = [L.layerGroup().addTo(stage.map), L.layerGroup().addTo(stage.map)];
  watch(["points", "front"], () => {
    moves.clearLayers();
    for (const move of state.points.flatMap((point) => (point?.id ? moveOf(point) : []))) {
      if (move.distance >= DRAWN_MOVE_METRES) {
        const line = [stage.latLngOf(move.from), stage.latLngOf(move.to)];
        L.polyline(line, { ...MOVE_STYLE, dashArray: "2 6", className: "move" }).addTo(moves);
        L.circleMarker(line[0], { ...MOVE_STYLE, radius: 5 }).addTo(moves);
      }
    }
  });
  watch(["points", "areas"], () => {
    pins.clearLayers();
    state.points.forEach((point, i) => {
      if (point?.x !== undefined && point.y !== undefined) {
        const name = element("span", { className: "pin-name" }, point.name?.split(",")[0] ?? "");
        const html = element("div", {}, pinOf(i), name);
        html.classList.toggle("avoided", areaAround(point) >= 0);
        const pin = L.marker(stage.latLngOf([point.x, point.y]), {
          icon: L.divIcon({ html, className: "map-pin", iconSize: [PIN_PIXELS, PIN_PIXELS] }),
          title: nameOf(point),
          draggable: true,
          keyboard: false,
          zIndexOffset: 1000,
        });
        pin.on("dragend", () =>
          search.setPoints(state.points.with(i, pointAt(stage, pin.getLatLng()))),
        );
        pins.addLayer(pin);
      }
    });
  });
}

/**
 * Fills the first empty box. Once the trip is whole it asks, so that a stray click loses nothing.
 * @param {Stage} stage
 * @param {Graph} graph
 * @param {Search} search
 * @param {L.LatLng} latLng
 */
export function placePoint(stage, graph, search, latLng) {
  const point = pointAt(stage, latLng);
  const missing = state.points.indexOf(null);
  if (missing >= 0) {
    search.setPoints(state.points.with(missing, point));
    return;
  }
  /** @type {(id: string, label: string, points: () => (Point | null)[]) => HTMLButtonElement} */
  const option = (id, label, points) => {
    const onclick = () => {
      stage.map.closePopup().getContainer().focus({ preventScroll: true });
      search.setPoints(points());
    };
    return element("button", { id, onclick }, label);
  };
  const options = [
    option("start-here", "Start here", () => state.points.with(0, point)),
    option("stop-here", "Add a stop here", () =>
      state.points.toSpliced(legNear(stage, latLng), 0, point),
    ),
    option("end-here", "End here", () => state.points.with(-1, point)),
    option("new-here", "New trip from here", () => [point, null]),
  ];
  options[1].disabled = state.points.length - 2 >= graph.limits.stops;
  const menu = element("div", { className: "menu" }, ...options);
  menu.onkeydown = ({ key }) => key === "Escape" && stage.map.closePopup().getContainer().focus();
  L.popup({ minWidth: 150 }).setLatLng(latLng).setContent(menu).openOn(stage.map);
  options[0].focus({ preventScroll: true });
}

/**
 * @param {Stage} stage
 * @param {L.LatLng} latLng
 * @returns {Point}
 */
function pointAt(stage, latLng) {
  const [x, y] = stage.positionOf(latLng);
  return { x, y };
}

/**
 * Returns where among the points a new stop makes the least detour, as the crow flies.
 * @param {Stage} stage
 * @param {L.LatLng} stop
 */
function legNear(stage, stop) {
  const { map } = stage;
  const ends = state.points.map((point) =>
    point?.x === undefined || point.y === undefined ? stop : stage.latLngOf([point.x, point.y]),
  );
  const detour = (/** @type {number} */ i) =>
    map.distance(ends[i - 1], stop) +
    map.distance(stop, ends[i]) -
    map.distance(ends[i - 1], ends[i]);
  return leastBy([...ends.keys()].slice(1), detour) ?? 1;
}
