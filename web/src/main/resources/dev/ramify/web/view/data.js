// The data that NetworkData, PlanData and SearchData write, and what all parts of a page ask of it.
import { coursesOf } from './courses.js';

/**
 * @import { Courses } from './courses.js'
 *
 * @typedef {object} Nodes Parallel arrays. Those from `nodeCount` on are sites that were skipped as unreachable.
 * @property {string[]} name What people call each; not unique.
 * @property {string[]} id The input's own unique name of a site, or of a graph's node, where that is another.
 * @property {number[]} x
 * @property {number[]} y
 * @property {number[]} requirement
 * @property {number[]} prize Empty if the problem has no prizes.
 * @property {number[]} weight Empty if the problem has no weights.
 *
 * @typedef {object} Edges Parallel arrays. `metres` and `street` are empty if the input has no attributes.
 * @property {number[]} id The position in the instance.
 * @property {number[]} from
 * @property {number[]} to
 * @property {number[]} cost
 * @property {number[]} kind
 * @property {Record<number, number[] | undefined>} bends
 * @property {(number | null)[]} metres
 * @property {string[]} street
 * @property {number[]} [feature] The input's line that it is a piece of; only where that can be edited.
 *
 * @typedef {object} Frame Places whole numbers in the world: a plane, or Web Mercator as a square of 256 units.
 * @property {number} left
 * @property {number} top
 * @property {number} unit
 * @property {boolean} mercator
 * @property {number | null} metresPerUnit Of the plane.
 *
 * @typedef {object} Network
 * @property {string} name
 * @property {string} problem
 * @property {number} k
 * @property {boolean} isMap
 * @property {string} placement
 * @property {Frame} frame
 * @property {number} nodeCount
 * @property {number} edgeCount
 * @property {number[]} roots
 * @property {number[]} unplaced The sites that have no coordinates.
 * @property {Nodes} nodes
 * @property {Edges} edges
 *
 * @typedef {object} Sites Parallel arrays.
 * @property {number[]} node
 * @property {string[]} outcome As in the column of that name in the output files.
 * @property {(number | null)[]} share Its part of the cost to build.
 * @property {(number | null)[]} unprotected The metres on which it has one path.
 *
 * @typedef {object} Quantities
 * @property {number} cost
 * @property {number} customers
 * @property {number} served
 * @property {{ title: string, edges: number, cost: number, metres: number | null }[]} roles
 *
 * @typedef {object} Plan Its edges are ids.
 * @property {boolean} solved
 * @property {number[]} chosen
 * @property {number[]} built
 * @property {number[]} roles
 * @property {number} prizeCollected
 * @property {number} prizeLeftOut
 * @property {Sites} sites
 * @property {Quantities} quantities
 * @property {{ message: string, edges: number[] }[]} risks
 * @property {{ message: string, customers: number[], bridge: number, cutNode: number }} [infeasibility]
 *
 * @typedef {{ seconds: number, value: number, source: string }} Step
 *
 * @typedef {object} Search
 * @property {string} status
 * @property {string} stopReason Empty while it runs.
 * @property {boolean} waiting
 * @property {number} seconds
 * @property {string} objective
 * @property {string} bound
 * @property {string} gap
 * @property {string[]} warnings
 * @property {Step[]} incumbents
 * @property {Step[]} bounds
 *
 * @typedef {Network & { courses: Courses, positions: Map<number, number> }} Ground A network placed in the world.
 * @typedef {Ground & Plan & { has: Uint8Array, role: Uint8Array }} Results With each node's and edge's part in a plan.
 * @typedef {{ node: number, edge?: undefined } | { edge: number, node?: undefined }} Thing An edge is a position.
 */

export const [CANDIDATE, SPUR, RING, DROP] = [0, 1, 2, 3];

/** The kinds of edge other than a new duct. A forbidden line is none of the instance's, and has no ends. */
export const KIND = { existing: 1, drop: 2, forbidden: 3 };

const EQUATOR_METRES = 40_030_229;

