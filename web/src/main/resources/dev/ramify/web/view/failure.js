// Who is cut off if one duct or junction of a plan fails.
import { where } from './data.js';
import { format } from './dom.js';

/** @import { Results, Thing } from './data.js' */

/**
 * Returns the customers and the built edges that lose their way to every root, or without a root to the part that has
 * the most customers. Returns null for a thing that the plan does not use, and for the end of a line.
 * @type {(data: Results, thing: Thing) => { customers: number[], edges: number[] } | null}
 */
export function cutOffBy({ nodes, edges, roots, has, role }, { node, edge }) {
  const built = where(role, (e) => role[e]);
  const meeting = built.filter((e) => edges.from[e] === node || edges.to[e] === node);
  if (node === undefined ? !role[edge] : meeting.length < (roots.includes(node) ? 1 : 2)) return null;
  const parent = Int32Array.from(has.keys());
  /** @param {number} start */
  function partOf(start) {
    let v = start;
    while (parent[v] !== v) {
      parent[v] = parent[parent[v]];
      v = parent[v];
    }
    return v;
  }
  for (const e of built) {
    if (e !== edge && edges.from[e] !== node && edges.to[e] !== node)
      parent[partOf(edges.from[e])] = partOf(edges.to[e]);
  }
  const customers = where(has, (v) => has[v] && (nodes.requirement[v] > 0 || nodes.prize[v] > 0) && !roots.includes(v));
  const sizes = new Int32Array(has.length);
  for (const v of customers) if (v !== node) sizes[partOf(v)]++;
  const largest = sizes.indexOf(sizes.reduce((most, size) => Math.max(most, size), 1));
  const alive = new Set(roots.length ? roots.filter((v) => v !== node).map(partOf) : [largest]);
  const dark = (/** @type {number} */ v) => !alive.has(partOf(v));
  return {
    customers: customers.filter(dark).sort((u, v) => nodes.requirement[v] - nodes.requirement[u]),
    edges: customers.length ? built.filter((e) => dark(edges.from[e]) && dark(edges.to[e])) : [],
  };
}

/** @type {(data: Results, customers: number[]) => string} */
export function describeFailure({ nodes }, customers) {
  if (customers.length === 0) return 'If it fails, nobody is cut off.';
  const important = customers.filter((v) => nodes.requirement[v] === 2).length;
  if (customers.length === 1) return `If it fails, 1 ${important ? 'important ' : ''}site is cut off.`;
  return `If it fails, ${format(customers.length)} sites are cut off, ${format(important || 'none')} of them important.`;
}
