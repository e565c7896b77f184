// The switch between the shortlist and the whole front, and the one that unfolds long detours.

import { byId, control } from "../dom.js";
import { count, number } from "../format.js";
import { DETOUR } from "../front.js";
import { state, watch } from "../store.js";

/**
 * @param {import("../replies.js").Graph} graph
 * @param {import("../search.js").Search} search
 */
export function showTabs(graph, search) {
  const tabs = /** @type {const} */ (["shortlist", "all"]);
  for (const tab of tabs) {
    byId(`tab-${tab}`).onclick = () => search.look({ tab });
  }
  watch(["tab"], () => {
    for (const tab of tabs) {
      byId(`tab-${tab}`).ariaPressed = String(tab === state.tab);
      byId(tab).hidden = tab !== state.tab;
    }
  });

  const detours = control("detours");
  detours.onchange = () => search.look({ withDetours: detours.checked });
  watch(["front"], () => {
    const { front } = state;
    if (front) {
      byId("tab-shortlist").textContent = `Shortlist of ${front.cards.length}`;
      byId("tab-all").textContent = `All routes (${number(front.reply.routes.length)})`;
      byId("detours-option").hidden = front.detourCount === 0;
      byId("detours-option").title = `Over ${DETOUR} times as long as the shortest route`;
      byId("detours-label").textContent = `Show ${count(front.detourCount, "long detour")}`;
      detours.checked = front.withDetours;
      byId("front").classList.toggle("empty", front.size === 0);
      // Other costs explain themselves.
      const stress = graph.profile && front.objectives.find(({ name }) => name === "stress");
      byId("legend").hidden = !stress;
      byId("legend").textContent = stress ? `stress: ${stress.meaning.split(":")[0]}.` : "";
    }
  });
}
