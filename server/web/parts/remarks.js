// What stands above the hits: the forms that were found, and hints.

import { address, ask } from '../lib/api.js';
import { h } from '../lib/dom.js';
import { number, say, t } from '../lib/language.js';
import { changed, link } from '../lib/place.js';
import { figureLink, hitsLink, modeOf, parametersOf } from '../lib/query.js';

/**
 * @param {URLSearchParams} state
 * @param {AbortSignal} signal
 */
export async function formsFound(state, signal) {
  if (!state.has('match') || modeOf(state) !== 'words') return null;
  /** @type {{distinct: number, groups: {value: string, text: string, count: number}[]}} */
  const { distinct, groups } = await ask(address('groups', parametersOf(state), { limit: 12 }), signal);
  return h(
    'p',
    { class: 'remark forms' },
    h('span', {}, t.search.forms),
    groups.map(({ value, text, count }) =>
      h(
        'a',
        { href: figureLink(state, `match:${value}`) },
        text,
        ' ',
        h('span', { class: 'count' }, number(count)),
      ),
    ),
    distinct > groups.length &&
      h(
        'a',
        { href: hitsLink(state, { show: 'patterns', side: 'match' }) },
        say(t.chart.more, number(distinct - groups.length)),
      ),
  );
}

/**
 * @param {{hint_code?: string}} reply
 * @param {URLSearchParams} state
 * @param {AbortSignal} signal
 */
export async function hintOf({ hint_code: code }, state, signal) {
  if (code === 'filter') return h('p', { class: 'remark hint' }, t.hints.filter);
  if (code !== 'symbol') return null;
  const asTyped = changed(state, { mode: 'text' });
  const { total } = await ask(address('search', parametersOf(asTyped), { limit: 0 }), signal);
  return h(
    'p',
    { class: 'remark hint' },
    t.hints.symbol,
    total > 0 && h('a', { href: link('search', asTyped) }, t.hints.asTyped),
  );
}
