// The way from a change to a new picture: read the project or solve it, and follow the job.
import { withPlan } from '../view/data.js';
import { eventsOf, post, Refusal, UNREACHABLE } from './api.js';
import { placed } from './draft.js';
import { sparingReadings } from './read-ahead.js';
import { announce, isSearching, networkOf, newProject, numberingOf, state } from './state.js';

/** @import { Before, Project, Shown } from './state.js' */

const SAVED = 'ramify-project';
const CHANGED_SINCE = 'ramify-changed-since';
const RETRY_MILLIS = 1000;

/** The old plan stays on screen for up to this long, so that the map does not go blank before its repair. */
const HOLD_SECONDS = 3;

/** What is known of a search before its first event. */
const STARTING = {
  status: '-',
  stopReason: '',
  waiting: false,
  seconds: 0,
  objective: '-',
  bound: '-',
  gap: '-',
  warnings: [],
  incumbents: [],
  bounds: [],
};

let following = new AbortController();
let queue = Promise.resolve();
let latestRefresh = 0;

/**
 * Runs a task after those before it, and shows what it is and how it fails.
 * @type {(activity: string, task: () => Promise<unknown> | void) => void}
 */
export function perform(activity, task) {
  queue = queue.then(async () => {
    Object.assign(state, { activity, trouble: '' });
    announce('status');
    try {
      await task();
    } catch (error) {
      state.trouble = /** @type {Error} */ (error).message;
    }
    state.activity = '';
    announce('status');
  });
}

/** Keeps what a reload needs: the job in the address, and in the tab's storage the project and whether it is newer. */
function remember() {
  history.replaceState(null, '', state.job ? `#job=${state.job}` : location.pathname);
  sessionStorage.setItem(SAVED, JSON.stringify(state.project));
  sessionStorage.setItem(CHANGED_SINCE, state.project === state.projectOfJob ? '' : state.job);
}

/** @param {Shown | null} shown */
function show(shown) {
  Object.assign(state, { shown, search: null });
  announce('draft');
}

/** Lets go of the job that is shown. It goes on in the daemon. */
function leaveJob() {
  following.abort();
  Object.assign(state, { job: '', base: '', search: null });
}

/**
 * Shows one stream of a job, and tells whether the job came to its end.
 * @type {(job: string, signal: AbortSignal, adopts: boolean, onShown: () => void) => Promise<boolean>}
 */
async function watch(job, signal, adopts, onShown) {
  /** @type {{ project: Project, before: Before | null }} */
  let origin = { project: newProject(), before: null };
  /** @type {Shown | null} */
  let held = null;
  let ended = false;
  for await (const { event, data } of sparingReadings(eventsOf(`page/jobs/${job}`, signal))) {
    if (signal.aborted || event === 'error') break;
    const value = JSON.parse(data);
    if (event === 'origin') {
      origin = value ?? origin;
      if (state.trouble === UNREACHABLE) state.trouble = '';
      if (adopts) {
        state.project = state.projectOfJob = origin.project;
        remember();
        announce('project');
      }
      continue;
    }
    if (event === 'draft') held = placed(value, origin.project, origin.before);
    const waits = !adopts && state.shown?.results.solved && event !== 'plan' && !(value.seconds > HOLD_SECONDS);
    if (held && waits) continue;
    const changed = held || event === 'plan';
    if (held) show(held);
    held = null;
    if (event === 'plan' && state.shown) {
      state.shown.results = withPlan(state.shown.ground, value);
      if (value.solved) state.base = job;
    }
    if (event === 'search') state.search = value;
    state.search ??= STARTING;
    if (changed) announce('plan');
    announce('status');
    onShown();
    ended = !!value.stopReason && value.stopReason !== 'SHUTDOWN';
  }
  return ended;
}

/**
 * Follows a job to its end, also across a restart of the daemon. Resolves once something of it is on screen.
 * @param {string} job
 * @param {boolean} adopts Whether the job's project replaces the page's.
 * @returns {Promise<void>}
 */
