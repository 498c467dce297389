import { address, ask } from '../lib/api.js';
import { h, outsideLink } from '../lib/dom.js';
import { counted, number, t } from '../lib/language.js';
import { link, picked } from '../lib/place.js';
import { modeOf, readerLink, searchOf } from '../lib/query.js';
import { fill } from '../lib/region.js';
import { loadPage, typeset } from '../parts/book_page.js';
import { neighbours } from '../parts/neighbours.js';

/** @typedef {import('../parts/book_page.js').Book} Book */
/** @typedef {import('../parts/book_page.js').Page} Page */

function copyButton() {
  const status = h('span', { role: 'status' }, t.reader.copy);
  const copy = async () => {
    try {
      await navigator.clipboard.writeText(location.href);
      status.textContent = t.reader.copied;
    } catch {
      prompt(t.reader.copy, location.href); // There is no clipboard on plain http.
    }
  };
  return h('button', { class: 'quiet', onclick: copy }, status);
}

/**
 * @param {URLSearchParams} state
 * @param {Awaited<ReturnType<typeof neighbours>>} near
 */
function hitBar(state, near) {
  if (!near) return null;
  const { hits, at, offset, total } = near;
  /** @type {(id: string, label: string, text: string, i: number) => HTMLElement} */
  const step = (id, label, text, i) =>
    hits[i]
      ? h(
          'a',
          {
            id,
            href: readerLink(hits[i], state, offset + i),
            'aria-label': label,
            title: `${label} (${text})`,
            'aria-keyshortcuts': i < at ? 'ArrowLeft' : 'ArrowRight',
          },
          text,
        )
      : h('span');
  return h(
    'nav',
    { class: 'hit-bar', 'aria-label': t.reader.hits },
    h(
      'a',
      { class: 'query', href: link('search', searchOf(state)) },
      state.get('q'),
      ' · ',
      h('cite', {}, hits[at].title),
    ),
    step('previous-hit', t.reader.previousHit, '←', at - 1),
    h('span', { class: 'summary' }, t.oneOf(number(offset + at + 1), number(total))),
    step('next-hit', t.reader.nextHit, '→', at + 1),
  );
}

/**
 * @param {Book} book
 * @param {number} at
 */
function contents(book, at) {
  const current = book.sections.filter(({ start }) => start <= at).at(-1);
  const items = book.sections.map((section) => {
    const href = link('read', undefined, { id: book.id, start: section.start });
    return h('li', {}, h('a', { href, 'aria-current': section === current && 'location' }, section.title));
  });
  const open = matchMedia('(min-width: 64rem)').matches;
  return (
    items.length > 0 &&
    h('details', { class: 'contents', open }, h('summary', {}, t.reader.contents), h('ol', {}, items))
  );
}

/**
 * @param {Book} book
 * @param {Page} page
 */
function pageTurns(book, page) {
  /** @type {(id: string, label: string, place: Record<string, number>) => HTMLElement} */
  const turn = (id, label, place) =>
    h('a', { id, href: link('read', undefined, { id: book.id, ...place }) }, label);
  return h(
    'nav',
    { class: 'pager', 'aria-label': t.pages },
    page.start > 0 ? turn('previous-page', t.previous, { until: page.start }) : h('span'),
    h('span', {}, `${Math.round((100 * page.end) / Math.max(book.bytes, 1))}%`),
    page.end < book.bytes ? turn('next-page', t.next, { start: page.end }) : h('span'),
  );
}

/**
 * @param {URLSearchParams} state
 * @param {AbortSignal} signal
 */
async function read(state, signal) {
  const [start = 0, end, until] = ['start', 'end', 'until'].map(
    (name) => Number(state.get(name)) || undefined,
  );
  const searching = state.has('q') ? neighbours(state, signal).catch(() => undefined) : undefined;
  /** @type {Book} */
  const book = await ask(address('document', picked(state, 'id')), signal);
  const [page, near] = await Promise.all([loadPage(book, { start, end, until }, signal), searching]);
  signal.throwIfAborted();
  document.title = `${book.title} · Verbete`;

  const current = { start, end: end ?? start };
  const isPassage = modeOf(state) === 'passages';
  const others = (isPassage ? [] : (near?.hits ?? [])).filter(
    (hit) => hit.document === book.id && (hit.end <= current.start || hit.start >= current.end),
  );
  const marks = [current, ...others].sort((a, b) => a.start - b.start);
  const text = typeset(book, page, (span) =>
    page.excerpt.marked(span, marks, (words, mark) =>
      h('mark', { class: mark === current && (isPassage ? 'current passage' : 'current') }, words),
    ),
  );
  const { author, year, url, language } = book.metadata;
  return [
    hitBar(state, near),
    h(
      'div',
      { class: 'book' },
      h(
        'header',
        {},
        h('h1', {}, book.title),
        h(
          'p',
          { class: 'byline' },
          [author, year, counted(book.words, t.nouns.word)].filter(Boolean).join(' · '),
        ),
        h(
          'p',
          { class: 'actions' },
          copyButton(),
          h('a', { href: link('search', undefined, { document: book.id }) }, t.reader.searchHere),
          outsideLink(url, t.reader.original),
        ),
      ),
      contents(book, end ? start : page.start),
      h('article', { lang: /^[a-z]{2,3}(-|$)/i.test(language ?? '') && language, dir: 'auto' }, text),
      pageTurns(book, page),
    ),
  ];
}

/** @returns {import('../app.js').View} */
export function readerView() {
  const element = h('div');
  element.addEventListener('keydown', ({ key, altKey, ctrlKey, metaKey, shiftKey }) => {
    if (altKey || ctrlKey || metaKey || shiftKey) return;
    [...element.querySelectorAll('a')].find((a) => a.getAttribute('aria-keyshortcuts') === key)?.click();
  });
  return {
    element,
    async show(state, signal) {
      await fill(element, signal, () => read(state, signal));
      if (signal.aborted) return;
      const chapter = /** @type {HTMLElement | null} */ (element.querySelector('.contents [aria-current]'));
      const list = chapter?.closest('ol');
      if (chapter && list) list.scrollTop = chapter.offsetTop - list.clientHeight / 3;
      const mark = /** @type {HTMLElement | null} */ (element.querySelector('mark.current'));
      if (!mark) return scrollTo(0, 0);
      mark.scrollIntoView({ block: 'center' });
      // Reading goes on from the hit, unless the reader is stepping through them.
      mark.tabIndex = -1;
      if (!document.activeElement?.closest('.hit-bar')) mark.focus({ preventScroll: true });
    },
  };
}
