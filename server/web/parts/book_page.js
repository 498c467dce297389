// One page of a work: which bytes it holds, and how they are set.

import { address, ask, request } from '../lib/api.js';
import { h } from '../lib/dom.js';
import { Excerpt } from '../lib/excerpt.js';

/**
 * @typedef {import('../lib/excerpt.js').Span} Span
 * @typedef {Span & {lines: (Span & {text: string})[]}} Paragraph
 * @typedef {import('../lib/api.js').Work & {sections: import('../lib/api.js').Section[]}} Book
 * @typedef {{start: number, label: string}} Label
 * @typedef {{paragraphs: number[], marks: (Span & {role: string})[], pages: Label[], page_labels: Label[], verses: Label[]}} Layout
 * @typedef {Span & {excerpt: Excerpt, layout: Layout, paragraphs: Paragraph[]}} Page
 */

// Only this much is fetched, whatever the work's size.
const PAGE_BYTES = 20_000;
const BYTES_BEFORE_HIT = 8_000;
// Wrapped prose fills lines longer than this; verse seldom does.
const LONGEST_VERSE = 60;

/**
 * @param {Book} book
 * @param {Excerpt} excerpt
 * @param {Layout} layout
 */
function paragraphsOf(book, excerpt, layout) {
  const starts = [...layout.paragraphs, ...book.sections.map(({ start }) => start)]
    .filter((at) => at >= excerpt.start)
    .sort((a, b) => b - a);
  /** @type {Paragraph[]} */
  const paragraphs = [];
  for (const line of excerpt.lines().filter(({ text }) => text)) {
    const before = starts.length;
    while (starts[starts.length - 1] < line.end) starts.pop();
    if (starts.length < before || paragraphs.length === 0) paragraphs.push({ ...line, lines: [] });
    const last = paragraphs[paragraphs.length - 1];
    last.lines.push(line);
    last.end = line.end;
  }
  return paragraphs;
}

/**
 * The page around a hit (`start` and `end`), from `start`, or up to `until`. Its free edges fall at
 * a heading if one is near, or else between paragraphs.
 * @param {Book} book
 * @param {{start: number, end?: number, until?: number}} wanted
 * @param {AbortSignal} signal
 * @returns {Promise<Page>}
 */
export async function loadPage(book, { start, end, until }, signal) {
  const from = Math.max(0, until ? until - PAGE_BYTES : end ? start - BYTES_BEFORE_HIT : start);
  const to = until ?? (end ?? start) + PAGE_BYTES;
  const reply = await request(
    address('text', undefined, { id: book.id, start: from, end: to, snap: 'true' }),
    signal,
  );
  const excerpt = new Excerpt(
    new Uint8Array(await reply.arrayBuffer()),
    Number(reply.headers.get('X-Text-Start')),
  );
  /** @type {Layout} */
  const layout = await ask(
    address('layout', undefined, { id: book.id, start: excerpt.start, end: excerpt.end }),
    signal,
  );
  const paragraphs = paragraphsOf(book, excerpt, layout);
  /** @type {(places: {start: number}[], least: number, most: number) => number[]} */
  const within = (places, least, most) =>
    places.map((place) => place.start).filter((at) => at > least && at <= most);

  let [first, last] = [excerpt.start, excerpt.end];
  const half = to - PAGE_BYTES / 2;
  if (end) {
    first =
      within(book.sections, first - 1, start).at(-1) ??
      (from && within(paragraphs, first, start)[0]) ??
      first;
  } else if (until && from > 0) {
    first = within(book.sections, first - 1, half)[0] ?? within(paragraphs, first, half)[0] ?? first;
  }
  if (!until && last < book.bytes) {
    last = within(book.sections, half, last).at(-1) ?? within(paragraphs, half, last).at(-1) ?? last;
  }
  return {
    start: first,
    end: last,
    excerpt,
    layout,
    paragraphs: paragraphs.filter((one) => one.end > first && one.start < last),
  };
}

/** @param {Paragraph} paragraph */
function isVerse({ lines }) {
  const lengths = lines.map(({ text }) => text.length);
  if (lines.length < 2 || lengths.some((length) => length > LONGEST_VERSE)) return false;
  // Two short lines are more often one wrapped sentence than a couplet.
  return (
    lines.length > 2 ||
    (Math.min(...lengths) > 0.7 * Math.max(...lengths) && /[.,;:!?…]$/.test(lines[0].text))
  );
}

/** @type {(labels: Label[], span: Span) => string | null} */
const labelIn = (labels, span) =>
  labels.find(({ start }) => start >= span.start && start <= span.end)?.label || null;

/**
 * The text of `span`, with speakers' names, directions and notes set apart.
 * @param {Span} span
 * @param {Layout} layout
 * @param {(span: Span) => (Node | string)[]} marked
 */
function voiced(span, layout, marked) {
  const parts = [];
  let at = span.start;
  for (const mark of layout.marks) {
    const [start, end] = [Math.max(at, mark.start), Math.min(span.end, mark.end)];
    if (start >= end || !/^(speaker|stage|note)$/.test(mark.role)) continue;
    parts.push(
      ...marked({ start: at, end: start }),
      h('span', { class: `as-${mark.role}` }, marked({ start, end })),
    );
    at = end;
  }
  return [...parts, ...marked({ start: at, end: span.end })];
}

/**
 * @param {Book} book
 * @param {Page} page
 * @param {(span: Span) => (Node | string)[]} marked The text of a span, with its highlights.
 */
export function typeset(book, page, marked) {
  const sections = book.sections.filter(({ start }) => start >= page.start && start < page.end);
  /** @type {(text: string) => string} */
  const letters = (text) => text.replace(/[^\p{L}\p{N}]/gu, '');
  let titleLeft = ''; // A heading's number and its title may be separate paragraphs.
  return page.paragraphs.map((paragraph) => {
    const section = sections.find(({ start }) => start >= paragraph.start && start < paragraph.end);
    const text = letters(paragraph.lines.map((line) => line.text).join(''));
    const title = section ? letters(section.title) : titleLeft;
    const isHeading = text !== '' && title.startsWith(text);
    titleLeft = isHeading ? title.slice(text.length) : '';
    const attributes = {
      'data-page': labelIn(page.layout.page_labels, paragraph) || labelIn(page.layout.pages, paragraph),
    };
    if (isHeading)
      return h(
        section ? 'h2' : 'p',
        { ...attributes, class: section ? null : 'subtitle' },
        marked(paragraph),
      );

    const opening = page.layout.marks.find(
      ({ start, end }) => start <= paragraph.start && paragraph.start < end,
    )?.role;
    const kind = opening === 'speaker' ? 'speech' : opening === 'dialogue' ? 'speech continued' : '';
    const inVerse = book.hard_wrapped ? !kind && isVerse(paragraph) : paragraph.lines.length > 1;
    if (!inVerse)
      return h('p', { ...attributes, class: kind || null }, voiced(paragraph, page.layout, marked));
    const lines = paragraph.lines.map((line) => {
      const verse = labelIn(page.layout.verses, line);
      return h(
        'span',
        { 'data-verse': Number(verse) % 5 === 0 && verse },
        voiced(line, page.layout, marked),
        '\n',
      );
    });
    return h('p', { ...attributes, class: 'verse' }, lines);
  });
}
