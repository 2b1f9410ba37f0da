// What can be done to the selected street or site, and the list of what has been done.
import { KIND, latitudeOf, where } from '../view/data.js';
import { add, addButton, byId, counted, format, refill } from '../view/dom.js';
import { addRow } from '../view/tables.js';
import { nameOfEdge } from '../view/tips.js';
import { readAhead } from './read-ahead.js';
import { change } from './session.js';
import { listen, numberingOf, state } from './state.js';

/**
 * @import { Point } from '../view/courses.js'
 * @import { Results } from '../view/data.js'
 * @import { Picture, Selected } from '../view/picture.js'
 * @import { Draft, Project, SiteEdit } from './state.js'
 */

/** Whether an edit of a street is for all lines with its name. */
let wholeStreet = false;

/** @type {(parent: Element, text: string, pressed: boolean, action: () => void) => void} */
function addToggle(parent, text, pressed, action) {
  addButton(parent, text, action).ariaPressed = String(pressed);
}

/** @type {(parent: Element) => HTMLElement} */
const addButtonRow = (parent) => Object.assign(add(parent, 'div'), { className: 'row' });

/** @type {(data: Results, node: number) => string} */
const idOf = ({ nodes }, v) => nodes.id[v] || nodes.name[v];

/**
 * Returns a place as `--root` takes it: in degrees if the map is on the earth, and else in the input's own plane.
 * @type {(data: Results, point: Point) => string}
 */
const rootAt = ({ frame }, [x, y]) =>
  frame.mercator
    ? `@${((x / 256 - 0.5) * 360).toFixed(7)},${latitudeOf(y).toFixed(7)}`
    : `@${x.toFixed(3)},${(-y).toFixed(3)}`;

/** @type {(project: Project, roots: string[]) => void} */
function setRoots({ options }, roots) {
  if (roots.length) options.root = roots;
  else delete options.root;
}

/** @type {(draft: Draft, data: Results, node: number) => string} */
const rootOf = (draft, data, v) => draft.rootPlaces[v] ?? idOf(data, v).replace(/^Root (@\S+)$/, '$1');

/** @type {(parent: Element, draft: Draft, data: Results, root: string, name: string) => void} */
function addRootActions(parent, draft, data, root, name) {
  const word = data.isMap ? 'exchange' : 'root';
  const roots = data.roots.map((v) => rootOf(draft, data, v));
  const row = addButtonRow(parent);
  /** @type {(text: string, description: string, next: string[]) => HTMLElement} */
  const offer = (text, description, next) =>
    addButton(row, text, () => change(description, (project) => setRoots(project, next)));
  if (roots.includes(root)) {
    // The files' own roots count again once none is named, so the last of those cannot be taken away.
    if (roots.length > 1 || state.project.options.root)
      offer(
        `No ${word} here`,
        `no ${word} at ${name}`,
        roots.filter((other) => other !== root),
      );
    return;
  }
  offer(`${roots.length ? 'Move' : 'Put'} ${word} here`, `${word} at ${name}`, [root]);
  if (roots.length) offer('Add another', `another ${word} at ${name}`, [...roots, root]);
}

/** @type {(parent: Element, draft: Draft, data: Results, node: number) => void} */
function addSiteActions(parent, draft, data, v) {
  const [id, name] = [idOf(data, v), data.nodes.name[v]];
  const [requirement, optional] = [draft.requirements[v], draft.optional.includes(v)];
  /** @type {(fields: Partial<SiteEdit>) => (project: Project) => void} */
  const editing =
    (fields) =>
    ({ sites }) => {
      if (!sites.some((site) => site.id === id))
        sites.push({ id, name, requirement: null, optional: null, prize: null });
      Object.assign(sites.find((site) => site.id === id) ?? {}, fields);
    };
  /** @type {(description: string, fields: Partial<SiteEdit>) => void} */
  const edit = (description, fields) => change(`${name} ${description}`, editing(fields));
  const toggled = { requirement: requirement === 2 ? 1 : 2 };
  readAhead(data, editing(toggled));
  const customer = requirement ? {} : { requirement: 1 };
  const row = addButtonRow(parent);
  addToggle(row, 'Important', requirement === 2, () =>
    edit(requirement === 2 ? 'not important' : 'important', toggled),
  );
  addToggle(row, 'Required', requirement > 0 && !optional, () => edit('required', { ...customer, optional: false }));
  addToggle(row, 'Optional', optional, () => edit('optional', { ...customer, optional: true }));
  if (optional) {
    const worth = Object.assign(add(add(parent, 'label', 'Worth serving up to'), 'input'), {
      type: 'number',
      min: 0,
      step: 'any',
      value: draft.prizes[v],
    });
    worth.addEventListener('change', () =>
      edit(`worth ${format(Number(worth.value))}`, { prize: Number(worth.value) }),
    );
  }
}

