// Several queries on one chart, across the years or any other grouping.

import { address, ask } from '../lib/api.js';
import { h, saveButton } from '../lib/dom.js';
import { number, say, t, translated } from '../lib/language.js';
import { changed, go } from '../lib/place.js';
import { hitsLink, narrowing, parametersOf } from '../lib/query.js';
import { explain } from '../lib/region.js';
import { describeGroup, nameOfGroup, WIDEST_TIMELINE } from '../parts/chart.js';
import { groupingOf, groupings } from '../parts/filters.js';
import { menu } from '../parts/menu.js';
import { asFile, barChart, COLOURS } from './bar_chart.js';

/** @typedef {import('../lib/api.js').Group} Group */

const MOST_ROWS = 30;

/** @param {URLSearchParams} state */
function othersForm(state) {
  const input = h('input', {
    id: 'with',
    value: state.getAll('with').join(', '),
    placeholder: t.trends.placeholder,
    autocapitalize: 'off',
  });
  /** @param {Event} event */
  const onsubmit = (event) => {
    event.preventDefault();
    // A comma inside a gap, as in *{0,3}, is the query's own.
    go('search', changed(state, { with: input.value.split(/,(?!\s*\d+\})/).map((query) => query.trim()) }));
  };
  return h(
    'form',
    { onsubmit },
    h('label', { class: 'menu' }, h('span', {}, t.trends.with), input),
    h('button', {}, t.trends.submit),
  );
}

/**
 * Every year from the first to the last, or else the groups with the longest bars.
 * @param {string} by
 * @param {Group[]} groups
 * @param {import('./bar_chart.js').Category[]} categories One for each group.
 */
function arrange(by, groups, categories) {
  const years = new Map(
    categories
      .filter((_, i) => by === 'year' && /^\d+$/.test(groups[i].value ?? ''))
      .map((each) => [Number(each.name), each]),
  );
  const [first, last] = [Math.min(...years.keys()), Math.max(...years.keys())];
  /** @param {import('./bar_chart.js').Category} category */
  const weight = ({ bars }) => bars.reduce((sum, { value }) => sum + value, 0);
  if (years.size > 2 && last - first <= WIDEST_TIMELINE && [...years.values()].some(weight)) {
    return {
      isTimeline: true,
      categories: Array.from(
        { length: last - first + 1 },
        (_, i) => years.get(first + i) ?? { name: String(first + i), bars: [] },
      ),
    };
  }
  const longest = categories
    .filter(weight)
    .sort((a, b) => weight(b) - weight(a))
    .slice(0, MOST_ROWS);
  return {
    isTimeline: false,
    categories: by === 'division' ? categories.filter((each) => longest.includes(each)) : longest,
  };
}

/** @param {(string | number)[][]} rows */
function csvOf(rows) {
  /** @param {string | number} cell A spreadsheet would run text that looks like a formula. */
  const quoted = (cell) =>
    typeof cell === 'number' ? cell : `"${cell.replace(/^(?=\s*[=+@-])/, "'").replaceAll('"', '""')}"`;
  return new Blob(['\uFEFF', ...rows.map((row) => `${row.map(quoted).join(',')}\r\n`)], { type: 'text/csv' });
}

/**
 * @param {URLSearchParams} state
 * @param {AbortSignal} signal
 */
export async function trends(state, signal) {
  const choices = await groupings(state);
  const by = groupingOf(state, choices, 'year');
  const queries = [state.get('q') ?? '', ...state.getAll('with')];
  /** @param {string} q */
  const distribute = (q) => ask(address('distribution', parametersOf(state), { q, by }), signal);
  // A slip in one of the others leaves the rest of the chart, and the field to mend it in.
  /** @type {({total: number, groups: Group[]} | Error)[]} */
  const replies = await Promise.all(
    queries
      .slice(0, COLOURS.length)
      .map((q, n) => (n === 0 ? distribute(q) : distribute(q).catch((error) => error))),
  );
  const series = queries.filter((_, n) => replies[n] && !(replies[n] instanceof Error));
  const found = replies.flatMap((reply) => (reply instanceof Error ? [] : reply));
  const measure =
    /** @type {const} */ (['count', 'relative']).find((name) => name === state.get('measure')) ??
    'per_million';
  const { groups } = found[0];
  const words = groups.reduce((sum, group) => sum + group.words, 0);

  const changesFor = narrowing(state, by, groups);
  const categories = groups.map((group, i) => {
    const bars = found.map(({ total, groups: { [i]: own } }, n) => ({
      value: measure === 'relative' ? (own.per_million * words) / 1e6 / total || 0 : own[measure],
      label: `${series[n]} · ${describeGroup(by, own)}`,
      href: hitsLink(state, { ...changesFor(group), q: series[n] }),
    }));
    return { name: nameOfGroup(by, group), bars };
  });
  const title = `${t.trends.measures[measure]} · ${translated(t.fields, by)}`;
  const total = found.reduce((sum, each) => sum + each.total, 0);
  const arranged = arrange(by, groups, categories);
  const filled = categories.filter(({ bars }) => bars.some(({ value }) => value > 0));
  const drawn = filled.filter((each) => arranged.categories.includes(each));
  const svg =
    total > 0 &&
    barChart(
      { title, series, ...arranged },
      Math.min(document.querySelector('main')?.clientWidth ?? 800, 1200),
    );
  const numbers = [
    [by, 'words', ...series.flatMap((q) => [q, `${q} per million`])],
    ...groups.map((group, i) => [
      nameOfGroup(by, group),
      group.words,
      ...found.flatMap(({ groups: { [i]: own } }) => [own.count, own.per_million]),
    ]),
  ];
  const name = ['verbete', ...(series.join(' ').match(/[\p{L}\p{N}\p{M}]+/gu) ?? [])].slice(0, 8).join('-');
  return {
    summary: series.map((q, n) => `${q}: ${number(found[n].total)}`).join(' · '),
    controls: [
      svg && saveButton(t.trends.saveSvg, `${name}.svg`, async () => asFile(svg)),
      saveButton(t.exportCsv, `${name}.csv`, async () => csvOf(numbers)),
    ],
    body: [
      h(
        'div',
        { class: 'choosers' },
        othersForm(state),
        menu(t.trends.by, 'by', choices, changed(state, { by })),
        menu(t.trends.measure, 'measure', Object.entries(t.trends.measures), state),
      ),
      ...replies.map(
        (reply, n) => reply instanceof Error && explain(reply, say(t.trends.notDrawn, queries[n])),
      ),
      h('div', { class: 'trends' }, svg),
      drawn.length < filled.length &&
        h('p', { class: 'note' }, say(t.trends.someGroups, number(drawn.length), number(filled.length))),
      queries.length > COLOURS.length &&
        h(
          'p',
          { class: 'note' },
          say(t.trends.someSeries, COLOURS.length, queries.slice(COLOURS.length).join(', ')),
        ),
    ],
  };
}
