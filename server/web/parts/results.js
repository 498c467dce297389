// The answer to a search: its summary, chart, hits and collocates, or what to try instead.

import { address, ask, commonestWords } from '../lib/api.js';
import { h } from '../lib/dom.js';
import { counted, t, translated } from '../lib/language.js';
import { changed, go, link } from '../lib/place.js';
import { modeOf, parametersOf, readerLink, routeOf, scopeOf } from '../lib/query.js';
import { fill } from '../lib/region.js';
import { chart } from './chart.js';
import { filterChips, usefulFields } from './filters.js';
import { options } from './form.js';
import { concordance, quotations } from './hits.js';
import { offsetOf, pager } from './pager.js';
import { csvLink, wordItem } from './pieces.js';

/** @typedef {import('../lib/api.js').Word} Word */

const PAGE = 25;
const WORD = /[\p{L}\p{N}\p{M}]+/gu;
const HAS_OPERATOR = /[*|/~]/;

/**
 * @param {URLSearchParams} state
 * @param {AbortSignal} signal
 */
async function collocates(state, signal) {
  /** @type {[{words: Word[]}, Word[]]} */
  const [found, commonest] = await Promise.all([
    ask(address('collocations', parametersOf(state), { limit: 150, min_count: 2 }), signal),
    commonestWords(),
  ]);
  // Articles and prepositions keep every word's company.
  const dull = new Set(commonest.slice(0, 120).flatMap(({ key }) => (key.length <= 4 ? key : [])));
  const words = found.words.filter(({ key }) => !dull.has(key)).slice(0, 20);
  const items = words.map((word) =>
    wordItem(word, link('search', state, { q: `${state.get('q')} NEAR/5 ${word.word}`, offset: null })),
  );
  return items.length > 0 && [h('h2', {}, t.search.collocates), h('ul', {}, items)];
}

/**
 * The query with each word that the corpus lacks replaced by its nearest, and other ways to look.
 * @param {URLSearchParams} state
 * @param {AbortSignal} signal
 */
async function alternatives(state, signal) {
  const q = state.get('q') ?? '';
  const typed = HAS_OPERATOR.test(q) ? [] : (q.match(WORD) ?? []).slice(0, 12);
  const nearest = await Promise.all(
    typed.map((word) => ask(address('suggest', scopeOf(state), { q: word, limit: 4 }), signal)),
  );
  const corrections = [0, 1, 2, 3].map((rank) => {
    const queue = nearest.map(({ words }) =>
      words[0]?.distance > 0 ? (words[rank] ?? words[0]).word : undefined,
    );
    return q.replace(WORD, (word) => queue.shift() ?? word);
  });
  const links = [...new Set(corrections)]
    .filter((other) => other !== q)
    .map((other, i) => [
      i > 0 && ', ',
      h('a', { href: link('search', state, { q: other, offset: null }) }, other),
    ]);
  const mode = modeOf(state);
  const ways = [
    mode !== 'passages' &&
      typed.length > 1 &&
      h('a', { href: link('search', state, { mode: 'passages' }) }, t.search.tryPassages),
    mode === 'words' &&
      typed.length === 1 &&
      h('a', { href: link('search', state, { mode: 'text' }) }, t.search.tryText),
    mode !== 'text' &&
      !state.has('match') &&
      h('a', { href: link('search', state, { match: 'spelling' }) }, t.search.trySpelling),
  ];
  return [
    links.length > 0 && h('p', { class: 'did-you-mean' }, t.search.didYouMean, ' ', links, '?'),
    h(
      'ul',
      { class: 'ways' },
      ways.filter(Boolean).map((way) => h('li', {}, way)),
    ),
  ];
}

/**
 * Sorting, the chart and collocates work on whole words, which a wildcard can stand for.
 * @param {URLSearchParams} state
 */
function asWords(state) {
  const q = state.get('q') ?? '';
  return (
    q.match(WORD)?.[0] === q &&
    h('a', { href: link('search', state, { q: `*${q}*`, mode: null, offset: null }) }, t.search.asWords)
  );
}

/** @param {URLSearchParams} state */
async function sortMenu(state) {
  const fields = (await usefulFields()).map(([name]) => [name, translated(t.fields, name)]);
  const menu = h(
    'select',
    { id: 'sort' },
    options([...Object.entries(t.search.orders), ...fields], state.get('sort')),
  );
  menu.addEventListener('change', () => go('search', changed(state, { sort: menu.value, offset: null })));
  return h('label', {}, t.sortBy, ' ', menu);
}

/**
 * @param {URLSearchParams} state
 * @param {AbortSignal} signal
 * @param {{chart: HTMLElement, collocates: HTMLElement}} panels Kept between pages, so that nothing jumps.
 */
export async function results(state, signal, panels) {
  const mode = modeOf(state);
  const offset = offsetOf(state);
  const sort = mode === 'words' ? (state.get('sort') ?? 'position') : null;
  const parameters = changed(parametersOf(state), { sort });
  const [found, chips] = await Promise.all([
    ask(address(routeOf(state), parameters, { offset, limit: PAGE, context: 12 }), signal),
    filterChips(state),
  ]);
  if (found.total === 0) {
    return [
      h('p', { class: 'summary' }, t.search.nothing(found.query)),
      chips,
      await alternatives(state, signal),
    ];
  }

  if (mode === 'words') {
    fill(panels.chart, signal, () => chart(state, signal));
    fill(panels.collocates, signal, () => collocates(state, signal));
  }
  /** @type {(place: import('../lib/api.js').Place, i: number) => string} */
  const linkTo = (place, i) => readerLink(place, state, sort && sort !== 'position' ? undefined : offset + i);
  return [
    h(
      'div',
      { class: 'toolbar' },
      h('p', { class: 'summary' }, counted(found.total, mode === 'passages' ? t.nouns.passage : t.nouns.hit)),
      chips,
      mode === 'words' && (await sortMenu(state)),
      mode === 'text' && asWords(state),
      csvLink(routeOf(state), parameters),
    ),
    h(
      'div',
      { class: `findings ${mode}` },
      mode === 'words' && panels.chart,
      h(
        'div',
        { class: 'hits' },
        mode === 'passages' ? quotations(found.passages, linkTo) : concordance(found.hits, linkTo),
        pager('search', state, found.total, PAGE),
      ),
      mode === 'words' && panels.collocates,
    ),
  ];
}
