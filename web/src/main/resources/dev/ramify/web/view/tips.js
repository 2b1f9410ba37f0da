// What is at a point of the map, and that in words.
import { nearestLine } from './courses.js';
import { KIND, metresAt, where } from './data.js';
import { byId, capitalised, format, formatAmount, formatMetres, say } from './dom.js';

/**
 * @import { Point } from './courses.js'
 * @import { Results, Thing } from './data.js'
 * @import { Layer } from './layers.js'
 */

/** From further away than this, a map's junctions would hide its streets from the pointer. */
const JUNCTION_METRES_PER_PIXEL = 4;
const JUNCTION_PIXELS = 5;

/** @type {(data: Results, node: number) => string[]} */
function describeNode({ nodes, sites, roots, solved, has, isMap }, v) {
  const plain = ['junction', 'customer', 'important customer'][nodes.requirement[v]];
  const kind = roots.includes(v) ? (isMap ? 'exchange' : 'root') : plain;
  const lines = [nodes.name[v], solved ? `${kind}, ${has[v] ? 'connected' : 'not connected'}` : kind];
  const s = sites.node.indexOf(v);
  const [share, unprotected] = [sites.share[s], sites.unprotected[s]];
  if (sites.outcome[s] === 'unreachable') lines.push('too far from the lines, or cut off');
  if (sites.outcome[s] === 'protected') lines.push('protected by two paths');
  if (unprotected) lines.push(`${formatMetres(unprotected)} on one path`);
  if (share && (isMap || roots.length)) lines.push(`share of the cost ${formatAmount(share)}`);
  if (nodes.prize[v]) lines.push(`prize ${format(nodes.prize[v])}`);
  if (nodes.weight[v]) lines.push(`weight ${format(nodes.weight[v])}`);
  return lines;
}

/** @type {(data: Results, edge: number) => string} */
export function nameOfEdge({ nodes, edges, isMap }, e) {
  const [from, to] = [nodes.name[edges.from[e]], nodes.name[edges.to[e]]];
  return (
    edges.street[e] || (edges.kind[e] === KIND.drop ? `To ${to}` : isMap ? 'Unnamed line' : `${from} \u2013 ${to}`)
  );
}

/** @type {(data: Results, edge: number) => string[]} */
function describeEdge(data, e) {
  const { edges, risks, infeasibility, isMap } = data;
  if (edges.kind[e] === KIND.forbidden) return [nameOfEdge(data, e), 'forbidden'];
  const kind = edges.id[e] === infeasibility?.bridge ? 'bridge' : ['not built', 'spur', 'ring', 'drop'][data.role[e]];
  const metres = edges.metres[e];
  const risk = risks.find((each) => each.edges.includes(edges.id[e]));
  return [
    nameOfEdge(data, e),
    `edge ${edges.id[e]}, ${kind}${edges.kind[e] === KIND.existing ? ', existing duct' : ''}`,
    `cost ${(isMap ? formatAmount : format)(edges.cost[e])}${metres ? ` for ${formatMetres(metres)}` : ''}`,
    ...(risk ? [capitalised(risk.message)] : []),
  ];
}

/**
 * Returns a thing's name, and then its facts.
 * @type {(data: Results, thing: Thing) => string[]}
 */
export const describe = (data, { node, edge }) =>
  node === undefined ? describeEdge(data, edge) : describeNode(data, node);

/**
 * Returns what is nearest to a point, if that is within some pixels. Of two that are as near, the upper one wins.
 * @type {(data: Results, layers: Layer[], point: Point, scale: number, reach: number) => Thing & { at: Point } | null}
 */
export function thingAt(data, layers, point, scale, reach) {
  const { nodes, edges } = data;
  const pixelsTo = (/** @type {number} */ v) =>
    scale * Math.sqrt((nodes.x[v] - point[0]) ** 2 + (nodes.y[v] - point[1]) ** 2);
  const nodeThing = (/** @type {number} */ v) => ({ node: v, at: /** @type {Point} */ ([nodes.x[v], nodes.y[v]]) });
  /** @type {Thing & { at: Point } | null} */
  let best = null;
  let least = reach;
  for (const layer of layers) {
    if ('corners' in layer) {
      const v = layer.items.reduce((one, other) => (pixelsTo(other) < pixelsTo(one) ? other : one));
      const pixels = pixelsTo(v) - layer.size / 2;
      if (pixels <= least) [best, least] = [nodeThing(v), pixels];
    } else if (!layer.courses) {
      const { line, distance, at } = nearestLine(data.courses, layer.items, point);
      if (distance * scale <= least) [best, least] = [{ edge: line, at }, distance * scale];
    }
  }
  if (best?.edge === undefined) return best;
  const end = [edges.from[best.edge], edges.to[best.edge]].find((v) => pixelsTo(v) < JUNCTION_PIXELS);
  if (end === undefined) return best;
  const streets = where(
    edges.from,
    (e) => edges.kind[e] !== KIND.drop && (edges.from[e] === end || edges.to[e] === end),
  );
  const near = (metresAt(data.frame, point[1]) ?? 0) / scale < JUNCTION_METRES_PER_PIXEL;
  return !data.isMap || (near && streets.length > 2) ? nodeThing(end) : best;
}

/**
 * Shows a text beside a point of the map, or hides the last one.
 * @type {(text: string, x?: number, y?: number) => void}
 */
export function showTip(text, x = 0, y = 34) {
  const [tip, map] = [byId('tip'), byId('map')];
  say('tip', text);
  if (!text) return;
  tip.style.left = tip.style.top = '0';
  tip.style.left = `${Math.max(0, Math.min(x + 14, map.clientWidth - tip.offsetWidth))}px`;
  tip.style.top = `${Math.max(0, Math.min(y + 14, map.clientHeight - tip.offsetHeight))}px`;
}
