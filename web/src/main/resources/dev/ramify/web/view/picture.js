// The map with its tools: pointing, selecting, finding, and what the failure of the selection would do.
import { boxOf, middleOf, nearestLine, pointsOf } from './courses.js';
import { edgesWithIds, metresAt, where } from './data.js';
import { byId, format, inputById, say } from './dom.js';
import { cutOffBy, describeFailure } from './failure.js';
import { thingsNamed } from './find.js';
import { ALARM, layersOf } from './layers.js';
import { createMap, fromLeaflet, toLeaflet } from './map.js';
import { showLegend } from './paint.js';
import { showList } from './tables.js';
import { describe, showTip, thingAt } from './tips.js';

/**
 * @import { Point } from './courses.js'
 * @import { Results, Thing } from './data.js'
 * @import { Layer, LineLayer } from './layers.js'
 *
 * @typedef {Thing & { at: Point }} Selected
 * @typedef {ReturnType<typeof createPicture>} Picture
 */

const HIGHLIGHT = '#ffd83d';

/**
 * Finds a selection again after the input has been read anew, and its nodes and edges have other numbers.
 * @type {(selected: Selected, old: Results, data: Results) => Selected | null}
 */
function foundAgain({ node, edge, at }, old, data) {
  if (node === undefined) {
    const feature = old.edges.feature?.[edge] ?? -1;
    const { line } = nearestLine(
      data.courses,
      where(data.edges.id, (e) => data.edges.feature?.[e] === feature),
      at,
    );
    return line < 0 || feature < 0 ? null : { edge: line, at };
  }
  const { nodes } = data;
  const near = (/** @type {number} */ v) =>
    Math.hypot(nodes.x[v] - at[0], nodes.y[v] - at[1]) <= 2 * (old.frame.unit + data.frame.unit);
  const same = where(
    nodes.name,
    (v) => nodes.name[v] === old.nodes.name[node] && nodes.id[v] === old.nodes.id[node] && near(v),
  );
  return same.length ? { node: same[0], at } : null;
}

/**
 * Sets up the map. The listener hears of the selection whenever that or the data changes.
 * @param {(selected: Selected | null, data: Results) => void} onSelected
 */
