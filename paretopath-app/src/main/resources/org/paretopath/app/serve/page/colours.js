// The shortlist has strong colours, so that the rest of the front can stay in greyish blues.

/** The first ones, which most trips use, stay apart in the common kinds of colour blindness. */
export const CARDS = ["#1461d2", "#e66100", "#008a66", "#a23bc6", "#9a7400", "#0a94b8"];
/** For routes that are not on the shortlist. */
export const CHOSEN = "#d6194f";
export const COMPARED = "#5d4037";
export const LIT = "#11151f";

export const HIGHLIGHT = "#ffd60a";
export const WORST = "#b3001b";
export const AVOIDED = "#c62828";
export const OVER_BUDGET = "#e4e7ec";
export const GRID = "#e9ecf1";
export const LABEL = "#5b6577";

const DARK = [62, 72, 112];
const LIGHT = [146, 174, 200];
const STEPS = 64;

const RAMP = Array.from({ length: STEPS + 1 }, (_, step) => {
  const mixed = DARK.map((channel, i) => channel + (step / STEPS) * (LIGHT[i] - channel));
  return `rgb(${mixed.map(Math.round)})`;
});

/** @param {number} share between 0 (dark) and 1 (light) */
export const ramp = (share) => RAMP[Math.round(share * STEPS)];
