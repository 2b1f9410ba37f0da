// Paints a scene on a canvas, and its legend beside it.
import { sum } from './data.js';
import { add, refill } from './dom.js';

/**
 * @import { Courses } from './courses.js'
 * @import { Nodes } from './data.js'
 * @import { Layer, LineLayer, MarkLayer, Scene } from './layers.js'
 *
 * A point of the world is at (x * scale + left, y * scale + top) on a canvas of some width and height.
 * @typedef {{ scale: number, left: number, top: number, width: number, height: number }} View
 * @typedef {CanvasRenderingContext2D} Pen
 */

/** How many names are written at most: in general, and where thousands of marks lie below them. */
const [MOST_NAMES, MOST_NAMES_IN_A_CROWD] = [70, 8];

/** Beyond this many of one layer in view, lines are hairlines, which paint far faster. */
const CROWD = 8000;

/** The round ends of a thinner line are not seen, and take most of its time. */
const THINNEST_ROUND = 2;

/** A mark of fewer pixels across is a square, for the same reason. */
const SMALLEST_SHAPE = 3;

/** One huge path is far slower to stroke than many small ones. */
const BATCH = 250;

/** @type {(canvas: HTMLCanvasElement) => Pen} */
export const penOf = (canvas) => /** @type {Pen} */ (canvas.getContext('2d', { willReadFrequently: true }));

/** @type {(nodes: Nodes, view: View, node: number) => [number, number]} */
const onScreen = (nodes, view, v) => [nodes.x[v] * view.scale + view.left, nodes.y[v] * view.scale + view.top];

/**
 * Paints all layers, and yields every few batches. Lines and marks shrink where they would crowd the screen.
 * @type {(pen: Pen, scene: Scene, view: View) => Generator<void>}
 */
export function* paint(pen, { data: { nodes, courses }, layers }, view) {
  /** @param {number} v */
  function inView(v) {
    const x = nodes.x[v] * view.scale + view.left;
    const y = nodes.y[v] * view.scale + view.top;
    return x > -12 && x < view.width + 12 && y > -12 && y < view.height + 12;
  }
  // How much of their size some marks keep, by how many there are for the canvas's area.
  const room = (/** @type {number} */ count) => Math.min(1, Math.sqrt((view.width * view.height) / (count + 1)) / 45);
  const visible = layers.map((layer) => ('corners' in layer ? layer.items.filter(inView) : []));
  const markCount = sum(visible.map((items) => items.length));
  for (const [i, layer] of layers.entries()) {
    if ('corners' in layer) {
      yield* paintMarks(
        pen,
        layer,
        visible[i].map((v) => onScreen(nodes, view, v)),
        Math.max(0.25, room(visible[i].length)),
      );
    } else {
      yield* paintLines(pen, layer, layer.courses ?? courses, view, layer.fixed ? 1 : Math.max(0.55, room(markCount)));
    }
  }
  const marks = visible.filter((_, i) => !('unnamed' in layers[i])).reverse();
  const mostNames = markCount > 5000 ? MOST_NAMES_IN_A_CROWD : MOST_NAMES;
  const named = marks.filter((_, i) => sum(marks.slice(0, i + 1).map((items) => items.length)) <= mostNames);
  paintNames(pen, nodes, [...new Set(named.flat())], view);
}

/** @type {(pen: Pen, layer: MarkLayer, places: [number, number][], factor: number) => Generator<void>} */
function* paintMarks(pen, layer, places, factor) {
  const side = 1.8 * layer.size * factor;
  pen.fillStyle = (layer.fill === '#fff' ? layer.stroke : (layer.fill ?? layer.stroke)) ?? '';
  for (const [i, [x, y]] of places.entries()) {
    if (side < SMALLEST_SHAPE) pen.fillRect(x - side / 2, y - side / 2, side, side);
    else paintMark(pen, layer, x, y, factor);
    if (i % (4 * BATCH) === 0) yield;
  }
}

/** @type {(pen: Pen, layer: MarkLayer, x: number, y: number, factor: number) => void} */
function paintMark(pen, layer, x, y, factor) {
  const size = layer.size * factor;
  pen.beginPath();
  if (layer.corners === 0) pen.arc(x, y, size, 0, 2 * Math.PI);
  for (let i = 0; i < layer.corners; i++) {
    const angle = (2 * Math.PI * i) / layer.corners;
    pen.lineTo(x + size * Math.sin(angle), y - size * Math.cos(angle));
  }
  pen.closePath();
  if (layer.fill) {
    pen.fillStyle = layer.fill;
    pen.fill();
  }
  if (layer.stroke && (layer.stroke !== '#fff' || size > 2)) {
    pen.strokeStyle = layer.stroke;
    pen.lineWidth = 1.6 * factor;
    pen.stroke();
  }
}

