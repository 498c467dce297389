import { h, nodes } from './dom.js';
import { t } from './language.js';

const announcer = h('p', { class: 'unseen', role: 'status' });

/**
 * In the page's language, with the server's own words below for the particulars.
 * @param {Error} error
 * @param {string} [opening] A sentence that says what failed.
 */
export function explain({ message, cause }, opening) {
  if (typeof cause !== 'string') return h('p', { class: 'problem', role: 'alert' }, message);
  /** @type {Record<string, string>} */
  const sentences = t.problems;
  return h(
    'p',
    { class: 'problem', role: 'alert' },
    opening && `${opening} `,
    sentences[cause] ?? t.problems['bad-request'],
    ' ',
    h('small', { lang: 'en' }, message),
  );
}

/**
 * Puts what `make` returns in `region`, or its error, unless a newer request has come meanwhile.
 * @param {HTMLElement} region
 * @param {AbortSignal} signal
 * @param {() => Promise<import('./dom.js').Child>} make
 */
export async function fill(region, signal, make) {
  region.ariaBusy = 'true';
  const content = await make().catch(explain);
  if (signal.aborted) return;
  const focused = region.contains(document.activeElement) ? document.activeElement : null;
  region.replaceChildren(...nodes(content));
  region.ariaBusy = null;
  if (focused instanceof HTMLElement && focused !== document.activeElement) {
    const twin = focused.isConnected ? focused : document.getElementById(focused.id);
    region.tabIndex = -1;
    (twin ?? region).focus({ preventScroll: true });
  }
  // A screen reader speaks a live region only if it was there before its text.
  if (!announcer.isConnected) document.querySelector('footer')?.append(announcer);
  const summary = region.querySelector('.summary');
  if (summary) announcer.textContent = summary.textContent;
}
