// Puts the live page together, and keeps its header and its tabs up to date.
import { KIND, sum, where } from '../view/data.js';
import { byId, capitalised, format, formatMetres, inputById, say } from '../view/dom.js';
import { createPicture } from '../view/picture.js';
import { showName, showPlan, showSearch } from '../view/summary.js';
import { showFigures } from '../view/tables.js';
import { offerToken, request } from './api.js';
import { offerBaseMap } from './base-map.js';
import { showChanges } from './changes.js';
import { setUpEdits, showActions } from './editor.js';
import { openHandedOver, setUpFiles } from './files.js';
import { listJobs, setUpJobs } from './jobs.js';
import { setUpOptions } from './options.js';
import { perform, resume, solve, stopSearch, undo } from './session.js';
import { announce, isSearching, listen, networkOf, state } from './state.js';

/** @import { Results } from '../view/data.js' */

const TABS = ['input', 'plan', 'jobs'];
const WELCOME = [byId('name').textContent, byId('problem').textContent];
const picture = createPicture(showActions);

/** @param {string} chosen */
function showTab(chosen) {
  for (const tab of TABS) {
    Object.assign(byId(`${tab}-tab`), { ariaSelected: String(tab === chosen), tabIndex: tab === chosen ? 0 : -1 });
    byId(`${tab}-panel`).hidden = tab !== chosen;
  }
  if (chosen === 'jobs') listJobs().catch(() => {});
}

/** @param {Results} data */
function showInputTotals({ nodes, edges, roots, isMap }) {
  const ducts = where(edges.id, (e) => edges.kind[e] <= KIND.existing);
  const metres = sum(ducts.map((e) => edges.metres[e] ?? 0));
  const sites = where(nodes.name, (v) => nodes.requirement[v] > 0 && !roots.includes(v));
  showFigures('totals', [
    metres
      ? [isMap ? 'Streets' : 'Edges', metres > 1e5 ? `${format(Math.round(metres / 1000))} km` : formatMetres(metres)]
      : ['Edges', format(ducts.length)],
    ['Sites', format(sites.length)],
    ['Important sites', format(sites.filter((v) => nodes.requirement[v] === 2).length)],
    [isMap ? 'Exchange' : 'Root', roots.length === 1 ? nodes.name[roots[0]] : format(roots.length || 'none')],
  ]);
}

/** Says what to do next. */
function nextStep() {
  const { shown, job, project } = state;
  if (!shown || !networkOf(project)) return '';
  if (shown.draft.refusal) return `Not ready to solve: ${shown.draft.refusal}.`;
  if (job) return 'Click a street or a site to change it. Each change is solved at once, from the last plan.';
  if (shown.ground.isMap && shown.ground.roots.length === 0)
    return 'Click the site or the street where the exchange is, and then the important sites.';
  return 'Click a site to make it important, or a street to forbid it. Then press Solve.';
}

function showPicture() {
  const { shown } = state;
  byId('welcome').hidden = !!shown;
  byId('picture').hidden = !shown;
  if (!shown) {
    document.title = 'Ramify';
    [byId('name').textContent, byId('problem').textContent] = WELCOME;
    for (const element of document.querySelectorAll('#totals, #figures, #alert, #plan-panel section'))
      element.toggleAttribute('hidden', true);
    return;
  }
  showName(shown.ground);
  if (shown.draft.refusal) byId('problem').textContent = 'The problem is not complete yet';
  showPlan(shown.results, picture);
  if (!shown.results.solved) showInputTotals(shown.results);
  picture.show(shown.results, showChanges(shown.results, shown.before, picture));
}

function showStatus() {
  const { shown, search, job, activity, trouble } = state;
  byId('activity').textContent = activity;
  // A message may start with a flag or a file's name, which must stay as it is.
  say('trouble', /^[a-z]+ /.test(trouble) ? capitalised(trouble) : trouble);
  say('notice', state.notice);
  say('guide', nextStep());
  if (shown) showSearch(shown.results, search);
  const ready = !!shown && !shown.draft.refusal && !!networkOf(state.project);
  Object.assign(byId('solve'), {
    textContent: isSearching() ? 'Stop' : job ? 'Solve again' : 'Solve',
    className: isSearching() ? 'primary stop' : 'primary',
    disabled: !isSearching() && !ready,
  });
  inputById('undo').disabled = state.past.length === 0;
  const wayOut = 'Undo the last change, or see under Rules how to go on without sites that have no way, or only one.';
  say('no-plan', !job ? 'There is no plan yet. Press Solve.' : shown?.results.infeasibility ? wayOut : '');
  byId('downloads').hidden = !search?.stopReason;
}

async function download() {
  const extension = inputById('format').value;
  const content = await (await request(`page/jobs/${state.job}/plan.${extension}`)).blob();
  const link = Object.assign(document.createElement('a'), {
    href: URL.createObjectURL(content),
    download: `plan.${extension}`,
  });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** Does what the address asks for, and takes the token out of it. */
function followAddress() {
  const asked = new URLSearchParams(location.hash.slice(1));
  const [token, files, job] = ['token', 'open', 'job'].map((name) => asked.get(name));
  history.replaceState(null, '', location.pathname);
  if (token) offerToken(token);
  if (files && !job) openHandedOver(files);
  else resume(job);
}

listen('plan', showPicture);
listen('status', showStatus);
listen('project', showStatus);
listen('started', () => showTab('plan'));
TABS.forEach((tab, i) => {
  byId(`${tab}-tab`).addEventListener('click', () => showTab(tab));
  byId(`${tab}-tab`).addEventListener('keydown', ({ key }) => {
    const step = ['ArrowRight', 'ArrowLeft'].indexOf(key) + 1;
    if (step === 0) return;
    const next = TABS[(i + step) % TABS.length];
    showTab(next);
    byId(`${next}-tab`).focus();
  });
});
byId('solve').addEventListener('click', () => {
  if (isSearching()) perform('Stopping\u2026', stopSearch);
  else if (state.activity !== 'Starting\u2026') solve();
});
byId('undo').addEventListener('click', undo);
byId('download').addEventListener('click', () => perform('Writing\u2026', download));
byId('show-changes').addEventListener('change', showPicture);
// An address that is pasted into this tab may bring a new token, so the page starts anew with it.
addEventListener('hashchange', () => location.reload());
setUpFiles();
setUpOptions();
setUpEdits(picture);
setUpJobs();
showTab('input');
announce('project', 'plan');
followAddress();
request('page/settings')
  .then((response) => response.json())
  .then(
    ({ baseMap }) => baseMap && offerBaseMap(picture.leaflet, baseMap),
    () => {},
  );
