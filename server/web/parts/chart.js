// Where a query's hits are. Each bar is a link that narrows the search to its group.

import { address, ask } from '../lib/api.js';
import { h, withShare } from '../lib/dom.js';
import { counted, number, say, t, translated } from '../lib/language.js';
import { link } from '../lib/place.js';
import { hitsLink, narrowing, parametersOf } from '../lib/query.js';
import { groupingOf, groupings } from './filters.js';
import { rove } from './menu.js';

/** @typedef {import('../lib/api.js').Group} Group */
/** @typedef {(group: Group) => string} Narrow */

const FIRST_BARS = matchMedia('(min-width: 40rem)').matches ? 6 : 3;
const MOST_BARS = 300;
export const WIDEST_TIMELINE = 150;

/** @type {(by: string, group: Group) => string} */
export const nameOfGroup = (by, { title, value }) =>
  by === 'role' ? translated(t.roles, value ?? '') : ((by === 'document' ? title : value) ?? t.chart.unknown);

/** @type {(by: string, group: Group) => string} */
export const describeGroup = (by, group) =>
  `${nameOfGroup(by, group)}: ${counted(group.count, t.nouns.hit)}, ${say(t.chart.perMillion, number(group.per_million))}`;

/**
 * @param {Group[]} groups
 * @param {Narrow} narrow
 * @param {string} by
 */
function ranking(groups, narrow, by) {
  const sorted = groups.filter(({ count }) => count > 0).sort((a, b) => b.count - a.count);
  /** @param {Group} group */
  const bar = (group) =>
    h(
      'a',
      { href: narrow(group), title: describeGroup(by, group) },
      h('span', { class: 'name' }, nameOfGroup(by, group)),
      withShare(h('span', { class: 'bar' }), group.count / sorted[0].count),
      ' ',
      h('span', { class: 'count' }, number(group.count)),
    );
  const rest = sorted.slice(FIRST_BARS, MOST_BARS);
  return [
    h('div', { class: 'bars' }, sorted.slice(0, FIRST_BARS).map(bar)),
    rest.length > 0 &&
      h(
        'details',
        {},
        h('summary', {}, say(t.chart.more, number(rest.length))),
        h('div', { class: 'bars' }, rest.map(bar)),
        sorted.length > MOST_BARS &&
          h('p', { class: 'note' }, say(t.chart.unshown, number(sorted.length - MOST_BARS))),
      ),
  ];
}

/**
 * One stop for Tab; the arrow keys move between years.
 * @param {Group[]} groups
 * @param {Narrow} narrow
 */
function timeline(groups, narrow) {
  const years = new Map(
    groups.filter(({ value }) => /^\d+$/.test(value ?? '')).map((group) => [Number(group.value), group]),
  );
  const [first, last] = [Math.min(...years.keys()), Math.max(...years.keys())];
  if (years.size < 3 || last - first > WIDEST_TIMELINE) return ranking(groups, narrow, 'year');
  const dated = [...years.values()];
  const most = Math.max(...dated.map(({ count }) => count));
  const columns = Array.from({ length: last - first + 1 }, (_, i) => {
    const group = years.get(first + i);
    const tick = (first + i) % (last - first > 12 ? 10 : 2) === 0 && String(first + i);
    if (!group?.count) return h('span', { 'data-tick': tick });
    const bar = withShare(h('span', { class: 'bar' }), group.count / most);
    return h(
      'a',
      {
        href: narrow(group),
        title: describeGroup('year', group),
        'aria-label': describeGroup('year', group),
        'data-tick': tick,
      },
      bar,
    );
  });
  rove(columns.filter((column) => column.tagName === 'A'));
  const undated = groups.reduce((sum, group) => sum + (dated.includes(group) ? 0 : group.count), 0);
  return [
    h('div', { class: 'timeline', role: 'toolbar', 'aria-label': translated(t.fields, 'year') }, columns),
    h(
      'p',
      { class: 'note' },
      say(t.chart.highest, number(most)),
      undated > 0 && ` ${say(t.chart.undated, number(undated))}`,
    ),
  ];
}

/**
 * @param {URLSearchParams} state
 * @param {AbortSignal} signal
 */
export async function chart(state, signal) {
  const fields = await groupings(state);
  const by = groupingOf(state, fields, 'document');
  const { groups } = await ask(address('distribution', parametersOf(state), { by }), signal);
  const changesFor = narrowing(state, by, groups);
  /** @type {Narrow} The chart counts every hit, so its links take no sample. */
  const narrow = (group) =>
    link('search', state, { offset: null, sample: null, seed: null, ...changesFor(group) });
  const tabs = fields.map(([name, label]) =>
    h(
      'a',
      { id: `by-${name}`, href: link('search', state, { by: name }), 'aria-current': name === by && 'true' },
      label,
    ),
  );
  return [
    h(
      'div',
      { class: 'tabs' },
      h('h2', {}, t.chart.title),
      tabs,
      h(
        'a',
        { class: 'further', href: hitsLink(state, { show: 'trends', by: state.get('by') }) },
        t.chart.further,
      ),
    ),
    by === 'year' ? timeline(groups, narrow) : ranking(groups, narrow, by),
  ].flat();
}
