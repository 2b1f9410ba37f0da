// Many lines in two flat arrays, and their geometry.

/**
 * @typedef {object} Courses
 * @property {Float64Array} points The x and y of each point of each line.
 * @property {Int32Array} starts Where each line begins in `points`, and last where they all end.
 *
 * @typedef {[number, number]} Point
 * @typedef {{ x1: number, y1: number, x2: number, y2: number }} Box
 */

/** @type {(lines: number[][]) => Courses} */
export function coursesOf(lines) {
  const starts = new Int32Array(lines.length + 1);
  for (let i = 0; i < lines.length; i++) starts[i + 1] = starts[i] + lines[i].length;
  const points = new Float64Array(starts[lines.length]);
  for (let i = 0; i < lines.length; i++) points.set(lines[i], starts[i]);
  return { points, starts };
}

/**
 * Returns the line among some that is nearest to a point, its distance, and its nearest point.
 * @type {(courses: Courses, lines: number[], point: Point) => { line: number, distance: number, at: Point }}
 */
export function nearestLine({ points, starts }, lines, [x, y]) {
  let [line, least, footX, footY] = [-1, Infinity, x, y];
  for (const each of lines) {
    for (let i = starts[each] + 2; i < starts[each + 1]; i += 2) {
      const dx = points[i] - points[i - 2];
      const dy = points[i + 1] - points[i - 1];
      const px = x - points[i - 2];
      const py = y - points[i - 1];
      const along = Math.max(0, Math.min(1, (px * dx + py * dy) / (dx * dx + dy * dy || 1)));
      const squared = (px - along * dx) ** 2 + (py - along * dy) ** 2;
      if (squared < least) [line, least, footX, footY] = [each, squared, x - px + along * dx, y - py + along * dy];
    }
  }
  return { line, distance: Math.sqrt(least), at: [footX, footY] };
}

/** @type {(courses: Courses, line: number) => Point} */
export function middleOf({ points, starts }, line) {
  const i = starts[line] + 2 * Math.floor((starts[line + 1] - starts[line]) / 4);
  return [(points[i - 2] + points[i]) / 2, (points[i - 1] + points[i + 1]) / 2];
}

/** @type {(courses: Courses, lines: number[]) => Point[]} */
export function pointsOf({ points, starts }, lines) {
  /** @type {Point[]} */
  const found = [];
  for (const line of lines)
    for (let i = starts[line]; i < starts[line + 1]; i += 2) found.push([points[i], points[i + 1]]);
  return found;
}

/** @type {(points: Point[]) => Box} */
export function boxOf(points) {
  const box = { x1: Infinity, y1: Infinity, x2: -Infinity, y2: -Infinity };
  for (const [x, y] of points) {
    box.x1 = Math.min(box.x1, x);
    box.y1 = Math.min(box.y1, y);
    box.x2 = Math.max(box.x2, x);
    box.y2 = Math.max(box.y2, y);
  }
  return box;
}
