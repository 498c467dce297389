// What a search in the address means in the API's terms.

import { root } from './owner.js';
import { changed, link, picked } from './place.js';
import { preference } from './preference.js';

const SCOPE = ['filter', 'document', 'division', 'in', 'speaker'];

/**
 * A query with no mode is a concordance, as in every saved link. An empty box finds, unless the
 * reader has chosen otherwise.
 * @param {URLSearchParams} state
 */
export function modeOf(state) {
  const mode = state.get('mode');
  if (mode === 'find' || mode === 'words' || mode === 'passages' || mode === 'text') return mode;
  const isExact = ['q', 'show', 'match', 'case', 'accents', 'within'].some((name) => state.has(name));
  return isExact || preference('mode') === 'words' ? 'words' : 'find';
}

/** @param {URLSearchParams} state */
export const routeOf = (state) => (modeOf(state) === 'passages' ? 'passages' : 'search');

/** @param {URLSearchParams} state */
export const scopeOf = (state) => picked(state, ...SCOPE);

/** @param {URLSearchParams} state */
export const searchOf = (state) =>
  picked(state, 'q', 'mode', 'syntax', 'match', 'case', 'accents', 'within', 'only', ...SCOPE);

/** @param {URLSearchParams} state */
export const parametersOf = (state) =>
  changed(searchOf(state), {
    mode: null,
    ...(modeOf(state) === 'text'
      ? { syntax: 'substring', match: null }
      : { syntax: state.get('syntax') ?? 'extended', swaps: 'true' }),
  });

/**
 * The concordance of the same search, with some changes.
 * @param {URLSearchParams} state
 * @param {import('./place.js').Changes} changes
 */
export const hitsLink = (state, changes) => link('search', searchOf(state), changes);

/**
 * The concordance of just what one figure of an analysis counted.
 * @param {URLSearchParams} state
 * @param {string} figure As the API's `only` takes it.
 * @param {import('./place.js').Changes} changes
 */
export const figureLink = (state, figure, changes = {}) =>
  hitsLink(state, {
    ...changes,
    only: [...state.getAll('only'), figure],
    mode: modeOf(state) === 'text' ? 'text' : null,
  });

/**
 * The concordance of some plain words, in the scope of a search.
 * @param {URLSearchParams} state
 * @param {string} words
 */
export const wordsSearch = (state, words) =>
  changed(picked(state, 'case', 'accents', ...SCOPE), { q: words, syntax: 'simple' });

/**
 * The changes that put one value of a field in place of the filters on that field.
 * @param {URLSearchParams} state
 * @param {string} field
 * @param {string} value
 */
export const filtering = (state, field, value) => ({
  filter: [...state.getAll('filter').filter((old) => !old.startsWith(`${field}:`)), `${field}:${value}`],
});

/**
 * The changes that confine a search to one of the `groups` of a distribution. A filter would also pass
 * the works that have further values, or read its value as a range.
 * @param {URLSearchParams} state
 * @param {string} by
 * @param {import('./api.js').Group[]} groups
 * @returns {(group: import('./api.js').Group) => import('./place.js').Changes}
 */
export function narrowing(state, by, groups) {
  const canFilter =
    !/^(role|speaker|division)$/.test(by) && groups.every(({ value }) => !/; |\d\s*[-–.]/.test(value ?? ''));
  return ({ value, id }) => {
    if (by === 'document') return { document: value };
    if (canFilter && value !== null) return filtering(state, by, value);
    return { only: [...state.getAll('only'), `group:${by}:${id ?? value ?? ''}`] };
  };
}

/**
 * Opens a work at a hit. The search goes along, for the next and the previous hit.
 * @param {{document: string, start?: number, end?: number}} place
 * @param {URLSearchParams} state
 * @param {number} [hit] Its number in the search's own order, if known.
 */
export function readerLink(place, state = new URLSearchParams(), hit) {
  const passage = changed(undefined, { id: place.document, start: place.start, end: place.end });
  return `${root}read?${passage}${state.has('q') ? `#${changed(searchOf(state), { hit })}` : ''}`;
}