function follow(job, adopts) {
  following.abort();
  following = new AbortController();
  const { signal } = following;
  state.job = job;
  remember();
  return new Promise((resolve, reject) => {
    let seen = false;
    const onShown = () => {
      seen = true;
      resolve();
    };
    /** @param {Error} error */
    function giveUp(error) {
      Object.assign(state, { job: '', search: null, trouble: error.message });
      remember();
      announce('status');
      reject(error);
    }
    async function attempt() {
      try {
        if (signal.aborted || (await watch(job, signal, adopts && !seen, onShown))) return resolve();
      } catch (error) {
        const passing = error instanceof Refusal && [0, 502, 503].includes(error.status);
        if (!passing && !signal.aborted) return giveUp(/** @type {Error} */ (error));
      }
      if (signal.aborted) return resolve();
      state.trouble = UNREACHABLE;
      announce('status');
      setTimeout(attempt, RETRY_MILLIS);
    }
    attempt();
  });
}

function clearPicture() {
  leaveJob();
  show(null);
  announce('plan');
}

async function readProject() {
  leaveJob();
  remember();
  if (!networkOf(state.project)) clearPicture();
  if (state.project.files.length === 0) return;
  const { project } = state;
  show(placed(await post('page/read', project), project, null));
  announce('plan');
}

export async function stopSearch() {
  if (isSearching()) await post('v1/Interrupt', { jobId: state.job });
}

/** @param {string} description What the list of jobs is to say, after the name. */
async function solveProject(description) {
  const { project, base, job: shownJob } = state;
  const label = [networkOf(project)?.name, description].filter(Boolean).join(': ');
  const stop = isSearching() ? shownJob : '';
  // The end of the old search is worth drawing only if there is to be no new one.
  following.abort();
  try {
    /** @type {{ job: string }} */
    const { job } = await post('page/jobs', { project, stop, base, label });
    state.projectOfJob = project;
    await follow(job, false);
  } catch (error) {
    if (stop) follow(stop, false).catch(() => {});
    throw error;
  }
}

export function solve() {
  perform('Starting\u2026', async () => {
    state.notice = '';
    await solveProject('');
    announce('started');
  });
}

/**
 * Brings the picture up to date: by solving again once there is a plan of these streets, and else by reading. Of
 * several changes that wait, only the last does so.
 * @type {(old: Project, description: string) => void}
 */
function refresh(old, description) {
  if (networkOf(old)?.digest !== networkOf(state.project)?.digest) {
    // A job with no streets of this page is only being looked at, and goes on.
    perform('Stopping\u2026', () => (networkOf(old) ? stopSearch().finally(clearPicture) : clearPicture()));
  }
  const turn = ++latestRefresh;
  perform(state.job ? 'Solving again\u2026' : 'Reading\u2026', () => {
    if (turn !== latestRefresh) return undefined;
    return (state.job || state.base) && networkOf(state.project) ? solveProject(description) : readProject();
  });
}

/**
 * Changes the project. With no description, the change counts only from the next search on.
 * @type {(description: string, edit: (project: Project) => void) => void}
 */
export function change(description, edit) {
  const old = state.project;
  state.project = structuredClone(old);
  edit(state.project);
  if (JSON.stringify(old) === JSON.stringify(state.project)) {
    state.project = old;
    return;
  }
  state.notice = '';
  if (old.streets.length && numberingOf(old) !== numberingOf(state.project)) {
    state.project.streets = [];
    state.notice = 'Your edits of streets are cleared, since they might now fall on other streets. Undo goes back.';
  }
  state.past.push(old);
  remember();
  announce('project');
  if (description) refresh(old, description);
}

export function undo() {
  const old = state.project;
  Object.assign(state, { project: state.past.pop() ?? old, notice: '' });
  remember();
  announce('project');
  refresh(old, 'undo');
}

/** @param {string} job */
export function openJob(job) {
  perform('Opening\u2026', async () => {
    leaveJob();
    Object.assign(state, { past: [], projectOfJob: state.project, notice: '' });
    await follow(encodeURIComponent(job), true);
    announce('started');
  });
}

/** Empties the page. Its jobs stay in the list. */
export function startOver() {
  perform('', () => {
    Object.assign(state, { project: newProject(), past: [], notice: '' });
    announce('project');
    return readProject();
  });
}

/** @param {string | null} job The job in the address. What this tab had before a reload counts if it is newer. */
export function resume(job) {
  if (job && job !== sessionStorage.getItem(CHANGED_SINCE)) return openJob(job);
  state.project = JSON.parse(sessionStorage.getItem(SAVED) ?? 'null') ?? state.project;
  if (job) state.notice = 'Your changes since this plan are kept, and count from the next search on.';
  announce('project');
  perform('Opening\u2026', () => (job ? follow(job, false).then(() => announce('started')) : readProject()));
}
