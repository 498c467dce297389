// What /v1/find gives: works, chapters and passages, best first.

import { address, ask } from '../lib/api.js';
import { h } from '../lib/dom.js';
import { counted, say, t, translated } from '../lib/language.js';
import { link } from '../lib/place.js';
import { filtering, scopeOf } from '../lib/query.js';
import { excerpt, pageOrVerse } from './hits.js';

/** @typedef {import('../lib/api.js').Result} Result */
/** @typedef {import('../lib/api.js').Found} Found */

const PAGE = 10;
const MOST = 200;

/** @param {URLSearchParams} state */
const wanted = (state) => Math.min(MOST, Math.max(PAGE, Math.floor(Number(state.get('results'))) || 0));

/**
 * @param {URLSearchParams} state
 * @param {AbortSignal} signal
 * @returns {Promise<Found>}
 */
export const find = (state, signal) =>
  ask(address('find', scopeOf(state), { q: state.get('q'), limit: wanted(state) }), signal);

/**
 * A work or a chapter goes by its own name, and a passage by the path that leads to it.
 * @param {Result} result
 * @param {number} i
 * @param {boolean} namesAuthor
 */
function item(result, i, namesAuthor) {
  const { kind, title, path, speaker, missing } = result;
  const [name, ...rest] = kind === 'division' ? [path.at(-1), title, ...path.slice(0, -1)] : [title, ...path];
  const where = [rest.join(' › '), speaker, ...pageOrVerse(result), namesAuthor && result.author]
    .filter(Boolean)
    .join(' · ');
  return h(
    'li',
    { class: kind },
    h(
      'a',
      { id: `result-${i}`, href: result.link },
      h(
        'span',
        { class: 'source' },
        h('cite', {}, name),
        ' ',
        h('span', {}, where || (kind === 'work' && t.fields.document)),
      ),
      ' ',
      h('span', { class: 'words' }, excerpt(result)),
      missing.length > 0 &&
        h(
          'span',
          { class: 'missing' },
          ` ${t.search.missing} `,
          missing.map((word) => [h('s', {}, word), ' ']),
        ),
    ),
  );
}

/** @param {Found} found */
export const corrections = (found) =>
  found.corrections.length > 0 &&
  h(
    'p',
    { class: 'corrections' },
    found.corrections.map(({ typed, read }) => say(t.search.read, typed, read)).join(' '),
  );

/**
 * @param {Found} found
 * @param {URLSearchParams} state
 */
export const exactLink = ({ exact, exact_query: q }, state) =>
  exact > 0 &&
  h(
    'a',
    { class: 'exact', href: link('search', scopeOf(state), { q, via: 'find' }) },
    counted(exact, t.nouns.exact),
  );

/**
 * The shelves that the query names, each as a link that narrows to it.
 * @param {Found} found
 * @param {URLSearchParams} state
 */
export function shelfOffers({ shelves }, state) {
  const offers = shelves
    .filter(({ filter }) => !state.has('filter', filter))
    .map(({ field, value, works }) =>
      h(
        'a',
        {
          class: 'offer',
          href: link('search', state, { ...filtering(state, field, value), results: null }),
        },
        `${translated(t.fields, field)}: ${value} `,
        h('span', { class: 'count' }, counted(works, t.nouns.work)),
      ),
    );
  return offers.length > 0 && h('p', { class: 'offers' }, h('span', {}, t.search.only), offers);
}

/**
 * @param {Found} found
 * @param {URLSearchParams} state
 */
export function resultList({ results, more, several_authors: namesAuthor }, state) {
  // The link has the id of the first result that it will bring, which therefore gets its focus.
  const attributes = {
    id: `result-${results.length}`,
    class: 'more',
    href: link('search', state, { results: results.length + PAGE }),
  };
  return h(
    'div',
    { class: 'results' },
    h(
      'ol',
      {},
      results.map((result, i) => item(result, i, namesAuthor)),
    ),
    more && results.length < MOST && h('a', attributes, t.search.more),
  );
}
