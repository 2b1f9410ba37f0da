// Elements and numbers. Everything from the input reaches the page as text, never as markup.

/** @type {(id: string) => HTMLElement} */
export const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/** @type {(id: string) => HTMLInputElement} */
export const inputById = (id) => /** @type {HTMLInputElement} */ (byId(id));

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Element} parent
 * @param {Tag} tag
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function add(parent, tag, text = '') {
  const element = parent.appendChild(document.createElement(tag));
  element.textContent = text;
  return element;
}

/**
 * Adds a button. Its label is for screen readers, where the text alone would not tell it from its neighbours.
 * @type {(parent: Element, text: string, action: () => void, label?: string) => HTMLButtonElement}
 */
export function addButton(parent, text, action, label) {
  const button = Object.assign(add(parent, 'button', text), { type: 'button', ariaLabel: label ?? null });
  button.addEventListener('click', action);
  return button;
}

/**
 * Fills an element anew. If the focus was on one of its controls, it goes to the one that has taken that place.
 * @type {(id: string, fill: (element: HTMLElement) => void) => void}
 */
export function refill(id, fill) {
  const element = byId(id);
  const controls = () => /** @type {HTMLElement[]} */ ([...element.querySelectorAll('button, input, select')]);
  const focused = controls().indexOf(/** @type {HTMLElement} */ (document.activeElement));
  element.replaceChildren();
  fill(element);
  if (focused >= 0) (controls()[focused] ?? controls().at(-1))?.focus({ preventScroll: true });
}

/**
 * Sets a text, and hides the element if that is empty. An unchanged one is left alone, so it is not read out again.
 * @type {(id: string, text: string) => void}
 */
export function say(id, text) {
  if (byId(id).textContent !== text) byId(id).textContent = text;
  byId(id).hidden = !text;
}

const exactFormat = new Intl.NumberFormat('en', { maximumSignificantDigits: 10 });
const shortFormat = new Intl.NumberFormat('en', { maximumSignificantDigits: 4 });

/** @type {(value: number | string) => string} */
export const format = (value) => (Number.isNaN(Number(value)) ? String(value) : exactFormat.format(Number(value)));

/**
 * Gives a large amount as a whole number, and a small one with four digits.
 * @type {(value: number) => string}
 */
export const formatAmount = (value) =>
  Math.abs(value) >= 1000 ? format(Math.round(value)) : shortFormat.format(value);

/** @type {(metres: number) => string} */
export const formatMetres = (metres) => `${format(metres >= 10 ? Math.round(metres) : Math.round(10 * metres) / 10)} m`;

/** @type {(count: number, noun: string) => string} */
export const counted = (count, noun) => `${format(count)} ${noun}${count === 1 ? '' : 's'}`;

/** @type {(text: string) => string} */
export const capitalised = (text) => text.charAt(0).toUpperCase() + text.slice(1);
