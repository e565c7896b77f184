// The types of what the server sends.

/**
 * @typedef {object} Objective
 * @property {string} name
 * @property {string} unit
 * @property {number} decimals
 * @property {boolean} signed whether it may be negative
 * @property {boolean} [worst] whether a route has that of its worst edge, and not the sum
 * @property {string} meaning what it measures, as a sentence
 */

/**
 * @typedef {object} Graph the reply of api/graph
 * @property {string} name
 * @property {number} states
 * @property {number} edges
 * @property {string} attribution
 * @property {"car" | "bike" | "foot"} [profile]
 * @property {Objective[]} objectives
 * @property {{seconds: number, stops: number}} limits
 * @property {"geographic" | "planar" | "none"} coordinates
 * @property {boolean} named whether there are names to search for
 * @property {number[]} bounds
 * @property {number[]} home the bounds of the main network
 * @property {boolean} whole whether its roads come all at once, and not view by view
 * @property {{url: string, credit: string}} tiles
 * @property {{from: string, to: string}} [example]
 * @property {{rows: number, columns: number}} [raster]
 */

/**
 * @typedef {object} Suggestion an entry in the reply of api/search
 * @property {string} name
 * @property {string} kind
 * @property {string} near
 * @property {string} at
 * @property {number} [distance] from the point that the request gave
 */

/**
 * @typedef {object} SearchReply the reply of api/search
 * @property {boolean} literal whether the text is an id or a point
 * @property {number} matches how many places have the text as their whole name
 * @property {Suggestion[]} places
 */

/**
 * @typedef {object} Road what edges are like; each part is empty where it is not known
 * @property {string} name
 * @property {string} kind
 * @property {string} surface
 * @property {string} structure
 */

/**
 * @typedef {object} Strand a run of edges that routes take whole or not at all
 * @property {string} [tail] the state that it starts at, unless it starts inside an edge
 * @property {string[]} states the states that it then reaches
 * @property {number[]} edges
 * @property {number[]} points x, y, x, y, …
 * @property {(number | null)[]} [heights] one for each point
 * @property {number[]} [roads] for each point, the road that leads to it
 * @property {number[]} [drawn] for each point, what the way to it takes from the battery
 * @property {Record<string, number[]>} [worst] by worst-edge cost, that of the edge to each point
 */

/**
 * @typedef {object} FrontReply the reply of page/front
 * @property {string} from
 * @property {string} to
 * @property {string} status
 * @property {number | null} epsilon
 * @property {number} millis
 * @property {{x?: number, y?: number, distance: number}[]} ends where the start, the stops and the
 *   goal lie, and how far they moved
 * @property {string} message why there is no route, where that is known
 * @property {string[]} objectives
 * @property {{capacity: number, charge: number}} [battery]
 * @property {{cost: string[], strands: number[], detour?: boolean}[]} routes
 * @property {{route: number, title: string, titled_for: string, best_in: string[]}[]} shortlist
 * @property {Strand[]} strands
 * @property {Road[]} roads
 */

/**
 * @typedef {object} Feature something to draw or to name, in the reply of page/features
 * @property {"place" | "landmark" | "street" | "waterway" | "water"} kind
 * @property {string} type
 * @property {string} name
 * @property {number[][]} parts
 */

export {};
