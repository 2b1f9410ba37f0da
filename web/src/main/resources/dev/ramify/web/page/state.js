// What the page knows, and the types of what Project, DraftData and Origin hold.

/**
 * @import { Ground, Network, Results, Search } from '../view/data.js'
 *
 * @typedef {object} Upload
 * @property {string} name
 * @property {string} digest
 * @property {string} use One of network, sites, nodes, rates and none.
 * @property {string} layer
 * @property {string} kind What it seems to hold.
 * @property {string[]} layers
 *
 * @typedef {{ key: string, value: string, rate: number }} Rate
 * @typedef {{ features: number[], forbidden: boolean, name: string, onMap?: boolean }} StreetEdit
 *
 * @typedef {object} SiteEdit What is null is left to the input.
 * @property {string} id
 * @property {string} name
 * @property {number | null} requirement
 * @property {boolean | null} optional
 * @property {number | null} prize
 *
 * @typedef {object} Project All that the planner has said.
 * @property {Upload[]} files
 * @property {Record<string, string[] | undefined>} options Flags of `ramify solve`; a switch has no values.
 * @property {Rate[]} rates
 * @property {StreetEdit[]} streets
 * @property {SiteEdit[]} sites
 *
 * @typedef {{ cost: number, served: number, edges: number[], gone: number[][], goneMetres: number }} Before
 *
 * @typedef {object} Draft One reading of a project.
 * @property {Network} network
 * @property {boolean} hasFiles Without them, its edges are no lines of an input, and cannot be edited.
 * @property {number[]} sites Their nodes.
 * @property {string} refusal Why it cannot be solved yet, or empty.
 * @property {string[]} notes
 * @property {number[]} features The input's line for each edge id, or -1 for a drop.
 * @property {number[]} requirements As the input and the edits ask, whatever the problem makes of them.
 * @property {number[]} prizes
 * @property {number[]} optional
 * @property {Record<number, string | undefined>} rootPlaces For the sites that `--root` cannot find by name.
 * @property {{ feature: number, course: number[] }[]} forbidden
 * @property {string[]} siteRules
 * @property {string[]} streetRules
 *
 * @typedef {{ draft: Draft, numbering: string, ground: Ground, results: Results, before: Before | null }} Shown
 *
 * @typedef {object} State
 * @property {Project} project
 * @property {Project[]} past What Undo goes back to.
 * @property {string} job The job that is shown, or empty.
 * @property {Project | null} projectOfJob The very object of `project`, until that is changed.
 * @property {string} base The last job that had a plan, from which the next one starts.
 * @property {Shown | null} shown
 * @property {Search | null} search
 * @property {string} activity What the page is waiting for, or empty.
 * @property {string} trouble
 * @property {string} notice What the planner should know of the last change, or empty.
 */

/** @type {() => Project} */
export const newProject = () => ({
  files: [],
  options: { protect: ['possible'], 'time-limit': ['120'] },
  rates: [],
  streets: [],
  sites: [],
});

/** @type {State} */
export const state = {
  project: newProject(),
  past: [],
  job: '',
  projectOfJob: null,
  base: '',
  shown: null,
  search: null,
  activity: '',
  trouble: '',
  notice: '',
};

export const isSearching = () => state.search?.stopReason === '';

/** @type {(project: Project) => Upload | undefined} */
export const networkOf = (project) => project.files.find((file) => file.use === 'network');

/**
 * Returns all that decides which street has which number. An edit of a street holds only while this stays the same.
 * @param {Project} project
 */
export function numberingOf(project) {
  const { files, options } = project;
  const network = networkOf(project);
  const stem = (/** @type {Upload} */ file) => file.name.replace(/\.[^.]*$/, '');
  // A .dbf can mark records as deleted, a .shx can skip them, and a GeoPackage's log can do both and add more.
  const sidecars = files.filter(
    (file) => network && stem(file) === stem(network) && /\.(dbf|shx|gpkg-wal)$/i.test(file.name),
  );
  return JSON.stringify([
    network?.digest,
    network?.layer,
    sidecars.map((file) => file.digest).sort(),
    network?.kind === 'osm' && options.highways,
    options.columns?.join().match(/\b(from|to|wkt)\s*=[^,]*/gi) ?? [],
  ]);
}

/** The parts of the page listen here: `project`, `draft`, `plan` and `status` tell what has changed. */
const changes = new EventTarget();

/** @type {(...topics: string[]) => void} */
export function announce(...topics) {
  for (const topic of topics) changes.dispatchEvent(new Event(topic));
}

/** @type {(topic: 'project' | 'draft' | 'plan' | 'status' | 'started', listener: () => void) => void} */
export const listen = (topic, listener) => changes.addEventListener(topic, listener);
