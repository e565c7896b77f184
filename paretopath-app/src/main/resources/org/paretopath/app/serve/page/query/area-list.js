// The button that begins an area to avoid, and one to remove each.

import { byId, control, element } from "../dom.js";
import { MOST_CORNERS } from "../parameters.js";
import { state, update, watch } from "../store.js";

/**
 * @param {import("../replies.js").Graph} graph
 * @param {import("../search.js").Search} search
 */
export function showAreaList(graph, search) {
  const add = control("add-area");
  add.hidden = graph.coordinates === "none";
  add.onclick = () => {
    update({ sketch: [] });
    byId("map").focus();
  };

  watch(["areas", "sketch"], () => {
    add.disabled = state.sketch !== null || state.areas.flat().length + 3 > MOST_CORNERS;
  });
  watch(["areas"], () => {
    const chips = state.areas.map((_, i) => {
      const onclick = () => {
        search.refine({ areas: state.areas.toSpliced(i, 1) });
        const left = byId("areas").querySelectorAll("button");
        (left[i] ?? left[i - 1] ?? add).focus();
      };
      const ariaLabel = `Stop avoiding area ${i + 1}`;
      return element("button", { type: "button", ariaLabel, onclick }, `Avoiding area ${i + 1} ×`);
    });
    byId("areas").replaceChildren(...chips);
  });
}
