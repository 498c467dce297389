import { h } from '../lib/dom.js';
import { t } from '../lib/language.js';
import { changed, currentPlace, go, picked } from '../lib/place.js';
import { modeOf, scopeOf } from '../lib/query.js';
import { fill } from '../lib/region.js';
import { walkByArrows } from '../parts/arrow_keys.js';
import { completions } from '../parts/completions.js';
import { filterChips } from '../parts/filters.js';
import { showState, submitButton, valuesOf } from '../parts/form.js';
import { results } from '../parts/results.js';
import { searchOptions } from '../parts/search_options.js';
import { describeCorpus, examples } from '../parts/welcome.js';

// What a new search keeps of the last: how its results are shown.
const KEPT = ['sort', 'by', 'show', 'with', 'measure', 'side', 'n', 'against'];
const PAUSE_MILLISECONDS = 100;

/**
 * The state for what the form holds. An analysis that takes no query gives way to one.
 * @param {URLSearchParams} values
 * @param {URLSearchParams} last
 */
function nextState(values, last) {
  if (values.get('mode') === 'find') return changed(scopeOf(values), { q: values.get('q'), mode: 'find' });
  const leavesAnalysis = values.has('q') && last.get('show') === 'keywords';
  return new URLSearchParams([...values, ...(leavesAnalysis ? [] : picked(last, ...KEPT))]);
}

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
  const options = searchOptions();
  const form = h(
    'form',
    { role: 'search' },
    h('div', { class: 'box' }, input, submitButton(t.search.submit), completer.list),
    options.element,
  );
  const heading = h('div', { class: 'heading' });
  const answer = h('div', { class: 'answer' });
  const chart = h('div');
  const element = h('div', {}, heading, form, answer);
  walkByArrows(element, input, '.results a, .concordance a, .quotations a');

  let timer = 0;
  // All that is typed at one go takes one entry of the history.
  let isTyping = false;
  function searchAsTyped() {
    if (!element.isConnected) return;
    go('search', changed(scopeOf(currentPlace().state), { q: input.value, mode: 'find' }), isTyping);
    isTyping = true;
  }
  input.addEventListener('input', () => {
    clearTimeout(timer);
    if (modeOf(currentPlace().state) === 'find') timer = setTimeout(searchAsTyped, PAUSE_MILLISECONDS);
  });
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    go(
      'search',
      nextState(valuesOf(form), currentPlace().state),
      isTyping && document.activeElement === input,
    );
    // On a touch screen the keyboard would cover the results.
    if (!matchMedia('(pointer: fine)').matches) input.blur();
  });
  options.element.addEventListener('change', () => form.requestSubmit());

  return {
    element,
    async show(state, signal) {
      clearTimeout(timer);
      isTyping = false;
      const mode = modeOf(state);
      const asked = Boolean(state.get('q')?.trim()) || /^(phrases|keywords)$/.test(state.get('show') ?? '');
      completer.offer(mode === 'words' || mode === 'passages');
      element.className = asked ? `asked ${mode}` : 'welcome';
      input.placeholder = t.search.placeholders[mode];
      showState(form, changed(state, { mode }));
      if (asked) heading.replaceChildren(h('h1', { class: 'unseen' }, t.views.search));
      else if (!form.contains(document.activeElement) && matchMedia('(pointer: fine)').matches) input.focus();
      await Promise.all([
        options.show(state, signal),
        !asked && fill(heading, signal, describeCorpus),
        fill(answer, signal, () =>
          asked ? results(state, signal, chart) : Promise.all([filterChips(state), examples(signal)]),
        ),
      ]);
    },
  };
}
