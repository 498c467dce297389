// The answer to a search: the best places, or its hits, or one of its analyses.

import { collocates } from '../analyses/collocates.js';
import { keywords } from '../analyses/keywords.js';
import { patterns } from '../analyses/patterns.js';
import { phrases } from '../analyses/phrases.js';
import { strips } from '../analyses/strips.js';
import { trends } from '../analyses/trends.js';
import { address, ask, corpusLanguage, corpusStats } from '../lib/api.js';
import { h } from '../lib/dom.js';
import { counted, number, say, t, translated } from '../lib/language.js';
import { root } from '../lib/owner.js';
import { changed, link, note, picked } from '../lib/place.js';
import { modeOf, parametersOf, readerLink, routeOf } from '../lib/query.js';
import { explain, fill } from '../lib/region.js';
import { chart } from './chart.js';
import { filterChips, usefulFields } from './filters.js';
import { corrections, exactLink, find, resultList, shelfOffers } from './findings.js';
import { concordance, quotations } from './hits.js';
import { menu } from './menu.js';
import { offsetOf, pager } from './pager.js';
import { csvLink } from './pieces.js';
import { formsFound, hintOf } from './remarks.js';

/** @typedef {{summary: string, controls: import('../lib/dom.js').Leaf[], body: import('../lib/dom.js').Leaf[]}} Findings */

const PAGE = 25;
const SAMPLE = 50;

/** @type {Map<string, (state: URLSearchParams, signal: AbortSignal) => Promise<Findings>>} */
const analyses = new Map(Object.entries({ trends, strips, patterns, collocates, phrases, keywords }));

/**
 * A pasted sentence may hold what looks like an operator. If it is found only without them, the
 * address says so from then on.
 * @param {URLSearchParams} state
 * @param {AbortSignal} signal
 */
async function settleSyntax(state, signal) {
  if (state.has('syntax') || modeOf(state) === 'text' || !state.has('q')) return state;
  /** @type {(route: string, parameters: URLSearchParams) => Promise<any>} */
  const glance = (route, parameters) =>
    ask(address(route, parameters, { limit: 0 }), signal).catch(() => ({}));
  const { operators, exact, exact_query: plain, reading } = await glance('find', picked(state, 'q'));
  if (operators || !exact || reading.words.length < 3 || plain === state.get('q')) return state;
  const simple = changed(state, { syntax: 'simple' });
  const [{ total: asPasted = 0 }, { total: asQuery = 0 }] = await Promise.all([
    glance('search', parametersOf(simple)),
    glance(routeOf(state), parametersOf(state)),
  ]);
  // Five words in a row are no accident.
  if (asPasted === 0 || asPasted === asQuery || (asQuery > 0 && reading.words.length < 5)) return state;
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
  return csvLink(routeOf(state), changed(parameters, { columns: columns.join(','), link_base: root }));
}

/**
 * What comes nearest to an exact search that has no hit.
 * @param {URLSearchParams} state
 * @param {AbortSignal} signal
 */
async function nearest(state, signal) {
  const found = await find(state, signal);
  return found.results.length === 0
    ? []
    : [h('h2', {}, t.search.nearest), corrections(found), resultList(found, state)];
}

/**
 * @param {URLSearchParams} state
 * @param {AbortSignal} signal
 * @param {HTMLElement} panel
 */
function foldedChart(state, signal, panel) {
  const open = state.has('by') || panel.closest('details')?.open;
  const ontoggle = () => folded.open && fill(panel, signal, () => chart(state, signal));
  const folded = h('details', { class: 'chart', open, ontoggle }, h('summary', {}, t.chart.open), panel);
  return folded;
}

/**
 * @param {URLSearchParams} state
 * @param {AbortSignal} signal
 * @param {HTMLElement} chartPanel It is kept between pages, so that nothing jumps.
 * @returns {Promise<Findings>}
 */
async function hits(state, signal, chartPanel) {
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
  const [found, forms] = await Promise.all([
    ask(address(routeOf(state), parameters, { offset, limit: PAGE, context: 12 }), signal),
    formsFound(state, signal),
  ]);
  const hint = await hintOf(found, state, signal);
  if (found.total === 0)
    return {
      summary: say(t.search.noHits, found.query),
      controls: [],
      body: [hint, ...(await nearest(state, signal))],
    };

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
          found.sampled ? t.search.drawAgain : say(t.search.sample, number(SAMPLE)),
        ),
      await exportLink(state, parameters),
    ],
    body: [
      hint,
      forms,
      isList && foldedChart(state, signal, chartPanel),
      isList ? concordance(found.hits, linkTo, sort) : quotations(found.passages, linkTo),
      pager('search', state, found.sampled ?? found.total, PAGE),
    ],
  };
}

/**
 * @param {URLSearchParams} asked
 * @param {AbortSignal} signal
 * @param {HTMLElement} chartPanel It is kept between pages, so that nothing jumps.
 */
async function exactResults(asked, signal, chartPanel) {
  const state = await settleSyntax(asked, signal);
  const analysis = analyses.get(state.get('show') ?? '');
  // The chips stay with a refusal, since one of them may be its cause.
  const [found, chips] = await Promise.all([
    (analysis ? analysis(state, signal) : hits(state, signal, chartPanel)).catch((error) => ({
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

/**
 * @param {URLSearchParams} state
 * @param {AbortSignal} signal
 * @param {HTMLElement} chartPanel
 */
export async function results(state, signal, chartPanel) {
  if (modeOf(state) !== 'find' || state.has('show')) return exactResults(state, signal, chartPanel);
  const chips = await filterChips(state);
  const found = await find(state, signal).catch((/** @type {Error} */ error) => error);
  if (found instanceof Error) return [chips, explain(found)];
  if (found.operators && found.exact > 0)
    return exactResults(changed(state, { syntax: 'extended', mode: null }), signal, chartPanel);
  const summary =
    found.results.length > 0 ? t.search.modes.find : say(t.search.nothing, state.get('q') ?? '');
  return [
    h('div', { class: 'toolbar' }, h('p', { class: 'summary' }, summary), chips, exactLink(found, state)),
    corrections(found),
    shelfOffers(found, state),
    await hintOf(found, state, signal),
    resultList(found, state),
  ];
}
