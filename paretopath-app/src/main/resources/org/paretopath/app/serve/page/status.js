// Says what to do next, what went wrong, or what was found and how far it can be trusted.

import { byId } from "./dom.js";
import { boundAsPercent, count, number } from "./format.js";
import { goesNowhere } from "./search.js";
import { state, update, watch } from "./store.js";

/** @import { Front } from "./front.js" */
/** @import { Graph } from "./replies.js" */

/** @typedef {{headline: string, detail: string, warning?: boolean}} Status */

/** @type {Record<string, string>} */
const STOPPED = {
  "time-limit": "The search reached its time limit.",
  "memory-limit": "The search reached its memory limit.",
  cancelled: "The search was stopped.",
};
const LOOSER_EPSILONS = [0.05, 0.2, 0.5];
/** A search that was cut short with some gap tends to finish within this share of it. */
const REACHABLE_SHARE = 0.1;

/**
 * @param {Graph} graph
 * @param {import("./search.js").Search} search
 */
export function showStatus(graph, search) {
  const { example } = graph;
  byId("example").onclick = () => search.setPoints([{ at: example?.from }, { at: example?.to }]);
  byId("dismiss").onclick = () => update({ error: null });

  byId("retry").onclick = () => search.refine({});

  watch(["points", "busy", "isAnswered", "front", "error"], () => {
    const { headline, detail, warning = false } = describe(graph);
    byId("headline").textContent = headline;
    byId("detail").textContent = detail;
    byId("status").classList.toggle("notice", warning);
    byId("status").hidden = state.error !== null;
    document.body.classList.toggle("busy", state.busy);
    document.body.classList.toggle("stale", !state.isAnswered);
    byId("front").hidden = !state.front?.size && !state.front?.bounds.size;
    const remedy = state.isAnswered && state.front?.isPartial ? remedyFor(state.front) : null;
    byId("remedy").hidden = !remedy;
    byId("remedy").textContent = remedy?.label ?? "";
    byId("remedy").onclick = () => remedy && search.refine(remedy.changes);
    byId("example").hidden = !example || state.points.some(Boolean);
  });
  watch(["error"], () => {
    byId("failure").hidden = true;
    if (state.error !== null) {
      report(state.error);
    }
  });
}

/**
 * For a page that could not be put together.
 * @param {Error} failure
 */
export function showFailure({ message }) {
  report(message);
  byId("map-loading").hidden = byId("dismiss").hidden = byId("retry").hidden = true;
}

/** @param {string} cause */
function report(cause) {
  byId("failure-cause").textContent = cause.charAt(0).toUpperCase() + cause.slice(1);
  byId("failure-title").textContent = state.doubt?.places.length ? "Which place?" : "That did not work";
  byId("failure-kept").hidden = !state.front?.size;
  byId("retry").hidden = state.doubt !== null;
  byId("failure").hidden = false;
  byId("failure").scrollIntoView({ block: "nearest" });
}

/**
 * @param {Graph} graph
 * @returns {Status}
 */
function describe(graph) {
  const [start, goal] = [state.points[0], state.points.at(-1)];
  if (state.busy && start && goal) {
    return { headline: "Searching…", detail: `This takes at most ${graph.limits.seconds} s.` };
  }
  if (state.front && !state.isAnswered && !state.busy) {
    return { headline: "The trip has changed", detail: "Press Enter or Find routes to search." };
  }
  if (goesNowhere(state.points)) {
    const detail = "There is no way to go. Move one of them, or add a stop for a round trip.";
    return { headline: "The start and the goal are the same place", detail, warning: true };
  }
  if (!state.front) {
    const typed = graph.named ? "names" : "ids";
    const how =
      graph.coordinates === "none"
        ? `Type two ${typed}`
        : `Click the map twice, or type two ${typed},`;
    return {
      headline: start && !goal ? "Now choose a goal" : "Choose a start and a goal",
      detail: `${how} to compare the routes that no other beats in all objectives at once.`,
    };
  }
  return describeFront(state.front);
}

/**
 * Returns a smaller question that is likely to be answered in time, if there is one.
 * @param {Front} front
 */
function remedyFor({ reply, query: { epsilon, objectives } }) {
  const least = Math.min(0.2, REACHABLE_SHARE * (reply.epsilon ?? Infinity));
  const looser = LOOSER_EPSILONS.find((step) => step > epsilon && step >= least);
  if (looser !== undefined) {
    return { label: `Search within ${100 * looser} % of the best`, changes: { epsilon: looser } };
  }
  const changes = { objectives: objectives.slice(0, -1) };
  return objectives.length > 1 ? { label: `Search without ${objectives.at(-1)}`, changes } : null;
}

/**
 * @param {Front} front
 * @returns {Status}
 */
function describeFront({ reply: { status, epsilon, millis, routes, message }, isPartial }) {
  if (routes.length === 0) {
    const headline = isPartial ? "No route found yet" : "No route";
    return { headline, detail: whyNone(status, message), warning: true };
  }
  const found = count(routes.length, "route");
  const time = millis < 1000 ? `${number(Math.ceil(millis))} ms` : `${number(millis / 1000, 1)} s`;
  const took = `Found in ${time.replace(" ", "\u00a0")}.`;
  const closeness =
    epsilon === null
      ? "How close these are to the best is not known."
      : `Each optimal route has one here that costs at most ${boundAsPercent(epsilon)} more in any objective.`;
  if (isPartial) {
    const missing = (epsilon ?? Infinity) > 0.2 ? "Much better routes may be missing. " : "";
    const detail = `${STOPPED[status]} ${missing}${closeness}`;
    return { headline: `${found}, a partial front`, detail, warning: true };
  }
  if (status === "approximate") {
    return { headline: `${found}, an approximate front`, detail: `${closeness} ${took}` };
  }
  const scope = state.searchWithin ? "the whole front within the budgets" : "the whole front";
  const meaning = routes.length === 1 ? "It is the best in everything." : "Each is a trade-off.";
  return { headline: `${found}, ${scope}`, detail: `${meaning} ${took}` };
}

/**
 * @param {string} status
 * @param {string} cause
 */
function whyNone(status, cause) {
  if (status in STOPPED) {
    return STOPPED[status];
  }
  if (status === "infeasible") {
    return cause
      ? `There are paths, but ${cause}.`
      : "There are paths, but none within the budgets. Loosen one, or clear them.";
  }
  const stops = state.points.slice(1, -1).some(Boolean) ? " by way of the stops" : "";
  const areas = state.areas.length > 0 ? " without touching an area to avoid" : "";
  const because = cause && !areas ? `: ${cause}` : "";
  return `No path leads from the start to the goal${stops}${areas}${because}.`;
}
