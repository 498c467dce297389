// Where in each work the hits lie: a strip from its first word to its last, with its chapters.

import { address, ask } from '../lib/api.js';
import { h, withShare } from '../lib/dom.js';
import { counted, language, number, say, t } from '../lib/language.js';
import { changed } from '../lib/place.js';
import { figureLink, hitsLink, parametersOf } from '../lib/query.js';
import { rove } from '../parts/menu.js';
import { offsetOf, pager } from '../parts/pager.js';
import { csvLink } from '../parts/pieces.js';

/**
 * @typedef {{document: string, title: string, count: number, words: number, bins: number[],
 *   divisions: {title: string, word: number}[], reaches: {first: number, last: number}[]}} Spread
 */

const PAGE = 30;

/**
 * @param {Spread} work
 * @param {URLSearchParams} state
 */
function strip({ document, title, count, words, bins, divisions, reaches }, state) {
  const most = Math.max(...bins);
  /** @param {number} at */
  const chapterAt = (at) =>
    divisions.filter(({ word }) => word <= at).at(-1)?.title ?? `${Math.floor((100 * at) / words)}%`;
  let filled = 0;
  const cells = bins.map((inBin, bin) => {
    if (inBin === 0) return h('span');
    const { first, last } = reaches[filled++];
    const label = `${[...new Set([first, last].map(chapterAt))].join(' – ')}: ${counted(inBin, t.nouns.hit)}`;
    const href = figureLink(state, `bin:${bin + 1}/${bins.length}`, { document });
    return h(
      'a',
      { href, title: label, 'aria-label': label },
      withShare(h('span', { class: 'bar' }), inBin / most),
    );
  });
  rove(cells.filter((cell) => cell.tagName === 'A'));
  const ticks = divisions.map(({ title, word }) => withShare(h('span', { title }), word / words));
  return h(
    'li',
    {},
    h(
      'p',
      {},
      h('a', { href: hitsLink(state, { document }) }, h('cite', {}, title)),
      ' ',
      h('span', { class: 'count' }, number(count)),
    ),
    h('div', { class: 'strip', role: 'toolbar', 'aria-label': title }, cells),
    h('div', { class: 'ticks' }, ticks),
  );
}

/**
 * @param {URLSearchParams} state
 * @param {AbortSignal} signal
 */
export async function strips(state, signal) {
  const parameters = changed(parametersOf(state), {
    bins: matchMedia('(min-width: 40rem)').matches ? 150 : 40,
  });
  /** @type {{total: number, dp: number | null, documents: Spread[]}} */
  const found = await ask(address('dispersion', parameters, { landmarks: 'true' }), signal);
  const works = found.documents.filter(({ count }) => count > 0).sort((a, b) => b.count - a.count);
  const evenness =
    found.documents.length > 1 &&
    found.dp !== null &&
    say(t.strips.deviation, found.dp.toLocaleString(language, { maximumFractionDigits: 2 }));
  return {
    summary: `${counted(found.total, t.nouns.hit)}, ${counted(works.length, t.nouns.work)}`,
    controls: [csvLink('dispersion', parameters)],
    body: [
      h('p', { class: 'note' }, t.strips.legend, ' ', evenness),
      h(
        'ol',
        { class: 'strips' },
        works.slice(offsetOf(state), offsetOf(state) + PAGE).map((work) => strip(work, state)),
      ),
      pager('search', state, works.length, PAGE),
    ],
  };
}
