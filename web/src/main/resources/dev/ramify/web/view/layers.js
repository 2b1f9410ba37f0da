// What the map shows: layers of lines and marks, from the bottom to the top.
import { CANDIDATE, DROP, edgesWithIds, isLeftOut, KIND, RING, SPUR, where } from './data.js';

/**
 * @import { Courses } from './courses.js'
 * @import { Results } from './data.js'
 *
 * @typedef {object} LineLayer
 * @property {string} label What the legend calls it; empty to leave it out.
 * @property {number[]} items Positions in `data.edges`, or in its own courses.
 * @property {string} colour
 * @property {number} width
 * @property {boolean} [fixed] Whether it keeps its width in a crowd.
 * @property {number[]} [dashes]
 * @property {Courses} [courses]
 *
 * @typedef {object} MarkLayer
 * @property {string} label
 * @property {number[]} items Nodes.
 * @property {number} corners 0 for a circle.
 * @property {number} size
 * @property {string} [fill]
 * @property {string} [stroke]
 * @property {boolean} [unnamed] Whether its nodes go without their names.
 *
 * @typedef {LineLayer | MarkLayer} Layer
 * @typedef {{ data: Results, layers: Layer[] }} Scene
 */

export const ALARM = '#c4162a';
const PURPLE = '#5b2a9d';

/** @type {(outcome: string) => boolean} */
export const isExposed = (outcome) => outcome === 'partly protected' || outcome === 'unprotected';

/**
 * Returns the layers of a plan. Some more lines, such as highlights, go below what is built.
 * @type {(data: Results, below: LineLayer[]) => Layer[]}
 */
export function layersOf(data, below) {
  const { nodes, edges, sites, solved, isMap } = data;
  const trap = data.infeasibility ?? { customers: [], bridge: -1, cutNode: -1 };
  const unplaced = new Set(data.unplaced);
  const roots = new Set(data.roots);
  const exposed = new Set(sites.node.filter((_, s) => isExposed(sites.outcome[s])));
  const role = (/** @type {number} */ wanted) => where(edges.id, (e) => data.role[e] === wanted);
  const kind = (/** @type {number} */ wanted) => where(edges.id, (e) => edges.kind[e] === wanted);
  const lost = (/** @type {number} */ v) => isLeftOut(data, v) || v >= data.nodeCount;
  const leftOut = where(nodes.name, (v) => lost(v) && !unplaced.has(v));
  const served = (/** @type {number} */ requirement) =>
    where(nodes.name, (v) => nodes.requirement[v] === requirement && !lost(v) && !roots.has(v) && !exposed.has(v));
  const junctions = isMap ? [] : served(0).filter((v) => data.has[v] || !solved);
  const candidates = role(CANDIDATE).filter((e) => edges.kind[e] !== KIND.forbidden);
  const risky = edgesWithIds(
    data,
    data.risks.flatMap((risk) => risk.edges),
  );
  const customers = {
    label: 'Customer',
    items: served(1),
    corners: 0,
    size: isMap ? 3.5 : 4.5,
    fill: '#12805c',
    stroke: '#fff',
  };
  const [plainLost, importantLost] = [false, true].map((wanted) =>
    leftOut.filter((v) => (nodes.requirement[v] === 2) === wanted),
  );

  // A town's homes would hide its streets, so on a map they lie below the rings and spurs.
  return [
    { label: 'Existing duct', items: kind(KIND.existing), colour: '#b5e3f5', width: 10 },
    { label: 'Shared risk', items: risky, colour: '#f7a8b0', width: 12, fixed: true },
    { label: 'Not built', items: candidates, colour: solved ? '#c3cbd3' : '#8793a0', width: 1 },
    ...below,
    { label: 'Forbidden', items: kind(KIND.forbidden), colour: ALARM, width: 3, fixed: true, dashes: [3, 4] },
    { label: 'Drop', items: role(DROP), colour: '#6fb59d', width: 1.2 },
    ...(isMap ? [customers] : []),
    { label: 'Spur', items: role(SPUR), colour: '#e08a00', width: 2 },
    { label: 'Ring', items: role(RING), colour: '#0b63b6', width: 3.5 },
    { label: 'Junction', items: junctions, corners: 0, size: 2, fill: '#56626f' },
    { label: 'Left out', items: plainLost, corners: 0, size: 4, fill: '#fff', stroke: ALARM },
    ...(isMap ? [] : [customers]),
    { label: 'Important customer', items: served(2), corners: 4, size: 7.5, fill: PURPLE, stroke: '#fff' },
    { label: 'Partly protected', items: [...exposed], corners: 4, size: 6.5, fill: '#fff', stroke: PURPLE },
    { label: 'Important, left out', items: importantLost, corners: 4, size: 7.5, fill: '#fff', stroke: ALARM },
    { label: isMap ? 'Exchange' : 'Root', items: data.roots, corners: 3, size: 12, fill: '#1c2733', stroke: '#fff' },
    { label: 'Bridge', items: edgesWithIds(data, [trap.bridge]), colour: ALARM, width: 5, fixed: true },
    {
      label: 'Cut node',
      items: trap.cutNode < 0 ? [] : [trap.cutNode],
      corners: 4,
      size: 10,
      fill: ALARM,
      stroke: '#fff',
    },
    { label: 'Trapped customer', items: trap.customers, corners: 0, size: 10, stroke: ALARM },
  ].filter((layer) => layer.items.length);
}
