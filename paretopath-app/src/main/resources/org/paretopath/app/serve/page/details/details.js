// The chosen route, alone or beside another: its costs, what it is like, and its downloads.

import { tradeOf } from "../choice/trade.js";
import { byId, element, tinted } from "../dom.js";
import { toGeoJson, toGpx } from "../export.js";
import { nameOf } from "../query/waypoints.js";
import { detailed, state, update, watch } from "../store.js";
import { showProfile } from "./profile.js";
import { CHARGE, HEIGHT } from "./quantities.js";
import { sharesOf } from "./shares.js";
import { streetsOf } from "./streets.js";

/** @import { Front } from "../front.js" */
/** @import { Graph } from "../replies.js" */

/** @param {Graph} graph */
export function showDetails(graph) {
  offer(graph, "geojson", "application/geo+json", toGeoJson);
  offer(graph, "gpx", "application/gpx+xml", toGpx);
  byId("keep").onclick = () => update({ compared: state.compared === null ? state.chosen : null });

  watch(["front", "chosen", "compared", "shown"], () => {
    const { front } = state;
    const lines = front ? detailed().map((route) => line(front, route)) : [];
    byId("details-routes").replaceChildren(...lines, ...(front ? comparison(front) : []));
  });
  watch(["front", "chosen", "compared"], () => {
    const { front, chosen, compared } = state;
    byId("details").hidden = !front || chosen === null;
    if (front && chosen !== null) {
      const routes = detailed();
      byId("keep").textContent = compared === null ? "Compare" : "Stop comparing";
      byId("keep").hidden = front.size < 2;
      fill("shares", sharesOf(front, routes));
      fill("streets", streetsOf(front, routes, graph));
    }
  });
  showProfile(HEIGHT);
  showProfile(CHARGE);

  let wasPair = false;
  // On a phone the details lie below the cards, where a comparison would go unseen.
  watch(["chosen", "compared"], () => {
    const isPair = detailed().length === 2;
    if (isPair && !wasPair && matchMedia("(max-width: 760px)").matches) {
      byId("details").scrollIntoView();
    }
    wasPair = isPair;
  });
}

/**
 * @param {string} id
 * @param {Node[]} nodes
 */
function fill(id, nodes) {
  byId(id).replaceChildren(...nodes);
  byId(id).hidden = nodes.length === 0;
}

/**
 * @param {Front} front
 * @param {number} route
 */
function line(front, route) {
  const role = route === state.chosen ? "chosen" : "compared";
  const costs = front.objectives.flatMap(({ name, unit, values, textWithUnit }, k) => {
    const title = `Exactly ${front.exactCost(route)[k]} ${unit}`.trim();
    return [k > 0 ? " · " : "", element("span", { title }, `${name} ${textWithUnit(values[route])}`)];
  });
  const parts = [
    element("span", { className: "swatch" }),
    element("strong", { id: `${role}-title` }, front.title(route)),
    element("span", { id: `${role}-cost`, className: "figures" }, ...costs),
  ];
  if (!state.shown.includes(route)) {
    parts.push(element("span", { className: "caution" }, "over budget"));
  }
  return tinted(element("p", {}, ...parts), front.markColour(route, state));
}

/** @param {Front} front */
function comparison(front) {
  const { chosen, compared } = state;
  if (chosen === null || compared === null) {
    return [];
  }
  const trade = tradeOf(front, compared, chosen).map(({ text }) => text);
  const text =
    chosen === compared
      ? "Now choose the route to compare it with."
      : `${front.title(compared)} has ${trade.join(", ")}.`;
  return [element("p", { id: "comparison" }, text)];
}

/**
 * @param {Graph} graph
 * @param {string} extension
 * @param {string} type
 * @param {(front: Front, route: number, credit: string, ends: [string, string]) => string} write
 */
function offer(graph, extension, type, write) {
  const button = byId(`download-${extension}`);
  // Both formats are defined for latitudes and longitudes only.
  button.hidden = graph.coordinates !== "geographic";
  button.onclick = () => {
    const { front, chosen } = state;
    if (front && chosen !== null) {
      const { points } = front.query;
      const text = write(front, chosen, graph.attribution, [
        nameOf(points[0]),
        nameOf(points.at(-1)),
      ]);
      const href = URL.createObjectURL(new Blob([text], { type }));
      element("a", { href, download: `route-${chosen + 1}.${extension}` }).click();
      setTimeout(() => URL.revokeObjectURL(href), 60_000);
    }
  };
}
