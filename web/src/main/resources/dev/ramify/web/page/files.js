// Takes files in, guesses what each is for, and lists them.
import { add, addButton, byId, inputById, refill } from '../view/dom.js';
import { post, request } from './api.js';
import { change, perform, startOver } from './session.js';
import { listen, networkOf, newProject, state } from './state.js';

/**
 * @import { Project, Rate, Upload } from './state.js'
 * @typedef {{ name: string, digest: string }} Stored
 */

const USES = { network: 'Streets', sites: 'Sites', nodes: 'Node data', rates: 'Rates', none: 'Not used' };

const EXAMPLE_OPTIONS = {
  root: ['Exchange'],
  important: ['type=hospital,school,waterworks'],
  existing: ['duct=yes'],
  'drop-rate': ['25'],
};

/** @type {(project: Project, file: Upload) => void} */
function useAsNetwork(project, file) {
  const old = networkOf(project);
  if (old) old.use = 'none';
  file.use = 'network';
}

/** @type {(project: Project, found: { file: Upload, rates: Rate[] }[]) => void} */
function takeIn(project, found) {
  const files = found.map(({ file }) => file);
  const old = networkOf(project);
  const network =
    files.find((file) => ['osm', 'lines'].includes(file.kind)) ??
    files.find((file) => file.kind === 'graph') ??
    files.find((file) => file.name === old?.name) ??
    (old ? undefined : files.find((file) => file.kind === 'unknown'));
  // Other streets are another town, unless the old file was only tried as streets, and could not be read as such.
  if (network && old && network.name !== old.name) {
    if (old.kind === 'unknown' && !state.shown) old.use = 'sites';
    else Object.assign(project, newProject());
  }
  project.files = project.files.filter(({ name }) => !files.some((file) => file.name === name));
  if (network) network.use = 'network';
  for (const { file, rates } of found) {
    if (rates.length) project.rates = rates;
    else project.files.push(file);
    if (file !== network && ['sites', 'unknown', 'nodes', 'rates'].includes(file.kind)) {
      file.use = file.kind === 'unknown' ? 'sites' : file.kind;
    }
  }
  for (const file of project.files) {
    if (file.use === 'sites' && networkOf(project)?.kind === 'graph') file.use = 'nodes';
  }
  if (network?.kind === 'osm') {
    project.options['skip-unreachable'] = [];
    if (!project.files.some((file) => file.use === 'sites')) project.options.buildings = [];
  }
}

/** @type {(files: Stored[], options?: Project['options']) => Promise<void>} */
async function addStored(files, options = {}) {
  /** @type {{ file: Upload, rates: Rate[] }[]} */
  const found = await post('page/survey', { files });
  change(`add ${files.map((file) => file.name).join(', ')}`, (project) => {
    takeIn(project, found);
    Object.assign(project.options, options);
  });
}

/** @param {File[]} files */
function upload(files) {
  if (files.length === 0) return;
  perform('Uploading\u2026', async () => {
    /** @type {Stored[]} */
    const stored = [];
    for (const file of files) {
      /** @type {{ digest: string }} */
      const { digest } = await post('page/files', file).catch((error) => {
        throw new Error(`${file.name}: ${error.message}`);
      });
      stored.push({ name: file.name, digest });
    }
    await addStored(stored);
  });
}

/**
 * Opens the files that `ramify ui` has stored, whose list has a digest.
 * @param {string} list
 */
export function openHandedOver(list) {
  perform('Opening\u2026', async () =>
    addStored((await (await request(`page/files/${encodeURIComponent(list)}`)).json()).files),
  );
}

/** @type {(parent: Element, label: string, choices: string[][], value: string, pick: (value: string) => void) => void} */
function addChoice(parent, label, choices, value, pick) {
  const select = Object.assign(add(parent, 'select'), { ariaLabel: label });
  for (const [each, text] of choices) add(select, 'option', text).value = each;
  select.value = value;
  select.addEventListener('change', () => pick(select.value));
}

/** @param {HTMLElement} list */
function listFiles(list) {
  state.project.files.forEach((file, i) => {
    const row = Object.assign(add(list, 'div'), { className: 'file' });
    add(row, 'span', file.name);
    if (file.layers.length > 1) {
      const layers = [['', 'Any layer'], ...file.layers.map((name) => [name, name])];
      addChoice(row, `The layer of ${file.name}`, layers, file.layer, (layer) =>
        change(`layer ${layer}`, (project) => {
          project.files[i].layer = layer;
        }),
      );
      const again = () => change(`add ${file.name}`, ({ files }) => files.push({ ...file, use: 'sites', layer: '' }));
      addButton(row, '+', again, `Use another layer of ${file.name} as sites`).className = 'remove';
    }
    if (file.kind !== 'sidecar') {
      addChoice(row, `The use of ${file.name}`, Object.entries(USES), file.use, (use) =>
        change(`use of ${file.name}`, (project) => {
          if (use === 'network') useAsNetwork(project, project.files[i]);
          else project.files[i].use = use;
        }),
      );
    }
    const remove = () => change(`remove ${file.name}`, ({ files }) => files.splice(i, 1));
    addButton(row, '\u00d7', remove, `Remove ${file.name}`).className = 'remove';
  });
}

/** Frees the store of this tab's files, except those that a job uses. */
function discardFiles() {
  const digests = new Set([state.project, ...state.past].flatMap(({ files }) => files.map((file) => file.digest)));
  perform('', () => Promise.all([...digests].map((digest) => request(`page/files/${digest}`, { method: 'DELETE' }))));
}

export function setUpFiles() {
  const picker = inputById('picker');
  listen('project', () => refill('files', listFiles));
  for (const id of ['choose', 'add-files']) byId(id).addEventListener('click', () => picker.click());
  picker.addEventListener('change', () => {
    upload([...(picker.files ?? [])]);
    picker.value = '';
  });
  byId('example').addEventListener('click', () =>
    perform('Opening\u2026', async () =>
      addStored(/** @type {Project} */ (await post('page/example')).files, EXAMPLE_OPTIONS),
    ),
  );
  byId('start-over').addEventListener('click', () => {
    discardFiles();
    startOver();
  });
  addEventListener('dragover', (event) => {
    event.preventDefault();
    document.body.classList.add('dropping');
  });
  addEventListener('dragleave', () => document.body.classList.remove('dropping'));
  addEventListener('drop', (event) => {
    event.preventDefault();
    document.body.classList.remove('dropping');
    upload([...(event.dataTransfer?.files ?? [])]);
  });
}
