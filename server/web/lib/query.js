// What a search in the address means in the API's terms.

import { changed, link, picked } from './place.js';

const SCOPE = ['filter', 'document'];

/** @param {URLSearchParams} state */
export function modeOf(state) {
  const mode = state.get('mode');
  return mode === 'passages' || mode === 'text' ? mode : 'words';
}

/** @param {URLSearchParams} state */
export const routeOf = (state) =>
  ({ words: 'search', passages: 'passages', text: 'substring' })[modeOf(state)];

/** @param {URLSearchParams} state */
export const scopeOf = (state) => picked(state, ...SCOPE);

/** @param {URLSearchParams} state */
export const searchOf = (state) => picked(state, 'q', 'mode', 'match', 'case', 'accents', ...SCOPE);

/** @param {URLSearchParams} state */
export const parametersOf = (state) =>
  changed(searchOf(state), { mode: null, ...(modeOf(state) === 'text' && { match: null }) });

/**
 * Opens a work at a hit. The search goes along, for the next and the previous hit.
 * @param {import('./api.js').Place} place
 * @param {URLSearchParams} state
 * @param {number} [hit] Its number in the search's own order, if known.
 */
export function readerLink(place, state = new URLSearchParams(), hit) {
  return link('read', searchOf(state), { id: place.document, start: place.start, end: place.end, hit });
}
