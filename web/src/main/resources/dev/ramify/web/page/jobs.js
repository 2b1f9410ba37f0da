// The list of the caller's jobs, however they were started.
import { add, addButton, byId, counted, formatAmount, refill } from '../view/dom.js';
import { post } from './api.js';
import { openJob, perform, startOver } from './session.js';
import { state } from './state.js';

/**
 * @typedef {object} Job A JobInfo of the API.
 * @property {string} jobId
 * @property {string} label
 * @property {string} state
 * @property {string} status
 * @property {string} problem
 * @property {number} edgeCount
 * @property {string} createdUnixMillis
 * @property {{ objective?: number, gap?: number }} [progress]
 */

const [JOBS_AT_ONCE, MOST_JOBS_A_PAGE] = [50, 1000];
const POLL_MILLIS = 2000;

let wantedJobs = JOBS_AT_ONCE;
let listedJobs = '';

/** @type {(value: string) => string} */
const plainWord = (value) => value.replace(/^(JOB_STATE|STATUS|PROBLEM)_/, '').toLowerCase();

/** @param {Job} job */
function describeJob(job) {
  const { objective, gap } = job.progress ?? {};
  return [
    new Date(Number(job.createdUnixMillis)).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' }),
    plainWord(job.state === 'JOB_STATE_FINISHED' ? job.status : job.state),
    objective === undefined ? '' : formatAmount(objective),
    gap ? `gap ${(100 * gap).toPrecision(2)}%` : '',
  ]
    .filter(Boolean)
    .join(' \u00b7 ');
}

/** @type {(job: Job, name: string) => void} */
function deleteJob({ jobId }, name) {
  if (!confirm(`Delete "${name}" and its plan?`)) return;
  perform('Deleting\u2026', async () => {
    await post('v1/DeleteJob', { jobId });
    if (jobId === state.job) startOver();
    await listJobs();
  });
}

/** @type {(list: HTMLElement, job: Job) => void} */
function addJob(list, job) {
  const name = job.label || `${plainWord(job.problem)} on ${counted(job.edgeCount, 'edge')}`;
  const item = Object.assign(add(list, 'li'), { ariaCurrent: job.jobId === state.job ? 'true' : null });
  const text = add(item, 'div');
  addButton(text, name, () => openJob(job.jobId)).className = 'link';
  add(text, 'p', describeJob(job));
  if (job.state === 'JOB_STATE_FINISHED') {
    addButton(item, '\u00d7', () => deleteJob(job, name), `Delete ${name}`).className = 'remove';
  } else {
    addButton(
      item,
      'Stop',
      () => perform('Stopping\u2026', () => post('v1/Interrupt', { jobId: job.jobId }).then(listJobs)),
      `Stop ${name}`,
    );
  }
}

export async function listJobs() {
  /** @type {Job[]} */
  const jobs = [];
  let pageToken = '';
  do {
    /** @type {{ jobs: Job[], nextPageToken: string }} */
    const page = await post('v1/ListJobs', {
      pageToken,
      pageSize: Math.min(MOST_JOBS_A_PAGE, wantedJobs - jobs.length),
    });
    jobs.push(...page.jobs);
    pageToken = page.nextPageToken;
  } while (pageToken && jobs.length < wantedJobs);
  byId('more-jobs').hidden = !pageToken;
  const listing = JSON.stringify([state.job, jobs.map((job) => [job.jobId, describeJob(job)])]);
  if (listing === listedJobs) return;
  listedJobs = listing;
  refill('jobs', (list) => {
    for (const job of jobs) addJob(list, job);
    if (jobs.length === 0) add(list, 'li', 'There are no jobs yet. Each search that you start is kept here.');
  });
}

export function setUpJobs() {
  byId('more-jobs').addEventListener('click', () => {
    wantedJobs += JOBS_AT_ONCE;
    perform('', listJobs);
  });
  setInterval(() => {
    // A poll that fails is followed by another.
    if (!byId('jobs-panel').hidden && !document.hidden) listJobs().catch(() => {});
  }, POLL_MILLIS);
}
