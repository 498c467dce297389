// The words that keep a query's company more often than chance would have it.

import { address, ask } from '../lib/api.js';
import { h } from '../lib/dom.js';
import { counted, t } from '../lib/language.js';
import { changed } from '../lib/place.js';
import { figureLink, parametersOf } from '../lib/query.js';
import { offsetOf, pager } from '../parts/pager.js';
import { csvLink } from '../parts/pieces.js';
import { rankedTable } from './table.js';

const PAGE = 50;
const WINDOW = 5;

/**
 * @param {URLSearchParams} state
 * @param {AbortSignal} signal
 */
export async function collocates(state, signal) {
  const parameters = changed(parametersOf(state), { window: WINDOW, min_count: 2 });
  /** @type {{total: number, words: {key: string, word: string, count: number, score: number}[]}} */
  const found = await ask(
    address('collocations', parameters, { offset: offsetOf(state), limit: PAGE }),
    signal,
  );
  const rows = found.words.map(({ key, word, count, score }) => ({
    label: word,
    href: figureLink(state, `near:${WINDOW}:${key}`),
    figures: [score, count],
  }));
  return {
    summary: counted(found.total, t.nouns.word),
    controls: [csvLink('collocations', parameters)],
    body: [
      h('p', { class: 'note' }, t.collocates.legend),
      rankedTable([t.nouns.word[1], 'logDice', t.nouns.hit[1]], rows),
      pager('search', state, found.total, PAGE),
    ],
  };
}
