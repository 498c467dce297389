import { address, ask } from '../lib/api.js';
import { h } from '../lib/dom.js';
import { counted, say, t, translated } from '../lib/language.js';
import { changed, note } from '../lib/place.js';
import { fill } from '../lib/region.js';
import { checkbox, field, options, select, showState, stateForm, submitButton } from '../parts/form.js';
import { stepper, visible } from '../parts/stepper.js';
import { figure } from '../parts/pieces.js';
import { workbenchHeading } from '../parts/workbench.js';

const DEFAULTS = {
  algorithm: 'bm',
  pattern: 'andando',
  text: 'as andorinhas andam andando alto',
  base: '256',
  modulus: '997',
};

/** @param {[string, number | number[]][]} entries A row for each character, with a column for each state. */
const gridOf = (entries) => [
  [h('td'), ...[entries[0][1]].flat().map((_, state) => h('th', { scope: 'col' }, state))],
  ...entries.map(([key, row]) => [
    h('th', { scope: 'row' }, visible(key)),
    ...[row].flat().map((value) => h('td', {}, value)),
  ]),
];

/**
 * @param {string} name
 * @param {number | number[] | Record<string, number | number[]>} values One number, one for each place, or one or a row for each character.
 */
function showTable(name, values) {
  const title = translated(t.algorithms.tables, name);
  if (typeof values === 'number') return h('dl', { class: 'figures' }, figure(title, values));
  const entries = Object.entries(values);
  if (entries.length === 0) return null;
  const rows = Array.isArray(entries[0][1])
    ? gridOf(entries)
    : [
        entries.map(([key]) => h('th', { scope: 'col' }, visible(key))),
        entries.map(([, value]) => h('td', {}, String(value))),
      ];
  return h(
    'div',
    { class: 'table', tabindex: 0, role: 'group', 'aria-label': title },
    h(
      'table',
      {},
      h('caption', {}, title),
      rows.map((cells) => h('tr', {}, cells)),
    ),
  );
}

/**
 * @param {URLSearchParams} state
 * @param {AbortSignal} signal
 */
async function trace(state, signal) {
  const { algorithm, pattern, text, base, modulus } = { ...DEFAULTS, ...Object.fromEntries(state) };
  const hash = algorithm === 'kr' && {
    base: Number(base),
    modulus: Number(modulus),
    verify: !state.has('trust'),
  };
  const found = await ask(address('trace'), signal, { algorithm, pattern, text, ...hash });
  const tables = Object.entries(found.tables);
  /** @param {number} step */
  const stepped = (step) => note('algorithms', changed(state, { step }));
  return [
    h(
      'p',
      { class: 'summary' },
      `${counted(found.matches.length, t.nouns.hit)}, ${counted(found.comparisons, t.nouns.comparison)}`,
    ),
    found.steps.length > 0 &&
      stepper(
        { steps: found.steps, text: [...text], pattern: [...pattern] },
        Math.floor(Number(state.get('step'))) || 0,
        stepped,
        signal,
      ),
    tables.length > 0 && [
      h('h2', {}, t.algorithms.tablesTitle),
      h(
        'div',
        { class: 'tables' },
        tables.map(([name, values]) => showTable(name, values)),
      ),
    ],
  ];
}

/** @returns {import('../app.js').View} */
export function algorithmsView() {
  const menu = select('algorithm', []);
  const worstCase = h('p', { class: 'note' });
  const hashFields = [
    field(t.algorithms.base, h('input', { name: 'base', type: 'number', min: 1 })),
    field(t.algorithms.modulus, h('input', { name: 'modulus', type: 'number', min: 2 })),
    checkbox(t.algorithms.trust, 'trust', 'true'),
  ];
  /** @param {string} name */
  const textInput = (name) =>
    h('input', { name, required: true, autocapitalize: 'off', spellcheck: 'false' });
  const form = stateForm(
    'algorithms',
    h(
      'div',
      { class: 'row' },
      field(t.algorithms.algorithm, menu),
      field(t.algorithms.pattern, textInput('pattern')),
      hashFields,
    ),
    h(
      'div',
      { class: 'row stretch' },
      field(t.algorithms.text, textInput('text')),
      submitButton(t.algorithms.submit),
    ),
    worstCase,
  );
  const answer = h('div', { class: 'answer' });
  return {
    element: h('div', {}, workbenchHeading('algorithms'), form, answer),
    show(state, signal) {
      const chosen = state.get('algorithm') ?? DEFAULTS.algorithm;
      showState(form, state, DEFAULTS);
      for (const label of hashFields) {
        label.hidden = chosen !== 'kr';
        label.control?.toggleAttribute('disabled', label.hidden);
      }
      return fill(answer, signal, async () => {
        /** @type {{name: string, title: string, worst_case: string, family: string}[]} */
        const algorithms = (await ask(address('algorithms'), signal)).algorithms;
        const families = Object.entries(t.algorithms.families).map(([family, label]) => {
          const members = algorithms
            .filter((each) => each.family === family)
            .map(({ name, title }) => [name, translated(t.algorithms.titles, title)]);
          return h('optgroup', { label }, options(members, chosen));
        });
        menu.replaceChildren(...families);
        worstCase.textContent = say(
          t.algorithms.worstCase,
          translated(
            t.algorithms.bounds,
            algorithms.find(({ name }) => name === menu.value)?.worst_case ?? '',
          ),
        );
        return trace(state, signal);
      });
    },
  };
}
