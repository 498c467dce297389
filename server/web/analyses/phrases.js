// The runs of words that recur: with the query in them, or in all of the scope.

import { address, ask } from '../lib/api.js';
import { h } from '../lib/dom.js';
import { counted, t } from '../lib/language.js';
import { changed, link } from '../lib/place.js';
import { figureLink, parametersOf, wordsSearch } from '../lib/query.js';
import { menu } from '../parts/menu.js';
import { offsetOf, pager } from '../parts/pager.js';
import { csvLink } from '../parts/pieces.js';
import { rankedTable } from './table.js';

const PAGE = 50;

/**
 * @param {URLSearchParams} state
 * @param {AbortSignal} signal
 */
export async function phrases(state, signal) {
  const n = state.get('n') ?? '3';
  const parameters = changed(parametersOf(state), { n });
  /** @type {{total: number, ngrams: {key: string, text: string, count: number, documents: number}[]}} */
  const found = await ask(address('ngrams', parameters, { offset: offsetOf(state), limit: PAGE }), signal);
  const rows = found.ngrams.map(({ key, text, count, documents }) => ({
    label: text,
    href: figureLink(state.has('q') ? state : wordsSearch(state, text), `run:${key}`),
    figures: [count, documents],
  }));
  const sizes = [2, 3, 4, 5, 6].map((size) => [String(size), counted(size, t.nouns.word)]);
  return {
    summary: counted(found.total, t.nouns.phrase),
    controls: [
      menu(t.phrases.size, 'n', sizes, changed(state, { n })),
      state.has('q') &&
        h('a', { href: link('search', state, { q: null, only: null, offset: null }) }, t.phrases.all),
      csvLink('ngrams', parameters),
    ],
    body: [
      rankedTable([t.nouns.phrase[1], t.nouns.hit[1], t.nouns.work[1]], rows),
      pager('search', state, found.total, PAGE),
    ],
  };
}
