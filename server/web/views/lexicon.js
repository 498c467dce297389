import { address, ask } from '../lib/api.js';
import { h, withShare } from '../lib/dom.js';
import { counted, number, say, t } from '../lib/language.js';
import { changed, link, picked } from '../lib/place.js';
import { readerLink, scopeOf, searchOf } from '../lib/query.js';
import { fill } from '../lib/region.js';
import { checkbox, foldingBoxes, introduction, showState, stateForm, submitButton } from '../parts/form.js';
import { concordance } from '../parts/hits.js';
import { offsetOf, pager } from '../parts/pager.js';
import { csvButton } from '../parts/pieces.js';
import { textBox } from '../parts/text_box.js';
import { filterControls } from '../parts/filters.js';

/** @typedef {{pattern: string, total: number, syntax: string}} Counted */

const PAGE = 50;
const HITS_SHOWN = 8;

/**
 * A pattern's count, which opens on its first hits.
 * @param {Counted} result
 * @param {number} most
 * @param {URLSearchParams} parameters
 * @param {AbortSignal} signal
 */
function entry({ pattern, total, syntax }, most, parameters, signal) {
  const label = [
    h('span', { class: 'name' }, pattern),
    withShare(h('span', { class: 'bar' }), total / most),
    ' ',
    h('span', { class: 'count' }, number(total)),
  ];
  if (total === 0) return h('li', { class: 'absent' }, label);
  const search = changed(searchOf(parameters), {
    q: pattern,
    ...(syntax === 'substring' ? { mode: 'text', syntax: null } : { syntax }),
  });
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
  const parameters = changed(scopeOf(state), {
    ...Object.fromEntries(picked(state, 'case', 'accents')),
    syntax: 'auto',
    whole_words: String(!state.has('inside')),
  });
  const found = await ask(address('lexicon', parameters), signal, { patterns });
  /** @type {Counted[]} */
  const results = found.results;
  const most = results.reduce((largest, { total }) => Math.max(largest, total), 0);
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
      csvButton(address('lexicon', parameters), { patterns }),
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
  const filters = h('div', { class: 'row filters' });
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
