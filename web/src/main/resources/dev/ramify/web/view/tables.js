// Lists of figures, and tables whose rows lead to the map.
import { add, addButton, byId, format, refill } from './dom.js';

const MOST_LISTED = 100;

/** @type {(list: string, figures: string[][]) => void} */
export function showFigures(list, figures) {
  byId(list).hidden = figures.length === 0;
  refill(list, (element) => {
    for (const [label, value] of figures) {
      const pair = add(element, 'div');
      add(pair, 'dt', label);
      add(pair, 'dd', value);
    }
  });
}

/** @type {(table: HTMLElement, cells: string[], action?: () => void) => HTMLTableRowElement} */
export function addRow(table, [label, ...figures], action) {
  const row = add(table, 'tr');
  const first = add(row, 'td', action ? '' : label);
  if (action) addButton(first, label, action).className = 'link';
  for (const figure of figures) add(row, 'td', figure);
  return row;
}

/**
 * Fills the table of a section with the first of some items, and hides the section if there are none.
 * @type {<Item>(section: string, items: Item[], cells: (item: Item) => string[], action: (item: Item) => void) => void}
 */
export function showList(section, items, cells, action) {
  byId(section).hidden = items.length === 0;
  byId(section).querySelector('h2 span')?.replaceChildren(format(items.length));
  refill(`${section}-list`, (table) => {
    for (const item of items.slice(0, MOST_LISTED)) addRow(table, cells(item), () => action(item));
    if (items.length > MOST_LISTED) addRow(table, [`and ${format(items.length - MOST_LISTED)} more`]);
  });
}
