// What sets the scope of a search apart from the rest, or from some other part.

import { address, ask } from '../lib/api.js';
import { h } from '../lib/dom.js';
import { counted, number, say, t, translated } from '../lib/language.js';
import { changed, link, picked } from '../lib/place.js';
import { scopeOf, wordsSearch } from '../lib/query.js';
import { filterChoices, partChoices, usefulFields } from '../parts/filters.js';
import { menu } from '../parts/menu.js';
import { offsetOf, pager } from '../parts/pager.js';
import { csvLink } from '../parts/pieces.js';
import { rankedTable } from './table.js';

const PAGE = 50;

/**
 * `against` is a filter, or a part of the same works.
 * @param {URLSearchParams} state
 */
function otherSide(state) {
  const against = state.get('against');
  if (!against || against.includes(':')) return { other_filter: against };
  return {
    other_document: state.getAll('document'),
    other_filter: state.getAll('filter'),
    other_in: against === 'same' ? null : against,
  };
}

/** @param {URLSearchParams} state */
async function choosers(state) {
  const [parts, fields] = await Promise.all([partChoices(state), usefulFields()]);
  const others = fields.flatMap(([name, values]) =>
    filterChoices(name, values).map(([filter, value]) => [filter, `${translated(t.fields, name)}: ${value}`]),
  );
  return h(
    'div',
    { class: 'choosers' },
    parts.map(
      ([name, label, choices]) => choices.length > 0 && menu(label, name, [['', t.any], ...choices], state),
    ),
    menu(
      t.keywords.against,
      'against',
      [['', t.keywords.rest], ...Object.entries(t.keywords.others), ...others],
      state,
    ),
  );
}

/**
 * @param {URLSearchParams} state
 * @param {AbortSignal} signal
 */
export async function keywords(state, signal) {
  const controls = await choosers(state);
  if (scopeOf(state).size === 0) return { summary: t.keywords.choose, controls: [], body: [controls] };
  const parameters = changed(scopeOf(state), {
    ...Object.fromEntries(picked(state, 'case', 'accents')),
    ...otherSide(state),
  });
  /** @type {{total: number, scope_words: number, other_words: number, words: {word: string, count: number, other_count: number, log_likelihood: number, log_ratio: number}[]} | undefined} */
  const found = await ask(
    address('keywords', parameters, { offset: offsetOf(state), limit: PAGE }),
    signal,
  ).catch((error) => {
    if (error.cause !== 'nothing-to-compare') throw error;
  });
  if (!found) return { summary: t.keywords.nothing, controls: [], body: [controls] };
  const rows = found.words.map((word) => ({
    label: word.word,
    href: link('search', wordsSearch(state, word.word)),
    figures: [word.log_likelihood, word.count, word.other_count, word.log_ratio],
  }));
  return {
    summary: counted(found.total, t.nouns.keyword),
    controls: [csvLink('keywords', parameters)],
    body: [
      controls,
      h('p', { class: 'note' }, say(t.keywords.sizes, number(found.scope_words), number(found.other_words))),
      rankedTable([t.nouns.word[1], ...t.keywords.columns], rows),
      pager('search', state, found.total, PAGE),
    ],
  };
}
