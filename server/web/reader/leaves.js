// The pages of the work that have been loaded, each a `section` of class `leaf`. As she reads on,
// the next is added below.

import { h } from '../lib/dom.js';
import { language, t } from '../lib/language.js';
import { root } from '../lib/owner.js';
import { all, article } from './text.js';

const main = /** @type {HTMLElement} */ (document.querySelector('main'));
export const work = /** @type {Record<'id' | 'title' | 'author' | 'year' | 'front', string>} */ (
  main.dataset
);

export const leaves = () => all('.leaf');

/** @param {number} at */
export const leafAt = (at) =>
  leaves()
    .reverse()
    .find((leaf) => Number(leaf.dataset.start) <= at) ?? leaves()[0];

/**
 * The divisions around an offset, outermost first.
 * @param {number} at
 */
export const divisionsAt = (at) =>
  [.../** @type {NodeListOf<HTMLElement>} */ (leafAt(at).querySelectorAll('[data-division]'))]
    .map(({ dataset }) => dataset)
    .filter(({ start, end }) => Number(start) <= at && at < Number(end));

/**
 * The address of a passage, or with no length that of a place to read from.
 * @param {import('./text.js').Span} span
 */
export function addressOf({ start, end }) {
  const { link, start: first } = leafAt(start).dataset;
  if (end > start) return `${root}${link}?start=${start}&end=${end}`;
  return start > Number(first) ? `${root}${link}?start=${start}` : `${root}${link}`;
}

/** @type {WeakMap<HTMLElement, string>} */
export const titles = new WeakMap([[leaves()[0], document.title]]);

/** It stands under the text, and leads to the first page that is not here. */
export const lastLink = /** @type {HTMLAnchorElement} */ (document.querySelector('.turns > :last-child'));

const failure = h('div', { role: 'alert', lang: language });
article.after(failure);

/** @param {string} link */
async function load(link) {
  const reply = await fetch(root + link, { signal: AbortSignal.timeout(15_000) });
  const page = new DOMParser().parseFromString(await reply.text(), 'text/html');
  const leaf = /** @type {HTMLElement | null} */ (page.querySelector('.leaf'));
  if (!reply.ok || !leaf) throw new Error(reply.statusText);
  titles.set(leaf, page.title);
  article.append(leaf);
  lastLink.hidden = !leaf.dataset.next;
  lastLink.href = root + (leaf.dataset.next ?? link);
  return leaf;
}

/** @type {Promise<HTMLElement | undefined> | undefined} */
let loading;

/** Adds the next page. If that fails, what she is reading stays, with a way to try again. */
export function loadNext() {
  const { next } = leaves()[leaves().length - 1].dataset;
  if (!next) return Promise.resolve(undefined);
  return (loading ??= load(next)
    .then((leaf) => {
      failure.replaceChildren();
      return leaf;
    })
    .catch(() => {
      const retry = h('button', { onclick: loadNext }, t.reader.retry);
      failure.replaceChildren(h('p', { class: 'problem' }, t.reader.notLoaded, ' ', retry));
      return undefined;
    })
    .finally(() => (loading = undefined)));
}

export const showFailure = () => failure.scrollIntoView({ block: 'center' });

/** Loads the next page shortly before she reaches it. A page of contents is no text to read on from. */
export async function readOn() {
  const isContents = leaves().length === 1 && article.querySelector('.contents[open]:last-child');
  if (isContents || failure.hasChildNodes() || article.getBoundingClientRect().bottom > 2 * innerHeight)
    return;
  if (await loadNext()) readOn();
}
