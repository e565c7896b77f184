// Finds where the points of a trip join the network. A name is taken only if it is whole, and means
// one place.

import { getJson } from "./api.js";
import { state } from "./store.js";

/** @import { Graph, SearchReply, Suggestion } from "./replies.js" */
/** @import { Point } from "./store.js" */

const MOST_SUGGESTIONS = 8;

/** A text that may mean some places, of which the user must choose one. */
export class Doubt extends Error {
  /**
   * @param {string} text
   * @param {number} index of the point
   * @param {SearchReply} reply
   */
  constructor(text, index, { matches, places }) {
    super(
      matches > 1
        ? `Several places are called “${text}”. Choose one from the list.`
        : `No place here is called “${text}”.${places.length > 0 ? " Is it one in the list?" : ""}`,
    );
    this.index = index;
    /** @type {Suggestion[]} */
    this.places = places;
  }
}

/**
 * Returns what the text in a box may mean, nearest to the other end first, or else to the view.
 * @param {string} text
 * @param {number} index of the box
 * @param {AbortSignal} signal
 * @returns {Promise<SearchReply>}
 */
export function suggest(text, index, signal) {
  const other = state.points.find((point, i) => i !== index && point?.x !== undefined);
  const [x, y] = other ? [other.x, other.y] : (state.centre ?? []);
  const near = x === undefined ? {} : { x, y };
  return getJson("api/search", { q: text, limit: MOST_SUGGESTIONS, ...near }, signal);
}

export class Locator {
  #graph;
  /** @type {Map<string, Point>} the points found so far, by how the address names them */
  #found = new Map();

  /** @param {Graph} graph */
  constructor(graph) {
    this.#graph = graph;
  }

  /** Only a latitude and a longitude can name a point on a road. */
  get snap() {
    return this.#graph.coordinates === "geographic" && !this.#graph.raster ? "road" : "junction";
  }

  /**
   * Returns a point of an address as it was found before, if it was.
   * @param {Point | null} point
   */
  recall(point) {
    return this.#found.get(point?.at ?? "") ?? point;
  }

  /**
   * @param {Point} point
   * @param {number} index
   * @param {AbortSignal} signal
   * @returns {Promise<Point>}
   */
  async find(point, index, signal) {
    const { at } = point;
    if (at !== undefined && point.name === undefined && this.#graph.named) {
      const reply = await suggest(at, index, signal);
      if (!reply.literal && reply.matches !== 1) {
        throw new Doubt(at.trim(), index, reply);
      }
    }
    const where = at === undefined ? { x: point.x, y: point.y } : { at };
    const place = await getJson("api/place", { ...where, snap: this.snap }, signal).catch(
      (failure) => {
        // The API names the parameter at fault, which means nothing on the page.
        throw new Error(failure.message.replace(/^at: /, ""), { cause: failure });
      },
    );
    const found = { ...place, at: at ?? place.id, name: point.name ?? place.name };
    this.#found.set(found.at, found);
    return found;
  }
}
