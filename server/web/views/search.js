import { askFor } from '../lib/asking.js';
import { placeIn, recentReading } from '../lib/bookmarks.js';
import { h } from '../lib/dom.js';
import { t } from '../lib/language.js';
import { offers } from '../lib/owner.js';
import { changed, currentPlace, go, link, picked } from '../lib/place.js';
import { modeOf, readerLink, scopeOf } from '../lib/query.js';
import { fill } from '../lib/region.js';
import { walkByArrows } from '../parts/arrow_keys.js';
import { completions } from '../parts/completions.js';
import { filterChips } from '../parts/filters.js';
import { showState, submitButton, valuesOf } from '../parts/form.js';
import { results } from '../parts/results.js';
import { searchOptions } from '../parts/search_options.js';

// What a new search keeps of the last: how its results are shown.
const KEPT = ['sort', 'by', 'show', 'with', 'measure', 'side', 'n', 'against'];
const PAUSE_MILLISECONDS = 100;

/**
 * The state for what the form holds. An analysis that takes no query gives way to one. A concordance
 * that she only opened `via` the best results gives way to them again.
 * @param {URLSearchParams} values
 * @param {URLSearchParams} last
 */
function nextState(values, last) {
  const isNewVisit = last.has('via') && values.get('q') !== last.get('q') && values.get('mode') === 'words';
  if (values.get('mode') === 'find' || isNewVisit)
    return changed(scopeOf(values), { q: values.get('q'), mode: 'find' });
  const leavesAnalysis = values.has('q') && last.get('show') === 'keywords';
  return new URLSearchParams([...values, ...(leavesAnalysis ? [] : picked(last, ...KEPT))]);
}

/**
 * What can be seen of a part of the corpus, such as a speaker's words, with no query.
 * @param {URLSearchParams} scope
 */
const waysIn = (scope) =>
  h(
    'p',
    { class: 'offers' },
    [
      [t.search.everyWord, link('search', scope, { q: '*' })],
      offers('vocabulary') && [t.views.vocabulary, link('vocabulary', scope)],
      [t.analyses.keywords, link('search', scope, { show: 'keywords' })],
      [t.analyses.phrases, link('search', scope, { show: 'phrases' })],
    ].map((way) => way && h('a', { class: 'offer', href: way[1] }, way[0])),
  );

function resumption() {
  const items = recentReading().map(({ id, title, where }) =>
    h(
      'li',
      {},
      h(
        'a',
        { href: readerLink({ document: id, start: placeIn(id) }) },
        h('b', {}, title),
        ' ',
        h('span', {}, where),
      ),
    ),
  );
  return (
    items.length > 0 &&
    h('section', { class: 'examples resume' }, h('h2', {}, t.welcome.resume), h('ul', {}, items))
  );
}

/**
 * @param {HTMLElement} home What the server wrote of the collection, which an empty search shows.
 * @returns {import('../app.js').View}
 */
export function searchView(home) {
  /** @param {string} selector */
  const fromHome = (selector) => home.querySelector(selector)?.cloneNode(true);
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
  walkByArrows(element, input, answer, '.results a, .concordance a, .quotations a');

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
    const { state } = currentPlace();
    if (modeOf(state) !== 'find' && !state.has('via')) return;
    answer.ariaBusy = 'true';
    timer = setTimeout(searchAsTyped, PAUSE_MILLISECONDS);
  });
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    answer.ariaBusy = 'true';
    askFor(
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
      completer.offer((mode === 'words' || mode === 'passages') && !state.has('via'));
      element.className = asked ? `asked ${mode}` : 'welcome';
      input.placeholder = t.search.placeholders[mode];
      showState(form, changed(state, { mode }));
      heading.replaceChildren(
        ...(asked
          ? [h('h1', { class: 'unseen' }, t.views.search)]
          : (fromHome('.heading')?.childNodes ?? [])),
      );
      if (!asked && !form.contains(document.activeElement) && matchMedia('(pointer: fine)').matches)
        input.focus();
      await Promise.all([
        options.show(state, signal),
        fill(answer, signal, async () => {
          if (asked) return results(state, signal, chart);
          return scopeOf(state).size > 0
            ? [await filterChips(state), waysIn(scopeOf(state))]
            : [resumption(), fromHome('.browse')];
        }),
      ]);
    },
  };
}
