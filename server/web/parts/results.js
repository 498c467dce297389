// The answer to a search: its hits or one of its analyses, or what to try instead.

import { keywords } from '../analyses/keywords.js';
import { patterns } from '../analyses/patterns.js';
import { phrases } from '../analyses/phrases.js';
import { strips } from '../analyses/strips.js';
import { trends } from '../analyses/trends.js';
import { address, ask, corpusLanguage, corpusStats } from '../lib/api.js';
import { h } from '../lib/dom.js';
import { counted, number, t, translated } from '../lib/language.js';
import { changed, link, note, picked } from '../lib/place.js';
import { modeOf, parametersOf, readerLink, routeOf, WORD } from '../lib/query.js';
import { explain, fill } from '../lib/region.js';
import { alternatives } from './alternatives.js';
import { chart } from './chart.js';
import { filterChips, usefulFields } from './filters.js';
import { concordance, quotations } from './hits.js';
import { menu } from './menu.js';
import { offsetOf, pager } from './pager.js';
import { csvLink } from './pieces.js';
import { collocates, formsFound, hintOf, matchingTitles } from './remarks.js';

/** @typedef {{summary: string, controls: import('../lib/dom.js').Leaf[], body: import('../lib/dom.js').Leaf[]}} Findings */
/** @typedef {{chart: HTMLElement, collocates: HTMLElement}} Panels Kept between pages, so that nothing jumps. */

const PAGE = 25;
const SAMPLE = 50;

/** @type {Map<string, (state: URLSearchParams, signal: AbortSignal) => Promise<Findings>>} */
const analyses = new Map(Object.entries({ trends, strips, patterns, phrases, keywords }));

/**
 * A pasted sentence may hold what looks like an operator. If it is found only without them, the
 * address says so from then on.
 * @param {URLSearchParams} state
 * @param {AbortSignal} signal
 */
async function settleSyntax(state, signal) {
  const q = state.get('q') ?? '';
  if (
    state.has('syntax') ||
    modeOf(state) === 'text' ||
    !/[()?]|(^|\s)-\S|\b(AND|OR|NOT)\b/.test(q) ||
    (q.match(WORD) ?? []).length < 3
  )
    return state;
  /** @type {(asked: URLSearchParams) => Promise<number>} */
  const count = async (asked) =>
    (
      await ask(address(routeOf(asked), parametersOf(asked), { limit: 0 }), signal).catch(() => ({
        total: 0,
      }))
    ).total;
  const simple = changed(state, { syntax: 'simple' });
  const [asPasted, asQuery] = await Promise.all([count(changed(simple, { mode: null })), count(state)]);
  // Five words in a row are no accident.
  if (asPasted === 0 || asPasted === asQuery || (asQuery > 0 && (q.match(WORD) ?? []).length < 5))
    return state;
  note('search', simple);
  return simple;
}

/**
 * @param {URLSearchParams} state
 * @param {URLSearchParams} parameters
 */
async function exportLink(state, parameters) {
  const { fields } = await corpusStats();
  const words = modeOf(state) === 'passages' ? ['text'] : ['left', 'match', 'right'];
  const columns = [
    'document',
    'title',
    ...['author', 'year'].filter((name) => name in fields),
    'path',
    'page',
    'verse',
    'speaker',
    'line',
    ...words,
    'url',
    'link',
  ];
  return csvLink(
    routeOf(state),
    changed(parameters, { columns: columns.join(','), link_base: location.origin + location.pathname }),
  );
}

/**
 * @param {URLSearchParams} state
 * @param {AbortSignal} signal
 * @param {Panels} panels
 * @returns {Promise<Findings>}
 */
async function hits(state, signal, panels) {
  const mode = modeOf(state);
  const isList = mode !== 'passages';
  const offset = offsetOf(state);
  const sort = state.get('sort') ?? 'position';
  const order = isList
    ? {
        ...Object.fromEntries(picked(state, 'sample', 'seed')),
        sort,
        collation: sort === 'position' ? null : await corpusLanguage(),
      }
    : {};
  const parameters = changed(parametersOf(state), order);
  const [found, titles, forms] = await Promise.all([
    ask(address(routeOf(state), parameters, { offset, limit: PAGE, context: 12 }), signal),
    matchingTitles(state, signal),
    formsFound(state, signal),
  ]);
  if (found.total === 0)
    return {
      summary: t.search.nothing(found.query),
      controls: [],
      body: [hintOf(found, state), titles, ...(await alternatives(state, signal))],
    };

  if (isList) fill(panels.chart, signal, () => chart(state, signal));
  if (mode === 'words') fill(panels.collocates, signal, () => collocates(state, signal));
  /** @type {(place: import('../lib/api.js').Place, i: number) => string} */
  const linkTo = (place, i) =>
    readerLink(place, state, isList && (sort !== 'position' || found.sampled) ? undefined : offset + i);
  const fields = (await usefulFields()).map(([name]) => [name, translated(t.fields, name)]);
  const draw = link('search', state, {
    sample: SAMPLE,
    seed: (Number(state.get('seed')) || 0) + 1,
    offset: null,
  });
  return {
    summary: counted(found.total, isList ? t.nouns.hit : t.nouns.passage),
    controls: [
      isList && menu(t.sortBy, 'sort', [...Object.entries(t.search.orders), ...fields], state),
      isList &&
        found.total > SAMPLE &&
        h(
          'a',
          { id: 'draw', href: draw },
          found.sampled ? t.search.drawAgain : t.search.sample(number(SAMPLE)),
        ),
      await exportLink(state, parameters),
    ],
    body: [
      hintOf(found, state),
      titles,
      forms,
      h(
        'div',
        { class: `findings ${mode}` },
        isList && panels.chart,
        h(
          'div',
          { class: 'hits' },
          isList ? concordance(found.hits, linkTo) : quotations(found.passages, linkTo),
          pager('search', state, found.sampled ?? found.total, PAGE),
        ),
        mode === 'words' && panels.collocates,
      ),
    ],
  };
}

/**
 * @param {URLSearchParams} asked
 * @param {AbortSignal} signal
 * @param {Panels} panels
 */
export async function results(asked, signal, panels) {
  const state = await settleSyntax(asked, signal);
  const analysis = analyses.get(state.get('show') ?? '');
  // The chips stay with a refusal, since one of them may be its cause.
  const [found, chips] = await Promise.all([
    (analysis ? analysis(state, signal) : hits(state, signal, panels)).catch((error) => ({
      summary: '',
      controls: [],
      body: [explain(error)],
    })),
    filterChips(state),
  ]);
  const views = Object.entries(t.analyses).filter(
    ([name]) => state.has('q') || name === 'phrases' || name === 'keywords',
  );
  const hasViews = analysis || (found.controls.length > 0 && modeOf(state) !== 'passages');
  return [
    h(
      'div',
      { class: 'toolbar' },
      found.summary && h('p', { class: 'summary' }, found.summary),
      chips,
      hasViews &&
        menu(
          t.search.show,
          'show',
          views.map(([name, label]) => [name === 'hits' ? '' : name, label]),
          state,
        ),
      found.controls,
    ),
    found.body,
  ];
}