export function createPicture(onSelected) {
  const map = createMap();
  const { leaflet } = map;
  /** @type {Results} */
  let data;
  /** @type {LineLayer[]} */
  let extras = [];
  /** @type {Layer[]} The plan's own layers, which are what the pointer can hit. */
  let own = [];
  /** @type {Selected | null} */
  let selected = null;
  let [wholeScale, fitted] = [1, false];

  const placeOf = (/** @type {number} */ v) => /** @type {Point} */ ([data.nodes.x[v], data.nodes.y[v]]);

  /** @param {number} edge */
  function piecesOfLine(edge) {
    const { id, feature = [] } = data.edges;
    return feature[edge] >= 0 ? where(id, (e) => feature[e] === feature[edge]) : [edge];
  }

  function render() {
    const failure = selected && cutOffBy(data, selected);
    const [name = '', ...facts] = selected ? describe(data, selected) : [];
    byId('selection').hidden = !selected;
    say('selection-name', name);
    say('selection-facts', facts.join('\n'));
    say('selection-failure', failure ? describeFailure(data, failure.customers) : '');
    byId('selection-failure').className = failure?.customers.length ? 'harm' : '';
    const importance = (/** @type {number} */ v) => (data.nodes.requirement[v] === 2 ? 'important' : '');
    showList(
      'cut-off',
      failure?.customers ?? [],
      (v) => [data.nodes.name[v], importance(v)],
      (v) => zoomTo([placeOf(v)]),
    );

    const edges = selected?.edge === undefined ? [] : [selected.edge];
    const below = [
      { label: '', items: edges.flatMap(piecesOfLine), colour: '#fff0a8', width: 13, fixed: true },
      { label: '', items: edges, colour: HIGHLIGHT, width: 13, fixed: true },
    ];
    const above = [
      { label: '', items: failure?.edges ?? [], colour: ALARM, width: 2 },
      {
        label: 'Cut off',
        items: failure?.customers ?? [],
        corners: 0,
        size: 4.5,
        fill: ALARM,
        stroke: '#fff',
        unnamed: true,
      },
      {
        label: '',
        items: selected?.node === undefined ? [] : [selected.node],
        corners: 0,
        size: 12,
        stroke: '#1c2733',
      },
    ];
    const layers = [
      ...(selected ? layersOf(data, [...extras, ...below]) : own),
      ...above.filter((layer) => layer.items.length),
    ];
    map.draw({ data, layers });
    showLegend(layers);
    onSelected(selected, data);
  }

  /** @param {Selected | null} next */
  function select(next) {
    const hadFocus = byId('selection').contains(document.activeElement);
    selected = next;
    showTip('');
    render();
    if (hadFocus && !next) byId('map').focus();
    // Where the card lies over the map, it must not hide what it tells of.
    if (next && getComputedStyle(byId('selection')).position === 'absolute') {
      const { x, y } = leaflet.latLngToContainerPoint(toLeaflet(next.at));
      byId('selection').className =
        x > byId('map').clientWidth - 320 && y < byId('selection').offsetHeight + 40 ? 'aside' : '';
    }
  }

  /** A street layer may reach far beyond its sites, so a map starts at those. */
  function fit() {
    if (!data) return;
    const all = where(data.nodes.name, (v) => v < data.nodeCount);
    const planned = all.filter((v) => data.has[v] || data.nodes.requirement[v] > 0);
    wholeScale = Math.min(map.scaleFor(boxOf(all.map(placeOf))), 1 / data.frame.unit);
    leaflet.options.minZoom = Math.log2(wholeScale / 8);
    leaflet.options.maxZoom = Math.log2(wholeScale * 2000);
    const start = data.isMap && planned.length > 1 ? planned : all;
    map.moveTo(boxOf(start.map(placeOf)), start === all ? wholeScale : 200 * wholeScale);
    fitted = true;
  }

  /** @param {Point[]} points */
  function zoomTo(points) {
    if (points.length === 0) return;
    const metres = data.isMap && metresAt(data.frame, points[0][1]);
    map.moveTo(
      boxOf(points),
      Math.max(2 * wholeScale, metres ? 1.2 * metres : (wholeScale * Math.sqrt(data.nodeCount)) / 5),
    );
    byId('viewport').scrollIntoView({ block: 'nearest' });
  }

  /**
   * Shows a thing, and selects it.
   * @param {Thing} thing
   */
  function visit(thing) {
    const { node, edge } = thing;
    if (node === undefined) zoomTo(pointsOf(data.courses, piecesOfLine(edge)));
    else if (!data.unplaced.includes(node)) zoomTo([placeOf(node)]);
    select({ ...thing, at: node === undefined ? middleOf(data.courses, edge) : placeOf(node) });
  }

  /** @type {(place: L.LatLng, reach: number) => Selected | null} */
  const hit = (place, reach) => (data ? thingAt(data, own, fromLeaflet(place), map.scale(), reach) : null);

  leaflet.on('movestart', () => {
    fitted = false;
    showTip('');
  });
  leaflet.on('mouseout', () => showTip(''));
  leaflet.on('mousemove', ({ latlng, containerPoint, originalEvent }) => {
    const thing = originalEvent.buttons ? null : hit(latlng, 5);
    byId('map').classList.toggle('pointing', !!thing);
    showTip(thing ? describe(data, thing).join('\n') : '', containerPoint.x, containerPoint.y);
  });
  leaflet.on('click', ({ latlng }) => data && select(hit(latlng, matchMedia('(pointer: coarse)').matches ? 14 : 6)));
  byId('map').addEventListener(
    'keydown',
    (event) => event.key === 'Enter' && data && select(hit(leaflet.getCenter(), Infinity)),
  );
  byId('picture').addEventListener('keydown', (event) => event.key === 'Escape' && selected && select(null));

  let [sought, visits] = ['', 0];
  byId('find').addEventListener('keydown', (event) => {
    const text = inputById('find').value.trim();
    if (event.key !== 'Enter' || !text || !data) return;
    [sought, visits] = [text, text === sought && selected ? visits + 1 : 0];
    const things = thingsNamed(data, text);
    if (things.length === 0) return showTip('Nothing has that name.');
    visit(things[visits % things.length]);
    if (things.length > 1) showTip(`${(visits % things.length) + 1} of ${format(things.length)}; Enter goes on`);
  });
  byId('selection-close').addEventListener('click', () => select(null));
  byId('zoom-in').addEventListener('click', () => leaflet.zoomIn());
  byId('zoom-out').addEventListener('click', () => leaflet.zoomOut());
  byId('fit').addEventListener('click', fit);
  byId('to-trap').addEventListener('click', () => {
    const { customers = [], cutNode = -1, bridge = -1 } = data.infeasibility ?? {};
    const nodes = [customers[0], cutNode].filter((v) => v >= 0);
    zoomTo([...nodes.map(placeOf), ...pointsOf(data.courses, edgesWithIds(data, [bridge]))]);
  });
  new ResizeObserver(() => {
    const refits = fitted;
    leaflet.invalidateSize({ animate: false });
    if (refits) fit();
  }).observe(byId('map'));

  return {
    leaflet,
    visit,
    zoomTo,

    /**
     * Shows a plan, with some more lines below it. The view stays, unless the network lies somewhere else.
     * @type {(next: Results, below?: LineLayer[]) => void}
     */
    show(next, below = []) {
      const old = data;
      const { left, top, unit } = next.frame;
      const shift = old ? Math.hypot(left - old.frame.left, top - old.frame.top) / (1e6 * unit) : 1;
      const elsewhere = !old || old.name !== next.name || shift + Math.abs(old.frame.unit / unit - 1) > 0.5;
      if (selected && old.courses !== next.courses) selected = elsewhere ? null : foundAgain(selected, old, next);
      [data, extras, own] = [next, below, layersOf(next, below)];
      const thinned =
        data.positions.size < data.edgeCount ? 'Of the edges that are not built, only the cheapest are drawn.' : '';
      say('remark', `${data.placement} ${thinned}`.trim());
      byId('to-trap').hidden = !data.infeasibility?.customers.length;
      render();
      if (elsewhere) {
        leaflet.invalidateSize({ animate: false });
        fit();
      }
    },
  };
}
