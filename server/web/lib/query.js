// What a search in the address means in the API's terms.

import { changed, link, picked } from './place.js';

const SCOPE = ['filter', 'document', 'division', 'in', 'speaker'];
export const WORD = /[\p{L}\p{N}\p{M}]+/gu;

/** @param {URLSearchParams} state */
export function modeOf(state) {
  const mode = state.get('mode');
  return mode === 'passages' || mode === 'text' ? mode : 'words';
}

/** @param {URLSearchParams} state */
export const routeOf = (state) => (modeOf(state) === 'passages' ? 'passages' : 'search');

/** @param {URLSearchParams} state */
export const scopeOf = (state) => picked(state, ...SCOPE);

/** @param {URLSearchParams} state */
export const searchOf = (state) =>
  picked(state, 'q', 'mode', 'syntax', 'match', 'case', 'accents', 'within', ...SCOPE);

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
 * The changes that confine a search to one group of a distribution.
 * @param {URLSearchParams} state
 * @param {string} by
 * @param {import('./api.js').Group} group
 * @returns {import('./place.js').Changes | undefined}
 */
export function narrowing(state, by, { value, id }) {
  if (value === null) return undefined;
  if (by === 'document' || by === 'speaker') return { [by]: value };
  if (by === 'role') return { in: value };
  if (id) return { division: id };
  return { filter: [...state.getAll('filter').filter((old) => !old.startsWith(`${by}:`)), `${by}:${value}`] };
}

/**
 * Opens a work at a hit. The search goes along, for the next and the previous hit.
 * @param {import('./api.js').Place} place
 * @param {URLSearchParams} state
 * @param {number} [hit] Its number in the search's own order, if known.
 */
export function readerLink(place, state = new URLSearchParams(), hit) {
  return link('read', searchOf(state), { id: place.document, start: place.start, end: place.end, hit });
}

/** @param {import('./api.js').Title} title */
export const titleLink = ({ document, start }) =>
  link('read', undefined, { id: document, start: start || null });
