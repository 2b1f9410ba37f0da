// The form for the flags of `ramify solve`, and the table of rates. Each field names its flag, as the notes do.
import { add, addButton, byId, refill } from '../view/dom.js';
import { change } from './session.js';
import { listen, state } from './state.js';

/**
 * @typedef {object} Field
 * @property {string} flag
 * @property {string} label
 * @property {string} [type] `number` or `checkbox`; else it takes text, or one of its choices.
 * @property {string} [hint]
 * @property {string[]} [choices]
 * @property {string[]} [values] What a ticked box gives the flag.
 * @property {string} [rules] The list of suggestions of a flag that takes several rules, with semicolons between.
 * @property {boolean} [osm] Whether it is only for OpenStreetMap.
 */

const PROBLEMS = 'stp pcst 2ncon 2econ 2rsn 2pcncon 2pcecon 2rpcsn kct kst kpcst nwst mwcs'.split(' ');

/** @type {Record<string, Field[]>} */
const FIELDS = {
  price: [
    { flag: 'rate', label: 'A metre of duct', type: 'number' },
    { flag: 'drop-rate', label: 'A metre of drop', type: 'number', hint: 'as duct' },
  ],
  rule: [
    { flag: 'important', label: 'Important sites', rules: 'site-rules', hint: 'e.g. type=school' },
    { flag: 'existing', label: 'Existing ducts', rules: 'street-rules', hint: 'e.g. duct=yes' },
    { flag: 'forbid', label: 'Forbidden streets', rules: 'street-rules', hint: 'e.g. bridge=yes' },
    { flag: 'buildings', label: 'Every building is a customer', type: 'checkbox', osm: true },
    { flag: 'protect', label: 'Protect sites as far as two paths reach', type: 'checkbox', values: ['possible'] },
    { flag: 'skip-unreachable', label: 'Leave out sites that cannot be reached', type: 'checkbox' },
  ],
  search: [
    { flag: 'time-limit', label: 'After so many seconds', type: 'number', hint: 'never' },
    { flag: 'gap', label: 'This near to the best', hint: 'e.g. 1%' },
  ],
  more: [
    { flag: 'problem', label: 'Problem', choices: PROBLEMS },
    { flag: 'k', label: 'Edges or terminals', hint: 'e.g. 20 or 30%' },
    { flag: 'require-all', label: 'Paths for every node', choices: ['1', '2'] },
    { flag: 'dual-homing', label: 'Lead the two paths to two exchanges', type: 'checkbox' },
    { flag: 'max-drop', label: 'Longest drop, in metres', type: 'number', hint: '500' },
    { flag: 'attach', label: 'Sites reach a line by', choices: ['drop', 'node'] },
    { flag: 'snap', label: 'Close gaps up to, in metres', type: 'number', hint: '0.01' },
    { flag: 'join-crossings', label: 'Join lines wherever they cross', type: 'checkbox' },
    { flag: 'highways', label: 'Usable ways', hint: 'e.g. track,service', osm: true },
    { flag: 'cost', label: 'Column of costs' },
    { flag: 'columns', label: 'Other columns', hint: 'e.g. prize=value' },
    { flag: 'crs', label: 'Coordinate system', hint: 'e.g. EPSG:25832' },
    { flag: 'coordinates', label: 'Coordinates', choices: ['plane', 'lonlat'] },
    { flag: 'decimal', label: 'Decimal mark', choices: ['point', 'comma'] },
    { flag: 'encoding', label: 'Code page', hint: 'windows-1252' },
    { flag: 'threads', label: 'Cores', type: 'number', hint: 'all' },
    { flag: 'seed', label: 'Seed', type: 'number', hint: '0' },
  ],
};

/** These count from the next search on, and need no new reading. */
const SEARCH_FLAGS = ['time-limit', 'gap', 'threads', 'seed'];

