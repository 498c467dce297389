// What lies folded under the search box: the kind of search, its filters, and the query language.

import { corpusStats } from '../lib/api.js';
import { h } from '../lib/dom.js';
import { t } from '../lib/language.js';
import { preference } from '../lib/preference.js';
import { modeOf, scopeOf } from '../lib/query.js';
import { fill } from '../lib/region.js';
import { filterControls } from './filters.js';
import { field, foldingBoxes, radios, select } from './form.js';

export function searchOptions() {
  const modes = radios(t.search.mode, 'mode', Object.entries(t.search.modes));
  modes.addEventListener('change', ({ target }) =>
    preference('mode', /** @type {HTMLInputElement} */ (target).value === 'find' ? 'find' : 'words'),
  );
  const { exact, ...wider } = t.search.matches;
  const match = select('match', [['', exact], ...Object.entries(wider)]);
  const within = select('within', [['', t.search.anywhere], ...Object.entries(t.search.units)]);
  const exactOnly = h(
    'fieldset',
    { class: 'row' },
    field(t.search.find, match),
    field(t.search.within, within),
    foldingBoxes(),
  );
  const filters = h('div', { class: 'row filters' });
  const syntax = t.search.syntax.map(([typed, finds]) => [
    h('dt', {}, h('code', {}, typed)),
    h('dd', {}, finds),
  ]);
  /** @type {string | undefined} The scope that the filters show. */
  let shownScope;

  return {
    element: h(
      'details',
      { class: 'options' },
      h('summary', {}, t.search.options),
      modes,
      exactOnly,
      filters,
      h('dl', { class: 'syntax' }, syntax),
    ),
    /**
     * @param {URLSearchParams} state
     * @param {AbortSignal} signal
     */
    async show(state, signal) {
      exactOnly.hidden = exactOnly.disabled = modeOf(state) === 'find';
      match.disabled = modeOf(state) === 'text';
      const scope = String(scopeOf(state));
      if (scope === shownScope) return;
      shownScope = undefined;
      await fill(filters, signal, async () => {
        const lemma = match.options[match.length - 1];
        lemma.hidden = lemma.disabled = !(await corpusStats()).lemmas;
        return filterControls(state);
      });
      if (!signal.aborted) shownScope = scope;
    },
  };
}