/** @type {(list: ArrayLike<unknown>, test: (index: number) => unknown) => number[]} */
export function where(list, test) {
  const found = [];
  for (let i = 0; i < list.length; i++) if (test(i)) found.push(i);
  return found;
}

/** @type {(values: number[]) => number} */
export const sum = (values) => values.reduce((total, value) => total + value, 0);

/** @type {(data: Results, node: number) => boolean} */
export const isLeftOut = ({ solved, has, nodes }, v) =>
  solved && !has[v] && (nodes.requirement[v] > 0 || nodes.prize[v] > 0);

/**
 * Returns the positions in `data.edges` of the edges with some ids.
 * @type {(data: Ground, ids: number[]) => number[]}
 */
export const edgesWithIds = ({ positions }, ids) => ids.map((id) => positions.get(id) ?? -1).filter((e) => e >= 0);

/** @type {(y: number) => number} */
export const latitudeOf = (y) => (Math.atan(Math.sinh(Math.PI * (1 - y / 128))) * 180) / Math.PI;

/**
 * Returns the metres in a unit of the world at some y, or null if the picture is no map.
 * @type {(frame: Frame, y: number) => number | null}
 */
export const metresAt = (frame, y) =>
  frame.mercator ? (EQUATOR_METRES / 256) * Math.cos((latitudeOf(y) * Math.PI) / 180) : frame.metresPerUnit;

/**
 * Brings a network from its frame into the world, in place, and adds some forbidden lines to its edges.
 * @type {(network: Network, forbidden?: { feature: number, course: number[], name: string }[]) => Ground}
 */
export function prepare(network, forbidden = []) {
  const { nodes, edges, frame } = network;
  nodes.x = nodes.x.map((x) => frame.left + x * frame.unit);
  nodes.y = nodes.y.map((y) => frame.top + y * frame.unit);
  // A root that was given by its place is named after that, which says nothing on a map.
  for (const v of network.roots.filter((root) => network.isMap && nodes.name[root].startsWith('Root @'))) {
    [nodes.id[v], nodes.name[v]] = [nodes.id[v] || nodes.name[v], 'Exchange'];
  }
  const positions = new Map(edges.id.map((id, e) => [id, e]));
  /** @type {Map<number, number>} */
  const parallel = new Map();
  const lines = edges.id.map((_, e) => {
    const [u, v] = [edges.from[e], edges.to[e]];
    const [x1, y1, x2, y2] = [nodes.x[u], nodes.y[u], nodes.x[v], nodes.y[v]];
    const bends = edges.bends[e];
    if (bends)
      return [x1, y1, ...bends.map((value, i) => (i % 2 ? frame.top : frame.left) + value * frame.unit), x2, y2];
    if (network.isMap) return [x1, y1, x2, y2];
    // Straight parallel ducts would hide each other, so each later one bows out.
    const ends = Math.min(u, v) * network.nodeCount + Math.max(u, v);
    const earlier = parallel.get(ends) ?? 0;
    parallel.set(ends, earlier + 1);
    const bow = 0.12 * earlier * Math.sign(v - u);
    return bow ? [x1, y1, (x1 + x2) / 2 + bow * (y2 - y1), (y1 + y2) / 2 - bow * (x2 - x1), x2, y2] : [x1, y1, x2, y2];
  });
  for (const { feature, course, name } of forbidden) {
    const e = edges.id.push(-1) - 1;
    edges.kind[e] = KIND.forbidden;
    edges.street[e] = name;
    edges.feature?.push(feature);
    lines.push(course);
  }
  return { ...network, courses: coursesOf(lines), positions };
}

/** @type {(ground: Ground, plan: Plan) => Results} */
export function withPlan(ground, plan) {
  const has = new Uint8Array(ground.nodes.name.length);
  const role = new Uint8Array(ground.edges.id.length);
  for (const v of plan.chosen) has[v] = 1;
  edgesWithIds(ground, plan.built).forEach((e, i) => {
    role[e] = plan.roles[i];
  });
  return { ...ground, ...plan, has, role };
}
