// Lets the daemon read a likely edit while the planner's hand is still on its way to the button.
import { post } from './api.js';
import { state } from './state.js';

/** @import { Project } from './state.js' */

let readingAhead = false;

/**
 * Does so for one edit at a time. A refusal is told if the edit is made.
 * @param {(project: Project) => void} edit
 */
export async function readAhead(edit) {
  if (readingAhead) return;
  readingAhead = true;
  const project = structuredClone(state.project);
  edit(project);
  await post('page/read-ahead', project).catch(() => {});
  readingAhead = false;
}
