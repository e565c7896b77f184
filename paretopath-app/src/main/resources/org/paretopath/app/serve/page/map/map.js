// The map: tiles or the network at the bottom, then the routes, the areas to avoid and the pins.

import { Basemap } from "../basemap/basemap.js";
import { byId, control, element, tinted } from "../dom.js";
import { choose, state, update, watch } from "../store.js";
import { showAreas } from "./areas.js";
import { showCallouts } from "./callouts.js";
import { drawMarks, drawPointed } from "./marks.js";
import { placePoint, showPins } from "./pins.js";
import { Routes } from "./routes.js";
import { Stage } from "./stage.js";

/** @import { Graph } from "../replies.js" */
/** @import { Search } from "../search.js" */

const DEEPEST_TILE_ZOOM = 19;

/**
 * @param {Graph} graph
 * @param {Search} search
 */
export function showMap(graph, search) {
  const stage = new Stage(byId("map"), graph);
  const { map } = stage;
  /** @type {Routes | null} */
  let routes = null;

  showGround(stage, graph);
  const drawRoutes = stage.addLayer((context, view) => routes?.draw(context, view));
  const drawTop = stage.addLayer((context, view) => {
    if (routes) {
      drawMarks(context, view, routes);
      drawPointed(context, view, routes);
    }
  });
  const sketcher = showAreas(stage, search);
  showPins(stage, search);

  watch(["front", "shown", "tab"], () => {
    const { front } = state;
    routes = front && (routes?.front === front ? routes : new Routes(front, stage.projection));
    routes?.show(state.tab === "all" ? state.shown : null);
    drawRoutes();
  });
  watch(["front", "shown", "tab", "lit", "chosen", "compared", "cursor", "highlight"], drawTop);
  showCallouts(stage, () => routes);
  followRoutes(stage, () => routes?.box ?? null);

  /** @param {L.LatLng} latLng */
  const routeAt = (latLng) =>
    state.sketch ? null : (routes?.at(stage.view, stage.planeOf(latLng)) ?? null);
  /** @param {L.LatLng} latLng */
  const click = (latLng) =>
    state.sketch ? sketcher.addCorner(latLng) : placePoint(stage, graph, search, latLng);

  map.on("click", ({ latlng }) => {
    const isPlacing = state.points.includes(null);
    const route = isPlacing ? null : routeAt(latlng);
    return route === null ? click(latlng) : choose(route);
  });
  map.on("contextmenu", ({ latlng }) => click(latlng));
  map.on("keypress", ({ originalEvent: event }) => {
    if (event.target === byId("map") && (event.key === "Enter" || event.key === " ")) {
      event.preventDefault();
      click(map.getCenter());
    }
  });
  map.on("mousemove", ({ latlng, originalEvent: { buttons } }) => {
    const lit = buttons === 0 ? routeAt(latlng) : null;
    const isDetailed = lit !== null && (lit === state.chosen || lit === state.compared);
    const cursor = isDetailed && routes ? routes.distanceAlong(lit, stage.planeOf(latlng)) : null;
    update({ lit, cursor });
    byId("map").classList.toggle("on-route", lit !== null);
    namePointed(lit, map.latLngToContainerPoint(latlng));
  });
  map.on("mouseout", () => update({ lit: null, cursor: null }));
  watch(["lit"], () => state.lit === null && namePointed(null, L.point(0, 0)));

  const noteCentre = () => update({ centre: stage.positionOf(map.getCenter()) });
  map.on("moveend", noteCentre);
  noteCentre();

  watch(["points", "sketch"], () => {
    byId("map-hint-text").textContent = hint();
    byId("map-hint").hidden = !hint();
  });
}

/**
 * Writes a route's title beside the pointer.
 * @param {number | null} route
 * @param {L.Point} pointer
 */
function namePointed(route, { x, y }) {
  const label = byId("map-pointed");
  label.hidden = route === null;
  if (route !== null && state.front) {
    label.textContent = state.front.title(route);
    tinted(label, state.front.markColour(route, state)).style.translate = `${x}px ${y}px`;
  }
}

/**
 * @param {Stage} stage
 * @param {Graph} graph
 */
function showGround(stage, graph) {
  const toggle = control("tiles");
  const layer = control("layer");
  const home = stage.view;
  const newBasemap = () =>
    new Basemap(
      graph,
      layer.value,
      home,
      () => {
        byId("map-loading").hidden = true;
        draw();
      },
      (/** @type {string} */ reason) => {
        byId("map-loading").textContent = `The network could not be drawn. ${reason}`;
        byId("map-loading").hidden = false;
      },
    );
  byId("layer-option").hidden = !graph.raster;
  layer.replaceChildren(
    ...graph.objectives.map(({ name }) => element("option", { value: name }, name)),
  );
  layer.addEventListener("change", () => (basemap = newBasemap()));
  let basemap = newBasemap();
  const draw = stage.addLayer((context, view) => {
    byId("map").ariaBusy = String(!toggle.checked && !basemap.draw(context, view));
  });

  if (graph.coordinates === "geographic") {
    L.control.scale({ imperial: false }).addTo(stage.map);
    // Tile servers are shared, so views that the map only passes through load nothing.
    const tiles = L.tileLayer(graph.tiles.url, {
      maxNativeZoom: DEEPEST_TILE_ZOOM,
      maxZoom: stage.map.getMaxZoom(),
      updateWhenIdle: true,
      updateWhenZooming: false,
    });
    byId("tiles-option").hidden = false;
    toggle.checked = false; // A reload must not opt in, though browsers restore checkboxes.
    toggle.addEventListener("change", () => {
      stage.map[toggle.checked ? "addLayer" : "removeLayer"](tiles);
      draw();
    });
  }
}

/**
 * Brings the routes on show into view, but stays where the user has gone to work on the map.
 * @param {Stage} stage
 * @param {() => number[] | null} routesBox
 */
function followRoutes(stage, routesBox) {
  let isOnMap = false;
  let hasExplored = false;
  for (const type of ["pointerdown", "keydown"]) {
    addEventListener(
      type,
      ({ target }) => (isOnMap = byId("map-pane").contains(/** @type {Node} */ (target))),
      true,
    );
  }
  addEventListener("popstate", () => (isOnMap = false));
  stage.map.on("dragend zoomend", () => (hasExplored = true));

  /** @param {number[]} box */
  function fit(box) {
    stage.fit(box);
    hasExplored = false;
  }
  byId("zoom-fit").onclick = () => fit(routesBox() ?? stage.home);

  let hadRoutes = false;
  watch(["front", "tab", "compared"], () => {
    stage.resize();
    const box = routesBox();
    const isAdjusting = isOnMap && hadRoutes && hasExplored;
    if (box && !isAdjusting && !stage.shows(box, isOnMap ? 2 : 0.75)) {
      fit(box);
    }
    hadRoutes = box !== null;
  });
  watch(["points"], () => {
    const [only, ...others] = state.points.filter((point) => point !== null);
    if (others.length === 0 && only?.x !== undefined && only.y !== undefined) {
      stage.map.panInside(stage.latLngOf([only.x, only.y]), { padding: [20, 20] });
    }
  });
}

function hint() {
  const { points, sketch } = state;
  if (sketch) {
    return sketch.length < 3 ? "Click the corners of the area" : "Click more corners, or";
  }
  const missing = points.indexOf(null);
  if (missing < 0) {
    return "";
  }
  return missing === 0
    ? "Click the start"
    : missing < points.length - 1
      ? "Click the stop"
      : "Now click the goal";
}
