import { address, ask } from '../lib/api.js';
import { h, outsideLink } from '../lib/dom.js';
import { counted, number, t } from '../lib/language.js';
import { offers, siteName } from '../lib/owner.js';
import { changed, link, note, picked } from '../lib/place.js';
import { preference } from '../lib/preference.js';
import { modeOf, parametersOf, readerLink, searchOf } from '../lib/query.js';
import { fill } from '../lib/region.js';
import { loadPage, typeset } from '../parts/book_page.js';
import { neighbours } from '../parts/neighbours.js';
import { contents } from '../parts/contents.js';
import { readingPlace } from '../parts/reading_place.js';

/** @typedef {import('../parts/book_page.js').Book} Book */
/** @typedef {import('../parts/book_page.js').Page} Page */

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
 * An address may name a hit by its number alone, or no place, which means where the reader left off.
 * @param {URLSearchParams} state
 * @param {AbortSignal} signal
 */
async function located(state, signal) {
  if (state.has('start') || state.has('until')) return state;
  if (!state.has('hit')) {
    // The address names the place from now on, so that a reload shows the same page.
    const resumed = changed(state, { start: preference(`place.${state.get('id')}`) ?? 0 });
    note('read', resumed);
    return resumed;
  }
  const [hit] = (
    await ask(
      address('search', parametersOf(state), { offset: state.get('hit'), limit: 1, context: 0 }),
      signal,
    )
  ).hits;
  if (!hit) return state;
  const whole = changed(state, { id: hit.document, start: hit.start, end: hit.end });
  note('read', whole);
  return whole;
}

/**
 * @param {URLSearchParams} state
 * @param {AbortSignal} signal
 */
async function read(state, signal) {
  const [asked = 0, end, until] = ['start', 'end', 'until'].map(
    (name) => Number(state.get(name)) || undefined,
  );
  const searching = state.has('q') ? neighbours(state, signal).catch(() => undefined) : undefined;
  /** @type {Book} */
  const book = await ask(address('document', picked(state, 'id')), signal);
  // A remembered place may lie past the end of a work that has since been cut.
  const start = asked < book.bytes ? asked : 0;
  const [page, near] = await Promise.all([loadPage(book, { start, end, until }, signal), searching]);
  signal.throwIfAborted();
  document.title = `${book.title} · ${siteName}`;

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
  const article = h(
    'article',
    { lang: /^[a-z]{2,3}(-|$)/i.test(language ?? '') && language, dir: 'auto' },
    text,
  );
  /** @type {(label: string, show?: string) => HTMLElement | false} */
  const study = (label, show) =>
    offers('search') && h('a', { href: link('search', undefined, { document: book.id, show }) }, label);
  const outline = contents(book);
  /** @param {number} at */
  const moved = (at) => {
    outline.follow(at);
    preference(`place.${book.id}`, String(at));
  };
  return [
    h(
      'div',
      { class: 'reader-bars' },
      hitBar(state, near),
      readingPlace(book, page, article, current, moved, signal),
    ),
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
          page.start > 0 &&
            h('a', { href: link('read', undefined, { id: book.id, start: 0 }) }, t.reader.restart),
          study(t.reader.searchHere),
          study(t.analyses.keywords, 'keywords'),
          study(t.analyses.phrases, 'phrases'),
          outsideLink(url, t.reader.original),
        ),
      ),
      outline.element,
      article,
      pageTurns(book, page),
    ),
  ];
}

/** @returns {import('../app.js').View} */
export function readerView() {
  const element = h('div');
  /** @param {KeyboardEvent} event */
  function followShortcut({ key, altKey, ctrlKey, metaKey, shiftKey }) {
    if (altKey || ctrlKey || metaKey || shiftKey) return;
    // The arrows go to the hits if there are any, and else to the chapters.
    const bar = (key.startsWith('Arrow') && element.querySelector('.hit-bar')) || element;
    [...bar.querySelectorAll('a')]
      .find((a) => !a.hidden && a.getAttribute('aria-keyshortcuts')?.split(' ').includes(key))
      ?.click();
  }
  return {
    element,
    async show(state, signal) {
      await fill(element, signal, async () => read(await located(state, signal), signal));
      if (signal.aborted) return;
      addEventListener('keydown', followShortcut, { signal });
      const mark = /** @type {HTMLElement | null} */ (element.querySelector('mark.current'));
      if (!mark) return scrollTo(0, 0);
      mark.scrollIntoView({ block: 'center' });
      // Reading goes on from the hit, unless the reader is stepping through them.
      mark.tabIndex = -1;
      if (!document.activeElement?.closest('.hit-bar')) mark.focus({ preventScroll: true });
    },
  };
}
