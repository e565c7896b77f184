// The list of places under a box, as the ARIA combobox pattern has it.

import { element } from "../dom.js";
import { length } from "../format.js";
import { suggest } from "../locator.js";

/** @import { Suggestion } from "../replies.js" */

/**
 * Returns a function that opens the list with some places.
 * @param {HTMLInputElement} input
 * @param {number} box its position among the points
 * @param {boolean} isInMetres whether distances are
 * @param {(place: Suggestion) => void} onPick
 */
export function suggestIn(input, box, isInMetres, onPick) {
  const list = element("ul", { id: `${input.id}-places`, className: "places", role: "listbox" });
  let running = new AbortController();
  /** @type {Suggestion[]} */
  let places = [];
  let active = -1;

  /**
   * @param {Suggestion[]} found
   * @param {string} note stands above them
   */
  function show(found, note = "") {
    list.dataset.note = note;
    places = found;
    list.replaceChildren(...places.map(option));
    list.hidden = places.length === 0;
    input.ariaExpanded = String(!list.hidden);
    activate(-1);
  }

  function close() {
    running.abort();
    show([]);
  }

  /**
   * @param {Suggestion} place
   * @param {number} i
   */
  function option(place, i) {
    const away = isInMetres && place.distance !== undefined ? length(place.distance) : "";
    const about = [place.kind.replaceAll("_", " "), place.near, away].filter(Boolean).join(", ");
    const properties = { id: `${list.id}-${i}`, role: "option", onclick: () => pick(place) };
    return element("li", properties, element("span", {}, place.name), element("small", {}, about));
  }

  /** @param {number} index */
  function activate(index) {
    active = index;
    [...list.children].forEach((item, i) => (item.ariaSelected = String(i === active)));
    input.setAttribute("aria-activedescendant", list.children[active]?.id ?? "");
  }

  /** @param {Suggestion} place */
  function pick(place) {
    close();
    // A phone's keyboard would hide the routes.
    if (matchMedia("(pointer: coarse)").matches) {
      input.blur();
    }
    onPick(place);
  }

  input.addEventListener("input", () => {
    running.abort();
    const { signal } = (running = new AbortController());
    // Suggestions are a help that may fail; the search itself reports what is wrong.
    suggest(input.value, box, signal).then(
      (reply) => signal.aborted || show(reply.places),
      () => signal.aborted || show([]),
    );
  });
  input.addEventListener("keydown", (event) => {
    if ((event.key === "ArrowDown" || event.key === "ArrowUp") && places.length > 0) {
      event.preventDefault();
      const next = event.key === "ArrowDown" ? active + 1 : Math.max(0, active) - 1;
      activate((next + places.length) % places.length);
    } else if (event.key === "Enter" && active >= 0) {
      event.preventDefault();
      pick(places[active]);
    } else if (event.key === "Enter" || event.key === "Escape") {
      close();
    }
  });
  input.addEventListener("blur", close);
  // The box keeps the focus, or the list would close before the click.
  list.addEventListener("mousedown", (event) => event.preventDefault());

  Object.assign(input, { role: "combobox", ariaAutoComplete: "list" });
  input.setAttribute("aria-controls", list.id);
  input.after(list);
  show([]);
  return show;
}