/** @type {(parent: Element, data: Results, edge: number) => void} */
function addStreetActions(parent, data, e) {
  const { id, kind, street, feature = [] } = data.edges;
  const name = nameOfEdge(data, e);
  const namesakes = [
    ...new Set(where(id, (other) => street[other] === name && feature[other] >= 0).map((other) => feature[other])),
  ];
  const named = namesakes.length > 1 && name !== 'Unnamed line';
  if (named) {
    const label = add(parent, 'label');
    const box = Object.assign(add(label, 'input'), { type: 'checkbox', checked: wholeStreet });
    label.append(` All ${format(namesakes.length)} stretches of this name`);
    box.addEventListener('change', () => {
      wholeStreet = box.checked;
    });
  }
  /** @type {(action: 'forbid' | 'existing' | 'restore') => (project: Project) => void} */
  const editing = (action) => (project) => {
    const features = named && wholeStreet ? namesakes : [feature[e]];
    for (const earlier of project.streets)
      earlier.features = earlier.features.filter((each) => !features.includes(each));
    project.streets = project.streets.filter((earlier) => earlier.features.length);
    if (action !== 'restore')
      project.streets.push({ features, forbidden: action === 'forbid', name, onMap: data.isMap });
  };
  const edit = (/** @type {Parameters<typeof editing>[0]} */ action) => change(`${action} ${name}`, editing(action));
  readAhead(data, editing('forbid'));
  const edited = state.project.streets.some((each) => each.features.includes(feature[e]));
  const row = addButtonRow(parent);
  addToggle(row, 'Forbid', kind[e] === KIND.forbidden, () => edit(kind[e] === KIND.forbidden ? 'restore' : 'forbid'));
  // A duct that the files or a rule call existing is not this button's to take back.
  if (edited || kind[e] !== KIND.existing) {
    addToggle(row, 'Duct exists', kind[e] === KIND.existing, () =>
      edit(kind[e] === KIND.existing ? 'restore' : 'existing'),
    );
  }
}

/** The map may be of a job without files, or from before a change that is refused or still under way. */
const isEditable = () => !!state.shown?.draft.hasFiles && state.shown.numbering === numberingOf(state.project);

/** @type {Draft | undefined} */
let editedDraft;
/** @type {Selected | null} */
let editedThing = null;

/**
 * Offers the edits of a selection. They stay as they are while only the plan changes, so typing is not disturbed.
 * @type {(selected: Selected | null, data: Results) => void}
 */
export function showActions(selected, data) {
  const draft = state.shown?.draft;
  if (draft === editedDraft && selected === editedThing) return;
  [editedDraft, editedThing] = [draft, selected];
  refill('selection-actions', (parent) => {
    if (!selected || !draft || !isEditable()) return;
    const { node, edge, at } = selected;
    if (node === undefined && data.edges.kind[edge] === KIND.drop) return;
    if (node === undefined) addStreetActions(parent, data, edge);
    if (node !== undefined && node < data.nodeCount && (!data.isMap || data.sites.node.includes(node))) {
      if (!data.roots.includes(node)) addSiteActions(parent, draft, data, node);
      addRootActions(parent, draft, data, rootOf(draft, data, node), data.nodes.name[node]);
    } else if (data.isMap && (node === undefined ? data.edges.kind[edge] !== KIND.forbidden : node < data.nodeCount)) {
      addRootActions(
        parent,
        draft,
        data,
        rootAt(data, at),
        node === undefined ? nameOfEdge(data, edge) : data.nodes.name[node],
      );
    }
  });
}

/** @param {SiteEdit} edit */
function describeSiteEdit({ requirement, optional, prize }) {
  const words = [
    requirement === 2 ? 'important' : requirement === 1 && optional === null ? 'not important' : '',
    optional === null ? '' : optional ? 'optional' : 'required',
    optional !== false && prize !== null ? `worth ${format(prize)}` : '',
  ];
  return words.filter(Boolean).join(', ');
}

/** @param {Picture} picture */
export function setUpEdits(picture) {
  /** @type {(find: (data: Results) => number, kind: 'node' | 'edge') => () => void} */
  const visitor = (find, kind) => () => {
    const found = state.shown?.draft.hasFiles ? find(state.shown.results) : -1;
    if (found >= 0) picture.visit(kind === 'node' ? { node: found } : { edge: found });
  };
  listen('project', () => {
    const { streets, sites } = state.project;
    if (!isEditable()) byId('selection-actions').replaceChildren();
    byId('edits').hidden = streets.length + sites.length === 0;
    refill('edits-list', (table) => {
      /** @type {(name: string, what: string, visit: () => void, takeBack: (project: Project) => void) => void} */
      function list(name, what, visit, takeBack) {
        const cell = add(addRow(table, [name, what], visit), 'td');
        addButton(
          cell,
          '\u00d7',
          () => change(`restore ${name}`, takeBack),
          `Take back the edit of ${name}`,
        ).className = 'remove';
      }
      streets.forEach(({ name, features, forbidden }, i) => {
        const what = `${forbidden ? 'forbidden' : 'exists'}${features.length > 1 ? `, ${counted(features.length, 'line')}` : ''}`;
        list(
          name,
          what,
          visitor(({ edges }) => edges.feature?.indexOf(features[0]) ?? -1, 'edge'),
          (project) => project.streets.splice(i, 1),
        );
      });
      sites.forEach((site, i) => {
        const visit = visitor((data) => data.nodes.name.findIndex((_, v) => idOf(data, v) === site.id), 'node');
        list(site.name, describeSiteEdit(site), visit, (project) => project.sites.splice(i, 1));
      });
    });
  });
}
