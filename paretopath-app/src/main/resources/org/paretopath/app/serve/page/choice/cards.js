// The shortlist: a card for each route, with its costs and its trade against the first.

import { byId, element, tinted } from "../dom.js";
import { leastBy } from "../front.js";
import { choose, detailed, state, update, watch } from "../store.js";
import { bestOf, reasonOf, tradeOf } from "./trade.js";

/** @import { Front } from "../front.js" */
/** @import { Road } from "../replies.js" */

/**
 * What someone would want to know before setting out, and from which length.
 * @type {{part: keyof Road, value: string, words: string, least: number}[]}
 */
const CAUTIONS = [
  { part: "structure", value: "ferry", words: "by ferry", least: 1 },
  { part: "structure", value: "tunnel", words: "in tunnels", least: 100 },
  { part: "kind", value: "steps", words: "of steps", least: 5 },
  { part: "surface", value: "unpaved", words: "unpaved", least: 200 },
];

export function showCards() {
  /** @type {Map<number, ReturnType<typeof card>>} */
  let cards = new Map();
  watch(["front"], () => {
    const { front } = state;
    cards = new Map(front ? front.cards.map((route) => [route, card(front, route)]) : []);
    byId("shortlist").replaceChildren(...[...cards.values()].map(({ item }) => item));
  });
  // A route that was chosen among all routes has a card for as long as it stays chosen.
  watch(["front", "chosen", "compared"], () => {
    const { front } = state;
    for (const [route, { item }] of cards) {
      if (!front?.listed(route) && !detailed().includes(route)) {
        item.remove();
        cards.delete(route);
      }
    }
    for (const route of detailed()) {
      if (front && !cards.has(route)) {
        const added = card(front, route);
        cards.set(route, added);
        byId("shortlist").prepend(added.item);
      }
    }
  });
  watch(["front", "shown", "chosen", "compared", "lit"], () =>
    cards.forEach(({ refresh }) => refresh()),
  );
}

/**
 * @param {Front} front
 * @param {number} route
 */
function card(front, route) {
  const title = front.title(route);
  const pick = element("button", { className: "card-title" }, title);
  const compare = element("button", { className: "compare" }, "Compare");
  compare.ariaLabel = `Compare ${title} with the chosen route`;
  compare.onclick = (event) => {
    event.stopPropagation();
    update({ compared: state.compared === route ? null : route });
  };
  const overBudget = element("span", { className: "caution" }, "over budget");
  const item = element(
    "li",
    {
      className: "card",
      onclick: () => choose(route),
      onpointerenter: ({ pointerType }) => pointerType === "mouse" && update({ lit: route }),
      onpointerleave: () => update({ lit: null }),
    },
    element("div", { className: "card-head" }, pick, via(front, route), compare),
    costs(front, route),
    element("p", { className: "trade" }, ...trade(front, route)),
    element("p", { className: "cautions" }, ...cautions(front, route), overBudget),
  );

  function refresh() {
    pick.ariaPressed = String(route === state.chosen);
    compare.ariaPressed = String(route === state.compared);
    compare.hidden = route === state.chosen;
    overBudget.hidden = state.shown.includes(route);
    item.classList.toggle("lit", route === state.lit);
    tinted(item, front.markColour(route, state));
  }
  return { item, refresh };
}

/**
 * Each cost has a bar, on one scale for all the cards, and a mark on the card that is best in it.
 * Where the best route gains too little for a card of its own, the nearest to it is marked.
 * @param {Front} front
 * @param {number} route
 */
function costs(front, route) {
  const best = bestOf(front, route);
  const isBestOnACard = (/** @type {{name: string}} */ { name }) =>
    front.reply.shortlist.some((entry) => entry.best_in.includes(name));
  const cells = front.objectives.map((objective) => {
    const all = front.cards.map((other) => objective.values[other]);
    const [low, high] = [Math.min(0, ...all), Math.max(...all)];
    const value = objective.values[route];
    const isLeast = value === Math.min(...all) && value > objective.min && !isBestOnACard(objective);
    const isNear = isLeast && front.listed(route) !== undefined;
    const mark = best.includes(objective) ? "best" : isNear ? "≈ best" : "";
    const cell = element(
      "div",
      { title: objective.meaning },
      element("dt", {}, objective.name, element("span", { className: "best" }, mark)),
      element("dd", {}, objective.textWithUnit(value)),
    );
    cell.style.setProperty("--share", String(Math.min(1, (value - low) / (high - low || 1))));
    return cell;
  });
  return element("dl", { className: "costs" }, ...cells);
}

/**
 * @param {Front} front
 * @param {number} route
 * @returns {(Node | string)[]}
 */
function trade(front, route) {
  const [first] = front.cards;
  const reason = element("span", { className: "reason" }, reasonOf(front, route));
  const parts = tradeOf(front, route, first).flatMap(({ text, isGain }, i) => [
    i > 0 ? ", " : ` Against ${front.title(first)}: `,
    element("span", { className: isGain ? "gain" : "" }, text),
  ]);
  return [reason, ...parts, parts.length > 0 ? "." : ""];
}

/**
 * Names the street that most sets a route apart from the other cards.
 * @param {Front} front
 * @param {number} route
 */
function via(front, route) {
  const others = front.cards
    .filter((other) => other !== route)
    .map((other) => front.course(other).lengthsBy("name"));
  const own = [...front.course(route).lengthsBy("name")].filter(([name]) => name);
  const [name] =
    leastBy(
      own,
      ([street, length]) => 0.9 * Math.max(0, ...others.map((o) => o.get(street) ?? 0)) - length,
    ) ?? [];
  return element("span", { className: "via", title: name ?? "" }, name ? `via ${name}` : "");
}

/**
 * @param {Front} front
 * @param {number} route
 */
function cautions(front, route) {
  const course = front.course(route);
  return CAUTIONS.flatMap(({ part, value, words, least }) => {
    const length = course.lengthsBy(part).get(value) ?? 0;
    const text = `${course.text(length)} ${words}`;
    return length < least ? [] : element("span", { className: "caution" }, text);
  });
}
