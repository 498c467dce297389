import { address, ask, request } from '../lib/api.js';
import { h, saveButton, withShare } from '../lib/dom.js';
import { counted, number, say, t } from '../lib/language.js';
import { changed, link, picked } from '../lib/place.js';
import { readerLink, scopeOf, searchOf } from '../lib/query.js';
import { fill } from '../lib/region.js';
import { checkbox, foldingBoxes, introduction, showState, stateForm, submitButton } from '../parts/form.js';
import { concordance } from '../parts/hits.js';
import { offsetOf, pager } from '../parts/pager.js';
import { textBox } from '../parts/text_box.js';
import { filterControls } from '../parts/filters.js';

const PAGE = 50;
const HITS_SHOWN = 8;

/**
 * A pattern's count, which opens on its first hits.
 * @param {{pattern: string, total: number}} result
 * @param {number} most
 * @param {URLSearchParams} parameters
 * @param {AbortSignal} signal
 */
function entry({ pattern, total }, most, parameters, signal) {
  const label = [
    h('span', { class: 'name' }, pattern),
    withShare(h('span', { class: 'bar' }), total / most),
    ' ',
    h('span', { class: 'count' }, number(total)),
  ];
  if (total === 0) return h('li', { class: 'absent' }, label);
  const isQuery = parameters.has('syntax');
  // In a list without operators, what looks like one is only punctuation.
  const search = changed(
    searchOf(parameters),
    isQuery
      ? { q: pattern, syntax: null }
      : parameters.has('whole_words')
        ? { q: pattern.replace(/[*|/~?()]/g, ' '), syntax: 'simple' }
        : { q: pattern, mode: 'text' },
  );
  const hits = h('div');
  const load = () =>
    fill(hits, signal, async () => {
      const found = await ask(address('lexicon', parameters, { limit: HITS_SHOWN }), signal, {
        patterns: [pattern],
      });
      return [
        concordance(found.results[0].hits, (hit, i) => readerLink(hit, search, i)),
        total > HITS_SHOWN &&
          h('p', {}, h('a', { href: link('search', search) }, say(t.lexicon.all, number(total)))),
      ];
    });
  const details = h('details', {}, h('summary', {}, label), hits);
  details.addEventListener('toggle', () => details.open && load());
  return h('li', {}, details);
}

/**
 * @param {URLSearchParams} state
 * @param {AbortSignal} signal
 */
async function count(state, signal) {
  const patterns = (state.get('list') ?? '')
    .split(/\r\n?|\n/)
    .map((line) => line.trim())
    .filter(Boolean);
  if (patterns.length === 0) return null;
  const hasOperators = patterns.some((pattern) =>
    /[*|~]|\?\p{L}|\b(AND|OR|NOT|NEAR)\b|^\/.+\/$/u.test(pattern),
  );
  const reading = state.has('inside') ? {} : hasOperators ? { syntax: 'extended' } : { whole_words: 'true' };
  const parameters = changed(scopeOf(state), {
    ...Object.fromEntries(picked(state, 'case', 'accents')),
    ...reading,
  });
  const found = await ask(address('lexicon', parameters), signal, { patterns });
  /** @type {{pattern: string, total: number}[]} */
  const results = found.results;
  const most = results.reduce((largest, { total }) => Math.max(largest, total), 0);
  const csv = async () =>
    (
      await request(address('lexicon', parameters, { format: 'csv', download: 'true' }), undefined, {
        patterns,
      })
    ).blob();
  const page = results.slice(offsetOf(state), offsetOf(state) + PAGE);
  return [
    h(
      'div',
      { class: 'toolbar' },
      h(
        'p',
        { class: 'summary' },
        `${counted(found.total, t.nouns.hit)}; ${say(t.lexicon.matched, number(found.matched), number(results.length))}`,
      ),
      saveButton(t.exportCsv, 'verbete.csv', csv),
    ),
    h(
      'ul',
      { class: 'entries' },
      page.map((result) => entry(result, most, parameters, signal)),
    ),
    pager('lexicon', state, results.length, PAGE),
  ];
}

/** @returns {import('../app.js').View} */
export function lexiconView() {
  const filters = h('div', { class: 'row' });
  const form = stateForm(
    'lexicon',
    textBox(t.lexicon.list, 'list'),
    filters,
    h(
      'div',
      { class: 'row' },
      submitButton(t.lexicon.submit),
      checkbox(t.lexicon.insideWords, 'inside', 'true'),
      foldingBoxes(),
    ),
  );
  const answer = h('div', { class: 'answer' });
  return {
    element: h('div', {}, introduction(t.views.lexicon, t.lexicon.purpose), form, answer),
    async show(state, signal) {
      showState(form, state);
      await Promise.all([
        fill(filters, signal, () => filterControls(state)),
        fill(answer, signal, () => count(state, signal)),
      ]);
    },
  };
}
