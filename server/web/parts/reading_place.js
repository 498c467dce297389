// The bar that follows the reading: its path, the chapters beside it, and buttons that copy a link
// or a citation.

import { h } from '../lib/dom.js';
import { t } from '../lib/language.js';
import { link } from '../lib/place.js';
import { addressOf, citationOf, divisionsAt, pathAt, selectedSpan } from './citing.js';

/** @typedef {import('./book_page.js').Book} Book */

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
  /** @param {Event} event */
  const keepSelection = (event) => event.preventDefault();
  return h('button', { class: 'quiet', onclick: copy, onmousedown: keepSelection }, status);
}

/**
 * Links to the chapters before and after a place.
 * @param {Book} book
 */
function chapterSteps(book) {
  /** @type {(id: string, label: string, text: string, keys: string) => HTMLAnchorElement} */
  const step = (id, label, text, keys) =>
    h(
      'a',
      { id, class: 'step', 'aria-label': label, title: `${label} (${keys[0]})`, 'aria-keyshortcuts': keys },
      text,
    );
  const links = [
    step('previous-chapter', t.reader.previousChapter, '‹', 'p ArrowLeft'),
    step('next-chapter', t.reader.nextChapter, '›', 'n ArrowRight'),
  ];
  const starts = book.sections.filter(({ level }) => level > 0).map(({ start }) => start);
  /** @param {number} at */
  function follow(at) {
    const own = divisionsAt(book, at).at(-1)?.start ?? at;
    [starts.filter((start) => start < own).at(-1), starts.find((start) => start > at)].forEach((start, i) => {
      links[i].hidden = start === undefined;
      links[i].href = link('read', undefined, { id: book.id, start });
    });
  }
  return { links, follow };
}

/**
 * @param {Book} book
 * @param {import('./book_page.js').Page} page
 * @param {HTMLElement} article
 * @param {import('../lib/excerpt.js').Span} hit
 * @param {(at: number) => void} moved Is told the offset that is being read.
 * @param {AbortSignal} signal
 */
export function readingPlace(book, page, article, hit, moved, signal) {
  const where = h('span', { class: 'where' });
  const chapters = chapterSteps(book);

  /** The hit while it is in view, and otherwise the start of the first paragraph that is. */
  function inView() {
    const edge = where.getBoundingClientRect().bottom + 16;
    const box = article.querySelector('mark.current')?.getBoundingClientRect();
    if (box && box.bottom > edge && box.top < innerHeight) return hit;
    const first = [...article.children].findIndex(
      (paragraph) => paragraph.getBoundingClientRect().bottom > edge,
    );
    const start = Math.max(page.start, page.paragraphs.at(first)?.start ?? 0);
    return { start, end: start };
  }

  function follow() {
    if (signal.aborted) return;
    const { start } = inView();
    where.textContent = pathAt(book, page, start).join(' › ');
    chapters.follow(start);
    moved(start);
  }
  chapters.follow(hit.end > hit.start ? hit.start : page.start);
  addEventListener('scroll', follow, { signal, passive: true });
  requestAnimationFrame(follow);

  const cite = () =>
    citationOf(book, page, selectedSpan(page, article) ?? (hit.end > hit.start ? hit : inView()));
  const address = () => {
    const span = selectedSpan(page, article) ?? inView();
    return span === hit ? location.href : addressOf(book, span);
  };
  return h(
    'div',
    { class: 'reading-place' },
    h('nav', { 'aria-label': t.reader.chapters }, chapters.links[0], where, chapters.links[1]),
    copyButton(t.reader.cite, cite),
    copyButton(t.reader.copy, address),
  );
}
