// A citation of some of the words on a page.

import { link } from '../lib/place.js';
import { pageOrVerse } from './hits.js';

/**
 * @typedef {import('./book_page.js').Book} Book
 * @typedef {import('./book_page.js').Page} Page
 * @typedef {import('../lib/excerpt.js').Span} Span
 */

/**
 * The divisions around an offset, outermost first.
 * @param {Book} book
 * @param {number} at
 */
export const divisionsAt = (book, at) =>
  book.sections.filter(({ level, start, end }) => level > 0 && start <= at && at < end);

/**
 * The titles of those divisions, and then the printed page or the verse.
 * @param {Book} book
 * @param {Page} page
 * @param {number} at
 */
export function pathAt(book, page, at) {
  const [number, page_label, verse] = [page.layout.pages, page.layout.page_labels, page.layout.verses].map(
    (labels) => labels.filter(({ start }) => start <= at).at(-1)?.label,
  );
  return [
    ...divisionsAt(book, at).map(({ title }) => title),
    ...pageOrVerse({ page: number, page_label, verse }),
  ];
}

/**
 * The selected part of `article`, if any. The page drops only white space from the text, so the
 * other characters before the selection say where it lies.
 * @param {Page} page
 * @param {HTMLElement} article
 * @returns {Span | undefined}
 */
export function selectedSpan(page, article) {
  const selection = getSelection();
  if (!selection?.rangeCount || page.paragraphs.length === 0) return undefined;
  const { startContainer, startOffset, endContainer, endOffset } = selection.getRangeAt(0);
  /** @type {(node: Node, offset: number) => number} */
  const charactersBefore = (node, offset) => {
    const before = new Range();
    before.selectNodeContents(article);
    const side = before.comparePoint(node, offset);
    if (side === 0) before.setEnd(node, offset);
    return side < 0 ? 0 : (String(before).match(/\S/gu) ?? []).length;
  };
  const [first, end] = [
    charactersBefore(startContainer, startOffset),
    charactersBefore(endContainer, endOffset),
  ];
  if (first === end) return undefined;
  const origin = page.paragraphs[0].start;
  const text = page.excerpt.text(origin, page.excerpt.end);
  const characters = [...text.matchAll(/\S/gu)];
  /** @param {number} index */
  const offsetOf = (index) => origin + new TextEncoder().encode(text.slice(0, index)).length;
  const last = characters[end - 1];
  return { start: offsetOf(characters[first].index), end: offsetOf(last.index + last[0].length) };
}

/**
 * @param {Book} book
 * @param {Span} span With no length, it is a place to read from.
 */
export const addressOf = (book, { start, end }) =>
  String(
    new URL(link('read', undefined, { id: book.id, start, end: end > start ? end : null }), location.href),
  );

/**
 * @param {Book} book
 * @param {Page} page
 * @param {Span} span
 */
export function citationOf(book, page, span) {
  const words = page.excerpt.text(span.start, span.end).replace(/\s+/g, ' ').trim();
  const { author, year } = book.metadata;
  const source = [author, year ? `${book.title} (${year})` : book.title, ...pathAt(book, page, span.start)]
    .filter(Boolean)
    .join(', ');
  return `${words && `“${words}”. `}${source.replace(/\.$/, '')}. ${addressOf(book, span)}`;
}
