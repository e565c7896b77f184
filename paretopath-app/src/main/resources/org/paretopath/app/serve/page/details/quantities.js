// What the charts along a route show: its height, and the battery's charge.

import { number } from "../format.js";

/** @import { Quantity } from "./profile.js" */

/** Level ground must look level, so the axis spans at least this much. */
const LEAST_RISE_METRES = 30;
/** The grade is that of this much road around the cursor. */
const GRADE_METRES = 100;
/** The axis of the charge reaches down to empty, unless that would leave the line flat. */
const LEAST_SHARE_OF_AXIS = 0.2;

/** @type {Quantity} */
export const HEIGHT = {
  key: "height",
  box: "heights",
  title: "Height profile",
  range: (low, high) => [low, Math.max(high, low + LEAST_RISE_METRES)],
  summary: (low, high) => `${number(low)} to ${number(high)} m`,
  textAt(course, cursor) {
    const from = Math.max(0, cursor - GRADE_METRES / 2);
    const to = Math.min(course.length, cursor + GRADE_METRES / 2);
    const [before, here, after] = [from, cursor, to].map((at) => course.at(at)?.height ?? NaN);
    const grade = Math.round((100 * (after - before)) / (to - from));
    const slope = grade ? `, ${Math.abs(grade)} % ${grade > 0 ? "up" : "down"}` : "";
    return Number.isNaN(here) ? "" : `${number(here)} m${slope}`;
  },
};

/** @type {Quantity} */
export const CHARGE = {
  key: "charge",
  box: "charges",
  title: "The battery's charge",
  range: (low, high) =>
    high - low > LEAST_SHARE_OF_AXIS * high ? [0, high] : [Math.max(0, Math.min(low, high - 5)), high],
  summary: (low) => `at least ${number(Math.floor(low))} %`,
  textAt: (course, cursor) => `${number(course.at(cursor)?.charge ?? 0, 1)} %`,
};