/** @type {(parent: Element, field: Field) => void} */
function addField(parent, { flag, label, type = 'text', hint = '', choices, values = [], rules, osm }) {
  const row = add(parent, 'label');
  add(add(row, 'span', label), 'code', `--${[flag, ...values].join(' ')}`);
  const control = /** @type {HTMLInputElement} */ (add(row, choices ? 'select' : 'input'));
  control.id = `option-${flag}`;
  if (choices) for (const choice of ['', ...choices]) add(control, 'option', choice || 'automatic').value = choice;
  else Object.assign(control, { type, placeholder: hint }, type === 'number' ? { min: 0, step: 'any' } : {});
  if (rules) control.setAttribute('list', rules);

  control.addEventListener('change', () => {
    const texts = (rules ? control.value.split(';') : [control.value]).map((text) => text.trim()).filter(Boolean);
    const given = type === 'checkbox' ? control.checked : texts.length > 0;
    const description = given
      ? `--${[flag, ...(type === 'checkbox' ? values : texts)].join(' ')}`
      : `without --${flag}`;
    change(SEARCH_FLAGS.includes(flag) ? '' : description, ({ options }) => {
      if (given) options[flag] = type === 'checkbox' ? values : texts;
      else delete options[flag];
    });
  });
  listen('project', () => {
    const given = state.project.options[flag];
    if (type === 'checkbox') control.checked = !!given;
    else control.value = given?.join('; ') ?? '';
    row.hidden = !!osm && !given && !state.project.files.some((file) => file.kind === 'osm');
  });
}

/** Reads the table of rates from its rows, of which those that are not filled in do not count yet. */
function takeRates() {
  const rates = [...byId('rates').children].flatMap((row) => {
    const [rule, price] = [...row.querySelectorAll('input')].map((input) => input.value.trim());
    const [key, ...value] = rule.split('=');
    return rule && price ? [{ key: key.trim(), value: value.join('=').trim() || '*', rate: Number(price) }] : [];
  });
  listedRates = JSON.stringify(rates);
  change('other rates', (project) => {
    project.rates = rates;
  });
}

/** The rates that the rows stand for. The rows are made anew only for others, so typing is not disturbed. */
let listedRates = '';

/** @type {(rule: string, price: string) => HTMLInputElement} */
function addRate(rule, price) {
  const row = Object.assign(add(byId('rates'), 'div'), { className: 'rate', onchange: takeRates });
  const test = Object.assign(add(row, 'input'), {
    value: rule,
    placeholder: 'e.g. surface=asphalt',
    ariaLabel: 'Streets with this value',
  });
  test.setAttribute('list', 'street-rules');
  Object.assign(add(row, 'input'), {
    type: 'number',
    min: 0,
    step: 'any',
    value: price,
    ariaLabel: `The price of a metre of ${rule || 'them'}`,
  });
  const remove = () => {
    row.remove();
    byId('add-rate').focus();
    takeRates();
  };
  addButton(row, '\u00d7', remove, `Remove the rate ${rule}`).className = 'remove';
  return test;
}

export function setUpOptions() {
  for (const [group, fields] of Object.entries(FIELDS)) {
    for (const field of fields) addField(byId(`${group}-options`), field);
  }
  byId('add-rate').addEventListener('click', () => addRate('', '').focus());
  listen('project', () => {
    const { rates } = state.project;
    if (JSON.stringify(rates) === listedRates) return;
    listedRates = JSON.stringify(rates);
    refill('rates', () => {
      for (const { key, value, rate } of rates) addRate(`${key}=${value}`, String(rate));
    });
  });
  listen('draft', () => {
    const { siteRules = [], streetRules = [], notes = [] } = state.shown?.draft ?? {};
    /** @type {(id: string, tag: 'option' | 'li', texts: string[]) => void} */
    const fill = (id, tag, texts) => refill(id, (list) => texts.map((text) => add(list, tag, text)));
    fill('site-rules', 'option', siteRules);
    fill('street-rules', 'option', streetRules);
    fill('notes-list', 'li', notes);
    byId('notes').hidden = notes.length === 0;
  });
}
