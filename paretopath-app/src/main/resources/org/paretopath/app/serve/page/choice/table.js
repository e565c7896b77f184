// @ts-nocheck
// The sortable table. Only the rows in view exist, so any number of routes scrolls smoothly.

import { byId, element, tinted } from "../dom.js";
import { excess, number } from "../format.js";
import { choose, state, update, watch } from "../store.js";

const ROW_HEIGHT = parseFloat(
  getComputedStyle(document.documentElement).getPropertyValue("--row-height"),
);
const SPARE_ROWS = 6;

const table = byId("table");
const view = byId("table-window");
const body = table.tBodies[0];

/** The objective's position, or -1 for the route's number. */
let sortColumn = -1;
let descending = false;
let order = [];
let rows = new Map();

export function showTable() {
  watch(["front"], () => {
    [sortColumn, descending] = [-1, false];
    const columns = [{ name: "route", textUnit: "" }, ...(state.front?.objectives ?? [])];
    table.tHead.replaceChildren(
      element("tr", {}, ...columns.map((column, i) => heading(column, i - 1))),
    );
  });
  watch(["shown"], sort);
  watch(["front"], fitColumns);
  watch(["compared"], mark);
  watch(["chosen"], () => reveal(state.chosen));
  watch(["lit"], () => (view.matches(":hover") ? mark() : reveal(state.lit ?? state.chosen)));
  view.addEventListener("scroll", fill);
  new ResizeObserver(() => {
    reveal(state.chosen);
    fitColumns();
  }).observe(view);

  const routeAt = (event) => event.target.closest("tr")?.route ?? null;
  body.addEventListener("pointermove", (event) => update({ lit: routeAt(event) }));
  body.addEventListener("pointerleave", () => update({ lit: null }));
  body.addEventListener("click", (event) => choose(routeAt(event) ?? state.chosen));
  table.addEventListener("keydown", chooseByKey);
}

function heading({ name, textUnit }, column) {
  const onclick = () => {
    [sortColumn, descending] = [column, column === sortColumn && !descending];
    view.scrollTop = 0;
    sort();
  };
  const label = [name, element("small", {}, textUnit)];
  return element("th", { scope: "col" }, element("button", { onclick, title: name }, ...label));
}

function sort() {
  const values = state.front?.objectives[sortColumn]?.values;
  order = values ? [...state.shown].sort((a, b) => values[a] - values[b]) : [...state.shown];
  if (descending) {
    order.reverse();
  }
  [...table.tHead.rows[0].cells].forEach((cell, i) => {
    cell.ariaSort = i - 1 !== sortColumn ? null : descending ? "descending" : "ascending";
  });
  table.ariaRowCount = order.length + 1;
  rows = new Map();
  fill();
}

function fill() {
  const fitting = Math.ceil(view.clientHeight / ROW_HEIGHT) + 2 * SPARE_ROWS;
  const first = Math.max(
    0,
    Math.min(Math.floor(view.scrollTop / ROW_HEIGHT) - SPARE_ROWS, order.length - fitting),
  );
  const inView = order.slice(first, first + fitting);
  if (rows.size !== inView.length || rows.size === 0 || !inView.every((route) => rows.has(route))) {
    rows = new Map(inView.map((route, i) => [route, rows.get(route) ?? row(route, first + i)]));
    body.replaceChildren(
      spacer(first),
      ...rows.values(),
      spacer(order.length - first - inView.length),
    );
  }
  mark();
}

/** Where the columns do not fit, the costs stay and their percentages go. */
function fitColumns() {
  table.classList.remove("tight");
  table.classList.toggle("tight", view.scrollWidth > view.clientWidth);
}

function spacer(rowCount) {
  const gap = element("tr", { ariaHidden: "true" });
  gap.style.height = `${rowCount * ROW_HEIGHT}px`;
  return gap;
}

function row(route, position) {
  const swatch = tinted(element("span", { className: "swatch" }), state.front.colour(route));
  const cells = state.front.objectives.map(({ values, min, text }, k) => {
    const isBest = values[route] === min;
    const note = element(
      "small",
      { className: isBest ? "best" : "" },
      isBest ? "best" : excess(values[route], min),
    );
    return element("td", { title: state.front.exactCost(route)[k] }, text(values[route]), note);
  });
  const properties = { id: `route-${route + 1}`, route, ariaRowIndex: position + 2 };
  return element("tr", properties, element("td", {}, swatch, number(route + 1)), ...cells);
}

function mark() {
  for (const [route, line] of rows) {
    line.classList.toggle("lit", route === state.lit);
    tinted(line, state.front.markColour(route, state));
    line.classList.toggle("compared", route === state.compared);
    line.ariaSelected = route === state.chosen;
  }
  table.setAttribute("aria-activedescendant", rows.get(state.chosen)?.id ?? "");
}

function reveal(route) {
  const top = order.indexOf(route) * ROW_HEIGHT;
  if (top >= 0) {
    view.scrollTop = Math.min(
      top,
      Math.max(view.scrollTop, top + 2 * ROW_HEIGHT - view.clientHeight),
    );
  }
  fill();
}

function chooseByKey(event) {
  const page = Math.floor(view.clientHeight / ROW_HEIGHT) - 1;
  const step = {
    ArrowDown: 1,
    ArrowUp: -1,
    PageDown: page,
    PageUp: -page,
    End: Infinity,
    Home: -Infinity,
  }[event.key];
  if (step && order.length > 0) {
    event.preventDefault();
    const position = Math.max(0, Math.min(order.length - 1, order.indexOf(state.chosen) + step));
    update({ chosen: order[position], lit: null });
  }
}
