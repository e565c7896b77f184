// @ts-nocheck
// Roads, water and names. A worker paints them, and until its next picture comes the last one is moved and
// stretched, so the map follows the hand however large the network is. A large network is fetched view
// by view, with only the roads that the view can show. A raster has one of its layers instead.

import { getBytes, getJson } from "../api.js";
import { projectionOf } from "../map/projection.js";
import { paintLayer } from "./layer.js";

export class Basemap {
  #worker;
  /** The first picture shows the whole network, and fills in around the latest while moving. */
  #overview = null;
  #latest = null;
  #painting = null;
  #failed = null;
  #graph;
  #layer;
  #onPicture;
  #onFailure;

  constructor(graph, layer, home, onPicture, onFailure) {
    [this.#graph, this.#layer] = [graph, layer];
    [this.#onPicture, this.#onFailure] = [onPicture, onFailure];
    if (!graph.raster) {
      this.#worker = new Worker(new URL("worker.js", import.meta.url), { type: "module" });
      this.#worker.onmessage = ({ data: bitmap }) => this.#show(bitmap);
      this.#worker.onerror = () => onFailure("Try reloading the page.");
    }
    this.#paint(home);
  }

  #show(bitmap) {
    if (this.#latest !== this.#overview) {
      this.#latest.bitmap.close();
    }
    this.#latest = { bitmap, view: this.#painting };
    this.#overview ??= this.#latest;
    this.#painting = null;
    this.#onPicture();
  }

  /** Returns whether the picture is the sharp one for this view. */
  draw(context, view) {
    if (!this.#painting && this.#latest?.view !== view && this.#failed !== view) {
      this.#paint(view);
    }
    if (this.#latest) {
      const place = ({ view: { box } }) => [
        ...view.toScreen(box[0], box[1]),
        (box[2] - box[0]) * view.scale,
        (box[3] - box[1]) * view.scale,
      ];
      if (this.#latest.view !== view) {
        context.drawImage(this.#overview.bitmap, ...place(this.#overview));
        context.clearRect(...place(this.#latest));
      }
      context.drawImage(this.#latest.bitmap, ...place(this.#latest));
    }
    return this.#latest?.view === view;
  }

  async #paint(view) {
    this.#painting = view;
    try {
      if (this.#graph.raster) {
        this.#show(await paintLayer(this.#graph, this.#layer, view));
        return;
      }
      const network = this.#graph.whole && this.#latest ? {} : await this.#fetch(view);
      this.#worker.postMessage({ ...network, view, pixelRatio: devicePixelRatio });
    } catch (failure) {
      // The next move of the map tries again.
      [this.#painting, this.#failed] = [null, view];
      this.#onFailure(failure.message);
    }
  }

  async #fetch(view) {
    const graph = this.#graph;
    const [left, bottom, right, top] = projectionOf(graph).unprojectBox(view.box);
    const pixel = (right - left) / Math.max(1, view.width) || 1;
    const window = graph.whole ? {} : { left, bottom, right, top, pixel };
    const [bytes, { features }] = await Promise.all([
      getBytes("page/network", window),
      getJson("page/features", window),
    ]);
    return { graph, bytes, features };
  }
}
