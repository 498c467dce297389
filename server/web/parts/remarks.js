// What stands beside the hits: titles that match, the forms that were found, collocates and hints.

import { address, ask, commonestWords } from '../lib/api.js';
import { h } from '../lib/dom.js';
import { number, t } from '../lib/language.js';
import { link, picked } from '../lib/place.js';
import { hitsLink, modeOf, parametersOf, titleLink } from '../lib/query.js';
import { titleAndWork } from './hits.js';
import { wordItem } from './pieces.js';

/**
 * @param {URLSearchParams} state
 * @param {AbortSignal} signal
 */
export async function matchingTitles(state, signal) {
  if (
    !/^[^*|/~]*\p{L}{3}[^*|/~]*$/u.test(state.get('q') ?? '') ||
    modeOf(state) === 'text' ||
    state.has('division')
  )
    return null;
  /** @type {{total: number, titles: import('../lib/api.js').Title[]}} */
  const { total, titles } = await ask(
    address('titles', picked(state, 'q', 'filter', 'document'), { limit: 4 }),
    signal,
  );
  // A word of many titles names none of them.
  if (total === 0 || total > titles.length) return null;
  return h(
    'p',
    { class: 'remark titles' },
    h('span', {}, t.search.titles),
    titles.map((title) => h('a', { href: titleLink(title) }, titleAndWork(title))),
  );
}

/**
 * @param {URLSearchParams} state
 * @param {AbortSignal} signal
 */
export async function formsFound(state, signal) {
  if (!state.has('match') || modeOf(state) !== 'words') return null;
  /** @type {{distinct: number, groups: {text: string, count: number}[]}} */
  const { distinct, groups } = await ask(address('groups', parametersOf(state), { limit: 12 }), signal);
  return h(
    'p',
    { class: 'remark forms' },
    h('span', {}, t.search.forms),
    groups.map(({ text, count }) =>
      h(
        'a',
        { href: hitsLink(state, { q: text, match: null }) },
        text,
        ' ',
        h('span', { class: 'count' }, number(count)),
      ),
    ),
    distinct > groups.length &&
      h(
        'a',
        { href: hitsLink(state, { show: 'patterns', side: 'match' }) },
        t.chart.more(number(distinct - groups.length)),
      ),
  );
}

/**
 * @param {{hint?: string, hint_code?: string}} reply
 * @param {URLSearchParams} state
 */
export function hintOf({ hint_code: code }, state) {
  if (code === 'filter') return h('p', { class: 'remark hint' }, t.hints.filter);
  return (
    code === 'symbol' &&
    h(
      'p',
      { class: 'remark hint' },
      t.hints.symbol,
      h('a', { href: link('search', state, { mode: 'text' }) }, t.hints.asTyped),
    )
  );
}

/**
 * @param {URLSearchParams} state
 * @param {AbortSignal} signal
 */
export async function collocates(state, signal) {
  /** @type {[{words: import('../lib/api.js').Word[]}, import('../lib/api.js').Word[]]} */
  const [found, commonest] = await Promise.all([
    ask(address('collocations', parametersOf(state), { limit: 150, min_count: 2 }), signal),
    commonestWords(),
  ]);
  // Articles and prepositions keep every word's company.
  const dull = new Set(
    commonest.slice(0, 120).flatMap(({ key, word }) => (key.length <= 4 ? [key, word] : [])),
  );
  const words = found.words.filter(({ key }) => !dull.has(key.toLowerCase())).slice(0, 20);
  const items = words.map((word) =>
    wordItem(word, link('search', state, { q: `${state.get('q')} NEAR/5 ${word.word}`, offset: null })),
  );
  return items.length > 0 && [h('h2', {}, t.search.collocates), h('ul', {}, items)];
}
