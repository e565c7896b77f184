// @ts-nocheck
// A slider for each objective, from its best value on the front up to no limit.

import { byId, element } from "../dom.js";
import { number } from "../format.js";
import { state, watch } from "../store.js";

const STEPS = 100;

export function showBudgets(search) {
  let sliders = [];
  watch(["front"], () => {
    const focused = document.activeElement?.closest("#sliders input")?.id;
    sliders = state.front?.objectives.map((objective, k) => slider(objective, k, search)) ?? [];
    byId("sliders").replaceChildren(...sliders.flatMap(({ parts }) => parts));
    byId(focused)?.focus();
  });
  watch(["front", "budgets", "shown"], () => {
    sliders.forEach(({ refresh }) => refresh());
    const isLimited = state.budgets.size > 0;
    byId("within-count").textContent =
      isLimited && state.front?.size
        ? `${number(state.shown.length)} of ${number(state.front.size)} fit`
        : "";
    byId("clear-budgets").disabled = !isLimited;
    // Budgets prune the search, which then may finish, and draws its shortlist from within them.
    byId("search-within").hidden =
      !state.front ||
      (!state.front.isPartial && state.shown.length === state.front.size) ||
      !isLimited;
  });

  byId("search-within").addEventListener("click", () => search.refine({ searchWithin: true }));
  byId("clear-budgets").addEventListener("click", () => {
    search.setBudgets(new Map());
    search.settleBudgets();
  });
}

/** Past a budget that the search kept to, a slider has room to loosen it. */
function rangeOf({ name, min, max }) {
  const bound = state.front.bounds.get(name);
  if (bound === undefined) {
    return state.front.size > 0 ? [min, max] : [0, 0];
  }
  const low = Math.min(min, bound);
  return [low, bound + (Math.max(bound - low, Math.abs(bound) / 2) || 1)];
}

function slider(objective, k, search) {
  const { name, decimals, textWithUnit } = objective;
  const [min, max] = rangeOf(objective);
  const input = element("input", {
    id: `budget-${k}`,
    type: "range",
    max: STEPS,
    disabled: min === max,
  });
  const output = element("output", { ariaLive: "off" });
  const budgetAt = (step) => Number((min + (step / STEPS) * (max - min)).toFixed(decimals));

  input.addEventListener("input", () => {
    const budgets = new Map(state.budgets);
    if (input.valueAsNumber === STEPS) {
      budgets.delete(name);
    } else {
      budgets.set(name, budgetAt(input.valueAsNumber));
    }
    search.setBudgets(budgets);
  });
  input.addEventListener("change", () => search.settleBudgets());

  function refresh() {
    const budget = state.budgets.get(name);
    // Several steps can round to one budget; moving the thumb back would trap the arrow keys.
    if (budget !== budgetAt(input.valueAsNumber)) {
      input.value =
        budget === undefined || min === max ? STEPS : (STEPS * (budget - min)) / (max - min);
    }
    output.value = budget === undefined ? "no limit" : `≤ ${textWithUnit(budget)}`;
    output.classList.toggle("set", budget !== undefined);
    input.setAttribute("aria-valuetext", output.value);
  }

  return {
    parts: [element("label", { htmlFor: input.id, title: name }, name), input, output],
    refresh,
  };
}
