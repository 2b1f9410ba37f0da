// Finds sites, nodes and streets by name.
import { where } from './data.js';

/** @import { Results, Thing } from './data.js' */

/**
 * Returns what has a name, then what has it in other letter case, and then what has it as a part. A street counts once
 * for each of its lines where those are known, and stands for the piece in the middle.
 * @type {(data: Results, text: string) => Thing[]}
 */
export function thingsNamed(data, text) {
  const { nodes, edges } = data;
  const lower = text.toLowerCase();
  /** @param {string} name */
  function rank(name) {
    const own = name.toLowerCase();
    return name === text ? 3 : own === lower ? 2 : own.includes(lower) ? 1 : 0;
  }
  /** @type {Map<number | string, number[]>} */
  const lines = new Map();
  for (const e of where(edges.street, (e) => edges.street[e] && rank(edges.street[e]))) {
    const key = edges.feature?.[e] ?? edges.street[e];
    lines.get(key)?.push(e) ?? lines.set(key, [e]);
  }
  const sites = new Set(data.sites.node);
  /** @type {{ thing: Thing, rank: number }[]} */
  const found = [
    // On a map a junction is named after its streets, so it comes last.
    ...nodes.name.map((name, node) => ({
      thing: { node },
      rank: nodes.id[node] === text ? 3 : !data.isMap || sites.has(node) ? rank(name) : rank(name) / 10,
    })),
    ...[...lines.values()].map((pieces) => ({
      thing: { edge: pieces[pieces.length >> 1] },
      rank: rank(edges.street[pieces[0]]),
    })),
  ];
  const isTap = (/** @type {number} */ v) => data.isMap && !sites.has(v) && !nodes.name[v].includes(' / ');
  return found
    .filter((each) => each.rank > 0 && (each.thing.node === undefined || !isTap(each.thing.node)))
    .sort((one, other) => other.rank - one.rank)
    .map((each) => each.thing);
}
