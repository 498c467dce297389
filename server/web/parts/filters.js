import { address, allSpeakers, allWorks, ask, corpusStats } from '../lib/api.js';
import { h } from '../lib/dom.js';
import { language, number, say, t, translated } from '../lib/language.js';
import { link } from '../lib/place.js';
import { field, options } from './form.js';

const MOST_IN_A_MENU = 2000;

/**
 * The fields that tell works apart, with their single values. Addresses tell nobody anything.
 * @param {'fields' | 'facets'} kind Only `facets` has the folders.
 */
export async function usefulFields(kind = 'fields') {
  const { [kind]: named, facets, documents } = await corpusStats();
  return Object.entries(facets).filter(
    ([name, values]) =>
      name in named &&
      (values.length > 1 || values[0].documents < documents) &&
      values.length <= MOST_IN_A_MENU &&
      !values[0].value.includes('://'),
  );
}

/**
 * Each a filter and its label.
 * @param {string} name
 * @param {{value: string}[]} values
 */
export function filterChoices(name, values) {
  const choices = values.map(({ value }) => [`${name}:${value}`, value]);
  return name === 'year' ? [...decades(values.map(({ value }) => Number(value))), ...choices] : choices;
}

/** @param {number[]} years */
function decades(years) {
  const starts = new Set(years.filter(Number.isInteger).map((year) => year - (year % 10)));
  return starts.size < 2
    ? []
    : [...starts].map((start) => [`year:${start}..${start + 9}`, `${start}–${start + 9}`]);
}

/**
 * The parts of the corpus that no field names: each a parameter, its label and its choices.
 * @param {URLSearchParams} state
 * @returns {Promise<[string, string, string[][]][]>}
 */
export async function partChoices(state) {
  const { documents } = await corpusStats();
  const [works, speakers] = await Promise.all([
    documents > 1 && documents <= MOST_IN_A_MENU ? allWorks() : [],
    allSpeakers(state),
  ]);
  const roles = ['dialogue', 'narration', ...(speakers.length > 0 ? ['stage'] : []), 'note'];
  return [
    [
      'document',
      t.fields.document,
      works.map(({ id, title }) => [id, title]).sort((a, b) => a[1].localeCompare(b[1], language)),
    ],
    ['in', t.fields.role, roles.map((role) => [role, translated(t.roles, role)])],
    ['speaker', t.fields.speaker, speakers.map((name) => [name, name])],
  ];
}

/**
 * The controls for a form's scope. What no menu can show gets a box to untick.
 * @param {URLSearchParams} state
 */
export async function filterControls(state) {
  const [fields, parts] = await Promise.all([usefulFields('facets'), partChoices(state)]);
  const unshown = new URLSearchParams(
    [...state].filter(([name]) => /^(filter|document|division|in|speaker)$/.test(name)),
  );
  /** @type {(id: string, name: string, label: string, choices: string[][]) => HTMLElement | false} */
  const control = (id, name, label, choices) => {
    const chosen = choices.find(([value]) => unshown.has(name, value))?.[0];
    if (chosen) unshown.delete(name, chosen);
    return (
      choices.length > 0 &&
      field(label, h('select', { id, name, 'data-live': true }, options([['', t.any], ...choices], chosen)))
    );
  };
  return [
    fields.map(([name, values]) =>
      control(`filter-${name}`, 'filter', translated(t.fields, name), filterChoices(name, values)),
    ),
    parts.map(([name, label, choices]) => control(`only-${name}`, name, label, choices)),
    await Promise.all(
      [...unshown].map(async ([name, value]) =>
        h(
          'label',
          { class: 'check', 'data-live': true },
          h('input', { type: 'checkbox', name, value, checked: true }),
          await chipLabel(name, value),
        ),
      ),
    ),
  ];
}

/** @param {string} id As in `a.txt#3`; anything else is a title already. */
async function divisionTitle(id) {
  const work = id.match(/^(.*)#\d+$/s)?.[1];
  /** @type {{sections: import('../lib/api.js').Section[]} | undefined} */
  const book = work
    ? await ask(address('document', undefined, { id: work })).catch(() => undefined)
    : undefined;
  return book?.sections.find((section) => section.id === id)?.title ?? id;
}

/** @param {string} figure As the API's `only` takes it. */
async function figureLabel(figure) {
  const [kind, first, ...more] = figure.split(':');
  const last = more.join(':');
  if (kind === 'bin') return say(t.figures.bin, ...first.split('/'));
  if (kind !== 'group') return say(translated(t.figures, kind), first || t.patterns.none, last);
  const name =
    first === 'division' ? await divisionTitle(last) : first === 'role' ? translated(t.roles, last) : last;
  return `${translated(t.fields, first)}: ${name || t.chart.unknown}`;
}

/**
 * @param {string} name
 * @param {string} value
 */
async function chipLabel(name, value) {
  if (name === 'only') return figureLabel(value);
  if (name === 'document') return (await allWorks()).find((work) => work.id === value)?.title ?? value;
  if (name === 'division') return divisionTitle(value);
  return {
    filter: value.replace(/^([^:]*):/, (_, key) => `${translated(t.fields, key)}: `).replace('..', '–'),
    in: translated(t.roles, value),
    speaker: value,
    within: translated(t.search.units, value),
    sample: say(t.search.sample, number(Number(value))),
    case: t.search.matchCase,
    accents: t.search.matchAccents,
    match: translated(t.search.matches, value),
  }[name];
}

/**
 * Says what narrows a search, each as a link that undoes it.
 * @param {URLSearchParams} state
 */
export async function filterChips(state) {
  const labels = await Promise.all([...state].map(([name, value]) => chipLabel(name, value)));
  const chips = [...state].flatMap(([name, value], i) => {
    const label = labels[i];
    // Only the list of hits is sampled.
    if (typeof label !== 'string' || (name === 'sample' && state.has('show'))) return [];
    const href = link('search', state, {
      [name]: state.getAll(name).filter((other) => other !== value),
      offset: null,
    });
    return h('a', { class: 'chip', href, 'aria-label': say(t.search.remove, label) }, label);
  });
  return chips.length > 0 && h('p', { class: 'chips' }, chips);
}

/**
 * The grouping that `state` asks for, if it is still among the `choices`, and otherwise the usual one.
 * @param {URLSearchParams} state
 * @param {string[][]} choices
 * @param {string} usual
 */
export const groupingOf = (state, choices, usual) =>
  [state.get('by'), usual].find((by) => choices.some(([name]) => name === by)) ?? 'document';

/**
 * What the hits of a search can be counted by, each with its label.
 * @param {URLSearchParams} state
 */
export async function groupings(state) {
  const [fields, speakers, { documents }] = await Promise.all([
    usefulFields(),
    allSpeakers(state),
    corpusStats(),
  ]);
  const names = ['document', ...fields.map(([name]) => name), 'role'];
  if (documents === 1 || state.has('document') || state.has('division')) names.push('division');
  if (speakers.length > 0) names.push('speaker');
  return [...new Set(names)].map((name) => [name, translated(t.fields, name)]);
}
