// Lets the daemon read a likely edit while the planner's hand is still on its way to the button.
import { post } from './api.js';
import { state } from './state.js';

/**
 * @import { Results } from '../view/data.js'
 * @import { Project } from './state.js'
 *
 * @typedef {{ event: string, data: string }} JobEvent
 */

/** Beyond this, a reading that nobody asks for would hold up the next that somebody does. */
const MOST_EDGES_TO_READ_AHEAD = 30_000;

let readings = Promise.resolve();
let latestReading = 0;
let isReading = false;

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
    isReading = true;
    await post('page/read-ahead', project).catch(() => {});
    isReading = false;
  });
}

/**
 * Passes a job's events on. During a reading it holds back all but the last, as drawing would take the reading's core.
 * Each `plan` is followed by a `search`, and more of those come as time passes.
 * @type {(events: AsyncIterable<JobEvent>) => AsyncGenerator<JobEvent>}
 */
export async function* sparingReadings(events) {
  /** @type {JobEvent | null} */
  let plan = null;
  for await (const each of events) {
    if (each.event === 'plan') {
      plan = each;
    } else if (each.event !== 'search' || !isReading || state.activity || JSON.parse(each.data).stopReason) {
      if (plan) yield plan;
      plan = null;
      yield each;
    }
  }
}
