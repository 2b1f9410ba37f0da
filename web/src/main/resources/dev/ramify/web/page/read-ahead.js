// Lets the daemon read a likely edit while the planner's hand is still on its way to the button.
import { post } from './api.js';
import { state } from './state.js';

/**
 * @import { Results } from '../view/data.js'
 * @import { Project } from './state.js'
 */

/** Beyond this, a reading that nobody asks for would hold up the next that somebody does. */
const MOST_EDGES_TO_READ_AHEAD = 30_000;

let readings = Promise.resolve();
let latestReading = 0;

/**
 * Does so for one edit of a map at a time, and skips those that a later one has overtaken. Just after an edit, the cores
 * are the search's. A refusal is told if the edit is made.
 * @type {(data: Results, edit: (project: Project) => void) => void}
 */
export function readAhead(data, edit) {
  if (state.activity || !data.isMap || data.edges.id.length > MOST_EDGES_TO_READ_AHEAD) return;
  const turn = ++latestReading;
  readings = readings.then(async () => {
    if (turn !== latestReading || state.activity) return;
    const project = structuredClone(state.project);
    edit(project);
    await post('page/read-ahead', project).catch(() => {});
  });
}
