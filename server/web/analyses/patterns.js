// What follows a query, what comes before it, and which words it found.

import { address, ask } from '../lib/api.js';
import { counted, t } from '../lib/language.js';
import { changed } from '../lib/place.js';
import { hitsLink, modeOf, parametersOf, WORD } from '../lib/query.js';
import { menu } from '../parts/menu.js';
import { offsetOf, pager } from '../parts/pager.js';
import { csvLink } from '../parts/pieces.js';
import { rankedTable } from './table.js';

const PAGE = 50;

/**
 * The search for the hits of one row.
 * @param {URLSearchParams} state
 * @param {string} side
 * @param {{value: string, text: string}} group
 */
function searchFor(state, side, { value, text }) {
  if (side === 'match') return { q: text, match: null, mode: null };
  const typed = state.get('q') ?? '';
  // As words, a piece of text is open at each end that is a letter.
  const q =
    modeOf(state) === 'text'
      ? `${/^[\p{L}\p{N}]/u.test(typed) ? '*' : ''}${(typed.match(WORD) ?? []).join(' ')}${/[\p{L}\p{N}]$/u.test(typed) ? '*' : ''}`
      : typed;
  const word = state.has('match') ? `/${value}/` : text; // Only plain words are widened.
  if (/\b(AND|OR|NOT)\b|\s-\S/.test(q)) return { q: `(${q}) AND ${word}`, mode: null };
  if (/\bnear\/\d/i.test(q)) return { q: `${q} NEAR/1 ${word}`, mode: null };
  return { q: side === 'left' ? `${word} ${q}` : `${q} ${word}`, mode: null };
}

/**
 * @param {URLSearchParams} state
 * @param {AbortSignal} signal
 */
export async function patterns(state, signal) {
  const side = state.get('side') ?? 'right';
  const parameters = changed(parametersOf(state), { by: side });
  /** @type {{total: number, distinct: number, groups: {value: string, text: string, count: number}[]}} */
  const found = await ask(address('groups', parameters, { offset: offsetOf(state), limit: PAGE }), signal);
  const rows = found.groups.map((group) => ({
    label: group.text ?? t.patterns.none,
    href: group.text ? hitsLink(state, searchFor(state, side, group)) : undefined,
    figures: [group.count],
  }));
  return {
    summary: `${counted(found.total, t.nouns.hit)}, ${counted(found.distinct, t.nouns.distinct)}`,
    controls: [
      menu(t.patterns.by, 'side', Object.entries(t.patterns.sides), state),
      csvLink('groups', parameters),
    ],
    body: [
      rankedTable([t.nouns.word[1], t.nouns.hit[1]], rows),
      pager('search', state, found.distinct, PAGE),
    ],
  };
}
