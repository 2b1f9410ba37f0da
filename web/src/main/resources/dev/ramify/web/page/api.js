// The calls to the daemon. The token travels in a header, so no other site can make the browser send it.
import { byId, inputById, say } from '../view/dom.js';

const TOKEN = 'ramify-token';

/** A call that the daemon refused, or with the status 0 one that did not reach it. */
export class Refusal extends Error {
  /**
   * @param {number} status
   * @param {string} message
   */
  constructor(status, message) {
    super(message);
    this.status = status;
  }
}

export const UNREACHABLE = 'The daemon does not answer. Your plans are kept; start it again to go on.';

const currentToken = () => sessionStorage.getItem(TOKEN) ?? localStorage.getItem(TOKEN);

/** @type {(token: string | null) => Record<string, string>} */
const bearing = (token) => (token ? { authorization: `Bearer ${token}` } : {});

/** Calls wait for this, so that they use the token of the link if it is taken. */
let linkChecked = Promise.resolve();

/**
 * Keeps the token of a link for all tabs, so that one which outlives a restart gets the new token too. Any site can
 * make such a link, so its token must be accepted, and does not replace one that still is.
 * @param {string} token
 */
export function offerToken(token) {
  const statusWith = async (/** @type {string} */ tried) =>
    (await fetch('page/settings', { headers: bearing(tried) })).status;
  async function check() {
    const present = currentToken();
    if ((present && (await statusWith(present)) !== 401) || (await statusWith(token)) !== 200) return;
    sessionStorage.removeItem(TOKEN);
    localStorage.setItem(TOKEN, token);
  }
  linkChecked = check().catch(() => {});
}

/** @type {Promise<void> | null} */
let signingIn = null;

/**
 * Asks for a token, which is kept for this tab alone. A link that another tab opens answers too.
 * @param {boolean} refused
 */
function signIn(refused) {
  const dialog = /** @type {HTMLDialogElement} */ (byId('sign-in'));
  signingIn ??= new Promise((resolve) => {
    say('sign-in-fault', refused ? 'The last token is not, or no longer, one of this daemon\u2019s.' : '');
    const finish = () => {
      signingIn = null;
      dialog.close();
      resolve();
    };
    byId('sign-in-form').onsubmit = (event) => {
      event.preventDefault();
      sessionStorage.setItem(TOKEN, inputById('token').value.trim());
      inputById('token').value = '';
      finish();
    };
    window.onstorage = (event) => {
      if (event.key !== TOKEN) return;
      sessionStorage.removeItem(TOKEN);
      finish();
    };
    // Nothing works without a token, so Escape does not dismiss the question.
    dialog.onclose = () => signingIn && !dialog.open && dialog.showModal();
    dialog.showModal();
  });
  return signingIn;
}

/** @type {(path: string, options?: RequestInit) => Promise<Response>} */
export async function request(path, options = {}) {
  await linkChecked;
  for (;;) {
    const token = currentToken();
    const response = await fetch(path, { ...options, headers: bearing(token) }).catch(() => {
      throw new Refusal(0, UNREACHABLE);
    });
    if (response.ok) return response;
    if (response.status !== 401) {
      const { message } = await response.json().catch(() => ({ message: `The daemon answered ${response.status}.` }));
      throw new Refusal(response.status, message);
    }
    if (token === currentToken()) await signIn(token !== null);
  }
}

/**
 * Posts a file, or any other value as JSON.
 * @type {<Answer>(path: string, body?: object) => Promise<Answer>}
 */
export async function post(path, body = {}) {
  return (await request(path, { method: 'POST', body: body instanceof Blob ? body : JSON.stringify(body) })).json();
}

/**
 * Yields the server-sent events of a route. The browser's own EventSource cannot send a token.
 * @type {(path: string, signal: AbortSignal) => AsyncGenerator<{ event: string, data: string }>}
 */
export async function* eventsOf(path, signal) {
  const { body } = await request(path, { signal });
  const reader = /** @type {ReadableStream<BufferSource>} */ (body).pipeThrough(new TextDecoderStream()).getReader();
  let [event, partial] = ['', ''];
  for (;;) {
    const { value, done } = await reader.read().catch(() => ({ value: '', done: true }));
    if (done) return;
    const lines = (value ?? '').split('\n');
    lines[0] = partial + lines[0];
    partial = lines.pop() ?? '';
    for (const line of lines) {
      if (line.startsWith('event: ')) event = line.slice('event: '.length);
      if (line.startsWith('data: ')) yield { event, data: line.slice('data: '.length) };
    }
  }
}
