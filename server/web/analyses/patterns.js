// What follows a query, what comes before it, and which words it found.

import { address, ask } from '../lib/api.js';
import { counted, t } from '../lib/language.js';
import { changed } from '../lib/place.js';
import { figureLink, parametersOf } from '../lib/query.js';
import { menu } from '../parts/menu.js';
import { offsetOf, pager } from '../parts/pager.js';
import { csvLink } from '../parts/pieces.js';
import { rankedTable } from './table.js';

const PAGE = 50;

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
    href: figureLink(state, `${side}:${group.value ?? ''}`),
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
