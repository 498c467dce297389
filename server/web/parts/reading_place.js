// The place that is being read: its path, and buttons that copy a link to it or cite it.

import { h } from '../lib/dom.js';
import { t } from '../lib/language.js';
import { link } from '../lib/place.js';
import { pageOrVerse } from './hits.js';

/** @typedef {import('./book_page.js').Book} Book */

/**
 * The divisions around an offset, outermost first.
 * @param {Book} book
 * @param {number} at
 */
export const divisionsAt = (book, at) =>
  book.sections.filter(({ level, start, end }) => level > 0 && start <= at && at < end);

/**
 * @param {string} label
 * @param {() => string} text
 */
function copyButton(label, text) {
  const status = h('span', { role: 'status' }, label);
  const copy = async () => {
    try {
      await navigator.clipboard.writeText(text());
      status.textContent = t.reader.copied;
      setTimeout(() => (status.textContent = label), 2000);
    } catch {
      prompt(label, text()); // There is no clipboard on plain http.
    }
  };
  return h('button', { class: 'quiet', onclick: copy }, status);
}

/**
 * @param {Book} book
 * @param {import('./book_page.js').Page} page
 * @param {HTMLElement} article
 * @param {import('../lib/excerpt.js').Span} hit
 * @param {AbortSignal} signal
 */
export function readingPlace(book, page, article, hit, signal) {
  const where = h('span', { class: 'where' });

  /** The hit while it is in view, and otherwise the first paragraph that is. */
  function current() {
    const edge = where.getBoundingClientRect().bottom + 16;
    const box = article.querySelector('mark.current')?.getBoundingClientRect();
    if (box && box.bottom > edge && box.top < innerHeight)
      return { at: hit.start, href: location.href, words: page.excerpt.text(hit.start, hit.end) };
    const first = [...article.children].findIndex(
      (paragraph) => paragraph.getBoundingClientRect().bottom > edge,
    );
    const at = page.paragraphs.at(first)?.start ?? page.start;
    return { at, href: String(new URL(link('read', undefined, { id: book.id, start: at }), location.href)) };
  }

  /** @param {number} at */
  function locate(at) {
    const [number, verse] = [page.layout.pages, page.layout.verses].map(
      (labels) => labels.filter(({ start }) => start <= at).at(-1)?.label,
    );
    return [...divisionsAt(book, at).map(({ title }) => title), ...pageOrVerse({ page: number, verse })];
  }

  function cite() {
    const { at, href, words } = current();
    const { author, year } = book.metadata;
    const source = [author, year ? `${book.title} (${year})` : book.title, ...locate(at)]
      .filter(Boolean)
      .join(', ');
    return `${words ? `“${words.replace(/\s+/g, ' ')}”. ` : ''}${source.replace(/\.$/, '')}. ${href}`;
  }

  const follow = () => (where.textContent = locate(current().at).join(' › '));
  addEventListener('scroll', follow, { signal, passive: true });
  requestAnimationFrame(follow);
  return h(
    'div',
    { class: 'reading-place' },
    where,
    copyButton(t.reader.cite, cite),
    copyButton(t.reader.copy, () => current().href),
  );
}
