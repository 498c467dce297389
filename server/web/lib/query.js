// What a search in the address means in the API's terms.

import { root } from './owner.js';
import { changed, link, picked } from './place.js';
import { preference } from './preference.js';

const SCOPE = ['filter', 'document', 'division', 'in', 'speaker'];
export const WORD = /[\p{L}\p{N}\p{M}]+/gu;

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
 * @param {{value: string | null, id?: string}} group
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
 * @param {{document: string, start?: number, end?: number}} place
 * @param {URLSearchParams} state
 * @param {number} [hit] Its number in the search's own order, if known.
 */
export function readerLink(place, state = new URLSearchParams(), hit) {
  const passage = changed(undefined, { id: place.document, start: place.start, end: place.end });
  return `${root}read?${passage}${state.has('q') ? `#${changed(searchOf(state), { hit })}` : ''}`;
}

/**
 * The changes that ask for only some of a search's hits: those that `extend` still finds, given the
 * words that the hit matched. No operator reaches into an OR or an AND, so each operand is extended.
 * @param {URLSearchParams} state
 * @param {(words: string) => string} extend
 */
export function extended(state, extend) {
  const q = state.get('q') ?? '';
  const plainly = (q.match(WORD) ?? []).join(' ');
  // As words, a piece of text is open at each end that is a letter.
  if (modeOf(state) === 'text') {
    const [before, after] = [/^[\p{L}\p{N}]/u, /[\p{L}\p{N}]$/u].map((end) => (end.test(q) ? '*' : ''));
    return { q: extend(before + plainly + after), mode: null };
  }
  if (state.get('syntax') === 'simple') return { q: extend(plainly), mode: null, syntax: null };
  const operands = q.split(/\b(?:AND|OR|NOT)\b|(?:^|\s)-(?=\S)/);
  if (operands.length === 1) return { q: extend(q), mode: null };
  const bare = operands.map((operand) => operand.replace(/^[\s(]+|[\s)]+$/g, '')).filter(Boolean);
  const either = bare.map(extend).join(' OR ');
  return { q: operands.length === q.split(/\bOR\b/).length ? either : `(${q}) AND (${either})`, mode: null };
}
