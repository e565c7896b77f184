// The boxes for the start, the stops and the goal.

import { byId, control, element } from "../dom.js";
import { roleOf, state, watch } from "../store.js";
import { suggestIn } from "./suggestions.js";

/** @import { Graph } from "../replies.js" */
/** @import { Search } from "../search.js" */
/** @import { Point } from "../store.js" */

/** @param {Point | null | undefined} point */
export const nameOf = (point) => point?.name || point?.at || "";

/**
 * Returns the mark of one of the trip's points, as the boxes and the map show it.
 * @param {number} index
 */
export function pinOf(index) {
  const role = index === 0 ? "start" : index === state.points.length - 1 ? "goal" : "stop";
  const letter = { start: "A", stop: `${index}`, goal: "B" }[role];
  return element("span", { className: `pin ${role}`, ariaHidden: "true" }, letter);
}

/**
 * @param {Graph} graph
 * @param {Search} search
 */
export function showWaypoints(graph, search) {
  /** @type {HTMLInputElement[]} */
  let inputs = [];
  /** @type {ReturnType<typeof suggestIn>[]} */
  let lists = [];

  /** @param {number} index */
  function row(index) {
    const isStop = index > 0 && index < state.points.length - 1;
    const role = roleOf(index);
    const input = element("input", {
      id: isStop ? `via-${index}` : index === 0 ? "from" : "to",
      ariaLabel: role,
      placeholder: `${role}: ${whatToType(graph)}`,
      spellcheck: false,
      autocapitalize: "off",
      enterKeyHint: "go",
      onfocus: () => input.select(),
      // What a box shows is the point from now on, so no search can go to the old one.
      oninput: () => {
        const typed = input.value.trim() ? { at: input.value } : null;
        search.draft(state.points.with(index, typed));
      },
    });
    const item = element("li", { className: "point" }, pinOf(index), input);
    if (isStop) {
      const onclick = () => {
        search.setPoints(state.points.toSpliced(index, 1));
        // A box would bring up a phone's keyboard.
        const left = byId("points").querySelectorAll("button");
        (left[index - 1] ?? left[index - 2] ?? byId("add-stop")).focus();
      };
      const ariaLabel = `Remove stop ${index}`;
      item.append(
        element("button", { type: "button", className: "icon", ariaLabel, onclick }, "×"),
      );
    }
    if (graph.named) {
      lists[index] = suggestIn(input, index, graph.coordinates === "geographic", (place) => {
        const name = [place.name, place.near].filter(Boolean).join(", ");
        search.setPoints(state.points.with(index, { at: place.at, name }));
        inputs.find(({ value }) => !value)?.focus();
      });
    }
    inputs[index] = input;
    return item;
  }

  watch(["points"], () => {
    if (inputs.length !== state.points.length) {
      [inputs, lists] = [[], []];
      byId("points").replaceChildren(...state.points.map((_, index) => row(index)));
    }
    state.points.forEach((point, i) => {
      // Setting the same text would move the caret.
      if (inputs[i].value.trim() !== nameOf(point).trim()) {
        inputs[i].value = nameOf(point);
      }
      inputs[i].title = point?.id ?? "";
    });
    control("add-stop").disabled = state.points.length - 2 >= graph.limits.stops;
  });

  watch(["doubt"], () => {
    const { doubt } = state;
    if (doubt && inputs[doubt.index]) {
      inputs[doubt.index].focus();
      lists[doubt.index](doubt.places, doubt.message);
    }
  });

  byId("query").onsubmit = (event) => {
    event.preventDefault();
    search.refine({});
    inputs.find(({ value }) => !value)?.focus();
  };
  byId("swap").onclick = () => search.setPoints(state.points.toReversed());
  byId("add-stop").onclick = () => {
    search.draft(state.points.toSpliced(-1, 0, null));
    inputs.at(-2)?.focus();
  };
  byId("clear-trip").onclick = () => search.refine({ points: [null, null], areas: [] });
}

/** @param {Graph} graph */
function whatToType({ named, coordinates }) {
  if (coordinates === "geographic") {
    return named ? "place, street or lat, lon" : "id or lat, lon";
  }
  return named ? "name or id" : "id";
}