/** @type {(courses: Courses, line: number, view: View) => boolean} */
function crosses({ points, starts }, line, { scale, left, top, width, height }) {
  // Each bit is a side of the canvas beyond which all points so far lie.
  let beyond = 15;
  for (let i = starts[line]; i < starts[line + 1] && beyond; i += 2) {
    const x = points[i] * scale + left;
    const y = points[i + 1] * scale + top;
    beyond &= (x < 0 ? 1 : 0) | (x > width ? 2 : 0) | (y < 0 ? 4 : 0) | (y > height ? 8 : 0);
  }
  return !beyond;
}

/** @type {(pen: Pen, layer: LineLayer, courses: Courses, view: View, factor: number) => Generator<void>} */
function* paintLines(pen, layer, courses, view, factor) {
  const { points, starts } = courses;
  const lines = layer.items.filter((line) => crosses(courses, line, view));
  const thin = lines.length > CROWD && layer.width <= 2;
  pen.strokeStyle = layer.colour;
  pen.lineWidth = thin ? 1 / devicePixelRatio : layer.width * factor;
  pen.lineCap = lines.length > CROWD || layer.dashes || pen.lineWidth < THINNEST_ROUND ? 'butt' : 'round';
  pen.lineJoin = 'bevel';
  pen.setLineDash(layer.dashes ?? []);
  for (let first = 0; first < lines.length; first += BATCH) {
    pen.beginPath();
    for (const line of lines.slice(first, first + BATCH)) {
      let lastX = points[starts[line]] * view.scale + view.left;
      let lastY = points[starts[line] + 1] * view.scale + view.top;
      pen.moveTo(lastX, lastY);
      for (let i = starts[line] + 2; i < starts[line + 1]; i += 2) {
        const x = points[i] * view.scale + view.left;
        const y = points[i + 1] * view.scale + view.top;
        // A bend within a pixel of the last cannot be seen.
        if (i + 2 < starts[line + 1] && Math.abs(x - lastX) + Math.abs(y - lastY) < 1) continue;
        pen.lineTo(x, y);
        lastX = x;
        lastY = y;
      }
    }
    pen.stroke();
    if (first % (4 * BATCH) === 0) yield;
  }
  pen.setLineDash([]);
}

/**
 * Writes the names of some nodes where they have room, the earlier ones first.
 * @type {(pen: Pen, nodes: Nodes, named: number[], view: View) => void}
 */
function paintNames(pen, nodes, named, view) {
  const places = named.map((v) => onScreen(nodes, view, v));
  const taken = places.map(([x, y]) => [x - 4, y - 4, 8, 8]);
  Object.assign(pen, {
    font: '11px system-ui, sans-serif',
    fillStyle: '#1c2733',
    strokeStyle: '#fff',
    lineWidth: 3,
    lineJoin: 'round',
  });
  named.forEach((v, i) => {
    const name = nodes.name[v].length > 28 ? `${nodes.name[v].slice(0, 27)}\u2026` : nodes.name[v];
    const [w, h] = [pen.measureText(name).width, 12];
    const corner = [8, -8 - w]
      .flatMap((dx) => [-16, 5].map((dy) => [places[i][0] + dx, places[i][1] + dy]))
      .find(([x, y]) => !taken.some(([a, b, c, d]) => x < a + c && a < x + w && y < b + d && b < y + h));
    if (!corner) return;
    const [x, y] = corner;
    taken.push([x, y, w, h]);
    pen.strokeText(name, x, y + 10);
    pen.fillText(name, x, y + 10);
  });
}

/** @param {Layer[]} layers */
export function showLegend(layers) {
  const lines = layers.filter((layer) => layer.label && 'colour' in layer);
  const marks = layers.filter((layer) => layer.label && 'corners' in layer);
  refill('legend', (legend) => {
    for (const layer of [...lines, ...marks].reverse()) {
      const item = add(legend, 'li');
      const pen = penOf(Object.assign(add(item, 'canvas'), { width: 48, height: 48 }));
      pen.scale(2, 2);
      if ('corners' in layer) {
        paintMark(pen, layer, 12, 13, 1);
      } else {
        Object.assign(pen, { strokeStyle: layer.colour, lineWidth: layer.width });
        pen.setLineDash(layer.dashes ?? []);
        pen.stroke(new Path2D('M0 12H24'));
      }
      add(item, 'span', layer.label);
    }
  });
}
