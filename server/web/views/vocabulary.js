import { address, ask, corpusLanguage } from '../lib/api.js';
import { h } from '../lib/dom.js';
import { counted, t } from '../lib/language.js';
import { changed, link } from '../lib/place.js';
import { fill } from '../lib/region.js';
import { field, introduction, select, showState, stateForm, submitButton } from '../parts/form.js';
import { offsetOf, pager } from '../parts/pager.js';
import { csvLink, figure, wordItem } from '../parts/pieces.js';
import { scopeOf, wordsSearch } from '../lib/query.js';
import { filterControls } from '../parts/filters.js';

const PAGE = 120;

/**
 * The beginning of a key, as the first of `words` that has it writes it: `coraç` for `corac`.
 * @param {string} key
 * @param {string[]} words
 */
function withAccents(key, words) {
  const beginnings = words.map((word) => [...word.normalize()].slice(0, [...key].length).join(''));
  return beginnings.find((each) => each.localeCompare(key, 'en', { sensitivity: 'base' }) === 0) ?? key;
}

/**
 * @param {URLSearchParams} state
 * @param {AbortSignal} signal
 */
async function list(state, signal) {
  const parameters = changed(scopeOf(state), {
    q: state.get('q'),
    sort: state.get('sort'),
    collation: state.get('sort') === 'alpha' ? await corpusLanguage() : null,
  });
  const [found, common] = await Promise.all([
    ask(address('prefix', parameters, { offset: offsetOf(state), limit: PAGE }), signal),
    state.get('q') && ask(address('lcp', scopeOf(state), { q: state.get('q') }), signal),
  ]);
  /** @type {import('../lib/api.js').Word[]} */
  const words = found.words;
  const spellings = [state.get('q') ?? '', ...words.map(({ word }) => word.toLowerCase())];
  /** @type {(label: string, key?: string) => import('../lib/dom.js').Leaf} */
  const fact = (label, key) =>
    key && figure(label, withAccents(key, words.length > 0 ? spellings.slice(1) : spellings));
  const items = words.map((word) => wordItem(word, link('search', wordsSearch(state, word.word))));
  return [
    h(
      'div',
      { class: 'toolbar' },
      h(
        'p',
        { class: 'summary' },
        `${counted(found.total, t.nouns.word)}, ${counted(found.occurrences, t.nouns.hit)}`,
      ),
      found.total > 0 && csvLink('prefix', parameters),
    ),
    state.get('q') &&
      h(
        'dl',
        { class: 'figures' },
        found.total > 0 ? fact(t.vocabulary.lcp, common.lcp) : fact(t.vocabulary.shared, common.shared),
        fact(t.vocabulary.longestWord, common.longest_word),
      ),
    h('ul', { class: 'word-list' }, items),
    pager('vocabulary', state, found.total, PAGE),
  ];
}

/** @returns {import('../app.js').View} */
export function vocabularyView() {
  const filters = h('div', { class: 'row filters' });
  const form = stateForm(
    'vocabulary',
    h(
      'div',
      { class: 'row' },
      field(t.vocabulary.prefix, h('input', { name: 'q', autocapitalize: 'off', spellcheck: 'false' })),
      field(t.sortBy, select('sort', Object.entries(t.vocabulary.orders))),
      submitButton(t.vocabulary.submit),
    ),
    filters,
  );
  const answer = h('div', { class: 'answer' });
  return {
    element: h('div', {}, introduction(t.views.vocabulary, t.vocabulary.purpose), form, answer),
    async show(state, signal) {
      showState(form, state, { sort: 'count' });
      await Promise.all([
        fill(filters, signal, () => filterControls(state)),
        fill(answer, signal, () => list(state, signal)),
      ]);
    },
  };
}
