// Keeps the query in the address, so that a link, a reload, Back and Forward show the same routes.

import { budgetParameters, queryOf, searchParameters } from "./parameters.js";
import { state, watch } from "./store.js";

/** @import { Graph } from "./replies.js" */
/** @import { Search } from "./search.js" */
/** @import { Query } from "./store.js" */

// Browsers refuse to change the address as often as a slider moves.
const SETTLE_MILLIS = 150;

/**
 * Each query gets an entry in the history. Looking at its front in another way changes that entry.
 * @param {Graph} graph
 * @param {Search} search
 */
export function followAddress(graph, search) {
  const keyOf = (/** @type {Query} */ query) =>
    JSON.stringify([searchParameters({ ...query, searchWithin: false }, graph), query.searchWithin]);
  let timer = 0;

  function read() {
    clearTimeout(timer);
    const parameters = new URLSearchParams(location.search);
    const query = queryOf(parameters, graph);
    search.restore(query, {
      tab: parameters.has("all") ? "all" : "shortlist",
      chosen: parameters.get("route"),
      compared: parameters.get("compare"),
      withDetours: parameters.has("detours"),
    });
  }

  function write() {
    if (state.busy || !state.isAnswered) {
      return;
    }
    clearTimeout(timer);
    const address = addressOf(graph);
    const present = new URLSearchParams(location.search);
    if (keyOf(state) === keyOf(queryOf(present, graph))) {
      timer = setTimeout(() => history.replaceState(null, "", address), SETTLE_MILLIS);
    } else if (present.has("from") !== present.has("to")) {
      // Half a trip is no step to come back to.
      history.replaceState(null, "", address);
    } else {
      history.pushState(null, "", address);
    }
  }

  addEventListener("popstate", read);
  read();
  watch(["busy", "isAnswered", "front", "budgets", "tab", "chosen", "compared"], write);
}

/** @param {Graph} graph */
function addressOf(graph) {
  const offered = graph.objectives.map(({ name }) => name);
  const isImplied = JSON.stringify(offered) === JSON.stringify(state.objectives);
  const key = (/** @type {number | null} */ route) =>
    route === null ? "" : (state.front?.key(route) ?? "");
  const flag = (/** @type {boolean | undefined} */ isSet) => (isSet ? "true" : "");
  const parameters = [
    ...searchParameters({ ...state, searchWithin: false }, graph),
    ...budgetParameters(state.budgets),
    ["within", flag(state.searchWithin)],
    ["all", flag(state.front !== null && state.tab === "all")],
    ["detours", flag(state.front?.withDetours)],
    ["compare", key(state.compared)],
    ["route", key(state.chosen)],
  ].filter(([name, value]) => value && !(name === "objectives" && isImplied));
  const text = String(new URLSearchParams(parameters)).replaceAll("%2C", ",");
  return text ? `?${text}` : location.pathname;
}
