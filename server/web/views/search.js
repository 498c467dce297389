import { h } from '../lib/dom.js';
import { t } from '../lib/language.js';
import { currentPlace, picked } from '../lib/place.js';
import { modeOf, scopeOf } from '../lib/query.js';
import { fill } from '../lib/region.js';
import { completions } from '../parts/completions.js';
import { filterChips, filterControls } from '../parts/filters.js';
import { field, foldingBoxes, radios, select, showState, stateForm, submitButton } from '../parts/form.js';
import { results } from '../parts/results.js';
import { describeCorpus, examples } from '../parts/welcome.js';
import { corpusStats } from '../lib/api.js';

// What a new search keeps of the last: how its results are shown.
const KEPT = ['sort', 'by', 'show', 'with', 'measure', 'side', 'n', 'against'];

/** @returns {import('../app.js').View} */
export function searchView() {
  const input = h('input', {
    name: 'q',
    type: 'search',
    'aria-label': t.views.search,
    autocomplete: 'off',
    autocapitalize: 'off',
    spellcheck: 'false',
  });
  const completer = completions(input, () => scopeOf(currentPlace().state));
  const match = select('match', [
    ['', t.search.matches.exact],
    ['spelling', t.search.matches.spelling],
    ['stem', t.search.matches.stem],
    ['lemma', t.search.matches.lemma],
  ]);
  const filters = h('div', { class: 'row' });
  const kept = h('div');
  const syntax = t.search.syntax.map(([typed, finds]) => [
    h('dt', {}, h('code', {}, typed)),
    h('dd', {}, finds),
  ]);
  const form = stateForm(
    'search',

    radios(t.search.mode, 'mode', [
      ['', t.search.modes.words],
      ['passages', t.search.modes.passages],
      ['text', t.search.modes.text],
    ]),
    h('div', { class: 'box' }, input, submitButton(t.search.submit), completer.list),
    h(
      'details',
      { class: 'options' },
      h('summary', {}, t.search.options),
      h(
        'div',
        { class: 'row' },
        field(t.search.find, match),
        field(
          t.search.within,
          select('within', [['', t.search.anywhere], ...Object.entries(t.search.units)]),
        ),
        foldingBoxes(),
      ),
      filters,
      h('dl', { class: 'syntax' }, syntax),
    ),
    kept,
  );
  form.role = 'search';
  const heading = h('div', { class: 'heading' });
  const answer = h('div', { class: 'answer' });
  const panels = {
    chart: h('section', { class: 'chart' }),
    collocates: h('section', { class: 'collocates' }),
  };
  const element = h('div', {}, heading, form, answer);

  return {
    element,
    async show(state, signal) {
      const asked = Boolean(state.get('q')) || /^(phrases|keywords)$/.test(state.get('show') ?? '');
      completer.close();
      element.className = asked ? 'asked' : 'welcome';
      input.placeholder = t.search.placeholders[modeOf(state)];
      match.disabled = modeOf(state) === 'text';
      showState(form, state);
      kept.replaceChildren(
        ...[...picked(state, ...KEPT)].map(([name, value]) => h('input', { type: 'hidden', name, value })),
      );
      if (asked) heading.replaceChildren(h('h1', { class: 'unseen' }, t.views.search));
      // On a touch screen the keyboard would cover the page.
      else if (!form.contains(document.activeElement) && matchMedia('(pointer: fine)').matches) input.focus();
      await Promise.all([
        fill(filters, signal, async () => {
          match.options[3].hidden = match.options[3].disabled = !(await corpusStats()).lemmas;
          return filterControls(state);
        }),
        !asked && fill(heading, signal, describeCorpus),
        fill(answer, signal, () =>
          asked ? results(state, signal, panels) : Promise.all([filterChips(state), examples(signal)]),
        ),
      ]);
    },
  };
}
