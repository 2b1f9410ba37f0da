// How a plan differs from the one before the last edit: on the map, and in figures.
import { coursesOf, pointsOf } from '../view/courses.js';
import { edgesWithIds, sum, where } from '../view/data.js';
import { byId, counted, format, formatAmount, formatMetres, inputById, refill } from '../view/dom.js';
import { addRow } from '../view/tables.js';

/**
 * @import { Results } from '../view/data.js'
 * @import { LineLayer } from '../view/layers.js'
 * @import { Picture } from '../view/picture.js'
 * @import { Before } from './state.js'
 */

/** @type {(difference: number, shown: (value: number) => string) => string} */
const signed = (difference, shown) => `${difference < 0 ? '\u2212' : '+'}${shown(Math.abs(difference))}`;

/**
 * Shows the figures, and returns the layers that mark the changes.
 * @type {(data: Results, before: Before | null, picture: Picture) => LineLayer[]}
 */
export function showChanges(data, before, picture) {
  byId('changes').hidden = !before || !data.solved;
  if (!before || !data.solved) return [];
  const old = new Set(edgesWithIds(data, before.edges));
  const added = where(data.role, (e) => data.role[e] && !old.has(e));
  const dropped = [...old].filter((e) => !data.role[e]);
  const [gone, allGone] = [coursesOf(before.gone), [...before.gone.keys()]];
  const { cost, served } = data.quantities;
  const same = Math.abs(cost - before.cost) <= 1e-9 * Math.abs(cost);

  /** @type {(edges: number[], moreEdges: number, moreMetres: number) => string} */
  function amount(edges, moreEdges, moreMetres) {
    const metres = moreMetres + sum(edges.map((e) => data.edges.metres[e] ?? 0));
    return metres ? formatMetres(metres) : counted(edges.length + moreEdges, 'edge');
  }
  byId('changes-cost').textContent = same ? 'same cost' : signed(cost - before.cost, formatAmount);
  refill('changes-list', (table) => {
    if (!same) addRow(table, ['Cost to build', `${formatAmount(before.cost)} \u2192 ${formatAmount(cost)}`]);
    if (served !== before.served) addRow(table, ['Sites served', signed(served - before.served, format)]);
    if (added.length)
      addRow(table, ['Newly built', amount(added, 0, 0)], () => picture.zoomTo(pointsOf(data.courses, added)));
    if (dropped.length + allGone.length) {
      const show = () => picture.zoomTo([...pointsOf(data.courses, dropped), ...pointsOf(gone, allGone)]);
      addRow(table, ['No longer built', amount(dropped, allGone.length, before.goneMetres)], show);
    }
    if (added.length + dropped.length + allGone.length === 0) addRow(table, ['The same ducts are built.']);
  });

  const lost = { colour: '#b9a6c9', width: 6, fixed: true };
  const layers = [
    { ...lost, label: 'No longer built', items: dropped },
    { ...lost, label: dropped.length ? '' : 'No longer built', items: allGone, courses: gone },
    { label: 'Newly built', items: added, colour: '#8fe388', width: 10, fixed: true },
  ];
  return inputById('show-changes').checked ? layers : [];
}
