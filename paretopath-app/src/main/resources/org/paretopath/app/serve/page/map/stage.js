// Joins Leaflet, which moves the map, with our canvases, which draw in the plane of projection.js.

import { canvasLayer, element, oncePerFrame } from "../dom.js";
import { boxAround, projectAll, projectionOf } from "./projection.js";
import { View } from "./view.js";

/** @import { Position } from "../store.js" */

/** @typedef {(context: CanvasRenderingContext2D, view: View) => void} Painter */

const CLOSEST_FIT_ZOOM = 18;
const DEEPEST_ZOOM = 20;
const ZOOMS_OUT = 3;
const PLANAR_ZOOMS_IN = 12;
/** Sideways there is room for a pin's name. */
const FIT_MARGIN_PIXELS = { x: 76, y: 40 };

export class Stage {
  #isGeographic;
  #crs;
  #sheet = element("div", { className: "sheet leaflet-zoom-animated" });
  /** @type {{clear: () => CanvasRenderingContext2D, paint: Painter, isStale: boolean}[]} */
  #layers = [];
  #hasMoved = true;
  #isZooming = false;
  #drawSoon = oncePerFrame(() => this.#draw());

  /**
   * @param {HTMLElement} container
   * @param {import("../replies.js").Graph} graph
   */
  constructor(container, graph) {
    this.#isGeographic = graph.coordinates === "geographic";
    this.#crs = this.#isGeographic ? L.CRS.EPSG3857 : L.CRS.Simple;
    this.projection = projectionOf(graph);
    this.home = boxAround(projectAll(this.projection, graph.home));

    this.map = L.map(container, {
      crs: this.#crs,
      zoomSnap: 0,
      wheelPxPerZoomLevel: 30,
      attributionControl: false,
      doubleClickZoom: false,
      boxZoom: false,
      trackResize: false,
    });
    const whole = this.#zoomFor(boxAround(projectAll(this.projection, graph.bounds)));
    this.map.options.minZoom = Math.min(whole, this.#zoomFor(this.home)) - ZOOMS_OUT;
    this.map.options.maxZoom = this.#isGeographic ? DEEPEST_ZOOM : whole + PLANAR_ZOOMS_IN;
    this.fit(this.home);
    this.view = this.#measure();

    this.map.createPane("canvases").append(this.#sheet);
    this.map.on("zoomanim", (event) => this.#stretch(event));
    this.map.on("zoomend", () => (this.#isZooming = false));
    this.map.on("move moveend viewreset resize", () => {
      this.#hasMoved = true;
      this.#drawSoon();
    });
    new ResizeObserver(() => this.resize()).observe(container);
  }

  /**
   * Adds a canvas above the others. The function returned has it painted again.
   * @param {Painter} paint
   */
  addLayer(paint) {
    const layer = { clear: canvasLayer(this.#sheet), paint, isStale: true };
    this.#layers.push(layer);
    this.#drawSoon();
    return () => {
      layer.isStale = true;
      this.#drawSoon();
    };
  }

  /** @param {Position} position */
  latLngOf([x, y]) {
    const [left, top] = this.projection.project(x, y);
    return this.#latLngAt(left, top);
  }

  /**
   * @param {L.LatLng} latLng
   * @returns {Position}
   */
  positionOf(latLng) {
    const [x, y] = this.projection.unproject(...this.planeOf(latLng));
    return [x, y];
  }

  /**
   * @param {L.LatLng} latLng
   * @returns {[number, number]}
   */
  planeOf(latLng) {
    const { x, y } = this.#crs.latLngToPoint(latLng, 0).divideBy(this.#crs.scale(0));
    return [x, y];
  }

  /** Keeps the top left corner in place, so that nothing moves under the pointer. */
  resize() {
    this.map.invalidateSize({ pan: false });
  }

  /** @param {number[]} box in the plane */
  fit(box) {
    const centre = this.#latLngAt((box[0] + box[2]) / 2, (box[1] + box[3]) / 2);
    this.map.setView(centre, this.#zoomFor(box), { animate: false });
  }

  /**
   * Returns whether a box is all in view, and at most this many zoom levels from filling it.
   * @param {number[]} box
   * @param {number} slack
   */
  shows(box, slack) {
    const isInside = this.#measure().box.every((edge, i) =>
      i < 2 ? edge <= box[i] : edge >= box[i],
    );
    return isInside && this.map.getZoom() + slack >= this.#zoomFor(box);
  }

  /** @param {number[]} box */
  #zoomFor([left, top, right, bottom]) {
    const { x: width, y: height } = this.map.getSize();
    const across = Math.max(0.7 * width, width - 2 * FIT_MARGIN_PIXELS.x, 1);
    const down = Math.max(0.8 * height, height - 2 * FIT_MARGIN_PIXELS.y, 1);
    const zoom = this.#crs.zoom(Math.min(across / (right - left), down / (bottom - top)));
    if (this.#isGeographic) {
      return Math.min(zoom, CLOSEST_FIT_ZOOM);
    }
    return Number.isFinite(zoom) ? zoom : this.map.getZoom() || 0;
  }

  /**
   * @param {number} x
   * @param {number} y
   */
  #latLngAt(x, y) {
    return this.#crs.pointToLatLng(L.point(x, y).multiplyBy(this.#crs.scale(0)), 0);
  }

  #measure() {
    const scale = this.#crs.scale(this.map.getZoom());
    const { x, y } = this.map.getPixelBounds().getCenter().divideBy(scale);
    return new View({ x, y, scale, width: this.map.getSize().x, height: this.map.getSize().y });
  }

  /**
   * While Leaflet animates a zoom, the last picture is stretched along with it.
   * @param {L.ZoomAnimEvent} event
   */
  #stretch({ center, zoom }) {
    this.#isZooming = true;
    const [x, y] = this.planeOf(center);
    const target = new View({ ...this.view, x, y, scale: this.#crs.scale(zoom) });
    const corner = this.map.containerPointToLayerPoint(target.toScreen(...this.view.toPlane(0, 0)));
    L.DomUtil.setTransform(this.#sheet, corner, target.scale / this.view.scale);
  }

  #draw() {
    if (this.#isZooming) {
      return;
    }
    if (this.#hasMoved) {
      // A new view has the network painted, and perhaps fetched, all over again.
      const view = this.#measure();
      this.view = JSON.stringify(view) === JSON.stringify(this.view) ? this.view : view;
      this.#sheet.style.width = `${this.view.width}px`;
      this.#sheet.style.height = `${this.view.height}px`;
      L.DomUtil.setPosition(this.#sheet, this.map.containerPointToLayerPoint([0, 0]));
    }
    for (const layer of this.#layers.filter(({ isStale }) => isStale || this.#hasMoved)) {
      layer.isStale = false;
      layer.paint(layer.clear(), this.view);
    }
    this.#hasMoved = false;
  }
}
